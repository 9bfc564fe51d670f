"""Checks between cells, and between the sections of a group, in a made-up pack."""

from dataclasses import replace

import numpy as np
import pytest

from tests.helpers import assessed, pack_from, verdicts
from wti.base.text import same
from wti.engine.evaluation.evaluator import Evaluation
from wti.engine.evaluation.routing import follow
from wti.engine.inputs import Objection
from wti.engine.verdicts import Verdict
from wti.errors import PackError
from wti.packs.cases import check_cases

RULES = """
pack: {format: 1, name: quays, version: "1", title: Quays}
sources: {s: A made-up source}
fields:
  crest: {name: crest}
  level: {name: level, default: 2, default_is: method}
  gauge: {name: gauge}
  model: {name: model}
  toe: {name: toe}
  tidal: {name: tidal, type: boolean}
  norm: {name: norm, type: frequency}
  ring: {name: ring, type: text}
  start: {name: start}
  end: {name: end}
provisos:
  below_gauge: {name: below the gauge, text: the gauge reads higher}
  below_model: {name: below the model, text: the model gives more}
checks:
  toe_is_wet: {entered: [toe, level], when: tidal, require: toe < level, message: Dry.}
  gauge: {when: given(gauge), require: level >= gauge, fields: [level], proviso: below_gauge, instead: gauge}
  model: {when: given(model), require: level >= model, fields: [level], proviso: below_model, instead: model}
rollup: {name: ring, group: ring, start: start, end: end, uniform: [norm]}
tracks:
  T: {name: T, steps: {1: {layer: 1, ask: a, when: crest > level, then: pass, else: fail, source: s}}}
"""


@pytest.fixture
def pack(tmp_path):
    return pack_from(tmp_path, RULES)


def test_a_check_holds_only_where_its_when_does(pack):
    changes = {"tidal": "yes"}, {"tidal": "no"}, {}, {"tidal": "??"}, {"tidal": "yes", "level": None}
    assessment = assessed(*({"crest": 5, "level": 2, "toe": 3} | change for change in changes), pack=pack)
    assert verdicts(assessment) == ["incomplete", "pass", "pass", "incomplete", "pass"]


def test_a_proviso_falls_on_the_first_cell_that_is_entered(tmp_path):
    check = "  high: {entered: [crest, gauge or model], require: crest < 9, proviso: below_model}\nrollup:"
    rows = {"crest": 10}, {"crest": 10, "gauge": 1}, {"crest": 10, "model": 1}
    assessment = assessed(*rows, pack=pack_from(tmp_path, RULES.replace("rollup:", check)))
    provisos = [assessment.evaluation.marks.names(marks, "proviso") for marks in assessment.routes["T"].marks]
    assert provisos == [[], ["below_model"], ["below_model"]]


@pytest.mark.parametrize(
    ("entered", "message"),
    [("[too]", '"too" cannot be given'), ("[toe + 1]", "takes the name"), ("[]", "names its cells")],
)
def test_mistakes_in_what_is_entered(tmp_path, entered, message):
    with pytest.raises(PackError, match=message):
        pack_from(tmp_path, RULES.replace("[toe, level]", entered))


def test_a_new_requirement_of_a_child_holds_for_all_sections_and_keeps_the_fields(tmp_path):
    pack_from(tmp_path / "quays", RULES)
    child = (
        "pack: {format: 1, name: child, extends: ../quays}\nchecks: {toe_is_wet: {require: toe < level - 1}}"
    )
    assessment = assessed({"crest": 5, "toe": 1.5}, pack=pack_from(tmp_path / "child", child))
    assert [problem.section_id for problem in assessment.problems] == ["s0"]
    assert verdicts(assessment) == ["incomplete"]


@pytest.mark.parametrize(
    ("others", "provisos"),
    [
        ({"level": 2, "gauge": 4}, []),
        ({"level": 2, "gauge": 6}, ["below_gauge"]),
        ({"gauge": 4}, []),
        ({"gauge": 6}, ["below_gauge"]),
        ({"gauge": "??"}, ["below_gauge"]),
        ({"gauge": 6, "model": 4}, ["below_gauge", "below_model"]),
    ],
)
def test_a_proviso_stands_if_the_other_source_loses_the_pass(pack, others, provisos):
    assessment = assessed({"crest": 5, **others}, pack=pack)
    assert verdicts(assessment) == ["pass"]
    assert assessment.evaluation.marks.names(assessment.routes["T"].marks[0], "proviso") == provisos


def test_a_milder_value_of_one_source_does_not_hide_the_harsher_one_of_another(tmp_path):
    check = "  drawn: {require: crest == toe, fields: [crest], proviso: below_model, instead: toe}\nrollup:"
    assessment = assessed(
        {"crest": 5, "toe": 9, "gauge": 6}, pack=pack_from(tmp_path, RULES.replace("rollup:", check))
    )
    assert assessment.evaluation.marks.names(assessment.routes["T"].marks[0], "proviso") == ["below_gauge"]


def test_a_measured_quantity_is_not_called_supplied(tmp_path):
    quantities = "quantities: {bend: {name: bend, measured: true, source: s}, sag: {name: sag, source: s}}"
    pack = pack_from(tmp_path, RULES.replace("crest > level", "crest > bend + sag") + quantities)
    assessment = assessed({"crest": 5, "bend": 1, "sag": 1}, pack=pack)
    assert assessment.evaluation.marks.names(assessment.routes["T"].marks[0], "supplied") == ["sag"]


def test_a_group_has_one_value_of_a_uniform_field(pack):
    norms = {"a": ["1:3000", "0.000333", "1:300", None], "b": ["1:100", "1:1000"], None: ["1:10", "1:30"]}
    rows = [{"ring": ring, "norm": norm} for ring, own in norms.items() for norm in own]
    problems = assessed(*rows, pack=pack).problems
    assert [problem.section_id for problem in problems] == ["s2", "s4", "s5"]
    assert problems[0].message.en.startswith(
        "The sections of a differ in norm, of which a ring has only one."
    )


def test_the_cases_of_a_pack_need_not_agree_with_each_other(tmp_path):
    cases = """cases:
  high: {given: {ring: a, norm: "1:100", crest: 5}, tracks: {T: pass}}
  low: {given: {ring: a, norm: "1:1000", crest: 1}, tracks: {T: fail}}"""
    assert check_cases(pack_from(tmp_path, RULES + cases)).failures == []


def test_a_reservation_is_a_proviso_on_an_approval_only(pack):
    inputs = assessed({"crest": 5}, {"crest": 5}, {"crest": 1}, pack=pack).evaluation.inputs
    doubt = Objection(np.array([True, False, True]), "unplaced_row", same("a row may lie here"))
    route = follow(Evaluation(pack.with_strictness(True), replace(inputs, reservations={"T": (doubt,)})), "T")
    assert route.verdicts.tolist() == [Verdict.INCOMPLETE, Verdict.PASS, Verdict.FAIL]

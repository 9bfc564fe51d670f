"""A what-if gives what a run of the edited inventory gives."""

import numpy as np
import pandas as pd
import pytest

import wti
from tests.app.sections import LOW_CREST, section
from tests.helpers import DEMO
from wti.api import findings_of
from wti.app.screens.what_if import what_if, what_if_choices
from wti.engine.verdicts import Verdict


def assessed(*rows):
    return findings_of(wti.assess(pd.DataFrame(rows), suggest=False))


@pytest.mark.parametrize(
    ("typed", "cells"),
    [
        ({"crest_level": "4,30"}, {"crest_level": LOW_CREST}),
        ({"outer_slope": "1:2,5", "crest_level": "5"}, {"outer_slope": 2.5, "crest_level": 5}),
        ({"outer_sod": "fragmentary", "hm0": "1,4"}, {"outer_sod": "fragmentary", "hm0": 1.4}),
        ({"inner_clay_thickness": "30 cm", "crest_level": ""}, {"inner_clay_thickness": 0.3}),
    ],
)
def test_it_agrees_with_a_run_of_the_edited_inventory(typed, cells):
    result = assessed(section("A", crest_level=9), section("B"))
    tried = what_if(result, "B", None, typed, "nl").findings.assessment
    edited = assessed(section("B", **cells)).assessment
    np.testing.assert_equal(tried.values, edited.values)
    for track, route in edited.routes.items():
        assert (tried.routes[track].path(0), tried.routes[track].verdicts) == (route.path(0), route.verdicts)
    np.testing.assert_equal(result.assessment.inventory.inputs.cells("crest_level").values, [9, 7])


@pytest.mark.slow
def test_without_a_change_each_section_of_the_demo_keeps_its_verdicts():
    whole = findings_of(wti.assess(DEMO, strict=True, suggest=False))
    assert [
        change for name in whole.sections.ids for change in what_if(whole, name, None, {}, "en").changes
    ] == []


def test_a_value_that_cannot_be_read_is_unknown_and_never_the_old_one():
    outcome = what_if(assessed(section("A")), "A", None, {"crest_level": "7oo"}, "en")
    assert "is not a number" in outcome.refused["crest_level"].en
    assert ("A", "GEKB", Verdict.PASS, Verdict.INCOMPLETE) in outcome.changes


def test_a_tried_value_that_contradicts_another_cell_is_unknown():
    outcome = what_if(assessed(section("A")), "A", None, {"outer_toe_level": "8"}, "en")
    assert "outer_toe_level" in {problem.field for problem in outcome.findings.assessment.problems}
    assert ("A", "", Verdict.PASS, Verdict.INCOMPLETE) in outcome.changes


def test_a_tried_value_takes_the_place_of_a_bad_cell_and_its_problem():
    result = assessed(section("A", crest_level="?"), section("B", hm0="?"))
    outcome = what_if(result, "A", None, {"crest_level": "7"}, "en")
    assert outcome.findings.assessment.problems == []
    assert ("A", "", Verdict.INCOMPLETE, Verdict.PASS) in outcome.changes


def test_it_says_which_supplied_values_do_not_follow():
    result = assessed(section("A", failure_probability=1e-7))
    assert [name.en for name in what_if(result, "A", None, {"crest_level": "5"}, "en").fixed] == [
        "failure probability"
    ]
    assert what_if(result, "A", None, {"toe_drain": "yes"}, "en").fixed == []


def test_the_packs_remedies_are_offered_with_the_sections_values():
    fields = what_if_choices(assessed(section("A", crest_level=7.25)), "A", None, "nl")["fields"]
    offered = {field["name"]: field["value"] for field in fields if field["offered"]}
    expected = {
        "crest_level": "7,25",
        "outer_slope": "3",
        "inner_sod": "closed",
        "inner_clay_thickness": "0,8",
    }
    assert offered.items() >= expected.items()
    assert "hm0" in {field["name"] for field in fields} - offered.keys()

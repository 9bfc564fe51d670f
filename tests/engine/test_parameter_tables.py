"""Tables of parameters and classes of numbers, in a made-up pack."""

import numpy as np
import pytest

from tests.helpers import assessed, pack_from, verdicts
from wti.errors import PackError
from wti.packs.differences import differences
from wti.report.tables.fingerprints import rules_record
from wti.report.text.derivation import Derivations
from wti.report.text.wording import Wording

RULES = """
pack: {format: 1, name: banks, version: "1", title: Banks}
sources: {policy: A made-up policy, memo: {name: memo, title: {en: A memo, nl: Een memo}}}
categories:
  cover:
    name: cover
    values: {grass: {en: grass, nl: gras}, stone: {en: stone, nl: steen}, sand: {en: sand, nl: zand}}
  wave_class:
    name: wave class
    values:
      low: {en: low waves, nl: lage golven, up_to: low_waves}
      high: {en: high waves, nl: hoge golven, up_to: 2}
  basin:
    name: basin
    values: {lake: {en: lake, nl: meer, numbers: [7, 8]}, river: {en: river, nl: rivier}}
fields:
  cover: {name: cover, type: cover}
  hm0: {name: wave height}
  region: {name: region}
  road: {name: road, type: boolean}
  flow: {name: flow}
parameters:
  low_waves: {value: 1, source: policy §1}
  allowed_flows:
    name: {en: allowed flow, nl: toelaatbaar debiet}
    by: [cover, wave_class]
    table:
      grass: {low: 10, high: 5}
      stone: {low: 50, high: 20}
    keys: "{cover}_{wave_class}_flow"
    source: memo §2
  road_factors:
    name: road factor
    by: boolean
    table: {true: 0.5, false: 1}
    keys: {true: with_road}
    source: policy §3
quantities:
  allowed: {name: allowed, value: "allowed_flows[cover, wave_class[hm0]]", source: policy §2}
  reduced: {name: reduced, value: "allowed * road_factors[road]", source: policy §3}
  water: {name: water, type: basin, value: "basin[region]", source: policy §4}
tracks:
  T: {name: T, steps: {1: {layer: 1, ask: a, when: flow <= allowed, then: pass, else: fail, source: policy}}}
"""
CHILD = "pack: {format: 1, name: child, extends: ../banks}\n"
CELLS = [{"cover": cover, "hm0": hm0} for cover in ("grass", "stone") for hm0 in (1, 1.01)]


@pytest.fixture
def pack(tmp_path):
    return pack_from(tmp_path / "banks", RULES)


def values(pack, name, *rows):
    return assessed(*rows, pack=pack, compute=[name]).column(name).tolist()


def test_a_cell_is_found_by_category_and_class(pack):
    assert values(pack, "allowed", *CELLS) == [10, 5, 50, 20]
    assert values(pack, "reduced", CELLS[0] | {"road": "yes"}, CELLS[0] | {"road": "no"}) == [5, 10]


def test_a_number_gets_the_name_of_its_class(pack):
    found = values(pack, "water", {"region": 7}, {"region": 8}, {"region": 9}, {})
    assert [pack.words[int(code)] for code in found[:3]] == ["lake", "lake", "river"]
    assert np.isnan(found[3])


def test_nothing_passes_outside_the_table(pack):
    rows = {"cover": "sand", "hm0": 1}, {"cover": "stone", "hm0": 2.1}, {"cover": "stone"}
    assessment = assessed(*(row | {"flow": 0} for row in rows), pack=pack)
    assert verdicts(assessment) == ["incomplete"] * 3
    marks = [assessment.evaluation.marks[number] for number in assessment.routes["T"].marks]
    assert [own[0].text.en or own[0].name for own in marks] == [
        '"allowed flow" has no entry for this input',
        '"wave class" has no entry for this input',
        "hm0",
    ]


def test_cells_and_bounds_can_be_set(pack):
    changed = pack.with_settings({"stone_low_flow": 40, "low_waves": 1.5, "road_factors_false": 0.9})
    assert values(changed, "allowed", *CELLS) == [10, 10, 40, 40]
    assert values(changed, "reduced", CELLS[0] | {"road": "no"}) == [9]


def test_a_child_changes_a_cell_by_its_key_or_in_the_table(pack, tmp_path):
    child = pack_from(
        tmp_path / "child",
        CHILD
        + """
parameters:
  grass_low_flow: {value: 8, source: policy §9}
  allowed_flows: {table: {stone: {high: 15}}, source: memo §9}
""",
    )
    assert values(child, "allowed", *CELLS) == [8, 5, 50, 15]
    cell = child.rules.parameters["grass_low_flow"]
    assert (cell.name.nl, cell.source) == ("toelaatbaar debiet (gras, lage golven)", "policy §9")
    assert "  changes parameter grass_low_flow: value 10 → 8; source memo §2 → policy §9" in differences(
        child
    )


@pytest.mark.parametrize(
    "change", ["grass_low_flow: {value: 8}", "allowed_flows: {table: {grass: {low: 8}}}"]
)
def test_a_changed_cell_needs_its_own_source(pack, tmp_path, change):
    with pytest.raises(PackError, match="needs a source of its own"):
        pack_from(tmp_path / "child", f"{CHILD}parameters: {{{change}}}")


def test_another_class_shows_in_the_fingerprint(pack, tmp_path):
    other = pack_from(tmp_path / "other", RULES.replace("up_to: 2", "up_to: 3"))
    before, after = (rules_record(own)["definitions"] for own in (pack, other))
    assert [name for name in before if before[name] != after[name]] == ["allowed"]


def test_the_trace_names_the_cell_and_its_source(pack):
    assessment = assessed(CELLS[1] | {"road": "yes"}, pack=pack, compute=["reduced"])
    trace = "\n".join(Derivations(assessment, Wording(pack, "en"), 0).of_names(["reduced"]))
    assert "road factor (yes) = 0.5 [§3]" in trace
    assert "= allowed flow (grass, high waves) [memo §2], since cover is grass" in trace


@pytest.mark.parametrize(
    ("right", "wrong", "message"),
    [
        ("stone: {low: 50", "stones: {low: 50", '"stones" is not a value of cover'),
        ("low: 50", "low: fifty", "line 24 .*the cell under stone, low is not a number"),
        ("stone: {low: 50, high: 20}", "stone: 50", "one heading for each of cover, wave_class"),
        ("by: boolean", "by: switch", '"switch" is not a category'),
        ("{cover}_{wave_class}_flow", "{cover}_flow", "each cell needs a key of its own"),
        ("true: with_road", "true: low_waves", "each cell needs a key of its own"),
        ("[cover, wave_class[hm0]]", "[cover, hm0]", "hm0 is a number, where a category .wave_class."),
        ("[cover, wave_class[hm0]]", "[cover]", "give one value for each"),
        ("road_factors[road]", "road_factors", r"Write road_factors\[boolean\]"),
        ("basin[region]", "cover[region]", "not a table of parameters or a category of classes"),
        ("up_to: low_waves", "up_to: flow", '"flow" is not a parameter'),
        (", up_to: low_waves", "", "only the last may have neither"),
    ],
)
def test_mistakes_are_named(tmp_path, right, wrong, message):
    with pytest.raises(PackError, match=message):
        pack_from(tmp_path, RULES.replace(right, wrong))

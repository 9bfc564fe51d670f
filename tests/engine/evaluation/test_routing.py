import math

import pytest

from tests.helpers import QUAYS, as_json, assessed, case, pack_from, verdicts
from wti.engine.evaluation.fault_tree import minimal_cut_sets
from wti.packs.finding import find_pack

TWO_TRACKS = """
pack: {format: 1, name: two, version: "1", title: Two tracks}
sources: {s: A made-up source}
fields:
  a: {name: first, type: boolean}
  b: {name: second, type: boolean}
  c: {name: third, type: boolean}
tracks:
  A: {name: A, steps: {1: {layer: 1, ask: a, when: a, then: pass, else: fail, source: s}}}
  B: {name: B, steps: {1: {layer: 1, ask: b, when: b, then: pass, else: tailor_made, source: s}}}
  C: {name: C, steps: {1: {layer: 1, ask: c, when: c, then: pass, else: tailor_made, source: s}}}
fault_tree:
  top: top
  source: s
  gates:
    top: {name: top, gate: or, of: [both, C1, again]}
    both: {name: both, gate: and, of: [A1, B1]}
    again: {name: again, gate: and, of: [A1, C1]}
  events:
    A1: {name: A, track: A}
    B1: {name: B, track: B}
    C1: {name: C, track: C, unless: "true"}
"""


def section(row, pack=None, **options):
    return as_json(assessed(row, pack=pack, **options))["sections"][0]


@pytest.mark.parametrize(
    ("row", "verdict", "layer", "path", "missing"),
    [
        ({"freeboard": 0.5}, "pass", 1, ["1"], []),
        ({"freeboard": 0.3, "cover": "stone"}, "pass", 2, ["1", "2"], []),
        ({"freeboard": 0.3}, "incomplete", None, ["1", "2"], ["cover"]),
        ({"freeboard": 0.1}, "fail", None, ["1", "2"], []),
        ({"cover": "grass", "water_level": 1}, "incomplete", None, ["1", "2"], ["crest_level"]),
        (
            {"freeboard": "much", "crest_level": 9, "water_level": 1},
            "incomplete",
            None,
            ["1", "2"],
            ["cover", "freeboard"],
        ),
    ],
)
def test_verdict_layer_path_and_missing(tmp_path, row, verdict, layer, path, missing):
    track = section(row, pack_from(tmp_path, QUAYS))["tracks"]["height"]
    assert [track[key] for key in ("verdict", "layer", "path", "missing")] == [verdict, layer, path, missing]


def test_an_unknown_step_whose_exits_agree_asks_for_nothing():
    track = section(case("dike", hm0=0.2, core=None, outer_sod="closed"))["tracks"]["GEBU"]
    assert (track["verdict"], track["layer"], track["missing"]) == ("pass", 1, [])
    assert dict(zip(track["path"], track["answers"], strict=True))["1b"] == "unknown"


def test_pass_together_with_not_applicable_is_pass():
    assert verdicts(assessed(case("q of 0.0999", inner_sod=None)), "GEKB") == ["pass"]


def test_only_what_can_change_the_verdict_is_missing():
    # The waves are too high for steps 1b and 1d, and the slope does not matter in the run-up zone.
    row = case("run-up damage of 1", core=None, outer_slope=None, outer_sod=None)
    assert section(row)["tracks"]["GEBU"]["missing"] == ["outer_sod"]


def test_a_quantity_is_worked_out_only_where_a_path_needs_it():
    row = case("inner slope of 4")
    assert "sf_uplift" not in section(row)["values"]
    assert {"sf_uplift", "uplift_length"} <= section(row, compute=["sf_uplift"])["values"].keys()


def test_an_unreadable_cell_never_takes_the_default():
    blank, unreadable = assessed(case("dike", length_factor=None), case("dike", length_factor=0)).values[
        "required_probability"
    ]
    assert blank == pytest.approx(0.24 / 3000 / 3)
    assert math.isnan(unreadable)


def test_defaults_supplied_values_and_reasons_reach_the_trace():
    tracks = section(case("clay dike without a depth", inner_slope=4.5, peat_in_slope="yes"))["tracks"]
    remarks = {name: {(r["kind"], r["name"]) for r in track["remarks"]} for name, track in tracks.items()}
    assert ("assumption", "length_factor") in remarks["GEKB"]
    assert ("supplied", "impact_damage") in remarks["GEBU"]
    assert ("reason", "sf_clay_sliding") in remarks["GABI"]


def test_a_blank_cell_in_a_table_is_missing():
    storm = [{"section_id": "s0", "duration": 1, "water_level": 5, "hm0": height} for height in (0.5, None)]
    track = section(case("dike", impact_damage=None, runup_damage=0.5), storms=storm)["tracks"]["GEBU"]
    assert (track["verdict"], track["missing"]) == ("incomplete", ["storms.hm0"])


def test_a_provisional_parameter_warns_until_the_user_sets_it(tmp_path):
    pack = pack_from(tmp_path, QUAYS.replace("value: 0.5,", "value: 0.5, provisional: true,"))
    for used, kinds in ((pack, ["warning"]), (pack.with_settings({"ample_freeboard": 0.4}), [])):
        remarks = section({"crest_level": 2, "water_level": 1}, used)["tracks"]["height"]["remarks"]
        assert [remark["kind"] for remark in remarks] == kinds


@pytest.mark.parametrize(
    ("base", "entry", "verdict", "layer", "problems"),
    [
        ("dike", {"gekb_tailor_made": "pass", "tailor_made_reference": "memo"}, "pass", 3, 0),
        ("dike", {"gekb_tailor_made": "fail", "tailor_made_reference": "memo"}, "fail", 3, 0),
        ("dike", {"gekb_tailor_made": "pass"}, "tailor_made", 3, 1),
        ("sod unknown", {"gekb_tailor_made": "pass", "tailor_made_reference": "memo"}, "pass", 3, 0),
        ("q of 1", {"gekb_tailor_made": "fail", "tailor_made_reference": "memo"}, "fail", 3, 0),
        ("q of 1", {"gekb_tailor_made": "pass", "tailor_made_reference": "memo"}, "pass", 1, 0),
        ("q of 1", {"gekb_tailor_made": "pass"}, "pass", 1, 1),
    ],
)
def test_entered_results(base, entry, verdict, layer, problems):
    # A simple pass beside a high probability would have a proviso, which an entered pass settles.
    probability = {"failure_probability": 1e-7} if base == "q of 1" else {}
    result = as_json(assessed(case(base, **entry, **probability)))
    track = result["sections"][0]["tracks"]["GEKB"]
    assert (track["verdict"], track["layer"], track["missing"]) == (verdict, layer, [])
    assert len(result["problems"]) == problems
    assert track["entered"] == (layer == 3 and not problems)


def test_contradictory_fields_are_reported_and_unknown():
    assessment = assessed(case("dike", grass_bottom_level=9))
    assert [(p.section_id, p.field) for p in assessment.problems] == [("s0", "grass_bottom_level")]
    assert verdicts(assessment, "GEBU") == ["incomplete"]


def test_the_tree_gives_the_verdict(tmp_path):
    rows = [
        dict(zip("abc", row.split(), strict=True))
        for row in ("no yes yes", "no no yes", "yes - no", "yes yes -")
    ]
    assessment = assessed(*rows, pack=pack_from(tmp_path, TWO_TRACKS))
    assert verdicts(assessment) == ["pass", "fail", "tailor_made", "incomplete"]
    assert [assessment.tree.branches(row) for row in range(4)] == [[], [("A1", "B1")], [("C1",)], [("C1",)]]


def test_minimal_cut_sets(tmp_path):
    assert minimal_cut_sets(pack_from(tmp_path, TWO_TRACKS).fault_tree) == [("A1", "B1"), ("C1",)]
    assert minimal_cut_sets(find_pack("grass").fault_tree) == [
        ("impact_erosion", "clay_erosion"),
        ("runup_erosion",),
        ("outer_sliding",),
        ("inner_erosion",),
        ("inner_sliding",),
    ]


@pytest.mark.parametrize(
    ("name", "events"),
    [
        ("dike", {"impact_erosion", "clay_erosion", "runup_erosion"}),
        ("run-up damage above 1", {"runup_erosion"}),
        ("fragmentary and steep", {"impact_erosion", "clay_erosion"}),
        ("clay just withstands", {"impact_erosion"}),
        ("impact just withstood", {"clay_erosion"}),
    ],
)
def test_open_events_of_the_outer_slope(name, events):
    tree = assessed(case(name)).tree
    assert {
        event for event in ("impact_erosion", "clay_erosion", "runup_erosion") if tree.open[event][0]
    } == events

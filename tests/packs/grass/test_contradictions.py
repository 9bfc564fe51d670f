"""Each kind of contradiction and of proviso, beside the nearest input that is legitimate."""

import math

import pytest

from tests.helpers import as_json, assessed, case, verdicts
from tests.packs.promises import Specimen, assess
from wti.engine.verdicts import Verdict
from wti.packs.finding import find_pack

# Every track passes without a proviso: GEBU by the impact model, GEKB on a moderate discharge of 1.3 l/s/m.
DIKE = {
    "norm": "1:1000",
    "water_system": "river",
    "water_level": 7,
    "water_level_10yr": 5.5,
    "hm0": 0.8,
    "tm10": 3.4,
    "crest_level": 8.8,
    "outer_slope": 3,
    "inner_slope": 4,
    "grass_bottom_level": 4,
    "outer_sod": "closed",
    "inner_sod": "closed",
    "core": "clay",
    "sand_wedge": "no",
    "peat_in_slope": "no",
    "road": "no",
    "object_size": 0,
    "inner_clay_thickness": 0.8,
    "alpha_m": 1,
    "alpha_s": 1,
}
STEP = {"duration": 12, "water_level": 7, "hm0": 0.8, "tm10": 3.4}
LAKE = {"water_system": "lake", "mean_water_level": 0}
FIRM = {"clay_quality": "firm", "inner_slope": 3}
COVER = {"core": "sand", "toe_drain": "no", "inner_slope": 3, "q_detailed": 2, "inner_clay_density": 1700}
COVER |= {"inner_cohesion": 3, "inner_friction_angle": 25, "core_friction_angle": 30, "phreatic_head": 0.9}


def outcome(track, cells, **tables):
    """The track's verdict, its open provisos, and the fields with a problem."""
    assessment = assess(find_pack("grass"), [Specimen(DIKE | cells, tables)])
    route = assessment.routes[track]
    provisos = assessment.evaluation.marks.names(route.marks[0], "proviso")
    return Verdict(route.verdicts[0]).key, provisos, sorted(p.field for p in assessment.problems)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("track", "cells"),
    [
        ("GEBU", {"outer_sod": "open", "hm0": 0.5, "outer_spade_test": "closed"}),
        ("GEBU", {"outer_spade_test": "closed", "outer_open_area": 40}),
        ("GEBU", {"outer_open_area": 8}),
        ("GEBU", {"wave_angle": 40}),
        ("GEBU", {"impact_damage": 0.02}),
        ("GEBU", {"core": "sand", "outer_clay_thickness": 0.5}),
        ("GEBU", {"critical_velocity": 8}),
        ("GEBU", {"clay_core_top_level": 8.85}),
        ("GABU", {"core": "sand", "on_clay_core": "yes", "clay_core_top_level": 7}),
        ("GEKB", {"q_simple": 1.25}),
        ("GEKB", {"q_simple": 4}),
        ("GEKB", {"object_size": 0.01}),
        ("GABI", FIRM | {"sand_content": 35}),
        ("GABI", COVER),
    ],
)
def test_what_is_legitimate_passes_unremarked(track, cells):
    assert outcome(track, cells) == ("pass", [], [])


@pytest.mark.slow
@pytest.mark.parametrize(
    ("track", "cells", "reported"),
    [
        ("GEBU", {"outer_spade_test": "open"}, "outer_sod outer_spade_test"),
        ("GEBU", {"outer_sod": "none", "outer_spade_test": "closed"}, "outer_sod outer_spade_test"),
        ("GEBU", {"outer_open_area": 18}, "outer_open_area outer_sod"),
        ("GEKB", {"inner_sod": "open", "inner_plant_spacing": 0.2}, "inner_plant_spacing inner_sod"),
        ("GEKB", {"inner_sod_inspected": "fragmentary"}, "inner_sod inner_sod_inspected"),
        ("GABI", FIRM | {"sand_content": 60}, "clay_quality sand_content"),
        ("GABI", FIRM | {"plasticity_index": 12}, "clay_quality plasticity_index"),
        ("GABI", {"core": "peat"}, "core peat_in_slope"),
        ("GABU", {"on_clay_core": "yes", "sand_wedge": "yes"}, "on_clay_core sand_wedge"),
        ("GEKB", {"clay_core_top_level": 9.5}, "clay_core_top_level crest_level"),
        ("GEKB", {"water_level": 0.7}, "water_level water_level_10yr"),
        ("GEKB", {"q_simple": 0.0013}, "q_simple"),
        ("GABI", COVER | {"phreatic_head": 3, "sf_uplift": 30}, "sf_uplift"),
        (
            "GEKB",
            {"road": "yes", "failure_probability": 1e-4, "required_probability": 1e-3},
            "required_probability",
        ),
        (
            "GEBU",
            {"core": "sand", "hm0": 1.1, "outer_clay_thickness": 0, "clay_standing_time": 9},
            "clay_standing_time outer_clay_thickness",
        ),
        (
            "GABI",
            COVER
            | {
                "inner_clay_thickness": 0.4,
                "phreatic_head": 0.7,
                "holes_excluded": "yes",
                "inner_damage_depth": 0.4,
                "inner_spade_test": "closed",
            },
            "holes_excluded inner_damage_depth",
        ),
        ("GEKB", {"crest_level": 6.9, "failure_probability": 1e-5}, "crest_level failure_probability"),
        ("GEBU", {"level_q01": 2.6, "hm0": 1.3}, "level_q01"),
        ("GABU", {"assessed_grass_bottom": 7.2, "core": "sand"}, "assessed_grass_bottom"),
    ],
)
def test_cells_that_contradict_each_other_are_reported_and_count_as_unknown(track, cells, reported):
    assert outcome(track, cells) == ("incomplete", [], reported.split())


@pytest.mark.slow
@pytest.mark.parametrize(
    ("track", "cells", "provisos"),
    [
        ("GEBU", {"alpha_m": None}, "alpha_m"),
        ("GEBU", {"tm10": None}, "runup_untested"),
        ("GEBU", {"hm0": 1.15, "tm10": 3.6, "wave_angle": 55}, "oblique_reduction"),
        ("GEBU", {"hm0": 1.15, "tm10": 3.6, "wave_angle": 55, "clay_standing_time": 12}, ""),
        ("GEBU", {"core": "sand", "outer_clay_thickness": 0}, "sod_on_sand"),
        ("GEBU", {"core": "sand", "grass_bottom_level": 7.3}, "sod_on_sand"),
        ("GEBU", {"outer_sod": "open", "critical_velocity": 6.6, "grass_bottom_level": 7}, "strong_sod"),
        ("GEBU", {"impact_damage": 0}, "impact_damage"),
        ("GEBU", {"grass_top_level": 4}, "grass_without_height"),
        ("GEBU", {"hm0": 1.3, "grass_bottom_level": 40, "grass_top_level": 48}, "grass_above_crest"),
        (
            "GEBU",
            {"core": "sand", "hm0": 1.1, "outer_clay_thickness": 0, "impact_damage_with_clay": 0.5}
            | {"grass_top_level": 6.9},
            "sod_on_sand",
        ),
        ("GABU", {"core": "sand", "on_clay_core": "yes"}, "mixed_core"),
        ("GEKB", {"q_simple": 0.6}, "milder_than_formula"),
        ("GEKB", {"road": "yes", "without_objects": "yes"}, "without_objects"),
        ("GEBU", {"hm0": 1.3, "no_outer_grass": "yes"}, "no_outer_grass"),
        ("GEKB", {"object_size": 0.0008}, "tiny_object"),
        ("GEKB", {"inner_sod": "none", "crest_level": 6.8}, "overflow"),
        ("GABI", {"peat_in_slope": None, "q_detailed": 2}, "peat_in_slope"),
        ("GABI", COVER | {"phreatic_head": -0.9}, "phreatic_head"),
        ("GABI", COVER | {"inner_clay_thickness": 8, "phreatic_head": 3}, "inner_clay_thickness"),
        (
            "GABI",
            COVER
            | {
                "inner_clay_thickness": 1,
                "inner_cohesion": 0.2,
                "inner_friction_angle": 20,
                "phreatic_head": 1.25,
            },
            "full_water_pressure",
        ),
    ],
)
def test_a_pass_names_what_it_rests_on(track, cells, provisos):
    verdict, found, problems = outcome(track, cells)
    assert verdict in ("pass", "not_applicable")
    assert (found, problems) == (provisos.split(), [])


@pytest.mark.slow
@pytest.mark.parametrize(
    ("cells", "step", "expected"),
    [
        ({}, {}, ("pass", [], [])),
        ({}, {"water_level": 6}, ("pass", [], [])),
        ({}, {"hm0": 0.7}, ("pass", [], [])),
        (LAKE, {"water_level": 6}, ("pass", ["mild_storm"], [])),
        ({"grass_bottom_level": 7.2}, {"water_level": 6}, ("pass", ["mild_storm"], [])),
        ({}, {"hm0": 0.4}, ("pass", ["mild_storm"], [])),
        ({}, {"duration": 0.5}, ("pass", ["mild_storm"], [])),
        ({}, {"tm10": 2}, ("pass", ["mild_storm"], [])),
        ({"hm0": 0.2}, {"hm0": 1.4}, ("pass", ["below_the_storm"], [])),
        ({}, {"water_level": 5.4}, ("incomplete", [], ["storm_reaches_grass"])),
        ({"grass_top_level": 6.5}, {}, ("incomplete", [], ["storm_reaches_grass"])),
    ],
)
def test_a_given_storm_is_held_against_the_section(cells, step, expected):
    assert outcome("GEBU", cells, storms=[STEP | step]) == expected


@pytest.mark.parametrize(
    ("cells", "rest", "peak", "provisos"),
    [
        ({}, {"hm0": 0.3}, 1.9, ["mild_storm"]),
        ({}, {"hm0": 0.3}, 2, []),
        ({}, {"hm0": 0.6}, 0.1, []),
        ({}, {"tm10": 2}, 1.9, ["mild_storm"]),
        ({}, {"tm10": 2}, 2, []),
        (LAKE, {"water_level": 6}, 0.9, ["mild_storm"]),
        (LAKE, {"water_level": 6}, 1, []),
        (LAKE, {"water_level": 6.7}, 0.1, []),
        ({}, {"water_level": 6}, 0.1, []),
        ({}, {"water_level": 5}, 0.1, ["mild_storm"]),
    ],
)
def test_a_short_peak_does_not_hide_a_mild_storm(cells, rest, peak, provisos):
    storm = [STEP | rest | {"duration": 4}, STEP | {"duration": peak}, STEP | rest | {"duration": 4}]
    assert outcome("GEBU", cells, storms=storm) == ("pass", provisos, [])


@pytest.mark.parametrize("hours", [0.1, 0.5, 1])
def test_the_peak_of_a_large_tide_is_not_too_short(hours):
    times = [hours * step for step in range(round(-6 / hours), round(6 / hours) + 1)]
    levels = [4.2 + 2.8 * math.cos(2 * math.pi * time / 12.42) for time in times]
    storm = [STEP | {"duration": hours, "water_level": level} for level in levels]
    assert outcome("GEBU", {"water_system": "coast"}, storms=storm) == ("pass", [], [])


@pytest.mark.parametrize("name", ["impact_damage", "runup_damage"])
def test_a_supplied_damage_of_zero_may_be_a_blank_until_it_is_confirmed(name):
    assert outcome("GEBU", {name: 0}) == ("pass", [name], [])
    assert outcome("GEBU", {name: 0, "confirmed": name}) == ("pass", [], [])


def test_a_reference_without_a_result_is_a_proviso_unless_another_track_uses_it():
    cited = {"tailor_made_reference": "Memo 12"}
    assert outcome("GEKB", cited) == ("pass", ["tailor_made_reference"], [])
    # This is the ordinary section with one tailor-made test, and also what is left of a blanked fail.
    assert outcome("GEKB", cited | {"gebu_tailor_made": "pass"}) == ("pass", [], [])


@pytest.mark.parametrize(("hm0", "provisos"), [(0.7, []), (0.45, ["mild_storm"])])
def test_waves_by_level_are_held_against_the_sections_own(hm0, provisos):
    waves = [{"water_level": 5, "hm0": 0.3, "tm10": 3}, {"water_level": 7, "hm0": hm0, "tm10": 3.3}]
    assert outcome("GEBU", {}, waves=waves) == ("pass", provisos, [])


@pytest.mark.parametrize(("probability", "verdict"), [(6e-5, "pass"), (1e-6, "incomplete")])
def test_a_supplied_probability_is_held_against_the_design_table(probability, verdict):
    table = [{"crest_level": 7.8, "probability": 1e-3}, {"crest_level": 8.8, "probability": 1e-4}]
    assert (
        outcome("GEKB", {"road": "yes", "failure_probability": probability}, design_table=table)[0] == verdict
    )


def test_more_grass_never_turns_a_run_up_failure_into_a_pass():
    lake = (
        DIKE | LAKE | {"water_level": 4, "water_level_10yr": 2, "outer_sod": "open", "hm0": 0.95, "tm10": 4.4}
    )
    sections = as_json(assessed(*(lake | {"grass_bottom_level": z} for z in (4, 3.98))))["sections"]
    assert [s["tracks"]["GEBU"]["path"][-1] for s in sections] == ["2.3b", "2.5"]
    assert [s["tracks"]["GEBU"]["verdict"] for s in sections] == ["tailor_made"] * 2
    assert sections[0]["values"]["runup_damage"] == sections[1]["values"]["runup_damage"]


@pytest.mark.parametrize("name", ["run-up above a sound sod", "run-up above sound clay"])
def test_only_the_run_up_branch_stays_open_above_a_sound_impact_zone(name):
    branches = assessed(case(name)).tree.branches(0)
    assert ("runup_erosion",) in branches
    assert ("impact_erosion", "clay_erosion") not in branches


def test_a_better_sod_is_still_suggested_after_a_spade_test():
    row = DIKE | {"inner_sod": None, "inner_spade_test": "fragmentary"}
    gekb = as_json(assessed(row), suggest=True)["sections"][0]["tracks"]["GEKB"]
    assert {s["field"]: s["value"] for s in gekb["suggestions"]}["inner_sod"] == "closed"


@pytest.mark.parametrize(("supplied", "verdict"), [(0.02, "incomplete"), (0.09, "pass")])
def test_a_detailed_discharge_in_cubic_metres_is_a_proviso(supplied, verdict):
    """TAW gives some 31 l/s/m for a metre of waves and of freeboard."""
    strict = find_pack("grass").with_strictness(True)
    row = case("dike", tm10=3.6, q_detailed=supplied, inner_cohesion=None)
    assert verdicts(assessed(row, pack=strict), "GABI") == [verdict]

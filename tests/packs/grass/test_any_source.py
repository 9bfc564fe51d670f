"""A doubt about a fact holds whichever input gives it; nothing derived is more lenient than its verdict."""

import numpy as np
import pytest

from tests.helpers import as_json, assessed, case, verdicts
from tests.packs import promises
from tests.packs.grass.mapped_dike import FROM_DATABASE, GRASS, TYPED_LOADS, Dike, changed, outcomes, values
from tests.packs.promises import Specimen

PASS = ("pass",)
SOUND, LOW = Dike(crest=8.5), Dike(crest=7.4)  # on GABI, which passes below 0.1 l/s/m
NO_LOADS = dict.fromkeys(TYPED_LOADS)


def by_distance(dike, points, **cells):
    survey = [{"x": x, "z": z} for x, z in points]
    return changed(dike.surveyed(), profiles=survey, **{"x_runs_landward": "yes"} | cells)


def with_loads(specimen, water_level=1.6, hm0=1.8, tm10=4.8, rise=0.5):
    """The sheet loads, with these at the norm."""
    rows = [
        {"return_period": 10, "water_level": water_level - rise},
        {"return_period": 1000, "water_level": water_level},
    ]
    return Specimen(
        specimen.cells, specimen.tables | {"loads": [row | {"hm0": hm0, "tm10": tm10} for row in rows]}
    )


@pytest.mark.parametrize(
    ("loads", "proviso"),
    [
        ({"water_level": 0.02}, "zero_water_level"),
        ({"hm0": 1, "water_level": 0.3}, "large_freeboard"),
        ({"tm10": 2.2}, "odd_wave_period"),
    ],
)
def test_unlikely_loads_are_doubted_in_a_cell_and_in_the_sheet_alike(loads, proviso):
    section = changed(
        Dike(crest=8.5 if proviso == "large_freeboard" else 6.3).typed(), inner_sod="fragmentary"
    )
    typed, from_sheet = changed(section, **loads), with_loads(changed(section, **NO_LOADS), **loads, rise=0.4)
    assert outcomes("GABI", typed, from_sheet) == [("pass", proviso)] * 2


@pytest.mark.slow
def test_a_database_of_another_reach_gives_an_unlikely_freeboard():
    pytest.importorskip("pydra_core")
    rows = [changed(Dike(crest).typed(), **NO_LOADS, **FROM_DATABASE) for crest in (9, 16)]
    assert outcomes("GABI", *rows) == [PASS, ("pass", "large_freeboard")]


def test_a_toe_that_limits_the_waves_is_doubted_from_any_source_but_only_where_it_decides():
    def with_high_toe(dike):
        return changed(dike.typed(), outer_toe_level=1), by_distance(
            dike, [(0, 1), (3 * (dike.crest - 1), dike.crest)]
        )

    assert outcomes("GABI", LOW.typed(), *with_high_toe(LOW), *with_high_toe(Dike(crest=7.8))) == [
        ("tailor_made",),
        ("pass", "dry_toe"),
        ("pass", "shallow_fitted_toe"),
        PASS,
        PASS,
    ]


@pytest.mark.parametrize("milder", [{"water_level": 1.5}, {"hm0": 1.7}, {"tm10": 4.2}])
def test_a_milder_load_within_the_tolerance_is_doubted_only_where_it_decides(milder):
    rows = [with_loads(changed(Dike(crest).typed(), **milder)) for crest in (7.47, 8)]
    assert outcomes("GABI", with_loads(Dike(7.47).typed()), *rows) == [
        ("tailor_made",),
        ("pass", "milder_than_the_loads"),
        PASS,
    ]


@pytest.mark.slow
def test_typed_waves_just_below_those_of_the_database_are_doubted_only_where_they_decide():
    pytest.importorskip("pydra_core")
    # The database has 1.30 m+NAP and 2.02 m. Step 1a passes a crest of 8.5 m+NAP under waves of 1.9 m only.
    typed = FROM_DATABASE | {"water_level": None, "tm10": None, "hm0": 1.9, "inner_sod": "fragmentary"}
    rows = [changed(Dike(crest).typed(), **typed) for crest in (8.5, 9.2)]
    assert outcomes("GEKB", *rows) == [("pass", "milder_than_the_loads"), PASS]


def test_a_crest_just_above_the_survey_is_doubted_only_where_it_decides():
    for source in ("crest_level", "profile_crest_level"):  # a cell, or the crest that a file states
        rows = [changed(dike.surveyed(), **{source: dike.crest + 0.15}) for dike in (LOW, SOUND)]
        assert outcomes("GABI", *rows) == [("pass", "crest_above_profile"), PASS]
    above_the_file = changed(Dike(crest=7.55).surveyed(), crest_level=7.55, profile_crest_level=7.4)
    assert outcomes("GABI", above_the_file) == [("pass", "crest_above_profile")]


def test_a_typed_inner_slope_is_held_against_the_survey_but_not_against_its_ditch():
    def typed_as_4(inner, ditch=()):
        heel = 4 + inner * 6
        points = [(-24, -3), (0, 5), (4, 5), (heel, -1), *((heel + x, z) for x, z in ditch)]
        return by_distance(Dike(crest=5), points, inner_slope=4, core="sand", peat_in_slope="no")

    rows = typed_as_4(4), typed_as_4(4, ditch=[(1.5, -2.5)]), typed_as_4(5), typed_as_4(3.8)
    assert outcomes("GABI", *rows) == [PASS, PASS, PASS, ("pass", "inner_slope_gentler_than_profile")]


def test_named_points_give_the_inner_slope_and_a_typed_one_is_held_against_them():
    section = changed(Dike(crest=5).typed(), core="sand", peat_in_slope="no")
    rows = [
        changed(section, inner_slope=typed, named_inner_slope=named) for typed, named in ((None, 4), (4, 3.8))
    ]
    assert outcomes("GABI", *rows) == [PASS, ("pass", "inner_slope_gentler_than_profile")]


def test_the_guessed_side_of_the_water_is_doubted_only_where_it_decides():
    def polder_first(crest):
        points = [(0, -4), (4.5 * (crest + 4), crest), (4.5 * (crest + 4) + 4, crest), (7.5 * crest + 31, -3)]
        return by_distance(Dike(crest), points, x_runs_landward=None, inner_slope=3)

    assert outcomes("GABI", polder_first(6.5), polder_first(7.8)) == [("pass", "water_side_guessed"), PASS]


@pytest.mark.parametrize(
    "on_the_crest",
    [
        [(5, 6), (5.1, 8), (9, 11), (12.9, 8), (13, 6)],  # a house
        [(5, 6), (5.1, 9), (12.9, 9), (13, 6)],  # a shed with a flat roof
        [(6, 6), (9, 9), (12, 6)],  # a tree
    ],
)
@pytest.mark.parametrize("spacing", [None, 0.5])
def test_a_top_that_is_too_narrow_or_too_steep_is_no_crest(on_the_crest, spacing):
    def surveyed(points):
        x, z = np.transpose([(-27, -3), (0, 6), *points, (14, 6), (45.5, -1)])
        along = x if spacing is None else np.arange(x[0], x[-1], spacing)
        return by_distance(Dike(crest=6), zip(along, np.interp(along, x, z), strict=True), hm0=1.2)

    plain, built_on = outcomes("GEKB", surveyed([]), surveyed(on_the_crest))
    assert (plain, built_on[0], "odd_top" in built_on) == (PASS, "pass", True)


@pytest.mark.parametrize(
    ("peat", "expected"),
    [("no", PASS), ("yes", ("pass", "peat_in_clay_dike")), (None, ("pass", "peat_in_slope"))],
)
def test_a_dike_of_firm_clay_with_peat_in_its_slope(peat, expected):
    dike = changed(Dike(crest=4, inner=3).typed(), core="clay", clay_quality="firm", peat_in_slope=peat)
    assert outcomes("GABI", dike) == [expected]


# The requirement is 0.24 / 1000 / 3 = 8e-5.
SIMPLE_PASS = changed(Dike(crest=6.8).typed(), signal_norm="1:3000")
DETAILED = changed(Dike(crest=5).typed(), signal_norm="1:3000")


def with_design_table(specimen, probability):
    crest = specimen.cells["crest_level"]
    rows = [{"crest_level": crest + step, "probability": probability * 10**-step} for step in (-2, 0, 1)]
    return Specimen(specimen.cells, {"design_table": rows})


def test_a_simple_pass_beside_a_probability_above_the_requirement():
    rows = [with_design_table(SIMPLE_PASS, p) for p in (7e-5, 9e-5)]
    rows += [changed(SIMPLE_PASS, failure_probability=p) for p in (7e-5, 9e-5)]
    assert outcomes("GEKB", *rows) == [PASS, ("pass", "probability_too_high")] * 2


def test_a_simple_pass_does_not_rest_on_the_provisos_of_a_probability_that_agrees():
    rows = [with_loads(changed(SIMPLE_PASS, road=road), rise=0.2) for road in ("no", "yes")]
    low, high = values("failure_probability", *rows)
    assert low < 8e-5 < high
    assert outcomes("GEKB", *rows) == [PASS, ("pass", "probability_too_high")]


def test_a_design_table_does_not_follow_the_sod():
    rows = [with_design_table(changed(DETAILED, inner_sod=sod), 1e-5) for sod in ("closed", "open")]
    assert outcomes("GEKB", *rows) == [PASS, ("pass", "design_table_sod")]
    assessment = assessed(
        rows[0].cells, design_table=[row | {"section_id": "s0"} for row in rows[0].tables["design_table"]]
    )
    assert "does not follow the sod" in str(as_json(assessment))


@pytest.mark.parametrize(
    ("cells", "strict", "verdict", "grades"),
    [
        ({}, True, "pass", ("+II", "IIv")),
        ({"inner_slope": 20, "inner_clay_thickness": 0.2}, False, "pass", ("+II", "IIv")),
        ({"inner_slope": 20, "inner_clay_thickness": 0.2}, True, "incomplete", (None, None)),
        ({"inner_sod": "fragmentary"}, False, "tailor_made", (None, None)),
        ({"failure_probability": 5e-4}, True, "tailor_made", ("-I", "IVv")),
        ({"failure_probability": 0}, False, "pass", ("+III", "Iv")),
        ({"failure_probability": 0, "inner_sod": None}, False, "incomplete", ("NR", None)),
        ({"inner_sod": "none"}, True, "not_applicable", ("NR", None)),
    ],
)
def test_a_class_or_category_is_never_more_lenient_than_the_verdict(cells, strict, verdict, grades):
    section = DETAILED.cells | {"failure_probability": 2e-6} | cells
    assessment = assessed(section, pack=GRASS.with_strictness(strict))
    found = as_json(assessment)["sections"][0]["values"]
    assert (verdicts(assessment, "GEKB"), found.get("gekb_class"), found.get("gekb_category")) == (
        [verdict],
        *grades,
    )


@pytest.mark.slow
def test_strict_withholds_a_class_that_a_doubted_normal_makes_better():
    pytest.importorskip("pydra_core")
    dike = changed(Dike(crest=6.3).typed(), **NO_LOADS, **FROM_DATABASE, signal_norm="1:3000")
    rows = [dike, changed(dike, dike_orientation=90)]
    lenient, strict = (as_json(promises.assess(GRASS, rows, strict))["sections"] for strict in (False, True))
    right, turned = (section["values"]["gekb_class"] for section in lenient)
    assert turned != right
    assert [section["tracks"]["GEKB"]["verdict"] for section in strict] == ["pass", "pass"]
    assert [section["values"].get("gekb_class") for section in strict] == [right, None]


@pytest.mark.slow
def test_a_supplied_result_is_held_against_the_database():
    pytest.importorskip("pydra_core")
    low = changed(Dike(crest=3).typed(), **NO_LOADS, **FROM_DATABASE)
    (discharge,) = values("q_detailed", low)
    in_cubic_metres = changed(low, q_detailed=discharge / 1000)
    found = promises.assess(GRASS, [in_cubic_metres]).evaluation
    assert "far_below_taw" in found.marks.names(found.value("q_detailed", found.rows).marks[0], "proviso")
    assert outcomes("GEKB", low, changed(low, failure_probability=1e-7)) == [
        ("tailor_made",),
        ("pass", "far_below_the_database"),
    ]


def test_gebu_has_no_class_while_strict_holds_it_back():
    section = case("dike", impact_damage=0, runup_damage=0.5, gebu_probability=0, signal_norm="1:10000")
    found = [
        as_json(assessed(section, pack=GRASS.with_strictness(strict)))["sections"][0]
        for strict in (False, True)
    ]
    assert [own["values"].get("gebu_class") for own in found] == ["+III", None]

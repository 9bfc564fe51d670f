"""Loads that contradict each other, or are unlikely, give no pass that one could sign. All is made up."""

import numpy as np
import pandas as pd
import pytest

import wti
from tests.helpers import assessed, verdicts
from wti.engine.verdicts import Verdict

DIKE = {
    "norm": "1:1000",
    "water_level": "4.8",
    "hm0": "2",
    "tm10": "5.2",
    "crest_level": "8.4",
    "outer_slope": "4",
    "inner_slope": "4",
    "inner_sod": "closed",
    "inner_clay_thickness": "0.8",
    "road": "no",
    "object_size": "0",
}
LOADS = [(10, 3.6, 1.4, 4.4), (1000, 4.8, 2.0, 5.2), (100_000, 6.0, 2.6, 6.0)]


def rows(columns, table):
    return [{"section_id": "s0", **dict(zip(columns.split(), map(str, row), strict=True))} for row in table]


def loads(table):
    return rows("return_period water_level hm0 tm10", table)


def provisos(assessment, track):
    route = assessment.routes[track]
    assert route.verdicts[0] <= Verdict.PASS
    return {mark.name for mark in assessment.evaluation.marks[route.marks[0]] if mark.kind == "proviso"}


def test_a_pass_on_the_screening_probability_has_a_proviso():
    assert provisos(assessed(DIKE, loads=loads(LOADS)), "GEKB") == {"screening_probability"}


@pytest.mark.parametrize(
    ("table", "field"),
    [
        ([(years, level - 0.8, hm0, tm10) for years, level, hm0, tm10 in LOADS], "water_level"),
        ([(years, level, hm0 / 3, tm10) for years, level, hm0, tm10 in LOADS], "hm0"),
    ],
)
def test_loads_far_below_the_sections_own_are_a_problem(table, field):
    assessment = assessed(DIKE, loads=loads(table))
    assert verdicts(assessment, "GEKB") != ["pass"]
    assert [problem.field for problem in assessment.problems] == [field]


def test_swapped_tables_of_water_levels_and_crest_levels_are_a_problem():
    crests_as_loads = rows("return_period water_level", [(10, 5.5), (100_000, 8.5)])
    levels_as_crests = rows("crest_level probability", [(3.6, 0.1), (6.0, 1e-5), (9.0, 1e-10)])
    assessment = assessed(DIKE, loads=crests_as_loads, design_table=levels_as_crests)
    assert verdicts(assessment, "GEKB") == ["incomplete"]
    assert any("swapped" in problem.message.en for problem in assessment.problems)


def test_loads_that_end_before_the_norm_give_no_probability():
    assessment = assessed(DIKE, loads=loads([(10, 3.6, 1.4, 4.4), (300, 3.9, 1.5, 4.5)]))
    assert verdicts(assessment, "GEKB") == ["incomplete"]


@pytest.mark.parametrize(
    ("level_at_norm", "verdict", "expected"),
    [(7.0, "pass", set()), (4.8, "pass", {"table_of_water_levels"}), (4.0, "incomplete", None)],
)
def test_a_design_table_must_leave_room_for_water_and_waves(level_at_norm, verdict, expected):
    table = [
        (level_at_norm + step, probability) for step, probability in [(-0.5, 1e-2), (0.5, 1e-4), (4, 1e-11)]
    ]
    assessment = assessed(DIKE, design_table=rows("crest_level probability", table))
    assert verdicts(assessment, "GEKB") == [verdict]
    if expected is not None:
        assert provisos(assessment, "GEKB") == expected


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"hm0": "0.3"}, set()),
        ({"hm0": "0"}, {"hm0"}),
        ({"hm0": "0.3", "water_level": "0", "crest_level": "3"}, {"zero_water_level"}),
        ({"hm0": "0.3", "crest_level": "16"}, {"large_freeboard"}),
    ],
)
def test_unlikely_loads_are_provisos(changes, expected):
    assert provisos(assessed(DIKE | changes), "GEKB") == expected


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"wave_angle": "40", "dike_orientation": "250"}, set()),
        ({"wave_angle": "40", "dike_orientation": "40"}, {"compass_bearing"}),
        ({"wave_angle": "170"}, {"wave_angle"}),
        ({"tm10": "2.5"}, {"odd_wave_period"}),
        ({"tp": "9"}, {"odd_wave_period"}),
    ],
)
def test_unlikely_angles_and_periods_are_provisos(changes, expected):
    table = [(10, 3.6), (100_000, 6.0)]
    assessment = assessed(DIKE | changes, loads=rows("return_period water_level", table))
    assert provisos(assessment, "GEKB") - {"screening_probability"} == expected


def test_a_ten_year_level_at_the_norm_exempts_grass_only_under_a_proviso():
    grass = {
        "outer_sod": "open",
        "grass_bottom_level": "2",
        "grass_top_level": "4.7",
        "water_level_10yr": "4.75",
    }
    assert provisos(assessed(DIKE | grass), "GEBU") == {"ten_year_level_at_norm"}


def test_waves_from_the_loads_are_explained_without_its_water_levels():
    section = DIKE | {"section_id": "s0", "hm0": None, "tm10": None}
    sheets = {"sections": pd.DataFrame([section]), "loads": pd.DataFrame(loads(LOADS))}
    text = " ".join(wti.assess(sheets, suggest=False).explain("s0").split())
    for load in ("wave height", "wave period"):
        inputs = text.partition(f"{load} from the loads = ")[2].partition("norm")[0]
        assert f"{load} in sheet loads" in inputs
        assert "water level" not in inputs


@pytest.mark.parametrize(
    ("levels", "expected"),
    [((3.6, 4.8, 4.8), [2, 5.2]), (("", "", ""), [2, 5.2]), ((3.6, 4.8, 4.7), None), ((3.6, "", 6), None)],
)
def test_loads_with_falling_or_partial_water_levels_give_no_waves(levels, expected):
    table = [(years, level, *waves) for level, (years, _, *waves) in zip(levels, LOADS, strict=True)]
    result = assessed({"norm": "1:1000"}, compute=["hm0", "tm10"], loads=loads(table))
    found = [result.column(name)[0] for name in ("hm0", "tm10")]
    assert found == pytest.approx(expected or [np.nan] * 2, nan_ok=True)

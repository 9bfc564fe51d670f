import math
from dataclasses import replace

import numpy as np
import pytest

from tests.physics.grass.erosion import erosion_cases as cases
from tests.physics.grass.erosion.erosion_cases import Section, random_sections, said
from wti.physics.grass.erosion.flat_storms import by_kind, storm_course, storm_summary
from wti.physics.grass.loads.storm_checks import period_refusals, storm_warnings

NAN = math.nan
STEP = (1.0, 3.0, 1.0, 4.0, 0.0)
ROW = (3.0, 1.0, 4.0, 0.0)
LAKE, COAST, RIVER = Section(system="lake"), Section(system="coast"), Section(system="river", duration=12)


def level_at(section, hours):
    course = storm_course(cases.storm([section]))
    return np.interp(hours, course.time.row(0), course.water_level.row(0))


def test_lake_storm_by_hand():
    assert level_at(LAKE, [0, 8, 16, 17, 18, 20, 36]) == pytest.approx([0, 1.95, 3.9, 3.95, 4, 3.9, 0])


def test_a_lake_that_hardly_rises_never_falls_below_its_mean():
    assert level_at(replace(LAKE, mean=3.96), [0, 16, 17, 18]) == pytest.approx([3.96, 3.96, 3.98, 4])


def test_coast_storm_by_hand():
    assert level_at(replace(COAST, tide=0), [0, 8, 16, 20, 28]) == pytest.approx([0, 2, 4, 4, 2])
    low_tide = 3 * (18 - 6.25) / 16 - 1
    assert level_at(COAST, [11.75, 18, 24.25]) == pytest.approx([low_tide, 4, low_tide], abs=1e-3)


def test_steps_agree_with_a_plain_loop():
    sections = list(random_sections(5, 80, ("", "lake", "coast")))
    course, summary = storm_course(cases.storm(sections)), storm_summary(cases.storm(sections))
    for case, section in enumerate(sections):
        hours, level, hm0, _, _ = np.array(cases.plain_steps(section)).T
        middle = np.cumsum(hours) - hours / 2
        time = course.time.row(case)
        assert np.interp(middle - 1e-6, time, course.water_level.row(case)) == pytest.approx(level)
        assert np.interp(middle - 1e-6, time, course.hm0.row(case)) == pytest.approx(hm0)
        assert time[-1] == pytest.approx(hours.sum() if section.steps else section.duration)
        assert np.array(summary[:3])[:, case] == pytest.approx([hours.sum(), level.max(), hm0.max()])


def test_a_rivers_highest_waves_may_come_at_a_lower_level():
    section = replace(RIVER, table=((2, 0.5, 4, 0), (3, 0.9, 4, 0), (4, 0.6, 4, 0), (5, 2, 4, 0)))
    assert np.ravel(storm_summary(cases.storm([section]))[:3]) == pytest.approx([12, 4, 0.9])


def test_the_higher_wave_counts_where_a_level_occurs_twice():
    table = ((5, 1, 4, 0), (3, 0.2, 4, 0), (3, 0.6, 4, 0), (3, 0.4, 4, 0))
    storm = cases.storm([replace(RIVER, table=table), replace(RIVER, table=((5, 1, 4, 0), (6, 1, 4, 0)))])
    assert storm_summary(storm).highest_hm0 == pytest.approx([0.8, 1])
    ((_, storm),) = by_kind(storm)
    assert said(storm_warnings(storm)) == [
        "A water level occurs twice in the waves by level; the higher wave is used."
    ]
    assert not said(storm_warnings(storm), 1)


def test_warns_of_water_above_the_wave_table():
    storm = cases.storm([replace(LAKE, table=((1, 0.5, 4, 0), ROW))])
    assert storm_summary(storm).highest_hm0[0] == 1
    ((_, storm),) = by_kind(storm)
    assert said(storm_warnings(storm))[0].startswith("The storm rises 1 m above")


@pytest.mark.parametrize(("beyond", "start"), [(0.0004, []), (0.0006, ["The storm rises 0.001 m"])])
def test_water_above_the_wave_table_counts_from_a_millimetre(beyond, start):
    table = ((1, 0.5, 4, 0), (LAKE.h - beyond, 1, 4, 0))
    ((_, storm),) = by_kind(cases.storm([replace(LAKE, table=table)]))
    assert [text.partition(" above")[0] for text in said(storm_warnings(storm))] == start


def test_a_mean_level_just_too_high_is_not_said_to_lie_0_m_above():
    (reason,) = said(storm_summary(cases.storm([replace(LAKE, mean=LAKE.h + 0.0001)])).refusals)
    assert "lies 0.001 m above" in reason


def test_given_steps_need_nothing_else():
    section = Section(steps=(STEP,), h=NAN, mean=NAN, tide=NAN, duration=NAN, hm0=NAN)
    result = storm_summary(cases.storm([section]))
    assert not said(result.refusals)
    assert np.ravel(result[:3]) == pytest.approx([1, 3, 1])


@pytest.mark.parametrize(
    ("section", "reason"),
    [
        (Section(steps=(STEP, (NAN, 3, 1, 4, 0))), "Step 2 of the storm has a blank"),
        (Section(steps=(STEP, (1, NAN, 1, 4, 0), STEP)), "Step 2 of the storm has a blank"),
        (Section(steps=(STEP, STEP, (1, 3, NAN, 4, 0))), "Step 3 of the storm has a blank"),
        (Section(steps=((1, 3, 1, 4, NAN),)), "Step 1 of the storm has a blank"),
        (Section(steps=((-1, 3, 1, 4, 0), STEP)), "Step 1 of the storm has a blank or impossible"),
        (Section(steps=((1, 3, -1, 4, 0),)), "Step 1 of the storm has a blank or impossible"),
        (Section(steps=((1, math.inf, 1, 4, 0),)), "Step 1 of the storm has a blank or impossible"),
        (Section(steps=((0, 3, 1, 4, 0),) * 2), "The storm has no duration"),
        (replace(RIVER, duration=0), "The storm has no duration"),
        (replace(LAKE, duration=1e9), "The storm cannot be made"),
        (Section(), "No storm is given"),
        (replace(LAKE, mean=4.5), "The mean water level, with the tide if any, lies 0.5 m above"),
        (replace(COAST, mean=3.25), "The mean water level, with the tide if any, lies 0.25 m above"),
        (replace(COAST, tide=-1), "The tidal amplitude"),
        (replace(LAKE, hm0=-1), "The section's wave height"),
        (replace(LAKE, table=(ROW,)), "The waves by level cover one water level only"),
        (replace(LAKE, table=(ROW, ROW)), "The waves by level cover one water level only"),
        (replace(RIVER, table=(ROW, (4, NAN, 4, 0))), "Row 2 of the waves by level has a blank"),
        (replace(RIVER, table=((NAN,) * 4,)), "Row 1 of the waves by level has a blank"),
    ],
)
def test_refuses(section, reason):
    result = storm_summary(cases.storm([COAST, section]))
    assert [sentence[: len(reason)] for sentence in said(result.refusals, 1)] == [reason]
    assert np.isnan(result.hours).tolist() == [False, True]


@pytest.mark.parametrize(
    ("section", "coefficient"), [(COAST, "time_step"), (COAST, "tidal_period"), (LAKE, "lake_top_duration")]
)
def test_refuses_a_shape_coefficient_of_zero(section, coefficient):
    result = storm_summary(cases.storm([section])._replace(**{coefficient: 0.0}))
    assert said(result.refusals)[0].startswith("The storm cannot be made")


@pytest.mark.parametrize(
    ("section", "reasons"),
    [
        (Section(steps=(STEP, (1, 3, 1, NAN, 0))), ["Step 2 of the storm has no usable wave period."]),
        (Section(steps=((1, 3, 1, 0, 0),)), ["Step 1 of the storm has no usable wave period."]),
        (Section(steps=((1, 3, 0, 0, 0),), tm10=NAN), []),
        (
            replace(LAKE, table=(ROW, (4, 1, 0, 0))),
            ["Row 2 of the waves by level has no usable wave period."],
        ),
        (replace(LAKE, tm10=0), ["The section has no usable wave period."]),
    ],
)
def test_only_calm_water_may_lack_a_period(section, reasons):
    ((_, storm),) = by_kind(cases.storm([section]), cases.periods([section]))
    assert said(period_refusals(storm)) == reasons

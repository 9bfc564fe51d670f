import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.physics.grass.erosion import erosion_cases as cases
from tests.physics.grass.erosion.erosion_cases import Section, impact_inputs, random_sections, said
from wti.physics.grass.erosion.flat_storms import fraction_by_level, impact_damage, required_clay_time
from wti.physics.numerics import ragged

SEEDS = st.integers(0, 10**6)
RIVER = Section(system="river", duration=12)


def impact(*sections):
    return impact_damage(*impact_inputs(sections), cases.column(sections, "clay"))


def fractions(*sections):
    return fraction_by_level(*impact_inputs(sections), cases.column(sections, "clay"))


@pytest.mark.parametrize(
    ("section", "damage", "seconds"),
    [
        (cases.dikernel_impact("closed"), 1.292281, 14375),
        (cases.dikernel_impact("open", lower_by=0.2), 1.741417, 13466),
    ],
)
def test_agrees_with_dikernel(section, damage, seconds):
    result = impact(section)
    assert result.damage[0] == pytest.approx(damage, rel=0.01)
    assert result.time_of_failure[0] * 3600 == pytest.approx(seconds, rel=0.01)


def test_river_by_hand():
    result = impact(replace(RIVER, hm0=0.95))
    stands = math.log(0.7) / -0.035
    assert result.damage[0] == pytest.approx(12 / stands)
    assert result.time_of_failure[0] == pytest.approx(stands)
    assert (result.governing_level[0], result.load_duration[0]) == (2.0, 12.0)


@pytest.mark.parametrize(("hm0", "stands"), [(0, 1000), (0.25, 1000), (1.25, 0.001), (3, 0.001)])
def test_standing_time_is_bounded(hm0, stands):
    assert impact(replace(RIVER, hm0=hm0)).damage[0] == pytest.approx(12 / stands)


@pytest.mark.parametrize(
    ("angle", "factor"),
    [(60, 0.5 ** (2 / 3)), (-60, 0.5 ** (2 / 3)), (300, 0.5 ** (2 / 3)), (90, 0.35), (95, 0.175)],
)
def test_oblique_waves_count_as_lower_ones(angle, factor):
    oblique = replace(RIVER, hm0=1 / factor, angle=angle)
    assert impact(oblique).damage[0] == pytest.approx(12 * -0.035 / math.log(0.75))
    storm, zone, sod = impact_inputs([oblique])
    unreduced = impact_damage(storm, zone._replace(reduce_for_angle=False), sod, np.zeros(1))
    assert unreduced.damage[0] == pytest.approx(12_000)


def test_both_ends_of_a_strike_and_of_the_grass_count():
    section = Section(steps=((1, 0.7, 0.8, 4, 0), (1, 0.95, 0.4, 4, 0)), bottom=0.1, top=5)
    result = fractions(section)
    assert result.level.row(0) == pytest.approx([0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95])
    high, low = -0.035 / math.log(0.55), -0.035 / math.log(0.15)
    assert result.fraction.row(0) == pytest.approx([0, 0] + [high] * 5 + [low] * 3)


def test_agrees_with_a_plain_loop():
    sections = [
        replace(section, clay=number % 3, sod=section.sod if number % 7 else "fragmentary")
        for number, section in enumerate(random_sections(1, 250, ("", "lake", "coast")))
    ]
    result, by_level = impact(*sections), fractions(*sections)
    assert 40 < np.sum(result.damage > 1) < 210
    for case, section in enumerate(sections):
        expected = cases.plain_fractions(section)
        assert by_level.level.row(case) == pytest.approx(list(expected))
        assert by_level.fraction.row(case) == pytest.approx(list(expected.values()), rel=1e-7)
        assert result.damage[case] == pytest.approx(max(expected.values()), rel=1e-7)

        point, total, clock, failure, struck = result.governing_level[case], 0, 0, math.nan, 0
        for step in cases.plain_steps(section):
            added = cases.plain_fraction(section, step, point)
            if total < 1 <= total + added:
                failure = clock + step[0] * (1 - total) / added
            total, clock, struck = total + added, clock + step[0], struck + step[0] * (added > 0)
        assert total == pytest.approx(result.damage[case])
        assert struck == pytest.approx(result.load_duration[case])
        if total != pytest.approx(1):
            assert result.time_of_failure[case] == pytest.approx(failure, nan_ok=True, abs=1e-6)


@pytest.mark.slow
def test_a_river_stands_at_the_worst_level_for_each_point():
    for section in random_sections(2, 40, ("river",)):
        section = replace(section, clay=5)  # the clay evens out the jump to the shortest standing time
        levels = [*np.arange(section.h, section.bottom, -0.001), *cases.plain_points(section, section.h)]
        levels += [row[0] for row in section.table if row[0] <= section.h]
        steps = [(12, level, *cases.waves_at(section, level)) for level in levels]
        expected = [
            max(cases.plain_fraction(section, step, point) for step in steps)
            for point in cases.plain_points(section, section.h)
        ]
        assert fractions(section).fraction.row(0) == pytest.approx(expected, rel=0.01)


def test_a_river_finds_the_level_at_which_turning_waves_strike_square():
    section = replace(RIVER, table=((3, 1.2, 4, -80), (3.01, 1.2, 4, 62)), bottom=2.9)
    assert impact(section).damage[0] == pytest.approx(12 * -0.035 / math.log(0.95), rel=0.001)


def test_a_river_above_the_grass_still_strikes_it():
    # With Hm0 = level − 2 m, water at 3 m is the highest that still strikes the top at 2.5 m.
    section = replace(RIVER, table=((2, 0, 4, 0), (4, 2, 4, 0)), top=2.5)
    result = impact(section)
    assert result.damage[0] == pytest.approx(12 * -0.035 / math.log(0.75))
    assert result.governing_level[0] == pytest.approx(2.5)


def test_needs_no_wave_period():
    assert impact(Section(steps=((12, 3, 0.95, math.nan, 0),))).damage[0] == pytest.approx(1.17755, rel=1e-5)


def test_a_fragmentary_sod_counts_for_nothing():
    section = replace(RIVER, hm0=0.3, sod="fragmentary")
    assert impact(replace(section, clay=8)).damage[0] == pytest.approx(1.5)
    assert impact(section).damage[0] > 1000
    assert required_clay_time(*impact_inputs([section])).hours[0] == pytest.approx(12)


def test_the_required_clay_time_is_where_the_damage_is_one():
    sections = list(random_sections(3, 120, ("", "lake", "coast")))
    sections += [replace(section, sod="fragmentary") for section in sections[:20]]
    hours = required_clay_time(*impact_inputs(sections)).hours
    assert 30 < np.sum(hours > 0) < 120
    for section, needed in zip(sections, hours, strict=True):
        damage = max(cases.plain_fractions(replace(section, clay=needed)).values())
        assert damage == pytest.approx(1, abs=1e-9) if needed else damage < 1


@pytest.mark.slow
@given(SEEDS, st.floats(1, 3))
def test_a_longer_storm_never_does_less_damage(seed, stretch):
    given_storm, river = (next(random_sections(seed, 1, (system,))) for system in ("", "river"))
    slower = replace(given_storm, steps=tuple((hours * stretch, *rest) for hours, *rest in given_storm.steps))
    extended = replace(given_storm, steps=given_storm.steps + given_storm.steps[:2])
    short = impact(given_storm, given_storm, river).damage
    assert np.all(
        impact(slower, extended, replace(river, duration=12 * stretch)).damage >= short * (1 - 1e-12)
    )


@given(SEEDS, st.floats(1, 3))
def test_a_longer_lake_storm_never_does_less_damage(seed, stretch):
    lake = replace(next(random_sections(seed, 1, ("lake",))), table=(), top=9, duration=36)
    short, long = impact(lake, replace(lake, duration=36 * stretch)).damage
    assert long >= short * (1 - 1e-12)


@pytest.mark.slow
@given(SEEDS)
def test_a_closed_sod_never_has_more_damage_than_an_open_one(seed):
    sections = list(random_sections(seed, 4))
    closed, opened = (impact(*(replace(s, sod=sod) for s in sections)).damage for sod in ("closed", "open"))
    assert np.all(closed <= opened * (1 + 1e-12))


def test_a_section_does_not_depend_on_the_others(monkeypatch):
    sections = [*random_sections(4, 60), Section(steps=((0.01, 3, 2.0, 4, 0),) * 10_000), Section()]
    monkeypatch.setattr(ragged, "BLOCK_SIZE", 700)
    together, clay = impact(*sections), required_clay_time(*impact_inputs(sections)).hours
    for case, section in enumerate(sections):
        np.testing.assert_array_equal(np.ravel(impact(section)[:4]), np.array(together[:4])[:, case])
        np.testing.assert_array_equal(required_clay_time(*impact_inputs([section])).hours[0], clay[case])


def test_no_sections_give_no_results():
    assert len(impact().damage) == len(fractions().level) == 0


@pytest.mark.parametrize(
    "section",
    [
        Section(steps=((12, 1.9, 1, 4, 0),)),
        Section(steps=((12, 9, 1, 4, 0),)),
        Section(steps=((12, 3, 0, 4, 0),)),
        Section(steps=((0, 3, 1, 4, 0), (12, 1, 1, 4, 0))),
        replace(RIVER, h=1.9),
        Section(system="lake", h=1.9),
    ],
)
def test_warns_when_the_storm_misses_the_grass(section):
    result = impact(section, RIVER)
    assert not said(result.refusals)
    assert said(result.warnings)[0].startswith("No wave of the storm strikes")
    assert not said(result.warnings, 1)


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"top": 1.5}, "The top of the grass lies 0.5 m below"),
        ({"clay": -1}, "The standing time of the clay"),
        ({"clay": math.inf}, "The standing time of the clay"),
        ({"steps": ((1, 3, math.nan, 4, 0),)}, "Step 1 of the storm"),
    ],
)
def test_refuses(change, reason):
    result = impact(replace(RIVER, **change), RIVER)
    assert [sentence[: len(reason)] for sentence in said(result.refusals)] == [reason]
    assert np.isnan(result.damage).tolist() == [True, False]


@pytest.mark.parametrize(
    "change", [{"spacing": 0}, {"spacing": 1e-9}, {"depth_ratio": -1}, {"angle_fade": 0}]
)
def test_refuses_impossible_zone_coefficients(change):
    storm, zone, sod = impact_inputs([RIVER])
    result = impact_damage(storm, zone._replace(**change), sod, np.zeros(1))
    assert said(result.refusals)[0].startswith("The impact zone cannot")


@pytest.mark.parametrize("change", [{"a": np.zeros(1)}, {"b": np.ones(1)}, {"shortest_time": 0}])
def test_refuses_an_impossible_standing_time_line(change):
    storm, zone, sod = impact_inputs([RIVER])
    assert said(required_clay_time(storm, zone, sod._replace(**change)).refusals)[0].startswith("The sod's")

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.physics.grass.erosion import erosion_cases as cases
from tests.physics.grass.erosion.erosion_cases import FRONT, Section, random_sections, runup_inputs, said
from tests.physics.grass.overtopping.taw_figures import TAW
from wti.physics.grass import overtopping as taw
from wti.physics.grass.erosion.flat_storms import runup_damage
from wti.physics.grass.erosion.overload import mean_overload
from wti.physics.numerics import ragged

SEEDS = st.integers(0, 10**6)
RIVER = Section(system="river", duration=12, hm0=1.5, tm10=5, bottom=4.5)
BERM = ((-30, -5), (0, 3.9), (8, 4.1), (26, 10))


def runup(*sections):
    return runup_damage(*runup_inputs(sections))


def above_the_water(seed, count, systems=("", "river", "lake", "coast")):
    """Sections with grass around the highest water, a third of them on a profile with a berm."""
    return [
        replace(
            s, bottom=s.h + (number % 5 - 1) * 0.3, top=9, profile=() if number % 3 else BERM, alpha_m=1.5
        )
        for number, s in enumerate(random_sections(seed, count, systems), seed)
    ]


def summed_overload(z2, height, alpha_m, strength, waves=1_000_000):
    """The mean over equally likely waves, one by one."""
    heights = z2 * np.sqrt(np.log((np.arange(waves) + 0.5) / waves) / math.log(0.02))
    velocity = 1.1 * np.sqrt(9.81 * heights) * np.clip((heights - height) / (0.25 * heights), 0, 1)
    return np.maximum(alpha_m * velocity**2 - strength, 0).mean()


def summed_damages(section, steps, waves):
    """The damage of each step."""
    profile = taw.prepare(runup_inputs([section])[2], TAW)
    runups = taw.runup(profile, np.zeros(len(steps), dtype=int), taw.Load(*np.array(steps).T[1:]), 1.0, TAW)
    strength = section.alpha_s * cases.CRITICAL_VELOCITY[section.sod] ** 2
    damages = []
    for (hours, level, _, tm10, _), z2 in zip(steps, runups, strict=True):
        loaded = level <= section.bottom + 1e-9 and z2 > 0
        mean = summed_overload(z2, section.bottom - level, section.alpha_m, strength, waves) if loaded else 0
        damages.append(hours * 3600 / (0.92 * tm10) * mean / 7000)
    return damages


@pytest.mark.parametrize(
    ("section", "damage", "seconds"),
    [
        (cases.dikernel_runup(cases.RUNUP_HIGH_WAVES), 1.173192, 40475),
        (cases.dikernel_runup(cases.RUNUP_LOW_WAVES, alpha_m=1.8, alpha_s=0.9), 1.518615, 35647),
        (cases.dikernel_runup(cases.RUNUP_LOW_WAVES, sod="open"), 1.512450, 35971),
    ],
)
def test_agrees_with_dikernel(section, damage, seconds):
    result = runup(section)
    assert result.damage[0] == pytest.approx(damage, rel=0.01)
    assert result.overload[0] == pytest.approx(7000 * damage, rel=0.01)
    assert result.time_of_failure[0] * 3600 == pytest.approx(seconds, rel=0.01)


@pytest.mark.slow
@pytest.mark.parametrize("z2", [3, 4, 8])
@pytest.mark.parametrize("relative_height", [0, 0.2, 0.6, 0.9, 1.3])
@pytest.mark.parametrize(("alpha_m", "strength"), [(1, 6.6**2), (1, 4.3**2), (2, 0.0)])
def test_the_expectation_agrees_with_a_plain_sum_over_waves(z2, relative_height, alpha_m, strength):
    inputs = (z2, z2 * relative_height, alpha_m, strength)
    expected = summed_overload(*inputs)
    assert expected > 0
    assert mean_overload(*np.array(inputs, dtype=float)[:, None], FRONT)[0] == pytest.approx(
        expected, rel=0.005
    )


@pytest.mark.slow
def test_storms_agree_with_a_plain_sum_over_steps_and_waves():
    sections = above_the_water(6, 45, ("", "lake", "coast"))
    expected = [sum(summed_damages(s, cases.plain_steps(s), 20_000)) for s in sections]
    assert sum(damage > 0.5 for damage in expected) >= 10
    assert runup(*sections).damage == pytest.approx(expected, rel=0.005, abs=0.005)


def test_a_river_stands_at_the_worst_level_below_the_point():
    sections = above_the_water(7, 24, ("river",))
    result = runup(*sections)
    assert np.sum(result.governing_level < [min(s.h, s.bottom) - 0.05 for s in sections]) >= 3
    for section, damage in zip(sections, result.damage, strict=True):
        levels = min(section.h, section.bottom) - np.arange(0, 4, 0.025)
        levels = [*levels, *(row[0] for row in section.table if row[0] < levels[0])]
        steps = [(12, level, *cases.waves_at(section, level)) for level in levels]
        assert damage == pytest.approx(max(summed_damages(section, steps, 10_000)), rel=0.01, abs=0.01)


def erratic_rivers(count):
    """Rows from millimetres to decimetres apart, between which the waves change wildly."""
    rng = np.random.default_rng(9)
    for number in range(count):
        levels = 4 - rng.uniform(0, rng.choice([0.1, 0.3, 1]), rng.integers(2, 9))
        waves = rng.uniform((0.3, 3, -88), (2, 7, 88), (len(levels), 3))
        table = tuple(map(tuple, np.column_stack([levels, waves])))
        yield replace(RIVER, table=table, bottom=4.2, sod="open", profile=BERM if number % 2 else ())


def test_no_level_of_an_erratic_wave_table_is_worse_than_the_one_found():
    sections = list(erratic_rivers(400))
    inputs = runup_inputs(sections)
    profiles = taw.prepare(inputs[2], TAW)
    for case, (section, damage) in enumerate(zip(sections, runup_damage(*inputs).damage, strict=True)):
        rows, *columns = zip(*sorted(section.table), strict=True)
        levels = np.append(rows, np.arange(4, 2.5, -0.001))
        load = taw.Load(levels, *(np.interp(levels, rows, column) for column in columns))
        z2, one = taw.runup(profiles, np.full(len(levels), case), load, 1.0, TAW), np.ones(len(levels))
        scanned = mean_overload(z2, 4.2 - levels, one, 4.3**2 * one, FRONT) * 12 * 3600 / (0.92 * load.tm10)
        assert damage >= 0.995 * scanned.max() / 7000, section


def test_a_river_finds_the_run_up_below_a_wide_berm_and_not_only_the_calm_on_it():
    section = replace(
        RIVER, bottom=4.0, sod="open", alpha_m=2, profile=((-30, -5), (0, 3.9), (90, 4.1), (108, 10))
    )
    on_the_berm = replace(section, steps=((12, 4.0, 1.5, 5, 0),))
    result = runup(section, on_the_berm)
    assert result.governing_level[0] < 3.9
    assert result.damage[0] > result.damage[1] == 0


def test_water_at_the_point_counts_and_water_above_it_does_not():
    at, above = (replace(RIVER, steps=((12, level, 1.5, 5, 0),)) for level in (4.5, 4.51))
    damage = runup(at, above).damage
    assert damage[0] > 0.1
    assert damage[1] == 0


@pytest.mark.slow
@given(SEEDS, st.floats(1, 3))
def test_a_longer_storm_never_does_less_damage(seed, stretch):
    (given_storm,), (river,) = (above_the_water(seed, 1, (system,)) for system in ("", "river"))
    coast = Section(system="coast", bottom=4.2, hm0=1.5, duration=5 + seed % 40)
    longer = runup(
        replace(given_storm, steps=given_storm.steps + given_storm.steps[:2]),
        replace(river, duration=12 * stretch),
        replace(coast, duration=coast.duration * stretch),
    )
    assert np.all(longer.damage >= runup(given_storm, river, coast).damage * (1 - 1e-12))


@pytest.mark.slow
@given(SEEDS)
def test_a_closed_sod_never_has_more_damage_than_an_open_one(seed):
    sections = above_the_water(seed, 3)
    closed, opened = (runup(*(replace(s, sod=sod) for s in sections)).damage for sod in ("closed", "open"))
    assert np.all(closed <= opened * (1 + 1e-12))


def test_a_section_does_not_depend_on_the_others(monkeypatch):
    sections = [*above_the_water(8, 40), replace(RIVER, steps=((0.01, 4, 2.0, 4, 0),) * 10_000), Section()]
    monkeypatch.setattr(ragged, "BLOCK_SIZE", 700)
    together = np.array(runup(*sections)[:5])
    for case, section in enumerate(sections):
        np.testing.assert_allclose(np.ravel(runup(section)[:5]), together[:, case], rtol=1e-12)


@pytest.mark.parametrize(
    "change",
    [
        {"steps": ((12, 5, 1.5, 5, 0),)},
        {"steps": ((12, -40, 1.5, 5, 0),)},
        {"steps": ((12, 0, 1.0, 5, 0),)},
        {"steps": ((12, 4, 0, 0, 0),)},
        {"angle": 120},
        {"profile": ((0, 4.2), (15, 10))},
    ],
)
def test_warns_when_the_run_up_misses_the_grass(change):
    result = runup(replace(RIVER, **change), RIVER)
    assert not said(result.refusals)
    assert said(result.warnings)[0].startswith("In no step of the storm")
    assert not said(result.warnings, 1)


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"top": 4}, "The top of the grass lies 0.5 m below"),
        ({"bottom": 10.5, "top": 11}, "The lowest assessed grass lies 0.5 m above the crest"),
        ({"alpha_m": 0}, "αM must be above zero"),
        ({"alpha_s": math.inf}, "αM must be above zero"),
        ({"tm10": 0}, "The section has no usable wave period"),
        ({"steps": ((1, 9, 1, math.nan, 0),)}, "Step 1 of the storm has no usable wave period"),
        ({"steps": ((1, math.nan, 1, 4, 0),)}, "Step 1 of the storm has a blank"),
        ({"slope": 12}, ""),
        ({"profile": ((0, 0), (1, 5), (16, 10))}, ""),
    ],
)
def test_refuses(change, reason):
    result = runup(replace(RIVER, **change), RIVER)
    assert [sentence[: len(reason)] for sentence in said(result.refusals)] == [reason]
    assert np.isnan(result.damage).tolist() == [True, False]


def test_a_run_up_that_does_not_converge_is_no_step_without_damage(monkeypatch):
    monkeypatch.setattr(
        taw, "runup", lambda _, index, *rest: np.where(np.arange(len(index)) == 3, np.nan, 3.0)
    )
    lake = replace(RIVER, system="lake", duration=36, profile=BERM)
    assert said(runup(lake).refusals) == [taw.NOT_CONVERGED.en]


def test_refuses_an_impossible_coefficient():
    inputs = list(runup_inputs([RIVER]))
    inputs[4] = FRONT._replace(tip_share=1.0)
    assert said(runup_damage(*inputs).refusals)[0].startswith("A coefficient")


def test_a_shallow_toe_limits_the_waves_of_the_lower_steps_only():
    lake = Section(system="lake", hm0=1.5, tm10=5, bottom=4, sod="open")
    inputs = list(runup_inputs([lake, replace(lake, steps=tuple(cases.plain_steps(lake)))]))
    deep = runup_damage(*inputs).damage
    inputs[2] = inputs[2]._replace(toe_level=np.full(2, 2.0))
    made, step_by_step = runup_damage(*inputs).damage
    assert made == pytest.approx(step_by_step, rel=1e-9)
    assert 0 < made < 0.99 * deep[0]

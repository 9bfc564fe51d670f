from dataclasses import replace

import numpy as np
import pytest

from tests.physics.grass.overtopping.brute_force_probability import Dike, sampled_probability
from tests.physics.grass.overtopping.taw_figures import UNCERTAIN, floats, reasons, surveyed
from wti.base.arrays import Series
from wti.physics.grass.overtopping import failure_probability as gekb
from wti.physics.grass.overtopping import iteration

# All dikes here are made up.
YEARS = (10, 100, 1000, 10_000)
RIVER = Dike(3, 10.6, YEARS, (8.0, 9.0, 9.7, 10.2), (0.4, 0.5, 0.6, 0.7), (2.4, 2.7, 2.9, 3.1), (225, 250))
COAST = Dike(4, 8.5, YEARS, (3.8, 4.5, 5.2, 5.8), (1.6, 2.0, 2.4, 2.7), (4.8, 5.4, 5.9, 6.3), (70, 80))
LAKE = Dike(3.5, 3.2, YEARS, (0.5, 0.8, 1.1, 1.3), (0.9, 1.2, 1.5, 1.7), (3.4, 3.9, 4.3, 4.6), (40, 50))
DIKES = {
    "river": RIVER,
    "river with ripples": replace(RIVER, heights=(0.1,) * 4, wave_periods=(1.2,) * 4, critical=(2.9, 1.0)),
    "coast": COAST,
    "coast, oblique, a transition": replace(COAST, angle=50, critical=(4.5, 0.9)),
    "coast, a fixed critical discharge": replace(COAST, crest=9.5, critical=(10, 0)),
    "lake": LAKE,
    "lake, buildings": replace(LAKE, crest=3.8, critical=(10, 15)),
    "waves that peak in mid-table": replace(
        RIVER, heights=(0.3, 1.3, 0.4, 0.3), wave_periods=(2.4, 4, 2.6, 2.4), critical=(7.6, 3.7)
    ),
    "breaker parameter between 5 and 7": replace(LAKE, slope=2, wave_periods=(9, 10.5, 11.7, 12.5)),
    "breaker parameter over 7": replace(LAKE, slope=1.5, wave_periods=(12, 13, 14, 15), crest=3.6),
    "berm": replace(COAST, berm_level=5.0, berm_width=6),
    "wide berm": replace(COAST, berm_level=2.0, berm_width=25, critical=(4.6, 1.2)),
    "wide berm that drowns": replace(COAST, berm_level=4.6, berm_width=30, crest=7.6),
    "wide berm and swell": replace(
        LAKE, slope=2, berm_level=-1, berm_width=80, wave_periods=(8, 9, 10, 11), critical=(10, 15)
    ),
}


def profile_of(dike):
    toe, n = -30, dike.slope
    if not dike.berm_width:
        return [0, (dike.crest - toe) * n], [toe, dike.crest]
    x = np.cumsum([0, (dike.berm_level - toe) * n, dike.berm_width, (dike.crest - dike.berm_level) * n])
    return x, [toe, dike.berm_level, dike.berm_level, dike.crest]


def compute(*dikes, own=None, alternative=None):
    columns = zip(
        *((d.periods, d.levels, d.heights, d.wave_periods, [d.angle] * len(d.periods)) for d in dikes),
        strict=True,
    )
    size = len(dikes)
    return gekb.from_loads(
        surveyed(*zip(*map(profile_of, dikes), strict=True)),
        gekb.LoadTable(*map(Series.of, columns)),
        gekb.OwnWaves(*np.outer(own or (0, 0, 0), np.ones(size)), *np.full((3, size), bool(own))),
        gekb.CriticalDischarge(*floats(*zip(*(d.critical for d in dikes), strict=True))),
        UNCERTAIN,
        alternative and gekb.Alternative(gekb.CriticalDischarge(*np.outer(alternative, np.ones(size)))),
    )


@pytest.mark.slow
@pytest.mark.parametrize("dike", DIKES.values(), ids=DIKES)
def test_agrees_with_a_brute_force_sample(dike):
    sampled = sampled_probability(dike)
    assert 1e-7 < sampled < 0.05
    assert compute(dike).value[0] == pytest.approx(sampled, rel=0.03)


@pytest.mark.parametrize(
    ("crest", "probability", "beyond"),
    [
        (9.0, 1e-2, 1e-2),
        (9.35, 10**-2.5, 10**-1.5),
        (10.7, 1e-5, 1),
        (7.5, 10**-0.5, 1 - 0.0999 / 10**-0.5),
        (6, 1, 0.9001),
    ],
)
def test_without_waves_it_is_the_probability_that_the_water_reaches_the_crest(crest, probability, beyond):
    result = compute(replace(RIVER, crest=crest, heights=(0,) * 4))
    assert np.ravel(result[:3]) == pytest.approx([probability, probability, beyond])


def test_water_that_never_rises_leaves_only_the_floor():
    assert compute(replace(RIVER, levels=(8,) * 4, heights=(0,) * 4)).value == pytest.approx(
        1e-20, rel=1e-6, abs=0
    )


def test_the_share_from_beyond_the_table():
    longer = replace(
        COAST,
        periods=(1, *YEARS, 1e12),
        levels=(3.1, *COAST.levels, 10.6),
        heights=(1.2, *COAST.heights, 5.1),
        wave_periods=(4.2, *COAST.wave_periods, 9.5),
    )
    result = compute(COAST, longer, replace(COAST, crest=12))
    assert result.value[1] == pytest.approx(result.value[0], rel=0.005)
    assert result.beyond_table[1] < 1e-6
    assert result.beyond_table[2] > 0.8


def test_a_higher_crest_and_a_stronger_sod_lower_the_probability():
    by_crest = compute(*(replace(COAST, crest=crest) for crest in np.arange(5, 12, 0.01))).value
    by_sod = compute(*(replace(COAST, critical=(mean, mean)) for mean in (1, 10, 40, 100, 225))).value
    assert np.all(np.diff(by_crest) < 0)
    assert np.all(np.diff(by_sod) < 0)


@pytest.mark.parametrize(("other", "governing"), [((10, 15), (10, 15)), ((225, 250), (70, 80))])
def test_the_worse_of_two_critical_discharges_governs(other, governing):
    result = compute(COAST, alternative=other)
    assert (result.critical_mean, result.critical_sd) == governing
    assert result.value == compute(replace(COAST, critical=governing)).value


def test_a_sections_own_waves_can_stand_in_for_the_tables():
    blank = replace(RIVER, heights=(np.nan,) * 4, wave_periods=(np.nan,) * 4)
    constant = replace(RIVER, heights=(0.6,) * 4, wave_periods=(3,) * 4, angle=20)
    assert compute(blank, own=(0.6, 3, 20)).value == compute(constant).value


def test_neither_row_order_nor_the_rest_of_the_batch_matters():
    columns = ("periods", "levels", "heights", "wave_periods")
    backwards = [replace(d, **{name: getattr(d, name)[::-1] for name in columns}) for d in DIKES.values()]
    alone = [np.ravel(compute(dike)[:5]) for dike in DIKES.values()]
    np.testing.assert_array_equal(np.transpose(alone), compute(*backwards)[:5])


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"periods": (), "levels": (), "heights": (), "wave_periods": ()}, "at least two rows"),
        ({"periods": (10,), "levels": (4,), "heights": (1,), "wave_periods": (4,)}, "at least two rows"),
        ({"periods": (10, 100, 100, 1000)}, "100 years twice"),
        ({"levels": (3.8, 4.5, 4.4, 5.8)}, "water level falls"),
        ({"heights": (1, np.nan, 2, 2)}, "Row 2 of the table of loads has a blank or impossible wave height"),
        (
            {"wave_periods": (4, 5, 6, np.nan)},
            "Row 4 of the table of loads has a blank or impossible wave period",
        ),
        ({"wave_periods": (4, 5, 0, 6)}, "Row 3 of the table of loads has waves without a period"),
        ({"angle": np.nan}, "wave angle"),
        ({"critical": (0, 1)}, "critical discharge"),
        ({"critical": (10, -1)}, "critical discharge"),
        ({"slope": 10}, "Segment 1 of the profile is too gentle"),
    ],
)
def test_unusable_input_is_refused_and_spares_the_others(change, reason):
    result = compute(replace(COAST, **change), COAST)
    assert reason in reasons(result.refusals)[0]
    assert np.isnan(result.value[0])
    assert result.value[1] == compute(COAST).value
    assert np.isnan(compute(replace(COAST, **change)).value)


def test_a_runup_that_does_not_converge_is_refused(monkeypatch):
    monkeypatch.setattr(iteration, "_MOST_PASSES", 0)
    result = compute(DIKES["wide berm that drowns"], COAST)
    assert "does not converge" in reasons(result.refusals)[0]
    assert np.isnan(result.value).tolist() == [True, False]

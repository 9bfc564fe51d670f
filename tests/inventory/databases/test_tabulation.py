"""The tables of a made-up tidal river, with a low discharge that is usual and a high one that is rare."""

import numpy as np
import pytest

from wti.inventory.databases.tabulation import Sector, SlowVariable, Statistics, tabulate
from wti.physics.grass.loads.joint.frequency import Exceedance

SPEEDS, SEA = np.array([0.0, 3.0]), np.linspace(0, 8, 801)
DISCHARGE = SlowVariable(
    values=np.array([0.0, 1.0]),
    peak_exceedance=np.array([1.0, 0.01]),  # so one peak in ten is nearer to the high one
    courses=np.array([[0.0, 0.0], [1.0, 1.0]]),
    time=np.array([0.0, 1.0]),
    computed=np.array([0.0, 1.0]),
)


def tables(level_of, sea_chances):
    """The waves are 1 m high at the low discharge, and 2 m at the high one."""

    def load(result, grids):
        _, discharge, sea = np.meshgrid(*grids, indexing="ij")
        return level_of(discharge, sea) if result == "water_level" else 1 + discharge

    probability = np.broadcast_to(sea_chances / sea_chances.sum() / 2, (2, 2, len(SEA)))
    sector = Sector(270.0, 1, SPEEDS, [SEA[[0, -1]]], [SEA], probability, load)
    return tabulate(Statistics(SPEEDS, [DISCHARGE], None, 1, [sector]), {1: (0, 0, 1, 0, 1, 0, 0)})


def test_the_waves_at_a_level_are_the_mean_of_the_ways_in_which_it_comes_about():
    states = tables(lambda discharge, sea: sea + discharge, np.exp(-SEA))
    hm0, _, _ = states.waves.at(np.zeros(3, dtype=int), np.array([0.5, 4, 8.5]))
    # At 4 m the high discharge needs a sea that is 1 m lower, and so e times as likely.
    assert hm0 == pytest.approx([1, (0.9 + 2 * 0.1 * np.e) / (0.9 + 0.1 * np.e), 2], rel=0.01)


@pytest.mark.parametrize("closed_at", [2.8, 2.84, 2.88])
def test_a_barrier_holds_the_water_at_its_own_level_wherever_that_falls_in_the_table(closed_at):
    states = tables(
        lambda _, sea: np.maximum(sea - 3, np.minimum(sea, closed_at)), np.exp(-((SEA - 4) ** 2) * 4)
    )
    levels = np.linspace(0, 5, 5001)
    every_wind = np.ones(len(states.winds.speed), dtype=bool)
    chance, _ = Exceedance(states, every_wind).chance(np.tile(levels, (len(every_wind), 1)))
    assert np.trapezoid(chance[0], levels) == pytest.approx(closed_at, abs=0.002)

"""Load states: for each wind, how the water level is distributed and which waves go with each level.

A *wind* is a direction, a class of speeds and a state of the storm barrier. A *slow state* is a river
discharge, a lake level or a pair of them; the coast has only one. Time passes in steps of twelve hours.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from wti.base.arrays import Floats, Ints
from wti.physics.grass.loads.interpolation import between, grid_position
from wti.physics.numerics.ragged import totals

WAVE_MARGIN = 20  # columns at each end of a wave table, for levels that its wind does not bring


class Winds(NamedTuple):
    """Each lies `share` of the way from the wave table in `table` to the next."""

    direction: Floats
    speed: Floats
    table: Ints
    share: Floats


class WaveTables(NamedTuple):
    """The waves at some of the wind speeds: a row for each wind, a column for each level `low` + i·`step`."""

    low: Floats
    step: Floats
    hm0: Floats
    tm10: Floats
    direction: Floats  # that the waves come from, in degrees from north, without jumps along a row

    def nearest_level(self, level: Floats) -> Floats:
        """For each table, the nearest of the levels that its wind does bring."""
        last = self.hm0.shape[1] - 1 - WAVE_MARGIN
        return np.clip(level, self.low + WAVE_MARGIN * self.step, self.low + last * self.step)

    def at(self, tables: Ints, level: Floats) -> tuple[Floats, Floats, Floats]:
        """Hm0, Tm−1,0 and direction, held constant beyond a table's ends."""
        entry, share = grid_position((level - self.low[tables]) / self.step[tables], self.hm0.shape[1])
        entry += tables * self.hm0.shape[1]
        return (
            between(self.hm0, entry, share),
            between(self.tm10, entry, share),
            between(self.direction, entry, share),
        )


class ModelErrors(NamedTuple):
    """Model uncertainty, normal, for each wave table: added to the level, multiplying height and period."""

    level_mean: Floats
    level_sd: Floats
    hm0_mean: Floats
    hm0_sd: Floats
    tm10_mean: Floats
    tm10_sd: Floats
    correlation: Floats  # between the errors in height and in period

    def if_counted(self, counted: bool) -> "ModelErrors":
        none, one = np.zeros_like(self.level_sd), np.ones_like(self.level_sd)
        return self if counted else ModelErrors(none, none, one, none, one, none, none)


class SlowLevels(NamedTuple):
    """The winds under which the slow state fixes the water level.

    The slow states form lines along which the level rises; there is one line unless two variables are slow.
    `level[wind, line, i]` holds at `position[i]` along the line, counted in slow states.
    """

    wind: Ints
    probability: Floats
    level: Floats
    position: Floats


class LevelTails(NamedTuple):
    """The winds under which the level depends on the sea too.

    `log_tail[wind, slow state, i]` is ln P(this wind, and a level above `low` + i·`step`) in one time step.
    """

    wind: Ints
    low: Floats
    step: Floats
    log_tail: NDArray[np.floating[Any]]  # in single precision, being large


class Winter(NamedTuple):
    """The course of the slow state: a winter has `periods` trapezia, each with a random peak.

    A trapezium with peak `peak[i]` spends `steps[i]` time steps in the slow state `state[i]`. The entries are
    in order of peak.
    """

    peak_probability: Floats
    peak: Ints
    state: Ints
    steps: Floats
    periods: Floats  # a single number

    def time_in_state(self) -> Floats:
        """The time steps that a trapezium spends in each slow state, on average."""
        return totals(self.peak_probability[self.peak] * self.steps, self.state, len(self.peak_probability))


class LoadStates(NamedTuple):
    """All that is known of the loads at one location."""

    winds: Winds
    waves: WaveTables
    errors: ModelErrors
    slow: SlowLevels
    tails: LevelTails
    winter: Winter

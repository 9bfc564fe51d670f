"""The exceedance frequency of a critical water level that differs from wind to wind."""

from collections.abc import Iterator

import numpy as np

from wti.base.arrays import Bools, Floats, Ints
from wti.physics.grass.loads.interpolation import between, grid_position
from wti.physics.grass.loads.joint.states import LoadStates

_APART = 1000.0  # m; lifts each line of levels clear of the one before, so that one search serves all
_CERTAIN = 1 - 1e-12
_BLOCK = 60_000  # entries worked on at once, so that they stay in the processor's cache


class Exceedance:
    """For the chosen winds of a location. Critical levels have a row for each of those, a column per draw."""

    def __init__(self, states: LoadStates, chosen: Bools) -> None:
        from scipy.sparse import csr_array

        self.winds: Ints = np.flatnonzero(chosen)
        row_of = np.cumsum(chosen) - 1
        winter, slow, tails = states.winter, states.slow, states.tails
        self._winter, self._tails = winter, tails
        self._size = len(winter.peak_probability)
        first_of_peak = np.searchsorted(winter.peak, np.arange(self._size + 1))
        self._steps = csr_array((winter.steps, winter.state, first_of_peak), shape=(self._size, self._size))
        self._time_in_state = winter.time_in_state()

        self._tailed = np.flatnonzero(chosen[tails.wind])
        self._tailed_rows = row_of[tails.wind[self._tailed]]
        own = np.flatnonzero(chosen[slow.wind])
        self._slow_rows, self._probability = row_of[slow.wind[own]], slow.probability[own, None]
        level = slow.level[own]
        self._lowest, self._highest = level[:, :, :1], level[:, :, -1:]
        self._lift = _APART * np.arange(self._lowest.size).reshape(self._lowest.shape)
        self._lifted = (level + self._lift).ravel()
        self._positions = np.tile(slow.position, self._lowest.size)
        by_line = self._time_in_state.reshape(level.shape[1], -1)
        self._time_above = np.pad(by_line[:, ::-1].cumsum(axis=1)[:, ::-1], [(0, 0), (0, 1)])

    def chance(self, critical: Floats) -> tuple[Floats, Floats]:
        """The chance per time step in each slow state, and each wind's failing steps in a trapezium."""
        chance = np.zeros((self._size, critical.shape[1]))
        by_wind = np.zeros_like(critical)
        if len(rows := self._slow_rows):
            count = max(1, _BLOCK // self._lift.size)
            for start in range(0, critical.shape[1], count):
                draws = slice(start, start + count)
                state, share = self._thresholds(critical[rows, draws])
                chance[:, draws] = self._slow_chance(state, share, np.arange(state.shape[2]), state.shape[2])
                by_wind[rows, draws] = self._probability * between(self._time_above, state, share).sum(axis=1)
        for rows, tail in self._tail_blocks(critical):
            chance += tail.sum(axis=0)
            by_wind[rows] = np.einsum("wsd,s->wd", tail, self._time_in_state)
        return chance, by_wind

    def chance_by_group(self, critical: Floats, group: Ints, groups: int) -> Floats:
        """That chance by slow state, draw and group of winds. A wind in group −1 is left out."""
        draws = critical.shape[1]
        column = np.arange(draws) * (groups + 1) + group + 1
        chance = np.zeros((self._size, draws * (groups + 1)))
        if len(rows := self._slow_rows):
            chance += self._slow_chance(*self._thresholds(critical[rows]), column[rows], chance.shape[1])
        first_of_state = chance.shape[1] * np.arange(self._size)[:, None]
        for rows, tail in self._tail_blocks(critical):
            entry = first_of_state + column[rows, None, :]
            chance += np.bincount(entry.ravel(), tail.ravel(), chance.size).reshape(chance.shape)
        return chance.reshape(self._size, draws, -1)[:, :, 1:]

    def yearly_steps(self, critical: Floats) -> Floats:
        """Each wind's yearly number of failing steps."""
        return self._winter.periods * self.chance(critical)[1]

    def steps(self, chance: Floats) -> Floats:
        """The yearly number of failing steps."""
        steps: Floats = np.einsum("sd,s->d", chance, self._time_in_state)
        return self._winter.periods * steps

    def frequency(self, chance: Floats) -> Floats:
        """The yearly number of trapezia with at least one failing step."""
        survival = self._steps @ np.log1p(-np.clip(chance, 0.0, _CERTAIN))
        failing: Floats = (-np.expm1(survival) * self._winter.peak_probability[:, None]).sum(axis=0)
        return self._winter.periods * failing

    def _thresholds(self, critical: Floats) -> tuple[Ints, Floats]:
        """By wind, line and draw: the slow state in which failure starts, and the share of it that holds."""
        level = np.minimum(np.maximum(critical[:, None, :], self._lowest), self._highest) + self._lift
        lines, points = self._time_above.shape
        # State i reaches from i − ½ to i + ½, and fails for the part of that above the critical level.
        state, share = grid_position(np.interp(level, self._lifted, self._positions) + 0.5, points)
        state += points * np.arange(lines)[:, None]
        return state, share

    def _slow_chance(self, state: Ints, share: Floats, column: Ints, columns: int) -> Floats:
        """Each wind fails from some slow state up, so the chances per step are a cumulative histogram."""
        probability = self._probability[:, None]
        entry, later = (state * columns + column[..., None, :]).ravel(), probability * share
        size = self._time_above.size * columns
        starting = np.bincount(entry, (probability - later).ravel(), size)
        starting[columns:] += np.bincount(entry, later.ravel(), size - columns)
        lines = len(self._time_above)
        return starting.reshape(lines, -1, columns).cumsum(axis=1)[:, :-1].reshape(self._size, columns)

    def _tail_blocks(self, critical: Floats) -> Iterator[tuple[Ints, Floats]]:
        """Some rows of the winds that feel the sea, with their chances by wind, slow state and draw."""
        tails, points = self._tails, self._tails.log_tail.shape[-1]
        count = max(1, _BLOCK // (self._size * critical.shape[1]))
        for start in range(0, len(self._tailed), count):
            own, rows = self._tailed[start : start + count], self._tailed_rows[start : start + count]
            position = (critical[rows, None, :] - tails.low[own, :, None]) / tails.step[own, :, None]
            entry, share = grid_position(position, points)
            entry += (points * (own[:, None] * self._size + np.arange(self._size)))[:, :, None]
            yield rows, np.exp(between(tails.log_tail, entry, share))

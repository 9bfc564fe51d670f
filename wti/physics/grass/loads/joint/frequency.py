"""The exceedance frequency of a critical water level that differs from wind to wind."""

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
        self._steps = csr_array((winter.steps, (winter.peak, winter.state)), shape=(self._size, self._size))
        self._time_in_state = np.bincount(
            winter.state, winter.peak_probability[winter.peak] * winter.steps, self._size
        )

        self._tailed = np.flatnonzero(chosen[tails.wind])
        self._tailed_rows = row_of[tails.wind[self._tailed]]
        own = np.flatnonzero(chosen[slow.wind])
        self._slow_rows, self._probability = row_of[slow.wind[own]], slow.probability[own]
        level = slow.level[own]
        self._lowest, self._highest = level[:, :, :1], level[:, :, -1:]
        self._lift = _APART * np.arange(self._lowest.size).reshape(self._lowest.shape)
        self._lifted = (level + self._lift).ravel()
        self._positions = np.tile(slow.position, self._lowest.size)

    def chance(self, critical: Floats) -> tuple[Floats, Floats]:
        """The chance per time step in each slow state, and each wind's failing steps in a trapezium."""
        chance = np.zeros((self._size, critical.shape[1]))
        by_wind = np.zeros_like(critical)
        if len(self._slow_rows):
            count = max(1, _BLOCK // self._lift.size)
            for start in range(0, critical.shape[1], count):
                draws = slice(start, start + count)
                by_wind[self._slow_rows, draws] = self._add_slow(
                    critical[self._slow_rows, draws], chance[:, draws]
                )
        if len(self._tailed_rows):
            by_wind[self._tailed_rows] = self._add_tailed(critical[self._tailed_rows], chance)
        return chance, by_wind

    def frequency(self, chance: Floats) -> Floats:
        """The yearly number of trapezia with at least one failing step."""
        survival = self._steps @ np.log1p(-np.clip(chance, 0.0, _CERTAIN))
        failing: Floats = (-np.expm1(survival) * self._winter.peak_probability[:, None]).sum(axis=0)
        return self._winter.periods * failing

    def _add_slow(self, critical: Floats, chance: Floats) -> Floats:
        """Each wind fails from some slow state up, so the chances per step are a cumulative histogram."""
        lines, draws = self._lowest.shape[1], critical.shape[1]
        length = self._size // lines
        level = np.minimum(np.maximum(critical[:, None, :], self._lowest), self._highest) + self._lift
        # State i reaches from i − ½ to i + ½, and fails for the part of that above the critical level.
        state, share = grid_position(np.interp(level, self._lifted, self._positions) + 0.5, length + 1)
        state += (length + 1) * np.arange(lines)[:, None]
        probability = self._probability[:, None, None]

        entry, later = (state * draws + np.arange(draws)).ravel(), probability * share
        size = lines * (length + 1) * draws
        starting = np.bincount(entry, (probability - later).ravel(), size)
        starting[draws:] += np.bincount(entry, later.ravel(), size - draws)
        chance += starting.reshape(lines, -1, draws).cumsum(axis=1)[:, :-1].reshape(chance.shape)

        time_above = np.zeros((lines, length + 1))
        time_above[:, :-1] = self._time_in_state.reshape(lines, -1)[:, ::-1].cumsum(axis=1)[:, ::-1]
        result: Floats = (probability * between(time_above, state, share)).sum(axis=1)
        return result

    def _add_tailed(self, critical: Floats, chance: Floats) -> Floats:
        tails, points = self._tails, self._tails.log_tail.shape[2]
        by_wind = np.empty_like(critical)
        count = max(1, _BLOCK // chance.size)
        for start in range(0, len(critical), count):
            rows = slice(start, start + count)
            own = self._tailed[rows]
            position = (critical[rows, None, :] - tails.low[own, :, None]) / tails.step[own, :, None]
            entry, share = grid_position(position, points)
            entry += (points * (own[:, None] * self._size + np.arange(self._size)))[:, :, None]
            tail = np.exp(between(tails.log_tail, entry, share))
            chance += tail.sum(axis=0)
            by_wind[rows] = np.einsum("wsd,s->wd", tail, self._time_in_state)
        return by_wind

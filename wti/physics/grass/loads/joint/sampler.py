"""The frequency of failure in each of many draws, over only the winds that matter."""

from typing import NamedTuple

import numpy as np

from wti.base.arrays import Bools, Floats
from wti.physics.grass.loads.joint.frequency import Exceedance
from wti.physics.grass.loads.joint.limit_state import Draw, Drawn, LimitState
from wti.physics.grass.loads.wave_table import obliqueness
from wti.physics.numerics import sampling
from wti.physics.numerics.ragged import take, totals

_FEWEST_FOR_PLANE, _ENOUGH_FOR_SLOPE = 16, 32  # draws
_DECISIVE_SHARE = 0.1  # of the failures; a table with less gets leeway
_MOST_LEEWAY = 15.0


class Governing(NamedTuple):
    """The design point: the wind that contributes most, and its load when the dike fails."""

    wind_direction: float
    wind_speed: float
    water_level: float
    hm0: float
    tm10: float
    wave_angle: float


class DrawnFrequencies(NamedTuple):
    """`shares` gives, for each wind in play, its share of the failures in each draw."""

    draws: Floats
    weights: Floats
    frequency: Floats
    shares: Floats

    @property
    def probability(self) -> Floats:
        return -np.expm1(-self.frequency)

    @property
    def terms(self) -> Floats:
        return self.weights * self.probability

    @property
    def centre(self) -> Floats:
        result: Floats = self.terms @ self.draws / self.terms.sum()
        return result

    @property
    def wind_shares(self) -> Floats:
        result: Floats = (self.shares * self.terms).sum(axis=1) / self.terms.sum()
        return result


class _Solved(NamedTuple):
    """The critical levels for some draws, and the slopes there."""

    draws: Floats
    levels: Floats
    slopes: Floats


class Sampler:
    """Works out the frequency for draws. Each run gives the next its first guesses."""

    def __init__(self, limit: LimitState) -> None:
        self._limit, self._winds = limit, limit.states.winds
        errors = limit.errors
        spreads = [errors.level_sd.max(), errors.hm0_sd.max(), errors.tm10_sd.max()]
        self.uncertain = np.flatnonzero([*spreads, *(spread.sd for spread in limit.resistance)])
        tables = len(errors.level_sd)
        self._plane = np.zeros((1 + len(self.uncertain), tables))  # the critical level, linear in the draw
        self._plane[0] = limit.crest_level
        self._slope = np.ones(tables)
        self._choose(np.ones(len(self._winds.table), dtype=bool))

    def _choose(self, chosen: Bools) -> None:
        self._exceedance = Exceedance(self._limit.states, chosen)
        own = self._winds.table[chosen]
        self._tables = np.union1d(own, own + 1)
        self._below, self._share = np.searchsorted(self._tables, own), self._winds.share[chosen, None]
        self._last: _Solved | None = None

    def move_to(self, limit: LimitState) -> None:
        """Go on with a limit state that differs little, keeping the winds and the guesses."""
        self._limit = limit

    def keep_winds(self, shares: Floats, leaving: float) -> None:
        """Drop the winds that together have at most the share `leaving` in each column."""
        importance = shares.max(axis=1)
        order = np.argsort(importance, kind="stable")
        chosen = np.zeros(len(self._winds.table), dtype=bool)
        chosen[self._exceedance.winds[order[np.cumsum(importance[order]) > leaving]]] = True
        # The failures of a draw come from a narrow band of speeds, so the bands between the draws count too.
        sector = np.cumsum(np.diff(self._winds.speed, prepend=np.inf) < 0)
        after_first = np.maximum.accumulate(np.where(chosen, sector, 0)) == sector
        before_last = np.minimum.accumulate(np.where(chosen, sector, sector[-1] + 1)[::-1])[::-1] == sector
        self._choose(after_first & before_last)

    def table_shares(self, run: DrawnFrequencies) -> Floats:
        """For each wave table, the share of the failures that depends on it."""
        own, size = self._winds.table[self._exceedance.winds], len(self._slope)
        return totals(run.wind_shares, own, size) + totals(run.wind_shares, own + 1, size)

    def leeway(self, table_shares: Floats) -> Floats:
        """A table that hardly counts needs no precise critical level."""
        return np.clip(np.sqrt(_DECISIVE_SHARE / (table_shares[self._tables] + 1e-12)), 1.0, _MOST_LEEWAY)

    def run(self, draws: Floats, weights: Floats, leeway: Floats | float = 1.0) -> DrawnFrequencies:
        drawn = self._limit.drawn(self._tables, self._complete(draws))
        levels = self._critical_levels(draws, drawn, leeway) - drawn.level_error.reshape(-1, len(draws))
        below = levels[self._below]
        chance, by_wind = self._exceedance.chance(below + self._share * (levels[self._below + 1] - below))
        frequency = self._exceedance.frequency(chance)
        return DrawnFrequencies(
            draws, weights, frequency, by_wind / np.maximum(by_wind.sum(axis=0), np.finfo(float).tiny)
        )

    def _critical_levels(self, draws: Floats, drawn: Drawn, leeway: Floats | float) -> Floats:
        """A row for each wave table in play, a column for each draw."""
        tables, count = self._tables, len(draws)
        if self._last and np.array_equal(self._last.draws, draws):
            _, guess, slopes = self._last
        else:
            plane = self._plane[0, tables, None] + np.einsum("vt,dv->td", self._plane[1:, tables], draws)
            guess, slopes = plane.ravel(), np.repeat(self._slope[tables], count)
        leeway = np.repeat(np.broadcast_to(leeway, len(tables)), count)
        self._last = _Solved(draws, *self._limit.critical_levels(drawn, guess, slopes, leeway))
        levels = self._last.levels.reshape(-1, count)
        self._slope[tables] = np.median(self._last.slopes.reshape(-1, count)[:, :_ENOUGH_FOR_SLOPE], axis=1)
        if count > _FEWEST_FOR_PLANE:
            self._plane[:, tables] = sampling.linear_fit(draws, levels.T)
        else:
            self._plane[0, tables] = levels.mean(axis=1)
        return levels

    def _complete(self, draws: Floats) -> Draw:
        numbers = np.zeros((len(Draw._fields), len(draws)))
        numbers[self.uncertain] = draws.T
        return Draw(*numbers)

    def governing(self, run: DrawnFrequencies) -> Governing:
        winds, shares = take(self._winds, self._exceedance.winds), run.wind_shares
        directions, sector = np.unique(winds.direction, return_inverse=True)
        direction = directions[np.argmax(np.bincount(sector, shares))]
        wind = np.argmax(np.where(winds.direction == direction, shares, 0.0))
        tables = winds.table[wind] + np.arange(2)
        drawn = self._limit.drawn(tables, self._complete(run.centre[None, :]))
        guess = np.append(1.0, run.centre) @ self._plane[:, tables]
        levels, _ = self._limit.critical_levels(drawn, guess, self._slope[tables], np.ones(2))
        mix = np.array([1 - winds.share[wind], winds.share[wind]])
        load = self._limit.load(drawn, levels)
        load = load._replace(wave_angle=obliqueness(load.wave_angle))
        level, hm0, tm10, angle = (float(mix @ values) for values in load)
        return Governing(float(direction), float(winds.speed[wind]), level, hm0, tm10, angle)

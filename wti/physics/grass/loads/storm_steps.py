"""Time steps of storms, as a ragged array, in blocks of bounded memory."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from wti.base.arrays import Bools, Floats, Ints, Series
from wti.physics.grass.loads.storms import SLACK, CoastStorm, GivenSteps, LakeStorm, Storm
from wti.physics.grass.loads.wave_table import WaveConditions, WaveTable
from wti.physics.numerics.ragged import blocks, first_entries, running_totals, spread, take, totals


class Steps(NamedTuple):
    """The steps of several storms end to end, each storm's in order of time. A period not given is 0."""

    owner: Ints
    start: Floats
    hours: Floats
    level: Floats
    hm0: Floats
    tm10: Floats
    angle: Floats


@dataclass(frozen=True)
class StormBlock:
    """Storms that are few enough to work on at once. `rows` are their positions in the whole call."""

    rows: Ints
    storm: Storm

    @property
    def size(self) -> int:
        return len(self.rows)

    @property
    def halves(self) -> int:
        """Lake and coast storms are symmetric: only the rise is made, and it counts twice."""
        return 2 if self.storm.peaked else 1

    @cached_property
    def table(self) -> WaveTable | None:
        waves = self.storm.by_level
        if waves is None:
            return None
        owner, _ = spread(waves.water_level.counts)
        conditions = WaveConditions(waves.hm0.flat(), _periods(waves.tm10, owner), waves.wave_angle.flat())
        return WaveTable.of(owner, waves.water_level.flat(), conditions)

    @cached_property
    def highest_level(self) -> Floats:
        if self.storm.made:
            return self.storm.made.water_level
        steps = self.steps()
        return np.maximum.reduceat(steps.level, first_entries(steps.owner))

    def waves_at(self, owner: Ints, level: Floats) -> WaveConditions:
        """The waves of a made storm at these water levels."""
        if self.table:
            return self.table.at(owner, level)
        waves = self.storm.waves
        assert waves
        tm10 = np.zeros(len(owner)) if waves.tm10 is None else waves.tm10[owner]
        return WaveConditions(waves.hm0[owner], tm10, waves.wave_angle[owner])

    def standing_at(self, owner: Ints, level: Floats) -> Steps:
        """River storms as single steps at these water levels."""
        assert self.storm.river
        hours = self.storm.river.duration[owner]
        return Steps(owner, np.zeros(len(owner)), hours, level, *self.waves_at(owner, level))

    def steps(self, lowest_level: Floats | None = None) -> Steps:
        """The steps of each storm, or of its rise where it has two halves. A river stands at its highest.

        The steps of a rise below a storm's `lowest_level` are left out, which saves their making.
        """
        if self.storm.peaked:
            return self._rising_steps(self.storm.peaked, lowest_level)
        if self.storm.river:
            return self.standing_at(np.arange(self.size), self.storm.river.water_level)
        return self._given_steps

    def total(self, steps: Steps, amounts: Floats) -> Floats:
        """For each section, the sum over its whole storm of the amounts of its `steps`."""
        return totals(amounts, steps.owner, self.size) * self.halves

    def time_of_failure(self, steps: Steps, damage: Floats) -> Floats:
        """Hours into each storm at which the `damage` of its `steps` adds up to 1; NaN if it never does."""
        total = totals(damage, steps.owner, self.size)
        failing = np.flatnonzero((damage > 0) & (total * self.halves >= 1)[steps.owner])
        owner, damage = steps.owner[failing], damage[failing]
        # Failure comes as long before the end of the fall as the rise takes to gather the excess over 1.
        in_fall = total < 1
        excess = running_totals(damage, owner, self.size) - np.where(in_fall, 2 * total - 1, 1)[owner]
        reached = np.flatnonzero(excess >= -SLACK)
        first = reached[first_entries(owner[reached])]
        spare = np.clip(excess[first], 0, damage[first]) / damage[first]
        time = np.full(self.size, np.nan)
        time[owner[first]] = steps.start[failing[first]] + steps.hours[failing[first]] * (1 - spare)
        return np.where(in_fall, self.storm.peaked.duration - time, time) if self.storm.peaked else time

    @cached_property
    def _given_steps(self) -> Steps:
        given = self.storm.steps
        assert given
        return _lasting_steps(given)

    def _rising_steps(self, storm: LakeStorm | CoastStorm, lowest_level: Floats | None) -> Steps:
        """Steps are centred on whole time steps from the peak, so that the peak level itself occurs."""
        counts = _rising_step_counts(storm.duration, storm.time_step)
        owner = np.repeat(np.arange(self.size), counts)
        centre = ((np.cumsum(counts) - 1)[owner] - np.arange(len(owner))) * storm.time_step
        rise = (storm.duration / 2)[owner]
        level = storm.water_level[owner] - storm.depth(owner, np.minimum(centre, rise))
        if lowest_level is not None:
            kept = np.flatnonzero(level >= lowest_level[owner])
            owner, centre, rise, level = owner[kept], centre[kept], rise[kept], level[kept]
        begins = np.minimum(centre + storm.time_step / 2, rise)
        ends = np.maximum(centre - storm.time_step / 2, 0)
        return Steps(owner, rise - begins, begins - ends, level, *self.waves_at(owner, level))


def storm_blocks(storm: Storm, usable: Bools, extra: Ints | int = 0) -> Iterator[StormBlock]:
    """The usable storms in blocks; `extra` counts the entries that the caller adds for each section."""
    rows = np.flatnonzero(usable)
    sizes = np.broadcast_to(1 + extra, len(usable))[rows]
    if table := storm.steps or storm.by_level:
        sizes += table.water_level.counts[rows]
    if storm.peaked:
        sizes += _rising_step_counts(storm.peaked.duration[rows], storm.peaked.time_step)
    for chosen in blocks(rows, sizes):
        yield StormBlock(chosen, storm.take(chosen))


def _lasting_steps(given: GivenSteps) -> Steps:
    owner, _ = spread(given.duration.counts)
    hours = given.duration.flat()
    steps = Steps(
        owner=owner,
        start=running_totals(hours, owner, len(given.duration)) - hours,
        hours=hours,
        level=given.water_level.flat(),
        hm0=given.hm0.flat(),
        tm10=_periods(given.tm10, owner),
        angle=given.wave_angle.flat(),
    )
    return take(steps, hours > 0)


def _periods(tm10: Series | None, owner: Ints) -> Floats:
    return np.zeros(len(owner)) if tm10 is None else tm10.flat()


def _rising_step_counts(duration: Floats, time_step: float) -> Ints:
    return np.ceil(duration / 2 / time_step + 0.5 - SLACK).astype(np.intp)

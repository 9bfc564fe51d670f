"""Erosion of grass above the water by wave run-up: the cumulative overload at its lowest point."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from wti.base.arrays import Bools, Floats, Ints
from wti.base.model import Remark, accepted, model, parameters
from wti.base.text import Text
from wti.physics.grass import overtopping as taw
from wti.physics.grass.erosion.impact_zone import TOP_BELOW_BOTTOM
from wti.physics.grass.erosion.overload import Front, mean_overload
from wti.physics.grass.erosion.river_search import level_counts, worst_levels
from wti.physics.grass.loads.storm_checks import (
    period_refusals,
    stated_excess,
    storm_refusals,
    storm_warnings,
)
from wti.physics.grass.loads.storm_steps import Steps, StormBlock, storm_blocks
from wti.physics.grass.loads.storms import SLACK, Storm
from wti.physics.numerics.ragged import largest_entries, series_peaks, take

_SECONDS = 3600  # in an hour
_NEGLIGIBLE = 1e-7  # a step is skipped if a smaller share of its waves than this can reach the point

ABOVE_CREST = Text(
    "The lowest assessed grass lies {number} m above the crest.",
    "Het laagste te toetsen gras ligt {number} m boven de kruin.",
)
BAD_STRENGTH = Text(
    "αM must be above zero, and the critical velocity and αS zero or more.",
    "αM moet groter dan nul zijn, en de kritische stroomsnelheid en αS nul of groter.",
)
BAD_COEFFICIENTS = Text(
    "A coefficient of the run-up erosion model lies outside its range.",
    "Een coëfficiënt van het erosiemodel voor golfoploop ligt buiten zijn bereik.",
)
NOT_REACHED = Text(
    "In no step of the storm does the 2 % run-up climb to the assessed grass. Check the storm's levels "
    "against those of the grass and the toe.",
    "In geen enkele stap van de storm loopt de 2%-golfoploop op tot het te toetsen gras. Controleer de "
    "waterstanden van de storm, de ondergrens van het gras en de teen.",
)


class Grass(NamedTuple):
    """The point that is assessed (m+NAP), its critical velocity Uc (m/s) and a transition's factors."""

    bottom_level: Floats
    critical_velocity: Floats
    alpha_m: Floats
    alpha_s: Floats
    top_level: Floats | None = None


@parameters(period_ratio="mean_period_ratio", runup_factor="erosion_runup_factor")
class OverloadMethod(NamedTuple):
    """The overload at failure (m²/s²), the mean period over Tm-1,0, and the model factor on the run-up."""

    critical_overload: float
    period_ratio: float
    runup_factor: float


class RunupDamage(NamedTuple):
    """The damage, the overload (m²/s²), when it fails, and the fiercest step's level, run-up and wind."""

    damage: Floats
    overload: Floats
    governing_level: Floats
    governing_runup: Floats
    time_of_failure: Floats
    wind_direction: Floats
    wind_speed: Floats
    refusals: tuple[Remark, ...]
    warnings: tuple[Remark, ...]


class Swash(NamedTuple):
    """Steps whose waves run up: each one's section, its Hm0 and 2 % run-up, and the point's height (m)."""

    row: Ints
    hm0: Floats
    runup: Floats
    height: Floats


class Exposure(NamedTuple):
    """All that decides what a step does to the grass at a point (m+NAP), for every section of the call."""

    profiles: taw.Prepared
    point: Floats
    overload: Callable[[Swash], Floats]  # the mean for one wave, in m²/s²
    reach: float  # the run-up, in 2 % run-ups, that only a negligible share of the waves exceeds
    method: OverloadMethod
    coefficients: taw.Coefficients
    grows_with_level: bool = True  # on a plain slope under the same waves

    @property
    def highest_ratio(self) -> float:
        """The run-up is always less than this many times Hm0."""
        return self.method.runup_factor * self.coefficients.runup_surging

    def lowest_water(self, block: StormBlock) -> Floats:
        """For each section, the water level below which no wave of its storm can reach the point."""
        return self.point[block.rows] - self.reach * self.highest_ratio * _highest_hm0(block.storm) - SLACK

    def attack(self, block: StormBlock, steps: Steps) -> tuple[Floats, Floats]:
        """The 2 % run-up (m) and the damage per hour of each step; 0 where it cannot reach the point."""
        row, method = block.rows[steps.owner], self.method
        height = self.point[row] - steps.level
        runup = self._runup(
            block, steps, (height >= -SLACK) & (height < self.reach * self.highest_ratio * steps.hm0)
        )
        running = np.flatnonzero(runup > 0)
        overload = self.overload(take(Swash(row, steps.hm0, runup, np.maximum(height, 0)), running))
        waves = _SECONDS / method.period_ratio / steps.tm10[running]
        # Infinite where the run-up did not converge, so that such a step is never taken for a harmless one.
        rate = np.where(np.isnan(runup), np.inf, 0)
        rate[running] = waves * overload / method.critical_overload
        return runup, rate

    def _runup(self, block: StormBlock, steps: Steps, wanted: Bools) -> Floats:
        profiles, runup = self.profiles, np.zeros(len(wanted))

        def solve(rows: Ints, load: taw.Load) -> Floats:
            return taw.runup(profiles, rows, load, self.method.runup_factor, self.coefficients)

        if block.storm.peaked and not block.table:
            # On a plain slope, the same waves run up equally far from every level that leaves the toe deep.
            level = np.minimum(self.point, profiles.crest_level)[block.rows]
            waves = block.waves_at(np.arange(block.size), level)
            deep_from = np.where(
                profiles.plain[block.rows], profiles.toe_level[block.rows] + waves.hm0, np.inf
            )
            alike = wanted & (steps.level >= deep_from[steps.owner])
            runup = np.where(alike, solve(block.rows, taw.Load(level, *waves))[steps.owner], 0)
            wanted = wanted & ~alike
        if len(rest := np.flatnonzero(wanted)):
            load = take(taw.Load(steps.level, steps.hm0, steps.tm10, steps.angle), rest)
            runup[rest] = solve(block.rows[steps.owner[rest]], load)
        return runup


@model("runup.damage")
def runup_damage(
    storm: Storm,
    profile: taw.Profile,
    grass: Grass,
    front: Front,
    method: OverloadMethod,
    coefficients: taw.Coefficients,
) -> RunupDamage:
    """The cumulative overload Σ max(αM·U² − αS·Uc², 0) over its critical value; 1 is failure."""
    profiles = taw.prepare(profile, coefficients)
    strength = grass.alpha_s * grass.critical_velocity**2

    def overload(swash: Swash) -> Floats:
        return mean_overload(swash.runup, swash.height, grass.alpha_m[swash.row], strength[swash.row], front)

    reach = rayleigh_reach(front.exceedance)
    exposure = Exposure(profiles, grass.bottom_level, overload, reach, method, coefficients)
    return storm_damage(storm, exposure, grass_refusals(grass, profiles, front, method))


def rayleigh_reach(exceedance: float) -> float:
    """`Exposure.reach` for Rayleigh-distributed run-up."""
    return float(np.sqrt(np.log(_NEGLIGIBLE) / np.log(exceedance)))


def storm_damage(storm: Storm, exposure: Exposure, own_refusals: tuple[Remark, ...]) -> RunupDamage:
    """The overload of all waves of each storm over its critical value. Water above the point adds nothing."""
    refusals = (*storm_refusals(storm), *period_refusals(storm), *exposure.profiles.refusals, *own_refusals)
    usable = accepted(refusals)
    trials = _river_trials(storm, exposure, usable)
    damage, level, height, time = np.full((4, len(usable)), np.nan)
    spared = np.zeros(len(usable), dtype=bool)
    for block in storm_blocks(storm, usable, trials):
        rows = block.rows
        steps = (
            _worst_river(block, exposure, trials[rows])
            if storm.river
            else block.steps(exposure.lowest_water(block))
        )
        runup, rate = exposure.attack(block, steps)
        by_step = np.where(np.isfinite(rate), rate * steps.hours, np.nan)
        fiercest = _fiercest(steps, rate)
        damage[rows] = block.total(steps, by_step)
        level[rows[steps.owner[fiercest]]] = steps.level[fiercest]
        height[rows[steps.owner[fiercest]]] = runup[fiercest]
        time[rows] = block.time_of_failure(steps, by_step)
        spared[rows] = _is_spared(block, steps, runup, exposure.point)
    wind_direction, wind_speed = storm.wind_at(level)
    return RunupDamage(
        damage=damage,
        overload=damage * exposure.method.critical_overload,
        governing_level=level,
        governing_runup=height,
        time_of_failure=time,
        wind_direction=wind_direction,
        wind_speed=wind_speed,
        refusals=(*refusals, Remark(taw.NOT_CONVERGED, usable & np.isnan(damage))),
        warnings=(Remark(NOT_REACHED, spared), *storm_warnings(storm)),
    )


def grass_refusals(
    grass: Grass, profiles: taw.Prepared, front: Front, method: OverloadMethod
) -> tuple[Remark, ...]:
    inverted = grass.bottom_level - (np.inf if grass.top_level is None else grass.top_level)
    above_crest = grass.bottom_level - profiles.crest_level
    strength = np.array([grass.critical_velocity, grass.alpha_m, grass.alpha_s])
    sound = min(*front, *method) > 0 and max(front.tip_share, front.exceedance) < 1
    return (
        Remark(TOP_BELOW_BOTTOM, ~(inverted <= SLACK), stated_excess(inverted)),
        Remark(ABOVE_CREST, (inverted <= SLACK) & (above_crest > SLACK), stated_excess(above_crest)),
        Remark(BAD_STRENGTH, ~np.all(np.isfinite(strength) & (strength >= 0), axis=0) | (grass.alpha_m == 0)),
        Remark(BAD_COEFFICIENTS, np.full(len(inverted), not sound)),
    )


def _river_trials(storm: Storm, exposure: Exposure, usable: Bools) -> Ints:
    """How many river levels to try at first, down to where the run-up no longer reaches the point.

    None on a plain slope under the same waves at all levels: there the highest level is the worst.
    """
    if not storm.river:
        return np.zeros(len(usable), dtype=np.intp)
    is_steady = exposure.grows_with_level and not storm.by_level
    searched = usable & ~exposure.profiles.plain if is_steady else usable
    freeboard = np.maximum(exposure.point - storm.river.water_level, 0)
    depth = exposure.highest_ratio * _highest_hm0(storm) - freeboard
    return np.where(searched, level_counts(depth), 0).astype(np.intp)


def _highest_hm0(storm: Storm) -> Floats:
    """An upper bound on the waves of each storm."""
    if table := storm.steps or storm.by_level:
        return table.hm0.reduce(np.maximum)
    return storm.waves.hm0 if storm.waves else np.zeros(storm.size)


def _worst_river(block: StormBlock, exposure: Exposure, trials: Ints) -> Steps:
    """Each river at its worst level below the point."""
    highest = np.minimum(block.highest_level, exposure.point[block.rows])
    worst = worst_levels(block, highest, trials, lambda steps: exposure.attack(block, steps)[1])
    return block.standing_at(np.arange(block.size), worst)


def _fiercest(steps: Steps, rate: Floats) -> Ints:
    """In each storm that does damage, the step with the highest rate; of equals, the highest in level."""
    at_peak = np.flatnonzero((rate > 0) & (rate == series_peaks(rate, steps.owner)))
    return at_peak[largest_entries(steps.level[at_peak], steps.owner[at_peak])]


def _is_spared(block: StormBlock, steps: Steps, runup: Floats, point: Floats) -> Bools:
    """A given storm is suspect if its run-up stays below the grass; a made one only if it has no run-up."""
    counts = runup > 0
    if block.storm.steps:
        counts &= steps.level + runup >= point[block.rows[steps.owner]]
    spared = np.ones(block.size, dtype=bool)
    spared[steps.owner[counts]] = False
    return spared

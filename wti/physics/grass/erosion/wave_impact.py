"""Erosion of grass by wave impacts, and the residual strength of the clay below it."""

from typing import NamedTuple

import numpy as np

from wti.base.arrays import Floats, Series
from wti.base.model import Remark, accepted, model, parameters
from wti.base.text import Text
from wti.physics.grass.erosion.impact_zone import (
    ImpactLoading,
    ImpactZone,
    loadings,
    without_reduction,
    zone_refusals,
)
from wti.physics.grass.loads.storm_checks import storm_refusals, storm_warnings
from wti.physics.grass.loads.storms import Storm, StormWithoutPeriods
from wti.physics.numerics.ragged import first_entries, joined_blocks, largest_entries, take

_CLOSE_ENOUGH = 1e-12  # failure fraction above 1 at which the search for the clay's time ends
_MOST_ROUNDS = 100

BAD_SOD = Text(
    "The sod's standing-time line needs a > 0, b < 0 and a shortest time between 0 and the longest.",
    "De standtijdlijn van de zode vereist a > 0, b < 0 en een kortste standtijd tussen 0 en de langste.",
)
BAD_CLAY = Text(
    "The standing time of the clay must be zero or more.", "De standtijd van de klei moet nul of groter zijn."
)
NOT_STRUCK = Text(
    "No wave of the storm strikes the assessed grass. Check the storm's levels against those of the grass.",
    "Geen golf van de storm treft het te toetsen gras. Controleer de waterstanden van de storm en de "
    "grenzen van het gras.",
)


@parameters(longest_time="longest_standing_time")
class SodStrength(NamedTuple):
    """The standing-time line H = a·exp(b·t) + c (m, 1/h, m), and the longest time (h) that it gives."""

    a: Floats
    b: Floats
    c: Floats
    longest_time: float


@parameters(shortest_time="shortest_standing_time")
class ImpactResistance(NamedTuple):
    """The standing time of what counts: the sod, the clay (h), or both. It is never below `shortest_time`."""

    shortest_time: float
    sod: SodStrength | None = None
    clay_time: Floats | None = None


class ImpactDamage(NamedTuple):
    """The largest failure fraction, and at that point: its level, the hours struck, and when it fails.

    `unreduced_damage` is without the reduction for oblique waves, and has a value only where that differs.
    The wind is that of the step that does most damage there.
    """

    damage: Floats
    governing_level: Floats
    load_duration: Floats
    time_of_failure: Floats
    unreduced_damage: Floats
    wind_direction: Floats
    wind_speed: Floats
    refusals: tuple[Remark, ...]
    warnings: tuple[Remark, ...]


class ClayTime(NamedTuple):
    hours: Floats
    refusals: tuple[Remark, ...]


class FractionByLevel(NamedTuple):
    fraction: Series
    level: Series
    refusals: tuple[Remark, ...]


def sod_standing_time(height: Floats, sod: SodStrength, shortest_time: float) -> Floats:
    """Hours that a sod withstands impacts of this wave height (m): t = ln((H − c)/a)/b, within its bounds."""
    with np.errstate(divide="ignore"):  # waves up to c leave the sod standing for ever
        hours = np.log(np.maximum(height - sod.c, 0) / sod.a) / sod.b
    return np.clip(hours, shortest_time, sod.longest_time)


@model("impact.damage")
def impact_damage(storm: StormWithoutPeriods, zone: ImpactZone, resistance: ImpactResistance) -> ImpactDamage:
    """The failure fraction Σ Δt/(t + t_clay) at the worst point of the grass; 1 is failure."""
    refusals = _refusals(storm, zone, resistance)
    damage, level, hours, time, unreduced, water = np.full((6, len(zone.bottom_level)), np.nan)
    spared = np.zeros(len(damage), dtype=bool)
    for loading in loadings(storm, zone, accepted(refusals)):
        block, steps, rows = loading.block, loading.steps, loading.block.rows
        by_step = _fractions(loading, resistance)
        by_point = loading.by_point(by_step)
        governing = largest_entries(by_point, loading.point_owner)
        strikes = loading.strikes(governing)
        damage[rows] = by_point[governing]
        level[rows] = loading.point_level[governing]
        hours[rows] = block.total(steps, np.where(strikes, steps.hours, 0))
        time[rows] = block.time_of_failure(steps, np.where(strikes, by_step, 0))
        fiercest = largest_entries(np.where(strikes, by_step, 0), steps.owner)
        water[rows[steps.owner[fiercest]]] = steps.level[fiercest]
        spared[rows] = block.total(steps, np.where(loading.first <= loading.last, steps.hm0, 0)) == 0
        if zone.reduce_for_angle and (block.table or steps.angle.any()):
            square = without_reduction(loading, zone)
            by_point = square.by_point(_fractions(square, resistance))
            unreduced[rows] = np.maximum.reduceat(by_point, first_entries(square.point_owner))
    unreduced[np.isclose(unreduced, damage, rtol=_CLOSE_ENOUGH, atol=0)] = np.nan
    warnings = (Remark(NOT_STRUCK, spared), *storm_warnings(storm))
    return ImpactDamage(damage, level, hours, time, unreduced, *storm.wind_at(water), refusals, warnings)


@model("impact.required_clay_time")
def required_clay_time(
    storm: StormWithoutPeriods, zone: ImpactZone, resistance: ImpactResistance
) -> ClayTime:
    """The t_clay (h) at which the damage is exactly 1; 0 where the sod stands by itself."""
    refusals = _refusals(storm, zone, resistance)
    hours = np.full(len(zone.bottom_level), np.nan)
    for loading in loadings(storm, zone, accepted(refusals)):
        hours[loading.block.rows] = _solve_clay_time(loading, resistance)
    return ClayTime(hours, refusals)


@model("impact.fraction_by_level")
def fraction_by_level(
    storm: StormWithoutPeriods, zone: ImpactZone, resistance: ImpactResistance
) -> FractionByLevel:
    """The failure fraction Σ Δt/(t + t_clay) at each point of the grass, and the points' levels (m+NAP)."""
    refusals = _refusals(storm, zone, resistance)
    fractions, levels = [], []
    for loading in loadings(storm, zone, accepted(refusals)):
        row = loading.block.rows[loading.point_owner]
        fractions.append((row, loading.by_point(_fractions(loading, resistance))))
        levels.append((row, loading.point_level))
    size = len(zone.bottom_level)
    return FractionByLevel(joined_blocks(fractions, size), joined_blocks(levels, size), refusals)


def _refusals(storm: Storm, zone: ImpactZone, resistance: ImpactResistance) -> tuple[Remark, ...]:
    sound = np.full(len(zone.bottom_level), resistance.shortest_time > 0)
    if sod := resistance.sod:
        sound &= (
            (sod.a > 0) & (sod.b < 0) & np.isfinite(sod.c) & (resistance.shortest_time <= sod.longest_time)
        )
    refusals = [*storm_refusals(storm), *zone_refusals(zone), Remark(BAD_SOD, ~sound)]
    if (hours := resistance.clay_time) is not None:
        refusals.append(Remark(BAD_CLAY, ~(np.isfinite(hours) & (hours >= 0))))
    return tuple(refusals)


def _sod_time(loading: ImpactLoading, resistance: ImpactResistance) -> Floats:
    if resistance.sod is None:
        return np.zeros_like(loading.height)
    sod = take(resistance.sod, loading.block.rows[loading.steps.owner])
    return sod_standing_time(loading.height, sod, resistance.shortest_time)


def _fractions(loading: ImpactLoading, resistance: ImpactResistance) -> Floats:
    """Δt/(t + t_clay) for each step."""
    standing_time = _sod_time(loading, resistance)
    if resistance.clay_time is not None:
        standing_time += resistance.clay_time[loading.block.rows][loading.steps.owner]
    return loading.steps.hours / np.maximum(standing_time, resistance.shortest_time)


def _solve_clay_time(loading: ImpactLoading, resistance: ImpactResistance) -> Floats:
    """Newton's method on 1/damage, which is concave in t_clay: every round stays below the root."""
    block, steps = loading.block, loading.steps
    sod_time = _sod_time(loading, resistance)
    start = 0.0 if resistance.sod else resistance.shortest_time
    clay_time = np.full(block.size, start)
    for _ in range(_MOST_ROUNDS):
        standing_time = sod_time + clay_time[steps.owner]
        by_step = steps.hours / standing_time
        by_point = loading.by_point(by_step)
        governing = largest_entries(by_point, loading.point_owner)
        damage = by_point[governing]
        fails = damage > 1 + _CLOSE_ENOUGH
        if not fails.any():
            break
        decline = block.total(steps, np.where(loading.strikes(governing), by_step / standing_time, 0))
        clay_time[fails] += (damage * (damage - 1))[fails] / decline[fails]
    return np.where(clay_time > start, clay_time, 0)

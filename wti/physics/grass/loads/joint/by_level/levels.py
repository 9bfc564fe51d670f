"""Water levels at a location: how often each wind goes with them, and which waves it then raises."""

from typing import NamedTuple

import numpy as np

from wti.base.arrays import Floats, Ints
from wti.physics.grass.loads.joint.frequency import Exceedance
from wti.physics.grass.loads.joint.lines import by_error
from wti.physics.grass.loads.joint.location import Location
from wti.physics.grass.loads.wave_table import shortest_turn
from wti.physics.numerics.ragged import take

RAREST = 1e-12  # a year; the statistics are followed no further

_DECADES, _LOWER_DECADES = 9, 4  # of the levels above that of once a year, and of those mirrored below it
_LOWER_STRIDE = 4
_ERROR_REACH, _POINTS_PER_SD = 5, 4  # standard deviations of the error in the level, and points in each
_EVENT_ERRORS = np.linspace(-1.2, 3.6, 5)  # standard deviations; the length of an event needs no more
_NEVER = 1e-25  # time steps a year


class Levels(NamedTuple):
    """What all dikes at a location have in common: a row for each level, a column for each wind."""

    level: Floats
    chance: Floats  # of each wind, whatever the level
    steps: Floats  # the yearly number of time steps with this wind, and the water at the level or above
    hm0: Floats
    tm10: Floats
    direction: Floats


def table_levels(location: Location, with_errors: bool, per_decade: int) -> Floats:
    """Rising levels that are each as much rarer than the one before, and a few under that of once a year.

    How the waves fall off towards the level at the norm depends on how rare a level is, not on its metres.
    """
    years = 10 ** (np.arange(_DECADES * per_decade + 1) / per_decade)
    upper = location.lines.water_level.nearest(years, with_errors)
    lower = 2 * upper[0] - upper[: _LOWER_DECADES * per_decade + 1 : _LOWER_STRIDE]
    return np.unique(np.append(lower, upper).round(3))


def levels_at(location: Location, with_errors: bool, level: Floats) -> Levels:
    states, winds = location.states, location.states.winds
    errors, reached = states.errors.if_counted(with_errors), _reached(location, with_errors, level)
    steps, chance = np.empty((len(level), len(winds.speed))), np.empty(len(winds.speed))
    for chosen, mean, sd in by_error(states, errors.level_mean, errors.level_sd):
        exceedance = Exceedance(states, chosen)
        critical, weights = _less_error(reached - mean, sd)
        by_wind = exceedance.yearly_steps(np.tile(np.append(-np.inf, critical), (chosen.sum(), 1)))
        chance[chosen], steps[:, chosen] = by_wind[:, 0], np.einsum("lc,wc->lw", weights, by_wind[:, 1:])

    hm0, tm10, direction = states.waves.at(np.arange(len(states.waves.low)), level[:, None])
    changes = np.diff(hm0), np.diff(tm10), shortest_turn(np.diff(direction))
    waves = (
        own[:, winds.table] + winds.share * change[:, winds.table]
        for own, change in zip((hm0, tm10, direction), changes, strict=True)
    )
    return Levels(level, chance / chance.sum(), np.where(steps > _NEVER, steps, 0.0), *waves)


def steps_per_event(location: Location, with_errors: bool, level: Floats, group: Ints, groups: int) -> Floats:
    """By level: how many time steps a flood or a high lake spends that high under the first groups of winds.

    The columns are for the first group, the first two, and so on. `group` is by level and wind, or −1.
    """
    chosen = group.max(axis=0) >= 0
    errors = take(location.states.errors.if_counted(with_errors), location.states.winds.table[chosen])
    deviations = _EVENT_ERRORS if errors.level_sd.any() else np.zeros(1)
    weights = np.exp(-(deviations**2) / 2)
    error = errors.level_mean[:, None] + errors.level_sd[:, None] * deviations
    critical = _reached(location, with_errors, level)[:, None] - error[:, None, :]

    exceedance, draws = Exceedance(location.states, chosen), len(level) * len(weights)
    by_group = exceedance.chance_by_group(
        critical.reshape(-1, draws), group.T[chosen].repeat(len(weights), axis=1), groups
    )
    chance = by_group.cumsum(axis=2).reshape(len(by_group), -1)
    steps, events = (
        (own.reshape(len(level), len(weights), groups) * weights[:, None]).sum(axis=1)
        for own in (exceedance.steps(chance), exceedance.frequency(chance))
    )
    lengths: Floats = np.divide(steps, events, out=np.ones_like(steps), where=events > 0)
    return lengths


def _reached(location: Location, with_errors: bool, level: Floats) -> Floats:
    """A level beyond the statistics has the winds of the highest within them."""
    return np.minimum(level, location.lines.water_level.nearest(1 / RAREST, with_errors))


def _less_error(level: Floats, sd: float) -> tuple[Floats, Floats]:
    """Points about the levels, and for each level the weights that average over its normal error."""
    if not sd:
        return level, np.eye(len(level))
    reach = np.arange(-_ERROR_REACH * _POINTS_PER_SD, _ERROR_REACH * _POINTS_PER_SD + 1)
    points = np.unique(np.rint(level / sd * _POINTS_PER_SD)[:, None] + reach) * sd / _POINTS_PER_SD
    deviations = (level[:, None] - points) / sd
    weights = np.exp(-(deviations**2) / 2) * (np.abs(deviations) < _ERROR_REACH)
    return points, weights / weights.sum(axis=1, keepdims=True)

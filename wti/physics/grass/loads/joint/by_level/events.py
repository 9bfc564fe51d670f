"""From time steps to events: a flood or a high lake lasts many steps, and counts only once."""

import numpy as np

from wti.base.arrays import Floats, Ints
from wti.physics.grass.loads.joint.by_level.levels import Levels
from wti.physics.grass.loads.joint.by_level.measure import BINS, TINY
from wti.physics.grass.loads.joint.frequency import Exceedance
from wti.physics.grass.loads.joint.lines import by_error
from wti.physics.grass.loads.joint.location import Location
from wti.physics.grass.loads.storms import SLACK
from wti.physics.numerics.sampling import normal_shares

# The length of an event changes gradually. So it is worked out for a few sets of the heaviest winds, by their
# share of the onshore wind, at levels with these return periods and at a few under them, and interpolated.
_SETS = np.array([0.001, 0.02, 0.1, 0.35, 1])
_YEARS = np.append(np.logspace(-2 / 3, 5 / 3, 8), np.logspace(2, 11, 10))
_LOWER_LEVELS = 9
_POINTS = 300  # over which the error in the level is averaged


def yearly_events(
    location: Location, with_errors: bool, levels: Levels, bins: Ints, steps_above: Floats
) -> Floats:
    """By level and bin: how often a year the water is that high under at least that load.

    `steps_above` is the number of such time steps. `bins` is by level and wind, and −1 without onshore waves.
    """
    wet = np.flatnonzero(steps_above[:, 0])
    if len(location.states.winter.peak_probability) == 1 or not len(wet):  # on the coast a step is an event
        return steps_above
    chance = np.array([np.bincount(row + 1, levels.chance, BINS + 1)[1:] for row in bins])
    shares = chance[:, ::-1].cumsum(axis=1)[:, ::-1] / np.maximum(chance.sum(axis=1, keepdims=True), TINY)
    first_bins = (shares[:, None, :-1] > _SETS[:, None] + SLACK).sum(axis=2)

    counted = _counted_levels(location)
    nearest = wet[np.abs(levels.level[wet] - counted[:, None]).argmin(axis=1)]
    # The winds of the first set hardly ever blow twice in one event, so they are in no group.
    group = (bins[nearest] < first_bins[nearest].T[:, :, None]).sum(axis=0) - 1
    lengths = _steps_per_event(
        location, with_errors, counted, np.where(bins[nearest] < 0, -1, group), levels.level
    )

    steps = np.take_along_axis(steps_above, first_bins, axis=1)
    events = steps[:, :1] + np.pad((steps[:, 1:] - steps[:, :1]) / lengths, [(0, 0), (1, 0)])
    lengths = np.divide(steps, events, out=np.ones_like(steps), where=events > 0)
    length = [np.interp(*row) for row in zip(steps_above, steps, lengths, strict=True)]
    return np.minimum.accumulate(steps_above / length, axis=1)


def _counted_levels(location: Location) -> Floats:
    upper = location.lines.water_level.nearest(_YEARS, with_errors=False)
    return np.union1d(2 * upper[0] - upper[: _LOWER_LEVELS + 1], upper)


def _steps_per_event(
    location: Location, with_errors: bool, counted: Floats, group: Ints, level: Floats
) -> Floats:
    """At each `level`, under the first group of winds, the first two, and so on.

    `group` is by `counted` level and wind. Those levels are without their error, which is constant in time.
    """
    states, points = location.states, np.linspace(counted[0], counted[-1], _POINTS)
    errors, groups = states.errors.if_counted(with_errors), len(_SETS) - 1
    totals = np.full((2 * groups, len(level)), TINY**2)
    for winds, mean, sd in by_error(states, errors.level_mean, errors.level_sd):
        chosen = winds & (group.max(axis=0) >= 0)
        exceedance = Exceedance(states, chosen)
        by_group = exceedance.chance_by_group(np.tile(counted, (chosen.sum(), 1)), group.T[chosen], groups)
        chance = by_group.cumsum(axis=2).reshape(len(by_group), -1)
        counts = np.hstack(
            [own.reshape(-1, groups) for own in (exceedance.steps(chance), exceedance.frequency(chance))]
        )
        at_points = np.exp([np.interp(points, counted, own) for own in np.log(np.maximum(counts.T, TINY))])
        totals += np.einsum("cp,lp->cl", at_points, normal_shares(points, level - mean, sd))
    lengths: Floats = (totals[:groups] / totals[groups:]).T
    return lengths

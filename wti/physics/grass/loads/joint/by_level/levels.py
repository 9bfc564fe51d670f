"""Water levels at a location: how often each wind goes with them, and which waves it then raises."""

from typing import NamedTuple

import numpy as np

from wti.base.arrays import Floats
from wti.physics.grass.loads.joint.frequency import Exceedance
from wti.physics.grass.loads.joint.lines import NEVER
from wti.physics.grass.loads.joint.location import Location
from wti.physics.grass.loads.wave_table import shortest_turn

RAREST = 1e-12  # a year; the statistics are followed no further

_DECADES, _LOWER_DECADES = 9, 4  # of the levels above that of once a year, and of those mirrored below it
_LOWER_STRIDE = 4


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
    winds, tables = location.states.winds, location.states.waves
    reached = np.append(location.lines.by_wind.level[0], _reached(location, with_errors, level))
    if with_errors:
        steps = location.lines.by_wind.at(reached)
    else:
        every_wind = Exceedance(location.states, np.ones(len(winds.speed), dtype=bool))
        steps = every_wind.yearly_steps(np.tile(reached, (len(winds.speed), 1))).T
    chance, steps = steps[0] / steps[0].sum(), np.where(steps[1:] > 2 * NEVER, steps[1:], 0.0)

    hm0, tm10, direction = tables.at(np.arange(len(tables.low)), tables.nearest_level(level[:, None]))
    changes = np.diff(hm0), np.diff(tm10), shortest_turn(np.diff(direction))
    waves = (
        own[:, winds.table] + winds.share * change[:, winds.table]
        for own, change in zip((hm0, tm10, direction), changes, strict=True)
    )
    return Levels(level, chance, steps, *waves)


def _reached(location: Location, with_errors: bool, level: Floats) -> Floats:
    """A level beyond the statistics has the winds of the highest within them."""
    return np.minimum(level, location.lines.water_level.nearest(1 / RAREST, with_errors))

"""A table of waves by water level from a database, for rule packs and for `wti waves`."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from wti.base.arrays import Floats, Series
from wti.base.model import Attached, Remark, accepted, model, parameters
from wti.base.text import Text
from wti.physics.grass.loads.joint.by_level.curves import Method, WaveCurves, Waves, wave_curves
from wti.physics.grass.loads.joint.by_level.levels import RAREST, Levels, levels_at, table_levels
from wti.physics.grass.loads.joint.by_level.measure import LoadMeasure
from wti.physics.grass.loads.joint.location import OUTSIDE, Location, origins
from wti.physics.grass.loads.joint.memory import MEMORY, Question
from wti.physics.grass.loads.shelter import KERNEL_REFUSES, Shelter
from wti.physics.grass.overtopping.solver import Load
from wti.physics.numerics.ragged import joined_blocks, take

_UNDER_TOP = 0.01  # m; as in Riskeer, the last waves of a table are those just under its highest level
_MOST_PER_DECADE = 100

_WORKING = Text("Working out the waves by level", "Golven per waterstand bepalen")
BAD_MEASURE = Text(
    "The exponent of the wave height must be above zero, and those of the period and the angle zero or more.",
    "De exponent van de golfhoogte moet groter dan nul zijn, en die van de periode en de hoek nul of groter.",
)
_BAD_LEVELS = Text(
    "The number of levels for each factor 10 in probability must lie between 1 and 100.",
    "Het aantal waterstanden per factor 10 in kans moet tussen 1 en 100 liggen.",
)
_SQUARE = Text(
    "these waves are chosen whatever their angle, so they count as square to the dike",
    "deze golven zijn gekozen ongeacht hun hoek, dus ze tellen als loodrecht invallend",
)


class DatabaseWaves(NamedTuple):
    """At the toe, by rising level up to the section's own."""

    hm0: Series
    water_level: Series
    tm10: Series
    wave_angle: Series
    wind_direction: Series
    wind_speed: Series
    refusals: tuple[Remark, ...]
    assumptions: tuple[Remark, ...]


@model("database.waves_by_level")
@parameters(levels_per_decade="wave_levels_per_decade", model_uncertainty="load_model_uncertainty")
def waves_by_level(
    database: Attached,
    probability: Floats,
    water_level: Floats,
    shelter: Shelter,
    height_factor: Floats,
    load: LoadMeasure,
    levels_per_decade: int,
    model_uncertainty: bool,
    orientation: Floats | None = None,
) -> DatabaseWaves:
    """The waves with this yearly probability at each level up to `water_level`, behind any shelter."""
    size, locations = len(database), [site.location for site in database]
    reached = [reaches(*own, model_uncertainty) for own in zip(locations, probability.tolist(), strict=True)]
    refusals = (
        Remark(BAD_MEASURE, np.full(size, not load.is_sound)),
        Remark(_BAD_LEVELS, np.full(size, not 1 <= levels_per_decade <= _MOST_PER_DECADE)),
        Remark(OUTSIDE, ~np.array(reached), np.round(1 / probability, 1)),
        *shelter.refusals(),
    )
    rows = np.flatnonzero(accepted(refusals)).tolist()
    normals = [None if orientation is None else float(orientation[row]) for row in rows]
    method = Method(load, levels_per_decade, model_uncertainty)
    curves = _curves_at([locations[row] for row in rows], normals, method)
    tables = [
        _table_up_to(own, probability[row], water_level[row], levels_per_decade)
        for row, own in zip(rows, curves, strict=True)
    ]

    owner = np.repeat(np.array(rows, dtype=np.intp), [len(level) for level, _ in tables])
    level, hm0, tm10, angle, *wind = np.hstack([np.empty((6, 0)), *([own, *waves] for own, waves in tables)])
    hm0 *= height_factor[owner]
    if not load.angle_exponent:
        # Reduced for their angle, high oblique waves would hide lower ones that come square on.
        angle[:] = 0
    rough = hm0 > 0
    _, hm0[rough], _, angle[rough] = shelter.at_toe(owner[rough], take(Load(level, hm0, tm10, angle), rough))
    refused = Remark(KERNEL_REFUSES, np.bincount(owner, np.isnan(hm0), size) > 0)
    columns = [joined_blocks([(owner, column)], size) for column in (hm0, level, tm10, angle, *wind)]
    square = Remark(_SQUARE, np.full(size, not load.angle_exponent))
    return DatabaseWaves._make([*columns, (*refusals, refused), (*origins(database), square)])


def reaches(location: Location, probability: float, model_uncertainty: bool) -> bool:
    """Whether the location's statistics have a water level with this probability."""
    return probability >= RAREST and not np.isnan(
        location.lines.water_level.at(1 / probability, model_uncertainty)
    )


def _curves_at(
    locations: Sequence[Location], normals: Sequence[float | None], method: Method
) -> list[WaveCurves]:
    """Each serves every probability, and sections on one location share all but the choice of the winds."""
    questions = (
        Question(_curves, own, (normal, method)) for own, normal in zip(locations, normals, strict=True)
    )
    return MEMORY.answers(list(questions), _WORKING)


def waves_at_location(
    location: Location, normal: float, method: Method, probability: float, level: Floats | None
) -> tuple[Floats, Waves]:
    """At these levels, or else at those of a section's table; in front of any shelter, at their own angle."""
    if level is None:
        top = float(location.lines.water_level.at(1 / probability, method.model_uncertainty))
        return _table_up_to(_curves(location, normal, method), probability, top, method.levels_per_decade)
    own = levels_at(location, method.model_uncertainty, np.union1d(level, level.max() + 1))
    return level, wave_curves(location, own, normal, method).at(probability, level)


def _table_up_to(curves: WaveCurves, probability: float, top: float, per_decade: int) -> tuple[Floats, Waves]:
    """Rising levels with their waves. These fall ever faster towards `top`, so there the levels close in."""
    places, last = np.arange(len(curves.level)), top - _UNDER_TOP
    decade_lower = np.interp(np.interp(last, curves.level, places) - per_decade, places, curves.level)
    near = last - (last - decade_lower) * np.linspace(0, 1, 3 * per_decade + 1) ** 2
    level = np.append(np.union1d(curves.level[curves.level < decade_lower][::2], near), top)
    return level, curves.at(probability, np.minimum(level, last))


def _curves(location: Location, normal: float | None, method: Method) -> WaveCurves:
    levels = _levels(location, method.model_uncertainty, method.levels_per_decade)
    return wave_curves(location, levels, normal, method)


@lru_cache(maxsize=16)
def _levels(location: Location, with_errors: bool, per_decade: int) -> Levels:
    return levels_at(location, with_errors, table_levels(location, with_errors, per_decade))

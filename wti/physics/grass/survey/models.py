"""The crest and the outer slope of each survey, for rule packs. Points that need no fitting get none."""

from typing import NamedTuple

import numpy as np

from wti.base.arrays import Bools, Floats, Series
from wti.base.model import Remark, model
from wti.base.text import Text
from wti.physics.grass.overtopping.coefficients import Coefficients
from wti.physics.grass.overtopping.limits import ONE_POINT
from wti.physics.grass.survey import tops, transect
from wti.physics.grass.survey.fit import Fit, dike_sides, fit_survey
from wti.physics.grass.survey.segments import SlopeSummary, summary
from wti.physics.grass.survey.transect import Tolerances

_OUT_OF_ORDER = Text(
    "The points of the profile go back and forth. List them in order along the line.",
    "De punten van het profiel gaan heen en weer. Zet ze op volgorde langs de lijn.",
)
_NOT_ALONE = Text(
    "No one top of the survey stands clearly alone, so its highest ground ({number} m+NAP) may not be the "
    "dike. Enter the crest level.",
    "In de meting staat niet één top duidelijk alleen, dus de hoogste grond ({number} m+NAP) is mogelijk "
    "niet de dijk. Vul de kruinhoogte in.",
)
_NO_SLOPE = Text(
    "The profile has no slope that rises from the water.",
    "Het profiel heeft geen talud dat vanaf het water oploopt.",
)


class Survey(NamedTuple):
    """Points by distance `x`, or in the national grid by `x` and `y`."""

    x: Series
    z: Series
    y: Series | None = None

    def distances(self) -> Series:
        if self.y is None:
            return self.x
        return Series.of(transect.distances(self.x.row(i), self.y.row(i)) for i in range(len(self.x)))

    def x_rises(self, row: int) -> bool:
        """Whether x rises with the distance."""
        return self.y is None or bool(transect.direction(self.x.row(row), self.y.row(row))[0] >= 0)


class WaterSide(NamedTuple):
    """What is known of the side of the water: whether x rises towards the land, or the dike normal (°)."""

    x_runs_landward: Bools | None = None
    orientation: Floats | None = None

    def comes_first(self, survey: Survey, row: int, t: Tolerances) -> bool | None:
        """Whether the distances of a survey start at the water; None if that is not known."""
        if self.x_runs_landward is not None:
            return bool(self.x_runs_landward[row] == survey.x_rises(row))
        if self.orientation is None or survey.y is None:
            return None
        return transect.runs_landward(survey.x.row(row), survey.y.row(row), self.orientation[row], t)


class Crest(NamedTuple):
    level: Floats
    has_lesser_tops: Bools
    top_width: Floats
    top_slope: Floats
    refusals: tuple[Remark, ...]


class GuessedSide(NamedTuple):
    x_runs_landward: Bools
    shows_both_sides: Bools


class OuterSlope(NamedTuple):
    """The fitted points; the survey's own distances on the same axis; what was changed; and what is left."""

    z: Series
    x: Series
    roughness: Series
    survey_x: Series
    toe_level: Floats
    top_level: Floats  # of the surveyed top that is taken for the dike
    changed: Bools
    mirrored: Bools
    side_is_guessed: Bools
    has_gaps: Bools
    levelled: Bools
    simplified: Bools
    toe_moved: Bools
    cut_at_crest: Bools
    berms: Floats
    has_segment_between: Bools
    wall_level: Floats
    steepest: Floats
    gentlest: Floats
    refusals: tuple[Remark, ...]


@model("survey.distances")
def distances(survey: Survey) -> Series:
    """The distance (m) of each point along the survey's line."""
    return survey.distances()


@model("survey.bearing")
def bearing(x: Series, y: Series) -> Floats:
    """The direction (° from north) of a survey in the national grid in which x rises."""
    east, north = np.transpose([transect.direction(x.row(row), y.row(row)) for row in range(len(x))])
    degrees: Floats = np.degrees(np.arctan2(np.abs(east), np.where(east >= 0, north, -north)))
    return degrees


@model("survey.water_side")
def guessed_side(
    survey: Survey, crest_level: Floats, tolerances: Tolerances, coefficients: Coefficients
) -> GuessedSide:
    """The side of the water by the shape alone, which is a guess where the survey shows both sides."""
    distance, size, t = survey.distances(), len(crest_level), tolerances
    water_first, both_sides = np.ones(size, dtype=bool), np.zeros(size, dtype=bool)
    rises = summary(distance, survey.z, coefficients).rises
    for row in np.flatnonzero(~rises & (distance.counts > 1)).tolist():
        if line := transect.transect(distance.row(row), survey.z.row(row), t):
            both = dike_sides(line, crest_level[row], t)
            water_first[row], both_sides[row] = tops.first_faces_water(both, t)[0], tops.both_fall(both, t)
    x_rises = np.array([survey.x_rises(row) for row in range(size)])
    return GuessedSide(water_first == x_rises, both_sides)


@model("survey.crest_level")
def crest_level(survey: Survey, tolerances: Tolerances, coefficients: Coefficients) -> Crest:
    """The level (m+NAP) of the survey's top, where one stands clearly alone."""
    distance, t = survey.distances(), tolerances
    level = survey.z.reduce(np.maximum)
    lesser, disordered, crowded = np.zeros((3, len(level)), dtype=bool)
    width, slope = np.full((2, len(level)), np.inf)
    is_outline = _is_outline(summary(distance, survey.z, coefficients), distance, t, coefficients)
    for row in np.flatnonzero(~is_outline & (distance.counts > 1)).tolist():
        line = transect.transect(distance.row(row), survey.z.row(row), t)
        if line is None:
            disordered[row] = True
            continue
        line = transect.without_spikes(transect.without_gaps(line, t), t)
        found, top = tops.find_tops(line, t), int(line.z.argmax())
        level[row] = tops.top_level(line, top, t)
        width[row], slope[row] = tops.top_shape(tops.sides(line, top, t), t)
        lesser[row], crowded[row] = bool(found.minor), not tops.stands_alone(line, found, t)
    refusals = Remark(_OUT_OF_ORDER, disordered), Remark(_NOT_ALONE, crowded, level.round(2))
    return Crest(level, lesser, width, slope, refusals)


@model("survey.outer_slope")
def outer_slope(
    survey: Survey,
    roughness: Series,
    crest_level: Floats,
    water_side: WaterSide,
    tolerances: Tolerances,
    coefficients: Coefficients,
    skew: Floats | None = None,
) -> OuterSlope:
    """The flank that faces the water, of the top that is nearest to the crest level.

    A survey that runs `skew` degrees off the dike normal is projected on it.
    """
    size, t, c = len(crest_level), tolerances, coefficients
    distance = survey.distances() if skew is None else _scaled(survey.distances(), np.cos(np.radians(skew)))
    as_given = _is_outline(summary(distance, survey.z, c), distance, t, c)
    disordered, flat = np.zeros((2, size), dtype=bool)
    fits: dict[int, Fit] = {}
    stated = any(member is not None for member in water_side)
    for row in np.flatnonzero((~as_given | stated) & (distance.counts > 1)).tolist():
        water_first = water_side.comes_first(survey, row, t)
        if as_given[row] and water_first is not False:
            continue
        line = transect.transect(distance.row(row), survey.z.row(row), t)
        if line is None:
            disordered[row] = True
        elif fit := fit_survey(line, roughness.row(row), crest_level[row], water_first, t, c):
            fits[row] = fit
        else:
            flat[row] = True

    rows = np.array(list(fits), dtype=np.intp)
    outlines = [fit.outline for fit in fits.values()]

    def flags(values: list[bool]) -> Bools:
        result = np.zeros(size, dtype=bool)
        result[rows] = values
        return result

    def replaced(given: Series, own: list[Floats]) -> Series:
        starts, counts, fitted = np.cumsum(given.counts) - given.counts, given.counts.copy(), Series.of(own)
        starts[rows], counts[rows] = given.counts.sum() + fitted.starts, fitted.counts
        return Series(np.append(given.flat(), fitted.values), starts, counts)

    x, z = replaced(distance, [o.x for o in outlines]), replaced(survey.z, [o.z for o in outlines])
    top_level = survey.z.reduce(np.maximum)
    top_level[rows] = [fit.top_level for fit in fits.values()]
    mirrored = flags([fit.mirrored for fit in fits.values()])
    left = summary(x, z, c)
    return OuterSlope(
        z=z,
        x=x,
        roughness=replaced(roughness, [o.roughness for o in outlines]),
        survey_x=_scaled(distance, np.where(mirrored, -1.0, 1.0)),
        toe_level=z.reduce(np.minimum),
        top_level=top_level,
        changed=flags([True] * len(rows)),
        mirrored=mirrored,
        side_is_guessed=flags([fit.side_is_guessed for fit in fits.values()]),
        has_gaps=flags([fit.has_gaps for fit in fits.values()]),
        levelled=flags([o.levelled for o in outlines]),
        simplified=flags([o.simplified for o in outlines]),
        toe_moved=flags([o.toe_moved for o in outlines]),
        cut_at_crest=flags([fit.cut_at_crest for fit in fits.values()]),
        berms=left.berms,
        has_segment_between=left.has_between,
        wall_level=left.wall_level,
        steepest=left.steepest,
        gentlest=left.gentlest,
        refusals=(
            Remark(ONE_POINT, distance.counts < 2),
            Remark(_OUT_OF_ORDER, disordered),
            Remark(_NO_SLOPE, flat),
        ),
    )


def _scaled(series: Series, factors: Floats) -> Series:
    return Series.packed(series.flat() * np.repeat(factors, series.counts), series.counts)


def _is_outline(points: SlopeSummary, distance: Series, t: Tolerances, c: Coefficients) -> Bools:
    """Where the points are an outer slope already: a few, or any number that the method takes as they are."""
    within_limits = ~points.has_between & (points.berms <= c.most_berms)
    is_slope = points.rises & np.isinf(points.wall_level) & ~points.ends_in_berm
    result: Bools = is_slope & (within_limits | (distance.counts <= t.outline_points))
    return result

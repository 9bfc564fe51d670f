"""Line simplification: the flank of a dike as a few rising segments from its toe to its crest."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from wti.base.arrays import Floats, Ints
from wti.physics.grass.overtopping.coefficients import Coefficients
from wti.physics.grass.overtopping.limits import ROUNDING, Gradients
from wti.physics.grass.survey.transect import Tolerances, Transect

_FEWEST_POINTS = 4


class Outline(NamedTuple):
    """Points from the toe to the crest, and what was done to get them."""

    x: Floats
    z: Floats
    roughness: Floats
    levelled: bool  # a dip or a hump of more than the tolerance
    simplified: bool
    toe_moved: bool


def outline(flank: Transect, roughness: Floats, crest: float, t: Tolerances, c: Coefficients) -> Outline:
    """`roughness` is that of the survey's points, each for the segment above it."""
    rising = flank._replace(z=_isotonic(flank))
    line = rising.part(slice(max(int(np.searchsorted(rising.z, crest - ROUNDING)), 1) + 1))
    if line.is_dense:
        line = _toe_to_crest(line, t, c)
    simplify = line.is_dense or _gradients(line, c).wall.any()
    corners = line.part(_corners(line, t.level)) if simplify else line
    if line.is_dense:
        corners = _sharpened(corners, line, t)
    slopes = np.flatnonzero(~_gradients(corners, c).berm)
    if len(slopes):
        corners = corners.part(slice(slopes[0], slopes[-1] + 2))

    within = (flank.distance >= corners.distance[0]) & (flank.distance <= corners.distance[-1])
    ends = _ending_at(corners, crest)
    own = roughness[flank.source]
    changes = flank.distance[1:][(np.diff(own) != 0) & within[1:]]
    x = np.union1d(ends.distance, changes[changes < min(ends.distance[-1], corners.distance[-1])])
    return Outline(
        x,
        np.interp(x, ends.distance, ends.z),
        own[np.maximum(np.searchsorted(flank.distance, x, side="right") - 1, 0)],
        levelled=bool(np.any(np.abs(rising.z - flank.z)[within] > (t.level if line.is_dense else ROUNDING))),
        simplified=bool(within.sum() > len(corners.z)),
        toe_moved=bool(corners.distance[0] > flank.distance[0]),
    )


def _gradients(line: Transect, c: Coefficients) -> Gradients:
    return Gradients.of(np.diff(line.z) / np.diff(line.distance), c)


def _isotonic(flank: Transect) -> Floats:
    """Isotonic regression: the nearest levels that never fall. A dip and its banks get their mean level."""
    if np.all(np.diff(flank.z) >= 0):
        return flank.z
    from scipy.optimize import isotonic_regression

    levels: Floats = isotonic_regression(flank.z, weights=np.gradient(flank.distance)).x
    return np.maximum.accumulate(levels)  # against rounding


def _toe_to_crest(line: Transect, t: Tolerances, c: Coefficients) -> Transect:
    """Without the foreland and the crest, however uneven: cut where the steepest berm touches each."""
    above_berm = line.z - line.distance / c.steepest_berm
    on_crest = np.flatnonzero(line.z >= line.z[-1] - t.relief)
    last = on_crest[above_berm[on_crest].argmax()]

    further = line.distance + t.foreland_width
    is_flat = np.interp(further, line.distance, line.z) - line.z < t.foreland_rise
    start = np.flatnonzero(is_flat & (further <= line.distance[last])).max(initial=0)
    low = start + np.flatnonzero(line.z[start:] <= line.z[start] + t.foreland_rise)
    first = low[above_berm[low].argmin()]
    # A flank that is flatter than a berm throughout has no such points.
    return line.part(slice(first, last + 1)) if line.z[last] - line.z[first] > t.relief else line


def _corners(line: Transect, tolerance: float) -> Ints:
    """Ramer-Douglas-Peucker: points such that the line through them stays within `tolerance` of all."""
    x, z = line.distance, line.z

    def farthest(start: int, end: int) -> tuple[int, float]:
        run, rise = x[end] - x[start], z[end] - z[start]
        offset = np.abs((z[start:end] - z[start]) * run - (x[start:end] - x[start]) * rise)
        return start + int(offset.argmax()), float(offset.max() / np.hypot(run, rise))

    corners, pending = [0], [len(x) - 1]
    while pending:
        point, offset = farthest(corners[-1], pending[-1])
        if offset > tolerance:
            pending.append(point)
        else:
            corners.append(pending.pop())
    # Splitting may leave a corner in the middle of a straight stretch.
    kept = [0]
    for corner, following in pairwise(corners[1:]):
        if farthest(kept[-1], following)[1] > tolerance:
            kept.append(corner)
    return np.array([*kept, corners[-1]])


def _sharpened(corners: Transect, line: Transect, t: Tolerances) -> Transect:
    """Each corner moved to where the least-squares lines on its two sides meet, if that is near.

    A surveyed point has its own error, and lies beside the true kink, which would flatten the slopes.
    So would the short, low segment that cuts off a kink; it is left out.
    """
    is_long = (np.diff(corners.distance) > t.spike_width) | (np.diff(corners.z) > t.corner_height * t.level)
    if not is_long.any():
        return corners
    segments = np.flatnonzero(is_long)
    before, after = np.append(0, segments + 1), np.append(segments, len(is_long))
    before[-1], after[0] = after[-1], 0
    x, z = ((values[before] + values[after]) / 2 for values in (corners.distance, corners.z))

    # Level lines through the toe and the crest keep these at their levels.
    places = np.searchsorted(line.distance, corners.distance)
    lines = [_least_squares(line.part(slice(places[i], places[i + 1] + 1))) for i in segments]
    gradient, offset = np.transpose([(0.0, z[0]), *lines, (0.0, z[-1])])
    with np.errstate(divide="ignore", invalid="ignore"):
        met_x = -np.diff(offset) / np.diff(gradient)
        met_z = offset[1:] + gradient[1:] * met_x
    met_z[[0, -1]] = z[[0, -1]]
    room = np.minimum(np.diff(x, prepend=-np.inf), np.diff(x, append=np.inf)) / 3
    is_near = (np.abs(met_x - x) <= room) & (np.abs(met_z - z) <= 2 * t.level)
    level = np.maximum.accumulate(np.where(is_near, met_z, z))
    return corners.part(after)._replace(distance=np.where(is_near, met_x, x), z=level)


def _least_squares(segment: Transect) -> tuple[float, float]:
    """The gradient and the level at distance 0. The ends may lie round a corner, so count only at need."""
    points = segment.part(slice(1, -1)) if len(segment.z) > _FEWEST_POINTS else segment
    along = points.distance - points.distance.mean()
    gradient = along @ points.z / (along @ along)
    return gradient, points.z.mean() - gradient * points.distance.mean()


def _ending_at(line: Transect, crest: float) -> Transect:
    """With the last segment cut or extended to the crest level, if it can be."""
    x, z = line.distance.copy(), line.z.copy()
    if z[-2] < min(crest, z[-1]) and z[-1] != crest:
        x[-1] = x[-2] + (x[-1] - x[-2]) * (crest - z[-2]) / (z[-1] - z[-2])
        z[-1] = crest
    return line._replace(distance=x, z=z)

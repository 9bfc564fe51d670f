"""A transect: one survey as levels along a straight line, cleared of gaps and spikes."""

from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from wti.base.arrays import Bools, Floats, Ints
from wti.base.model import parameters

_LEAST_WIDTH = 1e-4  # m; a wall gets this width, so that every segment has a gradient
_MEDIAN_OF = 5  # points


@parameters("survey_", level="survey_tolerance")
class Tolerances(NamedTuple):
    """The choices of the fit. Lengths and heights are in m."""

    outline_points: float  # more points than this make a dense survey
    level: float  # how far the fitted line may lie from a dense survey
    spike_width: float
    corner_height: float  # in units of `level`; a segment within this and a spike's width is a rounded corner
    relief: float  # the least drop that parts two tops, or that makes a side of the dike
    rival_share: float  # a lower top counts if it stands out by this share of its depth under the highest
    crossing_angle: float  # a line within this angle (°) of the dike normal crosses the dike
    same_slope: float  # two sides whose slopes differ by a smaller share are equally steep
    gentler_side: float  # a side that is this many times as wide as the other is far gentler
    ditch_depth: float
    foreland_width: float  # ground that over this width ...
    foreland_rise: float  # ... rises less than this is no part of the dike


class Transect(NamedTuple):
    """Points in order of rising `distance`. `source` is the place of each in the survey as it was given."""

    distance: Floats
    z: Floats
    source: Ints
    is_dense: bool

    def part(self, points: slice | Ints | Bools) -> "Transect":
        return Transect(self.distance[points], self.z[points], self.source[points], self.is_dense)

    def mirrored(self) -> "Transect":
        return self._replace(distance=-self.distance).part(slice(None, None, -1))


def direction(x: Floats, y: Floats) -> Floats:
    """The unit vector between the outermost points, pointing from the first point's end to the last's."""
    points = np.column_stack([x, y])
    one = points[np.hypot(*(points - points[0]).T).argmax()]
    other = points[np.hypot(*(points - one).T).argmax()]
    span: Floats = one - other
    return span / (np.hypot(*span) or 1) * (-1 if span @ (points[-1] - points[0]) < 0 else 1)


def distances(x: Floats, y: Floats) -> Floats:
    """National-grid points projected on their line, from the first. Bends and scatter add no length."""
    east, north = direction(x, y)
    along: Floats = (x - x[0]) * east + (y - y[0]) * north
    return along


def runs_landward(x: Floats, y: Floats, orientation: float, t: Tolerances) -> bool | None:
    """Whether `distances` run against the dike normal (° from north); None if they run along the dike."""
    seaward = direction(x, y) @ [np.sin(np.radians(orientation)), np.cos(np.radians(orientation))]
    return bool(seaward < 0) if abs(seaward) >= np.cos(np.radians(t.crossing_angle)) else None


def transect(distance: Floats, z: Floats, t: Tolerances) -> Transect | None:
    """A dense survey is sorted. None for a few points that go back and forth: one may be mistyped."""
    order = np.arange(len(z))[:: -1 if distance[-1] < distance[0] else 1]
    is_dense = len(z) > t.outline_points
    if is_dense:
        order = order[np.argsort(distance[order], kind="stable")]
    elif np.any(np.maximum.accumulate(distance[order]) - distance[order] > t.level):
        return None
    spread = _LEAST_WIDTH * np.arange(len(z))
    least = np.maximum.accumulate(distance[order] - spread) + spread
    apart = np.where(least - distance[order] > _LEAST_WIDTH / 2, least, distance[order])
    return Transect(apart, z[order], order, is_dense)


def without_gaps(line: Transect, t: Tolerances) -> Transect:
    """Without the no-data values of a terrain model: levels of exactly 0 in a pit with sheer sides."""
    is_zero = line.z == 0
    if not line.is_dense or not is_zero.any():
        return line
    step = np.diff(line.z)
    sheer = np.sign(step) * (np.abs(step) > np.maximum(np.diff(line.distance), t.relief))
    kept = np.ones(len(is_zero), dtype=bool)
    for start, stop in stretches(is_zero):
        if start > 0 and stop < len(kept) and sheer[start - 1] * sheer[stop - 1] < 0:
            kept[start:stop] = False
    return line.part(kept)


def without_spikes(line: Transect, t: Tolerances) -> Transect:
    """A running median where the points lie close. It leaves a steady rise exactly as it is."""
    if not line.is_dense:
        return line
    distance, z = (
        sliding_window_view(np.pad(values, _MEDIAN_OF // 2, mode="edge"), _MEDIAN_OF)
        for values in (line.distance, line.z)
    )
    is_close = np.ptp(distance, axis=1) / 2 <= t.spike_width
    return line._replace(z=np.where(is_close, np.median(z, axis=1), line.z))


def stretches(flags: Bools) -> list[list[int]]:
    """The start and stop of each stretch of true flags."""
    found: list[list[int]] = (
        np.flatnonzero(np.diff(flags, prepend=False, append=False)).reshape(-1, 2).tolist()
    )
    return found

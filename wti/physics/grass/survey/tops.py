"""Peak finding on a transect: which top is the dike, and which of its sides faces the water."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from wti.base.arrays import Floats
from wti.physics.grass.overtopping.limits import ROUNDING
from wti.physics.grass.survey.transect import Tolerances, Transect, stretches


class Tops(NamedTuple):
    """Places on the transect, in order."""

    major: list[int]  # the highest point, and the tops that rival it
    minor: list[int]  # tops that are too slight for that


class Sides(NamedTuple):
    """The two flanks of a top, each from its foot up. The `second` is mirrored."""

    first: Transect
    second: Transect


def find_tops(line: Transect, t: Tolerances) -> Tops:
    """A top has lower ground on both sides. The deeper under the highest, the more it must stand out."""
    z, highest = line.z, int(line.z.argmax())
    prominence = np.append(_prominence(z[highest::-1])[:0:-1], _prominence(z[highest:]))
    # Ground that does not fall again may be high land, and then any top before it may be the dike.
    share = t.rival_share if _falls_on_both_sides(line, t) else 0.0

    def peaks(least: Floats | float) -> list[int]:
        return [start + int(z[start:stop].argmax()) for start, stop in stretches(prominence >= least)]

    major = sorted([highest, *peaks(np.maximum(t.relief, share * (z[highest] - z)))])
    return Tops(major, [place for place in peaks(t.relief) if place not in major])


def _prominence(z: Floats) -> Floats:
    """From the highest point outwards: the lesser of the drops before and beyond each point."""
    return z - np.maximum(np.minimum.accumulate(z), np.minimum.accumulate(z[::-1])[::-1])


def _falls_on_both_sides(line: Transect, t: Tolerances) -> bool:
    highest = line.z.argmax()
    return bool(line.z[highest] - max(line.z[: highest + 1].min(), line.z[highest:].min()) >= t.relief)


def stands_alone(line: Transect, tops: Tops, t: Tolerances) -> bool:
    """No rival; and no terrace that could be the crest of a dike in front of rising land."""
    if len(tops.major) > 1:
        return False
    if _falls_on_both_sides(line, t):
        return True
    flank = max(sides(line, tops.major[0], t), key=_height)
    z = np.maximum.accumulate(flank.z)
    further = np.interp(flank.distance + t.foreland_width / 2, flank.distance, z)
    return not np.any((further - z < t.relief) & (z > z[0] + t.foreland_rise) & (further < z[-1] - t.relief))


def top_level(line: Transect, top: int, t: Tolerances) -> float:
    """In a dense survey the median of the points on the top, since the highest has the largest error."""
    if not line.is_dense:
        return float(line.z[top])
    start, stop = next(ends for ends in stretches(line.z >= line.z[top] - t.level) if ends[1] > top)
    return float(min(np.median(line.z[start:stop]), line.z[top]))


def top_shape(both: Sides, t: Tolerances) -> tuple[float, float]:
    """A top's width at `relief` below it, and the n of the steepest such drop in the upper half of a side.

    A side that does not fall so far leaves the width endless.
    """
    widths, runs = [], [np.inf]
    for flank in both:
        if (spare := _height(flank) - t.relief) >= 0:
            depths = np.arange(0, spare / 2 + ROUNDING, t.relief / 2)
            upper, lower = _distances_at(flank, np.array([depths, depths + t.relief]))
            widths.append(flank.distance[-1] - lower[0])
            runs.append((upper - lower).min())
    return sum(widths) if len(widths) == len(both) else np.inf, min(runs) / t.relief


def at_level(line: Transect, tops: Tops, crest: float, t: Tolerances) -> list[int]:
    """The top that is nearest to a crest level, and those that are about as near, in order."""
    misses = {place: abs(line.z[place] - crest) for place in sorted(tops.major + tops.minor)}
    return [place for place, miss in misses.items() if miss <= min(misses.values()) + t.relief]


def sides(line: Transect, top: int, t: Tolerances, bounds: Sequence[int] = ()) -> Sides:
    """Each side runs to the nearest of `bounds`, or else to the end of the survey."""
    start = max((place for place in bounds if place < top), default=0)
    end = min((place for place in bounds if place > top), default=len(line.z) - 1)
    first, second = line.part(slice(start, top + 1)), line.part(slice(top, end + 1))
    return Sides(_from_valley(first, t), _from_valley(second.mirrored(), t))


def _from_valley(flank: Transect, t: Tolerances) -> Transect:
    """From the lowest point; but where that is a mere ditch, the ground beyond it is the foreland."""
    lowest = len(flank.z) - 1 - int(flank.z[::-1].argmin())
    is_ditch = flank.z[: lowest + 1].max() < min(flank.z[lowest] + t.ditch_depth, flank.z[-1] - t.relief)
    return flank if is_ditch else flank.part(slice(lowest, None))


def _height(flank: Transect) -> float:
    return float(flank.z[-1] - flank.z.min())


def both_fall(both: Sides, t: Tolerances) -> bool:
    return min(map(_height, both)) >= t.relief


def first_faces_water(both: Sides, t: Tolerances) -> tuple[bool, bool]:
    """A guess at whether the first side is the outer one, and whether that is beyond doubt.

    The side that reaches lower is the outer one, which as a rule is also the safe guess. But a polder may lie
    lower still, so a first side that is far gentler stays first. Of two equally low sides the gentler counts.
    """
    heights = [_height(side) for side in both]
    if not both_fall(both, t):
        return heights[0] >= heights[1], True
    first, second = (_width_between(side, t.relief / 2, min(heights) - t.relief / 4) for side in both)
    is_not_steeper = first >= (1 - t.same_slope) * second
    if heights[0] - heights[1] > t.relief:
        return True, is_not_steeper
    if heights[1] - heights[0] > t.relief:
        return first > t.gentler_side * second, False
    return is_not_steeper, False


def _width_between(flank: Transect, upper: float, lower: float) -> float:
    """The horizontal distance between two depths under the top."""
    near, far = _distances_at(flank, np.array([upper, lower]))
    return float(near - far)


def _distances_at(flank: Transect, depths: Floats) -> Floats:
    """Where the flank, going down from the top, falls below each depth."""
    depth = flank.z[-1] - np.minimum.accumulate(flank.z[::-1])
    distances: Floats = np.interp(depths, depth, flank.distance[::-1])
    return distances

"""The wave impact zone: which points of the grass each step of a storm strikes, and how hard."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from wti.base.arrays import Bools, Floats, Ints
from wti.base.model import Remark, parameters
from wti.base.text import Text
from wti.physics.grass.loads.storm_checks import MOST_ENTRIES, stated_excess
from wti.physics.grass.loads.storm_steps import Steps, StormBlock, storm_blocks
from wti.physics.grass.loads.storms import SLACK, Storm
from wti.physics.grass.loads.wave_table import WaveTable, obliqueness
from wti.physics.numerics.ragged import as_fixed_point, largest_entries, spread, subdivided, take, totals

_RIVER_ANGLE_STEP = 1  # ° that the waves turn between two river levels that are tried
_RIVER_TRIALS = 9  # levels for a point besides the rows of its wave table, roughly; only sizes the blocks

TOP_BELOW_BOTTOM = Text(
    "The top of the grass lies {number} m below its lowest assessed level.",
    "De bovengrens van het gras ligt {number} m onder het laagste te toetsen niveau.",
)
BAD_ZONE = Text(
    "The impact zone cannot be laid out with this spacing, depth or angle reduction.",
    "Met deze puntafstand, diepte of hoekreductie is de golfklapzone niet in te delen.",
)


@parameters("impact_", spacing="impact_point_spacing", reduce_for_angle="impact_angle_reduction")
class ImpactZone(NamedTuple):
    """The grass (m+NAP), the spacing of its points (m), and how waves strike it."""

    bottom_level: Floats
    top_level: Floats
    spacing: float
    depth_ratio: float
    reduce_for_angle: bool
    angle_exponent: float
    least_angle_factor: float
    angle_fade: float


class ImpactLoading(NamedTuple):
    """The points of a block's sections end to end, and the steps that strike any of them.

    A step strikes the points `first` to `last`, both included, with waves of the reduced `height`.
    """

    block: StormBlock
    point_owner: Ints
    point_level: Floats
    steps: Steps
    height: Floats
    first: Ints
    last: Ints

    def by_point(self, amounts: Floats) -> Floats:
        """At each point, the sum over the whole storm of the amounts of the steps that strike it."""
        whole, unit = as_fixed_point(amounts, self.steps.owner, self.block.size)
        size = len(self.point_level) + 1
        changes = totals(whole, self.first, size) - totals(whole, self.last + 1, size)
        return np.cumsum(changes[:-1]) * unit[self.point_owner] * self.block.halves

    def strikes(self, points: Ints) -> Bools:
        """For each step, whether it strikes the one of `points` that belongs to its section."""
        point = points[self.steps.owner]
        return (self.first <= point) & (point <= self.last)


def zone_refusals(zone: ImpactZone) -> tuple[Remark, ...]:
    height = zone.top_level - zone.bottom_level
    sound = min(zone.spacing, zone.depth_ratio, zone.angle_fade, zone.angle_exponent) > 0
    return (
        Remark(TOP_BELOW_BOTTOM, ~(height >= -SLACK), stated_excess(-height)),
        Remark(BAD_ZONE, (height > MOST_ENTRIES * zone.spacing) | (not sound)),
    )


def angle_factor(angle: Floats, zone: ImpactZone) -> Floats:
    """max(cosⁿ β, least) up to 90°, and from there linearly to 0 over the fade."""
    beta = obliqueness(angle)
    facing = np.cos(np.radians(np.minimum(beta, 90))) ** zone.angle_exponent
    return np.maximum(facing, zone.least_angle_factor) * np.clip(1 - (beta - 90) / zone.angle_fade, 0, 1)


def loadings(storm: Storm, zone: ImpactZone, usable: Bools) -> Iterator[ImpactLoading]:
    """The loading of the usable sections, a block at a time."""
    points = np.zeros(len(usable), dtype=np.intp)
    points[usable] = _point_counts(zone.bottom_level[usable], zone.top_level[usable], zone.spacing)
    if storm.river and storm.by_level:
        points *= storm.by_level.water_level.counts + _RIVER_TRIALS
    for block in storm_blocks(storm, usable, points):
        yield _loading(block, take(zone, block.rows))


def without_reduction(loading: ImpactLoading, zone: ImpactZone) -> ImpactLoading:
    """The same loading, with oblique waves at their full height."""
    block = loading.block
    if block.storm.river and block.table:  # the river's worst level depends on the reduction
        return _loading(block, take(zone, block.rows)._replace(reduce_for_angle=False))
    return loading._replace(height=loading.steps.hm0)


def _point_counts(bottom: Floats, top: Floats, spacing: float) -> Ints:
    return np.ceil(np.maximum(top - bottom - SLACK, 0) / spacing).astype(np.intp) + 1


def _loading(block: StormBlock, zone: ImpactZone) -> ImpactLoading:
    top = np.maximum(np.minimum(zone.top_level, block.highest_level), zone.bottom_level)
    counts = _point_counts(zone.bottom_level, top, zone.spacing)
    point_owner, place = spread(counts)
    point_level = np.minimum(zone.bottom_level[point_owner] + place * zone.spacing, top[point_owner])
    if block.storm.river:
        steps, first, last = _river_strikes(block, zone, point_owner, point_level)
    else:
        steps, first, last = _strikes(block.steps(zone.bottom_level - 2 * SLACK), zone, top, counts)
    return ImpactLoading(block, point_owner, point_level, steps, _height(steps, zone), first, last)


def _height(steps: Steps, zone: ImpactZone) -> Floats:
    oblique = np.flatnonzero(steps.angle)
    if not (zone.reduce_for_angle and len(oblique)):
        return steps.hm0
    height = steps.hm0.copy()
    height[oblique] *= angle_factor(steps.angle[oblique], zone)
    return height


def _strikes(steps: Steps, zone: ImpactZone, top: Floats, counts: Ints) -> tuple[Steps, Ints, Ints]:
    """A step strikes from its water level down to a share of Hm0 below it, both included."""
    lowest = steps.level - zone.depth_ratio * steps.hm0 - SLACK
    on_grass = np.flatnonzero(
        (steps.level + SLACK >= zone.bottom_level[steps.owner]) & (lowest <= top[steps.owner])
    )
    steps, lowest = take(steps, on_grass), lowest[on_grass]
    bottom, end = zone.bottom_level[steps.owner], counts[steps.owner] - 1
    first = np.clip(np.ceil((lowest - bottom) / zone.spacing), 0, end)
    below_water = np.minimum(np.floor((steps.level + SLACK - bottom) / zone.spacing), end - 1)
    last = np.where(steps.level + SLACK >= top[steps.owner], end, below_water)
    # Small waves between two points give first = last + 1: a range without points, which adds nothing.
    offset = (np.cumsum(counts) - counts)[steps.owner]
    return steps, offset + first.astype(np.intp), offset + last.astype(np.intp)


def _river_strikes(
    block: StormBlock, zone: ImpactZone, owner: Ints, level: Floats
) -> tuple[Steps, Ints, Ints]:
    """One step for each point that the river reaches, at the level that is worst for that point."""
    points = np.flatnonzero(level <= block.highest_level[owner] + SLACK)
    owner, water = owner[points], level[points]
    # Where the waves are the same at all levels, the point's own level is as bad as any.
    if block.table and len(points):
        point, trial = _trial_levels(block, block.table, zone, owner, water)
        worst = largest_entries(_height(block.standing_at(owner[point], trial), zone), point)
        water[point[worst]] = trial[worst]
    return block.standing_at(owner, water), points, points


def _trial_levels(
    block: StormBlock, table: WaveTable, zone: ImpactZone, owner: Ints, level: Floats
) -> tuple[Ints, Floats]:
    """Pairs of a point and a river level that strikes it, covering each stretch of its wave table."""
    rows = np.bincount(table.owner, minlength=block.size)
    point, stretch = spread(rows[owner] + 1)
    owner, level = owner[point], level[point]
    row = (np.cumsum(rows) - rows)[owner] + stretch
    edges = np.append(table.level, np.nan)
    highest = np.maximum(block.highest_level[owner], level)
    low = np.maximum(np.where(stretch > 0, edges[row - 1], -np.inf), level)
    high = np.minimum(np.where(stretch < rows[owner], edges[row], np.inf), highest)
    within = low <= high
    point, owner, level, low, high = point[within], owner[within], level[within], low[within], high[within]

    # Along a stretch the foot of the strike is linear in the water level: cut where it passes the point.
    waves_low, waves_high = table.at(owner, low), table.at(owner, high)
    miss_low = low - zone.depth_ratio * waves_low.hm0 - level - SLACK
    miss_high = high - zone.depth_ratio * waves_high.hm0 - level - SLACK
    crosses = (miss_low > 0) != (miss_high > 0)
    share = np.divide(miss_low, miss_low - miss_high, out=np.zeros(len(low)), where=crosses)
    cut = low + share * (high - low)
    strikes = (miss_low <= 0) | (miss_high <= 0)
    low, high = np.where(miss_low > 0, cut, low)[strikes], np.where(miss_high > 0, cut, high)[strikes]

    # Hm0 is linear too, so only turning waves can make a level between the ends the worst.
    turn = obliqueness(waves_high.angle - waves_low.angle)[strikes]
    stretch, trial = subdivided(low, high, (turn / _RIVER_ANGLE_STEP).astype(np.intp) + 1)
    return point[strikes][stretch], trial

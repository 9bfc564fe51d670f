"""Lays shapes on the dike. Each point of a shape belongs to the spot of the dike that is nearest to it."""

from typing import NamedTuple

import numpy as np
import pandas as pd
import shapely

from wti.base.arrays import Bools, Ints, Strings
from wti.project.dike import APART, MM, DikeAxis, millimetres
from wti.project.placing import Placing

_STEP = 2  # m between the points of a line that are laid on the dike
_EQUALLY_NEAR = 1e-6  # m


class Shadows(NamedTuple):
    """`spans` say in which `section` each `shape`, of a `row`, holds: from `start` up to `end`."""

    spans: pd.DataFrame
    runs_across: Bools  # by shape: near the dike, it is longer across that than along it


def feet_of(placing: Placing, shapes: Strings, rows: Ints, within: float) -> pd.DataFrame:
    """Where each `shape`, of a `row`, comes nearest to the dike, if that is within the distance.

    The foot lies at `x` and `y` on the map, and at `position` in a `section`. Its `side` is -1 at the start
    of that, 1 at the end, and else 0. A shape has several feet where sections meet or overlap. Where the
    mapped dike stops, the foot `is_end`, and the shape lies `beyond` it by that many millimetres.
    """
    dike = placing.dike
    shape, section = _pairs(placing, shapes, rows, within)
    distance = shapely.distance(dike.lines[section], shapes[shape])
    least = np.full(len(shapes), np.inf)
    np.minimum.at(least, shape, distance)
    is_own = distance <= least[shape] + _EQUALLY_NEAR
    feet = _feet(dike, shapes, shape[is_own], section[is_own])

    # Sections that have the chainage of the nearest spot too, though their lines lie a little further off.
    nearest = np.zeros(len(shapes), dtype=np.intp)
    nearest[feet["shape"]] = dike.axes[feet["section"]] * APART + feet["position"]
    position = nearest[shape] - dike.axes[section] * APART
    overlaps = ~is_own & (dike.start[section] < position) & (position < dike.end[section])
    feet = pd.concat([feet, _feet(dike, shapes, shape[overlaps], section[overlaps])], ignore_index=True)

    at_border = feet[feet["side"] != 0]
    ends = at_border[at_border.groupby(["shape", "x", "y"])["side"].transform("nunique") == 1]
    away = ends[["own_x", "own_y"]].to_numpy() - ends[["x", "y"]].to_numpy()
    ahead = (away * dike.directions(ends["section"].to_numpy(), ends["position"].to_numpy())).sum(axis=1)
    feet = feet.assign(row=rows[feet["shape"]], is_end=feet.index.isin(ends.index), beyond=0)
    feet.loc[ends.index, "beyond"] = millimetres(ahead)
    return feet


def shadows_of(placing: Placing, shapes: Strings, rows: Ints) -> Shadows:
    """Of lines and polygons, as far as they are `near` enough."""
    dike, near = placing.dike, placing.entry.near or 0
    edges, owner = _edges(shapes)
    kept = np.unique(_pairs(placing, edges, rows[owner], near)[0])
    placing.check_pairs(int(shapely.length(edges[kept]).sum() / _STEP), len(dike))
    points, edge = shapely.get_coordinates(shapely.segmentize(edges[kept], _STEP), return_index=True)
    owner = owner[kept][edge]

    # A step runs from the foot of one point to that of the next.
    feet = feet_of(placing, shapely.points(points), rows[owner], near)
    steps = feet.merge(feet.assign(shape=feet["shape"] - 1), on="shape", suffixes=("", "_next"))
    steps = steps[edge[steps["shape"]] == edge[steps["shape"] + 1]]
    point, section = steps["shape"].to_numpy(), steps["section"].to_numpy()
    ends = np.sort(steps[["position", "position_next"]].to_numpy())
    is_smooth = (section == steps["section_next"]) & (ends[:, 1] - ends[:, 0] <= 2 * _STEP * MM)
    smooth = pd.DataFrame({"shape": owner[point], "section": section, "start": ends[:, 0], "end": ends[:, 1]})

    # Where the foot jumps, the shape cuts a corner or crosses to another dike. The circle through both
    # feet holds that corner, and only touches two dikes that lie side by side.
    at_border = (steps["side"] != 0) | (steps["side_next"] != 0)
    is_jump = ~is_smooth & ~(at_border & np.isin(point, point[is_smooth]))
    first, second = (steps.loc[is_jump, keys].to_numpy() for keys in (["x", "y"], ["x_next", "y_next"]))
    radii = np.linalg.norm(second - first, axis=1) / 2
    circles = shapely.buffer(shapely.points((first + second) / 2), radii, quad_segs=16)
    polygons = np.flatnonzero(shapely.get_dimensions(shapes) == 2)
    areas, area_owner = np.append(circles, shapes[polygons]), np.append(owner[point[is_jump]], polygons)
    inside = _inside(placing, areas, rows[area_owner])
    spans = pd.concat([smooth[is_smooth.to_numpy()], inside.assign(shape=area_owner[inside["shape"]])])

    moves, directions = points[point + 1] - points[point], dike.directions(section, ends[:, 0])
    along, across = (
        np.bincount(owner[point], np.abs((moves * way).sum(axis=1)), len(shapes))
        for way in (directions, directions[:, ::-1] * [1, -1])
    )
    spans = _united(spans)
    return Shadows(
        spans.assign(row=rows[spans["shape"]]), (across > along) & (shapely.get_dimensions(shapes) == 1)
    )


def _feet(dike: DikeAxis, shapes: Strings, shape: Ints, section: Ints) -> pd.DataFrame:
    links = shapely.get_coordinates(shapely.shortest_line(dike.lines[section], shapes[shape]))
    position = dike.position(section, shapely.points(links[::2]))
    side = (position == dike.end[section]).astype(int) - (position == dike.start[section])
    feet = pd.DataFrame(links.reshape(-1, 4), columns=["x", "y", "own_x", "own_y"])
    return feet.assign(shape=shape, section=section, position=position, side=side)


def _pairs(placing: Placing, shapes: Strings, rows: Ints, within: float) -> tuple[Ints, Ints]:
    """Each shape with each section of its row's trajectory that lies within the distance."""
    sections = np.flatnonzero(~placing.unknown)
    shape, found = shapely.STRtree(placing.dike.lines[sections]).query(shapes, "dwithin", within)
    placing.check_pairs(len(shape) - len(shapes), len(sections))
    is_own = placing.row_groups[rows[shape]] == placing.section_groups[sections[found]]
    return shape[is_own], sections[found][is_own]


def _edges(shapes: Strings) -> tuple[Strings, Ints]:
    """The straight pieces of lines and outlines, and the shape that each is of."""
    is_polygon = shapely.get_dimensions(shapes) == 2
    lines, owner = shapely.get_parts(
        np.where(is_polygon, shapely.boundary(shapes), shapes), return_index=True
    )
    vertices, line = shapely.get_coordinates(lines, return_index=True)
    first = np.flatnonzero((line[1:] == line[:-1]) & (vertices[1:] != vertices[:-1]).any(axis=1))
    return shapely.linestrings(np.stack([vertices[first], vertices[first + 1]], axis=1)), owner[line[first]]


def _inside(placing: Placing, areas: Strings, rows: Ints) -> pd.DataFrame:
    """The parts of the dike that lie in each area."""
    dike = placing.dike
    area, section = _pairs(placing, areas, rows, 0)
    parts, pair = shapely.get_parts(shapely.intersection(dike.lines[section], areas[area]), return_index=True)
    vertices, part = shapely.get_coordinates(parts, return_index=True)
    area, section = area[pair[part]], section[pair[part]]
    positions = dike.position(section, shapely.points(vertices))
    return _extents(
        pd.DataFrame({"shape": area, "section": section, "start": positions, "end": positions}), part
    )


def _united(spans: pd.DataFrame) -> pd.DataFrame:
    """With those of one shape that touch each other as one."""
    spans = spans.sort_values(["shape", "section", "start"])
    shift = APART * spans.groupby(["shape", "section"]).ngroup().to_numpy()
    reached = np.maximum.accumulate(shift + spans["end"].to_numpy())
    return _extents(spans, np.cumsum(shift + spans["start"].to_numpy() > np.append(-1, reached)[:-1]))


def _extents(spans: pd.DataFrame, groups: Ints) -> pd.DataFrame:
    return spans.groupby(groups).agg({"shape": "first", "section": "first", "start": "min", "end": "max"})

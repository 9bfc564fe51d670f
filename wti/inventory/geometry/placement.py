"""Measures how a section's line, its load location and its survey lie to each other, for the rules to judge.

Bearings are in degrees from north, and distances in metres.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import shapely

from wti.base.arrays import Floats
from wti.engine.inputs import Cells, Inputs
from wti.engine.pack import Pack
from wti.inventory.contents import Lines
from wti.physics.grass.loads.joint.location import Site


class Placement(NamedTuple):
    """NaN where the inputs do not tell. Each is a quantity of the grass pack, under the same name."""

    line_normal: float = np.nan  # where the line is nearest to the location, and on that side
    line_turn_left: float = np.nan  # how far the normal turns from that along the rest of the line
    line_turn_right: float = np.nan
    location_bearing: float = np.nan  # seen from the line, or else from the top of the survey
    location_distance: float = np.nan
    survey_distance: float = np.nan  # from the line
    line_normal_at_survey: float = np.nan


FACTS = Placement._fields


def with_placement(pack: Pack, inputs: Inputs, lines: Sequence[Lines | None] | None) -> Inputs:
    """The inputs with a column for each of `FACTS`, if the pack declares them. They are never typed."""
    if not set(FACTS) <= pack.variables.keys():
        return inputs
    locations, surveys = _locations(inputs), _surveys(inputs, pack.parameters["survey_longest_distance"])
    oriented = np.flatnonzero(inputs.cells("dike_orientation").filled).tolist() if lines else []
    step, strip_ratio = pack.parameters["line_step"], pack.parameters["strip_length_ratio"]
    facts = np.full((len(FACTS), inputs.size), np.nan)
    placed: dict[tuple[object, ...], Placement] = {}  # the stretches of a section may share all three
    for row in {*locations, *surveys, *oriented}:
        line, location, survey = lines[row] if lines else None, locations.get(row), surveys.get(row)
        key = id(line), *(None if points is None else points.tobytes() for points in (location, survey))
        if key not in placed:
            placed[key] = place(line, location, survey, step, strip_ratio)
        facts[:, row] = placed[key]
    measured = {name: Cells(values, ~np.isnan(values)) for name, values in zip(FACTS, facts, strict=True)}
    columns = {name: cells for name, cells in measured.items() if cells.filled.any()}
    return replace(inputs, columns={**inputs.without(FACTS).columns, **columns})


def place(
    line: Lines | None, location: Floats | None, survey: Floats | None, step: float, strip_ratio: float
) -> Placement:
    """`survey` has a row of x, y and z for each point. The line's direction is taken over `step` metres.

    A polygon has a direction only if it is at least `strip_ratio` times as long as it is wide.
    """
    found, shape = Placement(), shapely.MultiLineString(list(line)) if line else None
    transect = None if survey is None else shapely.LineString(survey[:, :2])
    dike = shape or (None if survey is None else shapely.Point(survey[survey[:, 2].argmax(), :2]))
    if dike and location is not None:
        away = _away(dike, location)
        found = Placement(location_bearing=float(_bearing(away)), location_distance=np.hypot(*away))
    if shape and transect:
        found = found._replace(survey_distance=shape.distance(transect))
    chords = _chords(line or (), step, strip_ratio)
    if not len(chords):
        return found

    pieces, normals = shapely.linestrings(chords), _bearing((chords[:, 1] - chords[:, 0]).T) + 90
    nearest = len(chords) // 2
    if location is not None:
        nearest = int(shapely.distance(pieces, shapely.Point(location)).argmin())
        if abs(_turn(normals[nearest], _bearing(_away(pieces[nearest], location)))) > 90:
            normals += 180
    if transect:
        found = found._replace(
            line_normal_at_survey=normals[shapely.distance(pieces, transect).argmin()] % 360
        )
    turns = _turn(normals[nearest], normals)
    return found._replace(
        line_normal=normals[nearest] % 360, line_turn_left=abs(turns.min()), line_turn_right=turns.max()
    )


def _locations(inputs: Inputs) -> dict[int, Floats]:
    positions = inputs.cells("database").values
    sites = {row: inputs.attachments[int(positions[row])] for row in np.flatnonzero(positions > 0).tolist()}
    points = {row: np.array(site.location.point) for row, site in sites.items() if isinstance(site, Site)}
    return {row: point for row, point in points.items() if np.isfinite(point).all()}


def _surveys(inputs: Inputs, longest_distance: float) -> dict[int, Floats]:
    """Those in the national grid, whose `y` is too large for a distance."""
    table = inputs.table("profiles")
    points = np.column_stack([table.cells(name).values for name in "xyz"])
    rows = np.arange(inputs.size)
    has_gap = np.isnan(points.sum(axis=1))
    on_grid = table.any(points[:, 1] > longest_distance, rows) & ~table.any(has_gap, rows)
    rows = rows[on_grid & (table.counts > 1)]
    return {row: points[table.starts[row] :][: table.counts[row]] for row in rows.tolist()}


def _chords(line: Lines, step: float, strip_ratio: float) -> Floats:
    """The two ends of each straight piece that follows the line, all in one sense.

    Kinks that are shorter than a step drop out.
    """
    axes = (part if np.any(part[0] != part[-1]) else _long_axis(part, strip_ratio) for part in line)
    parts = [axis for axis in axes if axis is not None]
    chords = [np.empty((0, 2, 2))]
    for part in parts:
        is_reversed = (part[-1] - part[0]) @ (parts[0][-1] - parts[0][0]) < 0
        shape = shapely.LineString(part[::-1] if is_reversed else part)
        marks = np.linspace(0, shape.length, max(1, round(shape.length / step)) + 1)
        points = shapely.get_coordinates(shapely.line_interpolate_point(shape, marks))
        chords.append(np.stack([points[:-1], points[1:]], axis=1))
    return np.concatenate(chords)


def _long_axis(ring: Floats, strip_ratio: float) -> Floats | None:
    """The two ends of the middle line of a polygon. One that is no strip has no direction."""
    box = shapely.get_coordinates(shapely.oriented_envelope(shapely.MultiPoint(ring)))
    if len(box) < 4:  # it has no area
        return None
    across, along = sorted(np.diff(box[:3], axis=0), key=lambda side: np.hypot(*side))
    if np.hypot(*along) < strip_ratio * np.hypot(*across):
        return None
    middle = box[:4].mean(axis=0)
    return np.array([middle - along / 2, middle + along / 2])


def _away(shape: shapely.Geometry, point: Floats) -> Floats:
    """The vector to a point from the nearest place on a shape."""
    start, end = shapely.get_coordinates(shapely.shortest_line(shape, shapely.Point(point)))
    vector: Floats = end - start
    return vector


def _bearing(east_north: Floats) -> Floats:
    bearing: Floats = np.degrees(np.arctan2(*east_north)) % 360
    return bearing


def _turn(start: Floats, end: Floats) -> Floats:
    """From one bearing to another, clockwise, between −180° and 180°."""
    return (end - start + 180) % 360 - 180

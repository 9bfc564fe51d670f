"""The join `near`, and hydraulic databases: what lies on the map, projected on the sections' lines."""

from collections.abc import Sequence

import numpy as np
import pandas as pd
import shapely
from scipy.spatial import KDTree

from wti.base.arrays import Bools, Strings
from wti.base.text import Text
from wti.engine.inputs import TableRows
from wti.errors import InventoryError
from wti.inventory.geometry.rd_new import each_lies_in_rd
from wti.inventory.geometry.section_lines import shapes_in_rd
from wti.inventory.geometry.shapes import RawGeometry
from wti.project.by_chainage import around_points
from wti.project.declaration import NEAR_FOR_DATABASE
from wti.project.dike import MM, ranges
from wti.project.file import NEEDS_REACH
from wti.project.placing import Placing
from wti.project.projection import feet_of, shadows_of
from wti.project.sheets import COORDINATES

_MOST_PROBES = 2_000_000  # a longer dike is probed less often than every metre

_NO_POSITIONS = Text(
    'It has no geometry. Name its columns of x and y with "coordinates".',
    'Zij heeft geen geometrie. Noem haar kolommen met x en y bij "coordinates".',
)
_CROSSES = Text(
    'The shape has no length along the dike. Give the source a "reach", and it counts as a point.',
    'De vorm heeft geen lengte langs de dijk. Geef de bron een "reach", dan telt zij als punt.',
)
_USUAL_NEAR = Text(
    'A location holds up to {metres} m from the line. Give another distance with "near".',
    'Een locatie geldt tot {metres} m van de lijn. Geef een andere afstand op met "near".',
)
_OUTSIDE_RD = Text(
    "These are no coordinates in RD New, so the row has no place on the dike. It may lie anywhere.",
    "Dit zijn geen RD-coördinaten, dus de rij heeft geen plaats op de dijk. Zij kan overal liggen.",
)


def join_by_position(placing: Placing) -> None:
    near, reach = placing.entry.near or 0, placing.entry.reach
    placing.unknown |= shapely.is_missing(placing.dike.lines)
    shapes, placed = _shapes(placing), placing.placed
    parts, index = shapely.get_parts(shapes[placed], return_index=True)
    rows = placed[index]
    is_point = (shapely.get_dimensions(parts) == 0) | bool(_surveys(placing))
    if is_point.any() and not reach:
        raise placing.source.error(("near",), NEEDS_REACH)

    feet = feet_of(placing, parts, rows, near)
    is_near = np.isin(np.arange(len(parts)), feet["shape"])
    spans, runs_across = shadows_of(placing, _only(parts, is_near & ~is_point), rows)
    # A shape without a length along the dike is a point too, unless it merely lies beyond the end.
    is_point[np.setdiff1d(feet["shape"][~feet["is_end"]], spans["shape"][spans["end"] > spans["start"]])] = (
        True
    )
    is_point |= runs_across
    points = feet[is_point[feet["shape"]]]
    placing.spans = pd.concat([_with_lengths(placing, spans), _around(placing, points)], ignore_index=True)

    if reach:
        # Beyond a section's end the dike goes on, but the map does not show where.
        far = feet_of(placing, _only(parts, ~is_near & (shapely.get_dimensions(parts) < 2)), rows, reach)
        far = far[far["is_end"]]
        reached = _around(placing, pd.concat([points, far]))
        placing.may_reach = reached.loc[reached["row"].isin(far["row"]), ["row", "section"]]
        placing.unplaced[placing.may_reach["row"]] = True
    else:
        assert placing.heading
        lost = np.setdiff1d(points["row"], rows[is_near & ~is_point])
        placing.without_place(np.isin(np.arange(len(shapes)), lost), placing.heading, _CROSSES)
        placing.spans = placing.spans[~placing.spans["row"].isin(lost)]


def join_databases(placings: Sequence[Placing]) -> None:
    """Each location holds where it is the nearest of all, whichever of the databases has it."""
    dike = placings[0].dike
    locations = []
    for number, placing in enumerate(placings):
        placing.unknown |= shapely.is_missing(dike.lines)
        points, rows = _shapes(placing), placing.placed
        x, y = shapely.get_coordinates(points[rows]).T
        farthest = placing.entry.near or NEAR_FOR_DATABASE
        if not placing.entry.near:
            placing.source.log.notices.append(_USUAL_NEAR.format(metres=farthest))
        frame = pd.DataFrame({"x": x, "y": y, "name": placing.source.name, "row": rows})
        locations.append(frame.assign(source=number, farthest=farthest))
    # Of locations in one spot, the order of the sources must not pick one.
    pool = pd.concat(locations).sort_values(["x", "y", "name", "row"]).drop_duplicates(["x", "y"])

    sections = np.flatnonzero(~placings[0].unknown) if len(pool) else np.zeros(0, dtype=np.intp)
    lengths = (dike.end - dike.start)[sections]
    step = MM * (1 + int(lengths.sum()) // (MM * _MOST_PROBES))
    steps, own = ranges(np.zeros_like(lengths), -(-lengths // step))
    section = sections[own]
    start = dike.start[section] + steps * step
    end = np.minimum(start + step, dike.end[section])
    probes = dike.points(section, (start + end) // 2)
    distances, nearest = KDTree(pool[["x", "y"]].to_numpy().reshape(-1, 2)).query(probes)

    found = pool.iloc[nearest].assign(section=section, start=start, end=end)
    found = found[distances <= found["farthest"]].reset_index(drop=True)
    keys = found[["section", "source", "row"]]
    is_new = (keys != keys.shift()).any(axis=1) | (found["start"] != found["end"].shift())
    runs = found[is_new].assign(end=found["end"][is_new.shift(-1, fill_value=True)].to_numpy(), length=np.inf)
    for number, placing in enumerate(placings):
        placing.spans = runs.loc[runs["source"] == number, ["section", "row", "start", "end", "length"]]


def _with_lengths(placing: Placing, spans: pd.DataFrame) -> pd.DataFrame:
    """At a section's border a span is the loose end of a longer shape. Elsewhere it counts, however short."""
    dike, section, length = placing.dike, spans["section"], spans["end"] - spans["start"]
    at_border = (spans["start"] == dike.start[section]) | (spans["end"] == dike.end[section])
    spans = spans.assign(
        end=spans["end"] + ((length == 0) & ~at_border),
        length=length.mask(at_border, length.groupby(spans["shape"]).transform("sum")),
    )
    return spans.loc[spans["end"] > spans["start"], ["section", "row", "start", "end", "length"]]


def _only(shapes: Strings, where: Bools) -> Strings:
    return np.where(where, shapes, np.array(None))


def _around(placing: Placing, feet: pd.DataFrame) -> pd.DataFrame:
    axes = placing.dike.axes
    spots = np.column_stack([feet["row"], axes[feet["section"]], feet["position"] + feet["beyond"]])
    rows, own_axes, positions = np.unique(spots, axis=0).T
    return around_points(placing, rows, own_axes, positions, axes)


def _shapes(placing: Placing) -> Strings:
    """Each row's shape in RD New: its geometry, its coordinates, or the points of its survey."""
    source, layout = placing.source, placing.source.reader.layout
    headers = placing.entry.coordinates or COORDINATES
    shapes = np.full(source.size, None, dtype=object)
    if layout.geometry and not placing.entry.coordinates:
        placing.heading = layout.geometry
        for row, shape in enumerate(shapes_in_rd(layout.cells(layout.geometry).tolist())):
            if isinstance(shape, RawGeometry):
                shapes[row] = _shapely(shape)
            elif shape:
                placing.unplaced[row] = True
                source.reader.report(row, layout.geometry, shape)
    elif surveys := _surveys(placing):
        placing.heading, table = layout.headings[0], surveys[0]
        vertices = np.stack([table.cells(axis).values for axis in COORDINATES], axis=1)
        for row, (start, count) in enumerate(zip(table.starts, table.counts, strict=True)):
            if count > 1 and not np.isnan(points := vertices[start : start + count]).any():
                shapes[row] = shapely.linestrings(points)
    elif all(map(source.heading, headers)):
        shapes[:] = shapely.points(*map(placing.metres, headers))
    else:
        raise InventoryError(_NO_POSITIONS)
    assert placing.heading
    placing.without_place(shapely.is_missing(shapes) | shapely.is_empty(shapes), placing.heading)
    if not (layout.geometry or source.is_database):
        placing.without_place(~each_lies_in_rd(shapely.bounds(shapes)), placing.heading, _OUTSIDE_RD)
    return shapes


def _surveys(placing: Placing) -> list[TableRows]:
    tables = (sheet.rows for sheet in placing.source.tables.values())
    return [table for table in tables if table.columns.keys() >= set(COORDINATES)]


def _shapely(shape: RawGeometry) -> object:
    if not shape.parts:
        return shapely.multipoints(shape.points)
    lines = shapely.multilinestrings([shapely.linestrings(part) for part in shape.parts])
    area = shapely.build_area(shapely.node(lines)) if shape.is_area else None
    return lines if area is None or area.is_empty else area

"""The join `near`, and hydraulic databases: what lies on the map, projected on the sections' lines."""

from collections.abc import Sequence

import numpy as np
import pandas as pd
import shapely
from scipy.spatial import KDTree

from wti.base.arrays import Ints, Strings
from wti.base.text import Text
from wti.errors import InventoryError
from wti.inventory.geometry.section_lines import shapes_in_rd
from wti.inventory.geometry.shapes import RawGeometry
from wti.project.by_chainage import around_points
from wti.project.dike import MM, ranges
from wti.project.file import NEEDS_REACH
from wti.project.placing import Placing
from wti.project.sheets import COORDINATES

_FARTHEST_LOCATION = 2000.0  # m, unless the project says otherwise
_MOST_PROBES = 2_000_000  # a longer dike is probed less often than every metre
_ACROSS = 0.5  # a line whose projection is less than this share of its length crosses the dike
_BUFFER_SEGMENTS = 4

_NO_POSITIONS = Text(
    'It has no geometry. Name its columns of x and y with "coordinates".',
    'Zij heeft geen geometrie. Noem haar kolommen met x en y bij "coordinates".',
)


def join_by_position(placing: Placing) -> None:
    dike = placing.dike
    placing.unknown |= shapely.is_missing(dike.lines)
    shapes, placed = _shapes(placing), placing.placed
    parts, index = shapely.get_parts(shapes[placed], return_index=True)
    rows = placed[index]

    sections = np.flatnonzero(~placing.unknown)
    part, found = shapely.STRtree(dike.lines[sections]).query(parts, "dwithin", placing.entry.near)
    placing.check_pairs(len(part), len(sections))
    pairs = pd.DataFrame({"part": part, "row": rows[part], "section": sections[found]})
    pairs = pairs[placing.row_groups[pairs["row"]] == placing.section_groups[pairs["section"]]]

    dimensions = shapely.get_dimensions(parts)
    if (dimensions == 0).any() and not placing.entry.reach:
        raise placing.project.error((*placing.source.key, "near"), NEEDS_REACH)
    spans = _projected(placing, parts, pairs[dimensions[pairs["part"]] > 0])
    lengths = np.bincount(spans["part"], spans["end"] - spans["start"], minlength=len(parts))
    is_point = dimensions == 0
    if placing.entry.reach:
        is_point |= (dimensions == 1) & (lengths < _ACROSS * MM * shapely.length(parts))
    spans = spans.assign(length=lengths[spans["part"]])[~is_point[spans["part"]]].drop(columns="part")
    placing.spans = pd.concat(
        [spans, _around(placing, parts, pairs[is_point[pairs["part"]]])], ignore_index=True
    )


def join_databases(placings: Sequence[Placing]) -> None:
    """Each location holds where it is the nearest of all, whichever of the databases has it."""
    dike = placings[0].dike
    locations = []
    for number, placing in enumerate(placings):
        placing.unknown |= shapely.is_missing(dike.lines)
        points, rows = _shapes(placing), placing.placed
        x, y = shapely.get_coordinates(points[rows]).T
        farthest = placing.entry.near or _FARTHEST_LOCATION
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
    shares = ((start + end) / 2 - dike.start[section]) / lengths[own]
    probes = shapely.get_coordinates(
        shapely.line_interpolate_point(dike.lines[section], shares, normalized=True)
    )
    distances, nearest = KDTree(pool[["x", "y"]].to_numpy().reshape(-1, 2)).query(probes)

    found = pool.iloc[nearest].assign(section=section, start=start, end=end)
    found = found[distances <= found["farthest"]].reset_index(drop=True)
    keys = found[["section", "source", "row"]]
    is_new = (keys != keys.shift()).any(axis=1) | (found["start"] != found["end"].shift())
    runs = found[is_new].assign(end=found["end"][is_new.shift(-1, fill_value=True)].to_numpy(), length=np.inf)
    for number, placing in enumerate(placings):
        placing.spans = runs.loc[runs["source"] == number, ["section", "row", "start", "end", "length"]]


def _projected(placing: Placing, parts: Strings, pairs: pd.DataFrame) -> pd.DataFrame:
    """From where to where each line or polygon lies along each section, as far as it is near enough."""
    dike = placing.dike
    sections, own = np.unique(pairs["section"].to_numpy(), return_inverse=True)
    zones = shapely.buffer(dike.lines[sections], placing.entry.near, quad_segs=_BUFFER_SEGMENTS)
    shapely.prepare(zones)
    near = parts[pairs["part"]]
    sticks_out = ~shapely.covers(zones[own], near)
    near[sticks_out] = shapely.intersection(near[sticks_out], zones[own][sticks_out])
    pieces, pair = shapely.get_parts(near, return_index=True)
    vertices, piece = shapely.get_coordinates(pieces, return_index=True)
    positions = dike.position(sections[own][pair][piece], shapely.points(vertices))
    extents = pd.Series(positions).groupby(piece).agg(start="min", end="max")
    spans = pairs.iloc[pair[extents.index]].assign(
        start=extents["start"].to_numpy(), end=extents["end"].to_numpy()
    )
    with_length: pd.DataFrame = spans[spans["end"] > spans["start"]]
    return with_length


def _around(placing: Placing, parts: Strings, pairs: pd.DataFrame) -> pd.DataFrame:
    """Points and cross-sections, each at the nearest spot of the nearest section."""
    dike = placing.dike
    links = shapely.shortest_line(dike.lines[pairs["section"]], parts[pairs["part"]])
    pairs = pairs.assign(distance=shapely.length(links), spot=shapely.get_point(links, 0))
    nearest = pairs.sort_values("distance", kind="stable").drop_duplicates("part")
    section: Ints = nearest["section"].to_numpy()
    positions = dike.position(section, nearest["spot"].to_numpy())
    return around_points(placing, nearest["row"].to_numpy(), dike.axes[section], positions, dike.axes)


def _shapes(placing: Placing) -> Strings:
    """Each row's shape in RD New: its geometry, its coordinates, or the points of its survey."""
    source, layout = placing.source, placing.source.reader.layout
    headers = placing.entry.coordinates or COORDINATES
    shapes = np.full(source.size, None, dtype=object)
    surveys = [
        sheet.rows for sheet in source.tables.values() if sheet.rows.columns.keys() >= set(COORDINATES)
    ]
    if layout.geometry and not placing.entry.coordinates:
        placing.heading = layout.geometry
        for row, shape in enumerate(shapes_in_rd(layout.cells(layout.geometry).tolist())):
            if isinstance(shape, RawGeometry):
                shapes[row] = _shapely(shape)
            elif shape:
                placing.unplaced[row] = True
                source.report(row, layout.geometry, shape)
    elif surveys:
        placing.heading, table = layout.headings[0], surveys[0]
        vertices = np.stack([table.cells(axis).values for axis in COORDINATES], axis=1)
        for row, (start, count) in enumerate(zip(table.starts, table.counts, strict=True)):
            if count > 1 and not np.isnan(points := vertices[start : start + count]).any():
                shapes[row] = shapely.linestrings(points)
    elif all(map(source.heading, headers)):
        assert placing.pack.rules.rollup
        headings = [placing.find(header) for header in headers]
        axes = [source.metres(heading, placing.pack.rules.rollup.start).cells for heading in headings]
        for heading, cells in zip(headings, axes, strict=True):
            placing.without_place(~cells.filled, heading)
            placing.unplaced |= np.isnan(cells.values)
        shapes[:] = shapely.points(*(cells.values for cells in axes))
    else:
        raise InventoryError(_NO_POSITIONS)
    assert placing.heading
    placing.without_place(shapely.is_missing(shapes) | shapely.is_empty(shapes), placing.heading)
    return shapes


def _shapely(shape: RawGeometry) -> object:
    if not shape.parts:
        return shapely.multipoints(shape.points)
    lines = shapely.multilinestrings([shapely.linestrings(part) for part in shape.parts])
    area = shapely.build_area(shapely.node(lines)) if shape.is_area else None
    return lines if area is None or area.is_empty else area

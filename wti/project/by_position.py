"""The join `near`, and hydraulic databases: what lies on the map, projected on the sections' lines."""

from collections.abc import Sequence

import numpy as np
import pandas as pd
import shapely
from scipy.spatial import KDTree

from wti.base.arrays import Bools, Ints, Strings
from wti.base.text import Text
from wti.engine.inputs import TableRows
from wti.errors import InventoryError
from wti.inventory.geometry.rd_new import each_lies_in_rd
from wti.inventory.geometry.section_lines import shapes_in_rd
from wti.inventory.geometry.shapes import RawGeometry
from wti.project.by_chainage import around_points
from wti.project.dike import MM, ranges
from wti.project.file import NEEDS_REACH, is_database
from wti.project.placing import Placing
from wti.project.sheets import COORDINATES

_FARTHEST_LOCATION = 2000.0  # m, unless the project says otherwise
_MOST_PROBES = 2_000_000  # a longer dike is probed less often than every metre
_ACROSS = 0.5  # a line that runs along the dike for less than this share of its length crosses it
_SHORTEST = 0.2  # m along the dike; a shorter shape is a point
_FAR_NEARER = 2  # a line that lies this many times nearer to another section belongs to that one
_BUFFER_SEGMENTS = 4

_NO_POSITIONS = Text(
    'It has no geometry. Name its columns of x and y with "coordinates".',
    'Zij heeft geen geometrie. Noem haar kolommen met x en y bij "coordinates".',
)
_CROSSES = Text(
    'The shape has no length along the dike. Give the source a "reach", and it counts as a point.',
    'De vorm heeft geen lengte langs de dijk. Geef de bron een "reach", dan telt zij als punt.',
)
_OUTSIDE_RD = Text(
    "These are no coordinates in RD New, so the row has no place on the dike. It may lie anywhere.",
    "Dit zijn geen RD-coördinaten, dus de rij heeft geen plaats op de dijk. Zij kan overal liggen.",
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

    is_point = (shapely.get_dimensions(parts) == 0) | bool(_surveys(placing))
    if is_point.any() and not placing.entry.reach:
        raise placing.project.error((*placing.source.key, "near"), NEEDS_REACH)
    pieces = _projected(placing, parts, pairs[~is_point[pairs["part"]]])
    crosses = _crosses(parts, pieces)
    spans = pieces[(pieces["end"] > pieces["start"]) & ~pieces["is_foreign"]]
    if placing.entry.reach:
        is_point |= crosses
    else:
        assert placing.heading
        lost = np.setdiff1d(pairs["row"][crosses[pairs["part"]]], spans["row"])
        placing.without_place(np.isin(np.arange(len(shapes)), lost), placing.heading, _CROSSES)
    spans = spans[~is_point[spans["part"]]]
    lengths = np.bincount(spans["part"], spans["end"] - spans["start"], minlength=len(parts))
    spans = spans[["section", "row", "start", "end"]].assign(length=lengths[spans["part"]])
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
    """From where to where each line or polygon lies along each section, as far as it is near enough.

    `size` is the length of each such piece, and `along` how far it runs in the direction of the dike.
    """
    dike = placing.dike
    sections, own = np.unique(pairs["section"].to_numpy(), return_inverse=True)
    zones = shapely.buffer(dike.lines[sections], placing.entry.near, quad_segs=_BUFFER_SEGMENTS)
    shapely.prepare(zones)
    near = parts[pairs["part"]]
    sticks_out = ~shapely.covers(zones[own], near)
    near[sticks_out] = shapely.intersection(near[sticks_out], zones[own][sticks_out])
    pieces, pair = shapely.get_parts(near, return_index=True)
    vertices, piece = shapely.get_coordinates(pieces, return_index=True)
    kept, piece = np.unique(piece, return_inverse=True)
    pieces, found = pieces[kept], pairs.take(pair[kept])
    section = found["section"].to_numpy()
    start, end = _extents(dike.position(section[piece], shapely.points(vertices)), piece)
    middles, directions = dike.spots(section, (start + end) // 2)
    # Beyond the end of a section the projection stands still, so the direction there counts too.
    first, last = _extents((vertices * directions[piece]).sum(axis=1), piece)
    return found.assign(
        start=start,
        end=end,
        size=shapely.length(pieces),
        along=np.maximum(last - first, (end - start) / MM),
        is_foreign=_is_foreign(placing, pieces, section, middles),
    )


def _extents(values: np.ndarray, piece: Ints) -> tuple[np.ndarray, np.ndarray]:
    grouped = pd.Series(values).groupby(piece)
    return grouped.min().to_numpy(), grouped.max().to_numpy()


def _crosses(parts: Strings, pieces: pd.DataFrame) -> Bools:
    """The shapes that cross the dike, or are too small to have a length along it."""
    along, size = (np.bincount(pieces["part"], pieces[key], len(parts)) for key in ("along", "size"))
    is_line = shapely.get_dimensions(parts) == 1
    crosses: Bools = (along < _SHORTEST) | (is_line & (along < _ACROSS * size))
    return crosses


def _is_foreign(placing: Placing, pieces: Strings, section: Ints, middles: Strings) -> Bools:
    """In a sharp bend, or between two parallel dikes, a line is also near a section that is not its own."""
    dike, is_foreign = placing.dike, np.zeros(len(pieces), dtype=bool)
    spots = shapely.get_point(shapely.shortest_line(pieces, middles), 0)
    offsets = shapely.distance(spots, dike.lines[section])
    apart = np.flatnonzero((offsets > _SHORTEST) & (shapely.get_dimensions(pieces) == 1))
    (own, nearest), least = shapely.STRtree(dike.lines).query_nearest(
        spots[apart], return_distance=True, all_matches=False
    )
    piece, groups = apart[own], placing.section_groups
    is_foreign[piece] = (offsets[piece] > _FAR_NEARER * least) & (groups[nearest] == groups[section[piece]])
    return is_foreign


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
    if layout.geometry and not placing.entry.coordinates:
        placing.heading = layout.geometry
        for row, shape in enumerate(shapes_in_rd(layout.cells(layout.geometry).tolist())):
            if isinstance(shape, RawGeometry):
                shapes[row] = _shapely(shape)
            elif shape:
                placing.unplaced[row] = True
                source.report(row, layout.geometry, shape)
    elif surveys := _surveys(placing):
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
    if not (layout.geometry or is_database(placing.entry)):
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

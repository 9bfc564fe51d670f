"""Gives each section its line: from its own row, or by id from another file."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from wti.base.text import Text, some_of
from wti.engine.pack import ID_COLUMN
from wti.errors import InventoryError
from wti.inventory.contents import Lines, Place, Problem
from wti.inventory.geometry.rd_new import in_rd_new
from wti.inventory.geometry.shapes import RawGeometry, parse_wkt
from wti.inventory.layout.positions import Heading, Layout
from wti.inventory.layout.search import find_layout, first_row_layout
from wti.inventory.sheets.sections import Sections
from wti.inventory.sources.book import Book
from wti.inventory.sources.grid import BLANK, shown
from wti.inventory.values.cells import is_blank
from wti.inventory.values.notation import visible

GEOMETRY = "geometry"

_NO_LINE = Text(
    "It has no line, so it is not on the map.", "Er is geen lijn, dus het staat niet op de kaart."
)
_ONLY_POINTS = Text(
    "{file} has points and no lines, so its sections are not on the map.",
    "{file} heeft punten en geen lijnen, dus de vakken staan niet op de kaart.",
)
_NOT_WKT = Text(
    "This is not a whole line in WKT. Write it as LINESTRING (155000 463000, 155080 463060).",
    "Dit is geen volledige lijn in WKT. Schrijf haar als LINESTRING (155000 463000, 155080 463060).",
)
_NOT_IN_FILE = Text('{file} has no line for "{id}".', '{file} heeft geen lijn voor "{id}".')
_NO_GEOMETRY = Text(
    "{file} holds no lines. Give a GeoPackage, a shapefile, GeoJSON, or a table with a column of WKT.",
    "{file} bevat geen lijnen. Geef een GeoPackage, een shapefile, GeoJSON of een tabel met een kolom WKT.",
)
_NO_IDS = Text(
    "No column holds the ids of the inventory ({ids}), so the lines are not used. "
    "The columns are: {headers}.",
    "Geen kolom bevat de namen uit de invoer ({ids}), dus de lijnen worden niet gebruikt. "
    "De kolommen zijn: {headers}.",
)
_JOINED_BY = Text(
    '{file}: the lines are found by the column "{header}".',
    '{file}: de lijnen zijn gezocht op de kolom "{header}".',
)
_UNUSED = Text(
    "{file}: these lines are not in the inventory: {ids}.",
    "{file}: deze lijnen staan niet in de invoer: {ids}.",
)
_UNNAMED_SYSTEM = Text(
    "{file} names no coordinate system. RD New and WGS 84 are recognised by their coordinates.",
    "{file} noemt geen coördinatenstelsel. RD New en WGS 84 worden aan hun coördinaten herkend.",
)


def own_lines(sections: Sections) -> list[Lines | None] | None:
    """From the geometry in the sheet of sections; None if it has none."""
    layout = sections.reader.layout
    if not layout.geometry:
        return None
    cells = [cell for cell in layout.cells(layout.geometry) if cell != BLANK]
    if all(isinstance(cell, RawGeometry) and len(cell.points) and not cell.parts for cell in cells):
        sections.reader.notice(_ONLY_POINTS, file=layout.grid.file)
        return [None] * len(sections.ids)
    rows = [[row] for row in range(len(sections.ids))]
    return _joined(sections, layout, layout.geometry, rows)


def lines_by_id(sections: Sections, book: Book) -> list[Lines | None]:
    """From the layer and the column of `book` that hold the most ids. Features with one id are its parts."""
    reader, wanted = sections.reader, set(sections.typed) - {""}
    grids = (load() for load in book.sheets.values())
    layouts = (find_layout(grid, reader.known, reader.mapped) or first_row_layout(grid) for grid in grids)
    keys = [(layout, heading) for layout in layouts if layout.geometry for heading in layout.headings]
    if not keys:
        raise InventoryError(_NO_GEOMETRY.format(file=book.name))

    def fit(key: tuple[Layout, Heading]) -> tuple[int, bool]:
        """Plain numbers prove nothing in another column than the id: a counter holds them too."""
        is_id, shared = key[1].name == ID_COLUMN, wanted.intersection(_ids(*key))
        return sum(is_id or not name.isdigit() for name in shared), is_id

    layout, heading = best = max(keys, key=fit)
    if not fit(best)[0]:
        headers = ", ".join(h.text for h in layout.headings if h != layout.geometry)
        message = _NO_IDS.format(ids=some_of(sections.ids), headers=headers)
        reader.log.problems.append(Problem(Place(book.name, layout.grid.sheet), message, field=GEOMETRY))
        return [None] * len(sections.ids)
    if heading.name != ID_COLUMN:
        reader.notice(_JOINED_BY, file=book.name, header=heading.text)

    rows_by_id = defaultdict(list)
    for row, name in enumerate(_ids(layout, heading)):
        rows_by_id[name].append(row)
    if unused := [name or "?" for name in rows_by_id if name not in wanted]:
        reader.notice(_UNUSED, file=book.name, ids=some_of(unused))
    rows = [rows_by_id[name] if name else [] for name in sections.typed]
    for section, found in enumerate(rows):
        if not found:
            message = _NOT_IN_FILE.format(file=book.name, id=sections.ids[section])
            place = reader.layout.place_of(section, ID_COLUMN)
            reader.log.problems.append(Problem(place, message, sections.ids[section], GEOMETRY))
    assert layout.geometry
    return _joined(sections, layout, layout.geometry, rows)


def _ids(layout: Layout, heading: Heading) -> list[str]:
    return [visible(shown(cell)) for cell in layout.cells(heading).tolist()]


def _joined(
    sections: Sections, layout: Layout, heading: Heading, rows: Sequence[Sequence[int]]
) -> list[Lines | None]:
    """The parts in each section's `rows` of the layout. A row that gives none is a problem."""
    used = sorted({row for own in rows for row in own})
    cells = layout.cells(heading)[used].tolist()
    shapes = dict(zip(used, shapes_in_rd(cells), strict=True))
    if any(isinstance(cell, RawGeometry) and cell.parts and not cell.crs for cell in cells):
        sections.reader.notice(_UNNAMED_SYSTEM, file=layout.grid.file)

    lines: list[Lines | None] = []
    for section_id, own in zip(sections.ids, rows, strict=True):
        parts: Lines = ()
        for row in own:
            shape = shapes[row]
            if isinstance(shape, RawGeometry) and shape.parts:
                parts += shape.parts
            elif shape:
                place, message = layout.place(row, heading), shape if isinstance(shape, Text) else _NO_LINE
                sections.log.problems.append(Problem(place, message, section_id, GEOMETRY))
        lines.append(parts or None)
    return lines


def shapes_in_rd(cells: Iterable[object]) -> list[RawGeometry | Text | None]:
    """For each cell of a GIS layer or of WKT: its shape in RD New, why it has none, or None for a blank."""
    read = list(map(_shape, cells))
    placed = in_rd_new({row: shape for row, shape in enumerate(read) if isinstance(shape, RawGeometry)})
    return [placed.get(row, shape) for row, shape in enumerate(read)]


def _shape(cell: object) -> RawGeometry | Text | None:
    if isinstance(cell, str) and is_blank(cell):
        return None
    try:
        shape = cell if isinstance(cell, RawGeometry) else parse_wkt(shown(cell))
    except ValueError:
        return _NOT_WKT
    return shape if len(shape.vertices) else _NO_LINE

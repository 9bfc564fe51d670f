"""A table of cross-sections as an ordinary sheet: a row for each, with what its named points say."""

from collections.abc import Callable
from dataclasses import replace

from wti.base.text import same, sentences
from wti.engine.pack import ID_COLUMN
from wti.errors import InventoryError
from wti.inventory.formats.lines import FormatError
from wti.inventory.formats.named_points import CrossSection, cross_section
from wti.inventory.formats.point_tables import PointTable, point_table
from wti.inventory.geometry.rd_new import RD_NEW_CRS
from wti.inventory.geometry.shapes import RawGeometry
from wti.inventory.sources.grid import BLANK, Damaged, Grid, grid_of_columns, shown

# Each column that the points give, with the point and the axis whose cell stands for it in the audit trail.
_DERIVED = {
    "crest_level": ("outer_crest", "z"),
    "outer_toe_level": ("outer_toe", "z"),
    "outer_slope": ("outer_toe", "x"),
    "inner_slope": ("inner_toe", "x"),
}


def with_named_points(grid: Grid, companion: Callable[[], Grid | None] | None = None) -> Grid:
    """The grid itself, unless it has one of these layouts. Only a CSV file can have a `companion`.

    A profile of DAM may have a berm and a surface line, so its row refers to its file for the outer side.
    """
    table = _table_of(grid)
    if not table:
        return grid
    beside = companion() if companion and table.is_dam else None
    other = _table_of(beside) if beside else None
    names = dict(sorted((row, name) for name, rows in table.rows_by_name.items() for row in rows))
    sections = [_cross_section(name, table, other) for name in names.values()]
    refers = bool(companion) and table.is_dam

    # Each column starts with its header, and has the column of the grid that stands for it.
    columns: list[tuple[int, list[object]]] = [
        (column, [_header(grid, table, column), *grid.cells[list(names), column]])
        for column in range(len(grid.columns))
        if column not in table.point_columns
    ]
    for header in ["inner_slope"] if refers else _DERIVED:
        point, axis = _DERIVED[header]
        values = (own if isinstance(own, Damaged) else own.values.get(header, BLANK) for own in sections)
        columns.append((table.columns.get(point, {}).get(axis, table.id_column), [header, *values]))
    if table.is_dam:
        columns.append((table.id_column, [ID_COLUMN, *names.values()]))
    if refers:
        columns.append((table.id_column, ["profile", *(f"{grid.file}#{name}" for name in names.values())]))
    if any(places := list(map(_place, sections))):
        columns.append((table.id_column, ["geometry", *places]))

    sheet = grid_of_columns(grid.file, grid.sheet, (cells for _, cells in columns))
    numbers = grid.columns[[column for column, _ in columns]]
    return replace(sheet, rows=grid.rows[[table.header, *names]], columns=numbers, decimal=grid.decimal)


def _table_of(grid: Grid) -> PointTable | None:
    try:
        return point_table(grid.cells, grid.rows)
    except FormatError as error:
        raise InventoryError(sentences(same(f"{grid.file}:"), error.text)) from error


def _cross_section(name: str, table: PointTable, companion: PointTable | None) -> CrossSection | Damaged:
    try:
        return cross_section(name, table, companion)
    except FormatError as error:
        return Damaged("?", error.text)


def _header(grid: Grid, table: PointTable, column: int) -> str:
    """VRTOOL leaves the names of the sections without one."""
    above = shown(grid.cells[table.header - 1, column]) if table.header else ""
    return (
        shown(grid.cells[table.header, column]) or above or ("vaknaam" if column == table.id_column else "")
    )


def _place(section: CrossSection | Damaged) -> RawGeometry | str:
    point = None if isinstance(section, Damaged) else section.place
    return BLANK if point is None else RawGeometry((), RD_NEW_CRS, point[None])

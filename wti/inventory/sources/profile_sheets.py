"""A table of cross-sections as an ordinary sheet: a row for each, with what its named points say."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from wti.base.text import same, sentences
from wti.engine.pack import ID_COLUMN
from wti.errors import InventoryError
from wti.inventory.formats.lines import FormatError
from wti.inventory.formats.named_points import CrossSection, cross_section
from wti.inventory.formats.point_tables import PointTable, point_table
from wti.inventory.geometry.rd_new import RD_NEW_CRS
from wti.inventory.geometry.shapes import RawGeometry
from wti.inventory.sources.grid import BLANK, Damaged, Grid, dense_grid, shown

# Each column that the points give, with the point and the axis whose cell stands for it in the audit trail.
_DERIVED: dict[str, tuple[str, str, Callable[[CrossSection], float | None]]] = {
    "crest_level": ("outer_crest", "z", lambda section: section.level("outer_crest")),
    "outer_toe_level": ("outer_toe", "z", lambda section: section.level("outer_toe")),
    "outer_slope": ("outer_toe", "x", lambda section: section.outer_slope),
    "inner_slope": ("inner_toe", "x", lambda section: section.inner_slope),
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
    refers = bool(companion) and table.is_dam
    derived = ["inner_slope"] if refers else list(_DERIVED)
    kept = [column for column in range(len(grid.columns)) if column not in table.point_columns]
    headers = [shown(grid.cells[table.header, c]) or _caption(grid, table, c) for c in kept]

    lines: list[list[object]] = [[*headers, *derived]]
    names = {row: name for name, rows in table.rows_by_name.items() for row in rows}
    places = []
    for row, name in sorted(names.items()):
        try:
            section = cross_section(name, table, other)
            values: list[object] = [_or_blank(_DERIVED[header][2](section)) for header in derived]
            places.append(section.place)
        except FormatError as error:
            values = [Damaged("?", error.text)] * len(derived)
            places.append(None)
        lines.append([*grid.cells[row, kept], *values])
    columns = kept + [
        table.columns.get(_DERIVED[h][0], {}).get(_DERIVED[h][1], table.id_column) for h in derived
    ]

    added: dict[str, list[object]] = {}
    if table.is_dam:
        added[ID_COLUMN] = [names[row] for row in sorted(names)]
    if refers:
        added["profile"] = [f"{grid.file}#{name}" for name in added[ID_COLUMN]]
    if any(place is not None for place in places):
        added["geometry"] = [BLANK if p is None else RawGeometry((), RD_NEW_CRS, p[None]) for p in places]
    for header, cells in added.items():
        columns.append(table.id_column)
        for line, cell in zip(lines, [header, *cells], strict=True):
            line.append(cell)
    sheet = dense_grid(grid.file, grid.sheet, lines)
    rows = grid.rows[[table.header, *sorted(names)]]
    return replace(sheet, rows=rows, columns=grid.columns[np.array(columns)], decimal=grid.decimal)


def _table_of(grid: Grid) -> PointTable | None:
    try:
        return point_table(grid.cells, grid.rows)
    except FormatError as error:
        raise InventoryError(sentences(same(f"{grid.file}:"), error.text)) from error


def _caption(grid: Grid, table: PointTable, column: int) -> str:
    """VRTOOL leaves the names of the sections without a header."""
    above = shown(grid.cells[table.header - 1, column]) if table.header else ""
    return above or ("vaknaam" if column == table.id_column else "")


def _or_blank(value: float | None) -> object:
    return BLANK if value is None else value

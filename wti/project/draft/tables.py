"""The tables that a folder holds, and what the headers of each may mean."""

import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from wti.base.text import Text
from wti.engine.pack import ID_COLUMN, Pack
from wti.errors import InventoryError
from wti.inventory.formats.point_tables import without_companions
from wti.inventory.geometry.section_lines import shapes_in_rd
from wti.inventory.geometry.shapes import RawGeometry, is_geometry
from wti.inventory.layout.headers import SECTIONS, header_key, plain
from wti.inventory.log import ReadingLog
from wti.inventory.matching.choices import Matching
from wti.inventory.matching.draft import DraftColumn, DraftSheet
from wti.inventory.matching.guesses import name_index
from wti.inventory.matching.own_sheet import OwnColumn, likely_header_row, own_sheet
from wti.inventory.matching.terms import Terms
from wti.inventory.sources.book import Book
from wti.inventory.sources.gis.geodatabase import is_geodatabase
from wti.inventory.sources.grid import Grid
from wti.inventory.sources.opening import open_book
from wti.inventory.values.outcomes import each_cell
from wti.project.declaration import SourceEntry, listed
from wti.project.keys import UNREADABLE, key_of

Entry = dict[str, Any]  # as it stands in a project file
Where = Mapping[str, str | list[str]]

_TABLES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods", ".gpkg", ".shp", ".geojson", ".json", ".zip")
_MOST_FILES = 50_000
_FEATURES_TO_TELL_BY = 20

_NO_ROWS = Text("{file} has no table with rows.", "{file} heeft geen tabel met rijen.")
_TOO_MANY_FILES = Text(
    "{path} holds more than {limit} files. Name the folder of one trajectory.",
    "{path} bevat meer dan {limit} bestanden. Geef de map van één traject op.",
)


@dataclass(frozen=True, eq=False)
class FoundTable:
    """A sheet or a layer that has rows. `file` is its path as a project file gives it."""

    file: str
    book: Book
    grid: Grid
    pack: Pack

    @property
    def entry(self) -> Entry:
        return {"file": self.file, **({"sheet": self.grid.sheet} if len(self.book.sheets) > 1 else {})}

    @property
    def name(self) -> str:
        return f"{self.file} ({self.grid.sheet})" if len(self.book.sheets) > 1 else self.file

    @cached_property
    def as_sections(self) -> DraftSheet:
        return self.matching(is_source=False).sheets[0]

    @cached_property
    def as_source(self) -> DraftSheet:
        return self.matching().sheets[0]

    def matching(self, where: Where | None = None, is_source: bool = True) -> Matching:
        grid = _selected(self.grid, where or {})
        return Matching(replace(self.book, sheets={grid.sheet: lambda: grid}), self.pack, is_source)

    @cached_property
    def columns(self) -> list[OwnColumn]:
        """Those that a project file can name."""
        own = self.as_source.own.columns
        headers = [header_key(column.header) for column in own]
        return [c for c in own if c.header and c.filled and headers.count(header_key(c.header)) == 1]

    def terms(self, column: OwnColumn) -> Terms:
        return name_index(self.pack, SECTIONS).terms(column.header)

    def cells(self, column: OwnColumn) -> np.ndarray:
        return self.grid.cells[column.rows[0] :, column.index]

    @cached_property
    def keys(self) -> dict[str, set[str]]:
        """The different keys under each header."""
        return {c.header: set(each_cell(key_of, self.cells(c))) - {"", UNREADABLE} for c in self.columns}

    @cached_property
    def shapes(self) -> list[RawGeometry]:
        """Its first few geometries."""
        firsts = (self.cells(column)[:_FEATURES_TO_TELL_BY].tolist() for column in self.columns)
        cells: list[object] = next((cells for cells in firsts if any(map(is_geometry, cells))), [])
        return [shape for shape in shapes_in_rd(cells) if isinstance(shape, RawGeometry)]

    @property
    def has_lines(self) -> bool:
        return any(shape.parts and not shape.is_area for shape in self.shapes)

    @property
    def ids(self) -> DraftColumn | None:
        """The column that would name each row, if this table held the sections."""
        sheet = self.as_sections
        named = (c for c in sheet.columns if c.name == ID_COLUMN and c.own.is_distinct)
        column = next(named, None) if sheet.role == SECTIONS else None
        return column if column and 2 * column.own.filled > sheet.own.size else None


def files_under(folder: Path) -> list[Path]:
    """A geodatabase counts as one file. Hidden files, and the locks of Excel, are left out."""
    files: list[Path] = []
    for parent, folders, names in os.walk(folder):
        databases = [name for name in folders if is_geodatabase(Path(parent, name))]
        folders[:] = [name for name in folders if name not in databases and not name.startswith(".")]
        files += [Path(parent, name) for name in (*names, *databases) if not name.startswith((".", "~$"))]
        if len(files) > _MOST_FILES:
            raise InventoryError(_TOO_MANY_FILES.format(path=folder, limit=_MOST_FILES))
    return sorted(files)


def table_files(files: Sequence[Path]) -> list[Path]:
    return without_companions(file for file in files if file.suffix.lower() in _TABLES or file.is_dir())


def tables_in(path: Path, file: str, pack: Pack) -> Iterator[FoundTable]:
    """Hidden sheets are passed over. Raises InventoryError if the file cannot be read."""
    book = open_book(path, ReadingLog())
    for name, load in book.sheets.items():
        if name not in book.hidden and len(list((grid := load()).filled_rows())) > 1:
            yield FoundTable(file, book, grid, pack)


def named_table(entry: Mapping[str, Any], pack: Pack, folder: Path) -> FoundTable:
    """The table that an entry of a project file names; without a sheet, the likeliest to list sections."""
    tables, sheet = (
        tables_in(folder / entry["file"].replace("\\", "/"), entry["file"], pack),
        entry.get("sheet"),
    )
    if not (named := [table for table in tables if not sheet or plain(sheet) == plain(table.grid.sheet)]):
        raise InventoryError(_NO_ROWS.format(file=entry["file"]))
    return max(named, key=lambda table: (table.ids is not None, table.as_sections.evidence))


def join_headers(entry: Mapping[str, Any]) -> set[str]:
    """Those that select and place the rows of a source."""
    return {header for _, header in SourceEntry.model_construct(**entry).own_headers}


def _selected(grid: Grid, where: Where) -> Grid:
    """Without the rows that have another value under one of these headers."""
    header_row = likely_header_row(grid)
    if header_row is None or not where:
        return grid
    wanted = {header_key(h): listed(words) for h, words in where.items()}
    kept = np.ones(len(grid.rows), dtype=bool)
    for column in own_sheet(grid, header_row).columns:
        if column.filled and (words := wanted.get(header_key(column.header))):
            keys = each_cell(key_of, grid.cells[column.rows[0] :, column.index])
            kept[column.rows[0] :] &= np.isin(keys, [key_of(word) for word in words])
    lengths = None if grid.lengths is None else grid.lengths[kept]
    return replace(grid, cells=grid.cells[kept], rows=grid.rows[kept], lengths=lengths)

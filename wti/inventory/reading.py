"""Reads an inventory, wherever it comes from."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from wti.base.text import Text
from wti.engine.inputs import Inputs, TableRows
from wti.engine.pack import Pack
from wti.engine.spec.values import TEXT_TYPES
from wti.inventory.contents import Inventory, Lines
from wti.inventory.formats.linked_files import LinkedFiles
from wti.inventory.geometry.placement import with_placement
from wti.inventory.geometry.section_lines import lines_by_id, own_lines
from wti.inventory.layout.column_map import ColumnMap, MapSource, load_column_map
from wti.inventory.layout.sheets import Sheets
from wti.inventory.log import ReadingLog
from wti.inventory.sheets.own_columns import own_columns
from wti.inventory.sheets.sections import Rows, Sections, read_sections
from wti.inventory.sheets.tables import SheetRows, no_rows, read_table
from wti.inventory.sources.book import Book
from wti.inventory.sources.frames import records_book
from wti.inventory.sources.opening import open_book

_NAME_WITHOUT_ROWS = Text(
    'No sheet has rows for "{name}". Correct the name, or leave it blank.',
    'Geen enkel blad heeft rijen voor "{name}". Verbeter de naam, of laat hem leeg.',
)


def read_inventory(
    source: object, pack: Pack, columns: MapSource = None, geometry: object = None
) -> Inventory:
    """From a workbook, a CSV file, a folder of CSV files, a GIS file, or one or more DataFrames.

    `columns` is a column map or its path. `geometry` is a second source, which gives the lines by id.
    Raises InventoryError only if nothing can be assessed.
    """
    log = ReadingLog()
    book = open_book(source, log)
    column_map = load_column_map(columns, pack, log)
    return _read(book, pack, column_map, log, None if geometry is None else open_book(geometry, log))


def read_records(sheets: Mapping[str, Sequence[Mapping[str, object]]], pack: Pack) -> Inventory:
    """From rows by sheet name. Values are text as it would be typed, with a decimal point, or None."""
    log = ReadingLog()
    return _read(records_book(sheets, log), pack, ColumnMap(decimal="."), log)


def _read(
    book: Book, pack: Pack, column_map: ColumnMap, log: ReadingLog, gis: Book | None = None
) -> Inventory:
    sheets = Sheets(book, pack, column_map, log)
    sections = read_sections(sheets.sections())
    extras, near_headers = own_columns(sections.reader)
    geometry = lines_by_id(sections, gis) if gis else own_lines(sections)
    tables = read_tables(sheets, sections)
    inventory = inventory_of(pack, sections, tables, near_headers, geometry, book.folder)
    inputs = with_placement(pack, inventory.inputs, geometry)
    return replace(inventory, name=book.name, extras=extras, inputs=inputs)


def read_tables(sheets: Sheets, sections: Sections) -> dict[str, SheetRows]:
    declared, size = sheets.pack.rules.tables, len(sections.ids)
    return {
        name: read_table(reader, declared[name], sections) if reader else SheetRows(no_rows(size, True))
        for name, reader in sheets.tables()
    }


def inventory_of(
    pack: Pack,
    rows: Rows,
    from_sheets: Mapping[str, SheetRows],
    near_headers: Mapping[str, str],
    geometry: Sequence[Lines | None] | None,
    folder: Path,
) -> Inventory:
    """These rows, with the files and the databases that they name. Their paths start from `folder`."""
    size, log = len(rows.ids), rows.log
    tables = {name: sheet.rows for name, sheet in from_sheets.items()}
    files = LinkedFiles(pack, rows, folder)
    fields = {name: field for name, field in pack.rules.fields.items() if name in rows.columns}
    for name, field in fields.items():
        if field.table:
            shared_names = from_sheets[field.table].names if field.table in from_sheets else frozenset()
            tables[field.table] = files.add(name, tables.get(field.table, no_rows(size)), shared_names)
    files.refuse_double_roles(tables)
    _check_shared_names(pack, rows, from_sheets, tables)
    databases: dict[str, str] = {}
    for name, field in fields.items():
        if field.located_by and rows.columns[name].filled.any():
            from wti.inventory.databases.attaching import attach_databases

            databases |= attach_databases(files, name, field.located_by, geometry)

    texts = {name: [""] * size for name, field in pack.rules.fields.items() if field.type in TEXT_TYPES}
    texts |= {name: column.tolist() for name, column in rows.texts.items()}
    for sheet in from_sheets.values():
        near_headers = {**near_headers, **sheet.near_headers}
    return Inventory(
        name="",
        section_ids=rows.ids,
        inputs=Inputs(size, rows.columns, tables, files.attachments, near_headers),
        texts=texts,
        extras={},
        problems=log.in_sheet_order(),
        notices=list(dict.fromkeys(log.notices)),
        files=list(dict.fromkeys(log.files)),
        digest=log.digest.hexdigest(),
        place=rows.place,
        geometry=geometry,
        databases=databases,
    )


def _check_shared_names(
    pack: Pack, sections: Rows, from_sheets: Mapping[str, SheetRows], tables: Mapping[str, TableRows]
) -> None:
    """A misspelt or unreadable location must not leave a section quietly without its storm."""
    for field, texts in sections.texts.items():
        shared = [name for name in from_sheets if pack.rules.tables[name].shared_by == field]
        shared = [name for name in shared if from_sheets[name].names]
        if not shared or pack.variables[field].type == "file":
            continue
        names = frozenset[str]().union(*(from_sheets[name].names for name in shared))
        unknown = sections.columns[field].filled & np.array([text not in names for text in texts])
        for name, declared in pack.rules.fields.items():  # there the name is looked up in the database
            if declared.located_by == field and name in sections.columns:
                unknown &= ~sections.columns[name].filled
        lacking = np.zeros(len(texts), dtype=bool)
        for name in shared:
            without = unknown & (tables[name].counts == 0)
            tables[name].unusable[without] = True
            lacking |= without
        for row in np.flatnonzero(lacking & (texts != "")).tolist():
            sections.report(row, field, _NAME_WITHOUT_ROWS.format(name=texts[row]))

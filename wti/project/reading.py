"""Reads each file that a project names, with the reader and the column maps of any inventory."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from wti.base.text import Text
from wti.engine.pack import ID_COLUMN, Pack
from wti.errors import InventoryError
from wti.inventory.databases.hrd_file import read_hrd
from wti.inventory.guards.confinement import check_inside
from wti.inventory.layout.column_map import (
    ColumnMap,
    MapDeclaration,
    MapSource,
    load_column_map,
    resolve_column_map,
)
from wti.inventory.layout.headers import SECTIONS
from wti.inventory.reading import read_tables
from wti.inventory.sheets.own_columns import own_columns
from wti.inventory.sheets.sections import Sections, read_ids, read_rows, read_sections, replaces_unasked
from wti.inventory.sources.book import Book
from wti.inventory.sources.files import NO_SUCH_PATH
from wti.inventory.sources.grid import BLANK, dense_grid
from wti.inventory.sources.opening import open_book
from wti.inventory.values.columns import SheetReader
from wti.inventory.values.typed_column import TypedColumn
from wti.project.constants import constants_of
from wti.project.file import ProjectError, ProjectFile
from wti.project.selection import select_rows
from wti.project.sheets import COORDINATES, find_rows, key_headings, sheets_of, table_of
from wti.project.sources import Source
from wti.project.unread_columns import doubt_unread_columns

_NO_CHAINAGE = Text(
    "The pack {pack} has no chainage, so a source can only be joined by match.",
    "Het pakket {pack} kent geen metrering; een bron kan dus alleen met match worden gekoppeld.",
)
_NO_DATABASES = Text(
    "The pack {pack} uses no hydraulic database.", "Het pakket {pack} gebruikt geen hydraulische database."
)


def read_sources(project: ProjectFile, pack: Pack, columns: MapSource = None) -> list[Source]:
    """The sections first. `columns` takes the place of their column map."""
    sources = [Source(project, pack, number) for number in range(len(project.entries))]
    # All maps come first, so that a mistake in one stops the run before the long work.
    maps = list(map(_column_map, sources))
    if columns is not None:
        maps[0] = load_column_map(columns, pack, sources[0].log)
    return [_read_or_broken(source, column_map) for source, column_map in zip(sources, maps, strict=True)]


def for_table(table: str, column_map: Mapping[str, Any]) -> dict[str, Any]:
    """A source whose rows belong in a further sheet maps that sheet's columns, without the key `tables`."""
    own = {key: value for key, value in column_map.items() if key != "decimal"}
    return {"decimal": column_map.get("decimal"), "tables": {table: own}}


def _column_map(source: Source) -> ColumnMap:
    entry, pack, place = source.entry, source.pack, source.project.document.place
    if source.join not in ("sections", "match") and not pack.rules.rollup:
        raise source.error((), _NO_CHAINAGE.format(pack=pack.header.name))
    if entry.map:
        return load_column_map(source.project.locate(entry.map), pack, source.log)
    data = entry.model_dump(include=set(MapDeclaration.model_fields), exclude_unset=True)
    if table := table_of(source):
        return resolve_column_map(for_table(table, data), pack, lambda key: place((*source.key, *key[2:])))
    return resolve_column_map(data, pack, lambda key: place((*source.key, *key)))


def _expected(source: Source, column_map: ColumnMap) -> list[str]:
    """What a source that cannot be read might have given."""
    mapped, fields, table = column_map.of(SECTIONS), source.pack.rules.fields, table_of(source)
    named = {match.name for header in mapped.columns.values() for match in header.matches}
    if source.is_database:
        named = {name for name, field in fields.items() if field.located_by}
    elif not named and not table:
        # Its headers could have named any column, so no blank may take a favourable default.
        named = {name for name, field in fields.items() if field.default_is == "favourable"}
    return list({*named, *mapped.constants, *column_map.sheets.values(), table or SECTIONS} - {SECTIONS})


def _read_or_broken(source: Source, column_map: ColumnMap) -> Source:
    try:
        return _read(source, column_map)
    except ProjectError:
        raise
    except InventoryError as error:
        if not source.number:
            raise source.error(("file",), error.text) from error
        return source.broken(error.text, _expected(source, column_map))


def _read(source: Source, column_map: ColumnMap) -> Source:
    check_inside(source.path)
    source.log.files.append(source.path)  # also if it is missing: no output may take its place
    book = _locations(source) if source.is_database else open_book(source.path, source.log)
    sheets = sheets_of(source, book, column_map)
    reader = find_rows(source, sheets)
    in_doubt = select_rows(reader, source.entry)

    keys, headings = key_headings(source, reader), reader.layout.headings
    # An owner's table may have a `faalkans` of its own, about something else.
    replacing = [
        own for own in headings if source.number and own not in keys and replaces_unasked(source.pack, own)
    ]
    headings = [replace(own, name="", is_key=True) if own in keys + replacing else own for own in headings]
    reader.layout = replace(reader.layout, headings=headings)
    rows = _numbered_rows(reader) if source.number else read_sections(reader)
    extras, near_headers = own_columns(reader)
    source = replace(
        source,
        folder=book.folder,
        sheet=rows,
        extras=extras,
        columns={name: TypedColumn(cells, rows.texts.get(name)) for name, cells in rows.columns.items()},
        tables=read_tables(sheets, rows),
        constants=constants_of(column_map.of(SECTIONS), source.entry.constants, source.key, source.pack),
        near_headers=near_headers,
        in_doubt=in_doubt[: len(rows.ids)],
    )
    if source.number:
        doubt_unread_columns(source, replacing)
    return source


def _locations(source: Source) -> Book:
    """The locations of a database as a table."""
    path, pack = source.path, source.pack
    fields = [(name, field.located_by) for name, field in pack.rules.fields.items() if field.located_by]
    if not fields:
        raise source.error((), _NO_DATABASES.format(pack=pack.header.name))
    if not path.exists():
        raise InventoryError(NO_SUCH_PATH.format(path=path))
    (name, location), file = fields[0], read_hrd(path)
    file.check_supported()
    source.log.record(path, file.digest.encode())
    lines: list[Sequence[object]] = [[location or "", name, *COORDINATES]]
    for own, point in file.locations.items():
        lines.append([own, path.name, *(BLANK if np.isnan(c) else c for c in (point.x, point.y))])
    return Book(path.name, {path.stem: partial(dense_grid, path.name, path.stem, lines)}, path.parent)


def _numbered_rows(reader: SheetReader) -> Sections:
    """Until the rows are joined, their numbers stand for the sections in their problems."""
    numbers = [f"#{number}" for number in reader.layout.grid.rows[reader.layout.rows].tolist()]
    return read_rows(reader, numbers, read_ids(reader)[0] if ID_COLUMN in reader.layout.names else numbers)

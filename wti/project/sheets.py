"""Finds the sheet and the headers that an entry of a project file asks for."""

import re
from dataclasses import replace

from wti.base.text import Text, nearest, some_of, suggestion
from wti.base.yaml_file import Key
from wti.engine.pack import ID_COLUMN
from wti.errors import InventoryError
from wti.inventory.layout.column_map import ColumnMap, MappedHeader, SheetMap
from wti.inventory.layout.headers import SECTIONS, Match, header_key, plain, remarks_in, sheet_names
from wti.inventory.layout.positions import Heading
from wti.inventory.layout.sheets import NO_ROWS, Sheets
from wti.inventory.sources.book import Book
from wti.inventory.values.columns import SheetReader
from wti.project.constants import is_template, project_constants
from wti.project.sources import Source, find_heading, length_units

COORDINATES = ("x", "y")

DIKE_POSTS = re.compile(r"(?<![a-z])(dp|dijkpaal|dijkpalen|paal)(?![a-z])", re.IGNORECASE)

_NO_SHEET = Text(
    '{file} has no sheet "{sheet}". It has {sheets}.', '{file} heeft geen blad "{sheet}". Het heeft {sheets}.'
)
_NO_HEADERS = Text(
    "{file} has no table with the headers {headers}.", "{file} heeft geen tabel met de koppen {headers}."
)
NO_HEADER = Text('{file} has no header "{header}".', '{file} heeft geen kop "{header}".')
_TWO_HEADERS = Text('{file} has the header "{header}" twice.', '{file} heeft de kop "{header}" twee keer.')
_WHICH_SHEET = Text(
    'Several sheets of {file} fit: {sheets}. Name one with "sheet".',
    'Meerdere bladen van {file} passen: {sheets}. Noem er één met "sheet".',
)
_NO_TABLE = Text(
    'The pack has no further sheet "{name}". It has {options}.',
    'Het pakket heeft geen extra blad "{name}". Het heeft {options}.',
)
_IN_POSTS = Text(
    '"{header}" counts in dike posts. Name the sections\' own columns of posts with "against".',
    '"{header}" telt in dijkpalen. Noem de kolommen met dijkpalen van de vakken bij "against".',
)


def table_of(source: Source) -> str | None:
    """The further sheet whose rows this source holds, if it is one."""
    if not (name := source.entry.table):
        return None
    if (table := sheet_names(source.pack).get(plain(name), SECTIONS)) == SECTIONS:
        options = ", ".join(source.pack.rules.tables) or "-"
        raise source.error(("table",), _NO_TABLE.format(name=name, options=options))
    return table


def sheets_of(source: Source, book: Book, column_map: ColumnMap) -> Sheets:
    """With only the sheets that the source asks for, and a map that knows the headers of its join."""
    entry, pack, roles, loaders = source.entry, source.pack, dict(column_map.sheets), book.sheets
    if wanted := entry.sheet:
        if plain(wanted) not in map(plain, loaders):
            raise InventoryError(
                _NO_SHEET.format(file=entry.file, sheet=wanted, sheets=some_of(list(loaders)))
            )
        tables = {name: role for name, role in sheet_names(pack).items() if role != SECTIONS}
        roles = {name: role for name, role in roles.items() if role != SECTIONS}
        roles.setdefault(plain(wanted), SECTIONS)
        kept = roles if source.number else tables | roles
        loaders = {sheet: load for sheet, load in loaders.items() if plain(sheet) in kept}

    keys = {*source.project.shared_headers, *(header for _, header in _own_headers(source))}
    if entry.near or source.is_database:
        keys.update(entry.coordinates or (*COORDINATES, "geometry", "wkt"))
    maps = {
        role: replace(column_map.of(role), keys=frozenset(map(header_key, keys)))
        for role in (SECTIONS, *pack.rules.tables)
    }
    own = maps[SECTIONS]
    fixed = {name: text for name, text in own.constants.items() if not is_template(pack, name, text)}
    defaulted = frozenset({*own.constants, *project_constants(source.project, pack)})
    columns = {**_chainage_columns(source), **own.columns}
    maps[SECTIONS] = replace(own, columns=columns, constants=fixed, defaulted=defaulted)
    if table := table_of(source):
        roles = dict.fromkeys(map(plain, loaders), table)
        maps[table] = _with_owner_column(source, table, maps[table])
    return Sheets(
        replace(book, sheets=loaders), pack, replace(column_map, sheets=roles, maps=maps), source.log
    )


def find_rows(source: Source, sheets: Sheets) -> SheetReader:
    """Of the sheet of sections or, for another source, of the one sheet that has the headers of its join."""
    reader = _sheet_with_headers(source, sheets) if source.number else sheets.sections()
    _check_headers(source, reader)
    return reader


def key_headings(source: Source, reader: SheetReader) -> list[Heading]:
    """The columns that select or place its rows. They are no inputs, even if a header names one."""
    rollup = source.pack.rules.rollup
    keys = [find_heading(reader, header) for key, header in _own_headers(source) if key[0] != "match"]

    def is_key(heading: Heading) -> bool:
        if rollup and heading.name in (rollup.start, rollup.end):
            return source.join not in ("sections", "match")
        return (
            heading in keys and heading.rank >= 0 and heading.name not in (ID_COLUMN, rollup and rollup.group)
        )

    return list(filter(is_key, reader.layout.headings))


def _sheet_with_headers(source: Source, sheets: Sheets) -> SheetReader:
    book, file, headers = sheets.book, source.entry.file, [header for _, header in _own_headers(source)]
    names = [sheet for sheet in book.sheets if sheets.role(sheet) == SECTIONS] or list(book.sheets)
    readers = {sheet: reader for sheet in names if (reader := sheets.rows(sheet))}
    fitting = [sheet for sheet in readers if all(find_heading(readers[sheet], header) for header in headers)]
    if not fitting:
        if known := [reader for reader in readers.values() if reader.layout.names]:
            _check_headers(source, max(known, key=lambda reader: len(reader.layout.names)))
        wanted = ", ".join(f'"{header}"' for header in headers) or "x, y"
        raise InventoryError(_NO_HEADERS.format(file=file, headers=wanted))
    filled = [sheet for sheet in fitting if len(readers[sheet].layout.rows)]
    filled = [sheet for sheet in filled if sheet not in book.hidden] or filled
    if not filled:
        raise InventoryError(NO_ROWS.format(book=file))
    if len(filled) > 1:
        raise source.error((), _WHICH_SHEET.format(file=file, sheets=some_of(filled)))
    sheets.choose(filled[0])
    return readers[filled[0]]


def _check_headers(source: Source, reader: SheetReader) -> None:
    headings, file = reader.layout.headings, source.entry.file
    for key, header in _own_headers(source):
        if not (found := find_heading(reader, header)):
            hint = suggestion(nearest(header, [heading.text for heading in headings]))
            raise source.error(key, NO_HEADER.format(file=file, header=header), hint)
        if any(other.text == found.text and other.column != found.column for other in headings):
            raise source.error(key, _TWO_HEADERS.format(file=file, header=header))


def _own_headers(source: Source) -> list[tuple[Key, str]]:
    """A database has no headers: whatever `match` calls it, the key is the name of the location."""
    return [] if source.is_database else source.entry.own_headers


def _chainage_columns(source: Source) -> dict[str, MappedHeader]:
    """As columns of the pack, they get their units from the header and from the rows around it."""
    rollup, columns = source.pack.rules.rollup, {}
    for header, name in zip(
        source.entry.chainages, (rollup.start, rollup.end) if rollup else (), strict=False
    ):
        units = length_units(header)
        if not source.entry.against:
            if DIKE_POSTS.search(header):
                raise source.error((source.join,), _IN_POSTS.format(header=header))
            units += tuple(filter(None, remarks_in(header)))
        columns[header_key(header)] = MappedHeader(header, (Match(name, units, rank=-1),))
    return columns


def _with_owner_column(source: Source, table: str, mapped: SheetMap) -> SheetMap:
    """The key of a table's rows says whose they are, unless the map names another column for that."""
    named = {match.name for header in mapped.columns.values() for match in header.matches}
    if not source.entry.match or named & {ID_COLUMN, source.pack.rules.tables[table].shared_by}:
        return mapped
    *_, key = source.entry.match.values()
    owner = MappedHeader(key, (Match(ID_COLUMN, rank=-1),))
    return replace(mapped, columns={header_key(key): owner, **mapped.columns})

"""Finds the sheet and the headers that an entry of a project file asks for."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache, cached_property

from wti.base.text import Text, nearest, some_of, suggestion
from wti.base.yaml_file import Key
from wti.engine.pack import ID_COLUMN, Pack
from wti.errors import InventoryError
from wti.inventory.layout.column_map import (
    ColumnMap,
    MappedHeader,
    SheetMap,
)
from wti.inventory.layout.headers import (
    BRACKETED,
    SECTIONS,
    Match,
    header_key,
    plain,
    sheet_names,
)
from wti.inventory.layout.positions import Heading
from wti.inventory.layout.sheets import Sheets
from wti.inventory.log import ReadingLog
from wti.inventory.sources.book import Book
from wti.inventory.values.columns import SheetReader
from wti.project.constants import Constant, is_template
from wti.project.declaration import FileEntry, SourceEntry
from wti.project.file import PLACEHOLDER, ProjectFile, entries, is_database
from wti.project.sources import find_heading, length_units

COORDINATES = ("x", "y")

_DIKE_POSTS = re.compile(r"(?<![a-z])(dp|dijkpaal|dijkpalen|paal)(?![a-z])", re.IGNORECASE)

_NO_SHEET = Text(
    '{file} has no sheet "{sheet}". It has {sheets}.', '{file} heeft geen blad "{sheet}". Het heeft {sheets}.'
)
_NO_HEADERS = Text(
    "{file} has no table with the headers {headers}.", "{file} heeft geen tabel met de koppen {headers}."
)
NO_HEADER = Text('{file} has no header "{header}".', '{file} heeft geen kop "{header}".')
_TWO_HEADERS = Text('{file} has the header "{header}" twice.', '{file} heeft de kop "{header}" twee keer.')
_NO_ROWS = Text(
    "{file} has headers, but no rows below them.", "{file} heeft koppen, maar geen rijen daaronder."
)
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


def shared_headers(project: ProjectFile) -> set[str]:
    """The headers that entries ask of each other: for keys, dike posts and paths."""
    declared = project.declared
    headers = {header for source in declared.sources for header in (*source.match, *(source.against or ()))}
    for constants in (declared.constants, *(entry.constants for _, entry in entries(declared))):
        headers.update(header for text in constants.values() for header in PLACEHOLDER.findall(text))
    return headers


@dataclass(frozen=True)
class SheetFinder:
    """`key` is where the `entry` stands in the project file."""

    project: ProjectFile
    pack: Pack
    key: Key
    entry: FileEntry
    log: ReadingLog

    @cached_property
    def table(self) -> str | None:
        """The further sheet whose rows this source holds, if it is one."""
        if not isinstance(self.entry, SourceEntry) or not self.entry.table:
            return None
        if (table := sheet_names(self.pack).get(plain(self.entry.table), SECTIONS)) == SECTIONS:
            message = _NO_TABLE.format(
                name=self.entry.table, options=", ".join(self.pack.rules.tables) or "-"
            )
            raise self.project.error((*self.key, "table"), message)
        return table

    def sheets(self, book: Book, column_map: ColumnMap, constants: Mapping[str, Constant]) -> Sheets:
        """With only the sheets that this entry asks for, and a map that knows the headers of its join."""
        roles, loaders = dict(column_map.sheets), dict(book.sheets)
        if wanted := self.entry.sheet:
            if plain(wanted) not in map(plain, loaders):
                message = _NO_SHEET.format(file=self.entry.file, sheet=wanted, sheets=some_of(list(loaders)))
                raise InventoryError(message)
            tables = {name: role for name, role in sheet_names(self.pack).items() if role != SECTIONS}
            roles = {name: role for name, role in roles.items() if role != SECTIONS}
            roles.setdefault(plain(wanted), SECTIONS)
            kept = roles if isinstance(self.entry, SourceEntry) else tables | roles
            loaders = {sheet: load for sheet, load in loaders.items() if plain(sheet) in kept}
        if self.table:
            roles = dict.fromkeys(map(plain, loaders), self.table)

        keys = {*shared_headers(self.project), *(header for _, header in self._own_headers())}
        if isinstance(self.entry, SourceEntry) and (self.entry.near or is_database(self.entry)):
            keys.update(self.entry.coordinates or (*COORDINATES, "geometry", "wkt"))
        maps = {
            role: replace(column_map.of(role), keys=frozenset(map(header_key, keys)))
            for role in (SECTIONS, *self.pack.rules.tables)
        }
        fixed = {
            name: text for name, (text, _) in constants.items() if not is_template(self.pack, name, text)
        }
        own = maps[SECTIONS]
        maps[SECTIONS] = replace(own, columns=self._chainage_columns() | dict(own.columns), constants=fixed)
        if self.table:
            maps[self.table] = self._with_owner_column(maps[self.table])
        book = replace(book, sheets={sheet: cache(load) for sheet, load in loaders.items()})
        return Sheets(book, self.pack, replace(column_map, sheets=roles, maps=maps), self.log)

    def source_rows(self, sheets: Sheets) -> SheetReader:
        """Of the one sheet that has the headers of the join."""
        book, file, headers = sheets.book, self.entry.file, list(self._own_headers())
        names = [sheet for sheet in book.sheets if sheets.role(sheet) == SECTIONS] or list(book.sheets)
        readers = {sheet: reader for sheet in names if (reader := sheets.rows(sheet))}
        fitting = {
            sheet: reader
            for sheet, reader in readers.items()
            if all(find_heading(reader, header) for _, header in headers)
        }
        if not fitting and (known := [reader for reader in readers.values() if reader.layout.names]):
            self.check_headers(max(known, key=lambda reader: len(reader.layout.names)))
        if not fitting:
            wanted = ", ".join(f'"{header}"' for _, header in headers) or "x, y"
            raise InventoryError(_NO_HEADERS.format(file=file, headers=wanted))
        filled = [sheet for sheet, reader in fitting.items() if len(reader.layout.rows)]
        filled = [sheet for sheet in filled if sheet not in book.hidden] or filled
        if not filled:
            raise InventoryError(_NO_ROWS.format(file=file))
        if len(filled) > 1:
            raise self.project.error(self.key, _WHICH_SHEET.format(file=file, sheets=some_of(filled)))
        sheets.choose(filled[0])
        return fitting[filled[0]]

    def check_headers(self, reader: SheetReader) -> None:
        headings, file = reader.layout.headings, self.entry.file
        for key, header in self._own_headers():
            if not (found := find_heading(reader, header)):
                hint = suggestion(nearest(header, [heading.text for heading in headings]))
                raise self.project.error(key, NO_HEADER.format(file=file, header=header), hint)
            if any(other.text == found.text and other.column != found.column for other in headings):
                raise self.project.error(key, _TWO_HEADERS.format(file=file, header=header))

    def without_keys(self, reader: SheetReader) -> list[Heading]:
        """A column that selects or places rows is no input, even if its header names one."""
        rollup = self.pack.rules.rollup
        keys = [find_heading(reader, header) for key, header in self._own_headers() if "match" not in key]
        is_placed = isinstance(self.entry, SourceEntry) and not self.entry.match

        def is_input(heading: Heading) -> bool:
            if rollup and heading.name in (rollup.start, rollup.end):
                return not is_placed
            return (
                heading not in keys
                or heading.rank < 0
                or heading.name in (ID_COLUMN, rollup and rollup.group)
            )

        return [h if is_input(h) else replace(h, name="", is_key=True) for h in reader.layout.headings]

    @cached_property
    def _chainages(self) -> list[str]:
        entry = self.entry
        if not isinstance(entry, SourceEntry):
            return []
        return [entry.at] if entry.at else entry.along or []

    def _own_headers(self) -> Iterator[tuple[Key, str]]:
        """The headers that this entry names in its own file, each with where it does."""
        entry = self.entry
        yield from (((*self.key, "where", header), header) for header in entry.where)
        if isinstance(entry, SourceEntry) and not is_database(entry):
            yield from (((*self.key, "match", theirs), own) for theirs, own in entry.match.items())
            named = {
                "along" if entry.along else "at": self._chainages,
                "coordinates": entry.coordinates or (),
                "latest": [entry.latest] if entry.latest else (),
            }
            yield from (((*self.key, key), header) for key, headers in named.items() for header in headers)

    def _chainage_columns(self) -> dict[str, MappedHeader]:
        """As columns of the pack, they get their units from the header and from the rows around it."""
        rollup, columns = self.pack.rules.rollup, {}
        for header, name in zip(self._chainages, (rollup.start, rollup.end) if rollup else (), strict=False):
            units = length_units(header)
            if isinstance(self.entry, SourceEntry) and not self.entry.against:
                if _DIKE_POSTS.search(header):
                    at = (*self.key, "along" if self.entry.along else "at")
                    raise self.project.error(at, _IN_POSTS.format(header=header))
                units += tuple(filter(None, (a or b for a, b in BRACKETED.findall(header))))
            columns[header_key(header)] = MappedHeader(header, (Match(name, units, rank=-1),))
        return columns

    def _with_owner_column(self, mapped: SheetMap) -> SheetMap:
        """The key of a table's rows says whose they are, unless the map names another column for that."""
        assert isinstance(self.entry, SourceEntry)
        shared_by = self.pack.rules.tables[self.table or ""].shared_by
        owner = (Match(ID_COLUMN, rank=-1),)
        named = {match.name for header in mapped.columns.values() for match in header.matches}
        keys = [] if named & {ID_COLUMN, shared_by} else list(self.entry.match.values())[-1:]
        return replace(
            mapped, columns={header_key(k): MappedHeader(k, owner) for k in keys} | dict(mapped.columns)
        )

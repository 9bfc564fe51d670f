"""Reads each file that a project names, with the reader and the column maps of any inventory."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property, partial

import numpy as np

from wti.base.text import Text, nearest, sentences, some_of, suggestion
from wti.base.yaml_file import Key
from wti.engine.inputs import Cells
from wti.engine.pack import ID_COLUMN, Pack
from wti.engine.spec.values import TEXT_TYPES
from wti.errors import InventoryError
from wti.inventory.contents import Place, Problem
from wti.inventory.databases.hrd_file import read_hrd
from wti.inventory.guards.confinement import check_inside
from wti.inventory.layout.column_map import (
    ColumnMap,
    MapDeclaration,
    MappedHeader,
    MapSource,
    SheetMap,
    load_column_map,
    resolve_column_map,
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
from wti.inventory.reading import read_tables
from wti.inventory.sheets.own_columns import own_columns
from wti.inventory.sheets.sections import Sections, read_ids, read_rows, read_sections
from wti.inventory.sources.book import Book
from wti.inventory.sources.files import NO_SUCH_PATH
from wti.inventory.sources.grid import BLANK, dense_grid
from wti.inventory.sources.opening import open_book
from wti.inventory.values.columns import SheetReader
from wti.inventory.values.typed_column import TypedColumn
from wti.project.constants import Constant, constants_of, is_template
from wti.project.declaration import FileEntry, SourceEntry
from wti.project.file import PLACEHOLDER, ProjectError, ProjectFile, entries, is_database
from wti.project.selection import listed, select_rows
from wti.project.sources import Source, find_heading, length_units

COORDINATES = ("x", "y")

_DIKE_POSTS = re.compile(r"(?<![a-z])(dp|dijkpaal|dijkpalen|paal)(?![a-z])", re.IGNORECASE)

_NOT_USED = Text(
    "The source is not used, so what it would have given is unknown.",
    "De bron wordt niet gebruikt; wat zij zou hebben gegeven, is dus onbekend.",
)
_NO_SHEET = Text(
    '{file} has no sheet "{sheet}". It has {sheets}.', '{file} heeft geen blad "{sheet}". Het heeft {sheets}.'
)
_NO_HEADERS = Text(
    "{file} has no table with the headers {headers}.", "{file} heeft geen tabel met de koppen {headers}."
)
NO_HEADER = Text('{file} has no header "{header}".', '{file} heeft geen kop "{header}".')
_IS_UNKNOWN = Text("What it would have given is unknown.", "Wat die zou hebben gegeven, is onbekend.")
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
_NO_CHAINAGE = Text(
    "The pack {pack} has no chainage, so a source can only be joined by match.",
    "Het pakket {pack} kent geen metrering; een bron kan dus alleen met match worden gekoppeld.",
)
_NO_DATABASES = Text(
    "The pack {pack} uses no hydraulic database.", "Het pakket {pack} gebruikt geen hydraulische database."
)
_IN_POSTS = Text(
    '"{header}" counts in dike posts. Name the sections\' own columns of posts with "against".',
    '"{header}" telt in dijkpalen. Noem de kolommen met dijkpalen van de vakken bij "against".',
)


def read_sources(project: ProjectFile, pack: Pack, columns: MapSource = None) -> list[Source]:
    """The sections first. `columns` takes the place of their column map."""
    readers = [
        _EntryReader(project, pack, key, entry, ReadingLog()) for key, entry in entries(project.declared)
    ]
    # All maps come first, so that a mistake in one stops the run before the long work.
    maps = [reader.column_map() for reader in readers]
    if columns is not None:
        maps[0] = load_column_map(columns, pack, readers[0].log)
    return [reader.read(column_map) for reader, column_map in zip(readers, maps, strict=True)]


def broken(source: Source, cause: Text) -> Source:
    """The source, as one that cannot be used."""
    log = replace(source.log, problems=[Problem(Place(source.file), sentences(cause, _NOT_USED))], notices=[])
    expected = frozenset([*source.columns, *source.tables, *source.constants]) or source.expected
    return Source(source.key, source.entry, source.name, source.path, log, expected=expected, fault=cause)


def shared_headers(project: ProjectFile) -> set[str]:
    """The headers that entries ask of each other: for keys, dike posts and paths."""
    declared = project.declared
    headers = {header for source in declared.sources for header in (*source.match, *(source.against or ()))}
    for constants in (declared.constants, *(entry.constants for _, entry in entries(declared))):
        headers.update(header for text in constants.values() for header in PLACEHOLDER.findall(text))
    return headers


@dataclass(frozen=True)
class _EntryReader:
    project: ProjectFile
    pack: Pack
    key: Key
    entry: FileEntry
    log: ReadingLog

    def column_map(self) -> ColumnMap:
        entry, place = self.entry, self.project.document.place
        if isinstance(entry, SourceEntry) and not entry.match and not self.pack.rules.rollup:
            raise self.project.error(self.key, _NO_CHAINAGE.format(pack=self.pack.header.name))
        if entry.map:
            return load_column_map(self.project.locate(entry.map), self.pack, self.log)
        data = entry.model_dump(include=set(MapDeclaration.model_fields), exclude_unset=True)
        if not self._table:
            return resolve_column_map(data, self.pack, lambda key: place((*self.key, *key)))
        data = {"decimal": data.pop("decimal", None), "tables": {self._table: data}}
        return resolve_column_map(data, self.pack, lambda key: place((*self.key, *key[2:])))

    def read(self, column_map: ColumnMap) -> Source:
        mapped = column_map.of(SECTIONS)
        named = {match.name for header in mapped.columns.values() for match in header.matches}
        if is_database(self.entry):
            named = {name for name, field in self.pack.rules.fields.items() if field.located_by}
        elif not named and not self._table:
            # Its headers could have named any column, so no blank may take a favourable default.
            named = {
                name for name, field in self.pack.rules.fields.items() if field.default_is == "favourable"
            }
        expected = named.union(mapped.constants, column_map.sheets.values(), [self._table or SECTIONS])
        path = self.project.locate(self.entry.file)
        source = Source(
            self.key,
            self.entry,
            self._name,
            path,
            self.log,
            expected=frozenset(expected - {SECTIONS, ID_COLUMN}),
        )
        try:
            return self._read(source, column_map)
        except InventoryError as error:
            if isinstance(error, ProjectError):
                raise
            if not isinstance(self.entry, SourceEntry):
                raise self.project.error((*self.key, "file"), error.text) from error
            return broken(source, error.text)

    def _read(self, source: Source, column_map: ColumnMap) -> Source:
        check_inside(source.path)
        self.log.files.append(source.path)  # also if it is missing: no output may take its place
        constants = constants_of(column_map.of(SECTIONS), self.entry.constants, self.key, self.pack)
        book = self._locations(source) if is_database(self.entry) else open_book(source.path, self.log)
        sheets = self._sheets(book, column_map, constants)
        reader = self._source_rows(sheets) if isinstance(self.entry, SourceEntry) else sheets.sections()
        self._check_headers(reader)
        in_doubt = select_rows(reader, self.entry)
        reader.layout = replace(reader.layout, headings=self._without_keys(reader))
        rows = self._rows(reader)
        columns = {name: TypedColumn(cells, rows.texts.get(name)) for name, cells in rows.columns.items()}
        extras, near_headers = own_columns(reader)
        return replace(
            source,
            folder=book.folder,
            sheet=rows,
            extras=extras,
            columns=columns | self._absent_columns(reader),
            tables=read_tables(sheets, rows),
            constants=constants,
            near_headers=near_headers,
            in_doubt=in_doubt[: len(rows.ids)],
        )

    def _absent_columns(self, reader: SheetReader) -> dict[str, TypedColumn]:
        """A source that has lost a column of its map must not give way to a default."""
        size, absent = len(reader.layout.rows), {}
        for header in self.entry.columns if isinstance(self.entry, SourceEntry) and not self._table else ():
            key = header_key(header)
            for name in {match.name for match in reader.mapped.columns[key].matches} - {
                ID_COLUMN,
                *reader.layout.names,
            }:
                if not find_heading(reader, header):
                    message = sentences(NO_HEADER.format(file=self.entry.file, header=header), _IS_UNKNOWN)
                    place = self.project.place((*self.key, "columns", header))
                    self.log.problems.append(Problem(place, message, field=name))
                    texts = (
                        np.full(size, "", dtype=object)
                        if self.pack.variables[name].type in TEXT_TYPES
                        else None
                    )
                    absent[name] = TypedColumn(Cells(np.full(size, np.nan), np.ones(size, dtype=bool)), texts)
        return absent

    @cached_property
    def _name(self) -> str:
        """The file, and as much more as tells it from the other entries for that file."""
        entry = self.entry
        rivals = [other for _, other in entries(self.project.declared) if other.file == entry.file]
        details = [entry.sheet] if len({other.sheet for other in rivals}) > 1 else []
        if any(other.where != entry.where for other in rivals):
            details += [" / ".join(listed(wanted)) for wanted in entry.where.values()]
        file, detail = entry.file.replace("\\", "/"), ", ".join(filter(None, details))
        return f"{file} ({detail})" if detail else file

    @cached_property
    def _table(self) -> str | None:
        """The further sheet whose rows this source holds, if it is one."""
        if not isinstance(self.entry, SourceEntry) or not self.entry.table:
            return None
        if (table := sheet_names(self.pack).get(plain(self.entry.table), SECTIONS)) == SECTIONS:
            message = _NO_TABLE.format(
                name=self.entry.table, options=", ".join(self.pack.rules.tables) or "-"
            )
            raise self.project.error((*self.key, "table"), message)
        return table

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

    def _locations(self, source: Source) -> Book:
        """The locations of a database as a table."""
        fields = [(name, f.located_by) for name, f in self.pack.rules.fields.items() if f.located_by]
        if not fields:
            raise self.project.error(self.key, _NO_DATABASES.format(pack=self.pack.header.name))
        if not source.path.exists():
            raise InventoryError(NO_SUCH_PATH.format(path=source.path))
        (name, location), file = fields[0], read_hrd(source.path)
        file.check_supported()
        self.log.record(source.path, file.digest.encode())
        lines: list[Sequence[object]] = [[location or "", name, *COORDINATES]]
        for own, point in file.locations.items():
            lines.append([own, source.path.name, *(BLANK if np.isnan(c) else c for c in (point.x, point.y))])
        grid = partial(dense_grid, source.path.name, source.path.stem, lines)
        return Book(source.path.name, {source.path.stem: grid}, source.path.parent)

    def _sheets(self, book: Book, column_map: ColumnMap, constants: Mapping[str, Constant]) -> Sheets:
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
        if self._table:
            roles = dict.fromkeys(map(plain, loaders), self._table)

        keys = {*shared_headers(self.project), *(header for _, header in self._own_headers())}
        if isinstance(self.entry, SourceEntry) and (self.entry.near or is_database(self.entry)):
            keys.update(self.entry.coordinates or COORDINATES)
        maps = {
            role: replace(column_map.of(role), keys=frozenset(map(header_key, keys)))
            for role in (SECTIONS, *self.pack.rules.tables)
        }
        fixed = {
            name: text for name, (text, _) in constants.items() if not is_template(self.pack, name, text)
        }
        own = maps[SECTIONS]
        maps[SECTIONS] = replace(own, columns=self._chainage_columns() | dict(own.columns), constants=fixed)
        if self._table:
            maps[self._table] = self._with_owner_column(maps[self._table])
        book = replace(book, sheets={sheet: cache(load) for sheet, load in loaders.items()})
        return Sheets(book, self.pack, replace(column_map, sheets=roles, maps=maps), self.log)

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
        shared_by = self.pack.rules.tables[self._table or ""].shared_by
        owner = (Match(ID_COLUMN, rank=-1),)
        named = {match.name for header in mapped.columns.values() for match in header.matches}
        keys = [] if named & {ID_COLUMN, shared_by} else list(self.entry.match.values())[-1:]
        return replace(
            mapped, columns={header_key(k): MappedHeader(k, owner) for k in keys} | dict(mapped.columns)
        )

    def _source_rows(self, sheets: Sheets) -> SheetReader:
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
            self._check_headers(max(known, key=lambda reader: len(reader.layout.names)))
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

    def _check_headers(self, reader: SheetReader) -> None:
        headings, file = reader.layout.headings, self.entry.file
        for key, header in self._own_headers():
            if not (found := find_heading(reader, header)):
                hint = suggestion(nearest(header, [heading.text for heading in headings]))
                raise self.project.error(key, NO_HEADER.format(file=file, header=header), hint)
            if any(other.text == found.text and other.column != found.column for other in headings):
                raise self.project.error(key, _TWO_HEADERS.format(file=file, header=header))

    def _without_keys(self, reader: SheetReader) -> list[Heading]:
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

    def _rows(self, reader: SheetReader) -> Sections:
        if not isinstance(self.entry, SourceEntry):
            return read_sections(reader)
        # Until the rows are joined, their numbers stand for the sections in their problems.
        numbers = [f"#{number}" for number in reader.layout.grid.rows[reader.layout.rows].tolist()]
        return read_rows(
            reader, numbers, read_ids(reader)[0] if ID_COLUMN in reader.layout.names else numbers
        )

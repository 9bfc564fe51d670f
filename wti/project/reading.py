"""Reads each file that a project names, with the reader and the column maps of any inventory."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from wti.base.text import Text, nearest, sentences
from wti.base.yaml_file import Key
from wti.engine.pack import ID_COLUMN, Pack
from wti.errors import InventoryError
from wti.inventory.contents import Place, Problem
from wti.inventory.databases.hrd_file import read_hrd
from wti.inventory.guards.confinement import check_inside
from wti.inventory.layout.column_map import (
    ColumnMap,
    MapDeclaration,
    MapSource,
    SheetMap,
    load_column_map,
    resolve_column_map,
)
from wti.inventory.layout.headers import (
    SECTIONS,
    header_key,
    plain,
    without_brackets,
)
from wti.inventory.layout.positions import Heading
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
from wti.project.constants import constants_of, project_constants
from wti.project.declaration import FileEntry, SourceEntry
from wti.project.file import ProjectError, ProjectFile, entries, is_database
from wti.project.selection import SLIP, listed, select_rows
from wti.project.sheets import COORDINATES, NO_HEADER, SheetFinder, shared_headers
from wti.project.sources import Source, find_heading

_NOT_USED = Text(
    "The source is not used, so what it would have given is unknown.",
    "De bron wordt niet gebruikt; wat zij zou hebben gegeven, is dus onbekend.",
)
_IS_UNKNOWN = Text("What it would have given is unknown.", "Wat die zou hebben gegeven, is onbekend.")
_NEAR_HEADER = Text(
    "This may be {name} misspelt, so that is unknown here and does not take its constant. Under columns, "
    'write "{header}: {name}" to read it, or "{header}: null" to leave it out.',
    "Dit kan {name} zijn, verkeerd gespeld; dat is hier dus onbekend en krijgt zijn constante niet. Schrijf "
    'onder columns "{header}: {name}" om de kolom te lezen, of "{header}: null" om haar weg te laten.',
)
_REPLACES = Text(
    "This column would replace the calculation of {name}, which is now unknown here. Under columns, "
    'write "{header}: {name}" if it should, or "{header}: null" to have it calculated.',
    "Deze kolom zou de berekening van {name} vervangen; dat is hier nu onbekend. Schrijf onder columns "
    '"{header}: {name}" als dat de bedoeling is, of "{header}: null" om het te laten berekenen.',
)
_NO_CHAINAGE = Text(
    "The pack {pack} has no chainage, so a source can only be joined by match.",
    "Het pakket {pack} kent geen metrering; een bron kan dus alleen met match worden gekoppeld.",
)
_NO_DATABASES = Text(
    "The pack {pack} uses no hydraulic database.", "Het pakket {pack} gebruikt geen hydraulische database."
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
        if not self._finder.table:
            return resolve_column_map(data, self.pack, lambda key: place((*self.key, *key)))
        data = {"decimal": data.pop("decimal", None), "tables": {self._finder.table: data}}
        return resolve_column_map(data, self.pack, lambda key: place((*self.key, *key[2:])))

    def read(self, column_map: ColumnMap) -> Source:
        mapped = column_map.of(SECTIONS)
        named = {match.name for header in mapped.columns.values() for match in header.matches}
        if is_database(self.entry):
            named = {name for name, field in self.pack.rules.fields.items() if field.located_by}
        elif not named and not self._finder.table:
            # Its headers could have named any column, so no blank may take a favourable default.
            named = {
                name for name, field in self.pack.rules.fields.items() if field.default_is == "favourable"
            }
        expected = named.union(mapped.constants, column_map.sheets.values(), [self._finder.table or SECTIONS])
        path = self.project.locate(self.entry.file)
        source = Source(
            self.key,
            self.entry,
            self._name,
            path,
            self.log,
            expected=frozenset(expected - {SECTIONS, ID_COLUMN}),
            shared_headers=frozenset(shared_headers(self.project)),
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
        sheets = self._finder.sheets(book, column_map, constants)
        reader = (
            self._finder.source_rows(sheets) if isinstance(self.entry, SourceEntry) else sheets.sections()
        )
        self._finder.check_headers(reader)
        in_doubt = select_rows(reader, self.entry)
        headings = self._finder.without_keys(reader)
        results = [heading for heading in headings if self._may_replace_a_calculation(heading)]
        headings = [replace(h, name="", is_key=True) if h in results else h for h in headings]
        reader.layout = replace(reader.layout, headings=headings)
        rows = self._rows(reader)
        columns = {name: TypedColumn(cells, rows.texts.get(name)) for name, cells in rows.columns.items()}
        extras, near_headers = own_columns(reader)
        columns |= self._absent_columns(reader)
        for heading in results:
            self._doubt_column(reader, heading, heading.name, _REPLACES, columns)
        for name in sorted(near_headers.keys() & {*constants, *project_constants(self.project, self.pack)}):
            if (heading := find_heading(reader, near_headers[name])) and _may_give(reader, heading, name):
                self._doubt_column(reader, heading, name, _NEAR_HEADER, columns)
        return replace(
            source,
            folder=book.folder,
            sheet=rows,
            extras=extras,
            columns=columns,
            tables=read_tables(sheets, rows),
            constants=constants,
            near_headers=near_headers,
            in_doubt=in_doubt[: len(rows.ids)],
        )

    def _may_replace_a_calculation(self, heading: Heading) -> bool:
        """An owner's table may have a `faalkans` of its own. Only our key or the column map means ours."""
        quantity = self.pack.rules.quantities.get(heading.name)
        is_meant = heading.rank < 0 or heading.text.startswith(heading.name)
        return (
            isinstance(self.entry, SourceEntry) and not is_meant and bool(quantity and quantity.is_calculated)
        )

    def _absent_columns(self, reader: SheetReader) -> dict[str, TypedColumn]:
        """A source that has lost a column of its map must not give way to a default."""
        if not isinstance(self.entry, SourceEntry) or self._finder.table:
            return {}
        absent = {}
        for header in (header for header in self.entry.columns if not find_heading(reader, header)):
            names = {match.name for match in reader.mapped.columns[header_key(header)].matches}
            for name in sorted(names - {ID_COLUMN, *reader.layout.names}):
                message = sentences(NO_HEADER.format(file=self.entry.file, header=header), _IS_UNKNOWN)
                place = self.project.place((*self.key, "columns", header))
                self.log.problems.append(Problem(place, message, field=name))
                absent[name] = TypedColumn.unknown(self.pack.variables[name], len(reader.layout.rows))
        return absent

    def _doubt_column(
        self, reader: SheetReader, heading: Heading, name: str, why: Text, columns: dict[str, TypedColumn]
    ) -> None:
        """An unread column may give the input `name`, which is therefore unknown wherever it has a cell."""
        if (is_filled := reader.layout.cells(heading) != BLANK).any():
            message = why.format(header=heading.text, name=name)
            self.log.problems.append(Problem(reader.layout.header_place(heading), message, field=name))
            blank = TypedColumn.blank(self.pack.variables[name], len(is_filled))
            columns.setdefault(name, blank).enter(is_filled, np.nan)

    @cached_property
    def _finder(self) -> SheetFinder:
        return SheetFinder(self.project, self.pack, self.key, self.entry, self.log)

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

    def _rows(self, reader: SheetReader) -> Sections:
        if not isinstance(self.entry, SourceEntry):
            return read_sections(reader)
        # Until the rows are joined, their numbers stand for the sections in their problems.
        numbers = [f"#{number}" for number in reader.layout.grid.rows[reader.layout.rows].tolist()]
        return read_rows(
            reader, numbers, read_ids(reader)[0] if ID_COLUMN in reader.layout.names else numbers
        )


def _may_give(reader: SheetReader, heading: Heading, name: str) -> bool:
    """A header that is only somewhat like ours, over cells that do not fit, is about something else."""
    spelling = reader.known.near_columns(heading.text)[name]
    if nearest(plain(without_brackets(heading.text)), [plain(spelling)], SLIP):
        return True
    layout = replace(reader.layout, headings=[replace(heading, name=name)])
    trial = replace(reader, layout=layout, mapped=SheetMap(), log=ReadingLog()).read(name)
    return not np.isnan(trial.cells.values).all()

"""Which sheet of a book holds the sections, and which the tables."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

from wti.base.text import Text, nearest, sentences, suggestion
from wti.engine.pack import ID_COLUMN, Pack
from wti.errors import InventoryError
from wti.inventory.contents import Place, Problem
from wti.inventory.guards.limits import MAX_TITLE_ROWS
from wti.inventory.layout.column_map import ColumnMap
from wti.inventory.layout.headers import HELP_SHEET, SECTIONS, id_header, plain, sheet_names, vocabulary
from wti.inventory.layout.search import find_layout
from wti.inventory.log import ReadingLog
from wti.inventory.sources.book import Book
from wti.inventory.sources.grid import BLANK, Grid, shown
from wti.inventory.values.columns import SheetReader

_UNKNOWN, _HELP = "(unknown)", "(help)"  # the roles that a sheet can have, beside sections and each table

_NO_ID_COLUMN = Text(
    '{book} has no column "{id}" in its first {rows} rows. Name the column of ids so, '
    "or map it with --columns.",
    '{book} heeft in de eerste {rows} rijen geen kolom "{id}". '
    "Noem de kolom met namen zo, of wijs haar toe met --columns.",
)
_UNSPLIT = Text(
    '{book} has whole lines in one cell, such as "{line}". '
    "Split them in Excel with Data > Text to Columns, or use the file as it was before Excel saved it.",
    '{book} heeft hele regels in één cel, zoals "{line}". '
    "Splits ze in Excel met Gegevens > Tekst naar kolommen, of gebruik het bestand van vóór het opslaan.",
)
_FOUND = Text("The first row reads: {headers}.", "In de eerste rij staat: {headers}.")
NO_ROWS = Text(
    "{book} has headers, but no rows below them.", "{book} heeft koppen, maar geen rijen daaronder."
)
_EMPTY = Text("{book} is empty.", "{book} is leeg.")
_NOT_READ = Text('Sheet "{sheet}" is not read.', 'Blad "{sheet}" wordt niet gelezen.')
_HIDDEN = Text(
    'Sheet "{sheet}" is hidden, and is read all the same.',
    'Blad "{sheet}" is verborgen, en wordt toch gelezen.',
)
_RIVAL = Text(
    'This sheet also lists {subjects}, but only sheet "{sheet}" is assessed. '
    'Put them together, or name the right sheet "{name}".',
    'Ook dit blad bevat {subjects}, maar alleen blad "{sheet}" wordt beoordeeld. '
    'Voeg ze samen, of noem het juiste blad "{name}".',
)
_NO_KEY = Text(
    "The sheet has no column {headers} to say whose rows these are, so it is used for none.",
    "Het blad heeft geen kolom {headers} die zegt bij wie de rijen horen, en wordt dus nergens gebruikt.",
)
_TWO_SHEETS = Text(
    'Sheet "{other}" gives the same table, so neither is used. Keep one.',
    'Blad "{other}" geeft dezelfde tabel, dus geen van beide wordt gebruikt. Houd er één over.',
)


@dataclass
class Sheets:
    """Loads a sheet only when it is needed: a workbook may hold much else."""

    book: Book
    pack: Pack
    column_map: ColumnMap
    log: ReadingLog
    _used: set[str] = field(default_factory=set)

    def sections(self) -> SheetReader:
        """The sheet with that name or, failing that, the one with the most known headers."""
        named, others = self._sheets_for(SECTIONS), self._sheets_for(_UNKNOWN)
        if not named and not others and (listed := self._sections_of_table()):
            return listed
        if mapped := [sheet for sheet in named if plain(sheet) in self.column_map.sheets]:
            rounds = [mapped]
        else:  # a hidden sheet is likely an old one, whatever its name
            rounds = [named + others] if self.book.hidden >= set(named) else [named, others]
        with_ids: dict[str, SheetReader] = {}
        for sheets in rounds:
            # Beside an empty sheet of sections, one that knows only the id is a legend of the columns.
            least = 2 if with_ids else 1
            for sheet in sheets:
                reader = self._reader(sheet, SECTIONS)
                if reader and ID_COLUMN in reader.layout.names and len(reader.layout.names) >= least:
                    with_ids[sheet] = reader
            if filled := {sheet: reader for sheet, reader in with_ids.items() if len(reader.layout.rows)}:
                return self._best(filled)
        if with_ids:
            raise InventoryError(NO_ROWS.format(book=self.book.name))
        raise InventoryError(self._no_ids([self._grid(sheet) for sheets in rounds for sheet in sheets]))

    def role(self, sheet: str) -> str:
        """The table that a sheet holds, or else SECTIONS."""
        return self._roles[sheet] if self._roles[sheet] in self.pack.rules.tables else SECTIONS

    def rows(self, sheet: str) -> SheetReader | None:
        """For a source of a project, whose rows need no id. Those of a table are the names that it has."""
        if (role := self.role(sheet)) != SECTIONS:
            return self._names_in(sheet, role)
        return self._reader(sheet, role)

    def choose(self, sheet: str) -> None:
        """Stands in for `sections`, once `rows` has shown which sheet it is."""
        if self.role(sheet) == SECTIONS:
            self._used.add(sheet)

    def tables(self) -> Iterator[tuple[str, SheetReader | None]]:
        """Each table that has rows, with None if they cannot be read. Call `sections` first."""
        for table in self.pack.rules.tables:
            sheets = [sheet for sheet in self._sheets_for(table) if sheet not in self._used]
            self._used.update(sheets)
            readers = {
                sheet: self._reader(sheet, table) for sheet in sheets if not self._grid(sheet).is_empty
            }
            if filled := {sheet: own for sheet, own in readers.items() if not own or len(own.layout.rows)}:
                yield table, self._usable(table, filled)
        self._notice_unread()

    @cached_property
    def _roles(self) -> dict[str, str]:
        if len(self.book.sheets) == 1:
            return {sheet: self.column_map.sheets.get(plain(sheet), SECTIONS) for sheet in self.book.sheets}
        names = {
            HELP_SHEET.en: _HELP,
            HELP_SHEET.nl: _HELP,
            **sheet_names(self.pack),
            **self.column_map.sheets,
        }
        return {sheet: names.get(plain(sheet), _UNKNOWN) for sheet in self.book.sheets}

    def _sheets_for(self, role: str) -> list[str]:
        return [sheet for sheet, its_role in self._roles.items() if its_role == role]

    def _grid(self, sheet: str) -> Grid:
        return self.book.sheets[sheet]()

    def _usable(self, table: str, readers: dict[str, SheetReader | None]) -> SheetReader | None:
        """The only sheet of a table, if it says whose its rows are. Otherwise that is a problem."""
        *others, sheet = readers
        reader, grid = readers[sheet], self._grid(sheet)
        keys = [ID_COLUMN, *filter(None, [self.pack.rules.tables[table].shared_by])]
        place, message = Place(grid.file, grid.sheet), _NO_KEY.format(headers=" / ".join(keys))
        if others:
            message = _TWO_SHEETS.format(other=self._grid(others[0]).sheet)
        elif reader and (ID_COLUMN in reader.layout.names or set(keys[1:]).intersection(reader.given)):
            return reader
        elif reader:
            place = reader.layout.header_place(reader.layout.headings[0])
        self.log.problems.append(Problem(place, message, field=table))
        return None

    def _reader(self, sheet: str, role: str) -> SheetReader | None:
        known, mapped = vocabulary(self.pack, role), self.column_map.of(role)
        layout = find_layout(self._grid(sheet), known, mapped)
        if not layout:
            return None
        prefix = "" if role == SECTIONS else f"{role}."
        return SheetReader(self.pack, layout, known, mapped, self.log, self.column_map.decimal, prefix)

    def _sections_of_table(self) -> SheetReader | None:
        """Where the map leaves only tables, such as a file of surveys, their names are the sections."""
        mapped = [sheet for sheet in self._roles if plain(sheet) in self.column_map.sheets]
        return next(filter(None, (self._names_in(sheet, self._roles[sheet]) for sheet in mapped)), None)

    def _names_in(self, sheet: str, role: str) -> SheetReader | None:
        if table := self._reader(sheet, role):
            for key in ID_COLUMN, self.pack.rules.tables[role].shared_by:
                if key in table.layout.names and len(table.layout.rows):
                    known, mapped = vocabulary(self.pack, SECTIONS), self.column_map.of(SECTIONS)
                    return SheetReader(self.pack, table.layout.first_rows(key), known, mapped, self.log)
        return None

    def _best(self, readers: dict[str, SheetReader]) -> SheetReader:
        """A sheet that fits as well as the chosen one holds sections that would otherwise go unassessed."""
        fit = {name: (name not in self.book.hidden, len(r.layout.names)) for name, r in readers.items()}
        best = max(fit, key=fit.__getitem__)
        self._used.add(best)
        subjects = self.pack.header.subjects
        for name in fit:
            if name != best and fit[name][0] and 2 * fit[name][1] > fit[best][1]:
                self._used.add(name)
                message = _RIVAL.format(subjects=subjects, sheet=best, name=subjects)
                self.log.problems.append(Problem(Place(readers[name].layout.grid.file, name), message))
        return readers[best]

    def _no_ids(self, grids: list[Grid]) -> Text:
        first = next((grid.cells[row] for grid in grids for row in grid.filled_rows()), None)
        if first is None and len(grids) == len(self.book.sheets):
            return _EMPTY.format(book=self.book.name)
        message = _NO_ID_COLUMN.format(book=self.book.name, id=id_header(self.pack), rows=MAX_TITLE_ROWS)
        if first is None:
            return message
        line = shown(first[first != BLANK][0])
        parts = re.split("[,;\t|]", line)
        if len(parts) > 1 and any(map(vocabulary(self.pack, SECTIONS).match, parts)):
            return _UNSPLIT.format(book=self.book.name, line=line[:60])
        headers = " | ".join(shown(cell)[:30] for cell in first[first != BLANK][:8])
        return sentences(message, _FOUND.format(headers=headers))

    def _notice_unread(self) -> None:
        names = sheet_names(self.pack)
        for sheet, role in self._roles.items():
            if sheet in self._used and sheet in self.book.hidden:
                self.log.notices.append(_HIDDEN.format(sheet=sheet))
            if sheet not in self._used and role != _HELP:
                near = nearest(plain(sheet), (name for name in names if names[name] != SECTIONS), cutoff=0.7)
                hint = suggestion(near) if near and not self._is_empty(sheet) else None
                self.log.notices.append(sentences(_NOT_READ.format(sheet=sheet), hint))

    def _is_empty(self, sheet: str) -> bool:
        try:
            return self._grid(sheet).is_empty
        except InventoryError:  # a sheet that is not needed stops nothing
            return False

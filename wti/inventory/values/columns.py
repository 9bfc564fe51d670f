"""The columns of one sheet as typed values, with a problem for each cell that cannot be read."""

import datetime as dt
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property

import numpy as np

from wti.base.arrays import Strings
from wti.base.progress import report_progress
from wti.base.text import Text, nearest, sentences
from wti.engine.pack import Pack
from wti.engine.spec.values import NUMERIC_TYPES, TEXT_TYPES, Variable
from wti.inventory.contents import Problem
from wti.inventory.layout.column_map import SheetMap
from wti.inventory.layout.headers import Vocabulary, header_key, plain, without_brackets
from wti.inventory.layout.positions import Heading, Layout
from wti.inventory.log import ReadingLog
from wti.inventory.sources.grid import BLANK, Damaged, Labelled, shown
from wti.inventory.values import notation
from wti.inventory.values.cells import CellError, CellReader, is_blank, word_of
from wti.inventory.values.header_units import stated_unit
from wti.inventory.values.outcomes import each_cell, read_cells
from wti.inventory.values.typed_column import TypedColumn, agree, merged
from wti.inventory.values.units import UNCHANGED, Conversion
from wti.inventory.values.wording import label_of

_READING = Text('Reading sheet "{sheet}"', 'Blad "{sheet}" inlezen')
_COLUMN_REFUSED = Text(
    "The column is not used. Correct its unit, or give it another name.",
    "De kolom wordt niet gebruikt. Verbeter de eenheid, of geef de kolom een andere naam.",
)
_CONFLICT = Text(
    'This differs from "{other}" in cell {cell} ({header}), which gives the same thing. Keep one of them.',
    'Dit wijkt af van "{other}" in cel {cell} ({header}), die hetzelfde gegeven bevat. Houd er één over.',
)
_CONVERTED = Text(
    'Sheet "{sheet}": "{header}" is converted from {unit} to {wanted}.',
    'Blad "{sheet}": "{header}" is omgerekend van {unit} naar {wanted}.',
)
_RECOVERED = Text(
    'Sheet "{sheet}": Excel had made a time or a date of values under "{header}". They are read as typed.',
    'Blad "{sheet}": Excel had van waarden onder "{header}" een tijd of datum gemaakt. '
    "Ze zijn gelezen zoals getypt.",
)
_CONSTANT = Text(
    'Sheet "{sheet}": the column map gives {name} the value "{value}" where it is blank.',
    'Blad "{sheet}": de kolomtoewijzing geeft {name} de waarde "{value}" waar die leeg is.',
)
_MISSPELT = Text(
    "This may be {name} misspelt, so that is unknown here and does not take its constant. Under columns, "
    'write "{header}: {name}" to read it, or "{header}: null" to leave it out.',
    "Dit kan {name} zijn, verkeerd gespeld; dat is hier dus onbekend en krijgt zijn constante niet. Schrijf "
    'onder columns "{header}: {name}" om de kolom te lezen, of "{header}: null" om haar weg te laten.',
)
_FRACTIONS = Text(
    'Sheet "{sheet}": no value under "{header}" is above 1 %. If they are fractions, multiply them by 100.',
    'Blad "{sheet}": geen waarde onder "{header}" ligt boven 1 %. Zijn het fracties, '
    "vermenigvuldig ze dan met 100.",
)
_ZEROS_BLANK = Text(
    'Sheet "{sheet}": the zeros under "{header}" count as blank, which is how a shapefile may write that.',
    'Blad "{sheet}": de nullen onder "{header}" gelden als leeg; een shapefile kan dat zo schrijven.',
)
_ZEROS_KEPT = Text(
    'Sheet "{sheet}": the zeros under "{header}" count as 0, but a shapefile may write a blank so. '
    "If they are blanks, say so in a column map.",
    'Blad "{sheet}": de nullen onder "{header}" gelden als 0, maar een shapefile kan leeg zo schrijven. '
    "Zijn ze leeg, meld dat dan in een kolomtoewijzing.",
)
_CALENDAR_TYPES = {dt.time, dt.timedelta, dt.date, dt.datetime}
_SLIP = 0.9  # the likeness of two headers that differ by a slip of the pen


@dataclass
class SheetReader:
    """`owners` names each row's section in the problems, and `prefix` goes before a table's columns."""

    pack: Pack
    layout: Layout
    known: Vocabulary
    mapped: SheetMap
    log: ReadingLog
    decimal: str = ""
    prefix: str = ""
    owners: Sequence[str] = field(default_factory=list)

    @property
    def given(self) -> list[str]:
        """The pack's columns that the sheet has or may have misspelt, and those that have a constant."""
        return list(dict.fromkeys([*self.layout.names, *self.mapped.constants, *self._misspelt]))

    @cached_property
    def near_columns(self) -> dict[Heading, dict[str, str]]:
        """For each header that is not read: by column of the pack, the header that may have been meant."""
        unread = (h for h in self.layout.headings if not (h.name or h.is_declined or h.is_key))
        unlisted = (heading for heading in unread if header_key(heading.text) not in self.mapped.columns)
        return {heading: self.known.near_columns(heading.text) for heading in unlisted}

    def read(self, name: str) -> TypedColumn:
        """One column of the pack, from however many columns of the sheet give it."""
        variable = self.known.variables[name]
        report_progress(_READING.format(sheet=self.layout.grid.sheet))
        column = TypedColumn.blank(variable, len(self.layout.rows))
        earlier: dict[Heading, TypedColumn] = {}
        for heading in self.layout.named(name):
            own = self._read_heading(heading, variable)
            are_read = ~np.isnan(column.cells.values) & ~np.isnan(own.cells.values)
            for row in np.flatnonzero(are_read & ~agree(column, own)).tolist():
                self._report_conflict(row, heading, next(h for h in earlier if earlier[h].cells.filled[row]))
            column, earlier[heading] = merged(column, own), own
        for heading in self._misspelt.get(name, ()):
            self._doubt(column, heading, name)
        if name in self.mapped.constants:
            self._fill_constant(column, name, variable)
        column.enter(self.layout.overlong, np.nan)
        return column

    def raw(self, heading: Heading) -> Strings:
        """The cells under a heading, after the column map. Its -999 is also -999,00."""
        cells = self.layout.cells(heading)
        words = self.mapped.values.get(heading.name)
        if not words:
            return cells

        def translated(cell: object) -> object:
            word = word_of(shown(cell))
            if isinstance(cell, Labelled) and word not in words:  # a map may go by the code
                return words.get(word_of(cell.code), cell)
            number = self.known.is_numeric(heading.name) and notation.parse_number(word)
            return words.get(shown(number.value) if number and word not in words else word, cell)

        return each_cell(translated, cells)

    def report(self, row: int, heading: Heading, message: Text) -> None:
        owner = self.owners[row] if self.owners else ""
        place, value = self.layout.place(row, heading), self.layout.text(row, heading)
        self.log.problems.append(Problem(place, message, owner, self.prefix + heading.name, value))

    def notice(self, message: Text, **values: object) -> None:
        self.log.notices.append(message.format(sheet=self.layout.grid.sheet, **values))

    def _read_heading(self, heading: Heading, variable: Variable) -> TypedColumn:
        raw = self.raw(heading)
        try:
            unit = self._conversion(heading, variable)
        except CellError as error:
            self._report_header(heading, heading.name, sentences(error.text, _COLUMN_REFUSED))
            return TypedColumn.unknown(variable, len(raw))
        reader = CellReader(self.pack, variable, unit, cache(lambda: self._decimal(raw)))
        if self.layout.grid.is_shapefile and variable.type in (*NUMERIC_TYPES, "boolean"):
            raw = self._without_false_zeros(raw, heading, reader)
        column, faults = read_cells(reader, raw)
        for row, fault in faults.items():
            if not self.layout.overlong[row]:
                self.report(row, heading, fault)

        values = column.cells.values
        if variable.type in NUMERIC_TYPES and _CALENDAR_TYPES.intersection(map(type, raw[~np.isnan(values)])):
            self.notice(_RECOVERED, header=heading.text)
        small = values[(values > 0) & (values < 1)]
        if variable.unit == "%" and not (values > 1).any() and variable.admits(100 * small).any():
            self.notice(_FRACTIONS, header=heading.text)
        return column

    def _without_false_zeros(self, raw: Strings, heading: Heading, reader: CellReader) -> Strings:
        """A shapefile may hold 0 for a blank. That is certain only where 0 cannot be the value."""
        zeros = notation.plain_numbers(raw) == 0
        if not zeros.any():
            return raw
        is_possible = not np.isnan(reader.read_numbers(np.zeros(1))[0])
        self.notice(_ZEROS_KEPT if is_possible else _ZEROS_BLANK, header=heading.text)
        return raw if is_possible else np.where(zeros, BLANK, raw)

    def _conversion(self, heading: Heading, variable: Variable) -> Conversion:
        """What converts the column's unit. Raises CellError if nothing does."""
        if isinstance(header := self.layout.grid.cells[self.layout.header_row, heading.column], Damaged):
            raise CellError(header.message)
        unit, found = stated_unit(heading, variable, self.pack)
        if found != UNCHANGED:
            wanted = "1:n" if found.slope_as else variable.unit or "-"
            self.notice(_CONVERTED, header=heading.text, unit=unit, wanted=wanted)
        return found

    def _report_header(self, heading: Heading, name: str, message: Text) -> None:
        place = self.layout.header_place(heading)
        self.log.problems.append(Problem(place, message, "", self.prefix + name, heading.text))

    def _decimal(self, raw: Strings) -> str:
        if self.decimal:
            return self.decimal
        mark = notation.decimal_mark(raw)
        return self._sheet_decimal if mark is None else mark

    @cached_property
    def _sheet_decimal(self) -> str:
        numeric = [heading for heading in self.layout.headings if self.known.is_numeric(heading.name)]
        texts = {cell for heading in numeric for cell in self.layout.cells(heading) if isinstance(cell, str)}
        mark = notation.decimal_mark(texts)
        if mark is None and not any("," in text for text in texts):
            return self.layout.grid.decimal
        return mark or ""

    def _report_conflict(self, row: int, heading: Heading, other: Heading) -> None:
        value, cell = self.layout.text(row, other), self.layout.place(row, other).cell
        self.report(row, heading, _CONFLICT.format(other=value, cell=cell, header=other.text))

    def _fill_constant(self, column: TypedColumn, name: str, variable: Variable) -> None:
        typed = self.mapped.constants[name]
        if (value := CellReader(self.pack, variable, decimal=lambda: ".").read(typed)) is None:
            return
        if variable.type in NUMERIC_TYPES:
            dutch = typed.replace(".", ",")
        else:
            dutch = typed if variable.type in TEXT_TYPES else label_of(self.pack, variable, value).nl
        column.enter(~column.cells.filled, value, typed)
        self.notice(_CONSTANT, name=Text(name, variable.name.nl), value=Text(typed, dutch))

    @cached_property
    def _misspelt(self) -> dict[str, list[Heading]]:
        """For the columns that would take a constant: the headers that may well have been meant for them."""
        absent = {*self.mapped.constants, *self.mapped.defaulted} - {*self.layout.names}
        found: dict[str, list[Heading]] = {}
        for heading, near in self.near_columns.items() if absent else ():
            for name in sorted(absent.intersection(near, self.known.variables)):
                if self._may_give(heading, name, near[name]):
                    found.setdefault(name, []).append(heading)
        return found

    def _may_give(self, heading: Heading, name: str, spelling: str) -> bool:
        """A header that is only somewhat like ours, over cells that do not fit, is about something else."""
        column, _ = read_cells(CellReader(self.pack, self.known.variables[name]), self.layout.cells(heading))
        is_slip = nearest(plain(without_brackets(heading.text)), [plain(spelling)], _SLIP)
        return bool(is_slip) or not np.isnan(column.cells.values).all()

    def _doubt(self, column: TypedColumn, heading: Heading, name: str) -> None:
        is_filled = np.array([not is_blank(shown(cell)) for cell in self.layout.cells(heading)], dtype=bool)
        if is_filled.any():
            column.enter(is_filled, np.nan)
            self._report_header(heading, name, _MISSPELT.format(name=name, header=heading.text))

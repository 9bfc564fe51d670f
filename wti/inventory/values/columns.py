"""The columns of one sheet as typed values, with a problem for each cell that cannot be read."""

import datetime as dt
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property

import numpy as np

from wti.base.arrays import Ints, Strings
from wti.base.progress import report_progress
from wti.base.text import NO, YES, Text, sentences
from wti.engine.inputs import Cells
from wti.engine.pack import Pack
from wti.engine.spec.values import NUMERIC_TYPES, TEXT_TYPES, Variable
from wti.inventory.contents import Problem
from wti.inventory.layout.column_map import SheetMap
from wti.inventory.layout.headers import Vocabulary
from wti.inventory.layout.positions import Heading, Layout
from wti.inventory.log import ReadingLog
from wti.inventory.sources.grid import BLANK, Damaged, Labelled, shown
from wti.inventory.values import notation
from wti.inventory.values.cells import CellError, CellReader, word_of
from wti.inventory.values.header_units import stated_unit
from wti.inventory.values.outcomes import distinct_cells, read_outcomes, recovered_texts
from wti.inventory.values.typed_column import TypedColumn, agree, merged
from wti.inventory.values.units import UNCHANGED, Conversion
from wti.inventory.values.wording import word_labels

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

    def read(self, name: str) -> TypedColumn:
        """One column of the pack, from however many columns of the sheet give it."""
        size, variable = len(self.layout.rows), self.known.variables[name]
        report_progress(_READING.format(sheet=self.layout.grid.sheet))
        column = TypedColumn(Cells.blank(size), _no_texts(variable, size))
        filled_by = np.zeros(size, dtype=np.intp)
        for index, heading in enumerate(self.layout.named(name)):
            other = self._read_heading(heading, variable)
            self._report_conflicts(column, other, filled_by, heading)
            filled_by[other.cells.filled & ~column.cells.filled] = index
            column = merged(column, other) if index else other
        self._fill_constant(column, name)
        self._spoil_shifted_rows(column)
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

        distinct, codes = distinct_cells(cells.tolist())
        return np.fromiter(map(translated, distinct), dtype=object)[codes]

    def report(self, row: int, heading: Heading, message: Text) -> None:
        value = shown(self.layout.grid.cells[self.layout.rows[row], heading.column])
        owner = self.owners[row] if self.owners else ""
        place = self.layout.place(row, heading)
        self.log.problems.append(Problem(place, message, owner, self.prefix + heading.name, value))

    def notice(self, message: Text, **values: object) -> None:
        self.log.notices.append(message.format(sheet=self.layout.grid.sheet, **values))

    def _read_heading(self, heading: Heading, variable: Variable) -> TypedColumn:
        raw = self.raw(heading)
        values, filled = np.full(len(raw), np.nan), np.ones(len(raw), dtype=bool)
        try:
            unit = self._conversion(heading, variable)
        except CellError as error:
            self._refuse(heading, error.text)
            return TypedColumn(Cells(values, filled), _no_texts(variable, len(raw)))
        reader = CellReader(self.pack, variable, unit, cache(lambda: self._decimal(raw)))
        if self.layout.grid.is_shapefile and variable.type in (*NUMERIC_TYPES, "boolean"):
            raw = self._without_false_zeros(raw, heading, reader)
        if variable.type in NUMERIC_TYPES:
            values = reader.read_numbers(notation.plain_numbers(raw))
        elif variable.type in TEXT_TYPES:
            raw = recovered_texts(raw)

        # What is not a plain number is read once for each different cell.
        rest = np.flatnonzero(np.isnan(values))
        distinct, codes = distinct_cells(raw[rest].tolist())
        outcomes = read_outcomes(reader, distinct)
        values[rest] = np.array([o if isinstance(o, float) else np.nan for o in outcomes], dtype=float)[codes]
        filled[rest] = np.array([o is not None for o in outcomes], dtype=bool)[codes]
        for index in np.flatnonzero(filled[rest] & np.isnan(values[rest]) & ~self.layout.overlong[rest]):
            if isinstance(message := outcomes[codes[index]], Text):
                self.report(int(rest[index]), heading, message)

        readable = {
            cell for cell, outcome in zip(distinct, outcomes, strict=True) if isinstance(outcome, float)
        }
        if _CALENDAR_TYPES.intersection(map(type, readable)):
            self.notice(_RECOVERED, header=heading.text)
        small = values[(values > 0) & (values < 1)]
        if variable.unit == "%" and not (values > 1).any() and variable.admits(100 * small).any():
            self.notice(_FRACTIONS, header=heading.text)
        if variable.type not in TEXT_TYPES:
            return TypedColumn(Cells(values, filled))
        texts = [notation.visible(shown(cell)) if cell in readable else "" for cell in distinct]
        return TypedColumn(Cells(values, filled), np.array(texts, dtype=object)[codes])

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

    def _refuse(self, heading: Heading, cause: Text) -> None:
        place, message = self.layout.header_place(heading), sentences(cause, _COLUMN_REFUSED)
        self.log.problems.append(Problem(place, message, "", self.prefix + heading.name, heading.text))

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

    def _report_conflicts(
        self, first: TypedColumn, second: TypedColumn, filled_by: Ints, heading: Heading
    ) -> None:
        readable = ~np.isnan(first.cells.values) & ~np.isnan(second.cells.values)
        if not readable.any():
            return
        for row in np.flatnonzero(readable & ~agree(first, second)).tolist():
            other = self.layout.named(heading.name)[filled_by[row]]
            value = shown(self.layout.grid.cells[self.layout.rows[row], other.column])
            cell = self.layout.place(row, other).cell
            self.report(row, heading, _CONFLICT.format(other=value, cell=cell, header=other.text))

    def _fill_constant(self, column: TypedColumn, name: str) -> None:
        constant = self.mapped.constants.get(name, BLANK)
        variable = self.known.variables[name]
        value = CellReader(self.pack, variable, decimal=lambda: ".").read(constant)
        if value is not None:
            blank = ~column.cells.filled
            column.cells.values[blank], column.cells.filled[blank] = value, True
            if column.texts is not None:
                column.texts[blank] = constant
            written = Text(constant, self._in_dutch(variable, value, constant))
            self.notice(_CONSTANT, name=Text(name, variable.name.nl), value=written)

    def _in_dutch(self, variable: Variable, value: float, typed: str) -> str:
        if variable.type == "boolean":
            return (YES if value else NO).nl
        if labels := word_labels(self.pack, variable):
            return labels[self.pack.words[int(value)]].nl
        return typed.replace(".", ",") if variable.type in NUMERIC_TYPES else typed

    def _spoil_shifted_rows(self, column: TypedColumn) -> None:
        shifted = self.layout.overlong
        column.cells.values[shifted], column.cells.filled[shifted] = np.nan, True
        if column.texts is not None:
            column.texts[shifted] = ""


def _no_texts(variable: Variable, size: int) -> Strings | None:
    return np.full(size, "", dtype=object) if variable.type in TEXT_TYPES else None

"""The sheet of sections: their ids, their values and the user's own columns."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from wti.base.arrays import Bools, Strings
from wti.base.text import Text, sentences, some_of
from wti.engine.inputs import Cells
from wti.engine.pack import ID_COLUMN, Pack
from wti.inventory.contents import Place, Problem
from wti.inventory.layout.headers import name_key, plain
from wti.inventory.layout.positions import Heading
from wti.inventory.log import ReadingLog
from wti.inventory.sheets.own_columns import column_name
from wti.inventory.sources.grid import shown
from wti.inventory.values.cells import damage
from wti.inventory.values.columns import SheetReader
from wti.inventory.values.notation import visible
from wti.inventory.values.outcomes import each_cell

_ARCGIS_BLANK = "<Null>"  # other words for a blank, such as NA, may well be an id

_NO_ID = Text("The row has data but no id.", "De rij heeft gegevens maar geen naam.")
_REPEATED = Text('The id "{id}" is also in row {row}.', 'De naam "{id}" staat ook in rij {row}.')
_ASSESSED_AS = Text('It is assessed as "{id}".', 'De rij wordt beoordeeld als "{id}".')
_TWO_IDS = Text(
    'The row has a second id, "{id}". Keep one.', 'De rij heeft een tweede naam, "{id}". Houd er één over.'
)
_OVERLONG = Text(
    "The line has {found} cells, but there are {width} headers, so none of its values is used. "
    "Look for a separator, such as a decimal comma, inside a value without quotes.",
    "De regel heeft {found} cellen bij {width} koppen, dus geen van de waarden wordt gebruikt. "
    "Zoek naar een scheidingsteken, zoals een decimale komma, in een waarde zonder aanhalingstekens.",
)
_SHORT = Text(
    'Sheet "{sheet}": some lines have fewer cells than headers, '
    "and their last cells count as blank: {lines}.",
    'Blad "{sheet}": sommige regels hebben minder cellen dan koppen; '
    "hun laatste cellen gelden als leeg: {lines}.",
)
_TOTALS = Text(
    'Sheet "{sheet}": the last row, "{name}", is left out.',
    'Blad "{sheet}": de laatste rij, "{name}", is overgeslagen.',
)
_SUPPLIED = Text(
    'Sheet "{sheet}": the column "{header}" replaces the calculation of {name}.',
    'Blad "{sheet}": de kolom "{header}" vervangt de berekening van {name}.',
)
_RESPELT = Text(
    'Sheet "{sheet}": names under {column} that differ only in case, separators or leading zeros '
    "count as one: {names}.",
    'Blad "{sheet}": namen onder {column} die alleen in hoofdletters, scheidingstekens of voorloopnullen '
    "verschillen, tellen als één: {names}.",
)


@dataclass(frozen=True)
class Rows:
    """What is assessed, before the files that its cells name have been read."""

    ids: list[str]
    columns: dict[str, Cells]
    texts: dict[str, Strings]
    place: Callable[[int, str], Place]
    log: ReadingLog

    def report(self, row: int, name: str, message: Text) -> None:
        """A problem with a row's cell, or with its id where there is no such cell."""
        place = self.place(row, name)
        place = place if place.cell or place.line or place.header else self.place(row, ID_COLUMN)
        self.log.problems.append(Problem(place, message, self.ids[row], name, self._value(row, name)))

    def _value(self, row: int, name: str) -> str:
        return str(self.texts[name][row]) if name in self.texts else self.ids[row]


@dataclass(frozen=True)
class Sections(Rows):
    """The rows of one sheet. `ids` are all different; `typed` are as they stand there, "" for none."""

    reader: SheetReader
    typed: list[str]

    @cached_property
    def repeated(self) -> Bools:
        counts = Counter(self.typed)
        return np.array([counts[name] > 1 for name in self.typed], dtype=bool)

    def _value(self, row: int, name: str) -> str:
        return super()._value(row, name) if name in self.texts else self.typed[row]


def read_sections(reader: SheetReader) -> Sections:
    _drop_totals(reader)
    typed, faults = read_ids(reader)
    return read_rows(reader, _distinct_ids(reader, typed, faults), typed)


def read_rows(reader: SheetReader, ids: list[str], typed: list[str]) -> Sections:
    reader.owners = ids
    report_line_lengths(reader)
    columns = {name: reader.read(name) for name in reader.given if name != ID_COLUMN}
    for heading in reader.layout.headings:
        if replaces_unasked(reader.pack, heading) and columns[heading.name].cells.filled.any():
            reader.notice(_SUPPLIED, header=heading.text, name=column_name(reader, heading.name))
    texts = {name: column.texts for name, column in columns.items() if column.texts is not None}
    if (rollup := reader.pack.rules.rollup) and rollup.group in texts:
        texts[rollup.group] = _spelt_alike(reader, rollup.group, texts[rollup.group])
    cells = {name: column.cells for name, column in columns.items()}
    return Sections(ids, cells, texts, reader.layout.place_of, reader.log, reader, typed)


def _drop_totals(reader: SheetReader) -> None:
    layout = reader.layout
    last = layout.text(-1, layout.named(ID_COLUMN)[0])
    if len(layout.rows) > 1 and plain(last) in ("total", "totals", "totaal", "totalen", "eindtotaal"):
        reader.notice(_TOTALS, name=last)
        reader.layout = replace(layout, rows=layout.rows[:-1])


def replaces_unasked(pack: Pack, heading: Heading) -> bool:
    """A column `faalkans` may be the user's own, about something else. A key or a mapped header is meant."""
    quantity = pack.rules.quantities.get(heading.name)
    is_meant = heading.rank < 0 or heading.text.startswith(heading.name)
    return quantity is not None and quantity.is_calculated and not is_meant


def _spelt_alike(reader: SheetReader, column: str, names: Strings) -> Strings:
    """Each as it was first spelt: a group must not lose its worst section to a capital or a zero."""
    first: dict[str, str] = {}
    spelt = {name: first.setdefault(name_key(name), name) for name in dict.fromkeys(names.tolist())}
    respelt = [f"{name} = {kept}" for name, kept in spelt.items() if name != kept]
    if not respelt:
        return names
    reader.notice(_RESPELT, column=reader.pack.label(column), names=some_of(respelt))
    return np.array([spelt[name] for name in names.tolist()], dtype=object)


def read_ids(reader: SheetReader) -> tuple[list[str], dict[int, Text]]:
    """The id of each row as it was typed, and why it is "" where it cannot be read."""
    ids = [""] * len(reader.layout.rows)
    faults: dict[int, Text] = {}
    for heading in reader.layout.named(ID_COLUMN):
        for row, own in enumerate(each_cell(_id_of, reader.raw(heading))):
            if isinstance(own, Text):
                faults[row] = own
            elif not ids[row]:
                ids[row] = own
            elif own not in ("", ids[row]):
                faults[row] = _TWO_IDS.format(id=own)
    for row in faults:
        ids[row] = ""
    return ids, faults


def _id_of(cell: object) -> str | Text:
    return damage(cell) or ("" if cell == _ARCGIS_BLANK else visible(shown(cell)))


def _distinct_ids(reader: SheetReader, typed: list[str], faults: dict[int, Text]) -> list[str]:
    """A row without an id of its own is named after its row number, so that none is lost."""
    reader.owners = ids = list(typed)
    taken = set(typed)
    numbers = reader.layout.grid.rows[reader.layout.rows].tolist()
    heading = reader.layout.named(ID_COLUMN)[0]
    first_rows: dict[str, int] = {}
    for row, name in enumerate(typed):
        if name and first_rows.setdefault(name, row) == row:
            continue
        ids[row] = f"{name} #{numbers[row]}".strip()
        while ids[row] in taken:
            ids[row] += "'"
        taken.add(ids[row])
        cause = _REPEATED.format(id=name, row=numbers[first_rows[name]]) if name else faults.get(row, _NO_ID)
        reader.report(row, heading, sentences(cause, _ASSESSED_AS.format(id=ids[row])))
    return ids


def report_line_lengths(reader: SheetReader) -> None:
    layout = reader.layout
    if layout.grid.lengths is None:
        return
    width, lengths = layout.grid.lengths[layout.header_row], layout.grid.lengths[layout.rows]
    used = [heading for heading in layout.headings if heading.name or heading.is_key]
    for row in np.flatnonzero(layout.overlong).tolist():
        reader.report(row, used[0], _OVERLONG.format(found=lengths[row], width=width))
    needed = max(heading.column for heading in used) + 1
    if len(short := layout.grid.rows[layout.rows[lengths < needed]]):
        reader.notice(_SHORT, lines=some_of(short.tolist()))

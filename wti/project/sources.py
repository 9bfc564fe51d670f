"""A file that a project names: its entry, its values row by row, and the cells that it is joined by."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

import numpy as np

from wti.base.arrays import Bools, Strings
from wti.base.text import Text, sentences
from wti.base.yaml_file import Key
from wti.engine.inputs import Cells
from wti.engine.pack import Pack
from wti.inventory.contents import Join, Place, Problem
from wti.inventory.layout.column_map import SheetMap
from wti.inventory.layout.headers import header_key, without_brackets
from wti.inventory.layout.positions import Heading
from wti.inventory.log import ReadingLog
from wti.inventory.sheets.sections import Sections
from wti.inventory.sheets.tables import SheetRows
from wti.inventory.sources.grid import BLANK, Damaged, shown
from wti.inventory.values.columns import SheetReader
from wti.inventory.values.outcomes import each_cell
from wti.inventory.values.typed_column import TypedColumn
from wti.inventory.values.units import is_length
from wti.project.constants import Constant
from wti.project.declaration import SourceEntry, listed
from wti.project.file import ProjectError, ProjectFile, entry_key, is_database
from wti.project.keys import key_of

# Where a position among a source's rows is expected, these count from the end: see `padded`.
UNKNOWN, NO_ROW = -2, -1

_SPELT_UNITS = {r"kilomet[a-z]*|\bkmr\b": "km", r"hectomet[a-z]*": "hm"}
_SHIFTED = Damaged("", Text("", ""))

_NOT_USED = Text(
    "The source is not used, so what it would have given is unknown.",
    "De bron wordt niet gebruikt; wat zij zou hebben gegeven, is dus onbekend.",
)


@dataclass(frozen=True, eq=False)
class Source:
    """Source `number` 0 is the file of the sections. The fields after `log` come from reading the file.

    Paths in its cells start from `folder`. `in_doubt` are the rows of which `where` cannot tell whether they
    are meant. A source that cannot be used has a `fault` and no `sheet`; it might have given `expected`.
    """

    project: ProjectFile
    pack: Pack
    number: int
    log: ReadingLog = field(default_factory=ReadingLog)
    folder: Path = Path()
    sheet: Sections | None = None
    columns: dict[str, TypedColumn] = field(default_factory=dict)
    tables: Mapping[str, SheetRows] = field(default_factory=dict)
    constants: Mapping[str, Constant] = field(default_factory=dict)
    near_headers: Mapping[str, str] = field(default_factory=dict)
    extras: Mapping[str, Sequence[object]] = field(default_factory=dict)
    in_doubt: Bools = field(default_factory=lambda: np.zeros(0, dtype=bool))
    fault: Text | None = None
    expected: Sequence[str] = ()
    _keys: dict[Heading, Strings] = field(default_factory=dict, init=False)

    # What the project file says

    @property
    def entry(self) -> SourceEntry:
        return self.project.entries[self.number]

    @property
    def key(self) -> Key:
        return entry_key(self.number)

    @property
    def file(self) -> str:
        return self.entry.file.replace("\\", "/")

    @property
    def path(self) -> Path:
        return self.project.locate(self.file)

    @property
    def is_database(self) -> bool:
        return self.number > 0 and is_database(self.file)

    @property
    def join(self) -> Join:
        if self.is_database and not self.entry.match:
            return "database"
        return next(iter(self.entry.joins), "sections")

    @cached_property
    def name(self) -> str:
        """The file, and as much more as tells it from the other entries for that file."""
        rivals = [other for other in self.project.entries if other.file == self.entry.file]
        details = [self.entry.sheet] if len({other.sheet for other in rivals}) > 1 else []
        if any(other.where != self.entry.where for other in rivals):
            details += [" / ".join(listed(wanted)) for wanted in self.entry.where.values()]
        detail = ", ".join(filter(None, details))
        return f"{self.file} ({detail})" if detail else self.file

    def error(self, key: Key, *message: Text | None) -> ProjectError:
        """A mistake at this key of its entry."""
        return self.project.error((*self.key, *key), *message)

    def broken(self, cause: Text, expected: Sequence[str]) -> "Source":
        log = replace(self.log, problems=[Problem(Place(self.file), sentences(cause, _NOT_USED))], notices=[])
        return Source(self.project, self.pack, self.number, log, fault=cause, expected=sorted(expected))

    # What the file holds

    @property
    def size(self) -> int:
        return len(self.sheet.ids) if self.sheet else 0

    @property
    def reader(self) -> SheetReader:
        assert self.sheet
        return self.sheet.reader

    @property
    def fields(self) -> list[str]:
        """The inputs and tables that it gives, or might have given."""
        return list(dict.fromkeys([*self.expected, *self.columns, *self.constants, *self.tables]))

    @cached_property
    def has_values(self) -> Bools:
        """The rows that give anything. Others are remarks below the table, or a legend beside it."""
        given = [column.cells.filled for name, column in self.columns.items() if name not in self.constants]
        given += [~rows for rows in self.from_constant.values()]
        given += [(sheet.rows.counts > 0) | sheet.rows.unusable for sheet in self.tables.values()]
        given += [keys != "" for keys in self.passed_on]
        return np.any(given, axis=0) if self.number and np.any(given) else np.ones(self.size, dtype=bool)

    @cached_property
    def passed_on(self) -> list[Strings]:
        """The keys that its rows give to other sources, or to paths."""
        joined_by = {heading.column for heading in map(self.heading, self.entry.match.values()) if heading}
        headings = filter(None, map(self.heading, self.project.shared_headers))
        return [self.keys(heading) for heading in headings if heading.column not in joined_by]

    @cached_property
    def from_constant(self) -> dict[str, Bools]:
        """By field, the rows whose value comes from the project file."""
        rows = {name: np.ones(self.size, dtype=bool) for name in self.constants}
        for name in rows:
            for heading in self.reader.layout.named(name):
                rows[name] &= self.reader.raw(heading) == BLANK
        return rows

    def heading(self, header: str) -> Heading | None:
        return find_heading(self.reader, header) if self.sheet else None

    def cells(self, heading: Heading) -> Strings:
        """After the column map. On a line of a CSV whose cells may have shifted, none can be read."""
        return np.where(self.reader.layout.overlong, np.array(_SHIFTED), self.reader.raw(heading))

    def keys(self, heading: Heading) -> Strings:
        if heading not in self._keys:
            self._keys[heading] = each_cell(key_of, self.cells(heading))
        return self._keys[heading]

    def metres(self, heading: Heading) -> Cells:
        """A column read as a chainage, with a problem for each bad cell."""
        assert self.pack.rules.rollup
        name, units = self.pack.rules.rollup.start, heading.units or length_units(heading.text)
        layout = replace(self.reader.layout, headings=[replace(heading, name=name, units=units)])
        blanks = {name: self.reader.mapped.values.get(name, {})}
        return replace(self.reader, layout=layout, mapped=SheetMap(values=blanks)).read(name).cells

    def located(self, place: Place) -> Place:
        """With the path that the project file gives. A database has locations, and no cells."""
        if self.sheet and self.is_database:
            row = re.sub("[A-Z]", "", place.cell)
            location = shown(self.reader.layout.grid.cells[int(row) - 1, 0]) if row else ""
            return Place(self.file, header=location)
        if self.folder == self.path and place.file not in ("", self.file):  # a folder of CSV files
            return replace(place, file=f"{self.file.rstrip('/')}/{place.file}")
        return replace(place, file=self.file) if place.file == self.path.name else place

    def report(self, rows: Bools, heading: Heading, message: Text) -> None:
        report_rows(self.reader, rows, heading, message)


def report_rows(reader: SheetReader, rows: Bools, heading: Heading, message: Text) -> None:
    """A problem for the cell of each of these rows, which is about the row and not about an input."""
    for row in np.flatnonzero(rows).tolist():
        reader.report(row, replace(heading, name=""), message)


def find_heading(reader: SheetReader, header: str) -> Heading | None:
    """By the header as it stands, or without its unit, or by the pack's name for the column."""
    headings, wanted = reader.layout.headings, header_key(header)
    for tidied in (str, without_brackets):
        if found := [heading for heading in headings if header_key(tidied(heading.text)) == wanted]:
            return found[0]
    meant = reader.known.match(header)
    return next(iter(reader.layout.named(meant.name)), None) if meant else None


def length_units(header: str) -> tuple[str, ...]:
    """The unit that a word of the header gives, as in `van_km`. A bare m is often a measure's letter."""
    header = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", header).lower()
    for spelt, unit in _SPELT_UNITS.items():
        header = re.sub(spelt, f" {unit} ", header)
    words = re.findall(r"[^\W\d_]+", header)
    return tuple(word for word in words if word != "m" and is_length(word))


def padded(values: np.ndarray, unknown: object, absent: object) -> np.ndarray:
    """With two more entries, so that it can be indexed by rows among which are UNKNOWN and NO_ROW."""
    return np.concatenate([values, np.array([unknown, absent], dtype=values.dtype)])

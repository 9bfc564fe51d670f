"""A source once it has been read: its values row by row, and the cells that it is joined by."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

import numpy as np

from wti.base.arrays import Bools, Strings
from wti.base.text import Text
from wti.base.yaml_file import Key
from wti.inventory.contents import Place, Problem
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
from wti.project.declaration import FileEntry, SourceEntry
from wti.project.file import is_database
from wti.project.keys import key_of

# Where a position among a source's rows is expected, these count from the end: see `padded`.
UNKNOWN, NO_ROW = -2, -1

_SPELT_UNITS = {r"kilomet[a-z]*|\bkmr\b": "km", r"hectomet[a-z]*": "hm"}
_SHIFTED = Damaged("", Text("", ""))


@dataclass(frozen=True, eq=False)
class Source:
    """`key` is its entry in the project file, and `path` its file. Paths in its cells start from `folder`.

    A source that cannot be used has a `fault` and no `sheet`; it might have given the `expected` fields.
    `in_doubt` are the rows of which `where` cannot tell whether they are meant.
    `shared_headers` are those that the project's entries ask of each other.
    """

    key: Key
    entry: FileEntry
    name: str
    path: Path
    log: ReadingLog
    folder: Path = Path()
    expected: frozenset[str] = frozenset()
    sheet: Sections | None = None
    columns: dict[str, TypedColumn] = field(default_factory=dict)
    tables: Mapping[str, SheetRows] = field(default_factory=dict)
    constants: Mapping[str, Constant] = field(default_factory=dict)
    near_headers: Mapping[str, str] = field(default_factory=dict)
    extras: Mapping[str, Sequence[object]] = field(default_factory=dict)
    in_doubt: Bools = field(default_factory=lambda: np.zeros(0, dtype=bool))
    fault: Text | None = None
    shared_headers: frozenset[str] = frozenset()
    _keys: dict[Heading, Strings] = field(default_factory=dict, init=False)

    @property
    def size(self) -> int:
        return len(self.sheet.ids) if self.sheet else 0

    @property
    def reader(self) -> SheetReader:
        assert self.sheet
        return self.sheet.reader

    @property
    def file(self) -> str:
        return self.entry.file.replace("\\", "/")

    @cached_property
    def has_values(self) -> Bools:
        """The rows that give anything. Others are remarks below the table, or a legend beside it."""
        given = [column.cells.filled for name, column in self.columns.items() if name not in self.constants]
        given += [~rows for rows in self.from_constant.values()]
        given += [(sheet.rows.counts > 0) | sheet.rows.unusable for sheet in self.tables.values()]
        given += [keys != "" for keys in self.passed_on]
        return np.any(given, axis=0) if np.any(given) else np.ones(self.size, dtype=bool)

    @cached_property
    def passed_on(self) -> list[Strings]:
        """The keys that its rows give to other sources, or to paths."""
        own = self.entry.match.values() if isinstance(self.entry, SourceEntry) else ()
        joined_by = {heading.column for heading in map(self.heading, own) if heading}
        headings = filter(None, map(self.heading, sorted(self.shared_headers)))
        return [self.keys(heading) for heading in headings if heading.column not in joined_by]

    @cached_property
    def from_constant(self) -> dict[str, Bools]:
        """By field, the rows whose value comes from the project file."""
        every = np.ones(self.size, dtype=bool)
        return {
            name: np.all(
                [every, *(self.reader.raw(h) == BLANK for h in self.reader.layout.named(name))], axis=0
            )
            for name in self.constants
        }

    @property
    def may_lack_rows(self) -> bool:
        """It has a problem as a whole: it is missing, broken, or was cut short."""
        return any(not problem.place.cell and not problem.field for problem in self.log.problems)

    def gives(self, name: str) -> bool:
        return name in self.columns and bool(self.columns[name].cells.filled.any())

    def heading(self, header: str) -> Heading | None:
        return find_heading(self.reader, header) if self.sheet else None

    def cells(self, heading: Heading) -> Strings:
        """After the column map. On a line of a CSV whose cells may have shifted, none can be read."""
        return np.where(self.reader.layout.overlong, np.array(_SHIFTED), self.reader.raw(heading))

    def keys(self, heading: Heading) -> Strings:
        if heading not in self._keys:
            self._keys[heading] = each_cell(key_of, self.cells(heading))
        return self._keys[heading]

    def metres(self, heading: Heading, name: str) -> TypedColumn:
        """A column read as the field `name`, which is a chainage; with a problem for each bad cell."""
        units = heading.units or length_units(heading.text)
        layout = replace(self.reader.layout, headings=[replace(heading, name=name, units=units)])
        blanks = {name: self.reader.mapped.values.get(name, {})}
        return replace(self.reader, layout=layout, mapped=SheetMap(values=blanks)).read(name)

    def place(self, row: int, heading: Heading) -> Place:
        return self.located(self.reader.layout.place(row, heading))

    def located(self, place: Place) -> Place:
        """With the path that the project file gives. A database has locations, and no cells."""
        if self.sheet and is_database(self.entry):
            row = re.sub("[A-Z]", "", place.cell)
            return Place(
                self.file, header=shown(self.reader.layout.grid.cells[int(row) - 1, 0]) if row else ""
            )
        if self.folder == self.path and place.file not in ("", self.file):  # a folder of CSV files
            return replace(place, file=f"{self.file.rstrip('/')}/{place.file}")
        return replace(place, file=self.file) if place.file == self.path.name else place

    def report(self, row: int, heading: Heading, message: Text) -> None:
        assert self.sheet
        layout = self.reader.layout
        value = shown(layout.grid.cells[layout.rows[row], heading.column])
        self.log.problems.append(Problem(layout.place(row, heading), message, self.sheet.ids[row], "", value))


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

"""Where the headers, the units and the data stand in a sheet."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice

import numpy as np

from wti.base.arrays import Bools, Ints, Strings
from wti.engine.pack import ID_COLUMN
from wti.inventory.contents import Place
from wti.inventory.geometry.shapes import is_geometry
from wti.inventory.sources.grid import BLANK, Grid, shown

_CELLS_TO_TELL_BY = 100


@dataclass(frozen=True)
class Heading:
    """A column of a grid. `name` is "" if it is none of the pack's.

    `group_unit` is that of a caption above it; `nearby_unit` that of one further left, which may reach it.
    A column is declined if the column map says that it is not to be read. A header is cut if a shapefile
    kept only its start. It is a key if a project joins or selects rows by it.
    """

    column: int
    text: str
    name: str = ""
    units: tuple[str, ...] = ()
    rank: int = 0
    group_unit: str = ""
    nearby_unit: str = ""
    is_declined: bool = False
    is_cut: bool = False
    is_key: bool = False


@dataclass(frozen=True)
class Layout:
    """`rows` are the rows of the grid that hold data."""

    grid: Grid
    header_row: int
    headings: list[Heading]
    rows: Ints

    def named(self, name: str) -> list[Heading]:
        return [heading for heading in self.headings if heading.name == name]

    def cells(self, heading: Heading) -> Strings:
        return self.grid.cells[:, heading.column].take(self.rows)

    def place(self, row: int, heading: Heading) -> Place:
        return self.grid.place(int(self.rows[row]), heading.column, heading.text)

    def header_place(self, heading: Heading) -> Place:
        return self.grid.place(self.header_row, heading.column, heading.text)

    def first_rows(self, name: str) -> "Layout":
        """Only the first row with each value of this column, which then gives the id too, and the keys."""
        heading = self.named(name)[0]
        texts, firsts = np.unique([shown(cell) for cell in self.cells(heading)], return_index=True)
        headings = [replace(heading, name=key) for key in dict.fromkeys([ID_COLUMN, name])]
        headings += [replace(key, name="") for key in self.headings if key.is_key and key != heading]
        return replace(self, headings=headings, rows=self.rows[np.sort(firsts[texts != ""])])

    @cached_property
    def places(self) -> "Places":
        headings = {name: self.named(name) for name in self.names}
        filled_by = {
            name: np.argmax([self.cells(heading) != BLANK for heading in several], axis=0)
            for name, several in headings.items()
            if len(several) > 1
        }
        frame = replace(self.grid, cells=np.empty((0, 0), dtype=object))
        return Places(frame, self.rows, headings, filled_by)

    @cached_property
    def names(self) -> list[str]:
        return list(dict.fromkeys(heading.name for heading in self.headings if heading.name))

    @cached_property
    def geometry(self) -> Heading | None:
        """The column that holds a GIS layer's geometry or WKT, whatever its header."""
        for heading in reversed(self.headings):
            if not heading.name and not heading.is_declined:
                filled = (cell for cell in self.cells(heading) if cell != BLANK)
                if any(map(is_geometry, islice(filled, _CELLS_TO_TELL_BY))):
                    return heading
        return None

    @cached_property
    def overlong(self) -> Bools:
        """The lines of a CSV with more cells than headers, so that their values may have shifted."""
        if self.grid.lengths is None:
            return np.zeros(len(self.rows), dtype=bool)
        width, lengths = self.grid.lengths[self.header_row], self.grid.lengths[self.rows]
        spilled = (self.grid.cells[self.rows, width:] != BLANK).any(axis=1)
        # A separator at the end of every line is a habit of some programs.
        habit = len(set(lengths.tolist())) == 1 and not spilled.any()
        return np.asarray((lengths > width) & (not habit), dtype=bool)


@dataclass(frozen=True)
class Places:
    """Finds the cell behind a value, without keeping the sheet's cells in memory."""

    frame: Grid
    rows: Ints
    headings: dict[str, list[Heading]]
    filled_by: dict[str, Ints]

    def __call__(self, row: int, name: str) -> Place:
        if name not in self.headings:
            return Place(self.frame.file, self.frame.sheet)
        heading = self.headings[name][self.filled_by[name][row] if name in self.filled_by else 0]
        return self.frame.place(int(self.rows[row]), heading.column, heading.text)

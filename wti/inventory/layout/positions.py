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
        return self._by_name.get(name, [])

    def cells(self, heading: Heading) -> Strings:
        return self.grid.cells[:, heading.column].take(self.rows)

    def text(self, row: int, heading: Heading) -> str:
        return shown(self.grid.cells[self.rows[row], heading.column])

    def place(self, row: int, heading: Heading) -> Place:
        return self.grid.place(int(self.rows[row]), heading.column, heading.text)

    def place_of(self, row: int, name: str) -> Place:
        """The cell behind a value. Of several columns that give it, the first that is filled."""
        if not (headings := self.named(name)):
            return Place(self.grid.file, self.grid.sheet)
        filled = (heading for heading in headings if self.grid.cells[self.rows[row], heading.column] != BLANK)
        return self.place(row, next(filled, headings[0]))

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
    def _by_name(self) -> dict[str, list[Heading]]:
        return {name: [heading for heading in self.headings if heading.name == name] for name in self.names}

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

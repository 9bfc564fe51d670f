"""A sheet as it stands in its file, before any cell has been given a meaning."""

import datetime as dt
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from wti.base.arrays import Ints, Strings
from wti.base.text import Text
from wti.inventory.contents import Place
from wti.inventory.guards.limits import MAX_CELLS, check_grid

BLANK = ""

_SMALL_SHEET = 2_000_000  # cells
_GAPS_PER_CELL = 20


@dataclass(frozen=True)
class Damaged:
    """A cell that holds something other than a value, such as an error."""

    text: str
    message: Text


@dataclass(frozen=True)
class Formatted:
    """A number whose format changes what it says: 0.45 shown as 45%, or 7 as 007. Its point is decimal."""

    text: str


class Labelled(str):
    """The label that a GIS file gives to the `code` that it stores."""

    code: str


class Area(NamedTuple):
    """A block of cells, by the row and column numbers of the sheet, counted from 1."""

    top: int
    left: int
    bottom: int
    right: int

    @property
    def size(self) -> int:
        return (self.bottom - self.top + 1) * (self.right - self.left + 1)


@dataclass(frozen=True)
class Grid:
    """`cells[i, j]` stands in row `rows[i]` and column `columns[j]` of the sheet, counted from 1.

    `decimal` is the decimal mark if the source implies one. `lengths` counts the cells on each line of a CSV.
    A shapefile cuts its headers to ten characters, and may hold 0 for a blank.
    """

    file: str
    sheet: str
    cells: Strings
    rows: Ints
    columns: Ints
    merged: Sequence[Area] = ()
    decimal: str = ""
    lengths: Ints | None = None
    is_shapefile: bool = False

    def place(self, row: int, column: int, header: str = "") -> Place:
        cell = f"{column_letters(int(self.columns[column]))}{self.rows[row]}"
        return Place(self.file, self.sheet, cell, header)

    def texts(self, row: int) -> list[str]:
        return list(map(shown, self.cells[row]))

    def filled_rows(self) -> Iterator[int]:
        return iter(np.flatnonzero((self.cells != BLANK).any(axis=1)).tolist())

    @property
    def is_empty(self) -> bool:
        return next(self.filled_rows(), None) is None


def dense_grid(file: str, sheet: str, lines: Sequence[Sequence[object]]) -> Grid:
    """From lines that start at A1 and may differ in length."""
    height, width = len(lines), max(map(len, lines), default=0)
    check_grid(file or sheet, height, width)
    cells = np.full((height, width), BLANK, dtype=object)
    for index, line in enumerate(lines):
        cells[index, : len(line)] = line
    return Grid(file, sheet, cells, np.arange(height) + 1, np.arange(width) + 1)


def grid_of_columns(file: str, sheet: str, columns: Iterable[Sequence[object]]) -> Grid:
    """From columns that each start with their header. Raises ValueError if they differ in length."""
    return dense_grid(file, sheet, list(zip(*columns, strict=True)))


def sparse_grid(
    file: str, sheet: str, values: Mapping[int, Mapping[int, object]], merged: Iterable[Area]
) -> Grid:
    """From the cells by row and column. In a sheet that is mostly gaps, these take no room."""
    filled = {row: cells for row, cells in values.items() if any(cell != BLANK for cell in cells.values())}
    rows, columns = sorted(filled), sorted(set().union(*filled.values()))
    height, width = max(rows, default=0), max(columns, default=0)
    if height * width <= min(_SMALL_SHEET + _GAPS_PER_CELL * sum(map(len, filled.values())), MAX_CELLS):
        rows, columns = list(range(1, height + 1)), list(range(1, width + 1))
    check_grid(file, len(rows), len(columns))
    cells = np.full((len(rows), len(columns)), BLANK, dtype=object)
    position = {column: index for index, column in enumerate(columns)}
    for index, row in enumerate(rows):
        if own := filled.get(row):
            cells[index, [position[column] for column in own]] = list(own.values())
    return Grid(file, sheet, cells, np.array(rows, np.intp), np.array(columns, np.intp), tuple(merged))


def column_letters(number: int) -> str:
    letters = ""
    while number:
        number, letter = divmod(number - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return letters


def shown(cell: object) -> str:
    """A cell as the user sees it, so 7.0 is "7"."""
    match cell:
        case str():
            return cell.strip()
        case bool():
            return str(cell).upper()
        case float():
            return f"{cell:.0f}" if cell.is_integer() and abs(cell) < 1e18 else f"{cell:.15g}"
        case Damaged() | Formatted():
            return cell.text
        case dt.datetime() if cell.time() == dt.time():
            return cell.date().isoformat()
    return str(cell)


def error_cell(text: str) -> Damaged:
    message = Text(
        "The cell holds the error {error}. Mend its formula, or type the value.",
        "De cel bevat de fout {error}. Herstel de formule, of typ de waarde.",
    )
    return Damaged(text, message.format(error=text))

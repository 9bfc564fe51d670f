"""A sheet as it stands in its file, before any cell has been given a meaning."""

import datetime as dt
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from wti.base.arrays import Ints, Strings
from wti.base.text import Text
from wti.inventory.contents import Place
from wti.inventory.guards.limits import MAX_CELLS, check_grid

BLANK = ""

_SMALL_SHEET = 2_000_000  # cells
_GAPS_PER_CELL = 20
_ROWS_AT_ONCE = 256


@dataclass(frozen=True)
class Damaged:
    """A cell that holds something other than a value, such as an error."""

    text: str
    message: Text


@dataclass(frozen=True)
class Formatted:
    """A number whose format changes what it says: 0.45 shown as 45%, or 7 as 007. Its point is decimal."""

    text: str


class Area(NamedTuple):
    """Merged cells, by the row and column numbers of the sheet, counted from 1."""

    top: int
    left: int
    bottom: int
    right: int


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

    def filled_rows(self) -> Iterator[int]:
        """From the top, looking no further than is asked."""
        for top in range(0, len(self.cells), _ROWS_AT_ONCE):
            is_filled = (self.cells[top : top + _ROWS_AT_ONCE] != BLANK).any(axis=1)
            yield from (top + np.flatnonzero(is_filled)).tolist()

    @property
    def is_empty(self) -> bool:
        return next(self.filled_rows(), None) is None


class Scatter(NamedTuple):
    """Filled cells by their row and column numbers, each with the position of its value in a list."""

    rows: NDArray[np.integer]
    columns: NDArray[np.integer]
    codes: NDArray[np.integer]


def dense_grid(file: str, sheet: str, lines: Sequence[Sequence[object]]) -> Grid:
    """From lines that start at A1 and may differ in length."""
    height, width = len(lines), max(map(len, lines), default=0)
    check_grid(file or sheet, height, width)
    cells = _blank_cells(height, width)
    for index, line in enumerate(lines):
        cells[index, : len(line)] = line
    return Grid(file, sheet, cells, np.arange(height) + 1, np.arange(width) + 1)


def sparse_grid(
    file: str, sheet: str, values: Mapping[tuple[int, int], object], merged: Iterable[Area]
) -> Grid:
    """From the filled cells by row and column."""
    rows, columns = np.array(list(values), dtype=np.intp).reshape(-1, 2).T
    return scattered_grid(
        file, sheet, values.values(), [Scatter(rows, columns, np.arange(len(rows)))], merged
    )


def _positions(numbers: Ints, wanted: NDArray[np.integer[Any]]) -> NDArray[np.integer[Any]]:
    """Where each wanted row or column number stands among `numbers`, which rise."""
    has_gaps = not len(numbers) or numbers[-1] != len(numbers)
    return np.searchsorted(numbers, wanted) if has_gaps else wanted - 1


def scattered_grid(
    file: str, sheet: str, values: Iterable[object], blocks: Sequence[Scatter], merged: Iterable[Area]
) -> Grid:
    """In a sheet that is mostly gaps, empty rows and columns take no room."""
    height = max(int(block.rows.max(initial=0)) for block in blocks)
    width = max(int(block.columns.max(initial=0)) for block in blocks)
    room = _SMALL_SHEET + _GAPS_PER_CELL * sum(len(block.codes) for block in blocks)
    if height * width <= min(room, MAX_CELLS):
        rows, columns = np.arange(height) + 1, np.arange(width) + 1
    else:
        rows = np.unique(np.concatenate([block.rows for block in blocks])).astype(np.intp)
        columns = np.unique(np.concatenate([block.columns for block in blocks])).astype(np.intp)
    check_grid(file, len(rows), len(columns))
    listed = np.fromiter(chain(values, [BLANK]), dtype=object)
    codes = np.full((len(rows), len(columns)), -1, dtype=np.int32, order="F")
    for block in blocks:
        codes[_positions(rows, block.rows), _positions(columns, block.columns)] = block.codes
    cells = listed.take(codes.T).T  # they are read by column
    return Grid(file, sheet, cells, rows, columns, tuple(merged))


def _blank_cells(height: int, width: int) -> Strings:
    cells = np.empty((height, width), dtype=object, order="F")  # they are read by column
    cells.fill(BLANK)
    return cells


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


def uncalculated_cell(formula: str) -> Damaged:
    message = Text(
        "The formula has no stored value. Open the workbook in Excel, let it calculate, and save it.",
        "De formule heeft geen opgeslagen waarde. Open de werkmap in Excel, laat rekenen en sla op.",
    )
    return Damaged(f"={formula}", message)

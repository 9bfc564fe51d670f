"""DataFrames and plain records as sheets."""

import datetime as dt
import math
from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from wti.inventory.guards.limits import check_grid
from wti.inventory.log import ReadingLog
from wti.inventory.sources.book import Book
from wti.inventory.sources.grid import BLANK, Damaged, Grid, dense_grid

if TYPE_CHECKING:
    import pandas as pd

_EXACT = 2**53


def records_book(sheets: Mapping[str, Sequence[Mapping[str, object]]], log: ReadingLog) -> Book:
    log.digest.update(repr(sheets).encode(errors="replace"))
    return Book("records", {name: partial(_records_grid, name, rows) for name, rows in sheets.items()})


def frames_book(frames: Mapping[str, "pd.DataFrame"], log: ReadingLog) -> Book:
    sheets: dict[str, Callable[[], Grid]] = {
        str(name): partial(_frame_grid, str(name), frame, log) for name, frame in frames.items()
    }
    return Book("DataFrame", sheets)


def _records_grid(sheet: str, rows: Sequence[Mapping[str, object]]) -> Grid:
    headers = list(dict.fromkeys(key for row in rows for key in row))
    return dense_grid("", sheet, [headers, *([_cell(row.get(key)) for key in headers] for row in rows)])


def _frame_grid(sheet: str, frame: "pd.DataFrame", log: ReadingLog) -> Grid:
    """Numbered as the frame would be in Excel: the headers in row 1, a named index first."""
    index = [frame.index.get_level_values(level).to_series() for level in range(frame.index.nlevels)]
    series = [level for level in index if level.name is not None and level.name not in frame.columns]
    series += [column for _, column in frame.items()]
    check_grid(sheet, len(frame), len(series))
    cells = np.full((len(frame) + 1, len(series)), BLANK, dtype=object)
    for position, column in enumerate(series):
        parts = column.name if isinstance(column.name, tuple) else (column.name,)
        header = " ".join(str(part) for part in parts if not str(part).startswith("Unnamed: "))
        present = ~column.isna().to_numpy(dtype=bool)
        given = column[present]
        values = array_cells(given.to_numpy() if given.dtype.kind == "f" else given.to_numpy(dtype=object))
        cells[0, position] = header
        cells[1:, position][present] = np.fromiter(values, dtype=object, count=len(values))
        log.digest.update(repr((sheet, header, values)).encode(errors="replace") + present.tobytes())
    return Grid("", sheet, cells, np.arange(len(cells)) + 1, np.arange(len(series)) + 1)


def array_cells(values: NDArray[Any]) -> list[object]:
    """The values as a workbook would hold them."""
    if values.dtype == np.float64:
        return [BLANK if math.isnan(value) else value for value in values.tolist()]
    return [_cell(value) for value in (values.tolist() if values.dtype.kind == "M" else values)]


def _cell(value: object) -> object:
    match value:
        case None:
            return BLANK
        case bool() | np.bool_():
            return bool(value)
        case int() | np.integer():
            return float(value) if abs(int(value)) < _EXACT else str(value)
        case float() | np.floating() | Decimal():
            number = float(str(value))  # a float32 of 0.1 is 0.10000000149 as a double
            return BLANK if np.isnan(number) else number
        case dt.date() | dt.time() | dt.timedelta() | Damaged():
            return value
    return str(value)

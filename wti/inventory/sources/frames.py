"""DataFrames and plain records as sheets."""

import datetime as dt
import math
from collections.abc import Mapping, Sequence
from decimal import Decimal
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from wti.inventory.guards.limits import check_grid
from wti.inventory.log import ReadingLog
from wti.inventory.sources.book import Book
from wti.inventory.sources.grid import BLANK, Damaged, Grid, grid_of_columns

if TYPE_CHECKING:
    import pandas as pd

_EXACT = 2**53


def records_book(sheets: Mapping[str, Sequence[Mapping[str, object]]], log: ReadingLog) -> Book:
    log.digest.update(repr(sheets).encode(errors="replace"))
    return Book("records", {name: partial(_records_grid, name, rows) for name, rows in sheets.items()})


def frames_book(frames: Mapping[str, "pd.DataFrame"], log: ReadingLog) -> Book:
    return Book(
        "DataFrame", {str(name): partial(_frame_grid, str(name), frames[name], log) for name in frames}
    )


def columns_of_records(rows: Sequence[Mapping[str, object]]) -> list[list[object]]:
    """Each starts with its header."""
    headers = dict.fromkeys(header for row in rows for header in row)
    return [[header, *(as_cell(row.get(header)) for row in rows)] for header in headers]


def _records_grid(sheet: str, rows: Sequence[Mapping[str, object]]) -> Grid:
    return grid_of_columns("", sheet, columns_of_records(rows))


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
        values = list(map(as_cell, given.to_numpy(dtype=None if given.dtype.kind == "f" else object)))
        cells[0, position], cells[1:, position][present] = header, np.fromiter(values, dtype=object)
        log.digest.update(repr((sheet, header, values)).encode(errors="replace") + present.tobytes())
    return Grid("", sheet, cells, np.arange(len(cells)) + 1, np.arange(len(series)) + 1)


def as_cell(value: object) -> object:
    """The value as a workbook would hold it."""
    match value:
        case None:
            return BLANK
        case float():
            return BLANK if math.isnan(value) else float(value)
        case bool() | np.bool_():
            return bool(value)
        case int() | np.integer():
            return float(value) if abs(int(value)) < _EXACT else str(value)
        case np.floating() | Decimal():
            return as_cell(float(str(value)))  # a float32 of 0.1 is 0.10000000149 as a double
        case np.datetime64():
            return as_cell(value.item())
        case dt.date() | dt.time() | dt.timedelta() | Damaged():
            return value
    return str(value)

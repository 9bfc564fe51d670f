"""The cells that rows are joined, selected and ranked by: keys and dates."""

import datetime as dt
import math
import re
from collections.abc import Collection

import numpy as np

from wti.base.arrays import Bools, Floats, Strings
from wti.inventory.sources.grid import Damaged, shown
from wti.inventory.values.cells import damage, is_blank
from wti.inventory.values.notation import tidy, visible
from wti.inventory.values.outcomes import each_cell

UNREADABLE = "#UNREADABLE"  # the key of a cell that holds an error; no other key has capitals

_WHOLE_AS_DECIMAL = re.compile(r"^([0-9]+)[.,]0$")
_LEADING_ZEROS = re.compile(r"(?<![0-9])(?<![0-9][.,])0+(?=[0-9])")
_YEAR_FIRST = re.compile(r"([0-9]{4})[-/.]?([0-9]{2})[-/.]?([0-9]{2})(?:[T ].*)?")
_YEAR_LAST = re.compile(r"([0-9]{1,2})([-/.])([0-9]{1,2})\2([0-9]{4})(?: .*)?")
_NAMED_MONTH = re.compile(r"([0-9]{1,2})[- ]([^\W\d]{3})[^\W\d]*\.?[- ]([0-9]{4})")
_MONTHS = "jan", "feb", "mar maa mrt", "apr", "may mei", "jun", "jul", "aug", "sep", "oct okt", "nov", "dec"
_YEARS = range(1900, 2200)
_EXCEL_DAYS = range(20_000, 80_000)  # 1954 to 2119, in a cell that has lost its date format
_EXCEL_EPOCH = dt.date(1899, 12, 30).toordinal()
_ANY_TIME = (-math.inf, math.inf)


def key_of(cell: object) -> str:
    """Equal for 42, "42.0" and "042", for "12-03" and "12-3", and whatever the case. "" for a blank."""
    if damage(cell) and not isinstance(cell, dt.date):
        return UNREADABLE
    text = _WHOLE_AS_DECIMAL.sub(r"\1", tidy(shown(cell)))
    return "" if is_blank(text) else _LEADING_ZEROS.sub("", text.casefold())


def path_part(cell: object) -> str:
    """A cell as a path has it. An export may have written 42 as 42.0."""
    return _WHOLE_AS_DECIMAL.sub(r"\1", visible(shown(cell)))


def is_garbled(keys: Strings, wanted: Collection[str]) -> Bools:
    """Keys that are not wanted, and yet may mean one that is.

    Among "V1" and "V1.10", "?" is built like neither, and "V1.1" is one of them written otherwise.
    The key "V9" is not garbled: it is that of a section which is left out.
    """
    forms, spellings = set(map(_form, wanted)), set(map(parts_of, wanted))

    def garbled(key: str) -> bool:
        return key not in wanted and (_form(key) not in forms or parts_of(key) in spellings)

    return each_cell(lambda key: garbled(str(key)), keys).astype(bool)


def parts_of(key: str) -> tuple[str, ...]:
    """Its words and numbers, without the zeros that a spreadsheet adds or drops."""
    key = re.sub(r"(?<=[0-9][.,])([0-9]+?)0+$", r"\1", key)
    return tuple(part.lstrip("0") for part in re.findall(r"[^\W\d_]+|\d+", key))


def _form(key: str) -> str:
    return re.sub(r"[^\W\d]+", "a", re.sub(r"\d+", "0", key))


def date_ranges(cells: Strings) -> Floats:
    """The first and last day that each cell can mean. That is all time for one that is no date.

    A year means all its days. 3/4/2026 means both its readings, unless 25/4/2026 beside it settles the order.
    """
    slashed = [found for cell in set(cells.tolist()) if (found := _YEAR_LAST.fullmatch(tidy(shown(cell))))]
    day_first = any(int(found[1]) > 12 for found in slashed)
    month_first = any(int(found[3]) > 12 for found in slashed)

    def days(cell: object) -> tuple[float, float]:
        text = "" if isinstance(cell, Damaged) else tidy(shown(cell))
        readings: list[tuple[int, ...]] = []
        if text.isdecimal() and len(text) < 6 and int(text) in _EXCEL_DAYS:
            return (_EXCEL_EPOCH + int(text),) * 2
        if text.isdecimal() and len(text) < 6 and int(text) in _YEARS:
            readings = [(int(text), 1, 1), (int(text), 12, 31)]
        elif found := _YEAR_FIRST.fullmatch(text):
            readings = [tuple(map(int, found.groups()))]
        elif found := _NAMED_MONTH.fullmatch(text.lower()):
            months = [number for number, names in enumerate(_MONTHS, start=1) if found[2] in names.split()]
            readings = [(int(found[3]), month, int(found[1])) for month in months]
        elif found := _YEAR_LAST.fullmatch(text):
            first, second, year = int(found[1]), int(found[3]), int(found[4])
            if day_first or not month_first:
                readings.append((year, second, first))
            if month_first or (found[2] == "/" and not day_first):
                readings.append((year, first, second))
        known = [day for reading in readings if (day := _ordinal(*reading))]
        return (min(known), max(known)) if known else _ANY_TIME

    return np.array(each_cell(days, cells).tolist(), dtype=float).reshape(-1, 2)


def _ordinal(year: int, month: int, day: int) -> int | None:
    try:
        return dt.date(year, month, day).toordinal() if year in _YEARS else None
    except ValueError:
        return None

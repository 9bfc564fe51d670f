"""Values as what a cell can hold: text, a number, a truth or nothing. Never a formula or a link."""

import datetime as dt
import math
from collections.abc import Sequence
from functools import cache
from typing import cast

import numpy as np

from wti.report.coded import Coded, encoded, encoded_array
from wti.report.workbook.layout import CellValues, SheetColumn, Style
from wti.report.workbook.limits import fitted_text

Cell = tuple[str | float | bool | None, Style]

SCIENTIFIC = "0.00E+00"

_FORMULA_STARTS = "=+-@"
_DIGITS = 15  # all that Excel keeps
_CALCULATED_DIGITS = 12  # the rest is noise, as in 5.03 − 5 = 0.0300000000000002
_EXCEL_EPOCH = dt.datetime(1899, 12, 30)


def column_cells(column: SheetColumn, rows: slice) -> Coded[Cell]:
    values, style, styles = column.cells[rows], column.style, column.styles
    if isinstance(values, np.ndarray) and values.dtype == float:
        return encoded_array(values).mapped(lambda value: _number(value, style, _CALCULATED_DIGITS))
    return _distinct(values).mapped(lambda value: cell(value, styles.get(str(value), style)))


def cell(value: object, style: Style) -> Cell:
    match value:
        case "" | None:
            return None, style
        case str():
            # A quoted cell stays text even when the user edits it.
            return fitted_text(value), style._replace(quoted=True) if value[0] in _FORMULA_STARTS else style
        case bool():
            return value, style
        case int() if abs(value) >= 10**_DIGITS:
            return cell(str(value), style)
        case int() | float():
            return _number(value, style, _DIGITS)
        case dt.date() if value.year > 1900:
            moment = value if isinstance(value, dt.datetime) else dt.datetime.combine(value, dt.time())
            days = (moment.replace(tzinfo=None) - _EXCEL_EPOCH) / dt.timedelta(days=1)
            return days, _formatted(style, "yyyy-mm-dd" if days.is_integer() else "yyyy-mm-dd hh:mm")
    return cell(str(value), style)


def _distinct(values: CellValues) -> Coded[object]:
    if isinstance(values, Coded):
        return values.compacted()
    cells = cast(Sequence[object], values)
    # Only texts are safely compared: 1, 1.0 and True are equal, and yet other cells.
    is_text = set(map(type, cells)) <= {str, type(None)}
    return encoded(cells) if is_text else Coded(cells, np.arange(len(cells)))


def _number(value: float, style: Style, digits: int) -> Cell:
    """A fixed number of decimals would hide the digits of a small number, so it gets more."""
    if math.isnan(value):
        return None, style
    if math.isinf(value):
        return cell("∞" if value > 0 else "-∞", style._replace(align="right"))
    if value and style.number_format not in ("General", SCIENTIFIC):
        if not 0.001 <= abs(value) < 1e9:
            style = _formatted(style, SCIENTIFIC)
        elif abs(value) < 0.1:
            style = _formatted(style, style.number_format.ljust(len("0.0000"), "#"))
    return float(f"{value:.{digits}g}"), style


@cache
def _formatted(style: Style, number_format: str) -> Style:
    return style._replace(number_format=number_format)

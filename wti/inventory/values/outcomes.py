"""What the cells of one column mean, where a cell's neighbours have a say."""

import datetime as dt
from collections.abc import Callable
from functools import lru_cache, partial

import numpy as np

from wti.base.arrays import Strings
from wti.base.text import Text
from wti.engine.spec.values import NUMERIC_TYPES, TEXT_TYPES, InputField, Variable
from wti.inventory.sources.grid import shown
from wti.inventory.values import notation
from wti.inventory.values.cells import CellError, CellReader
from wti.inventory.values.typed_column import TypedColumn

_DASH = Text(
    "In this column a dash can mean no or not known. Write no, or leave the cell blank.",
    "In deze kolom kan een streepje nee of onbekend betekenen. Schrijf nee, of laat de cel leeg.",
)


def each_cell(function: Callable[[object], object], cells: Strings) -> Strings:
    """Worked out once for each different cell. TRUE is kept apart from 1."""
    return np.fromiter(map(lru_cache(None, typed=True)(function), cells), dtype=object)


def read_cells(reader: CellReader, cells: Strings) -> tuple[TypedColumn, dict[int, Text]]:
    """The column, and by row the reason why a cell cannot be read."""
    variable = reader.variable
    column = TypedColumn.unknown(variable, len(cells))
    values = column.cells.values
    if variable.type in NUMERIC_TYPES:
        values[:] = reader.read_numbers(notation.plain_numbers(cells))
    elif variable.type in TEXT_TYPES:
        cells = _recovered_texts(cells)

    rest = np.flatnonzero(np.isnan(values))
    outcomes = each_cell(partial(_outcome, reader), cells[rest])
    if _dash_may_mean_no(variable, set(outcomes)):
        outcomes[[notation.tidy(shown(cell)) == "-" for cell in cells[rest]]] = _DASH
    values[rest] = [own if isinstance(own, float) else np.nan for own in outcomes]
    column.cells.filled[rest] = [own is not None for own in outcomes]
    if column.texts is not None:
        is_read = ~np.isnan(values)
        column.texts[is_read] = each_cell(lambda cell: notation.visible(shown(cell)), cells[is_read])
    return column, {
        row: own for row, own in zip(rest.tolist(), outcomes, strict=True) if isinstance(own, Text)
    }


def _outcome(reader: CellReader, cell: object) -> float | Text | None:
    """A value, the reason why there is none, or None for a blank."""
    try:
        return reader.read(cell)
    except CellError as error:
        return error.text


def _dash_may_mean_no(variable: Variable, outcomes: set[object]) -> bool:
    """It may in a column that has yes and never no. That matters where a blank can count as yes."""
    default = variable.default if isinstance(variable, InputField) and variable.type == "boolean" else None
    return default is not None and default.text != "false" and 1 in outcomes and 0 not in outcomes


def _recovered_texts(cells: Strings) -> Strings:
    """With 10-1 for a date that Excel made of it, if the column still holds that very text elsewhere."""
    texts = {cell.strip() for cell in cells if isinstance(cell, str)}

    def recovered(cell: object) -> object:
        found = texts.intersection(notation.texts_behind_date(cell)) if isinstance(cell, dt.date) else set()
        return found.pop() if len(found) == 1 else cell

    return each_cell(recovered, cells)

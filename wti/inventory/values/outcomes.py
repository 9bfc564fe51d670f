"""What each different cell of a column means, where its neighbours have a say."""

import datetime as dt

import numpy as np

from wti.base.arrays import Ints, Strings
from wti.base.text import Text
from wti.engine.spec.values import InputField, Variable
from wti.inventory.sources.grid import shown
from wti.inventory.values import notation
from wti.inventory.values.cells import CellError, CellReader

_DASH = Text(
    "In this column a dash can mean no or not known. Write no, or leave the cell blank.",
    "In deze kolom kan een streepje nee of onbekend betekenen. Schrijf nee, of laat de cel leeg.",
)

Outcome = float | Text | None  # a value, the reason why there is none, or a blank


def recovered_texts(cells: Strings) -> Strings:
    """With 10-1 for a date that Excel made of it, if the column still holds that very text elsewhere."""
    if not {dt.date, dt.datetime} & set(map(type, cells)):
        return cells
    texts = {cell.strip() for cell in cells if isinstance(cell, str)}

    def recovered(cell: object) -> object:
        found = texts.intersection(notation.texts_behind_date(cell)) if isinstance(cell, dt.date) else set()
        return found.pop() if len(found) == 1 else cell

    return np.fromiter(map(recovered, cells), dtype=object)


def distinct_cells(cells: list[object]) -> tuple[list[object], Ints]:
    """Each different cell once, and which of them every cell is. TRUE is kept apart from 1."""
    positions: dict[tuple[type, object], int] = {}
    codes = [positions.setdefault((type(cell), cell), len(positions)) for cell in cells]
    return [cell for _, cell in positions], np.array(codes, dtype=np.intp)


def read_outcomes(reader: CellReader, cells: list[object]) -> list[Outcome]:
    outcomes = [_outcome(reader, cell) for cell in cells]
    return _refuse_dashes(reader.variable, cells, outcomes) if reader.variable.type == "boolean" else outcomes


def _outcome(reader: CellReader, cell: object) -> Outcome:
    try:
        return reader.read(cell)
    except CellError as error:
        return error.text


def _refuse_dashes(variable: Variable, cells: list[object], outcomes: list[Outcome]) -> list[Outcome]:
    """In a column of only yes and a dash, the dash may well mean no, where a blank can count as yes."""
    default = variable.default if isinstance(variable, InputField) else None
    if not default or default.text == "false" or 1 not in outcomes or 0 in outcomes:
        return outcomes
    return [_DASH if notation.tidy(shown(c)) == "-" else o for c, o in zip(cells, outcomes, strict=True)]

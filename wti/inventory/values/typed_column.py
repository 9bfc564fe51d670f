"""A column once its cells have been read, and two such columns as one."""

from dataclasses import dataclass

import numpy as np

from wti.base.arrays import Bools, Floats, Strings
from wti.engine.inputs import Cells
from wti.engine.spec.values import TEXT_TYPES, Variable


@dataclass(frozen=True)
class TypedColumn:
    """`texts` is there for a text or file field, and "" where a cell is blank or unreadable."""

    cells: Cells
    texts: Strings | None = None

    @classmethod
    def blank(cls, variable: Variable, size: int) -> "TypedColumn":
        return cls(
            Cells.blank(size), np.full(size, "", dtype=object) if variable.type in TEXT_TYPES else None
        )

    @classmethod
    def unknown(cls, variable: Variable, size: int) -> "TypedColumn":
        column = cls.blank(variable, size)
        column.cells.filled[:] = True
        return column

    def enter(self, rows: Bools, value: float, text: str = "") -> None:
        """NaN makes these cells unreadable."""
        self.cells.values[rows], self.cells.filled[rows] = value, True
        if self.texts is not None:
            self.texts[rows] = text


def agree(first: TypedColumn, second: TypedColumn) -> Bools:
    if first.texts is not None:
        return np.asarray(first.texts == second.texts, dtype=bool)
    return np.isclose(first.cells.values, second.cells.values, rtol=1e-9, atol=0)


def merged(first: TypedColumn, second: TypedColumn) -> TypedColumn:
    """Cells that agree or complete each other count; where they conflict the value is unknown."""
    values: Floats = np.where(first.cells.filled, first.cells.values, second.cells.values)
    both = first.cells.filled & second.cells.filled
    values[both & ~agree(first, second)] = np.nan
    cells = Cells(values, first.cells.filled | second.cells.filled)
    if first.texts is None or second.texts is None:
        return TypedColumn(cells)
    texts = np.where(first.cells.filled, first.texts, second.texts)
    return TypedColumn(cells, np.where(np.isnan(values), "", texts))

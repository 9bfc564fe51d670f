"""Values of many rows at once, and the store that remembers them."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from wti.base.arrays import Bools, Floats, Ints, Series
from wti.engine.evaluation.marks import MarkSets


@dataclass(slots=True)
class Column:
    """`values` is NaN where unknown. For a series it says only that, and the numbers are in `series`.

    The arrays may be shared, so only a `Store` writes to its own.
    """

    values: Floats
    marks: Ints
    series: Series | None = None

    @classmethod
    def plain(cls, values: Floats) -> "Column":
        return cls(values, np.zeros(len(values), dtype=np.intp))

    @classmethod
    def constant(cls, value: float, size: int, marks: int = 0) -> "Column":
        return cls(np.full(size, float(value)), np.full(size, marks, dtype=np.intp))

    @property
    def unknown(self) -> Bools:
        return np.isnan(self.values)

    @property
    def as_series(self) -> Series:
        return Series.empty(len(self.values)) if self.series is None else self.series

    def __getitem__(self, rows: Ints | Bools) -> "Column":
        return Column(self.values[rows], self.marks[rows], None if self.series is None else self.series[rows])


def joint_marks(operands: Sequence[Column], sets: MarkSets, size: int) -> tuple[Bools, Ints]:
    """Where any operand is unknown, and the marks of a result that needs them all.

    An unknown result carries only what its unknown operands carry.
    """
    unknown, marks = np.zeros(size, dtype=bool), np.zeros(size, dtype=np.intp)
    for operand in operands:
        unknown |= operand.unknown
    for operand in operands:
        if np.count_nonzero(operand.marks):
            marks = sets.union(marks, np.where(operand.unknown == unknown, operand.marks, 0))
    return unknown, marks


class Store:
    """A column that is filled in piece by piece. Until then a row is unknown, with the `marks` given."""

    def __init__(self, size: int, marks: Ints | None = None) -> None:
        self.done = np.zeros(size, dtype=bool)
        self.column = Column.plain(np.full(size, np.nan))
        if marks is not None:
            self.column.marks[:] = marks

    def put(self, rows: Ints, piece: Column) -> None:
        self.done[rows] = True
        self.column.values[rows] = piece.values
        self.column.marks[rows] = piece.marks
        if piece.series is not None:
            self._put_series(rows, piece.series)

    def _put_series(self, rows: Ints, piece: Series) -> None:
        old = self.column.as_series
        values, shift = piece.values, 0
        if len(old.values) and old.values is not piece.values:
            values, shift = np.concatenate([old.values, piece.values]), len(old.values)
        old.starts[rows], old.counts[rows] = piece.starts + shift, piece.counts
        self.column.series = Series(values, old.starts, old.counts)

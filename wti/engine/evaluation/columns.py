"""Values of many rows at once, and the store that remembers them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache, reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wti.base.arrays import Bools, Floats, Ints, Series
from wti.engine.evaluation.marks import MarkSets


@lru_cache(maxsize=1024, typed=True)
def repeated(value: Any, size: int) -> NDArray[Any]:
    """A read-only array of one value, which takes no memory."""
    cell = np.array([value])
    cell.flags.writeable = False
    return np.ndarray((size,), cell.dtype, cell, strides=(0,))


def _is_repeated(array: NDArray[Any]) -> bool:
    return array.strides == (0,) and len(array) > 0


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
        return cls(values, repeated(0, len(values)))

    @classmethod
    def constant(cls, value: float, size: int) -> "Column":
        return cls(repeated(float(value), size), repeated(0, size))

    @property
    def unknown(self) -> Bools:
        return np.isnan(self.values)

    @property
    def has_marks(self) -> bool:
        return bool(self.marks[0] if _is_repeated(self.marks) else np.count_nonzero(self.marks))

    @property
    def is_plain_constant(self) -> bool:
        return _is_repeated(self.values) and not math.isnan(self.values[0]) and not self.has_marks

    @property
    def as_series(self) -> Series:
        return Series.empty(len(self.values)) if self.series is None else self.series

    def __getitem__(self, rows: Ints | Bools) -> "Column":
        values = self.values[rows]
        marks = repeated(self.marks[0], len(values)) if _is_repeated(self.marks) else self.marks[rows]
        return Column(values, marks, None if self.series is None else self.series[rows])


def joint_marks(operands: Sequence[Column], sets: MarkSets, size: int) -> tuple[Bools, Ints]:
    """Where any operand is unknown, and the marks of a result that needs them all.

    An unknown result carries only what its unknown operands carry.
    """
    operands = [operand for operand in operands if not operand.is_plain_constant]
    unknowns = [operand.unknown for operand in operands]
    unknown = reduce(np.logical_or, unknowns) if unknowns else np.zeros(size, dtype=bool)
    all_known = not np.count_nonzero(unknown)
    carried = [
        operand.marks if all_known else np.where(flags == unknown, operand.marks, 0)
        for operand, flags in zip(operands, unknowns, strict=True)
        if operand.has_marks
    ]
    return unknown, reduce(sets.union, carried) if carried else repeated(0, size)


class Store:
    """A column that is filled in piece by piece. Until then a row is unknown, with the `marks` given."""

    def __init__(self, size: int, marks: Ints | None = None) -> None:
        self.done = np.zeros(size, dtype=bool)
        self.column = Column.plain(np.full(size, np.nan))
        if marks is not None and Column(self.column.values, marks).has_marks:
            self.column.marks = marks.copy()

    def waiting(self, rows: Ints) -> Ints:
        """Those of `rows` that are not filled in yet."""
        done = self.done[rows]
        count = np.count_nonzero(done)
        return rows[:0] if count == len(rows) else rows[~done] if count else rows

    def put(self, rows: Ints, piece: Column) -> None:
        self.done[rows] = True
        self.column.values[rows] = piece.values
        if not self.column.marks.flags.writeable and piece.has_marks:
            self.column.marks = np.zeros(len(self.done), dtype=np.intp)
        if self.column.marks.flags.writeable:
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

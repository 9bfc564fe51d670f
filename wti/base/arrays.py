"""The array types that the engine and the physics share."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.intp]
Bools = NDArray[np.bool_]
Strings = NDArray[np.object_]


def distinct_columns(matrix: NDArray[Any]) -> tuple[Ints, Ints]:
    """The first of each group of equal columns, and the group of every column, in sorted order."""
    order = np.lexsort(matrix[::-1]) if len(matrix) else np.arange(matrix.shape[1])
    left, right = matrix[:, order[:-1]], matrix[:, order[1:]]
    is_first = np.ones(len(order), dtype=bool)
    is_first[1:] = ((left != right) & ~(np.isnan(left) & np.isnan(right))).any(axis=0)
    groups = np.empty(len(order), dtype=np.intp)
    groups[order] = np.cumsum(is_first) - 1
    return order[is_first], groups


def factorized(values: NDArray[Any]) -> tuple[NDArray[Any], Ints]:
    """The distinct values in order, and the position of each value among them."""
    return np.unique(values, return_inverse=True)


@dataclass(frozen=True)
class Series:
    """A ragged array: a list of numbers for each row, such as the points of a profile.

    Row i owns `values[starts[i]:starts[i] + counts[i]]`. Rows may share a list, so taking some copies none.
    """

    values: Floats
    starts: Ints
    counts: Ints

    @classmethod
    def of(cls, lists: Iterable[Sequence[float] | Floats]) -> "Series":
        arrays = [np.asarray(numbers, dtype=float) for numbers in lists]
        counts = np.array([len(array) for array in arrays], dtype=np.intp)
        return cls.packed(np.concatenate([np.empty(0), *arrays]), counts)

    @classmethod
    def packed(cls, values: Floats, counts: Ints) -> "Series":
        """From lists that lie end to end in `values`."""
        return cls(values, np.cumsum(counts) - counts, counts)

    @classmethod
    def empty(cls, size: int) -> "Series":
        return cls.packed(np.empty(0), np.zeros(size, dtype=np.intp))

    def __len__(self) -> int:
        return len(self.counts)

    def __getitem__(self, rows: NDArray[Any] | slice) -> "Series":
        return Series(self.values, self.starts[rows], self.counts[rows])

    def row(self, row: int) -> Floats:
        return self.values[self.starts[row] : self.starts[row] + self.counts[row]]

    def flat(self) -> Floats:
        """All lists end to end, in the order of the rows."""
        shift = np.repeat(self.starts - (np.cumsum(self.counts) - self.counts), self.counts)
        positions: Ints = np.arange(len(shift)) + shift
        return self.values[positions]

    def reduce(self, operation: np.ufunc, empty: float = np.nan) -> Floats:
        """`operation` over each list, such as `np.maximum`; `empty` where there is none."""
        result = np.full(len(self), empty, dtype=float)
        filled = self.counts > 0
        if filled.any():
            # Shared lists are reduced once: a thousand sections may point at one long storm.
            keys = self.starts[filled] * (len(self.values) + 1) + self.counts[filled]
            _, first, inverse = np.unique(keys, return_index=True, return_inverse=True)
            lists = self[filled][first]
            result[filled] = operation.reduceat(lists.flat(), np.cumsum(lists.counts) - lists.counts)[inverse]
        return result

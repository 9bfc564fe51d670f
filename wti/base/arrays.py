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

_TABLE_PER_VALUE = 32


def distinct_columns(matrix: NDArray[Any]) -> tuple[Ints, Ints]:
    """The first of each group of equal columns, and the group of every column."""
    # A column's key is a mixed-radix number, with a digit for each row.
    keys = np.zeros(matrix.shape[1], dtype=np.intp)
    span = 1
    for row in matrix:
        distinct, codes = factorized(row)
        if span * len(distinct) > 2**62:
            keys, span = factorized(keys)[1], len(keys)
        keys, span = keys * len(distinct) + codes, span * len(distinct)
    distinct, groups = factorized(keys)
    first = np.full(len(distinct), len(keys))
    np.minimum.at(first, groups, np.arange(len(keys)))
    return first, groups


def factorized(values: NDArray[Any]) -> tuple[NDArray[Any], Ints]:
    """As `np.unique` with `return_inverse`, but without sorting where that can be spared."""
    if not len(values) or (values[0] == values[-1] and (values == values[0]).all()):
        return values[:1], np.zeros(len(values), dtype=np.intp)
    if values.dtype.kind in "iu" and values.min() >= 0 and int(values.max()) < _TABLE_PER_VALUE * len(values):
        return _factorized_by_table(values.astype(np.intp, copy=False))
    if values.dtype.kind == "f" and (unknown := np.isnan(values)).any():
        # NaN slows the sort several times over.
        distinct, known_codes = factorized(values[~unknown])
        codes = np.full(len(values), len(distinct))
        codes[~unknown] = known_codes
        return np.append(distinct, np.nan), codes
    return np.unique(values, return_inverse=True)


def _factorized_by_table(values: Ints) -> tuple[Ints, Ints]:
    occurs = np.zeros(values.max() + 1, dtype=bool)
    occurs[values] = True
    distinct = np.flatnonzero(occurs)
    positions = np.empty(len(occurs), dtype=np.intp)
    positions[distinct] = np.arange(len(distinct))
    return distinct, positions.take(values)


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

"""Dictionary encoding: a long column as its few distinct values, so that each is worded only once."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from itertools import compress
from typing import Any, Generic, TypeVar

import numpy as np
from numpy.typing import NDArray

from wti.base.arrays import Ints, Strings, factorized

Value = TypeVar("Value", covariant=True)
Other = TypeVar("Other")
Key = TypeVar("Key", bound=Hashable)


@dataclass(frozen=True)
class Coded(Generic[Value]):
    """Row i holds `values[codes[i]]`. A value may be listed twice, or be held by no row."""

    values: Sequence[Value]
    codes: Ints

    def __len__(self) -> int:
        return len(self.codes)

    def __getitem__(self, rows: Ints | slice) -> "Coded[Value]":
        return Coded(self.values, self.codes[rows])

    def at(self, row: int) -> Value:
        return self.values[int(self.codes[row])]

    def decoded(self) -> Strings:
        """Each row's value."""
        return np.fromiter(self.values, dtype=object, count=len(self.values))[self.codes]

    def mapped(self, change: Callable[[Value], Other]) -> "Coded[Other]":
        return Coded(list(map(change, self.values)), self.codes)

    def compacted(self) -> "Coded[Value]":
        """Without the values that no row holds."""
        is_used = np.bincount(self.codes, minlength=len(self.values)) > 0
        return Coded(list(compress(self.values, is_used.tolist())), (np.cumsum(is_used) - 1)[self.codes])


def constant(value: Other, size: int) -> Coded[Other]:
    return Coded([value], np.zeros(size, dtype=np.intp))


def encoded(cells: Sequence[Key]) -> Coded[Key]:
    positions = {value: position for position, value in enumerate(dict.fromkeys(cells))}
    return Coded(list(positions), np.array([positions[cell] for cell in cells], dtype=np.intp))


def encoded_array(values: NDArray[Any]) -> Coded[Any]:
    distinct, codes = factorized(values)
    return Coded(distinct.tolist(), codes)


def concatenated(parts: Iterable[Coded[Other]]) -> Coded[Other]:
    values: list[Other] = []
    codes = [np.empty(0, dtype=np.intp)]
    for part in parts:
        codes.append(part.codes + len(values))
        values += part.values
    return Coded(values, np.concatenate(codes))

"""What travels with a value: why it is unknown, or what it rests on.

Each row holds one integer that stands for a set of marks, so marks flow through arrays like the values do.
"""

from collections.abc import Callable, Iterable
from typing import Literal, NamedTuple

import numpy as np

from wti.base.arrays import Bools, Ints, factorized
from wti.base.text import Text, same

MarkKind = Literal["missing", "reason", "proviso", "confirmed", "warning", "assumption", "supplied"]


class Mark(NamedTuple):
    """A remark on the field, quantity, step or proviso `name`. A missing or supplied name needs no text.

    `unreadable` sets a reason apart that is a bad cell, as against a blank one or a method's refusal.
    """

    kind: MarkKind
    name: str
    text: Text = same("")
    unreadable: bool = False


class MarkSets:
    """The distinct sets of marks of one evaluation. Set 0 is empty."""

    def __init__(self) -> None:
        self._sets: list[frozenset[Mark]] = [frozenset()]
        self._numbers: dict[frozenset[Mark], int] = {frozenset(): 0}

    def __getitem__(self, number: int) -> list[Mark]:
        return sorted(self._sets[number])

    def names(self, number: int, kind: MarkKind) -> list[str]:
        return sorted({mark.name for mark in self._sets[number] if mark.kind == kind})

    def number(self, marks: Iterable[Mark]) -> int:
        members = frozenset(marks)
        if members not in self._numbers:
            self._numbers[members] = len(self._sets)
            self._sets.append(members)
        return self._numbers[members]

    def union(self, left: Ints, right: Ints) -> Ints:
        if not np.count_nonzero(right):
            return left
        if not np.count_nonzero(left):
            return right
        result = np.maximum(left, right)
        mixed = np.flatnonzero((left != right) & (left != 0) & (right != 0))
        if len(mixed):
            result[mixed] = self._each_pair(left[mixed], right[mixed], frozenset.union)
        return result

    def intersection(self, left: Ints, right: Ints) -> Ints:
        return self._each_pair(left, right, frozenset.intersection)

    def add(self, marks: Ints, mark: Mark, where: Bools) -> Ints:
        if not np.count_nonzero(where):
            return marks
        return self.union(marks, np.where(where, self.number([mark]), 0))

    def any(self, marks: Ints, test: Callable[[Mark], bool]) -> Bools:
        """Where a set has a mark that meets the test."""
        found: Bools = self._each_set(marks, lambda members: filter(test, members)) != 0
        return found

    def has(self, marks: Ints, kind: MarkKind) -> Bools:
        return self.any(marks, lambda mark: mark.kind == kind)

    def by_name(self, marks: Ints) -> dict[str, Bools]:
        """For each name among the marks, the rows that have it."""
        numbers, inverse = factorized(marks)
        names = [{mark.name for mark in self._sets[number]} for number in numbers.tolist()]
        return {
            name: np.array([name in own for own in names])[inverse] for name in sorted(set().union(*names))
        }

    def only(self, marks: Ints, *kinds: MarkKind) -> Ints:
        return self._each_set(marks, lambda members: (mark for mark in members if mark.kind in kinds))

    def named(self, marks: Ints, name: str) -> Ints:
        return self._each_set(marks, lambda members: (mark for mark in members if mark.name == name))

    def without(self, marks: Ints, *kinds: MarkKind) -> Ints:
        return self._each_set(marks, lambda members: (mark for mark in members if mark.kind not in kinds))

    def renamed(self, marks: Ints, rename: Callable[[Mark], Mark]) -> Ints:
        return self._each_set(marks, lambda members: map(rename, members))

    def _each_set(self, marks: Ints, change: Callable[[frozenset[Mark]], Iterable[Mark]]) -> Ints:
        if not marks.any():
            return marks
        counts = np.bincount(marks)
        used = np.flatnonzero(counts)
        changed = np.zeros(len(counts), dtype=np.intp)
        changed[used] = [self.number(change(self._sets[number])) for number in used.tolist()]
        return changed[marks]

    def _each_pair(
        self, left: Ints, right: Ints, join: Callable[[frozenset[Mark], frozenset[Mark]], frozenset[Mark]]
    ) -> Ints:
        base = len(self._sets)
        pairs, inverse = factorized(left * base + right)
        joined = [self.number(join(self._sets[p // base], self._sets[p % base])) for p in pairs.tolist()]
        return np.array(joined, dtype=np.intp)[inverse]

"""How the rows of an inventory make up its sections."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from wti.base.arrays import Bools, Floats, Ints

Array = TypeVar("Array", bound=NDArray[Any])


@dataclass(frozen=True)
class SectionIndex:
    """Each row is a stretch of dike, and a section is a run of rows. In a plain inventory it has one.

    `ids` and `first` have an entry for each section; `of_row` gives each row's section.
    """

    ids: Sequence[str]
    of_row: Ints
    first: Ints

    @classmethod
    def of(cls, ids_by_row: Sequence[str]) -> "SectionIndex":
        ids = np.array(ids_by_row, dtype=object)
        is_first = np.ones(len(ids), dtype=bool)
        is_first[1:] = ids[1:] != ids[:-1]
        return cls(ids[is_first].tolist(), np.cumsum(is_first) - 1, np.flatnonzero(is_first))

    def __len__(self) -> int:
        return len(self.ids)

    @cached_property
    def counts(self) -> Ints:
        """How many stretches each section has."""
        return np.diff(self.first, append=len(self.of_row))

    def rows(self, section: int) -> Ints:
        return np.arange(self.first[section], self.first[section] + self.counts[section])

    def among(self, rows: Ints) -> Ints:
        """The sections that have one of these rows."""
        return np.unique(self.of_row[rows])

    def highest(self, values: Array) -> Array:
        """For each section. NaN counts only where a section has nothing else."""
        found: Array = np.fmax.reduceat(values, self.first)  # type: ignore[assignment]
        return found

    def lowest(self, values: Array) -> Array:
        found: Array = np.fmin.reduceat(values, self.first)  # type: ignore[assignment]
        return found

    def any(self, flags: Bools) -> Bools:
        return np.logical_or.reduceat(flags, self.first)

    def top_rows(self, *keys: NDArray[Any]) -> Ints:
        """Each section's row with the highest first key, then second key, and so on; of equals the first."""
        order = np.lexsort((*(-key.astype(float) for key in reversed(keys)), self.of_row))
        return order[self.first]


@dataclass(frozen=True)
class Spans:
    """Parts of the dike: each lies in `section`, from `start` to `end` (m). Those are NaN if not known."""

    section: Ints
    start: Floats
    end: Floats

    def __len__(self) -> int:
        return len(self.section)

    def take(self, rows: Ints) -> "Spans":
        return Spans(self.section[rows], self.start[rows], self.end[rows])

    def metres(self, rows: Ints | Bools | slice = slice(None)) -> float:
        """The length that these cover. Where they overlap, it counts once."""
        section, start, end = self.section[rows], self.start[rows], self.end[rows]
        known = end > start
        # Laid end to end, the sections cannot overlap each other.
        shift = section[known] * 2 * np.abs(np.append(start[known], end[known])).max(initial=0)
        order = np.argsort(start[known] + shift)
        start, end = start[known][order], end[known][order]
        reached = np.maximum.accumulate(np.append(-np.inf, end + shift[order]))[:-1] - shift[order]
        return float(np.maximum(end - np.maximum(start, reached), 0).sum())

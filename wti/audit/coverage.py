"""Coverage of a trajectory by its sections: the gaps and overlaps between them."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

import numpy as np

from wti.assessment import Assessment
from wti.audit.sections import SectionResults
from wti.base.arrays import Ints
from wti.engine.language.operators import equal
from wti.engine.spec.audit import Rollup


class Break(NamedTuple):
    """A stretch from `start` to `end` (m) that no section covers, or that two do."""

    kind: Literal["gap", "overlap"]
    start: float
    end: float
    before: str
    after: str


class Coverage(NamedTuple):
    """What is known of a trajectory's extent.

    `unplaced` of its sections have no chainage, though others do or though theirs is unreadable. It is
    `unmeasured` if none has one. `strays` are sections of the inventory that name no trajectory.
    """

    breaks: list[Break]
    unplaced: int
    unmeasured: bool
    strays: int

    @property
    def has_gap(self) -> bool:
        """A section without a place may lie beyond a gap, so it counts as one."""
        return self.unplaced > 0 or any(found.kind == "gap" for found in self.breaks)

    @property
    def may_hide_gap(self) -> bool:
        return self.unmeasured or self.strays > 0 or bool(self.breaks)


class Chainages:
    """Where every section lies. `strays` is the number of those that name no trajectory."""

    def __init__(self, assessment: Assessment, sections: SectionResults, rollup: Rollup, strays: int) -> None:
        evaluation, rows, index = assessment.evaluation, assessment.evaluation.rows, sections.index
        self._ids, self._strays = sections.ids, strays
        self._start, self._end = start, end = sections.start, sections.end
        # From 0 to 0 is how an export writes two blanks.
        self._placed = ~np.isnan(start + end) & ((start != 0) | (end != 0))
        is_typed = evaluation.given(rollup.start, rows) | evaluation.given(rollup.end, rows)
        self._entered = self._placed | index.any(is_typed)
        self._rounding = np.zeros(len(sections))
        if rollup.rounding:
            by_row = evaluation.evaluate(rollup.rounding.root, rows).values
            self._rounding = np.nan_to_num(index.highest(by_row))

    def coverage(self, sections: Ints) -> Coverage:
        if not self._entered[sections].any():
            return Coverage(breaks=[], unplaced=0, unmeasured=True, strays=self._strays)
        placed = sections[self._placed[sections]]
        breaks = list(self._breaks(placed))
        return Coverage(breaks, unplaced=len(sections) - len(placed), unmeasured=False, strays=self._strays)

    def _breaks(self, sections: Ints) -> Iterator[Break]:
        start, end = self._start, self._end
        order = sections[np.lexsort((end[sections], start[sections]))]
        reach = np.maximum.accumulate(end[order])
        furthest = order[np.maximum.accumulate(np.where(end[order] == reach, np.arange(len(order)), 0))]
        starts = start[order[1:]]
        joined = equal(starts, reach[:-1]) | (np.abs(starts - reach[:-1]) <= self._rounding[order[1:]])
        for index in np.flatnonzero(~joined):
            section, covered = order[index + 1], float(reach[index])
            between = self._ids[furthest[index]], self._ids[section]
            if start[section] > covered:
                yield Break("gap", covered, float(start[section]), *between)
            else:
                yield Break("overlap", float(start[section]), min(covered, float(end[section])), *between)

"""The results of whole sections, from those of their stretches. The worst stretch counts."""

from functools import cached_property, reduce

import numpy as np

from wti.assessment import Assessment
from wti.base.arrays import Bools, Floats, Ints
from wti.engine.evaluation.routing import Codes
from wti.engine.verdicts import Verdict
from wti.inventory.stretches import SectionIndex, Spans

METRES_PER_KM = 1000


class SectionResults:
    """Every array has an entry for each section, unless it says otherwise.

    Where a method takes a track, None stands for the section as a whole.
    """

    def __init__(self, assessment: Assessment, index: SectionIndex | None = None) -> None:
        """`index` groups the rows otherwise than the inventory does."""
        self._assessment = assessment
        self.index = index or assessment.inventory.sections
        self.ids = self.index.ids
        self._governing: dict[str | None, Ints] = {}
        self._rows: dict[str, Ints] = {}

    def __len__(self) -> int:
        return len(self.ids)

    def verdicts(self, track: str | None = None) -> Codes:
        return self.index.highest(self._row_verdicts(track))

    def governing(self, track: str | None = None) -> Ints:
        """The row of the stretch with the worst verdict.

        Of equals, it is one with an open proviso, then the one most likely to fail, then the one that
        needed the most detailed test, and then the first.
        """
        if track not in self._governing:
            assessment = self._assessment
            routes = [assessment.routes[track]] if track else list(assessment.routes.values())
            probabilities = [self._probabilities[r.track] for r in routes if r.track in self._probabilities]
            self._governing[track] = self.index.top_rows(
                self._row_verdicts(track),
                np.sum([route.verdicts > Verdict.PASS for route in routes], axis=0),
                np.any([assessment.evaluation.marks.has(r.marks, "proviso") for r in routes], axis=0),
                *(np.nan_to_num(assessment.column(name), nan=-1) for name in probabilities),
                np.sum([route.layers for route in routes], axis=0),
            )
        return self._governing[track]

    def marks(self, track: str) -> Ints:
        """Those of the governing stretch. An approval rests on every stretch, and has all their provisos."""
        sets, by_row = self._assessment.evaluation.marks, self._assessment.routes[track].marks
        is_approved = self.verdicts(track)[self.index.of_row] <= Verdict.PASS
        provisos = np.where(is_approved, sets.only(by_row, "proviso", "confirmed"), 0)
        return sets.union(by_row[self.governing(track)], self.united(provisos))

    def united(self, marks: Ints) -> Ints:
        """From the marks of each row, those of all of a section's stretches together."""
        first, counts = self.index.first, self.index.counts
        of_nth_stretch = (marks[first + np.minimum(n, counts - 1)] for n in range(1, counts.max(initial=0)))
        return reduce(self._assessment.evaluation.marks.union, of_nth_stretch, marks[first])

    def rows_for(self, name: str) -> Ints:
        """The row whose value stands for the section.

        It has the highest probability, the worst class, the first start or the last end. For any other name
        it is the governing one.
        """
        if name not in self._rows:
            rank = self._rank(name)
            self._rows[name] = self.governing() if rank is None else self.index.top_rows(rank)
        return self._rows[name]

    def column(self, name: str) -> Floats:
        return self._assessment.column(name)[self.rows_for(name)]

    @cached_property
    def stretches(self) -> Spans:
        """Where each row lies. Stretches of one section overlap where rows of a source do."""
        assessment, rollup = self._assessment, self._assessment.pack.rules.rollup
        if project := assessment.inventory.project:
            return Spans(self.index.of_row, project.stretches.start, project.stretches.end)
        start, end = (rollup.start, rollup.end) if rollup else ("", "")
        return Spans(self.index.of_row, assessment.column(start), assessment.column(end))

    @cached_property
    def start(self) -> Floats:
        rollup = self._assessment.pack.rules.rollup
        return self.column(rollup.start) if rollup else np.full(len(self), np.nan)

    @cached_property
    def end(self) -> Floats:
        rollup = self._assessment.pack.rules.rollup
        return self.column(rollup.end) if rollup else np.full(len(self), np.nan)

    @cached_property
    def kilometres(self) -> Floats:
        """0 where the length is not known."""
        lengths: Floats = np.nan_to_num(np.abs(self.end - self.start))
        return lengths / METRES_PER_KM

    def along(self, rows: Ints) -> Ints:
        """Those of these stretches that have a chainage, in its order."""
        placed = rows[self.stretches.end[rows] > self.stretches.start[rows]]
        return placed[np.argsort(self.stretches.start[placed], kind="stable")]

    def kilometres_of(self, rows: Ints | Bools) -> float:
        """The length of dike that these stretches cover."""
        return self.stretches.metres(rows) / METRES_PER_KM

    def _rank(self, name: str) -> Floats | None:
        """For each row. A stretch that is not approved and has no probability or class may be the worst."""
        pack, values = self._assessment.pack, self._assessment.column(name)
        if (rollup := pack.rules.rollup) and name in (rollup.start, rollup.end):
            return -values if name == rollup.start else values
        tracks = {probability: track for track, probability in self._probabilities.items()} | self._classes
        if name not in tracks:
            return None
        badness = pack.ranks(name, values) if name in self._classes else values
        is_open = self._row_verdicts(tracks[name]) > Verdict.PASS
        return np.where(np.isnan(values), np.where(is_open, np.inf, -1), badness)

    def _row_verdicts(self, track: str | None) -> Codes:
        return self._assessment.routes[track].verdicts if track else self._assessment.tree.verdicts

    @cached_property
    def _probabilities(self) -> dict[str, str]:
        """By track."""
        rollup = self._assessment.pack.rules.rollup
        return {track: how.probability for track, how in rollup.probabilities.items()} if rollup else {}

    @cached_property
    def _classes(self) -> dict[str, str | None]:
        """The categories with `show_when`, which run from best to worst; each with its track if known."""
        pack, rollup = self._assessment.pack, self._assessment.pack.rules.rollup
        classes: dict[str, str | None] = {}
        for name, quantity in pack.rules.quantities.items():
            if quantity.show_when and quantity.type in pack.rules.categories:
                behind = pack.upstream_names(*pack.reads(name))
                classes[name] = next((t for t, n in self._probabilities.items() if n in behind), None)
        return classes | ({how.sections: track for track, how in rollup.categories.items()} if rollup else {})

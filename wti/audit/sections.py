"""The results of whole sections, from those of their stretches. The worst stretch counts."""

from functools import cached_property

import numpy as np

from wti.assessment import Assessment
from wti.base.arrays import Bools, Floats, Ints
from wti.engine.evaluation.routing import Codes
from wti.engine.verdicts import Verdict
from wti.inventory.stretches import Spans

METRES_PER_KM = 1000


class SectionResults:
    """Every array has an entry for each section, unless it says otherwise.

    Where a method takes a track, None stands for the section as a whole.
    """

    def __init__(self, assessment: Assessment) -> None:
        self._assessment = assessment
        self.index = assessment.inventory.sections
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
        marks = by_row[self.governing(track)]
        is_approved = self.verdicts(track)[self.index.of_row] <= Verdict.PASS
        provisos = np.where(is_approved, sets.only(by_row, "proviso", "confirmed"), 0)
        for number in np.unique(provisos[provisos != 0]).tolist():
            marks = sets.union(marks, np.where(self.index.any(provisos == number), number, 0))
        return marks

    @cached_property
    def reduced(self) -> list[str]:
        """The probabilities and the classes, whose value need not be that of the governing stretch."""
        return [*self._probabilities.values(), *self._classes]

    def rows_for(self, name: str) -> Ints:
        """The row with the highest probability or the worst class; for any other name the governing one.

        A stretch that is not approved and has no probability or class may be the worst, so it counts as such.
        """
        if name not in self.reduced:
            return self.governing()
        if name not in self._rows:
            values, tracks = self._assessment.column(name), {n: t for t, n in self._probabilities.items()}
            badness = self._assessment.pack.ranks(name, values) if name in self._classes else values
            is_open = self._row_verdicts((tracks | self._classes)[name]) > Verdict.PASS
            self._rows[name] = self.index.top_rows(
                np.where(np.isnan(values), np.where(is_open, np.inf, -1), badness)
            )
        return self._rows[name]

    def column(self, name: str) -> Floats:
        """As `Assessment.column`. The chainages are those of the whole section."""
        values, rollup = self._assessment.column(name), self._assessment.pack.rules.rollup
        if rollup and name in (rollup.start, rollup.end):
            return self.index.lowest(values) if name == rollup.start else self.index.highest(values)
        return values[self.rows_for(name)]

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

    def kilometres_of(self, rows: Ints | Bools) -> float:
        """The length of dike that these stretches cover."""
        return self.stretches.metres(rows) / METRES_PER_KM

    def _row_verdicts(self, track: str | None) -> Codes:
        return self._assessment.routes[track].verdicts if track else self._assessment.tree.verdicts

    @cached_property
    def _probabilities(self) -> dict[str, str]:
        """By track."""
        rollup = self._assessment.pack.rules.rollup
        return {track: how.probability for track, how in rollup.probabilities.items()} if rollup else {}

    @cached_property
    def _classes(self) -> dict[str, str | None]:
        """The key figures that are categories, which run from best to worst; each with its track if known."""
        pack = self._assessment.pack
        quantities, rollup = pack.rules.quantities, pack.rules.rollup
        classes: dict[str, str | None] = {}
        for name in pack.header.key_figures:
            if name in quantities and quantities[name].type in pack.rules.categories:
                behind = pack.upstream_names(*pack.reads(name))
                classes[name] = next((t for t, n in self._probabilities.items() if n in behind), None)
        return classes | ({how.sections: track for track, how in rollup.categories.items()} if rollup else {})

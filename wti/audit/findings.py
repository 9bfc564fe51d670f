"""An assessment with its audit, each part worked out once for all reports."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain

import numpy as np

from wti.assessment import Assessment
from wti.audit.margins import Margins, find_margins
from wti.audit.missing import MissingInput, rank_missing
from wti.audit.sections import SectionResults
from wti.audit.suggestions import Suggestion, suggest
from wti.audit.trajectories import Trajectory, roll_up
from wti.base.arrays import Ints
from wti.inventory.stretches import SectionIndex

SUGGEST_UP_TO = 10_000  # sections; a larger inventory gets suggestions and margins on request


@dataclass(frozen=True, eq=False)
class Findings:
    """`suggest` asks for or leaves out suggestions and margins; None leaves it to the size.

    `kept` are the suggestions of an earlier run, by row, for the rows that have not changed since.
    """

    assessment: Assessment
    suggest: bool | None = None
    kept: Mapping[int, Sequence[Suggestion]] = field(default_factory=dict)

    @property
    def has_suggestions(self) -> bool:
        return self.assessment.size <= SUGGEST_UP_TO if self.suggest is None else self.suggest

    @cached_property
    def sections(self) -> SectionResults:
        return SectionResults(self.assessment)

    @cached_property
    def by_stretch(self) -> SectionResults:
        """As `sections`, with every stretch as a section of its own."""
        rows = self.assessment.evaluation.rows
        return SectionResults(
            self.assessment, SectionIndex(self.assessment.inventory.section_ids, rows, rows)
        )

    @cached_property
    def suggestions(self) -> list[Suggestion]:
        if not self.has_suggestions:
            return []
        new = suggest(self.assessment, np.delete(self.assessment.evaluation.rows, list(self.kept)))
        return sorted(chain(new, *self.kept.values()), key=lambda suggestion: suggestion.row)

    def suggestions_kept_in(self, later: Assessment) -> dict[int, list[Suggestion]]:
        """Those of the rows that are unchanged there, if they have been searched for."""
        if not (self.has_suggestions and "suggestions" in vars(self)):
            return {}
        unchanged = self.assessment.unchanged_in(later.inventory, later.evaluation)
        kept: dict[int, list[Suggestion]] = {row: [] for row in np.flatnonzero(unchanged).tolist()}
        for suggestion in self.suggestions:
            if suggestion.row in kept:
                kept[suggestion.row].append(suggestion)
        return kept

    @cached_property
    def margins(self) -> list[Margins]:
        return find_margins(self.assessment) if self.has_suggestions else []

    @cached_property
    def missing(self) -> list[MissingInput]:
        return rank_missing(self.assessment)

    @cached_property
    def trajectories(self) -> list[Trajectory]:
        return roll_up(self.assessment)

    def groups(self) -> Iterator[tuple[str, Ints]]:
        """Each trajectory's name and rows. The rows of no trajectory come last, without a name."""
        is_left = np.ones(self.assessment.size, dtype=bool)
        for trajectory in self.trajectories:
            is_left[trajectory.rows] = False
            yield trajectory.name, trajectory.rows
        if is_left.any():
            yield "", np.flatnonzero(is_left)

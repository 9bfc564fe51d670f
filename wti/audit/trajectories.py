"""Sections added up along their trajectory: worst verdicts, probabilities and categories."""

from collections import defaultdict
from typing import NamedTuple

import numpy as np

from wti.assessment import Assessment
from wti.audit.assembly import TrackCategories, TrackProbabilities, TrajectoryProbability
from wti.audit.coverage import Break, Chainages, Coverage
from wti.audit.sections import SectionResults
from wti.base.arrays import Ints
from wti.engine.spec.audit import Rollup
from wti.engine.verdicts import Verdict


class Trajectory(NamedTuple):
    """`rows` are the stretches of its `sections`. `with_proviso` counts sections with an open proviso."""

    name: str
    rows: Ints
    sections: Ints
    kilometres: float
    verdict: Verdict
    tracks: dict[str, Verdict]
    probabilities: dict[str, TrajectoryProbability]
    categories: dict[str, str | None]
    coverage: Coverage
    with_proviso: int

    @property
    def breaks(self) -> list[Break]:
        return self.coverage.breaks


def roll_up(assessment: Assessment) -> list[Trajectory]:
    rollup = assessment.pack.rules.rollup
    members: dict[str, list[int]] = defaultdict(list)
    for row, name in enumerate(assessment.inventory.texts.get(rollup.group, ()) if rollup else ()):
        members[name].append(row)
    strays = len(assessment.inventory.sections.among(np.array(members.pop("", []), dtype=np.intp)))
    if rollup is None or not members:
        return []
    assembler = _Assembler(assessment, rollup, strays)
    return [assembler.trajectory(name, np.array(rows)) for name, rows in members.items()]


class _Assembler:
    """Holds what is worked out once for all sections."""

    def __init__(self, assessment: Assessment, rollup: Rollup, strays: int) -> None:
        self._assessment, self._rollup = assessment, rollup
        self._sections = SectionResults(assessment)
        self._chainages = Chainages(assessment, self._sections, rollup, strays)
        marks = assessment.evaluation.marks
        self._has_proviso = np.any(
            [marks.has(r.marks, "proviso") for r in assessment.routes.values()], axis=0
        )
        # A section whose norm is in doubt may have been assessed against another one.
        cells = [assessment.evaluation.inputs.cells(name) for name in rollup.uniform]
        self._differs = np.zeros(assessment.size, dtype=bool) | np.any(
            [c.filled & np.isnan(c.values) for c in cells], axis=0
        )
        self._categories = {
            track: TrackCategories(assessment, how) for track, how in rollup.categories.items()
        }
        self._probabilities = {}
        for track, how in rollup.probabilities.items():
            each = TrackProbabilities(assessment, track, how)
            if how.required or each.exist:
                self._probabilities[track] = each

    def trajectory(self, name: str, rows: Ints) -> Trajectory:
        assessment, index = self._assessment, self._sections.index
        sections = index.among(rows)
        extent = self._chainages.coverage(sections)
        is_covered = not extent.has_gap and not (assessment.pack.strict and extent.may_hide_gap)
        is_covered &= not self._differs[rows].any()
        # What was not assessed can neither pass nor be ruled not applicable.
        at_best = Verdict.NOT_APPLICABLE if is_covered else Verdict.INCOMPLETE
        probabilities = {
            track: each.combined(rows, is_covered) for track, each in self._probabilities.items()
        }
        tracks = {t: max(at_best, Verdict(r.verdicts[rows].max())) for t, r in assessment.routes.items()}
        verdict = max(at_best, Verdict(assessment.tree.verdicts[rows].max()))
        for track, probability in probabilities.items():
            if self._rollup.probabilities[track].required:
                tracks[track] = max(tracks[track], probability.verdict)
                verdict = max(verdict, probability.verdict)
        categories = {
            track: each.by_probability(
                rows, is_covered, probabilities[track].value, self._probabilities[track].counted
            )
            if self._rollup.categories[track].bounds
            else each.worst(rows, is_covered)
            for track, each in self._categories.items()
        }
        return Trajectory(
            name=name,
            rows=rows,
            sections=sections,
            kilometres=float(self._sections.kilometres[sections].sum()),
            verdict=verdict,
            tracks=tracks,
            probabilities=probabilities,
            categories=categories,
            coverage=extent,
            with_proviso=len(index.among(rows[self._has_proviso[rows]])),
        )

"""How many sections and kilometres have each verdict."""

from typing import NamedTuple

import numpy as np

from wti.assessment import Assessment
from wti.audit.findings import Findings
from wti.base.arrays import Bools
from wti.base.text import Lang
from wti.engine.evaluation.routing import Codes
from wti.engine.pack import Pack
from wti.engine.verdicts import Verdict

READING_ORDER = (Verdict.PASS, Verdict.TAILOR_MADE, Verdict.INCOMPLETE, Verdict.FAIL, Verdict.NOT_APPLICABLE)


class Extent(NamedTuple):
    sections: int
    kilometres: float


class VerdictCounts(NamedTuple):
    """For one track or, without one, for whole sections. `verdicts` is in `READING_ORDER`.

    `with_proviso` have an open proviso: they are among the approved, or in a strict run the incomplete.
    """

    track: str | None
    verdicts: dict[Verdict, Extent]
    with_proviso: Extent


def verdict_counts(findings: Findings) -> list[VerdictCounts]:
    """One for each track, and last the one for whole sections."""
    assessment = findings.assessment

    def extent(where: Bools) -> Extent:
        return Extent(int(np.count_nonzero(where)), float(findings.kilometres[where].sum()))

    def counts(track: str | None, verdicts: Codes) -> VerdictCounts:
        by_verdict = {verdict: extent(verdicts == verdict) for verdict in READING_ORDER}
        return VerdictCounts(track, by_verdict, extent(has_proviso(assessment, track)))

    tracks = [counts(track, route.verdicts) for track, route in assessment.routes.items()]
    return [*tracks, counts(None, assessment.tree.verdicts)]


def has_proviso(assessment: Assessment, track: str | None = None) -> Bools:
    """Where a track's verdict rests on an open proviso; without a track, where the section's does.

    That is an approved section with a proviso on any track. In a strict run it is an incomplete one.
    """
    if track is not None:
        return assessment.evaluation.marks.has(assessment.routes[track].marks, "proviso")
    on_any_track: Bools = np.logical_or.reduce([has_proviso(assessment, name) for name in assessment.routes])
    verdicts = assessment.tree.verdicts
    affected: Bools = verdicts == Verdict.INCOMPLETE if assessment.pack.strict else verdicts <= Verdict.PASS
    return on_any_track & affected


def counted(pack: Pack, count: int, lang: Lang) -> str:
    """Such as "1 section" or "12 sections"."""
    return f"{count} {(pack.header.subject if count == 1 else pack.header.subjects)[lang]}"

"""How many sections and kilometres have each verdict."""

from typing import NamedTuple

import numpy as np

from wti.assessment import Assessment
from wti.audit.findings import Findings
from wti.base.arrays import Bools
from wti.base.numerals import fixed
from wti.base.text import Lang
from wti.engine.pack import Pack
from wti.engine.verdicts import Verdict
from wti.report.text.terms import STRETCHES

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
    sections = findings.sections

    def extent(where: Bools) -> Extent:
        return Extent(int(np.count_nonzero(where)), float(sections.kilometres[where].sum()))

    def counts(track: str | None) -> VerdictCounts:
        by_verdict = {verdict: extent(sections.verdicts(track) == verdict) for verdict in READING_ORDER}
        return VerdictCounts(track, by_verdict, extent(section_has_proviso(findings, track)))

    return [counts(track) for track in (*findings.assessment.routes, None)]


def section_has_proviso(findings: Findings, track: str | None = None) -> Bools:
    """For each section, whether `has_proviso` holds for a stretch that bears on the section's verdict."""
    assessment, sections = findings.assessment, findings.sections
    verdicts = assessment.routes[track].verdicts if track else assessment.tree.verdicts
    bears = np.maximum(verdicts, Verdict.PASS) >= sections.verdicts(track)[sections.index.of_row]
    return sections.index.any(has_proviso(assessment, track) & bears)


def has_proviso(assessment: Assessment, track: str | None = None) -> Bools:
    """The rows whose verdict on a track rests on an open proviso; without a track, their overall verdict.

    That is an approved row with a proviso on any track. In a strict run it is an incomplete one.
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


def size_facts(findings: Findings, lang: Lang) -> list[str]:
    """Such as "18 sections in 112 stretches" and "12.30 km"."""
    assessment, sections = findings.assessment, findings.sections
    count = counted(assessment.pack, len(sections), lang)
    if assessment.size > len(sections):
        count += f" in {assessment.size} {STRETCHES[lang].lower()}"
    return [count, f"{fixed(sections.kilometres.sum(), lang)} km"] if sections.kilometres.any() else [count]

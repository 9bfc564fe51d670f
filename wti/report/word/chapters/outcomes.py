"""Where each path ends and why: what the chapters on the tracks and the annex share."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from wti.audit.findings import Findings
from wti.base.text import Text
from wti.engine.evaluation.routing import Answer, Route
from wti.engine.verdicts import Verdict
from wti.report.text.advice import section_advice
from wti.report.text.entered import entered_text
from wti.report.text.places import where_text
from wti.report.text.sentences import reason_column
from wti.report.text.wording import Wording, capitalised

_STEP = Text("Step {name}: {question} {answer}.", "Stap {name}: {question} {answer}.")


class SectionPart(NamedTuple):
    """Stretches of one section. `where` is empty if they are all that it has."""

    verdict: Verdict
    rows: list[int]
    where: str


class Outcomes:
    def __init__(self, findings: Findings, wording: Wording) -> None:
        self.findings, self.wording = findings, wording
        self.advice = section_advice(findings, wording)
        self._assessment = findings.assessment
        self._endings = {track: self._find_endings(route) for track, route in self._assessment.routes.items()}

    def last_steps(self, track: str, row: int) -> tuple[str, ...]:
        """The steps that give a row its verdict. After an unknown answer there may be several, or none."""
        return tuple(self._endings[track].get(row, ()))

    def why(self, track: str, row: int) -> tuple[str, ...]:
        """The last step with its values, or the entered result."""
        if self._assessment.routes[track].entered[row]:
            return (f"{capitalised(entered_text(self._assessment, track, row, self.wording.lang))}.",)
        return tuple(self._endings[track].get(row, {}).values())

    def lacking(self, track: str, rows: Sequence[int]) -> tuple[str, ...]:
        """What is missing in these rows, and why a method gave no value."""
        sets, route = self._assessment.evaluation.marks, self._assessment.routes[track]
        marks = (
            mark for row in rows for mark in sets[route.marks[row]] if mark.kind in ("missing", "reason")
        )
        return tuple(f"{kind}: {'; '.join(texts)}." for kind, texts in self.wording.remarks(marks).items())

    def parts(self, track: str, section: int) -> list[SectionPart]:
        """A section's stretches by how their paths end, the worst first. The first of all governs."""
        results, verdicts = self.findings.sections, self._assessment.routes[track].verdicts
        rows: dict[tuple[Verdict, tuple[str, ...]], list[int]] = defaultdict(list)
        for row in dict.fromkeys(
            [int(results.governing(track)[section]), *results.index.rows(section).tolist()]
        ):
            verdict = Verdict(verdicts[row])
            rows[verdict, self.last_steps(track, row) if verdict > Verdict.PASS else ()].append(row)
        lang = self.wording.lang
        parts = [
            SectionPart(verdict, own, where_text(results, own, lang)) for (verdict, _), own in rows.items()
        ]
        return sorted(parts, key=lambda part: -part.verdict)

    def _find_endings(self, route: Route) -> dict[int, dict[str, str]]:
        """By row and step, the question with its answer."""
        wording, lang = self.wording, self.wording.lang
        endings: dict[int, dict[str, str]] = defaultdict(dict)
        for answers, (name, step) in zip(route.answers, route.steps.items(), strict=True):
            ends_here = np.any([route.ends_at(name, v) & (route.verdicts == v) for v in Verdict], axis=0)
            if not len(rows := np.flatnonzero(ends_here & ~route.entered)):
                continue
            facts = reason_column(self._assessment.evaluation, wording, step.when.root, rows).decoded()
            for row, fact in zip(rows.tolist(), facts, strict=True):
                answer = wording.answer(Answer(answers[row]), fact)
                answer = answer[0].upper() + answer[1:]
                endings[row][name] = _STEP[lang].format(name=name, question=step.ask[lang], answer=answer)
        return endings

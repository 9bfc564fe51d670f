"""One section's paths in plain words."""

from collections.abc import Iterable, Iterator
from functools import cache, partial

import numpy as np

from wti.assessment import Assessment
from wti.audit.findings import Findings
from wti.audit.margins import find_margins
from wti.audit.suggestions import suggest
from wti.base.text import Lang, Text
from wti.engine.evaluation.routing import Route
from wti.engine.verdicts import TAILOR_MADE_LAYER, Verdict
from wti.errors import WtiError
from wti.report.tables.counts import has_proviso
from wti.report.tables.inputs import entered_values
from wti.report.tables.provenance import provenance_line
from wti.report.text import terms
from wti.report.text.advice import advice_on
from wti.report.text.derivation import Derivations
from wti.report.text.entered import ENTERED_QUESTION, entered_text
from wti.report.text.notices import PROVISO_LEGEND
from wti.report.text.places import grouped_by_place, place_text, where_text
from wti.report.text.sentences import reason_column
from wti.report.text.wording import MARK_KINDS, Wording, capitalised

_OPEN = Text("Open in the fault tree", "Open in de foutenboom")
_NO_TRACK = Text(
    'The pack has no track "{track}". Use {tracks}.',
    'Het regelpakket heeft geen spoor "{track}". Gebruik {tracks}.',
)


def explain(
    assessment: Assessment, section_id: str, track: str | None = None, lang: Lang = "en", brief: bool = False
) -> str:
    """With `brief`, the paths and their comparisons without the derivations of the numbers."""
    section = int(assessment.inventory.sections.of_row[assessment.row_of(section_id)])
    routes = list(assessment.routes.values())
    if track is not None:
        routes = [route for route in routes if route.track.casefold() == track.casefold()]
        if not routes:
            raise WtiError(_NO_TRACK.format(track=track, tracks=", ".join(assessment.routes)))
    explanation = _Explanation(Findings(assessment), Wording(assessment.pack, lang), section, brief)
    return "\n".join(explanation.lines(routes))


class _Explanation:
    """Each track is told for the stretch that governs it, and the other stretches get a line."""

    def __init__(self, findings: Findings, wording: Wording, section: int, brief: bool) -> None:
        self._findings, self._assessment, self._sections = findings, findings.assessment, findings.sections
        self._wording, self._section, self._brief = wording, section, brief
        self._lang: Lang = wording.lang
        self._rows = findings.sections.index.rows(section)
        self._derivations = cache(partial(Derivations, findings.assessment, wording))

    def lines(self, routes: list[Route]) -> Iterator[str]:
        findings, assessment, lang, rows = self._findings, self._assessment, self._lang, self._rows
        yield from self._heading()
        advice = advice_on(
            findings, self._wording, rows, suggest(assessment, rows), find_margins(assessment, rows)
        )
        for route in routes:
            yield from ["", *self._track(route), *self._other_stretches(route)]
            yield from (f"  {item.text}" for item in advice.get((self._section, route.track), ()))
        if assessment.computed:
            yield from ["", terms.REQUESTED[lang], *self._requested()]
        if assessment.inventory.project and not self._brief:
            yield from ["", *self._inputs()]
        yield ""
        if any(has_proviso(assessment, route.track)[rows].any() for route in routes):
            yield PROVISO_LEGEND[lang]
        if notice := assessment.pack.header.notice:
            yield notice[lang]
        yield provenance_line(assessment, lang)

    def _heading(self) -> Iterator[str]:
        assessment, wording, lang = self._assessment, self._wording, self._lang
        section_id, row = self._sections.ids[self._section], self._governing(None)
        verdict = self._verdict(Verdict(assessment.tree.verdicts[row]))
        subject = wording.subject
        yield f"{subject} {section_id}: {verdict}{self._reservation(None, row)}"
        if assessment.pack.rules.fault_tree:
            branches = (
                text for row in self._rows for text in wording.branches(assessment.tree.branches(row))
            )
            yield from (f"  {_OPEN[lang]}: {text}" for text in dict.fromkeys(branches))
        for problem in assessment.problems:
            if problem.section_id == section_id:
                yield f"  {terms.PROBLEM[lang]}: {wording.problem(problem)}"

    def _track(self, route: Route) -> Iterator[str]:
        assessment, wording, lang = self._assessment, self._wording, self._lang
        row = self._governing(route.track)
        verdict, layer = Verdict(route.verdicts[row]), route.layers[row]
        in_layer = f", {terms.LAYER[lang].lower()} {layer}" if layer and wording.pack.has_layers else ""
        title = wording.track_title(route.track)
        yield f"{title}: {self._verdict(verdict)}{in_layer}{self._reservation(route.track, row)}"
        yield from self._which_stretch(row)

        path = route.path(row)
        width = max(map(len, path))
        indent = " " * (width + 4)
        for name, answer in path.items():
            step = route.steps[name]
            why = reason_column(assessment.evaluation, wording, step.when.root, np.array([row])).at(0)
            outcome = f"{wording.answer(answer, why)} → {wording.exits(step, answer)}"
            yield indent + step.ask[lang]
            yield f"  {name:{width}}  {outcome} ({wording.clause(step.source)})"
            if not self._brief:
                for node in (step.when.root, *step.shown):
                    yield from _quoted(indent, self._derivations(row).of_expression(node))
        if route.entered[row]:
            entered = entered_text(assessment, route.track, row, lang)
            yield indent + ENTERED_QUESTION[lang]
            yield f"  {TAILOR_MADE_LAYER:<{width}}  {entered} → {verdict.text[lang]}"
        yield from self._remarks(route.marks[row], row)

    def _which_stretch(self, row: int) -> Iterator[str]:
        if where := where_text(self._sections, [row], self._lang):
            yield f"  {terms.GOVERNING[self._lang]}: {where}"

    def _other_stretches(self, route: Route) -> Iterator[str]:
        """Those that take the same path are named together, with the remarks that the governing one lacks."""
        lang, sets, governing = self._lang, self._assessment.evaluation.marks, self._governing(route.track)
        told = set(self._remarks(route.marks[governing], governing))

        def outcome(row: int) -> tuple[str, tuple[str, ...]]:
            verdict = Verdict(route.verdicts[row]).text[lang] + self._reservation(route.track, row)
            pressing = sets.only(route.marks[[row]], "missing", "reason", "proviso", "confirmed", "warning")
            remarks = tuple(line for line in self._remarks(pressing[0], row) if line not in told)
            return f"{verdict} ({' › '.join(route.path(row))})", remarks

        others = {row: outcome(row) for row in self._rows.tolist() if row != governing}
        for (said, remarks), where in grouped_by_place(self._sections, others, lang):
            yield f"  {capitalised(where)}: {said}"
            yield from (f"  {line}" for line in remarks)

    def _requested(self) -> Iterator[str]:
        for name in self._assessment.computed:
            row = int(self._sections.rows_for(name)[self._section])
            statement = self._derivations(row).statement(name)
            derivation = [] if self._brief else list(self._derivations(row).of_names([name]))
            is_stated = any(line.startswith(statement) for line in derivation)
            yield from self._which_stretch(row)
            yield from _quoted("", derivation if is_stated else [statement, *derivation])
            yield from self._remarks(self._assessment.evaluation.value(name, np.array([row])).marks[0], row)

    def _inputs(self) -> Iterator[str]:
        yield terms.ENTERED[self._lang]
        for label, value, where, place in entered_values(
            self._findings, self._wording, self._section, place_text
        ):
            yield f"  {label} = {', '.join(filter(None, [value, where]))} ({place})"

    def _governing(self, track: str | None) -> int:
        return int(self._sections.governing(track)[self._section])

    def _verdict(self, verdict: Verdict) -> str:
        """The Dutch term is the official one, so English gives it too."""
        return verdict.text.nl if self._lang == "nl" else f"{verdict.text.en} ({verdict.text.nl})"

    def _reservation(self, track: str | None, row: int) -> str:
        return f", {terms.WITH_PROVISO[self._lang]}" if has_proviso(self._assessment, track)[row] else ""

    def _remarks(self, number: int, row: int) -> Iterator[str]:
        marks, wording = self._assessment.evaluation.marks[number], self._wording
        if missing := [wording.with_key(mark.name) for mark in marks if mark.kind == "missing"]:
            yield f"  {MARK_KINDS['missing'][self._lang]}: {', '.join(missing)}"
        for heading, texts in wording.remarks(mark for mark in marks if mark.kind != "missing").items():
            yield from (f"  {heading}: {text}" for text in texts)
        for mark in marks:
            if mark.kind == "confirmed" and (
                entry := self._assessment.inventory.confirmation(row, mark.name)
            ):
                yield f"  {wording.confirmation(entry)}"


def _quoted(indent: str, lines: Iterable[str]) -> Iterator[str]:
    return (f"{indent}  | {line}" for line in lines)

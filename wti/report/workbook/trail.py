"""The audit trail: a row for every step that a section took."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from wti.assessment import Assessment
from wti.base.arrays import Ints
from wti.base.text import Text
from wti.engine.evaluation.routing import Route
from wti.engine.verdicts import TAILOR_MADE_LAYER, Verdict
from wti.report.coded import Coded, concatenated, constant, encoded
from wti.report.text import terms
from wti.report.text.entered import ENTERED_QUESTION, entered_text
from wti.report.text.sentences import reason_column
from wti.report.text.wording import ANSWERS, Wording
from wti.report.workbook import look
from wti.report.workbook.layout import CellValues, ColumnLayout, TableSheet

_TITLE = Text("Audit trail", "Verantwoording")
_STEP, _QUESTION = Text("Step", "Stap"), Text("Question", "Vraag")
_COMPARED, _ANSWER = Text("Values compared", "Vergeleken waarden"), Text("Answer", "Antwoord")
_NEXT, _CLAUSE = Text("Leads to", "Leidt tot"), Text("Clause", "Paragraaf")
_OUTCOME = Text("Verdict of the track", "Oordeel van het spoor")
_REMARKS = Text(
    "Missing, assumed, supplied and warnings", "Ontbrekend, aangenomen, aangeleverd en waarschuwingen"
)


class _StepOutcome(NamedTuple):
    """What a row says for every section that gave one answer at one step, and got one verdict."""

    track: str
    step: str
    layer: int
    question: str
    answer: str
    leads_to: str
    clause: str
    verdict: str


class _Visits(NamedTuple):
    """The sections at `rows` took one step. The other fields have an entry for each of them."""

    rows: Ints
    outcomes: Coded[_StepOutcome]
    compared: Coded[str]
    marks: Ints


def audit_trail(assessment: Assessment, wording: Wording) -> TableSheet:
    lang, tracks = wording.lang, assessment.pack.rules.tracks
    steps = [item for track in tracks.values() for item in track.steps.items()]
    columns = {
        "section": look.id_layout(assessment, wording),
        **({"stretch": look.stretch_layout(lang)} if assessment.inventory.project else {}),
        "track": ColumnLayout(terms.TRACK[lang], look.width_for(list(map(wording.track, tracks)), least=9)),
        "step": ColumnLayout(_STEP[lang], look.width_for([name for name, _ in steps], least=8)),
        "layer": ColumnLayout(terms.LAYER[lang], 11, look.CENTRED),
        "question": ColumnLayout(_QUESTION[lang], 52, look.WRAPPED),
        "compared": ColumnLayout(_COMPARED[lang], 60, look.WRAPPED),
        "answer": ColumnLayout(_ANSWER[lang], 12),
        "leads_to": ColumnLayout(_NEXT[lang], 24),
        "clause": ColumnLayout(_CLAUSE[lang], look.width_for([wording.clause(s.source) for _, s in steps])),
        "verdict": look.verdict_layout(_OUTCOME[lang], lang),
        "remarks": ColumnLayout(_REMARKS[lang], 80, look.WRAPPED),
    }

    def blocks() -> Iterator[Sequence[CellValues]]:
        for rows in look.blocks(assessment.size, _TITLE[lang]):
            cells = _cells(assessment, wording, rows)
            yield [cells[key] for key in columns]

    return TableSheet(
        _TITLE[lang], list(columns.values()), blocks(), frozen_columns=list(columns).index("step") + 1
    )


def _cells(assessment: Assessment, wording: Wording, block: slice) -> dict[str, Coded[object]]:
    """The trail is made step by step, and then sorted by section."""
    rows = assessment.evaluation.rows[block]
    visits: list[_Visits] = []
    for route in assessment.routes.values():
        own = [*_steps(assessment, wording, route, rows), *_entered(assessment, wording, route, rows)]
        visits += _with_provisos(assessment, route, own, rows)
    sections = np.concatenate([visit.rows for visit in visits]) - rows[0]
    order = np.argsort(sections, kind="stable")
    outcomes = concatenated(visit.outcomes for visit in visits)[order]
    by_field = zip(_StepOutcome._fields, zip(*outcomes.values, strict=True), strict=True)
    marks = np.concatenate([visit.marks for visit in visits])[order]
    return {
        "section": Coded(assessment.inventory.section_ids[block], sections[order]),
        "stretch": look.stretch_cells(assessment.inventory, rows, wording.lang)[sections[order]],
        **{field: Coded(values, outcomes.codes) for field, values in by_field},
        "compared": concatenated(visit.compared for visit in visits)[order],
        "remarks": _remarks(assessment, wording, rows[sections[order]], marks),
    }


def _remarks(assessment: Assessment, wording: Wording, rows: Ints, marks: Ints) -> Coded[str]:
    """A proviso that a project file confirms is followed by the reason given there."""
    sets, texts = assessment.evaluation.marks, look.remark_cells(assessment, wording, marks)

    def with_reasons(position: int) -> str:
        names = sets.names(marks[position], "confirmed")
        entries = filter(None, (assessment.inventory.confirmation(rows[position], name) for name in names))
        return " ".join([texts.at(position), *map(wording.confirmation, entries)])

    confirmed = np.flatnonzero(sets.has(marks, "confirmed"))
    return texts.replaced(confirmed, encoded(list(map(with_reasons, confirmed.tolist()))))


def _steps(assessment: Assessment, wording: Wording, route: Route, rows: Ints) -> Iterator[_Visits]:
    lang = wording.lang
    for index, (name, step) in enumerate(route.steps.items()):
        reached = rows[np.flatnonzero(route.answers[index, rows])]
        if not len(reached):
            continue
        outcomes = [
            _StepOutcome(
                track=wording.track(route.track),
                step=name,
                layer=step.layer,
                question=step.ask[lang],
                answer=word[lang],
                leads_to=wording.exits(step, answer),
                clause=wording.clause(step.source),
                verdict="",
            )
            for answer, word in ANSWERS.items()
        ]
        answers = Coded(outcomes, np.searchsorted(list(ANSWERS), route.answers[index, reached]))
        verdicts = look.verdict_cells(route.verdicts[reached], lang)
        yield _Visits(
            reached,
            answers.paired(verdicts, lambda outcome, verdict: outcome._replace(verdict=verdict)),
            reason_column(assessment.evaluation, wording, step.when.root, reached),
            route.step_marks[index, reached],
        )


def _entered(assessment: Assessment, wording: Wording, route: Route, rows: Ints) -> Iterator[_Visits]:
    """An entered tailor-made result is a last step, whether it settled the track or could not be used."""
    cells = assessment.pack.rules.tracks[route.track].tailor_made
    if cells is None:
        return
    lang, sets, names = wording.lang, assessment.evaluation.marks, (cells.result, cells.reference)
    unusable = sets.any(route.marks[rows], lambda mark: mark.kind == "reason" and mark.name in names)
    for verdict in Verdict:
        here = rows[(route.entered[rows] | unusable) & (route.verdicts[rows] == verdict)]
        if not len(here):
            continue
        outcome = _StepOutcome(
            track=wording.track(route.track),
            step=str(TAILOR_MADE_LAYER),
            layer=TAILOR_MADE_LAYER,
            question=ENTERED_QUESTION[lang],
            answer="",
            leads_to=verdict.text[lang],
            clause="",
            verdict=verdict.text[lang],
        )
        texts = [
            entered_text(assessment, route.track, r, lang) if route.entered[r] else "" for r in here.tolist()
        ]
        marks = sets.only(route.marks[here], "missing", "reason")
        yield _Visits(here, constant(outcome, len(here)), encoded(texts), marks)


def _with_provisos(assessment: Assessment, route: Route, visits: list[_Visits], rows: Ints) -> list[_Visits]:
    """Provisos belong to a track's verdict, and so to its last row."""
    sets, marked = assessment.evaluation.marks, []
    unplaced = sets.only(route.marks[rows], "proviso", "confirmed").copy()
    for visit in reversed(visits):
        positions = visit.rows - rows[0]
        marked.append(visit._replace(marks=sets.union(visit.marks, unplaced[positions])))
        unplaced[positions] = 0
    return marked[::-1]

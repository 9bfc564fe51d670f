"""The audit trail: a row for every step that a section took."""

from collections.abc import Iterator
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from wti.assessment import Assessment
from wti.base.arrays import Ints
from wti.base.progress import report_progress
from wti.base.text import Text
from wti.engine.evaluation.routing import Codes, Route
from wti.engine.verdicts import TAILOR_MADE_LAYER
from wti.report.coded import Coded, concatenated, encoded
from wti.report.text import terms
from wti.report.text.entered import ENTERED_QUESTION, entered_text
from wti.report.text.sentences import reason_column
from wti.report.text.wording import ANSWERS, Wording
from wti.report.workbook import look
from wti.report.workbook.layout import SheetColumn, TableSheet

_TITLE = Text("Audit trail", "Verantwoording")
_WORDING = Text("Putting the audit trail into words", "De verantwoording verwoorden")
_QUESTION = Text("Question", "Vraag")
_COMPARED, _ANSWER = Text("Values compared", "Vergeleken waarden"), Text("Answer", "Antwoord")
_NEXT, _CLAUSE = Text("Leads to", "Leidt tot"), Text("Clause", "Paragraaf")
_OUTCOME = Text("Verdict of the track", "Oordeel van het spoor")
_REMARKS = Text(
    "Missing, assumed, supplied and warnings", "Ontbrekend, aangenomen, aangeleverd en waarschuwingen"
)


class _StepOutcome(NamedTuple):
    """What a row says for every section that gave one answer at one step."""

    track: str
    step: str
    layer: int
    question: str
    answer: str
    leads_to: str
    clause: str


class _Visits(NamedTuple):
    """Rows of the trail: each field has an entry for each time that a section took a step."""

    rows: Ints
    outcomes: Coded[_StepOutcome]
    compared: Coded[str]
    verdicts: Codes
    marks: Ints


def audit_trail(assessment: Assessment, wording: Wording) -> TableSheet:
    lang, tracks = wording.lang, assessment.pack.rules.tracks
    steps = [item for track in tracks.values() for item in track.steps.items()]
    rows, outcomes, compared, verdicts, marks = _all_visits(assessment, wording)

    def each(field: str) -> Coded[object]:
        return outcomes.mapped(attrgetter(field))

    track_width = look.width_for(list(map(wording.track, tracks)), least=9)
    clause_width = look.width_for([wording.clause(step.source) for _, step in steps])
    frozen = [
        *look.place_columns(assessment, wording, rows),
        SheetColumn(terms.TRACK[lang], each("track"), track_width),
        SheetColumn(terms.STEP[lang], each("step"), look.width_for([name for name, _ in steps], least=8)),
    ]
    others = [
        SheetColumn(terms.LAYER[lang], each("layer"), 11, look.CENTRED),
        SheetColumn(_QUESTION[lang], each("question"), 52, look.WRAPPED),
        SheetColumn(_COMPARED[lang], compared, 60, look.WRAPPED),
        SheetColumn(_ANSWER[lang], each("answer"), 12),
        SheetColumn(_NEXT[lang], each("leads_to"), 24),
        SheetColumn(_CLAUSE[lang], each("clause"), clause_width),
        look.verdict_column(_OUTCOME[lang], look.verdict_cells(verdicts, lang), lang),
        SheetColumn(_REMARKS[lang], _remarks(assessment, wording, rows, marks), 80, look.WRAPPED),
    ]
    return TableSheet(_TITLE[lang], frozen + others, len(frozen))


def _all_visits(assessment: Assessment, wording: Wording) -> _Visits:
    """The trail is made step by step, and then sorted by section."""
    visits: list[_Visits] = []
    for done, route in enumerate(assessment.routes.values()):
        report_progress(_WORDING, done, len(assessment.routes))
        own = [*_steps(assessment, wording, route), *_entered(assessment, wording, route)]
        visits += _with_provisos(assessment, route, own)
    rows, outcomes, compared, verdicts, marks = zip(*visits, strict=True)
    order = np.argsort(np.concatenate(rows), kind="stable")
    return _Visits(
        np.concatenate(rows)[order],
        concatenated(outcomes)[order],
        concatenated(compared)[order],
        np.concatenate(verdicts)[order],
        np.concatenate(marks)[order],
    )


def _remarks(assessment: Assessment, wording: Wording, rows: Ints, marks: Ints) -> Coded[str]:
    """A proviso that a project file confirms is followed by the reason given there."""
    sets, texts = assessment.evaluation.marks, look.remark_cells(assessment, wording, marks).decoded()
    for position in np.flatnonzero(sets.has(marks, "confirmed")).tolist():
        for name in sets.names(marks[position], "confirmed"):
            if entry := assessment.inventory.confirmation(rows[position], name):
                texts[position] += f" {wording.confirmation(entry)}"
    return encoded(texts.tolist())


def _steps(assessment: Assessment, wording: Wording, route: Route) -> Iterator[_Visits]:
    lang = wording.lang
    for index, (name, step) in enumerate(route.steps.items()):
        reached = np.flatnonzero(route.answers[index])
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
            )
            for answer, word in ANSWERS.items()
        ]
        yield _Visits(
            reached,
            Coded(outcomes, np.searchsorted(list(ANSWERS), route.answers[index, reached])),
            reason_column(assessment.evaluation, wording, step.when.root, reached),
            route.verdicts[reached],
            route.step_marks[index, reached],
        )


def _entered(assessment: Assessment, wording: Wording, route: Route) -> Iterator[_Visits]:
    """An entered tailor-made result is a last step, whether it settled the track or could not be used."""
    cells = assessment.pack.rules.tracks[route.track].tailor_made
    if cells is None:
        return
    lang, sets, names = wording.lang, assessment.evaluation.marks, (cells.result, cells.reference)
    unusable = sets.any(route.marks, lambda mark: mark.kind == "reason" and mark.name in names)
    rows = np.flatnonzero(route.entered | unusable)
    outcomes = look.verdict_cells(route.verdicts[rows], lang).mapped(
        lambda verdict: _StepOutcome(
            track=wording.track(route.track),
            step=str(TAILOR_MADE_LAYER),
            layer=TAILOR_MADE_LAYER,
            question=ENTERED_QUESTION[lang],
            answer="",
            leads_to=verdict,
            clause="",
        )
    )
    texts = [
        entered_text(assessment, route.track, r, lang) if route.entered[r] else "" for r in rows.tolist()
    ]
    marks = sets.only(route.marks[rows], "missing", "reason")
    yield _Visits(rows, outcomes, encoded(texts), route.verdicts[rows], marks)


def _with_provisos(assessment: Assessment, route: Route, visits: list[_Visits]) -> list[_Visits]:
    """Provisos belong to a track's verdict, and so to its last row."""
    sets, marked = assessment.evaluation.marks, []
    unplaced = sets.only(route.marks, "proviso", "confirmed").copy()
    for visit in reversed(visits):
        marked.append(visit._replace(marks=sets.union(visit.marks, unplaced[visit.rows])))
        unplaced[visit.rows] = 0
    return marked[::-1]

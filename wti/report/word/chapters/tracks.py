"""A chapter for each track: where it passes and by which step, and where it does not and why."""

from collections import defaultdict

import numpy as np

from wti.base.text import Text
from wti.engine.evaluation.routing import exits
from wti.engine.verdicts import TAILOR_MADE_LAYER, Verdict
from wti.report.tables.counts import section_has_proviso
from wti.report.tables.listing import Caption, Entry, Listing
from wti.report.text import terms
from wti.report.text.places import stretch_text
from wti.report.text.wording import ANSWERS, capitalised
from wti.report.word.chapters.outcomes import Outcomes
from wti.report.word.chapters.summary import verdict_sentence
from wti.report.word.document import Report

_VERDICT = Text("On this track the verdict is {verdicts}.", "Op dit spoor is het oordeel {verdicts}.")
_APPROVED = Text("Where it passes or does not apply", "Waar het voldoet of niet van toepassing is")
_BY_STEP = Text("{track}: the step that gives the verdict", "{track}: de stap die het oordeel geeft")
_NOT_APPROVED = Text("Where it is not approved", "Waar het niet is goedgekeurd")
_WHY_NOT = Text("{track}: why not, and what would pass", "{track}: waarom niet, en wat zou voldoen")
_WHY, _QUESTION = Text("Why", "Waarom"), Text("Question and answer", "Vraag en antwoord")
_STARRED = Text("* With an open proviso.", "* Met een open voorbehoud.")
_VALUES_OF = Text("These values hold {stretch}.", "Deze waarden gelden {stretch}.")


def chapter(report: Report, outcomes: Outcomes, track: str) -> None:
    findings, wording = outcomes.findings, outcomes.wording
    is_approved = findings.sections.verdicts(track) <= Verdict.PASS
    report.heading(wording.track_title(track))
    report.paragraph(
        verdict_sentence(_VERDICT, findings, wording, track)
    ).paragraph_format.keep_with_next = True
    if is_approved.any():
        report.heading(_APPROVED, 2)
        report.table(_approved(outcomes, track, np.flatnonzero(is_approved).tolist()))
        if section_has_proviso(findings, track)[is_approved].any():
            report.note(_STARRED)
    if not is_approved.all():
        report.heading(_NOT_APPROVED, 2)
        report.table(_not_approved(outcomes, track, np.flatnonzero(~is_approved).tolist()))


def _approved(outcomes: Outcomes, track: str, sections: list[int]) -> Listing:
    """A section counts under the step that approves its governing stretch."""
    findings, wording, lang = outcomes.findings, outcomes.wording, outcomes.wording.lang
    results, route = findings.sections, findings.assessment.routes[track]
    by_step: dict[tuple[tuple[str, ...], Verdict], list[int]] = defaultdict(list)
    for section in sections:
        row = int(results.governing(track)[section])
        by_step[outcomes.last_steps(track, row), Verdict(route.verdicts[row])].append(section)

    def question(name: str, verdict: Verdict) -> str:
        step = route.steps[name]
        answers = [ANSWERS[answer][lang] for target, answer in exits(step) if target == verdict.key]
        return f"{step.ask[lang]} {capitalised(' / '.join(answers))} ({wording.clause(step.source)})."

    def entered(sections: list[int]) -> tuple[str, ...]:
        rows = results.governing(track)[sections].tolist()
        return tuple(dict.fromkeys(line for row in rows for line in outcomes.why(track, row)))

    columns = {
        "step": Caption(terms.STEP[lang]),
        "question": Caption(_QUESTION[lang], "lines"),
        "verdict": Caption(terms.VERDICT[lang], "verdict"),
        "count": Caption(terms.NUMBER[lang], "count"),
        "kilometres": Caption("km", "kilometres"),
        "sections": Caption(wording.subjects, "prose"),
    }
    order, starred = list(route.steps), section_has_proviso(findings, track)
    rows: list[dict[str, Entry]] = [
        {
            "step": f" {terms.OR[lang]} ".join(steps) or str(TAILOR_MADE_LAYER),
            "question": tuple(question(name, verdict) for name in steps) or entered(own),
            "verdict": verdict,
            "count": len(own),
            "kilometres": float(results.kilometres[own].sum()) or None,
            "sections": ", ".join(results.ids[section] + "*" * int(starred[section]) for section in own),
        }
        for (steps, verdict), own in sorted(
            by_step.items(), key=lambda item: [*map(order.index, item[0][0])] or [len(order)]
        )
    ]
    return Listing(_BY_STEP[lang].format(track=wording.track(track)), columns, rows)


def _not_approved(outcomes: Outcomes, track: str, sections: list[int]) -> Listing:
    """Sections, or parts of them, of which the same is said share a row."""
    findings, wording, lang = outcomes.findings, outcomes.wording, outcomes.wording.lang
    places: dict[tuple[Verdict, tuple[str, ...], tuple[str, ...]], list[str]] = defaultdict(list)
    for section in sections:
        advice = tuple(f"{item.text}." for item in outcomes.advice.get((section, track), ()))
        for verdict, rows, where in outcomes.parts(track, section):
            if verdict > Verdict.PASS:
                why = outcomes.why(track, rows[0])
                if why and len({outcomes.why(track, row) for row in rows}) > 1:
                    stretch = stretch_text(findings.assessment.inventory, rows[0], lang)
                    why += (_VALUES_OF[lang].format(stretch=stretch),)
                place = ", ".join(filter(None, [findings.sections.ids[section], where]))
                # What is missing says enough here; the annex adds which methods gave no value for want of it.
                places[verdict, why or outcomes.lacking(track, rows)[:1], advice].append(place)
                advice = ()
    columns = {
        "where": Caption(wording.subject, "lines"),
        "verdict": Caption(terms.VERDICT[lang], "verdict"),
        "why": Caption(_WHY[lang], "lines"),
        "advice": Caption(terms.NEEDED[lang], "lines"),
    }
    entries: list[dict[str, Entry]] = [
        {"where": tuple(own), "verdict": verdict, "why": why, "advice": advice}
        for (verdict, why, advice), own in places.items()
    ]
    return Listing(_WHY_NOT[lang].format(track=wording.track(track)), columns, entries)

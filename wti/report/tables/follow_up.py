"""What to do next: inputs to measure, cells to mend and changes that would pass."""

from wti.assessment import Assessment
from wti.audit.findings import Findings
from wti.base.text import Text
from wti.engine.verdicts import Verdict
from wti.inventory.contents import Place
from wti.report.coded import encoded_array
from wti.report.tables.listing import Caption, Entry, Link, Listing
from wti.report.tables.remarks import extent, extent_columns
from wti.report.text import terms
from wti.report.text.advice import MARGIN, NO_REMEDY, WOULD_PASS, section_advice
from wti.report.text.notices import wanted_text
from wti.report.text.places import place_text
from wti.report.text.wording import Wording, capitalised

MISSING_DATA = Text("Missing data", "Ontbrekende gegevens")
_ADVICE = {"changes": WOULD_PASS, "margin": MARGIN, "no_remedy": NO_REMEDY}
_ALONE = Text("Of these, a track waits on this alone", "Waarvan een spoor alleen hierop wacht")


def missing_listing(findings: Findings, wording: Wording) -> Listing:
    """What to measure next: the missing inputs and open provisos, the most needed first."""
    lang, subjects = wording.lang, wording.pack.header.subjects
    columns = {
        "input": Caption(Text("To measure or supply", "Te meten of aan te leveren")[lang], "prose"),
        "name": Caption(terms.COLUMN[lang], "key"),
        **extent_columns(
            wording,
            capitalised(Text("{s} waiting", "wachtende {s}").format(s=subjects)[lang]),
            alone=Caption(_ALONE[lang], "count"),
            provisos=Caption(Text("Of these, as a proviso", "Waarvan als voorbehoud")[lang], "count"),
        ),
    }
    rows: list[dict[str, Entry]] = [
        {
            "input": Link(wanted_text(wording, missing.name), "missing", missing.name),
            "name": missing.name,
            "alone": missing.alone,
            "provisos": missing.provisos or None,
            **extent(findings, wording, missing),
        }
        for missing in findings.missing
    ]
    return Listing(MISSING_DATA[lang], columns, rows)


def problem_listing(assessment: Assessment, wording: Wording) -> Listing:
    """A problem's section is a link only if that section was assessed."""
    lang, assessed = wording.lang, set(assessment.inventory.section_ids)
    columns = {
        "section": Caption(wording.subject),
        "file": Caption(terms.FILE[lang]),
        "sheet": Caption(terms.SHEET[lang]),
        "cell": Caption(terms.CELL[lang]),
        "column": Caption(terms.COLUMN[lang]),
        "value": Caption(terms.VALUE[lang]),
        "message": Caption(terms.PROBLEM[lang], "prose"),
    }
    rows: list[dict[str, Entry]] = [
        {
            "section": _section(problem.section_id) if problem.section_id in assessed else problem.section_id,
            "file": problem.place.file,
            "sheet": problem.place.sheet,
            "cell": problem.place.cell or place_text(Place(line=problem.place.line), lang),
            "column": problem.place.header or wording.as_typed(problem.field),
            "value": problem.value,
            "message": problem.message[lang],
        }
        for problem in assessment.problems
    ]
    return Listing(terms.PROBLEMS[lang], columns, rows)


def advice_listing(findings: Findings, wording: Wording) -> Listing:
    """For each track that did not pass the changes that would, and for each pass its margin."""
    sections, lang = findings.sections, wording.lang
    columns = {
        "section": Caption(wording.subject),
        "track": Caption(terms.TRACK[lang]),
        "verdict": Caption(terms.VERDICT[lang], "verdict"),
        **{key: Caption(heading[lang], "lines") for key, heading in _ADVICE.items()},
    }
    advice, keys = section_advice(findings, wording), {heading[lang]: key for key, heading in _ADVICE.items()}
    verdicts = {
        track: encoded_array(sections.verdicts(track)).mapped(Verdict).decoded()
        for track in findings.assessment.routes
    }
    rows: list[dict[str, Entry]] = []
    for section, link in enumerate(map(_section, sections.ids)):
        for track, of_track in verdicts.items():
            lines: dict[str, tuple[str, ...]] = {}
            for heading, own in advice.get((section, track), ()):
                lines[keys[heading]] = lines.get(keys[heading], ()) + own
            if lines:
                rows.append(
                    {"section": link, "track": wording.track(track), "verdict": of_track[section], **lines}
                )
    return Listing(terms.NEEDED[lang], columns, rows)


def _section(section_id: str) -> Link:
    return Link(section_id, "section", section_id)

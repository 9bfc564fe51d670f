"""What to do next: inputs to measure, cells to mend and changes that would pass."""

from wti.assessment import Assessment
from wti.audit.findings import Findings
from wti.base.text import Text
from wti.engine.verdicts import Verdict
from wti.report.coded import encoded_array
from wti.report.tables.listing import Caption, Entry, Link, Listing
from wti.report.tables.remarks import extent, extent_columns
from wti.report.text import terms
from wti.report.text.advice import MARGIN, WOULD_PASS, margin_texts, would_pass_texts
from wti.report.text.wording import Wording, capitalised

MISSING_DATA = Text("Missing data", "Ontbrekende gegevens")
_ALONE = Text("Of these, a track waits on this alone", "Waarvan een spoor alleen hierop wacht")


def missing_listing(findings: Findings, wording: Wording) -> Listing:
    """What to measure next: the missing inputs and open provisos, the most needed first."""
    lang, subjects = wording.lang, wording.pack.header.subjects
    columns = {
        "input": Caption(Text("To measure or supply", "Te meten of aan te leveren")[lang], "prose"),
        "name": Caption(terms.COLUMN[lang]),
        **extent_columns(
            wording,
            capitalised(Text("{s} waiting", "wachtende {s}").format(s=subjects)[lang]),
            alone=Caption(_ALONE[lang], "count"),
            provisos=Caption(Text("Of these, as a proviso", "Waarvan als voorbehoud")[lang], "count"),
        ),
    }
    rows: list[dict[str, Entry]] = [
        {
            "input": Link(wording.label(missing.name), "missing", missing.name),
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
        "section": Caption(capitalised(wording.pack.header.subject[lang])),
        "file": Caption(Text("File", "Bestand")[lang]),
        "sheet": Caption(Text("Sheet", "Blad")[lang]),
        "cell": Caption(Text("Cell", "Cel")[lang]),
        "column": Caption(terms.COLUMN[lang]),
        "value": Caption(terms.VALUE[lang]),
        "message": Caption(terms.PROBLEM[lang], "prose"),
    }
    rows: list[dict[str, Entry]] = [
        {
            "section": _section(problem.section_id) if problem.section_id in assessed else problem.section_id,
            "file": problem.place.file,
            "sheet": problem.place.sheet,
            "cell": problem.place.cell,
            "column": problem.place.header or problem.field,
            "value": problem.value,
            "message": problem.message[lang],
        }
        for problem in assessment.problems
    ]
    return Listing(terms.PROBLEMS[lang], columns, rows)


def advice_listing(findings: Findings, wording: Wording) -> Listing:
    """For each track that did not pass the changes that would, and for each pass its margin."""
    assessment, lang = findings.assessment, wording.lang
    changes = would_pass_texts(findings, wording)
    margins = margin_texts(assessment, wording, findings.margins)
    columns = {
        "section": Caption(capitalised(wording.pack.header.subject[lang])),
        "track": Caption(terms.TRACK[lang]),
        "verdict": Caption(terms.VERDICT[lang], "verdict"),
        "changes": Caption(WOULD_PASS[lang], "prose"),
        "margin": Caption(MARGIN[lang], "prose"),
    }
    tracks = [
        (track, wording.track(track), encoded_array(route.verdicts).mapped(Verdict).decoded().tolist())
        for track, route in assessment.routes.items()
    ]
    either = f"\n{terms.OR[lang]} "
    rows: list[dict[str, Entry]] = []
    for row, section in enumerate(map(_section, assessment.inventory.section_ids)):
        for track, name, verdicts in tracks:
            verdict, margin = verdicts[row], margins.get((row, track))
            options = either.join(changes.get((row, track), ()))
            if options or margin:
                rows.append(
                    {
                        "section": section,
                        "track": name,
                        "verdict": verdict,
                        "changes": options,
                        "margin": margin,
                    }
                )
    return Listing(Text("What it would take", "Wat nodig is")[lang], columns, rows)


def _section(section_id: str) -> Link:
    return Link(section_id, "section", section_id)

"""What the report says, a module for each part of it."""

from wti.audit.findings import Findings
from wti.base.text import Lang, Text
from wti.report.text.wording import Wording
from wti.report.word.chapters import annex, basis, front, remarks, situation, summary, tracks
from wti.report.word.chapters.outcomes import Outcomes
from wti.report.word.document import Report

_CONCLUSION = Text("Conclusion", "Conclusie")
_TO_CONCLUDE = Text(
    "the conclusion. Say what the verdicts mean, how the open provisos were weighed, "
    "and which surveys, tailor-made tests or measures follow.",
    "de conclusie. Beschrijf wat de oordelen betekenen, hoe de open voorbehouden zijn gewogen, "
    "en welk onderzoek, welke toetsen op maat of welke maatregelen volgen.",
)


def assessment_report(findings: Findings, lang: Lang) -> Report:
    wording = Wording(findings.assessment.pack, lang)
    report, outcomes = Report(front.title(findings, wording), lang), Outcomes(findings, wording)
    front.cover(report, findings, wording)
    front.page_to_sign(report, findings, wording)
    report.contents()
    summary.summary(report, findings, wording)
    situation.sections(report, findings, wording)
    basis.rules(report, findings, wording)
    basis.data(report, findings, wording)
    situation.maps_and_profiles(report, findings, wording)
    for track in findings.assessment.routes:
        tracks.chapter(report, outcomes, track)
    remarks.what_it_rests_on(report, findings, wording)
    remarks.what_to_measure(report, findings, wording)
    report.heading(_CONCLUSION)
    report.to_write(_TO_CONCLUDE)
    annex.annex(report, outcomes)
    return report

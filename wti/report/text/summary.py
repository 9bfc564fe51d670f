"""The summary of an assessment for the terminal."""

from collections import Counter
from collections.abc import Callable, Iterator

from wti.assessment import Assessment
from wti.audit.findings import Findings
from wti.base.text import Lang, Text
from wti.engine.evaluation.marks import Mark, MarkKind
from wti.report.tables.counts import READING_ORDER, counted, size_facts, verdict_counts
from wti.report.tables.remarks import occurrences_by
from wti.report.tables.sources import shortcomings
from wti.report.text import notices, terms
from wti.report.text.wording import MARK_KINDS, Wording

_PROBLEMS_SHOWN = 10
_WARNINGS_SHOWN = _NOTICES_SHOWN = 3
_NARROWEST_COLUMN = 7
_OPEN_PROVISOS = Text(
    'Open provisos (fill in the cell, or name them in the column "confirmed")',
    'Open voorbehouden (vul de cel in, of noem ze in de kolom "bevestigd")',
)
_NOTICES = Text(
    "Notices on how the sources were read: {count}, listed in the results",
    "Meldingen over het inlezen van de bronnen: {count}, zie de resultaten",
)
_BREAKS = Text(
    "Gaps and overlaps in the chainage: {count}, listed in the results",
    "Gaten en overlappen in de metrering: {count}, zie de resultaten",
)


def summary_text(findings: Findings, lang: Lang) -> str:
    assessment, header = findings.assessment, findings.assessment.pack.header
    wording = Wording(assessment.pack, lang)
    title = f"{header.title[lang]}: {', '.join(size_facts(findings, lang))}"
    return "\n".join([title, "", *_counts(findings, wording), "", *_remarks(findings, wording)]).rstrip()


def _counts(findings: Findings, wording: Wording) -> Iterator[str]:
    lang, counts = wording.lang, verdict_counts(findings)
    subject = wording.subject
    names = ["", *(subject if line.track is None else wording.track(line.track) for line in counts)]
    columns = {v.text[lang]: [line.verdicts[v].sections for line in counts] for v in READING_ORDER}
    if any(line.with_proviso.sections for line in counts):
        columns[terms.WITH_PROVISO[lang]] = [line.with_proviso.sections for line in counts]
    aligned = [
        [f"{cell:>{max(len(title), _NARROWEST_COLUMN)}}" for cell in (title, *figures)]
        for title, figures in columns.items()
    ]
    width = max(map(len, names))
    for name, *cells in zip(names, *aligned, strict=True):
        yield "  ".join([name.ljust(width), *cells])


def _remarks(findings: Findings, wording: Wording) -> Iterator[str]:
    assessment, lang = findings.assessment, wording.lang
    yield from notices.setting_notices(assessment.pack, lang)
    if findings.missing:
        yield f"{terms.MEASURE_NEXT[lang]}: {notices.most_needed(findings, wording)}"
    yield from _provisos(assessment, wording, "proviso", _OPEN_PROVISOS[lang])
    yield from _provisos(assessment, wording, "confirmed", MARK_KINDS["confirmed"][lang])
    if warnings := _frequencies(assessment, "warning", wording.remark):
        lines = [
            f"{text} ({counted(wording.pack, count, lang)})" for text, count in warnings[:_WARNINGS_SHOWN]
        ]
        yield from _listed(terms.WARNINGS[lang], lines, len(warnings), lang)
    if breaks := sum(len(trajectory.breaks) for trajectory in findings.trajectories):
        yield _BREAKS[lang].format(count=breaks)
    for source in assessment.inventory.project.sources if assessment.inventory.project else ():
        if remarks := shortcomings(source, lang):
            yield f"{source.name}: {' '.join(remarks)}"
    read = assessment.inventory.notices
    if assessment.inventory.project and len(read) > _NOTICES_SHOWN:
        yield _NOTICES[lang].format(count=len(read))
    else:
        yield from (notice[lang] for notice in read)
    if problems := assessment.problems:
        lines = [wording.problem(problem) for problem in problems[:_PROBLEMS_SHOWN]]
        yield from _listed(terms.PROBLEM_COUNT[lang].format(count=len(problems)), lines, len(problems), lang)
    if assessment.pack.header.notice:
        yield assessment.pack.header.notice[lang]


def _provisos(assessment: Assessment, wording: Wording, kind: MarkKind, heading: str) -> Iterator[str]:
    found = _frequencies(assessment, kind, lambda mark: mark.name)
    names = [f"{wording.as_typed(name)} ({count})" for name, count in found]
    if len(names) > notices.NAMES_SHOWN:
        names[notices.NAMES_SHOWN :] = ["…"]
    if names:
        yield f"{heading}: {', '.join(names)}"


def _frequencies(assessment: Assessment, kind: MarkKind, key: Callable[[Mark], str]) -> list[tuple[str, int]]:
    """How many sections have a mark with each key, the most frequent first."""
    found, sections = occurrences_by(assessment, kind, key), assessment.inventory.sections
    return Counter({text: len(sections.among(own.rows)) for text, own in found.items()}).most_common()


def _listed(heading: str, lines: list[str], total: int, lang: Lang) -> Iterator[str]:
    yield f"{heading}:"
    yield from (f"  {line}" for line in lines)
    if total > len(lines):
        yield "  " + terms.MORE_IN_RESULTS[lang].format(count=total - len(lines))

"""The first and last sheets: the summary to sign, and where the results came from."""

from collections.abc import Iterator
from dataclasses import replace

from wti.assessment import Assessment
from wti.audit.findings import Findings
from wti.base.text import Lang, Text
from wti.report.tables.counts import READING_ORDER, VerdictCounts, verdict_counts
from wti.report.tables.follow_up import MISSING_DATA
from wti.report.tables.listing import Entry, Listing, entry_text
from wti.report.tables.provenance import provenance_line, provenance_listing, source_listing
from wti.report.tables.remarks import proviso_listing, warning_listing
from wti.report.tables.trajectories import assembly_listing, trajectories_to_sign
from wti.report.text import notices, terms
from wti.report.text.wording import Wording, capitalised
from wti.report.workbook import look
from wti.report.workbook.layout import PageCell, PageSheet, Style
from wti.report.workbook.listings import cell_value

Row = list[PageCell]

_TITLE = Style(bold=True, size=16, colour="1F3A5F")
_SUBTITLE = Style(bold=True, size=12, colour="1F3A5F")
_QUIET = Style(colour="4B5563", wrap=True)
_RULED = Style(ruled=True, wrap=True)
_FIGURE = Style(ruled=True, align="right")
_FIGURES = {"count": _FIGURE, "kilometres": _FIGURE._replace(number_format="0.00")}
_EXTENT = {"count": 1, "kilometres": 1}
_ASSEMBLY = ("name", "track", "category", "probability", "required", "counted", "lacking")
_WIDTHS = [46, *[20] * len(READING_ORDER), 20]  # a name, the verdicts, and those with a proviso
_ROWS_LISTED = 20

_PROBLEMS = Text(
    'Cells or rows that could not be used: {count}. They count as unknown; see the sheet "{sheet}".',
    'Cellen of rijen die niet bruikbaar waren: {count}. Ze gelden als onbekend; zie het blad "{sheet}".',
)
_MISSING = Text(
    'Most needed: {names}. See the sheet "{sheet}".', 'Het meest nodig: {names}. Zie het blad "{sheet}".'
)


def summary(findings: Findings, wording: Wording) -> PageSheet:
    header, lang, counts = wording.pack.header, wording.lang, verdict_counts(findings)
    rows = [_across(header.title[lang], _TITLE)]
    if (project := findings.assessment.inventory.project) and project.title:
        rows.append(_across(project.title, _SUBTITLE))
    rows.append(_across(provenance_line(findings.assessment, lang), _QUIET))
    if header.notice:
        rows.append(_across(header.notice[lang], _QUIET))
    if (norms := trajectories_to_sign(findings, wording)).rows:
        rows += _listed(norms, lang, dict.fromkeys(norms.columns, 1))
    rows += _counts(counts, wording, in_kilometres=False)
    if findings.sections.kilometres.any():
        rows += _counts(counts, wording, in_kilometres=True)
    assembly = assembly_listing(findings, wording)
    if decisive := [row for row in assembly.rows if "required" in row]:
        keys = [key for key in _ASSEMBLY if key in assembly.columns]
        rows += _listed(replace(assembly, rows=decisive), lang, dict.fromkeys(keys, 1))
    rows += [[], *(_across(text, look.WRAPPED) for text in _points(findings, wording))]
    if (provisos := proviso_listing(findings, wording)).rows:
        rows += _listed(provisos, lang, {"proviso": 1, "text": 3, "state": 1} | _EXTENT)
        rows.append(_across(notices.PROVISO_LEGEND[lang], _QUIET))
    if (warnings := warning_listing(findings, wording)).rows:
        rows += _listed(warnings, lang, {"about": 1, "text": 3, "tracks": 1} | _EXTENT)
    rows.append([])
    for label in (terms.ASSESSED_BY, terms.DATE, terms.SIGNATURE):
        rows.append([PageCell(label[lang], Style(bold=True)), PageCell(None, Style(ruled=True, size=20), 3)])
    return PageSheet(terms.SUMMARY[lang], _WIDTHS, rows)


def provenance(assessment: Assessment, wording: Wording) -> PageSheet:
    def pairs(listing: Listing, title_style: Style) -> Iterator[Row]:
        yield [PageCell(listing.title, title_style, 2)]
        yield from ([PageCell(row["label"], _RULED), PageCell(row["value"], _RULED)] for row in listing.rows)

    origin, sources = provenance_listing(assessment, wording.lang), source_listing(wording.pack, wording.lang)
    return PageSheet(origin.title, [40, 100], [*pairs(origin, _TITLE), [], *pairs(sources, _SUBTITLE)])


def _across(text: str, style: Style) -> Row:
    return [PageCell(text, style, len(_WIDTHS))]


def _counts(counts: list[VerdictCounts], wording: Wording, *, in_kilometres: bool) -> Iterator[Row]:
    lang = wording.lang
    title = Text("Kilometres", "Kilometers") if in_kilometres else wording.pack.header.subjects
    headings = [(verdict.text, look.VERDICT_STYLES[verdict]) for verdict in READING_ORDER]
    headings.append((terms.WITH_PROVISO, look.PROVISO))
    yield []
    yield [
        PageCell(capitalised(title[lang]), _SUBTITLE),
        *(PageCell(text[lang], style._replace(align="right", bold=True)) for text, style in headings),
    ]
    for track, verdicts, with_proviso in counts:
        style = _FIGURE._replace(bold=track is None, number_format="0.00" if in_kilometres else "General")
        name = terms.OVERALL[lang] if track is None else wording.track_title(track)
        extents = *verdicts.values(), with_proviso
        yield [
            PageCell(name, _RULED._replace(bold=track is None)),
            *(PageCell(extent.kilometres if in_kilometres else extent.sections, style) for extent in extents),
        ]


def _points(findings: Findings, wording: Wording) -> Iterator[str]:
    assessment, lang = findings.assessment, wording.lang
    yield notices.legend(findings, lang)
    yield from notices.setting_notices(assessment.pack, lang)
    if assessment.problems:
        yield _PROBLEMS.format(count=len(assessment.problems), sheet=terms.PROBLEMS)[lang]
    if findings.missing:
        names = notices.most_needed(findings, wording).removesuffix(".")
        yield _MISSING.format(names=names, sheet=MISSING_DATA)[lang]
    yield from notices.run_notices(findings, lang)


def _listed(listing: Listing, lang: Lang, spans: dict[str, int]) -> Iterator[Row]:
    """The columns in `spans`, each across so many of the sheet's."""

    def value(entry: Entry, key: str) -> object:
        kind = listing.columns[key].kind
        return entry_text(entry, kind, lang) if kind == "probability" else cell_value(entry, lang)

    styles = {key: _FIGURES.get(listing.columns[key].kind, _RULED) for key in spans}
    yield []
    yield _across(listing.title, _SUBTITLE)
    yield [
        PageCell(listing.columns[key].title, style._replace(bold=True, wrap=True), spans[key])
        for key, style in styles.items()
    ]
    for row in listing.rows[:_ROWS_LISTED]:
        yield [PageCell(value(row.get(key), key), style, spans[key]) for key, style in styles.items()]
    if len(listing.rows) > _ROWS_LISTED:
        yield _across(terms.MORE_IN_RESULTS[lang].format(count=len(listing.rows) - _ROWS_LISTED), _QUIET)

"""The overview, which reads without JavaScript except for its strips."""

from collections.abc import Iterator
from dataclasses import replace

from wti.assessment import Assessment
from wti.audit.findings import Findings
from wti.base.numerals import fixed
from wti.base.text import Text
from wti.report.drawings.markup import Content, Markup, tag
from wti.report.html.listings import badge, link, listing_table, pairs_table, scrolling_table
from wti.report.html.words import REMARK_SIGNS
from wti.report.tables.counts import READING_ORDER, Extent, VerdictCounts, verdict_counts
from wti.report.tables.follow_up import missing_listing, problem_listing
from wti.report.tables.listing import Link, Listing
from wti.report.tables.methods import parameter_listing
from wti.report.tables.provenance import provenance_listing, source_listing
from wti.report.tables.remarks import proviso_listing, warning_listing
from wti.report.tables.sources import coverage_listing
from wti.report.tables.trajectories import assembly_listing, norm_listing, trajectory_listing
from wti.report.text import notices, terms
from wti.report.text.wording import Wording, capitalised

PROBLEMS_LISTED = 200

_VERDICTS = Text("Verdicts", "Oordelen")
_OF_THESE = Text("of these, {what}", "waarvan {what}")
_STRIPS = Text("The verdicts side by side", "De oordelen op een rij")
_ALONG = Text("Along each {name}", "Langs elk {name}")
_NOTICES = Text("Notices", "Meldingen")
_LIST_WARNED = Text("List those with a warning", "Toon die met een waarschuwing")


def overview(findings: Findings, wording: Wording) -> Iterator[Content]:
    assessment, lang, rollup = findings.assessment, wording.lang, wording.pack.rules.rollup
    yield _part(_VERDICTS[lang], _counts(findings, wording), _note(notices.legend(findings, lang)))
    along = _ALONG.format(name=rollup.name) if rollup and findings.sections.kilometres.any() else _STRIPS
    yield tag("section", tag("h2", along[lang]), id="strips", hidden="")
    if findings.trajectories:
        yield _trajectories(findings, wording)
    if (assembly := assembly_listing(findings, wording)).rows:
        yield _part(assembly.title, listing_table(assembly, lang))
    if (sources := coverage_listing(assessment.inventory, lang).without("sha256")).rows:
        yield _part(sources.title, listing_table(sources, lang), id="sources")
    # Links take the place of the columns that list sections. In Dutch, a name is typed as its label.
    left_out = ("sections",) if lang == "en" else ("sections", "name")
    if (provisos := proviso_listing(findings, wording).without(*left_out)).rows:
        legend = _note(notices.PROVISO_LEGEND[lang])
        yield _part(provisos.title, listing_table(provisos, lang), legend, id="provisos")
    if (warnings := warning_listing(findings, wording).without("sections")).rows:
        to_list = tag("p", link(_LIST_WARNED[lang], view="list", remark="warning"), class_="on-screen")
        yield _part(warnings.title, listing_table(warnings, lang), to_list, id="warnings")
    if findings.missing:
        missing = missing_listing(findings, wording).without(*left_out)
        yield _part(terms.MEASURE_NEXT[lang], listing_table(missing, lang), id="missing")
    if assessment.problems:
        yield _problems(assessment, wording)
    if remarks := list(notices.run_notices(findings, lang)):
        yield _part(_NOTICES[lang], tag("ul", (tag("li", remark) for remark in remarks)))
    yield _provenance(assessment, wording)


def _part(title: str, *content: Content, **attributes: str) -> Markup:
    return tag("section", tag("h2", title), content, **attributes)


def _note(text: str) -> Markup:
    return tag("p", text, class_="quiet")


def _counts(findings: Findings, wording: Wording) -> Markup:
    lang, has_lengths = wording.lang, findings.sections.kilometres.any()
    counts = verdict_counts(findings)
    has_provisos = any(line.with_proviso.sections for line in counts)

    def cell(extent: Extent, **filters: str) -> Markup:
        count, length = str(extent.sections), f"{fixed(extent.kilometres, lang)} km"
        figure = (
            link(count, view="list", **filters) if extent.sections else tag("span", count, class_="quiet")
        )
        return tag(
            "td", figure, " ", tag("small", length if extent.kilometres else "") if has_lengths else None
        )

    def row(line: VerdictCounts) -> Markup:
        only = {"track": line.track} if line.track else {}
        return tag(
            "tr",
            tag("th", wording.track_title(line.track) if line.track else terms.OVERALL[lang], scope="row"),
            (cell(extent, verdict=verdict.key, **only) for verdict, extent in line.verdicts.items()),
            cell(line.with_proviso, remark="proviso", **only) if has_provisos else None,
            class_=None if line.track else "total",
        )

    with_proviso = f"{REMARK_SIGNS['proviso']} {_OF_THESE.format(what=terms.WITH_PROVISO)[lang]}"
    head = tag(
        "tr",
        tag("th", terms.TRACK[lang], scope="col"),
        (tag("th", badge(verdict, lang), scope="col") for verdict in READING_ORDER),
        tag("th", with_proviso, scope="col") if has_provisos else None,
    )
    return scrolling_table(head, map(row, counts), "counts")


def _trajectories(findings: Findings, wording: Wording) -> Markup:
    listing = trajectory_listing(findings, wording, with_assembly=False)
    # Each gap and overlap is worded under its strip, so here they are only counted.
    rows = [
        {**row, "breaks": len(trajectory.breaks)}
        for row, trajectory in zip(listing.rows, findings.trajectories, strict=True)
    ]
    columns = {
        **norm_listing(findings, wording).columns,
        **listing.columns,
        "breaks": listing.columns["breaks"]._replace(kind="count"),
    }
    return _part(listing.title, listing_table(Listing(listing.title, columns, rows), wording.lang))


def _problems(assessment: Assessment, wording: Wording) -> Markup:
    problems, lang = problem_listing(assessment, wording), wording.lang
    # Those of no section come first, because no other page shows them.
    rows = sorted(problems.rows, key=lambda row: isinstance(row["section"], Link))[:PROBLEMS_LISTED]
    left_out = len(problems.rows) - len(rows)
    return _part(
        terms.PROBLEM_COUNT[lang].format(count=len(problems.rows)),
        listing_table(replace(problems, rows=rows), lang),
        tag("p", capitalised(terms.MORE_IN_RESULTS[lang].format(count=left_out))) if left_out else None,
        id="problems",
    )


def _provenance(assessment: Assessment, wording: Wording) -> Markup:
    origin, sources = provenance_listing(assessment, wording.lang), source_listing(wording.pack, wording.lang)
    parameters = parameter_listing(wording)
    folded = tag(
        "details", tag("summary", parameters.title), listing_table(parameters, wording.lang, folds=False)
    )
    return _part(origin.title, pairs_table(origin), tag("h3", sources.title), pairs_table(sources), folded)

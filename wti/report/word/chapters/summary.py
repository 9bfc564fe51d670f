"""The summary: the verdicts, kilometres and probabilities."""

from collections.abc import Iterator

from wti.audit.findings import Findings
from wti.base.numerals import fixed
from wti.base.text import Lang, Text
from wti.report.tables.counts import READING_ORDER, Extent, VerdictCounts, counted, size_facts, verdict_counts
from wti.report.tables.listing import Caption, Entry, Listing
from wti.report.tables.trajectories import assembly_listing, norm_listing, trajectory_listing
from wti.report.text import notices, terms
from wti.report.text.wording import Wording, capitalised
from wti.report.word.document import Report

_ASSESSED = Text("The assessment covers {size}.", "De beoordeling omvat {size}.")
_OVERALL = Text("The overall verdict is {verdicts}.", "Het eindoordeel is {verdicts}.")
_VERDICT_FOR = Text("“{verdict}” for {extent}", "“{verdict}” voor {extent}")
_WITH_PROVISO = Text(
    "The verdict rests on an open proviso for {extent}.",
    "Voor {extent} berust het oordeel op een open voorbehoud.",
)
_AS_A_WHOLE = Text(
    "For {name} as a whole, however, the verdict is “{verdict}”.",
    "Voor {name} als geheel is het oordeel echter “{verdict}”.",
)
_NUMBERS = Text("Number of {subjects} with each verdict", "Aantal {subjects} per oordeel")
_LENGTHS = Text("Kilometres with each verdict", "Kilometers per oordeel")
_OF_THESE = Text("of these, with a proviso", "waarvan met voorbehoud")
_BOUNDS = Text(
    "The probability if the sections are independent, and if they are fully dependent",
    "De faalkans als de vakken onafhankelijk zijn, en als ze volledig afhankelijk zijn",
)
_BOUND_COLUMNS = ("independent", "dependent", "lower_bound")
_ATTENTION = Text("Points of attention", "Aandachtspunten")
_PROBLEMS = Text(
    "Cells or rows that could not be used: {count}. They count as unknown.",
    "Cellen of rijen die niet bruikbaar waren: {count}. Ze gelden als onbekend.",
)


def summary(report: Report, findings: Findings, wording: Wording) -> None:
    lang, counts = wording.lang, verdict_counts(findings)
    report.heading(terms.SUMMARY, new_page=True)
    report.paragraph(overall_sentence(findings, wording))
    report.table(_count_listing(counts, wording, in_kilometres=False))
    if findings.sections.kilometres.any():
        report.table(_count_listing(counts, wording, in_kilometres=True))
    report.note(notices.legend(findings, lang))
    if findings.trajectories:
        _trajectories(report, findings, wording)
    if points := list(_points(findings, wording)):
        report.heading(_ATTENTION, 2)
        report.bullets(points)


def overall_sentence(findings: Findings, wording: Wording) -> str:
    size = _ASSESSED[wording.lang].format(size=", ".join(size_facts(findings, wording.lang)))
    return f"{size} {verdict_sentence(_OVERALL, findings, wording, None)}"


def verdict_sentence(form: Text, findings: Findings, wording: Wording, track: str | None) -> str:
    """`form` with each verdict that occurs, how much rests on a proviso, and which trajectory fares worse."""

    def extent(found: Extent) -> str:
        length = f" ({fixed(found.kilometres, lang)}\xa0km)" if found.kilometres else ""
        return counted(wording.pack, found.sections, lang) + length

    lang, counts = wording.lang, next(own for own in verdict_counts(findings) if own.track == track)
    parts = [
        _VERDICT_FOR[lang].format(verdict=verdict.text[lang], extent=extent(found))
        for verdict, found in counts.verdicts.items()
        if found.sections
    ]
    sentences = [form[lang].format(verdicts=_all_of(parts, lang))]
    if counts.with_proviso.sections:
        sentences.append(_WITH_PROVISO[lang].format(extent=extent(counts.with_proviso)))
    for trajectory in findings.trajectories:
        verdict = trajectory.tracks[track] if track else trajectory.verdict
        if verdict > findings.sections.verdicts(track)[trajectory.sections].max():
            sentences.append(_AS_A_WHOLE.format(name=trajectory.name, verdict=verdict.text)[lang])
    return " ".join(sentences)


def _all_of(parts: list[str], lang: Lang) -> str:
    return f" {terms.AND[lang]} ".join(filter(None, [", ".join(parts[:-1]), *parts[-1:]]))


def _count_listing(counts: list[VerdictCounts], wording: Wording, *, in_kilometres: bool) -> Listing:
    lang = wording.lang
    titles = {verdict.key: verdict.text for verdict in READING_ORDER} | {"proviso": _OF_THESE}
    columns = {"track": Caption(terms.TRACK[lang], "prose")} | {
        key: Caption(capitalised(text[lang]), "kilometres" if in_kilometres else "count")
        for key, text in titles.items()
    }
    rows: list[dict[str, Entry]] = [
        {"track": wording.track_title(track) if track else terms.OVERALL[lang]}
        | {
            key: extent.kilometres if in_kilometres else extent.sections
            for key, extent in zip(titles, (*verdicts.values(), with_proviso), strict=True)
        }
        for track, verdicts, with_proviso in counts
    ]
    title = _LENGTHS if in_kilometres else _NUMBERS.format(subjects=wording.pack.header.subjects)
    return Listing(title[lang], columns, rows)


def _trajectories(report: Report, findings: Findings, wording: Wording) -> None:
    listing = trajectory_listing(findings, wording, with_assembly=False)
    report.heading(listing.title, 2)
    # Beside a verdict for each track there is no room for sentences, so those follow the table.
    sentences = [key for key, caption in listing.columns.items() if caption.kind == "lines"]
    norms = norm_listing(findings, wording).without("name").columns
    report.table(listing.without(*sentences, *norms, "with_proviso"))
    assembly = assembly_listing(findings, wording)
    if assembly.rows:
        first = {key: assembly.columns[key] for key in ("name", "track")}
        bounds = {key: caption for key, caption in assembly.columns.items() if key in _BOUND_COLUMNS}
        others = {key: caption for key, caption in assembly.columns.items() if key not in bounds}
        for title, columns, needed in (
            (assembly.title, others, ("probability", "category")),
            (_BOUNDS[wording.lang], bounds, _BOUND_COLUMNS),
        ):
            if rows := [row for row in assembly.rows if row.keys() & set(needed)]:
                report.table(Listing(title, first | columns, rows), repeated=len(first))
    for trajectory, row in zip(findings.trajectories, listing.rows, strict=True):
        lines = [line for key in sentences if isinstance(entry := row.get(key), tuple) for line in entry]
        if lines:
            report.note(f"{trajectory.name}: {'; '.join(lines)}.")


def _points(findings: Findings, wording: Wording) -> Iterator[str]:
    assessment, lang = findings.assessment, wording.lang
    yield from notices.setting_notices(assessment.pack, lang)
    if assessment.problems:
        yield _PROBLEMS[lang].format(count=len(assessment.problems))
    if findings.missing:
        yield f"{terms.MEASURE_NEXT[lang]}: {notices.most_needed(findings, wording).removesuffix('.')}."
    if notice := assessment.pack.header.notice:
        yield notice[lang]

"""Where things lie: the area and its sections, the map, and the longitudinal profile."""

from math import isnan

from wti.audit.findings import Findings
from wti.base.arrays import Ints
from wti.base.numerals import metres
from wti.base.progress import report_progress
from wti.base.text import Text
from wti.engine.verdicts import Verdict
from wti.report.drawings.themes import themes
from wti.report.figures.charts import Chart, profile_charts
from wti.report.figures.maps import line_parts
from wti.report.tables.listing import Caption, Entry, Listing
from wti.report.text import terms
from wti.report.text.wording import Wording
from wti.report.word.document import Report
from wti.report.word.pictures.along import profile_picture
from wti.report.word.pictures.map import map_picture

_AREA = Text("The area and the {subjects}", "Het gebied en de {subjects}")
_DESCRIBE = Text(
    "a description of the area, its history and how it is managed.",
    "een beschrijving van het gebied, de voorgeschiedenis en het beheer.",
)
_REASONS = Text(
    "the reasons for the choice and the limits of the {subjects}.",
    "de onderbouwing van de keuze en de grenzen van de {subjects}.",
)
_VERDICTS = Text("The {subjects} and their verdicts", "De {subjects} en hun oordelen")
_MAP, _MAP_OF = Text("Map", "Kaart"), Text("Map of the overall verdict", "Kaart van het eindoordeel")
_ALONG = Text("Along the dike", "Langs de dijk")
_STRIPS_ONLY = Text("Verdicts along the chainage", "Oordelen langs de metrering")
_NO_MAP = Text(
    "There is no map, since the data give no lines.", "Er is geen kaart, want de invoer bevat geen lijnen."
)
_DRAWING = Text("Drawing the maps and profiles", "De kaarten en lengteprofielen tekenen")


def sections(report: Report, findings: Findings, wording: Wording) -> None:
    subjects = wording.pack.header.subjects
    report.heading(_AREA.format(subjects=subjects), new_page=True)
    report.to_write(_DESCRIBE)
    report.to_write(_REASONS.format(subjects=subjects))
    for name, rows in findings.groups():
        report.table(_section_listing(findings, wording, name, findings.sections.index.among(rows)))


def titled(title: str, trajectory: str) -> str:
    return f"{title}, {trajectory}" if trajectory else title


def maps_and_profiles(report: Report, findings: Findings, wording: Wording) -> None:
    """Each on a page that lies on its side. A pack without longitudinal profiles gets the strips alone."""
    assessment, results, lang = findings.assessment, findings.sections, wording.lang
    has_chainage = len(results.along(assessment.evaluation.rows)) > 0
    has_map = bool(line_parts(findings, assessment.evaluation.rows))
    if not has_map and not has_chainage:
        return
    report.turn_page(landscape=True)
    report.heading(_ALONG if has_chainage else _MAP)
    if not has_map:
        report.note(_NO_MAP)
    overall, *tracks = (theme for theme in themes(assessment, wording) if theme.is_verdict)
    profiles, groups = profile_charts(findings, lang), list(findings.groups())
    for done, (name, rows) in enumerate(groups):
        report_progress(_DRAWING, done, len(groups))
        if line_parts(findings, rows):
            report.figure(
                map_picture(findings, rows, overall, report.width, lang), titled(_MAP_OF[lang], name)
            )
        if not len(along := results.along(rows)):
            continue
        shown: list[Chart | None] = [profile.shown_at(along) for profile in profiles]
        for chart in shown or [None]:
            title, caption = (chart.name, chart.caption) if chart else (_STRIPS_ONLY[lang], None)
            picture = profile_picture(chart, [*tracks, overall], results, along, report.width, lang)
            report.figure(picture, ". ".join(filter(None, [titled(title, name), caption])))
    report.turn_page(landscape=False)


def _section_listing(findings: Findings, wording: Wording, trajectory: str, members: Ints) -> Listing:
    def chainage(start: float, end: float) -> str:
        ends = {"low": metres(start, lang), "high": metres(end, lang)}
        return "" if isnan(start + end) else terms.RANGE[lang].format(**ends)

    lang, header, results = wording.lang, wording.pack.header, findings.sections
    tracks = {f"{track}.verdict": track for track in findings.assessment.routes}
    verdicts = {key: results.verdicts(track) for key, track in (tracks | {"verdict": None}).items()}
    columns = {
        "section": Caption(wording.subject),
        "chainage": Caption(terms.CHAINAGE[lang]),
        **{key: Caption(wording.track(track), "verdict") for key, track in tracks.items()},
        "verdict": Caption(terms.OVERALL[lang], "verdict"),
    }
    rows: list[dict[str, Entry]] = [
        {
            "section": results.ids[section],
            "chainage": chainage(results.start[section], results.end[section]),
            **{key: Verdict(codes[section]) for key, codes in verdicts.items()},
        }
        for section in members.tolist()
    ]
    title = titled(_VERDICTS.format(subjects=header.subjects)[lang], trajectory)
    return Listing(title, columns, rows)

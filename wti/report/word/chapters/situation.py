"""Where things lie: the area and its sections, the map, and the longitudinal profile."""

from collections.abc import Iterator
from math import isnan

import numpy as np

from wti.audit.findings import Findings
from wti.base.arrays import Ints
from wti.base.numerals import metres
from wti.base.progress import report_progress
from wti.base.text import Text
from wti.engine.verdicts import Verdict
from wti.report.figures.maps import SectionMap, map_of
from wti.report.figures.profiles import longitudinal_profiles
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
_NO_MAP = Text(
    "There is no map, since the data give no lines.", "Er is geen kaart, want de invoer bevat geen lijnen."
)
_DRAWING = Text("Drawing the maps and profiles", "De kaarten en lengteprofielen tekenen")


def sections(report: Report, findings: Findings, wording: Wording) -> None:
    subjects = wording.pack.header.subjects
    report.heading(_AREA.format(subjects=subjects), new_page=True)
    report.to_write(_DESCRIBE)
    report.to_write(_REASONS.format(subjects=subjects))
    for name, members in groups(findings):
        report.table(_section_listing(findings, wording, name, members))


def groups(findings: Findings) -> Iterator[tuple[str, Ints]]:
    """Each trajectory's name and sections. The sections of none come last, without a name."""
    is_left = np.ones(len(findings.sections), dtype=bool)
    for trajectory in findings.trajectories:
        is_left[trajectory.sections] = False
        yield trajectory.name, trajectory.sections
    if is_left.any():
        yield "", np.flatnonzero(is_left)


def titled(title: str, trajectory: str) -> str:
    return f"{title}, {trajectory}" if trajectory else title


def maps_and_profiles(report: Report, findings: Findings, wording: Wording) -> None:
    """Each on a page that lies on its side."""
    lang, whole_map = wording.lang, map_of(findings, wording)
    profiles = longitudinal_profiles(findings, wording)
    if not whole_map and not profiles:
        return
    report.turn_page(landscape=True)
    report.heading(_ALONG if profiles else _MAP)
    if not whole_map:
        report.note(_NO_MAP)
    trajectories = list(groups(findings))
    for done, (name, members) in enumerate(trajectories):
        report_progress(_DRAWING, done, len(trajectories))
        if whole_map and (own := _part_of(whole_map, findings, members)).parts:
            report.figure(map_picture(own, report.width, lang), titled(_MAP_OF[lang], name))
        for profile in (profile for profile in profiles if profile.trajectory == name):
            caption = ". ".join(filter(None, [titled(profile.name, name), profile.caption]))
            report.figure(profile_picture(profile, report.width, lang), caption)
    report.turn_page(landscape=False)


def _part_of(whole: SectionMap, findings: Findings, members: Ints) -> SectionMap:
    """The lines and names of these sections, and the posts among those lines."""
    index = findings.sections.index
    ids, is_member = {index.ids[section] for section in members}, np.isin(index.of_row, members)
    parts = [(row, line) for row, line in whole.parts if is_member[row]]
    points = np.concatenate([np.empty((0, 2)), *(line for _, line in parts)])
    (left, bottom), (right, top) = points.min(0, initial=np.inf) - 1, points.max(0, initial=-np.inf) + 1
    return whole._replace(
        parts=parts,
        labels=[label for label in whole.labels if label.text in ids],
        posts=[post for post in whole.posts if left < post.x < right and bottom < post.y < top],
    )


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

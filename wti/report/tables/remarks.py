"""The provisos and warnings of an assessment, each with the sections that have it."""

from collections import defaultdict
from collections.abc import Callable
from functools import reduce
from typing import NamedTuple

import numpy as np

from wti.assessment import Assessment
from wti.audit.findings import Findings
from wti.audit.missing import MissingInput
from wti.base.arrays import Bools, Ints, factorized
from wti.base.text import Lang, Text
from wti.engine.evaluation.marks import Mark, MarkKind
from wti.report.coded import Coded, encoded_array
from wti.report.tables.listing import Caption, Entry, Link, Listing
from wti.report.text import terms
from wti.report.text.wording import MARK_KINDS, Wording

_IDS_LISTED = 30
_MORE = Text(", and {count} more", ", en nog {count}")
_STATES: dict[MarkKind, str] = {"proviso": "open", "confirmed": "confirmed"}


class Occurrence(NamedTuple):
    """The stretches at `rows` have `mark` on one or more of `tracks`."""

    mark: Mark
    rows: Ints
    tracks: list[str]


def section_marks(assessment: Assessment, kind: MarkKind) -> Ints:
    """Each row's marks of one kind, over all its tracks."""
    sets = assessment.evaluation.marks
    return reduce(sets.union, (sets.only(route.marks, kind) for route in assessment.routes.values()))


def remark_names(assessment: Assessment, marks: Ints, kind: MarkKind) -> Coded[str]:
    """For each set of marks, the names under one kind, as in "core, inner_sod"."""
    sets = assessment.evaluation.marks
    return encoded_array(sets.only(marks, kind)).mapped(lambda number: ", ".join(sets.names(number, kind)))


def remark_texts(assessment: Assessment, wording: Wording, marks: Ints, kind: MarkKind) -> Coded[str]:
    """For each set of marks, what those of one kind say."""
    sets = assessment.evaluation.marks
    numbers = encoded_array(sets.only(marks, kind))
    return numbers.mapped(lambda number: "; ".join(dict.fromkeys(map(wording.remark, sets[number]))))


def occurrences(assessment: Assessment, kind: MarkKind) -> list[Occurrence]:
    """Each distinct mark of a kind, the most frequent first."""
    sets = assessment.evaluation.marks
    marked: dict[Mark, Bools] = defaultdict(lambda: np.zeros(assessment.size, dtype=bool))
    tracks: dict[Mark, list[str]] = defaultdict(list)
    for track, route in assessment.routes.items():
        numbers, inverse = factorized(sets.only(route.marks, kind))
        members = [sets[number] for number in numbers]
        for mark in {mark for marks in members for mark in marks}:
            marked[mark] |= np.array([mark in marks for marks in members])[inverse]
            tracks[mark].append(track)
    found = [Occurrence(mark, np.flatnonzero(where), tracks[mark]) for mark, where in marked.items()]
    return sorted(found, key=lambda occurrence: (-len(occurrence.rows), occurrence.mark))


def occurrences_by(
    assessment: Assessment, kind: MarkKind, key: Callable[[Mark], str]
) -> dict[str, Occurrence]:
    """As `occurrences`, with the marks that have one key taken together."""
    by_key: dict[str, Occurrence] = {}
    for found in occurrences(assessment, kind):
        _, rows, tracks = by_key.get(key(found.mark), found)
        tracks = [track for track in assessment.routes if track in (*tracks, *found.tracks)]
        by_key[key(found.mark)] = Occurrence(found.mark, np.union1d(rows, found.rows), tracks)
    return by_key


def proviso_listing(findings: Findings, wording: Wording) -> Listing:
    """The open provisos, and then those that the assessor has confirmed."""
    lang = wording.lang
    columns = {
        "proviso": Caption(MARK_KINDS["proviso"][lang], "prose"),
        "state": Caption("Status"),
        "text": Caption(terms.RESTS_ON[lang], "prose"),
        "name": Caption(Text("Name to confirm", "Te bevestigen naam")[lang], "key"),
        "reasons": Caption(Text("Reason given", "Opgegeven reden")[lang], "lines"),
        **extent_columns(wording),
    }
    rows = []
    for kind, state in _STATES.items():
        for found in occurrences(findings.assessment, kind):
            name, label = found.mark.name, wording.label(found.mark.name)
            rows.append(
                {
                    "proviso": Link(label, "proviso", name) if kind == "proviso" else label,
                    "state": terms.PROVISO_STATES[state][lang],
                    "text": found.mark.text[lang],
                    "name": name,
                    "reasons": _reasons(findings.assessment, found) if kind == "confirmed" else None,
                    **extent(findings, wording, found),
                }
            )
    listing = Listing(terms.PROVISOS[lang], columns, rows)
    return listing if findings.assessment.inventory.project else listing.without("reasons")


def warning_listing(findings: Findings, wording: Wording) -> Listing:
    lang = wording.lang
    columns = {
        "text": Caption(Text("Warning", "Waarschuwing")[lang], "prose"),
        "about": Caption(Text("About", "Over")[lang], "prose"),
        **extent_columns(wording),
    }
    rows = [
        {
            "text": found.mark.text[lang],
            "about": _subject(wording, found),
            **extent(findings, wording, found),
        }
        for found in occurrences(findings.assessment, "warning")
    ]
    return Listing(terms.WARNINGS[lang], columns, rows)


def _reasons(assessment: Assessment, found: Occurrence) -> tuple[str, ...]:
    entries = (assessment.inventory.confirmation(row, found.mark.name) for row in found.rows.tolist())
    return tuple(dict.fromkeys(entry.reason for entry in entries if entry))


def _some_ids(ids: list[str], lang: Lang) -> str:
    """The first of these sections, and how many more there are."""
    more = len(ids) - _IDS_LISTED
    return ", ".join(ids[:_IDS_LISTED]) + (_MORE[lang].format(count=more) if more > 0 else "")


def _subject(wording: Wording, found: Occurrence) -> str:
    name = found.mark.name
    if any(name in wording.pack.rules.tracks[track].steps for track in found.tracks):
        return Text("step {name}", "stap {name}")[wording.lang].format(name=name)
    return wording.label(name)


def extent_columns(wording: Wording, count: str = "", **more: Caption) -> dict[str, Caption]:
    """How many sections something concerns, then `more`, and then which."""
    return {
        "count": Caption(count or terms.NUMBER[wording.lang], "count"),
        "kilometres": Caption("km", "kilometres"),
        **more,
        "tracks": Caption(terms.TRACKS[wording.lang], "prose"),
        "sections": Caption(wording.subjects, "prose"),
    }


def extent(findings: Findings, wording: Wording, found: Occurrence | MissingInput) -> dict[str, Entry]:
    sections = findings.sections
    ids = [sections.ids[section] for section in sections.index.among(found.rows)]
    return {
        "count": len(ids),
        "kilometres": sections.kilometres_of(found.rows) or None,
        "tracks": ", ".join(map(wording.track, found.tracks)),
        "sections": _some_ids(ids, wording.lang),
    }

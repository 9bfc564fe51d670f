"""Where something holds along a section, and where a value stands in the user's files."""

from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from math import isnan
from typing import TypeVar

from wti.audit.sections import SectionResults
from wti.base.numerals import fixed
from wti.base.text import Lang, Text
from wti.inventory.contents import Inventory, Place
from wti.report.text.terms import AND, STRETCH

Said = TypeVar("Said", bound=Hashable)

_SHEET, _CELL = Text('sheet "{}"', 'blad "{}"'), Text("cell {}", "cel {}")
_LINE = Text("line {}", "regel {}")
FROM_TO = Text("from {start} to {end} m", "van {start} tot {end} m")


def extent_text(start: float, end: float, lang: Lang) -> str:
    """Such as "from 1,250 to 1,600 m"; nothing if it is not known."""
    if isnan(start + end):
        return ""
    decimals = 0 if end - start >= 2 else 2
    return FROM_TO[lang].format(start=fixed(start, lang, decimals), end=fixed(end, lang, decimals))


def stretch_text(inventory: Inventory, row: int, lang: Lang) -> str:
    """Where a row lies; nothing if it is its whole section."""
    sections = inventory.sections
    if not inventory.project or sections.counts[sections.of_row[row]] == 1:
        return ""
    stretches = inventory.project.stretches
    return extent_text(float(stretches.start[row]), float(stretches.end[row]), lang)


def where_text(sections: SectionResults, rows: Sequence[int], lang: Lang) -> str:
    """Where these stretches of one section lie, with neighbours joined; nothing if they are all it has.

    Without chainages they go by their numbers.
    """
    section = sections.index.of_row[rows[0]]
    if len(rows) == sections.index.counts[section]:
        return ""
    if isnan(sections.stretches.start[rows[0]] + sections.stretches.end[rows[0]]):
        numbers = (str(row - sections.index.first[section] + 1) for row in rows)
        return f"{STRETCH[lang].lower()} {', '.join(numbers)}"
    reaches: list[list[float]] = []
    for start, end in sorted((sections.stretches.start[row], sections.stretches.end[row]) for row in rows):
        if reaches and start <= reaches[-1][1]:
            reaches[-1][1] = max(reaches[-1][1], end)
        else:
            reaches.append([start, end])
    return f" {AND[lang]} ".join(extent_text(start, end, lang) for start, end in reaches)


def grouped_by_place(
    sections: SectionResults, said: Mapping[int, Said], lang: Lang
) -> list[tuple[Said, str]]:
    """Each distinct thing that is said of the rows of one section, and where."""
    rows: dict[Said, list[int]] = defaultdict(list)
    for row, thing in said.items():
        rows[thing].append(row)
    return [(thing, where_text(sections, own, lang)) for thing, own in rows.items()]


def place_text(place: Place, lang: Lang) -> str:
    """Such as 'borings.xlsx, sheet "2026", cell D14'."""
    parts = {"{}": place.file, _SHEET[lang]: place.sheet, _CELL[lang]: place.cell, _LINE[lang]: place.line}
    return ", ".join(form.format(part) for form, part in parts.items() if part)

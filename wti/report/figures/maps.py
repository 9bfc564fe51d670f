"""The map: the lines of the sections, where their names belong, and the dike posts along them."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from wti.audit.findings import Findings
from wti.base.arrays import Floats
from wti.base.numerals import number
from wti.base.text import Lang
from wti.report.drawings.themes import Theme, themes
from wti.report.figures.profiles import rows_along
from wti.report.text.wording import Wording

POST_SPACING = 100  # m
# A line this much longer or shorter than its chainage says does not tell where a post stands.
_LENGTH_FACTOR = 1.25


class MapLabel(NamedTuple):
    """A section's name belongs to the point (x, y), where its line has the unit normal (dx, dy)."""

    text: str
    x: float
    y: float
    dx: float
    dy: float


class DikePost(NamedTuple):
    """Its normal points to the left of the rising chainage."""

    metres: int
    text: str
    x: float
    y: float
    dx: float
    dy: float


class SectionMap(NamedTuple):
    """`parts` are lines in RD New, each with its row."""

    parts: list[tuple[int, Floats]]
    themes: list[Theme]
    labels: list[MapLabel]
    posts: list[DikePost]


def map_of(findings: Findings, wording: Wording) -> SectionMap | None:
    parts = line_parts(findings)
    if not parts:
        return None
    by_section: dict[str, list[Floats]] = {}
    for row, part in parts:
        by_section.setdefault(findings.assessment.inventory.section_ids[row], []).append(part)
    labels = [MapLabel(name, *_middle(own)) for name, own in by_section.items()]
    posts = list(dike_posts(findings, wording.lang))
    return SectionMap(parts, themes(findings.assessment, wording), labels, posts)


def line_parts(findings: Findings) -> list[tuple[int, Floats]]:
    geometry = findings.assessment.inventory.geometry or ()
    return [(row, part) for row, lines in enumerate(geometry) for part in lines or () if len(part)]


def dike_posts(findings: Findings, lang: Lang) -> Iterator[DikePost]:
    """One at every 100 m of each trajectory's chainage, named by that chainage in km."""
    geometry, stretches = findings.assessment.inventory.geometry, findings.sections.stretches
    for _, along in rows_along(findings) if geometry else ():
        # Stretches that overlap may lie on the same line, and one of them is enough.
        lines = {
            (float(stretches.start[row]), float(stretches.end[row])): np.concatenate(parts)
            for row in along.tolist()
            if geometry and (parts := geometry[row])
        }
        posts: dict[int, DikePost] = {}
        for (start, end), line in zip(lines, _with_the_chainage(list(lines.values())), strict=True):
            first, last = math.ceil(start / POST_SPACING), math.floor(end / POST_SPACING)
            if first > last or not 1 / _LENGTH_FACTOR < _length(line) / (end - start) < _LENGTH_FACTOR:
                continue
            for metres in range(first * POST_SPACING, last * POST_SPACING + 1, POST_SPACING):
                text, share = f"km {number(metres / 1000, lang, 6)}", (metres - start) / (end - start)
                posts[metres] = DikePost(metres, text, *_point_on(line, share))
        yield from posts.values()


def _with_the_chainage(lines: list[Floats]) -> list[Floats]:
    """Lines that follow each other, each turned so that it runs from the one before to the one after."""
    if len(lines) < 2:
        return lines
    ends = np.array([line[[0, -1]] for line in lines])
    # For each pair of neighbours, the distance from either end of the first to either end of the second.
    apart = np.linalg.norm(ends[:-1, :, None] - ends[1:, None, :], axis=-1)
    to_next, to_previous = np.zeros((2, len(lines), 2))
    to_next[:-1], to_previous[1:] = apart.min(axis=2), apart.min(axis=1)
    is_reversed = to_next[:, 0] + to_previous[:, 1] < to_next[:, 1] + to_previous[:, 0]
    return [line[::-1] if turn else line for line, turn in zip(lines, is_reversed, strict=True)]


def _middle(parts: list[Floats]) -> tuple[float, float, float, float]:
    lengths = np.array([_length(part) for part in parts])
    reached = np.cumsum(lengths)
    index = int(np.searchsorted(reached, reached[-1] / 2))
    return _point_on(parts[index], 1 - (reached[index] - reached[-1] / 2) / (lengths[index] or 1))


def _length(line: Floats) -> float:
    return float(np.hypot(*np.diff(line, axis=0).T).sum())


def _point_on(line: Floats, share: float) -> tuple[float, float, float, float]:
    """The point at this share of a line's length, and the unit normal to its left."""
    steps = np.diff(line, axis=0)
    lengths = np.hypot(*steps.T)
    if not lengths.any():
        return float(line[0, 0]), float(line[0, 1]), 0, 1
    starts, steps, lengths = line[:-1][lengths > 0], steps[lengths > 0], lengths[lengths > 0]
    reached = np.cumsum(lengths)
    index = min(int(np.searchsorted(reached, share * reached[-1])), len(steps) - 1)
    east, north = steps[index] / lengths[index]
    x, y = starts[index] + steps[index] - (reached[index] - share * reached[-1]) * np.array([east, north])
    return float(x), float(y), float(-north), float(east)

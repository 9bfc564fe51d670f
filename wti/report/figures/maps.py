"""The map: the lines of the sections, where their names belong, and the dike posts along them."""

import math
from typing import NamedTuple

import numpy as np

from wti.audit.findings import Findings
from wti.base.arrays import Floats, Ints
from wti.base.numerals import number
from wti.base.text import Lang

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


def line_parts(findings: Findings, rows: Ints) -> list[tuple[int, Floats]]:
    """The lines of these rows in RD New, each with its row."""
    geometry = findings.assessment.inventory.geometry
    return [(row, part) for row in rows.tolist() if geometry for part in geometry[row] or () if len(part)]


def section_labels(findings: Findings, rows: Ints) -> list[MapLabel]:
    by_section: dict[str, list[Floats]] = {}
    for row, part in line_parts(findings, rows):
        by_section.setdefault(findings.assessment.inventory.section_ids[row], []).append(part)
    return [MapLabel(name, *_middle(own)) for name, own in by_section.items()]


def dike_posts(findings: Findings, rows: Ints, lang: Lang) -> list[DikePost]:
    """For the rows of one trajectory: one at every 100 m of its chainage, named by that chainage in km."""
    geometry, stretches = findings.assessment.inventory.geometry, findings.sections.stretches
    # Stretches that overlap may lie on the same line, and one of them is enough.
    lines = {
        (float(stretches.start[row]), float(stretches.end[row])): np.concatenate(parts)
        for row in findings.sections.along(rows).tolist()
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
    return list(posts.values())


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

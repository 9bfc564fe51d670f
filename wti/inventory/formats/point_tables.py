"""Tables with a cross-section on each row: DAM's surface lines and characteristic points, and VRTOOL's."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np

from wti.base.arrays import Floats, Ints, Strings
from wti.base.text import Text
from wti.inventory.formats.lines import RAGGED, FormatError, Line
from wti.inventory.layout.headers import plain
from wti.inventory.sources.grid import shown
from wti.inventory.values.notation import tidy, visible

Rows = Sequence[Sequence[object]] | Strings

# From the water to the land: each point's name in DAM, and in VRTOOL if it has one there.
POINTS = {
    "foreland": ("Maaiveld buitenwaarts",),
    "outer_toe": ("Teen dijk buitenwaarts", "BUT"),
    "outer_berm_edge": ("Kruin buitenberm",),
    "outer_berm_foot": ("Insteek buitenberm",),
    "outer_crest": ("Kruin buitentalud", "BUK"),
    "inner_crest": ("Kruin binnentalud", "BIK"),
    "inner_berm_foot": ("Insteek binnenberm", "BBL"),
    "inner_berm_edge": ("Kruin binnenberm", "EBL"),
    "inner_toe": ("Teen dijk binnenwaarts", "BIT"),
    "hinterland": ("Maaiveld binnenwaarts",),
}
_HEADER_ROWS = 10  # how far down the headers may stand

_POINT_BY_NAME = {plain(name): point for point, names in POINTS.items() for name in names}
_DAM_IDS = ("locationid", "profielnaam")
_AXES = ("x", "y", "z")
_ABSENT = [-1, -1, -1]
_LINES, _POINTS, _RISKEER_POINTS = "surfacelines", "characteristicpoints", ".krp"  # in the files' names
_POINTS_FILE = re.compile(f"{_POINTS}|{re.escape(_RISKEER_POINTS)}$")

_TWICE = Text('It has "{name}" more than once.', '"{name}" staat er meer dan eens in.')
_COLUMNS = Text(
    'It needs one column of X and one of Z for "{name}".',
    'Er moet één kolom X en één kolom Z zijn voor "{name}".',
)
_NO_NAMES = Text(
    "It has no column with the name of each profile.", "Er is geen kolom met de naam van elk profiel."
)
_NOT_TRIPLES = Text(
    "A surface line is two or more points of X, Y and Z, but here are {count} numbers.",
    "Een hoogtelijn bestaat uit twee of meer punten met X, Y en Z, maar hier staan {count} getallen.",
)


@dataclass(frozen=True)
class PointTable:
    """`columns` has the column of each axis of each named point. Without any, the rows are surface lines.

    `numbers` are those of the rows in the file, and `header` is the position of the last row of headers.
    """

    rows: Rows
    numbers: Ints
    header: int
    id_column: int
    is_dam: bool
    columns: Mapping[str, Mapping[str, int]]
    point_columns: range | frozenset[int]

    @cached_property
    def rows_by_name(self) -> dict[str, list[int]]:
        found = defaultdict(list)
        for row in range(self.header + 1, len(self.rows)):
            if any(map(shown, cells := self.rows[row])):
                name = visible(shown(cells[self.id_column])) if self.id_column < len(cells) else ""
                found[name].append(row)
        return dict(found)

    def row_of(self, name: str) -> int | None:
        rows = self.rows_by_name.get(name, [])
        if len(rows) > 1:
            raise FormatError(_TWICE.format(name=name))
        return rows[0] if rows else None

    def surface_line(self, row: int) -> Floats:
        """X, Y and Z of each point."""
        words = self._words(row)[min(self.point_columns, default=1) :]
        if len(words) % 3 or len(words) < 6:
            raise Line(self.numbers[row], words).error(_NOT_TRIPLES.format(count=len(words)))
        triples = (Line(self.numbers[row], words[i : i + 3]) for i in range(0, len(words), 3))
        return np.array([triple.numbers(3) for triple in triples])

    def named_points(self, row: int) -> dict[str, Floats]:
        """X, Y and Z of the points that the row has, from the water to the land. Y is 0 if there is none."""
        words, width = self._words(row), max(len(self._words(self.header)), self.id_column + 1)
        if len(words) > width or (self.is_dam and len(words) <= max(self.point_columns)):
            raise Line(self.numbers[row], words).error(RAGGED.format(found=len(words), width=width))
        words += [""] * width
        points = {}
        for point, axes in self.columns.items():
            if any(words[column] for column in axes.values()):
                own = [words[axes[axis]] if axis in axes else "0" for axis in _AXES]
                if (coordinates := Line(self.numbers[row], own).numbers(3)) != _ABSENT:
                    points[point] = np.array(coordinates)
        return points

    def _words(self, row: int) -> list[str]:
        words = [tidy(shown(cell)) for cell in self.rows[row]]
        while words and not words[-1]:
            words.pop()
        return words


def point_table(rows: Rows, numbers: Ints) -> PointTable | None:
    """None if the rows have none of these layouts."""
    above: list[str] = []
    for header, cells in enumerate(rows[:_HEADER_ROWS]):
        words = [plain(shown(cell)) for cell in cells]
        ids = [column for column, word in enumerate(words) if word in _DAM_IDS]
        names = words if ids else _under_captions(above, words)
        if columns := _named_columns(names):
            used = frozenset(c for c, name in enumerate(names) if name[:1] in _AXES and c not in ids)
            id_column = ids[0] if ids else min(used) - 1 if min(used) else max(used) + 1
            if id_column >= max(map(len, rows)):
                raise FormatError(_NO_NAMES)
            return PointTable(rows, numbers, header, id_column, bool(ids), columns, used)
        if ids and _heads_surface_lines(words, rows[header + 1] if header + 1 < len(rows) else []):
            first = next((c for c, word in enumerate(words) if word in ("x1", "x")), ids[0] + 1)
            return PointTable(rows, numbers, header, ids[0], True, {}, range(first, max(map(len, rows))))
        above = words
    return None


def _heads_surface_lines(words: list[str], below: Iterable[object]) -> bool:
    """The header is only a placeholder, which each program writes in its own way."""
    surplus = sum(bool(shown(cell)) for cell in below) - len(list(filter(None, words)))
    return {"x1", "y1", "z1"} <= set(words) or words.count("z") > 1 or surplus >= len(_AXES)


def _under_captions(captions: list[str], words: list[str]) -> list[str]:
    """VRTOOL has the point above the axis. A caption that was merged stands only above its X."""
    names, caption = [], ""
    for column, word in enumerate(words):
        own = captions[column] if column < len(captions) else ""
        caption = own or (caption if word != "x" else "")
        names.append(word + caption if word in _AXES else "")
    return names


def _named_columns(names: list[str]) -> dict[str, dict[str, int]]:
    found: dict[str, list[tuple[str, int]]] = defaultdict(list)
    for column, name in enumerate(names):
        if name[:1] in _AXES and name[1:] in _POINT_BY_NAME:
            found[_POINT_BY_NAME[name[1:]]].append((name[0], column))
    for point, axes in found.items():
        if "".join(sorted(axis for axis, _ in axes)) not in ("xz", "xyz"):
            raise FormatError(_COLUMNS.format(name=" / ".join(POINTS[point])))
    return {point: dict(found[point]) for point in POINTS if point in found}


def companion_of(path: Path) -> Path | None:
    """The characteristic points beside a file of surface lines, or the other way round."""
    stem = path.stem.lower()
    if path.suffix.lower() != ".csv":
        return None
    stems = [stem.replace(_LINES, _POINTS), stem + _RISKEER_POINTS]
    stems += [stem.replace(_POINTS, _LINES), stem.removesuffix(_RISKEER_POINTS)]
    beside = {file.stem.lower(): file for file in path.parent.glob("*.[cC][sS][vV]")}
    return next((beside[other] for other in stems if other != stem and other in beside), None)


def without_companions(paths: Iterable[Path]) -> list[Path]:
    """Characteristic points are read along with their surface lines, so such a pair counts once."""
    return [path for path in paths if not (_POINTS_FILE.search(path.stem.lower()) and companion_of(path))]

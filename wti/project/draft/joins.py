"""The ways in which a table may join the sections, told by its headers and values."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from wti.base.arrays import Floats
from wti.inventory.geometry.rd_new import lies_in_rd
from wti.inventory.layout.headers import SECTIONS, plain
from wti.inventory.matching.guesses import WORTH_GUESSING
from wti.inventory.matching.own_sheet import OwnColumn
from wti.inventory.matching.terms import Terms, words_of
from wti.inventory.sources.grid import shown
from wti.inventory.values.notation import parse_measure, tidy
from wti.inventory.values.units import is_length
from wti.project.draft.tables import Entry, FoundTable
from wti.project.sheets import DIKE_POSTS

_NEAR = 30  # m; about half the width of a dike
_REACH_STEP = 50  # m, to which a reach is rounded up
_SHARED_KEYS = 0.5  # the least share of one table's keys that the other has too
_MATCHES = 3  # offered for one table
_ROW_NUMBERS = ("objectid", "fid", "ogcfid", "gid", "index", "id", "nr")
_PLACE_TERMS = Terms(["chainage", "start", "end", "distance"])
_AXES = {"x": ("x", "xrd", "rdx", "xcoord", "xcoordinaat"), "y": ("y", "yrd", "rdy", "ycoord", "ycoordinaat")}


@dataclass(frozen=True)
class Joiner:
    """`givers` are the sections' table, and then those that are joined already and may hold further keys.

    `length` is that of all sections together (m), and 0 if it is not known.
    """

    table: FoundTable
    givers: Sequence[FoundTable]
    length: float

    def candidates(self, rows: int) -> list[Entry]:
        """The likeliest first. `rows` is the number that the source would use."""
        matches = list(self._matches())
        if not self.table.pack.rules.rollup:
            return [entry for entry, _ in matches]
        placed = [*self._by_chainage(rows), *self._by_position(rows)]
        if dates := [column for column in self.table.columns if "date" in self.table.terms(column)]:
            placed = [entry | {"latest": dates[0].header} for entry in placed]
        # Where rows share a key, their own places say more than that key.
        by_row = [entry for entry, is_distinct in matches if is_distinct]
        return [*by_row, *placed, *(entry for entry, is_distinct in matches if not is_distinct)]

    def _matches(self) -> Iterator[tuple[Entry, bool]]:
        """Each with whether no two rows have the same key."""
        found = []
        for number, giver in enumerate(self.givers):
            for theirs, own in product(giver.columns, self.table.columns):
                if share := self._shared(giver, theirs, own):
                    rank = -share, number, not self._are_alike(giver, theirs, own)
                    found.append((rank, theirs.header, own.header, own.is_distinct))
        for _, theirs_header, header, is_distinct in sorted(found)[:_MATCHES]:
            yield {"match": {theirs_header: header}}, is_distinct or self.table.as_source.role != SECTIONS

    def _shared(self, giver: FoundTable, theirs: OwnColumn, own: OwnColumn) -> float:
        """How far two columns have the same keys, from 0 to 1. It is 0 where that may be chance."""
        wanted, keys = giver.keys[theirs.header], self.table.keys[own.header]
        shared = wanted & keys
        if not shared or not (_may_be_key(giver, theirs) and _may_be_key(self.table, own)):
            return 0
        are_alike = self._are_alike(giver, theirs, own)
        if not are_alike and (len(shared) < 2 or not (theirs.is_distinct or own.is_distinct)):
            return 0
        if not are_alike and (_is_counter(wanted) or _is_counter(keys)):
            return 0
        shares = len(shared) / len(wanted), len(shared) / len(keys)
        return sum(shares) / 2 if max(shares) > _SHARED_KEYS else 0

    def _are_alike(self, giver: FoundTable, theirs: OwnColumn, own: OwnColumn) -> bool:
        """Whether both headers name the section, or one and the same thing that is not a row's number."""
        is_same = plain(theirs.header) == plain(own.header) and plain(own.header) not in _ROW_NUMBERS
        is_id = giver.ids is not None and giver.ids.own.index == theirs.index
        return (is_same and own.is_distinct) or (is_id and "section" in self.table.terms(own))

    def _by_chainage(self, rows: int) -> Iterator[Entry]:
        for in_posts in False, True:
            posts = _from_and_to(self.givers[0], in_posts=True)
            if in_posts and not posts:
                continue
            against = {"against": posts} if in_posts else {}
            if ends := _from_and_to(self.table, in_posts):
                yield {"along": ends, **against}
            elif points := _chainages(self.table, in_posts):
                yield {"at": points[0].header, "reach": self._reach(rows), **against}

    def _by_position(self, rows: int) -> Iterator[Entry]:
        shapes, reach = self.table.shapes, {"reach": self._reach(rows)}
        if shapes:
            yield {"near": _NEAR, **({} if all(shape.parts for shape in shapes) else reach)}
        elif coordinates := _coordinates(self.table):
            is_survey = self.table.as_source.role != SECTIONS
            yield {"near": _NEAR, **reach, **({} if is_survey else {"coordinates": coordinates})}

    def _reach(self, rows: int) -> int:
        """Just enough to cover the dike if the points were evenly spaced. The assessor must judge it."""
        return _REACH_STEP * max(1, math.ceil(self.length / max(rows, 1) / 2 / _REACH_STEP))


def _may_be_key(table: FoundTable, column: OwnColumn) -> bool:
    """What measures or describes the dike is no key, however well it happens to agree."""
    if table.terms(column) & {"start", "end", "date", "trajectory"} or "(geometry)" in column.counts:
        return False
    meant = next(draft for draft in table.as_source.columns if draft.own is column)
    variable = table.pack.variables.get(meant.name)
    is_input = meant.sure and variable is not None and variable.type not in ("text", "file")
    return not is_input and not column.unit


def _is_counter(keys: set[str]) -> bool:
    """Any two tables share 1, 2, 3 and so on."""
    numbers = [int(key) for key in keys if key.isdecimal() and len(key) < 10]
    return len(numbers) == len(keys) and max(numbers) <= 2 * len(keys)


def _numbers(cells: Sequence[object]) -> Floats:
    measures = (parse_measure(tidy(shown(cell))) for cell in cells)
    return np.array([measure[0].value if measure else np.nan for measure in measures])


def _chainages(table: FoundTable, in_posts: bool) -> list[OwnColumn]:
    """The columns of numbers whose header says only where along the dike a row lies."""
    rollup, found = table.pack.rules.rollup, []
    assert rollup
    for draft in table.as_source.columns:
        column = draft.own
        words = [word for word in words_of(column.header) if word != "in"]
        terms = table.terms(column) - {word for word in words if is_length(word)}
        is_likely = any(
            g.name in (rollup.start, rollup.end) and g.score >= WORTH_GUESSING for g in draft.rivals
        )
        is_place = is_likely or words == ["km"] or (terms <= _PLACE_TERMS and terms - {"distance"})
        is_numeric = 2 * np.isfinite(_numbers(list(column.counts))).sum() > len(column.counts)
        is_in_posts = bool(DIKE_POSTS.search(" ".join(words)))
        if column.header in table.keys and is_place and is_numeric and is_in_posts == in_posts:
            found.append(column)
    return found


def _from_and_to(table: FoundTable, in_posts: bool) -> list[str]:
    columns = _chainages(table, in_posts)
    ends = [[column.header for column in columns if end in table.terms(column)] for end in ("start", "end")]
    return [ends[0][0], ends[1][0]] if all(ends) else []


def _coordinates(table: FoundTable) -> list[str]:
    """The headers of x and y in RD New."""
    axes = [[c for c in table.columns if plain(c.header).removesuffix("m") in _AXES[axis]] for axis in "xy"]
    if not all(axes):
        return []
    middle = [np.median(np.nan_to_num(_numbers(list(columns[0].counts)))) for columns in axes]
    return [columns[0].header for columns in axes] if lies_in_rd(np.array([middle])) else []

"""What every join shares: which rows have a place, in which trajectory, and how much a join may give."""

from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from wti.base.arrays import Bools, Floats, Ints
from wti.base.text import Text, some_of
from wti.errors import InventoryError
from wti.inventory.layout.positions import Heading
from wti.project.declaration import SourceEntry
from wti.project.dike import DikeAxis, trajectory_keys
from wti.project.keys import UNREADABLE, is_garbled
from wti.project.sources import Source

ANYWHERE = -1  # the trajectory of a row that names none
_ELSEWHERE = -2  # of a row that names one which has no sections here
_NOT_KNOWN = -3  # of a section that names none

_MOST_PAIRS = 5_000_000
_MOST_PAIRS_PER_ROW = 50

_NO_PLACE = Text(
    "The cell is blank, so the row has no place on the dike. It may lie anywhere.",
    "De cel is leeg, dus de rij heeft geen plaats op de dijk. Zij kan overal liggen.",
)
_WHICH_TRAJECTORY = Text(
    "It holds the trajectories {names}, and the sections name none. Give theirs under constants.",
    "Zij bevat de trajecten {names}, en de vakken noemen er geen. Geef het hunne onder constants.",
)
_TOO_MANY_PAIRS = Text(
    "The rows of {file} overlap so much that joining them would give {count} pairs. "
    'Check the headers of the join and their unit, or keep fewer rows with "where".',
    "De rijen van {file} overlappen zoveel dat het koppelen {count} paren zou geven. "
    'Controleer de koppen van de koppeling en hun eenheid, of houd minder rijen over met "where".',
)


@dataclass(eq=False)
class Placing:
    """A source while it is being joined.

    A row reaches only the sections whose entry in `section_groups` equals its own in `row_groups`.
    `unplaced` rows may lie anywhere in their group, unless `may_reach` pairs such a `row` with each `section`
    that it may hold in. Of the `unknown` sections nothing can be said.
    `spans` says which `row` holds in which `section`, from `start` to `end`; a join by key has none.
    """

    dike: DikeAxis
    source: Source
    row_groups: Ints
    section_groups: Ints
    unplaced: Bools
    unknown: Bools
    heading: Heading | None = None
    spans: pd.DataFrame | None = None
    may_reach: pd.DataFrame = field(
        default_factory=lambda: pd.DataFrame({"row": [], "section": []}, dtype=int)
    )
    used: Ints = field(default_factory=lambda: np.zeros(0, dtype=np.intp))

    @classmethod
    def of(cls, dike: DikeAxis, source: Source) -> "Placing":
        """With the trajectories settled. Raises InventoryError if they cannot be."""
        rows, sections = np.zeros(source.size, np.intp), np.zeros(len(dike), np.intp)
        unknown = np.full(len(dike), source.fault is not None)
        placing = cls(dike, source, rows, sections, source.in_doubt.copy(), unknown)
        keys = trajectory_keys(source.pack, source.columns, source.size)
        named = sorted(set(keys) - {"", UNREADABLE})
        ours = pd.Index(sorted(set(dike.trajectories) - {"", UNREADABLE}))
        if len(named) > 1 and ours.empty and not source.entry.match:
            raise InventoryError(_WHICH_TRAJECTORY.format(names=some_of(named)))
        if named and not ours.empty and source.number:
            placing._within_trajectories(keys, ours)
        return placing

    @property
    def entry(self) -> SourceEntry:
        return self.source.entry

    @property
    def has_groups(self) -> bool:
        return bool(self.row_groups.any() or self.section_groups.any())

    @property
    def placed(self) -> Ints:
        return np.flatnonzero(~self.unplaced & (self.row_groups >= 0))

    def find(self, header: str) -> Heading:
        """A header that has been found to exist. The first that is asked for stands for the row."""
        heading = self.source.heading(header)
        assert heading
        self.heading = self.heading or heading
        return heading

    def without_place(self, rows: Bools, heading: Heading, message: Text = _NO_PLACE) -> None:
        self.source.report(rows & self.source.has_values & ~self.unplaced, heading, message)
        self.unplaced |= rows

    def metres(self, header: str) -> Floats:
        """The chainages or coordinates under a header. A row that lacks its own has no place."""
        heading = self.find(header)
        cells = self.source.metres(heading)
        self.without_place(~cells.filled, heading)
        self.unplaced |= np.isnan(cells.values)  # the reader has said why
        return cells.values

    def check_pairs(self, count: int, parts: int) -> None:
        if count > max(_MOST_PAIRS, _MOST_PAIRS_PER_ROW * (self.source.size + parts)):
            message = _TOO_MANY_PAIRS.format(file=self.source.name, count=f"{count:,}".replace(",", " "))
            raise self.source.error((), message)

    def _within_trajectories(self, keys: np.ndarray, ours: "pd.Index[str]") -> None:
        assert self.source.pack.rules.rollup
        sections, rows = (ours.get_indexer(pd.Index(own)) for own in (self.dike.trajectories, keys))
        self.section_groups = np.where(sections < 0, _NOT_KNOWN, sections)
        self.unknown |= sections < 0
        if headings := self.source.reader.layout.named(self.source.pack.rules.rollup.group):
            self.without_place(keys == "", headings[0])
        # A source that reaches nothing counts as unread, unless it is a layer with nothing near the dike.
        is_in_use = bool((rows >= 0).any() or self.entry.near)
        is_lost = (keys == UNREADABLE) | (keys == "") | (is_garbled(keys, set(ours)) & is_in_use)
        self.row_groups = np.where(is_lost, ANYWHERE, np.where(rows < 0, _ELSEWHERE, rows))
        self.unplaced |= is_lost

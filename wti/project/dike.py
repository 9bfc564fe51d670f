"""The sections as a line to join on: their trajectories, chainages and lines."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import pandas as pd
import shapely

from wti.base.arrays import Bools, Floats, Ints, Strings
from wti.engine.evaluation.evaluator import Evaluation
from wti.engine.inputs import Inputs
from wti.engine.pack import Pack
from wti.inventory.contents import Lines
from wti.inventory.stretches import Spans
from wti.inventory.values.outcomes import each_cell
from wti.inventory.values.typed_column import TypedColumn
from wti.project.keys import UNREADABLE, key_of

Geometry = Sequence[Lines | None] | None

# Positions are whole millimetres, so that equal ones compare equal.
MM = 1000
# Further than any position. Adding a multiple of it lays sections or trajectories end to end.
APART = 2**33
MAP_STEP = 100  # a position that comes from the map is rounded to a decimetre


@dataclass(frozen=True)
class DikeAxis:
    """An entry for each section. `metres` are the start and end that it is cut between, NaN if unknown.

    Where no section has a chainage, each is measured along its own line, and is `by_line`.
    A piece no longer than `rounding` (m) is a sliver.
    """

    ids: Sequence[str]
    trajectories: Strings
    metres: tuple[Floats, Floats]
    by_line: bool
    rounding: Floats
    geometry: Geometry

    @classmethod
    def of(
        cls, pack: Pack, ids: Sequence[str], columns: Mapping[str, TypedColumn], geometry: Geometry
    ) -> "DikeAxis":
        size, rollup = len(ids), pack.rules.rollup
        start, end, rounding = np.full(size, np.nan), np.full(size, np.nan), np.zeros(size)
        by_line = False
        if rollup:
            inputs = Inputs(size, {name: column.cells for name, column in columns.items()})
            by_line = (
                bool(geometry)
                and not (inputs.cells(rollup.start).filled | inputs.cells(rollup.end).filled).any()
            )
            if by_line:
                lengths = [sum(_measures(part)[-1] for part in lines or ()) for lines in geometry or ()]
                inputs = inputs.changed(rollup.start, 0).changed(rollup.end, np.array(lengths, dtype=float))
            start, end = inputs.cells(rollup.start).values, inputs.cells(rollup.end).values
            if rollup.rounding:
                evaluation = Evaluation(pack, inputs)
                rounding = np.nan_to_num(evaluation.evaluate(rollup.rounding.root, evaluation.rows).values)
        known = millimetres(end) > millimetres(start)
        known &= ~np.isnan(start)
        metres = np.where(known, start, np.nan), np.where(known, end, np.nan)
        return cls(ids, trajectory_keys(pack, columns, size), metres, by_line, rounding, geometry)

    def __len__(self) -> int:
        return len(self.ids)

    @cached_property
    def is_measured(self) -> Bools:
        return ~np.isnan(self.metres[0])

    @cached_property
    def start(self) -> Ints:
        return millimetres(self.metres[0])

    @cached_property
    def end(self) -> Ints:
        """A section that is not measured counts as one indivisible piece."""
        return np.where(self.is_measured, millimetres(self.metres[1]), 1)

    @cached_property
    def axes(self) -> Ints:
        """Equal for the sections whose positions count from one origin."""
        return np.arange(len(self)) if self.by_line else pd.factorize(self.trajectories)[0]

    def spans(self, parts: pd.DataFrame) -> Spans:
        """From positions back to metres. A section's own ends stay as they were given."""
        section = parts["section"].to_numpy()
        ends = (parts["start"].to_numpy(), self.start), (parts["end"].to_numpy(), self.end)
        start, end = (
            np.where(positions == own[section], given[section], positions / MM)
            for (positions, own), given in zip(ends, self.metres, strict=True)
        )
        return Spans(section, start, end)

    @cached_property
    def lines(self) -> Strings:
        """A line that runs from each section's start to its end, or None. An outline is no such line."""
        lines = np.full(len(self), None, dtype=object)
        for section, parts in enumerate(self.geometry or ()):
            if parts and self.is_measured[section] and not any((p[0] == p[-1]).all() for p in parts):
                lines[section] = shapely.linestrings(_chained(parts))
        is_reversed = self._is_drawn_backwards(lines)
        lines[is_reversed] = shapely.reverse(lines[is_reversed])
        return lines

    def position(self, sections: Ints, points: Strings) -> Ints:
        """Where each point lies along its section. The line is stretched to fit the chainages."""
        shares = shapely.line_locate_point(self.lines[sections], points, normalized=True)
        start, end = self.start[sections], self.end[sections]
        inner = np.clip(MAP_STEP * np.rint((start + shares * (end - start)) / MAP_STEP), start, end)
        positions: Ints = np.select([shares == 0, shares == 1], [start, end], inner).astype(np.intp)
        return positions

    def points(self, sections: Ints, positions: Ints) -> Floats:
        """The x and y of each position."""
        return self._path.at(self._measure(sections, positions))

    def directions(self, sections: Ints, positions: Ints) -> Floats:
        """A unit vector along the line at each position."""
        before, after = (self.points(sections, positions + step) for step in (-MM, MM))
        vectors: Floats = (after - before) / np.maximum(np.linalg.norm(after - before, axis=1)[:, None], 1e-9)
        return vectors

    def lines_of(self, stretches: pd.DataFrame) -> list[Lines | None] | None:
        """Each stretch's own part of its section's line."""
        if self.geometry is None:
            return None
        section, start, end = (stretches[key].to_numpy() for key in ("section", "start", "end"))
        found = [self.geometry[own] for own in section.tolist()]
        is_cut = (end - start < (self.end - self.start)[section]) & ~shapely.is_missing(self.lines[section])
        measures = self._path.measures
        low, high = (self._measure(section[is_cut], ends[is_cut]) for ends in (start, end))
        before, after = np.searchsorted(measures, low, side="right") - 1, np.searchsorted(measures, high)
        passed, stretch = ranges(before, after + 1)
        points = self._path.at(np.clip(measures[passed], low[stretch], high[stretch]))
        bounds = np.append(0, np.cumsum(after + 1 - before)).tolist()
        for row, (head, tail) in zip(np.flatnonzero(is_cut).tolist(), pairwise(bounds), strict=True):
            found[row] = (points[head:tail],)
        return found

    @cached_property
    def _path(self) -> "_Path":
        vertices, sections = shapely.get_coordinates(self.lines, return_index=True)
        return _Path(vertices, _measures(vertices), sections)

    def _measure(self, sections: Ints, positions: Ints) -> Floats:
        """How far along the path each position lies. One beyond its section stays at the end of that."""
        path, start = self._path, self.start[sections]
        first = path.measures[np.searchsorted(path.sections, sections)]
        last = path.measures[np.searchsorted(path.sections, sections, side="right") - 1]
        shares = (positions - start) / (self.end[sections] - start)
        measures: Floats = np.clip(first + shares * (last - first), first, last)
        return measures

    def _is_drawn_backwards(self, lines: Strings) -> Bools:
        """A line's end lies nearer to the next section than its start does. A lone one is taken as drawn."""
        order = np.lexsort((self.start, self.axes))
        order = order[~shapely.is_missing(lines[order])]
        pairs = [pair for pair in pairwise(order.tolist()) if self.axes[pair[0]] == self.axes[pair[1]]]
        before, after = np.array(pairs, dtype=np.intp).reshape(-1, 2).T
        heads, tails = shapely.get_point(lines, 0), shapely.get_point(lines, -1)
        # Across a gap the dike may turn back, and the map then shows far less room than the chainages.
        gaps = (self.start[after] - self.end[before]) / MM
        goes_on = shapely.distance(lines[before], lines[after]) >= gaps / 2 - self.rounding[before]
        before, after = before[goes_on], after[goes_on]
        # Each neighbour votes, and one that touches the line counts most.
        votes = np.zeros(len(lines))
        for own, other, sign in (before, after, 1), (after, before, -1):
            head, tail = (shapely.distance(ends[own], lines[other]) for ends in (heads, tails))
            votes[own] += sign * (tail - head) / (head + tail + 1e-9)
        return votes > 0


class _Path(NamedTuple):
    """All lines as one: each vertex, how far along it lies, and the section that it is of."""

    vertices: Floats
    measures: Floats
    sections: Ints

    def at(self, measures: Floats) -> Floats:
        if not len(measures):
            return np.empty((0, 2))
        return np.stack([np.interp(measures, self.measures, axis) for axis in self.vertices.T], axis=1)


def millimetres(metres: Floats) -> Ints:
    return np.rint(np.nan_to_num(metres) * MM).astype(np.intp)


def ranges(starts: Ints, stops: Ints) -> tuple[Ints, Ints]:
    """Every number from each start up to its stop, and the position of the range that it comes from."""
    counts = np.maximum(stops - starts, 0)
    owners = np.repeat(np.arange(len(counts)), counts)
    return np.arange(len(owners)) + (starts - np.cumsum(counts) + counts)[owners], owners


def trajectory_keys(pack: Pack, columns: Mapping[str, TypedColumn], size: int) -> Strings:
    """For each row; "" where it names none."""
    column = columns.get(pack.rules.rollup.group) if pack.rules.rollup else None
    if column is None or column.texts is None:
        return np.full(size, "", dtype=object)
    keys = each_cell(key_of, column.texts)
    keys[column.cells.filled & np.isnan(column.cells.values)] = UNREADABLE
    return keys


def _measures(vertices: Floats) -> Floats:
    return np.concatenate([[0], np.cumsum(np.linalg.norm(np.diff(vertices, axis=0), axis=1))])


def _chained(parts: Lines) -> Floats:
    """The parts of a line as one, each joined to the end that it is nearest to."""
    chain, loose = parts[0], list(parts[1:])
    while loose:
        ends = np.array([[part[0], part[-1]] for part in loose])
        distances = np.linalg.norm(ends[None] - chain[[0, -1], None, None], axis=3)
        is_after, index, by_its_end = np.unravel_index(np.argmin(distances), distances.shape)
        part = loose.pop(index)
        part = part[::-1] if is_after == by_its_end else part
        chain = np.concatenate([chain, part] if is_after else [part, chain])
    return chain

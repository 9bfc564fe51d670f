"""Cuts the sections wherever a row of a source starts or ends, and puts equal neighbours together again.

A *segment* runs from one cut to the next. A *piece* is a segment with one row of every source: a table of
pieces has the column `segment`, and a column of rows under each source's number. Source 0 is the sections.
A *stretch* is a run of pieces with equal inputs.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from graphlib import CycleError, TopologicalSorter

import numpy as np
import pandas as pd

from wti.base.arrays import Bools, Floats, Ints
from wti.base.text import Text
from wti.engine.inputs import TableRows
from wti.inventory.values.typed_column import TypedColumn
from wti.project.by_key import KeyJoin
from wti.project.dike import APART, MM, DikeAxis, ranges
from wti.project.keys import date_ranges
from wti.project.placing import Placing
from wti.project.sources import NO_ROW, UNKNOWN, Source

_MOST_PIECES = 100_000
_MOST_PIECES_PER_SEGMENT = 10

_NO_DATE = Text(
    "This is not a date, so the row is assessed beside any that it overlaps. Write it as 2026-03-31.",
    "Dit is geen datum, dus de rij wordt beoordeeld naast elke rij die zij overlapt. Schrijf 31-03-2026.",
)
_CIRCLE = Text(
    "This source gets its key from a source that gets its own key from this one.",
    "Deze bron krijgt haar sleutel van een bron die haar eigen sleutel van deze krijgt.",
)
_TOO_MANY_PIECES = Text(
    "Up to {most} different rows of {file} hold for one spot of {section}. With the other sources that gives "
    '{count} combinations to assess. Pick rows with "latest" or "where", or check the join.',
    "Tot {most} verschillende rijen van {file} gelden voor één plek in {section}. "
    "Met de andere bronnen geeft dat {count} combinaties om te beoordelen. "
    'Kies rijen met "latest" of "where", of controleer de koppeling.',
)


@dataclass(frozen=True, eq=False)
class RowPicker:
    """Picks the rows of one source that are assessed where several hold."""

    placing: Placing
    key_join: KeyJoin | None

    @classmethod
    def of(cls, placing: Placing, sources: Sequence[Source]) -> "RowPicker":
        is_keyed = placing.entry.match and not placing.source.fault
        return cls(placing, KeyJoin.of(placing, sources) if is_keyed else None)

    @property
    def number(self) -> int:
        return self.placing.source.number

    @cached_property
    def kinds(self) -> Ints:
        """Equal for rows that give the same."""
        source = self.placing.source
        tables = [sheet.rows for sheet in source.tables.values()]
        return kinds_of(source.size, source.columns.values(), tables, *source.passed_on)

    def among(self, pairs: pd.DataFrame, by: list[str]) -> pd.DataFrame:
        """Of the rows that are equal in the columns `by`: the latest, and one of each kind."""
        rows = pairs["row"].to_numpy()
        groups = pairs.groupby(by, sort=False).ngroup().to_numpy()
        kept = np.ones(len(rows), dtype=bool)
        if self._dates is not None:
            first, last = self._dates[rows].T
            kept = last >= pd.Series(first).groupby(groups).transform("max").to_numpy()
        chosen = pairs.assign(group_=groups, kind_=self.kinds[rows])[kept].sort_values("row", kind="stable")
        return chosen.drop_duplicates(["group_", "kind_"])[[*by, "row"]]

    def matched(self, pieces: pd.DataFrame) -> pd.DataFrame:
        """The pieces, each with the rows that have its key."""
        assert self.key_join
        keys, is_unknown = self.key_join.wanted(pieces)
        offered = self.among(self.key_join.rows, list(keys.columns))
        return self.joined(pieces, keys, offered, is_unknown)

    def joined(
        self, pieces: pd.DataFrame, keys: pd.DataFrame, offered: pd.DataFrame, is_unknown: Bools
    ) -> pd.DataFrame:
        """Each piece once for every offered row that has its keys, or else once without a row."""
        by, known = list(keys.columns), keys.assign(piece=np.arange(len(keys)))[~is_unknown]
        self._check_size(pieces, known.merge(offered.groupby(by).size().rename("count").reset_index(), on=by))
        found = pd.DataFrame({"piece": np.arange(len(keys))}).merge(
            known.merge(offered, on=by), "left", on="piece"
        )
        piece, rows = found["piece"].to_numpy(), found["row"].fillna(NO_ROW).to_numpy(dtype=np.intp)
        joined = pieces.iloc[piece].reset_index(drop=True)
        joined[self.number] = np.where(is_unknown[piece], UNKNOWN, rows)
        return joined

    def _check_size(self, pieces: pd.DataFrame, counts: pd.DataFrame) -> None:
        total = len(pieces) + int((counts["count"] - 1).sum())
        if total > max(_MOST_PIECES, len(pieces), _MOST_PIECES_PER_SEGMENT * pieces["segment"].nunique()):
            worst = counts.iloc[int(counts["count"].argmax())]
            message = _TOO_MANY_PIECES.format(
                most=worst["count"],
                file=self.placing.source.name,
                section=self.placing.dike.ids[pieces[0].iloc[worst["piece"]]],
                count=f"{total:,}".replace(",", " "),
            )
            raise self.placing.source.error((), message)

    @cached_property
    def _dates(self) -> Floats | None:
        source, header = self.placing.source, self.placing.entry.latest
        if not (heading := source.heading(header) if header else None):
            return None
        dates = date_ranges(source.cells(heading))
        source.report(np.isinf(dates[:, 0]) & (source.keys(heading) != ""), heading, _NO_DATE)
        return dates


@dataclass(frozen=True)
class Cut:
    """Each of the `segments` lies in a `section`, from `start` to `end`. `pickers` are in joining order.

    The column `is_brief` marks a segment in which a row lies that is itself no longer than a sliver.
    """

    segments: pd.DataFrame
    pieces: pd.DataFrame
    pickers: Sequence[RowPicker]


def cut(dike: DikeAxis, pickers: Iterable[RowPicker]) -> Cut:
    ordered = list(_in_order(pickers))
    spans = [picker.placing.spans for picker in ordered if picker.placing.spans is not None]
    whole = pd.DataFrame({"section": np.arange(len(dike)), "start": dike.start, "end": dike.end})
    marks = np.unique(
        np.concatenate([_on_axis(parts, end) for parts in (whole, *spans) for end in ("start", "end")])
    )
    sections, positions = np.divmod(marks, APART)
    inside = sections[1:] == sections[:-1]
    segments = pd.DataFrame({"section": sections[1:], "start": positions[:-1], "end": positions[1:]})[inside]
    segments = segments.reset_index(drop=True)
    starts, is_brief = _on_axis(segments, "start"), np.zeros(len(segments), dtype=bool)

    pieces = pd.DataFrame({"segment": np.arange(len(segments)), 0: segments["section"]})
    for picker in ordered:
        placing = picker.placing
        if picker.key_join:
            keys = picker.key_join.wanted(pieces)[0].drop_duplicates()
            placing.used = picker.key_join.rows.merge(keys)["row"].to_numpy()
            pieces = picker.matched(pieces)
            continue
        pairs = pd.DataFrame({"segment": [], "row": []}, dtype=np.intp)
        if (own := placing.spans) is not None:
            firsts, stops = (np.searchsorted(starts, _on_axis(own, end)) for end in ("start", "end"))
            placing.check_pairs(int((stops - firsts).sum()), len(segments))
            covered, span = ranges(firsts, stops)
            placing.used = own["row"].to_numpy()
            is_brief[covered[_stands_alone(dike, own, picker.kinds)[span]]] = True
            pairs = picker.among(pd.DataFrame({"segment": covered, "row": placing.used[span]}), ["segment"])
        pieces = picker.joined(pieces, pieces[["segment"]], pairs, placing.unknown[pieces[0]])
    return Cut(segments.assign(is_brief=is_brief), pieces, ordered)


def without_slivers(dike: DikeAxis, whole: Cut, kinds: Ints) -> tuple[Cut, Ints]:
    """Leaves out the stretches that only rounding has made. Their neighbours take their room.

    `kinds` are equal for pieces with equal inputs. Also gives the pieces that are kept.
    """
    segment = whole.pieces["segment"].to_numpy()
    stretch, stretches = stretches_of(whole, kinds)
    section = stretches["section"].to_numpy()
    is_real = (stretches["end"] - stretches["start"]).to_numpy() > MM * dike.rounding[section]
    is_real[stretch[whole.segments["is_brief"].to_numpy()[segment]]] = True
    is_real |= np.bincount(section, is_real)[section] == 0
    kept = np.flatnonzero(is_real[stretch])

    left, numbers = np.unique(segment[kept], return_inverse=True)
    segments = whole.segments.iloc[left].reset_index(drop=True)
    own, start = segments["section"].to_numpy(), segments["start"].to_numpy()
    is_first = np.diff(own, prepend=-1) != 0
    end = np.where(np.append(is_first[1:], True), dike.end[own], np.roll(start, -1))
    segments = segments.assign(start=np.where(is_first, dike.start[own], start), end=end)
    pieces = whole.pieces.iloc[kept].reset_index(drop=True).assign(segment=numbers)
    return Cut(segments, pieces, whole.pickers), kept


def stretches_of(whole: Cut, kinds: Ints) -> tuple[Ints, pd.DataFrame]:
    """Each piece's stretch, and the stretches along the dike: `section`, `start`, `end` and first `piece`."""
    segment, section = whole.pieces["segment"].to_numpy(), whole.pieces[0].to_numpy()
    order = np.lexsort((segment, kinds, section))
    is_first = np.ones(len(order), dtype=bool)
    is_first[1:] = (
        (np.diff(section[order]) != 0) | (np.diff(kinds[order]) != 0) | (np.diff(segment[order]) > 1)
    )
    first, last = order[is_first], order[np.roll(is_first, -1)]
    along = np.lexsort((first, segment[last], segment[first]))
    first, last = first[along], last[along]
    stretch = np.empty_like(order)
    stretch[order] = np.argsort(along)[np.cumsum(is_first) - 1]
    start, end = (
        whole.segments["start"].to_numpy()[segment[first]],
        whole.segments["end"].to_numpy()[segment[last]],
    )
    return stretch, pd.DataFrame({"section": section[first], "start": start, "end": end, "piece": first})


def kinds_of(
    size: int, columns: Iterable[TypedColumn], tables: Iterable[TableRows], *more: np.ndarray
) -> Ints:
    """A number for each row, which is equal for rows that are equal in all of these."""
    arrays = list(more)
    for column in columns:
        values = column.cells.values
        arrays.append(np.where(column.cells.filled & np.isnan(values), np.inf, values))
        arrays += [] if column.texts is None else [column.texts]
    for table in tables:
        arrays += [np.where(table.counts > 0, table.starts, -1), table.unusable]
    kinds = np.zeros(size, dtype=np.intp)
    for array in arrays:
        codes, distinct = pd.factorize(array, use_na_sentinel=False)
        if len(distinct) > 1:
            kinds = pd.factorize(kinds * len(distinct) + codes)[0]
    return kinds


def _in_order(pickers: Iterable[RowPicker]) -> Iterator[RowPicker]:
    """A source comes after those that give its key."""
    by_number = {picker.number: picker for picker in pickers}
    givers = {
        n: set(picker.key_join.givers if picker.key_join else ()) - {0} for n, picker in by_number.items()
    }
    try:
        yield from (by_number[number] for number in TopologicalSorter(givers).static_order())
    except CycleError as error:
        raise by_number[error.args[1][0]].placing.source.error(("match",), _CIRCLE) from error


def _on_axis(parts: pd.DataFrame, end: str) -> Ints:
    positions: Ints = parts["section"].to_numpy(dtype=np.intp) * APART + parts[end].to_numpy(dtype=np.intp)
    return positions


def _stands_alone(dike: DikeAxis, spans: pd.DataFrame, kinds: Ints) -> Bools:
    """The spans of rows that are no longer than a sliver, and are not the loose end of an equal row."""
    is_short: Bools = spans["length"].to_numpy() <= MM * dike.rounding[spans["section"]]
    if not is_short.any():
        return is_short
    axis, kind = dike.axes[spans["section"]], kinds[spans["row"]]
    starts, ends = (pd.MultiIndex.from_arrays([axis, kind, spans[end]]) for end in ("start", "end"))
    alone: Bools = is_short & ~starts.isin(ends[~is_short]) & ~ends.isin(starts[~is_short])
    return alone

"""The joins `along` and `at`: rows that give their own chainage, or their dike posts."""

import numpy as np
import pandas as pd

from wti.base.arrays import Bools, Floats, Ints
from wti.base.text import Text, nearest, some_of, suggestion
from wti.errors import InventoryError
from wti.project.dike import APART, MAP_STEP, MM, millimetres, ranges
from wti.project.placing import Placing
from wti.project.sheets import NO_HEADER
from wti.project.sources import Source

_BACKWARDS = Text(
    "The row does not end after it starts, so it has no place on the dike. It may lie anywhere.",
    "De rij eindigt niet na haar begin, en heeft dus geen plaats op de dijk. Zij kan overal liggen.",
)
_AMBIGUOUS = Text(
    "The trajectories {names} each count from their own start, and this source names none. "
    "Map its column to {column}, or give that under its constants.",
    "De trajecten {names} tellen elk vanaf hun eigen begin, en deze bron noemt er geen. "
    "Wijs haar kolom toe aan {column}, of geef die onder haar constants.",
)


def join_by_chainage(placing: Placing, sections: Source) -> None:
    dike, entry = placing.dike, placing.entry
    first, last = dike.start, dike.end
    is_known = dike.is_measured & (not dike.by_line)
    if entry.against:
        posts = [_posts(placing, sections, header) for header in entry.against]
        first, last = map(millimetres, posts)
        is_known = dike.is_measured & ~np.isnan(posts[0] + posts[1]) & (first != last)
    placing.unknown |= ~is_known
    low, high = np.minimum(first, last), np.maximum(first, last)
    _check_one_origin(placing, low, high)

    chainages = [millimetres(placing.metres(header)) for header in entry.chainages]
    start, end = chainages[0], chainages[-1]
    if entry.along and entry.against:  # posts may count down
        start, end = np.minimum(start, end), np.maximum(start, end)
    if entry.along:
        placing.without_place(end <= start, placing.find(entry.along[1]), _BACKWARDS)
    rows = placing.placed
    if entry.at and not entry.against:
        placing.spans = around_points(
            placing, rows, placing.row_groups[rows], start[rows], placing.section_groups
        )
        return

    # A point between two sections reaches both, and is placed by the posts of the nearer one.
    posts_per_metre = ((high - low) / (dike.end - dike.start))[is_known].max(initial=0)
    margin = 1 + round(MM * (entry.reach or 0) * posts_per_metre) if entry.at else 0
    parts = (rows, placing.row_groups[rows], start[rows] - margin, end[rows] + margin)
    spans = overlaps(placing, *parts, placing.section_groups, low, high)
    if entry.at:
        post, own_section = start[spans["row"]], spans["section"]
        outside = pd.Series(np.maximum(low[own_section] - post, post - high[own_section]).clip(0))
        spans = spans[(outside == outside.groupby(spans["row"].to_numpy()).transform("min")).to_numpy()]
    section = spans["section"].to_numpy()
    scale = (dike.end - dike.start)[section] / (last - first)[section]
    own = (start[spans["row"]],) if entry.at else (spans["start"].to_numpy(), spans["end"].to_numpy())
    ends = [dike.start[section] + np.rint((o - first[section]) * scale).astype(np.intp) for o in own]
    if entry.at:
        placing.spans = around_points(
            placing, spans["row"].to_numpy(), dike.axes[section], ends[0], dike.axes
        )
    else:
        lengths = (end - start)[spans["row"]] * np.abs(scale)
        placing.spans = spans.assign(start=np.minimum(*ends), end=np.maximum(*ends), length=lengths)


def around_points(
    placing: Placing, rows: Ints, axes: Ints, positions: Ints, section_axes: Ints
) -> pd.DataFrame:
    """Each point holds up to halfway to the next one on its axis, and no further than the reach."""
    reach = round(placing.entry.reach * MM) if placing.entry.reach else MAP_STEP
    places, index = np.unique(axes * APART + positions, return_inverse=True)
    halfway = (places[1:] + places[:-1]) // 2
    start = np.maximum(places - reach, np.append(places[:1] - reach, halfway))[index] - axes * APART
    end = np.minimum(places + reach, np.append(halfway, places[-1:] + reach))[index] - axes * APART
    spans = overlaps(placing, rows, axes, start, end, section_axes, placing.dike.start, placing.dike.end)
    return spans.assign(length=(end - start)[spans.index]).reset_index(drop=True)


def overlaps(
    placing: Placing,
    rows: Ints,
    axes: Ints,
    start: Ints,
    end: Ints,
    section_axes: Ints,
    low: Ints,
    high: Ints,
) -> pd.DataFrame:
    """The part that each row shares with each section. Its index is the position among `rows`."""
    sections = np.flatnonzero(~placing.unknown)
    lows, highs = ((section_axes * APART + ends)[sections] for ends in (low, high))
    order = np.argsort(lows, kind="stable")
    # Sections may overlap each other, so the search is for the first that reaches far enough.
    firsts = np.searchsorted(np.maximum.accumulate(highs[order]), axes * APART + start, side="right")
    stops = np.searchsorted(lows[order], axes * APART + end)
    placing.check_pairs(int(np.maximum(stops - firsts, 0).sum()), len(sections))
    found, own = ranges(firsts, stops)
    section = sections[order[found]]
    shared = {"start": np.maximum(start[own], low[section]), "end": np.minimum(end[own], high[section])}
    spans = pd.DataFrame({"section": section, "row": rows[own], **shared}, index=own)
    return spans[spans["end"] > spans["start"]]


def _posts(placing: Placing, sections: Source, header: str) -> Floats:
    if not (heading := sections.heading(header)):
        hint = suggestion(nearest(header, [own.text for own in sections.reader.layout.headings]))
        message = NO_HEADER.format(file=sections.name, header=header)
        raise placing.source.error(("against",), message, hint)
    return sections.metres(heading).values


def _check_one_origin(placing: Placing, low: Ints, high: Ints) -> None:
    """A chainage that two trajectories have does not say which is meant."""
    dike, rollup = placing.dike, placing.source.pack.rules.rollup
    is_named: Bools = ~placing.unknown & (dike.trajectories != "")
    frame = pd.DataFrame({"name": dike.trajectories, "low": low, "high": high})[is_named]
    extents = frame.groupby("name").agg({"low": "min", "high": "max"}).sort_values("low")
    if rollup and not placing.has_groups and (extents["low"] < extents["high"].cummax().shift()).any():
        raise InventoryError(
            _AMBIGUOUS.format(
                names=some_of(list(extents.index)), column=placing.source.pack.label(rollup.group)
            )
        )

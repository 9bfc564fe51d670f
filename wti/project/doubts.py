"""Provisos on the passes that a row without a place, or a source that was not read, may overturn."""

from collections.abc import Callable, Sequence

import numpy as np
import pandas as pd

from wti.base.arrays import Bools, Ints
from wti.base.text import Text, some_of
from wti.engine.evaluation.consistency import check_consistency
from wti.engine.evaluation.evaluator import Evaluation
from wti.engine.evaluation.routing import follow
from wti.engine.inputs import Inputs, Objection
from wti.engine.pack import UNPLACED_ROW, UNREAD_SOURCE, Pack
from wti.engine.verdicts import Verdict
from wti.inventory.contents import SourceReach
from wti.project.cutting import RowPicker
from wti.project.placing import ANYWHERE, Placing

_MOST_TRIALS = 100_000  # with more, every pass gets the proviso

_UNPLACED = Text(
    "a row without a place may lie here, and its values would overturn this verdict: {rows}",
    "een rij zonder plaats kan hier liggen, en haar waarden zouden dit oordeel veranderen: {rows}",
)
_UNREAD = Text(
    "a source was not read whole or gives nothing, and may hold what overturns this verdict: {names}",
    "een bron is niet geheel gelezen of levert niets, en kan dit oordeel veranderen: {names}",
)


def reservations(
    pack: Pack,
    size: int,
    pieces: pd.DataFrame,
    pickers: Sequence[RowPicker],
    reaches: Sequence[SourceReach],
    inputs_of: Callable[[pd.DataFrame], Inputs],
) -> dict[str, tuple[Objection, ...]]:
    """By track, for `size` stretches. Each of the `pieces` names its `stretch`."""
    found: dict[str, tuple[Objection, ...]] = dict.fromkeys(pack.rules.tracks, ())
    placings = ((picker.placing, reaches[picker.number]) for picker in pickers)
    if unread := [reach.name for placing, reach in placings if _is_unread(placing, reach)]:
        objection = Objection(np.ones(size, dtype=bool), UNREAD_SOURCE, _UNREAD.format(names=some_of(unread)))
        found = dict.fromkeys(found, (objection,))
    if rows := [f"{own.file} {own.cell or own.header}" for reach in reaches for own in reach.unplaced]:
        text = _UNPLACED.format(rows=some_of(rows))
        for track, where in _overturned(pack, size, _trials(pieces, pickers), inputs_of).items():
            found[track] += (Objection(where, UNPLACED_ROW, text),)
    return {track: objections for track, objections in found.items() if objections}


def _is_unread(placing: Placing, reach: SourceReach) -> bool:
    """A source that gives nothing, or whose keys or chainages all miss the dike, is as good as unread."""
    is_missed = len(placing.used) == 0 and not placing.unplaced.all() and not placing.entry.near
    # A problem with the file as a whole: it is missing, broken, or was cut short.
    may_lack_rows = any(not own.place.cell and not own.field for own in placing.source.log.problems)
    return may_lack_rows or is_missed or not (reach.fields or placing.source.passed_on)


def _trials(pieces: pd.DataFrame, pickers: Sequence[RowPicker]) -> pd.DataFrame | None:
    """Pieces with each combination of unplaced rows, beside those as they are. None if too many."""
    trials = pieces.assign(is_trial=False)
    changed: set[int] = set()
    for picker in pickers:
        if picker.key_join and changed.intersection(picker.key_join.givers):
            trials = pd.concat([trials[~trials["is_trial"]], picker.matched(trials[trials["is_trial"]])])
            changed.add(picker.number)
        if (places := _possible_places(picker)) is None:
            return None
        if len(trials) + np.bincount(trials[0])[places["section"]].sum() > max(_MOST_TRIALS, 2 * len(pieces)):
            return None
        if len(places):
            more = trials.drop(columns=picker.number).merge(places.set_axis([picker.number, 0], axis=1))
            trials = pd.concat([trials, more.assign(is_trial=True)])
            changed.add(picker.number)
    is_tried = trials["stretch"].isin(trials["stretch"][trials["is_trial"]])
    return trials[is_tried].reset_index(drop=True)


def _possible_places(picker: RowPicker) -> pd.DataFrame | None:
    """Each `row` without a place, with each `section` that it may lie in. None if those are too many."""
    placing, sections = picker.placing, np.arange(len(picker.placing.dike))
    is_tried = placing.unplaced & placing.source.has_values
    rows = np.setdiff1d(np.flatnonzero(is_tried), placing.may_reach["row"])
    rows = rows[~pd.DataFrame({"kind": picker.kinds[rows], "group": placing.row_groups[rows]}).duplicated()]
    if len(rows) > 1 and len(rows) * len(sections) > _MOST_TRIALS:
        return None
    places = pd.DataFrame({"row": np.repeat(rows, len(sections)), "section": np.tile(sections, len(rows))})
    groups = placing.row_groups[places["row"]]
    places = places[(groups == ANYWHERE) | (groups == placing.section_groups[places["section"]])]
    return pd.concat([places, placing.may_reach[is_tried[placing.may_reach["row"]]]]).drop_duplicates()


def _overturned(
    pack: Pack, size: int, trials: pd.DataFrame | None, inputs_of: Callable[[pd.DataFrame], Inputs]
) -> dict[str, Bools]:
    """By track, the stretches that are approved as they are, and not in some trial."""
    if trials is None or trials.empty:
        return {track: np.full(size, trials is None) for track in pack.rules.tracks}
    evaluation = Evaluation(pack, check_consistency(pack, inputs_of(trials))[0])
    stretch: Ints = trials["stretch"].to_numpy()
    is_trial: Bools = trials["is_trial"].to_numpy()
    overturned = {}
    for track in pack.rules.tracks:
        refused = follow(evaluation, track, verdicts_only=True).verdicts > Verdict.PASS
        as_it_is, in_a_trial = (
            np.bincount(stretch, refused & own, size) > 0 for own in (~is_trial, is_trial)
        )
        overturned[track] = in_a_trial & ~as_it_is
    return overturned

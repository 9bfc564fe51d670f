"""What to measure next: the missing inputs and open provisos, ranked by how much waits on them."""

from collections import defaultdict
from typing import NamedTuple

import numpy as np

from wti.assessment import Assessment
from wti.audit.sections import SectionResults
from wti.base.arrays import Bools, Ints


class MissingInput(NamedTuple):
    """The stretches at `rows` wait on `name`. They lie in so many `sections`.

    In `alone` of those sections a track waits on nothing else. In `provisos` of them it is an open proviso:
    the track passes, unless the run is strict.
    """

    name: str
    rows: Ints
    kilometres: float
    alone: int
    tracks: list[str]
    provisos: int
    sections: int


def rank_missing(assessment: Assessment) -> list[MissingInput]:
    def nobody() -> Bools:
        return np.zeros(assessment.size, dtype=bool)

    waiting: dict[str, Bools] = defaultdict(nobody)
    alone: dict[str, Bools] = defaultdict(nobody)
    provisos: dict[str, Bools] = defaultdict(nobody)
    tracks: dict[str, list[str]] = defaultdict(list)
    sets = assessment.evaluation.marks
    for track, route in assessment.routes.items():
        waits = sets.by_name(sets.only(route.marks, "missing", "proviso"))
        on_one_name = np.sum(list(waits.values()), axis=0) == 1
        for name, where in waits.items():
            waiting[name] |= where
            alone[name] |= where & on_one_name
            tracks[name].append(track)
        for name, where in sets.by_name(sets.only(route.marks, "proviso")).items():
            provisos[name] |= where
    results = SectionResults(assessment)

    def sections(flags: Bools) -> int:
        return int(results.index.any(flags).sum())

    ranked = [
        MissingInput(
            name,
            np.flatnonzero(flags),
            results.kilometres_of(flags),
            sections(alone[name]),
            tracks[name],
            sections(provisos[name]),
            sections(flags),
        )
        for name, flags in waiting.items()
    ]
    declared = {name: index for index, name in enumerate(assessment.pack.variables)}
    return sorted(
        ranked, key=lambda m: (-m.sections, -m.kilometres, -m.alone, declared.get(m.name, len(declared)))
    )

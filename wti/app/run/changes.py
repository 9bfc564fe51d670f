"""Which verdicts differ between two results."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from wti.audit.findings import Findings
from wti.engine.verdicts import Verdict


class VerdictChange(NamedTuple):
    """`track` is "" for the section as a whole. `old` or `new` is None where that result lacks it."""

    section_id: str
    track: str
    old: Verdict | None
    new: Verdict | None


def verdict_changes(before: Findings, after: Findings) -> Iterator[VerdictChange]:
    """In the order of the new inventory, with the sections that have gone at the end."""
    old, new = before.sections, after.sections
    left = {section_id: position for position, section_id in enumerate(old.ids)}
    positions = np.array([left.pop(section_id, -1) for section_id in new.ids], dtype=np.intp)
    tracks = ["", *(track for track in after.assessment.routes if track in before.assessment.routes)]
    pairs = {track: (old.verdicts(track)[positions], new.verdicts(track)) for track in tracks}
    differs = np.any([was != now for was, now in pairs.values()], axis=0)
    for section in np.flatnonzero(differs | (positions < 0)).tolist():
        if positions[section] < 0:
            yield VerdictChange(new.ids[section], "", None, Verdict(pairs[""][1][section]))
            continue
        for track, (was, now) in pairs.items():
            if was[section] != now[section]:
                yield VerdictChange(new.ids[section], track, Verdict(was[section]), Verdict(now[section]))
    overall = old.verdicts()
    for section_id, position in left.items():
        yield VerdictChange(section_id, "", Verdict(overall[position]), None)

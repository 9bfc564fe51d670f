"""Which verdicts differ between two results."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from wti.api import Result, findings_of
from wti.assessment import Assessment
from wti.engine.verdicts import Verdict


class VerdictChange(NamedTuple):
    """`track` is "" for the section as a whole. `old` or `new` is None where that result lacks it."""

    section_id: str
    track: str
    old: Verdict | None
    new: Verdict | None


def changed_verdicts(before: Result, after: Result) -> list[VerdictChange]:
    """In the order of the new inventory, with the sections that have gone at the end."""
    old, new = findings_of(before).assessment, findings_of(after).assessment
    return list(verdict_changes(old, new, with_removed=True))


def verdict_changes(old: Assessment, new: Assessment, *, with_removed: bool) -> Iterator[VerdictChange]:
    old_rows = {section_id: row for row, section_id in enumerate(old.inventory.section_ids)}
    ids = new.inventory.section_ids
    rows = np.array([old_rows.pop(section_id, -1) for section_id in ids], dtype=np.intp)
    pairs = {"": (old.tree.verdicts[rows], new.tree.verdicts)}
    for track, route in new.routes.items():
        if track in old.routes:
            pairs[track] = old.routes[track].verdicts[rows], route.verdicts
    differs = np.any([was != now for was, now in pairs.values()], axis=0)
    for row in np.flatnonzero(differs | (rows < 0)).tolist():
        if rows[row] < 0:
            yield VerdictChange(ids[row], "", None, Verdict(new.tree.verdicts[row]))
            continue
        for track, (was, now) in pairs.items():
            if was[row] != now[row]:
                yield VerdictChange(ids[row], track, Verdict(was[row]), Verdict(now[row]))
    if with_removed:
        for section_id, row in old_rows.items():
            yield VerdictChange(section_id, "", Verdict(old.tree.verdicts[row]), None)

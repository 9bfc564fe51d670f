"""Which sections are given to the engine exactly as they were in an earlier run."""

from collections.abc import Mapping

import numpy as np

from wti.base.arrays import Bools
from wti.engine.inputs import Cells, Inputs, TableRows


def unchanged_rows(old: object, new: object) -> Bools | bool:
    """Compares every part of two `Inputs`, or of lists and mappings of those and of arrays by row.

    A change that does not belong to one row, as in a table or a database, counts for all of them.
    """
    if type(old) is not type(new):
        return False
    match old, new:
        case np.ndarray(), np.ndarray() if old.shape == new.shape:
            equal_or_both_nan: Bools = (old == new) | (old != old) & (new != new)
            return equal_or_both_nan
        case np.ndarray(), _:
            return False
        case Inputs(), Inputs():
            return _with_shared(old, new, "attachments")
        case TableRows(), TableRows():
            return _with_shared(old, new, "columns")
        case Cells(), Cells():
            return unchanged_rows(vars(old), vars(new))
        case Mapping(), Mapping():
            return old.keys() == new.keys() and unchanged_rows([*old.values()], [new[key] for key in old])
        case (list() | tuple(), list() | tuple()):
            unchanged: Bools | bool = len(old) == len(new)
            for parts in zip(old, new, strict=False):
                unchanged = unchanged & unchanged_rows(*parts)
            return unchanged
    return bool(old == new)


def _with_shared(old: object, new: object, shared: str) -> Bools | bool:
    before, now = dict(vars(old)), dict(vars(new))
    return bool(np.all(unchanged_rows(before.pop(shared), now.pop(shared)))) and unchanged_rows(before, now)

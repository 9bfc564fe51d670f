"""Linear interpolation in tables of loads."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from wti.base.arrays import Floats, Ints


def grid_position(position: Floats, size: int) -> tuple[Ints, Floats]:
    """The point below each position on a grid of `size` points, and the share of the way to the next."""
    position = np.clip(position, 0.0, size - 1.0)
    below = np.minimum(position.astype(np.intp), size - 2)
    return below, position - below


def between(values: NDArray[np.floating[Any]], entry: Ints, share: Floats) -> Floats:
    """Linear interpolation from an entry of the flattened `values` to the next."""
    flat = values.ravel()
    first = flat[entry]
    result: Floats = first + share * (flat[entry + 1] - first)
    return result

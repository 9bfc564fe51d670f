"""Polylines, one for each of many sections: thinned and packed for the browser."""

import numpy as np

from wti.base.arrays import Floats, Ints, Series
from wti.report.figures.values import Curves
from wti.report.html.packing import Packed, Packer, typed_array

GRID = 2**16 - 1  # a coordinate is stored as one of this many steps between its least and greatest

_POINTS_IN_ALL, _FEWEST_POINTS, _MOST_POINTS = 250_000, 50, 500  # of one line: all sections, and each


def packed_curves(curves: Curves, size: int) -> Packed | None:
    """With fewer points, the more sections have such a curve. Equal curves are stored once."""
    if not len(curves.rows):
        return None
    most = min(_MOST_POINTS, max(_FEWEST_POINTS, _POINTS_IN_ALL // len(curves.rows)))
    positions: dict[tuple[bytes, bytes], int] = {}
    curve = np.full(size, -1)
    for index, row in enumerate(curves.rows.tolist()):
        xs, ys = curves.xs.row(index), curves.ys.row(index)
        if len(xs) > most:
            picked = thinned(xs, ys, most)
            xs, ys = xs[picked], ys[picked]
        curve[row] = positions.setdefault((xs.tobytes(), ys.tobytes()), len(positions))
    across, up = (Series.of(map(np.frombuffer, stored)) for stored in zip(*positions, strict=True))
    return {
        "curve": Packer(size).indices(curve),
        "offsets": typed_array(np.cumsum(np.append(0, across.counts))),
        "xs": _on_grid(across),
        "ys": _on_grid(up),
    }


def thinned(xs: Floats, ys: Floats, most: int) -> Ints:
    """At most `most` positions: both ends, and the extremes of each run of points, so no peak is lost."""
    swinging = [values for values in (xs, ys) if _swings(values)] or [ys]
    run = -(-len(xs) // ((most - 2) // (2 * len(swinging))))
    # The last run is filled up with the last point.
    runs = np.minimum(np.arange(0, len(xs), run)[:, None] + np.arange(run), len(xs) - 1)
    extremes = [
        runs[:, 0] + find(values[runs], axis=1) for values in swinging for find in (np.argmin, np.argmax)
    ]
    return np.unique(np.concatenate([[0, len(xs) - 1], *extremes]))


def _swings(values: Floats) -> bool:
    steps = np.diff(values)
    return bool(steps.min() < 0 < steps.max())


def _on_grid(series: Series) -> Packed:
    low, high = (extreme.reduceat(series.values, series.starts) for extreme in (np.minimum, np.maximum))
    step = (high - low) / GRID
    places = (series.values - np.repeat(low, series.counts)) / np.repeat(
        np.where(step, step, 1), series.counts
    )
    return {
        "low": typed_array(low),
        "step": typed_array(step.astype(np.float32)),
        "places": typed_array(np.rint(places).astype(np.intp)),
    }

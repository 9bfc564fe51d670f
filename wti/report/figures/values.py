"""The points and levels of the parts of a figure, for many sections at once."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from wti.assessment import Assessment
from wti.base.arrays import Bools, Floats, Ints, Series
from wti.engine.language.expressions import Expression
from wti.engine.spec.figures import Figure, FigureLine, FigurePart, GroundZone, Leg


class Curves(NamedTuple):
    """The sections at `rows`, in rising order, each have as many finite `xs` as `ys`, and at least one."""

    rows: Ints
    xs: Series
    ys: Series

    def points(self, row: int) -> Floats:
        """The curve of one of `rows`, as x and y in two columns."""
        index = int(np.searchsorted(self.rows, row))
        return np.column_stack([self.xs.row(index), self.ys.row(index)])


class _Points(NamedTuple):
    """Points, each with the row of its section."""

    rows: Ints
    xs: Floats
    ys: Floats

    def curves(self, fewest: int) -> Curves:
        """Each section's points in their order, if it has at least `fewest`."""
        order = np.argsort(self.rows, kind="stable")
        counts = np.bincount(self.rows)
        rows = np.flatnonzero(counts >= fewest)
        return Curves(rows, *(Series.packed(values[order], counts)[rows] for values in (self.xs, self.ys)))


def rows_showing(assessment: Assessment, part: FigurePart, rows: Ints) -> Ints:
    if part.calculated:
        calculated = np.zeros(assessment.size, dtype=bool)
        for name in assessment.values.keys() & set(part.calculated):
            calculated |= ~np.isnan(assessment.values[name]) & ~assessment.inventory.inputs.cells(name).filled
        rows = rows[calculated[rows]]
    return rows[assessment.evaluation.holds(part.when.root, rows)] if part.when else rows


def part_values(assessment: Assessment, part: FigurePart, expression: Expression, rows: Ints) -> Floats:
    """For every section: the value at those of `rows` that show the part, and otherwise NaN."""
    rows, values = rows_showing(assessment, part, rows), np.full(assessment.size, np.nan)
    values[rows] = _values(assessment, expression, rows)
    return np.where(np.isfinite(values), values, np.nan)


def zone_values(assessment: Assessment, zone: GroundZone, rows: Ints) -> tuple[Floats, Floats]:
    """Its bottom and top, both NaN where the zone has no height."""
    bottom, top = (part_values(assessment, zone, edge, rows) for edge in (zone.bottom, zone.top))
    return np.where(bottom < top, bottom, np.nan), np.where(bottom < top, top, np.nan)


def ground_curves(assessment: Assessment, legs: Sequence[Leg], rows: Ints) -> Curves:
    """Each section's legs end to end, up to the first that is not known or whose condition is not."""
    x, y = np.zeros(assessment.size), np.zeros(assessment.size)
    started, ended = np.zeros(assessment.size, dtype=bool), np.zeros(assessment.size, dtype=bool)
    pieces = [_Points(rows[:0], x[:0], y[:0])]
    undrawn = rows[:0]
    for leg in legs:
        reached = undrawn if leg.instead else rows[~ended[rows]]
        here = rows_showing(assessment, leg, reached)
        xs, ys = _leg(assessment, leg, here, x[here], y[here])
        known = _is_curve(xs, ys)
        ended[here] = ~known
        if leg.when:
            ended[reached] |= np.isnan(_values(assessment, leg.when, reached))
        here, xs, ys = here[known], xs[known], ys[known]
        undrawn = np.setdiff1d(reached, here)
        if leg.slope or leg.run:
            starting = here[~started[here]]
            pieces.append(_Points(starting, x[starting], y[starting]))
        pieces.append(_Points(np.repeat(here, xs.counts), xs.flat(), ys.flat()))
        x[here], y[here] = (series.values[series.starts + series.counts - 1] for series in (xs, ys))
        started[here] = True
    return _Points(*map(np.concatenate, zip(*pieces, strict=True))).curves(fewest=2)


def _leg(assessment: Assessment, leg: Leg, rows: Ints, x: Floats, y: Floats) -> tuple[Series, Series]:
    """The points that a leg adds after the point (x, y)."""
    if leg.xs and leg.ys:
        return _series(assessment, leg.xs, rows), _series(assessment, leg.ys, rows)
    level = _values(assessment, leg.y, rows) if leg.y else y
    with np.errstate(invalid="ignore"):
        if leg.x:
            x = _values(assessment, leg.x, rows)
        elif leg.slope:
            x = x + np.where(level == y, 0, _values(assessment, leg.slope, rows) * abs(level - y))
        elif leg.run:
            x = x + _values(assessment, leg.run, rows)
    one_each = np.ones(len(rows), dtype=np.intp)
    return Series.packed(x, one_each), Series.packed(level, one_each)


def line_curves(assessment: Assessment, figure: Figure, line: FigureLine, rows: Ints) -> Curves:
    """A line with an unknown point is left out, and so are the points that a logarithmic axis cannot show."""
    rows = rows_showing(assessment, line, rows)
    xs, ys = _series(assessment, line.xs, rows), _series(assessment, line.ys, rows)
    known = _is_curve(xs, ys)
    rows, xs, ys = rows[known], xs[known], ys[known]
    if not figure.x.log and not figure.y.log:
        return Curves(rows, xs, ys)
    across, up = xs.flat(), ys.flat()
    kept = ((across > 0) | (not figure.x.log)) & ((up > 0) | (not figure.y.log))
    return _Points(np.repeat(rows, xs.counts)[kept], across[kept], up[kept]).curves(fewest=1)


def _values(assessment: Assessment, expression: Expression, rows: Ints) -> Floats:
    return assessment.evaluation.evaluate(expression.root, rows).values


def _series(assessment: Assessment, expression: Expression, rows: Ints) -> Series:
    """Empty where it is unknown."""
    column = assessment.evaluation.evaluate(expression.root, rows)
    series = column.as_series
    return Series(series.values, series.starts, np.where(column.unknown, 0, series.counts))


def _is_curve(xs: Series, ys: Series) -> Bools:
    is_curve: Bools = (xs.counts == ys.counts) & np.isfinite(xs.reduce(np.add) + ys.reduce(np.add))
    return is_curve

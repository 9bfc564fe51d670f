"""The points and levels of a pack's figures, for each section that shows them."""

from collections.abc import Sequence
from itertools import islice
from typing import Any, NamedTuple

import numpy as np

from wti.assessment import Assessment
from wti.base.arrays import Bools, Floats, Ints, Series
from wti.base.numerals import unit
from wti.base.text import Lang
from wti.engine.evaluation.derived import DerivedEvaluation
from wti.engine.evaluation.evaluator import Evaluation
from wti.engine.language.expressions import Expression
from wti.engine.spec.figures import Axis, Figure, FigureLine, FigurePart, Leg, Marker
from wti.report.drawings.lettering import text_width, wrap
from wti.report.html.curves import Curves, ThinCurves, packed_curves, thin_curves
from wti.report.html.packing import Packed, Packer

_BATCH = 2000  # sections
_LABEL_WIDTH, _LABEL_SIZE = 100, 11  # px, of a level's name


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


def figures_data(assessment: Assessment, lang: Lang, packer: Packer) -> list[dict[str, Any]]:
    figures = list(assessment.pack.rules.figures.values())
    lines = iter(_lines(assessment, figures))
    return [_figure(assessment, f, list(islice(lines, len(f.lines))), lang, packer) for f in figures]


def _lines(assessment: Assessment, figures: Sequence[Figure]) -> list[list[ThinCurves]]:
    """Every line of every figure. They are thinned a batch at a time, so that the memory stays small."""
    whole = assessment.evaluation
    lines = [(figure, line) for figure in figures for line in figure.lines]
    drawn = np.zeros((len(lines), assessment.size), dtype=bool)
    for flags, (figure, line) in zip(drawn, lines, strict=True):
        flags[_rows_of(assessment, line, _rows_of(assessment, figure, whole.rows))] = True
    rows, counts = np.flatnonzero(drawn.any(axis=0)), drawn.sum(axis=1).tolist()
    parts: list[list[ThinCurves]] = [[] for _ in lines]
    for start in range(0, len(rows), _BATCH):
        batch = rows[start : start + _BATCH]
        # Thrown away after the batch, with the long series that only a figure needs.
        evaluation = DerivedEvaluation(whole, whole.inputs.take(batch), batch)
        for index, (figure, line) in enumerate(lines):
            curves = _line(evaluation, figure, line, np.flatnonzero(drawn[index, batch]))
            parts[index] += thin_curves(curves._replace(rows=batch[curves.rows]), counts[index])
    return parts


def _figure(
    assessment: Assessment, figure: Figure, lines: Sequence[list[ThinCurves]], lang: Lang, packer: Packer
) -> dict[str, Any]:
    ground = ground_curves(
        assessment, figure.ground, _rows_of(assessment, figure, assessment.evaluation.rows)
    )
    rows = np.unique(np.concatenate([ground.rows, *(part.rows for line in lines for part in line)]))

    def numbers(part: FigurePart, expression: Expression) -> Packed:
        own = _rows_of(assessment, part, rows)
        return packer.at(own).numbers(_values(assessment.evaluation, expression, own), np.float32)

    def marker(part: Marker) -> dict[str, Any]:
        wrapped = wrap(part.name[lang], _LABEL_WIDTH, _LABEL_SIZE)
        width = max((round(text_width(line, _LABEL_SIZE)) for line in wrapped), default=0)
        return {"name": part.name[lang], "wrapped": wrapped, "width": width, "at": numbers(part, part.at)}

    return {
        "name": figure.name[lang],
        "caption": figure.caption[lang] if figure.caption else None,
        "track": figure.track,
        "x": _axis(figure.x, lang),
        "y": _axis(figure.y, lang),
        "ground": packed_curves(list(thin_curves(ground, len(ground.rows))), packer.size),
        "lines": [
            {"name": line.name[lang], "dots": line.dots, "curves": packed_curves(curves, packer.size)}
            for line, curves in zip(figure.lines, lines, strict=True)
        ],
        "levels": [marker(level) | {"water": level.water} for level in figure.levels],
        "limits": [marker(limit) for limit in figure.limits],
        "zones": [
            {"name": zone.name[lang], "bottom": numbers(zone, zone.bottom), "top": numbers(zone, zone.top)}
            for zone in figure.zones
        ],
    }


def ground_curves(assessment: Assessment, legs: Sequence[Leg], rows: Ints) -> Curves:
    """Each section's legs end to end, up to the first that is not known."""
    x, y = np.zeros(assessment.size), np.zeros(assessment.size)
    started, ended = np.zeros(assessment.size, dtype=bool), np.zeros(assessment.size, dtype=bool)
    pieces = [_Points(rows[:0], x[:0], y[:0])]
    for leg in legs:
        here = _rows_of(assessment, leg, rows[~ended[rows]])
        xs, ys = _leg(assessment.evaluation, leg, here, x[here], y[here])
        known = _paired(xs, ys) & np.isfinite(xs.reduce(np.add) + ys.reduce(np.add))
        ended[here[~known]] = True
        here, xs, ys = here[known], xs[known], ys[known]
        if leg.slope or leg.run:
            starting = here[~started[here]]
            pieces.append(_Points(starting, x[starting], y[starting]))
        pieces.append(_Points(np.repeat(here, xs.counts), xs.flat(), ys.flat()))
        x[here], y[here] = (series.values[series.starts + series.counts - 1] for series in (xs, ys))
        started[here] = True
    return _Points(*map(np.concatenate, zip(*pieces, strict=True))).curves(fewest=2)


def _leg(evaluation: Evaluation, leg: Leg, rows: Ints, x: Floats, y: Floats) -> tuple[Series, Series]:
    """The points that a leg adds after the point (x, y)."""
    if leg.xs and leg.ys:
        return _series(evaluation, leg.xs, rows), _series(evaluation, leg.ys, rows)
    level = _values(evaluation, leg.y, rows) if leg.y else y
    with np.errstate(invalid="ignore"):
        if leg.x:
            x = _values(evaluation, leg.x, rows)
        elif leg.slope:
            x = x + _values(evaluation, leg.slope, rows) * abs(level - y)
        elif leg.run:
            x = x + _values(evaluation, leg.run, rows)
    one_each = np.ones(len(rows), dtype=np.intp)
    return Series.packed(x, one_each), Series.packed(level, one_each)


def _line(evaluation: Evaluation, figure: Figure, line: FigureLine, rows: Ints) -> Curves:
    """On a logarithmic axis a line holds logarithms, and leaves out the points that have none."""
    xs, ys = _series(evaluation, line.xs, rows), _series(evaluation, line.ys, rows)
    paired = _paired(xs, ys)
    rows, xs, ys = rows[paired], xs[paired], ys[paired]
    if not figure.x.log and not figure.y.log:
        return Curves(rows, xs, ys)
    with np.errstate(divide="ignore", invalid="ignore"):
        across = np.log10(xs.flat()) if figure.x.log else xs.flat()
        up = np.log10(ys.flat()) if figure.y.log else ys.flat()
    kept = np.isfinite(across) & np.isfinite(up)
    return _Points(np.repeat(rows, xs.counts)[kept], across[kept], up[kept]).curves(fewest=1)


def _axis(axis: Axis, lang: Lang) -> dict[str, Any]:
    title = axis.name[lang] + (f" [{unit(axis.unit, lang)}]" if axis.unit else "")
    return {"title": title, "includes": [0] if axis.from_zero else [], "log": axis.log}


def _rows_of(assessment: Assessment, part: FigurePart, rows: Ints) -> Ints:
    if part.calculated:
        calculated = np.zeros(assessment.size, dtype=bool)
        for name in assessment.values.keys() & set(part.calculated):
            calculated |= ~np.isnan(assessment.values[name]) & ~assessment.inventory.inputs.cells(name).filled
        rows = rows[calculated[rows]]
    return rows[assessment.evaluation.holds(part.when.root, rows)] if part.when else rows


def _values(evaluation: Evaluation, expression: Expression, rows: Ints) -> Floats:
    return evaluation.evaluate(expression.root, rows).values


def _series(evaluation: Evaluation, expression: Expression, rows: Ints) -> Series:
    """Empty where it is unknown."""
    column = evaluation.evaluate(expression.root, rows)
    series = column.as_series
    return Series(series.values, series.starts, np.where(column.unknown, 0, series.counts))


def _paired(xs: Series, ys: Series) -> Bools:
    paired: Bools = (xs.counts == ys.counts) & (xs.counts > 0)
    return paired

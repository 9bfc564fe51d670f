"""The figures of single sections, ready to draw."""

from collections.abc import Iterable
from itertools import pairwise
from math import isnan
from typing import NamedTuple

import numpy as np

from wti.assessment import Assessment
from wti.base.arrays import Floats
from wti.base.numerals import measure
from wti.base.text import Lang
from wti.engine.spec.figures import Figure
from wti.report.figures.values import FigureValues, PlotAxis, figure_values, section_figures
from wti.report.text.terms import RANGE


class PlotLine(NamedTuple):
    """`style` is a part's position in the pack's list, so that it looks the same for every section."""

    name: str
    style: int
    dots: bool
    points: Floats


class PlotLevel(NamedTuple):
    """`beyond` is 1 or -1 for a level that is only named, at the top or the bottom edge."""

    name: str
    value: float
    text: str
    water: bool
    beyond: int


class PlotLimit(NamedTuple):
    name: str
    style: int
    value: float
    text: str


class PlotZone(NamedTuple):
    """`pieces` are the parts of the ground, up to its highest point, that lie in the zone.

    In a figure without ground there are none, and the zone is a band across it.
    """

    name: str
    style: int
    bottom: float
    top: float
    text: str
    pieces: list[Floats]


class Plot(NamedTuple):
    """A figure without a `track` is of the section as a whole. Its `levels` run from high to low."""

    key: str
    name: str
    caption: str | None
    track: str | None
    x: PlotAxis
    y: PlotAxis
    ground: Floats | None
    lines: list[PlotLine]
    levels: list[PlotLevel]
    limits: list[PlotLimit]
    zones: list[PlotZone]


def plots(assessment: Assessment, rows: Iterable[int], lang: Lang) -> dict[int, list[Plot]]:
    found: dict[int, list[Plot]] = {int(row): [] for row in rows}
    for key, figure in section_figures(assessment).items():
        values = figure_values(assessment, figure, np.array(sorted(found), dtype=np.intp))
        for row, own in found.items():
            plot = _plot(key, figure, values, row, lang)
            if plot.ground is not None or plot.lines:
                own.append(plot)
    return found


def _plot(key: str, figure: Figure, values: FigureValues, row: int, lang: Lang) -> Plot:
    ground = values.ground.points(row)

    def level(value: float) -> str:
        return measure(value, figure.y.unit, lang)

    levels = [
        PlotLevel(part.name[lang], at[row], level(at[row]), part.water, int(beyond[row]))
        for part, at, beyond in zip(figure.levels, values.levels, values.beyond, strict=True)
        if not isnan(at[row])
    ]
    return Plot(
        key=key,
        name=figure.name[lang],
        caption=figure.caption[lang] if figure.caption else None,
        track=figure.track,
        x=PlotAxis.of(figure.x, lang),
        y=PlotAxis.of(figure.y, lang),
        ground=ground,
        lines=[
            PlotLine(part.name[lang], style, part.dots, points)
            for style, (part, curves) in enumerate(zip(figure.lines, values.lines, strict=True))
            if (points := curves.points(row)) is not None
        ],
        levels=sorted(levels, key=lambda found: -found.value),
        limits=[
            PlotLimit(part.name[lang], style, at[row], measure(at[row], figure.x.unit, lang))
            for style, (part, at) in enumerate(zip(figure.limits, values.limits, strict=True))
            if not isnan(at[row])
        ],
        zones=[
            PlotZone(
                part.name[lang],
                style,
                bottom[row],
                top[row],
                RANGE[lang].format(low=level(bottom[row]), high=level(top[row])),
                [] if ground is None else _ground_between(ground, bottom[row], top[row]),
            )
            for style, (part, (bottom, top)) in enumerate(zip(figure.zones, values.zones, strict=True))
            if not isnan(bottom[row]) and (ground is not None or not figure.ground)
        ],
    )


def _ground_between(ground: Floats, bottom: float, top: float) -> list[Floats]:
    pieces = []
    for (x0, y0), (x1, y1) in pairwise(ground[: ground[:, 1].argmax() + 1]):
        if max(y0, y1) >= bottom and min(y0, y1) <= top:
            ys = np.clip([y0, y1], bottom, top)
            xs = [x0, x1] if y0 == y1 else x0 + (ys - y0) / (y1 - y0) * (x1 - x0)
            pieces.append(np.column_stack([xs, ys]))
    return pieces

"""A figure of one section, such as its cross-section."""

import textwrap
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from wti.base.arrays import Floats
from wti.base.numerals import measure
from wti.base.text import Lang
from wti.report.figures.charts import Chart, ChartLevel
from wti.report.text.terms import RANGE
from wti.report.word.pictures import canvas as look
from wti.report.word.pictures.canvas import Picture

_HEIGHT = 8  # cm
_FRAME = 0.085, 0.25, 0.66, 0.72  # left, bottom, width and height, which leave room for the levels' names
_LETTERS_IN_A_NAME = 28
_ARROWS = {1: "↑ ", 0: "", -1: "↓ "}


def section_picture(chart: Chart, row: int, width: float, lang: Lang) -> Picture:
    """`chart` has only the parts that this row has."""
    levels = sorted(chart.levels, key=lambda level: -level.values[row])
    with look.canvas(width, _HEIGHT) as figure:
        axes = figure.add_axes(_FRAME)
        axes.locator_params(nbins=6)
        if chart.x.log:
            axes.set_xscale("log")
        if chart.y.log:
            axes.set_yscale("log")
        legend = list(_draw_lines(axes, chart, row, lang))
        for level in levels:
            if not level.beyond[row]:
                colour = look.WATER if level.water else look.QUIET
                axes.axhline(
                    level.values[row], color=colour, linewidth=0.6, linestyle=(0, (5, 3)), zorder=1.5
                )
        if chart.x.from_zero:
            axes.set_xlim(left=0)
        if chart.y.from_zero:
            axes.set_ylim(bottom=0)
        if chart.ground:
            _draw_ground(
                axes, chart.ground.points(row), [level.values[row] for level in levels if level.water]
            )
        _name_levels(axes, levels, row, chart.y.unit, lang)
        look.title_axis(axes.xaxis, chart.x, lang)
        look.title_axis(axes.yaxis, chart.y, lang)
        look.add_legend(figure, legend)
        return look.picture_of(figure)


def ground_between(ground: Floats, bottom: float, top: float) -> Iterator[Floats]:
    """The pieces of the ground, up to its highest point, that lie between two levels."""
    for (x0, y0), (x1, y1) in pairwise(ground[: ground[:, 1].argmax() + 1]):
        if max(y0, y1) >= bottom and min(y0, y1) <= top:
            ys = np.clip([y0, y1], bottom, top)
            xs = [x0, x1] if y0 == y1 else x0 + (ys - y0) / (y1 - y0) * (x1 - x0)
            yield np.column_stack([xs, ys])


def _draw_lines(axes: Axes, chart: Chart, row: int, lang: Lang) -> Iterator[tuple[Any, str]]:
    """Gives the legend's entries."""
    if chart.ground:
        axes.plot(*chart.ground.points(row).T, color="#6b5b3e", zorder=3)
    for name, style, bottoms, tops in chart.zones:
        stroke: dict[str, Any] = {"color": look.ZONE_COLOURS[style], "linewidth": 4}
        if chart.ground:
            for piece in ground_between(chart.ground.points(row), bottoms[row], tops[row]):
                axes.plot(*piece.T, solid_capstyle="butt", zorder=5, **stroke)
        else:
            stroke["alpha"] = 0.22
            axes.axhspan(bottoms[row], tops[row], facecolor=stroke["color"], alpha=stroke["alpha"])
        low, high = (measure(edge[row], chart.y.unit, lang) for edge in (bottoms, tops))
        yield Line2D([], [], **stroke), f"{name}, {RANGE[lang].format(low=low, high=high)}"
    for name, style, dots, curves in chart.lines:
        stroke = {"linewidth": 0.5, "marker": ".", "markersize": 2} if dots else {}
        yield axes.plot(*curves.points(row).T, color=look.LINE_COLOURS[style], zorder=4, **stroke)[0], name
    for name, _, values in chart.limits:
        text = f"{name} {measure(values[row], chart.x.unit, lang)}"
        yield axes.axvline(values[row], color="#b3362c", linestyle="--"), text


def _draw_ground(axes: Axes, ground: Floats, water_levels: list[float]) -> None:
    """The water stands against it from the left, up to its highest point."""
    axes.margins(x=0.02, y=0.08)
    (left, _), (bottom, _) = axes.get_xlim(), axes.get_ylim()
    axes.autoscale(False)
    xs, ys = ground.T
    outer = slice(int(ys.argmax()) + 1)
    outer_xs, outer_ys = np.append(left, xs[outer]), np.append(ys[0], ys[outer])
    for level in water_levels:
        axes.fill_between(
            outer_xs, outer_ys, level, outer_ys < level, interpolate=True, color="#d9e9f8", lw=0
        )
    axes.fill_between(np.append(left, xs), bottom, np.append(ys[0], ys), color="#ece4d2", linewidth=0)


def _name_levels(axes: Axes, levels: list[ChartLevel], row: int, unit: str, lang: Lang) -> None:
    """Beside the frame, each as near to its line as the others allow."""
    axes.get_ylim()  # settles the scale
    line = 1.25 * look.LETTER_SIZE * look.CM_PER_POINT / (_HEIGHT * _FRAME[3])
    to_frame, ceiling = axes.transData + axes.transAxes.inverted(), 1.02
    for level in levels:
        value, beyond = level.values[row], level.beyond[row]
        lines = textwrap.wrap(
            f"{_ARROWS[beyond]}{level.name}\xa0{measure(value, unit, lang)}", _LETTERS_IN_A_NAME
        )
        at = float(np.clip(to_frame.transform((1, value))[1], 0, 1))
        middle = min(at, ceiling - line * len(lines) / 2)
        ceiling = middle - line * (len(lines) / 2 + 0.15)
        colour = look.WATER if level.water else look.INK
        axes.text(1.035, middle, "\n".join(lines), transform=axes.transAxes, va="center", color=colour)
        if not beyond:
            leader = Line2D([1, 1.028], [at, middle], color=look.QUIET, linewidth=0.5, clip_on=False)
            axes.add_artist(leader).set_transform(axes.transAxes)

"""A figure of one section, such as its cross-section."""

import textwrap
from collections.abc import Iterator
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from wti.base.arrays import Floats
from wti.base.text import Lang
from wti.report.figures.plots import Plot
from wti.report.word.pictures import canvas as look
from wti.report.word.pictures.canvas import Picture

_HEIGHT = 8  # cm
_FRAME = 0.085, 0.25, 0.66, 0.72  # left, bottom, width and height, which leave room for the levels' names
_LETTERS_IN_A_NAME = 28
_ARROWS = {1: "↑ ", 0: "", -1: "↓ "}


def section_picture(plot: Plot, width: float, lang: Lang) -> Picture:
    with look.canvas(width, _HEIGHT) as figure:
        axes = figure.add_axes(_FRAME)
        axes.locator_params(nbins=6)
        if plot.x.log:
            axes.set_xscale("log")
        if plot.y.log:
            axes.set_yscale("log")
        legend = list(_draw_lines(axes, plot))
        for level in plot.levels:
            if not level.beyond:
                colour = look.WATER if level.water else look.QUIET
                axes.axhline(level.value, color=colour, linewidth=0.6, linestyle=(0, (5, 3)), zorder=1.5)
        if plot.x.from_zero:
            axes.set_xlim(left=0)
        if plot.y.from_zero:
            axes.set_ylim(bottom=0)
        if plot.ground is not None:
            _draw_ground(axes, plot, plot.ground)
        _name_levels(axes, plot)
        look.title_axis(axes.xaxis, plot.x, lang)
        look.title_axis(axes.yaxis, plot.y, lang)
        look.add_legend(figure, legend)
        return look.picture_of(figure)


def _draw_lines(axes: Axes, plot: Plot) -> Iterator[tuple[Any, str]]:
    """Gives the legend's entries."""
    if plot.ground is not None:
        axes.plot(*plot.ground.T, color="#6b5b3e", zorder=3)
    for zone in plot.zones:
        stroke: dict[str, Any] = {"color": look.ZONE_COLOURS[zone.style], "linewidth": 4}
        if plot.ground is None:
            stroke["alpha"] = 0.22
            axes.axhspan(zone.bottom, zone.top, facecolor=stroke["color"], alpha=stroke["alpha"])
        for piece in zone.pieces:
            axes.plot(*piece.T, solid_capstyle="butt", zorder=5, **stroke)
        yield Line2D([], [], **stroke), f"{zone.name}, {zone.text}"
    for line in plot.lines:
        stroke = {"linewidth": 0.5, "marker": ".", "markersize": 2} if line.dots else {}
        yield axes.plot(*line.points.T, color=look.LINE_COLOURS[line.style], zorder=4, **stroke)[0], line.name
    for limit in plot.limits:
        yield axes.axvline(limit.value, color="#b3362c", linestyle="--"), f"{limit.name} {limit.text}"


def _draw_ground(axes: Axes, plot: Plot, ground: Floats) -> None:
    """The water stands against it from the left, up to its highest point."""
    axes.margins(x=0.02, y=0.08)
    (left, _), (bottom, _) = axes.get_xlim(), axes.get_ylim()
    axes.autoscale(False)
    xs, ys = ground.T
    outer = slice(int(ys.argmax()) + 1)
    outer_xs, outer_ys = np.append(left, xs[outer]), np.append(ys[0], ys[outer])
    for level in plot.levels:
        if level.water:
            wet = outer_ys < level.value
            axes.fill_between(outer_xs, outer_ys, level.value, wet, interpolate=True, color="#d9e9f8", lw=0)
    axes.fill_between(np.append(left, xs), bottom, np.append(ys[0], ys), color="#ece4d2", linewidth=0)


def _name_levels(axes: Axes, plot: Plot) -> None:
    """Beside the frame, each as near to its line as the others allow."""
    axes.get_ylim()  # settles the scale
    line = 1.25 * look.LETTER_SIZE * look.CM_PER_POINT / (_HEIGHT * _FRAME[3])
    to_frame, ceiling = axes.transData + axes.transAxes.inverted(), 1.02
    for level in plot.levels:
        lines = textwrap.wrap(f"{_ARROWS[level.beyond]}{level.name}\xa0{level.text}", _LETTERS_IN_A_NAME)
        at = float(np.clip(to_frame.transform((1, level.value))[1], 0, 1))
        middle = min(at, ceiling - line * len(lines) / 2)
        ceiling = middle - line * (len(lines) / 2 + 0.15)
        colour = look.WATER if level.water else look.INK
        axes.text(1.035, middle, "\n".join(lines), transform=axes.transAxes, va="center", color=colour)
        if not level.beyond:
            leader = Line2D([1, 1.028], [at, middle], color=look.QUIET, linewidth=0.5, clip_on=False)
            axes.add_artist(leader).set_transform(axes.transAxes)

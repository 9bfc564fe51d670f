"""The map of a trajectory, coloured by verdict, on the grid of RD New."""

from itertools import product
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.lines import Line2D

from wti.audit.findings import Findings
from wti.base.arrays import Floats, Ints
from wti.base.numerals import metres
from wti.base.text import Lang
from wti.report.drawings.themes import PROVISO_SUFFIX, Swatch, Theme
from wti.report.figures.maps import DikePost, MapLabel, dike_posts, line_parts, section_labels
from wti.report.word.pictures import canvas as look
from wti.report.word.pictures.canvas import Picture

_HEIGHT = 13.2  # cm
_LEADERS = (10, 24)  # points from a line to its name
_CENTRED: dict[str, Any] = {"textcoords": "offset points", "ha": "center", "va": "center"}
_POST_STEPS = (100, 200, 500, 1000, 2000, 5000, 10_000)  # m
_MOST_POSTS = 14
_DASHES = {"incomplete": (0, (1, 2)), "tailor_made": (0, (3, 2)), "fail": "solid"}


def map_picture(findings: Findings, rows: Ints, theme: Theme, width: float, lang: Lang) -> Picture:
    parts = line_parts(findings, rows)
    with look.canvas(width, _HEIGHT, layout="constrained") as figure:
        axes = figure.subplots()
        legend = []
        for code, swatch in enumerate(theme.swatches):
            if lines := [line for row, line in parts if theme.codes[row] == code]:
                strokes = _strokes(swatch)
                for stroke in strokes:
                    axes.add_collection(LineCollection(lines, capstyle="butt", joinstyle="round", **stroke))
                legend.append((tuple(Line2D([], [], **stroke) for stroke in strokes), swatch.text))
        points = np.concatenate([line for _, line in parts])
        scale = _frame(axes, points, width, lang)
        _add_names(
            axes, section_labels(findings, rows), dike_posts(findings, rows, lang), points / scale, scale
        )
        look.add_legend(figure, legend)
        return look.picture_of(figure)


def _strokes(swatch: Swatch) -> list[dict[str, Any]]:
    """An outline, the colour, and dashes that keep the verdicts apart in grey print."""
    fill, width = swatch.fill, 2.5 if swatch.thin else 5
    strokes: list[dict[str, Any]] = [
        {"color": look.INK, "linewidth": width + 1},
        {"color": fill.colour, "linewidth": width},
    ]
    if dashes := (0, (6, 2)) if swatch.key.endswith(PROVISO_SUFFIX) else _DASHES.get(swatch.key):
        strokes.append({"color": fill.ink, "linewidth": 1.4, "linestyle": dashes})
    return strokes


def _frame(axes: Axes, points: Floats, width: float, lang: Lang) -> float:
    """Gives about how many metres a point of the picture stands for."""
    low, high = points.min(axis=0), points.max(axis=0)
    size = np.array([width - 2, _HEIGHT - 2]) / look.CM_PER_POINT
    scale = 1.25 * max(*((high - low) / size), 0.1)
    (left, bottom), (right, top) = (low + high - scale * size) / 2, (low + high + scale * size) / 2
    axes.set(xlim=(left, right), ylim=(bottom, top), aspect="equal", xlabel="RD x [m]", ylabel="RD y [m]")
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(lambda value, _: metres(value, lang))
    axes.grid()
    axes.spines[:].set_visible(True)
    arrow = {"arrowstyle": "<|-", "color": look.INK}
    axes.annotate("N", (0.97, 0.86), (0.97, 0.96), xycoords="axes fraction", ha="center", arrowprops=arrow)
    return float(scale)


def _add_names(
    axes: Axes, labels: list[MapLabel], all_posts: list[DikePost], line: Floats, scale: float
) -> None:
    """Sections on one side of the line and kilometres on the other, as far as there is room."""
    taken: list[tuple[Floats, Floats]] = []

    def add(label: MapLabel | DikePost, side: int, colour: str) -> None:
        point, half = np.array([label.x, label.y]), look.LETTER_SIZE * np.array([0.33 * len(label.text), 0.6])
        normal = side * np.array([label.dx, label.dy])
        for away, distance in product((normal, -normal), _LEADERS):
            offset = away * (distance + np.abs(away) @ half)
            centre = point / scale + offset
            covers_line = (np.abs(line - centre) < half + _LEADERS[0] / 2).all(axis=1).any()
            if not covers_line and all((np.abs(centre - at) > half + size).any() for at, size in taken):
                taken.append((centre, half))
                leader = {"arrowstyle": "-", "color": colour, "linewidth": 0.5, "shrinkA": 0, "shrinkB": 3}
                axes.annotate(
                    label.text, tuple(point), tuple(offset), color=colour, arrowprops=leader, **_CENTRED
                )
                return

    posts = all_posts
    for step in _POST_STEPS:
        if len(posts) > _MOST_POSTS:
            posts = [post for post in all_posts if post.metres % step == 0]
    for label, text in zip(labels, look.short_ids([label.text for label in labels]), strict=True):
        add(label._replace(text=text), _side_of(label, all_posts), look.INK)
    for post in posts:
        add(post, -1, look.QUIET)


def _side_of(label: MapLabel, posts: list[DikePost]) -> int:
    """A line may be drawn against the chainage, so the nearest post tells which side is the left."""
    post = min(posts, key=lambda post: (post.x - label.x) ** 2 + (post.y - label.y) ** 2, default=label)
    return 1 if post.dx * label.dx + post.dy * label.dy >= 0 else -1

"""Pictures along the chainage: the longitudinal profile, and how far each source of data reaches."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Patch

from wti.audit.sections import SectionResults
from wti.base.arrays import Floats, Ints
from wti.base.numerals import metres
from wti.base.text import Lang, Text
from wti.inventory.stretches import Spans
from wti.report.drawings.themes import Theme
from wti.report.figures.charts import Chart
from wti.report.text.terms import CHAINAGE
from wti.report.word.pictures import canvas as look
from wti.report.word.pictures.canvas import Picture

# Heights in cm.
_PROFILE, _STRIP, _AROUND = 13.2, 0.5, 3
_LETTERS_IN_A_SOURCE = 52
_REACHED, _GAP = Text("data", "gegevens"), Text("no data", "geen gegevens")

Legend = Iterator[tuple[Any, str]]


def profile_picture(
    chart: Chart | None,
    strips: Sequence[Theme],
    results: SectionResults,
    rows: Ints,
    width: float,
    lang: Lang,
) -> Picture:
    """For `rows`, which run along the dike. `chart` has only the parts that they have."""
    chart = chart if chart and (chart.levels or chart.zones) else None
    spans, strips_height = results.stretches.take(rows), _STRIP * len(strips)
    sections = [
        (results.ids[n], results.start[n], results.end[n]) for n in dict.fromkeys(spans.section.tolist())
    ]
    heights = [max(_PROFILE - _AROUND - strips_height, strips_height)] * bool(chart) + [strips_height]
    with look.canvas(width, min(sum(heights) + _AROUND, _PROFILE), layout="constrained") as figure:
        frames = figure.subplots(len(heights), sharex=True, height_ratios=heights, squeeze=False)[:, 0]
        legend: list[tuple[Any, str]] = []
        if chart:
            legend += _draw_chart(frames[0], chart, rows, spans)
            look.title_axis(frames[0].yaxis, chart.y, lang)
        legend += _draw_strips(frames[-1], strips, rows, spans)
        _chainage_axis(frames[-1], spans.start.min(), spans.end.max(), lang)
        _name_sections(list(frames), sections, width)
        look.add_legend(figure, legend)
        return look.picture_of(figure)


def coverage_picture(sources: Sequence[tuple[str, Spans]], dike: Spans, width: float, lang: Lang) -> Picture:
    """A strip for each source's name, filled where it reaches the `dike`."""
    reached: dict[str, Any] = {"facecolor": "#5b7fa8", "linewidth": 0}
    gap: dict[str, Any] = {"facecolor": "#fdf0d5", "edgecolor": "#b9781a", "hatch": "////", "linewidth": 0}
    with look.canvas(width, min(_STRIP * len(sources) + 1.8, 20), layout="constrained") as figure:
        axes = figure.subplots()
        for index, (_, covered) in enumerate(sources):
            _draw_bars(axes, index, dike.start, dike.end, **gap)
            _draw_bars(axes, index, covered.start, covered.end, **reached)
        _name_strips(axes, [look.shortened(name, _LETTERS_IN_A_SOURCE) for name, _ in sources])
        _chainage_axis(axes, dike.start.min(), dike.end.max(), lang)
        look.add_legend(figure, [(Patch(**reached), _REACHED[lang]), (Patch(**gap), _GAP[lang])])
        return look.picture_of(figure)


def _draw_chart(axes: Axes, chart: Chart, rows: Ints, spans: Spans) -> Legend:
    # Each stretch is level. The line breaks where the next stretch does not start at its end.
    xs = np.column_stack([spans.start, spans.end, spans.end]).ravel()
    is_joined = np.append(np.abs(spans.start[1:] - spans.end[:-1]) < 1, False)

    def steps(values: Floats) -> Floats:
        return np.column_stack(
            [values[rows], values[rows], np.where(is_joined, values[rows], np.nan)]
        ).ravel()

    for level in chart.levels:
        colour = look.WATER if level.water else look.LINE_COLOURS[level.style % len(look.LINE_COLOURS)]
        dashes = "--" if level.style and not level.water else "-"
        yield axes.plot(xs, steps(level.values), color=colour, linestyle=dashes)[0], level.name
    for zone in chart.zones:
        colour, bottoms, tops = look.ZONE_COLOURS[zone.style], steps(zone.bottoms), steps(zone.tops)
        yield axes.fill_between(xs, bottoms, tops, facecolor=colour, alpha=0.22), zone.name
    axes.grid(axis="y")
    axes.tick_params(bottom=False)


def _draw_strips(axes: Axes, strips: Sequence[Theme], rows: Ints, spans: Spans) -> Legend:
    """Where stretches overlap, the worst is painted last."""
    named = {}
    for index, theme in enumerate(strips):
        for code in np.unique(theme.codes[rows]).tolist():
            swatch, own = theme.swatches[code], theme.codes[rows] == code
            height = 0.25 if swatch.thin else 0.8
            _draw_bars(axes, index, spans.start[own], spans.end[own], height, **look.paint(swatch))
            named[code] = Patch(**look.paint(swatch)), swatch.text
    _name_strips(axes, [theme.name for theme in strips])
    yield from (named[code] for code in sorted(named))


def _draw_bars(
    axes: Axes, strip: int, starts: Floats, ends: Floats, height: float = 0.8, **paint: Any
) -> None:
    bars = list(zip(starts, ends - starts, strict=True))
    axes.broken_barh(bars, (strip - height / 2, height), antialiased=False, **paint)


def _name_strips(axes: Axes, names: Sequence[str]) -> None:
    axes.set_yticks(range(len(names)), names)
    axes.set_ylim(len(names) - 0.4, -0.6)
    axes.tick_params(left=False)
    axes.spines["left"].set_visible(False)


def _chainage_axis(axes: Axes, start: float, end: float, lang: Lang) -> None:
    axes.set_xlim(start, end)
    axes.set_xlabel(CHAINAGE[lang])
    axes.xaxis.set_major_formatter(lambda value, _: metres(value, lang))


def _name_sections(
    frames: Sequence[Axes], sections: Sequence[tuple[str, float, float]], width: float
) -> None:
    """Above the picture, as many as have room. Their borders are drawn only if all have."""
    left, right = frames[0].get_xlim()
    letter = (right - left) / (0.88 * width) * look.LETTER_SIZE * look.CM_PER_POINT  # in m of chainage
    names: dict[float, str] = {}
    for name, (_, start, end) in zip(look.short_ids([name for name, *_ in sections]), sections, strict=True):
        if (start + end) / 2 >= next(reversed(names), -np.inf) + 1.2 * letter:
            names[(start + end) / 2] = name
    lie_flat = all(end - start > 0.7 * letter * len(name) for name, start, end in sections)
    above = frames[0].secondary_xaxis("top")
    above.set_xticks(list(names), list(names.values()), rotation=0 if lie_flat else 90)
    above.tick_params(length=0)
    if len(names) > len(sections) / 2:
        borders = sorted({chainage for _, *ends in sections for chainage in ends})
        for axes in frames:
            axes.vlines(borders, 0, 1, transform=axes.get_xaxis_transform(), color="#9ca3af", linewidth=0.4)

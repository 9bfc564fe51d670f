"""A pack's figures with their names and values, ready to draw for any section or trajectory."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from wti.assessment import Assessment
from wti.audit.findings import Findings
from wti.base.arrays import Floats, Ints
from wti.base.numerals import unit
from wti.base.text import Lang
from wti.engine.spec.figures import Axis, Figure, Marker
from wti.report.figures.values import (
    Curves,
    ground_curves,
    line_curves,
    part_values,
    rows_showing,
    zone_values,
)

# A level is drawn to scale if it lies within this share of the ground's height from it.
_REACH = 0.5


class ChartAxis(NamedTuple):
    title: str
    unit: str
    from_zero: bool
    log: bool


class ChartLine(NamedTuple):
    name: str
    style: int
    dots: bool
    curves: Curves


class ChartLevel(NamedTuple):
    """`beyond` is 1 or -1 where it lies so far above or below the ground that it would flatten it."""

    name: str
    style: int
    water: bool
    values: Floats
    beyond: Ints


class ChartLimit(NamedTuple):
    name: str
    style: int
    values: Floats


class ChartZone(NamedTuple):
    """The ground between two levels or, in a chart without ground, a band across it."""

    name: str
    style: int
    bottoms: Floats
    tops: Floats


class Chart(NamedTuple):
    """An array has an entry for every row, which is NaN where nothing is drawn.

    A part's `style` is its position in the pack's list, so that it looks the same whichever others are
    absent. A chart without a `track` is of the section as a whole.
    """

    name: str
    caption: str | None
    track: str | None
    x: ChartAxis
    y: ChartAxis
    ground: Curves | None
    lines: list[ChartLine]
    levels: list[ChartLevel]
    limits: list[ChartLimit]
    zones: list[ChartZone]

    def shown_at(self, rows: Ints | int) -> "Chart":
        """Without the parts that none of these rows has."""
        has_ground = self.ground is not None and np.isin(rows, self.ground.rows).any()
        zones = self.zones if has_ground or self.ground is None else []
        return self._replace(
            ground=self.ground if has_ground else None,
            lines=[line for line in self.lines if np.isin(rows, line.curves.rows).any()],
            levels=[level for level in self.levels if np.isfinite(level.values[rows]).any()],
            limits=[limit for limit in self.limits if np.isfinite(limit.values[rows]).any()],
            zones=[zone for zone in zones if np.isfinite(zone.tops[rows]).any()],
        )


def section_charts(assessment: Assessment, rows: Ints, lang: Lang) -> list[Chart]:
    """The figures that each section has of its own, for these rows in rising order."""
    figures = assessment.pack.rules.figures.values()
    return [_chart(assessment, figure, rows, lang) for figure in figures if not figure.along]


def profile_charts(findings: Findings, lang: Lang) -> list[Chart]:
    """The figures along the chainage, for the rows that have one."""
    assessment, figures = findings.assessment, findings.assessment.pack.rules.figures.values()
    placed = np.sort(findings.sections.along(assessment.evaluation.rows))
    return [_chart(assessment, figure, placed, lang) for figure in figures if figure.along]


def _chart(assessment: Assessment, figure: Figure, rows: Ints, lang: Lang) -> Chart:
    rows = rows_showing(assessment, figure, rows)
    ground = ground_curves(assessment, figure.ground, rows)
    lines = [
        ChartLine(line.name[lang], style, line.dots, line_curves(assessment, figure, line, rows))
        for style, line in enumerate(figure.lines)
    ]
    if not figure.along:  # a section has the figure only if it has the ground or one of the lines
        rows = np.unique(np.concatenate([ground.rows, *(line.curves.rows for line in lines)]))

    def on(axis: Axis, marker: Marker) -> Floats:
        values = part_values(assessment, marker, marker.at, rows)
        return np.where(values > 0, values, np.nan) if axis.log else values

    levels, (low, high) = [], _drawn_to_scale(ground, lines, assessment.size)
    for style, level in enumerate(figure.levels):
        values = on(figure.y, level)
        beyond = np.select([values > high, values < low], [1, -1]) * (not level.water)
        levels.append(ChartLevel(level.name[lang], style, level.water, values, beyond))
    return Chart(
        name=figure.name[lang],
        caption=figure.caption[lang] if figure.caption else None,
        track=figure.track,
        x=_axis(figure.x, lang),
        y=_axis(figure.y, lang),
        ground=ground if figure.ground else None,
        lines=lines,
        levels=levels,
        limits=[
            ChartLimit(limit.name[lang], style, on(figure.x, limit))
            for style, limit in enumerate(figure.limits)
        ],
        zones=[
            ChartZone(zone.name[lang], style, *zone_values(assessment, zone, rows))
            for style, zone in enumerate(figure.zones)
        ],
    )


def _axis(axis: Axis, lang: Lang) -> ChartAxis:
    title = axis.name[lang] + (f" [{unit(axis.unit, lang)}]" if axis.unit else "")
    return ChartAxis(title, axis.unit, axis.from_zero, axis.log)


def _drawn_to_scale(ground: Curves, lines: Sequence[ChartLine], size: int) -> tuple[Floats, Floats]:
    """Between which levels; NaN for a section without ground, or with flat ground, which any level suits."""
    low, high = np.full(size, np.nan), np.full(size, np.nan)
    low[ground.rows], high[ground.rows] = ground.ys.reduce(np.minimum), ground.ys.reduce(np.maximum)
    for rows, _, ys in (line.curves for line in lines if len(ground.rows)):
        low[rows] = np.minimum(low[rows], ys.reduce(np.minimum))
        high[rows] = np.maximum(high[rows], ys.reduce(np.maximum))
    reach = np.where(high > low, _REACH * (high - low), np.nan)
    return low - reach, high + reach

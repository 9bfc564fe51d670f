"""The longitudinal profile: levels, zones and verdicts along the chainage of each trajectory."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from wti.assessment import Assessment
from wti.audit.coverage import Break
from wti.audit.findings import Findings
from wti.base.arrays import Floats, Ints
from wti.base.text import Lang, Text
from wti.engine.spec.figures import Figure
from wti.report.drawings.themes import Theme, strip_order, themes
from wti.report.figures.values import PlotAxis, part_values, rows_showing, zone_values
from wti.report.text.terms import CHAINAGE
from wti.report.text.wording import Wording

_STRIPS_ONLY = Text("Verdicts along the chainage", "Oordelen langs de metrering")


class ProfileLevel(NamedTuple):
    """`style` is its position in the pack's list. `values` is NaN where nothing is drawn."""

    name: str
    style: int
    water: bool
    values: Floats


class ProfileZone(NamedTuple):
    name: str
    style: int
    bottoms: Floats
    tops: Floats


class ProfileChart(NamedTuple):
    """A figure with `along`. Its arrays have an entry for each row of the assessment."""

    name: str
    caption: str | None
    x: PlotAxis
    y: PlotAxis
    levels: list[ProfileLevel]
    zones: list[ProfileZone]


class LongitudinalProfile(NamedTuple):
    """A chart of one trajectory. Every array has an entry for each of `rows`, which run along the dike.

    `sections` has each section's id, start and end.
    """

    name: str
    caption: str | None
    trajectory: str
    x: PlotAxis
    y: PlotAxis
    rows: Ints
    starts: Floats
    ends: Floats
    levels: list[ProfileLevel]
    zones: list[ProfileZone]
    strips: list[Theme]
    sections: list[tuple[str, float, float]]
    breaks: list[Break]


def profile_charts(findings: Findings, lang: Lang) -> list[ProfileChart]:
    assessment, stretches = findings.assessment, findings.sections.stretches
    placed = np.flatnonzero(stretches.end > stretches.start)
    figures = assessment.pack.rules.figures.values()
    return [_chart(assessment, figure, placed, lang) for figure in figures if figure.along]


def longitudinal_profiles(findings: Findings, wording: Wording) -> list[LongitudinalProfile]:
    """Each chart for each trajectory that has chainages. A pack without charts gets the strips alone."""
    lang, sections = wording.lang, findings.sections
    no_axis = PlotAxis("", "", from_zero=False, log=False)
    charts = profile_charts(findings, lang) or [
        ProfileChart(_STRIPS_ONLY[lang], None, no_axis._replace(title=CHAINAGE[lang]), no_axis, [], [])
    ]
    strips = strip_order(themes(findings.assessment, wording))
    breaks = {trajectory.name: trajectory.breaks for trajectory in findings.trajectories}
    return [
        LongitudinalProfile(
            name=chart.name,
            caption=chart.caption,
            trajectory=name,
            x=chart.x,
            y=chart.y,
            rows=rows,
            starts=sections.stretches.start[rows],
            ends=sections.stretches.end[rows],
            levels=[
                level._replace(values=level.values[rows])
                for level in chart.levels
                if np.isfinite(level.values[rows]).any()
            ],
            zones=[
                zone._replace(bottoms=zone.bottoms[rows], tops=zone.tops[rows])
                for zone in chart.zones
                if np.isfinite(zone.tops[rows]).any()
            ],
            strips=[theme._replace(codes=theme.codes[rows]) for theme in strips],
            sections=[
                (sections.ids[section], float(sections.start[section]), float(sections.end[section]))
                for section in dict.fromkeys(sections.index.of_row[rows].tolist())
            ],
            breaks=breaks.get(name, []),
        )
        for name, rows in rows_along(findings)
        for chart in charts
    ]


def rows_along(findings: Findings) -> Iterator[tuple[str, Ints]]:
    """Each trajectory's rows that have a chainage, in its order. Those of no trajectory come last."""
    stretches = findings.sections.stretches
    groups = {trajectory.name: trajectory.rows for trajectory in findings.trajectories}
    groups[""] = np.delete(np.arange(len(stretches)), [row for rows in groups.values() for row in rows])
    for name, rows in groups.items():
        if len(placed := rows[stretches.end[rows] > stretches.start[rows]]):
            yield name, placed[np.argsort(stretches.start[placed], kind="stable")]


def _chart(assessment: Assessment, figure: Figure, rows: Ints, lang: Lang) -> ProfileChart:
    rows = rows_showing(assessment, figure, rows)
    return ProfileChart(
        name=figure.name[lang],
        caption=figure.caption[lang] if figure.caption else None,
        x=PlotAxis.of(figure.x, lang),
        y=PlotAxis.of(figure.y, lang),
        levels=[
            ProfileLevel(level.name[lang], style, level.water, part_values(assessment, level, level.at, rows))
            for style, level in enumerate(figure.levels)
        ],
        zones=[
            ProfileZone(zone.name[lang], style, *zone_values(assessment, zone, rows))
            for style, zone in enumerate(figure.zones)
        ],
    )

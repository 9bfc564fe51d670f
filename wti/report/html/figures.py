"""The figures, the longitudinal profile and the map, packed for figure.js, profile.js and map.js."""

from typing import Any

import numpy as np

from wti.assessment import Assessment
from wti.audit.findings import Findings
from wti.base.arrays import Floats, Series
from wti.base.numerals import PER_YEAR, measure
from wti.base.text import Lang
from wti.engine.spec.figures import Axis, Figure
from wti.report.coded import encoded_array
from wti.report.drawings.lettering import text_width, wrap
from wti.report.figures.maps import dike_posts, line_parts
from wti.report.figures.profiles import profile_charts
from wti.report.figures.values import Curves, PlotAxis, figure_values, section_figures
from wti.report.html.base_map import BASE_MAP
from wti.report.html.curves import packed_curves
from wti.report.html.packing import Packed, Packer, typed_array

_LABEL_WIDTH, _LABEL_SIZE = 100, 11  # px, of a level's name


def figures_data(assessment: Assessment, lang: Lang, packer: Packer) -> list[dict[str, Any]]:
    return [_figure(assessment, figure, lang, packer) for figure in section_figures(assessment).values()]


def profiles_data(findings: Findings, lang: Lang, packer: Packer) -> list[dict[str, Any]]:
    return [
        {
            "name": chart.name,
            "caption": chart.caption,
            "y": _axis(chart.y),
            "levels": [
                {"name": level.name, "water": level.water} | _mark(level.values, chart.y, lang, packer)
                for level in chart.levels
            ],
            "zones": [
                {
                    "name": zone.name,
                    "bottom": _mark(zone.bottoms, chart.y, lang, packer),
                    "top": _mark(zone.tops, chart.y, lang, packer),
                }
                for zone in chart.zones
            ],
        }
        for chart in profile_charts(findings, lang)
    ]


def map_data(findings: Findings, lang: Lang) -> dict[str, Any] | None:
    """The points of all parts end to end, x and y in turn, with the first point and the row of each part."""
    parts, posts = line_parts(findings), list(dike_posts(findings, lang))
    if not parts:
        return None
    # In national-grid metres, single precision is good to 3 cm.
    return {
        "baseMap": BASE_MAP,
        "rows": typed_array(np.array([row for row, _ in parts])),
        "offsets": typed_array(np.cumsum([0, *(len(part) for _, part in parts)])),
        "points": typed_array(np.concatenate([part for _, part in parts]).astype(np.float32)),
        "posts": typed_array(np.array([(p.metres, p.x, p.y, p.dx, p.dy) for p in posts], dtype=np.float32)),
    }


def _figure(assessment: Assessment, figure: Figure, lang: Lang, packer: Packer) -> dict[str, Any]:
    values = figure_values(assessment, figure, assessment.evaluation.rows)
    x, y = PlotAxis.of(figure.x, lang), PlotAxis.of(figure.y, lang)

    def curves(found: Curves) -> Packed | None:
        xs, ys = _on_axis(found.xs, figure.x), _on_axis(found.ys, figure.y)
        return packed_curves(Curves(found.rows, xs, ys), packer.size)

    return {
        "name": figure.name[lang],
        "caption": figure.caption[lang] if figure.caption else None,
        "track": figure.track,
        "x": _axis(x),
        "y": _axis(y),
        "hasGround": bool(figure.ground),
        "ground": curves(values.ground),
        "lines": [
            {"name": line.name[lang], "dots": line.dots, "curves": curves(found)}
            for line, found in zip(figure.lines, values.lines, strict=True)
        ],
        "levels": [
            _label(level.name[lang])
            | _mark(at, y, lang, packer)
            | {"water": level.water, "beyond": packer.coded(encoded_array(beyond))}
            for level, at, beyond in zip(figure.levels, values.levels, values.beyond, strict=True)
        ],
        "limits": [
            {"name": limit.name[lang]} | _mark(at, x, lang, packer)
            for limit, at in zip(figure.limits, values.limits, strict=True)
        ],
        "zones": [
            {
                "name": zone.name[lang],
                "bottom": _mark(bottom, y, lang, packer),
                "top": _mark(top, y, lang, packer),
            }
            for zone, (bottom, top) in zip(figure.zones, values.zones, strict=True)
        ],
    }


def _on_axis(series: Series, axis: Axis) -> Series:
    """The script draws on linear axes, so a logarithmic one gets logarithms."""
    return Series.packed(np.log10(series.flat()), series.counts) if axis.log else series


def _mark(values: Floats, axis: PlotAxis, lang: Lang, packer: Packer) -> dict[str, Packed]:
    """Each section's place on the axis, and its value in words."""
    rows = np.flatnonzero(~np.isnan(values))
    texts = encoded_array(values[rows]).mapped(lambda value: measure(value, axis.unit, lang))
    return {
        "at": packer.numbers(np.log10(values) if axis.log else values, np.float32),
        "text": packer.at(rows).sentences(texts),
    }


def _label(name: str) -> dict[str, Any]:
    wrapped = wrap(name, _LABEL_WIDTH, _LABEL_SIZE)
    width = max((round(text_width(line, _LABEL_SIZE)) for line in wrapped), default=0)
    return {"wrapped": wrapped, "width": width}


def _axis(axis: PlotAxis) -> dict[str, Any]:
    includes = [0] if axis.from_zero else []
    return {
        "title": axis.title,
        "includes": includes,
        "log": axis.log,
        "isProbability": axis.unit == PER_YEAR,
    }

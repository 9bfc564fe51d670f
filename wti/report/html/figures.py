"""The figures, the longitudinal profile and the map, packed for figure.js, profile.js and map.js."""

from typing import Any

import numpy as np

from wti.audit.findings import Findings
from wti.base.arrays import Floats, Series
from wti.base.numerals import PER_YEAR, measure
from wti.base.text import Lang
from wti.report.coded import encoded_array
from wti.report.drawings.lettering import text_width, wrap
from wti.report.figures.charts import Chart, ChartAxis
from wti.report.figures.maps import dike_posts, line_parts
from wti.report.figures.values import Curves
from wti.report.html.base_map import BASE_MAP
from wti.report.html.curves import packed_curves
from wti.report.html.packing import Packed, Packer, typed_array

_LABEL_WIDTH, _LABEL_SIZE = 100, 11  # px, of a level's name


def map_data(findings: Findings, lang: Lang) -> dict[str, Any] | None:
    """The points of all parts end to end, x and y in turn, with the first point and the row of each part."""
    parts = line_parts(findings, findings.assessment.evaluation.rows)
    if not parts:
        return None
    posts = [post for _, rows in findings.groups() for post in dike_posts(findings, rows, lang)]
    # In national-grid metres, single precision is good to 3 cm.
    return {
        "baseMap": BASE_MAP,
        "rows": typed_array(np.array([row for row, _ in parts])),
        "offsets": typed_array(np.cumsum([0, *(len(part) for _, part in parts)])),
        "points": typed_array(np.concatenate([part for _, part in parts]).astype(np.float32)),
        "posts": typed_array(np.array([(p.metres, p.x, p.y, p.dx, p.dy) for p in posts], dtype=np.float32)),
    }


def chart_data(chart: Chart, lang: Lang, packer: Packer) -> dict[str, Any]:
    x, y = chart.x, chart.y

    def curves(found: Curves) -> Packed | None:
        return packed_curves(Curves(found.rows, _on_axis(found.xs, x), _on_axis(found.ys, y)), packer.size)

    def mark(values: Floats, axis: ChartAxis) -> dict[str, Packed]:
        """Each section's place on the axis, and its value in words."""
        rows = np.flatnonzero(~np.isnan(values))
        texts = encoded_array(values[rows]).mapped(lambda value: measure(value, axis.unit, lang))
        return {
            "at": packer.numbers(np.log10(values) if axis.log else values, np.float32),
            "text": packer.at(rows).sentences(texts),
        }

    return {
        "name": chart.name,
        "caption": chart.caption,
        "track": chart.track,
        "x": _axis(x),
        "y": _axis(y),
        "hasGround": chart.ground is not None,
        "ground": chart.ground and curves(chart.ground),
        "lines": [
            {"name": name, "style": style, "dots": dots, "curves": curves(found)}
            for name, style, dots, found in chart.lines
        ],
        "levels": [
            {"name": name, "style": style, "water": water, "beyond": packer.coded(encoded_array(beyond))}
            | _label(name)
            | mark(values, y)
            for name, style, water, values, beyond in chart.levels
        ],
        "limits": [{"name": name, "style": style} | mark(values, x) for name, style, values in chart.limits],
        "zones": [
            {"name": name, "style": style, "bottom": mark(bottoms, y), "top": mark(tops, y)}
            for name, style, bottoms, tops in chart.zones
        ],
    }


def _on_axis(series: Series, axis: ChartAxis) -> Series:
    """The script draws on linear axes, so a logarithmic one gets logarithms."""
    return Series.packed(np.log10(series.flat()), series.counts) if axis.log else series


def _label(name: str) -> dict[str, Any]:
    wrapped = wrap(name, _LABEL_WIDTH, _LABEL_SIZE)
    width = max((round(text_width(line, _LABEL_SIZE)) for line in wrapped), default=0)
    return {"wrapped": wrapped, "width": width}


def _axis(axis: ChartAxis) -> dict[str, Any]:
    return {
        "title": axis.title,
        "includes": [0] if axis.from_zero else [],
        "log": axis.log,
        "isProbability": axis.unit == PER_YEAR,
    }

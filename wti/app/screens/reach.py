"""What a project's sources reach, as strips on which the sections lie end to end."""

from typing import Any

import numpy as np

from wti.base.numerals import number
from wti.base.text import Lang, Text
from wti.inventory.contents import SourceReach
from wti.inventory.stretches import Spans
from wti.project.dike import DikeAxis
from wti.report.tables.sources import shortcomings
from wti.report.text.places import extent_text

MOST_BORDERS = 150  # more would hide the strip

_SECTIONS = Text("Reaches {reached} of {sections} {subjects}", "Bereikt {reached} van {sections} {subjects}")
_LENGTH = Text(", {covered} of {whole} km", ", {covered} van {whole} km")


def reach_strip(source: SourceReach, dike: DikeAxis, subjects: Text, lang: Lang) -> dict[str, Any]:
    """Each part runs `from` and `to` a share of the whole. A section without a length gets an average one."""
    start, end = dike.metres
    known = ~np.isnan(start)
    lengths = np.where(known, end - start, (end - start)[known].mean() if known.any() else 1)
    order = np.lexsort((start, dike.axes))
    offsets = np.empty(len(dike))
    offsets[order] = np.cumsum(lengths[order]) - lengths[order]
    whole = lengths.sum()

    def parts(spans: Spans, *, is_gap: bool) -> list[dict[str, Any]]:
        own = spans.section
        low = offsets[own] + np.where(known[own], spans.start - start[own], 0)
        high = offsets[own] + np.where(known[own], spans.end - start[own], lengths[own])
        return [
            {
                "from": low[part] / whole,
                "to": high[part] / whole,
                "isGap": is_gap,
                "text": f"{dike.ids[section]} {extent_text(spans.start[part], spans.end[part], lang)}",
            }
            for part, section in enumerate(own.tolist())
        ]

    reached = len(dike) - len(source.unreached)
    summary = _SECTIONS.format(reached=reached, sections=len(dike), subjects=subjects)[lang]
    if known.any():
        covered, total = (
            number(round(m / 1000, 2), lang) for m in (source.covered.metres(), lengths[known].sum())
        )
        summary += _LENGTH[lang].format(covered=covered, whole=total)
    return {
        "parts": parts(source.covered, is_gap=False) + parts(source.gaps, is_gap=True),
        "borders": (offsets / whole).tolist() if len(dike) <= MOST_BORDERS else [],
        "summary": f"{summary}.",
        "shortcomings": shortcomings(source, lang),
        "fault": source.fault,
    }

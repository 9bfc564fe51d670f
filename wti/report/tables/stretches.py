"""Says where a stretch lies."""

import math

from wti.base.text import Lang, Text
from wti.inventory.contents import Inventory

_FROM_TO = Text("from {start} to {end} m", "van {start} tot {end} m")


def extent_text(start: float, end: float, lang: Lang) -> str:
    """Such as "from 1,250 to 1,600 m"; nothing if it is not known."""
    if math.isnan(start + end):
        return ""

    def metres(value: float) -> str:
        text = f"{value:,.{0 if end - start >= 2 else 2}f}"
        return text.translate(str.maketrans(",.", ".,")) if lang == "nl" else text

    return _FROM_TO[lang].format(start=metres(start), end=metres(end))


def stretch_text(inventory: Inventory, row: int, lang: Lang) -> str:
    """Where a row lies; nothing if it is its whole section."""
    sections = inventory.sections
    if not inventory.project or sections.counts[sections.of_row[row]] == 1:
        return ""
    stretches = inventory.project.stretches
    return extent_text(float(stretches.start[row]), float(stretches.end[row]), lang)

"""The styles and columns that the sheets share."""

from collections.abc import Iterator, Sequence

import numpy as np

from wti.assessment import Assessment
from wti.base.arrays import Ints
from wti.base.progress import report_progress
from wti.base.text import Lang, Text
from wti.engine.evaluation.routing import Codes
from wti.engine.verdicts import Verdict
from wti.inventory.contents import Inventory
from wti.report.coded import Coded, encoded_array
from wti.report.tables.stretches import stretch_text
from wti.report.text.terms import STRETCH
from wti.report.text.wording import Wording, capitalised
from wti.report.workbook.layout import ColumnLayout, Style

BLOCK_SIZE = 2500  # sections at once, which bounds the memory

WRAPPED = Style(wrap=True)
CENTRED = Style(align="center")
VERDICT_STYLES = {
    Verdict.PASS: Style(fill="CDEBD3", colour="14532D"),
    Verdict.TAILOR_MADE: Style(fill="FFDFA8", colour="713F12"),
    Verdict.INCOMPLETE: Style(fill="D6E4F7", colour="1E3A8A"),
    Verdict.FAIL: Style(fill="F8C9C4", colour="7F1D1D", bold=True),
    Verdict.NOT_APPLICABLE: Style(fill="ECEEF0", colour="4B5563"),
}
PROVISO = Style(fill="FFF6C9", colour="5C4A00")

_WIDTH_SAMPLE = 500
_WRITING = Text('Writing the sheet "{name}"', 'Het blad "{name}" schrijven')


def verdict_layout(title: str, lang: Lang) -> ColumnLayout:
    styles = {verdict.text[lang]: style._replace(align="center") for verdict, style in VERDICT_STYLES.items()}
    return ColumnLayout(title, max(map(len, styles)) + 1, CENTRED, styles)


def verdict_cells(codes: Codes, lang: Lang) -> Coded[str]:
    return Coded([verdict.text[lang] for verdict in Verdict], codes.astype(np.intp))


def category_styles(wording: Wording, category: str) -> dict[str, Style]:
    """By their text, the values to which the pack gives a colour."""
    declared = wording.pack.rules.categories.get(category)
    values = declared.values.values() if declared else ()
    return {value.text[wording.lang]: _on(value.colour[1:].upper()) for value in values if value.colour}


def remark_cells(assessment: Assessment, wording: Wording, marks: Ints) -> Coded[str]:
    def text(number: int) -> str:
        remarks = wording.remarks(assessment.evaluation.marks[number])
        return " ".join(f"{heading}: {'; '.join(texts)}." for heading, texts in remarks.items())

    return encoded_array(marks).mapped(text)


def id_layout(assessment: Assessment, wording: Wording) -> ColumnLayout:
    title = capitalised(assessment.pack.header.subject[wording.lang])
    return ColumnLayout(title, width_for(assessment.inventory.section_ids))


def stretch_layout(lang: Lang) -> ColumnLayout:
    return ColumnLayout(STRETCH[lang], 24)


def stretch_cells(inventory: Inventory, rows: Ints, lang: Lang) -> Coded[str]:
    """Blank for a stretch that is its whole section."""
    return encoded_array(rows).mapped(lambda row: stretch_text(inventory, row, lang))


def width_for(cells: Sequence[object], least: int = 12, most: int = 40) -> int:
    """A column width from a sample of its cells."""
    sample = cells[:: len(cells) // _WIDTH_SAMPLE + 1]
    return min(most, max([least, *(len(str(cell)) + 2 for cell in sample if cell is not None)]))


def blocks(size: int, sheet: str) -> Iterator[slice]:
    """So many sections or stretches, some at a time."""
    for start in range(0, size, BLOCK_SIZE):
        report_progress(_WRITING.format(name=sheet), start, size)
        yield slice(start, start + BLOCK_SIZE)


def _on(fill: str) -> Style:
    """Black or white letters, whichever stands out by the fill's luma (ITU-R BT.601)."""
    red, green, blue = bytes.fromhex(fill)
    is_dark = 0.299 * red + 0.587 * green + 0.114 * blue < 128
    return Style(fill=fill, colour="FFFFFF" if is_dark else "000000", align="center")

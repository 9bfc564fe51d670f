"""The styles and columns that the sheets share."""

from collections.abc import Sequence

import numpy as np

from wti.assessment import Assessment
from wti.base.arrays import Ints
from wti.base.text import Lang
from wti.engine.evaluation.routing import Codes
from wti.engine.verdicts import Verdict
from wti.inventory.contents import Inventory
from wti.report.coded import Coded, encoded_array
from wti.report.text.places import stretch_text
from wti.report.text.terms import STRETCH
from wti.report.text.wording import Wording
from wti.report.workbook.layout import CellValues, SheetColumn, Style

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


def verdict_column(title: str, cells: CellValues, lang: Lang) -> SheetColumn:
    styles = {verdict.text[lang]: style._replace(align="center") for verdict, style in VERDICT_STYLES.items()}
    return SheetColumn(title, cells, max(map(len, styles)) + 1, CENTRED, styles)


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


def id_column(assessment: Assessment, wording: Wording, rows: Ints) -> SheetColumn:
    ids = assessment.inventory.section_ids
    return SheetColumn(wording.subject, Coded(ids, rows), width_for(ids))


def place_columns(assessment: Assessment, wording: Wording, rows: Ints) -> list[SheetColumn]:
    """The section of each of these rows and, in a project, its stretch."""
    columns, inventory, lang = [id_column(assessment, wording, rows)], assessment.inventory, wording.lang
    if inventory.project:
        columns.append(SheetColumn(STRETCH[lang], stretch_cells(inventory, rows, lang), 24))
    return columns


def stretch_cells(inventory: Inventory, rows: Ints, lang: Lang) -> Coded[str]:
    """Blank for a stretch that is its whole section."""
    return encoded_array(rows).mapped(lambda row: stretch_text(inventory, row, lang))


def width_for(cells: Sequence[object], least: int = 12, most: int = 40) -> int:
    """A column width from a sample of its cells."""
    sample = cells[:: len(cells) // _WIDTH_SAMPLE + 1]
    return min(most, max([least, *(len(str(cell)) + 2 for cell in sample if cell is not None)]))


def _on(fill: str) -> Style:
    """Black or white letters, whichever stands out by the fill's luma (ITU-R BT.601)."""
    red, green, blue = bytes.fromhex(fill)
    is_dark = 0.299 * red + 0.587 * green + 0.114 * blue < 128
    return Style(fill=fill, colour="FFFFFF" if is_dark else "000000", align="center")

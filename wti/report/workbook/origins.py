"""Where each value of a project was read: its file, sheet and cell."""

import numpy as np

from wti.audit.findings import Findings
from wti.base.progress import report_progress
from wti.base.text import Lang, Text
from wti.inventory.contents import Place
from wti.report.tables.inputs import HOLDS, entered_values
from wti.report.text import terms
from wti.report.text.places import place_text
from wti.report.text.wording import Wording
from wti.report.workbook import look
from wti.report.workbook.layout import SheetColumn, TableSheet

_LISTING = Text("Listing the entered values", "De ingevoerde waarden opsommen")
_WIDTHS = {
    Text("Input", "Gegeven"): 36,
    terms.VALUE: 22,
    HOLDS: 30,
    terms.FILE: 44,
    terms.SHEET: 18,
    terms.CELL: 10,
    terms.COLUMN: 26,
}


def origin_sheet(findings: Findings, wording: Wording) -> TableSheet:
    """A row for each value of each section."""
    rows, lines, lang = [], [], wording.lang
    for section, row in enumerate(findings.sections.index.first.tolist()):
        report_progress(_LISTING, section, len(findings.sections))
        for label, value, where, place in entered_values(findings, wording, section, _place_cells):
            rows.append(row)
            lines.append((label, value, where, *place))
    columns = [look.id_column(findings.assessment, wording, np.array(rows, dtype=np.intp))]
    for index, (title, width) in enumerate(_WIDTHS.items()):
        columns.append(SheetColumn(title[lang], [line[index] for line in lines], width))
    return TableSheet(terms.ENTERED[lang], columns, frozen_columns=2)


def _place_cells(place: Place, lang: Lang) -> tuple[str, ...]:
    return place.file, place.sheet, place.cell or place_text(Place(line=place.line), lang), place.header

"""Where each value of a project was read: its file, sheet and cell."""

from collections.abc import Iterator, Sequence

from wti.audit.findings import Findings
from wti.base.text import Text
from wti.inventory.contents import Place
from wti.report.tables.inputs import HOLDS, input_names, input_text
from wti.report.text import terms
from wti.report.text.places import grouped_by_place, place_text
from wti.report.text.wording import Wording
from wti.report.workbook import look
from wti.report.workbook.layout import CellValues, ColumnLayout, TableSheet

_WIDTHS = {
    Text("Input", "Gegeven"): 36,
    terms.VALUE: 22,
    HOLDS: 30,
    Text("File", "Bestand"): 44,
    Text("Sheet", "Blad"): 18,
    Text("Cell", "Cel"): 10,
    terms.COLUMN: 26,
}


def origin_sheet(findings: Findings, wording: Wording) -> TableSheet:
    """A row for each value of each section. One that holds for several stretches stands there once."""
    name, sections = terms.ENTERED[wording.lang], range(len(findings.sections))
    columns = [look.id_layout(findings.assessment, wording)]
    columns += [ColumnLayout(title[wording.lang], width) for title, width in _WIDTHS.items()]

    def blocks() -> Iterator[Sequence[CellValues]]:
        for block in look.blocks(len(sections), name):
            if rows := [row for section in sections[block] for row in _rows(findings, wording, section)]:
                yield list(zip(*rows, strict=True))

    return TableSheet(name, columns, blocks(), frozen_columns=2)


def _rows(findings: Findings, wording: Wording, section: int) -> Iterator[tuple[str, ...]]:
    assessment, sections, lang = findings.assessment, findings.sections, wording.lang
    rows = sections.index.rows(section).tolist()
    for name in input_names(assessment):
        entered = {
            row: (value, assessment.inventory.place(row, name))
            for row in rows
            if (value := input_text(assessment, wording, name, row))
        }
        for (value, place), where in grouped_by_place(sections, entered, lang):
            cell = place.cell or place_text(Place(line=place.line), lang)
            label = wording.label(name)
            yield sections.ids[section], label, value, where, place.file, place.sheet, cell, place.header

"""The cells behind a result: where each problem and proviso stands, and the sheet around it."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from wti.app.files.folder import Folder
from wti.app.files.project import version_of
from wti.app.run.options import Options
from wti.assessment import Assessment
from wti.audit.findings import Findings
from wti.base.text import Text
from wti.engine.pack import CONFIRMED_COLUMN, ID_COLUMN
from wti.errors import WtiError
from wti.inventory.contents import Place
from wti.inventory.log import ReadingLog
from wti.inventory.matching.own_sheet import likely_header_row
from wti.inventory.sources.grid import Grid, column_letters, shown
from wti.inventory.sources.opening import open_book
from wti.report.tables.remarks import section_marks

ROWS_AROUND = 6
_LONGEST_CELL = 200

_NO_SHEET = Text('{file} no longer has a sheet "{sheet}".', '{file} heeft geen blad "{sheet}" meer.')


class CellRemark(NamedTuple):
    """`kind` is problem or proviso. `name` is the field, or what to enter under `confirmed`."""

    kind: str
    section_id: str
    name: str
    text: Text
    place: Place


def cell_remarks(findings: Findings) -> list[CellRemark]:
    """One that holds for several stretches of a section is listed once."""
    assessment = findings.assessment
    problems = [CellRemark("problem", p.section_id, p.field, p.message, p.place) for p in assessment.problems]
    return list(dict.fromkeys([*problems, *_provisos(assessment)]))


def proviso_overview(findings: Findings, remarks: Iterable[CellRemark], options: Options) -> dict[str, Any]:
    """Each open proviso with its sections, the commonest first, and what the project file confirms."""
    label, project = findings.assessment.pack.label, options.project()
    texts: dict[str, dict[str, Text]] = defaultdict(dict)
    for remark in remarks:
        if remark.kind == "proviso":
            texts[remark.name].setdefault(remark.section_id, remark.text)
    return {
        "version": version_of(project),
        "open": [
            {"name": name, "label": label(name), "sections": list(sections.items())}
            for name, sections in sorted(texts.items(), key=lambda item: -len(item[1]))
        ],
        "confirmed": [
            {"label": label(entry.proviso), "sections": entry.sections, "reason": entry.reason}
            for entry in project.declared.confirmations
        ],
    }


def _provisos(assessment: Assessment) -> Iterator[CellRemark]:
    sets, inventory = assessment.evaluation.marks, assessment.inventory
    numbers = section_marks(assessment, "proviso")
    # A proviso that is no column stands on the cells that its check compares, or else where it is confirmed.
    checked = {check.proviso: check.fields for check in assessment.pack.rules.checks.values()}
    for row in np.flatnonzero(numbers).tolist():
        for mark in sets[numbers[row]]:
            names = mark.name, *checked.get(mark.name, ()), CONFIRMED_COLUMN
            places = (inventory.place(row, name) for name in names)
            place = next((place for place in places if place.cell), None) or inventory.place(row, ID_COLUMN)
            yield CellRemark("proviso", inventory.section_ids[row], mark.name, mark.text, place)


def read_sheet(folder: Folder, source: Path, sheet: str) -> Grid:
    with folder.confining():
        book = open_book(source, ReadingLog())
        if sheet not in book.sheets:
            raise WtiError(_NO_SHEET.format(file=book.name, sheet=sheet))
        return book.sheets[sheet]()


def around(grid: Grid, cell: str) -> dict[str, Any]:
    """The headers, and the rows on either side of a cell, as a spreadsheet numbers them."""
    digits = re.search(r"[0-9]{1,9}$", cell)
    middle = int(np.searchsorted(grid.rows, int(digits[0]) if digits else 0))
    rows = set(range(max(0, middle - ROWS_AROUND), min(len(grid.rows), middle + ROWS_AROUND + 1)))
    header_row = likely_header_row(grid)
    if header_row is not None:
        rows.add(header_row)
    return {
        "letters": [column_letters(column) for column in grid.columns.tolist()],
        "rows": [
            {
                "number": int(grid.rows[row]),
                "isHeader": row == header_row,
                "cells": [shown(value)[:_LONGEST_CELL] for value in grid.cells[row].tolist()],
            }
            for row in sorted(rows)
        ],
    }

"""The cells behind a result: where each problem and proviso stands, and the sheet around it."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from wti.api import Result, findings_of
from wti.assessment import Assessment
from wti.base.text import Text
from wti.engine.pack import CONFIRMED_COLUMN, ID_COLUMN
from wti.errors import WtiError
from wti.inventory.contents import Place
from wti.inventory.guards.confinement import confined_to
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


def cell_remarks(result: Result) -> list[CellRemark]:
    assessment = findings_of(result).assessment
    problems = [CellRemark("problem", p.section_id, p.field, p.message, p.place) for p in assessment.problems]
    return [*problems, *_provisos(assessment)]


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


def read_sheet(folder: Path, source: Path, sheet: str) -> Grid:
    with confined_to(folder):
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

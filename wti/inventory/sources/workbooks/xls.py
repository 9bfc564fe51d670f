"""The workbooks of Excel 97 to 2003."""

import io
import struct
from collections.abc import Iterator
from functools import partial
from typing import Any

from wti.inventory.sources.grid import Area, error_cell
from wti.inventory.sources.workbooks.appearance import (
    Calculation,
    Span,
    StoredSheet,
    StoredStyle,
    StoredWorkbook,
    rich_text,
)
from wti.inventory.sources.workbooks.number_formats import number_format

_SCRIPTS = {1: "superscript", 2: "subscript"}
# The records that xlrd passes over, by their numbers in the format's specification, MS-XLS.
_BOF, _EOF, _FORMULA, _CALC_MODE, _UNCALCED, _SAVE_RECALC, _CF = 0x809, 0xA, 0x6, 0xD, 0x5E, 0x5F, 0x1B1


def open_xls(content: bytes) -> StoredWorkbook:
    import xlrd

    workbook = xlrd.open_workbook(
        file_contents=content, formatting_info=True, on_demand=True, ragged_rows=True, logfile=io.StringIO()
    )
    names = workbook.sheet_names()
    sheets = {name: partial(_read_sheet, workbook, index) for index, name in enumerate(names)}
    # xlrd's public way to tell this would load every sheet.
    hidden = {name for name, state in zip(names, workbook._sheet_visibility, strict=True) if state}
    return StoredWorkbook(sheets, hidden)


def _read_sheet(workbook: Any, index: int) -> StoredSheet:
    import xlrd

    own = workbook.sheet_by_index(index)
    sheet = StoredSheet()
    sheet.merged = [Area(top + 1, left + 1, bottom, right) for top, bottom, left, right in own.merged_cells]
    for row, cells in enumerate(own.get_rows()):
        for column, cell in enumerate(cells):
            if cell.ctype in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                continue
            style, value = workbook.xf_list[cell.xf_index], cell.value
            if cell.ctype == xlrd.XL_CELL_ERROR:
                value = error_cell(xlrd.error_text_from_code.get(value, "#N/A"))
            elif cell.ctype == xlrd.XL_CELL_BOOLEAN:
                value = bool(value)
            elif fonts := own.rich_text_runlist_map.get((row, column)):
                value = rich_text(_spans(workbook, value, [(0, style.font_index), *fonts]))
            form = workbook.format_map.get(style.format_key)
            code = "d" if cell.ctype == xlrd.XL_CELL_DATE else (form and form.format_str) or ""
            is_struck = bool(workbook.font_list[style.font_index].struck_out)
            look = StoredStyle(number_format(code, bool(workbook.datemode)), is_struck)
            sheet.values[row + 1][column + 1] = look.apply(value)
    _add_records(sheet, _records(workbook.mem, workbook._sh_abs_posn[index]))
    return sheet


def _spans(workbook: Any, text: str, fonts: list[tuple[int, int]]) -> list[Span]:
    """`fonts` has the position from which each font holds, and its index."""
    ends = [start for start, _ in fonts[1:]] + [len(text)]
    spans = []
    for (start, index), end in zip(fonts, ends, strict=True):
        font = workbook.font_list[index]
        spans.append(Span(text[start:end], bool(font.struck_out), _SCRIPTS.get(font.escapement, "")))
    return spans


def _records(stream: bytes, position: int) -> Iterator[tuple[int, bytes]]:
    """The number and the content of each record of the sheet that starts here, but for its charts."""
    depth = 0
    while position < len(stream):
        number, size = struct.unpack_from("<HH", stream, position)
        depth += (number == _BOF) - (number == _EOF)
        if depth == 0:
            return
        if depth == 1:
            yield number, stream[position + 4 : position + 4 + size]
        position += 4 + size


def _add_records(sheet: StoredSheet, records: Iterator[tuple[int, bytes]]) -> None:
    said = {}
    for number, content in records:
        if number == _FORMULA:
            row, column = (index + 1 for index in struct.unpack_from("<HH", content))
            sheet.formulas[Area(row, column, row, column)] = "…"
        elif number == _CF:
            sheet.strikes_by_rule |= _rule_strikes(content)
        elif number in (_CALC_MODE, _SAVE_RECALC, _UNCALCED):
            said[number] = any(content)
    is_manual = not said.get(_CALC_MODE, True)
    if _UNCALCED in said or (is_manual and not said.get(_SAVE_RECALC, True)):
        sheet.calculation = Calculation.OVERDUE
    elif is_manual:
        sheet.calculation = Calculation.ON_SAVING


def _rule_strikes(rule: bytes) -> bool:
    """The tenth byte says which parts a rule has. Its font comes first, unless it has a number format."""
    has_format, has_font, strikes = 0x02, 0x04, 0x80
    return rule[9] & (has_format | has_font) == has_font and bool(rule[80] & ~rule[100] & strikes)

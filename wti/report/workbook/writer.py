"""Tables and pages as the worksheets of a workbook, by XlsxWriter."""

import io
import math
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack
from functools import cache
from tempfile import TemporaryDirectory
from typing import BinaryIO

import numpy as np
from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError
from xlsxwriter.format import Format
from xlsxwriter.worksheet import Worksheet

from wti.base.arrays import Floats
from wti.base.progress import report_progress
from wti.base.text import Text
from wti.report.coded import Coded
from wti.report.workbook import limits
from wti.report.workbook.bulk_rows import BulkWorksheet
from wti.report.workbook.cells import Cell, cell, column_cells
from wti.report.workbook.layout import PageSheet, SheetColumn, Style, TableSheet

BLOCK_CELLS = 1_000_000  # written at once, which bounds the memory

_HEADER = Style(bold=True, colour="FFFFFF", fill="1F3A5F", wrap=True)
_HEADER_LINES = 6
_LETTERS_PER_WIDTH = 1.05  # the unit of width is a digit, and letters are narrower
_PRINTED_WIDTH = 310  # the columns, in characters, that stay legible on one landscape page
_A4 = 9
_WRITING = Text('Writing the sheet "{name}"', 'Het blad "{name}" schrijven')
_COMPRESSING = Text("Compressing the workbook", "De werkmap comprimeren")


def write_xlsx(file: BinaryIO, sheets: Iterable[TableSheet | PageSheet]) -> None:
    content = io.BytesIO()
    with ExitStack() as temporary:
        folder = temporary.enter_context(TemporaryDirectory(prefix="wti-", ignore_cleanup_errors=True))
        book = Workbook(content, {"tmpdir": folder})
        writer = _SheetWriter(book, temporary)
        for sheet in sheets:
            if isinstance(sheet, PageSheet):
                writer.add_page(sheet)
            else:
                for table in _narrow_enough(sheet):
                    writer.add_table(table)
        report_progress(_COMPRESSING)
        try:
            book.close()
        except FileCreateError as error:
            raise OSError(*error.args[0].args) from error
    file.write(content.getbuffer())


class _SheetWriter:
    def __init__(self, book: Workbook, temporary: ExitStack) -> None:
        self._book, self._temporary = book, temporary
        self._format = cache(self._new_format)

    def add_page(self, page: PageSheet) -> None:
        sheet = self._new_sheet(page.name, page.widths, Worksheet)
        sheet.hide_gridlines(2)
        for row, cells in enumerate(page.rows):
            column, height = 0, _row_height(1)
            for value, style, span in cells:
                if span > 1:
                    sheet.merge_range(row, column, row, column + span - 1, None, self._format(style))
                self._write(sheet, row, column, cell(value, style))
                # Excel does not fit the height of merged cells by itself.
                lines = _line_count(value, sum(page.widths[column : column + span])) if style.wrap else 1
                column, height = column + span, max(height, _row_height(lines, style.size))
            sheet.set_row(row, height)

    def add_table(self, table: TableSheet) -> None:
        """A table that is longer than a sheet continues on the next."""
        size, width = len(table.columns[0].cells), len(table.columns)
        capacity, block = min(limits.MAX_ROWS, limits.MAX_CELLS // width) - 1, BLOCK_CELLS // width
        for first in range(0, size or 1, capacity):
            end = min(first + capacity, size)
            sheet = self._new_table_sheet(table, end - first)
            for start in range(first, end, block):
                report_progress(_WRITING.format(name=table.name), start, size)
                cells = [
                    column_cells(column, slice(start, min(start + block, end))) for column in table.columns
                ]
                sheet.append_rows(cells, _row_heights(cells, table.columns), self._format)

    def _new_table_sheet(self, table: TableSheet, size: int) -> BulkWorksheet:
        sheet: BulkWorksheet = self._new_sheet(table.name, [c.width for c in table.columns], BulkWorksheet)
        self._temporary.callback(sheet.discard)
        for index, (title, _, _, style, _, note) in enumerate(table.columns):
            align = style.align if style.number_format == "General" else "center"
            self._write(sheet, 0, index, cell(title, _HEADER._replace(align=align)))
            if note:
                sheet.write_comment(0, index, note)
        lines = max(len(textwrap.wrap(column.title, int(column.width) - 1)) for column in table.columns)
        sheet.set_row(0, _row_height(min(lines, _HEADER_LINES)))
        sheet.freeze_panes(1, table.frozen_columns)
        sheet.autofilter(0, 0, size, len(table.columns) - 1)
        sheet.set_landscape()
        sheet.repeat_rows(0)
        sheet.repeat_columns(0)
        return sheet

    def _new_sheet(self, name: str, widths: Sequence[float], kind: type[Worksheet]) -> Worksheet:
        sheet = self._book.add_worksheet(limits.sheet_name(name, self._book.sheetnames), kind)
        sheet.set_default_row(_row_height(1))
        for index, width in enumerate(widths):
            sheet.set_column(index, index, width)
        sheet.set_paper(_A4)
        sheet.set_margins(left=0.4, right=0.4, top=0.5, bottom=0.6)
        sheet.fit_to_pages(math.ceil(sum(widths) / _PRINTED_WIDTH), 0)
        sheet.set_footer("&L&F, &A&R&P / &N")
        return sheet

    def _write(self, sheet: Worksheet, row: int, column: int, content: Cell) -> None:
        """The library's `write` would make a formula or a link of some texts."""
        value, style = content
        write = sheet.write_string if isinstance(value, str) else sheet.write
        write(row, column, value, self._format(style))

    def _new_format(self, style: Style) -> Format:
        properties = {
            "bold": style.bold,
            "font_size": style.size,
            "font_color": f"#{style.colour}",
            "num_format": style.number_format,
            "text_wrap": style.wrap,
            "valign": "top",
            "quote_prefix": style.quoted,
        }
        if style.align != "general":
            properties |= {"align": style.align, "indent": int(style.align == "right")}
        if style.fill:
            properties |= {"bg_color": f"#{style.fill}"}
        if style.ruled:
            properties |= {"bottom": 1, "bottom_color": "#B0B7BF"}
        return self._book.add_format(properties)


def _narrow_enough(table: TableSheet) -> Iterator[TableSheet]:
    """A table that is wider than a sheet is cut into several, which each repeat its frozen columns."""
    frozen, others = table.columns[: table.frozen_columns], table.columns[table.frozen_columns :]
    step = limits.MAX_COLUMNS - len(frozen)
    for start in range(0, len(others) or 1, step):
        yield table._replace(columns=[*frozen, *others[start : start + step]])


def _row_heights(block: Sequence[Coded[Cell]], columns: Sequence[SheetColumn]) -> Floats:
    """Not every viewer fits a row to wrapped text, so each is given its height."""
    lines = np.ones(len(block[0]), dtype=np.intp)
    for cells, column in zip(block, columns, strict=True):
        if column.style.wrap:
            own = np.array([_line_count(value, column.width) for value, _ in cells.values])
            lines = np.maximum(lines, own[cells.codes])
    return np.array([_row_height(count) for count in range(lines.max() + 1)])[lines]


def _line_count(value: object, width: float) -> int:
    """About how many lines a wrapped text takes."""
    return sum(int(len(line) / (width * _LETTERS_PER_WIDTH)) + 1 for line in str(value).split("\n"))


def _row_height(lines: int, font_size: int = Style().size) -> float:
    """In points, of which a pixel is three quarters."""
    return min(limits.TALLEST_ROW, 0.75 * (round(1.8 * font_size * lines) + 4))

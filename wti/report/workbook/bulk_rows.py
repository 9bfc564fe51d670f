"""A worksheet that takes many rows at once.

A workbook has some 300 cells for each section. XlsxWriter keeps an object for each, and takes several times
as long over them as the whole assessment. A test holds the XML made here equal to the library's own.
"""

import shutil
from collections.abc import Callable, Sequence
from functools import cache, partial
from tempfile import TemporaryFile

import numpy as np
from xlsxwriter.format import Format
from xlsxwriter.utility import xl_col_to_name
from xlsxwriter.worksheet import Worksheet

from wti.base.arrays import Floats
from wti.report.coded import Coded, encoded_array
from wti.report.workbook.cells import Cell
from wti.report.workbook.layout import Style

Formats = Callable[[Style], Format]

_ROW = "#"  # stands for the number of the row. Texts are kept in a table apart, so no cell holds this sign.


class BulkWorksheet(Worksheet):  # type: ignore[misc]
    """Its first row is written as usual. The others are appended, and wait in a temporary file."""

    dim_rowmax: int

    def __init__(self) -> None:
        super().__init__()
        self._appended = TemporaryFile()  # noqa: SIM115

    def append_rows(self, columns: Sequence[Coded[Cell]], heights: Floats, formats: Formats) -> None:
        """Each distinct cell of a column is turned into XML once. Empty cells are left out."""
        style_number = cache(lambda style: formats(style)._get_xf_index())
        elements = [
            encoded_array(heights).mapped(lambda height: f'<row r="{_ROW}" ht="{height:g}" customHeight="1">')
        ]
        for index, column in enumerate(columns):
            elements.append(column.mapped(partial(self._element, xl_col_to_name(index), style_number)))
            # The table of texts counts every use, and has so far seen each distinct text once.
            is_text = np.array([isinstance(value, str) for value, _ in column.values])
            self.str_table.count += int(is_text[column.codes].sum() - is_text.sum())
        rows = zip(*(column.decoded().tolist() for column in elements), strict=True)
        for number, row in enumerate(map("".join, rows), start=self.dim_rowmax + 2):
            self._appended.write(f"{row.replace(_ROW, str(number))}</row>".encode())
        self.dim_rowmax += len(heights)

    def discard(self) -> None:
        self._appended.close()

    def _element(self, column: str, style_number: Callable[[Style], int], cell: Cell) -> str:
        value, style = cell
        if value is None:
            return ""
        start = f'<c r="{column}{_ROW}" s="{style_number(style)}"'
        if isinstance(value, str):
            return f'{start} t="s"><v>{self.str_table._get_shared_string_index(value)}</v></c>'
        if isinstance(value, bool):
            return f'{start} t="b"><v>{value:d}</v></c>'
        return f"{start}><v>{value:.16G}</v></c>"

    def _calculate_spans(self) -> None:
        """These are hints for a reader. The library too leaves them out when it streams rows."""

    def _write_rows(self) -> None:
        last, self.dim_rowmax = self.dim_rowmax, 0
        super()._write_rows()
        self.dim_rowmax = last
        self._appended.seek(0)
        self.fh.flush()
        shutil.copyfileobj(self._appended, self.fh.buffer)

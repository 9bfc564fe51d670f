"""A worksheet that takes many rows at once.

A workbook has some 300 cells for each section. XlsxWriter keeps an object for each, and takes several times
as long over them as the whole assessment. A test holds the XML made here equal to the library's own.
"""

import shutil
from collections.abc import Callable, Sequence
from tempfile import TemporaryFile

import numpy as np
from xlsxwriter.format import Format
from xlsxwriter.utility import xl_col_to_name
from xlsxwriter.worksheet import Worksheet

from wti.report.coded import Coded
from wti.report.workbook.cells import Cell
from wti.report.workbook.layout import Style

Formats = Callable[[Style], Format]


class BulkWorksheet(Worksheet):  # type: ignore[misc]
    """Its first row is written as usual. The others are appended, and wait in a temporary file."""

    dim_rowmax: int

    def __init__(self) -> None:
        super().__init__()
        self._appended = TemporaryFile("w+", encoding="utf-8")  # noqa: SIM115

    def append_rows(self, columns: Sequence[Coded[Cell]], heights: Sequence[float], formats: Formats) -> None:
        """Each distinct cell of a column is turned into XML once. Empty cells are left out."""
        first, self.dim_rowmax = self.dim_rowmax + 2, self.dim_rowmax + len(heights)
        numbers = np.array([str(first + row) for row in range(len(heights))], dtype=object)
        # A cell takes three pieces: up to its column, the number of its row, and the rest.
        pieces = np.full((len(heights), 1 + 3 * len(columns) + 1), "", dtype=object)
        pieces[:, 0] = [
            f'<row r="{number}" ht="{height:g}" customHeight="1">'
            for number, height in zip(numbers, heights, strict=True)
        ]
        for index, column in enumerate(columns):
            endings = column.mapped(lambda cell: self._ending(cell, formats)).decoded()
            filled = np.flatnonzero(endings)
            pieces[filled, 3 * index + 1] = f'<c r="{xl_col_to_name(index)}'
            pieces[filled, 3 * index + 2] = numbers[filled]
            pieces[:, 3 * index + 3] = endings
            # The table of texts counts every use, and has so far seen each distinct text once.
            is_text = np.array([isinstance(value, str) for value, _ in column.values])
            self.str_table.count += int(is_text[column.codes].sum() - is_text.sum())
        pieces[:, -1] = "</row>"
        self._appended.write("".join(pieces.ravel().tolist()))

    def discard(self) -> None:
        self._appended.close()

    def _ending(self, cell: Cell, formats: Formats) -> str:
        value, style = cell
        if value is None:
            return ""
        start = f'" s="{formats(style)._get_xf_index()}"'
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
        shutil.copyfileobj(self._appended, self.fh)

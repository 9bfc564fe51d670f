"""Reads a Word report back."""

import io

import pytest

from wti.api import findings_of
from wti.report.word import write_word

docx = pytest.importorskip("docx")
pytest.importorskip("matplotlib")


class WrittenReport:
    """`tables` holds each table's rows of texts under its caption, or else under the heading above it."""

    def __init__(self, result, lang="en"):
        self.file = io.BytesIO()
        write_word(findings_of(result), self.file, lang)
        self.document = docx.Document(self.file)
        self.paragraphs, self.tables = [], {}
        names = {style.style_id: style.name for style in self.document.styles}
        title = ""
        for block in self.document.iter_inner_content():
            if isinstance(block, docx.table.Table):
                rows = [[cell.text for cell in row.cells] for row in block.rows]
                self.tables.setdefault(title, []).append(rows)
                continue
            style = names.get(block._p.style, "Normal")
            self.paragraphs.append((style, block.text))
            if style.startswith("Heading"):
                title = block.text
            elif style == "Caption" and block.text.startswith("Tab"):
                title = block.text.partition(". ")[2]

    def styled(self, style):
        return [text for own, text in self.paragraphs if own == style]

    def records(self, title, index=0):
        header, *rows = self.tables[title][index]
        return [dict(zip(header, row, strict=True)) for row in rows]

    @property
    def texts(self):
        cells = (cell for tables in self.tables.values() for rows in tables for row in rows for cell in row)
        return [*(text for _, text in self.paragraphs), *cells]

"""A neutral table as a table of the document."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.shared import Cm
from docx.table import Table, _Cell, _Row

from wti.base.arrays import Floats
from wti.base.text import Lang
from wti.engine.verdicts import Verdict
from wti.report.drawings.lettering import text_width
from wti.report.tables.listing import EntryKind, Listing, entry_text, is_blank
from wti.report.word.markup import add_text, element
from wti.report.workbook.look import VERDICT_STYLES

_FIGURES: tuple[EntryKind, ...] = ("count", "number", "kilometres", "probability")
_LETTER_SIZE = 8 / 72 * 2.54  # cm, as the style TableText
_PADDING = 0.3  # cm
# A longer word than this, such as a hash, may break: in cm, among few columns and among many.
_LONGEST_WORD, _LONGEST_AMONG_MANY, _FEW_COLUMNS = 4.4, 3.2, 5
_KEPT_WHOLE = 1500  # characters: a longer row may run over a page
_SHORT_TABLE = 8  # rows, which stay on one page
_WITH_HEADER, _WITHOUT_HEADER = "0620", "0600"  # which parts of the table's style apply


def narrow_enough(listing: Listing, repeated: int, width: float, lang: Lang) -> Iterator[Listing]:
    """A table that is wider than the page is cut into several, which each repeat its first columns."""
    keys = list(listing.columns)
    least = _least_widths(listing, lang)
    room, parts = width - least[:repeated].sum(), [list[str]()]
    used = 0.0
    for key, own in zip(keys[repeated:], least[repeated:], strict=True):
        if parts[-1] and used + own > room:
            parts, used = [*parts, []], 0.0
        parts[-1].append(key)
        used += own
    if len(parts) == 1:
        yield listing
        return
    for part in parts:
        rows = [row for row in listing.rows if not all(is_blank(row.get(key)) for key in part)]
        yield replace(listing, rows=rows).without(*(key for key in keys[repeated:] if key not in part))


def fill_table(table: Table, listing: Listing, width: float, lang: Lang) -> None:
    """`table` has the listing's columns and no rows yet. A listing without titles gets no header."""
    titles = [caption.title for caption in listing.columns.values()]
    kinds = [caption.kind for caption in listing.columns.values()]
    table._tbl.tblStyle_val, table.autofit = "ReportTable", False
    look = element("tblLook", val=_WITH_HEADER if any(titles) else _WITHOUT_HEADER)
    table._tbl.tblPr.replace(table._tbl.tblPr.xpath("w:tblLook")[0], look)
    for column, centimetres in zip(table.columns, _widths(listing, width, lang), strict=True):
        column.width = Cm(centimetres)
    if any(titles):
        _add_row(table, titles, kinds, "TableHeading")
    rows = list(zip(*_texts(listing, lang), strict=True))
    is_short = len(rows) <= _SHORT_TABLE and sum(len(text) for row in rows for text in row) < _KEPT_WHOLE
    for number, (texts, entries) in enumerate(zip(rows, listing.rows, strict=True), start=1):
        for key, cell in zip(listing.columns, _add_row(table, texts, kinds, "TableText"), strict=True):
            if isinstance(verdict := entries.get(key), Verdict):
                shade = element("shd", val="clear", color="auto", fill=VERDICT_STYLES[verdict].fill)
                cell._tc.get_or_add_tcPr().append(shade)
            if is_short and number < len(rows):
                cell.paragraphs[0].paragraph_format.keep_with_next = True


def _add_row(table: Table, texts: Sequence[str], kinds: Sequence[EntryKind], style: str) -> Sequence[_Cell]:
    row: _Row = table.add_row()  # type: ignore[no-untyped-call]
    if max(map(len, texts)) < _KEPT_WHOLE:
        row._tr.get_or_add_trPr().append(element("cantSplit"))
    if style == "TableHeading":
        row._tr.get_or_add_trPr().append(element("tblHeader"))
    cells = row.cells
    for cell, text, kind in zip(cells, texts, kinds, strict=True):
        paragraph = add_text(cell.paragraphs[0], text, style)
        if kind in _FIGURES:
            paragraph.alignment = WD_ALIGN_PARAGRAPH.RIGHT
    return cells


def _texts(listing: Listing, lang: Lang) -> list[list[str]]:
    """Column by column."""
    columns = listing.columns.items()
    return [
        [entry_text(row.get(key), caption.kind, lang) for row in listing.rows] for key, caption in columns
    ]


def _widths(listing: Listing, total: float, lang: Lang) -> Floats:
    """Between its longest word and its longest line, a column is as wide as it has much to say."""
    columns, least = _texts(listing, lang), _least_widths(listing, lang)
    most = np.maximum(least, [_widest("\n".join(texts).split("\n")) for texts in columns])
    if most.sum() <= total:
        return np.asarray(most + (total - most.sum()) / len(most))
    weights = np.array([sum(map(len, texts)) + 1 for texts in columns]) ** 0.6
    options = np.clip(np.outer(np.geomspace(0.1, 1000, 400), weights / weights.sum()), least, most)
    widths: Floats = options[max(np.searchsorted(options.sum(axis=1), total) - 1, 0)]
    return widths * total / float(widths.sum())


def _least_widths(listing: Listing, lang: Lang) -> Floats:
    words = [
        max(_widest(caption.title.split(), bold=True), _widest(" ".join(texts).split()))
        for caption, texts in zip(listing.columns.values(), _texts(listing, lang), strict=True)
    ]
    return np.minimum(words, _LONGEST_WORD if len(words) <= _FEW_COLUMNS else _LONGEST_AMONG_MANY)


def _widest(texts: Sequence[str], *, bold: bool = False) -> float:
    return max((text_width(text, _LETTER_SIZE, bold=bold) for text in set(texts)), default=0) + _PADDING

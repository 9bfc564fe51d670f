"""A neutral table as a sheet."""

from wti.base.text import Lang
from wti.engine.verdicts import Verdict
from wti.report.tables.listing import Caption, Entry, EntryKind, Link, Listing
from wti.report.workbook import look
from wti.report.workbook.cells import SCIENTIFIC
from wti.report.workbook.layout import SheetColumn, Style, TableSheet

_STYLES: dict[EntryKind, Style] = {
    "text": Style(),
    "key": Style(),
    "prose": look.WRAPPED,
    "lines": look.WRAPPED,
    "count": look.CENTRED,
    "number": look.CENTRED,
    "kilometres": Style(number_format="0.00", align="right"),
    "probability": Style(number_format=SCIENTIFIC, align="center"),
}
_WIDEST_PROSE = 80
_FILTER_BUTTON = 4  # characters of a title that it hides


def listing_sheet(listing: Listing, lang: Lang) -> TableSheet:
    columns = [
        _column(caption, [cell_value(row.get(key), lang) for row in listing.rows], lang)
        for key, caption in listing.columns.items()
    ]
    return TableSheet(listing.title, columns)


def cell_value(entry: Entry, lang: Lang) -> object:
    if isinstance(entry, tuple):
        return entry.text if isinstance(entry, Link) else "\n".join(entry)
    return entry.text[lang] if type(entry) is Verdict else entry


def _column(caption: Caption, cells: list[object], lang: Lang) -> SheetColumn:
    """Wide enough for the title on three lines, and for most of what the column holds."""
    if caption.kind == "verdict":
        return look.verdict_column(caption.title, cells, lang)
    longest_word = max(map(len, caption.title.split()), default=0)
    width = max(longest_word, len(caption.title) // 3, 6) + _FILTER_BUTTON
    if caption.kind in ("prose", "lines"):
        width = look.width_for(cells, width, _WIDEST_PROSE)
    elif caption.kind in ("text", "key", "number"):
        width = look.width_for(cells, width)
    return SheetColumn(caption.title, cells, width, _STYLES[caption.kind])

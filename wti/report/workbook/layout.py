"""What goes into a workbook."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from wti.base.arrays import Floats
from wti.report.coded import Coded


class Style(NamedTuple):
    """Colours are RRGGBB."""

    bold: bool = False
    size: int = 10
    colour: str = "000000"
    fill: str = ""
    number_format: str = "General"
    wrap: bool = False
    align: str = "general"
    ruled: bool = False
    quoted: bool = False


class ColumnLayout(NamedTuple):
    """A column of a table. `styles` gives certain texts, such as verdicts, a style of their own.

    A `note` shows when the pointer rests on the title.
    """

    title: str
    width: float
    style: Style = Style()
    styles: Mapping[str, Style] = {}
    note: str = ""


CellValues = Floats | Coded[object] | Sequence[object]


class TableSheet(NamedTuple):
    """A sheet with a frozen, filtered header. Each block holds some rows, column by column."""

    name: str
    columns: Sequence[ColumnLayout]
    blocks: Iterable[Sequence[CellValues]]
    frozen_columns: int = 1


class PageCell(NamedTuple):
    """A cell of a page, across `span` columns."""

    value: object
    style: Style = Style()
    span: int = 1


class PageSheet(NamedTuple):
    """A sheet that is laid out cell by cell."""

    name: str
    widths: Sequence[float]
    rows: Sequence[Sequence[PageCell]]

"""What goes into a workbook."""

from collections.abc import Mapping, Sequence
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


CellValues = Floats | Coded[object] | Sequence[object]


class SheetColumn(NamedTuple):
    """A column of a table. `styles` gives certain texts, such as verdicts, a style of their own.

    A `note` shows when the pointer rests on the title.
    """

    title: str
    cells: CellValues
    width: float
    style: Style = Style()
    styles: Mapping[str, Style] = {}
    note: str = ""


class TableSheet(NamedTuple):
    """A sheet with a frozen, filtered header. Its columns are equally long."""

    name: str
    columns: Sequence[SheetColumn]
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

"""OpenDocument spreadsheets, read from their XML because no library tells an error from a blank."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial
from itertools import product
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from wti.inventory.guards import limits
from wti.inventory.sources.grid import Area, error_cell
from wti.inventory.sources.workbooks.appearance import (
    Calculation,
    Span,
    StoredSheet,
    StoredStyle,
    StoredWorkbook,
    rich_text,
)
from wti.inventory.sources.workbooks.number_formats import NumberFormat, ShownAs, iso_value, number_format

_TABLE, _OFFICE, _TEXT, _STYLE, _CONFIG = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("table", "office", "text", "style", "config")
)
_RESULT_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_SPACES = {f"{_TEXT}s": " ", f"{_TEXT}tab": "\t", f"{_TEXT}line-break": "\n"}


class _Styles(dict[tuple[str, str], Element]):
    """By family and name. A style takes from its parent whatever it does not say itself."""

    def learn(self, style: Element) -> None:
        self[style.get(f"{_STYLE}family", ""), style.get(f"{_STYLE}name", "")] = style

    def said(self, family: str, name: str, *attributes: str) -> str | None:
        """The first of these properties that the style has, or else the nearest of its ancestors."""
        for _ in self:  # no line of ancestors is longer, unless it is a loop
            if (style := self.get((family, name))) is None:
                break
            for attribute, properties in product(attributes, style):
                if attribute in properties.attrib:
                    return properties.attrib[attribute]
            name = style.get(f"{_STYLE}parent-style-name", "")
        return None

    def strikes(self, family: str, name: str) -> bool:
        stroke = self.said(family, name, *(f"{_STYLE}text-line-through-{key}" for key in ("style", "type")))
        return stroke not in (None, "none")

    def strikes_by_rule(self, name: str) -> bool:
        rules = self.get(("table-cell", name), Element("")).iterfind(f"{_STYLE}map")
        return any(self.strikes("table-cell", rule.get(f"{_STYLE}apply-style-name", "")) for rule in rules)

    def span(self, family: str, name: str, around: Span) -> Span:
        position = self.said(family, name, f"{_STYLE}text-position") or "0"
        script = "subscript" if position.startswith(("sub", "-")) else "superscript"
        is_struck = around.is_struck or self.strikes(family, name)
        return Span("", is_struck, around.script if position.startswith("0") else script)


@dataclass
class _Table:
    """A sheet while it is read."""

    styles: _Styles
    file: str
    sheet: StoredSheet
    column_styles: list[str] = field(default_factory=list)
    rows: int = 0
    filled: int = 0

    def add_columns(self, columns: Element) -> None:
        count = min(_count(columns, "columns-repeated"), limits.MAX_COLUMNS)
        self.column_styles += [columns.get(f"{_TABLE}default-cell-style-name", "")] * count

    def add_rows(self, row: Element) -> None:
        """Equal rows and equal cells are written once, with a count."""
        top, left = self.rows + 1, 1
        self.rows += _count(row, "rows-repeated")
        for cell in row:
            area = Area(top, left, self.rows, left + _count(cell, "columns-repeated") - 1)
            if cell.tag == f"{_TABLE}table-cell":
                style = cell.get(f"{_TABLE}style-name") or row.get(f"{_TABLE}default-cell-style-name")
                self._add_cells(cell, area, style)
            left = area.right + 1

    def _add_cells(self, cell: Element, area: Area, own_style: str | None) -> None:
        if formula := cell.get(f"{_TABLE}formula"):
            fills = _spanned(cell, area, "matrix-")
            self.sheet.formulas[fills if fills.size > 1 else area] = formula.partition("=")[2]
        value, form = _value(cell, self.styles)
        if value is None:
            return
        self.filled += area.size
        limits.check_limit(self.file, self.filled, limits.MAX_ODS_CELLS, limits.CELLS)
        for column in range(area.left, area.right + 1):
            name = own_style or "".join(self.column_styles[column - 1 : column]) or "Default"
            seen = StoredStyle(form, self.styles.strikes("table-cell", name)).apply(value)
            self.sheet.strikes_by_rule |= self.styles.strikes_by_rule(name)
            for row in range(area.top, area.bottom + 1):
                self.sheet.values[row][column] = seen
        if (merged := _spanned(cell, area)).size > 1:
            self.sheet.merged.append(merged)


def open_ods(archive: ZipFile, file: str) -> StoredWorkbook:
    """All its sheets stand in one part, which is read at once."""
    styles, sheets, hidden = _Styles(), {}, set()
    for style in _optional_part(archive, "styles.xml").iter(f"{_STYLE}style"):
        styles.learn(style)
    settings = _optional_part(archive, "settings.xml").iter(f"{_CONFIG}config-item")
    is_manual = any((s.get(f"{_CONFIG}name"), s.text) == ("AutoCalculate", "false") for s in settings)
    calculation = Calculation.OVERDUE if is_manual else Calculation.AUTOMATIC

    table = _Table(styles, file, StoredSheet(calculation))
    with archive.open("content.xml") as xml:
        for _, element in ElementTree.iterparse(xml):
            if element.tag == f"{_STYLE}style":
                styles.learn(element)
            elif element.tag == f"{_TABLE}table-column":
                table.add_columns(element)
            elif element.tag == f"{_TABLE}table-row":
                table.add_rows(element)
                element.clear()
            elif element.tag == f"{_TABLE}table":
                name, style_name = (element.get(_TABLE + key, "") for key in ("name", "style-name"))
                sheets[name], table = table.sheet, _Table(styles, file, StoredSheet(calculation))
                if styles.said("table", style_name, f"{_TABLE}display") == "false":
                    hidden.add(name)
    return StoredWorkbook({name: partial(sheets.__getitem__, name) for name in sheets}, hidden)


def _optional_part(archive: ZipFile, name: str) -> Element:
    return ElementTree.fromstring(archive.read(name)) if name in archive.namelist() else Element("")


def _count(element: Element, what: str) -> int:
    return int(element.get(f"{_TABLE}number-{what}", 1))


def _spanned(cell: Element, area: Area, kind: str = "") -> Area:
    down, across = _count(cell, f"{kind}rows-spanned"), _count(cell, f"{kind}columns-spanned")
    return area._replace(bottom=area.top + down - 1, right=area.left + across - 1)


def _value(cell: Element, styles: _Styles) -> tuple[object, NumberFormat | ShownAs]:
    """What the cell holds, or None. The file has no format codes, but it has the text that they give."""
    paragraphs = cell.findall(f"{_TEXT}p")
    spans = [span for line in paragraphs for span in (Span("\n"), *_spans(line, styles, Span("")))][1:]
    text, kind = "".join(span.text for span in spans), cell.get(f"{_OFFICE}value-type")
    form = ShownAs(text, is_percentage=kind == "percentage") if paragraphs else NumberFormat()
    if cell.get(_RESULT_TYPE) == "error" or (cell.get(f"{_TABLE}formula") and re.match("#[A-Z]|Err:", text)):
        return error_cell(text), NumberFormat()
    match kind:
        case "float" | "currency" | "percentage":
            unshown = number_format("0%") if kind == "percentage" else NumberFormat()
            return float(cell.attrib[f"{_OFFICE}value"]), form if paragraphs else unshown
        case "boolean":
            return cell.get(f"{_OFFICE}boolean-value") == "true", form
        case "date" | "time":
            return iso_value(cell.get(f"{_OFFICE}{kind}-value", text)), form
    seen, stored = rich_text(spans), cell.get(f"{_OFFICE}string-value")
    if stored and seen == text:
        return stored, form
    return (seen if kind or paragraphs else None), NumberFormat()


def _spans(element: Element, styles: _Styles, font: Span) -> Iterator[Span]:
    """`font` is that of the element around it."""
    if name := element.get(f"{_TEXT}style-name"):
        font = styles.span("paragraph" if element.tag == f"{_TEXT}p" else "text", name, font)
    if element.tag in _SPACES:
        yield Span(_SPACES[element.tag] * min(int(element.get(f"{_TEXT}c", 1)), 100))
    yield font._replace(text=element.text or "")
    for child in element:
        yield from _spans(child, styles, font)
        yield font._replace(text=child.tail or "")

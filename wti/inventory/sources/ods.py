"""OpenDocument spreadsheets, read from their XML because no library tells an error from a blank."""

import datetime as dt
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from wti.inventory.guards import limits
from wti.inventory.sources.grid import BLANK, Area, Formatted, error_cell, uncalculated_cell
from wti.inventory.sources.number_formats import as_shown, misleading_cell, number_format
from wti.inventory.sources.rich_text import Span, rich_cell, struck_cell
from wti.inventory.values.notation import parse_number, tidy

_TABLE, _OFFICE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "office", "text", "style")
)
_RESULT_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_DURATION = re.compile(r"PT([0-9]{1,7})H([0-9]{1,4})M([0-9.]{1,20})S")
_SHOWN_NUMBER = re.compile(
    r"(?P<before>1 ?(?:[:/]|op) ?|[^0-9]*?)(?P<digits>[.,]?[0-9](?:[0-9.,'’]|\s(?=[0-9]))*(?:E[+-][0-9]+)?)"
    r"(?P<after>[^0-9].*|)"
)
_SPACES = {f"{_TEXT}s": " ", f"{_TEXT}tab": "\t", f"{_TEXT}line-break": "\n"}


@dataclass
class OdsSheet:
    values: dict[tuple[int, int], object] = field(default_factory=dict)
    merged: list[Area] = field(default_factory=list)
    rows: int = 0
    column_styles: list[str] = field(default_factory=list)


@dataclass
class _Fonts:
    """By the name of a style, whether it strikes out, and whether it raises or lowers."""

    struck: set[str] = field(default_factory=set)
    scripts: dict[str, str] = field(default_factory=dict)

    def learn(self, style: Element) -> None:
        name = style.get(f"{_STYLE}name", "")
        for font in style.iterfind(f"{_STYLE}text-properties"):
            if {font.get(f"{_STYLE}text-line-through-{key}") for key in ("style", "type")} - {None, "none"}:
                self.struck.add(name)
            if not (position := font.get(f"{_STYLE}text-position", "0")).startswith("0"):
                self.scripts[name] = "subscript" if position.startswith(("sub", "-")) else "superscript"


def ods_sheets(archive: ZipFile, file: str) -> dict[str, OdsSheet]:
    sheets, sheet, fonts = {}, OdsSheet(), _Fonts()
    with archive.open("content.xml") as xml:
        for _, element in ElementTree.iterparse(xml):
            if element.tag == f"{_STYLE}style":
                fonts.learn(element)
            elif element.tag == f"{_TABLE}table-column":
                count = min(_count(element, "columns-repeated"), limits.MAX_COLUMNS)
                sheet.column_styles += [element.get(f"{_TABLE}default-cell-style-name", "")] * count
            elif element.tag == f"{_TABLE}table-row":
                _add_row(sheet, element, fonts, file)
                element.clear()
            elif element.tag == f"{_TABLE}table":
                sheets[element.get(f"{_TABLE}name", "")], sheet = sheet, OdsSheet()
    return sheets


def _add_row(sheet: OdsSheet, row: Element, fonts: _Fonts, file: str) -> None:
    """Equal rows and equal cells are written once, with a count."""
    top, left = sheet.rows + 1, 1
    sheet.rows += _count(row, "rows-repeated")
    for cell in row:
        right = left + _count(cell, "columns-repeated")
        if cell.tag == f"{_TABLE}table-cell" and (value := _value(cell, fonts)) != BLANK:
            filled = len(sheet.values) + (sheet.rows + 1 - top) * (right - left)
            limits.check_limit(file, filled, limits.MAX_ODS_CELLS, limits.CELLS)
            for column in range(left, right):
                style = cell.get(f"{_TABLE}style-name") or "".join(sheet.column_styles[column - 1 : column])
                seen = struck_cell(value) if style in fonts.struck else value
                sheet.values.update({(number, column): seen for number in range(top, sheet.rows + 1)})
            down, across = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
            if down * across > 1:
                sheet.merged.append(Area(top, left, top + down - 1, left + across - 1))
        left = right


def _count(element: Element, what: str) -> int:
    return int(element.get(f"{_TABLE}number-{what}", 1))


def _value(cell: Element, fonts: _Fonts) -> object:
    paragraphs = cell.findall(f"{_TEXT}p")
    spans = [span for line in paragraphs for span in (Span("\n"), *_spans(line, fonts, Span("")))][1:]
    text = "".join(span.text for span in spans)
    kind, formula = cell.get(f"{_OFFICE}value-type"), cell.get(f"{_TABLE}formula")
    if cell.get(_RESULT_TYPE) == "error" or (formula and re.match("#[A-Z]|Err:", text)):
        return error_cell(text)
    if formula and not kind and not paragraphs:
        return uncalculated_cell(formula.partition("=")[2])
    match kind:
        case "percentage":
            return number_format("0%").apply(float(cell.attrib[f"{_OFFICE}value"]))
        case "float" | "currency":
            number = float(cell.attrib[f"{_OFFICE}value"])
            return _number(number, text) if paragraphs else number
        case "boolean":
            return cell.get(f"{_OFFICE}boolean-value") == "true"
        case "date":
            return dt.datetime.fromisoformat(cell.attrib[f"{_OFFICE}date-value"])
        case "time" if found := _DURATION.fullmatch(cell.get(f"{_OFFICE}time-value", "")):
            return dt.timedelta(hours=int(found[1]), minutes=int(found[2]), seconds=float(found[3]))
    return cell.get(f"{_OFFICE}string-value") or rich_cell(spans)


def _number(number: float, text: str) -> object:
    """The text shows what the format adds."""
    if re.fullmatch(r"[-0-9 ]+/[0-9]+ *", text) and not number.is_integer():  # a fraction
        return number
    found = _SHOWN_NUMBER.fullmatch(text)
    digits = parse_number(tidy(found["digits"])) if found else None
    if not found or not digits:
        return Formatted(text) if text.isalpha() else misleading_cell(number)
    rounding = max(0.5, abs(number) / 2) if "E" in found["digits"] else 0.5
    if all(abs(abs(number) - seen) > rounding for seen in (digits.value, digits.thousands or digits.value)):
        return misleading_cell(number)
    width = len(found["digits"]) if re.fullmatch("0[0-9]+", found["digits"]) else 0
    return as_shown(number, found["before"], found["after"], width=width)


def _spans(element: Element, fonts: _Fonts, font: Span) -> Iterator[Span]:
    """`font` is that of the element around it."""
    if style := element.get(f"{_TEXT}style-name"):
        font = Span("", font.is_struck or style in fonts.struck, fonts.scripts.get(style, font.script))
    if element.tag in _SPACES:
        yield Span(_SPACES[element.tag] * min(int(element.get(f"{_TEXT}c", 1)), 100))
    yield font._replace(text=element.text or "")
    for child in element:
        yield from _spans(child, fonts, font)
        yield font._replace(text=child.tail or "")

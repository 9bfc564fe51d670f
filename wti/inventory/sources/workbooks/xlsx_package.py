"""The parts of an xlsx file other than its sheets: their names, styles, shared strings and tables."""

import posixpath
import re
from functools import cache
from typing import IO
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from wti.inventory.sources.grid import Area
from wti.inventory.sources.workbooks.appearance import Calculation, Span, StoredStyle, rich_text
from wti.inventory.sources.workbooks.number_formats import number_format

_BUILT_IN_FORMATS = {
    **dict.fromkeys([9, 10], "0%"),
    **dict.fromkeys([*range(14, 23), 45, 46, 47], "d"),
    **dict.fromkeys(range(41, 45), '0;(0);"-";@'),  # accounting, with a dash for 0
}
_REFERENCE = re.compile(r"\$?([A-Za-z]{1,3})\$?([0-9]{1,7})")
_ESCAPE = re.compile(r"_x(?![Dd][89A-Fa-f])([0-9A-Fa-f]{4})_")  # half a surrogate pair is no character


class Package:
    """`sheets` has the part that holds each worksheet, and `strings` the texts that they share."""

    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        self._members = {_normal(member.filename): member for member in archive.infolist()}
        main = dict(self._relations("").values())["officeDocument"]
        workbook, related = self._xml(main), self._relations(main)
        by_kind = dict(related.values())

        parts = {key: part for key, (kind, part) in related.items() if kind == "worksheet"}
        listed = {sheet.attrib["name"]: sheet for sheet in workbook.iterfind("{*}sheets/{*}sheet")}
        self.sheets = {name: parts[key] for name, own in listed.items() if (key := _id_of(own)) in parts}
        self.hidden = {name for name, own in listed.items() if own.get("state", "visible") != "visible"}
        self.calculation = _calculation(_settings(workbook, "calcPr"))
        self.strings = list(map(text_of, self._optional(by_kind.get("sharedStrings")).iterfind("{*}si")))
        self._style_sheet = self._optional(by_kind.get("styles"))
        self.styles = _styles(self._style_sheet, is_true(_settings(workbook, "workbookPr").get("date1904")))

    def rule_strikes(self, rule: Element) -> bool:
        """Whether a rule of conditional formatting strikes out, by a font of its own or a shared one."""
        shared = dict(enumerate(self._style_sheet.iterfind("{*}dxfs/{*}dxf")))
        look = shared.get(int(rule.get("dxfId", -1)), rule)
        return any(map(_is_struck, look.iterfind(".//{*}font")))

    def totals_rows(self, sheet: str) -> list[Area]:
        """The last rows that the tables in a sheet declare to be totals."""
        tables = [self._optional(part) for kind, part in self._relations(sheet).values() if kind == "table"]
        areas = [area(table.attrib["ref"]) for table in tables if int(table.get("totalsRowCount", 0))]
        return [whole._replace(top=whole.bottom) for whole in areas]

    def open(self, part: str) -> IO[bytes]:
        return self._archive.open(self._members[part])

    def _xml(self, part: str) -> Element:
        return ElementTree.fromstring(self._archive.read(self._members[part]))

    def _optional(self, part: str | None) -> Element:
        return self._xml(part) if part in self._members else Element("")

    def _relations(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and the path of what a part refers to, by the id of the reference."""
        folder, name = posixpath.split(part)
        return {
            relation.attrib["Id"]: (
                relation.attrib["Type"].rpartition("/")[2],
                _normal(posixpath.join(folder, relation.attrib["Target"].replace("\\", "/"))),
            )
            for relation in self._optional(posixpath.join(folder, "_rels", f"{name}.rels"))
        }


def _settings(workbook: Element, tag: str) -> dict[str, str]:
    return next((element.attrib for element in workbook.iterfind("{*}" + tag)), {})


def _calculation(said: dict[str, str]) -> Calculation:
    is_manual, on_opening = said.get("calcMode") == "manual", is_true(said.get("fullCalcOnLoad"))
    was_skipped = is_manual and (on_opening or not is_true(said.get("calcOnSave", "1")))
    if was_skipped or not is_true(said.get("calcCompleted", "1")):
        return Calculation.OVERDUE
    if is_manual:
        return Calculation.ON_SAVING
    return Calculation.ON_OPENING if on_opening else Calculation.AUTOMATIC


def _styles(style_sheet: Element, from_1904: bool) -> dict[str, StoredStyle]:
    """By the number that a cell gives, the styles that change what it shows."""
    codes = _BUILT_IN_FORMATS | {
        int(entry.attrib["numFmtId"]): entry.get("formatCode", "")
        for entry in style_sheet.iterfind("{*}numFmts/{*}numFmt")
    }
    struck = {
        index for index, font in enumerate(style_sheet.iterfind("{*}fonts/{*}font")) if _is_struck(font)
    }
    named = dict(enumerate(style_sheet.iterfind("{*}cellStyleXfs/{*}xf")))
    styles = {}
    for index, style in enumerate(style_sheet.iterfind("{*}cellXfs/{*}xf")):
        # A style that does not insist on its own font may show in that of its named style.
        parent = style if is_true(style.get("applyFont")) else named.get(int(style.get("xfId", 0)), style)
        is_struck = any(int(own.get("fontId", 0)) in struck for own in (style, parent))
        form = number_format(codes.get(int(style.get("numFmtId", 0)), ""), from_1904)
        styles[str(index)] = StoredStyle(form, is_struck)
    return {number: style for number, style in styles.items() if style != StoredStyle()}


def area(reference: str) -> Area:
    """Of a range such as B2:H14, or of one cell."""
    corners = [_REFERENCE.fullmatch(corner) for corner in reference.split(":")]
    if not (corners[0] and corners[-1]):
        raise ValueError(f"{reference} is not a range of cells")
    (left, top), (right, bottom) = corners[0].groups(), corners[-1].groups()
    return Area(int(top), column_number(left), int(bottom), column_number(right))


@cache
def column_number(letters: str) -> int:
    if not _REFERENCE.fullmatch(f"{letters}1"):
        raise ValueError(f"{letters} is not a column")
    backwards = reversed(letters.strip("$").upper())
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(backwards))


def is_true(attribute: str | None) -> bool:
    return attribute in ("1", "true")


def text_of(item: Element) -> object:
    """A shared or inline string. Its phonetic guides are not shown."""
    if len(item) == 1 and item[0].tag.rpartition("}")[2] == "t":
        return unescaped(item[0].text or "")
    spans = [Span(unescaped(plain.text or "")) for plain in item.iterfind("{*}t")]
    for span in item.iterfind("{*}r"):
        font = next(span.iterfind("{*}rPr"), Element("rPr"))
        script = "".join(align.get("val", "") for align in font.iterfind("{*}vertAlign"))
        spans.append(Span(unescaped(span.findtext("{*}t", "")), _is_struck(font), script))
    return rich_text(spans)


def unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text) if "_x" in text else text


def _is_struck(font: Element) -> bool:
    return any(is_true(strike.get("val", "1")) for strike in font.iterfind("{*}strike"))


def _id_of(sheet: Element) -> str:
    """Its namespace differs between the strict and the usual format."""
    return next((value for key, value in sheet.items() if key.rpartition("}")[2] == "id"), "")


def _normal(path: str) -> str:
    """The names of parts are without case, and some programs on Windows write them with backslashes."""
    return posixpath.normpath(path.replace("\\", "/")).lstrip("/").lower()

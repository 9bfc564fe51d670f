"""The sheets of xlsx and xlsm. Libraries give an error as a blank, or drop the formats that change a cell."""

from collections.abc import Iterator
from functools import partial
from string import digits
from typing import IO
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser
from zipfile import ZipFile

from wti.inventory.guards import limits
from wti.inventory.sources.grid import Area, error_cell
from wti.inventory.sources.workbooks.appearance import Calculation, StoredSheet, StoredWorkbook
from wti.inventory.sources.workbooks.number_formats import iso_value
from wti.inventory.sources.workbooks.xlsx_package import (
    Package,
    area,
    column_number,
    is_true,
    text_of,
    unescaped,
)

_BOOLEANS = {"1": True, "true": True, "0": False, "false": False}
_CHUNK = 2**14  # bytes


def open_xlsx(archive: ZipFile, file: str) -> StoredWorkbook:
    package = Package(archive)
    sheets = {name: partial(_read_sheet, package, part, file) for name, part in package.sheets.items()}
    return StoredWorkbook(sheets, package.hidden)


def _read_sheet(package: Package, part: str, file: str) -> StoredSheet:
    sheet = StoredSheet(package.calculation, totals=package.totals_rows(part))
    builder = TreeBuilder()
    document = builder.start("document", {})  # through it, the tree can be seen while it grows
    row = filled = 0
    with package.open(part) as xml:
        for element in _rows(xml, XMLParser(target=builder), document):
            row = _row_number(element, row + 1)
            filled += _read_row(element, row, sheet, package)
            limits.check_limit(file, filled, limits.MAX_CELLS, limits.CELLS)
    sheet.merged = [area(merged.attrib["ref"]) for merged in document.iterfind(".//{*}mergeCell")]
    sheet.strikes_by_rule = any(map(package.rule_strikes, document.iterfind(".//{*}cfRule")))
    asks = any(is_true(wish.get("fullCalcOnLoad")) for wish in document.iterfind(".//{*}sheetCalcPr"))
    if asks and sheet.calculation is Calculation.AUTOMATIC:
        sheet.calculation = Calculation.ON_OPENING
    return sheet


def _rows(xml: IO[bytes], parser: XMLParser, document: Element) -> Iterator[Element]:
    """Takes each row out of the document once it is whole, so that a long sheet is never in memory."""
    while chunk := xml.read(_CHUNK):
        parser.feed(chunk)
        for rows in document.iterfind("*/{*}sheetData"):
            while len(rows) > 1:
                yield from rows[0].iter(rows.tag.replace("sheetData", "row"))
                del rows[0]
    parser.close()
    yield from document.iterfind(".//{*}row")


def _row_number(row: Element, otherwise: int) -> int:
    """Rows and cells need not say where they stand."""
    reference = row[0].get("r") if len(row) else None
    return area(reference).top if reference else int(row.get("r") or otherwise)


def _read_row(element: Element, row: int, sheet: StoredSheet, package: Package) -> int:
    """Adds the row to the sheet, and counts its filled cells."""
    namespace = element.tag.removesuffix("row")
    stored_tag, formula_tag, inline_tag = (namespace + name for name in ("v", "f", "is"))
    values, column = sheet.values[row], 0
    for cell in element:
        reference = cell.get("r")
        column = column_number(reference.rstrip(digits)) if reference else column + 1
        kind, stored = cell.get("t", "n"), cell.findtext(stored_tag)
        if (formula := cell.find(formula_tag)) is not None:
            fills = formula.get("ref") if formula.get("t") in ("array", "dataTable") else None
            sheet.formulas[area(fills) if fills else Area(row, column, row, column)] = formula.text or ""
        if (inline := cell.find(inline_tag)) is not None:
            value = text_of(inline)
        elif stored or kind == "e" or (stored == "" and kind == "str"):  # a formula may give ""
            value = _value(stored or "", kind, package)
        else:
            continue
        style = package.styles.get(cell.get("s", "0"))
        values[column] = style.apply(value) if style else value
    return len(values)


def _value(stored: str, kind: str, package: Package) -> object:
    match kind:
        case "n":
            try:
                return float(stored)
            except ValueError:  # some programs leave out the type of a text
                return stored
        case "s":
            return package.strings[int(stored)]
        case "b":
            return _BOOLEANS.get(stored.strip().lower(), stored)
        case "d":
            return iso_value(stored)
        case "e":
            return error_cell(stored or "#N/A")
    return unescaped(stored)

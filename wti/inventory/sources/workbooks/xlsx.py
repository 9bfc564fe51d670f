"""The sheets of xlsx and xlsm. Libraries give an error as a blank, or drop the formats that change a cell."""

from functools import partial
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from wti.inventory.guards import limits
from wti.inventory.sources.grid import BLANK, Area, error_cell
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
_DIGITS = "0123456789"


def open_xlsx(archive: ZipFile, file: str) -> StoredWorkbook:
    package = Package(archive)
    sheets = {name: partial(_read_sheet, package, part, file) for name, part in package.sheets.items()}
    return StoredWorkbook(sheets, package.hidden)


def _read_sheet(package: Package, part: str, file: str) -> StoredSheet:
    sheet = StoredSheet(package.calculation, totals=package.totals_rows(part))
    row = filled = 0
    with package.open(part) as xml:
        for _, element in ElementTree.iterparse(xml):
            if element.tag.endswith("row") and element.tag.rpartition("}")[2] == "row":
                row = _row_number(element, row + 1)
                filled += _read_row(element, row, sheet, package)
                limits.check_limit(file, filled, limits.MAX_CELLS, limits.CELLS)
                element.clear()
    root = element  # the last to end
    sheet.merged = [area(merged.attrib["ref"]) for merged in root.iterfind("{*}mergeCells/{*}mergeCell")]
    sheet.strikes_by_rule = any(map(package.rule_strikes, root.iterfind(".//{*}cfRule")))
    asks = any(is_true(wish.get("fullCalcOnLoad")) for wish in root.iterfind("{*}sheetCalcPr"))
    if asks and sheet.calculation is Calculation.AUTOMATIC:
        sheet.calculation = Calculation.ON_OPENING
    return sheet


def _row_number(row: Element, otherwise: int) -> int:
    """Rows and cells need not say where they stand."""
    reference = row[0].get("r") if len(row) else None
    return area(reference).top if reference else int(row.get("r") or otherwise)


def _read_row(element: Element, row: int, sheet: StoredSheet, package: Package) -> int:
    """Adds the row to the sheet, and counts its filled cells."""
    namespace = element.tag.removesuffix("row")
    stored_tag, formula_tag, inline_tag = (namespace + name for name in ("v", "f", "is"))
    values, styles, column = sheet.values[row], package.styles, 0
    for cell in element:
        reference = cell.get("r")
        column = column_number(reference.rstrip(_DIGITS)) if reference else column + 1
        kind, stored = cell.get("t", "n"), cell.findtext(stored_tag)
        if (formula := cell.find(formula_tag)) is not None:
            fills = formula.get("ref") if formula.get("t") in ("array", "dataTable") else None
            sheet.formulas[area(fills) if fills else Area(row, column, row, column)] = formula.text or ""
        if (inline := cell.find(inline_tag)) is not None:
            values[column] = text_of(inline)
        elif stored or kind == "e":
            values[column] = _value(stored or "#N/A", kind, package)
        elif stored is not None and kind == "str":  # a formula that gives ""
            values[column] = BLANK
        if column in values and (style := styles.get(cell.get("s", "0"))):
            sheet.styles[row, column] = style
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
            return error_cell(stored)
    return unescaped(stored)

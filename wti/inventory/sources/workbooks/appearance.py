"""What a person sees in a sheet. Each kind of workbook says what it stores, and this module decides."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence, Set
from dataclasses import dataclass, field
from enum import Enum, auto
from itertools import product
from typing import NamedTuple

from wti.base.text import Text
from wti.inventory.guards import limits
from wti.inventory.log import ReadingLog
from wti.inventory.sources.grid import BLANK, Area, Damaged, Grid, shown, sparse_grid
from wti.inventory.sources.workbooks.number_formats import NumberFormat, ShownAs

_SCRIPTS = {
    "superscript": str.maketrans("0123456789+-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻"),
    "subscript": str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉"),
}
_STROKE = "\u0336"

_STRUCK = Text(
    "All or part of the cell is struck out. Delete what no longer holds.",
    "De cel is geheel of deels doorgehaald. Verwijder wat niet meer geldt.",
)
_NO_RESULT = Text(
    "The formula has no stored value. Open the workbook in Excel, let it calculate, and save it.",
    "De formule heeft geen opgeslagen waarde. Open de werkmap in Excel, laat rekenen en sla op.",
)
_OLD_RESULT = Text(
    "The workbook was saved without being recalculated, so this formula's result ({value}) may be out of "
    "date. Set its calculation to automatic, and save it again.",
    "De werkmap is opgeslagen zonder herberekening, dus de uitkomst van deze formule ({value}) kan verouderd "
    "zijn. Zet het berekenen op automatisch, en sla opnieuw op.",
)
_RESULTS_TRUSTED = Text(
    'Sheet "{sheet}": the workbook says that its formulas may need recalculating. '
    "Their results are read as they were saved.",
    'Blad "{sheet}": de werkmap meldt dat de formules mogelijk herberekend moeten worden. '
    "De uitkomsten zijn gelezen zoals ze zijn opgeslagen.",
)
_TOTALS = Text(
    'Sheet "{sheet}": row {row} holds the totals of a table, and is left out.',
    'Blad "{sheet}": rij {row} bevat de totalen van een tabel, en is overgeslagen.',
)
_STRUCK_BY_RULE = Text(
    'Sheet "{sheet}": conditional formatting may show some cells struck out. They are read all the same.',
    'Blad "{sheet}": voorwaardelijke opmaak kan cellen doorgehaald tonen. Ze worden toch gelezen.',
)


class Span(NamedTuple):
    """Characters in one font. `script` is superscript, subscript or anything else."""

    text: str
    is_struck: bool = False
    script: str = ""


class StoredStyle(NamedTuple):
    form: NumberFormat | ShownAs = NumberFormat()
    is_struck: bool = False

    def apply(self, value: object) -> object:
        seen = self.form.apply(value)
        if self.is_struck and not isinstance(seen, Damaged):
            return rich_text([Span(shown(seen), is_struck=True)])
        return seen


class Calculation(Enum):
    """What a workbook says about the stored results of its formulas."""

    AUTOMATIC = auto()
    ON_SAVING = auto()
    ON_OPENING = auto()  # written by a program that cannot calculate, and that may store 0 for each
    OVERDUE = auto()


@dataclass
class StoredSheet:
    """`values` are as their styles show them, by row and column from 1. A formula may have none."""

    calculation: Calculation = Calculation.AUTOMATIC
    values: dict[int, dict[int, object]] = field(default_factory=lambda: defaultdict(dict))
    formulas: dict[Area, str] = field(default_factory=dict)
    merged: list[Area] = field(default_factory=list)
    totals: list[Area] = field(default_factory=list)
    strikes_by_rule: bool = False


class StoredWorkbook(NamedTuple):
    sheets: Mapping[str, Callable[[], StoredSheet]]
    hidden: Set[str]


def as_seen(sheet: StoredSheet, file: str, name: str, log: ReadingLog) -> Grid:
    """Each cell as it shows, or damaged where it shows something else than it holds or is in doubt."""
    values = sheet.values
    limits.check_limit(file, sum(area.size for area in sheet.formulas), limits.MAX_CELLS, limits.CELLS)
    for area, formula in sheet.formulas.items():
        for row, column in product(range(area.top, area.bottom + 1), range(area.left, area.right + 1)):
            values[row][column] = _result(formula, values[row].get(column), sheet.calculation)
    for area in sheet.totals:
        for column in range(area.left, area.right + 1):
            values[area.top].pop(column, None)
        log.notices.append(_TOTALS.format(sheet=name, row=area.top))
    if sheet.formulas and sheet.calculation in (Calculation.ON_SAVING, Calculation.ON_OPENING):
        log.notices.append(_RESULTS_TRUSTED.format(sheet=name))
    if sheet.strikes_by_rule:
        log.notices.append(_STRUCK_BY_RULE.format(sheet=name))
    return sparse_grid(file, name, values, sheet.merged)


def rich_text(spans: Sequence[Span]) -> str | Damaged:
    """Raised digits stay raised, so that m³ is a unit and 5¹, with its footnote, is not 51."""
    text = "".join(map(_span_text, spans))
    return Damaged(text, _STRUCK) if _STROKE in text else text


def _span_text(span: Span) -> str:
    text = span.text.translate(_SCRIPTS.get(span.script, {}))
    return "".join(c if c.isspace() else c + _STROKE for c in text) if span.is_struck else text


def _result(formula: str, stored: object, calculation: Calculation) -> object:
    is_placeholder = shown(stored) in ("0", "FALSE", BLANK) and calculation is Calculation.ON_OPENING
    if stored is None or is_placeholder:
        return Damaged(f"={formula}", _NO_RESULT)
    if calculation is Calculation.OVERDUE and not isinstance(stored, Damaged):
        return Damaged(f"={formula}", _OLD_RESULT.format(value=f'"{shown(stored)}"'))
    return stored

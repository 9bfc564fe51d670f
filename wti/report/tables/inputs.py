"""The values that were entered for a section, each with where it holds and where it was read."""

from collections.abc import Callable, Iterator

from wti.assessment import Assessment
from wti.audit.findings import Findings
from wti.base.text import Lang, Text
from wti.engine.pack import CONFIRMED_COLUMN
from wti.inventory.contents import Place
from wti.report.text.derivation import DIGITS
from wti.report.text.places import Said, grouped_by_place
from wti.report.text.wording import Wording

READ_FROM = Text("Read from", "Gelezen uit")
HOLDS = Text("Holds", "Geldt")

_ROWS = Text("{} rows", "{} rijen")


def entered_values(
    findings: Findings, wording: Wording, section: int, as_shown: Callable[[Place, Lang], Said]
) -> Iterator[tuple[str, str, str, Said]]:
    """Each label, value, where that holds, and its place. Stretches that show the same are taken together."""
    assessment, rows = findings.assessment, findings.sections.index.rows(section).tolist()
    for name in input_names(assessment):
        entered = {
            row: (value, as_shown(assessment.inventory.place(row, name), wording.lang))
            for row in rows
            if (value := input_text(assessment, wording, name, row))
        }
        for (value, place), where in grouped_by_place(findings.sections, entered, wording.lang):
            yield wording.label(name), value, where, place


def input_names(assessment: Assessment) -> list[str]:
    """The columns and tables that the user entered. Chainages and confirmations are shown elsewhere."""
    inputs, rules = assessment.inventory.inputs, assessment.pack.rules
    left_out = {CONFIRMED_COLUMN, *(name for name, quantity in rules.quantities.items() if quantity.measured)}
    if rules.rollup:
        left_out |= {rules.rollup.start, rules.rollup.end}
    return [
        *(n for n in assessment.pack.variables if n in inputs.columns and n not in left_out),
        *inputs.tables,
    ]


def input_text(assessment: Assessment, wording: Wording, name: str, row: int) -> str:
    """Empty where nothing was entered."""
    inventory = assessment.inventory
    if table := inventory.inputs.tables.get(name):
        return _ROWS[wording.lang].format(table.counts[row]) if table.counts[row] else ""
    cells = inventory.inputs.columns[name]
    if not cells.filled[row]:
        return ""
    return (
        inventory.texts[name][row]
        if name in inventory.texts
        else wording.value(name, cells.values[row], DIGITS)
    )

"""The values that were entered for a section, each with where it holds and where it was read."""

from wti.assessment import Assessment
from wti.audit.findings import Findings
from wti.base.text import Text
from wti.engine.pack import CONFIRMED_COLUMN
from wti.report.tables.listing import Caption, Entry, Listing
from wti.report.text import terms
from wti.report.text.derivation import DIGITS
from wti.report.text.places import grouped_by_place, place_text
from wti.report.text.wording import Wording

READ_FROM = Text("Read from", "Gelezen uit")
HOLDS = Text("Holds", "Geldt")

_ROWS = Text("{} rows", "{} rijen")


def input_listing(findings: Findings, wording: Wording, section: int) -> Listing:
    """A value that differs between the stretches has a row for each."""
    assessment, sections, lang = findings.assessment, findings.sections, wording.lang
    rows: list[dict[str, Entry]] = []
    for name in input_names(assessment):
        entered = {
            row: (value, place_text(assessment.inventory.place(row, name), lang))
            for row in sections.index.rows(section).tolist()
            if (value := input_text(assessment, wording, name, row))
        }
        rows += [
            {"label": wording.label(name), "value": value, "where": where, "place": place}
            for (value, place), where in grouped_by_place(sections, entered, lang)
        ]
    columns = {
        "label": Caption(Text("Input", "Gegeven")[lang], "prose"),
        "value": Caption(terms.VALUE[lang]),
        "where": Caption(HOLDS[lang], "prose"),
        "place": Caption(READ_FROM[lang], "prose"),
    }
    return Listing(terms.ENTERED[lang], columns, rows)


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

"""How the numbers were made: formulas and parameters, with their sources."""

from wti.assessment import Assessment
from wti.base.numerals import unit
from wti.base.text import NO, YES, Text
from wti.engine.language.nodes import names_in
from wti.engine.spec.values import Quantity
from wti.report.tables.listing import Caption, Entry, Listing
from wti.report.text import terms
from wti.report.text.wording import Wording

_NAME, _MEANING = Text("Name", "Naam"), Text("Meaning", "Betekenis")
_UNIT, _SOURCE = Text("Unit", "Eenheid"), Text("Source", "Bron")
_CHANGED = Text("changed with --set; the pack has {value}", "gewijzigd met --set; het pakket heeft {value}")
_PROVISIONAL = Text("provisional", "voorlopig")


def formula_listing(assessment: Assessment, wording: Wording) -> Listing:
    """Each quantity and default that has a value in this assessment."""
    pack, lang = assessment.pack, wording.lang
    columns = {
        "name": Caption(_NAME[lang], "key"),
        "meaning": Caption(_MEANING[lang], "prose"),
        "symbol": Caption(Text("Symbol", "Symbool")[lang]),
        "unit": Caption(_UNIT[lang]),
        "formula": Caption(Text("Where the cell is blank", "Als de cel leeg is")[lang], "prose"),
        "reads": Caption(Text("From", "Uit")[lang], "key"),
        "source": Caption(_SOURCE[lang], "prose"),
    }
    rows: list[dict[str, Entry]] = []
    for name in assessment.values:
        variable = pack.variables[name]
        if formula := wording.formula(name):
            rows.append(
                {
                    "name": name,
                    "meaning": wording.label(name),
                    "symbol": variable.symbol,
                    "unit": unit(variable.unit, lang),
                    "formula": formula,
                    "reads": ", ".join(dict.fromkeys(n for node in pack.reads(name) for n in names_in(node))),
                    "source": wording.source(variable.source) if isinstance(variable, Quantity) else None,
                }
            )
    return Listing(Text("Formulas", "Formules")[lang], columns, rows)


def parameter_listing(wording: Wording) -> Listing:
    pack, lang = wording.pack, wording.lang
    columns = {
        "name": Caption(_NAME[lang], "key"),
        "meaning": Caption(_MEANING[lang], "prose"),
        "value": Caption(terms.VALUE[lang], "number"),
        "unit": Caption(_UNIT[lang]),
        "source": Caption(_SOURCE[lang], "prose"),
        "remark": Caption(Text("Remark", "Opmerking")[lang], "prose"),
    }
    rows: list[dict[str, Entry]] = []
    for name, parameter in pack.rules.parameters.items():
        value, remark = pack.parameters[name], _PROVISIONAL[lang] if parameter.provisional else None
        if name in pack.settings:
            remark = _CHANGED[lang].format(value=wording.value(name, float(parameter.value)))
        rows.append(
            {
                "name": name,
                "meaning": wording.label(name),
                "value": value if wording.is_number(name) else (YES if value else NO)[lang],
                "unit": unit(parameter.unit, lang),
                "source": wording.source(parameter.source),
                "remark": remark,
            }
        )
    return Listing("Parameters", columns, rows)

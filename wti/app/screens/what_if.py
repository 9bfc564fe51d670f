"""What-if analysis: one section assessed again with other values, without reading or changing anything."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from wti.api import Result, findings_of
from wti.app.run.changes import VerdictChange, verdict_changes
from wti.app.screens.matching import unit_label
from wti.app.screens.options import EXACT
from wti.assessment import Assessment, run
from wti.audit.findings import Findings
from wti.base.numerals import number
from wti.base.text import Lang, Text
from wti.engine.language.nodes import Name
from wti.engine.pack import Pack
from wti.engine.spec.values import NUMERIC_TYPES, TEXT_TYPES, Variable
from wti.errors import WtiError
from wti.inventory.contents import Inventory, Place
from wti.inventory.values.cells import CellError, CellReader
from wti.inventory.values.wording import word_labels

_TRIED = Text("what if", "wat als")
_NO_FIELD = Text('"{name}" is not a value that can be tried.', '"{name}" is geen waarde om te proberen.')


@dataclass(frozen=True)
class WhatIf:
    """`refused` are the tried values that cannot be read. They count as unknown, as they would in a cell.

    `fixed` names the supplied quantities that would have followed the tried values, had they been calculated.
    """

    findings: Findings
    changes: list[VerdictChange]
    refused: dict[str, Text]
    fixed: list[Text]


def what_if(result: Result, section_id: str, tried: Mapping[str, str], lang: Lang) -> WhatIf:
    """`tried` has each value as it would be typed in a cell. A blank one leaves the section's own."""
    whole = findings_of(result).assessment
    pack, inventory = whole.pack, _one_section(whole, section_id)
    inputs, refused, changed = inventory.inputs, {}, set()
    for name, typed in tried.items():
        if name not in _variables(pack):
            raise WtiError(_NO_FIELD.format(name=name))
        reader = CellReader(pack, pack.variables[name], decimal=lambda: "," if lang == "nl" else ".")
        try:
            value = reader.read(typed)
        except CellError as error:
            value, refused[name] = np.nan, error.text
        if value is not None:
            inputs = inputs.changed(name, value)
            changed.add(name)
    problems = [problem for problem in inventory.problems if problem.field not in changed]

    def place(row: int, name: str) -> Place:
        return Place(header=_TRIED[lang]) if name in changed else inventory.place(row, name)

    assessment = run(pack, replace(inventory, inputs=inputs, problems=problems, place=place))
    supplied = [
        name for name in pack.rules.quantities if name in inputs.columns and inputs.cells(name).filled[0]
    ]
    return WhatIf(
        Findings(assessment, suggest=False),
        list(verdict_changes(whole, assessment, with_removed=False)),
        refused,
        [pack.label(name) for name in supplied if changed & pack.upstream_names(Name(name))],
    )


def what_if_fields(result: Result, section_id: str, lang: Lang) -> list[dict[str, Any]]:
    """Every field with the section's value. `offered` are the pack's remedies that apply to this section."""
    whole = findings_of(result).assessment
    pack = whole.pack
    evaluation = run(pack, _one_section(whole, section_id)).evaluation
    remedies = pack.rules.remedies

    def described(name: str, variable: Variable) -> dict[str, Any]:
        remedy = remedies.get(name)
        applies = remedy and (not remedy.when or evaluation.holds(remedy.when.root, evaluation.rows)[0])
        known = remedy or evaluation.inputs.cells(name).filled[0]
        value = float(evaluation.value(name, evaluation.rows).values[0]) if known else np.nan
        return {
            "name": name,
            "label": variable.name,
            "unit": unit_label(variable, lang),
            "value": _as_typed(pack, variable, value, lang),
            "words": word_labels(pack, variable),
            "step": abs(remedy.step) if remedy and remedy.step else None,
            "offered": bool(applies),
        }

    variables = _variables(pack)
    return [described(name, variables[name]) for name in dict.fromkeys([*remedies, *variables])]


def _variables(pack: Pack) -> dict[str, Variable]:
    return {name: field for name, field in pack.rules.fields.items() if field.type not in TEXT_TYPES}


def _one_section(whole: Assessment, section_id: str) -> Inventory:
    inventory = whole.inventory.take(np.array([whole.row_of(section_id)]))
    own = [problem for problem in inventory.problems if problem.section_id == section_id]
    return replace(inventory, problems=own, geometry=None)


def _as_typed(pack: Pack, variable: Variable, value: float, lang: Lang) -> str:
    if np.isnan(value):
        return ""
    if variable.type == "frequency":
        return f"1:{1 / value:.0f}"
    if variable.type in NUMERIC_TYPES:
        return number(value, lang, EXACT)
    if variable.type == "boolean":
        return "yes" if value else "no"
    return pack.words[int(value)]

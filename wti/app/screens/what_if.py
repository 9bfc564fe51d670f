"""What-if analysis: one section assessed again with other values, without reading or changing anything."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from wti.app.run.changes import VerdictChange, verdict_changes
from wti.app.screens.matching import unit_label
from wti.assessment import Assessment, run
from wti.audit.findings import Findings
from wti.base.arrays import Bools, Ints
from wti.base.numerals import number
from wti.base.text import Lang, Text
from wti.engine.evaluation.evaluator import Evaluation
from wti.engine.language.nodes import Name
from wti.engine.pack import Pack
from wti.engine.spec.values import NUMERIC_TYPES, TEXT_TYPES, Variable
from wti.errors import WtiError
from wti.inventory.contents import Place
from wti.inventory.values.cells import CellError, CellReader
from wti.inventory.values.wording import word_labels
from wti.report.text.places import stretch_text

DIGITS = 7  # enough for any typed value; a calculated one would not fit its box

_TRIED = Text("what if", "wat als")
_ALL_STRETCHES = Text("on all stretches", "op alle deelvakken")
_NO_STRETCH = Text("That stretch is no longer there.", "Dat deelvak bestaat niet meer.")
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


def what_if(
    whole: Findings, section_id: str, stretch: int | None, tried: Mapping[str, str], lang: Lang
) -> WhatIf:
    """`tried` has each value as it would be typed in a cell. A blank one leaves the section's own.

    The values hold for that stretch of the section, counted from 1, or, without one, for all its stretches.
    """
    pack, own = whole.assessment.pack, _rows_of(whole.assessment, section_id)
    inventory, where = whole.assessment.inventory.take(own), _chosen(own, stretch)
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
            inputs = inputs.changed(name, value, where)
            changed.add(name)
    problems = [
        p
        for p in inventory.problems
        if p.section_id == section_id and not (p.field in changed and where.all())
    ]

    def place(row: int, name: str) -> Place:
        return Place(header=_TRIED[lang]) if name in changed and where[row] else inventory.place(row, name)

    # A run of its own, because the checks between cells must judge the tried values too.
    assessment = run(pack, replace(inventory, inputs=inputs, problems=problems, place=place, geometry=None))
    findings = Findings(assessment, suggest=False)
    supplied = [name for name in pack.rules.quantities if inputs.cells(name).filled[where].any()]
    return WhatIf(
        findings,
        [change for change in verdict_changes(whole, findings) if change.section_id == section_id],
        refused,
        [pack.label(name) for name in supplied if changed & pack.upstream_names(Name(name))],
    )


def what_if_choices(whole: Findings, section_id: str, stretch: int | None, lang: Lang) -> dict[str, Any]:
    """Every field with its value, unless that `varies`. `offered` are the pack's remedies that apply here."""
    assessment = whole.assessment
    pack, own = assessment.pack, _rows_of(assessment, section_id)
    rows, remedies = np.flatnonzero(_chosen(own, stretch)), pack.rules.remedies
    # An evaluation of its own, since a download may be using that of the result.
    evaluation = Evaluation(pack, assessment.evaluation.inputs.take(own))

    def described(name: str, variable: Variable) -> dict[str, Any]:
        remedy = remedies.get(name)
        applies = remedy and (not remedy.when or evaluation.holds(remedy.when.root, rows).any())
        known = remedy or evaluation.inputs.cells(name).filled[rows].any()
        values = np.unique(evaluation.value(name, rows).values) if known else np.array([np.nan])
        return {
            "name": name,
            "label": variable.name,
            "unit": unit_label(variable, lang),
            "value": _as_typed(pack, variable, float(values[0]), lang) if len(values) == 1 else "",
            "varies": len(values) > 1,
            "words": word_labels(pack, variable),
            "step": abs(remedy.step) if remedy and remedy.step else None,
            "offered": bool(applies),
        }

    variables = _variables(pack)
    return {
        "extent": _ALL_STRETCHES
        if len(rows) > 1
        else stretch_text(assessment.inventory, int(own[rows[0]]), lang),
        "fields": [described(name, variables[name]) for name in dict.fromkeys([*remedies, *variables])],
    }


def _variables(pack: Pack) -> dict[str, Variable]:
    return {name: field for name, field in pack.rules.fields.items() if field.type not in TEXT_TYPES}


def _rows_of(whole: Assessment, section_id: str) -> Ints:
    sections = whole.inventory.sections
    return sections.rows(sections.of_row[whole.row_of(section_id)])


def _chosen(rows: Ints, stretch: int | None) -> Bools:
    numbers = np.arange(1, len(rows) + 1)
    if stretch is not None and stretch not in numbers:
        raise WtiError(_NO_STRETCH)
    return np.isin(numbers, numbers if stretch is None else stretch)


def _as_typed(pack: Pack, variable: Variable, value: float, lang: Lang) -> str:
    if np.isnan(value):
        return ""
    if variable.type == "frequency":
        return f"1:{1 / value:.0f}"
    if variable.type in NUMERIC_TYPES:
        return number(value, lang, DIGITS)
    if variable.type == "boolean":
        return "yes" if value else "no"
    return pack.words[int(value)]

"""The formula behind each name, once, and its value for each section."""

from collections.abc import Iterable
from functools import lru_cache
from itertools import compress
from typing import Any

import numpy as np

from wti.assessment import Assessment
from wti.base.arrays import Ints, distinct_columns
from wti.base.text import Lang
from wti.engine.evaluation.evaluator import Evaluation
from wti.engine.evaluation.trace import readings, spelt_out
from wti.engine.pack import Pack
from wti.engine.spec.values import Quantity
from wti.report.coded import Coded, constant, encoded
from wti.report.html.packing import Packed, Packer
from wti.report.text.derivation import DIGITS, cell_source, formula_column
from wti.report.text.grounds import case_grounds, operands
from wti.report.text.series_tables import table_columns, table_rows
from wti.report.text.wording import Wording


def reads_column(
    evaluation: Evaluation, packer: Packer, found: Iterable[tuple[str, Ints]], rows: Ints
) -> Packed:
    """For each of `rows` the names that it reached, with a call in place of its outputs."""
    read = list(found) if len(rows) else []
    names = [
        owner if (owner := name.partition(".")[0]) in evaluation.pack.calls else name for name, _ in read
    ]
    if not read:
        return packer.column([()])
    reaches = np.zeros((len(read), packer.size), dtype=bool)
    for flags, (_, reaching) in zip(reaches, read, strict=True):
        flags[reaching] = True
    first, group = distinct_columns(np.packbits(reaches, axis=0)[:, rows])
    lists = [list(dict.fromkeys(compress(names, reaches[:, row]))) for row in rows[first]]
    return packer.at(rows, nulls=False).coded(Coded(lists, group))


def names_data(assessment: Assessment, wording: Wording, packer: Packer) -> dict[str, dict[str, Any]]:
    """Every parameter, every column of a table with rows, and every field and quantity that has a value."""
    pack, evaluation = assessment.pack, assessment.evaluation
    names: dict[str, dict[str, Any]] = dict(_parameters(pack, wording.lang))
    for table in assessment.inventory.inputs.tables:
        for name in (f"{table}.{column}" for column in pack.rules.tables[table].columns):
            names[name] = {
                "label": wording.label(name),
                "value": _series(evaluation, wording, packer, name, evaluation.rows),
                "given": packer.few(evaluation.given(name, evaluation.rows)),
            }
    for name in pack.variables:
        if name in assessment.values:
            names[name] = _variable(assessment, wording, packer, name)
        if condition := spelt_out(evaluation, name):
            # The step's sentence spells it out, so only its parts are told, even where it is unknown.
            rows = np.flatnonzero(evaluation.worked_out(name) & ~evaluation.given(name, evaluation.rows))
            entry = names.setdefault(name, {"label": wording.label(name), "value": packer.column([None])})
            entry["parts"] = reads_column(evaluation, packer, readings(evaluation, condition, rows), rows)
    return names


@lru_cache(maxsize=2)  # each what-if asks again
def _parameters(pack: Pack, lang: Lang) -> dict[str, dict[str, Any]]:
    wording = Wording(pack, lang)
    return {
        name: {
            "label": wording.label(name),
            "parameter": wording.value(name, value, DIGITS) + cell_source(wording, name),
            "isCell": name in pack.rules.cells,
        }
        for name, value in pack.parameters.items()
    }


def _variable(assessment: Assessment, wording: Wording, packer: Packer, name: str) -> dict[str, Any]:
    pack, variable = assessment.pack, assessment.pack.variables[name]
    evaluation, given = assessment.evaluation, assessment.inventory.inputs.cells(name).filled
    entry = {
        "label": wording.label(name),
        "symbol": variable.symbol,
        **_values(assessment, wording, packer, name),
    }
    if isinstance(variable, Quantity) and variable.measured:
        return entry
    entry["given"] = packer.few(given)
    rows, source = np.flatnonzero(~np.isnan(assessment.values[name]) & ~given), name
    if isinstance(variable, Quantity):
        entry["clause"] = wording.clause(variable.source)
        # A formula shows the values of its parameters, but a model's has too many for that.
        entry["listsParameters"] = bool(variable.call or variable.formula)
        entry["isSilent"] = variable.type == "boolean" and not entry["listsParameters"]
        if (call := variable.output_of) and call in pack.calls:
            # It is told with the call, except where the call's own value has no part.
            rows = rows[np.isnan(assessment.column(call)[rows]) | evaluation.given(call, rows)]
            entry |= {"outputOf": call, "listsParameters": True, "isSilent": False}
            source = call
    if spelt_out(evaluation, name):
        return entry
    formulas = (
        constant(wording.formula(source), len(rows))
        if source != name
        else formula_column(evaluation, wording, name, rows)
    )
    if name in pack.calls and (columns := table_columns(pack, name)):
        entry["table"] = _table(evaluation, wording, packer, columns, rows)
    return entry | {
        "formula": packer.at(rows, nulls=False).sentences(formulas),
        "reads": reads_column(evaluation, packer, operands(evaluation, source, rows), rows),
        "grounds": reads_column(evaluation, packer, case_grounds(evaluation, source, rows), rows),
    }


def _table(
    evaluation: Evaluation, wording: Wording, packer: Packer, names: list[str], rows: Ints
) -> dict[str, Any]:
    """Each section's cells as one text, with a tab between cells and a line for each row."""
    texts = ["\n".join(map("\t".join, table_rows(evaluation, wording, names, row))) for row in rows.tolist()]
    return {
        "names": names,
        "headings": [wording.heading(name) for name in names],
        "cells": packer.at(rows).sentences(encoded(texts)),
    }


def _values(assessment: Assessment, wording: Wording, packer: Packer, name: str) -> dict[str, Any]:
    values, kind = assessment.values[name], assessment.pack.variables[name].type
    rows = np.flatnonzero(~np.isnan(values))
    if name in assessment.inventory.texts:
        return {"value": packer.column(assessment.inventory.texts[name]), "isText": True}
    if kind == "series":
        return {"value": _series(assessment.evaluation, wording, packer, name, rows)}
    return {
        "prefix": "1:" if kind == "slope" else "",
        "value": packer.at(rows).coded(wording.column(name, values[rows], DIGITS)),
        "unit": wording.unit_suffix(name),
    }


def _series(evaluation: Evaluation, wording: Wording, packer: Packer, name: str, rows: Ints) -> Packed:
    column = evaluation.value(name, rows)
    known = ~column.unknown & (column.as_series.counts > 0)
    texts = [wording.series(name, column.as_series.row(index)) for index in np.flatnonzero(known).tolist()]
    return packer.at(rows[known]).sentences(encoded(texts))

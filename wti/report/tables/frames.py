"""An assessment as DataFrames. Only the Python API imports this, and with it pandas."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from wti.assessment import Assessment
from wti.audit.findings import Findings
from wti.engine.pack import CONFIRMED_COLUMN
from wti.engine.verdicts import Verdict
from wti.report.coded import Coded
from wti.report.json_file import input_records, place_record, problem_record
from wti.report.tables.plain_values import plain_values
from wti.report.tables.verdict_table import governing_columns, verdict_columns


def verdict_frame(findings: Findings) -> pd.DataFrame:
    return _frame(findings.assessment, verdict_columns(findings.assessment, findings.sections))


def stretch_frame(findings: Findings) -> pd.DataFrame:
    assessment, results = findings.assessment, findings.sections
    frame = _frame(assessment, governing_columns(assessment, findings.by_stretch))
    governs = [np.isin(assessment.evaluation.rows, results.governing(track)) for track in assessment.routes]
    first = ["section_id", "start", "end"]
    return frame[[*first, *frame.columns.drop(first)]].assign(governs=np.stack(governs, axis=1).ravel())


def _frame(assessment: Assessment, columns: Mapping[str, Coded[object]]) -> pd.DataFrame:
    """It has the column `confirmed` only if the inventory confirms anything."""
    frame = pd.DataFrame({name: column.decoded() for name, column in columns.items()})
    confirms = any(assessment.inventory.texts.get(CONFIRMED_COLUMN, ()))
    return frame.astype({"layer": "Int64"}).drop(columns=[] if confirms else ["confirmed"])


def section_frame(findings: Findings) -> pd.DataFrame:
    pack, inventory, results = findings.assessment.pack, findings.assessment.inventory, findings.sections
    columns: dict[str, object] = {
        "section_id": list(results.ids),
        "verdict": np.array([verdict.key for verdict in Verdict])[results.verdicts()],
    }
    for name in findings.assessment.values:
        kind = pack.variables[name].type
        if name in inventory.texts or kind == "boolean" or kind in pack.rules.categories:
            columns[name] = plain_values(findings.assessment, name, results.rows_for(name))
        elif kind != "series":
            columns[name] = results.column(name)
    return pd.DataFrame(columns)


def input_frame(findings: Findings) -> pd.DataFrame:
    inventory, stretches = findings.assessment.inventory, findings.sections.stretches
    records = [
        {"section_id": inventory.section_ids[row], "start": stretches.start[row], "end": stretches.end[row]}
        | {"field": name, "value": value, **place_record(inventory.place(row, name))}
        for row, inputs in enumerate(input_records(findings.assessment, findings.by_stretch))
        for name, value in inputs.items()
    ]
    columns = ["section_id", "start", "end", "field", "value", "file", "sheet", "cell", "line"]
    return pd.DataFrame(records, columns=columns).astype({"line": "Int64"})


def problem_frame(assessment: Assessment) -> pd.DataFrame:
    columns = ["file", "sheet", "cell", "section_id", "field", "value", "message"]
    return pd.DataFrame([problem_record(problem) for problem in assessment.problems], columns=columns)

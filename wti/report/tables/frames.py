"""An assessment as DataFrames. Only the Python API imports this, and with it pandas."""

import numpy as np
import pandas as pd

from wti.assessment import Assessment
from wti.engine.pack import CONFIRMED_COLUMN
from wti.engine.verdicts import Verdict
from wti.report.json_file import problem_record
from wti.report.tables.plain_values import decoded
from wti.report.tables.verdict_table import verdict_columns


def verdict_frame(assessment: Assessment) -> pd.DataFrame:
    """It has the column `confirmed` only if the inventory confirms anything."""
    columns = {name: column.decoded() for name, column in verdict_columns(assessment).items()}
    if not any(assessment.inventory.texts.get(CONFIRMED_COLUMN, ())):
        del columns["confirmed"]
    return pd.DataFrame(columns).astype({"layer": "Int64"})


def section_frame(assessment: Assessment) -> pd.DataFrame:
    pack, inventory = assessment.pack, assessment.inventory
    columns: dict[str, object] = {
        "section_id": list(inventory.section_ids),
        "verdict": np.array([verdict.key for verdict in Verdict])[assessment.tree.verdicts],
    }
    for name, values in assessment.values.items():
        kind = pack.variables[name].type
        if name in inventory.texts:
            columns[name] = list(inventory.texts[name])
        elif kind == "boolean" or kind in pack.rules.categories:
            columns[name] = decoded(pack, name, values)
        elif kind != "series":
            columns[name] = values
    return pd.DataFrame(columns)


def problem_frame(assessment: Assessment) -> pd.DataFrame:
    columns = ["file", "sheet", "cell", "section_id", "field", "value", "message"]
    return pd.DataFrame([problem_record(problem) for problem in assessment.problems], columns=columns)

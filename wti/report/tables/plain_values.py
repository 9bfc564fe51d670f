"""The engine's numbers as the words, truths and numbers that they stand for, never translated."""

import math
from typing import Any

import numpy as np

from wti.assessment import Assessment
from wti.base.arrays import Floats, Ints
from wti.engine.pack import Pack


def plain_values(assessment: Assessment, name: str, rows: Ints) -> list[Any]:
    """A text, word, truth, number or list of numbers for each of these rows, and None where there is none."""
    pack, values = assessment.pack, assessment.column(name)[rows]
    if name in assessment.inventory.texts:
        return [assessment.inventory.texts[name][row] for row in rows.tolist()]
    if pack.variables[name].type != "series":
        return decoded(pack, name, values)
    known = np.flatnonzero(~np.isnan(values))
    series = assessment.evaluation.value(name, rows[known]).as_series
    lists = {position: series.row(index).tolist() for index, position in enumerate(known.tolist())}
    return [lists.get(position) for position in range(len(rows))]


def decoded(pack: Pack, name: str, values: Floats) -> list[Any]:
    kind = pack.variables[name].type
    if kind in pack.rules.categories:
        return [None if math.isnan(code) else pack.words[int(code)] for code in values.tolist()]
    as_plain = bool if kind == "boolean" else float
    return [None if math.isnan(value) else as_plain(value) for value in values.tolist()]

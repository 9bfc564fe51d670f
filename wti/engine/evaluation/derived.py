"""Evaluations that differ from an earlier one in part, and reuse the rest."""

from dataclasses import replace

import numpy as np

from wti.base.arrays import Bools, Floats, Ints
from wti.engine.evaluation.columns import Column
from wti.engine.evaluation.evaluator import Evaluation
from wti.engine.evaluation.marks import Mark
from wti.engine.inputs import Inputs


class DerivedEvaluation(Evaluation):
    """An evaluation that takes over from `original` the values that it would work out alike."""

    def __init__(self, original: Evaluation, inputs: Inputs, original_rows: Ints) -> None:
        super().__init__(original.pack, inputs, marks=original.marks)
        self._original, self._original_rows = original, original_rows

    def _still_holds(self, name: str, rows: Ints, marks: Ints) -> Bools:
        """Where the original's value, which has these marks, is also this evaluation's."""
        return np.ones(len(rows), dtype=bool)

    def _fill(self, name: str, rows: Ints) -> None:
        if store := self._original._stores.get(name):
            source = self._original_rows[rows]
            reused = store.done[source] & self._still_holds(name, rows, store.column.marks[source])
            if reused.any():
                self._stores[name].put(rows[reused], store.column[source[reused]])
                rows = rows[~reused]
        if len(rows):
            super()._fill(name, rows)


class ScepticalEvaluation(DerivedEvaluation):
    """The same sections once more, with every value under an open proviso taken as unknown."""

    def __init__(self, original: Evaluation, inputs: Inputs) -> None:
        super().__init__(original, inputs, original.rows)

    def _still_holds(self, name: str, rows: Ints, marks: Ints) -> Bools:
        return ~self.marks.has(marks, "proviso")

    def _with_open_proviso(
        self, column: Column, proviso: Mark, where: Bools, instead: Floats | float
    ) -> Column:
        return replace(self._marked(column, proviso, where), values=np.where(where, instead, column.values))

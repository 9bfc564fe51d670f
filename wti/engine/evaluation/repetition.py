"""Works out a `repeat`: another quantity under other inputs, or a search over one of them."""

from dataclasses import replace

import numpy as np

from wti.base.arrays import Bools, Floats, Ints
from wti.engine.evaluation.columns import Column, Store, joint_marks
from wti.engine.evaluation.evaluator import Evaluation
from wti.engine.evaluation.marks import Mark
from wti.engine.evaluation.search import lowest_holding
from wti.engine.spec.values import InputField, Variable


def repeated_value(outer: Evaluation, name: str, rows: Ints) -> Column:
    search = outer.pack.repeats[name].search
    if search is None:
        return RepeatedEvaluation(outer, name, rows).result()
    lowest, highest = ends = [outer.evaluate(end.root, rows) for end in search.between]
    store = Store(len(rows), joint_marks(ends, outer.marks, len(rows))[1])
    tried = np.flatnonzero((lowest.values > 0) & (lowest.values <= highest.values))
    found = lowest_holding(
        lambda positions, trial: RepeatedEvaluation(outer, name, rows[tried[positions]], trial).result(),
        lowest.values[tried],
        highest.values[tried],
    )
    store.put(tried, found)
    return store.column


class RepeatedEvaluation(Evaluation):
    """Some sections of `outer` with the inputs of the repeat `name`, and the `trial` of its search.

    A supplied quantity that follows from a changed input belongs to the old one, and is left out.
    """

    def __init__(self, outer: Evaluation, name: str, rows: Ints, trial: Floats | None = None) -> None:
        self._outer, self._name, self._outer_rows = outer, name, rows
        self._repeat, self._outdated = outer.pack.repeats[name], outer.pack.outdated_cells[name]
        self._trials = {self._repeat.search.vary: trial} if self._repeat.search and trial is not None else {}
        super().__init__(outer.pack, outer.inputs.without(self._outdated).take(rows), marks=outer.marks)

    def result(self) -> Column:
        """Filling in an outdated cell would not help, so the repeat itself is what is missing then."""
        column = self.value(self._repeat.target, self.rows)
        return replace(column, marks=self.marks.renamed(column.marks, self._seen_from_outside))

    def given(self, name: str, rows: Ints) -> Bools:
        replacement = self._repeat.replaced.get(name)
        if replacement and replacement.when:
            passed: Bools = self._outer.evaluate(replacement.when.root, self._outer_rows[rows]).values != 0
            return passed
        return np.ones(len(rows), bool) if replacement or name in self._trials else super().given(name, rows)

    def _entered(self, name: str, variable: Variable, rows: Ints) -> Column:
        if name in self._trials:
            return Column.plain(self._trials[name][rows])
        if replacement := self._repeat.replaced.get(name):
            self._outer.replacements_read[self._name, name][self._outer_rows[rows]] = True
            return self._outer.evaluate(replacement.node, self._outer_rows[rows])
        return super()._entered(name, variable, rows)

    def _with_default_stated(
        self, column: Column, name: str, field: InputField, rows: Ints, where: Bools
    ) -> Column:
        if name in self._outdated and field.default_is != "favourable":
            return column  # the assessor did not leave it blank
        return super()._with_default_stated(column, name, field, rows, where)

    def _with_open_proviso(
        self, column: Column, proviso: Mark, where: Bools, instead: Floats | float
    ) -> Column:
        return self._outer._with_open_proviso(column, proviso, where, instead)

    def _seen_from_outside(self, mark: Mark) -> Mark:
        return Mark("missing", self._name) if mark.kind == "missing" and mark.name in self._outdated else mark

"""Assessing one track again with one field changed, for many sections and fields in one batch."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from wti.base.arrays import Bools, Floats, Ints, factorized
from wti.engine.evaluation.columns import Column
from wti.engine.evaluation.consistency import check_consistency
from wti.engine.evaluation.derived import DerivedEvaluation
from wti.engine.evaluation.evaluator import Evaluation
from wti.engine.evaluation.marks import MarkKind
from wti.engine.evaluation.routing import follow
from wti.engine.inputs import Inputs
from wti.engine.language.nodes import Name, Node
from wti.engine.spec.values import Note
from wti.engine.verdicts import Verdict

_MERE_REMARKS: tuple[MarkKind, ...] = ("warning", "assumption", "supplied")


class Trials(NamedTuple):
    """Each trial enters `values` for the section at `rows`, in the field that `fields` points at."""

    rows: Ints
    fields: Ints
    values: Floats


class TrialBench:
    """Tries other values for `fields` on one track of an evaluation, which is left as it is."""

    def __init__(self, original: Evaluation, track: str, fields: Sequence[str]) -> None:
        self.pack, self._track, self._fields = original.pack, track, fields
        self.unchanged = _VerdictsOnly(original)
        self._reach: dict[str, Bools] = {}
        # Each check that can contradict a change, with the fields that it binds
        self._checks = [
            (check.condition, bound)
            for name, check in self.pack.rules.checks.items()
            if check.message and (bound := self._bearing_on(check.condition) & ~self._waiving(name)).any()
        ]

    def fields_bearing_on(self, name: str) -> Bools:
        if name not in self._reach:
            self._reach[name] = self._bearing_on(Name(name))
        return self._reach[name]

    def _bearing_on(self, node: Node) -> Bools:
        upstream = self.pack.upstream_names(node)
        return np.array([field in upstream for field in self._fields], dtype=bool)

    def impossible(self, trials: Trials) -> Bools:
        """Where the value lies outside its field's range, or contradicts another cell."""
        return self._impossible(_TrialEvaluation(self, self._inputs(trials), trials), trials)

    def outcomes(self, trials: Trials) -> tuple[Bools, Bools]:
        """Where the track passes, and where the value has gone too far: impossible, or not applicable."""
        evaluation = _TrialEvaluation(self, self._inputs(trials), trials)
        impossible = self._impossible(evaluation, trials)
        verdicts = follow(evaluation, self._track, verdicts_only=True).verdicts
        return (verdicts == Verdict.PASS) & ~impossible, impossible | (verdicts == Verdict.NOT_APPLICABLE)

    def _impossible(self, evaluation: Evaluation, trials: Trials) -> Bools:
        impossible = np.zeros(len(trials.rows), dtype=bool)
        for index, name in enumerate(self._fields):
            own = np.flatnonzero(trials.fields == index)
            impossible[own] = ~self.pack.variables[name].admits(trials.values[own])
        for condition, bound in self._checks:
            if len(touched := np.flatnonzero(bound[trials.fields] & ~impossible)):
                impossible[touched] = evaluation.evaluate(condition, touched).values == 0
        return impossible

    def pass_afresh(self, trials: Trials) -> Bools:
        """As a new run would find it, with the provisos that the change itself brings about."""
        checks = [name for name in self.pack.rules.checks if not self._waiving(name).any()]
        inputs, _ = check_consistency(self.pack, self._inputs(trials), only=checks)
        route = follow(Evaluation(self.pack, inputs), self._track, verdicts_only=True)
        passes: Bools = route.verdicts == Verdict.PASS
        return passes

    def _waiving(self, check: str) -> Bools:
        remedies = self.pack.rules.remedies
        return np.array(
            [field in remedies and check in remedies[field].despite for field in self._fields], bool
        )

    def _inputs(self, trials: Trials) -> Inputs:
        inputs = self.unchanged.inputs.take(trials.rows)
        for index, name in enumerate(self._fields):
            inputs = inputs.changed(name, trials.values, trials.fields == index)
        return inputs


class _VerdictsOnly(DerivedEvaluation):
    """The sections as they are, without the remarks that cannot change a verdict."""

    def __init__(self, original: Evaluation) -> None:
        super().__init__(original, original.inputs, original.rows)
        self.marks = original.marks.ignoring(*_MERE_REMARKS)

    def _fill(self, name: str, rows: Ints) -> None:
        rows, _ = factorized(rows)  # a section is asked for once for each of its trials
        super()._fill(name, rows)
        store = self._stores[name]
        if store.column.has_marks:
            store.column.marks[rows] = self.marks.without(store.column.marks[rows], *_MERE_REMARKS)


class _TrialEvaluation(Evaluation):
    """What a trial's field has no bearing on comes from the bench, which keeps it for every round."""

    def __init__(self, bench: TrialBench, inputs: Inputs, trials: Trials) -> None:
        super().__init__(bench.pack, inputs, marks=bench.unchanged.marks)
        self._bench, self._trials = bench, trials

    def value(self, name: str, rows: Ints) -> Column:
        if self._bench.fields_bearing_on(name).any():
            return super().value(name, rows)
        return self._bench.unchanged.value(name, self._trials.rows[rows])

    def _fill(self, name: str, rows: Ints) -> None:
        changed = self._bench.fields_bearing_on(name)[self._trials.fields[rows]]
        if len(same := rows[~changed]):
            self._stores[name].put(same, self._bench.unchanged.value(name, self._trials.rows[same]))
        if len(same) < len(rows):
            super()._fill(name, rows[changed])

    def with_notes(
        self, column: Column, name: str, notes: Iterable[Note], rows: Ints, where: Bools
    ) -> Column:
        """Only in a strict run can a note change a verdict."""
        return super().with_notes(column, name, notes, rows, where) if self.pack.strict else column

"""Assessing one track again with one field changed, for many sections and fields in one batch."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from wti.assessment import Assessment
from wti.base.arrays import Bools, Floats, Ints
from wti.engine.evaluation.consistency import check_consistency, check_outcome
from wti.engine.evaluation.evaluator import Evaluation
from wti.engine.evaluation.routing import follow
from wti.engine.evaluation.variation import Variation
from wti.engine.verdicts import Verdict


class Trials(NamedTuple):
    """Each trial enters `values` for the section at `rows`, in the field that `fields` points at."""

    rows: Ints
    fields: Ints
    values: Floats


class Caveats(NamedTuple):
    """The provisos of the checks that a remedy goes against, and the cells that contradict it."""

    provisos: tuple[str, ...]
    outdated: tuple[str, ...]


class TrialBench:
    """Tries other values for the remedies in `fields` on one track of an assessment."""

    def __init__(self, assessment: Assessment, track: str, fields: Sequence[str]) -> None:
        self._assessment, self._pack, self._track, self._fields = assessment, assessment.pack, track, fields
        checks, remedies = self._pack.rules.checks, self._pack.rules.remedies
        # For each check, the fields that go against it, and those that it can contradict
        self._waiving = {
            name: np.array([name in remedies[field].despite for field in fields], dtype=bool)
            for name in checks
        }
        self._bound = {
            name: np.isin(fields, list(self._pack.upstream_names(check.condition))) & ~self._waiving[name]
            for name, check in checks.items()
            if check.message
        }

    def impossible(self, trials: Trials) -> Bools:
        """Where the value lies outside its field's range, or contradicts another cell."""
        return self._impossible(self._evaluation(trials), trials)

    def outcomes(self, trials: Trials) -> tuple[Bools, Bools]:
        """Where the track passes, and where the value has gone too far: impossible, or not applicable."""
        evaluation = self._evaluation(trials)
        impossible = self._impossible(evaluation, trials)
        verdicts = follow(evaluation, self._track, verdicts_only=True).verdicts
        return (verdicts == Verdict.PASS) & ~impossible, impossible | (verdicts == Verdict.NOT_APPLICABLE)

    def pass_afresh(self, trials: Trials) -> Bools:
        """Which of these passes a new run finds too, with all that its checks hold against the new value."""
        as_entered = replace(
            self._assessment.inventory.inputs, confirmed=self._assessment.evaluation.inputs.confirmed
        )
        waived = {name: waiving[trials.fields] for name, waiving in self._waiving.items()}
        inputs, contradictions = check_consistency(
            self._pack, self._variation(trials).applied_to(as_entered), waived
        )
        # A proviso changes a verdict only in a strict run.
        in_doubt = np.full(inputs.size, self._pack.strict)
        for contradiction in contradictions:
            in_doubt[contradiction.rows] = True
        for objections in inputs.objections.values():
            for objection in objections:
                in_doubt |= objection.where & bool(objection.reasons)
        evaluation = Evaluation(self._pack, inputs.take(np.flatnonzero(in_doubt)))
        passes = ~in_doubt
        passes[in_doubt] = follow(evaluation, self._track, verdicts_only=True).verdicts == Verdict.PASS
        return passes

    def caveats(self, trials: Trials) -> list[Caveats]:
        evaluation = self._evaluation(trials)
        provisos: list[set[str]] = [set() for _ in trials.rows]
        outdated: list[set[str]] = [set() for _ in trials.rows]
        for name, check in self._pack.rules.checks.items():
            if not len(waived := np.flatnonzero(self._waiving[name][trials.fields])):
                continue
            false, unchecked, _ = check_outcome(evaluation, check, waived)
            against = waived[false | unchecked]
            if check.proviso:
                for trial in against[~evaluation.inputs.confirms(check.proviso, against)]:
                    provisos[trial].add(check.proviso)
            for field in check.fields if check.message else ():
                for trial in against[evaluation.given(field, against)]:
                    outdated[trial] |= {field} - {self._fields[trials.fields[trial]]}
        return [Caveats(tuple(sorted(p)), tuple(sorted(o))) for p, o in zip(provisos, outdated, strict=True)]

    def _impossible(self, evaluation: Evaluation, trials: Trials) -> Bools:
        impossible = np.zeros(len(trials.rows), dtype=bool)
        for index, name in enumerate(self._fields):
            own = np.flatnonzero(trials.fields == index)
            impossible[own] = ~self._pack.variables[name].admits(trials.values[own])
        for name, bound in self._bound.items():
            if len(touched := np.flatnonzero(bound[trials.fields] & ~impossible)):
                impossible[touched] = (
                    evaluation.evaluate(self._pack.rules.checks[name].condition, touched).values == 0
                )
        return impossible

    def _evaluation(self, trials: Trials) -> Evaluation:
        return self._assessment.evaluation.varied(self._variation(trials))

    def _variation(self, trials: Trials) -> Variation:
        cells = {
            name: np.where(trials.fields == index, trials.values, np.nan)
            for index, name in enumerate(self._fields)
        }
        # Only in a strict run can a note change a verdict.
        return Variation(trials.rows, cells=cells, notes=self._pack.strict)

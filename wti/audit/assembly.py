"""Assembly: the probability and the category of a trajectory, from those of its sections."""

from typing import NamedTuple

import numpy as np

from wti.assessment import Assessment
from wti.base.arrays import Bools, Floats, Ints
from wti.engine.language.operators import compare
from wti.engine.spec.audit import CombinedCategory, CombinedProbability
from wti.engine.verdicts import Verdict


class TrajectoryProbability(NamedTuple):
    """A trajectory's yearly probability, NaN where there is none.

    `value` is held against `required`. It is that of the `counted` sections; those that passed without
    needing a probability are negligible in it, and `lacking` others keep it from passing.

    `independent` and `dependent` take no pass for a probability. They are a `lower_bound` if a section to
    which the track applies has none or is held back by a proviso, or if there is a gap.
    """

    value: float
    required: float
    counted: int
    lacking: int
    verdict: Verdict
    independent: float
    dependent: float
    lower_bound: bool


def independent_probability(each: Floats) -> float:
    """1 − Π(1 − Pᵢ)."""
    with np.errstate(divide="ignore"):
        return abs(float(np.expm1(np.log1p(-each).sum())))


def dependent_probability(each: Floats, length_factor: float) -> float:
    """min(1, N·max Pᵢ)."""
    return float(np.minimum(1, length_factor * each.max()))


class TrackProbabilities:
    """The probabilities of one track, for every row. A section has the highest of its stretches."""

    def __init__(self, assessment: Assessment, track: str, how: CombinedProbability) -> None:
        evaluation, route = assessment.evaluation, assessment.routes[track]
        self._verdicts, self._section_of = route.verdicts, assessment.inventory.sections.of_row
        self._length_factors = evaluation.value(how.length_factor, evaluation.rows).values
        self._required = evaluation.value(how.required, evaluation.rows).values if how.required else None
        applies = route.verdicts != Verdict.NOT_APPLICABLE
        usable = ~np.isnan(assessment.column(how.probability)) & (route.verdicts != Verdict.FAIL)
        if how.when:
            usable[usable] = evaluation.holds(how.when.root, np.flatnonzero(usable))
        self._each = np.where(applies, np.where(usable, assessment.column(how.probability), np.nan), 0)
        # A simple test needs no probability, and an entered result replaces one that could not approve.
        passed_simply = (route.layers == 1) & assessment.pack.has_layers
        settled = route.entered | (passed_simply & ~evaluation.given(how.probability, evaluation.rows))
        self.counted: Bools = applies & usable & ~settled
        self.exist = bool((applies & usable).any())
        self._held_back = evaluation.marks.has(route.marks, "proviso") & assessment.pack.strict

    def combined(self, rows: Ints, is_covered: bool) -> TrajectoryProbability:
        """Where sections differ, the largest N and the strictest requirement count."""
        verdicts, each, counted = self._verdicts[rows], self._each[rows], self.counted[rows]
        length_factor, sections = float(self._length_factors[rows].max()), self._section_of[rows]

        def both(where: Bools) -> tuple[float, float]:
            if not where.any():
                return np.nan, np.nan
            highest = np.maximum.reduceat(each[where], np.unique(sections[where], return_index=True)[1])
            return independent_probability(highest), dependent_probability(highest, length_factor)

        def count(where: Bools) -> int:
            return len(np.unique(sections[where]))

        value = float(np.fmin(*both(counted)))
        lacking, is_held_back = count(~counted & (verdicts > Verdict.PASS)), bool(self._held_back[rows].any())
        is_complete = is_covered and not lacking and not is_held_back
        if self._required is not None:
            required = float(np.fmin.reduce(self._required[rows]))
            verdict = _verdict(value, required, is_complete)
        else:
            required, verdict = np.nan, max(Verdict(verdicts.max()), _verdict(np.nan, np.nan, is_covered))
        unknown = np.isnan(each)
        # The zeros of sections without this track say nothing about the others.
        known = ~unknown & (not unknown.any() or (each > 0).any())
        lower_bound = bool(unknown.any()) or is_held_back or not is_covered
        return TrajectoryProbability(
            value, required, count(counted), lacking, verdict, *both(known), lower_bound
        )


def _verdict(value: float, required: float, is_complete: bool) -> Verdict:
    if np.isnan(value):
        return Verdict.NOT_APPLICABLE if is_complete else Verdict.INCOMPLETE
    meets = compare("<=", np.array([value]), np.array([required]))[0]
    if meets == 0:
        return Verdict.TAILOR_MADE
    return Verdict.PASS if meets == 1 and is_complete else Verdict.INCOMPLETE


class TrackCategories:
    """The categories of one track, for every section, as ranks from the best. The last means "no verdict"."""

    def __init__(self, assessment: Assessment, how: CombinedCategory) -> None:
        pack, evaluation = assessment.pack, assessment.evaluation
        self._bounds = {
            word: evaluation.evaluate(b.root, evaluation.rows).values for word, b in how.bounds.items()
        }
        self._words = list(pack.rules.categories[how.type].values)
        self._no_verdict = len(self._words) - 1
        codes = assessment.column(how.sections)
        self._known = ~np.isnan(codes)
        self._ranks = pack.ranks(how.sections, codes)

    def worst(self, rows: Ints, is_covered: bool) -> str | None:
        """That of the worst section; None if that turns on a section whose category is not known."""
        rank = int(self._ranks[rows].max()) if is_covered else self._no_verdict
        return self._words[rank] if rank == self._no_verdict or self._known[rows].all() else None

    def by_probability(self, rows: Ints, is_covered: bool, value: float, counted: Bools) -> str | None:
        """By the trajectory's probability. A section without a part in it counts with its own category."""
        worst = self.worst(rows, is_covered)
        if worst in (None, self._words[self._no_verdict]) or np.isnan(value):
            return worst
        for word, bounds in self._bounds.items():
            strictest = np.fmin.reduce(bounds[rows], keepdims=True)
            if compare("<=", np.array([value]), strictest)[0] == 1:
                others = self._ranks[rows[~counted[rows]]]
                return self._words[int(others.max(initial=self._words.index(word)))]
        return self._words[self._no_verdict]

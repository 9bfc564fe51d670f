"""What would it take: the smallest single changes that make a track pass, found by assessing again."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from wti.assessment import Assessment
from wti.audit.trials import TrialBench, Trials
from wti.base.arrays import Bools, Ints
from wti.base.progress import report_progress
from wti.base.text import Text
from wti.engine.spec.audit import Remedy
from wti.engine.verdicts import Verdict

BLOCK_SIZE = 10_000
# Shares of a remedy's range. Its far end alone would miss a pass halfway, as of a cover that gets too heavy.
_FIRST_PROBES = (0.01, 0.03, 0.1, 0.25, 0.5, 1)

_SEARCHING = Text("Finding what would pass {track}", "Zoeken waarmee {track} zou voldoen")


class Suggestion(NamedTuple):
    """With `new` in place of `old` in this one field, the section at `row` passes the track.

    The change itself may go against a survey or an inspection. The pass then has these `provisos`, or needs
    the `outdated` fields to be observed anew.
    """

    row: int
    track: str
    field: str
    old: float
    new: float
    provisos: tuple[str, ...] = ()
    outdated: tuple[str, ...] = ()


def suggest(assessment: Assessment, rows: Ints | None = None) -> list[Suggestion]:
    """Suggestions for the tracks that `rows` (all by default) did not pass, by section and track."""
    rows = assessment.evaluation.rows if rows is None else rows
    found: list[Suggestion] = []
    for track, route in assessment.routes.items():
        unsettled = rows[route.verdicts[rows] > Verdict.PASS]
        for start in range(0, len(unsettled), BLOCK_SIZE):
            report_progress(_SEARCHING.format(track=track), start, len(unsettled))
            found += _Search(assessment, track, unsettled[start : start + BLOCK_SIZE]).suggestions()
    return sorted(found, key=lambda suggestion: suggestion.row)


class _Search:
    """Bisection on whole steps, at once for every pair of a section and a remedy that bears on one track."""

    def __init__(self, assessment: Assessment, track: str, rows: Ints) -> None:
        self._pack, self._track = assessment.pack, track
        conditions = (step.when.root for step in assessment.routes[track].steps.values())
        relevant = self._pack.upstream_names(*conditions)
        self._remedies = [(name, r) for name, r in self._pack.rules.remedies.items() if name in relevant]
        self._bench = TrialBench(assessment, track, [name for name, _ in self._remedies])
        current = np.empty((len(self._remedies), len(rows)))
        for index, (name, remedy) in enumerate(self._remedies):
            offered = assessment.evaluation.holds(remedy.when.root, rows) if remedy.when else True
            current[index] = np.where(offered, assessment.evaluation.value(name, rows).values, np.nan)
        self._remedy, positions = np.nonzero(np.isfinite(current))
        self._rows, self._old = rows[positions], current[self._remedy, positions]
        self._steady = np.array([remedy.steady for _, remedy in self._remedies], dtype=bool)[self._remedy]

    def suggestions(self) -> Iterator[Suggestion]:
        pairs = np.arange(len(self._rows))
        most = np.array([_count(remedy) for _, remedy in self._remedies], dtype=np.intp)[self._remedy]
        most[self._steady] = self._most_possible(pairs[self._steady], most[self._steady])
        pairs, steps = np.flatnonzero(most), np.zeros_like(most)
        steps[pairs] = self._fewest_steps(pairs, most[pairs], passes=False)
        # Where a verdict need not improve steadily, the search may have stepped over an earlier pass.
        pairs = pairs[~self._steady[pairs]]
        while len(pairs := pairs[steps[pairs] > 2]):
            pairs = pairs[self._outcomes(pairs, steps[pairs] // 2)[0]]
            steps[pairs] = self._fewest_steps(pairs, steps[pairs] // 2, passes=True)
        if not len(found := np.flatnonzero(steps)):
            return
        found = found[self._bench.pass_afresh(self._trials(found, steps[found]))]
        trials = self._trials(found, steps[found])
        columns = (array.tolist() for array in (*trials, self._old[found]))
        for row, index, new, old, caveats in zip(*columns, self._bench.caveats(trials), strict=True):
            yield Suggestion(row, self._track, self._remedies[index][0], old, new, *caveats)

    def _most_possible(self, pairs: Ints, most: Ints) -> Ints:
        """As many steps as the checks allow. Finding that limit first spares most assessments near it."""
        low, high = np.zeros_like(most), most + 1
        wide, middle = np.arange(len(pairs)), most
        while len(wide):
            impossible = self._bench.impossible(self._trials(pairs[wide], middle))
            high[wide[impossible]], low[wide[~impossible]] = middle[impossible], middle[~impossible]
            wide = np.flatnonzero(high - low > 1)
            middle = (low[wide] + high[wide]) // 2
        return low

    def _fewest_steps(self, pairs: Ints, most: Ints, *, passes: bool) -> Ints:
        """The fewest steps that pass, or 0. `passes` says that `most` steps are known to.

        The search narrows on the first value that passes or goes too far, so it finds a pass that lies
        just short of a limit such as the crest.
        """
        low, high = np.zeros_like(most), most.copy()
        best = most.copy() if passes else np.zeros_like(most)
        bracketed = np.full(len(pairs), passes)

        def narrow(positions: Ints, steps: Ints, passed: Bools, too_far: Bools) -> None:
            # Below a known pass, a value that cannot be is no limit.
            stops = passed | (too_far & (best[positions] == 0))
            best[positions[passed]] = steps[passed]
            high[positions[stops]], low[positions[~stops]] = steps[stops], steps[~stops]
            bracketed[positions[stops]] = True

        if not passes and len(pairs):
            # Each round has a fixed cost, so all first probes are tried in one.
            ladder = np.ceil(np.outer(_FIRST_PROBES, most)).astype(np.intp)
            ladder[:-1, self._steady[pairs]] = 0
            rungs, positions = np.nonzero(np.diff(ladder, axis=0, prepend=0))
            steps = ladder[rungs, positions]
            passed, too_far = self._outcomes(pairs[positions], steps)
            for rung in range(len(ladder)):
                own = (rungs == rung) & ~bracketed[positions]
                narrow(positions[own], steps[own], passed[own], too_far[own])
        while len(wide := np.flatnonzero(bracketed & (high - low > 1))):
            middle = (low[wide] + high[wide]) // 2
            narrow(wide, middle, *self._outcomes(pairs[wide], middle))
        return best

    def _outcomes(self, pairs: Ints, steps: Ints) -> tuple[Bools, Bools]:
        return self._bench.outcomes(self._trials(pairs, steps))

    def _trials(self, pairs: Ints, steps: Ints) -> Trials:
        values = np.empty(len(pairs))
        for index, (name, remedy) in enumerate(self._remedies):
            own = self._remedy[pairs] == index
            if remedy.step:
                values[own] = np.round(self._old[pairs[own]] + steps[own] * remedy.step, 10)
            else:
                is_switch = self._pack.variables[name].type == "boolean"
                codes = {"true": 1.0, "false": 0.0} if is_switch else self._pack.codes
                values[own] = np.array([codes[word] for word in remedy.to])[steps[own] - 1]
        return Trials(self._rows[pairs], self._remedy[pairs], values)


def _count(remedy: Remedy) -> int:
    if remedy.step and remedy.at_most:
        return max(1, round(remedy.at_most / abs(remedy.step)))
    return len(remedy.to)

"""Takes every section through a track: each step runs once, on all the rows that reach it."""

from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from wti.base.arrays import Bools, Ints, distinct_columns
from wti.base.text import Text
from wti.engine.evaluation.columns import Column
from wti.engine.evaluation.evaluator import Evaluation
from wti.engine.evaluation.marks import Mark
from wti.engine.evaluation.variation import Variation
from wti.engine.inputs import Objection
from wti.engine.language.nodes import Ended
from wti.engine.spec.schemes import EnteredResult, Step
from wti.engine.verdicts import TAILOR_MADE_LAYER, VERDICTS, Verdict

Codes = NDArray[np.int8]

_UNUSABLE_RESULT = Text(
    "the entered tailor-made result cannot be used, and it may be a fail",
    "de ingevoerde toets op maat is niet bruikbaar, en kan een afkeuring zijn",
)
_REFERENCE_ALONE = Text(
    "a tailor-made test is cited, but its result is not entered",
    "er is naar een toets op maat verwezen, maar de uitkomst is niet ingevuld",
)


class Answer(IntEnum):
    """A bit for each exit that is followed."""

    NOT_REACHED = 0
    YES = 1
    NO = 2
    UNKNOWN = 3


@dataclass(frozen=True)
class Route:
    """One track's trace. `answers` and `step_marks` have a row for each step and a column for each section.

    `layers` is 0 where there is none; `entered` tells where a tailor-made result gave the verdict. The
    provisos among `marks` are those that the verdict rests on: open ones, and ones that were confirmed.
    """

    track: str
    steps: dict[str, Step]
    answers: Codes
    step_marks: Ints
    verdicts: Codes
    layers: Codes
    entered: Bools
    marks: Ints

    def path(self, row: int) -> dict[str, Answer]:
        answers = self.answers[:, row].tolist()
        return {step: Answer(answer) for step, answer in zip(self.steps, answers, strict=True) if answer}

    def distinct_paths(self) -> tuple[list[dict[str, Answer]], Ints]:
        """The paths that occur, and each section's position among them."""
        first, inverse = distinct_columns(self.answers)
        return [self.path(row) for row in first], inverse

    def ends_at(self, step: str, verdict: Verdict) -> Bools:
        """The sections that leave a step by an exit to this verdict."""
        bits = sum(bit for target, bit in exits(self.steps[step]) if target == verdict.key)
        taken: Bools = self.answers[list(self.steps).index(step)] & bits != 0
        return taken

    def ended(self, ending: Ended) -> Bools:
        verdict = VERDICTS[ending.verdict]
        found: Bools = self.verdicts == verdict
        if ending.step:
            found &= self.ends_at(ending.step, verdict) & ~self.entered
        if ending.layer:
            found &= self.layers == ending.layer
        return found


def exits(step: Step) -> tuple[tuple[str, Answer], ...]:
    return (step.then, Answer.YES), (step.otherwise, Answer.NO)


def follow(evaluation: Evaluation, track_name: str, *, verdicts_only: bool = False) -> Route:
    """With `verdicts_only`, whatever cannot change a verdict is left out."""
    pack, sets = evaluation.pack, evaluation.marks
    route = _walk(evaluation, track_name, shown=not verdicts_only)
    if pack.strict or not verdicts_only:
        _keep_decisive_provisos(evaluation, route)
    if not verdicts_only:
        _add_remarks_on_evidence(evaluation, route)
    if entered := pack.rules.tracks[track_name].tailor_made:
        _apply_entered_result(evaluation, entered, route)
    for reservation in evaluation.inputs.reservations.get(track_name, ()):
        _add_proviso(evaluation, route, reservation)
    if pack.strict:
        provisos = sets.only(route.marks, "proviso")
        missing = sets.renamed(provisos, lambda mark: Mark("missing", mark.name))
        _make_incomplete(evaluation, route, provisos != 0, missing)
    return route


def _walk(evaluation: Evaluation, track_name: str, *, shown: bool = False) -> Route:
    """Takes every section through the steps. With `shown`, what a step shows is worked out too."""
    track, size = evaluation.pack.rules.tracks[track_name], evaluation.inputs.size
    steps = {name: track.steps[name] for name in evaluation.pack.step_order[track_name]}
    answers = np.zeros((len(steps), size), dtype=np.int8)
    step_marks = np.zeros((len(steps), size), dtype=np.intp)
    layers = np.zeros(size, dtype=np.int8)
    reached = {name: np.full(size, name == track.first_step) for name in steps}

    for index, (name, step) in enumerate(steps.items()):
        here = np.flatnonzero(reached[name])
        if not len(here):
            continue
        condition = evaluation.evaluate(step.when.root, here)
        for node in step.shown if shown else ():
            evaluation.evaluate(node, here)
        taken = {"then": condition.values == 1, "else": condition.values == 0, None: ~condition.unknown}
        for note in step.notes:
            condition = evaluation.with_notes(condition, name, [note], here, taken[note.exit])
        yes, no = condition.values == 1, condition.values == 0
        answers[index, here] = np.where(yes, Answer.YES, np.where(no, Answer.NO, Answer.UNKNOWN))
        step_marks[index, here] = condition.marks
        for target, bit in exits(step):
            leaving = answers[index] & bit != 0
            if target in reached:
                reached[target] |= leaving
            elif target == Verdict.PASS.key:
                layers[leaving] = np.maximum(layers[leaving], step.layer)

    outcomes = _outcomes(steps, answers)
    verdicts = outcomes[0]
    marks = np.zeros(size, dtype=np.intp)
    for answer, outcome, own in zip(answers, outcomes, step_marks, strict=True):
        # An unknown answer matters only if its two exits can still end differently.
        matters = (answer != Answer.UNKNOWN) | (outcome == Verdict.INCOMPLETE)
        marks = evaluation.marks.union(marks, np.where(matters, own, 0))
    layers[verdicts != Verdict.PASS] = 0
    layers[verdicts == Verdict.TAILOR_MADE] = TAILOR_MADE_LAYER
    return Route(track_name, steps, answers, step_marks, verdicts, layers, np.zeros(size, dtype=bool), marks)


def _keep_decisive_provisos(evaluation: Evaluation, route: Route) -> None:
    """Only an approval has provisos: those that were confirmed, and the open ones that decide it."""
    sets = evaluation.marks
    of_approvals = np.where(route.verdicts <= Verdict.PASS, route.marks, 0)
    provisos = sets.only(of_approvals, "proviso")
    decisive = _decisive_together(evaluation, route.track, provisos)
    decisive = sets.union(decisive, _decisive_alone(evaluation, route.track, provisos, decisive))
    kept = sets.union(decisive, sets.only(of_approvals, "confirmed"))
    route.marks[:] = sets.union(sets.without(route.marks, "proviso", "confirmed"), kept)
    for marks in route.step_marks:
        marks[:] = sets.without(marks, "proviso", "confirmed")


def _decisive_together(evaluation: Evaluation, track: str, provisos: Ints) -> Ints:
    """Those of each section's provisos that must be confirmed for its approval to hold.

    The track is walked with every value under an open proviso in doubt. Where that loses the approval, the
    provisos that were met are decisive. One doubtful value can hide another, so the track is walked again
    with those confirmed, until the approval holds or no proviso is left.
    """
    sets, decisive = evaluation.marks, np.zeros_like(provisos)
    rows = np.flatnonzero(provisos)
    while len(rows):
        doubting = Variation(rows, confirmed=sets.by_name(decisive[rows]), doubting=True)
        doubted = _walk(evaluation.varied(doubting), track)
        lost = doubted.verdicts > Verdict.PASS
        rows, met = rows[lost], doubted.marks[lost]
        found = sets.union(decisive[rows], sets.intersection(provisos[rows], met))
        # Where no further proviso explains the loss, all of them count.
        decisive[rows] = np.where(found == decisive[rows], provisos[rows], found)
        rows = rows[decisive[rows] != provisos[rows]]
    return decisive


def _decisive_alone(evaluation: Evaluation, track: str, provisos: Ints, decisive: Ints) -> Ints:
    """Further provisos that lose the approval when they alone are in doubt.

    The value that another source gives may be the milder one, and then hides the loss under a second proviso.
    """
    sets, found = evaluation.marks, np.zeros_like(provisos)
    others = {check.proviso for check in evaluation.pack.rules.checks.values() if check.instead}
    on_path, settled = sets.by_name(provisos), sets.by_name(decisive)
    unsettled = {name: where & ~settled.get(name, np.False_) for name, where in on_path.items()}
    for name, where in unsettled.items():
        hiding = [unsettled[other] for other in unsettled.keys() & others if other != name]
        if len(rows := np.flatnonzero(where & np.any(hiding, axis=0))):
            confirmed = {other: own[rows] for other, own in on_path.items() if other != name}
            doubted = _walk(evaluation.varied(Variation(rows, confirmed=confirmed, doubting=True)), track)
            lost = rows[doubted.verdicts > Verdict.PASS]
            found[lost] = sets.union(found[lost], sets.named(provisos[lost], name))
    return found


def _add_remarks_on_evidence(evaluation: Evaluation, route: Route) -> None:
    """The assessor who weighs the evidence must see its warnings, or why a method refused to give it."""
    sets, undecided = evaluation.marks, route.verdicts == Verdict.TAILOR_MADE
    for step_name, step in route.steps.items():
        for name in step.evidence:
            rows = np.flatnonzero(undecided & route.ends_at(step_name, Verdict.TAILOR_MADE))
            rows = rows[evaluation.worked_out(name)[rows]]
            remarks = sets.only(evaluation.value(name, rows).marks, "warning", "reason")
            route.marks[rows] = sets.union(route.marks[rows], remarks)


def _outcomes(steps: dict[str, Step], answers: Codes) -> list[Codes]:
    """For each step, the verdict of the sections from there on."""
    outcomes = {key: np.full(answers.shape[1], verdict, dtype=np.int8) for key, verdict in VERDICTS.items()}
    for (name, step), answer in reversed(list(zip(steps.items(), answers, strict=True))):
        yes, no = outcomes[step.then], outcomes[step.otherwise]
        outcomes[name] = np.where(answer == Answer.YES, yes, no)
        both = np.flatnonzero(answer == Answer.UNKNOWN)
        worst = np.maximum(yes[both], no[both])
        agree = (yes[both] == no[both]) | (worst == Verdict.PASS)
        outcomes[name][both] = np.where(agree, worst, Verdict.INCOMPLETE)
    return [outcomes[name] for name in steps]


def _apply_entered_result(evaluation: Evaluation, entered: EnteredResult, route: Route) -> None:
    """With its reference, a fail overrules any verdict, and a pass settles what the steps left in doubt."""
    sets, cells = evaluation.marks, evaluation.inputs.cells
    result, reference = cells(entered.result), cells(entered.reference)
    passed, failed = (result.values == evaluation.pack.codes[word] for word in ("pass", "fail"))
    approved = route.verdicts <= Verdict.PASS

    in_doubt = ~approved | sets.has(route.marks, "proviso")
    counts = route.entered
    counts[:] = ~np.isnan(reference.values) & (failed | passed & in_doubt)
    route.verdicts[counts] = np.where(passed, Verdict.PASS, Verdict.FAIL)[counts]
    route.layers[counts] = TAILOR_MADE_LAYER
    route.marks[counts] = sets.without(route.marks[counts], "missing", "reason", "proviso", "confirmed")

    # Spoiling or blanking one of the two cells must not lift a fail.
    for name, where in ((entered.result, ~failed), (entered.reference, failed)):
        marks = sets.number([Mark("missing", name), Mark("reason", name, _UNUSABLE_RESULT, unreadable=True)])
        unusable = where & approved & result.filled & ~passed & ~counts
        route.marks[unusable] = sets.without(route.marks[unusable], "proviso")
        _make_incomplete(evaluation, route, unusable, np.full(len(unusable), marks))
    results = [
        cells(other.result).filled
        for track in evaluation.pack.rules.tracks.values()
        if (other := track.tailor_made) and other.reference == entered.reference
    ]
    cited_alone = reference.filled & ~np.any(results, axis=0)
    _add_proviso(evaluation, route, Objection(approved & cited_alone, entered.reference, _REFERENCE_ALONE))


def _add_proviso(evaluation: Evaluation, route: Route, objection: Objection) -> None:
    """Puts a proviso on an approval itself, whatever values that rests on."""
    verdicts, approved = Column(route.verdicts.astype(float), route.marks), route.verdicts <= Verdict.PASS
    route.marks[:] = evaluation.objected(verdicts, objection, evaluation.rows, approved).marks


def _make_incomplete(evaluation: Evaluation, route: Route, where: Bools, marks: Ints) -> None:
    route.verdicts[where], route.layers[where] = Verdict.INCOMPLETE, 0
    route.marks[where] = evaluation.marks.union(route.marks[where], marks[where])

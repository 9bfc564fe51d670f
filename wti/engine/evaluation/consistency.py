"""The pack's checks between cells, such as a bottom that must lie below its top."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from wti.base.arrays import Bools, Floats, Ints, Strings
from wti.base.text import Text
from wti.engine.evaluation.evaluator import Evaluation
from wti.engine.evaluation.marks import Mark, MarkSets
from wti.engine.evaluation.supplied import discrepancies
from wti.engine.evaluation.variation import Variation
from wti.engine.inputs import Inputs, Objection
from wti.engine.pack import Pack
from wti.engine.spec.values import Check

_NO_REFERENCE = Text(
    "A tailor-made result counts only with a reference. Fill in {reference}.",
    "Een toets op maat telt alleen met een verwijzing. Vul {reference} in.",
)
_UNCHECKED = Text(
    "{name} cannot be checked against a cell that has a problem",
    "{name} kan niet worden vergeleken met een cel die een probleem heeft",
)
_DIFFERS = Text(
    "The supplied value of {name} differs from the one that follows from the other cells.",
    "De ingevulde waarde van {name} wijkt af van de waarde die uit de andere cellen volgt.",
)
_FAR_OFF = Text(
    "The supplied value is too far from what the other cells give. Check its unit and its sign.",
    "De ingevulde waarde ligt te ver van wat uit de andere cellen volgt. Controleer eenheid en teken.",
)
_OVERRATED = Text(
    "The supplied category is better than the one that the assessment gives. Correct it, or leave it blank.",
    "De ingevulde categorie is beter dan die uit de beoordeling. Verbeter haar, of laat de cel leeg.",
)
_IN_DOUBT = Text(
    "{name} rests on an open proviso, and could be worse without it",
    "{name} berust op een open voorbehoud, en kan zonder dat slechter uitvallen",
)
_MIXED = Text(
    "The {subjects} of {group} differ in {name}, of which a {kind} has only one. Correct it.",
    "De {subjects} van {group} verschillen in {name}, en een {kind} heeft er maar één. Verbeter dat.",
)
_SAME_WITHIN = 0.01  # relative, since 0.000333 stands for 1:3000


class Contradiction(NamedTuple):
    rows: Ints
    fields: tuple[str, ...]
    message: Text


def check_consistency(
    pack: Pack, inputs: Inputs, waived: Mapping[str, Bools] | None = None
) -> tuple[Inputs, list[Contradiction]]:
    """The inputs as they count after the checks, but for those `waived`, and the contradictions found.

    A false check makes its fields unknown, or puts its proviso on them. So does a check that cannot be
    evaluated because a cell is unreadable: else spoiling one cell would clear the other.
    """
    evaluation = Evaluation(pack, inputs)
    objections: dict[str, list[Objection]] = defaultdict(list)
    contradictions = []
    for name, check in pack.rules.checks.items():
        false, unchecked, marks = check_outcome(evaluation, check, evaluation.rows)
        if waived and name in waived:
            false, unchecked = false & ~waived[name], unchecked & ~waived[name]
        if check.message and false.any():
            contradictions.append(Contradiction(np.flatnonzero(false), check.fields, check.message))
        for field in check.fields:
            if check.proviso and (false | unchecked).any():
                instead = _other_value(evaluation, check, false, objections[field])
                objections[field].append(Objection(false | unchecked, check.proviso, instead=instead))
            elif check.message:
                objections[field] += _unchecked(pack, field, evaluation.marks, marks, unchecked)

    for name, doubtful, impossible, marks in discrepancies(evaluation):
        if impossible.any():
            contradictions.append(Contradiction(np.flatnonzero(impossible), (name,), _FAR_OFF))
        objections[name].append(Objection(doubtful, name, _DIFFERS.format(name=pack.label(name))))
        unchecked = evaluation.marks.any(marks, lambda mark: mark.unreadable)
        objections[name] += _unchecked(pack, name, evaluation.marks, marks, unchecked)

    for rows, fields, _ in contradictions:
        for field in fields:
            inputs = inputs.spoilt(field, rows, is_table=field in pack.rules.tables)
    added = {field: (*inputs.objections.get(field, ()), *found) for field, found in objections.items()}
    inputs = replace(inputs, objections={**inputs.objections, **added})
    return inputs, contradictions


def check_outcome(evaluation: Evaluation, check: Check, rows: Ints) -> tuple[Bools, Bools, Ints]:
    """Where a check is false, where an unreadable cell leaves it unknown, and the marks of its answer."""
    answer = evaluation.evaluate(check.condition, rows)
    unchecked = answer.unknown & evaluation.marks.any(answer.marks, lambda mark: mark.unreadable)
    return answer.values == 0, unchecked, answer.marks


def _other_value(
    evaluation: Evaluation, check: Check, false: Bools, earlier: list[Objection]
) -> Floats | None:
    """What the check's other source gives. Where a third source disagrees too, the value is unknown."""
    if not check.instead:
        return None
    values = np.full(len(false), np.nan)
    values[false] = evaluation.evaluate(check.instead.root, np.flatnonzero(false)).values
    for objection in earlier:
        if objection.instead is not None:
            values[objection.where & (objection.instead != values)] = np.nan
    return values


def mixed_groups(pack: Pack, inputs: Inputs, groups: Strings) -> Iterator[Contradiction]:
    """The sections that differ from the commonest value in their group; all of them, if there is a tie."""
    if not (rollup := pack.rules.rollup):
        return
    for name in rollup.uniform:
        values = inputs.cells(name).values
        members: dict[str, list[int]] = defaultdict(list)
        for row in np.flatnonzero(~np.isnan(values) & (groups != "")).tolist():
            members[groups[row]].append(row)
        for group, rows in members.items():
            own = values[rows]
            alike = np.isclose(own, np.unique(own)[:, None], rtol=_SAME_WITHIN, atol=0)
            counts = alike.sum(axis=1)
            if not (agrees := alike[counts == counts.max()].all(axis=0)).all():
                words = {"subjects": pack.header.subjects, "name": pack.label(name), "kind": rollup.name}
                yield Contradiction(np.array(rows)[~agrees], (name,), _MIXED.format(group=group, **words))


def unreferenced_results(pack: Pack, inputs: Inputs) -> Iterator[Contradiction]:
    for track in pack.rules.tracks.values():
        if entered := track.tailor_made:
            alone = ~np.isnan(inputs.cells(entered.result).values) & ~inputs.cells(entered.reference).filled
            message = _NO_REFERENCE.format(reference=pack.label(entered.reference))
            yield Contradiction(np.flatnonzero(alone), (entered.result,), message)


def overrated_categories(evaluation: Evaluation) -> Iterator[Contradiction]:
    """Where a supplied category is better than the one that the verdicts give, if they give any."""
    pack = evaluation.pack
    for how in pack.rules.rollup.categories.values() if pack.rules.rollup else ():
        name, quantity = how.sections, pack.rules.quantities.get(how.sections)
        supplied = evaluation.inputs.cells(name).values
        if quantity and len(rows := np.flatnonzero(~np.isnan(supplied))):
            own = pack.ranks(name, evaluation.calculate(name, quantity, rows).values)
            no_verdict = len(pack.rules.categories[quantity.type].values) - 1
            better = (pack.ranks(name, supplied[rows]) < own) & (own != no_verdict)
            yield Contradiction(rows[better], (name,), _OVERRATED)


def doubtful_classes(evaluation: Evaluation) -> dict[str, tuple[Objection, ...]]:
    """Objections to the classes that an open proviso may make better, even if it decides no verdict."""
    pack, objections = evaluation.pack, {}
    doubting = evaluation.varied(Variation(evaluation.rows, doubting=True))
    doubting.finished = evaluation.finished
    for name, quantity in pack.rules.quantities.items():
        if not (quantity.show_when and quantity.type in pack.rules.categories):
            continue
        is_shown = evaluation.holds(quantity.show_when.root, evaluation.rows)
        rows = np.flatnonzero(is_shown & ~evaluation.given(name, evaluation.rows))
        own = evaluation.calculate(name, quantity, rows)
        is_doubted = ~own.unknown & evaluation.marks.has(own.marks, "proviso")
        rows, trusted = rows[is_doubted], own.values[is_doubted]
        other = doubting.calculate(name, quantity, rows)
        is_lost = other.unknown | (pack.ranks(name, other.values) > pack.ranks(name, trusted))
        reason = Mark("reason", name, _IN_DOUBT.format(name=pack.label(name)))
        objection = Objection(np.isin(evaluation.rows, rows[is_lost]), reasons=(reason,))
        objections[name] = (*evaluation.inputs.objections.get(name, ()), objection)
    return objections


def _unchecked(pack: Pack, field: str, sets: MarkSets, marks: Ints, where: Bools) -> Iterator[Objection]:
    """The field waits on the unreadable cells, so those are what is missing."""
    reason = Mark("reason", field, _UNCHECKED.format(name=pack.label(field)), unreadable=True)
    for number in np.unique(marks[where]).tolist():
        causes = [mark for mark in sets[number] if mark.unreadable]
        missing = [Mark("missing", cause.name) for cause in causes]
        yield Objection(where & (marks == number), reasons=(reason, *causes, *missing))

"""What a number rests on: the names that went into it, and not all that were looked at."""

from collections.abc import Iterator
from typing import NamedTuple

from wti.base.arrays import Ints
from wti.engine.calls import Bundle
from wti.engine.evaluation.evaluator import Evaluation
from wti.engine.evaluation.trace import facts, readings
from wti.engine.language.nodes import Choice, Lookup, Node
from wti.engine.spec.values import Quantity

# Each name, with the rows whose result it went into.
Readings = Iterator[tuple[str, Ints]]


class CaseTaken(NamedTuple):
    """The sections at `rows` got their value from `formula`, because of their answers to `conditions`."""

    formula: Node
    conditions: tuple[Node, ...]
    rows: Ints


def cases_taken(evaluation: Evaluation, name: str, rows: Ints) -> Iterator[CaseTaken]:
    """A calculation without cases, or one that the pack puts in words of its own, is a single case."""
    variable = evaluation.pack.variables[name]
    node, conditions = variable.calculation, tuple[Node, ...]()
    in_own_words = isinstance(variable, Quantity) and variable.formula
    waiting = [CaseTaken(node, conditions, rows)] if node else []
    while waiting:
        node, conditions, rows = case = waiting.pop()
        if not len(rows):
            continue
        if isinstance(node, Lookup) and node.name in evaluation.pack.rules.parameter_tables:
            node = evaluation.pack.choice(node)
        if isinstance(node, Choice) and not in_own_words:
            holds, conditions = evaluation.holds(node.condition, rows), (*conditions, node.condition)
            waiting.append(CaseTaken(node.otherwise, conditions, rows[~holds]))
            waiting.append(CaseTaken(node.then, conditions, rows[holds]))
        else:
            yield case


def operands(evaluation: Evaluation, name: str, rows: Ints) -> Readings:
    """What a model was passed, or what the formula read. Its range of validity adds nothing to a number."""
    if call := evaluation.pack.calls.get(name):
        yield from _passed(evaluation, call.function, rows)
    if repeat := evaluation.pack.repeats.get(name):
        for replaced, replacement in repeat.replaced.items():
            is_read = evaluation.replacements_read[name, replaced][rows]
            yield from readings(evaluation, replacement.node, rows[is_read])
        for end in repeat.search.between if repeat.search else ():
            yield from readings(evaluation, end.root, rows)
    for case in cases_taken(evaluation, name, rows):
        yield from readings(evaluation, case.formula, case.rows)


def case_grounds(evaluation: Evaluation, name: str, rows: Ints) -> Readings:
    """The names in the facts that decided which case applies."""
    for case in cases_taken(evaluation, name, rows):
        for condition in case.conditions:
            for node, positions in facts(evaluation, condition, case.rows):
                yield from readings(evaluation, node, case.rows[positions])


def _passed(evaluation: Evaluation, bundle: Bundle, rows: Ints) -> Readings:
    for member in bundle.members:
        passing = rows[evaluation.holds(member.when.root, rows)] if member.when else rows
        if isinstance(member, Bundle):
            yield from _passed(evaluation, member, passing)
        else:
            yield from readings(evaluation, member.expression.root, passing)

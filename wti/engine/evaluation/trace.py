"""Why an expression came out as it did: the facts that decided it, and the names that it read."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from wti.base.arrays import Ints
from wti.engine.evaluation.evaluator import Evaluation
from wti.engine.language.nodes import (
    Choice,
    Comparison,
    Given,
    Known,
    Logic,
    Lookup,
    Name,
    Node,
    Not,
    children,
)
from wti.engine.spec.values import Quantity


class Fact(NamedTuple):
    """A simple condition that helped decide a larger one, for the rows at `positions`."""

    node: Comparison | Name | Given
    positions: Ints


def facts(evaluation: Evaluation, node: Node, rows: Ints, positions: Ints | None = None) -> Iterator[Fact]:
    """The simple conditions that together establish a condition's answer, and no others."""
    positions = np.arange(len(rows)) if positions is None else positions
    if not len(positions):
        return
    here = rows[positions]
    match node:
        case Not(operand):
            yield from facts(evaluation, operand, rows, positions)
        case Logic(operator, operands):
            # The first operand that settles the answer is the only fact; without one, all of them count.
            undecided, settled_by = positions, []
            for operand in operands:
                decides = evaluation.evaluate(operand, rows[undecided]).values == float(operator == "or")
                settled_by.append(undecided[decides])
                undecided = undecided[~decides]
            for operand, settled in zip(operands, settled_by, strict=True):
                yield from facts(evaluation, operand, rows, np.concatenate([settled, undecided]))
        case Choice(condition, then, otherwise):
            answer = evaluation.evaluate(condition, here).values
            if isinstance(condition, Known) or not isinstance(condition, Given):
                yield from facts(evaluation, condition, rows, positions)
            yield from facts(evaluation, then, rows, positions[answer == 1])
            yield from facts(evaluation, otherwise, rows, positions[answer == 0])
        case Name(name) if inner := spelt_out(evaluation, name):
            entered = evaluation.given(name, here)
            if entered.any():
                yield Fact(node, positions[entered])
            yield from facts(evaluation, inner, rows, positions[~entered])
        case Name() | Given() | Comparison():
            yield Fact(node, positions)


def spelt_out(evaluation: Evaluation, name: str) -> Node | None:
    """The condition behind a yes-or-no name, where its parts say more than the name does."""
    variable = evaluation.pack.variables.get(name)
    if variable is None or variable.type != "boolean":
        return None
    node = variable.calculation
    if not isinstance(node, Logic | Comparison | Choice | Not | Given):
        return None
    return None if isinstance(variable, Quantity) and (variable.valid or variable.needs) else node


def readings(evaluation: Evaluation, node: Node, rows: Ints) -> Iterator[tuple[str, Ints]]:
    """Each name that an expression reads, in order, with those of `rows` that reach it."""
    if not len(rows):
        return
    match node:
        case Name(name) | Known(name):
            yield name, rows
        case Logic(operator, (*earlier, last)):
            for operand in earlier:
                yield from readings(evaluation, operand, rows)
                rows = rows[evaluation.evaluate(operand, rows).values != float(operator == "or")]
            yield from readings(evaluation, last, rows)
        case Choice(condition, then, otherwise):
            yield from readings(evaluation, condition, rows)
            answers = evaluation.evaluate(condition, rows).values
            yield from readings(evaluation, then, rows[answers == 1])
            yield from readings(evaluation, otherwise, rows[answers == 0])
        case Lookup():
            yield from readings(evaluation, evaluation.pack.choice(node), rows)
        case _:
            for child in children(node):
                yield from readings(evaluation, child, rows)

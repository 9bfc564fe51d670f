"""Evaluates an expression on many rows at once, in three-valued logic."""

from abc import ABC, abstractmethod

import numpy as np

from wti.base.arrays import Bools, Ints
from wti.base.text import Text
from wti.engine.evaluation.columns import Column, Store, joint_marks
from wti.engine.evaluation.marks import Mark, MarkSets
from wti.engine.language import operators
from wti.engine.language.nodes import (
    Choice,
    Comparison,
    Ended,
    Given,
    Known,
    Logic,
    Lookup,
    Name,
    Node,
    Not,
    Number,
    Operation,
    Truth,
    Unlisted,
    Word,
)
from wti.engine.pack import Pack

_UNDEFINED = Text(
    "a formula has no result for this input, as in a division by zero",
    "een formule heeft geen uitkomst bij deze invoer, zoals bij delen door nul",
)
_UNLISTED = Text('"{name}" has no entry for this input', '"{name}" kent deze invoer niet')


class Calculator(ABC):
    """The operators of the language; a subclass says what the names stand for.

    An operand is evaluated only for the rows whose result it can still change.
    """

    def __init__(self, pack: Pack, marks: MarkSets) -> None:
        self.pack = pack
        self.marks = marks

    @abstractmethod
    def value(self, name: str, rows: Ints) -> Column: ...

    @abstractmethod
    def given(self, name: str, rows: Ints) -> Bools: ...

    def ended(self, ending: Ended, rows: Ints) -> Column:
        """Unknown, where there are no verdicts to read."""
        return Column.constant(np.nan, len(rows))

    def evaluate(self, node: Node, rows: Ints) -> Column:
        match node:
            case Name(name):
                return self.value(name, rows)
            case Number(constant) | Truth(constant):
                return Column.constant(constant, len(rows))
            case Word(word):
                return Column.constant(self.pack.codes[word], len(rows))
            case Ended():
                return self.ended(node, rows)
            case Known(name):
                return self._known(self.value(name, rows))
            case Given(name):
                return Column.plain(self.given(name, rows).astype(float))
            case Not(operand):
                inner = self.evaluate(operand, rows)
                return Column(1 - inner.values, inner.marks)
            case Comparison(operator, left, right):
                sides = [self.evaluate(left, rows), self.evaluate(right, rows)]
                _, marks = joint_marks(sides, self.marks, len(rows))
                return Column(operators.compare(operator, sides[0].values, sides[1].values), marks)
            case Logic():
                return self._logic(node, rows)
            case Choice():
                return self._choice(node, rows)
            case Lookup():
                return self.evaluate(self.pack.choice(node), rows)
            case Unlisted(name):
                reason = self.marks.number([Mark("reason", "", _UNLISTED.format(name=name))])
                return Column.constant(np.nan, len(rows), reason)
            case Operation():
                return self._operation(node, rows)

    def holds(self, node: Node, rows: Ints) -> Bools:
        """Where a condition is certainly true."""
        result: Bools = self.evaluate(node, rows).values == 1
        return result

    def _known(self, column: Column) -> Column:
        causes = np.where(column.unknown, column.marks, 0)
        in_doubt = self.marks.any(causes, lambda mark: mark.unreadable or mark.kind == "proviso")
        marks = np.where(in_doubt, causes, self.marks.only(column.marks, "proviso", "confirmed"))
        return Column(np.where(in_doubt, np.nan, np.where(column.unknown, 0.0, 1.0)), marks)

    def _logic(self, node: Logic, rows: Ints) -> Column:
        """A decided row carries the marks of the operand that decided it, and any other those of all."""
        decisive = 0.0 if node.operator == "and" else 1.0
        first = self.evaluate(node.operands[0], rows)
        result = Column(first.values.copy(), first.marks.copy())
        for operand in node.operands[1:]:
            if not len(undecided := np.flatnonzero(result.values != decisive)):
                break
            answer = self.evaluate(operand, rows[undecided])
            unknown, marks = joint_marks([result[undecided], answer], self.marks, len(undecided))
            decides = answer.values == decisive
            result.values[undecided] = np.where(unknown & ~decides, np.nan, answer.values)
            result.marks[undecided] = np.where(decides, answer.marks, marks)
        return result

    def _choice(self, node: Choice, rows: Ints) -> Column:
        condition = self.evaluate(node.condition, rows)
        store = Store(len(rows), condition.marks)
        for branch, answer in ((node.then, 1), (node.otherwise, 0)):
            taken = np.flatnonzero(condition.values == answer)
            if len(taken) == len(rows) > 0 and not condition.marks.any():
                return self.evaluate(branch, rows)
            if len(taken):
                piece = self.evaluate(branch, rows[taken])
                _, marks = joint_marks([condition[taken], piece], self.marks, len(taken))
                store.put(taken, Column(piece.values, marks, piece.series))
        return store.column

    def _operation(self, node: Operation, rows: Ints) -> Column:
        operands = [self.evaluate(operand, rows) for operand in node.operands]
        unknown, marks = joint_marks(operands, self.marks, len(rows))
        if node.operator in operators.OF_SERIES:
            values = operators.OF_SERIES[node.operator](operands[0].as_series)
            source = node.operands[0]
            lacking = Mark("missing", source.name.partition(".")[0]) if isinstance(source, Name) else None
        else:
            with np.errstate(all="ignore"):
                values = operators.OF_NUMBERS[node.operator](*(operand.values for operand in operands))
            # An infinity out of finite numbers is an accident, and could pass for an endless strength.
            finite = np.logical_and.reduce([np.isfinite(operand.values) for operand in operands])
            values, lacking = np.where(finite & np.isinf(values), np.nan, values), None
        marks = self.marks.add(marks, lacking or Mark("reason", "", _UNDEFINED), np.isnan(values) & ~unknown)
        return Column(np.where(unknown, np.nan, values), marks)

"""Runs a bound call on the rows whose arguments are known, a block at a time, and once for equal rows."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from wti.base.arrays import Bools, Floats, Ints, Series, distinct_columns
from wti.base.model import Remark
from wti.base.progress import report_progress
from wti.base.text import Text
from wti.engine.calls import Argument, Bundle, Call
from wti.engine.evaluation.calculator import Calculator
from wti.engine.evaluation.columns import Column, Store, joint_marks
from wti.engine.evaluation.marks import Mark, MarkKind, MarkSets

BLOCK_SIZE = 16_384

_NO_VALUE = Text("the method gives no value for this input", "de methode geeft geen waarde bij deze invoer")
_CALCULATING = Text("Calculating {name}", "{name} berekenen")


class _Evaluated(NamedTuple):
    """An argument or bundle, for the rows that pass it. A bundle's column says only where all is known.

    `places` gives for each row of the call its place in `column`, or −1 if it does not pass this member.
    """

    member: Argument | Bundle
    places: Ints
    column: Column
    parts: list["_Evaluated"]

    def optional_parts(self) -> Iterator["_Evaluated"]:
        for part in self.parts:
            if part.member.when:
                yield part
            yield from part.optional_parts()


class Invocation(NamedTuple):
    """The call behind the quantity `name`. `attachments` are those of the inputs."""

    name: str
    label: Text
    call: Call
    attachments: Sequence[object]

    def outputs(
        self, calculator: Calculator, rows: Ints, validity: Column
    ) -> Iterator[tuple[Ints, list[Column]]]:
        """Some of `rows` at a time, with every output. It is unknown where `validity` or an argument is."""
        sets = calculator.marks
        arguments = _evaluate(calculator, self.call.function, rows, np.arange(len(rows)))
        unknown, marks = joint_marks([arguments.column, validity], sets, len(rows))
        if len(lacking := np.flatnonzero(unknown)):
            nothing = Column(np.full(len(lacking), np.nan), marks[lacking])
            yield rows[lacking], [nothing] * len(self.call.outputs)
        known, done = np.flatnonzero(~unknown), 0
        for block in _blocks(arguments, known):
            report_progress(_CALCULATING.format(name=self.label), done, len(known))
            first, alike = distinct_columns(np.array([np.zeros(len(block)), *_keys(arguments, block)]))
            with np.errstate(all="ignore"):
                result = self._apply(arguments, block[first])
            yield rows[block], list(self._columns(result, alike, marks[block], sets))
            done += len(block)

    def _apply(self, evaluated: _Evaluated, block: Ints) -> Any:
        member, column = evaluated.member, evaluated.column
        if isinstance(member, Bundle):
            passed = (part for part in evaluated.parts if part.places[block[0]] >= 0)
            return member.make(**{part.member.name: self._apply(part, block) for part in passed})
        if member.constant:
            return member.constant(column.values[evaluated.places[block[0]]])
        own = evaluated.places[block]
        match member.type:
            case "series":
                return column.as_series[own]
            case "boolean":
                return column.values[own] == 1
            case "text":
                return [self.attachments[int(index)] for index in column.values[own].tolist()]
        return column.values[own]

    def _columns(self, result: Any, alike: Ints, marks: Ints, sets: MarkSets) -> Iterator[Column]:
        """`alike` gives each row its place in the model's result."""
        size = alike.max() + 1
        reasons = self._remarks("reason", getattr(result, "refusals", ()), size, sets)[alike]
        warnings = self._remarks("warning", getattr(result, "warnings", ()), size, sets)[alike]
        assumptions = self._remarks("assumption", getattr(result, "assumptions", ()), size, sets)[alike]
        refused: Bools = reasons != 0
        reasons = sets.add(reasons, Mark("missing", self.name), refused)
        marks = np.where(refused, reasons, sets.union(sets.union(marks, warnings), assumptions))
        for output in self.call.outputs:
            value = getattr(result, output) if isinstance(result, tuple) else result
            series = value[alike] if isinstance(value, Series) else None
            values = np.where(refused, np.nan, np.broadcast_to(value, size)[alike] if series is None else 0.0)
            own = sets.add(marks, Mark("reason", self.name, _NO_VALUE), np.isnan(values) & ~refused)
            yield Column(values, own, series)

    def _remarks(self, kind: MarkKind, remarks: Sequence[Remark], size: int, sets: MarkSets) -> Ints:
        marks = np.zeros(size, dtype=np.intp)
        for remark in remarks:
            if not np.count_nonzero(remark.where):
                continue
            where = np.broadcast_to(remark.where, size)
            if remark.number is None:
                marks = sets.add(marks, Mark(kind, self.name, remark.text), where)
            else:
                numbers, inverse = np.unique(np.broadcast_to(remark.number, size)[where], return_inverse=True)
                texts = [remark.text.format(number=int(n) if n.is_integer() else n) for n in numbers.tolist()]
                own = np.zeros(size, dtype=np.intp)
                own[where] = np.array([sets.number([Mark(kind, self.name, text)]) for text in texts])[inverse]
                marks = sets.union(marks, own)
        return marks


def _evaluate(calculator: Calculator, member: Argument | Bundle, rows: Ints, places: Ints) -> _Evaluated:
    """`rows` are those that pass this member."""
    if isinstance(member, Argument):
        return _Evaluated(member, places, calculator.evaluate(member.expression.root, rows), [])
    parts, needed = [], []
    for part in member.members:
        if part.when is None:
            parts.append(_evaluate(calculator, part, rows, places))
            needed.append(parts[-1].column)
            continue
        condition = calculator.evaluate(part.when.root, rows)
        passed = np.flatnonzero(condition.values == 1)
        # One more entry, so that a row that passes no enclosing bundle keeps its −1.
        own_places = np.full(len(rows) + 1, -1)
        own_places[passed] = np.arange(len(passed))
        needed.append(condition)
        if len(passed):
            parts.append(_evaluate(calculator, part, rows[passed], own_places[places]))
            spread = Store(len(rows))
            spread.column.values[:] = 0
            spread.put(passed, Column(parts[-1].column.values, parts[-1].column.marks))
            needed.append(spread.column)
    unknown, marks = joint_marks(needed, calculator.marks, len(rows))
    return _Evaluated(member, places, Column(np.where(unknown, np.nan, 0.0), marks), parts)


def _keys(evaluated: _Evaluated, block: Ints) -> Iterator[Floats | Ints]:
    """Numbers that are the same for two rows of a block only if they pass the same values."""
    own = evaluated.places[block]
    if own[0] < 0:
        return
    if isinstance(evaluated.member, Bundle):
        for part in evaluated.parts:
            yield from _keys(part, block)
    elif series := evaluated.column.series:
        yield from (series.starts[own], series.counts[own])
    elif not evaluated.member.constant:
        yield evaluated.column.values[own]


def _blocks(arguments: _Evaluated, positions: Ints) -> Iterator[Ints]:
    """The positions in blocks, within each of which all rows pass the same arguments."""
    groups = [positions]
    for optional in arguments.optional_parts():
        passed = optional.places >= 0
        halves = (half for group in groups for half in (group[passed[group]], group[~passed[group]]))
        groups = [half for half in halves if len(half)]
    for group in groups:
        yield from (group[start : start + BLOCK_SIZE] for start in range(0, len(group), BLOCK_SIZE))

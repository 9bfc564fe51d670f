"""The formula and the inputs behind each number of one section."""

from collections.abc import Iterable, Iterator

import numpy as np

from wti.assessment import Assessment
from wti.base.arrays import Ints
from wti.base.text import Text
from wti.engine.evaluation.evaluator import Evaluation
from wti.engine.evaluation.trace import readings, spelt_out
from wti.engine.language.nodes import Name, Node
from wti.engine.spec.values import Quantity
from wti.report.coded import Coded, concatenated, constant
from wti.report.text.grounds import Readings, case_grounds, cases_taken, operands
from wti.report.text.sentences import reason_column
from wti.report.text.series_tables import table_columns, table_lines
from wti.report.text.terms import SINCE, UNKNOWN
from wti.report.text.wording import Wording

DIGITS = 5
SUPPLIED = Text("supplied, not calculated", "aangeleverd, niet berekend")
BLANK = Text("blank, so", "leeg, dus")
HEADINGS = Text("with", "met"), Text("parameters", "parameters"), Text("intermediate", "tussenwaarden")

_LINE_LENGTH = 100
_PARAMETERS_REPEATED = 6  # more of them than this are not listed a second time
_AS_ABOVE = Text("{count} as given above", "{count} zoals hierboven")


class Derivations:
    """Tells each calculation once, however many steps and tracks use it."""

    def __init__(self, assessment: Assessment, wording: Wording, row: int) -> None:
        self._pack, self._evaluation = assessment.pack, assessment.evaluation
        self._wording, self._rows = wording, np.array([row])
        self._texts = assessment.inventory.texts
        self._told: set[str] = set()
        self._calls_told: set[str] = set()
        self._parameters_told: set[str] = set()

    def of_expression(self, node: Node) -> Iterator[str]:
        return self.of_names(_names(readings(self._evaluation, node, self._rows)))

    def of_names(self, names: Iterable[str]) -> Iterator[str]:
        for name in names:
            if name not in self._told:
                self._told.add(name)
                yield from self._of_name(name)

    def statement(self, name: str) -> str:
        """A name with its value, as in "wave height Hm0 = 1 m"."""
        variable = self._pack.variable(name)
        symbol = f" {variable.symbol}" if variable and variable.symbol else ""
        return f"{self._wording.label(name)}{symbol} = {self._value(name)}{cell_source(self._wording, name)}"

    def _of_name(self, name: str) -> Iterator[str]:
        variable, lang = self._pack.variables.get(name), self._wording.lang
        if not self._is_known(name):
            if variable and not self._is_given(name) and (inner := spelt_out(self._evaluation, name)):
                yield from self.of_expression(inner)
        elif variable and self._is_given(name):
            if isinstance(variable, Quantity) and not variable.measured:
                yield f"{self.statement(name)}: {SUPPLIED[lang]}"
        elif call := self._call_behind(name):
            yield from self._call(call, name)
        elif inner := spelt_out(self._evaluation, name):
            yield from self.of_expression(inner)
        elif variable:
            yield from self._calculation(name)

    def _call_behind(self, name: str) -> str | None:
        """The call of which this name is an output."""
        quantity = self._pack.rules.quantities.get(name)
        owner = quantity.output_of or name if quantity else name.partition(".")[0]
        return owner if owner in self._pack.calls else None

    def _call(self, call: str, output: str) -> Iterator[str]:
        """All outputs are told at once: under the first, or under `output` if the first has no part here."""
        if call in self._calls_told:
            return
        self._calls_told.add(call)
        quantities = self._pack.rules.quantities
        head = call if self._is_known(call) and not self._is_given(call) else output
        columns = table_columns(self._pack, call)
        table = table_lines(self._evaluation, self._wording, columns, int(self._rows[0]))
        told = {head, *(columns if table else ())}
        others = [
            name
            for name, quantity in quantities.items()
            if quantity.output_of == call and name not in told and not self._is_given(name)
        ]
        used = _names(operands(self._evaluation, call, self._rows))
        formula = self._wording.formula(call)
        yield from self._workings(head, quantities.get(head, quantities[call]), formula, used, others)
        yield from table
        yield from self.of_names(used)

    def _calculation(self, name: str) -> Iterator[str]:
        variable, evaluation, rows = self._pack.variables[name], self._evaluation, self._rows
        formula, pack = formula_column(evaluation, self._wording, name, rows).at(0), self._pack
        used = _names(operands(evaluation, name, rows))
        if not isinstance(variable, Quantity):
            yield f"{self.statement(name)}: {BLANK[self._wording.lang]} {formula}"
        elif variable.formula:
            yield from self._workings(name, variable, formula, used)
        elif variable.type != "boolean":
            # The formula shows the values of its parameters, and a bare name has the value just stated.
            is_bare = all(isinstance(case.formula, Name) for case in cases_taken(evaluation, name, rows))
            inputs = [] if is_bare else [n for n in used if n not in pack.parameters or n in pack.rules.cells]
            yield from self._workings(name, variable, formula, inputs)
        yield from self.of_names([*used, *_names(case_grounds(evaluation, name, rows))])

    def _workings(
        self, name: str, quantity: Quantity, formula: str, used: list[str], outputs: Iterable[str] = ()
    ) -> Iterator[str]:
        with_, parameters, intermediate = (heading[self._wording.lang] for heading in HEADINGS)
        yield f"{self.statement(name)} ({self._wording.clause(quantity.source)})"
        yield f"  = {formula}"
        yield from _listed(with_, self._statements(n for n in used if n not in self._pack.parameters))
        yield from _listed(parameters, self._parameters([n for n in used if n in self._pack.parameters]))
        yield from _listed(intermediate, self._statements(outputs))

    def _parameters(self, names: list[str]) -> list[str]:
        new = [name for name in names if name not in self._parameters_told]
        self._parameters_told.update(new)
        repeated = len(names) - len(new)
        if repeated <= _PARAMETERS_REPEATED:
            return self._statements(names)
        return [*self._statements(new), _AS_ABOVE[self._wording.lang].format(count=repeated)]

    def _statements(self, names: Iterable[str]) -> list[str]:
        return [self.statement(name) for name in names if self._is_known(name) and self._value(name)]

    def _is_known(self, name: str) -> bool:
        return not self._evaluation.value(name, self._rows).unknown[0]

    def _is_given(self, name: str) -> bool:
        return bool(self._evaluation.given(name, self._rows)[0])

    def _value(self, name: str) -> str:
        """Empty for a series without rows."""
        column = self._evaluation.value(name, self._rows)
        if column.unknown[0]:
            return UNKNOWN[self._wording.lang]
        if name in self._texts:
            return self._texts[name][int(self._rows[0])]
        if column.series is None:
            return self._wording.value(name, column.values[0], DIGITS)
        return self._wording.series(name, column.series.row(0))


def formula_column(evaluation: Evaluation, wording: Wording, name: str, rows: Ints) -> Coded[str]:
    """Each row's formula. Of a calculation with cases, only the case that applies and why."""
    cases = [case for case in cases_taken(evaluation, name, rows) if case.conditions]
    if not cases:
        return constant(wording.formula(name), len(rows))
    texts = []
    for formula, conditions, taken_by in cases:
        written = wording.expression(formula)
        if isinstance(formula, Name) and (source := cell_source(wording, formula.name)):
            written = wording.label(formula.name) + source
        opening = f"{written}, {SINCE[wording.lang]} "
        texts.append(reason_column(evaluation, wording, conditions, taken_by).mapped(opening.__add__))
    positions = np.empty(evaluation.inputs.size, dtype=np.intp)
    positions[np.concatenate([case.rows for case in cases])] = np.arange(len(rows))
    return concatenated(texts)[positions[rows]]


def cell_source(wording: Wording, name: str) -> str:
    """For a cell of a table of parameters its source, to follow its name or value; otherwise nothing."""
    rules = wording.pack.rules
    return f" [{wording.clause(rules.parameters[name].source)}]" if name in rules.cells else ""


def _names(read: Readings) -> list[str]:
    return list(dict.fromkeys(name for name, _ in read))


def _listed(heading: str, items: list[str]) -> list[str]:
    """The items after a heading, on as many lines as they need; nothing if there are none."""
    lines = [f"  {heading}: {item}" for item in items[:1]]
    for item in items[1:]:
        if len(lines[-1]) + len(item) < _LINE_LENGTH:
            lines[-1] += f"; {item}"
        else:
            lines.append(" " * (len(heading) + 4) + item)
    return lines

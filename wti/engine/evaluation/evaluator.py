"""Lazy, memoised evaluation of a pack's names: each is worked out once, and only for the rows that ask."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import partial
from typing import Protocol

import numpy as np

from wti.base.arrays import Bools, Floats, Ints
from wti.base.text import Text
from wti.engine.evaluation.blanks import default_statement, favourable_statement
from wti.engine.evaluation.calculator import Calculator
from wti.engine.evaluation.columns import Column, Store, joint_marks, repeated
from wti.engine.evaluation.invocation import Invocation
from wti.engine.evaluation.marks import Mark, MarkSets
from wti.engine.evaluation.usual import unusual_values
from wti.engine.inputs import Inputs, Objection
from wti.engine.language.nodes import Choice, Ended, Name, Node
from wti.engine.pack import Pack
from wti.engine.spec.values import InputField, Note, Quantity, Variable

_UNREADABLE = Text("{name} has a problem in the inventory", "{name} heeft een probleem in de invoer")
_BLANK_IN_ROW = Text(
    "{name} is blank or unreadable in one or more rows", "{name} is leeg of onleesbaar in een of meer rijen"
)
_PROVISIONAL = Text("rests on the provisional value of {name}", "berust op de voorlopige waarde van {name}")


class FinishedTrack(Protocol):
    def ended(self, ending: Ended) -> Bools: ...


class Evaluation(Calculator):
    """`variables` narrows the names to the columns of one table, for their defaults.

    `finished` holds the tracks once they have their verdicts.
    """

    def __init__(
        self,
        pack: Pack,
        inputs: Inputs,
        variables: Mapping[str, Variable] | None = None,
        marks: MarkSets | None = None,
    ) -> None:
        super().__init__(pack, marks or MarkSets())
        self.inputs = inputs
        self.rows = np.arange(inputs.size)
        self.finished: Mapping[str, FinishedTrack] = {}
        self._variables = variables or pack.variables
        self._stores: dict[str, Store] = defaultdict(lambda: Store(inputs.size))
        # For a repeat and a name that it replaces, the rows whose result went through that name
        self.replacements_read: dict[tuple[str, str], Bools] = defaultdict(
            lambda: np.zeros(inputs.size, dtype=bool)
        )

    def value(self, name: str, rows: Ints) -> Column:
        if name in self.pack.parameters and name not in self._variables:
            return self._parameter(name, rows)
        if not len(rows):
            return Column.plain(np.empty(0))
        store = self._stores[name]
        waiting = store.waiting(rows)
        if len(waiting):
            self._fill(name, waiting)
        return store.column[rows]

    def given(self, name: str, rows: Ints) -> Bools:
        if name in self._variables:
            cells = self.inputs.columns.get(name)
            return cells.filled[rows] if cells else np.zeros(len(rows), dtype=bool)
        table_name, _, column = name.partition(".")
        table = self.inputs.table(table_name)
        filled = table.any(table.cells(column).filled, rows) if column else table.counts[rows] > 0
        return filled | table.unusable[rows]

    def ended(self, ending: Ended, rows: Ints) -> Column:
        if ending.name not in self.finished:
            return super().ended(ending, rows)
        return Column.plain(self.finished[ending.name].ended(ending)[rows].astype(float))

    def worked_out(self, name: str) -> Bools:
        """The rows for which a name has been asked so far."""
        if name in self._stores:
            return self._stores[name].done.copy()
        return np.zeros(self.inputs.size, dtype=bool)

    def values_so_far(self, name: str) -> Floats:
        """What was entered or has been worked out, with NaN elsewhere. Later work does not change it."""
        if name in self.inputs.columns:
            self.value(name, np.flatnonzero(self.given(name, self.rows) & ~self.worked_out(name)))
        if not (store := self._stores.get(name)):
            return repeated(np.nan, len(self.rows))
        return store.column.values if store.done.all() else store.column.values.copy()

    def work_out_outputs(self) -> None:
        """Fill in the quantities that name the further outputs of calls that have run."""
        for name, quantity in self.pack.rules.quantities.items():
            owner = quantity.output_of
            if owner and owner in self.pack.calls:
                self.value(name, np.flatnonzero(self.worked_out(f"{owner}.{self.pack.calls[owner].main}")))

    def with_notes(
        self, column: Column, name: str, notes: Iterable[Note], rows: Ints, where: Bools
    ) -> Column:
        """The column with the notes of `name` that apply to `rows[where]`."""
        for note in notes:
            condition = Store(len(rows))
            condition.column.values[:] = where
            if note.when:
                condition.put(np.flatnonzero(where), self.evaluate(note.when.root, rows[where]))
            answers = condition.column.values
            if note.proviso:
                # A proviso stands unless its condition is certainly false, and rests on what that rests on.
                inherited = self.marks.only(condition.column.marks, "proviso", "confirmed")
                column = replace(column, marks=self.marks.union(column.marks, inherited))
                text = self.pack.rules.provisos[note.proviso].text
                column = self.with_proviso(column, note.proviso, text, rows, answers != 0)
            elif note.warning:
                column = self._marked(column, Mark("warning", name, note.warning), answers == 1)
            elif note.assumption:
                column = self._marked(column, Mark("assumption", name, note.assumption), answers == 1)
        return column

    def with_proviso(
        self,
        column: Column,
        name: str,
        text: Text,
        rows: Ints,
        where: Bools,
        instead: Floats | float = np.nan,
    ) -> Column:
        """The column with a proviso on its known values at `where`, which the assessor may have confirmed."""
        where = where & ~column.unknown
        if not where.any():
            return column
        confirmed = self.inputs.confirms(name, rows)
        column = self._marked(column, Mark("confirmed", name, text), where & confirmed)
        return self._with_open_proviso(column, Mark("proviso", name, text), where & ~confirmed, instead)

    def objected(self, column: Column, objection: Objection, rows: Ints, where: Bools) -> Column:
        """The column with the objection's proviso, for those of `rows[where]` that it is about."""
        name, instead = (
            objection.proviso or "",
            np.nan if objection.instead is None else objection.instead[rows],
        )
        text = objection.text or self.pack.rules.provisos[name].text
        return self.with_proviso(column, name, text, rows, where & objection.where[rows], instead)

    def _with_open_proviso(
        self, column: Column, proviso: Mark, where: Bools, instead: Floats | float
    ) -> Column:
        return self._marked(column, proviso, where)

    def _marked(self, column: Column, mark: Mark, where: Bools) -> Column:
        return replace(column, marks=self.marks.add(column.marks, mark, where))

    def _unknown(self, size: int, *marks: Mark) -> Column:
        return Column(repeated(np.nan, size), repeated(self.marks.number(marks), size))

    def _fill(self, name: str, rows: Ints) -> None:
        owner, _, member = name.partition(".")
        if not member:
            self._fill_variable(name, rows)
        elif owner in self.pack.calls:
            self._fill_outputs(owner, rows)
        else:
            rows = self.rows
            self._stores[name].put(rows, self._table_column(owner, member))
        self._apply_objections(name, owner if owner in self.pack.rules.tables else name, rows)

    def _apply_objections(self, name: str, target: str, rows: Ints) -> None:
        store = self._stores[name]
        for objection in self.inputs.objections.get(target, ()):
            touched = rows[objection.where[rows] & ~np.isnan(store.column.values[rows])]
            if objection.proviso:
                everywhere = np.ones(len(touched), dtype=bool)
                numbers = Column(store.column.values[touched], store.column.marks[touched])
                store.put(touched, self.objected(numbers, objection, touched, everywhere))
            else:
                store.put(touched, self._unknown(len(touched), *objection.reasons))

    def _parameter(self, name: str, rows: Ints) -> Column:
        column = Column.constant(self.pack.parameters[name], len(rows))
        if name not in self.pack.provisional:
            return column
        text, everywhere = _PROVISIONAL.format(name=self.pack.label(name)), np.ones(len(rows), dtype=bool)
        column = self._marked(column, Mark("warning", name, text), everywhere)
        return self.with_proviso(column, name, text, rows, everywhere)

    def _fill_variable(self, name: str, rows: Ints) -> None:
        variable, store = self._variables[name], self._stores[name]
        filled = self.given(name, rows)
        entered, blank = (rows[filled], rows[~filled]) if filled.any() else (rows[:0], rows)
        if len(entered):
            store.put(entered, self._entered(name, variable, entered))
        if not len(blank):
            return
        if isinstance(variable, InputField):
            store.put(blank, self._default(name, variable, blank))
        elif isinstance(variable, Quantity):
            column = self.calculate(name, variable, blank)
            if variable.type != "boolean" and _only_picks(variable.calculation):
                column = replace(column, marks=self.marks.renamed(column.marks, partial(self._ask_for, name)))
            # Stored first, because a note's condition may read the quantity itself.
            store.put(blank, column)
            if variable.notes:
                numbers = Column(column.values, column.marks)
                store.put(blank, self.with_notes(numbers, name, variable.notes, blank, ~column.unknown))

    def _entered(self, name: str, variable: Variable, rows: Ints) -> Column:
        values = self.inputs.columns[name].values[rows]
        reason = Mark("reason", name, _UNREADABLE.format(name=variable.name), unreadable=True)
        if_unreadable = self.marks.number([Mark("missing", name), reason])
        if_readable = self.marks.number([Mark("supplied", name)] if isinstance(variable, Quantity) else [])
        column = Column(values, repeated(if_readable, len(rows)))
        if column.unknown.any():
            column = Column(values, np.where(column.unknown, if_unreadable, if_readable))
        for text, where in unusual_values(variable, variable.name, values):
            column = self.with_proviso(column, name, text, rows, where)
        return column

    def _ask_for(self, name: str, mark: Mark) -> Mark:
        """Where the method that a quantity picked has refused, the user is asked for that quantity."""
        inner = self.pack.rules.quantities.get(mark.name)
        refused = mark.kind == "missing" and inner and inner.is_calculated
        return Mark("missing", name) if refused else mark

    def _default(self, name: str, field: InputField, rows: Ints) -> Column:
        if field.default is None:
            return self._unknown(len(rows), Mark("missing", name))
        column = self.evaluate(field.default.root, rows)
        if not field.ask_for_inputs:
            column = replace(column, marks=self.marks.without(column.marks, "missing"))
            column = self._marked(column, Mark("missing", name), column.unknown)
        return self._with_default_stated(column, name, field, rows, ~column.unknown)

    def _with_default_stated(
        self, column: Column, name: str, field: InputField, rows: Ints, where: Bools
    ) -> Column:
        column = self._marked(
            column, Mark("assumption", name, default_statement(self.pack, name, field)), where
        )
        if field.default_is != "favourable":
            return column
        text = favourable_statement(self.pack, name, field, self.inputs.near_headers.get(name))
        return self.with_proviso(column, name, text, rows, where)

    def calculate(self, name: str, quantity: Quantity, rows: Ints) -> Column:
        """The quantity by its own calculation, whatever its cell holds."""
        if name in self.pack.calls:
            return self.value(f"{name}.{self.pack.calls[name].main}", rows)
        if not quantity.is_calculated:
            return self._unknown(len(rows), Mark("missing", name))
        # Imported here, because a repeat is itself an evaluation.
        from wti.engine.evaluation.repetition import repeated_value

        node = quantity.calculation
        work_out = partial(self.evaluate, node) if node else partial(repeated_value, self, name)
        if not quantity.needs and not quantity.valid:
            return work_out(rows)
        validity, tried = self._validity(name, quantity, rows)
        store = Store(len(rows), validity.marks)
        piece = work_out(rows[tried])
        unknown, marks = joint_marks([validity[tried], piece], self.marks, len(tried))
        store.put(tried, Column(np.where(unknown, np.nan, piece.values), marks, piece.series))
        return store.column

    def _validity(self, name: str, quantity: Quantity, rows: Ints) -> tuple[Column, Ints]:
        """A column that is known where the quantity may be calculated, and the positions not refused.

        Where validity is merely unknown the inputs are still read, so that all that is missing shows at once.
        """
        conditions = [self.evaluate(validity.condition, rows) for validity in quantity.valid]
        refusals = np.zeros(len(rows), dtype=np.intp)
        for validity, condition in zip(quantity.valid, conditions, strict=True):
            for mark in (Mark("reason", name, validity.reason), Mark("missing", name)):
                refusals = self.marks.add(refusals, mark, condition.values == 0)
        for needed in quantity.needs:
            absent = ~self.given(needed, rows)
            conditions.append(
                self._marked(Column.plain(_unknown_where(absent)), Mark("missing", needed), absent)
            )
        unknown, marks = joint_marks(conditions, self.marks, len(rows))
        refused = refusals != 0
        allowed = Column(_unknown_where(unknown | refused), np.where(refused, refusals, marks))
        return allowed, np.flatnonzero(~refused)

    def _fill_outputs(self, name: str, rows: Ints) -> None:
        quantity = self.pack.rules.quantities[name]
        validity, tried = self._validity(name, quantity, rows)
        invocation = Invocation(name, quantity.name, self.pack.ready_calls[name], self.inputs.attachments)
        stores = [self._stores[f"{name}.{output}"] for output in invocation.call.outputs]
        if len(tried) < len(rows):
            refused = np.delete(np.arange(len(rows)), tried)
            for store in stores:
                store.put(rows[refused], Column(repeated(np.nan, len(refused)), validity.marks[refused]))
            rows, validity = rows[tried], validity[tried]
        for some_rows, columns in invocation.outputs(self, rows, validity):
            for store, column in zip(stores, columns, strict=True):
                store.put(some_rows, column)

    def _table_column(self, table_name: str, column_name: str) -> Column:
        name, table = f"{table_name}.{column_name}", self.inputs.table(table_name)
        columns, rows = self.pack.rules.tables[table_name].columns, self.rows
        field, label, cells = columns[column_name], self.pack.label(name), table.cells(column_name)
        by_row = Evaluation(self.pack, Inputs(table.size, table.columns), variables=columns)
        values = by_row.value(column_name, by_row.rows).values

        gaps, has_cells = table.any(np.isnan(values), rows), table.any(cells.filled, rows)
        column = replace(
            Column.plain(_unknown_where(gaps | table.unusable)), series=table.series(values, rows)
        )
        gap, broken = _BLANK_IN_ROW.format(name=label), _UNREADABLE.format(name=self.pack.label(table_name))
        for mark, where in (
            (Mark("missing", name), gaps),
            (Mark("reason", name, gap), gaps & ~has_cells),
            (Mark("reason", name, gap, unreadable=True), gaps & has_cells),
            (Mark("missing", table_name), table.unusable),
            (Mark("reason", table_name, broken, unreadable=True), table.unusable),
        ):
            column = self._marked(column, mark, where)
        if field.default:
            column = self._with_default_stated(
                column, name, field, rows, table.any(~cells.filled, rows) & ~gaps
            )
        for text, unusual in unusual_values(field, label, cells.values):
            column = self.with_proviso(column, name, text, rows, table.any(unusual, rows))
        return column


def _unknown_where(unknown: Bools) -> Floats:
    return np.where(unknown, np.nan, 0.0)


def _only_picks(node: Node | None) -> bool:
    """Whether a calculation merely chooses among other names."""
    return isinstance(node, Choice) and all(
        isinstance(n, Name) or _only_picks(n) for n in (node.then, node.otherwise)
    )

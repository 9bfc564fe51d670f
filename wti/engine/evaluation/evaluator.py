"""Lazy evaluation of a pack's names: each is worked out once, and only for the rows that ask."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cached_property, partial
from typing import NamedTuple, Protocol

import numpy as np

from wti.base.arrays import Bools, Floats, Ints
from wti.base.text import Text
from wti.engine.calls import Replacement
from wti.engine.evaluation.blanks import default_statement, favourable_statement
from wti.engine.evaluation.calculator import Calculator
from wti.engine.evaluation.columns import Column, Store, joint_marks
from wti.engine.evaluation.invocation import Invocation
from wti.engine.evaluation.marks import Mark, MarkSets
from wti.engine.evaluation.search import lowest_holding
from wti.engine.evaluation.usual import unusual_values
from wti.engine.evaluation.variation import Variation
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


class _StandIn(NamedTuple):
    """What takes the place of a cell: an expression, which is read from `rows` of the evaluation `source`."""

    replacement: Replacement
    source: "Evaluation"
    rows: Ints


class Evaluation(Calculator):
    """The values of a pack's names for some inputs. `finished` holds the tracks that have their verdicts.

    `variables` narrows the names to the columns of one table, for their defaults.
    """

    def __init__(self, pack: Pack, inputs: Inputs, variables: Mapping[str, Variable] | None = None) -> None:
        super().__init__(pack, MarkSets())
        self.inputs = inputs
        self.rows = np.arange(inputs.size)
        self.finished: Mapping[str, FinishedTrack] = {}
        # For a repeat and a name that it replaces, the rows whose result went through that name
        self.replacements_read: dict[tuple[str, str], Bools] = defaultdict(
            lambda: np.zeros(inputs.size, dtype=bool)
        )
        self._variables = variables or pack.variables
        self._stores: dict[str, Store] = defaultdict(partial(Store, inputs.size))
        self._searches: dict[str, Store] = defaultdict(partial(Store, inputs.size))
        # Set by `varied`
        self._base: Evaluation | None = None
        self._variation = Variation(self.rows)
        self._stand_ins: dict[str, _StandIn] = {}

    def varied(self, variation: Variation) -> "Evaluation":
        """Some of these sections under other inputs. What the changes cannot touch is taken over."""
        own = self._variation
        variation = replace(
            variation, doubting=variation.doubting or own.doubting, notes=variation.notes and own.notes
        )
        other = Evaluation(self.pack, variation.applied_to(self.inputs))
        other.marks, other._variation = self.marks, variation
        other._base = self if self._base else self._workspace
        other._stand_ins = {
            name: stand_in._replace(rows=stand_in.rows[variation.rows])
            for name, stand_in in self._stand_ins.items()
            if name not in variation.cleared
        } | {name: _StandIn(new, self, variation.rows) for name, new in variation.replaced.items()}
        return other

    def take_searches(self, earlier: "Evaluation", unchanged: Bools) -> None:
        """A search repeats a calculation many times, so an unchanged section keeps what it has found."""
        if not unchanged.any():  # the earlier run may even have other rules, or another number of rows
            return
        for name, store in list(earlier._searches.items()):
            rows = np.flatnonzero(store.done & unchanged)
            marks = [self.marks.number(earlier.marks[number]) for number in store.column.marks[rows]]
            self._searches[name].put(rows, Column(store.column.values[rows], np.array(marks, dtype=np.intp)))
            for replaced in self.pack.repeats[name].replaced:
                self.replacements_read[name, replaced][rows] = earlier.replacements_read[name, replaced][rows]

    @cached_property
    def _workspace(self) -> "Evaluation":
        """Works for the variations, so that this evaluation holds only what its own trace has asked for."""
        workspace = Evaluation(self.pack, self.inputs)
        workspace.marks, workspace._base = self.marks, self
        return workspace

    # What the operators of the language ask for

    def value(self, name: str, rows: Ints) -> Column:
        if name in self.pack.parameters and name not in self._variables:
            return self._parameter(name, rows)
        if not len(rows):
            return Column.plain(np.empty(0))
        self._fill(name, rows)
        return self._stores[name].column[rows]

    def given(self, name: str, rows: Ints) -> Bools:
        if name in self._stand_ins:
            (_, when), source, source_rows = self._stand_ins[name]
            return source.evaluate(when.root, source_rows[rows]).values != 0 if when else _everywhere(rows)
        if name in self._variables:
            cells = self.inputs.columns.get(name)
            return cells.filled[rows] if cells else ~_everywhere(rows)
        table_name, _, column = name.partition(".")
        table = self.inputs.table(table_name)
        filled = table.any(table.cells(column).filled, rows) if column else table.counts[rows] > 0
        return filled | table.unusable[rows]

    def ended(self, ending: Ended, rows: Ints) -> Column:
        if ending.name not in self.finished:
            return super().ended(ending, rows)
        return Column.plain(self.finished[ending.name].ended(ending)[rows].astype(float))

    # What has been worked out

    def worked_out(self, name: str) -> Bools:
        """The rows for which a name has been asked so far."""
        return self._stores[name].done.copy() if name in self._stores else ~_everywhere(self.rows)

    def values_so_far(self, name: str) -> Floats:
        """What was entered or has been worked out, with NaN elsewhere. Later work does not change it."""
        self.value(name, np.flatnonzero(self.given(name, self.rows)))
        if not (store := self._stores.get(name)):
            return np.full(len(self.rows), np.nan)
        return store.column.values if store.done.all() else store.column.values.copy()

    def work_out_outputs(self) -> None:
        """Fill in the quantities that name the further outputs of calls that have run."""
        for name, quantity in self.pack.rules.quantities.items():
            owner = quantity.output_of
            if owner and owner in self.pack.calls:
                self.value(name, np.flatnonzero(self.worked_out(f"{owner}.{self.pack.calls[owner].main}")))

    # Finding a value: take it over from the base, or else work it out

    def _fill(self, name: str, rows: Ints, *, work_out: bool = True) -> None:
        store = self._stores[name]
        rows = rows[~store.done[rows]]
        if len(rows) and self._base:
            self._take_over(self._base, name, rows, work_out=work_out)
            rows = rows[~store.done[rows]]
        if len(rows) and work_out:
            self._work_out(name, rows)

    def _take_over(self, base: "Evaluation", name: str, rows: Ints, *, work_out: bool) -> None:
        """Copies the base's values where they still hold.

        The base works out what it lacks, so that all its variations share that. It does not if it holds the
        trace, or if it trusts values that are doubted here.
        """
        variation, owner = self._variation, name.partition(".")[0]
        for where, touched in self._changes:
            rows = rows[~where[rows]] if owner in touched else rows
        if not len(rows):
            return
        starts_doubting = variation.doubting and not base._variation.doubting
        asks_base = work_out and base._base is not None and not starts_doubting
        source = variation.rows[rows]
        base._fill(name, np.flatnonzero(np.bincount(source)), work_out=asks_base)
        store = base._stores[name]
        holds = store.done[source]
        if starts_doubting:
            holds &= ~self.marks.has(store.column.marks[source], "proviso")
        if holds.any():
            self._stores[name].put(rows[holds], store.column[source[holds]])

    @cached_property
    def _changes(self) -> list[tuple[Bools, set[str]]]:
        """The rows of each change, with the names that it can touch."""
        notes = self._variation.notes
        return [
            (where, self.pack.downstream_names(names, notes=notes))
            for names, where in self._variation.changes()
        ]

    def _work_out(self, name: str, rows: Ints) -> None:
        owner, _, member = name.partition(".")
        store = self._stores[name]
        if not member:
            self._work_out_variable(name, rows)
        elif owner in self.pack.calls:
            self._work_out_call(owner, rows)
        else:
            rows = self.rows[~store.done]  # its defaults take a pass over the whole table, so only once
            store.put(rows, self._table_column(owner, member, rows))
        for objection in self.inputs.objections.get(owner if owner in self.pack.rules.tables else name, ()):
            touched = rows[objection.where[rows] & ~np.isnan(store.column.values[rows])]
            if objection.proviso:
                numbers = Column(store.column.values[touched], store.column.marks[touched])
                store.put(touched, self.objected(numbers, objection, touched, _everywhere(touched)))
            else:
                store.put(touched, self._unknown(len(touched), *objection.reasons))

    def _work_out_variable(self, name: str, rows: Ints) -> None:
        variable, store = self._variables[name], self._stores[name]
        filled = self.given(name, rows)
        if len(entered := rows[filled]):
            store.put(entered, self._entered(name, variable, entered))
        if not len(blank := rows[~filled]):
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

    def _ask_for(self, name: str, mark: Mark) -> Mark:
        """Where the method that a quantity picked has refused, the user is asked for that quantity."""
        inner = self.pack.rules.quantities.get(mark.name)
        refused = mark.kind == "missing" and inner and inner.is_calculated
        return Mark("missing", name) if refused else mark

    # Parameters and cells

    def _parameter(self, name: str, rows: Ints) -> Column:
        column = Column.constant(self.pack.parameters[name], len(rows))
        if name not in self.pack.provisional:
            return column
        text = _PROVISIONAL.format(name=self.pack.label(name))
        column = self._marked(column, Mark("warning", name, text), _everywhere(rows))
        return self.with_proviso(column, name, text, rows, _everywhere(rows))

    def _entered(self, name: str, variable: Variable, rows: Ints) -> Column:
        if name in self._stand_ins:
            replacement, source, source_rows = self._stand_ins[name]
            return source.evaluate(replacement.node, source_rows[rows])
        values = self.inputs.columns[name].values[rows]
        if name in self._variation.cleared:  # the assessor did not enter it
            return Column.plain(values)
        reason = Mark("reason", name, _UNREADABLE.format(name=variable.name), unreadable=True)
        if_unreadable = self.marks.number([Mark("missing", name), reason])
        is_supplied = isinstance(variable, Quantity) and not variable.measured
        if_readable = self.marks.number([Mark("supplied", name)] if is_supplied else [])
        column = Column(values, np.where(np.isnan(values), if_unreadable, if_readable))
        for text, where in unusual_values(variable, variable.name, values):
            column = self.with_proviso(column, name, text, rows, where)
        return column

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
        is_favourable = field.default_is == "favourable"
        if is_favourable or name not in self._variation.cleared:  # else the assessor did not leave it blank
            statement = default_statement(self.pack, name, field)
            column = self._marked(column, Mark("assumption", name, statement), where)
        if is_favourable:
            text = favourable_statement(self.pack, name, field, self.inputs.near_headers.get(name))
            column = self.with_proviso(column, name, text, rows, where)
        return column

    def _table_column(self, table_name: str, column_name: str, rows: Ints) -> Column:
        name, table = f"{table_name}.{column_name}", self.inputs.table(table_name)
        columns = self.pack.rules.tables[table_name].columns
        field, label, cells = columns[column_name], self.pack.label(name), table.cells(column_name)
        by_row = Evaluation(self.pack, Inputs(table.size, table.columns), variables=columns)
        values = by_row.value(column_name, by_row.rows).values

        gaps, has_cells = table.any(np.isnan(values), rows), table.any(cells.filled, rows)
        unusable = table.unusable[rows]
        column = replace(Column.plain(_unknown_where(gaps | unusable)), series=table.series(values, rows))
        gap, broken = _BLANK_IN_ROW.format(name=label), _UNREADABLE.format(name=self.pack.label(table_name))
        for mark, where in (
            (Mark("missing", name), gaps),
            (Mark("reason", name, gap), gaps & ~has_cells),
            (Mark("reason", name, gap, unreadable=True), gaps & has_cells),
            (Mark("missing", table_name), unusable),
            (Mark("reason", table_name, broken, unreadable=True), unusable),
        ):
            column = self._marked(column, mark, where)
        if field.default:
            defaulted = table.any(~cells.filled, rows) & ~gaps
            column = self._with_default_stated(column, name, field, rows, defaulted)
        for text, unusual in unusual_values(field, label, cells.values):
            column = self.with_proviso(column, name, text, rows, table.any(unusual, rows))
        return column

    # Quantities

    def calculate(self, name: str, quantity: Quantity, rows: Ints) -> Column:
        """The quantity by its own calculation, whatever its cell holds."""
        if name in self.pack.calls:
            return self.value(f"{name}.{self.pack.calls[name].main}", rows)
        if not quantity.is_calculated:
            return self._unknown(len(rows), Mark("missing", name))
        node = quantity.calculation
        work_out = partial(self.evaluate, node) if node else partial(self._repeat, name)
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

    def _work_out_call(self, name: str, rows: Ints) -> None:
        quantity, call = self.pack.rules.quantities[name], self.pack.ready_calls[name]
        validity, tried = self._validity(name, quantity, rows)
        stores = [self._stores[f"{name}.{output}"] for output in call.outputs]
        refused = np.delete(np.arange(len(rows)), tried)
        for store in stores if len(refused) else ():
            store.put(rows[refused], validity[refused])
        invocation = Invocation(name, quantity.name, call, self.inputs.attachments)
        for some_rows, columns in invocation.outputs(self, rows[tried], validity[tried]):
            for store, column in zip(stores, columns, strict=True):
                store.put(some_rows, column)

    def _repeat(self, name: str, rows: Ints) -> Column:
        search = self.pack.repeats[name].search
        if search is None:
            return self._repeat_once(name, rows, {})
        lowest, highest = ends = [self.evaluate(end.root, rows) for end in search.between]
        store, found = Store(len(rows), joint_marks(ends, self.marks, len(rows))[1]), self._searches[name]
        has_range = (lowest.values > 0) & (lowest.values <= highest.values)
        tried = np.flatnonzero(has_range & ~found.done[rows])

        def condition(positions: Ints, trial: Floats) -> Column:
            return self._repeat_once(name, rows[tried[positions]], {search.vary: trial})

        found.put(rows[tried], lowest_holding(condition, lowest.values[tried], highest.values[tried]))
        store.put(np.flatnonzero(has_range), found.column[rows[has_range]])
        return store.column

    def _repeat_once(self, name: str, rows: Ints, cells: Mapping[str, Floats]) -> Column:
        """A supplied quantity that follows from a changed input belongs to the old one, and is cleared."""
        repeat, outdated = self.pack.repeats[name], self.pack.outdated_cells[name]
        other = self.varied(Variation(rows, outdated, cells, repeat.replaced))
        column = other.value(repeat.target, other.rows)
        for replaced in repeat.replaced:
            read = np.flatnonzero(other.worked_out(replaced))
            self.replacements_read[name, replaced][rows[read[other.given(replaced, read)]]] = True

        def seen_from_here(mark: Mark) -> Mark:
            """Filling in an outdated cell would not help, so the repeat itself is what is missing."""
            return Mark("missing", name) if mark.kind == "missing" and mark.name in outdated else mark

        return replace(column, marks=self.marks.renamed(column.marks, seen_from_here))

    # Remarks

    def with_notes(
        self, column: Column, name: str, notes: Iterable[Note], rows: Ints, where: Bools
    ) -> Column:
        """The column with the notes of `name` that apply to `rows[where]`."""
        for note in notes if self._variation.notes else ():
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

    def objected(self, column: Column, objection: Objection, rows: Ints, where: Bools) -> Column:
        """The column with the objection's proviso, for those of `rows[where]` that it is about."""
        name = objection.proviso or ""
        text = objection.text or self.pack.rules.provisos[name].text
        instead = np.nan if objection.instead is None else objection.instead[rows]
        return self.with_proviso(column, name, text, rows, where & objection.where[rows], instead)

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
        column = self._marked(column, Mark("proviso", name, text), where & ~confirmed)
        if self._variation.doubting:
            return replace(column, values=np.where(where & ~confirmed, instead, column.values))
        return column

    def _marked(self, column: Column, mark: Mark, where: Bools) -> Column:
        return Column(column.values, self.marks.add(column.marks, mark, where), column.series)

    def _unknown(self, size: int, *marks: Mark) -> Column:
        return Column.constant(np.nan, size, self.marks.number(marks))


def _everywhere(rows: Ints) -> Bools:
    return np.ones(len(rows), dtype=bool)


def _unknown_where(unknown: Bools) -> Floats:
    return np.where(unknown, np.nan, 0.0)


def _only_picks(node: Node | None) -> bool:
    """Whether a calculation merely chooses among other names."""
    return isinstance(node, Choice) and all(
        isinstance(n, Name) or _only_picks(n) for n in (node.then, node.otherwise)
    )

"""What the engine is given: typed columns, with blank and unreadable cells told apart."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from wti.base.arrays import Bools, Floats, Ints, Series
from wti.base.text import Text
from wti.engine.evaluation.marks import Mark


@dataclass(frozen=True)
class Cells:
    """One column. A blank cell is NaN and not filled; an unreadable one is NaN and filled.

    Yes and no are 1 and 0, and a category is its code in `Pack.codes`. A text is the position in
    `Inputs.attachments` of what was read for it, which is 0 for a plain text.
    """

    values: Floats
    filled: Bools

    @classmethod
    def blank(cls, size: int) -> "Cells":
        return cls(np.full(size, np.nan), np.zeros(size, dtype=bool))


@dataclass(frozen=True)
class TableRows:
    """A table of `size` rows. Section i owns `counts[i]` of them from `starts[i]`; sections may share rows.

    `unusable` marks the sections whose rows exist but could not be read, as with a broken file.
    """

    size: int
    columns: Mapping[str, Cells]
    starts: Ints
    counts: Ints
    unusable: Bools

    def series(self, values: Floats, rows: Ints) -> Series:
        return Series(values, self.starts[rows], self.counts[rows])

    def cells(self, column: str) -> Cells:
        return self.columns.get(column) or Cells.blank(self.size)

    def any(self, flags: Bools, rows: Ints) -> Bools:
        """For each section, whether any of its table rows is flagged."""
        before = np.concatenate([[0], np.cumsum(flags)])
        found: Bools = before[self.starts[rows] + self.counts[rows]] > before[self.starts[rows]]
        return found

    def take(self, rows: Ints) -> "TableRows":
        return replace(self, starts=self.starts[rows], counts=self.counts[rows], unusable=self.unusable[rows])


class Objection(NamedTuple):
    """What a check holds against a field or table: a proviso, or the reasons why it counts as unknown.

    A proviso that the pack does not declare has its `text` here. `instead` is the value that another source
    gives for each section, if any does.
    """

    where: Bools
    proviso: str | None = None
    text: Text | None = None
    reasons: tuple[Mark, ...] = ()
    instead: Floats | None = None

    def take(self, rows: Ints) -> "Objection":
        return self._replace(
            where=self.where[rows], instead=None if self.instead is None else self.instead[rows]
        )


@dataclass(frozen=True)
class Inputs:
    """Fields and supplied quantities of `size` sections. An absent column or table is blank.

    `near_headers` gives, by field or `table.column`, a header that nearly matched it and was not read.
    `confirmed` tells for each proviso which sections the assessor vouches for. `reservations` are, by
    track, the provisos on its approval, whatever that rests on.
    """

    size: int
    columns: Mapping[str, Cells]
    tables: Mapping[str, TableRows] = field(default_factory=dict)
    attachments: Sequence[object] = (None,)
    near_headers: Mapping[str, str] = field(default_factory=dict)
    confirmed: Mapping[str, Bools] = field(default_factory=dict)
    objections: Mapping[str, tuple[Objection, ...]] = field(default_factory=dict)
    reservations: Mapping[str, tuple[Objection, ...]] = field(default_factory=dict)

    def cells(self, name: str) -> Cells:
        return self.columns.get(name) or Cells.blank(self.size)

    def table(self, name: str) -> TableRows:
        if name in self.tables:
            return self.tables[name]
        nothing = np.zeros(self.size, dtype=np.intp)
        return TableRows(0, {}, nothing, nothing, nothing.astype(bool))

    def confirms(self, proviso: str, rows: Ints) -> Bools:
        return self.confirmed[proviso][rows] if proviso in self.confirmed else np.zeros(len(rows), dtype=bool)

    def confirming(self, provisos: Mapping[str, Bools]) -> "Inputs":
        more = {name: where | self.confirmed.get(name, False) for name, where in provisos.items()}
        return replace(self, confirmed={**self.confirmed, **more})

    def take(self, rows: Ints) -> "Inputs":
        return replace(
            self,
            size=len(rows),
            columns={name: Cells(c.values[rows], c.filled[rows]) for name, c in self.columns.items()},
            tables={name: table.take(rows) for name, table in self.tables.items()},
            confirmed={name: where[rows] for name, where in self.confirmed.items()},
            objections={name: tuple(o.take(rows) for o in own) for name, own in self.objections.items()},
            reservations={name: tuple(o.take(rows) for o in own) for name, own in self.reservations.items()},
        )

    def without(self, names: Collection[str]) -> "Inputs":
        """As if these columns and tables had been left blank."""
        return replace(
            self,
            columns={name: cells for name, cells in self.columns.items() if name not in names},
            tables={name: table for name, table in self.tables.items() if name not in names},
            objections={name: found for name, found in self.objections.items() if name not in names},
        )

    def spoilt(self, name: str, rows: Ints, *, is_table: bool) -> "Inputs":
        """With a field's cell, or a table's rows, made unreadable for these sections."""
        where = np.zeros(self.size, dtype=bool)
        where[rows] = True
        if not is_table:
            return self.changed(name, np.nan, where)
        table = self.table(name)
        unusable = table.unusable | where & (table.counts > 0)
        return replace(self, tables={**self.tables, name: replace(table, unusable=unusable)})

    def changed(self, name: str, values: Floats | float, where: Bools | bool = True) -> "Inputs":
        """With `values` entered for `name`; NaN makes a cell unreadable."""
        old = self.cells(name)
        new = Cells(np.where(where, values, old.values), old.filled | where)
        return replace(self, columns={**self.columns, name: new})

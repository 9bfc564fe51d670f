"""The inputs of each piece, from the rows of all sources that hold there."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
import pandas as pd

from wti.base.arrays import Bools, Ints, Strings
from wti.base.text import Text
from wti.engine.inputs import Cells, TableRows
from wti.engine.pack import CONFIRMED_COLUMN, ID_COLUMN, Pack
from wti.inventory.contents import Place, Problem
from wti.inventory.sheets.tables import SheetRows, no_rows
from wti.inventory.sources.grid import shown
from wti.inventory.values.cells import CellReader
from wti.inventory.values.outcomes import each_cell
from wti.inventory.values.typed_column import TypedColumn, agree, merged
from wti.project.by_key import find_header
from wti.project.constants import Constant, is_template, project_constants
from wti.project.file import PLACEHOLDER, ProjectFile
from wti.project.keys import UNREADABLE, path_part
from wti.project.paths import FileFinder
from wti.project.sources import UNKNOWN, Source, padded

_NOBODY, _PROJECT = -1, -2  # where a value comes from, beside the numbers of the sources

_CONFLICT = Text(
    "This differs from {other}, which gives the same thing for this part of the dike. Keep one of them.",
    "Dit wijkt af van {other}, dat voor dit deel van de dijk hetzelfde gegeven bevat. Houd er één over.",
)
_TWO_TABLES = Text(
    "{other} also gives these rows for this part of the dike, so neither is used. Keep one of them.",
    "Ook {other} geeft deze rijen voor dit deel van de dijk, dus geen van beide telt. Houd er één over.",
)
_OTHER_CELL = Text('"{value}" in {file}, cell {cell}', '"{value}" in {file}, cel {cell}')
_OTHER_LINE = Text('"{value}" in {file}, line {line}', '"{value}" in {file}, regel {line}')
_OTHER_FILE = Text('"{value}" in {file}', '"{value}" in {file}')


@dataclass
class Merged:
    """The inputs of some pieces. `origins` tell for each input which source gave it."""

    pieces: pd.DataFrame
    columns: dict[str, TypedColumn] = field(default_factory=dict)
    tables: dict[str, SheetRows] = field(default_factory=dict)
    origins: dict[str, Ints] = field(default_factory=dict)
    problems: list[tuple[Ints, Problem]] = field(default_factory=list)  # each with the pieces that have it

    @cached_property
    def rows(self) -> dict[int, Ints]:
        """By source."""
        return {number: rows.to_numpy() for number, rows in self.pieces.items() if isinstance(number, int)}

    def take(self, pieces: Ints) -> "Merged":
        return Merged(
            self.pieces.iloc[pieces].reset_index(drop=True),
            {name: _taken(column, pieces) for name, column in self.columns.items()},
            {name: replace(sheet, rows=sheet.rows.take(pieces)) for name, sheet in self.tables.items()},
            {name: origins[pieces] for name, origins in self.origins.items()},
        )


@dataclass(frozen=True)
class Merger:
    """Sources that agree or complete each other count. Where they differ, the value is unknown."""

    project: ProjectFile
    pack: Pack
    sources: Sequence[Source]

    def merge(self, pieces: pd.DataFrame, only: Collection[str] | None = None) -> Merged:
        """All inputs of these pieces, or `only` some."""

        def wanted(names: Iterable[str]) -> list[str]:
            return [name for name in names if only is None or name in only]

        result = Merged(pieces)
        for number in sorted(result.rows):
            source = self.sources[number]
            for name in wanted(self.fields_of(source)):
                if name in source.tables:
                    self._add_table(result, number, name)
                elif not source.fault:
                    self._add_column(result, number, name)
        for number, rows in result.rows.items():
            if (unknown := rows == UNKNOWN).any():
                for name in wanted(self.fields_of(self.sources[number])):
                    self._spoil_blanks(result, number, name, unknown)
        for name in wanted(self.constants):
            column = result.columns.setdefault(name, self._blank(name, len(pieces)))
            is_new = self._enter_constant(column, name, self.constants[name], result, ~column.cells.filled, 0)
            result.origins[name] = np.where(is_new, _PROJECT, result.origins.get(name, _NOBODY))
            self._find_files(column, name, result, _PROJECT, is_new)
        return result

    @cached_property
    def constants(self) -> dict[str, Constant]:
        constants = project_constants(self.project, self.pack)
        return {name: constant for name, constant in constants.items() if name != ID_COLUMN and constant.text}

    @cached_property
    def finder(self) -> FileFinder:
        return FileFinder(self.project)

    def fields_of(self, source: Source) -> list[str]:
        """The inputs and tables that count. Only by key can a source give the places that sections lack."""
        rollup, own = self.pack.rules.rollup, self.sources[0].columns
        places = {rollup.group, rollup.start, rollup.end} if rollup and source.number else set()
        if source.entry.match and not source.fault:
            places &= {*self.constants, *(name for name in own if own[name].cells.filled.any())}
        return [name for name in source.fields if name not in (ID_COLUMN, *places)]

    def place(self, result: Merged, piece: int, name: str) -> Place:
        """Where a value stands or, if it is blank, where it belongs."""
        origin = int(result.origins[name][piece]) if name in result.origins else _NOBODY
        if origin == _NOBODY:
            for texts in self._linked_files(result, name):
                if texts[piece] and texts[piece] not in self._shared_names:
                    return Place(texts[piece])
            givers = [number for number in sorted(result.rows) if name in self.sources[number].columns]
            origin = max(givers, key=lambda number: result.rows[number][piece] >= 0, default=0)
        return self._place_in(result, origin, piece, name)

    def _linked_files(self, result: Merged, name: str) -> Iterator[Strings]:
        """The columns of paths whose files can give this table or value."""
        for own, declared in self.pack.rules.fields.items():
            if own in result.columns and (name == declared.table or name in declared.fills.values()):
                yield np.asarray(result.columns[own].texts)

    def _place_in(self, result: Merged, number: int, piece: int, name: str) -> Place:
        if number == _PROJECT:
            return self.project.place(self.constants[name].key)
        source, row = self.sources[number], int(result.rows[number][piece])
        if row < 0:
            return Place(source.file, source.reader.layout.grid.sheet if source.sheet else "")
        if name in source.constants and source.from_constant[name][row]:
            return self.project.place(source.constants[name].key)
        if (table := source.tables.get(name)) and table.place and table.rows.counts[row]:
            return source.located(table.place(int(table.rows.starts[row])))
        return source.located(source.reader.layout.place_of(row, name))

    def _add_column(self, result: Merged, number: int, name: str) -> None:
        source, rows = self.sources[number], result.rows[number]
        column = _taken(source.columns.get(name) or self._blank(name, source.size), rows)
        if (constant := source.constants.get(name)) and is_template(self.pack, name, constant.text):
            self._enter_constant(column, name, constant, result, ~column.cells.filled & (rows >= 0), number)
        self._find_files(column, name, result, number, column.cells.filled)
        old = result.columns.get(name) or self._blank(name, len(rows))
        origins = result.origins.setdefault(name, np.full(len(rows), _NOBODY))
        if name == CONFIRMED_COLUMN and name in result.columns:
            result.columns[name] = _texts(_listed_together(old, column))
        else:
            readable = ~np.isnan(old.cells.values) & ~np.isnan(column.cells.values)
            self._report_conflicts(result, number, name, readable & ~agree(old, column))
            result.columns[name] = merged(old, column)
        origins[column.cells.filled & ~old.cells.filled] = number

    def _add_table(self, result: Merged, number: int, name: str) -> None:
        sheet, rows = self.sources[number].tables[name], result.rows[number]
        old = result.tables.get(name) or SheetRows(no_rows(len(rows)))
        first, second = old.rows, sheet.rows
        starts, counts, unusable = (
            padded(own, 0, 0)[rows] for own in (second.starts, second.counts, second.unusable)
        )
        origins = result.origins.setdefault(name, np.full(len(rows), _NOBODY))
        twice = (first.counts > 0) & (counts > 0)
        self._report_conflicts(result, number, name, twice)
        origins[(origins == _NOBODY) & ((counts > 0) | unusable)] = number
        unusable = unusable | first.unusable | twice
        columns = {
            own: Cells(
                np.concatenate([first.cells(own).values, second.cells(own).values]),
                np.concatenate([first.cells(own).filled, second.cells(own).filled]),
            )
            for own in {**first.columns, **second.columns}
        }
        starts = np.where(counts > 0, first.size + starts, first.starts)
        joined = TableRows(
            first.size + second.size, columns, starts, np.where(unusable, 0, first.counts + counts), unusable
        )
        result.tables[name] = SheetRows(
            joined, old.names | sheet.names, {**old.near_headers, **sheet.near_headers}
        )

    def _spoil_blanks(self, result: Merged, number: int, name: str, where: Bools) -> None:
        """What a source might have given is unknown, and so takes no default."""
        if name in self.pack.rules.tables:
            table = result.tables.setdefault(name, SheetRows(no_rows(len(where)))).rows
            where = where & (table.counts == 0)
            table.unusable[where] = True
        elif name != CONFIRMED_COLUMN:
            cells = result.columns.setdefault(name, self._blank(name, len(where))).cells
            where = where & ~cells.filled
            cells.filled[where] = True
        result.origins[name] = np.where(where, number, result.origins.get(name, _NOBODY))

    def _enter_constant(
        self, column: TypedColumn, name: str, constant: Constant, result: Merged, where: Bools, number: int
    ) -> Bools:
        """Gives those of the pieces that got it. Headers in the constant are first sought in that source."""
        if column.texts is not None and is_template(self.pack, name, constant.text):
            texts = self._built(constant, result, number)
            where = np.asarray(where & (texts != ""))
            column.enter(where, 0)
            column.texts[where] = texts[where]
            column.enter(where & (texts == UNREADABLE), np.nan)
            return where
        value = CellReader(self.pack, self.pack.variables[name], decimal=lambda: ".").read(constant.text)
        if value is None:
            return np.zeros_like(where)
        column.enter(where, value, constant.text)
        return where

    def _built(self, constant: Constant, result: Merged, number: int) -> Strings:
        """A text with cells in it. It is blank where one of those is, and unreadable likewise."""
        sources = sorted(self.sources, key=lambda source: source.number != number)
        start, *parts = PLACEHOLDER.split(constant.text)
        texts, keys = np.full(len(result.pieces), start, dtype=object), []
        for header, after in zip(parts[::2], parts[1::2], strict=True):
            found = find_header(sources, header, constant.key)
            if not found or found[0].number not in result.rows:
                return np.full(len(texts), UNREADABLE, dtype=object)
            (source, heading), rows = found, result.rows[found[0].number]
            keys.append(padded(source.keys(heading), UNREADABLE, "")[rows])
            texts += padded(each_cell(path_part, source.cells(heading)), "", "")[rows] + after
        for lacking in ("", UNREADABLE):
            texts[(np.array(keys) == lacking).any(axis=0)] = lacking
        return texts

    def _find_files(self, column: TypedColumn, name: str, result: Merged, number: int, where: Bools) -> None:
        """Makes each file that the column names a path from the project's folder."""
        if (texts := column.texts) is None or self.pack.variables[name].type not in ("file", "database"):
            return
        beside = self.project.path.parent if number == _PROJECT else self.sources[number].folder
        for text, pieces in _groups(texts, where & (texts != "")):
            found = text if text in self._shared_names else self.finder.find(beside, text)
            texts[pieces] = found if isinstance(found, str) else ""
            if isinstance(found, Text):
                column.cells.values[pieces] = np.nan
                place = self._place_in(result, number, int(pieces[0]), name)
                result.problems.append((pieces, Problem(place, found, field=name, value=text)))

    @cached_property
    def _shared_names(self) -> frozenset[str]:
        """These stand for rows of a table, and not for a file."""
        return frozenset[str]().union(*(t.names for source in self.sources for t in source.tables.values()))

    def _report_conflicts(self, result: Merged, number: int, name: str, where: Bools) -> None:
        """Both cells, once for each pair of rows."""
        origins = result.origins[name]
        for other in np.unique(origins[where]).tolist():
            pairs = result.rows[other] * (self.sources[number].size + 1) + result.rows[number]
            for _, pieces in _groups(pairs, where & (origins == other)):
                sides = [self._cell(result, own, int(pieces[0]), name) for own in (other, number)]
                for (place, value), (there, differing) in zip(sides, reversed(sides), strict=True):
                    form = _OTHER_CELL if there.cell else _OTHER_LINE if there.line else _OTHER_FILE
                    said = form.format(value=differing, file=there.file, cell=there.cell, line=there.line)
                    is_table = name in self.pack.rules.tables
                    message = (
                        _TWO_TABLES.format(other=there.file) if is_table else _CONFLICT.format(other=said)
                    )
                    result.problems.append((pieces, Problem(place, message, field=name, value=value)))

    def _cell(self, result: Merged, number: int, piece: int, name: str) -> tuple[Place, str]:
        source, place = self.sources[number], self._place_in(result, number, piece, name)
        if place.line:
            return place, source.constants[name].text
        cells = (
            source.reader.layout.cells(h)[result.rows[number][piece]]
            for h in source.reader.layout.named(name)
        )
        return place, next(filter(None, map(shown, cells)), "")

    def _blank(self, name: str, size: int) -> TypedColumn:
        return TypedColumn.blank(self.pack.variables[name], size)


def with_confirmations(columns: Mapping[str, TypedColumn], names: Strings) -> dict[str, TypedColumn]:
    """With these names of provisos added to each row's own."""
    own = columns.get(CONFIRMED_COLUMN) or _texts(np.full(len(names), "", dtype=object))
    return {**columns, CONFIRMED_COLUMN: _texts(_listed_together(own, _texts(names)))}


def _listed_together(first: TypedColumn, second: TypedColumn) -> Strings:
    pairs = zip(np.asarray(first.texts), np.asarray(second.texts), strict=True)
    return np.array(["; ".join(filter(None, pair)) for pair in pairs], dtype=object)


def _texts(texts: Strings) -> TypedColumn:
    return TypedColumn(Cells(np.where(texts != "", 0, np.nan), texts != ""), texts)


def _taken(column: TypedColumn, rows: Ints) -> TypedColumn:
    """Blank for both UNKNOWN and NO_ROW."""
    values, filled = padded(column.cells.values, np.nan, np.nan), padded(column.cells.filled, False, False)
    texts = None if column.texts is None else padded(column.texts, "", "")[rows]
    return TypedColumn(Cells(values[rows], filled[rows]), texts)


def _groups(values: np.ndarray, where: Bools) -> Iterator[tuple[str, Ints]]:
    """Each different value among these entries, with the entries that have it."""
    entries = np.flatnonzero(where)
    codes, distinct = pd.factorize(values[entries])
    groups = np.split(entries[np.argsort(codes, kind="stable")], np.cumsum(np.bincount(codes))[:-1])
    return zip(distinct.tolist(), groups, strict=False)

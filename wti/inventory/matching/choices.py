"""The user's choices, kept as the plain data of a column map, and the draft that follows from them."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from copy import deepcopy
from pathlib import Path
from typing import Any

from wti.base.yaml_file import read_yaml
from wti.engine.pack import Pack
from wti.inventory.layout.column_map import ColumnMap, load_column_map
from wti.inventory.layout.headers import SECTIONS, header_key, plain, sheet_names, vocabulary
from wti.inventory.log import ReadingLog
from wti.inventory.matching.draft import DraftColumn, Drafter, DraftSheet
from wti.inventory.sources.book import Book
from wti.inventory.sources.opening import open_book
from wti.inventory.values.cells import word_of

MapData = dict[str, Any]

KEEP = "(keep)"  # in place of a translation: the value stays as it is


class Matching:
    """`accepted` is all that counts. A choice that would make it invalid raises, and changes nothing."""

    def __init__(self, inventory: Path | Book, pack: Pack, is_source: bool = False) -> None:
        self.pack, self.accepted, self.column_map = pack, MapData(), ColumnMap()
        book = inventory if isinstance(inventory, Book) else open_book(inventory, ReadingLog())
        self._drafter = Drafter(book, pack, is_source)
        self.sheets = self._drafter.draft(self.column_map)

    def load(self, path: Path) -> None:
        load_column_map(path, self.pack, ReadingLog())  # for a message with the line of a mistake
        self.adopt(read_yaml(path).data or {})

    def adopt(self, accepted: MapData) -> None:
        with self._editing() as data:
            data.clear()
            data.update(deepcopy(accepted))

    def choose_role(self, sheet: DraftSheet, role: str) -> None:
        with self._editing() as data:
            roles = sheet_names(self.pack)
            for name, theirs in list(_child(data, "sheets").items()):
                if plain(name) == plain(sheet.name) or roles.get(plain(theirs)) == role:
                    del data["sheets"][name]
            if role:
                data["sheets"][sheet.name] = role

    def choose_column(self, sheet: DraftSheet, column: DraftColumn, names: list[str], unit: str = "") -> None:
        """It gives each of these columns of the pack. Without any it is not read, and no longer guessed."""
        with self._editing() as data:
            self._put_column(data, sheet, column, names, unit)
            if column.name in names:
                words = self._entry(data, sheet, "values", column.name)
                for name in names:
                    self._entry(data, sheet, "values", name).update(words)

    def choose_word(self, sheet: DraftSheet, column: DraftColumn, theirs: str, ours: str | None) -> None:
        """To translate a word of a guessed column is to accept that column."""
        with self._editing() as data:
            self._accept(data, sheet, column)
            for name in column.names:
                words = self._entry(data, sheet, "values", name)
                _remove(words, theirs, word_of)
                if ours != KEEP:
                    words[theirs] = ours

    def choose_constant(self, sheet: DraftSheet, name: str, value: str) -> None:
        with self._editing() as data:
            constants = _child(self._part(data, sheet), "constants")
            _remove(constants, name, self._meaning(sheet))
            if value.strip():
                constants[name] = value.strip()

    def choose_decimal(self, mark: str) -> None:
        with self._editing() as data:
            data["decimal"] = mark or None

    def accept(self, sheet: DraftSheet, *columns: DraftColumn) -> None:
        with self._editing() as data:
            self._accept(data, sheet, *columns)

    def with_guesses(self) -> MapData:
        """The map as it would be if every guess were accepted."""
        data = deepcopy(self.accepted)
        for sheet in self.sheets:
            self._accept(data, sheet, *sheet.columns)
        return data

    @contextmanager
    def _editing(self) -> Iterator[MapData]:
        data = deepcopy(self.accepted)
        yield data
        self.column_map = load_column_map(data, self.pack, ReadingLog())
        self.accepted, self.sheets = data, self._drafter.draft(self.column_map)

    def _accept(self, data: MapData, sheet: DraftSheet, *columns: DraftColumn) -> None:
        _accept_role(data, sheet)
        for column in columns:
            if column.status == "guess":
                self._put_column(data, sheet, column, column.names, column.unit)
            for name in column.names if column.guessed_words else ():
                self._entry(data, sheet, "values", name).update(column.guessed_words)

    def _put_column(
        self, data: MapData, sheet: DraftSheet, column: DraftColumn, names: list[str], unit: str
    ) -> None:
        columns = _child(self._part(data, sheet), "columns")
        _remove(columns, column.own.header, header_key)
        targets = [f"{name} [{unit}]" if unit else name for name in names]
        columns[column.own.header] = targets if len(targets) > 1 else next(iter(targets), None)

    def _part(self, data: MapData, sheet: DraftSheet) -> MapData:
        """Where a sheet's entries stand. A choice within a sheet accepts the guess of its role."""
        _accept_role(data, sheet)
        if sheet.role == SECTIONS:
            return data
        tables, roles = _child(data, "tables"), sheet_names(self.pack)
        return _child(tables, next((name for name in tables if roles[plain(name)] == sheet.role), sheet.role))

    def _entry(self, data: MapData, sheet: DraftSheet, kind: str, name: str) -> MapData:
        """A map may call a column of ours by any of its names."""
        entries, meaning = _child(self._part(data, sheet), kind), self._meaning(sheet)
        return _child(entries, next((header for header in entries if meaning(header) == name), name))

    def _meaning(self, sheet: DraftSheet) -> Callable[[str], str]:
        known = vocabulary(self.pack, sheet.role)
        return lambda header: match.name if (match := known.match(header)) else header


def _accept_role(data: MapData, sheet: DraftSheet) -> None:
    if sheet.status == "guess":
        _child(data, "sheets")[sheet.name] = sheet.role


def _child(data: MapData, key: str) -> MapData:
    child: MapData = data.get(key) or {}
    data[key] = child
    return child


def _remove(entries: MapData, key: str, simplified: Callable[[str], str]) -> None:
    for same in [other for other in entries if simplified(other) == simplified(key)]:
        del entries[same]

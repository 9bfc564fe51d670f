"""A water board's own sheets, headers and values, mapped onto those of the pack."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import BeforeValidator, Field, ValidationError

from wti.base.text import Text, same, sentences, suggestion
from wti.base.yaml_file import Key, YamlError, read_yaml
from wti.engine.pack import ID_COLUMN, Pack
from wti.engine.spec.base import Scalar, Strict
from wti.errors import InventoryError
from wti.inventory.guards.confinement import check_inside
from wti.inventory.layout.headers import (
    SECTIONS,
    Match,
    Vocabulary,
    header_key,
    plain,
    sheet_names,
    vocabulary,
    without_brackets,
)
from wti.inventory.log import ReadingLog
from wti.inventory.sources.grid import BLANK, shown
from wti.inventory.values.cells import CellError, CellReader, word_of, wrong_unit
from wti.inventory.values.units import conversion


def _as_text(value: object) -> object:
    return shown(value) if isinstance(value, int | float) else value


Typed = Annotated[Scalar, BeforeValidator(_as_text)]
MapSource = str | Path | Mapping[str, Any] | None  # a column map, or its path


class SheetDeclaration(Strict):
    columns: dict[Typed, Typed | list[Typed] | None] = Field(
        default={},
        description="Their header, and one or more of ours with an optional [unit]. null keeps it unread.",
    )
    values: dict[str, dict[Typed, Typed | None]] = Field(
        default={}, description="For a column of ours: their values, and ours. null is a blank."
    )
    constants: dict[str, Typed] = Field(
        default={}, description="For a column of ours: the value of every blank or absent cell."
    )
    blanks: list[Typed] = Field(
        default=[], description="Values that mean a blank in any column, such as -999."
    )


class MapDeclaration(SheetDeclaration):
    """Maps an inventory's own layout onto the columns of a rule pack."""

    sheets: dict[Typed, str] = Field(default={}, description="Their sheet, and ours.")
    tables: dict[str, SheetDeclaration] = Field(default={}, description="The same for each optional sheet.")
    decimal: Literal[".", ","] | None = Field(
        default=None, description="The decimal mark of numbers in text."
    )


class MappedHeader(NamedTuple):
    """A header as the map writes it, and the columns of the pack that it gives."""

    header: str
    matches: tuple[Match, ...]


@dataclass(frozen=True)
class SheetMap:
    """`columns` is by `header_key`; `values` is by column, then by word.

    `keys` are the headers that a project joins or selects rows by, each as its `header_key`.
    `defaulted` are the columns for which a project has a constant of its own.
    """

    columns: Mapping[str, MappedHeader] = field(default_factory=dict)
    values: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    constants: Mapping[str, str] = field(default_factory=dict)
    keys: frozenset[str] = frozenset()
    defaulted: frozenset[str] = frozenset()

    def has_key(self, header: str) -> bool:
        return header_key(header) in self.keys or header_key(without_brackets(header)) in self.keys


@dataclass(frozen=True)
class ColumnMap:
    sheets: Mapping[str, str] = field(default_factory=dict)
    maps: Mapping[str, SheetMap] = field(default_factory=dict)
    decimal: str = ""

    def of(self, sheet: str) -> SheetMap:
        return self.maps.get(sheet, SheetMap())


_NO_COLUMN = Text('The pack has no column "{name}" here.', 'Het pakket heeft hier geen kolom "{name}".')
_NO_SHEET = Text(
    'The pack has no sheet "{name}". Use {options}.',
    'Het pakket heeft geen blad "{name}". Gebruik {options}.',
)
_TWICE = Text('"{name}" is given twice.', '"{name}" staat er twee keer.')
_KEYS = Text(
    "A column map has the keys sheets, columns, values, constants, blanks, tables and decimal.",
    "Een kolomtoewijzing heeft de sleutels sheets, columns, values, constants, blanks, tables en decimal.",
)
_INVALID = Text('At "{key}" it is not valid ({why}).', 'Bij "{key}" klopt zij niet ({why}).')
_WHOSE = Text(
    "Under columns, your header goes before the colon and ours after it; values and constants go by ours.",
    "Onder columns staat uw kop vóór de dubbele punt en de onze erna; values en constants gebruiken de onze.",
)


def load_column_map(source: MapSource, pack: Pack, log: ReadingLog) -> ColumnMap:
    """A mistake in the map stops the run, because it would touch every section."""
    if source is None:
        return ColumnMap()
    if not isinstance(source, str | Path):
        log.digest.update(repr(source).encode(errors="replace"))
        return resolve_column_map(source, pack, lambda _: "columns")
    check_inside(Path(source))
    try:
        document = read_yaml(Path(source))
    except YamlError as error:
        raise InventoryError(error.text) from error
    log.record(document.path, document.path.read_bytes())
    return resolve_column_map(document.data or {}, pack, document.place)


def resolve_column_map(data: object, pack: Pack, place: Callable[[Key], str]) -> ColumnMap:
    """From plain data. `place` says where an entry of it stands, for the error."""
    return _Resolver(pack, place).resolve(data)


def without_empty_keys(data: object) -> object:
    """A key with only comments under it is null in YAML, and counts as absent."""
    if not isinstance(data, Mapping):
        return data
    kept = {key: value for key, value in data.items() if value is not None}
    for key in ("values", "tables"):
        if isinstance(kept.get(key), Mapping):
            kept[key] = {name: entry for name, entry in kept[key].items() if entry is not None}
    if isinstance(kept.get("tables"), Mapping):
        kept["tables"] = {name: without_empty_keys(table) for name, table in kept["tables"].items()}
    return kept


@dataclass(frozen=True)
class _Resolver:
    pack: Pack
    place: Callable[[Key], str]

    def resolve(self, data: object) -> ColumnMap:
        if not isinstance(data, Mapping):
            raise self._error((), _KEYS)
        try:
            declared = MapDeclaration.model_validate(without_empty_keys(data))
        except ValidationError as error:
            first = error.errors()[0]
            why = _INVALID.format(key=".".join(map(str, first["loc"])), why=first["msg"].lower())
            raise self._error(first["loc"], sentences(_KEYS, why)) from error
        self._distinct(declared.sheets, plain, ("sheets",))
        sheets = {plain(own): self._sheet(ours, ("sheets", own)) for own, ours in declared.sheets.items()}
        maps = {SECTIONS: self._sheet_map(declared, SECTIONS, ())}
        for name, table in declared.tables.items():
            sheet = self._sheet(name, ("tables", name))
            if sheet in maps:
                raise self._error(("tables", name), _TWICE.format(name=name))
            maps[sheet] = self._sheet_map(table, sheet, ("tables", name))
        return ColumnMap(sheets, maps, declared.decimal or "")

    def _sheet(self, name: str, key: Key) -> str:
        if sheet := sheet_names(self.pack).get(plain(name)):
            return sheet
        options = ", ".join([SECTIONS, *self.pack.rules.tables])
        raise self._error(key, _NO_SHEET.format(name=name, options=options))

    def _sheet_map(self, declared: SheetDeclaration, sheet: str, at: Key) -> SheetMap:
        known = vocabulary(self.pack, sheet)
        self._distinct(declared.columns, header_key, (*at, "columns"))
        columns, constants = {}, {}
        for own, ours in declared.columns.items():
            targets = ours if isinstance(ours, list) else filter(None, [ours])
            matches = tuple(self._column(target, known, (*at, "columns", own)) for target in targets)
            columns[header_key(own)] = MappedHeader(own, matches)
        blanks = dict.fromkeys(map(word_of, declared.blanks), BLANK)
        values = dict.fromkeys(known.variables, blanks)
        for header, words in declared.values.items():
            key = (*at, "values", header)
            self._distinct(words, word_of, key)
            match = self._column(header, known, key)
            values[match.name] = blanks | {
                word_of(own): self._value(ours or BLANK, match, known, (*key, own))
                for own, ours in words.items()
            }
        for header, value in declared.constants.items():
            key = (*at, "constants", header)
            match = self._column(header, known, key)
            constants[match.name] = self._value(value, match, known, key)
        return SheetMap(columns, values, constants)

    def _column(self, header: str, known: Vocabulary, key: Key) -> Match:
        match = known.match(header)
        if not match:
            hint = suggestion(known.nearest(header)) or _WHOSE
            raise self._error(key, sentences(_NO_COLUMN.format(name=header), hint))
        for unit in match.units if match.name != ID_COLUMN else ():
            if conversion(unit, known.variables[match.name], self.pack) is None:
                raise self._error(key, wrong_unit(unit, known.variables[match.name]))
        return Match(match.name, match.units, rank=-1)

    def _value(self, value: str, match: Match, known: Vocabulary, key: Key) -> str:
        """The value with the unit of its header, once it has proved readable."""
        value = " ".join([value, *match.units]) if value else value
        if match.name != ID_COLUMN:
            try:
                CellReader(self.pack, known.variables[match.name], decimal=lambda: ".").read(value)
            except CellError as error:
                raise self._error(key, error.text) from error
        return value

    def _distinct(self, names: Iterable[str], simplified: Callable[[str], str], at: Key) -> None:
        seen = set()
        for name in names:
            if simplified(name) in seen:
                raise self._error((*at, name), _TWICE.format(name=name))
            seen.add(simplified(name))

    def _error(self, key: Key, message: Text) -> InventoryError:
        return InventoryError(sentences(same(f"{self.place(key)}:"), message))

"""Loads a project file. A mistake in it stops the run, with its line."""

import os
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from pydantic import BaseModel, ValidationError

from wti.base.text import Text, nearest, sentences, suggestion
from wti.base.yaml_file import Key, YamlError, YamlFile, parse_yaml, read_yaml
from wti.engine.pack import Pack
from wti.errors import InventoryError, WtiError
from wti.inventory.contents import Place
from wti.inventory.guards.confinement import check_inside
from wti.inventory.layout.column_map import MapDeclaration, without_empty_keys
from wti.inventory.sources.files import NO_SUCH_PATH
from wti.packs.finding import built_in_packs, find_pack, pack_names
from wti.project.declaration import (
    FORMAT,
    ConfirmationEntry,
    FileEntry,
    ProjectDeclaration,
    SourceEntry,
)

if TYPE_CHECKING:
    from pydantic_core import ErrorDetails

SUFFIXES = (".wti.yaml", ".wti.yml")
PLACEHOLDER = re.compile(r"\{([^{}]+)\}")

_DATABASE_SUFFIXES = (".sqlite", ".sqlite3", ".db")
_PARTS: dict[str | int, type[BaseModel]] = {
    "sections": FileEntry,
    "sources": SourceEntry,
    "confirmations": ConfirmationEntry,
}

_AT_LINE = Text("{file}, line {line}:", "{file}, regel {line}:")
_NO_PROJECT = Text(
    'A project file starts with "project: 1", and names its sections.',
    'Een projectbestand begint met "project: 1", en noemt zijn vakken.',
)
_OTHER_FORMAT = Text(
    'This version of wti reads "project: {format}" only.',
    'Deze versie van wti leest alleen "project: {format}".',
)
_UNACCEPTED = Text(
    '"sections" names no file. If this is a draft, remove the "# " before the guesses that you accept.',
    '"sections" noemt geen bestand. Is dit een concept, haal dan "# " weg voor wat u overneemt.',
)
_UNKNOWN_KEY = Text('"{key}" is not a key here.', '"{key}" is hier geen sleutel.')
_KEYS = Text("The keys are {keys}.", "De sleutels zijn {keys}.")
_MISSING_KEY = Text('"{key}" is missing here.', 'Hier ontbreekt "{key}".')
_EMPTY_KEY = Text(
    '"{key}" has no value. Give it one, or remove the line.',
    '"{key}" heeft geen waarde. Vul die in, of verwijder de regel.',
)
_WRONG_VALUE = Text('"{key}" must be {kind}.', '"{key}" moet {kind} zijn.')
_METRES = Text("a number of metres above 0, such as 1000", "een aantal meters boven 0, zoals 1000,")
_PAIR = Text("two headers, such as [From, To]", "twee koppen, zoals [Van, Tot],")
_KINDS = {
    "bool": Text("true or false", "true of false"),
    "list": Text("a list, such as [a, b]", "een lijst, zoals [a, b],"),
    "dict": Text("pairs, such as {a: b}", "paren, zoals {a: b},"),
    "model": Text(
        "keys with their values, such as file: a.xlsx", "sleutels met waarden, zoals file: a.xlsx,"
    ),
    "too": Text("a list that is not empty", "een niet-lege lijst"),
}
_TEXT = Text(
    "a text (put one with a comma, a colon or brackets in quotes)",
    "een tekst (zet die met een komma, dubbele punt of haken tussen aanhalingstekens)",
)
_ONE_JOIN = Text(
    "A source joins by exactly one of match, along, at and near.",
    "Een bron wordt gekoppeld met precies één van match, along, at en near.",
)
NEEDS_REACH = Text(
    'Points need "reach": how many metres along the dike each holds at most.',
    'Punten hebben "reach" nodig: hoeveel meter langs de dijk elk hoogstens geldt.',
)
_BELONGS_TO = Text('"{key}" goes only with {joins}.', '"{key}" hoort alleen bij {joins}.')
_ONLY_WITH = {"reach": ("at", "near"), "against": ("along", "at"), "coordinates": ("near",)}
_NOT_FOR_DATABASE = Text(
    'A hydraulic database takes only file, and near or match; not "{key}".',
    'Bij een hydraulische database horen alleen file, en near of match; niet "{key}".',
)
_NO_QUANTITY = Text('The pack has no quantity "{name}".', 'Het pakket heeft geen grootheid "{name}".')
_TWO_MAPS = Text(
    'The column map stands in the file that "map" names, so put "{key}" there.',
    'De kolomtoewijzing staat in het bestand dat "map" noemt; zet "{key}" dus daar.',
)
_BUILT_FILE = Text(
    'A source is one file. Put a path that is built from cells under constants, as in profile: "{path}".',
    'Een bron is één bestand. Zet een pad met cellen erin onder constants, zoals profile: "{path}".',
)


class ProjectError(InventoryError):
    """A project file has a mistake."""


@dataclass(frozen=True)
class ProjectFile:
    document: YamlFile
    declared: ProjectDeclaration

    @property
    def path(self) -> Path:
        return self.document.path

    @property
    def text(self) -> str:
        return self.document.text

    @cached_property
    def entries(self) -> list[SourceEntry]:
        """That of the sections, which has no join, and then those of the sources."""
        sections = self.declared.sections
        return [
            SourceEntry.model_construct(sections.model_fields_set, **dict(sections)),
            *self.declared.sources,
        ]

    @cached_property
    def shared_headers(self) -> list[str]:
        """The headers that entries ask of each other: for keys, dike posts and paths."""
        headers = {header for entry in self.entries for header in (*entry.match, *(entry.against or ()))}
        for constants in (self.declared.constants, *(entry.constants for entry in self.entries)):
            headers.update(header for text in constants.values() for header in PLACEHOLDER.findall(text))
        return sorted(headers)

    def locate(self, written: str) -> Path:
        """A path of this file. It may have been written on Windows."""
        return self.path.parent / written.replace("\\", "/")

    def place(self, key: Key) -> Place:
        return Place(self.path.name, line=self.document.line(key))

    def error(self, key: Key, *message: Text | None) -> ProjectError:
        return _error(self.document, key, *message)

    def pack(
        self,
        rules: str | Path | None = None,
        parameters: Mapping[str, float | bool | str] | None = None,
        strict: bool | None = None,
    ) -> Pack:
        """With the options of the file, except where these arguments override them."""
        pack = self._own_pack() if rules is None else find_pack(rules)
        for name, value in self.declared.parameters.items():
            try:
                pack = pack.with_settings({name: value})
            except WtiError as error:
                raise self.error(("parameters", name), error.text) from error
        strict = self.declared.strict if strict is None else strict
        return pack.with_settings(parameters or {}).with_strictness(strict)

    def quantities_to_compute(self, pack: Pack) -> list[str]:
        for index, name in enumerate(self.declared.compute):
            if name not in pack.variables:
                hint = suggestion(nearest(name, pack.variables))
                raise self.error(("compute", index), _NO_QUANTITY.format(name=name), hint)
        return self.declared.compute

    def _own_pack(self) -> Pack:
        rules = self.declared.rules
        try:
            if rules in built_in_packs():
                return find_pack(rules)
            check_inside(folder := self.locate(rules))
            return find_pack(rules if not folder.is_dir() and rules in pack_names() else folder, check_inside)
        except WtiError as error:
            raise self.error(("rules",), error.text) from error


def is_project(path: object) -> bool:
    return isinstance(path, str | os.PathLike) and Path(path).name.lower().endswith(SUFFIXES)


def relative_path(path: Path, folder: Path) -> str:
    """As a file in that folder would write it."""
    try:
        return Path(os.path.relpath(path, folder.resolve())).as_posix()
    except ValueError:  # on another drive
        return path.absolute().as_posix()


def is_database(file: str) -> bool:
    return file.lower().endswith(_DATABASE_SUFFIXES)


def load_project(path: Path, text: str | None = None) -> ProjectFile:
    """With `text`, that stands in for what the file holds."""
    check_inside(path)
    if text is None and not path.exists():
        raise ProjectError(NO_SUCH_PATH.format(path=path))
    try:
        document = read_yaml(path) if text is None else parse_yaml(path, text)
    except YamlError as error:
        raise ProjectError(error.text) from error
    data = document.data
    if not isinstance(data, dict) or "project" not in data:
        raise _error(document, (), _NO_PROJECT)
    if data["project"] != FORMAT:
        raise _error(document, ("project",), _OTHER_FORMAT.format(format=FORMAT))
    if data.get("sections", {}) is None:
        raise _error(document, ("sections",), _UNACCEPTED)
    try:
        declared = ProjectDeclaration.model_validate(_without_empty_parts(data))
    except ValidationError as error:
        # A misspelt key also shows as a missing one, and is the cause.
        first = min(error.errors(), key=lambda found: found["type"] != "extra_forbidden")
        raise _invalid(document, first) from error
    project = ProjectFile(document, declared)
    for number, entry in enumerate(project.entries):
        for key, message in _faults(entry, is_source=number > 0):
            raise project.error((*entry_key(number), *key), message)
    return project


def entry_key(number: int) -> Key:
    """Where one of a project's `entries` stands in the file."""
    return ("sources", number - 1) if number else ("sections",)


def _without_empty_parts(data: dict[str, Any]) -> object:
    """A list or a map with only comments under it is null in YAML, and counts as absent."""

    def entry(part: object) -> object:
        if not isinstance(part, dict):
            return part
        own = {key: value for key, value in part.items() if key not in MapDeclaration.model_fields}
        shared = without_empty_keys({key: value for key, value in part.items() if key not in own})
        return {**own, **shared} if isinstance(shared, dict) else part

    may_be_empty = ("title", "parameters", "compute", "folders", "constants", "sources", "confirmations")
    kept = {key: value for key, value in data.items() if value is not None or key not in may_be_empty}
    if "sections" in kept:
        kept["sections"] = entry(kept["sections"])
    if isinstance(kept.get("sources"), list):
        kept["sources"] = [entry(source) for source in kept["sources"]]
    return kept


def _faults(entry: SourceEntry, *, is_source: bool) -> Iterator[tuple[Key, Text]]:
    """What the models cannot see: which keys go together."""
    given = [key for key in SourceEntry.model_fields if key in entry.model_fields_set]
    has_locations = is_source and is_database(entry.file)
    yield from (((key,), _EMPTY_KEY.format(key=key)) for key in given if getattr(entry, key) is None)
    if PLACEHOLDER.search(entry.file):
        yield ("file",), _BUILT_FILE.format(path=entry.file)
    for key in given:
        if entry.map and key in MapDeclaration.model_fields:
            yield (key,), _TWO_MAPS.format(key=key)
        if has_locations and key not in ("file", "near", "match"):
            yield (key,), _NOT_FOR_DATABASE.format(key=key)
    if len(entry.joins) > 1 or (is_source and not entry.joins and not has_locations):
        yield tuple(entry.joins[-1:]), _ONE_JOIN
    if entry.at and not entry.reach:
        yield ("at",), NEEDS_REACH
    for key, allowed in _ONLY_WITH.items():
        if key in given and not set(entry.joins) & set(allowed):
            yield (key,), _BELONGS_TO.format(key=key, joins=" / ".join(allowed))


def _invalid(document: YamlFile, found: "ErrorDetails") -> ProjectError:
    at, kind = found["loc"], found["type"]
    if kind == "missing":
        return _error(document, at, _MISSING_KEY.format(key=at[-1]))
    if kind == "extra_forbidden":
        model = MapDeclaration if "tables" in at[:-1] else _PARTS.get(at[0]) if len(at) > 1 else None
        keys = list((model or ProjectDeclaration).model_fields)
        hint = suggestion(nearest(str(at[-1]).lower(), keys)) or _KEYS.format(keys=", ".join(keys))
        return _error(document, at, _UNKNOWN_KEY.format(key=at[-1]), hint)
    while at not in document.lines:  # pydantic adds the member of a union
        at = at[:-1]
    key = next(part for part in reversed(at) if isinstance(part, str))
    if found["input"] is None and at[-1] == key:
        return _error(document, at, _EMPTY_KEY.format(key=key))
    by_key = dict.fromkeys(("near", "reach"), _METRES) | dict.fromkeys(
        ("along", "against", "coordinates"), _PAIR
    )
    wanted = by_key.get(key) or _KINDS.get(kind.partition("_")[0], _TEXT)
    return _error(document, at, _WRONG_VALUE.format(key=key, kind=wanted))


def _error(document: YamlFile, key: Key, *message: Text | None) -> ProjectError:
    place = _AT_LINE.format(file=document.path.name, line=document.line(key))
    return ProjectError(sentences(place, *message))

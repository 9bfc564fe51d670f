"""The app's changes to a project file. One that would make the file invalid is refused."""

import hashlib
import os
import threading
from collections.abc import Mapping
from itertools import count
from pathlib import Path

from wti.app.files.folder import MAPS, PROJECT, Folder
from wti.base.text import Text
from wti.base.yaml_file import Key, YamlError, read_yaml
from wti.errors import WtiError
from wti.inventory.layout.column_map import MapDeclaration
from wti.project.draft.tables import Entry
from wti.project.editing import edited, new_project_text
from wti.project.file import ProjectFile, load_project

_CHANGED = Text(
    "{name} has been changed meanwhile. Open this screen again.",
    "{name} is intussen gewijzigd. Open dit scherm opnieuw.",
)

_NO_MAP = Text("{name} is not a column map.", "{name} is geen kolomtoewijzing.")

_changing = threading.Lock()


def read_project(folder: Folder, path: Path, text: str | None = None) -> ProjectFile:
    with folder.confining():
        return load_project(path, text)


def version_of(project: ProjectFile) -> str:
    return hashlib.sha256(project.text.encode()).hexdigest()


def change_project(folder: Folder, path: Path, changes: Mapping[Key, object], version: str | None) -> None:
    """A change by position needs the `version` that the page showed: the user may edit the file too."""
    with _changing:
        project = read_project(folder, path)
        if version not in (None, version_of(project)):
            raise WtiError(_CHANGED.format(name=path.name))
        _write(folder, path, edited(project.text, changes), replace=True)


def create_project(folder: Folder, place: Path, name: str, keys: Mapping[str, object]) -> Path:
    """In `place`, under that name or else with a number after it."""
    names = (f"{name} ({number})" if number > 1 else name for number in count(1))
    path = next(path for name in names if not os.path.lexists(path := place / f"{name}{PROJECT}"))
    _write(folder, path, new_project_text(keys), replace=False)
    return path


def written_entry(folder: Folder, project: ProjectFile, position: int | None) -> Entry:
    """A source, or for None the sections, as plain data. A map in a file of its own is taken into it."""
    sources = project.declared.sources
    if position is not None and position >= len(sources):
        raise WtiError(_CHANGED.format(name=project.path.name))
    declared = project.declared.sections if position is None else sources[position]
    entry = declared.model_dump(exclude_unset=True, exclude={"map"})
    return entry | (read_map(folder, project.locate(declared.map)) if declared.map else {})


def read_map(folder: Folder, path: Path) -> Entry:
    try:
        data = read_yaml(folder.find(path, MAPS)).data or {}
    except YamlError as error:
        raise WtiError(error.text) from error
    if not isinstance(data, dict):
        raise WtiError(_NO_MAP.format(name=path.name))
    return with_map({}, data)


def map_keys(entry: Entry) -> Entry:
    return {key: value for key, value in entry.items() if key in MapDeclaration.model_fields}


def with_map(entry: Entry, column_map: Entry) -> Entry:
    """With this column map in place of its own, and without the keys that have nothing under them."""
    others = {key: value for key, value in entry.items() if key not in map_keys(entry)}
    return others | {key: value for key, value in _pruned(column_map).items() if value is not None}


def _pruned(data: Entry) -> Entry:
    parts = {key: _pruned(value) if isinstance(value, dict) else value for key, value in data.items()}
    return {key: value for key, value in parts.items() if value != {}}


def _write(folder: Folder, path: Path, text: str, *, replace: bool) -> None:
    with folder.confining():
        load_project(path, text).pack()
    folder.write(path, text.encode(), replace=replace)

"""The folder that the user works in, and the further ones that they allowed the app to read."""

import os
import re
import subprocess
import sys
from collections import deque
from collections.abc import Iterator
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from pathlib import Path

from wti.app.files.places import entries_of
from wti.base.text import Text
from wti.errors import OutputError, WtiError
from wti.inventory.guards.confinement import Confinement, check_inside, confined_to, is_inside
from wti.report.files import write_over

SPREADSHEETS = (".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv")
GIS_FILES = (".gpkg", ".geojson", ".shp", ".gdb", ".zip", ".json")
TABLES = SPREADSHEETS + GIS_FILES
DATABASES = (".sqlite",)
MAPS = (".yaml", ".yml")
PROJECT = ".wti.yaml"

MOST_FOLDERS_SEARCHED = 500  # the user may have chosen a whole drive

# What Windows does not allow in a file's name, or takes for a device.
_BAD_NAME = re.compile(
    r'[\\/:*?"<>|\x00-\x1f]|^[.~]|^(?:con|prn|aux|nul|com\d|lpt\d)\s*(?:\.|$)', re.IGNORECASE
)

_NOT_FOUND = Text(
    '"{name}" is not there, or is not a file that can be used here.',
    '"{name}" staat er niet, of is geen bestand dat hier bruikbaar is.',
)
_NOT_A_NAME = Text(
    '"{name}" cannot be the name of a file. Use letters, digits, spaces and dashes.',
    '"{name}" kan geen bestandsnaam zijn. Gebruik letters, cijfers, spaties en streepjes.',
)
_EXISTS = Text("{name} already exists, and is left as it is.", "{name} bestaat al, en blijft zoals het is.")
_READ_ONLY = Text(
    "{name} lies outside the folder that you work in, and the app writes nowhere else.",
    "{name} ligt buiten de map waarin u werkt, en de app schrijft nergens anders.",
)
_NO_EDITOR = Text(
    "No program could be started for {name}. Open it yourself.",
    "Er kon geen programma worden gestart voor {name}. Open het zelf.",
)


@dataclass(frozen=True)
class Folder:
    """The app writes only under `root`. It reads there, and in the `granted` folders.

    Each counts both as the user chose it and as it resolved at that moment: the drive letter of a network
    folder resolves to another path.
    """

    root: Path
    granted: tuple[Path, ...] = ()
    _resolved: tuple[Path, ...] = field(init=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "_resolved", tuple(path.resolve() for path in (self.root, *self.granted)))

    def confining(self) -> AbstractContextManager[Confinement]:
        return confined_to(self.root, *self.granted, *self._resolved)

    def may_read(self, path: Path) -> bool:
        return is_inside(path, self.root, *self.granted, *self._resolved)

    def may_write(self, path: Path) -> bool:
        return is_inside(path, self.root, self._resolved[0])

    def find(self, name: str | Path, endings: tuple[str, ...] = (), *, or_folder: bool = False) -> Path:
        """By its whole path, or by its path from the root."""
        path = Path(os.path.normpath(self.root / name))
        with self.confining():
            check_inside(path)
        if (or_folder and os.path.isdir(path)) or (ends_in(path.name, endings) and os.path.exists(path)):  # noqa: PTH110, PTH112
            return path
        raise WtiError(_NOT_FOUND.format(name=name))

    def entries(self, folder: Path) -> list[os.DirEntry[str]]:
        """Without the links that lead outside. On Windows a link to a folder may pass for a plain folder."""
        return [
            entry
            for entry in entries_of(folder)
            if entry.is_file(follow_symlinks=False) or self.may_read(Path(entry.path))
        ]

    def search(self, endings: tuple[str, ...], under: Path | None = None) -> Iterator[Path]:
        """Under one folder, or in all that may be read. The nearest come first."""
        waiting, seen = deque([under] if under else [self.root, *self.granted]), set[Path]()
        while waiting and len(seen) < MOST_FOLDERS_SEARCHED:
            folder = waiting.popleft()
            if (real := folder.resolve()) in seen:
                continue
            seen.add(real)
            for entry in self.entries(folder):
                if ends_in(entry.name, endings):
                    yield Path(entry.path)
                elif entry.is_dir():
                    waiting.append(Path(entry.path))

    def name_of(self, path: Path, start: Path | None = None) -> str:
        """From the root, or from `start` under it. A path in a granted folder stays whole."""
        if not path.is_relative_to(self.root):
            return path.as_posix()
        return Path(os.path.relpath(path, start or self.root)).as_posix()

    def write(self, path: Path, content: bytes, *, replace: bool = False) -> None:
        if not self.may_write(path):
            raise OutputError(_READ_ONLY.format(name=path.name))
        if not replace and os.path.lexists(path):
            raise OutputError(_EXISTS.format(name=path.name))
        write_over(path, content)


def ends_in(name: str, endings: tuple[str, ...]) -> bool:
    return name.lower().endswith(endings)


def workbook_name(typed: str) -> str:
    name = typed.strip()
    if not name or _BAD_NAME.search(name):
        raise OutputError(_NOT_A_NAME.format(name=typed))
    return name if name.lower().endswith(".xlsx") else f"{name}.xlsx"


def map_beside(inventory: Path) -> Path:
    """With the whole name, since a workbook and a CSV file of one name may differ in layout."""
    if ends_in(inventory.name, TABLES):
        return inventory.with_name(f"{inventory.name}.columns.yaml")
    return inventory / "columns.yaml"


def open_in_editor(spreadsheet: Path) -> None:
    """As a double click would."""
    try:
        if sys.platform == "win32":
            os.startfile(spreadsheet)
        else:
            opener = "open" if sys.platform == "darwin" else "xdg-open"
            subprocess.Popen([opener, spreadsheet], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    except OSError as error:
        raise WtiError(_NO_EDITOR.format(name=spreadsheet.name)) from error

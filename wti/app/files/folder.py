"""The one folder that the app may show and write in."""

import os
import re
import subprocess
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from wti.base.text import Text
from wti.errors import OutputError, WtiError
from wti.inventory.guards.confinement import check_inside, confined_to, is_inside
from wti.report.files import write_over

SPREADSHEETS = (".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv")
GIS_FILES = (".gpkg", ".geojson", ".shp")
MAPS = (".yaml", ".yml")

# What Windows does not allow in a file's name, or takes for a device.
_BAD_NAME = re.compile(
    r'[\\/:*?"<>|\x00-\x1f]|^[.~]|^(?:con|prn|aux|nul|com\d|lpt\d)\s*(?:\.|$)', re.IGNORECASE
)

_NOT_FOUND = Text('"{name}" is not in this folder.', '"{name}" staat niet in deze map.')
_NOT_A_NAME = Text(
    '"{name}" cannot be the name of a file. Use letters, digits, spaces and dashes.',
    '"{name}" kan geen bestandsnaam zijn. Gebruik letters, cijfers, spaties en streepjes.',
)
_EXISTS = Text("{name} already exists, and is left as it is.", "{name} bestaat al, en blijft zoals het is.")
_NO_EDITOR = Text(
    "No program could be started for {name}. Open it yourself.",
    "Er kon geen programma worden gestart voor {name}. Open het zelf.",
)


@dataclass(frozen=True)
class Folder:
    """`root` has been resolved. The page names everything by its path from there."""

    root: Path

    def find(self, name: str, suffixes: tuple[str, ...] = (), *, or_folder: bool = False) -> Path:
        path = Path(os.path.normpath(self.root / name))
        self._check_inside(path)
        if (or_folder and os.path.isdir(path)) or (path.suffix.lower() in suffixes and os.path.isfile(path)):  # noqa: PTH112, PTH113
            return path
        raise WtiError(_NOT_FOUND.format(name=name))

    def entries(self, folder: Path) -> Iterator[Path]:
        """Without hidden files, Excel's lock files, and links that lead outside."""
        try:
            paths = sorted(folder.iterdir(), key=lambda path: path.name.casefold())
        except OSError:
            return
        yield from (p for p in paths if not p.name.startswith((".", "~")) and is_inside(p, self.root))

    def files(self, folder: Path, suffixes: tuple[str, ...]) -> list[Path]:
        return [path for path in self.entries(folder) if path.suffix.lower() in suffixes and path.is_file()]

    def name_of(self, path: Path) -> str:
        return path.relative_to(self.root).as_posix()

    def write(self, path: Path, content: bytes, *, replace: bool = False) -> None:
        self._check_inside(path)
        if not replace and os.path.lexists(path):
            raise OutputError(_EXISTS.format(name=path.name))
        write_over(path, content)

    def _check_inside(self, path: Path) -> None:
        with confined_to(self.root):
            check_inside(path)


def workbook_name(typed: str) -> str:
    name = typed.strip()
    if not name or _BAD_NAME.search(name):
        raise OutputError(_NOT_A_NAME.format(name=typed))
    return name if name.lower().endswith(".xlsx") else f"{name}.xlsx"


def map_beside(inventory: Path) -> Path:
    """With the whole name, since a workbook and a CSV file of one name may differ in layout."""
    return (
        inventory / "columns.yaml"
        if inventory.is_dir()
        else inventory.with_name(f"{inventory.name}.columns.yaml")
    )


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

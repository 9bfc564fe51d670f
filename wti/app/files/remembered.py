"""What the app remembers between starts: the files last opened, and the folders that the user allowed.

It is kept in the user's cache folder, so a project that someone else sends brings no permissions along.
"""

from contextlib import suppress
from pathlib import Path

from pydantic import BaseModel

from wti.app.files.folder import Folder
from wti.errors import OutputError
from wti.inventory.databases import cache
from wti.report.files import write_over

RECENT_FILES = 6


class RecentFile(BaseModel):
    path: Path
    root: Path
    rules: str


class _Remembered(BaseModel):
    """`granted` goes by the folder that the user worked in."""

    recent: list[RecentFile] = []
    granted: dict[Path, tuple[Path, ...]] = {}


def recent_files() -> list[RecentFile]:
    return _load().recent


def remember_file(opened: RecentFile) -> None:
    remembered = _load()
    others = [file for file in remembered.recent if file.path != opened.path]
    remembered.recent = [opened, *others][:RECENT_FILES]
    _store(remembered)


def folder_with_grants(root: Path) -> Folder:
    return Folder(root, _load().granted.get(root, ()))


def remember_grants(folder: Folder) -> None:
    remembered = _load()
    remembered.granted[folder.root] = folder.granted
    _store(remembered)


def _load() -> _Remembered:
    """Anew each time, since a second app may be running."""
    try:
        return _Remembered.model_validate_json((cache.folder() / "app.json").read_bytes())
    except (OSError, ValueError):
        return _Remembered()


def _store(remembered: _Remembered) -> None:
    """The app works on where nothing can be stored."""
    with suppress(OutputError, ValueError):
        write_over(cache.folder() / "app.json", remembered.model_dump_json().encode())

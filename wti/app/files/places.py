"""Finding one's way to a folder, anywhere on this machine."""

import ctypes
import os
import string
import sys
from pathlib import Path

from wti.base.text import Text
from wti.errors import WtiError

_NO_FOLDER = Text(
    'There is no folder "{path}", or it cannot be reached.',
    'Er is geen map "{path}", of zij is niet bereikbaar.',
)


def starting_points() -> list[Path]:
    """The user's own folder, and each drive."""
    if sys.platform == "win32":
        present = ctypes.windll.kernel32.GetLogicalDrives()
        letters = [letter for bit, letter in enumerate(string.ascii_uppercase) if present >> bit & 1]
        return [Path.home(), *(Path(f"{letter}:\\") for letter in letters)]
    return [Path.home(), Path("/")]


def typed_folder(typed: str, start: Path) -> Path:
    """Explorer's "Copy as path" puts quotes around it."""
    path = Path(os.path.normpath(start / typed.strip().strip('"')))
    if not os.path.isdir(path):  # noqa: PTH112
        raise WtiError(_NO_FOLDER.format(path=typed))
    return path


def entries_of(folder: Path) -> list[os.DirEntry[str]]:
    """By name, without hidden files and Excel's lock files. None of them is opened."""
    try:
        with os.scandir(folder) as entries:
            shown = [entry for entry in entries if not entry.name.startswith((".", "~", "$"))]
    except OSError:
        return []
    return sorted(shown, key=lambda entry: entry.name.casefold())

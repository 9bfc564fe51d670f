"""Confines reading to one folder, for the app: an inventory can name any file in its cells or its map."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from wti.base.text import Text
from wti.errors import InventoryError

_OUTSIDE = Text(
    '"{name}" lies outside the folder that the app may read. '
    "Copy it into that folder, or start the app on a folder that holds both.",
    '"{name}" ligt buiten de map die de app mag lezen. '
    "Kopieer het naar die map, of start de app in een map die beide bevat.",
)

_FOLDER: ContextVar[Path | None] = ContextVar("folder", default=None)


@contextmanager
def confined_to(folder: Path) -> Iterator[None]:
    """Within this block, and in this thread, `check_inside` refuses every path that leaves the folder."""
    token = _FOLDER.set(folder.resolve())
    try:
        yield
    finally:
        _FOLDER.reset(token)


def check_inside(path: Path) -> None:
    """Call it before looking at a file, so that even whether it exists stays unknown."""
    folder = _FOLDER.get()
    if folder is not None and not is_inside(path, folder):
        raise InventoryError(_OUTSIDE.format(name=path.name))


def is_inside(path: Path, folder: Path) -> bool:
    """Both as written and with its links followed. `folder` has been resolved."""
    try:
        # As written comes first: on Windows, following \\host\share would already reach the network.
        written = Path(os.path.abspath(path))  # noqa: PTH100
        return written.is_relative_to(folder) and path.resolve().is_relative_to(folder)
    except (OSError, ValueError, RuntimeError):  # a null in the name, or a loop of links
        return False

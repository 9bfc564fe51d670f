"""Confines reading to the folders that the app's user chose: a cell or a project file can name any path."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from pathlib import Path

from wti.base.text import Text
from wti.errors import InventoryError

_OUTSIDE = Text(
    '"{name}" lies outside the folders that the app may read. Allow its folder under Options.',
    '"{name}" ligt buiten de mappen die de app mag lezen. Sta de map ervan toe onder Instellingen.',
)


@dataclass(frozen=True)
class Confinement:
    """`refused` collects the paths that were asked for in vain, as they were written."""

    folders: tuple[Path, ...]
    refused: set[Path] = field(default_factory=set)


_CURRENT: ContextVar[Confinement | None] = ContextVar("confinement", default=None)


@contextmanager
def confined_to(*folders: Path) -> Iterator[Confinement]:
    """Within this block, and in this thread, `check_inside` refuses every path outside these folders.

    They must have been resolved when the user chose them, so that a link put in their place leads nowhere.
    """
    confinement = Confinement(folders)
    token = _CURRENT.set(confinement)
    try:
        yield confinement
    finally:
        _CURRENT.reset(token)


def check_inside(path: Path) -> None:
    """Call it before looking at a file or a folder, so that even whether it exists stays unknown."""
    confinement = _CURRENT.get()
    if confinement and not is_inside(path, *confinement.folders):
        confinement.refused.add(Path(os.path.normpath(path)))
        raise InventoryError(_OUTSIDE.format(name=path.name))


def is_inside(path: Path, *folders: Path) -> bool:
    """Both as written and with its links followed."""
    try:
        # As written comes first: on Windows, following \\host\share would already reach the network.
        written = Path(os.path.abspath(path))  # noqa: PTH100
        return any(map(written.is_relative_to, folders)) and any(map(path.resolve().is_relative_to, folders))
    except (OSError, ValueError, RuntimeError):  # a null in the name, or a loop of links
        return False

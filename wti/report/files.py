"""Output files: written whole or not at all, and never over an input."""

import os
import secrets
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from wti.base.text import Text
from wti.errors import OutputError

_IN_USE = Text(
    "{path} cannot be written. If it is open in Excel or another program, close it there and try again.",
    "{path} kan niet worden geschreven. Is het open in Excel of elders, sluit het dan en probeer opnieuw.",
)
_LOCKED = Text(
    "{path} is open in Excel or another program. Close it there and try again. If it is not, delete {lock}.",
    "{path} is open in Excel of elders. Sluit het daar en probeer opnieuw. Zo niet, verwijder dan {lock}.",
)
_NO_PERMISSION = Text(
    "{path} cannot be written: you have no permission to write in {folder}.",
    "{path} kan niet worden geschreven: u hebt geen schrijfrechten in {folder}.",
)
_FAILED = Text("{path} cannot be written: {cause}.", "{path} kan niet worden geschreven: {cause}.")
_IS_INPUT = Text(
    "{path} is an input of this run, and is never overwritten. Choose another name.",
    "{path} is invoer van deze berekening en wordt nooit overschreven. Kies een andere naam.",
)
_EXTENSION = Text("{path} must end in {extensions}.", "{path} moet eindigen op {extensions}.")
_IS_FOLDER = Text(
    "{path} is a folder. Give the name of a file.", "{path} is een map. Geef de naam van een bestand."
)


def check_output(path: Path, extensions: Iterable[str], inputs: Iterable[Path] = ()) -> None:
    """Raises now what writing would raise after a long run. It changes nothing on the disk."""
    allowed = list(extensions)
    if path.suffix.lower() not in allowed:
        raise OutputError(_EXTENSION.format(path=path, extensions=", ".join(allowed)))
    with _as_output_error(path):
        if path.is_dir():
            raise OutputError(_IS_FOLDER.format(path=path))
        if path.exists() and any(source.exists() and source.samefile(path) for source in inputs):
            raise OutputError(_IS_INPUT.format(path=path))
        if path.exists():
            _check_not_in_use(path)
    _check_folder(path)


@contextmanager
def whole_file(path: Path) -> Iterator[BinaryIO]:
    """A file that takes the place of `path` only once it is complete."""
    draft = _draft_in(path.parent)
    try:
        with _as_output_error(path):
            path.parent.mkdir(parents=True, exist_ok=True)
            with draft.open("xb") as file:
                yield file
                file.flush()
                os.fsync(file.fileno())
            draft.replace(path)
    finally:
        with suppress(OSError):
            draft.unlink(missing_ok=True)


def write_over(path: Path, content: bytes) -> None:
    """It takes the place of a link, and never writes through one."""
    with whole_file(path) as file:
        file.write(content)


def _check_not_in_use(path: Path) -> None:
    # Only Windows refuses these for a file in use. QGIS lets others write to a GeoPackage, but not move it.
    path.open("r+b").close()
    path.rename(path)
    # Excel, LibreOffice and SQLite keep a file beside it, on every system.
    for name in (f"~${path.name}", f".~lock.{path.name}#", f"{path.name}-wal"):
        lock = path.with_name(name)
        if os.path.lexists(lock):
            raise OutputError(_LOCKED.format(path=path, lock=lock.name))


def _check_folder(path: Path) -> None:
    """Permissions say too little on Windows and on shares, so a file is made in the nearest folder."""
    with _as_output_error(path):
        folder = next((parent for parent in path.absolute().parents if parent.exists()), path.parent)
        draft = _draft_in(folder)
        try:
            draft.touch(exist_ok=False)
        except PermissionError as error:
            raise OutputError(_NO_PERMISSION.format(path=path, folder=folder)) from error
        draft.unlink()


def _draft_in(folder: Path) -> Path:
    return folder / f".wti-{secrets.token_hex(4)}.tmp"


@contextmanager
def _as_output_error(path: Path) -> Iterator[None]:
    try:
        yield
    except PermissionError as error:
        raise OutputError(_IN_USE.format(path=path)) from error
    except OSError as error:
        raise OutputError(_FAILED.format(path=path, cause=error.strerror or error)) from error

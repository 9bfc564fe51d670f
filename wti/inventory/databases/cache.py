"""The cache on disk: each location's load states, and the answers that have been worked out there.

It goes by the content of the database and of the source files that do the work. It holds numbers, never code.
"""

import hashlib
import os
import sys
import tempfile
import zlib
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple, get_type_hints

import numpy as np

from wti.physics.grass.loads.joint.lines import FrequencyLines
from wti.physics.grass.loads.joint.states import LoadStates
from wti.version import __version__

_PACKAGE = Path(__file__).parents[2]
_SOURCES = ("base", "physics", "inventory/databases")


def folder() -> Path:
    if chosen := os.environ.get("WTI_CACHE"):
        return Path(chosen)
    base = os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME")
    return (Path(base) if base else Path.home() / ".cache") / "wti"


def holds(digest: str, location: str) -> bool:
    with suppress(OSError, RuntimeError):
        return (folder() / f"{_key(digest, location)}.npz").is_file()
    return False


def load(digest: str, location: str) -> tuple[LoadStates, FrequencyLines] | None:
    """None if the entry is absent or damaged in any way: the archive checks each array's checksum."""
    key = _key(digest, location)
    try:
        with (folder() / f"{key}.npz").open("rb") as file, np.load(file, allow_pickle=False) as arrays:
            if str(arrays["key"]) != key:
                return None
            return _unpacked(LoadStates, arrays, "states"), _unpacked(FrequencyLines, arrays, "lines")
    except Exception:
        return None


def store(digest: str, location: str, states: LoadStates, lines: FrequencyLines) -> None:
    """Whole or not at all. Without a place to write, the location is just worked out again next time."""
    key = _key(digest, location)
    arrays: dict[str, Any] = {"key": key, **dict(_packed(states, "states")), **dict(_packed(lines, "lines"))}
    with suppress(OSError, RuntimeError):
        folder().mkdir(parents=True, exist_ok=True)
        handle, name = tempfile.mkstemp(".part", dir=folder())
        try:
            with os.fdopen(handle, "wb") as file:
                np.savez(file, **arrays)
            Path(name).replace(folder() / f"{key}.npz")
        finally:
            Path(name).unlink(missing_ok=True)


class AnswerFile(NamedTuple):
    """A line for each answer at one location: its question's key, its numbers, and a checksum."""

    digest: str
    location: str

    def read(self) -> dict[bytes, tuple[float, ...]]:
        """Without the lines that are damaged, as by two programs that wrote at once."""
        lines = []
        with suppress(OSError, RuntimeError):
            lines = [line.rpartition(b" ") for line in self._path().read_bytes().splitlines()]
        sound = (body.split() for body, _, checksum in lines if body and checksum == _checksum(body))
        return {key: tuple(map(float, numbers)) for key, *numbers in sound}

    def add(self, key: bytes, answer: tuple[float, ...]) -> None:
        body = b" ".join([key, *(b"%a" % float(number) for number in answer)])
        with suppress(OSError, RuntimeError), self._path().open("ab") as file:
            file.write(b"\n%s %s" % (body, _checksum(body)))

    def _path(self) -> Path:
        return folder() / f"{_key(self.digest, self.location)}.answers"


def _checksum(line: bytes) -> bytes:
    return b"%08x" % zlib.crc32(line)


def _key(digest: str, location: str) -> str:
    return hashlib.sha256(f"{_program()} {digest} {location}".encode(errors="replace")).hexdigest()[:40]


@cache
def _program() -> str:
    files = sorted(file for part in _SOURCES for file in (_PACKAGE / part).rglob("*.py"))
    sources = hashlib.sha256(b"".join(map(Path.read_bytes, files))).hexdigest()
    return f"{__version__} {np.__version__} {sources}"


def _packed(value: Any, name: str) -> Iterator[tuple[str, Any]]:
    if not isinstance(value, tuple):
        yield name, value
        return
    for member, part in value._asdict().items():  # type: ignore[attr-defined]
        yield from _packed(part, f"{name}.{member}")


def _unpacked(kind: Any, arrays: Mapping[str, Any], name: str) -> Any:
    if not hasattr(kind, "_fields"):
        return arrays[name]
    return kind(
        *(_unpacked(hint, arrays, f"{name}.{member}") for member, hint in get_type_hints(kind).items())
    )

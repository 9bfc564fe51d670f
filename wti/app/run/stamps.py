"""Change detection by polling, which also works on the network drives where inventories live."""

import os
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from wti.app.files.places import entries_of
from wti.inventory.sources.opening import input_files

Stamps = dict[Path, tuple[int, int] | None]


def stamps_of(paths: Iterable[Path]) -> Stamps:
    """Each file's time and size, or None while it is away. A folder stands for the files in it.

    They come from the listing of its folder. On Windows `stat` would open the file, and Excel cannot save
    over a file that is open.
    """

    @cache
    def listing(folder: Path) -> dict[str, os.DirEntry[str]]:
        return {os.path.normcase(entry.name): entry for entry in entries_of(folder)}

    def entries(path: Path) -> dict[Path, os.DirEntry[str] | Path]:
        # A listing lacks hidden files, and on macOS a name that was typed in other capitals.
        found = listing(path.parent).get(os.path.normcase(path.name), path)
        if not found.is_dir():
            return {path: found}
        own = set(input_files(path))
        return {Path(entry): entry for entry in entries_of(path) if Path(entry) in own}

    stamps: Stamps = {}
    for path in paths:
        try:
            for file, entry in entries(path).items():
                status = entry.stat()
                stamps[file] = status.st_mtime_ns, status.st_size
        except OSError:
            stamps[path] = None
    return stamps


def ending_in_a_line_break(paths: Iterable[Path]) -> set[Path]:
    """Half a workbook cannot be read, but half a CSV file can. Its last line gives it away."""
    whole = set()
    for path in paths:
        if path.suffix.lower() in (".csv", ".tsv"):
            try:
                with path.open("rb") as file:
                    file.seek(-2, os.SEEK_END)
                    if b"\n" in file.read():
                        whole.add(path)
            except OSError:
                continue
    return whole

"""Change detection by polling, which also works on the network drives where inventories live."""

import os
from collections.abc import Iterable
from pathlib import Path

from wti.inventory.sources.opening import csv_files

Stamps = dict[Path, tuple[int, int] | None]


def stamps_of(paths: Iterable[Path]) -> Stamps:
    """Each file's time and size, or None while it is away. No file is opened, so Excel can always save.

    A folder stands for its CSV files.
    """
    stamps: Stamps = {}
    for path in paths:
        try:
            for file in csv_files(path) if path.is_dir() else [path]:
                status = file.stat()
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

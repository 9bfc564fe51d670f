"""Opens whatever an inventory comes in, as named grids of cells."""

import os
import sys
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path

from wti.base.text import Text
from wti.errors import InventoryError
from wti.inventory.formats.point_tables import companion_of, without_companions
from wti.inventory.guards.confinement import check_inside
from wti.inventory.layout.headers import SECTIONS
from wti.inventory.log import ReadingLog
from wti.inventory.sources.book import Book
from wti.inventory.sources.delimited import csv_grid
from wti.inventory.sources.files import read_recorded
from wti.inventory.sources.frames import frames_book
from wti.inventory.sources.gis import geodatabase, open_geodatabase, open_gis_file
from wti.inventory.sources.grid import Grid
from wti.inventory.sources.profile_sheets import with_named_points
from wti.inventory.sources.workbooks import is_workbook, open_workbook

_NO_SOURCE = Text(
    "An inventory is a path, a DataFrame, or DataFrames by sheet name; this is a {kind}.",
    "De invoer is een pad, een DataFrame of DataFrames per bladnaam; dit is een {kind}.",
)
_NO_FRAME = Text(
    'Each sheet of an inventory is a DataFrame, but "{name}" is a {kind}.',
    'Elk blad van de invoer is een DataFrame, maar "{name}" is een {kind}.',
)
_NO_PATH = Text("The path of the inventory is empty.", "Het pad van de invoer is leeg.")
_NO_CSV = Text("The folder {path} holds no CSV files.", "De map {path} bevat geen CSV-bestanden.")


def open_book(source: object, log: ReadingLog) -> Book:
    if isinstance(source, str | os.PathLike):
        if source == "":  # as a path, this would be the current folder
            raise InventoryError(_NO_PATH)
        path = Path(source)
        check_inside(path)
        return _open_folder(path, log) if os.path.isdir(path) else _open_file(path, log)  # noqa: PTH112
    if _is_frame(source):
        source = {SECTIONS: source}
    if not isinstance(source, Mapping):
        raise InventoryError(_NO_SOURCE.format(kind=type(source).__name__))
    frames = {name: frame for name, frame in source.items() if frame is not None}
    for name, frame in frames.items():
        if not _is_frame(frame):
            raise InventoryError(_NO_FRAME.format(name=name, kind=type(frame).__name__))
    return frames_book(frames, log)


def _is_frame(source: object) -> bool:
    pandas = sys.modules.get("pandas")  # whoever has a DataFrame has imported it
    return pandas is not None and isinstance(source, pandas.DataFrame)


def _open_file(path: Path, log: ReadingLog) -> Book:
    """By its content, since an export named .xls is often text."""
    content = read_recorded(path, log)
    if book := open_gis_file(content, path, log):
        return book
    if is_workbook(content, path):
        book = open_workbook(content, path, log)
        return replace(book, sheets={name: partial(_sheet, load) for name, load in book.sheets.items()})
    return Book(path.name, {path.stem: partial(_csv_sheet, path, log, content)}, path.parent)


def _sheet(load: Callable[[], Grid]) -> Grid:
    return with_named_points(load())


def _csv_sheet(path: Path, log: ReadingLog, content: bytes | None = None) -> Grid:
    def companion() -> Grid | None:
        other = companion_of(path)
        return csv_grid(read_recorded(other, log), other.name, other.stem) if other else None

    content = read_recorded(path, log) if content is None else content
    return with_named_points(csv_grid(content, path.name, path.stem), companion)


def input_files(path: Path) -> list[Path]:
    """The file itself, or those that an inventory in this folder consists of."""
    if not path.is_dir():
        return [path]
    return geodatabase.files_in(path) if geodatabase.is_geodatabase(path) else _csv_files(path)


def _csv_files(folder: Path) -> list[Path]:
    """The sheets of an inventory that is a folder."""
    return sorted(path for path in folder.glob("*.[cCtT][sS][vV]") if not path.name.startswith((".", "~")))


def _open_folder(folder: Path, log: ReadingLog) -> Book:
    if geodatabase.is_geodatabase(folder):
        return open_geodatabase(folder, log)
    paths = _csv_files(folder)
    if not paths:
        raise InventoryError(_NO_CSV.format(path=folder))

    sheets = {}
    for path in without_companions(paths):  # storms.csv and storms.tsv must stay two sheets
        sheets[path.stem + " " * (path.stem in sheets)] = partial(_csv_sheet, path, log)
    return Book(folder.resolve().name, sheets, folder)

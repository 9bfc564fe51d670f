"""Tells the kinds of workbook apart, and turns their libraries' failures into one clear message."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from zipfile import ZipFile

from wti.base.text import Text
from wti.errors import InventoryError, WtiError
from wti.inventory.guards import limits
from wti.inventory.log import ReadingLog
from wti.inventory.sources.book import Book
from wti.inventory.sources.grid import Grid
from wti.inventory.sources.workbooks.appearance import StoredWorkbook, as_seen
from wti.inventory.sources.workbooks.ods import open_ods
from wti.inventory.sources.workbooks.xls import open_xls
from wti.inventory.sources.workbooks.xlsx import open_xlsx

_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_PACKED_INVENTORIES = (".shp", ".gpkg", ".geojson", ".xlsx", ".csv")
_MARKUP = (b"<?xml", b"<html", b"<!doctype", b"<table", b"<meta", b"<style", b"<head", b"<body", b"<div")

_CORRUPT = Text(
    "{name} is damaged, or is not a workbook. Open it in Excel and save it again as xlsx.",
    "{name} is beschadigd, of is geen werkmap. Open het in Excel en sla het opnieuw op als xlsx.",
)
_ENCRYPTED = Text(
    "{name} is protected with a password. Save a copy without one.",
    "{name} is beveiligd met een wachtwoord. Sla een kopie zonder wachtwoord op.",
)
_WEB_PAGE = Text(
    "{name} is an HTML table, a kind of workbook that is not read. Open it in Excel and save it as xlsx.",
    "{name} is een HTML-tabel, een soort werkmap die niet wordt gelezen. "
    "Open het in Excel en sla het op als xlsx.",
)
_ARCHIVE = Text(
    "{name} is a zip archive. Unpack it first, and name the file or folder in it.",
    "{name} is een ziparchief. Pak het eerst uit, en geef het bestand of de map daarin op.",
)
_OTHER_KIND = Text(
    "{name} is a kind of workbook that is not read. Save it as xlsx.",
    "{name} is een soort werkmap die niet wordt gelezen. Sla het op als xlsx.",
)


def is_workbook(content: bytes, path: Path) -> bool:
    markup = content[:100].lstrip(b"\xef\xbb\xbf \r\n").lower().startswith(_MARKUP)
    return (
        content.startswith((_ZIP, _COMPOUND)) or markup or path.suffix.lower() in (".xlsx", ".xlsm", ".ods")
    )


def open_workbook(content: bytes, path: Path, log: ReadingLog) -> Book:
    with _clear_errors(path.name):
        stored = (_open_compound if content.startswith(_COMPOUND) else _open_zip)(content, path.name)

    def load(name: str) -> Grid:
        with _clear_errors(path.name):
            return as_seen(stored.sheets[name](), path.name, name, log)

    return Book(path.name, {name: partial(load, name) for name in stored.sheets}, path.parent, stored.hidden)


def _open_compound(content: bytes, file: str) -> StoredWorkbook:
    if "EncryptedPackage".encode("utf-16-le") in content:
        raise InventoryError(_ENCRYPTED.format(name=file))
    return open_xls(content)


def _open_zip(content: bytes, file: str) -> StoredWorkbook:
    if b"<" in content[:10] and not content.startswith(_ZIP):
        is_web_page = b"<table" in content.lower() and b"<workbook" not in content.lower()
        raise InventoryError((_WEB_PAGE if is_web_page else _OTHER_KIND).format(name=file))
    archive = ZipFile(io.BytesIO(content))
    limits.check_unpacked(file, archive)
    parts = archive.namelist()
    if "[Content_Types].xml" not in parts and any(
        part.lower().endswith(_PACKED_INVENTORIES) for part in parts
    ):
        raise InventoryError(_ARCHIVE.format(name=file))
    if "xl/workbook.bin" in parts:
        raise InventoryError(_OTHER_KIND.format(name=file))
    if "encrypted-package" in parts or (
        "META-INF/manifest.xml" in parts and b"encryption-data" in archive.read("META-INF/manifest.xml")
    ):
        raise InventoryError(_ENCRYPTED.format(name=file))
    return (open_ods if "content.xml" in parts else open_xlsx)(archive, file)


@contextmanager
def _clear_errors(file: str) -> Iterator[None]:
    """A broken file can raise nearly anything."""
    try:
        yield
    except (WtiError, MemoryError):
        raise
    except Exception as error:
        raise InventoryError(
            (_ENCRYPTED if "encrypted" in str(error) else _CORRUPT).format(name=file)
        ) from error

"""Bytes from disk, and text from bytes."""

import codecs
import re
from pathlib import Path

from wti.base.text import Text
from wti.errors import InventoryError
from wti.inventory.guards import limits
from wti.inventory.guards.confinement import check_inside
from wti.inventory.log import ReadingLog

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_WINDOWS_1252 = {0xDC00 + byte: bytes([byte]).decode("cp1252", errors="replace") for byte in range(128, 256)}
# What Dutch or English never has, and what other code pages turn into: é is ¨¦ from GBK and ‚ from DOS.
_GARBLED = re.compile(
    r"[^\x00-\x7f][¡¢¤¥¦¨ª¬¯¸¿ÐÞðþ]|[¡¢¤¥¦¨ª¬¯¸¿ÐÞðþ][^\x00-\x7f]|[a-z][‚ƒ„†‡ˆ‰‹›ŠŽ]|[¡-ÿ]{4}|\ufffd"
)
_ODD_IN_A_WORD = re.compile(r"[A-Za-z][^\x00-\x7fß-öø-ſ‘’–—\xa0][a-z]|[a-z][À-ÖØ-Þ\u0370-\u04ff]")

_OTHER_ENCODING = Text(
    '{name}, line {line}: the text is neither UTF-8 nor Windows-1252, and would read as "{words}". '
    "Save the file in UTF-8, which Excel calls CSV UTF-8.",
    '{name}, regel {line}: de tekst is geen UTF-8 en geen Windows-1252, en zou luiden "{words}". '
    "Sla het bestand op in UTF-8; in Excel heet dat CSV UTF-8.",
)
NO_SUCH_PATH = Text("{path} does not exist.", "{path} bestaat niet.")
_UNREADABLE = Text(
    "{path} cannot be read ({why}). If another program has it open, close it there.",
    "{path} is niet te lezen ({why}). Sluit het als het in een ander programma open staat.",
)
_NOT_TEXT = Text(
    "{name} is neither a workbook nor text. Save it as xlsx or CSV, or a GIS layer as a GeoPackage.",
    "{name} is geen werkmap en geen tekst. Sla het op als xlsx of CSV, of een GIS-laag als GeoPackage.",
)


def read_bytes(path: Path, megabytes: int) -> bytes:
    check_inside(path)
    try:
        limits.check_limit(path.name, path.stat().st_size / limits.MEGABYTE, megabytes, Text("MB", "MB"))
        with path.open("rb") as file:
            # A pipe has no size to check beforehand.
            content = file.read() if path.is_file() else file.read(megabytes * limits.MEGABYTE + 1)
    except (FileNotFoundError, ValueError) as error:
        raise InventoryError(NO_SUCH_PATH.format(path=path)) from error
    except OSError as error:
        raise InventoryError(_UNREADABLE.format(path=path, why=error.strerror)) from error
    limits.check_limit(path.name, len(content) / limits.MEGABYTE, megabytes, Text("MB", "MB"))
    return content


def read_recorded(path: Path, log: ReadingLog, megabytes: int | None = None) -> bytes:
    content = read_bytes(path, megabytes or limits.MAX_FILE_MB)
    log.record(path, content)
    return content


def utf8_or_windows(content: bytes) -> str:
    """Byte by byte, so that one pasted character does not garble a text that is otherwise UTF-8."""
    return content.decode(errors="surrogateescape").translate(_WINDOWS_1252)


def looks_garbled(text: str) -> bool:
    """Whether a short text seems to have been decoded with the wrong code page."""
    return bool(_GARBLED.search(text) or _ODD_IN_A_WORD.search(text))


def decode(content: bytes, name: str, is_table: bool = True) -> str:
    """UTF-8 and UTF-16 with or without a mark, and otherwise Windows-1252.

    In a table, another code page would garble ids and units, so it is refused where it shows. The files of
    the national tools have such characters only in their comments.
    """
    encoding = next((encoding for mark, encoding in _MARKS.items() if content.startswith(mark)), None)
    head = content[:200]
    if not encoding and head.count(0) > len(head) / 4:
        encoding = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    garbled = None
    try:
        text = content.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding:
            raise InventoryError(_NOT_TEXT.format(name=name)) from error
        text = utf8_or_windows(content)
        garbled = _GARBLED.search(text)
    stripped = text.lstrip("\ufeff").rstrip("\x1a\x00")
    if "\x00" in stripped[:1000] and sum(character < "\t" for character in stripped[:1000]) > 10:
        raise InventoryError(_NOT_TEXT.format(name=name))
    if garbled and is_table:
        words = " ".join(text[max(garbled.start() - 10, 0) : garbled.end() + 10].split())
        line = text.count("\n", 0, garbled.start()) + 1
        raise InventoryError(_OTHER_ENCODING.format(name=name, line=line, words=words))
    return stripped

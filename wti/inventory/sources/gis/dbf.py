"""The table of a shapefile, in the format of dBASE. It holds every value as text, numbers too."""

import codecs
import datetime as dt
import re
import struct
from collections.abc import Iterable
from typing import NamedTuple

from wti.base.text import Text
from wti.inventory.sources.files import looks_garbled
from wti.inventory.sources.grid import BLANK, Damaged

_HEADER_SIZE = _FIELD_SIZE = 32
_END_OF_FIELDS, _DELETED = 0x0D, b"*"
_CODE_PAGE_BYTE = 29
_CODE_PAGES = {0x01: "cp437", 0x02: "cp850", 0x09: "cp437", 0x0A: "cp850", 0x64: "cp852", 0xC8: "cp1250"}
_WINDOWS = "cp1252"
_NUMBER = re.compile(r"[+-]?(?:[0-9]{1,15}|[0-9]*\.[0-9]+|[0-9]+\.)(?:[eE][+-]?[0-9]+)?")
_LOGICAL = dict.fromkeys("TtYy", True) | dict.fromkeys("FfNn", False) | {"?": BLANK}

_GARBLED = Text(
    'The text reads as "{text}", which shows that its code page is not the one that the file names. '
    "Export the layer again in UTF-8.",
    'De tekst luidt "{text}", dus de tekenset is een andere dan het bestand noemt. '
    "Exporteer de laag opnieuw in UTF-8.",
)


class DbfTable(NamedTuple):
    """`columns` each start with their header. `is_whole` if the file has the records that it announces."""

    columns: list[list[object]]
    is_deleted: list[bool]
    is_whole: bool


def read_dbf(content: bytes, code_page: str = "") -> DbfTable:
    """`code_page` is what the .cpg file says."""
    count, start, size = struct.unpack_from("<IHH", content, 4)
    present = (len(content) - start) // size if size else -1
    if present < 0:
        raise ValueError("not a dBASE table")
    records = [content[at : at + size] for at in range(start, start + min(count, present) * size, size)]
    is_whole = present == count or (present > count and content[start + count * size] not in b" *")

    fields, offset = [], 1
    for at in range(_HEADER_SIZE, start - _FIELD_SIZE + 1, _FIELD_SIZE):
        if content[at] == _END_OF_FIELDS:
            break
        name, kind, width = struct.unpack_from("<11sc4xB", content, at)
        cells = [record[offset : offset + width].strip(b" \0") for record in records]
        fields.append((name.partition(b"\0")[0], kind, cells))
        offset += width
    if offset > size:
        raise ValueError("the fields are wider than a record")

    declared = _codec(code_page) or _CODE_PAGES.get(content[_CODE_PAGE_BYTE], _WINDOWS)
    texts = _decoded({raw for name, _, cells in fields for raw in (name, *cells)}, declared)
    columns = [[texts[name], *(_value(texts[raw], kind) for raw in cells)] for name, kind, cells in fields]
    return DbfTable(columns, [record.startswith(_DELETED) for record in records], is_whole)


def _codec(code_page: str) -> str:
    """Programs write 1252, ANSI 1252, windows-1252, 88591 and so on. UTF-8 is tried in any case."""
    number = re.sub(r"\D", "", code_page)
    try:
        name = codecs.lookup(f"iso8859-{number[4:]}" if number.startswith("8859") else f"cp{number}").name
    except LookupError:
        return ""
    return _WINDOWS if name in ("utf-8", "iso8859-1") else name


def _decoded(stored: Iterable[bytes], declared: str) -> dict[bytes, str | Damaged]:
    """Files often name the wrong code page. Accents in an older one hardly ever form valid UTF-8."""
    texts: dict[bytes, str | Damaged] = {}
    others = []
    for raw in stored:
        try:
            texts[raw] = raw.decode()
        except UnicodeDecodeError:
            others.append(raw)
    readings = ([raw.decode(codec, errors="replace") for raw in others] for codec in (declared, _WINDOWS))
    likeliest = min(readings, key=lambda reading: sum(map(looks_garbled, reading)))
    for raw, text in zip(others, likeliest, strict=True):
        texts[raw] = Damaged(text, _GARBLED.format(text=text)) if looks_garbled(text) else text
    return texts


def _value(text: str | Damaged, kind: bytes) -> object:
    """What does not fit its field's type stays text, and is read as if it had been typed."""
    if isinstance(text, Damaged):
        return text
    if kind in b"NF":
        return float(text) if _NUMBER.fullmatch(text) else text.strip("*") and text  # GDAL's blank is ****
    if kind == b"D":
        try:
            return dt.datetime.strptime(text, "%Y%m%d")
        except ValueError:
            return text.strip("0") and text
    return _LOGICAL.get(text, text) if kind == b"L" else text

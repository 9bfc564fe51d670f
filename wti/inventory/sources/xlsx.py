"""The sheets of xlsx and xlsm, with all that a person sees in a cell.

Libraries give an error as a blank and drop formats, or are slow. Here each row is cut at its own number,
which ends every cell's reference. A piece is then one cell and the column of the next, and each different
piece is interpreted once: an inventory repeats most of its values. A sheet that is written in any other way
than Excel's goes to an XML parser instead.
"""

import re
from collections.abc import Iterator
from functools import cache
from typing import IO, NamedTuple
from xml.etree import ElementTree

import numpy as np

from wti.inventory.guards import limits
from wti.inventory.sources.grid import BLANK, Area, Grid, Scatter, scattered_grid, sparse_grid
from wti.inventory.sources.xlsx_parts import Package, area, column_number, local_name, position

_BLOCK_BYTES = 1 << 18
_REMEMBERED_CELLS = 250_000
_COLUMN_BITS = 15  # ZZZ fits
_NO_PIECE = -1

_ROW_START = re.compile(rb'(?:\s*<row [^<>]*/>)*\s*<row r="([0-9]{1,7})"[^<>]*(?<!/)>\s*')
_CELL_START = re.compile(rb'(<c r="[A-Z]{1,3}+)[0-9]++"')
# What follows the reference in nearly every cell. A formula's text matters only if it has no result.
_PLAIN_CELL = re.compile(
    rb'(?: s="(?P<style>[0-9]+)")?(?: t="(?P<kind>n|s|str|inlineStr)")?>'
    rb"(?:(?:<f[^<>]*(?:/>|>[^<]*</f>)(?!<v>0<))?<v>(?P<stored>[^<&_\r]+)</v>"
    rb'|<is><t(?: xml:space="preserve")?>(?P<inline>(?:[^<&_\r]++|_(?!x))++)</t></is>)</c>'
)
_END = re.compile(rb"(?:\s*<row [^<>]*/>)*\s*</sheetData>(.*)</worksheet>\s*", re.DOTALL)
_MERGED = re.compile(rb'<mergeCell ref="([A-Z0-9:]+)"')


class _UnusualXmlError(Exception):
    """The sheet is not written as Excel writes it."""


@cache
def _column_number(letters: bytes) -> int:
    return column_number(letters.decode()) if letters else 0


class _PieceCodes(dict[bytes, int]):
    """For a piece, where its value stands in `cells`, and in the low bits the next column. 0 is none."""

    def __init__(self, package: Package) -> None:
        self.package = package
        self.cells: list[object] = [BLANK]
        self._plain_number_tags: set[bytes] = set()

    def __missing__(self, piece: bytes) -> int:
        xml, has_next, letters = piece.partition(b'<c r="')
        if (has_next and not (letters.isalpha() and letters.isupper() and len(letters) <= 3)) or (
            xml and not (xml.startswith((b" ", b">", b"/>")) and xml.rstrip().endswith((b"</c>", b"/>")))
        ):
            return _NO_PIECE
        code = 0
        if xml and (cell := self._cell(xml)) != BLANK:
            code = len(self.cells)
            self.cells.append(cell)
        if len(self) > _REMEMBERED_CELLS:
            self.clear()
        self[piece] = code = code << _COLUMN_BITS | _column_number(letters)
        return code

    def _cell(self, xml: bytes) -> object:
        tag, _, rest = xml.partition(b"><v>")
        if tag in self._plain_number_tags:  # calculated numbers are all different, so they need a short way
            try:
                return float(rest.removesuffix(b"</v></c>"))
            except ValueError:
                pass
        return self._value(xml)

    def _value(self, xml: bytes) -> object:
        plain = _PLAIN_CELL.fullmatch(xml)
        if not plain:
            return self.package.value(ElementTree.fromstring(b"<c" + xml))
        kind, style = (plain["kind"] or b"n").decode(), int(plain["style"] or 0)
        if kind == "n" and not self.package.changes_values(style):
            self._plain_number_tags.add(xml.partition(b">")[0])
        if plain["inline"]:
            return self.package.styled(plain["inline"].decode(), style)
        return self.package.styled(self.package.stored(plain["stored"].decode(), kind), style)


class _SplitSheet(NamedTuple):
    values: list[object]
    blocks: list[Scatter]
    merged: list[Area]


def xlsx_grid(package: Package, file: str, sheet: str) -> Grid:
    try:
        return scattered_grid(file, sheet, *_split_sheet(package, file, sheet))
    except (_UnusualXmlError, ElementTree.ParseError, UnicodeDecodeError):
        return _parse_sheet(package, file, sheet)


def _split_sheet(package: Package, file: str, sheet: str) -> _SplitSheet:
    codes = _PieceCodes(package)
    blocks, filled = [], 0
    with package.archive.open(package.sheets[sheet]) as xml:
        rest = xml.read(_BLOCK_BYTES).partition(b"<sheetData>")[2]
        if not rest:
            raise _UnusualXmlError
        for block in _blocks(xml):
            *rows, rest = (rest + block).split(b"</row>")
            blocks.append(_split_rows(rows, codes))
            filled += len(blocks[-1].codes)
            limits.check_limit(file, filled, limits.MAX_CELLS, limits.CELLS)
    if not (end := _END.fullmatch(rest)) or end[1].count(b"<mergeCell ") != len(_MERGED.findall(end[1])):
        raise _UnusualXmlError
    merged = [area(reference.decode()) for reference in _MERGED.findall(end[1])]
    return _SplitSheet(codes.cells, blocks, merged)


def _blocks(xml: IO[bytes]) -> Iterator[bytes]:
    """The rest of the XML, in blocks that each hold the end of a row, but for the last."""
    pending = []
    while block := xml.read(_BLOCK_BYTES):
        pending.append(block)
        if b"</row>" in block:
            yield b"".join(pending)
            pending.clear()
    yield b"".join(pending)


def _split_rows(rows: list[bytes], codes: _PieceCodes, *, carefully: bool = False) -> Scatter:
    """A row's number can also end a style or a text. Then only real references are cut, `carefully`."""
    numbers, counts = [], []
    pieces: list[bytes] = []
    for row in rows:
        if not (opening := _ROW_START.match(row)):
            raise _UnusualXmlError
        cells = row[opening.end() :]
        own = _CELL_START.sub(b"\\1\0", cells).split(b"\0") if carefully else cells.split(opening[1] + b'"')
        numbers.append(int(opening[1]))
        counts.append(len(own))
        pieces += own
    found = np.fromiter(map(codes.__getitem__, pieces), dtype=np.int64, count=len(pieces))
    values, across = found >> _COLUMN_BITS, np.roll(found & (1 << _COLUMN_BITS) - 1, 1)
    before_first_cell = across == 0
    if _NO_PIECE in found or before_first_cell.sum() != len(rows) or values[before_first_cell].any():
        if carefully:
            raise _UnusualXmlError
        return _split_rows(rows, codes, carefully=True)
    down, filled = np.repeat(np.array(numbers, dtype=np.int32), counts), values > 0
    return Scatter(down[filled], across[filled].astype(np.int16), values[filled].astype(np.int32))


def _parse_sheet(package: Package, file: str, sheet: str) -> Grid:
    values, row = {}, 0
    merged: list[Area] = []
    with package.archive.open(package.sheets[sheet]) as xml:
        for _, element in ElementTree.iterparse(xml):
            name = local_name(element.tag)
            if name == "mergeCell":
                merged.append(area(element.attrib["ref"]))
            elif name == "row":
                row, column = int(element.get("r", row + 1)), 0
                for cell in element:
                    row, column = position(cell.attrib["r"]) if "r" in cell.attrib else (row, column + 1)
                    if len(cell) and (value := package.value(cell)) != BLANK:
                        values[row, column] = value
                limits.check_limit(file, len(values), limits.MAX_CELLS, limits.CELLS)
                element.clear()
    return sparse_grid(file, sheet, values, merged)

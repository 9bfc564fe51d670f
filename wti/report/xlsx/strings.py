"""The shared strings: every text of a workbook, to which its cells point by number."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wti.report.xlsx.limits import LONGEST_TEXT, fitted_text
from wti.report.xlsx.markup import MAIN, escape

_START, _END = b'<si><t xml:space="preserve">', b"</t></si>"
_ORDINARY_BYTES = b"\t\n" + bytes(range(0x20, 0x100))
_ODD_SEQUENCES = (b"_x", b"]]>", b"\xef\xbf")  # the last is how U+FFFE and U+FFFF start
_SMALL_PIECE = 1 << 16


class AddedTexts(NamedTuple):
    """The number of each text, and its first byte, which is 0 if it is empty."""

    numbers: range
    first_bytes: NDArray[np.uint8]


class SharedStrings:
    """A text that is added twice is stored twice. The format allows that, and looking each up is slow."""

    def __init__(self) -> None:
        self._xml: list[bytes] = []
        self._count = 0

    def add(self, texts: Sequence[str]) -> AddedTexts:
        """A text that is too long for a cell is cut."""
        if not len(texts):
            return AddedTexts(range(0), np.empty(0, dtype=np.uint8))
        escaped = _escaped(texts)
        characters = np.frombuffer(escaped + b"\0", dtype=np.uint8)
        ends = np.flatnonzero(characters == 0)
        starts = np.append(0, ends[:-1] + 1)
        if (ends - starts).max() > LONGEST_TEXT:
            escaped = _escaped(list(map(fitted_text, texts)))
        self._xml += [_START, escaped.replace(b"\0", _END + _START), _END]
        self._count += len(texts)
        return AddedTexts(range(self._count - len(texts), self._count), characters[starts])

    def xml(self) -> Iterator[bytes]:
        yield f'<sst {MAIN} uniqueCount="{self._count}">'.encode()
        for are_small, pieces in groupby(self._xml, lambda piece: len(piece) < _SMALL_PIECE):
            group = list(pieces)
            yield from [b"".join(group)] if are_small else group
        yield b"</sst>"


def _escaped(texts: Sequence[str]) -> bytes:
    """With NUL between them. Ordinary texts are escaped all at once."""
    joined = "\0".join(texts).encode(errors="replace")
    has_controls = len(joined.translate(None, _ORDINARY_BYTES)) >= len(texts)
    # One byte is looked for many times faster than two.
    if has_controls or any(odd[:1] in joined and odd in joined for odd in _ODD_SEQUENCES):
        return "\0".join(map(escape, texts)).encode(errors="replace")
    return joined.replace(b"&", b"&amp;").replace(b"<", b"&lt;")

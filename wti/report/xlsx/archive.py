"""A zip archive that is compressed on a second thread, while the first makes its content.

`zipfile` cannot be given a faster compressor without changing it for the whole process.
"""

import errno
import struct
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from typing import BinaryIO

from wti.base.deflate import zlib

# The records of PKWARE's .ZIP File Format Specification, section 4.3.
_LOCAL_HEADER, _DIRECTORY_HEADER, _END_OF_DIRECTORY = b"PK\3\4", b"PK\1\2", b"PK\5\6"
_VERSION, _DEFLATED, _FIRST_DATE = 20, 8, 0x21
_LARGEST_NUMBER = 0xFFFFFFFE
_RAW_DEFLATE, _FASTEST = -15, 1
_PIECES_AHEAD = 160

# A function is called on the second thread.
Piece = bytes | Callable[[], memoryview]
WriteMember = Callable[[str, Iterable[Piece]], None]


@contextmanager
def zip_archive(file: BinaryIO) -> Iterator[WriteMember]:
    """Gives a function that writes one member from its pieces. `file` must be seekable."""
    directory: list[bytes] = []
    pending: deque[Future[None]] = deque()
    with ThreadPoolExecutor(max_workers=1) as thread:

        def later(work: Callable[..., None], *arguments: object) -> None:
            pending.append(thread.submit(work, *arguments))
            if len(pending) > _PIECES_AHEAD:
                pending.popleft().result()

        def write_member(name: str, pieces: Iterable[Piece]) -> None:
            member = _Member(file, name)
            later(member.open)
            for piece in pieces:
                later(member.write, piece)
            later(lambda: directory.append(member.close()))

        yield write_member
        for work in pending:
            work.result()
    start, size, count = _position(file), file.write(b"".join(directory)), len(directory)
    file.write(_END_OF_DIRECTORY + struct.pack("<4H2LH", 0, 0, count, count, size, start, 0))


class _Member:
    def __init__(self, file: BinaryIO, name: str) -> None:
        self._file, self._name = file, name.encode("ascii")
        self._compressor = zlib.compressobj(_FASTEST, _DEFLATED, _RAW_DEFLATE)
        self._offset = self._checksum = self._size = self._compressed_size = 0

    def open(self) -> None:
        self._offset = _position(self._file)
        self._file.write(_LOCAL_HEADER + self._description() + self._name)

    def write(self, piece: Piece) -> None:
        content = piece if isinstance(piece, bytes) else piece()
        self._checksum = zlib.crc32(content, self._checksum)
        self._size += len(content)
        self._compressed_size += self._file.write(self._compressor.compress(content))

    def close(self) -> bytes:
        """Completes the local header, and returns the member's entry in the central directory."""
        self._compressed_size += self._file.write(self._compressor.flush())
        end = _position(self._file)
        self._file.seek(self._offset + len(_LOCAL_HEADER))
        self._file.write(self._description())
        self._file.seek(end)
        made_by, place = struct.pack("<H", _VERSION), struct.pack("<3H2L", 0, 0, 0, 0, self._offset)
        return _DIRECTORY_HEADER + made_by + self._description() + place + self._name

    def _description(self) -> bytes:
        """What the local header and the directory have in common. Zeros are flags, time and extra fields."""
        method = struct.pack("<5H", _VERSION, 0, _DEFLATED, 0, _FIRST_DATE)
        sizes = struct.pack("<3L", self._checksum, self._compressed_size, _fitting(self._size))
        return method + sizes + struct.pack("<2H", len(self._name), 0)


def _position(file: BinaryIO) -> int:
    return _fitting(file.tell())


def _fitting(size: int) -> int:
    if size > _LARGEST_NUMBER:
        raise OSError(errno.EFBIG, "a workbook holds at most 4 GB")
    return size

"""The terminal: text that any console can show, and progress while a run is long."""

import codecs
import errno
import io
import re
import sys
import threading
import time
import unicodedata
from contextlib import ExitStack
from types import TracebackType
from typing import Self, TextIO

from wti.base.progress import listening
from wti.base.text import Lang, Text

QUIET_SECONDS = 1.0
_BAR_WIDTH = 20

_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")
_PLAIN = {
    "≤": "<=",
    "≥": ">=",
    "≠": "!=",
    "→": "->",
    "−": "-",
    "·": "*",
    "√": "sqrt",
    "∞": "inf",
    "§": "par. ",
}
_PLAIN |= {
    "°": " deg",
    "²": "^2",
    "³": "^3",
    "Δ": "Delta ",
    "Σ": "sum ",
    "′": "'",
    "″": "''",
    "∥": "||",
    "⊥": "_|_",
}
_PLAIN |= {
    "›": ">",
    "×": "x",
    "µ": "u",
    "÷": "/",
    "≈": "~",
    "±": "+/-",
    "–": "-",
    "—": "-",
    "“": '"',
    "”": '"',
    "‰": " per mille",
    "½": "1/2",
    "⁻": "-",
}


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    """Stand-ins for what a legacy code page lacks, as when Windows output goes to a file."""
    if not isinstance(error, UnicodeEncodeError):
        raise error
    character = error.object[error.start]
    name = unicodedata.name(character, "")
    letter = name.rpartition(" ")[2].lower() if name.startswith("GREEK") else ""
    unaccented = unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode()
    return _PLAIN.get(character) or letter or unaccented or "?", error.start + 1


def prepare_console() -> None:
    codecs.register_error("wti", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="wti")


def say(text: str, stream: TextIO | None = None) -> None:
    """Print; control characters in the user's own text must not steer the terminal."""
    harmless = _CONTROL.sub(lambda match: f"\\x{ord(match[0]):02x}", text)
    try:
        print(harmless, file=stream or sys.stdout, flush=True)
    except OSError as error:
        # This is how Windows says that the reader of a pipe has gone.
        if error.errno == errno.EINVAL:
            raise BrokenPipeError from error
        raise


class Progress:
    """Shows the stage, a bar and the time on a terminal, once a run takes longer than a second."""

    def __init__(self, stage: Text, lang: Lang) -> None:
        self._stage, self._lang = stage, lang
        self._reported: tuple[Text, int, int] | None = None
        self._stack = ExitStack()
        self._done = threading.Event()
        self._thread = threading.Thread(target=self._show, daemon=True)

    def begin(self, stage: Text) -> None:
        self._stage, self._reported = stage, None

    def __enter__(self) -> Self:
        if sys.stderr.isatty():
            self._stack.enter_context(listening(self._note))
            self._thread.start()
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        self._stack.close()
        self._done.set()
        if self._thread.is_alive():
            self._thread.join()

    def _note(self, stage: Text, done: int, total: int) -> None:
        self._reported = stage, done, total

    def _status(self) -> str:
        stage, done, total = self._reported or (self._stage, 0, 0)
        words = _CONTROL.sub("", stage[self._lang])[:44]
        if not total:
            return f"{words} ..."
        return f"{words} [{'#' * (_BAR_WIDTH * done // total):{_BAR_WIDTH}}]"

    def _show(self) -> None:
        started, width = time.monotonic(), 0
        while not self._done.wait(0.2 if width else QUIET_SECONDS):
            line = f"{self._status()} {time.monotonic() - started:.0f} s"
            width = max(width, len(line))
            print(f"\r{line:{width}}", end="", file=sys.stderr, flush=True)
        if width:
            print(f"\r{'':{width}}\r", end="", file=sys.stderr, flush=True)

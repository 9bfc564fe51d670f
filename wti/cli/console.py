"""The terminal: text that any console can show, and progress while a run is long."""

import codecs
import errno
import io
import re
import sys
import threading
import time
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TextIO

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
    "°": " deg",
    "²": "^2",
    "³": "^3",
    "Δ": "Delta ",
    "Σ": "sum ",
    "′": "'",
    "″": "''",
    "∥": "||",
    "⊥": "_|_",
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


@contextmanager
def showing_progress(stage: Text, lang: Lang) -> Iterator[None]:
    """Shows the stage, a bar and the time on a terminal, once a run takes longer than a second."""
    latest, has_ended = (stage, 0, 0), threading.Event()

    def note(stage: Text, done: int, total: int) -> None:
        nonlocal latest
        latest = stage, done, total

    def show() -> None:
        started, width = time.monotonic(), 0
        while sys.stderr.isatty() and not has_ended.wait(0.2 if width else QUIET_SECONDS):
            stage, done, total = latest
            bar = f"[{'#' * (_BAR_WIDTH * done // total):{_BAR_WIDTH}}]" if total else "..."
            line = f"{_CONTROL.sub('', stage[lang])[:44]} {bar} {time.monotonic() - started:.0f} s"
            width = max(width, len(line))
            print(f"\r{line:{width}}", end="", file=sys.stderr, flush=True)
        if width:
            print(f"\r{'':{width}}\r", end="", file=sys.stderr, flush=True)

    thread = threading.Thread(target=show, daemon=True)
    thread.start()
    try:
        with listening(note):
            yield
    finally:
        has_ended.set()
        thread.join()

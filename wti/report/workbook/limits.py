"""Excel's limits. It counts the length of a text in UTF-16 code units, so an emoji is two."""

import re
from collections.abc import Iterable
from itertools import count

MAX_ROWS = 1_048_576
MAX_COLUMNS = 16_384
MAX_CELLS = 30_000_000  # keeps a sheet under 2 GB, past which a zip file needs an extension
TALLEST_ROW = 408.0  # points
LONGEST_TEXT = 32_767
LONGEST_SHEET_NAME = 31

_CUT = " […]"
_RESERVED_NAMES = ("history", "geschiedenis")  # the sheet of tracked changes, in English and Dutch Excel
_NOT_IN_A_NAME = re.compile(r"""[\[\]:*?/\\'"\x00-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)""")


def fitted_text(text: str) -> str:
    """The text, or as much of it as a cell holds. Half a character, which no file can hold, becomes "?"."""
    text = text.encode(errors="replace").decode()
    return text if _start(text, LONGEST_TEXT) == text else _start(text, LONGEST_TEXT - len(_CUT)) + _CUT


def sheet_name(wanted: str, taken: Iterable[str]) -> str:
    """The nearest name that Excel accepts beside those `taken`. A pack names some of the sheets."""
    plain = _NOT_IN_A_NAME.sub(" ", wanted).strip() or "Sheet"
    # Excel tells names apart without regard to case.
    forbidden = {name.casefold() for name in (*taken, *_RESERVED_NAMES)}
    suffixes = ("" if number == 1 else f" ({number})" for number in count(1))
    names = (_start(plain, LONGEST_SHEET_NAME - len(suffix)).rstrip() + suffix for suffix in suffixes)
    return next(name for name in names if name.casefold() not in forbidden)


def _start(text: str, units: int) -> str:
    """As many whole characters as fit in so many code units."""
    if 2 * len(text) <= units:
        return text
    return text.encode("utf-16-le", "replace")[: 2 * units].decode("utf-16-le", "ignore")

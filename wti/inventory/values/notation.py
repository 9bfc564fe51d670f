"""Numbers and ratios as people type them, and as Excel leaves them."""

import datetime as dt
import re
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from wti.base.arrays import Floats, Strings

_SIGNS = str.maketrans(dict.fromkeys("−–—‐‑", "-"))
_SPACES = str.maketrans(dict.fromkeys("\u00a0\u2007\u2009\u202f", " ") | dict.fromkeys("\u200b\u00ad", ""))
_UNSEEN = " \t\r\n\x00\u200c\u200d\u200e\u200f\u2060\ufeff"

_DECIMAL = re.compile(r"[+-]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eE][+-]?[0-9]{1,3})?")
_PLAIN = re.compile(r"-?(?![1-9][0-9]{0,2}[.,][0-9]{3}$)[0-9]+(?:[.,][0-9]+)?")  # but for 1.250
_GROUPED = re.compile(r"([+-]?[1-9][0-9]{0,2}([., '’])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?")
_MEASURE = re.compile(
    r"(?:(?P<datum>N\.?A\.?P\.?) ?|(?P<unit_first>km) ?)?(?P<sign>[+-]?) ?"
    r"(?P<digits>[.,]?[0-9](?:[0-9.,'’]| (?=[0-9]))*(?:e[+-]?[0-9]+)?) ?(?P<unit>[^0-9.,:\- ].*)?",
    re.IGNORECASE,
)
_RATIO = re.compile(
    r"0?1(?:[.,]0)? ?v? ?(?::|/|op|in|to|per) ?(.+?) ?(?:h|(?:per |/)?(?:jaar|jr|years?))?", re.I
)
_CLOCK = re.compile(r"([0-9]{1,4}):([0-5][0-9]):([0-5][0-9](?:[.,][0-9]+)?)(?: ?AM)?")

LONGEST_VALUE = 100


class Numeral(NamedTuple):
    """`1.250` can be read in two ways: then `thousands` is 1250, and `mark` the point."""

    value: float
    thousands: float | None = None
    mark: str = ""


def visible(text: str) -> str:
    """Without the odd spaces and the unseen characters that come along when text is pasted."""
    return (text if text.isascii() else unicodedata.normalize("NFC", text).translate(_SPACES)).strip(_UNSEEN)


def tidy(text: str) -> str:
    """With plain signs and single spaces, and without the apostrophe that makes a cell text."""
    return " ".join(visible(text).translate(_SIGNS).split()).removeprefix("'")


def parse_number(text: str) -> Numeral | None:
    """`mark` is the decimal mark that the text shows or, if `thousands` is set, may show."""
    grouped = _GROUPED.fullmatch(text)
    if _DECIMAL.fullmatch(text):
        mark = "," if "," in text else "." if "." in text else ""
        thousands = float(text.replace(mark, "")) if grouped else None
        return Numeral(float(text.replace(",", ".")), thousands, mark)
    if not grouped:
        return None
    whole, separator, fraction = grouped.groups()
    mark = text[len(whole)] if fraction else {".": ",", ",": "."}.get(separator, "")
    return Numeral(float(f"{whole.replace(separator, '')}.{fraction or 0}"), None, mark)


def plain_numbers(cells: Strings) -> Floats:
    """The numbers of a whole column, also in texts that can be read in only one way; NaN for other cells."""
    return np.array([cell if isinstance(cell, float) else _plain_number(cell) for cell in cells], dtype=float)


def _plain_number(cell: object) -> float:
    return float(cell.replace(",", ".")) if isinstance(cell, str) and _PLAIN.fullmatch(cell) else np.nan


def parse_measure(text: str) -> tuple[Numeral, str] | None:
    """A number and the unit typed with it, as in `80 cm`, `NAP +5,20 m` and `km 12,5`."""
    if number := parse_number(text):
        return number, ""
    found = _MEASURE.fullmatch(text)
    if not found or not (number := parse_number(found["sign"] + found["digits"])):
        return None
    return number, (found["unit_first"] or "") + (found["unit"] or "") + ("+NAP" if found["datum"] else "")


def parse_ratio(text: str) -> Numeral | None:
    """The n of `1:n`, `1/n` or `1 op n`."""
    found = _RATIO.fullmatch(text)
    return parse_number(found[1]) if found else None


def decimal_mark(cells: Iterable[object]) -> str | None:
    """The one decimal mark that these cells prove; "" if they show both, None if they show neither."""
    texts = {tidy(cell) for cell in set(cells) if isinstance(cell, str) and len(cell) < LONGEST_VALUE}
    numbers = (measure[0] if (measure := parse_measure(text)) else parse_ratio(text) for text in texts)
    marks = {number.mark for number in numbers if number and number.mark and number.thousands is None}
    return None if not marks else marks.pop() if len(marks) == 1 else ""


def clock_seconds(cell: object) -> float | None:
    """The length of a time, also of one that a CSV file spells out."""
    match cell:
        case dt.timedelta():
            return round(cell.total_seconds(), 3)
        case dt.time():
            return round(cell.hour * 3600 + cell.minute * 60 + cell.second + cell.microsecond / 1e6, 3)
        case dt.datetime() if cell.year < 1901:  # a time of over a day, in a format without days
            return round((cell.replace(tzinfo=None) - dt.datetime(1899, 12, 31)).total_seconds(), 3)
        case str() if found := _CLOCK.fullmatch(cell):
            return int(found[1]) * 3600 + int(found[2]) * 60 + float(found[3].replace(",", "."))
    return None


def slope_behind_time(seconds: float) -> float | None:
    """Excel takes 1:3 for 1 h 3 min, and 1:2,5 for 1 min 2.5 s. 2:03 could be 2:3 or 1:63."""
    if 3600 < seconds < 7200 and seconds % 60 == 0:
        return seconds / 60 - 60
    return round(seconds - 60, 3) if 60 < seconds < 120 else None


def period_behind_time(seconds: float) -> float | None:
    """Excel takes 1:3000 for 1 h 3000 min. Whole days are a plain number in a cell with a time format."""
    minutes = seconds / 60 - 60
    return minutes if minutes > 0 and minutes % 10 == 0 and seconds % 86400 else None


def period_behind_date(date: dt.date) -> float | None:
    """Excel takes 1/3000 for January of the year 3000."""
    return date.year if (date.day, date.month, date.year % 1000) == (1, 1, 0) else None


def texts_behind_date(date: dt.date) -> list[str]:
    """What Excel may have made this date from: 10-1 in a Dutch or an American Excel, or 38-1."""
    texts = [f"{date.day}-{date.month}", f"{date.month}-{date.day}"]
    if date.day == 1:
        texts += [f"{date.year % 100}-{date.month}", f"{date.month}-{date.year % 100}"]
    return list(dict.fromkeys(texts))

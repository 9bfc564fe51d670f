"""What a cell's number format adds to its meaning. The cell is read as it shows, or it is a problem."""

import datetime as dt
import operator
import re
from dataclasses import dataclass, replace
from functools import lru_cache

from wti.base.text import Text
from wti.inventory.sources.grid import Damaged, Formatted, shown
from wti.inventory.values.notation import parse_number, tidy

_DAY_ZERO, _DAY_ZERO_OF_1904 = dt.datetime(1899, 12, 30), dt.datetime(1904, 1, 1)
_LAST_DAY = 2_900_000

_SECTION = re.compile(r'((?:"[^"]*"|[\\_*].|\[[^\]]*\]|[^;])*);', re.DOTALL)
_TOKEN = re.compile(
    r'"(?P<quoted>[^"]*)"|\\(?P<escaped>.)|[_*].'
    r"|\[(?P<comparison>[<>]=?|=|<>)(?P<bound>-?[0-9]*\.?[0-9]+(?:E[+-]?[0-9]+)?)\]"
    r"|(?P<calendar>\[[hms]+\]|[dmyhs])|\[[^\]]*\]"
    r"|(?P<digits>General|@|[.,]?[0#?][0#?.,]*(?:E[+-][0#]+|/[0-9#?]+)?)|(?P<bare>.)",
    re.IGNORECASE | re.DOTALL,
)
_DURATION = re.compile(
    r"P(?:0Y0M)?(?:(?P<days>[0-9]{1,6})D)?"
    r"(?:T(?:(?P<hours>[0-9]{1,7})H)?(?:(?P<minutes>[0-9]{1,7})M)?(?:(?P<seconds>[0-9.]{1,20})S)?)?"
)
_SHOWN_NUMBER = re.compile(
    r"(?P<before>1 ?(?:[:/]|op) ?|[^0-9]*?)(?P<digits>[.,]?[0-9](?:[0-9.,'’]|\s(?=[0-9]))*(?:E[+-][0-9]+)?)"
    r"(?P<after>[^0-9].*|)"
)
_PLAIN = re.compile(r"(?:General|(?:#,##)?0(?:\.[0#]+)?(?:E\+0+)?)?", re.IGNORECASE)
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_NEGATIVE = ("<", 0)
_CURRENCY = str.maketrans("", "", "€$£")
_MINUS_BEFORE, _MINUS_AFTER = re.compile(r"(?:^|(?<=\s)|(?<=NAP))[-−–]\s*$"), re.compile(r"^\s*[-−–](?!\w)")

_MISLEADING = Text(
    "The cell holds {value}, but its number format shows something else. Format it as General, and check it.",
    "De cel bevat {value}, maar de getalnotatie toont iets anders. Kies Standaard, en controleer de waarde.",
)


def _misleading_cell(value: float | str) -> Damaged:
    return Damaged(shown(value), _MISLEADING.format(value=shown(value)))


def _as_shown(number: float, before: str, after: str, scale: float = 1, width: int = 0) -> object:
    """A number whose digits show between two texts, times `scale`, and with zeros in front up to `width`."""
    before, after = before.translate(_CURRENCY), after.translate(_CURRENCY)
    if number < 0 and "(" in before and ")" in after:  # as accountants write it
        before, after = before.replace("(", "") + " -", after.replace(")", "")
    before, leading = _MINUS_BEFORE.subn("", before)
    after, trailing = _MINUS_AFTER.subn("", after)
    has_other_sign = number != 0 and bool(leading or trailing) != (number < 0)
    if has_other_sign or (scale != 1 and not after.strip()):
        return _misleading_cell(number)
    if before.strip() in ("", "+") and not after.strip() and not width:
        return number
    digits = shown(float(f"{number * scale:.15g}")).zfill(width)
    return Formatted(f"{before}{digits}{after}".strip())


@dataclass(frozen=True)
class _Section:
    """One of the up to four sections of a format code. `texts` stand around and between its `digits`."""

    texts: tuple[str, ...]
    digits: tuple[str, ...]
    condition: tuple[str, float] | None
    is_calendar: bool
    is_percentage: bool

    def admits(self, number: float) -> bool:
        return not self.condition or bool(_COMPARISONS[self.condition[0]](number, self.condition[1]))

    def apply(self, number: float) -> object:
        before, after = self.texts[0], self.texts[-1]
        if not self.digits or (number == 0 and not "".join(self.digits).strip("#?.,")):
            return Formatted(before.strip()) if re.search(r"[^\W\d]", before) else _misleading_cell(number)
        # As surveyors write it, 1+250 is 1250 m.
        is_station = self.texts[1:-1] == ("+",) and re.match(r"000(?:$|\.)", self.digits[-1])
        if "".join(self.texts[1:-1]).strip() and not is_station:
            return _misleading_cell(number)
        if number < 0 and self.condition != _NEGATIVE:  # a section for negatives writes its own sign
            before += "-"
        thousands = len(self.digits[-1]) - len(self.digits[-1].rstrip(","))
        scale = (100 if self.is_percentage else 1) / 1000**thousands
        width = len(self.digits[0]) if len(self.digits) == 1 and re.fullmatch("00+", self.digits[0]) else 0
        return _as_shown(number, before, after, scale, width)


@dataclass(frozen=True)
class NumberFormat:
    """Its sections for numbers, and the one for text."""

    sections: tuple[_Section, ...] = ()
    for_text: _Section | None = None
    day_zero: dt.datetime = _DAY_ZERO

    def apply(self, value: object) -> object:
        if isinstance(value, str) and value and self.for_text:
            return value.join(self.for_text.texts) if self.for_text.digits else _misleading_cell(value)
        if not isinstance(value, float) or not self.sections:
            return value
        if self.sections[0].is_calendar:
            if not 0 <= value < _LAST_DAY:
                return value
            span = dt.timedelta(seconds=round(value * 86400, 3))
            return span if value < 366 else self.day_zero + span
        return next((own for own in self.sections if own.admits(value)), self.sections[-1]).apply(value)


@dataclass(frozen=True)
class ShownAs:
    """A format that is known only by the text that it gives for one value."""

    text: str
    is_percentage: bool = False

    def apply(self, value: object) -> object:
        if isinstance(value, float):
            return self._number(value)
        if isinstance(value, str):
            return self.text if tidy(value) in tidy(self.text) else _misleading_cell(value)
        return value

    def _number(self, number: float) -> object:
        if re.fullmatch(r"[-0-9 ]+/[0-9]+ *", self.text) and not number.is_integer():  # a fraction
            return number
        found = _SHOWN_NUMBER.fullmatch(self.text)
        digits = parse_number(tidy(found["digits"])) if found else None
        if not found or not digits:
            return Formatted(self.text) if self.text.isalpha() else _misleading_cell(number)
        scale = 100 if self.is_percentage else 1
        size = abs(number) * scale
        rounding = max(0.5, size / 2) if "E" in found["digits"] else 0.5
        if all(abs(size - seen) > rounding for seen in (digits.value, digits.thousands or digits.value)):
            return _misleading_cell(number)
        width = len(found["digits"]) if re.fullmatch("0[0-9]+", found["digits"]) else 0
        return _as_shown(number, found["before"], found["after"], scale, width)


def iso_value(text: str) -> object:
    """A date, a time or a duration in ISO 8601; otherwise the text itself."""
    try:
        if found := _DURATION.fullmatch(text):
            return dt.timedelta(**{unit: float(size) for unit, size in found.groupdict("0").items()})
        return (dt.datetime if "-" in text[:5] else dt.time).fromisoformat(text).replace(tzinfo=None)
    except ValueError:
        return text


@lru_cache(maxsize=1024)
def number_format(code: str, from_1904: bool = False) -> NumberFormat:
    """From a code such as `0.0%`, `000`, `0 "cm"`, `[<0.01]"<0.01";0.00` or `[h]:mm`."""
    sections = [_section(text) for text in _SECTION.findall(f"{code or 'General'};")]
    for_text = sections.pop() if len(sections) > 3 or sections[-1].digits == ("@",) else None
    if for_text and for_text.digits and not "".join(for_text.texts).strip():
        for_text = None
    if len(sections) == 1 and _PLAIN.fullmatch(code.partition(";")[0]):
        return NumberFormat((), for_text)
    # Without conditions of their own, they are for positive numbers, negative ones and zero.
    usual = {2: [(">=", 0), _NEGATIVE], 3: [(">", 0), _NEGATIVE]}.get(len(sections), [])
    if len(sections) == 2 and sections[0].condition:
        usual = []
    for index, condition in enumerate(usual):
        sections[index] = replace(sections[index], condition=sections[index].condition or condition)
    return NumberFormat(tuple(sections), for_text, _DAY_ZERO_OF_1904 if from_1904 else _DAY_ZERO)


def _section(code: str) -> _Section:
    tokens = list(_TOKEN.finditer(code))
    texts = [""]
    for token in tokens:
        if token["digits"]:
            texts.append("")
        else:
            texts[-1] += token["quoted"] or token["escaped"] or token["bare"] or ""
    return _Section(
        texts=tuple(texts),
        digits=tuple(token["digits"] for token in tokens if token["digits"]),
        condition=next(((t["comparison"], float(t["bound"])) for t in tokens if t["comparison"]), None),
        is_calendar=any(token["calendar"] for token in tokens),
        is_percentage=any(token["bare"] == "%" for token in tokens),
    )

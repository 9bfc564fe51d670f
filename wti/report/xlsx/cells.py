"""Values as cell XML. A column is turned at once, and each of its distinct values only once."""

import datetime as dt
import math
from collections.abc import Sequence
from typing import NamedTuple, cast

import numpy as np

from wti.base.arrays import Floats, Ints, factorized
from wti.report.coded import Coded, encoded
from wti.report.xlsx import digits
from wti.report.xlsx.sheets import CellValues, ColumnLayout, Style
from wti.report.xlsx.strings import SharedStrings
from wti.report.xlsx.styles import Stylesheet

_FORMULA_STARTS = "=+-@"
_IS_ORDINARY_START = np.array([chr(byte) not in "\0" + _FORMULA_STARTS for byte in range(256)])
_EMPTY, _CLOSING = b"<c/>", b"</v></c>"
_SMALL = 0.005  # a fixed number of decimals would show anything smaller as zero
_EXACT_INTEGERS = 10**15  # Excel keeps 15 digits
_EXCEL_EPOCH = dt.datetime(1899, 12, 30)


class CellXml(NamedTuple):
    """Row i of a column holds `distinct[codes[i]]`."""

    distinct: digits.Bytes
    codes: Ints

    @classmethod
    def of(cls, distinct: Sequence[bytes], codes: Ints) -> "CellXml":
        return cls(np.array(distinct, dtype=np.bytes_), codes)


def texts_among(values: Sequence[object]) -> Sequence[str]:
    """With an empty text for any other value."""
    if set(map(type, values)) == {str}:
        return cast(Sequence[str], values)
    return [value if type(value) is str else "" for value in values]


def as_coded(cells: CellValues) -> Coded[object] | Floats:
    """Numbers in an array stay as they are."""
    if isinstance(cells, Coded):
        return cells.compacted() if len(cells.values) > len(cells) else cells
    if isinstance(cells, np.ndarray) and cells.dtype == float:
        return cells
    values = cast(Sequence[object], cells)
    # Only texts are safely compared: 1, 1.0 and True are equal, and yet other cells.
    is_text = set(map(type, values)) <= {str, type(None)}
    return encoded(values) if is_text else Coded(values, np.arange(len(values)))


class CellWriter:
    def __init__(self) -> None:
        self.strings, self.styles = SharedStrings(), Stylesheet()

    def column(self, cells: Coded[object] | Floats, layout: ColumnLayout) -> CellXml:
        if not isinstance(cells, Coded):
            return self._numbers(cells, layout.style)
        if layout.styles:
            xml = [self.cell(value, layout.styles.get(str(value), layout.style)) for value in cells.values]
            return CellXml.of(xml, cells.codes)
        return CellXml(self._values(cells.values, layout.style), cells.codes)

    def cell(self, value: object, style: Style) -> bytes:
        match value:
            case "" | None:
                return b'<c s="%d"/>' % self.styles.number(style) if style.fill or style.ruled else _EMPTY
            case str():
                # A quoted cell stays text even when the user edits it.
                style = style._replace(quoted=True) if value[0] in _FORMULA_STARTS else style
                return self._text_form(style) % self.strings.add([value]).numbers[0]
            case bool():
                return b'<c t="b" s="%d"><v>%d</v></c>' % (self.styles.number(style), value)
            case int() if abs(value) >= _EXACT_INTEGERS:
                return self.cell(str(value), style)
            case int() | float() if math.isfinite(value):
                return b'<c s="%d"><v>%.15g</v></c>' % (self.styles.number(style), value)
            case float() if math.isnan(value):
                return _EMPTY
            case float():
                return self.cell("∞" if value > 0 else "-∞", style._replace(align="right"))
            case dt.date() if value.year > 1900:
                moment = value if isinstance(value, dt.datetime) else dt.datetime.combine(value, dt.time())
                days = (moment.replace(tzinfo=None) - _EXCEL_EPOCH) / dt.timedelta(days=1)
                form = "yyyy-mm-dd" if days.is_integer() else "yyyy-mm-dd hh:mm"
                return self.cell(days, style._replace(number_format=form))
        return self.cell(str(value), style)

    def _values(self, values: Sequence[object], style: Style) -> digits.Bytes:
        """Nearly every value is ordinary text, which is worth a short way round `cell`."""
        numbers, first_bytes = self.strings.add(texts_among(values))
        others = np.flatnonzero(~_IS_ORDINARY_START.take(first_bytes))
        own = np.array([self.cell(values[index], style) for index in others.tolist()], dtype=np.bytes_)
        xml = digits.numbered(self._text_form(style), numbers)
        xml = xml.astype(np.promote_types(xml.dtype, own.dtype), copy=False)
        xml[others] = own
        return xml

    def _text_form(self, style: Style) -> bytes:
        return b'<c t="s" s="%d"><v>%%d</v></c>' % self.styles.number(style)

    def _numbers(self, values: Floats, style: Style) -> CellXml:
        """Writing each fraction takes less time than finding its equals, unless they are all one default."""
        is_fraction = (np.floor(values) < values) & (np.abs(values) > digits.SMALLEST)
        fractions = values[is_fraction]
        if (fractions == fractions[:1]).all():
            distinct, codes = factorized(values)
            return CellXml(self._distinct_numbers(distinct, style), codes)
        others = np.flatnonzero(~is_fraction)
        distinct, other_codes = factorized(values[others])
        codes = np.cumsum(is_fraction, dtype=np.intp) - 1
        codes[others] = len(fractions) + other_codes
        xml = digits.decimals(fractions, *self._openings(fractions, style), _CLOSING)
        return CellXml(np.append(xml, self._distinct_numbers(distinct, style)), codes)

    def _distinct_numbers(self, values: Floats, style: Style) -> digits.Bytes:
        openings, chosen = self._openings(values, style)
        xml = [
            b"%s%.12g%s" % (openings[index], value, _CLOSING)
            if math.isfinite(value)
            else self.cell(value, style)
            for value, index in zip(values.tolist(), chosen.tolist(), strict=True)
        ]
        return np.array(xml, dtype=np.bytes_)

    def _openings(self, values: Floats, style: Style) -> tuple[list[bytes], Ints]:
        """What precedes an ordinary number and a small one, and which of the two each value takes."""
        scientific = style if style.number_format == "General" else style._replace(number_format="0.00E+00")
        openings = [b'<c s="%d"><v>' % self.styles.number(own) for own in (style, scientific)]
        return openings, np.where((np.abs(values) < _SMALL) & (values != 0), 1, 0)

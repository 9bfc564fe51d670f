"""The meaning of one cell, given the declaration of its column."""

import datetime as dt
import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from wti.base.arrays import Bools, Floats
from wti.base.text import Text, same, sentences
from wti.engine.pack import Pack
from wti.engine.spec.values import NUMERIC_TYPES, TEXT_TYPES, Variable
from wti.errors import WtiError
from wti.inventory.sources.grid import Damaged, Formatted, error_cell, shown
from wti.inventory.values import notation
from wti.inventory.values.notation import Numeral
from wti.inventory.values.units import UNCHANGED, Conversion, conversion, is_datum, is_unit
from wti.inventory.values.wording import allowed_range, allowed_values, expected, figure, word_spellings

YES_NO = dict.fromkeys(("yes", "y", "true", "ja", "j", "waar", "1", "1.0", "1,0"), 1.0)
YES_NO |= dict.fromkeys(("no", "n", "false", "nee", "neen", "onwaar", "0", "0.0", "0,0"), 0.0)

_NOTHING = re.compile(r"-*|n\.? ?v\.? ?t\.?|niet van toepassing|not applicable|n/a|n\.a\.", re.IGNORECASE)
# What R, databases, GIS programs and Python write for a blank. In a column of numbers, nan is a failed sum.
_EXPORTED_NOTHING = re.compile(r"NA|<NA>|\\N|(?i:null|<null>|\(null\)|\[null\]|<leeg>|<empty>)")
_EXPORTED_NO_TEXT = ("nan", "none")
_UNKNOWN = re.compile(r"\?+|onbekend|niet bekend|unknown|not known|nader te bepalen|n\.t\.b\.?|t\.b\.d\.?")
_NO_REFERENCE = re.compile(r"[\W0x]*|-9+|geen|leeg|nog niet|volgt(?: nog)?|ntb|tbd|to ?do|onb\.?")
_ERROR = re.compile(r"#(?:[A-ZÀ-Ü][A-ZÀ-Ü/0_.]+[!?]|N/[AB]|NB)|##+|(?:Err|Fout): ?[0-9]{3}")

_NOT_A = Text('"{value}" is not {kind}.', '"{value}" is geen {kind}.')
_KINDS = {
    "number": Text("a number", "getal"),
    "slope": Text("a slope", "helling"),
    "frequency": Text("a frequency", "frequentie"),
    "boolean": Text("a yes or a no", "ja of nee"),
}
_OUT_OF_RANGE = Text(
    "{value} is outside the valid range: {range}.", "{value} ligt buiten het geldige bereik: {range}."
)
_TWO_NUMBERS = Text(
    '"{value}" can mean {small} or {large}. Write the one that is meant.',
    '"{value}" kan {small} of {large} betekenen. Schrijf het bedoelde getal.',
)
_TWO_SLOPES = Text(
    "A slope of {value} can mean 1:{flat} or 1:{value}. Write it as 1:n.",
    "Een helling van {value} kan 1:{flat} of 1:{value} betekenen. Schrijf haar als 1:n.",
)
_CALENDAR = Text(
    "The cell holds a date or a time ({value}), which Excel may have made of what was typed. "
    "Format the column as text and type the value again.",
    "De cel bevat een datum of tijd ({value}), die Excel van de invoer kan hebben gemaakt. "
    "Maak de kolom op als tekst en typ de waarde opnieuw.",
)
_MINUTES = Text(
    "Excel may have made this number of 1:{n}; if so, format the column as text and type it again.",
    "Excel kan dit getal van 1:{n} hebben gemaakt; maak de kolom dan op als tekst en typ het opnieuw.",
)
_PLACEHOLDER = Text(
    '"{value}" only holds the place of a value. Fill in the {name}, or leave the cell blank.',
    '"{value}" houdt alleen de plaats van een waarde vrij. Vul {name} in, of laat de cel leeg.',
)
_SLOPE_UNIT = Text(
    "For tangents or degrees, put [tan] or [°] after the header.",
    "Zet voor tangenten of graden [tan] of [°] achter de kop.",
)
_WRONG_UNIT = Text(
    'The unit "{unit}" cannot be converted to {wanted}.',
    'De eenheid "{unit}" is niet om te rekenen naar {wanted}.',
)


class CellError(WtiError):
    """A cell cannot be read."""


def wrong_unit(unit: str, variable: Variable) -> Text:
    unitless = {"slope": Text("1:n", "1:n"), "frequency": Text("1/year", "1/jaar")}
    wanted = variable.unit or unitless.get(variable.type, Text("a plain number", "een getal zonder eenheid"))
    return _WRONG_UNIT.format(unit=unit, wanted=wanted)


def means_nothing(text: str) -> bool:
    return bool(_NOTHING.fullmatch(notation.tidy(text)))


def is_blank(text: str) -> bool:
    return means_nothing(text) or bool(_EXPORTED_NOTHING.fullmatch(notation.tidy(text)))


def says_unknown(text: str) -> bool:
    return bool(_UNKNOWN.fullmatch(notation.tidy(text).casefold()))


def damage(cell: object) -> Text | None:
    """Why a cell cannot be taken for text."""
    if isinstance(cell, str):
        return error_cell(cell.strip()).message if _ERROR.fullmatch(cell.strip()) else None
    if isinstance(cell, dt.date | dt.time | dt.timedelta):
        return _CALENDAR.format(value=shown(cell))
    return cell.message if isinstance(cell, Damaged) else None


def word_of(text: str) -> str:
    return " ".join(notation.tidy(text).casefold().replace("_", " ").split())


@dataclass(frozen=True)
class CellReader:
    """Reads the cells of one column. `unit` converts its numbers; `decimal` asks for its decimal mark."""

    pack: Pack
    variable: Variable
    unit: Conversion = UNCHANGED
    decimal: Callable[[], str] = str

    def read(self, cell: object) -> float | None:
        """The value, or None for a blank. Raises CellError."""
        kind = self.variable.type
        if isinstance(cell, str):
            if word_of(cell) not in self._words and self._is_blank(cell):
                return None
            cell = notation.tidy(cell)
        if kind in NUMERIC_TYPES and (recovered := self._recover(cell)) is not None:
            return self._checked(recovered, cell)
        if message := damage(cell):
            raise CellError(message)
        if kind in TEXT_TYPES:
            self._refuse_placeholder(shown(cell))
            return 0.0
        if kind in NUMERIC_TYPES:
            return self._checked(self._number(cell), cell)
        if (word := word_of(shown(cell))) not in self._words:
            raise self._not_understood(cell)
        return self._words[word]

    def read_numbers(self, numbers: Floats) -> Floats:
        """Plain numbers all at once; NaN for each that `read` has to look at."""
        values = self._converted(numbers, self.unit)
        return np.where(self.variable.admits(values) & ~self._may_be_tangent(values), values, np.nan)

    @cached_property
    def _words(self) -> dict[str, float]:
        if self.variable.type == "boolean":
            return YES_NO
        spellings = word_spellings(self.pack, self.variable)
        keys = {word_of(word): key for key, words in spellings.items() for word in words}
        keys |= {word_of(key): key for key in spellings}
        return {word: self.pack.codes[key] for word, key in keys.items()}

    def _is_blank(self, text: str) -> bool:
        return is_blank(text) or (self.variable.type in TEXT_TYPES and word_of(text) in _EXPORTED_NO_TEXT)

    @cached_property
    def _is_reference(self) -> bool:
        entered = (track.tailor_made for track in self.pack.rules.tracks.values())
        return any(self.pack.variables[result.reference] is self.variable for result in entered if result)

    def _refuse_placeholder(self, text: str) -> None:
        """A reference makes a tailor-made result count, so there a 0 or a tick will not do either."""
        word = word_of(text)
        is_mere_mark = _NO_REFERENCE.fullmatch(word) or (word.isalpha() and word in YES_NO)
        if _UNKNOWN.fullmatch(word) or is_blank(text) or (is_mere_mark and self._is_reference):
            raise CellError(_PLACEHOLDER.format(value=text, name=self.variable.name))

    def _converted(self, numbers: Floats | float, unit: Conversion) -> Floats:
        values = unit.apply(numbers)
        if self.variable.type != "frequency":
            return values
        return np.where(values > 1, 1 / np.fmax(values, 1), values)

    def _may_be_tangent(self, values: Floats) -> Bools:
        is_n = self.variable.type == "slope" and not self.unit.slope_as
        return (values > 0) & (values < 1) & is_n

    def _recover(self, cell: object) -> float | None:
        """The value behind a time or a date, where that is certain."""
        seconds = notation.clock_seconds(cell)
        if self.variable.type == "slope":
            return None if seconds is None else notation.slope_behind_time(seconds)
        if self.variable.type != "frequency":
            return None
        if seconds is not None:
            period = notation.period_behind_time(seconds)
        else:
            period = notation.period_behind_date(cell) if isinstance(cell, dt.date) else None
        return 1 / period if period else None

    def _number(self, cell: object) -> float:
        if isinstance(cell, float):
            return self._measure(Numeral(cell), "", cell)
        if isinstance(cell, str | Formatted) and len(text := shown(cell)) <= notation.LONGEST_VALUE:
            if (value := self._ratio(text, cell)) is not None:
                return value
            measure = notation.parse_measure(text)
            if measure and (not measure[1] or is_unit(measure[1]) or measure[1] == self.variable.unit):
                return self._measure(*measure, cell)
        raise self._not_understood(cell)

    def _ratio(self, text: str, cell: object) -> float | None:
        n = notation.parse_ratio(text)
        if n and self.variable.type == "slope":
            return self._choose(n, float, cell)
        # A probability of 1/3000 is fine, but a length of 1/2 may be a date or a range.
        yearly = conversion("1/year", self.variable, self.pack) == UNCHANGED
        if not (n and n.value and yearly and self.unit == UNCHANGED):
            return None
        return 1 / (n.value if isinstance(cell, Formatted) else n.thousands or n.value)

    def _measure(self, number: Numeral, unit: str, cell: object) -> float:
        own = conversion(unit, self.variable, self.pack) if unit else self.unit
        if own is None:
            raise CellError(wrong_unit(unit, self.variable))
        if own.slope_as and own != self.unit:  # its neighbours without a sign may be in that unit too
            raise CellError(sentences(wrong_unit(unit, self.variable), _SLOPE_UNIT))
        stated = self.unit if unit and is_datum(unit) else own
        value = self._choose(number, lambda given: float(self._converted(given, stated)), cell)
        if self._may_be_tangent(np.array(value)):
            raise CellError(_TWO_SLOPES.format(value=figure(value, 4), flat=figure(1 / value, 2)))
        return value

    def _choose(self, number: Numeral, converted: Callable[[float], float], cell: object) -> float:
        """Whether 1.250 is 1.25 or 1250: the valid range decides, or else the rest of the file."""
        if number.thousands is None or isinstance(cell, Formatted):
            return converted(number.value)
        small, large = converted(number.value), converted(number.thousands)
        small_fits, large_fits = self.variable.admits(np.array([small, large]))
        # A CSV file holds 1:3000 as 2.125, if Excel took it for a time. No norm is 1:2125.
        if number.thousands % 10 and (hint := self._typed_as_time(number.value)):
            raise CellError(sentences(_NOT_A.format(value=shown(cell), kind=_KINDS["frequency"]), hint))
        if not (small_fits and large_fits):
            return large if large_fits else small
        mark = self.decimal()
        if mark and mark != number.mark:
            return large
        if mark and self.variable.type != "frequency":  # nobody writes a norm of 1:10 as 10.000
            return small
        options = {"small": figure(number.value), "large": figure(number.thousands)}
        raise CellError(_TWO_NUMBERS.format(value=shown(cell), **options))

    def _checked(self, value: float, cell: object) -> float:
        if not math.isfinite(value):
            raise self._not_understood(cell)
        if self.variable.admits(np.array(value)):
            return value
        written: Text | str = shown(cell)
        if self.variable.type == "number":
            written = figure(value, unit=self.variable.unit)
        elif self.unit.slope_as:
            written = same("1:{n}").format(n=figure(value, 4))
        message = _OUT_OF_RANGE.format(value=written, range=allowed_range(self.variable))
        raise CellError(sentences(message, self._typed_as_time(cell)))

    def _typed_as_time(self, cell: object) -> Text | None:
        """With 60 minutes or more, Excel leaves a plain number of days: 1:3000 becomes 2.125."""
        if self.variable.type != "frequency" or not isinstance(cell, float) or not 0 < cell < 10:
            return None
        period = notation.period_behind_time(round(cell * 86400))
        return _MINUTES.format(n=int(period)) if period else None

    def _not_understood(self, cell: object) -> CellError:
        category = self.pack.rules.categories.get(self.variable.type)
        advice = expected(self.variable)
        if category:
            article = "an" if category.name.en[:1] in "aeiou" else "a"
            kind = Text(f"{article} {category.name.en}", category.name.nl)
            options = allowed_values(self.pack, self.variable)
            advice = Text("Use {options}.", "Gebruik {options}.").format(options=options)
        else:
            kind = _KINDS[self.variable.type]
        value = shown(cell)
        brief = value if len(value) <= notation.LONGEST_VALUE else f"{value[: notation.LONGEST_VALUE]}…"
        return CellError(sentences(_NOT_A.format(value=brief, kind=kind), advice))

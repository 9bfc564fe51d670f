"""Numbers as the assessor reads them."""

import math

from wti.base.text import Lang, Text

DIGITS = 4
PER_YEAR = "1/year"

_DUTCH_UNITS = {"h": "uur", "year": "jaar", PER_YEAR: "1/jaar", "1/h": "1/uur"}
_DUTCH_SIGNS = str.maketrans(".,", ",.")
_LEVEL_DECIMALS, _PERIOD_DIGITS = 2, 2
_SHORTEST_IN_CENTIMETRES = 0.1  # m
_ALL_DIGITS = 15
_MOST_FINER = 9  # enough for any two numbers that the rules do not take as equal
_LONGEST_PERIOD = 1e9  # years
_LESS_THAN = Text("less than {}", "minder dan {}")


def number(value: float, lang: Lang, digits: int = DIGITS) -> str:
    """To so many significant digits, with a decimal comma in Dutch."""
    text = f"{value + 0.0:.{digits}g}"
    if "e" in text:
        text = (
            f"{value:.0f}"
            if 1 < abs(value) < 1e9
            else text.replace("e-0", "e-").replace("e+0", "e").replace("e+", "e")
        )
    elif not math.isfinite(value):
        return "?" if math.isnan(value) else "∞" if value > 0 else "-∞"
    return text.replace(".", ",") if lang == "nl" else text


def fixed(value: float, lang: Lang, decimals: int = 2) -> str:
    """To so many decimals, with the thousands apart."""
    return _in_language(f"{value:z,.{decimals}f}", lang) if math.isfinite(value) else number(value, lang)


def metres(value: float, lang: Lang) -> str:
    """A chainage, such as 1,250 or 1,250.5."""
    return _grouped(round(value, 2), lang)


def probability(value: float, lang: Lang, finer: int = 0) -> str:
    """As 1/2,300: to two digits and `finer` more, but a round period such as that of 1/12,500 in full."""
    if not 0 < value <= 1:
        return number(value, lang, DIGITS + finer)
    period = 1 / value
    if period > _LONGEST_PERIOD * 10**finer and not math.isclose(period, _LONGEST_PERIOD):
        return _LESS_THAN[lang].format(f"1/{_grouped(_LONGEST_PERIOD * 10**finer, lang)}")
    is_round = math.isclose(period, float(f"{period:.{DIGITS}g}"))
    digits = (DIGITS if is_round else _PERIOD_DIGITS) + finer
    return f"1/{_grouped(float(f'{period:.{digits}g}'), lang)}"


def measure(value: float, symbol: str, lang: Lang, digits: int = DIGITS, finer: int = 0) -> str:
    """A number in this unit, without the unit: a level to the centimetre, a yearly probability as 1/2,300.

    A length is rounded to the centimetre too, unless more `digits` are asked for, and any other number has
    so many. Each kind gets `finer` more, to tell it from a number nearby.
    """
    if is_level(symbol):
        return fixed(value, lang, _LEVEL_DECIMALS + finer)
    if symbol == "m" and abs(value) >= _SHORTEST_IN_CENTIMETRES:
        return number(round(value, _LEVEL_DECIMALS + digits - DIGITS + finer), lang, _ALL_DIGITS)
    return probability(value, lang, finer) if symbol == PER_YEAR else number(value, lang, digits + finer)


def finer_to_tell_apart(first: float, second: float, symbol: str) -> int:
    """What `measure` needs as `finer`, for two numbers that differ to read in their true order."""

    def rounded(value: float, finer: int) -> str:
        # A round period is written in full, so another one could be rounded past it.
        is_period = symbol == PER_YEAR and value > 0
        return (
            f"{1 / value:.{_PERIOD_DIGITS + finer}g}"
            if is_period
            else measure(value, symbol, "en", finer=finer)
        )

    return next((n for n in range(_MOST_FINER) if rounded(first, n) != rounded(second, n)), _MOST_FINER)


def is_level(symbol: str) -> bool:
    """Whether a unit is metres above a datum, such as m+NAP."""
    return symbol.startswith("m+")


def finite_or_none(value: float) -> float | None:
    """For strict JSON, which has no NaN and no infinity."""
    return value if math.isfinite(value) else None


def unit(symbol: str, lang: Lang) -> str:
    return _DUTCH_UNITS.get(symbol, symbol) if lang == "nl" else symbol


def unit_suffix(symbol: str, lang: Lang) -> str:
    """The unit as it follows a number."""
    if symbol in ("", "°"):
        return symbol
    return " " + unit(symbol, lang).replace("1/", "per ", symbol.startswith("1/"))


def _grouped(value: float, lang: Lang) -> str:
    return _in_language(f"{value:z,.{_ALL_DIGITS}g}", lang)


def _in_language(text: str, lang: Lang) -> str:
    return text.translate(_DUTCH_SIGNS) if lang == "nl" else text

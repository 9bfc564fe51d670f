"""Numbers as the assessor reads them."""

import math

import numpy as np

from wti.base.arrays import Floats, Ints
from wti.base.text import Lang

DIGITS = 4
_POWERS_OF_TEN = np.array([float(f"1e{exponent}") for exponent in range(-150, 151)])
_DUTCH_UNITS = {"h": "uur", "year": "jaar", "1/year": "1/jaar", "1/h": "1/uur"}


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


def scientific(sizes: Floats, digits: int) -> tuple[Floats, Ints]:
    """Numbers between 1e-100 and 1e100 as mantissas with so many digits before the point, and exponents."""
    exponents = np.floor(np.log10(sizes)).astype(np.intp)
    return sizes * _POWERS_OF_TEN.take(150 + digits - 1 - exponents), exponents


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

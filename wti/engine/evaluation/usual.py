"""Values that are possible but outside their column's usual range, and the likeliest slip behind them."""

from collections.abc import Iterator

import numpy as np

from wti.base.arrays import Bools, Floats
from wti.base.numerals import number, unit_suffix
from wti.base.text import Lang, Text, sentences
from wti.engine.spec.values import Variable

_UNUSUAL = Text(
    "{name} is outside its usual range of {range}.",
    "{name} ligt buiten het gebruikelijke bereik van {range}.",
)
_ZERO = Text("Does 0 stand for a blank?", "Staat 0 voor een lege cel?")
_SIGN = Text("Is the sign right?", "Klopt het teken?")
_DEGREES = Text("Is it in degrees?", "Is het in graden?")
_TANGENT = Text("Is it a tangent?", "Is het een tangens?")
_CENTIMETRES = Text("Is it in cm?", "Is het in cm?")
_MILLIMETRES = Text("Is it in mm?", "Is het in mm?")
_OTHER_UNIT = Text("Is it in another unit?", "Is het in een andere eenheid?")
_DIGITS = 10  # a bound reads as it was declared


def unusual_values(variable: Variable, label: Text, values: Floats) -> Iterator[tuple[Text, Bools]]:
    """What to say about the unusual values, and where."""
    if variable.usual is None:
        return
    unusual = ~np.isnan(values) & ~variable.is_usual(values)
    if not unusual.any():
        return
    statement = _UNUSUAL.format(name=label, range=usual_range(variable))
    for slip, meant in _slips(variable, values):
        explained = unusual & variable.is_usual(meant)
        if explained.any():
            yield sentences(statement, variable.slip or slip), explained
            unusual = unusual & ~explained
    zero = unusual & (values == 0)
    yield sentences(statement, _ZERO), zero
    yield sentences(statement, variable.slip), unusual & ~zero


def usual_range(variable: Variable) -> Text | None:
    """Outside it, a value is possible but gives a proviso."""

    def bound(value: float, lang: Lang) -> str:
        if variable.type == "frequency":
            return f"1:{1 / value:.0f}"
        text = number(value, lang, _DIGITS)
        return f"1:{text}" if variable.type == "slope" else text

    def words(lang: Lang, to: str) -> str:
        suffix = unit_suffix(variable.unit, lang) if variable.type in ("number", "series") else ""
        return to.join(bound(value, lang) for value in variable.usual or ()) + suffix

    return Text(words("en", " to "), words("nl", " tot ")) if variable.usual else None


def _slips(variable: Variable, values: Floats) -> list[tuple[Text, Floats]]:
    """Each common slip, the likeliest first, with the values that would have been meant."""
    slips = [(_SIGN, -values)]
    with np.errstate(all="ignore"):
        if variable.type == "slope":
            angles = np.where(values < 90, np.radians(values), np.nan)
            return [*slips, (_TANGENT, 1 / values), (_DEGREES, 1 / np.tan(angles))]
        if variable.unit in ("m", "m+NAP"):
            slips += [(_CENTIMETRES, values / 100), (_MILLIMETRES, values / 1000)]
        return slips + [(_OTHER_UNIT, values * factor) for factor in (1e-3, 1e-2, 1e2, 1e3)]

"""A parameter's value as the user sets it for one run."""

import math
from collections.abc import Mapping

from wti.base.text import Text, nearest, sentences, suggestion
from wti.engine.spec.parameters import Parameter
from wti.errors import PackError

_SWITCHES = dict.fromkeys(("true", "yes", "on", "ja", "1"), 1.0) | dict.fromkeys(
    ("false", "no", "off", "nee", "0"), 0.0
)

_UNKNOWN = Text('The pack has no parameter "{name}".', 'Het regelpakket heeft geen parameter "{name}".')
_NOT_A_SWITCH = Text(
    'The parameter {name} is a switch: use true or false, not "{value}".',
    'De parameter {name} is een schakelaar: gebruik true of false, niet "{value}".',
)
_NOT_A_NUMBER = Text(
    'The parameter {name} takes a number, not "{value}".',
    'De parameter {name} vraagt een getal, niet "{value}".',
)
_OTHER_SIGN = Text(
    "The parameter {name} is {usual:g} in the pack, and cannot change sign to {value}.",
    "De parameter {name} is {usual:g} in het regelpakket, en kan niet van teken wisselen naar {value}.",
)


def read_setting(parameters: Mapping[str, Parameter], name: str, value: float | bool | str) -> float:
    if name not in parameters:
        raise PackError(sentences(_UNKNOWN.format(name=name), suggestion(nearest(name, parameters))))
    usual, typed = parameters[name].value, str(value).strip().lower()
    if isinstance(usual, bool):
        if typed not in _SWITCHES:
            raise PackError(_NOT_A_SWITCH.format(name=name, value=value))
        return _SWITCHES[typed]
    try:
        number = float(typed.replace(",", "."))
    except ValueError:
        number = math.nan
    if not math.isfinite(number):
        raise PackError(_NOT_A_NUMBER.format(name=name, value=value))
    # A negative factor would turn a load into a strength.
    if number * usual < 0:
        raise PackError(_OTHER_SIGN.format(name=name, usual=usual, value=value))
    return number

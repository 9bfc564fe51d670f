"""What the operators and functions of the expression language do to arrays."""

from collections.abc import Callable
from functools import reduce

import numpy as np

from wti.base.arrays import Bools, Floats, Series

RELATIVE_TOLERANCE = 1e-9


def _rounding(direction: Callable[[Floats], Floats]) -> Callable[[Floats], Floats]:
    """Round up or down, but leave a number that compares as whole where it is."""
    return lambda x: np.where(equal(x, np.rint(x)), np.rint(x), direction(x))


ARITHMETIC: dict[str, Callable[..., Floats]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "**": np.power,
    "negative": np.negative,
}

OF_ONE_NUMBER: dict[str, Callable[..., Floats]] = {
    "abs": np.abs,
    "sqrt": np.sqrt,
    "exp": np.exp,
    "ln": np.log,
    "log10": np.log10,
    "ceil": _rounding(np.ceil),
    "floor": _rounding(np.floor),
    "sin": lambda degrees: np.sin(np.radians(degrees)),
    "cos": lambda degrees: np.cos(np.radians(degrees)),
    "tan": lambda degrees: np.tan(np.radians(degrees)),
    "atan": lambda ratio: np.degrees(np.arctan(ratio)),
}

OF_SEVERAL_NUMBERS: dict[str, Callable[..., Floats]] = {
    "min": lambda *numbers: reduce(np.minimum, numbers),
    "max": lambda *numbers: reduce(np.maximum, numbers),
}

OF_NUMBERS = ARITHMETIC | OF_ONE_NUMBER | OF_SEVERAL_NUMBERS

OF_SERIES: dict[str, Callable[[Series], Floats]] = {
    "count": lambda series: series.counts.astype(float),
    "lowest": lambda series: series.reduce(np.minimum),
    "highest": lambda series: series.reduce(np.maximum),
    "total": lambda series: series.reduce(np.add),
    "mean": lambda series: series.reduce(np.add) / np.maximum(series.counts, 1),
}

_RELATIONS: dict[str, np.ufunc] = {
    "<": np.less,
    "<=": np.less_equal,
    ">": np.greater,
    ">=": np.greater_equal,
    "==": np.equal,
    "!=": np.not_equal,
}
OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def equal(left: Floats, right: Floats) -> Bools:
    """Equal but for rounding, so that 3.1 + 0.5 is not above 3.6."""
    with np.errstate(invalid="ignore", over="ignore"):
        near = np.abs(left - right) <= RELATIVE_TOLERANCE * np.minimum(np.abs(left), np.abs(right))
    result: Bools = near & np.isfinite(left) | (left == right)
    return result


def compare(operator: str, left: Floats, right: Floats) -> Floats:
    """1 where the comparison holds, 0 where it does not, and NaN where a side is unknown."""
    relation = _RELATIONS[operator]
    answers = np.where(equal(left, right), relation(0, 0), relation(left, right))
    return np.where(np.isnan(left) | np.isnan(right), np.nan, answers)

"""The engine's numbers as the words, truths and numbers that they stand for, never translated."""

import math
from typing import Any

from wti.base.arrays import Floats
from wti.base.numerals import finite_or_none
from wti.engine.pack import Pack


def decoded(pack: Pack, name: str, values: Floats) -> list[Any]:
    kind, numbers = pack.variables[name].type, values.tolist()
    if kind in pack.rules.categories:
        return [None if math.isnan(code) else pack.words[int(code)] for code in numbers]
    if kind == "boolean":
        return [None if math.isnan(flag) else bool(flag) for flag in numbers]
    return [finite_or_none(number) for number in numbers]

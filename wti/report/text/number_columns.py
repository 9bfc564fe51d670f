"""Columns of numbers as text. Numbers that read the same are worded once."""

import numpy as np

from wti.base.arrays import Floats, factorized
from wti.base.numerals import DIGITS, number, scientific
from wti.base.text import Lang
from wti.report.coded import Coded, encoded_array

_SMALLEST = 1e-99
_CLEAR_OF_A_TIE = 0.499
_FEW = 50


def number_column(values: Floats, lang: Lang, digits: int = DIGITS) -> Coded[str]:
    """Each value as `number` writes it."""

    def one_by_one(values: Floats) -> Coded[str]:
        return encoded_array(values).mapped(lambda value: number(value, lang, digits))

    if len(values) < _FEW or (values == values[0]).all():
        return one_by_one(values)
    sizes = np.abs(values)
    in_range = (sizes > _SMALLEST) & (sizes < 10.0**digits - 1)
    mantissas, exponents = scientific(np.where(in_range, sizes, 1), digits)
    rounded = np.rint(mantissas)
    # A whole number stands for the exponent, sign and digits, so that equals are found without sorting.
    prefixes = 2 * (exponents.max() - exponents) + np.where(values < 0, 1, 0)
    distinct, codes = factorized(prefixes * (10**digits + 1) + rounded.astype(np.intp))

    ordinary = in_range & (np.abs(mantissas - rounded) < _CLEAR_OF_A_TIE)
    examples = np.zeros(len(distinct))
    examples[codes[ordinary]] = values[ordinary]
    lines = (f"%.{digits}g\n" * len(examples) % tuple(examples.tolist())).replace("e-0", "e-")
    texts = Coded((lines.replace(".", ",") if lang == "nl" else lines).splitlines(), codes)
    others = np.flatnonzero(~ordinary)
    return texts.replaced(others, one_by_one(values[others])) if len(others) else texts

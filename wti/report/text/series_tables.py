"""The series that one calculation gives together, such as the waves at each level, as a small table."""

import math
import textwrap
from itertools import zip_longest

import numpy as np

from wti.base.arrays import Floats
from wti.base.numerals import fixed, is_level
from wti.engine.evaluation.evaluator import Evaluation
from wti.engine.pack import Pack
from wti.report.text.wording import Wording

_MOST_ROWS = 60
_DIGITS = 3  # of the largest number in a column
_TITLE_WIDTH = 14  # characters


def table_columns(pack: Pack, call: str) -> list[str]:
    """The call's series if it has several, with levels first."""
    quantities = pack.rules.quantities
    names = [n for n, q in quantities.items() if call in (n, q.output_of) and q.type == "series"]
    return sorted(names, key=lambda name: not is_level(quantities[name].unit)) if len(names) > 1 else []


def table_rows(evaluation: Evaluation, wording: Wording, names: list[str], row: int) -> list[tuple[str, ...]]:
    """None unless these series are known, equally long and short enough to read."""
    columns = [evaluation.value(name, np.array([row])) for name in names]
    series = [column.as_series.row(0) for column in columns if not column.unknown[0]]
    if len(series) < len(names) or len(set(map(len, series))) != 1 or not 1 < len(series[0]) <= _MOST_ROWS:
        return []
    return list(zip(*(_cells(wording, *column) for column in zip(names, series, strict=True)), strict=True))


def table_lines(evaluation: Evaluation, wording: Wording, names: list[str], row: int) -> list[str]:
    """The same table for the terminal, under its titles."""
    rows = table_rows(evaluation, wording, names, row)
    if not rows:
        return []
    titles = (textwrap.wrap(wording.heading(name), _TITLE_WIDTH, break_long_words=False) for name in names)
    lines = [*zip_longest(*titles, fillvalue=""), *rows]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    return ["  " + "  ".join(map(str.rjust, line, widths)).rstrip() for line in lines]


def _cells(wording: Wording, name: str, values: Floats) -> list[str]:
    """With as many decimals each, so that they line up."""
    largest = np.abs(values[np.isfinite(values)]).max(initial=0)
    if is_level(wording.unit(name)) or largest < 1 / 10:
        return [wording.word(name, value, _DIGITS) for value in values.tolist()]
    decimals = max(0, _DIGITS - 1 - math.floor(math.log10(largest)))
    return [fixed(value, wording.lang, decimals) for value in values.tolist()]

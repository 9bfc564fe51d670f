import itertools
import math
from types import SimpleNamespace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from wti.engine.evaluation.calculator import Calculator
from wti.engine.evaluation.columns import Column
from wti.engine.evaluation.marks import MarkSets
from wti.engine.language.expressions import MAX_DEPTH, ExpressionError, parse
from wti.engine.language.operators import compare

NAN = math.nan


class Named(Calculator):
    """Names with given values, and a record of the rows that each was asked for."""

    def __init__(self, **values):
        super().__init__(SimpleNamespace(codes={"open": 0.0, "closed": 1.0, "none": 2.0}), MarkSets())
        self.values = {name: np.array(column, dtype=float, ndmin=1) for name, column in values.items()}
        self.asked = {}

    def value(self, name, rows):
        self.asked.setdefault(name, []).extend(rows.tolist())
        return Column.plain(self.values[name][rows])

    def given(self, name, rows):
        return ~np.isnan(self.values[name][rows])

    def __call__(self, text):
        size = max(map(len, self.values.values()), default=1)
        return self.evaluate(parse(text).root, np.arange(size)).values


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 + 2 * 3 - 4 / 8", 6.5),
        ("-2 ** 2", -4),
        ("min(3, 1, 2) + max(4, 5) + abs(-1)", 7),
        ("sqrt(16) + ln(exp(2)) + log10(1000)", 9),
        ("sin(30) + cos(60) + tan(45) + atan(1)", 47),
        ("ceil(1.2) + floor(1.8)", 3),
        ("ceil(0.1 * 3 / 0.1)", 3),
        ("2 if 1 < 0 else 3", 3),
        ("1 < 2 <= 2", 1),
        ("1 < 2 < 2", 0),
        ("'open' in ('closed', 'open')", 1),
        ("'open' not in ['closed', 'none']", 1),
        ("not false and true", 1),
        ("cos(pi * 180 / pi)", -1),
    ],
)
def test_values(text, expected):
    assert Named()(text) == pytest.approx([expected])


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("0.1 + 0.2 > 0.3", 0),
        ("0.1 + 0.2 <= 0.3", 1),
        ("0.3 < 0.1 + 0.2", 0),
        ("0.3 >= 0.1 + 0.2", 1),
        ("0.1 + 0.2 == 0.3", 1),
        ("1.00000001 > 1", 1),
        ("2e-12 > 1e-12", 1),
        ("infinity <= 1e299", 0),
        ("infinity >= infinity", 1),
        ("infinity == -infinity", 0),
    ],
)
def test_comparisons_forgive_rounding_and_nothing_more(text, expected):
    assert Named()(text) == [expected]


@pytest.mark.parametrize("relation", ["<", "<=", ">", ">=", "==", "!="])
def test_a_column_compares_as_each_pair_alone(relation):
    sizes = [0, 1e-300, 1, 1 + 5e-10, 1 + 2e-9, 2, 1.7e308, math.inf, math.nan]
    pairs = list(itertools.product([*sizes, *(-size for size in sizes)], repeat=2))

    def expected(left, right):
        if math.isnan(left) or math.isnan(right):
            return math.nan
        order = "==" if math.isclose(left, right, rel_tol=1e-9) else "<" if left < right else ">"
        return float(
            relation in {"==": ("==", "<=", ">="), "<": ("<", "<=", "!="), ">": (">", ">=", "!=")}[order]
        )

    np.testing.assert_equal(compare(relation, *np.array(pairs).T), [expected(*pair) for pair in pairs])


def test_logic_is_three_valued():
    pairs = list(itertools.product([0, 0.5, 1], repeat=2))
    a, b = (np.where(np.array(side) == 0.5, NAN, side) for side in zip(*pairs, strict=True))
    # With unknown as ½, Kleene's "and" is the minimum and "or" the maximum.
    for text, rule in (("a and b", min), ("a or b", max), ("not a", lambda pair: 1 - pair[0])):
        assert np.nan_to_num(Named(a=a, b=b)(text), nan=0.5).tolist() == [rule(pair) for pair in pairs]


@pytest.mark.parametrize(
    "text",
    [
        "x > 1",
        "x <= 1",
        "x != 1",
        "max(x, 1)",
        "x ** 0",
        "1 if x > 0 else 1",
        "1 / 0",
        "ln(0)",
        "sqrt(-1)",
        "exp(1000)",
    ],
)
def test_unknown_and_undefined_values_stay_unknown(text):
    assert np.isnan(Named(x=NAN)(text)).all()


@pytest.mark.parametrize(
    ("text", "rows"), [("a and b", [1, 2]), ("a or b", [0, 2]), ("b if a else false", [1])]
)
def test_an_operand_is_asked_only_where_it_matters(text, rows):
    names = Named(a=[0, 1, NAN], b=[1, 1, 1])
    names(text)
    assert names.asked["b"] == rows


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("__import__('os')", "is not a function"),
        ("a.b.c", "is not allowed"),
        ("a.b()", "is not allowed"),
        ("a[0:1]", "is not allowed"),
        ("lambda: 1", "is not allowed"),
        ("[x for x in y]", "is not allowed"),
        ("a ^ 2", "is not allowed"),
        ("1e999", "is not allowed"),
        ("a = 1", "not a valid expression"),
        ("a < 1 # and b", "cut off the rest"),
        ("min(1)", "two or more"),
        ("sqrt(1, 2)", "one argument"),
        ("given(1)", "takes the name"),
        ("not " * (MAX_DEPTH + 1) + "a", "nested more than"),
        ("(" * 900 + "1" + ")" * 900, "not a valid expression"),
        ("1+" * 2000 + "1", "longer than"),
    ],
)
def test_refusals(text, message):
    with pytest.raises(ExpressionError, match=message):
        parse(text)


OPERANDS = "a 1 1e400 0x1 1j 'x' b'x' None ... f'{a}' \\ \0"
OPERATORS = "( ) [ ] , . + - * ** / < == in not and or if else min given"
TOKENS = f"{OPERANDS} {OPERATORS}".split(" ")


@settings(max_examples=600)
@given(st.one_of(st.text(st.characters()), st.lists(st.sampled_from(TOKENS), max_size=9).map(" ".join)))
def test_any_text_parses_or_gives_our_own_error(text):
    try:
        outcome = parse(text).text
    except ExpressionError as error:
        outcome = str(error)
    assert outcome

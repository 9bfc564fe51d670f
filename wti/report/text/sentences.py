"""The facts behind each answer as sentences, made for many sections at once."""

from collections.abc import Callable
from functools import cache
from itertools import compress
from math import isnan

import numpy as np

from wti.base.arrays import Bools, Ints, distinct_columns
from wti.base.numerals import PER_YEAR, finer_to_tell_apart, measure
from wti.base.text import Text
from wti.engine.evaluation.evaluator import Evaluation
from wti.engine.evaluation.trace import facts
from wti.engine.language.nodes import Comparison, Ended, Given, Known, Lookup, Name, Node, Number, Word
from wti.engine.language.operators import OPPOSITE, compare, equal
from wti.report.coded import Coded, encoded, encoded_array
from wti.report.text.notation import ending_text
from wti.report.text.terms import AND, RELATIONS, UNKNOWN
from wti.report.text.wording import Wording

_KNOWN = Text("known", "bekend")
_GIVEN = Text("is given", "is ingevuld")
_NOT_GIVEN = Text("is not given", "is niet ingevuld")

Conditions = Node | tuple[Node, ...]


def reason_column(evaluation: Evaluation, wording: Wording, conditions: Conditions, rows: Ints) -> Coded[str]:
    """Why a condition has its answer, such as "q = 0.42 ≤ 1 l/s/m and inner sod is closed"."""
    sentences, conjunction = np.full(len(rows), "", dtype=object), f" {AND[wording.lang]} "
    told: dict[Node, Bools] = {}
    for condition in conditions if isinstance(conditions, tuple) else (conditions,):
        for node, positions in facts(evaluation, condition, rows):
            subject = _subject(node)
            seen = told.setdefault(subject, np.zeros(len(rows), dtype=bool))
            positions = positions[~seen[positions]]
            if not len(positions):
                continue
            seen[positions] = True
            clauses = _fact(evaluation, wording, subject, rows[positions]).decoded()
            pairs = zip(sentences[positions], clauses, strict=True)
            sentences[positions] = [f"{before}{conjunction}{new}" if before else new for before, new in pairs]
    return encoded(sentences.tolist())


def comparison(evaluation: Evaluation, wording: Wording, node: Comparison, rows: Ints) -> Coded[str]:
    """Both sides with their values, and the relation that is true of them."""
    left, right = (evaluation.evaluate(side, rows).values for side in (node.left, node.right))
    lang, measured = wording.lang, measured_name(node)
    symbol, unit = (wording.notation_unit(measured), wording.unit_suffix(measured)) if measured else ("", "")
    left_name, right_name = _naming(wording, node.left), _naming(wording, node.right)
    write_left, write_right = (cache(_writer(wording, side, symbol)) for side in (node.left, node.right))
    relations = {True: RELATIONS[node.operator], False: RELATIONS[OPPOSITE[node.operator]]}
    unknowns = [f"{wording.expression(side)} is {UNKNOWN[lang]}" for side in (node.left, node.right)]

    def sentence(a: float, b: float, holds: bool, differ: bool) -> str:
        if isnan(a) or isnan(b):
            return f" {AND[lang]} ".join(compress(unknowns, map(isnan, (a, b))))
        first, second = write_left(a, 0), write_right(b, 0)
        # Rounding can make two numbers read alike, and two probabilities even in the wrong order.
        if differ and (first == second or symbol == PER_YEAR):
            finer = finer_to_tell_apart(a, b, symbol)
            first, second = write_left(a, finer), write_right(b, finer)
        return f"{left_name}{first} {relations[holds]} {right_name}{second}{unit}"

    distinct, codes = distinct_columns(np.stack([left, right]))
    left, right = left[distinct], right[distinct]
    columns = (left, right, compare(node.operator, left, right) == 1, ~equal(left, right))
    return Coded(list(map(sentence, *(column.tolist() for column in columns))), codes)


def measured_name(node: Comparison) -> str | None:
    """A side that is a plain name, whose unit both sides have; that of a formula is not known."""
    return next((side.name for side in (node.left, node.right) if isinstance(side, Name)), None)


def _subject(node: Comparison | Name | Given) -> Comparison | Name | Given | Lookup:
    """However a category is tested, the fact is its value."""
    if isinstance(node, Comparison) and isinstance(node.left, Name | Lookup) and isinstance(node.right, Word):
        return node.left
    return node


def _fact(
    evaluation: Evaluation, wording: Wording, node: Comparison | Name | Given | Lookup, rows: Ints
) -> Coded[str]:
    if isinstance(node, Comparison):
        return comparison(evaluation, wording, node, rows)
    values, lang = evaluation.evaluate(node, rows).values, wording.lang
    if isinstance(node, Lookup):
        return encoded_array(values).mapped(lambda code: _class_fact(wording, node, code))
    label = wording.label(node.name)
    if isinstance(node, Ended):
        return encoded_array(values).mapped(lambda v: ending_text(node, lang, holds=v == 1))
    if isinstance(node, Known):
        return encoded_array(values).mapped(lambda v: f"{label} is {(_KNOWN if v == 1 else UNKNOWN)[lang]}")
    if isinstance(node, Given):
        return encoded_array(values).mapped(lambda v: f"{label} {(_GIVEN if v else _NOT_GIVEN)[lang]}")
    variable = wording.pack.variable(node.name)
    verb = "is" if variable and variable.type != "boolean" else "="
    return wording.column(node.name, values).mapped(
        lambda word: f"{label} {verb} {word}" if word else f"{label} is {UNKNOWN[lang]}"
    )


def _class_fact(wording: Wording, node: Lookup, code: float) -> str:
    category = wording.pack.rules.categories[node.name]
    word = UNKNOWN if np.isnan(code) else category.values[wording.pack.words[int(code)]].text
    return f"{category.name[wording.lang]} is {word[wording.lang]}"


def _writer(wording: Wording, side: Node, symbol: str) -> Callable[[float, int], str]:
    """Writes a side's value, with so many digits more than usual if it is a number."""
    if isinstance(side, Word):
        return lambda *_: wording.expression(side)
    if isinstance(side, Name) and not wording.is_number(side.name):
        return lambda value, _: wording.word(side.name, value)
    return lambda value, finer: measure(value, symbol, wording.lang, finer=finer)


def _naming(wording: Wording, node: Node) -> str:
    """What goes before a side's value. A plain limit needs no name."""
    is_parameter = isinstance(node, Name) and node.name in wording.pack.parameters
    if is_parameter or isinstance(node, Number | Word):
        return ""
    return f"{wording.operand(node)} = "

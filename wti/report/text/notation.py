"""Infix notation: an expression as it is written on paper, with only the brackets that it needs."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum, auto
from typing import NamedTuple

import numpy as np

from wti.base.numerals import number
from wti.base.text import NO, YES, Lang, Text
from wti.engine.language.nodes import (
    Choice,
    Comparison,
    Ended,
    Given,
    Known,
    Logic,
    Lookup,
    Name,
    Node,
    Not,
    Number,
    Operation,
    Truth,
    Unlisted,
    Word,
)
from wti.engine.pack import Pack
from wti.engine.verdicts import VERDICTS
from wti.report.text.terms import AND, OR, RELATIONS, UNKNOWN

EXACT_DIGITS = 10  # for the numbers that a rule states


class Precedence(IntEnum):
    """How tightly an operator binds, from loose to tight."""

    CHOICE = auto()
    LOGIC = auto()
    NOT = auto()
    COMPARISON = auto()
    SUM = auto()
    PRODUCT = auto()
    POWER = auto()
    ATOM = auto()


class _Infix(NamedTuple):
    """`left` and `right` are the loosest operands that need no brackets."""

    sign: str
    precedence: Precedence
    left: Precedence
    right: Precedence


_INFIX = {
    "+": _Infix(" + ", Precedence.SUM, left=Precedence.SUM, right=Precedence.PRODUCT),
    "-": _Infix(" − ", Precedence.SUM, left=Precedence.SUM, right=Precedence.PRODUCT),
    "*": _Infix("·", Precedence.PRODUCT, left=Precedence.PRODUCT, right=Precedence.POWER),
    "/": _Infix("/", Precedence.PRODUCT, left=Precedence.PRODUCT, right=Precedence.POWER),
    "**": _Infix("^", Precedence.POWER, left=Precedence.ATOM, right=Precedence.ATOM),
}
_FUNCTIONS = {
    "sqrt": Text("√", "√"),
    "count": Text("count", "aantal"),
    "lowest": Text("lowest", "laagste"),
    "highest": Text("highest", "hoogste"),
    "total": Text("total", "som"),
    "mean": Text("mean", "gemiddelde"),
}
_NOT = Text("not", "niet")
_KNOWN = Text("{name} is known", "{name} is bekend")
_GIVEN = Text("{name} is given", "{name} is ingevuld")
_CHOICE = Text("{then} if {condition}; otherwise {otherwise}", "{then} als {condition}; anders {otherwise}")


@dataclass(frozen=True)
class Notation:
    """`symbol` gives what stands for a name in a formula, and `label` what stands for it in a phrase."""

    pack: Pack
    lang: Lang
    symbol: Callable[[str], str]
    label: Callable[[str], str]

    def write(self, node: Node, at_least: Precedence = Precedence.CHOICE) -> str:
        """In brackets, if its outermost operator binds less tightly than `at_least`."""
        text, precedence = self._bare(node)
        return f"({text})" if precedence < at_least else text

    def _bare(self, node: Node) -> tuple[str, Precedence]:
        write, lang = self.write, self.lang
        match node:
            case Number(value):
                text = "π" if value == np.pi else number(value, lang, EXACT_DIGITS)
                return text, Precedence.ATOM if value >= 0 else Precedence.SUM
            case Truth(value):
                return (YES if value else NO)[lang], Precedence.ATOM
            case Word(word):
                values = (c.values[word] for c in self.pack.rules.categories.values() if word in c.values)
                return next(values).text[lang], Precedence.ATOM
            case Name(name):
                return self.symbol(name), Precedence.ATOM
            case Ended():
                return ending_text(node, lang), Precedence.COMPARISON
            case Known(name):
                return _KNOWN[lang].format(name=self.label(name)), Precedence.COMPARISON
            case Given(name):
                return _GIVEN[lang].format(name=self.label(name)), Precedence.COMPARISON
            case Not(operand):
                return f"{_NOT[lang]} {write(operand, Precedence.ATOM)}", Precedence.NOT
            case Comparison(operator, left, right):
                sides = write(left, Precedence.SUM), write(right, Precedence.SUM)
                return f" {RELATIONS[operator]} ".join(sides), Precedence.COMPARISON
            case Logic(operator, operands):
                conjunction = f" {(AND if operator == 'and' else OR)[lang]} "
                return conjunction.join(write(part, Precedence.NOT) for part in operands), Precedence.LOGIC
            case Choice(condition, then, otherwise):
                text = _CHOICE[lang].format(
                    then=write(then, Precedence.LOGIC),
                    condition=write(condition, Precedence.LOGIC),
                    otherwise=write(otherwise),
                )
                return text, Precedence.CHOICE
            case Operation("negative", (operand,)):
                return f"−{write(operand, Precedence.POWER)}", Precedence.SUM
            case Operation(operator, (left, right)) if operator in _INFIX:
                infix = _INFIX[operator]
                return write(left, infix.left) + infix.sign + write(right, infix.right), infix.precedence
            case Operation(operator, operands):
                function = _FUNCTIONS[operator][lang] if operator in _FUNCTIONS else operator
                return f"{function}({self._list(operands)})", Precedence.ATOM
            case Lookup(name, keys):
                looked_up = self.pack.rules.parameter_tables.get(name) or self.pack.rules.categories[name]
                return f"{looked_up.name[lang]}[{self._list(keys)}]", Precedence.ATOM
            case Unlisted():
                return UNKNOWN[lang], Precedence.ATOM

    def _list(self, nodes: tuple[Node, ...]) -> str:
        return ("; " if self.lang == "nl" else ", ").join(map(self.write, nodes))


def ending_text(ending: Ended, lang: Lang, holds: bool = True) -> str:
    """Such as "GABU ends in pass in layer 1"."""
    claim = Text("{} ends in “{}”", "{} eindigt met “{}”")
    denial = Text("{} does not end in “{}”", "{} eindigt niet met “{}”")
    text = (claim if holds else denial)[lang].format(ending.name, VERDICTS[ending.verdict].text[lang])
    if ending.step:
        return text + Text(" at step {}", " bij stap {}")[lang].format(ending.step)
    return text + Text(" in layer {}", " in laag {}")[lang].format(ending.layer) if ending.layer else text

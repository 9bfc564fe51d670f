"""The expression language: text in, a tree of whitelisted nodes out. Nothing is ever executed."""

import ast
import math
import re
import warnings
from dataclasses import dataclass
from functools import lru_cache

from wti.engine.language import operators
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
    Word,
)

MAX_LENGTH = 2000
MAX_DEPTH = 30

CONSTANTS: dict[str, Node] = {
    "true": Truth(True),
    "false": Truth(False),
    "pi": Number(math.pi),
    "infinity": Number(math.inf),
}
_FUNCTIONS = [
    *("given", "known", "ended"),
    *operators.OF_SEVERAL_NUMBERS,
    *operators.OF_ONE_NUMBER,
    *operators.OF_SERIES,
]
_ENDING = re.compile(r"(?P<verdict>\w+)(?: at (?P<step>\S+)| in layer (?P<layer>[123]))?")
_ARITHMETIC = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_COMPARISONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}


class ExpressionError(ValueError):
    """An expression is not valid. The caller knows where it stands."""


@dataclass(frozen=True)
class Expression:
    text: str
    root: Node


@lru_cache(maxsize=4096)
def parse(text: str) -> Expression:
    text = " ".join(text.split())
    if len(text) > MAX_LENGTH:
        raise ExpressionError(f"the expression is longer than {MAX_LENGTH} characters")
    if "#" in text:
        raise ExpressionError(f'"{text}" holds a #, which would cut off the rest')
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            tree = ast.parse(text, mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        raise ExpressionError(f'"{text}" is not a valid expression') from error
    return Expression(text, _convert(tree.body, depth=0))


def _convert(tree: ast.expr, depth: int) -> Node:
    if depth > MAX_DEPTH:
        raise ExpressionError(f"the expression is nested more than {MAX_DEPTH} deep")

    def part(child: ast.expr) -> Node:
        return _convert(child, depth + 1)

    match tree:
        case ast.Constant(bool(value)):
            return Truth(value)
        case ast.Constant(int(value) | float(value)) if abs(value) < 1e300:
            return Number(float(value))
        case ast.Constant(str(word)):
            return Word(word)
        case ast.Name(name):
            return CONSTANTS.get(name, Name(name))
        case ast.Attribute(ast.Name(owner), member):
            return Name(f"{owner}.{member}")
        case ast.UnaryOp(ast.Not(), operand):
            return Not(part(operand))
        case ast.UnaryOp(ast.USub(), operand):
            inner = part(operand)
            return Number(-inner.value) if isinstance(inner, Number) else Operation("negative", (inner,))
        case ast.BinOp(left, operator, right) if type(operator) in _ARITHMETIC:
            return Operation(_ARITHMETIC[type(operator)], (part(left), part(right)))
        case ast.BoolOp(operator, operands):
            return Logic("and" if isinstance(operator, ast.And) else "or", tuple(map(part, operands)))
        case ast.IfExp(condition, then, otherwise):
            return Choice(part(condition), part(then), part(otherwise))
        case ast.Compare(left, [ast.In() | ast.NotIn() as test], [ast.Tuple(items) | ast.List(items)]) if (
            items
        ):
            one_of = Logic("or", tuple(Comparison("==", part(left), part(item)) for item in items))
            return one_of if isinstance(test, ast.In) else Not(one_of)
        case ast.Compare(left, tests, others) if all(type(test) in _COMPARISONS for test in tests):
            sides = [part(side) for side in (left, *others)]
            links = tuple(Comparison(_COMPARISONS[type(t)], *sides[i : i + 2]) for i, t in enumerate(tests))
            return links[0] if len(links) == 1 else Logic("and", links)
        case ast.Subscript(ast.Name(name), keys):
            return Lookup(name, tuple(map(part, keys.elts if isinstance(keys, ast.Tuple) else [keys])))
        case ast.Call(ast.Name(function), arguments, []):
            return _function(function, tuple(map(part, arguments)))
    raise ExpressionError(f'"{_quote(tree)}" is not allowed in an expression')


def _function(name: str, operands: tuple[Node, ...]) -> Node:
    if name not in _FUNCTIONS:
        raise ExpressionError(f'"{name}" is not a function. Use {", ".join(_FUNCTIONS)}')
    if name == "ended":
        return _ended(operands)
    if name in ("given", "known") and operands:
        return _asked_of_each(name, operands[0] if len(operands) == 1 else Logic("and", operands))
    if name in operators.OF_SEVERAL_NUMBERS:
        if len(operands) < 2:
            raise ExpressionError(f"{name}() takes two or more numbers")
    elif len(operands) != 1:
        raise ExpressionError(f"{name}() takes one argument")
    return Operation(name, operands)


def _asked_of_each(question: str, names: Node) -> Node:
    """`given(a or b)` is `given(a) or given(b)`."""
    match names:
        case Name(name):
            return Given(name) if question == "given" else Known(name)
        case Logic(operator, operands):
            return Logic(operator, tuple(_asked_of_each(question, operand) for operand in operands))
    raise ExpressionError(f"{question}() takes the name of a field, a quantity or a table")


def _ended(operands: tuple[Node, ...]) -> Ended:
    match operands:
        case (Name(track), Word(words)) if ending := _ENDING.fullmatch(words):
            layer = int(ending["layer"]) if ending["layer"] else None
            return Ended(track, ending["verdict"], ending["step"], layer)
    raise ExpressionError("ended() takes a track and an end: 'pass', 'pass at 1a' or 'pass in layer 2'")


def _quote(tree: ast.expr) -> str:
    try:
        return ast.unparse(tree)
    except (RecursionError, ValueError):
        return type(tree).__name__

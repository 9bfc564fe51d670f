"""The tree that an expression is parsed into."""

from collections.abc import Iterator
from dataclasses import dataclass

from wti.base.text import Text


@dataclass(frozen=True)
class Number:
    value: float


@dataclass(frozen=True)
class Truth:
    value: bool


@dataclass(frozen=True)
class Word:
    """A value of a category, written in quotes."""

    word: str


@dataclass(frozen=True)
class Name:
    """A field, parameter or quantity; with a dot, a column of a table or an output of a call."""

    name: str


@dataclass(frozen=True)
class Given:
    """Whether the user entered anything for a name, readable or not."""

    name: str


@dataclass(frozen=True)
class Known(Given):
    """Whether a name has a value. Unknown itself where a bad cell is the cause, which must decide nothing."""


@dataclass(frozen=True)
class Ended(Given):
    """Whether the track `name` ended in a verdict: anywhere, or else at a step or in a layer."""

    verdict: str
    step: str | None = None
    layer: int | None = None


@dataclass(frozen=True)
class Operation:
    """Arithmetic or a built-in function."""

    operator: str
    operands: tuple["Node", ...]


@dataclass(frozen=True)
class Comparison:
    operator: str
    left: "Node"
    right: "Node"


@dataclass(frozen=True)
class Logic:
    operator: str
    operands: tuple["Node", ...]


@dataclass(frozen=True)
class Not:
    operand: "Node"


@dataclass(frozen=True)
class Choice:
    condition: "Node"
    then: "Node"
    otherwise: "Node"


@dataclass(frozen=True)
class Lookup:
    """`name[keys]`: a cell of a table of parameters, or the class of a number in a category."""

    name: str
    keys: tuple["Node", ...]


@dataclass(frozen=True)
class Unlisted:
    """What a lookup comes to where the table or category that is called `name` has no entry."""

    name: Text


Node = (
    Number | Truth | Word | Name | Given | Operation | Comparison | Logic | Not | Choice | Lookup | Unlisted
)


def children(node: Node) -> tuple[Node, ...]:
    match node:
        case Operation(_, operands) | Logic(_, operands) | Lookup(_, operands):
            return operands
        case Comparison(_, left, right):
            return left, right
        case Not(operand):
            return (operand,)
        case Choice(condition, then, otherwise):
            return condition, then, otherwise
    return ()


def walk(node: Node) -> Iterator[Node]:
    waiting = [node]
    while waiting:
        yield (part := waiting.pop())
        waiting += children(part)[::-1]


def names_in(node: Node) -> list[str]:
    """The names whose values the expression reads, in order of appearance."""
    return list(dict.fromkeys(part.name for part in walk(node) if isinstance(part, Name | Known)))

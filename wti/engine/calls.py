"""A quantity's `call` of a model, and its `repeat` of another quantity, as they are bound."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, NamedTuple

from wti.engine.language.expressions import Expression
from wti.engine.language.nodes import Choice, Name, Node, Number, Truth
from wti.engine.spec.values import Search

Function = Callable[..., Any]


@dataclass(frozen=True)
class Argument:
    """`constant` converts a value that is the same for all rows. With `when`, only some rows pass it."""

    name: str
    type: str
    expression: Expression
    constant: Callable[[Any], Any] | None
    when: Expression | None = None


@dataclass(frozen=True)
class Bundle:
    """Arguments that are passed together, to a function or to a `NamedTuple`."""

    name: str
    make: Function
    members: tuple["Argument | Bundle", ...]
    when: Expression | None = None

    def parts(self) -> Iterator["Argument | Bundle"]:
        """Every member, at any depth."""
        for member in self.members:
            yield member
            if isinstance(member, Bundle):
                yield from member.parts()

    def arguments(self) -> Iterator[Argument]:
        return (part for part in self.parts() if isinstance(part, Argument))

    def guarded_arguments(self) -> Iterator[Node]:
        """The expression of each of `arguments`, such that it reads nothing for rows that do not pass it."""
        for member in self.members:
            nodes = member.guarded_arguments() if isinstance(member, Bundle) else [member.expression.root]
            yield from (guarded(node, member.when) for node in nodes)

    def with_constants(self, parameters: Mapping[str, float]) -> "Bundle":
        """Partial application: with the arguments that are mere numbers or `parameters` already passed."""
        passed, waiting = {}, []
        for member in self.members:
            if isinstance(member, Bundle):
                member = member.with_constants(parameters)
                value = None if member.members else member.make()
            else:
                value = _constant_value(member, parameters)
            if value is None or member.when:
                waiting.append(member)
            else:
                passed[member.name] = value
        return replace(self, make=partial(self.make, **passed), members=tuple(waiting))


def _constant_value(argument: Argument, parameters: Mapping[str, float]) -> Any:
    match argument.expression.root:
        case Number(value) | Truth(value) if argument.constant:
            return argument.constant(value)
        case Name(name) if argument.constant and name in parameters:
            return argument.constant(parameters[name])
    return None


def guarded(node: Node, when: Expression | None) -> Node:
    return Choice(when.root, node, Number(0)) if when else node


@dataclass(frozen=True)
class Call:
    """`outputs` gives the type of each output; the first is the quantity's own value."""

    function: Bundle
    outputs: dict[str, str]

    @property
    def main(self) -> str:
        return next(iter(self.outputs))


class Replacement(NamedTuple):
    """What counts as entered in a cell. Where `when` is false, the cell is blank."""

    value: Expression
    when: Expression | None

    @property
    def node(self) -> Node:
        return guarded(self.value.root, self.when)


@dataclass(frozen=True)
class Repeat:
    """The quantity `target`, worked out again with some inputs replaced."""

    target: str
    replaced: dict[str, Replacement]
    blanked: frozenset[str]
    search: Search | None

    @property
    def changed(self) -> frozenset[str]:
        return self.blanked.union(self.replaced, [self.search.vary] if self.search else [])

    def arguments(self) -> Iterator[Node]:
        """The expressions that are read from the section as it stands."""
        yield from (replacement.node for replacement in self.replaced.values())
        yield from (end.root for end in (self.search.between if self.search else ()))

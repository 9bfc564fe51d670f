"""A quantity's `call`, bound to the registered model that it names."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache, partial
from inspect import Parameter, signature
from types import NoneType, UnionType
from typing import Any, Union, get_args, get_origin, get_type_hints

from wti.base.arrays import Bools, Floats, Series
from wti.base.model import Attached
from wti.base.text import did_you_mean
from wti.engine.language.expressions import Expression, ExpressionError, parse
from wti.engine.language.nodes import Choice, Name, Node, Number, Truth

Function = Callable[..., Any]
NamedBundles = dict[str, dict[str, Any] | list[Any]]

_PER_ROW: dict[Any, str] = {Floats: "number", Bools: "boolean", Series: "series", Attached: "text"}
_CONSTANT: dict[Any, str] = {float: "number", int: "number", bool: "boolean"}
_ONLY_IF = re.compile(r"(?P<name>[\w.]+)\s+if\s+(?P<when>((?!\belse\b).)+)", re.DOTALL)
_REMARKS = ("refusals", "warnings", "assumptions")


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


@cache
def _declared(make: Function) -> tuple[dict[str, Any], set[str]]:
    """The types of a function's or bundle's arguments, and the names of the optional ones."""
    hints = {name: _without_none(hint) for name, hint in get_type_hints(make).items() if name != "return"}
    return hints, {p.name for p in signature(make).parameters.values() if p.default is not Parameter.empty}


def bind(function: Function, given: Any, bundles: NamedBundles) -> Call:
    """`given` is the quantity's `with`."""
    result = get_type_hints(function)["return"]
    if result in _PER_ROW:
        outputs = {"value": _PER_ROW[result]}
    else:
        hints = get_type_hints(result)
        outputs = {name: _PER_ROW[hint] for name, hint in hints.items() if name not in _REMARKS}
    return Call(_bundle(function.__name__, function, given, bundles), outputs)


def _bundle(name: str, make: Function, given: Any, bundles: NamedBundles) -> Bundle:
    hints, optional = _declared(make)
    entries = argument_entries(name, given, list(hints), bundles)
    when = _expression("when", entries.pop("when")) if "when" in entries else None
    for member in entries.keys() - hints.keys():
        raise ExpressionError(f'{name} has no argument "{member}".{did_you_mean(member, hints)}')
    if absent := [member for member in hints if member not in entries and member not in optional]:
        raise ExpressionError(f"{name} also needs {', '.join(absent)}")
    members = tuple(_member(m, hint, entries[m], bundles) for m, hint in hints.items() if m in entries)
    for bound in members:
        if bound.when and bound.name not in optional:
            raise ExpressionError(f"{name} always needs {bound.name}, so that argument takes no when")
    return Bundle(name, make, members, when)


def argument_entries(name: str, given: Any, members: list[str], bundles: NamedBundles) -> dict[str, Any]:
    """A bundle's arguments by name, from a mapping, a named bundle, a prefix, or a list of these."""
    match given:
        case dict():
            return dict(given)
        case list():
            parts = (argument_entries(name, part, members, bundles) for part in given)
            return {member: entry for part in parts for member, entry in part.items()}
        case str() if given.endswith("*"):
            return {member: given[:-1] + member for member in members}
        case str() if given in bundles:
            others = {key: bundle for key, bundle in bundles.items() if key != given}
            return argument_entries(name, bundles[given], members, others)
    hint = did_you_mean(str(given), bundles)
    raise ExpressionError(f"{name} takes a mapping with {', '.join(members)}, or a bundle.{hint}")


def _member(name: str, hint: Any, given: Any, bundles: NamedBundles) -> Argument | Bundle:
    if hint not in _PER_ROW and hint not in _CONSTANT:
        if not hasattr(hint, "_fields"):
            raise ExpressionError(f"a rule file cannot pass the argument {name} of type {hint}")
        return _bundle(name, hint, given, bundles)
    expression, when = optional_expression(name, given)
    constant = hint if hint in _CONSTANT else None
    return Argument(name, (_PER_ROW | _CONSTANT)[hint], expression, constant, when)


def optional_expression(name: str, given: Any) -> tuple[Expression, Expression | None]:
    """An argument's value, and the condition on which it is passed: `x if given`, or `x if y > 0`."""
    if isinstance(given, dict) and given.keys() == {"value", "when"}:
        return _expression(name, given["value"]), _expression("when", given["when"])
    if isinstance(given, str) and (short := _ONLY_IF.fullmatch(given.strip())):
        value, when = short["name"], short["when"]
        return parse(value), parse(f"{when}({value})" if when in ("given", "known") else when)
    return _expression(name, given), None


def _expression(name: str, given: Any) -> Expression:
    if not isinstance(given, str):
        raise ExpressionError(f"the argument {name} takes an expression")
    return parse(given)


def _without_none(hint: Any) -> Any:
    others = [option for option in get_args(hint) if option is not NoneType]
    return others[0] if get_origin(hint) in (Union, UnionType) and len(others) == 1 else hint

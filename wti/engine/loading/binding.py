"""Works out from a quantity's `with` what its call passes, or what its repeat replaces."""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from functools import cache
from inspect import Parameter, signature
from types import NoneType, UnionType
from typing import Annotated, Any, NamedTuple, Union, get_args, get_origin, get_type_hints

from wti.base.arrays import Bools, Floats, Series
from wti.base.model import PARAMETER_NAMES, Attached, InsteadOf, ParameterNames, Without
from wti.base.text import did_you_mean
from wti.engine.calls import Argument, Bundle, Call, Function, Repeat, Replacement
from wti.engine.language.expressions import Expression, ExpressionError, parse
from wti.engine.loading.faults import Faults, not_among
from wti.engine.spec.document import RuleFile
from wti.engine.spec.values import Quantity

_PER_ROW: dict[Any, str] = {Floats: "number", Bools: "boolean", Series: "series", Attached: "text"}
_CONSTANT: dict[Any, str] = {float: "number", int: "number", bool: "boolean"}
_ONLY_IF = re.compile(r"(?P<name>[\w.]+)\s+if\s+(?P<when>((?!\belse\b).)+)", re.DOTALL)
_REMARKS = ("refusals", "warnings", "assumptions")

Entries = dict[str, Any]


class _Slot(NamedTuple):
    """An argument as its function declares it, or a member as its `NamedTuple` does."""

    type: Any
    is_optional: bool
    without: tuple[str, ...]
    instead_of: tuple[str, ...]

    @property
    def is_group(self) -> bool:
        return self.type not in _PER_ROW and hasattr(self.type, "_fields")


class Binder:
    """Binds the calls and repeats of one pack. `unused` holds the bundles that none has taken so far."""

    def __init__(self, rules: RuleFile, models: Mapping[str, Function]) -> None:
        self._rules, self._models = rules, models
        self.calls: dict[str, Call] = {}
        self.repeats: dict[str, Repeat] = {}
        self.unused = set(rules.bundles)

    def bind_all(self) -> Faults:
        for name, quantity in self._rules.quantities.items():
            key = ("quantities", name)
            yield from not_among((*key, "call"), [quantity.call], self._models, "a registered function")
            try:
                if function := self._models.get(quantity.call or ""):
                    arguments = self._group(function.__name__, function, quantity.arguments)
                    self.calls[name] = Call(arguments, _outputs(function))
                elif quantity.repeat:
                    self.repeats[name] = self._repeat(quantity.repeat, quantity)
            except ExpressionError as error:
                yield (*key, "with"), str(error)

    def _repeat(self, target: str, quantity: Quantity) -> Repeat:
        entries = self._entries("a repeat", quantity.arguments, ["the inputs to replace"])
        blanked = frozenset(name for name, entry in entries.items() if entry == "blank")
        replaced = {
            name: Replacement(*_value_and_condition(name, entry))
            for name, entry in entries.items()
            if name not in blanked
        }
        return Repeat(target, replaced, blanked, quantity.search)

    def _group(self, name: str, make: Function, given: Any, without: tuple[str, ...] = ()) -> Bundle:
        slots = _slots(make)
        entries = self._entries(name, given, slots)
        when = _expression("when", entries.pop("when")) if "when" in entries else None
        entries = _handed_down(name, slots, dict(self._constants(make)) | entries)
        members = {
            key: self._member(key, slot, entries[key], without)
            for key, slot in slots.items()
            if key in entries and key not in without
        }
        for key, slot in slots.items():
            if key not in members and not slot.is_optional:
                members[key] = self._unnamed_group(name, key, slot, without)
            if key in members and members[key].when and not slot.is_optional:
                raise ExpressionError(f"{name} always needs {key}, so that argument takes no when")
            for other in members.keys() & slot.instead_of if key in members else ():
                members[other] = _giving_way(members[other], members[key])
        return Bundle(name, make, tuple(members[key] for key in slots if key in members), when)

    def _constants(self, make: Function) -> Iterator[tuple[str, str]]:
        """The parameters that a function or a group takes by name, unless the call says otherwise."""
        prefix, listed = PARAMETER_NAMES.get(make, ParameterNames("", {}))
        for key, slot in _slots(make).items():
            if key in listed:
                yield key, listed[key]
            elif slot.type in _CONSTANT and not slot.is_optional and prefix + key in self._rules.parameters:
                yield key, prefix + key

    def _unnamed_group(self, name: str, key: str, slot: _Slot, without: tuple[str, ...]) -> Bundle:
        """A call need not mention a group that holds only constants."""
        group = self._group(key, slot.type, {}, without) if slot.is_group else None
        if not (group and group.members):
            raise ExpressionError(f"{name} also needs {key}")
        return group

    def _member(self, name: str, slot: _Slot, given: Any, without: tuple[str, ...]) -> Argument | Bundle:
        if slot.is_group:
            return self._group(name, slot.type, given, without + slot.without)
        if not (kind := (_PER_ROW | _CONSTANT).get(slot.type)):
            raise ExpressionError(f"a rule file cannot pass the argument {name} of type {slot.type}")
        expression, when = _value_and_condition(name, given)
        return Argument(name, kind, expression, slot.type if slot.type in _CONSTANT else None, when)

    def _entries(
        self, name: str, given: Any, members: Collection[str], within: tuple[str, ...] = ()
    ) -> Entries:
        """A group's entries from a mapping, a bundle, a table, a call, a prefix, or a list of these."""
        bundles = {key: bundle for key, bundle in self._rules.bundles.items() if key not in within}
        match given:
            case dict():
                return dict(given)
            case list():
                parts = (self._entries(name, part, members, within) for part in given)
                return {member: entry for part in parts for member, entry in part.items()}
            case str() if given in bundles:
                self.unused.discard(given)
                return self._entries(name, bundles[given], members, (*within, given))
            case str() if given.endswith("*"):
                return {member: given[:-1] + member for member in members}
            case str() if phrase := _phrase(given):
                entries, when = self._entries(name, phrase["value"], members, within), phrase["when"]
                return entries | {"when": f"({when}) and ({entries['when']})" if "when" in entries else when}
            case str() if columns := self._columns(given):
                return {member: columns[member] for member in members if member in columns}
        hint = did_you_mean(str(given), bundles)
        raise ExpressionError(f"{name} takes a mapping with {', '.join(members)}, or a bundle.{hint}")

    def _columns(self, name: str) -> dict[str, str]:
        """The name by which the pack knows each column of a table, or each output of a call."""
        if table := self._rules.tables.get(name):
            return {column: f"{name}.{column}" for column in table.columns}
        quantity = self._rules.quantities.get(name)
        if not (quantity and (function := self._models.get(quantity.call or ""))):
            return {}
        main, *others = _outputs(function)
        declared = {output.output or key: key for key, output in quantity.outputs.items()}
        return {main: name} | {output: declared.get(output, f"{name}.{output}") for output in others}


def _handed_down(name: str, slots: Mapping[str, _Slot], entries: Entries) -> Entries:
    """An entry that is no argument itself goes to the one group among them that has such a member."""
    result = {key: entry for key, entry in entries.items() if key in slots}
    groups = {
        key: set(_members(slot.type))
        for key, slot in slots.items()
        if slot.is_group and (key in entries or not slot.is_optional)
    }
    for key in (key for key in entries if key not in slots):
        holders = [group for group, members in groups.items() if key in members]
        if not holders:
            known = set(slots).union(*groups.values())
            raise ExpressionError(f'{name} has no argument "{key}".{did_you_mean(key, known)}')
        if len(holders) > 1:
            raise ExpressionError(f"{key} can belong to {' or '.join(holders)}, so write it under one")
        (holder,) = holders
        if isinstance(written := entries.get(holder), dict) and key in written:
            raise ExpressionError(f"{key} is given twice: by itself, and under {holder}")
        result[holder] = [result.get(holder, {}), {key: entries[key]}]
    return result


def _members(group: Function) -> Iterator[str]:
    for key, slot in _slots(group).items():
        yield key
        yield from _members(slot.type) if slot.is_group else ()


def _giving_way(member: Argument | Bundle, other: Argument | Bundle) -> Argument | Bundle:
    """The member, for the rows that do not pass the other."""
    own, others = (part.when.text if part.when else "true" for part in (member, other))
    return replace(member, when=parse(f"({own}) and not ({others})"))


@cache
def _slots(make: Function) -> dict[str, _Slot]:
    slots, hints = {}, get_type_hints(make, include_extras=True)
    for name, declared in signature(make).parameters.items():
        hint, *marks = get_args(hints[name]) if get_origin(hints[name]) is Annotated else [hints[name]]
        slots[name] = _Slot(
            type=_without_none(hint),
            is_optional=declared.default is not Parameter.empty,
            without=tuple(key for mark in marks if isinstance(mark, Without) for key in mark.members),
            instead_of=tuple(key for mark in marks if isinstance(mark, InsteadOf) for key in mark.members),
        )
    return slots


def _without_none(hint: Any) -> Any:
    others = [option for option in get_args(hint) if option is not NoneType]
    return others[0] if get_origin(hint) in (Union, UnionType) and len(others) == 1 else hint


@cache
def _outputs(function: Function) -> dict[str, str]:
    result = get_type_hints(function)["return"]
    if result in _PER_ROW:
        return {"value": _PER_ROW[result]}
    return {name: _PER_ROW[hint] for name, hint in get_type_hints(result).items() if name not in _REMARKS}


def _phrase(given: str) -> dict[str, str] | None:
    """`x if given`, `x if known` or `x if y > 0`, as a value and a condition."""
    if not (found := _ONLY_IF.fullmatch(given.strip())):
        return None
    value, when = found["name"], found["when"]
    return {"value": value, "when": f"{when}({value})" if when in ("given", "known") else when}


def _value_and_condition(name: str, given: Any) -> tuple[Expression, Expression | None]:
    parts = _phrase(given) if isinstance(given, str) else given
    if isinstance(parts, dict) and parts.keys() == {"value", "when"}:
        return _expression(name, parts["value"]), _expression("when", parts["when"])
    return _expression(name, given), None


def _expression(name: str, given: Any) -> Expression:
    if not isinstance(given, str):
        raise ExpressionError(f"the argument {name} takes an expression")
    return parse(given)

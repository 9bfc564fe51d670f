"""Declarations of values: categories, fields, tables, quantities and checks."""

from functools import cached_property
from typing import Annotated, Any, Literal, Self

import numpy as np
from pydantic import Field, StringConstraints, model_validator

from wti.base.arrays import Bools, Floats
from wti.base.text import Text
from wti.engine.language.nodes import Choice, Given, Logic, Name, Node, Not, walk
from wti.engine.language.operators import RELATIVE_TOLERANCE
from wti.engine.spec.base import Expr, Filled, Identifier, Scalar, Source, Strict, Words

NUMERIC_TYPES = ("number", "slope", "frequency")
TEXT_TYPES = ("text", "file", "database")
BUILT_IN_TYPES = (*NUMERIC_TYPES, *TEXT_TYPES, "boolean", "series")

CategoryKey = Annotated[str, StringConstraints(pattern=r"^[+-]?[A-Za-z0-9][A-Za-z0-9_]*$")]


class CategoryValue(Strict):
    """`colour` is for the strips and maps of a key figure.

    As a class of numbers, it stands for those `up_to` a bound, for the listed `numbers`, or for the rest.
    """

    en: str
    nl: str
    aliases: tuple[Scalar, ...] = ()
    colour: str | None = Field(default=None, pattern="^#[0-9a-fA-F]{6}$")
    up_to: Expr | None = None
    numbers: tuple[float, ...] = ()

    @property
    def text(self) -> Text:
        return Text(self.en, self.nl)


class Category(Strict):
    """A closed list of words, such as the qualities of a sod."""

    name: Words
    values: dict[CategoryKey, CategoryValue] = Field(min_length=1)

    @property
    def has_classes(self) -> bool:
        return any(value.up_to or value.numbers for value in self.values.values())

    @model_validator(mode="after")
    def _each_class_is_bounded(self) -> Self:
        *bounds, last = (bool(value.up_to) + bool(value.numbers) for value in self.values.values())
        if self.has_classes and (set(bounds) - {1} or last > 1):
            raise ValueError("every class has either up_to or numbers; only the last may have neither")
        return self


class Variable(Strict):
    """What fields and quantities share: both can be a column of an inventory."""

    name: Words
    symbol: str | None = None
    aliases: tuple[str, ...] = ()
    help: Words | None = None
    type: Identifier = "number"
    unit: str = ""
    unit_in_words: Words | None = None
    min: float | None = None
    above: float | None = None
    max: float | None = None
    below: float | None = None
    usual: tuple[float, float] | None = None
    slip: Words | None = None
    essential: bool = False

    @model_validator(mode="after")
    def _usual_is_a_range(self) -> Self:
        if self.usual and (self.type not in NUMERIC_TYPES or self.usual[0] > self.usual[1]):
            raise ValueError("usual is [lowest, highest], for a number")
        return self

    @property
    def calculation(self) -> Node | None:
        """What gives the value where the cell is blank."""
        raise NotImplementedError

    def admits(self, values: Floats) -> Bools:
        """Where values are finite and within the valid range."""
        inside = np.isfinite(values)
        tests = np.greater_equal, np.greater, np.less_equal, np.less
        for bound, test in zip((self.min, self.above, self.max, self.below), tests, strict=True):
            if bound is not None:
                inside &= test(values, bound)
        return inside

    def is_usual(self, values: Floats) -> Bools:
        low, high = self.usual or (-np.inf, np.inf)
        usual: Bools = values >= low - RELATIVE_TOLERANCE * abs(low)
        usual &= values <= high + RELATIVE_TOLERANCE * abs(high)
        return usual


class InputField(Variable):
    """A column that the user fills in."""

    default: Expr | None = None
    default_is: Literal["favourable", "safe", "derived", "method"] | None = None
    when_blank: Words | None = None
    ask_for_inputs: bool = False
    table: Identifier | None = None
    formats: tuple[str, ...] = ()
    fills: dict[str, Identifier] = {}
    located_by: Identifier | None = None

    @property
    def calculation(self) -> Node | None:
        return self.default.root if self.default else None

    @model_validator(mode="after")
    def _keys_go_together(self) -> Self:
        if (self.type == "file") != bool(self.table) or bool(self.table) != bool(self.formats):
            raise ValueError("a field of type file, and no other, has a table and formats")
        if (self.type == "database") != bool(self.located_by):
            raise ValueError("a field of type database, and no other, has located_by")
        if self.default_is and not self.default:
            raise ValueError("default_is belongs to default")
        return self


class Table(Strict):
    """An optional sheet with any number of rows for each section."""

    name: Words
    aliases: tuple[str, ...] = ()
    help: Words | None = None
    shared_by: Identifier | None = None
    ascending: Identifier | None = None
    columns: dict[Identifier, InputField] = Field(min_length=1)

    @property
    def spellings(self) -> tuple[str, ...]:
        """What its sheet may be called, besides its key."""
        return self.name.en, self.name.nl, *self.aliases


class Proviso(Strict):
    """Something that a pass can rest on, and that the inventory does not establish."""

    name: Words
    text: Words


class Note(Strict):
    """Something that the trace says, always or where a condition holds."""

    when: Expr | None = None
    warning: Words | None = None
    assumption: Words | None = None
    proviso: Identifier | None = None

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        if [self.warning, self.assumption, self.proviso].count(None) != 2:
            raise ValueError("a note has either a warning, an assumption or a proviso")
        return self


class Requirement(Strict):
    """What is required of the sections for which `when` holds, or else of all."""

    when: Expr | None = None
    require: Expr

    @property
    def condition(self) -> Node:
        return Logic("or", (Not(self.when.root), self.require.root)) if self.when else self.require.root


class Validity(Requirement):
    """A condition without which a quantity has no value."""

    reason: Words


class Branch(Strict):
    when: Expr | None = None
    value: Expr


class Output(Variable):
    """A further result of a call. `output` is the model's name for it, where that is not the key."""

    output: Identifier | None = None
    notes: tuple[Note, ...] = ()
    source: Source | None = None


class Search(Strict):
    """Makes a repeat look for the lowest value of `vary`, between two positive ends, at which it holds."""

    vary: Identifier
    between: tuple[Expr, Expr]


class Quantity(Variable):
    """A derived value. Without value, cases, call or repeat, it can only be supplied.

    Where `show_when` holds it is worked out, whether a step asks for it or not. One that is `measured` is
    filled in when the inventory is read, so the trace does not call it supplied.
    """

    value: Expr | None = None
    cases: tuple[Branch, ...] = Field(default=(), max_length=50)
    call: str | None = None
    repeat: Identifier | None = None
    search: Search | None = None
    arguments: dict[str, Any] | list[Any] | str = Field(default={}, alias="with")
    outputs: dict[Identifier, Output] = {}
    formula: Words | None = None
    needs: tuple[Identifier, ...] = ()
    show_when: Expr | None = None
    better_if_supplied: bool = False
    measured: bool = False
    valid: tuple[Validity, ...] = ()
    notes: tuple[Note, ...] = ()
    source: Source

    @model_validator(mode="after")
    def _one_calculation(self) -> Self:
        if sum(map(bool, (self.value, self.cases, self.call, self.repeat))) > 1:
            raise ValueError("give only one of value, cases and call, or else repeat")
        if self.measured and any((self.value, self.cases, self.call, self.repeat)):
            raise ValueError("a measured quantity has no calculation")
        if (self.outputs or (self.arguments and not self.repeat)) and not self.call:
            raise ValueError("with and outputs belong to call")
        if (self.search and not self.repeat) or (self.repeat and not self.formula):
            raise ValueError("search belongs to repeat, and a repeat says in formula what it does")
        if self.cases and (self.cases[-1].when or not all(branch.when for branch in self.cases[:-1])):
            raise ValueError("every case has a when, except the last")
        return self

    @cached_property
    def calculation(self) -> Node | None:
        if not self.cases:
            return self.value.root if self.value else None
        node = self.cases[-1].value.root
        for branch in reversed(self.cases):
            if branch.when:
                node = Choice(branch.when.root, branch.value.root, node)
        return node

    @property
    def is_calculated(self) -> bool:
        return bool(self.calculation or self.call or self.repeat)

    @property
    def output_of(self) -> str | None:
        """The owner of the dotted name that this quantity simply passes on."""
        node = self.calculation
        return node.name.partition(".")[0] if isinstance(node, Name) and "." in node.name else None


class Check(Requirement):
    """A condition between cells, for the sections that have all of `entered`. Where false, it has one effect.

    With a `message` its `fields` are reported and count as unknown. With a `proviso` they count, under that
    proviso, which stands if the approval is lost with the field unknown or, if there is one, with the value
    `instead`.
    """

    entered: tuple[Filled, ...] = ()
    listed_fields: tuple[Identifier, ...] = Field(default=(), alias="fields")
    message: Words | None = None
    proviso: Identifier | None = None
    instead: Expr | None = None

    @cached_property
    def fields(self) -> tuple[str, ...]:
        """Unless they are listed: all that is entered for a message, and the first of that for a proviso."""
        cells = [part.name for entry in self.entered for part in walk(entry.root) if isinstance(part, Given)]
        entered = tuple(cell.partition(".")[0] for cell in cells)
        return self.listed_fields or (entered if self.message else entered[:1])

    @cached_property
    def condition(self) -> Node:
        blank = (Not(entry.root) for entry in self.entered)
        return Logic("or", (*blank, super().condition)) if self.entered else super().condition

    @model_validator(mode="after")
    def _one_effect(self) -> Self:
        if not self.fields:
            raise ValueError("a check names its cells under entered or fields")
        if self.instead and (self.message or len(self.fields) > 1):
            raise ValueError("instead belongs to a check with a proviso and one field")
        if (self.message is None) == (self.proviso is None):
            raise ValueError("a check has either a message or a proviso")
        return self

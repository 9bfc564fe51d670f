"""A quantity's `repeat`: another quantity, worked out again with some inputs replaced."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from wti.engine.calls import NamedBundles, argument_entries, guarded, optional_expression
from wti.engine.language.expressions import Expression
from wti.engine.language.nodes import Node
from wti.engine.spec.values import Quantity, Search

BLANK = "blank"


class Replacement(NamedTuple):
    """What counts as entered in a cell. Where `when` is false, the cell is blank."""

    value: Expression
    when: Expression | None

    @property
    def node(self) -> Node:
        return guarded(self.value.root, self.when)


@dataclass(frozen=True)
class Repeat:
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


def bind_repeat(target: str, quantity: Quantity, bundles: NamedBundles) -> Repeat:
    entries = argument_entries("a repeat", quantity.arguments, ["the inputs to replace"], bundles)
    blanked = frozenset(name for name, entry in entries.items() if entry == BLANK)
    replaced = {
        name: Replacement(*optional_expression(name, entry))
        for name, entry in entries.items()
        if name not in blanked
    }
    return Repeat(target, replaced, blanked, quantity.search)

"""What `name[key]` stands for: a choice among the cells of a table, or among the classes of a category."""

from collections.abc import Iterable, Mapping

from wti.engine.language.nodes import (
    Choice,
    Comparison,
    Logic,
    Lookup,
    Name,
    Node,
    Not,
    Number,
    Unlisted,
    Word,
)
from wti.engine.spec.document import RuleFile
from wti.engine.spec.parameters import Place
from wti.engine.spec.values import Category


def as_choice(rules: RuleFile, lookup: Lookup) -> Node:
    if table := rules.parameter_tables.get(lookup.name):
        return _cell(table.cell_keys(lookup.name), lookup.keys, table.by, Unlisted(table.name))
    return _class(rules.categories[lookup.name], lookup.keys[0])


def _cell(cells: Mapping[Place, str], keys: tuple[Node, ...], by: tuple[str, ...], unlisted: Node) -> Node:
    if not keys:
        return Name(cells[()])
    options = []
    for word in dict.fromkeys(place[0] for place in cells):
        below = {place[1:]: cell for place, cell in cells.items() if place[0] == word}
        if by[0] == "boolean":
            condition = keys[0] if word == "true" else Not(keys[0])
        else:
            condition = Comparison("==", keys[0], Word(word))
        options.append((condition, _cell(below, keys[1:], by[1:], unlisted)))
    return _first_of(options, unlisted)


def _class(category: Category, number: Node) -> Node:
    options: list[tuple[Node, Node]] = []
    for word, value in category.values.items():
        if value.up_to:
            options.append((Comparison("<=", number, value.up_to.root), Word(word)))
        elif value.numbers:
            tests = tuple(Comparison("==", number, Number(own)) for own in value.numbers)
            options.append((Logic("or", tests), Word(word)))
        else:
            return _first_of(options, Word(word))
    return _first_of(options, Unlisted(category.name))


def _first_of(options: Iterable[tuple[Node, Node]], otherwise: Node) -> Node:
    for condition, result in reversed(list(options)):
        otherwise = Choice(condition, result, otherwise)
    return otherwise

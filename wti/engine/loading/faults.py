"""The kinds of mistake that recur all over a pack, each with the key of the entry that holds it."""

from collections.abc import Collection, Iterable, Iterator

import networkx as nx

from wti.base.text import did_you_mean
from wti.base.yaml_file import Key
from wti.engine.language.expressions import Expression, ExpressionError
from wti.engine.language.nodes import Node
from wti.engine.loading.typecheck import Scope
from wti.engine.pack import Pack

Faults = Iterator[tuple[Key, str]]


def mistyped(scope: Scope, key: Key, expression: Expression | Node | None, wanted: str = "boolean") -> Faults:
    try:
        if expression is not None:
            scope.expect(expression.root if isinstance(expression, Expression) else expression, wanted)
    except ExpressionError as error:
        yield key, str(error)


def not_among(key: Key, names: Collection[str | None], known: Collection[str], what: str) -> Faults:
    for name in names:
        if name is not None and name not in known:
            yield key, f'"{name}" is not {what}.{did_you_mean(name, known)}'


def uncited(pack: Pack, key: Key, source: str) -> Faults:
    yield from not_among((*key, "source"), source.split()[:1], pack.rules.references, "listed under sources")


def first_cycle(graph: "nx.DiGraph[str]") -> list[str]:
    return next(([*cycle, cycle[0]] for cycle in nx.simple_cycles(graph)), [])


def graph_of(edges: Iterable[tuple[str, str]]) -> "nx.DiGraph[str]":
    """Given the edges at once, networkx would import pandas to see whether they are a DataFrame."""
    graph: nx.DiGraph[str] = nx.DiGraph()
    graph.add_edges_from(edges)
    return graph

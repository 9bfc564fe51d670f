"""A rule pack that has been loaded, and the graphs that hold it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import networkx as nx
import numpy as np

from wti.base.arrays import Floats, Ints
from wti.base.text import Text
from wti.engine.calls import Call, Function, Repeat
from wti.engine.language.nodes import Given, Lookup, Name, Node, names_in, walk
from wti.engine.lookups import as_choice
from wti.engine.settings import read_setting
from wti.engine.spec.document import Header, RuleFile
from wti.engine.spec.schemes import Event, FaultTree, Gate, Step, Track
from wti.engine.spec.values import Quantity, Variable
from wti.engine.verdicts import VERDICTS

ID_COLUMN = "section_id"
CONFIRMED_COLUMN = "confirmed"
# The provisos that the reader of a project puts on an approval
UNPLACED_ROW, UNREAD_SOURCE = "unplaced_row", "unread_source"
_READER_PROVISOS = {
    UNPLACED_ROW: Text("a row without a place", "een rij zonder plaats"),
    UNREAD_SOURCE: Text("a source that was not read", "een bron die niet is gelezen"),
}


@dataclass(frozen=True, eq=False)
class Pack:
    """`rules` is the sum of the pack's files, laid over its `parent`; `document` is that sum as plain data.

    `digest` is the hash of those files, and `models` are the functions that they may call. A run may override
    parameters (`settings`), and take an open proviso for missing data (`strict`).
    """

    header: Header
    rules: RuleFile
    calls: Mapping[str, Call]
    repeats: Mapping[str, Repeat]
    digest: str
    document: Mapping[str, Any]
    models: Mapping[str, Function]
    parent: "Pack | None" = None
    settings: Mapping[str, float] = field(default_factory=dict)
    strict: bool = False

    @cached_property
    def variables(self) -> dict[str, Variable]:
        return {**self.rules.fields, **self.rules.quantities}

    @cached_property
    def parameters(self) -> dict[str, float]:
        return {name: float(p.value) for name, p in self.rules.parameters.items()} | dict(self.settings)

    @cached_property
    def provisional(self) -> set[str]:
        """The parameters without a source, unless this run sets them."""
        return {name for name, p in self.rules.parameters.items() if p.provisional} - set(self.settings)

    @cached_property
    def ready_calls(self) -> dict[str, Call]:
        """The calls with their constants passed, so that a run does not evaluate those again and again."""
        certain = {name: value for name, value in self.parameters.items() if name not in self.provisional}
        return {
            name: replace(c, function=c.function.with_constants(certain)) for name, c in self.calls.items()
        }

    @cached_property
    def words(self) -> list[str]:
        """The values of all categories. A value's code is its position here."""
        return sorted({word for category in self.rules.categories.values() for word in category.values})

    @cached_property
    def codes(self) -> dict[str, float]:
        return {word: float(code) for code, word in enumerate(self.words)}

    @cached_property
    def graphs(self) -> dict[str, "nx.DiGraph[str]"]:
        """The steps of each track, joined by their exits."""
        return {name: _step_graph(track) for name, track in self.rules.tracks.items()}

    @cached_property
    def step_order(self) -> dict[str, list[str]]:
        """Each track's steps, every one after those that lead to it and otherwise as written."""
        return {
            name: list(nx.lexicographical_topological_sort(graph, key=list(graph).index))
            for name, graph in self.graphs.items()
        }

    @cached_property
    def dependencies(self) -> "nx.DiGraph[str]":
        """An edge from each field and quantity to every name that its calculation reads."""
        graph: nx.DiGraph[str] = nx.DiGraph()
        for name in self.variables:
            graph.add_node(name)
            for node in self.reads(name):
                graph.add_edges_from((name, used.partition(".")[0]) for used in names_in(node))
        graph.add_edges_from((name, repeat.target) for name, repeat in self.repeats.items())
        return graph

    @cached_property
    def outdated_cells(self) -> dict[str, frozenset[str]]:
        """For each repeat, the inputs that it changes and the quantities that follow from those."""
        return {
            name: repeat.changed | (self.downstream_names(repeat.changed) & self.rules.quantities.keys())
            for name, repeat in self.repeats.items()
        }

    @cached_property
    def fault_tree(self) -> FaultTree:
        """The pack's tree or, without one, the tree in which any track can fail the whole."""
        if self.rules.fault_tree:
            return self.rules.fault_tree
        events = {
            name: Event.model_construct(name=t.name, track=name) for name, t in self.rules.tracks.items()
        }
        top = Gate.model_construct(name=Text("Failure", "Falen"), gate="or", of=tuple(events))
        return FaultTree.model_construct(top="_top", source="", gates={"_top": top}, events=events)

    @cached_property
    def has_layers(self) -> bool:
        return any(step.layer > 1 for track in self.rules.tracks.values() for step in track.steps.values())

    def reads(self, name: str) -> Iterator[Node]:
        """The expressions behind a field or quantity."""
        variable = self.variables[name]
        if isinstance(variable, Quantity):
            yield from (validity.condition for validity in variable.valid)
            yield from (Given(needed) for needed in variable.needs)
        if variable.calculation:
            yield variable.calculation
        if name in self.calls:
            yield from self.calls[name].function.guarded_arguments()
        if repeat := self.repeats.get(name):
            # All that is behind the target bears on the repeat, but the target's own value is not read.
            yield from (*repeat.arguments(), Given(repeat.target))

    def upstream_names(self, *nodes: Node) -> set[str]:
        """Every name that can bear on these expressions, by its value or by being given."""
        return _reachable(self._mentioned(nodes), self._mentions)

    def downstream_names(self, names: Iterable[str], *, notes: bool = False) -> set[str]:
        """These names, and all whose value they can bear on or, with `notes`, whose remarks."""
        return _reachable(set(names), self._mentioned_by[notes])

    @cached_property
    def _mentions(self) -> dict[str, set[str]]:
        return {name: self._mentioned(self.reads(name)) for name in self.variables}

    @cached_property
    def _mentioned_by(self) -> dict[bool, dict[str, set[str]]]:
        """What mentions each name: in a calculation (False), or there or in a note (True)."""
        readers: dict[bool, dict[str, set[str]]] = {False: defaultdict(set), True: defaultdict(set)}
        for name, variable in self.variables.items():
            notes = variable.notes if isinstance(variable, Quantity) else ()
            for used in self._mentions[name]:
                readers[False][used].add(name)
            for used in self._mentions[name] | self._mentioned(n.when.root for n in notes if n.when):
                readers[True][used].add(name)
        return readers

    def _mentioned(self, nodes: Iterable[Node]) -> set[str]:
        parts = [part for node in nodes for part in walk(node)]
        parts += [inner for part in parts if isinstance(part, Lookup) for inner in walk(self.choice(part))]
        return {part.name.partition(".")[0] for part in parts if isinstance(part, Name | Given)}

    def choice(self, lookup: Lookup) -> Node:
        """A lookup, written out as the choice that it makes."""
        return as_choice(self.rules, lookup)

    def variable(self, name: str) -> Variable | None:
        """The declaration of a field, a quantity or a table's column."""
        table, _, column = name.partition(".")
        if table in self.rules.tables:
            return self.rules.tables[table].columns.get(column)
        return self.variables.get(name)

    def ranks(self, name: str, codes: Floats) -> Ints:
        """The position of each of a name's values in its category, and 0 where it is unknown."""
        ranks = np.zeros(len(codes), dtype=np.intp)
        for rank, word in enumerate(self.rules.categories[self.variables[name].type].values):
            ranks[codes == self.codes[word]] = rank
        return ranks

    def label(self, name: str) -> Text:
        """What the assessor calls a name."""
        table, _, column = name.partition(".")
        if table in self.rules.tables:
            sheet = self.rules.tables[table]
            if not column:
                return Text("sheet {sheet}", "blad {sheet}").format(sheet=sheet.name)
            label = Text("{column} in sheet {sheet}", "{column} in blad {sheet}")
            return label.format(column=sheet.columns[column].name, sheet=sheet.name)
        rules = self.rules
        parameter = rules.parameters.get(name) or rules.parameter_tables.get(name)
        declared = self.variables.get(name) or parameter or rules.provisos.get(name)
        return declared.name if declared and declared.name else _READER_PROVISOS.get(name, Text(name, name))

    def inherited_step(self, track: str, name: str) -> Step | None:
        """The step of this name in the pack that this one extends."""
        inherited = self.parent.rules.tracks.get(track) if self.parent else None
        return inherited.steps.get(name) if inherited else None

    def inherits_unchanged(self, track: str, name: str) -> bool:
        """Whether a step's condition and exits are the parent's."""
        old, new = self.inherited_step(track, name), self.rules.tracks[track].steps[name]
        return old is not None and (old.when, old.then, old.otherwise) == (new.when, new.then, new.otherwise)

    def with_strictness(self, strict: bool) -> "Pack":
        return self if strict == self.strict else replace(self, strict=strict)

    def with_settings(self, settings: Mapping[str, float | bool | str]) -> "Pack":
        """The same pack with other values for some parameters."""
        if not settings:
            return self
        read = {name: read_setting(self.rules.parameters, name, value) for name, value in settings.items()}
        return replace(self, settings={**self.settings, **read})


def _reachable(names: set[str], neighbours: Mapping[str, set[str]]) -> set[str]:
    found, waiting = set(names), list(names)
    while waiting:
        new = neighbours.get(waiting.pop(), set()) - found
        found |= new
        waiting += new
    return found


def _step_graph(track: Track) -> "nx.DiGraph[str]":
    graph: nx.DiGraph[str] = nx.DiGraph()
    graph.add_nodes_from(track.steps)
    for name, step in track.steps.items():
        graph.add_edges_from((name, exit) for exit in (step.then, step.otherwise) if exit not in VERDICTS)
    return graph

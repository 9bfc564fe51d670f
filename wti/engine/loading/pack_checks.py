"""Everything that must be true of a pack before it may run."""

import keyword
import re
from collections.abc import Iterable, Mapping

import networkx as nx

from wti.base.yaml_file import Key
from wti.engine.calls import Repeat
from wti.engine.language.expressions import CONSTANTS
from wti.engine.language.nodes import Ended, Given, Lookup, Name, Node, walk
from wti.engine.loading.audit_checks import audit_faults
from wti.engine.loading.faults import Faults, first_cycle, graph_of, mistyped, not_among, uncited
from wti.engine.loading.typecheck import Scope, declared_type
from wti.engine.pack import ID_COLUMN, Pack
from wti.engine.spec.base import IDENTIFIER
from wti.engine.spec.schemes import Track
from wti.engine.spec.values import BUILT_IN_TYPES, InputField, Note, Quantity
from wti.engine.verdicts import VERDICTS


def find_faults(pack: Pack) -> Faults:
    """Each mistake in the pack, with the key of the entry that holds it."""
    scope = Scope(pack)
    yield from _names(pack)
    yield from _parameters(pack, scope)
    yield from _values(pack, scope)
    for name, track in pack.rules.tracks.items():
        yield from _track(pack, scope, name, track)
    yield from _fault_tree(pack, scope)
    yield from audit_faults(pack, scope)


def _names(pack: Pack) -> Faults:
    seen: dict[str, str] = {}
    for part in ("fields", "tables", "parameters", "quantities", "provisos"):
        for name in getattr(pack.rules, part):
            if keyword.iskeyword(name) or name in CONSTANTS or name == ID_COLUMN:
                yield (part, name), f'"{name}" is a reserved word'
            if seen.setdefault(name, part) != part:
                yield (part, name), f'"{name}" is already used under {seen[name]}'
    for name in pack.rules.parameter_tables.keys() & {*seen, *pack.rules.categories}:
        yield ("parameters", name), f'"{name}" is already used under {seen.get(name, "categories")}'
    for name in pack.rules.categories.keys() & {*BUILT_IN_TYPES, "table"}:
        yield ("categories", name), f'"{name}" is a built-in type'
    if not pack.rules.tracks:
        yield ("pack",), "the pack has no tracks"
    if cycle := first_cycle(pack.dependencies):
        yield (seen[cycle[0]], cycle[0]), f"these depend on each other: {' → '.join(cycle)}"


def _parameters(pack: Pack, scope: Scope) -> Faults:
    rules = pack.rules
    for name, parameter in rules.declared_parameters.items():
        yield from uncited(pack, ("parameters", name), parameter.source)
    taken = set(rules.declared_parameters) - set(pack.parent.rules.cells if pack.parent else ())
    for name, table in rules.parameter_tables.items():
        key, cells = ("parameters", name), table.cell_keys(name)
        yield from not_among((*key, "by"), table.by, rules.headings, "a category")
        for by, words in zip(table.by, zip(*cells, strict=True), strict=False):
            known = rules.headings.get(by, words)
            yield from not_among((*key, "table"), dict.fromkeys(words), known, f"a value of {by}")
        for cell in cells.values():
            if cell in taken or not re.fullmatch(IDENTIFIER, cell):
                yield (*key, "keys"), f'each cell needs a key of its own, and "{cell}" cannot be one'
            taken.add(cell)
    for name, category in rules.categories.items():
        for word, value in category.values.items():
            place = ("categories", name, "values", word, "up_to")
            yield from mistyped(scope, place, value.up_to, "number")
            for part in walk(value.up_to.root) if value.up_to else ():
                if isinstance(part, Name | Given | Lookup):
                    yield from not_among(place, [part.name], rules.parameters, "a parameter")


def _values(pack: Pack, scope: Scope) -> Faults:
    rules = pack.rules
    yield from _fields(pack, scope, ("fields",), rules.fields)
    for name, table in rules.tables.items():
        key = ("tables", name)
        yield from _fields(pack, Scope(pack, table.columns), (*key, "columns"), table.columns)
        yield from not_among((*key, "shared_by"), [table.shared_by], rules.fields, "a field")
        yield from not_among((*key, "ascending"), [table.ascending], table.columns, "a column of this table")
        defaults = {column: field.calculation for column, field in table.columns.items()}
        edges = [
            (c, n.name) for c, node in defaults.items() if node for n in walk(node) if isinstance(n, Name)
        ]
        if cycle := first_cycle(graph_of(edges)):
            yield key, f"these defaults depend on each other: {' → '.join(cycle)}"
    for name, quantity in rules.quantities.items():
        yield from _quantity(pack, scope, name, quantity)
    for name, check in rules.checks.items():
        for cell in check.entered:
            yield from mistyped(scope, ("checks", name, "entered"), cell)
        yield from mistyped(scope, ("checks", name, "when"), check.when)
        yield from mistyped(scope, ("checks", name, "require"), check.require)
        if wanted := scope.types.get(check.fields[0]):
            yield from mistyped(scope, ("checks", name, "instead"), check.instead, wanted)
        yield from not_among(
            ("checks", name, "fields"), check.listed_fields, [*pack.variables, *rules.tables], "a field"
        )
        yield from not_among(
            ("checks", name, "proviso"), [check.proviso], rules.provisos, "listed under provisos"
        )


def _fields(pack: Pack, scope: Scope, within: Key, fields: Mapping[str, InputField]) -> Faults:
    types = [kind for kind in (*BUILT_IN_TYPES, *pack.rules.categories) if kind != "series"]
    for name, field in fields.items():
        key = (*within, name)
        yield from not_among((*key, "type"), [field.type], types, "a type or a category")
        yield from mistyped(scope, (*key, "default"), field.default, declared_type(field))
        yield from not_among((*key, "table"), [field.table], pack.rules.tables, "a table")
        yield from not_among((*key, "fills"), field.fills.values(), pack.variables, "a field or a quantity")
        yield from not_among((*key, "located_by"), [field.located_by], pack.rules.fields, "a field")


def _notes(pack: Pack, scope: Scope, key: Key, notes: Iterable[Note]) -> Faults:
    for index, note in enumerate(notes):
        yield from mistyped(scope, (*key, "notes", index), note.when)
        yield from not_among(
            (*key, "notes", index), [note.proviso], pack.rules.provisos, "listed under provisos"
        )


def _quantity(pack: Pack, scope: Scope, name: str, quantity: Quantity) -> Faults:
    key, rules = ("quantities", name), pack.rules
    yield from uncited(pack, key, quantity.source)
    yield from not_among((*key, "type"), [quantity.type], (*BUILT_IN_TYPES, *rules.categories), "a type")
    yield from not_among(
        (*key, "needs"), quantity.needs, (*rules.fields, *rules.tables), "a field or a table"
    )
    yield from mistyped(scope, (*key, "value"), quantity.calculation, declared_type(quantity))
    for index, validity in enumerate(quantity.valid):
        yield from mistyped(scope, (*key, "valid", index), validity.condition)
    yield from _notes(pack, scope, key, quantity.notes)
    yield from mistyped(scope, (*key, "show_when"), quantity.show_when)
    if repeat := pack.repeats.get(name):
        yield from _repeat(pack, scope, key, repeat, declared_type(quantity))
    if call := pack.calls.get(name):
        yield from mistyped(scope, (*key, "call"), Name(f"{name}.{call.main}"), declared_type(quantity))
        for part in call.function.parts():
            yield from mistyped(scope, (*key, "with", part.name), part.when)
        if call.function.when:
            yield (*key, "with", "when"), "when belongs to an optional argument, not to the whole call"
        for argument in call.function.arguments():
            place = (*key, "with", argument.name)
            yield from mistyped(scope, place, argument.expression, argument.type)
            read = [n.name for n in walk(argument.expression.root) if isinstance(n, Name | Given)]
            if argument.constant and any(n in scope.types and n not in rules.parameters for n in read):
                yield place, f"{argument.name} is the same for every row, so it can use only parameters"


def _repeat(pack: Pack, scope: Scope, key: Key, repeat: Repeat, wanted: str) -> Faults:
    yield from mistyped(scope, (*key, "repeat"), Name(repeat.target), "boolean" if repeat.search else wanted)
    yield from not_among((*key, "with"), repeat.blanked, [*pack.variables, *pack.rules.tables], "an input")
    yield from not_among((*key, "with"), repeat.replaced, pack.variables, "a field or a quantity")
    for name in repeat.replaced.keys() & pack.variables.keys():
        yield from mistyped(scope, (*key, "with", name), repeat.replaced[name].value, scope.types[name])
        yield from mistyped(scope, (*key, "with", name), repeat.replaced[name].when)
    if search := repeat.search:
        yield from not_among((*key, "search"), [search.vary], pack.variables, "a field or a quantity")
        for number in (Name(search.vary), *search.between):
            yield from mistyped(scope, (*key, "search"), number, "number")


def verdicts_read_early(pack: Pack) -> Faults:
    """Checks and steps come before the verdicts, and a repeat has none. The pack has no other faults."""
    nodes: dict[Key, list[Node]] = {("checks", name): [c.condition] for name, c in pack.rules.checks.items()}
    nodes |= {("quantities", name): [Name(repeat.target)] for name, repeat in pack.repeats.items()}
    for name, track in pack.rules.tracks.items():
        nodes["tracks", name] = [n for step in track.steps.values() for n in (step.when.root, *step.shown)]

    def reads_verdict(roots: Iterable[Node]) -> bool:
        return any(isinstance(node, Ended) for root in roots for node in walk(root))

    late = {name for name in pack.variables if reads_verdict(pack.reads(name))}
    for key, roots in nodes.items():
        if reads_verdict(roots) or (late and not late.isdisjoint(pack.upstream_names(*roots))):
            yield key, "this rests on ended(), but no verdict is known here yet"


def _track(pack: Pack, scope: Scope, name: str, track: Track) -> Faults:
    rules, graph = pack.rules, pack.graphs[name]
    first = track.first_step
    if first not in track.steps:
        yield from not_among(("tracks", name, "start"), [first], track.steps, "a step")
        return
    reachable = nx.descendants(graph, first) | {first}
    for step_name, step in track.steps.items():
        key = ("tracks", name, "steps", step_name)
        yield from uncited(pack, key, step.source)
        yield from mistyped(scope, (*key, "when"), step.when)
        for exit, target in (("then", step.then), ("else", step.otherwise)):
            ends = [verdict for verdict in VERDICTS if verdict != "incomplete"]
            yield from not_among((*key, exit), [target], [*track.steps, *ends], "a step or an end of a track")
        yield from not_among((*key, "show"), step.show, pack.variables, "a quantity")
        yield from not_among((*key, "evidence"), step.evidence, pack.variables, "a quantity")
        if step.evidence and "tailor_made" not in (step.then, step.otherwise):
            yield (*key, "evidence"), "evidence is for a tailor-made test, and neither exit is tailor_made"
        yield from _notes(pack, scope, key, step.notes)
        if step_name in VERDICTS:
            yield key, "a step cannot be named after a verdict"
        if step_name not in reachable:
            yield key, f"no exit leads to step {step_name}"
    if cycle := first_cycle(graph):
        yield ("tracks", name, "steps", cycle[0]), f"the steps run in a circle: {' → '.join(cycle)}"
    if entered := track.tailor_made:
        results = [
            field_name
            for field_name, field in rules.fields.items()
            if field.type in rules.categories and set(rules.categories[field.type].values) == {"pass", "fail"}
        ]
        place = ("tracks", name, "tailor_made")
        yield from not_among(place, [entered.result], results, "a field with the values pass and fail")
        yield from not_among(place, [entered.reference], rules.fields, "a field")


def _fault_tree(pack: Pack, scope: Scope) -> Faults:
    tree, tracks = pack.rules.fault_tree, pack.rules.tracks
    if tree is None:
        return
    nodes = [*tree.gates, *tree.events]
    graph = graph_of([(name, child) for name, gate in tree.gates.items() for child in gate.of])
    graph.add_nodes_from([*nodes, tree.top])
    yield from uncited(pack, ("fault_tree",), tree.source)
    yield from not_among(("fault_tree", "top"), [tree.top], tree.gates, "a gate")
    for name, gate in tree.gates.items():
        yield from not_among(("fault_tree", "gates", name, "of"), gate.of, nodes, "a gate or an event")
    for name, event in tree.events.items():
        key = ("fault_tree", "events", name)
        yield from not_among((*key, "track"), [event.track], tracks, "a track")
        yield from mistyped(scope, (*key, "unless"), event.unless)
        if event.track in tracks:
            yield from not_among(
                (*key, "left_open_by"), event.left_open_by, tracks[event.track].steps, "a step"
            )
        if name in tree.gates:
            yield key, f'"{name}" is already a gate'
    if cycle := first_cycle(graph):
        yield ("fault_tree", "gates"), f"the gates run in a circle: {' → '.join(cycle)}"
    for name in sorted(set(nodes) - nx.descendants(graph, tree.top) - {tree.top}):
        yield ("fault_tree",), f'"{name}" does not lead to the top event'
    for name in sorted(tracks.keys() - {event.track for event in tree.events.values()}):
        yield ("fault_tree", "events"), f"the track {name} has no event, so its verdict would not count"

"""An inventory taken through a pack: every track, and the fault tree over them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from wti.base.arrays import Bools, Floats
from wti.base.text import Text, nearest, sentences, suggestion
from wti.engine.evaluation.consistency import (
    Contradiction,
    check_consistency,
    doubtful_classes,
    mixed_groups,
    overrated_categories,
    unreferenced_results,
)
from wti.engine.evaluation.evaluator import Evaluation
from wti.engine.evaluation.fault_tree import TreeState, evaluate_tree
from wti.engine.evaluation.routing import Route, follow
from wti.engine.evaluation.unchanged import unchanged_rows
from wti.engine.pack import Pack
from wti.errors import WtiError
from wti.inventory.contents import Inventory, Problem
from wti.inventory.sheets.confirmations import read_confirmations

_NO_SECTION = Text('{file} has no {subject} "{id}".', '{file} heeft geen {subject} "{id}".')
_NO_QUANTITY = Text(
    'The pack has no quantity "{name}" to compute.', 'Het regelpakket heeft geen grootheid "{name}".'
)


@dataclass(frozen=True, eq=False)
class Assessment:
    """`values` holds each field and quantity that was entered or worked out, NaN elsewhere."""

    pack: Pack
    inventory: Inventory
    evaluation: Evaluation
    routes: dict[str, Route]
    tree: TreeState
    values: dict[str, Floats]
    problems: list[Problem]
    computed: tuple[str, ...]

    @property
    def size(self) -> int:
        return self.inventory.inputs.size

    def column(self, name: str) -> Floats:
        """As in `values`, and all NaN for a name that has no value anywhere."""
        return self.values.get(name, np.broadcast_to(np.nan, self.size))

    def row_of(self, section_id: str) -> int:
        return find_row(self.pack, self.inventory, section_id)

    def unchanged_in(self, inventory: Inventory, evaluation: Evaluation) -> Bools:
        """The rows of a later run that have the same rules and inputs, as entered and after the checks."""
        old, new = (
            (own.pack.digest, own.pack.settings, own.pack.strict, own.inputs, entered.inputs, entered.texts)
            for entered, own in ((self.inventory, self.evaluation), (inventory, evaluation))
        )
        return np.broadcast_to(unchanged_rows(old, new), inventory.inputs.size)


def find_row(pack: Pack, inventory: Inventory, section_id: str) -> int:
    ids = list(inventory.section_ids)
    if section_id not in ids:
        message = _NO_SECTION.format(file=inventory.name, subject=pack.header.subject, id=section_id)
        raise WtiError(sentences(message, suggestion(nearest(section_id, inventory.sections.ids))))
    return ids.index(section_id)


def run(
    pack: Pack, inventory: Inventory, compute: Iterable[str] = (), earlier: Assessment | None = None
) -> Assessment:
    """`compute` names quantities to work out for every section, whether its path needs them or not.

    An `earlier` assessment spares some work for the sections that are unchanged, but never for a verdict.
    """
    computed = tuple(dict.fromkeys(compute))
    for name in computed:
        if name not in pack.variables:
            raise WtiError(
                sentences(_NO_QUANTITY.format(name=name), suggestion(nearest(name, pack.variables)))
            )

    confirmed, unknown_names = read_confirmations(pack, inventory)
    inputs = replace(inventory.inputs, confirmed=confirmed)
    groups = inventory.texts.get(pack.rules.rollup.group, ()) if pack.rules.rollup else ()
    mixed = list(mixed_groups(pack, inputs, np.array(groups, dtype=object))) if len(groups) else []
    for rows, (name,), _ in mixed:
        inputs = inputs.spoilt(name, rows, is_table=False)
    inputs, contradictions = check_consistency(pack, inputs)
    contradictions += [*mixed, *unreferenced_results(pack, inputs)]

    evaluation = Evaluation(pack, inputs)
    routes = {track: follow(evaluation, track) for track in pack.rules.tracks}
    tree = evaluate_tree(evaluation, routes)
    evaluation.finished = routes
    for overrated in overrated_categories(evaluation):
        evaluation.inputs = evaluation.inputs.spoilt(overrated.fields[0], overrated.rows, is_table=False)
        contradictions.append(overrated)
    if pack.strict:
        objections = {**evaluation.inputs.objections, **doubtful_classes(evaluation)}
        evaluation.inputs = replace(evaluation.inputs, objections=objections)
    # The stretches of one section share their cells.
    found = (*inventory.problems, *unknown_names, *_problems(pack, inventory, contradictions))
    problems = list(dict.fromkeys(found))
    if earlier:
        evaluation.take_searches(earlier.evaluation, earlier.unchanged_in(inventory, evaluation))
    for name, quantity in pack.rules.quantities.items():
        if quantity.show_when:
            evaluation.value(name, np.flatnonzero(evaluation.holds(quantity.show_when.root, evaluation.rows)))
    for name in computed:
        evaluation.value(name, evaluation.rows)
    evaluation.work_out_outputs()
    return Assessment(pack, inventory, evaluation, routes, tree, _values(evaluation), problems, computed)


def _problems(pack: Pack, inventory: Inventory, contradictions: Iterable[Contradiction]) -> Iterator[Problem]:
    """One for each filled cell of a contradiction."""
    for rows, names, message in contradictions:
        filled = {name: inventory.inputs.cells(name).filled for name in names if name in pack.variables}
        for row in rows.tolist():
            for name in [name for name, flags in filled.items() if flags[row]] or names[:1]:
                yield Problem(inventory.place(row, name), message, inventory.section_ids[row], name)


def _values(evaluation: Evaluation) -> dict[str, Floats]:
    """A snapshot, so that what a report asks later cannot change what another one shows."""
    columns = {name: evaluation.values_so_far(name) for name in evaluation.pack.variables}
    return {name: values for name, values in columns.items() if not np.isnan(values).all()}

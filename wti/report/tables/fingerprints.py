"""Fingerprints of a pack's rules and of a section's tables, by which `wti diff` sees that they changed.

Stored results hold them, so what goes into one must stay as it is.
"""

import hashlib
from dataclasses import replace
from typing import Any

from wti.engine.calls import Bundle
from wti.engine.inputs import TableRows
from wti.engine.language.nodes import Lookup, Node, names_in, walk
from wti.engine.pack import CONFIRMED_COLUMN, Pack

# A call's fingerprint has its arguments in the model's order, and an argument that becomes optional moves to
# the end. These are the released orders of the models and bundles to which that has happened.
_RELEASED_ORDERS = (
    "bottom_level top_level critical_velocity alpha_m alpha_s",
    "water_level hm0 tm10 wave_angle",
    "return_period water_level hm0 years",
    "return_period water_level tm10 years",
    "profile table own critical alternative method",
    "counts discharge",
    "friction cohesion density model damage",
    "x z bottom top",
    "surcharge unit_weight pore_pressure_ratio cohesion friction "
    "subsoil_weight subsoil_cohesion strength_increase subsoil_friction",
)
_RELEASED_ORDER_OF = {frozenset(order): order for order in map(str.split, _RELEASED_ORDERS)}


def rules_record(pack: Pack) -> dict[str, Any]:
    calls = {name: replace(c, function=_in_released_order(c.function)) for name, c in pack.calls.items()}
    pack = replace(pack, calls=calls)
    definitions = {
        name: _fingerprint(
            [getattr(v, "call", None), *_definition(pack, name), v.min, v.above, v.max, v.below]
        )
        for name, v in pack.variables.items()
        if name != CONFIRMED_COLUMN
    }
    steps = {
        name: {
            step_name: {
                "rule": f"when {step.when.text} then {step.then} else {step.otherwise}",
                "reads": names_in(step.when.root),
                "behind": sorted(pack.upstream_names(step.when.root)),
            }
            for step_name, step in track.steps.items()
        }
        for name, track in pack.rules.tracks.items()
    }
    entered = {
        n: [t.tailor_made.result, t.tailor_made.reference]
        for n, t in pack.rules.tracks.items()
        if t.tailor_made
    }
    return {"parameters": pack.parameters, "definitions": definitions, "steps": steps, "tailor_made": entered}


def table_fingerprint(table: TableRows, row: int) -> str | None:
    """Of one section's rows in a table; None if they could not be read."""
    if table.unusable[row]:
        return None
    own = slice(table.starts[row], table.starts[row] + table.counts[row])
    content = [
        (name, cells.values[own].tolist())
        for name, cells in sorted(table.columns.items())
        if cells.filled[own].any()
    ]
    return f"{table.counts[row]} rows, {_fingerprint(content)}"


def _definition(pack: Pack, name: str) -> list[Node]:
    """The expressions behind a name, and the cells and classes that they choose from."""
    nodes = list(pack.reads(name))
    return nodes + [pack.choice(part) for node in nodes for part in walk(node) if isinstance(part, Lookup)]


def _in_released_order(bundle: Bundle) -> Bundle:
    members = {m.name: _in_released_order(m) if isinstance(m, Bundle) else m for m in bundle.members}
    order = _RELEASED_ORDER_OF.get(frozenset(members), list(members))
    return replace(bundle, members=tuple(members[name] for name in order))


def _fingerprint(content: object) -> str:
    return hashlib.sha256(repr(content).encode()).hexdigest()[:10]

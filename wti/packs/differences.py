"""What a pack adds to, changes in and removes from the pack that it extends."""

from collections.abc import Iterator, Mapping
from typing import Any

from wti.engine.loading.inheritance import written_out
from wti.engine.pack import Pack

_ENTRY_NAMES = {
    "sources": "source",
    "categories": "category",
    "fields": "field",
    "tables": "table",
    "checks": "check",
    "provisos": "proviso",
    "parameters": "parameter",
    "bundles": "bundle",
    "quantities": "quantity",
    "remedies": "remedy",
    "figures": "figure",
    "cases": "case",
}


def differences(pack: Pack) -> list[str]:
    """One line for each, under a line that names the parent; nothing for a pack without one."""
    if pack.parent is None:
        return []
    old, new = _entries(written_out(pack.parent, pack.document)), _entries(pack.document)
    lines = [f"{pack.header.name} extends {pack.parent.header.name} {pack.parent.header.version}:"]
    for name in new | old:
        if name not in old:
            lines.append(f"  adds {name}")
        elif name not in new:
            lines.append(f"  removes {name}")
        elif old[name] != new[name]:
            lines.append(f"  changes {name}: {'; '.join(_changes(old[name], new[name]))}")
    return lines


def changed_steps(pack: Pack) -> set[tuple[str, str]]:
    """The steps, by track and name, whose condition or exits are not the parent's."""
    steps = ((key, name) for key, track in pack.rules.tracks.items() for name in track.steps)
    return {step for step in steps if not pack.inherits_unchanged(*step)}


def _entries(document: Mapping[str, Any]) -> dict[str, Any]:
    entries = {
        f"{word} {name}": entry
        for part, word in _ENTRY_NAMES.items()
        for name, entry in document.get(part, {}).items()
    }
    for name, track in document.get("tracks", {}).items():
        entries[f"track {name}"] = {key: value for key, value in track.items() if key != "steps"}
        entries |= {f"step {step} of {name}": entry for step, entry in track["steps"].items()}
    return entries | {part: document[part] for part in ("fault_tree", "rollup") if part in document}


def _changes(old: Any, new: Any) -> Iterator[str]:
    if not isinstance(old, dict) or not isinstance(new, dict):
        yield f"{old} → {new}"
        return
    for key in new | old:
        before, after = old.get(key, "none"), new.get(key, "none")
        if before != after:
            yield f"{key} {before} → {after}" if isinstance(before, str) and isinstance(after, str) else key

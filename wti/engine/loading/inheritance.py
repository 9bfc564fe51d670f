"""`extends`: a pack's files laid over those of its parent, as plain data."""

from collections.abc import Iterator, Mapping
from typing import Any

from wti.base.yaml_file import Key
from wti.engine.pack import Pack

Document = dict[str, Any]

_CALCULATION = {"value", "cases", "call", "repeat"}
_PARTS_OF_A_CALCULATION = {*_CALCULATION, "with", "search", "formula", "outputs"}
_PARTS_OF_A_DEFAULT = {"default", "default_is", "when_blank"}


def extended(parent: Mapping[str, Any], child: Mapping[str, Any]) -> Document:
    """Mappings are merged key by key, `null` removes an entry, and anything else replaces it."""
    return _merged({**parent, "pack": _without(parent["pack"], {"name", "extends"})}, child, ())


def written_out(parent: Pack, child: Mapping[str, Any]) -> Document:
    """The parent's files, as if they stated what they only imply of the entries that the child changes.

    That is a single parameter for a cell of a table, and the `fields` of a check that gets a new `require`.
    """
    cells = {
        key: {"value": f"{cell.value:.15g}", "source": cell.source}
        for key, cell in parent.rules.cells.items()
        if key in child.get("parameters", ())
    }
    checks = dict(parent.document.get("checks", {}))
    for name, entry in _mappings(child.get("checks")):
        if name in checks and "entered" not in entry and entry.get("require"):
            checks[name] = checks[name] | {"fields": list(parent.rules.checks[name].fields)}
    return {**parent.document, "parameters": cells | parent.document.get("parameters", {}), "checks": checks}


def unsourced_changes(parent: Mapping[str, Any], child: Mapping[str, Any]) -> Iterator[Key]:
    """Entries that change a value, a formula or a condition, yet would still cite the parent's source."""
    inherited = dict(_sourced_entries(parent))
    for key, entry in _sourced_entries(child):
        if inherited.get(key) and "source" not in entry and entry.keys() & {*_CALCULATION, "when", "table"}:
            yield key


def _sourced_entries(document: Mapping[str, Any]) -> Iterator[tuple[Key, Document]]:
    for part in ("parameters", "quantities"):
        yield from (((part, name), entry) for name, entry in _mappings(document.get(part)))
    for name, track in _mappings(document.get("tracks")):
        yield from ((("tracks", name, "steps", step), entry) for step, entry in _mappings(track.get("steps")))


def _mappings(entries: object) -> list[tuple[str, Document]]:
    items = entries.items() if isinstance(entries, dict) else ()
    return [(name, entry) for name, entry in items if isinstance(entry, dict)]


def _merged(old: Mapping[str, Any], new: Mapping[str, Any], key: Key) -> Document:
    merged = _without(old, _superseded(new, key))
    for name, entry in new.items():
        if entry is None:
            merged.pop(name, None)
        elif isinstance(entry, dict) and isinstance(merged.get(name), dict) and key != ("cases",):
            merged[name] = _merged(merged[name], entry, (*key, name))
        else:
            merged[name] = entry
    return merged


def _superseded(new: Mapping[str, Any], key: Key) -> set[str]:
    """The parent's keys that would be untrue of the child's entry."""
    match key:
        case ("quantities", _) if new.keys() & _CALCULATION:
            return _PARTS_OF_A_CALCULATION - new.keys() | (new.keys() & {"with"})
        case ("checks", _) if "require" in new:
            return {"when", "entered"}
        case ("fields", _) | ("tables", _, "columns", _) if "default" in new:
            return _PARTS_OF_A_DEFAULT - {"default", "default_is"} if new["default"] else _PARTS_OF_A_DEFAULT
    return set()


def _without(entry: Mapping[str, Any], keys: set[str]) -> Document:
    return {key: value for key, value in entry.items() if key not in keys}

"""Changes the text of a project file, and leaves the user's comments and order as they are."""

import io
import sys
from collections.abc import Mapping
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.nodes import ScalarNode
from ruamel.yaml.resolver import VersionedResolver
from ruamel.yaml.tag import Tag

from wti.base.yaml_file import Key
from wti.project.declaration import FORMAT

AT_THE_END = _NO_WRAPPING = sys.maxsize


class _TextResolver(VersionedResolver):
    """Takes every scalar but null for text, as wti does. Else `2.10` could be saved as 2.1."""

    def resolve(self, kind: Any, value: Any, implicit: Any) -> Any:
        if kind is ScalarNode and not (implicit[0] and value in ("", "~", "null")):
            return Tag(suffix="tag:yaml.org,2002:str")
        return super().resolve(kind, value, implicit)


def edited(text: str, changes: Mapping[Key, object]) -> str:
    """With each entry set to its value. None removes it, and the index after the last one adds to a list.

    A mapping or list that is already there is changed entry by entry, so that the comments in it stay.
    Within such a value, None is a null, as in `columns: {remark: null}`.
    """
    yaml = YAML()
    yaml.Resolver, yaml.preserve_quotes, yaml.width = _TextResolver, True, _NO_WRAPPING
    yaml.indent(mapping=2, sequence=4, offset=2)
    yaml.representer.add_representer(
        type(None), lambda representer, _: representer.represent_scalar("tag:yaml.org,2002:null", "null")
    )
    root = yaml.load(text) or CommentedMap()
    for key, value in changes.items():
        _change(root, key, value)
    written = io.StringIO()
    yaml.dump(root, written)
    return written.getvalue()


def new_project_text(keys: Mapping[str, object]) -> str:
    return edited("", {(key,): value for key, value in {"project": FORMAT, **keys}.items()})


def _change(parent: Any, key: Key, value: object) -> None:
    step, *rest = key
    exists = step in parent if isinstance(parent, dict) else isinstance(step, int) and step < len(parent)
    if value is None and not (rest and exists and parent[step]):
        if exists and not rest:
            del parent[step]
    elif not rest:
        _put(parent, step, _updated(parent[step] if exists else None, value))
    else:
        if not (exists and parent[step]):
            step = _put(parent, step, CommentedSeq() if isinstance(rest[0], int) else CommentedMap())
        _change(parent[step], tuple(rest), value)


def _put(parent: Any, step: str | int, value: object) -> str | int:
    """Gives the key or index at which the value now stands."""
    if isinstance(parent, list) and int(step) >= len(parent):
        parent.append(value)
        return len(parent) - 1
    parent[step] = value
    return step


def _updated(old: Any, new: object) -> object:
    """`new` as YAML, in the container and with the quotes of `old` where it can be."""
    if isinstance(new, Mapping):
        mapping = old if isinstance(old, dict) else CommentedMap()
        given = {str(key): value for key, value in new.items()}
        for key in [key for key in mapping if key not in given]:
            del mapping[key]
        for key, value in given.items():
            mapping[key] = _updated(mapping.get(key), value)
        return mapping
    if isinstance(new, list | tuple):
        items = old if isinstance(old, list) else CommentedSeq()
        if items is not old and not any(isinstance(item, Mapping) for item in new):
            items.fa.set_flow_style()  # type: ignore[attr-defined]
        del items[len(new) :]
        for index, item in enumerate(new):
            _put(items, index, _updated(items[index] if index < len(items) else None, item))
        return items
    if new is None:
        return None
    text = (
        str(new).lower() if isinstance(new, bool) else f"{new:.15g}" if isinstance(new, float) else str(new)
    )
    return old if old == text else text

"""YAML as plain text, lists and mappings, with the line of every entry.

Scalars stay text, so that `2.10`, `no` and `1:3` reach their readers as they were typed.
"""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from wti.base.errors import WtiError

MAX_BYTES = 2_000_000
MAX_DEPTH = 30
MAX_ENTRIES = 200_000  # counted after aliases are expanded

Key = tuple[str | int, ...]

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_SAFE_DEPTH = 1000  # for the composer; `_build` holds a file to MAX_DEPTH
_NULLS = {"", "~", "null"}


class YamlError(WtiError):
    """A YAML file cannot be read."""


@dataclass
class YamlFile:
    path: Path
    text: str
    data: Any = None
    lines: dict[Key, int] = field(default_factory=dict)

    def line(self, key: Key) -> int:
        """The line of the entry at `key`, or of the nearest one around it."""
        while key and key not in self.lines:
            key = key[:-1]
        return self.lines.get(key, 1)

    def place(self, key: Key) -> str:
        return f"{self.path.name}, line {self.line(key)}"


def read_yaml(path: Path) -> YamlFile:
    try:
        if path.stat().st_size > MAX_BYTES:
            raise YamlError(f"{path.name} is larger than {MAX_BYTES // 1_000_000} MB.")
        raw = path.read_bytes()
        text = raw.decode("utf-16" if raw[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except OSError as error:
        raise YamlError(f"{path} cannot be read: {error.strerror}.") from error
    except UnicodeDecodeError as error:
        raise YamlError(f"{path.name} is not saved as UTF-8. Save it again with that encoding.") from error
    return parse_yaml(path, text)


def parse_yaml(path: Path, text: str) -> YamlFile:
    """`path` is where the text is, or will be, saved."""
    document = YamlFile(path, text.replace("\r\n", "\n"))
    try:
        _check_nesting(document)
        root = yaml.compose(document.text, Loader=_LOADER)
    except RecursionError as error:
        raise _too_deep(path) from error
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise YamlError(f"{path.name}, line {line}: this is not valid YAML ({error.problem}).") from error
    except yaml.YAMLError as error:
        raise YamlError(f"{path.name} holds a character that YAML does not allow.") from error
    document.data = None if root is None else _build(root, (), document)
    return document


def _too_deep(path: Path) -> YamlError:
    return YamlError(f"{path.name} is nested more than {MAX_DEPTH} deep.")


def _check_nesting(document: YamlFile) -> None:
    """The composer recurses, and its C version would crash on a deep enough file."""
    text = document.text
    # Each level takes a bracket, or a column of one line.
    if text.count("[") + text.count("{") + 2 * max(map(len, text.splitlines()), default=0) < _SAFE_DEPTH:
        return
    depth = 0
    for event in yaml.parse(document.text, Loader=_LOADER):
        depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
        if depth > MAX_DEPTH:
            raise _too_deep(document.path)


def _build(node: yaml.Node, key: Key, document: YamlFile) -> Any:
    if len(key) > MAX_DEPTH:
        raise _too_deep(document.path)
    if len(document.lines) > MAX_ENTRIES:
        raise YamlError(f"{document.path.name}: its aliases expand to more than {MAX_ENTRIES:,} entries.")
    document.lines.setdefault(key, node.start_mark.line + 1)
    if isinstance(node, yaml.ScalarNode):
        return None if not node.style and node.value in _NULLS else node.value
    if isinstance(node, yaml.SequenceNode):
        return [_build(item, (*key, index), document) for index, item in enumerate(node.value)]
    mapping: dict[str, Any] = {}
    for name, value in node.value:
        line = name.start_mark.line + 1
        if not isinstance(name, yaml.ScalarNode):
            raise YamlError(f"{document.path.name}, line {line}: a key must be plain text.")
        if name.value in mapping:
            raise YamlError(f'{document.path.name}, line {line}: "{name.value}" is given twice.')
        document.lines[*key, name.value] = line
        mapping[name.value] = _build(value, (*key, name.value), document)
    return mapping

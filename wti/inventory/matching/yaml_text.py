"""Headers and values as they stand in a draft. Whatever they hold, they stay text."""

import json
import re

from wti.base.text import Text
from wti.inventory.matching.draft import DraftColumn

DOUBTFUL = Text("check this one", "controleer deze")

_PLAIN_SCALAR = re.compile(
    r"(?!(?:null|true|false|yes|no|on|off)$)[^\W\d][\w .]*(?: \[[\w/]+\])?", re.IGNORECASE
)
_EXAMPLES, _LONGEST_EXAMPLE = 3, 30


def scalar(value: str | list[str] | None) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(_quoted, value))}]"
    if value is None:
        return "null"
    return value if _PLAIN_SCALAR.fullmatch(value) and value == value.strip() else _quoted(value)


def _quoted(text: str) -> str:
    """As JSON quotes it, and with an escape for what YAML would refuse or take for a line's end."""
    quoted = json.dumps(text, ensure_ascii=False)
    return "".join(c if c.isprintable() else f"\\U{ord(c):08x}" for c in quoted)


def comment(text: str) -> str:
    one_line = "".join(c if c.isprintable() else " " for c in text).strip()
    return f"# {one_line}" if one_line else ""


def examples(column: DraftColumn) -> str:
    return listed(list(column.own.counts), _EXAMPLES)


def listed(texts: list[str], most: int) -> str:
    return "; ".join([*(text[:_LONGEST_EXAMPLE] for text in texts[:most]), *(["…"] if texts[most:] else [])])

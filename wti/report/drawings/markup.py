"""HTML and SVG from parts. Any text that is not `Markup` is escaped, so it can only ever be text."""

import re
from collections.abc import Iterable
from html import escape

_VOID = ("meta", "link")
NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Markup(str):
    """Text that is already HTML or SVG."""


Content = str | Iterable["Content"] | None


def tag(name: str, /, *content: Content, **attributes: str | float | None) -> Markup:
    """An element. Write `class_` for class and `data_step` for data-step; None leaves an attribute out."""
    written = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{_attribute(value)}"'
        for key, value in attributes.items()
        if value is not None
    )
    return Markup(f"<{name}{written}>" + ("" if name in _VOID else f"{_inner(content)}</{name}>"))


def _attribute(value: str | float) -> str:
    return _escaped(value) if isinstance(value, str) else f"{round(value, 1):g}"


def _inner(content: Content) -> str:
    if isinstance(content, str):
        return content if isinstance(content, Markup) else _escaped(content)
    return "".join(map(_inner, content or ()))


def _escaped(text: str) -> str:
    return escape(NOT_IN_XML.sub("\ufffd", text))

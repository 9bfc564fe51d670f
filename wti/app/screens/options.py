"""What can be chosen on the options screen."""

from collections.abc import Iterable
from typing import Any

from wti.base.numerals import number, unit
from wti.base.text import Lang
from wti.errors import WtiError
from wti.packs.finding import find_pack, pack_names

EXACT = 12  # digits, for a number that may be typed over


def offered_packs(first: str) -> list[str]:
    """Raises if `first`, which may be a folder, cannot be loaded."""
    find_pack(first)
    return list(dict.fromkeys([first, *pack_names()]))


def pack_choices(names: Iterable[str]) -> list[dict[str, Any]]:
    """A pack that cannot be loaded is listed by its name; choosing it gives the cause."""
    choices: list[dict[str, Any]] = []
    for name in names:
        try:
            choices.append({"name": name, "title": find_pack(name).header.title})
        except WtiError:
            choices.append({"name": name, "title": name})
    return choices


def parameter_choices(rules: str, lang: Lang) -> list[dict[str, Any]]:
    """Those that the pack has given a name come first."""
    pack = find_pack(rules)
    return [
        {
            "name": name,
            "label": pack.label(name),
            "value": declared.value
            if isinstance(declared.value, bool)
            else number(declared.value, lang, EXACT),
            "unit": unit(declared.unit, lang),
            "source": declared.source,
            "provisional": declared.provisional,
        }
        for name, declared in sorted(pack.rules.parameters.items(), key=lambda item: not item[1].name)
    ]

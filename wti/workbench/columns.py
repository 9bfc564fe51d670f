"""The draft of a column map, for `wti columns`."""

from pathlib import Path

from wti.base.text import Lang
from wti.inventory.matching.choices import Matching
from wti.inventory.matching.map_text import map_text
from wti.packs.finding import find_pack


def draft_map(inventory: Path, rules: str, lang: Lang) -> str:
    return map_text(Matching(inventory, find_pack(rules)), lang)

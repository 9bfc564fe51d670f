"""The column `confirmed`: the provisos that the assessor vouches for."""

import re
from collections import defaultdict

import numpy as np

from wti.base.arrays import Bools
from wti.base.text import Text, nearest, sentences, suggestion
from wti.engine.pack import CONFIRMED_COLUMN, UNPLACED_ROW, UNREAD_SOURCE, Pack
from wti.inventory.contents import Inventory, Problem

_NO_PROVISO = Text(
    '"{name}" is not the name of a proviso, so it confirms nothing.',
    '"{name}" is geen naam van een voorbehoud, en bevestigt dus niets.',
)


def read_confirmations(pack: Pack, inventory: Inventory) -> tuple[dict[str, Bools], list[Problem]]:
    """For each proviso the sections that confirm it, and a problem for each name that is not known."""
    rows_by_text: dict[str, list[int]] = defaultdict(list)
    for row, text in enumerate(inventory.texts.get(CONFIRMED_COLUMN, ())):
        if text:
            rows_by_text[text].append(row)
    names = proviso_names(pack) if rows_by_text else {}
    confirmed: dict[str, Bools] = defaultdict(lambda: np.zeros(inventory.inputs.size, dtype=bool))
    problems = []
    for text, rows in rows_by_text.items():
        for word in filter(None, map(str.strip, re.split(r"[,;\n]", text))):
            if name := names.get(word.casefold()):
                confirmed[name][rows] = True
                continue
            message = sentences(_NO_PROVISO.format(name=word), suggestion(nearest(word, names.values())))
            for row in rows:
                place, section_id = inventory.place(row, CONFIRMED_COLUMN), inventory.section_ids[row]
                problems.append(Problem(place, message, section_id, CONFIRMED_COLUMN, text))
    return dict(confirmed), problems


def proviso_names(pack: Pack) -> dict[str, str]:
    """By key, and by label in either language where no other proviso has that label."""
    rules = pack.rules
    columns = [f"{name}.{column}" for name, table in rules.tables.items() for column in table.columns]
    provisional = [name for name, parameter in rules.parameters.items() if parameter.provisional]
    keys = [*rules.provisos, UNPLACED_ROW, UNREAD_SOURCE, *pack.variables, *columns, *provisional]
    owners: dict[str, set[str]] = defaultdict(set)
    for key in keys:
        for label in (pack.label(key).en, pack.label(key).nl):
            owners[label.casefold()].add(key)
    by_label = {label: found.pop() for label, found in owners.items() if len(found) == 1}
    return by_label | {key.casefold(): key for key in keys}

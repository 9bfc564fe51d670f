"""The draft of a column map, for the matching screen."""

from typing import Any

import numpy as np

from wti.app.run.options import Options
from wti.base.numerals import unit
from wti.base.text import Lang, Text, same
from wti.engine.pack import ID_COLUMN, Pack
from wti.engine.spec.values import NUMERIC_TYPES, Variable
from wti.errors import WtiError
from wti.inventory.guards.confinement import confined_to
from wti.inventory.layout.headers import SECTIONS, Vocabulary, id_header
from wti.inventory.matching.choices import KEEP, Matching
from wti.inventory.matching.draft import DraftColumn, DraftSheet
from wti.inventory.matching.guesses import unit_choices
from wti.inventory.values.wording import word_labels
from wti.report.text.wording import Wording

EXAMPLES, WORDS_LISTED = 3, 15

_ID = Text("{header} (the name of each row)", "{header} (de naam van elke rij)")


def start_matching(options: Options) -> tuple[Matching, Text | None]:
    """From the map in use or, if that cannot be read, from nothing and with the cause."""
    with confined_to(options.folder):
        matching = Matching(options.inventory, options.pack())
        try:
            if options.columns:
                matching.load(options.columns)
        except WtiError as error:
            return matching, error.text
    return matching, None


def unit_label(variable: Variable, lang: Lang) -> str:
    return "1:n" if variable.type == "slope" else unit(variable.unit, lang)


def matching_data(matching: Matching, lang: Lang) -> dict[str, Any]:
    pack = matching.pack
    roles = {SECTIONS: pack.header.subjects} | {key: table.name for key, table in pack.rules.tables.items()}
    used = {sheet.role for sheet in matching.sheets if sheet.role}
    return {
        "roles": roles,
        "keep": KEEP,
        "decimal": matching.column_map.decimal,
        "targets": {role: _targets(pack, role, lang) for role in used},
        "sheets": [_sheet(matching, sheet, Wording(pack, lang)) for sheet in matching.sheets],
    }


def _targets(pack: Pack, role: str, lang: Lang) -> dict[str, dict[str, Any]]:
    """The pack's columns in one sheet."""

    def target(name: str, variable: Variable) -> dict[str, Any]:
        return {
            "label": variable.name,
            "help": variable.help or same(""),
            "unit": unit_label(variable, lang),
            "units": unit_choices(pack, variable),
            "words": word_labels(pack, variable),
            "isQuantity": role == SECTIONS and name in pack.rules.quantities,
        }

    ids = {"label": _ID.format(header=id_header(pack)), "help": "", "unit": "", "units": [], "words": {}}
    return {ID_COLUMN: ids} | {name: target(name, v) for name, v in Vocabulary(pack, role).variables.items()}


def _sheet(matching: Matching, sheet: DraftSheet, wording: Wording) -> dict[str, Any]:
    return {
        "name": sheet.name,
        "role": sheet.role,
        "status": sheet.status,
        "size": sheet.own.size,
        "columns": [_column(sheet, column, wording) for column in sheet.columns],
        "constants": matching.column_map.of(sheet.role).constants,
    }


def _column(sheet: DraftSheet, column: DraftColumn, wording: Wording) -> dict[str, Any]:
    own, trial = column.own, column.trial
    return {
        "letters": own.letters,
        "header": own.header,
        "examples": list(own.counts)[:EXAMPLES],
        "statedUnit": own.unit,
        "status": column.status,
        "names": column.names,
        "unit": column.unit,
        "sure": column.sure,
        "isPending": column.status == "guess" or bool(column.guessed_words),
        "rivals": [guess.name for guess in column.rivals],
        "twins": _twins(sheet, column),
        "words": [
            {
                "theirs": word.theirs,
                "status": word.status,
                "ours": word.ours,
                "count": own.counts[word.theirs],
            }
            for word in sorted(column.words, key=lambda word: not _is_word(word.theirs))[:WORDS_LISTED]
            if _is_word(word.theirs)
            or word.status != "unused"
            or not _is_numeric(sheet, column, wording.pack)
        ],
        "read": _read_examples(sheet, column, wording),
        "unreadable": trial.unreadable_cells if trial else 0,
        "cause": trial and (trial.refusal or next(iter(trial.unreadable.values()), None)),
    }


def _twins(sheet: DraftSheet, column: DraftColumn) -> list[str]:
    """The same column of the other slope, if it is still free and the header does not say which is meant."""
    free = {guess.name for guess in column.rivals} - {name for other in sheet.columns for name in other.names}
    return [name for name in free if set(name.split("_")) ^ set(column.name.split("_")) == {"inner", "outer"}]


def _is_word(text: str) -> bool:
    return not any(map(str.isdigit, text))


def _full_name(sheet: DraftSheet, column: DraftColumn, pack: Pack) -> str:
    in_table = sheet.role != SECTIONS and column.name in pack.rules.tables[sheet.role].columns
    return f"{sheet.role}.{column.name}" if in_table else column.name


def _is_numeric(sheet: DraftSheet, column: DraftColumn, pack: Pack) -> bool:
    variable = pack.variable(_full_name(sheet, column, pack))
    return variable is not None and variable.type in NUMERIC_TYPES


def _read_examples(sheet: DraftSheet, column: DraftColumn, wording: Wording) -> list[str]:
    """What the first numbers come to, so that a wrong unit shows."""
    if not column.trial or not _is_numeric(sheet, column, wording.pack):
        return []
    values, name = column.trial.values, _full_name(sheet, column, wording.pack)
    return [wording.value(name, value) for value in values[~np.isnan(values)][:EXAMPLES].tolist()]

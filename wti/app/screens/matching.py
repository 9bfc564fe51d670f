"""The draft of a column map, for the matching screen."""

from pathlib import Path
from typing import Any, Literal

import numpy as np
from pydantic import BaseModel, NonNegativeInt

from wti.app.files.folder import TABLES
from wti.app.files.project import map_keys, written_entry
from wti.app.run.options import Options
from wti.base.numerals import unit
from wti.base.text import Lang, Text, same
from wti.engine.pack import ID_COLUMN, Pack
from wti.engine.spec.values import NUMERIC_TYPES, Variable
from wti.errors import WtiError
from wti.inventory.layout.headers import SECTIONS, Vocabulary, id_header
from wti.inventory.matching.choices import KEEP, Matching
from wti.inventory.matching.draft import DraftColumn, DraftSheet
from wti.inventory.matching.guesses import unit_choices
from wti.inventory.values.wording import word_labels
from wti.report.text.wording import Wording

EXAMPLES, WORDS_LISTED = 3, 15

REOPEN = Text(
    "These columns are no longer those of the open inventory. Open the matching screen again.",
    "Deze kolommen zijn niet meer die van het geopende bestand. Open het koppelscherm opnieuw.",
)
_ID = Text("{header} (the name of each row)", "{header} (de naam van elke rij)")


class MatchingChoice(BaseModel):
    """`sheet` and `column` are positions in the draft."""

    action: Literal["role", "column", "word", "constant", "decimal", "accept", "accept_sure"]
    sheet: NonNegativeInt = 0
    column: NonNegativeInt = 0
    name: str = ""
    names: list[str] = []
    value: str | None = ""


def matched_file(options: Options) -> Path:
    """The inventory or, of a project, the file of its sections."""
    if not options.is_project:
        return options.inventory
    project = options.project()
    return options.folder.find(project.locate(project.declared.sections.file), TABLES, or_folder=True)


def start_matching(options: Options) -> tuple[Matching, Text | None]:
    """From the map in use or, if that cannot be read, from nothing and with the cause."""
    with options.folder.confining():
        matching = Matching(matched_file(options), options.pack())
        try:
            if options.is_project:
                entry = written_entry(options.folder, options.project(), None)
                named = {entry["sheet"]: SECTIONS} if "sheet" in entry else {}
                matching.adopt(map_keys(entry) | {"sheets": entry.get("sheets", {}) | named})
            elif options.columns:
                matching.load(options.columns)
        except WtiError as error:
            return matching, error.text
    return matching, None


def apply_choice(matching: Matching, choice: MatchingChoice) -> None:
    if choice.sheet >= len(matching.sheets) or choice.column >= len(matching.sheets[choice.sheet].columns):
        raise WtiError(REOPEN)
    sheet = matching.sheets[choice.sheet]
    column, text = sheet.columns[choice.column], choice.value or ""
    if not sheet.role and choice.action not in ("role", "decimal"):
        raise WtiError(REOPEN)
    match choice.action:
        case "role":
            matching.choose_role(sheet, choice.name)
        case "column":
            matching.choose_column(sheet, column, choice.names, unit=text)
        case "word":
            matching.choose_word(sheet, column, theirs=choice.name, ours=choice.value)
        case "constant":
            matching.choose_constant(sheet, choice.name, text)
        case "decimal":
            matching.choose_decimal(text)
        case "accept":
            matching.accept(sheet, column)
        case "accept_sure":
            matching.accept(sheet, *(column for column in sheet.columns if column.sure))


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
        "targets": {role: targets_of(pack, role, lang) for role in used},
        "sheets": [sheet_data(matching, sheet, Wording(pack, lang)) for sheet in matching.sheets],
    }


def targets_of(pack: Pack, role: str, lang: Lang) -> dict[str, dict[str, Any]]:
    """The pack's columns in one sheet."""

    def target(name: str, variable: Variable) -> dict[str, Any]:
        return {
            "label": variable.name,
            "help": variable.help or same(""),
            "also": " ".join([name, variable.name.en, variable.name.nl, *variable.aliases]),
            "unit": unit_label(variable, lang),
            "units": unit_choices(pack, variable),
            "words": word_labels(pack, variable),
            "isQuantity": role == SECTIONS and name in pack.rules.quantities,
        }

    ids = {"label": _ID.format(header=id_header(pack)), "help": "", "unit": "", "units": [], "words": {}}
    return {ID_COLUMN: ids} | {name: target(name, v) for name, v in Vocabulary(pack, role).variables.items()}


def sheet_data(matching: Matching, sheet: DraftSheet, wording: Wording) -> dict[str, Any]:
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

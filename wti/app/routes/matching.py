"""The matching screen: the draft, each choice in it, and saving it as a column map."""

import threading
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from fastapi import APIRouter, Response
from pydantic import BaseModel, NonNegativeInt

from wti.app.files.folder import map_beside
from wti.app.routes.context import Context, answer
from wti.app.run.options import Options
from wti.app.run.stamps import Stamps, stamps_of
from wti.app.screens.matching import matching_data, start_matching
from wti.base.text import Lang, Text
from wti.errors import WtiError
from wti.inventory.matching.choices import Matching
from wti.inventory.matching.map_text import map_text

_REOPEN = Text(
    "These columns are no longer those of the open inventory. Open the matching screen again.",
    "Deze kolommen zijn niet meer die van de geopende inventaris. Open het koppelscherm opnieuw.",
)


class MatchingChoice(BaseModel):
    """`sheet` and `column` are positions in the draft with this `number`."""

    number: int
    action: Literal["role", "column", "word", "constant", "decimal", "accept", "accept_sure"]
    sheet: NonNegativeInt = 0
    column: NonNegativeInt = 0
    name: str = ""
    names: list[str] = []
    value: str | None = ""


class Saving(BaseModel):
    number: int
    replace: bool = False


@dataclass
class OpenDraft:
    """Its unsaved choices last while the pack and the map stay the same, even if the inventory is saved."""

    number: int
    choices_for: tuple[str, Stamps]
    cells_of: Stamps
    matching: Matching
    target: Path
    warning: Text | None


def matching_routes(context: Context) -> APIRouter:
    router, desk, lock = APIRouter(), context.desk, threading.Lock()
    draft: OpenDraft | None = None

    def current(number: int) -> OpenDraft:
        if draft is None or (draft.number, draft.target) != (number, _target(desk.options)):
            raise WtiError(_REOPEN)
        return draft

    def shown(draft: OpenDraft, lang: Lang) -> Response:
        about = {
            "number": draft.number,
            "target": draft.target.name,
            "targetExists": draft.target.exists(),
            "warning": draft.warning,
        }
        return answer(matching_data(draft.matching, lang) | about, lang)

    @router.get("/matching")
    def show_draft(lang: Lang) -> Response:
        nonlocal draft
        with lock:
            options = desk.options
            target = _target(options)
            choices_for, cells_of = (options.rules, stamps_of([target])), stamps_of([options.inventory])
            if draft is None or (draft.choices_for, draft.cells_of) != (choices_for, cells_of):
                matching, warning = start_matching(options)
                if draft and draft.choices_for == choices_for:
                    matching.adopt(draft.matching.accepted)
                number = draft.number + 1 if draft else 1
                draft = OpenDraft(number, choices_for, cells_of, matching, target, warning)
            return shown(draft, lang)

    @router.post("/matching")
    def choose(choice: MatchingChoice, lang: Lang) -> Response:
        with lock:
            chosen = current(choice.number)
            _apply(chosen.matching, choice)
            return shown(chosen, lang)

    @router.post("/matching/save")
    def save(saving: Saving, lang: Lang) -> None:
        with lock:
            saved = current(saving.number)
            text = map_text(saved.matching, lang)
            context.open_folder.write(saved.target, text.encode(), replace=saving.replace)
            desk.assess(replace(desk.options, columns=saved.target))

    return router


def _target(options: Options) -> Path:
    return options.columns or map_beside(options.inventory)


def _apply(matching: Matching, choice: MatchingChoice) -> None:
    if choice.sheet >= len(matching.sheets) or choice.column >= len(matching.sheets[choice.sheet].columns):
        raise WtiError(_REOPEN)
    sheet = matching.sheets[choice.sheet]
    column, text = sheet.columns[choice.column], choice.value or ""
    if not sheet.role and choice.action not in ("role", "decimal"):
        raise WtiError(_REOPEN)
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

"""The matching screen: the draft, each choice in it, and saving it as a column map."""

import threading
from dataclasses import dataclass, replace
from pathlib import Path

from fastapi import APIRouter, Response
from pydantic import BaseModel

from wti.app.files.folder import map_beside
from wti.app.files.project import with_map, written_entry
from wti.app.routes.context import Context, answer
from wti.app.run.options import Options
from wti.app.run.stamps import Stamps, stamps_of
from wti.app.screens.matching import (
    REOPEN,
    MatchingChoice,
    apply_choice,
    matched_file,
    matching_data,
    start_matching,
)
from wti.base.text import Lang, Text
from wti.errors import WtiError
from wti.inventory.matching.choices import Matching
from wti.inventory.matching.map_text import map_text


class NumberedChoice(MatchingChoice):
    number: int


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
            raise WtiError(REOPEN)
        return draft

    def shown(draft: OpenDraft, lang: Lang) -> Response:
        about = {
            "number": draft.number,
            "file": matched_file(desk.options).name,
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
            choices_for, cells_of = (options.rules, stamps_of([target])), stamps_of([matched_file(options)])
            if draft is None or (draft.choices_for, draft.cells_of) != (choices_for, cells_of):
                matching, warning = start_matching(options)
                if draft and draft.choices_for == choices_for:
                    matching.adopt(draft.matching.accepted)
                number = draft.number + 1 if draft else 1
                draft = OpenDraft(number, choices_for, cells_of, matching, target, warning)
            return shown(draft, lang)

    @router.post("/matching")
    def choose(choice: NumberedChoice, lang: Lang) -> Response:
        with lock:
            chosen = current(choice.number)
            apply_choice(chosen.matching, choice)
            return shown(chosen, lang)

    @router.post("/matching/save")
    def save(saving: Saving, lang: Lang) -> None:
        with lock:
            saved = current(saving.number)
            if desk.options.is_project:
                entry = written_entry(desk.options.folder, desk.options.project(), None)
                entry.pop("sheet", None)  # the map now names it
                context.edit_project({("sections",): with_map(entry, saved.matching.accepted)})
                return
            text = map_text(saved.matching, lang)
            desk.options.folder.write(saved.target, text.encode(), replace=saving.replace)
            desk.assess(replace(desk.options, columns=saved.target))

    return router


def _target(options: Options) -> Path:
    return options.inventory if options.is_project else options.columns or map_beside(options.inventory)

"""A project's sources and constants. The page holds a source's entry until it is saved."""

from fastapi import APIRouter, Response
from pydantic import BaseModel, NonNegativeInt

from wti.app.files.folder import DATABASES, TABLES
from wti.app.routes.context import Context, answer
from wti.app.routes.project import ListedEntry
from wti.app.screens.matching import MatchingChoice
from wti.app.screens.source import opened_source, source_draft
from wti.app.screens.sources import path_guesses, reach_of, source_listing
from wti.base.text import Lang
from wti.inventory.layout.column_map import load_column_map
from wti.inventory.log import ReadingLog
from wti.project.draft.tables import Entry


class EditedSource(BaseModel):
    """The position after the last source adds one."""

    position: NonNegativeInt
    entry: Entry
    choice: MatchingChoice | None = None


class SavedSource(ListedEntry):
    entry: Entry


class ChosenConstant(BaseModel):
    name: str
    value: str


def source_routes(context: Context) -> APIRouter:
    router, desk = APIRouter(), context.desk

    @router.get("/sources")
    def list_sources(lang: Lang) -> Response:
        return answer(source_listing(desk.options, lang), lang)

    @router.get("/sources/files")
    def list_files(lang: Lang) -> Response:
        folder, start = desk.options.folder, desk.options.inventory.parent
        return answer([folder.name_of(path, start) for path in folder.search(TABLES + DATABASES)], lang)

    @router.get("/sources/paths")
    def guess_paths(lang: Lang) -> Response:
        return answer(path_guesses(desk.options), lang)

    @router.get("/source")
    def open_source(lang: Lang, position: NonNegativeInt | None = None, file: str = "") -> Response:
        return answer(opened_source(desk.options, position, file, lang), lang)

    @router.post("/source")
    def choose(source: EditedSource, lang: Lang) -> Response:
        return answer(source_draft(desk.options, source.entry, source.choice, lang), lang)

    @router.post("/source/reach")
    def show_reach(source: EditedSource, lang: Lang) -> Response:
        return answer(reach_of(desk.options, source.position, source.entry, lang), lang)

    @router.post("/source/save")
    def save(source: SavedSource) -> None:
        context.edit_project({("sources", source.position): source.entry}, source.version)

    @router.post("/sources/remove")
    def remove(source: ListedEntry) -> None:
        context.edit_project({("sources", source.position): None}, source.version)

    @router.post("/constants")
    def choose_constant(constant: ChosenConstant) -> None:
        name, value = constant.name, constant.value.strip()
        if value:  # refuses one that cannot be read, while the form is still there to mend it
            load_column_map({"constants": {name: value}}, desk.options.pack(), ReadingLog())
        context.edit_project({("constants", name): value or None})

    return router

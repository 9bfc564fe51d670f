"""Choosing folders, and opening a project, an inventory, a new template or a demo.

Only the requests here widen what the app may read, and only a click on the page makes them.
"""

from pathlib import Path

from fastapi import APIRouter, Response
from pydantic import BaseModel

from wti.app.files.folder import PROJECT, SPREADSHEETS, TABLES, Folder, open_in_editor, workbook_name
from wti.app.files.places import typed_folder
from wti.app.files.remembered import folder_with_grants, recent_files
from wti.app.files.samples import copy_sample
from wti.app.routes.context import Context, answer
from wti.app.screens.opening import folder_listing, recent_listing
from wti.app.screens.options import pack_choices
from wti.base.text import Lang
from wti.inventory.template import template_bytes
from wti.packs.finding import find_pack


class ChosenPath(BaseModel):
    path: str = "."


class Opening(ChosenPath):
    rules: str
    name: str = ""


def opening_routes(context: Context) -> APIRouter:
    router, desk = APIRouter(), context.desk

    def any_folder(typed: str) -> Path:
        return typed_folder(typed, context.chosen.root if context.chosen else Path.home())

    @router.get("/folder")
    def list_folder(lang: Lang, path: str = ".") -> Response:
        return answer(folder_listing(any_folder(path), context.chosen), lang)

    @router.post("/folder")
    def work_in(chosen: ChosenPath) -> None:
        context.chosen = folder_with_grants(any_folder(chosen.path))

    @router.post("/grant")
    def grant(chosen: ChosenPath) -> None:
        context.grant(tuple(dict.fromkeys([*desk.options.folder.granted, any_folder(chosen.path)])))

    @router.post("/withdraw")
    def withdraw(chosen: ChosenPath) -> None:
        context.grant(tuple(path for path in desk.options.folder.granted if path != Path(chosen.path)))

    @router.get("/packs")
    def list_packs(lang: Lang) -> Response:
        return answer(pack_choices(context.packs), lang)

    @router.get("/recent")
    def list_recent(lang: Lang) -> Response:
        return answer(recent_listing(), lang)

    @router.post("/recent")
    def open_recent(opening: Opening) -> None:
        """The user chose its folder when they opened it before."""
        recent = next((file for file in recent_files() if file.path == Path(opening.path)), None)
        folder = folder_with_grants(recent.root) if recent else context.folder
        rules = recent.rules if recent and recent.rules in context.packs else context.pack(opening.rules)
        context.open(folder, folder.find(opening.path, (PROJECT, *TABLES), or_folder=True), rules)
        context.chosen = folder

    @router.post("/open")
    def open_inventory(opening: Opening) -> None:
        inventory = context.folder.find(opening.path, (PROJECT, *TABLES), or_folder=True)
        context.open(context.folder, inventory, context.pack(opening.rules))

    @router.post("/template")
    def start_from_template(opening: Opening, lang: Lang) -> None:
        path = context.folder.find(opening.path, or_folder=True) / workbook_name(opening.name)
        context.folder.write(path, template_bytes(find_pack(context.pack(opening.rules)), lang))
        context.open(context.folder, path, opening.rules)

    @router.post("/demo")
    def try_demo(opening: Opening) -> None:
        sample = copy_sample(context.pack(opening.rules), context.scratch)
        context.open(Folder(context.scratch), sample, opening.rules)

    @router.post("/edit")
    def edit(chosen: ChosenPath) -> None:
        open_in_editor(desk.options.folder.find(desk.options.file_named(chosen.path), SPREADSHEETS))

    return router

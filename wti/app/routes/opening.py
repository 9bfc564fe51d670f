"""Browsing the folder, and opening an inventory, a new template or a demo."""

from pathlib import Path

from fastapi import APIRouter, Response
from pydantic import BaseModel

from wti.app.files.folder import GIS_FILES, SPREADSHEETS, Folder, map_beside, open_in_editor, workbook_name
from wti.app.files.samples import copy_sample
from wti.app.routes.context import Context, answer
from wti.app.run.options import Options
from wti.app.screens.options import pack_choices
from wti.base.text import Lang
from wti.inventory.template import template_bytes
from wti.packs.finding import find_pack


class Opening(BaseModel):
    rules: str
    path: str = "."
    name: str = ""


def first_options(folder: Folder, inventory: Path, rules: str) -> Options:
    """With the map that was saved beside it."""
    saved = map_beside(inventory)
    return Options(folder.root, inventory, rules, columns=saved if saved.is_file() else None)


def opening_routes(context: Context) -> APIRouter:
    router, folder, desk = APIRouter(), context.folder, context.desk

    @router.get("/folder")
    def list_folder(lang: Lang, path: str = ".") -> Response:
        here = folder.find(path, or_folder=True)
        files = folder.files(here, SPREADSHEETS + GIS_FILES)
        listing = {
            "root": str(folder.root),
            "path": folder.name_of(here),
            "folders": [folder.name_of(entry) for entry in folder.entries(here) if entry.is_dir()],
            "files": [
                {
                    "path": folder.name_of(file),
                    "time": file.stat().st_mtime,
                    "hasMap": map_beside(file).is_file(),
                }
                for file in files
            ],
            "csvFiles": sum(file.suffix.lower() == ".csv" for file in files),
        }
        return answer(listing, lang)

    @router.get("/packs")
    def list_packs(lang: Lang) -> Response:
        return answer(pack_choices(context.packs), lang)

    @router.post("/open")
    def open_inventory(opening: Opening) -> None:
        inventory = folder.find(opening.path, SPREADSHEETS + GIS_FILES, or_folder=True)
        desk.assess(first_options(folder, inventory, context.pack(opening.rules)))

    @router.post("/template")
    def start_from_template(opening: Opening, lang: Lang) -> None:
        path = folder.find(opening.path, or_folder=True) / workbook_name(opening.name)
        folder.write(path, template_bytes(find_pack(context.pack(opening.rules)), lang))
        desk.assess(Options(folder.root, path, opening.rules))

    @router.post("/demo")
    def try_demo(opening: Opening) -> None:
        sample = copy_sample(context.pack(opening.rules), context.scratch)
        desk.assess(first_options(Folder(context.scratch), sample, opening.rules))

    @router.post("/edit")
    def edit_inventory() -> None:
        open_in_editor(context.open_folder.find(str(desk.options.inventory), SPREADSHEETS))

    return router

"""The run: its state, its options, stopping it, and its downloads."""

from dataclasses import replace
from typing import Literal
from urllib.parse import quote

from fastapi import APIRouter, Response
from pydantic import BaseModel

from wti.app.files.folder import GIS_FILES, MAPS
from wti.app.routes.context import Context, answer
from wti.app.screens.options import parameter_choices
from wti.base.text import Lang


class ChosenOptions(BaseModel):
    rules: str
    strict: bool = False
    parameters: dict[str, str] = {}
    columns: str | None = None
    geometry: str | None = None


class Export(BaseModel):
    extension: Literal[".xlsx", ".html", ".json", ".csv", ".gpkg"]


def running_routes(context: Context) -> APIRouter:
    router, desk = APIRouter(), context.desk

    @router.get("/state")
    def state(lang: Lang) -> Response:
        desk.lang = lang
        return answer(desk.state(), lang)

    @router.get("/options")
    def list_options(rules: str, lang: Lang) -> Response:
        folder, inventory = context.open_folder, desk.options.inventory
        beside = inventory if inventory.is_dir() else inventory.parent
        choices = {
            "parameters": parameter_choices(context.pack(rules), lang),
            "maps": [folder.name_of(path) for path in folder.files(beside, MAPS)],
            "geometries": [
                folder.name_of(path) for path in folder.files(beside, GIS_FILES) if path != inventory
            ],
        }
        return answer(choices, lang)

    @router.post("/options")
    def choose_options(chosen: ChosenOptions) -> None:
        folder = context.open_folder
        options = replace(
            desk.options,
            rules=context.pack(chosen.rules),
            strict=chosen.strict,
            parameters=chosen.parameters,
            columns=folder.find(chosen.columns, MAPS) if chosen.columns else None,
            geometry=folder.find(chosen.geometry, GIS_FILES) if chosen.geometry else None,
        )
        options.pack()  # refuses a bad parameter while the form is still there to mend it
        desk.assess(options)

    @router.post("/assess")
    def assess_again() -> None:
        desk.assess(desk.options)

    @router.post("/stop")
    def stop() -> None:
        desk.stop()

    @router.post("/export")
    def start_export(export: Export, lang: Lang) -> int:
        return desk.export(export.extension, lang)

    @router.get("/download")
    def download(number: int) -> Response:
        made = desk.download
        if made is None or made.number != number or made.content is None:
            return Response(status_code=404)
        disposition = f"attachment; filename*=UTF-8''{quote(made.name, safe='', errors='replace')}"
        return Response(
            made.content, media_type="application/octet-stream", headers={"Content-Disposition": disposition}
        )

    return router

"""The run: its state, its options, stopping it, and its downloads."""

from dataclasses import replace
from typing import Literal
from urllib.parse import quote

from fastapi import APIRouter, Response
from pydantic import BaseModel

from wti.app.files.folder import GIS_FILES, MAPS
from wti.app.routes.context import Context, answer
from wti.app.screens.options import ChosenOptions, option_choices, parameter_choices, project_changes
from wti.base.text import Lang
from wti.packs.finding import find_pack


class Export(BaseModel):
    extension: Literal[".docx", ".xlsx", ".html", ".json", ".csv", ".gpkg"]


def running_routes(context: Context) -> APIRouter:
    router, desk = APIRouter(), context.desk

    @router.get("/state")
    def state(lang: Lang) -> Response:
        desk.lang = lang
        return answer(desk.state(), lang)

    @router.get("/options")
    def list_options(lang: Lang) -> Response:
        return answer(option_choices(desk.options, lang), lang)

    @router.get("/parameters")
    def list_parameters(rules: str, lang: Lang) -> Response:
        return answer(parameter_choices(find_pack(context.pack(rules)), lang), lang)

    @router.post("/options")
    def choose_options(chosen: ChosenOptions) -> None:
        options, folder = desk.options, desk.options.folder
        if options.is_project:
            # The project checks the pack, the parameters and the paths that it is given.
            context.edit_project(project_changes(options, chosen))
            return
        options = replace(
            options,
            rules=context.pack(chosen.rules),
            strict=chosen.strict,
            parameters=chosen.parameters,
            columns=folder.find(chosen.columns, MAPS) if chosen.columns else None,
            geometry=folder.find(chosen.geometry, GIS_FILES) if chosen.geometry else None,
        )
        options.pack()  # refuses a bad parameter while the form is still there to mend it
        context.assess(options)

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

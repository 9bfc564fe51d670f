"""Making a project, and confirming provisos in it."""

from fastapi import APIRouter, Response
from pydantic import BaseModel, NonNegativeInt

from wti.app.files.folder import TABLES
from wti.app.files.project import create_project, read_map
from wti.app.routes.context import Context, answer
from wti.app.routes.opening import Opening
from wti.app.run.options import pack_argument
from wti.app.screens.remarks import proviso_overview
from wti.base.text import Lang, Text
from wti.errors import WtiError
from wti.project.editing import AT_THE_END

_NO_REASON = Text(
    "Choose at least one section, and give the reason.", "Kies ten minste één vak, en geef de reden op."
)
_NOT_OPEN = Text(
    "In {section} no verdict rests on this proviso any more.",
    "In {section} rust geen oordeel meer op dit voorbehoud.",
)


class NewProject(Opening):
    sections: str


class Confirming(BaseModel):
    proviso: str
    sections: list[str]
    reason: str


class ListedEntry(BaseModel):
    """By its position in that version of the project file."""

    version: str
    position: NonNegativeInt


def project_routes(context: Context) -> APIRouter:
    router, desk = APIRouter(), context.desk

    @router.get("/tables")
    def list_tables(lang: Lang, path: str) -> Response:
        folder = context.folder
        here = folder.find(path, or_folder=True)
        return answer([folder.name_of(file, here) for file in folder.search(TABLES, here)], lang)

    @router.post("/project/new")
    def start_project(new: NewProject) -> None:
        folder, rules = context.folder, context.pack(new.rules)
        place = folder.find(new.path, or_folder=True)
        sections = {"file": folder.name_of(folder.find(place / new.sections, TABLES), place)}
        keys = {"title": place.name, "rules": pack_argument(rules), "folders": ["."], "sections": sections}
        context.open(folder, create_project(folder, place, place.name or "project", keys), rules)

    @router.post("/project/from-inventory")
    def make_project() -> None:
        options = desk.options
        folder, inventory = options.folder, options.folder.find(options.inventory, TABLES, or_folder=True)
        place = inventory if inventory == folder.root else inventory.parent
        column_map = read_map(folder, options.columns) if options.columns else {}
        keys = {
            "rules": pack_argument(options.rules),
            "strict": options.strict,
            "parameters": options.parameters,
            "geometry": options.geometry and folder.name_of(options.geometry, place),
            "sections": {"file": folder.name_of(inventory, place), **column_map},
        }
        given = {key: value for key, value in keys.items() if value}
        context.open(folder, create_project(folder, place, inventory.stem, given), options.rules)

    @router.get("/provisos")
    def list_provisos(lang: Lang) -> Response:
        return answer(proviso_overview(desk.published.findings, desk.published.remarks, desk.options), lang)

    @router.post("/confirm")
    def confirm(confirming: Confirming) -> None:
        proviso, sections, reason = confirming.proviso, confirming.sections, confirming.reason.strip()
        if not sections or not reason:
            raise WtiError(_NO_REASON)
        resting = {r.section_id for r in desk.published.remarks if (r.kind, r.name) == ("proviso", proviso)}
        if others := [section for section in sections if section not in resting]:
            raise WtiError(_NOT_OPEN.format(section=others[0]))
        entry = {"proviso": proviso, "sections": sections, "reason": reason}
        context.edit_project({("confirmations", AT_THE_END): entry})

    @router.post("/confirm/withdraw")
    def withdraw(entry: ListedEntry) -> None:
        context.edit_project({("confirmations", entry.position): None}, entry.version)

    return router

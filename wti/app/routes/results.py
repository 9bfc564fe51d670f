"""The last good result: its page, its problems and provisos with their cells, and what-ifs on it."""

from functools import lru_cache
from typing import Annotated

from fastapi import APIRouter, Query, Response
from pydantic import BaseModel, NonNegativeInt

from wti.app.files.folder import SPREADSHEETS, TABLES, ends_in
from wti.app.routes.context import Context, answer
from wti.app.run.stamps import stamps_of
from wti.app.screens.remarks import CellRemark, around, read_sheet
from wti.app.screens.what_if import what_if, what_if_choices
from wti.base.text import Lang
from wti.report.html.page import section_data

REMARKS_ON_A_PAGE = 100


class RemarkFilter(BaseModel):
    lang: Lang
    kind: str = ""
    section: str | None = None
    file: str | None = None
    sheet: str | None = None
    cell: str | None = None
    start: NonNegativeInt = 0

    def admits(self, remark: CellRemark) -> bool:
        return (
            self.kind in ("", remark.kind)
            and self.section in (None, remark.section_id)
            and self.file in (None, remark.place.file)
            and self.sheet in (None, remark.place.sheet)
            and self.cell in (None, remark.place.cell)
        )


class TriedValues(BaseModel):
    section: str
    stretch: int | None = None
    tried: dict[str, str]


def result_routes(context: Context) -> APIRouter:
    router, desk = APIRouter(), context.desk
    # With the stamps in its key, the sheet is read again once it has been saved.
    sheet_as_saved = lru_cache(maxsize=1)(lambda folder, source, sheet, _: read_sheet(folder, source, sheet))

    @router.get("/result")
    def page(lang: Lang) -> Response:
        return Response(desk.published.page(lang), media_type="application/json")

    @router.get("/remarks")
    def list_remarks(wanted: Annotated[RemarkFilter, Query()]) -> Response:
        found = list(filter(wanted.admits, desk.published.remarks))
        label = desk.published.findings.assessment.pack.label
        shown = found[wanted.start : wanted.start + REMARKS_ON_A_PAGE]
        listed = [r._asdict() | {"label": r.kind == "proviso" and label(r.name)} for r in shown]
        return answer({"total": len(found), "pageSize": REMARKS_ON_A_PAGE, "remarks": listed}, wanted.lang)

    @router.get("/sheet")
    def show_sheet(lang: Lang, file: str, sheet: str, cell: str = "") -> Response:
        options = desk.options
        source = options.folder.find(options.file_named(file), TABLES, or_folder=True)
        grid = sheet_as_saved(options.folder, source, sheet, tuple(stamps_of([source]).items()))
        return answer(around(grid, cell) | {"isSpreadsheet": ends_in(source.name, SPREADSHEETS)}, lang)

    @router.get("/what-if")
    def list_fields(lang: Lang, section: str, stretch: int | None = None) -> Response:
        return answer(what_if_choices(desk.published.findings, section, stretch, lang), lang)

    @router.post("/what-if")
    def try_values(values: TriedValues, lang: Lang) -> Response:
        outcome = what_if(desk.published.findings, values.section, values.stretch, values.tried, lang)
        data = section_data(outcome.findings, lang)
        return answer(
            {"changes": outcome.changes, "refused": outcome.refused, "fixed": outcome.fixed, "data": data},
            lang,
        )

    return router

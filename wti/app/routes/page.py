"""The page itself. Its script and its style are the report's, followed by the app's own."""

from importlib.resources import files

from fastapi import APIRouter, Response
from fastapi.responses import HTMLResponse

from wti.report.html.page import report_script, report_style

# Joined into one script, in this order.
_HELPERS = ("words", "controls", "requests")
_SCREENS = ("opening", "matching", "matching_columns", "sources", "source", "remarks", "provisos", "options")
_SCRIPTS = (*_HELPERS, *_SCREENS, "what_if", "status", "shell")


def page_routes(key: str) -> APIRouter:
    router = APIRouter()

    @router.get("/")
    def page() -> Response:
        return HTMLResponse(_asset("index.html").replace("{key}", key))

    @router.get("/app.js")
    def script() -> Response:
        own = "\n".join(_asset(f"{name}.js") for name in _SCRIPTS)
        # The block keeps the app's names apart from the report's.
        return Response(f"{report_script()}\n{{\n{own}\n}}\n", media_type="text/javascript")

    @router.get("/app.css")
    def style() -> Response:
        return Response(f"{report_style()}\n{_asset('app.css')}", media_type="text/css")

    return router


def _asset(name: str) -> str:
    return files("wti.app").joinpath("assets", name).read_text(encoding="utf-8")

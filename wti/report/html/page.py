"""The report as one file that runs only its own script, and its parts for other pages."""

import base64
import hashlib
import json
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any, BinaryIO

from wti.audit.findings import Findings
from wti.base.text import Lang, Text
from wti.engine.pack import Pack
from wti.report.drawings import shapes
from wti.report.drawings.markup import Markup, tag
from wti.report.drawings.svg import drawings
from wti.report.html.base_map import BASE_MAP_SOURCE
from wti.report.html.data import report_data, section_data
from wti.report.html.overview import overview
from wti.report.tables.counts import size_facts
from wti.report.tables.provenance import provenance_line
from wti.report.text.notices import setting_notices
from wti.report.text.wording import Wording

__all__ = ["report_parts", "report_script", "report_style", "section_data", "write_html"]

_HELPERS = ("common", "dom", "columns", "map_canvas", "map_labels", "map_gestures")
_VIEWS = (
    "data",
    "themes",
    "figure",
    "profile",
    "strips",
    "list",
    "base_map",
    "map",
    "workings",
    "lighting",
    "stretches",
    "section",
    "views",
)
_STYLES = ("page", "graphics", "print")
_NO_SCRIPT = Text(
    "JavaScript is off, so this is the overview only. Open the file in a browser for the rest.",
    "JavaScript staat uit, dus dit is alleen het overzicht. Open het bestand in een browser voor de rest.",
)
# The data's place in the page. Escaping keeps any user's text from being taken for it.
_DATA_PLACE = Markup("<data>")


def report_parts(findings: Findings, lang: Lang) -> dict[str, Any]:
    """All that `mountReport` in mount.js takes, and the lines around it, ready for JSON.

    `overview`, `notices` and the `drawings` are markup, and `title`, `facts` and `provenance` are text.
    """
    assessment, pack = findings.assessment, findings.assessment.pack
    wording, header = Wording(pack, lang), pack.header
    inventory = assessment.inventory
    facts = [(inventory.project and inventory.project.title) or inventory.name, *size_facts(findings, lang)]
    notice = tag("p", header.notice[lang], class_="notice") if header.notice else None
    return {
        "title": header.title[lang],
        "facts": " · ".join(facts),
        "notices": tag(
            "div", notice, (tag("p", text, class_="callout") for text in setting_notices(pack, lang))
        ),
        "provenance": provenance_line(assessment, lang),
        "overview": tag("div", overview(findings, wording), id="overview"),
        "drawings": _drawings(pack, lang),
        "data": report_data(findings, lang),
    }


@cache
def report_script() -> str:
    """Declares `mountReport`, `viewsOf` and the helpers of common.js and dom.js, and starts nothing."""
    # The views share the data of one assessment, so together they are the body of a function of that data.
    views = [
        "function viewsOf({ data, overview, drawings }, memory) {",
        *_scripts(*_VIEWS),
        "return views;",
        "}",
    ]
    return "\n".join([*_scripts(*_HELPERS), *views, *_scripts("mount")])


@cache
def report_style() -> str:
    return "\n".join([shapes.stylesheet(), *(_asset(f"{name}.css") for name in _STYLES)])


def write_html(findings: Findings, file: BinaryIO, lang: Lang) -> None:
    parts = report_parts(findings, lang)
    script, style = "\n".join([report_script(), *_scripts("main")]), report_style()
    policy = f"default-src 'none'; script-src {_digest(script)}; style-src {_digest(style)}; "
    if parts["data"]["lines"]:
        policy += f"img-src {BASE_MAP_SOURCE}; "
    head = tag(
        "head",
        tag("meta", charset="utf-8"),
        tag(
            "meta",
            http_equiv="Content-Security-Policy",
            content=policy + "base-uri 'none'; form-action 'none'",
        ),
        tag("meta", name="viewport", content="width=device-width, initial-scale=1"),
        tag("title", f"{parts['title']}: {findings.assessment.inventory.name}"),
        tag("style", Markup(style)),
    )
    title = tag(
        "div", tag("h1", parts["title"]), tag("p", parts["facts"]), tag("nav", id="tabs"), class_="title"
    )
    body = tag(
        "body",
        tag("header", title, parts["notices"]),
        tag("main", tag("noscript", tag("p", _NO_SCRIPT[lang], class_="callout")), parts["overview"]),
        tag("footer", parts["provenance"]),
        tag("script", _DATA_PLACE, type="application/json", id="data"),
        tag("script", Markup(script), type="module"),
    )
    # The data can be tens of megabytes, so it is not copied along with the markup around it.
    before, after = f"<!doctype html>\n{tag('html', head, body, lang=lang)}\n".split(_DATA_PLACE)
    for text in (before, _embedded({key: parts[key] for key in ("drawings", "data")}), after):
        file.write(text.encode(errors="replace"))


@lru_cache(maxsize=2)  # the app asks again after each save
def _drawings(pack: Pack, lang: Lang) -> dict[str, Markup]:
    return {name: drawing.svg() for name, drawing in drawings(pack, lang).items()}


def _embedded(data: dict[str, Any]) -> str:
    """JSON without a single <, so that no text in it can end the script element."""
    return json.dumps(data, allow_nan=False, separators=(",", ":")).replace("<", "\\u003c")


def _scripts(*names: str) -> list[str]:
    return [_asset(f"{name}.js") for name in names]


def _asset(name: str) -> str:
    return files(__package__).joinpath("assets", name).read_text(encoding="utf-8")


def _digest(text: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()}'"

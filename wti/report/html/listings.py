"""The neutral tables as HTML, with their badges and links."""

from urllib.parse import urlencode

from wti.base.text import Lang
from wti.engine.verdicts import Verdict
from wti.report.drawings.markup import Content, Markup, tag
from wti.report.drawings.shapes import SIGNS
from wti.report.html.words import SHOW_ALL
from wti.report.tables.listing import Entry, EntryKind, Link, Listing, entry_text

ROWS_UNFOLDED = 10

_CLASSES = {"key": "key"} | dict.fromkeys(("count", "number", "probability", "kilometres"), "number")


def link(*content: Content, **place: str) -> Markup:
    """A link within the report; views.js reads the keys."""
    return tag("a", content, href="#" + urlencode(place, errors="replace"))


def badge(verdict: Verdict, lang: Lang, *, brief: bool = False) -> Markup:
    text = verdict.text[lang]
    sign = tag("span", SIGNS[verdict], class_="sign", aria_hidden="true")
    words = tag("span", text, class_="unseen" if brief else None)
    return tag("span", sign, words, class_=f"badge {verdict.key}", title=text if brief else None)


def scrolling_table(head: Markup, rows: Content, kind: str | None = None) -> Markup:
    return tag("div", tag("table", tag("thead", head), tag("tbody", rows), class_=kind), class_="scrolls")


def listing_table(listing: Listing, lang: Lang, *, folds: bool = True) -> list[Markup]:
    """The columns that have any content. A long table `folds` after its first rows.

    Of several columns of verdicts, only the first has words beside its signs.
    """
    used = listing.filled().columns
    classes = {key: _CLASSES.get(caption.kind) for key, caption in used.items()}
    _, *brief = [key for key, caption in used.items() if caption.kind == "verdict"] or [""]
    head = tag("tr", (tag("th", c.title, scope="col", class_=classes[key]) for key, c in used.items()))
    body = [
        tag(
            "tr",
            (
                tag("td", _content(row.get(key), caption.kind, lang, key in brief), class_=classes[key])
                for key, caption in used.items()
            ),
        )
        for row in listing.rows
    ]
    if not folds or len(body) <= 2 * ROWS_UNFOLDED:
        return [scrolling_table(head, body)]
    summary = tag("summary", SHOW_ALL[lang].format(count=len(body) - ROWS_UNFOLDED))
    return [
        scrolling_table(head, body[:ROWS_UNFOLDED]),
        tag("details", summary, scrolling_table(head, body[ROWS_UNFOLDED:]), class_="prints"),
    ]


def pairs_table(listing: Listing) -> Markup:
    """A listing of `label` and `value`."""
    rows = (
        tag("tr", tag("th", str(r["label"]), scope="row"), tag("td", str(r["value"]))) for r in listing.rows
    )
    return tag("table", tag("tbody", rows), class_="pairs")


def _content(entry: Entry, kind: EntryKind, lang: Lang, brief: bool) -> Content:
    match entry:
        case Verdict():
            return badge(entry, lang, brief=brief)
        case Link(text, "section", name):
            return link(text, section=name)
        case Link(text, "trajectory", name):
            return link(text, view="list", group=name)
        case Link(text, "missing", name):
            return link(text, view="list", missing=name)
        case Link(text, _, name):
            return link(text, view="list", remark=f"proviso:{name}")
        case tuple():
            return [tag("p", line) for line in entry]
    return entry_text(entry, kind, lang)

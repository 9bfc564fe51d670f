"""The shapes and words that the drawings share. Lengths are in px."""

from collections.abc import Sequence
from importlib.resources import files
from typing import NamedTuple

from wti.base.text import Lang, Text
from wti.engine.verdicts import Verdict
from wti.report.drawings.markup import Markup, tag
from wti.report.text.terms import AND, OR

SIZE, SMALL, LINE = 12, 10.5, 15
PADDING, MARGIN = 8, 6

SIGNS = {
    Verdict.PASS: "✓",
    Verdict.TAILOR_MADE: "◆",
    Verdict.INCOMPLETE: "?",
    Verdict.FAIL: "✕",
    Verdict.NOT_APPLICABLE: "–",
}
GATES = {"and": AND, "or": OR}
START = Text("start", "start")
FAULT_TREE = Text("Fault tree", "Foutenboom")

Point = tuple[float, float]

_HEAD = 7


class Drawing(NamedTuple):
    title: str
    width: float
    height: float
    shapes: Sequence[Markup]

    def svg(self, *first: Markup, **attributes: str | float) -> Markup:
        size: dict[str, str | float] = {
            "width": self.width,
            "height": self.height,
            "viewBox": f"0 0 {self.width:g} {self.height:g}",
        }
        labelled = {"class": "drawing", "role": "img", "aria-label": self.title}
        return tag("svg", first, self.shapes, **size, **labelled, **attributes)


def signed(verdict: Verdict, lang: Lang) -> str:
    return f"{SIGNS[verdict]} {verdict.text[lang]}"


def stylesheet() -> str:
    return files(__package__).joinpath("drawing.css").read_text(encoding="utf-8")


def box(x: float, y: float, width: float, height: float, radius: float = 4) -> Markup:
    return tag("rect", class_="box", x=x, y=y, width=width, height=height, rx=radius)


def label(text: str, x: float, y: float, kind: str = "", anchor: str | None = None) -> Markup:
    """One line of text, with the middle of its letters at `y`."""
    size = SMALL if "small" in kind.split() else SIZE
    return tag("text", text, class_=kind or None, x=x, y=y + 0.35 * size, font_size=size, text_anchor=anchor)


def paragraph(lines: Sequence[str], x: float, top: float, kind: str = "") -> list[Markup]:
    return [label(line, x, top + (index + 0.5) * LINE, kind) for index, line in enumerate(lines)]


def wire(points: Sequence[Point]) -> Markup:
    return tag("path", class_="wire", d=_path(points))


def arrow(points: Sequence[Point]) -> list[Markup]:
    """A line that ends, to the right or downwards, in an arrowhead."""
    (before, _), (x, y) = points[-2:]
    along, down = (_HEAD, 0) if x > before else (0, _HEAD)
    foot = x - along, y - down
    corners = [(x, y), *((foot[0] + side * down, foot[1] + side * along) for side in (-0.55, 0.55))]
    return [wire([*points[:-1], foot]), tag("path", class_="head", d=_path(corners) + "Z")]


def _path(points: Sequence[Point]) -> str:
    return "M" + "L".join(f"{round(x, 1):g} {round(y, 1):g}" for x, y in points)

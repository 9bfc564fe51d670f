"""What all pictures share: their lettering, colours, axes and legends."""

import io
import re
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from os.path import commonprefix
from threading import Lock
from typing import Any, NamedTuple

from matplotlib import style
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.ticker import NullFormatter

from wti.base.numerals import number
from wti.base.text import Lang
from wti.report.drawings.themes import PROVISO_SUFFIX, Swatch
from wti.report.figures.charts import ChartAxis

INK, QUIET, WATER = "#1f2937", "#6b7280", "#2f6fb5"
LINE_COLOURS = ("#1f3a5f", "#c2410c", "#0f766e", "#7e22ce")
ZONE_COLOURS = ("#2e8b47", "#a3c94a", "#b9781a", "#7e22ce")
LETTER_SIZE = 7.5  # points
CM_PER_POINT = 2.54 / 72

_LETTERS_IN_AN_ID = 16
_DOTS_PER_INCH = 200
_HATCHES = {"incomplete": "....", "tailor_made": "////", "fail": "xxxx"}
_SETTINGS = {
    "font.size": LETTER_SIZE,
    "text.color": INK,
    "text.parse_math": False,  # or a name with two dollar signs would be read as a formula
    "axes.edgecolor": QUIET,
    "axes.linewidth": 0.6,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "grid.color": "#e5e7eb",
    "grid.linewidth": 0.5,
    "hatch.linewidth": 0.5,
    "legend.frameon": False,
    "lines.linewidth": 1.2,
}
# matplotlib's settings are global, and the app may write two reports at once.
_settings_in_use = Lock()


class Picture(NamedTuple):
    png: bytes
    width: float  # cm


@contextmanager
def canvas(width: float, height: float, **options: Any) -> Iterator[Figure]:
    """An empty figure of so many cm, whatever the user's own settings of matplotlib are."""
    with _settings_in_use, style.context(["default", _SETTINGS]), warnings.catch_warnings():
        # A character that the font lacks is drawn as a box; the tables still have it.
        warnings.filterwarnings("ignore", "Glyph .* missing")
        yield Figure(figsize=(width / 2.54, height / 2.54), dpi=_DOTS_PER_INCH, **options)


def picture_of(figure: Figure) -> Picture:
    png = io.BytesIO()
    figure.savefig(png, format="png")
    return Picture(png.getvalue(), figure.get_figwidth() * 2.54)


def title_axis(axis: Axis, declared: ChartAxis, lang: Lang) -> None:
    axis.set_label_text(declared.title)
    axis.set_major_formatter(lambda value, _: number(round(value, 12), lang, 7))
    axis.set_minor_formatter(NullFormatter())


def add_legend(figure: Figure, entries: Sequence[tuple[Any, str]]) -> None:
    """Under the picture, in as many columns as fit."""
    if entries:
        handles, names = zip(*entries, strict=True)
        column = (0.55 * max(map(len, names)) + 4.5) * LETTER_SIZE
        columns = max(1, int(figure.get_figwidth() * 72 / column))
        place: Any = "outside lower center" if figure.get_layout_engine() else "lower center"
        figure.legend(handles, names, loc=place, ncols=columns, borderaxespad=0, columnspacing=1.5)


def paint(swatch: Swatch) -> dict[str, Any]:
    """The hatching keeps the verdicts apart in grey print, and for the colour-blind."""
    hatch = "||||" if swatch.key.endswith(PROVISO_SUFFIX) else _HATCHES.get(swatch.key)
    fill = swatch.fill
    return {"facecolor": fill.colour, "edgecolor": fill.ink or fill.colour, "hatch": hatch, "linewidth": 0}


def shortened(text: str, most: int) -> str:
    """On one line."""
    text = " ".join(text.split())
    return text if len(text) <= most else text[: most - 1] + "…"


def short_ids(ids: Sequence[str]) -> list[str]:
    """Long ids lose the start that they all share, as in "Dike_31_0400" and "Dike_31_0500"."""
    start = commonprefix(ids) if len(ids) > 1 else ""  # noqa: RUF071
    shared = re.match(r".*[\W_]", start)
    if shared and max(map(len, ids)) > _LETTERS_IN_AN_ID:
        ids = [f"…{text[shared.end() :]}" for text in ids]
    return [shortened(text, _LETTERS_IN_AN_ID) for text in ids]

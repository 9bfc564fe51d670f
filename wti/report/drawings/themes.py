"""Map themes: what the strips, the map and the GIS styles can colour the sections by."""

from typing import NamedTuple

import numpy as np

from wti.assessment import Assessment
from wti.base.arrays import Bools, Ints
from wti.base.text import Text
from wti.engine.evaluation.routing import Codes
from wti.engine.spec.values import Category
from wti.engine.verdicts import Verdict
from wti.report.tables.counts import has_proviso
from wti.report.text import terms
from wti.report.text.wording import Wording, capitalised

OVERALL_KEY = "overall-verdict"  # a name that no track can have
PROVISO_SUFFIX = "_with_proviso"

_NO_VALUE = Text("no value", "geen waarde")
_PALEST, _DARKEST = np.array([0xE4, 0xE0, 0xF0]), np.array([0x3F, 0x2B, 0x78])


class Fill(NamedTuple):
    """A colour, and over it a `texture` in `ink`: an SVG path on a tile of 8 by 8 px."""

    colour: str
    ink: str = ""
    texture: str = ""
    stroke: float = 1


class Swatch(NamedTuple):
    """An entry of a legend. It is drawn `thin` if there is nothing to judge."""

    key: str
    text: str
    fill: Fill
    thin: bool = False


class Theme(NamedTuple):
    """`codes` gives each section's position in `swatches`. The worst is last, and is painted on top."""

    key: str
    name: str
    title: str
    swatches: list[Swatch]
    codes: Ints
    is_verdict: bool


VERDICT_FILLS = {
    Verdict.NOT_APPLICABLE: Fill("#aab2bd"),
    Verdict.PASS: Fill("#8fc9a0"),
    Verdict.INCOMPLETE: Fill("#d6e4f7", "#4f7cc9", "M2 2h.01M6 6h.01", 2),
    Verdict.TAILOR_MADE: Fill("#fbcf86", "#b9781a", "M-2 2L2 -2M0 8L8 0M6 10L10 6", 1.1),
    Verdict.FAIL: Fill("#b3362c", "#5c110c", "M0 0L8 8M0 8L8 0"),
}
PROVISO_FILLS = {
    Verdict.NOT_APPLICABLE: Fill("#e6e8eb", "#6b7480", "M2 0V8M6 0V8"),
    Verdict.PASS: Fill("#e3f1c8", "#3f8a55", "M2 0V8M6 0V8"),
}
BLANK_FILL = Fill("#d5dae1")


def themes(assessment: Assessment, wording: Wording) -> list[Theme]:
    """The overall verdict, each track's verdict, and each key figure that is a category and has a value."""
    pack = assessment.pack
    subject = wording.subject
    swatches = _verdict_swatches(wording)

    def codes(verdicts: Codes, track: str | None) -> Ints:
        return _verdict_codes(list(swatches), verdicts, has_proviso(assessment, track))

    listed = list(swatches.values())
    overall = codes(assessment.tree.verdicts, None)
    found = [Theme(OVERALL_KEY, subject, terms.OVERALL[wording.lang], listed, overall, is_verdict=True)]
    for track, route in assessment.routes.items():
        name, title = wording.track(track), wording.track_title(track)
        found.append(Theme(track, name, title, listed, codes(route.verdicts, track), is_verdict=True))
    for name in pack.header.key_figures:
        if name in assessment.values and (category := pack.rules.categories.get(pack.variables[name].type)):
            found.append(_category_theme(assessment, wording, name, category))
    return found


def _verdict_swatches(wording: Wording) -> dict[tuple[Verdict, bool], Swatch]:
    """By verdict, and by whether it rests on a proviso."""
    swatches, lang = {}, wording.lang
    for verdict, fill in VERDICT_FILLS.items():
        thin = verdict == Verdict.NOT_APPLICABLE
        swatches[verdict, False] = Swatch(verdict.key, verdict.text[lang], fill, thin)
        if verdict in PROVISO_FILLS:
            text = f"{verdict.text[lang]}, {terms.WITH_PROVISO[lang]}"
            swatches[verdict, True] = Swatch(verdict.key + PROVISO_SUFFIX, text, PROVISO_FILLS[verdict])
    return swatches


def _verdict_codes(kinds: list[tuple[Verdict, bool]], verdicts: Codes, provisos: Bools) -> Ints:
    codes = np.zeros(len(verdicts), dtype=np.intp)
    for code, (verdict, with_proviso) in enumerate(kinds):
        codes[(verdicts == verdict) & provisos if with_proviso else verdicts == verdict] = code
    return codes


def _category_theme(assessment: Assessment, wording: Wording, name: str, category: Category) -> Theme:
    """Values without a colour of their own go from pale to dark."""
    swatches = [Swatch("", _NO_VALUE[wording.lang], BLANK_FILL, thin=True)]
    codes = np.zeros(assessment.size, dtype=np.intp)
    shades = np.linspace(_PALEST, _DARKEST, len(category.values)).astype(np.uint8)
    for (word, value), shade in zip(category.values.items(), shades, strict=True):
        codes[assessment.values[name] == assessment.pack.codes[word]] = len(swatches)
        swatches.append(
            Swatch(word, value.text[wording.lang], Fill(value.colour or f"#{shade.tobytes().hex()}"))
        )
    title = capitalised(wording.label(name))
    return Theme(name, capitalised(wording.short(name)), title, swatches, codes, is_verdict=False)

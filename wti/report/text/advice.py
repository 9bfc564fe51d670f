"""Suggestions, margins and a trajectory's breaks in words."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cache, partial
from typing import NamedTuple

import numpy as np

from wti.assessment import Assessment
from wti.audit.coverage import Break
from wti.audit.findings import Findings
from wti.audit.margins import Margins
from wti.audit.suggestions import Suggestion
from wti.base.arrays import Ints, Strings
from wti.base.numerals import PER_YEAR, is_level, measure, metres, number, unit_suffix
from wti.base.text import Lang, Text
from wti.engine.language.nodes import Name
from wti.engine.verdicts import Verdict
from wti.report.coded import encoded_array
from wti.report.text.places import grouped_by_place
from wti.report.text.sentences import comparison, measured_name
from wti.report.text.terms import OR
from wti.report.text.wording import Wording

WOULD_PASS = Text("Would pass with", "Zou voldoen bij")
MARGIN = Text("Margin", "Marge")
NO_REMEDY = Text("No simple remedy", "Geen eenvoudige maatregel")

_NOT_ENOUGH = Text(
    "none of the changes that the rules know is enough by itself",
    "van de maatregelen die de regels kennen is er geen op zichzelf genoeg",
)
_INSTEAD_OF = Text("instead of", "in plaats van")
_UNDER_PROVISO = Text(" (under proviso: {})", " (onder voorbehoud: {})")
_OBSERVED_ANEW = Text(" (once this is observed anew: {})", " (als dit opnieuw is vastgesteld: {})")
_STEP, _TO_SPARE = Text("step", "stap"), Text("to spare", "over")
_USED = " (unity check {})"  # the Dutch term too
_BREAKS = {
    "gap": Text(
        "gap from {start} to {end} m, between {before} and {after}",
        "gat van {start} tot {end} m, tussen {before} en {after}",
    ),
    "overlap": Text(
        "overlap from {start} to {end} m, of {before} and {after}",
        "overlap van {start} tot {end} m, van {before} en {after}",
    ),
}
_EXACT_DIGITS = 8

RowAndTrack = tuple[int, str]


class Advice(NamedTuple):
    """Under a heading, lines that read on as one sentence. Each says where, if not everywhere."""

    heading: str
    lines: tuple[str, ...]

    @property
    def text(self) -> str:
        return f"{self.heading}: {'; '.join(self.lines)}"


def section_advice(findings: Findings, wording: Wording) -> dict[tuple[int, str], list[Advice]]:
    """By section and track: what each stretch that does not pass would need, or else the smallest margin."""
    if not findings.has_suggestions:
        return {}
    return advice_on(
        findings, wording, findings.assessment.evaluation.rows, findings.suggestions, findings.margins
    )


def advice_on(
    findings: Findings,
    wording: Wording,
    rows: Ints,
    suggestions: Iterable[Suggestion],
    margins: Sequence[Margins],
) -> dict[tuple[int, str], list[Advice]]:
    """As `section_advice`, for the sections that these rows make up."""
    assessment, sections, lang = findings.assessment, findings.sections, wording.lang
    # Sections with the same inputs get the same suggestion, which is worded once.
    worded = cache(partial(_suggestion_text, wording))
    changes: dict[RowAndTrack, list[str]] = defaultdict(list)
    for row, track, *change in suggestions:
        changes[row, track].append(worded(*change))
    margin = margin_texts(assessment, wording, margins)
    nearness = {track: np.full(assessment.size, np.nan) for track in assessment.routes}
    for group in margins:
        nearness[group.track][group.rows] = group.ratio

    of_row = sections.index.of_row.tolist()
    by_row: dict[tuple[int, str], dict[int, Advice]] = defaultdict(dict)
    for track, route in assessment.routes.items():
        is_settled = (route.verdicts > Verdict.INCOMPLETE).tolist()
        for row in rows[route.verdicts[rows] > Verdict.PASS].tolist():
            if (row, track) in changes:
                first, *others = changes[row, track]
                lines = (first, *(f"{OR[lang]} {other}" for other in others))
                by_row[of_row[row], track][row] = Advice(WOULD_PASS[lang], lines)
            elif is_settled[row]:
                by_row[of_row[row], track][row] = Advice(NO_REMEDY[lang], (_NOT_ENOUGH[lang],))
        passes = sections.verdicts(track) == Verdict.PASS
        nearest = np.where(passes, sections.index.highest(nearness[track]), np.nan)
        for row in np.flatnonzero(nearness[track] == nearest[of_row]).tolist():
            by_row[of_row[row], track][row] = Advice(MARGIN[lang], (margin[row, track],))
    return {
        key: [
            advice._replace(lines=tuple(f"{line}, {where}" for line in advice.lines)) if where else advice
            for advice, where in grouped_by_place(sections, own, lang)
        ]
        for key, own in by_row.items()
    }


def margin_texts(
    assessment: Assessment, wording: Wording, margins: Iterable[Margins]
) -> dict[RowAndTrack, str]:
    """How near each row's pass on a track is to its limit."""
    return {
        (row, group.track): text
        for group in margins
        for row, text in zip(group.rows.tolist(), _margin_texts(assessment, wording, group), strict=True)
    }


def break_text(found: Break, lang: Lang) -> str:
    start, end = metres(found.start, lang), metres(found.end, lang)
    return _BREAKS[found.kind].format(start=start, end=end, before=found.before, after=found.after)[lang]


def _suggestion_text(
    wording: Wording, field: str, old: float, new: float, provisos: tuple[str, ...], outdated: tuple[str, ...]
) -> str:
    """The change, and what the pass would then rest on."""
    text = _change(wording, field, old, new)
    for form, names in (_UNDER_PROVISO, provisos), (_OBSERVED_ANEW, outdated):
        if names:
            text += form[wording.lang].format(", ".join(map(wording.label, names)))
    return text


def _change(wording: Wording, field: str, old: float, new: float) -> str:
    """The new value must pass as it is printed."""
    lang, unit = wording.lang, wording.unit(field)
    remedy = wording.pack.rules.remedies[field]
    if remedy.steady and remedy.step:
        # More of such a change still passes, so it can go on to a number as round as the step.
        decimals = _decimals(remedy.step)
        onward = math.ceil if new > old else math.floor
        new = onward(round(new * 10**decimals, 6)) / 10**decimals
    if is_level(unit):
        old, exact = round(old, 2), wording.value(field, new, finer=max(0, _decimals(new) - 2))
    else:
        exact = wording.value(field, new, _EXACT_DIGITS)
    text = f"{wording.label(field)} {exact} {_INSTEAD_OF[lang]} {wording.value(field, old)}"
    if wording.pack.variables[field].type != "number":
        return text
    return f"{text} ({'+' if new > old else '−'}{number(abs(new - old), lang)}{_difference_unit(unit, lang)})"


def _decimals(value: float) -> int:
    return len(f"{value:.{_EXACT_DIGITS}f}".rstrip("0").partition(".")[2])


def _margin_texts(assessment: Assessment, wording: Wording, margins: Margins) -> Strings:
    node, lang = margins.comparison, wording.lang
    name = measured_name(node)
    unit = wording.unit(name) if name else ""
    as_read = not wording.for_programs
    in_metres = as_read and unit.partition("+")[0] == "m"
    # The difference of two probabilities says nothing, and the ratio of two levels depends on the datum.
    has_spare = not (as_read and unit == PER_YEAR)
    has_ratio = "+" not in unit and any(isinstance(side, Name) for side in (node.left, node.right))

    def to_spare(spare: float) -> str:
        amount = measure(spare, "m", lang) if in_metres else number(spare, lang, 3)
        return f": {amount}{_difference_unit(unit, lang)} {_TO_SPARE[lang]}"

    opening = f"{_STEP[lang]} {margins.step}, "
    texts = comparison(assessment.evaluation, wording, node, margins.rows).mapped(opening.__add__).decoded()
    if has_spare:
        texts += encoded_array(margins.spare.round(12)).mapped(to_spare).decoded()
    if has_ratio:
        texts += (
            encoded_array(margins.ratio.round(2)).mapped(lambda r: _USED.format(number(r, lang))).decoded()
        )
    return texts


def _difference_unit(unit: str, lang: Lang) -> str:
    """A difference of levels in m+NAP is in m."""
    return unit_suffix(unit.partition("+")[0], lang)

"""Suggestions, margins and a trajectory's breaks in words."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from operator import add

import numpy as np

from wti.assessment import Assessment
from wti.audit.findings import Findings
from wti.audit.margins import Margins
from wti.audit.suggestions import Suggestion
from wti.audit.trajectories import Break
from wti.base.numerals import number, unit_suffix
from wti.base.text import Lang, Text
from wti.engine.language.nodes import Name
from wti.engine.verdicts import Verdict
from wti.report.coded import Coded
from wti.report.text.number_columns import number_column
from wti.report.text.sentences import comparison, comparison_unit
from wti.report.text.terms import NO_CHANGE
from wti.report.text.wording import Wording

WOULD_PASS = Text("Would pass with", "Zou voldoen bij")
MARGIN = Text("Margin", "Marge")

_INSTEAD_OF = Text("instead of", "in plaats van")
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
_CHANGE_DIGITS = 8  # the value must pass as printed

Advice = dict[tuple[int, str], list[str]]


def suggestion_texts(wording: Wording, suggestions: Sequence[Suggestion]) -> Advice:
    """The changes for each row and track, any one of which passes."""
    by_field: dict[str, list[Suggestion]] = defaultdict(list)
    for suggestion in suggestions:
        by_field[suggestion.field].append(suggestion)
    worded = {field: iter(_changes(wording, field, own).decoded()) for field, own in by_field.items()}
    texts: Advice = defaultdict(list)
    for suggestion in suggestions:
        texts[suggestion.row, suggestion.track].append(next(worded[suggestion.field]))
    return dict(texts)


def would_pass_texts(findings: Findings, wording: Wording) -> Advice:
    """As `suggestion_texts`, and saying so where no change helps a track that has all its input."""
    texts, no_change = suggestion_texts(wording, findings.suggestions), [NO_CHANGE[wording.lang]]
    for track, route in findings.assessment.routes.items() if findings.has_suggestions else ():
        for row in np.flatnonzero(route.verdicts > Verdict.INCOMPLETE).tolist():
            texts.setdefault((row, track), no_change)
    return texts


def margin_texts(
    assessment: Assessment, wording: Wording, margins: Iterable[Margins]
) -> dict[tuple[int, str], str]:
    """How near each row's pass on a track is to its limit."""
    return {
        (row, group.track): text
        for group in margins
        for row, text in zip(
            group.rows.tolist(), _margin_texts(assessment, wording, group).decoded(), strict=True
        )
    }


def break_text(found: Break, lang: Lang) -> str:
    start, end = (number(chainage, lang, 9) for chainage in (found.start, found.end))
    return _BREAKS[found.kind].format(start=start, end=end, before=found.before, after=found.after)[lang]


def _changes(wording: Wording, field: str, suggestions: Sequence[Suggestion]) -> Coded[str]:
    lang, label, instead_of = wording.lang, wording.label(field), _INSTEAD_OF[wording.lang]
    old, new = np.array([s.old for s in suggestions]), np.array([s.new for s in suggestions])
    texts = wording.stated(field, new, _CHANGE_DIGITS).paired(
        wording.stated(field, old), lambda new, old: f"{label} {new} {instead_of} {old}"
    )
    if wording.pack.variables[field].type != "number":
        return texts
    unit = _difference_unit(wording.unit(field), lang)
    signs = Coded(["−", "+"], np.where(new > old, 1, 0))
    differences = signs.paired(number_column(np.abs(new - old), lang), add)
    return texts.paired(differences, lambda text, difference: f"{text} ({difference}{unit})")


def _margin_texts(assessment: Assessment, wording: Wording, margins: Margins) -> Coded[str]:
    node, lang = margins.comparison, wording.lang
    unit = comparison_unit(wording, node)
    step, to_spare = f"{_STEP[lang]} {margins.step}", f"{_difference_unit(unit, lang)} {_TO_SPARE[lang]}"
    texts = comparison(assessment.evaluation, wording, node, margins.rows).paired(
        number_column(margins.spare.round(12), lang, 3),
        lambda fact, spare: f"{step}, {fact}: {spare}{to_spare}",
    )
    # The ratio of two levels depends on the datum, so it says nothing.
    if "+" in unit or not any(isinstance(side, Name) for side in (node.left, node.right)):
        return texts
    return texts.paired(number_column(margins.ratio.round(2), lang).mapped(_USED.format), add)


def _difference_unit(unit: str, lang: Lang) -> str:
    """A difference of levels in m+NAP is in m."""
    return unit_suffix(unit.partition("+")[0], lang)

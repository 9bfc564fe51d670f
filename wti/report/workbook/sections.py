"""The sheets with a row for each section or stretch: the verdicts, and every number behind them."""

from collections.abc import Iterable, Iterator
from itertools import chain
from math import isnan

import numpy as np

from wti.assessment import Assessment
from wti.audit.findings import Findings
from wti.audit.sections import SectionResults
from wti.base.arrays import Floats, Ints
from wti.base.numerals import PER_YEAR, is_level, number
from wti.base.text import Text
from wti.engine.evaluation.marks import MarkKind
from wti.report.coded import Coded, encoded, encoded_array
from wti.report.tables.plain_values import plain_values
from wti.report.tables.remarks import remark_texts, section_marks
from wti.report.tables.verdict_table import layer_column, path_column
from wti.report.text import terms
from wti.report.text.wording import MARK_KINDS, Wording, capitalised
from wti.report.workbook import look
from wti.report.workbook.cells import SCIENTIFIC
from wti.report.workbook.layout import SheetColumn, Style, TableSheet

_REMARKS = Text("remarks", "opmerkingen")
_PATH = Text("path", "pad")
_CALCULATIONS = Text("Calculations", "Berekeningen")
_ALWAYS_SHOWN: tuple[MarkKind, ...] = ("missing", "reason", "warning")
_SHOWN_IF_ANY: tuple[MarkKind, ...] = ("proviso", "confirmed")


def section_sheet(findings: Findings, wording: Wording) -> TableSheet:
    assessment, sections = findings.assessment, findings.sections
    names_stretches = assessment.inventory.project is not None
    results = _Columns(assessment, sections, wording, names_stretches).results()
    return TableSheet(wording.subjects, [look.id_column(assessment, wording, sections.index.first), *results])


def stretch_sheet(findings: Findings, wording: Wording) -> TableSheet:
    results = _Columns(findings.assessment, findings.by_stretch, wording).results()
    return _by_stretch(terms.STRETCHES, findings.assessment, wording, results)


def calculations(findings: Findings, wording: Wording) -> TableSheet:
    """Every input as it was read or assumed, then every quantity as it was calculated or supplied."""
    values = _Columns(findings.assessment, findings.by_stretch, wording).values(wording.pack.variables)
    return _by_stretch(_CALCULATIONS, findings.assessment, wording, values)


def _by_stretch(
    name: Text, assessment: Assessment, wording: Wording, others: Iterable[SheetColumn]
) -> TableSheet:
    frozen = look.place_columns(assessment, wording, assessment.evaluation.rows)
    return TableSheet(name[wording.lang], [*frozen, *others], len(frozen))


class _Columns:
    """A section shows the results of its governing stretches, and the remarks of them all."""

    def __init__(
        self,
        assessment: Assessment,
        sections: SectionResults,
        wording: Wording,
        names_stretches: bool = False,
    ) -> None:
        self._assessment, self._sections, self._names_stretches = assessment, sections, names_stretches
        self._wording, self._lang = wording, wording.lang

    def results(self) -> Iterator[SheetColumn]:
        return chain(self._verdicts(), self._figures(), self._remarks(), self._paths())

    def values(self, names: Iterable[str]) -> Iterator[SheetColumn]:
        """A column for each name that has a value anywhere."""
        return (self._value(name) for name in names if name in self._assessment.values)

    def _verdicts(self) -> Iterator[SheetColumn]:
        sections, wording, lang = self._sections, self._wording, self._lang
        if rollup := wording.pack.rules.rollup:
            yield from self.values([rollup.group, rollup.start, rollup.end])
        if self._names_stretches:
            yield SheetColumn(terms.STRETCHES[lang], encoded_array(sections.index.counts), 14, look.CENTRED)
        yield look.verdict_column(terms.VERDICT[lang], look.verdict_cells(sections.verdicts(), lang), lang)
        for track, route in self._assessment.routes.items():
            title = wording.track(track)
            yield look.verdict_column(title, look.verdict_cells(sections.verdicts(track), lang), lang)
            if wording.pack.has_layers:
                layers = layer_column(route)[sections.governing(track)]
                yield SheetColumn(f"{title} {terms.LAYER[lang].lower()}", layers, 13, look.CENTRED)
        sets = self._assessment.evaluation.marks
        provisos = encoded_array(self._marks("proviso")).mapped(
            lambda marks: ", ".join(map(wording.as_typed, sets.names(marks, "proviso")))
        )
        highlighted = {names: look.PROVISO for names in provisos.values if names}
        yield SheetColumn(
            terms.PROVISOS[lang], provisos, look.width_for(provisos.values, 16), styles=highlighted
        )

    def _figures(self) -> Iterator[SheetColumn]:
        """The key figures, what was computed on request, and the user's own columns."""
        assessment, wording = self._assessment, self._wording
        for name in wording.pack.header.key_figures:
            if name in assessment.values and name not in assessment.computed:
                yield self._value(name)
                if wording.unit(name) == PER_YEAR:
                    yield self._as_fraction(name)
        for name in assessment.computed:
            yield from self.values([name])
            marks = assessment.evaluation.value(name, self._sections.rows_for(name)).marks
            title = f"{capitalised(wording.label(name))}: {_REMARKS[self._lang]}"
            yield SheetColumn(title, look.remark_cells(assessment, wording, marks), 40)
        for title, cells in assessment.inventory.extras.items():
            own = [cells[row] for row in self._sections.governing().tolist()]
            yield SheetColumn(title, own, look.width_for(own, most=80))

    def _remarks(self) -> Iterator[SheetColumn]:
        assessment, wording = self._assessment, self._wording
        if wording.pack.rules.fault_tree:
            cut_sets, codes = assessment.tree.distinct_branches()
            by_section = encoded(
                [tuple(own.tolist()) for own in np.split(codes, self._sections.index.first[1:])]
            )
            branches = by_section.mapped(
                lambda own: wording.branches(dict.fromkeys(cut for code in own for cut in cut_sets[code]))
            )
            yield _text_column(terms.OPEN_BRANCHES[self._lang], branches.mapped("; ".join))
        for kind in (*_ALWAYS_SHOWN, *_SHOWN_IF_ANY):
            marks = self._marks(kind)
            if kind in _ALWAYS_SHOWN or marks.any():
                title = terms.RESTS_ON if kind == "proviso" else MARK_KINDS[kind]
                yield _text_column(title[self._lang], remark_texts(assessment, wording, marks, kind))

    def _paths(self) -> Iterator[SheetColumn]:
        for track, route in self._assessment.routes.items():
            title, rows = self._wording.track(track), self._sections.governing(track)
            if self._names_stretches:
                stretches = look.stretch_cells(self._assessment.inventory, rows, self._lang)
                yield _text_column(f"{title} {terms.GOVERNING[self._lang].lower()}", stretches)
            yield _text_column(f"{title} {_PATH[self._lang]}", path_column(route)[rows])

    def _value(self, name: str) -> SheetColumn:
        assessment, wording, rows = self._assessment, self._wording, self._sections.rows_for(name)
        title, variable, values = (
            wording.heading(name),
            wording.pack.variables[name],
            self._sections.column(name),
        )
        width = max(14, *(len(word) + 3 for word in title.split()))
        if name in assessment.inventory.texts:
            texts = encoded(assessment.inventory.texts[name])[rows]
            return SheetColumn(title, texts, look.width_for(texts.values, width))
        if variable.type == "series":
            lists = plain_values(assessment, name, rows)
            return SheetColumn(
                title, ["; ".join(number(v, self._lang) for v in own or ()) for own in lists], 30
            )
        if wording.is_number(name):
            style = Style(number_format=_number_format(values, variable.unit), align="right")
            note = variable.unit_in_words[self._lang] if variable.unit_in_words else ""
            return SheetColumn(title, values, width, style, note=note)
        words, styles = wording.column(name, values), look.category_styles(wording, variable.type)
        return SheetColumn(title, words, look.width_for(words.values, width), styles=styles)

    def _as_fraction(self, name: str) -> SheetColumn:
        """Excel has no format that shows a probability as 1/2,300, so that is a text beside the number."""
        values = encoded_array(self._sections.column(name))
        texts = values.mapped(lambda value: "" if isnan(value) else self._wording.word(name, value))
        title = f"{capitalised(self._wording.label(name))} [1/n]"
        return SheetColumn(title, texts, look.width_for(texts.values, 14), Style(align="right"))

    def _marks(self, kind: MarkKind) -> Ints:
        return self._sections.united(section_marks(self._assessment, kind))


def _text_column(title: str, texts: Coded[str]) -> SheetColumn:
    return SheetColumn(title, texts, look.width_for(texts.values, most=90))


def _number_format(values: Floats, unit: str) -> str:
    if unit == PER_YEAR:
        return SCIENTIFIC
    if not is_level(unit) and not (np.floor(values) < values).any():
        return "0"
    return "0.00" if unit else "0.000"

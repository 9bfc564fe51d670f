"""The sheets with a row for each section or stretch: the verdicts, and every number behind them."""

from collections.abc import Iterable, Iterator
from itertools import chain
from math import isnan
from typing import NamedTuple

import numpy as np

from wti.audit.findings import Findings
from wti.base.arrays import Floats, Ints
from wti.base.numerals import PER_YEAR, is_level, number
from wti.base.text import Text
from wti.engine.evaluation.marks import MarkKind
from wti.report.coded import Coded, encoded, encoded_array
from wti.report.tables.remarks import remark_texts, section_marks
from wti.report.tables.verdict_table import layer_column, path_column
from wti.report.text import terms
from wti.report.text.wording import MARK_KINDS, Wording, capitalised
from wti.report.workbook import look
from wti.report.workbook.cells import SCIENTIFIC
from wti.report.workbook.layout import CellValues, ColumnLayout, Style, TableSheet

_REMARKS = Text("remarks", "opmerkingen")
_PATH = Text("path", "pad")
_CALCULATIONS = Text("Calculations", "Berekeningen")
_ALWAYS_SHOWN: tuple[MarkKind, ...] = ("missing", "reason", "warning")
_SHOWN_IF_ANY: tuple[MarkKind, ...] = ("proviso", "confirmed")


class _SheetColumn(NamedTuple):
    layout: ColumnLayout
    cells: CellValues


def section_sheet(findings: Findings, wording: Wording) -> TableSheet:
    columns = _Columns(findings, wording, by_section=True)
    return columns.sheet(capitalised(wording.pack.header.subjects[wording.lang]), columns.results())


def stretch_sheet(findings: Findings, wording: Wording) -> TableSheet:
    columns = _Columns(findings, wording, by_section=False)
    return columns.sheet(terms.STRETCHES[wording.lang], columns.results())


def calculations(findings: Findings, wording: Wording) -> TableSheet:
    """Every input as it was read or assumed, then every quantity as it was calculated or supplied."""
    columns = _Columns(findings, wording, by_section=False)
    return columns.sheet(_CALCULATIONS[wording.lang], columns.values(wording.pack.variables))


class _Columns:
    """A section shows the results of its governing stretches, and the remarks of them all."""

    def __init__(self, findings: Findings, wording: Wording, *, by_section: bool) -> None:
        self._assessment, self._sections = findings.assessment, findings.sections
        self._wording, self._lang = wording, wording.lang
        self._is_project = self._assessment.inventory.project is not None
        self._merges = by_section and self._is_project

    def sheet(self, name: str, after_id: Iterable[_SheetColumn]) -> TableSheet:
        inventory = self._assessment.inventory
        ids = self._sections.ids if self._merges else inventory.section_ids
        fixed = [_SheetColumn(look.id_layout(self._assessment, self._wording), ids)]
        if self._is_project and not self._merges:
            stretches = look.stretch_cells(inventory, self._governing(), self._lang)
            fixed.append(_SheetColumn(look.stretch_layout(self._lang), stretches))
        columns = [*fixed, *after_id]
        blocks = ([column.cells[rows] for column in columns] for rows in look.blocks(len(ids), name))
        return TableSheet(name, [column.layout for column in columns], blocks, len(fixed))

    def results(self) -> Iterator[_SheetColumn]:
        return chain(self._verdicts(), self._figures(), self._remarks(), self._paths())

    def values(self, names: Iterable[str]) -> Iterator[_SheetColumn]:
        """A column for each name that has a value anywhere."""
        return (self._value(name) for name in names if name in self._assessment.values)

    def _verdicts(self) -> Iterator[_SheetColumn]:
        assessment, wording, lang = self._assessment, self._wording, self._lang
        if rollup := wording.pack.rules.rollup:
            yield from self.values([rollup.group, rollup.start, rollup.end])
        if self._merges:
            layout = ColumnLayout(terms.STRETCHES[lang], 14, look.CENTRED)
            yield _SheetColumn(layout, encoded_array(self._sections.index.counts))
        overall = look.verdict_cells(assessment.tree.verdicts[self._governing()], lang)
        yield _SheetColumn(look.verdict_layout(terms.VERDICT[lang], lang), overall)
        for track, route in assessment.routes.items():
            title, rows = wording.track(track), self._governing(track)
            yield _SheetColumn(
                look.verdict_layout(title, lang), look.verdict_cells(route.verdicts[rows], lang)
            )
            if wording.pack.has_layers:
                layout = ColumnLayout(f"{title} {terms.LAYER[lang].lower()}", 13, look.CENTRED)
                yield _SheetColumn(layout, layer_column(route)[rows])
        provisos = encoded_array(self._marks("proviso")).mapped(
            lambda marks: ", ".join(
                map(wording.as_typed, assessment.evaluation.marks.names(marks, "proviso"))
            )
        )
        highlighted = {names: look.PROVISO for names in provisos.values if names}
        layout = ColumnLayout(terms.PROVISOS[lang], look.width_for(provisos.values, 16), styles=highlighted)
        yield _SheetColumn(layout, provisos)

    def _figures(self) -> Iterator[_SheetColumn]:
        """The key figures, what was computed on request, and the user's own columns."""
        assessment, wording = self._assessment, self._wording
        for name in wording.pack.header.key_figures:
            if name in assessment.values and name not in assessment.computed:
                yield self._value(name)
                if wording.unit(name) == PER_YEAR:
                    yield self._as_fraction(name)
        for name in assessment.computed:
            yield from self.values([name])
            marks = assessment.evaluation.value(name, self._rows_for(name)).marks
            layout = ColumnLayout(f"{capitalised(wording.label(name))}: {_REMARKS[self._lang]}", 40)
            yield _SheetColumn(layout, look.remark_cells(assessment, wording, marks))
        for title, cells in assessment.inventory.extras.items():
            own = [cells[row] for row in self._governing().tolist()]
            yield _SheetColumn(ColumnLayout(title, look.width_for(own, most=80)), own)

    def _remarks(self) -> Iterator[_SheetColumn]:
        assessment, wording = self._assessment, self._wording
        if wording.pack.rules.fault_tree:
            cut_sets, codes = assessment.tree.distinct_branches()
            branches = self._merged(codes).mapped(
                lambda own: wording.branches(dict.fromkeys(cut for code in own for cut in cut_sets[code]))
            )
            yield _text_column(terms.OPEN_BRANCHES[self._lang], branches.mapped("; ".join))
        for kind in (*_ALWAYS_SHOWN, *_SHOWN_IF_ANY):
            marks = self._marks(kind)
            if kind in _ALWAYS_SHOWN or marks.any():
                title = terms.RESTS_ON if kind == "proviso" else MARK_KINDS[kind]
                yield _text_column(title[self._lang], remark_texts(assessment, wording, marks, kind))

    def _paths(self) -> Iterator[_SheetColumn]:
        for track, route in self._assessment.routes.items():
            title, rows = self._wording.track(track), self._governing(track)
            if self._merges:
                stretches = look.stretch_cells(self._assessment.inventory, rows, self._lang)
                yield _text_column(f"{title} {terms.GOVERNING[self._lang].lower()}", stretches)
            yield _text_column(f"{title} {_PATH[self._lang]}", path_column(route)[rows])

    def _value(self, name: str) -> _SheetColumn:
        assessment, wording, rows = self._assessment, self._wording, self._rows_for(name)
        title, variable = wording.heading(name), assessment.pack.variables[name]
        values = self._sections.column(name) if self._merges else assessment.values[name]
        width = max(14, *(len(word) + 3 for word in title.split()))
        if name in assessment.inventory.texts:
            texts = encoded(assessment.inventory.texts[name])[rows]
            return _SheetColumn(ColumnLayout(title, look.width_for(texts.values, width)), texts)
        if variable.type == "series":
            return _SheetColumn(ColumnLayout(title, 30), self._series(name)[rows])
        if wording.is_number(name):
            style = Style(number_format=_number_format(values, variable.unit), align="right")
            note = variable.unit_in_words[self._lang] if variable.unit_in_words else ""
            return _SheetColumn(ColumnLayout(title, width, style, note=note), values)
        words, styles = wording.column(name, values), look.category_styles(wording, variable.type)
        return _SheetColumn(ColumnLayout(title, look.width_for(words.values, width), styles=styles), words)

    def _as_fraction(self, name: str) -> _SheetColumn:
        """Excel has no format that shows a probability as 1/2,300, so that is a text beside the number."""
        values = encoded_array(self._assessment.values[name][self._rows_for(name)])
        texts = values.mapped(lambda value: "" if isnan(value) else self._wording.word(name, value))
        title = f"{capitalised(self._wording.label(name))} [1/n]"
        return _SheetColumn(
            ColumnLayout(title, look.width_for(texts.values, 14), Style(align="right")), texts
        )

    def _series(self, name: str) -> Coded[str]:
        known = np.flatnonzero(~np.isnan(self._assessment.values[name]))
        series, texts = self._assessment.evaluation.value(name, known).as_series, [""] * self._assessment.size
        for position, row in enumerate(known.tolist()):
            texts[row] = "; ".join(number(value, self._lang) for value in series.row(position).tolist())
        return encoded(texts)

    def _governing(self, track: str | None = None) -> Ints:
        return self._sections.governing(track) if self._merges else self._assessment.evaluation.rows

    def _rows_for(self, name: str) -> Ints:
        return self._sections.rows_for(name) if self._merges else self._assessment.evaluation.rows

    def _marks(self, kind: MarkKind) -> Ints:
        sets = self._assessment.evaluation.marks
        merged = self._merged(section_marks(self._assessment, kind))
        numbers = [sets.number(mark for marks in own for mark in sets[marks]) for own in merged.values]
        return np.array(numbers, dtype=np.intp)[merged.codes]

    def _merged(self, codes: Ints) -> Coded[tuple[int, ...]]:
        """For each row of the sheet, the codes of the stretches that it stands for."""
        if not self._merges:
            return encoded_array(codes).mapped(lambda code: (code,))
        return encoded([tuple(own.tolist()) for own in np.split(codes, self._sections.index.first[1:])])


def _text_column(title: str, texts: Coded[str]) -> _SheetColumn:
    return _SheetColumn(ColumnLayout(title, look.width_for(texts.values, most=90)), texts)


def _number_format(values: Floats, unit: str) -> str:
    if unit == PER_YEAR:
        return SCIENTIFIC
    if not is_level(unit) and not (np.floor(values) < values).any():
        return "0"
    return "0.00" if unit else "0.000"

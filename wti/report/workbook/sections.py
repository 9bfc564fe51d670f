"""The sheets with one row for each section: the verdicts, and every number behind them."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from wti.assessment import Assessment
from wti.base.arrays import Floats
from wti.base.numerals import number
from wti.base.text import Text
from wti.engine.evaluation.marks import MarkKind
from wti.report.coded import Coded, encoded_array
from wti.report.tables.remarks import remark_names, remark_texts, section_marks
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


class _SectionColumn(NamedTuple):
    layout: ColumnLayout
    cells: CellValues


def verdicts(assessment: Assessment, wording: Wording) -> TableSheet:
    name = capitalised(assessment.pack.header.subjects[wording.lang])
    columns = [
        *_verdict_columns(assessment, wording),
        *_figure_columns(assessment, wording),
        *_remark_columns(assessment, wording),
    ]
    return _sheet(assessment, wording, name, columns)


def calculations(assessment: Assessment, wording: Wording) -> TableSheet:
    """Every input as it was read or assumed, then every quantity as it was calculated or supplied."""
    columns = list(_value_columns(assessment, wording, assessment.pack.variables))
    return _sheet(assessment, wording, _CALCULATIONS[wording.lang], columns)


def _sheet(assessment: Assessment, wording: Wording, name: str, after_id: list[_SectionColumn]) -> TableSheet:
    columns = [
        _SectionColumn(look.id_layout(assessment, wording), assessment.inventory.section_ids),
        *after_id,
    ]
    blocks = ([column.cells[rows] for column in columns] for rows in look.blocks(assessment, name))
    return TableSheet(name, [column.layout for column in columns], blocks)


def _verdict_columns(assessment: Assessment, wording: Wording) -> Iterator[_SectionColumn]:
    pack, lang = assessment.pack, wording.lang
    if rollup := pack.rules.rollup:
        yield from _value_columns(assessment, wording, [rollup.group, rollup.start, rollup.end])
    overall = look.verdict_cells(assessment.tree.verdicts, lang)
    yield _SectionColumn(look.verdict_layout(terms.VERDICT[lang], lang), overall)
    for track, route in assessment.routes.items():
        title = wording.track(track)
        yield _SectionColumn(look.verdict_layout(title, lang), look.verdict_cells(route.verdicts, lang))
        if pack.has_layers:
            layout = ColumnLayout(f"{title} {terms.LAYER[lang].lower()}", 13, look.CENTRED)
            yield _SectionColumn(layout, layer_column(route))
    provisos = remark_names(assessment, section_marks(assessment, "proviso"), "proviso")
    highlighted = {names: look.PROVISO for names in provisos.values if names}
    layout = ColumnLayout(terms.PROVISOS[lang], look.width_for(provisos.values, 16), styles=highlighted)
    yield _SectionColumn(layout, provisos)


def _figure_columns(assessment: Assessment, wording: Wording) -> Iterator[_SectionColumn]:
    """The key figures, what was computed on request, and the user's own columns."""
    key_figures = [name for name in assessment.pack.header.key_figures if name not in assessment.computed]
    yield from _value_columns(assessment, wording, key_figures)
    for name in assessment.computed:
        yield from _value_columns(assessment, wording, [name])
        marks = assessment.evaluation.value(name, assessment.evaluation.rows).marks
        layout = ColumnLayout(f"{capitalised(wording.label(name))}: {_REMARKS[wording.lang]}", 40)
        yield _SectionColumn(layout, look.remark_cells(assessment, wording, marks))
    for title, cells in assessment.inventory.extras.items():
        yield _SectionColumn(ColumnLayout(title, look.width_for(cells, most=80)), cells)


def _remark_columns(assessment: Assessment, wording: Wording) -> Iterator[_SectionColumn]:
    def column(title: str, texts: Coded[str]) -> _SectionColumn:
        return _SectionColumn(ColumnLayout(title, look.width_for(texts.values, most=90)), texts)

    lang = wording.lang
    if assessment.pack.rules.fault_tree:
        branches = Coded(*assessment.tree.distinct_branches())
        yield column(
            terms.OPEN_BRANCHES[lang], branches.mapped(lambda cuts: "; ".join(wording.branches(cuts)))
        )
    for kind in (*_ALWAYS_SHOWN, *_SHOWN_IF_ANY):
        marks = section_marks(assessment, kind)
        if kind in _ALWAYS_SHOWN or marks.any():
            title = terms.RESTS_ON if kind == "proviso" else MARK_KINDS[kind]
            yield column(title[lang], remark_texts(assessment, wording, marks, kind))
    for track, route in assessment.routes.items():
        yield column(f"{wording.track(track)} {_PATH[lang]}", path_column(route))


def _value_columns(
    assessment: Assessment, wording: Wording, names: Iterable[str]
) -> Iterator[_SectionColumn]:
    """A column for each name that has a value for any section."""
    return (_value_column(assessment, wording, name) for name in names if name in assessment.values)


def _value_column(assessment: Assessment, wording: Wording, name: str) -> _SectionColumn:
    title, values, variable = wording.heading(name), assessment.values[name], assessment.pack.variables[name]
    width = max(14, *(len(word) + 3 for word in title.split()))
    if name in assessment.inventory.texts:
        texts: Sequence[str] = assessment.inventory.texts[name]
        return _SectionColumn(ColumnLayout(title, look.width_for(texts, width)), texts)
    if variable.type == "series":
        return _SectionColumn(ColumnLayout(title, 30), _series(assessment, wording, name))
    if wording.is_number(name):
        style = Style(number_format=_number_format(values, variable.unit), align="right")
        return _SectionColumn(ColumnLayout(title, width, style), values)
    words = wording.column(name, values).compacted()
    styles = look.category_styles(wording, variable.type)
    layout = ColumnLayout(title, look.width_for(words.values, width), styles=styles)
    return _SectionColumn(layout, words)


def _number_format(values: Floats, unit: str) -> str:
    if unit == "1/year":
        return SCIENTIFIC
    if not (np.floor(values) < values).any():
        return "0"
    return "0.00" if unit else "0.000"


def _series(assessment: Assessment, wording: Wording, name: str) -> Coded[str]:
    known = np.flatnonzero(~np.isnan(assessment.values[name]))
    series = assessment.evaluation.value(name, known).as_series

    def text(position: int) -> str:
        if position < 0:
            return ""
        return "; ".join(number(value, wording.lang) for value in series.row(position).tolist())

    positions = np.full(assessment.size, -1)
    positions[known] = np.arange(len(known))
    return encoded_array(positions).mapped(text)

"""The attribute table of the GIS output: a row for each section, or for each stretch."""

from collections.abc import Iterable
from functools import reduce
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from wti.assessment import Assessment
from wti.audit.findings import Findings
from wti.base.arrays import Ints, Strings
from wti.engine.evaluation.marks import MarkKind
from wti.engine.pack import ID_COLUMN
from wti.engine.spec.values import TEXT_TYPES
from wti.engine.verdicts import Verdict
from wti.report.drawings.themes import OVERALL_KEY
from wti.report.tables.plain_values import plain_values
from wti.report.tables.remarks import remark_names, remark_texts
from wti.report.text.wording import Wording

GEOMETRY_COLUMN, FEATURE_ID = "geom", "fid"

Columns = dict[str, NDArray[Any]]  # floats with NaN for null, or texts with None


class AttributeTable(NamedTuple):
    """`verdicts` and `provisos` name the columns of each track and of `OVERALL_KEY`; `figures` the others."""

    columns: Columns
    verdicts: dict[str, str]
    provisos: dict[str, str]
    figures: dict[str, str]


def attribute_table(findings: Findings, wording: Wording, by_stretch: bool = False) -> AttributeTable:
    """A name that is taken gets an underscore, because a GeoPackage cannot tell upper from lower case."""
    assessment, results = findings.assessment, findings.by_stretch if by_stretch else findings.sections
    table, taken = AttributeTable({}, {}, {}, {}), {GEOMETRY_COLUMN, FEATURE_ID}

    def add(name: str, values: NDArray[Any]) -> str:
        while name.lower() in taken:
            name += "_"
        taken.add(name.lower())
        table.columns[name] = values
        return name

    def names(marks: Ints, kind: MarkKind) -> Strings:
        return _texts(remark_names(assessment, marks, kind).decoded())

    marks = {track: results.marks(track) for track in assessment.routes}

    def on_any_track(kind: MarkKind) -> Ints:
        sets = assessment.evaluation.marks
        return reduce(sets.union, (sets.only(own, kind) for own in marks.values()))

    keys = np.array([verdict.key for verdict in Verdict], dtype=object)
    add(ID_COLUMN, _texts(results.ids))
    table.verdicts[OVERALL_KEY] = add("verdict", keys[results.verdicts()])
    table.provisos[OVERALL_KEY] = add("provisos", names(on_any_track("proviso"), "proviso"))
    add("warnings", _texts(remark_texts(assessment, wording, on_any_track("warning"), "warning").decoded()))
    add("missing", names(on_any_track("missing"), "missing"))
    for track in assessment.routes:
        table.verdicts[track] = add(track, keys[results.verdicts(track)])
    for track, own in marks.items():
        table.provisos[track] = add(f"{track}_provisos", names(own, "proviso"))
    for name in _figure_names(assessment):
        table.figures[name] = add(name, _figure(assessment, name, results.rows_for(name)))
    if by_stretch:
        add("section_verdict", keys[findings.sections.verdicts()[findings.sections.index.of_row]])
    return table


def _figure_names(assessment: Assessment) -> list[str]:
    """The section's place, the key figures, and what was computed on request."""
    pack, rollup = assessment.pack, assessment.pack.rules.rollup
    place = (rollup.group, rollup.start, rollup.end) if rollup else ()
    names = dict.fromkeys((*place, *pack.header.key_figures, *assessment.computed))
    return [name for name in names if pack.variables[name].type != "series"]


def _figure(assessment: Assessment, name: str, rows: Ints) -> NDArray[Any]:
    kind = assessment.pack.variables[name].type
    is_words = kind in TEXT_TYPES or kind in assessment.pack.rules.categories
    return _texts(plain_values(assessment, name, rows)) if is_words else assessment.column(name)[rows]


def _texts(texts: Iterable[str | None]) -> Strings:
    """Null for an empty one. GDAL takes only valid UTF-8, and would end a text at a NUL."""
    valid = (
        text.replace("\0", "\ufffd").encode(errors="replace").decode() if text else None for text in texts
    )
    return np.array(list(valid), dtype=object)

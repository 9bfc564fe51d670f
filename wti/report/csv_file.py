"""The CSV result: one row for each section and track, never translated."""

import csv
import io
from functools import partial
from typing import BinaryIO, cast

import numpy as np

from wti.assessment import Assessment
from wti.audit.findings import Findings
from wti.base.text import Lang
from wti.report.coded import Coded, constant
from wti.report.tables.plain_values import decoded
from wti.report.tables.provenance import pack_title, parents, settings_text
from wti.report.tables.verdict_table import verdict_columns
from wti.version import __version__

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "\n")
# Programs read these by position, so any other column comes after them.
_FIRST_COLUMNS = (
    *("section_id", "track", "verdict", "layer", "path", "missing"),
    *("wti_version", "pack", "pack_sha256", "input_sha256", "set", "provisos", "warnings"),
)


def write_csv(findings: Findings, file: BinaryIO, excel: Lang | None = None) -> None:
    """With `excel`, as Excel opens it in that language: in Dutch with semicolons and decimal commas."""
    delimiter, decimal_mark = (";", ",") if excel == "nl" else (",", ".")
    assessment, results = findings.assessment, findings.sections
    columns = {name: column.mapped(_as_text) for name, column in verdict_columns(assessment, results).items()}
    for name in columns.keys() & {"start", "end"}:
        columns[name] = columns[name].mapped(lambda metres: _figure(cast(float, metres), decimal_mark))
    size = len(columns["section_id"])
    columns |= {name: constant(_as_text(value), size) for name, value in _provenance(assessment).items()}
    columns = {name: columns[name] for name in _FIRST_COLUMNS} | columns
    for name in assessment.computed:
        values = _computed(assessment, name, decimal_mark, for_excel=excel is not None)
        rows = np.repeat(results.rows_for(name), len(assessment.routes))
        columns[f"computed_{name}" if name in columns else name] = Coded(values, rows)

    # Excel needs the byte-order mark to see UTF-8, but other programs are easier without one.
    marked = excel or not (_is_ascii(columns["section_id"]) and _is_ascii(columns["path"]))
    stream = io.TextIOWrapper(file, "utf-8-sig" if marked else "utf-8", errors="replace", newline="")
    writer = csv.writer(stream, delimiter=delimiter)
    writer.writerow(columns)
    writer.writerows(zip(*(column.decoded() for column in columns.values()), strict=True))
    stream.detach()


def _provenance(assessment: Assessment) -> dict[str, str]:
    """A CSV file has no place for it but further columns."""
    pack = assessment.pack
    return {
        "wti_version": __version__,
        "pack": pack_title(pack),
        "pack_sha256": pack.digest,
        "input_sha256": assessment.inventory.digest,
        "set": settings_text(pack),
        "strict": _flag(pack.strict),
        "extends": ", ".join(f"{pack_title(parent)} {parent.digest}" for parent in parents(pack)),
        "databases": ", ".join(f"{name} {sha256}" for name, sha256 in assessment.inventory.databases.items()),
    }


def _computed(assessment: Assessment, name: str, decimal_mark: str, for_excel: bool) -> list[object]:
    """Each row's value, and nothing where it is unknown."""
    figure = partial(_figure, decimal_mark=decimal_mark)
    pack, values = assessment.pack, assessment.column(name)
    kind = pack.variables[name].type
    if name in assessment.inventory.texts:
        return list(map(_as_text, assessment.inventory.texts[name]))
    if kind == "series":
        series = assessment.evaluation.value(name, assessment.evaluation.rows).as_series
        return [
            None if np.isnan(value) else f"[{' '.join(map(figure, series.row(row)))}]"
            for row, value in enumerate(values)
        ]
    if kind == "boolean":
        return [None if flag is None else _flag(flag) for flag in decoded(pack, name, values)]
    if kind in pack.rules.categories:
        # A class such as +III is the pack's own word and can run nothing, but Excel would show #NAME?.
        return [_as_text(word) if for_excel else word for word in decoded(pack, name, values)]
    return list(map(figure, values.tolist()))


def _figure(value: float, decimal_mark: str) -> str:
    return "" if np.isnan(value) else f"{value:.12g}".replace(".", decimal_mark)


def _flag(value: bool) -> str:
    return "true" if value else "false"


def _is_ascii(column: Coded[object]) -> bool:
    return all(str(value).isascii() for value in column.values)


def _as_text(value: object) -> object:
    """An apostrophe keeps a spreadsheet from running a text as a formula."""
    if not isinstance(value, str):
        return value
    text = value.replace("\0", "\ufffd")
    return f"'{text}" if text.startswith(_FORMULA_STARTS) else text

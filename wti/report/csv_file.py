"""The CSV result: one row for each section and track, never translated."""

import csv
import io
import math
from functools import partial
from typing import BinaryIO

import numpy as np

from wti.assessment import Assessment
from wti.audit.findings import Findings
from wti.base.text import Lang
from wti.report.coded import Coded, constant
from wti.report.tables.plain_values import plain_values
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
    as_cell = partial(_cell, decimal_mark=decimal_mark)
    columns = {name: column.mapped(as_cell) for name, column in verdict_columns(assessment, results).items()}
    size = len(columns["section_id"])
    columns |= {name: constant(as_cell(value), size) for name, value in _provenance(assessment).items()}
    columns = {name: columns[name] for name in _FIRST_COLUMNS} | columns
    for name in assessment.computed:
        # A class such as +III is the pack's own word and can run nothing, but Excel would show #NAME?.
        is_guarded = excel is not None or name in assessment.inventory.texts
        values = plain_values(assessment, name, results.rows_for(name))
        cells = [as_cell(value, is_guarded=is_guarded) for value in values]
        sections = np.repeat(np.arange(len(results)), len(assessment.routes))
        columns[f"computed_{name}" if name in columns else name] = Coded(cells, sections)

    # Excel needs the byte-order mark to see UTF-8, but other programs are easier without one.
    marked = excel or not (_is_ascii(columns["section_id"]) and _is_ascii(columns["path"]))
    stream = io.TextIOWrapper(file, "utf-8-sig" if marked else "utf-8", errors="replace", newline="")
    writer = csv.writer(stream, delimiter=delimiter)
    writer.writerow(columns)
    writer.writerows(zip(*(column.decoded() for column in columns.values()), strict=True))
    stream.detach()


def _provenance(assessment: Assessment) -> dict[str, object]:
    """A CSV file has no place for it but further columns."""
    pack = assessment.pack
    return {
        "wti_version": __version__,
        "pack": pack_title(pack),
        "pack_sha256": pack.digest,
        "input_sha256": assessment.inventory.digest,
        "set": settings_text(pack, "en"),
        "strict": pack.strict,
        "extends": ", ".join(f"{pack_title(parent)} {parent.digest}" for parent in parents(pack)),
        "databases": ", ".join(f"{name} {sha256}" for name, sha256 in assessment.inventory.databases.items()),
    }


def _cell(value: object, decimal_mark: str, *, is_guarded: bool = True) -> object:
    """An apostrophe guards a text, which keeps a spreadsheet from running it as a formula."""
    match value:
        case bool():
            return "true" if value else "false"
        case float():
            return "" if math.isnan(value) else f"{value:.12g}".replace(".", decimal_mark)
        case list():
            return f"[{' '.join(str(_cell(number, decimal_mark)) for number in value)}]"
        case str() if is_guarded:
            text = value.replace("\0", "\ufffd")
            return f"'{text}" if text.startswith(_FORMULA_STARTS) else text
    return value


def _is_ascii(column: Coded[object]) -> bool:
    return all(str(value).isascii() for value in column.values)

"""CSV, with whichever separator it was saved."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import islice

import numpy as np

from wti.base.text import Text
from wti.errors import InventoryError
from wti.inventory.guards import limits
from wti.inventory.sources.files import decode
from wti.inventory.sources.grid import Grid, dense_grid

_SEPARATORS = "\t;|,"  # at a tie the comma loses, since it may be a decimal mark
_DECLARED = re.compile(r'"?sep=(.)"?[;,\t]*(?=\r|\n|$)', re.IGNORECASE)
_LINE_END = re.compile(r"[\r\n]+")
_MARKDOWN_FENCE = re.compile(r"^[ \t]*(?:```|~~~)+[`~]*[ \t]*\w*[ \t]*(?=\r?$)", re.MULTILINE)
_SAMPLE_LINES = 200

_OPEN_QUOTE = Text(
    '{name}, line {line}: a quote (") is opened and not closed where the value ends, '
    "so the cells cannot be told apart.",
    '{name}, regel {line}: een aanhalingsteken (") wordt niet gesloten waar de waarde eindigt, '
    "zodat de cellen niet te scheiden zijn.",
)
_LONG_CELL = Text(
    '{name}, line {line}: a cell has more than {limit} characters. Shorten it, or close its quote (").',
    "{name}, regel {line}: een cel heeft meer dan {limit} tekens. "
    'Kort haar in, of sluit het aanhalingsteken (").',
)


def csv_grid(content: bytes, file: str, sheet: str) -> Grid:
    lines, separator = split_lines(_without_fences(decode(content, file)), file)
    lengths = np.array([len(line) for line in lines], dtype=np.intp)
    return replace(dense_grid(file, sheet, lines), decimal="." if separator == "," else "", lengths=lengths)


def split_lines(text: str, name: str = "CSV") -> tuple[list[list[str]], str]:
    """The cells of each line, and the separator."""
    declared = _DECLARED.match(text)
    body = text[declared.end() :] if declared else text
    separator = declared[1] if declared and declared[1] not in '" ' else _likeliest_separator(body)
    body = _without_empty_tail(body, separator)
    breaks = body.count("\n") or body.count("\r")
    limits.check_grid(name, breaks, 1)
    limits.check_limit(name, body.count(separator), limits.MAX_CELLS, limits.CELLS)
    # Only a strict reader notices a quote that swallows the lines after it, but it trips over `"a" ;`.
    if '" ' in body:
        body = re.sub(rf'(?<=[^"{re.escape(separator)}\s])" +(?=[{re.escape(separator)}\r\n])', '"', body)
    lines: list[list[str]] = []
    try:
        lines.extend(_reader(body, separator, strict=True))
    except csv.Error as error:
        cause = _LONG_CELL if "limit" in str(error) else _OPEN_QUOTE
        raise InventoryError(
            cause.format(name=name, line=len(lines) + 1, limit=csv.field_size_limit())
        ) from error
    if breaks >= len(lines):  # some cell holds a line break
        for number, line in enumerate(lines, start=1):
            if any(_holds_lines(cell, len(line), separator) for cell in line if "\n" in cell):
                raise InventoryError(_OPEN_QUOTE.format(name=name, line=number))
    return lines, separator


def _without_fences(text: str) -> str:
    """A table copied from a chat or a wiki brings its code fence along. Lines keep their numbers."""
    return _MARKDOWN_FENCE.sub("", text) if "```" in text or "~~~" in text else text


def _without_empty_tail(text: str, separator: str) -> str:
    """Excel writes a line of separators for each row that is only formatted, if need be a million of them."""
    end = len(text.rstrip(separator + "\r\n"))
    line_end = _LINE_END.search(text, end)
    return text[: line_end.start()] if line_end else text


def _holds_lines(cell: str, width: int, separator: str) -> bool:
    """Two stray quotes in one column make one cell of all that lies between them: exactly so many rows."""
    separators = cell.count(separator) - cell.count(f"{separator} ")
    return width > 1 and separators == (width - 1) * len(_LINE_END.findall(cell))


def _reader(text: str, separator: str, strict: bool) -> Iterator[list[str]]:
    return csv.reader(
        io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=strict
    )


def _likeliest_separator(text: str) -> str:
    """The one that cuts the most lines into equally many cells, a line of headers among them."""

    def fit(separator: str) -> tuple[bool, int]:
        lines: list[list[str]] = []
        with suppress(csv.Error):
            lines.extend(islice(_reader(text[:200_000], separator, strict=False), _SAMPLE_LINES))
        widths = Counter(len(line) for line in lines if len(line) > 1)
        words = {len(line) for line in lines if len(line) > 1 and not any(c[:1].isdigit() for c in line)}
        return max(((width in words, count) for width, count in widths.items()), default=(False, 0))

    best = max(_SEPARATORS, key=fit)
    return best if fit(best)[1] else ","

"""A sheet in its owner's layout: its headers and values, whether or not any of them is known."""

import re
from collections import Counter
from dataclasses import dataclass
from itertools import groupby, islice

import numpy as np

from wti.base.arrays import Ints
from wti.inventory.guards.limits import MAX_TITLE_ROWS
from wti.inventory.layout.headers import header_key, split_unit
from wti.inventory.sources.grid import BLANK, Grid, column_letters, shown
from wti.inventory.values.cells import means_nothing
from wti.inventory.values.units import is_unit

DISTINCT_VALUES = 300  # of a column; more would not change a guess

_NUMBER = re.compile(r"[\W\d]*\d[\W\d]*")
_DISTINCT_SHARE = 0.7  # a column of ids may repeat some by mistake
_FULL_ROW = 0.6  # the share of the fullest row's words that a row of headers has at least


@dataclass(frozen=True)
class OwnColumn:
    """`header` names it in a column map, and `unit` is what the sheet itself states.

    `counts` has the first of its distinct values, and `rows` a row of the grid for each. It
    `is_grouped` if equal values stand together, and `is_symbol` if its caption names it in words.
    """

    index: int
    letters: str
    header: str
    caption: str
    unit: str
    counts: dict[str, int]
    rows: Ints
    filled: int
    is_distinct: bool
    is_grouped: bool
    is_symbol: bool = False


@dataclass(frozen=True)
class OwnSheet:
    grid: Grid
    header_row: int
    size: int
    columns: list[OwnColumn]


def likely_header_row(grid: Grid) -> int | None:
    """The first row that is about as full of words as any near the top. None in an empty sheet."""
    filled = list(islice(grid.filled_rows(), MAX_TITLE_ROWS + 1))
    if not filled:
        return None
    words = {
        row: sum(bool(text) and not _NUMBER.fullmatch(text) for text in grid.texts(row)) for row in filled
    }
    first = next(row for row in filled if words[row] >= _FULL_ROW * max(words.values()))
    # Below names and symbols, only the row of units may have a header for the ids.
    for row in (row for row in filled if first < row <= first + 2):
        for above, text, unit in zip(grid.texts(first), grid.texts(row), _units(grid, row), strict=False):
            if not (above or unit or means_nothing(text.strip("[]()"))):
                return row
    # A fuller row right below it, without numbers, is the lower of two tiers.
    is_fuller = words.get(first + 1, 0) > words[first]
    return first + 1 if is_fuller and not any(map(_NUMBER.fullmatch, grid.texts(first + 1))) else first


def own_sheet(grid: Grid, header_row: int) -> OwnSheet:
    rows = header_row + 1 + np.flatnonzero((grid.cells[header_row + 1 :] != BLANK).any(axis=1))
    headers, captions = grid.texts(header_row), _captions(grid, header_row)
    units = _units(grid, int(rows[0])) if len(rows) else []
    is_symbol = header_row > 0 and bool(_units(grid, header_row))
    if is_symbol:  # the reader finds such a column by the cell above it and its unit together
        headers = [" ".join(pair).strip() for pair in zip(grid.texts(header_row - 1), headers, strict=True)]
        captions = _captions(grid, header_row - 1)
    if units:
        rows = rows[1:]
    repeats = Counter(map(header_key, headers))
    columns = []
    for index, (header, caption) in enumerate(zip(headers, captions, strict=True)):
        texts = list(map(shown, grid.cells[rows, index].tolist()))
        counts = Counter(filter(None, texts))
        if not header and not counts:
            continue
        first_rows = dict(zip(reversed(texts), reversed(rows.tolist()), strict=True))
        listed = list(counts)[:DISTINCT_VALUES]
        group = split_unit(caption)[0] if header and repeats[header_key(header)] > 1 else ""
        columns.append(
            OwnColumn(
                index=index,
                letters=column_letters(int(grid.columns[index])),
                header=" ".join(f"{group} {header}".split()),
                caption=caption,
                unit=split_unit(header)[1] or (units[index] if units else ""),
                counts={text: counts[text] for text in listed},
                rows=np.array([first_rows[text] for text in listed], dtype=np.intp),
                filled=counts.total(),
                is_distinct=len(counts) > _DISTINCT_SHARE * counts.total(),
                is_grouped=sum(1 for _ in groupby(filter(None, texts))) == len(counts),
                is_symbol=is_symbol,
            )
        )
    return OwnSheet(grid, header_row, len(rows), columns)


def _captions(grid: Grid, header_row: int) -> list[str]:
    """The upper tier of the headers. One cell on its own is a title."""
    captions = grid.texts(header_row - 1) if header_row else []
    if len(set(filter(None, captions))) < 2:
        return [""] * len(grid.columns)
    for area in grid.merged:
        covered = np.flatnonzero((grid.columns >= area.left) & (grid.columns <= area.right)).tolist()
        if area.top == grid.rows[header_row - 1]:
            for column in covered:
                captions[column] = captions[covered[0]]
    return captions


def _units(grid: Grid, row: int) -> list[str]:
    """Each column's unit, if this is a row of units."""
    texts = [text.strip("[]() ") for text in grid.texts(row)]
    stated = [text for text in texts if not means_nothing(text)]
    units = [text if text in stated and is_unit(text) else "" for text in texts]
    is_data = any(_NUMBER.fullmatch(text) and text not in units for text in stated)
    return units if not is_data and 2 * len(list(filter(None, units))) > len(stated) else []

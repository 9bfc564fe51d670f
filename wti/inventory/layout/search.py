"""Finds the headers among titles, rows of units and merged cells."""

import re
from collections.abc import Callable
from dataclasses import replace
from itertools import islice

import numpy as np

from wti.base.arrays import Ints
from wti.base.text import Text
from wti.engine.pack import ID_COLUMN
from wti.errors import InventoryError
from wti.inventory.guards.limits import MAX_TITLE_ROWS
from wti.inventory.layout.column_map import SheetMap
from wti.inventory.layout.headers import (
    BRACKETED,
    Vocabulary,
    header_key,
    plain,
    remarks_in,
    split_unit,
    without_brackets,
)
from wti.inventory.layout.positions import Heading, Layout
from wti.inventory.sources.grid import Grid, shown
from wti.inventory.values.cells import means_nothing
from wti.inventory.values.units import is_unit, slope_unit_in

_UNIT_LABELS = ("unit", "units", "eenheid", "eenheden", "text", "tekst", "name", "naam")
_EXTRA_HEADER_ROWS = 2

_OTHER_HEADERS = Text(
    'Sheet "{sheet}", row {row}: a second table starts here, with other headers. Keep one table in a sheet.',
    'Blad "{sheet}", rij {row}: hier begint een tweede tabel, met andere koppen. '
    "Houd één tabel per blad aan.",
)


def find_layout(grid: Grid, known: Vocabulary, mapped: SheetMap) -> Layout | None:
    """None if no row near the top has a known header."""

    def headings_in(row: int) -> list[Heading]:
        return _headings(grid, row, known, mapped)

    top = islice(grid.filled_rows(), MAX_TITLE_ROWS + 1)
    row = _header_row({row: _names(headings_in(row)) for row in top})
    if row is None:
        return None
    _spread_merged(grid, row, headings_in(row))
    tiers = {
        tier: _under_groups(grid, tier, headings_in(tier), known, mapped)
        for tier in range(row, min(row + 2, len(grid.cells)))
    }
    row = max(tiers, key=lambda tier: (ID_COLUMN in _names(tiers[tier]), len(_names(tiers[tier]))))
    headings = _one_id(tiers[row])
    if not _names(headings):
        return None

    rows = _filled_rows(grid, row, headings)
    if row:
        headings = _with_units(grid, row - 1, headings, known, below=False) or headings
    for _ in range(_EXTRA_HEADER_ROWS):
        if len(rows) and (
            more := _with_translation(headings, headings_in(rows[0]))
            or _with_units(grid, rows[0], headings, known, below=True)
        ):
            headings, rows = more, rows[1:]
    headings = _with_further_targets(headings, known, mapped)
    return Layout(grid, row, headings, _without_headers(grid, row, rows, headings_in))


def first_row_layout(grid: Grid) -> Layout:
    """For a sheet none of whose headers is known."""
    headings = [Heading(*own) for own in enumerate(grid.texts(0) if len(grid.cells) else [])]
    return Layout(grid, 0, headings, np.arange(1, len(grid.cells)))


def _names(headings: list[Heading]) -> set[str]:
    """What is known of a row of headers. A key has no name, so its text stands in."""
    return {heading.name or f"#{heading.text}" for heading in headings if heading.name or heading.is_key}


def _header_row(names: dict[int, set[str]]) -> int | None:
    """The row with the most known headers, unless one above it is nearly as good: no data may be skipped."""
    best = max(names, key=lambda row: len(names[row]) + 2 * (ID_COLUMN in names[row]), default=None)
    if best is None or not names[best]:
        return None
    enough = max(1, len(names[best]) / 2)
    return min([best, *(row for row in names if ID_COLUMN in names[row] and len(names[row]) > enough)])


def _headings(grid: Grid, row: int, known: Vocabulary, mapped: SheetMap) -> list[Heading]:
    texts = grid.texts(row)
    headings = [_heading(column, text, known, mapped) for column, text in enumerate(texts)]
    for heading in headings if grid.is_shapefile and row == 0 else ():
        if not heading.name and not heading.is_declined and (match := known.completed(heading.text, texts)):
            headings[heading.column] = replace(heading, name=match.name, rank=match.rank, is_cut=True)
    return [replace(h, is_key=True) if mapped.has_key(h.text) else h for h in headings]


def _heading(column: int, text: str, known: Vocabulary, mapped: SheetMap) -> Heading:
    if listed := _mapped(column, text, known, mapped):
        return listed[0]
    match = known.match(text) if text else None
    return Heading(column, text, match.name, match.units, match.rank) if match else Heading(column, text)


def _mapped(column: int, text: str, known: Vocabulary, mapped: SheetMap) -> list[Heading]:
    """A heading for each column of the pack that the map gives this header to; none if it is not listed."""
    if not text or not mapped.columns:
        return []
    entry = mapped.columns.get(header_key(text)) or mapped.columns.get(header_key(without_brackets(text)))
    if not entry:
        return []
    # Their own unit still counts. A bracket that the map spells out may be a mere remark.
    if remarks := remarks_in(text):
        units = [remark for remark in remarks if is_unit(remark) or remark not in entry.header]
    else:  # the sheet may write `Dikte cm` for the map's `Dikte (cm)`
        units = list(filter(is_unit, remarks_in(entry.header)))
    headings = []
    for match in entry.matches:
        is_slope = match.name != ID_COLUMN and known.variables[match.name].type == "slope"
        said = [slope_unit_in(text)] if is_slope and slope_unit_in(text) else []
        headings.append(Heading(column, text, match.name, (*match.units, *units, *said), match.rank))
    return headings or [Heading(column, text, is_declined=True)]


def _with_further_targets(headings: list[Heading], known: Vocabulary, mapped: SheetMap) -> list[Heading]:
    """A map may give one header to several columns. Units from the rows around it hold for each."""
    further = []
    for heading in headings:
        first, *others = _mapped(heading.column, heading.text, known, mapped) or [heading]
        around = heading.units[len(first.units) :]
        further += [replace(heading, name=other.name, units=other.units + around) for other in others]
    return headings + further


def _spread_merged(grid: Grid, header_row: int, headings: list[Heading]) -> None:
    """Give every cell of a merged area its value, except of a caption that runs out of the id column."""
    ids = {heading.column for heading in headings if heading.name == ID_COLUMN}
    for area in grid.merged:
        top, bottom = np.searchsorted(grid.rows, [area.top, area.bottom + 1])
        left, right = np.searchsorted(grid.columns, [area.left, area.right + 1])
        if top < bottom and left < right:
            right = left + 1 if left in ids and top > header_row else right
            grid.cells[top:bottom, left:right] = grid.cells[top, left]


def _under_groups(
    grid: Grid, row: int, headings: list[Heading], known: Vocabulary, mapped: SheetMap
) -> list[Heading]:
    """Headers in two tiers: `buitentalud` under `Zode` is the sod, not the slope."""
    if not row:
        return headings
    captions = grid.texts(row - 1)
    grouped, nearby = [], ""
    for heading, caption, before in zip(headings, captions, ["", *captions], strict=False):
        if not caption:
            grouped.append(replace(heading, nearby_unit=nearby))
            continue
        group, unit = ("", "") if caption == heading.text else split_unit(caption)
        whole = _heading(heading.column, f"{group} {heading.text}", known, mapped)
        if group and heading.text and whole.name:
            whole = replace(whole, is_key=heading.is_key)
            grouped.append(replace(whole, units=(unit,)) if unit and not whole.units else whole)
        else:
            grouped.append(replace(heading, group_unit=unit))
        # Only a caption that is not merged, as in a CSV, leaves open how far it reaches.
        nearby = "" if caption == before else unit
    return grouped


def _one_id(headings: list[Heading]) -> list[Heading]:
    """Of `vak` and `vaknaam`, the vaguer is a column of the user's own."""
    best = min((heading.rank for heading in headings if heading.name == ID_COLUMN), default=0)
    return [replace(h, name="") if h.name == ID_COLUMN and h.rank > best else h for h in headings]


def _filled_rows(grid: Grid, header_row: int, headings: list[Heading]) -> Ints:
    """The rows below the headers that hold more than spaces and dashes."""
    rows = np.arange(header_row + 1, len(grid.cells))
    empty = np.ones(len(rows), dtype=bool)
    for heading in sorted(headings, key=lambda heading: heading.name != ID_COLUMN):
        cells = grid.cells[rows[empty], heading.column].tolist()
        empty[empty] = [isinstance(cell, str) and not cell.strip(" \t\r\n\u00a0-=:") for cell in cells]
    return rows[~empty]


def _without_headers(
    grid: Grid, header_row: int, rows: Ints, headings_in: Callable[[int], list[Heading]]
) -> Ints:
    """Headers may come again on every page. Other headers would put the rows below in the wrong columns."""

    def meanings(row: int) -> list[tuple[int, str, tuple[str, ...]]]:
        return [(heading.column, heading.name, heading.units) for heading in headings_in(row) if heading.name]

    top = meanings(header_row)
    if not top:
        return rows
    kept = np.ones(len(rows), dtype=bool)
    for index in np.flatnonzero(grid.cells[rows, top[0][0]] == grid.cells[header_row, top[0][0]]):
        again = meanings(rows[index])
        if again != top and len(again) > 1:
            raise InventoryError(_OTHER_HEADERS.format(sheet=grid.sheet, row=grid.rows[rows[index]]))
        kept[index] = again != top
    return rows[kept]


def _with_units(
    grid: Grid, row: int, headings: list[Heading], known: Vocabulary, below: bool
) -> list[Heading]:
    """The headings with the units in this row; nothing if it is not a row of units."""
    texts = {h: shown(grid.cells[row, h.column]) for h in headings}
    units = {h: text.strip("[]() ") for h, text in texts.items() if not f"{h.text} ".startswith(f"{text} ")}
    stated = {
        heading: unit
        for heading, unit in units.items()
        if known.is_numeric(heading.name) and not means_nothing(unit) and not known.calls(heading.name, unit)
    }
    recognised = [unit for unit in stated.values() if is_unit(unit)]
    if any(re.match(r"(?:NAP)?\W*[0-9]", unit) for unit in stated.values() if unit not in recognised):
        return []
    labels = [units.get(heading, "") for heading in headings if heading.name == ID_COLUMN]
    anonymous = bool(labels) and all(means_nothing(label) or plain(label) in _UNIT_LABELS for label in labels)
    bracketed = any(BRACKETED.fullmatch(text) for text in texts.values())
    likely = [
        unit for heading, unit in stated.items() if unit in recognised or texts[heading].startswith("[")
    ]
    if not (2 * len(likely) > len(stated) or (below and anonymous and (stated or bracketed))):
        return []
    return [replace(h, units=(*h.units, stated[h])) if h in stated else h for h in headings]


def _with_translation(headings: list[Heading], below: list[Heading]) -> list[Heading]:
    """The headings with the units of a row that names the same columns, as in another language."""
    same = [bool(one.name) and one.name == other.name for one, other in zip(headings, below, strict=True)]
    if sum(same) <= max(1, len(_names(headings)) / 2):
        return []
    triples = zip(headings, below, same, strict=True)
    return [replace(one, units=one.units + other.units) if both else one for one, other, both in triples]

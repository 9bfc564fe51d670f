"""The stretches of a project as an ordinary inventory, for `wti join`."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import BinaryIO

import numpy as np
import shapely
import xlsxwriter

from wti.base.arrays import Bools
from wti.base.text import Text
from wti.engine.inputs import Cells
from wti.engine.pack import ID_COLUMN, Pack
from wti.engine.spec.values import Variable
from wti.errors import OutputError
from wti.inventory.contents import Inventory, Lines
from wti.inventory.geometry.section_lines import GEOMETRY
from wti.inventory.layout.headers import SECTIONS, vocabulary
from wti.inventory.sheets.confirmations import read_confirmations
from wti.inventory.sheets.sections import Rows
from wti.inventory.sheets.tables import SheetRows
from wti.project.file import relative_path
from wti.project.joining import Joined

Sheet = dict[str, Sequence[object]]

_PART_OF = "part_of"
_UNKNOWN = "?"  # no reader takes it for a value or for a blank
_LONGEST_TEXT, _MOST_ROWS = 32_767, 1_048_575  # in Excel
_WIDEST = 40

_TOO_MANY_ROWS = Text(
    'The sheet "{sheet}" would have more rows than Excel can hold.',
    'Het blad "{sheet}" zou meer rijen hebben dan Excel aankan.',
)
_NO_ROOM_FOR_DOUBT = Text(
    "An inventory cannot say that a source or a row may overturn a pass. Mend the project's problems first.",
    "Een gewone invoertabel kan niet vastleggen dat een bron of rij een goedkeuring kan veranderen. "
    "Herstel eerst de problemen van het project.",
)


def write_stretches(joined: Joined, inventory: Inventory, file: BinaryIO, folder: Path) -> None:
    """`inventory` is that of `joined`. The paths in the workbook start from `folder`."""
    pack, rows = joined.merger.pack, joined.rows()
    ids = _stretch_ids(inventory)
    sections: Sheet = {ID_COLUMN: ids, _PART_OF: rows.ids}
    for name, variable in pack.variables.items():
        if name in rows.columns and rows.columns[name].filled.any():
            texts = rows.texts[name].tolist() if name in rows.texts else None
            if texts and variable.type in ("file", "database"):
                names = {own for sheet in joined.merged.tables.values() for own in sheet.names}
                old = joined.merger.project.path.parent
                texts = [text if text in names or not text else _rebased(text, old, folder) for text in texts]
            sections[name] = _entries(pack, variable, rows.columns[name], texts)
    for name, where in _results_in_doubt(pack, inventory):
        entries = zip(where, sections.get(name, [None] * len(ids)), strict=True)
        sections[name] = [_UNKNOWN if doubted and own != "fail" else own for doubted, own in entries]
    known = vocabulary(pack, SECTIONS)
    sections |= {
        h: cells for h, cells in inventory.extras.items() if h not in sections and not known.match(h)
    }
    if geometry := joined.measured_lines(inventory, np.arange(len(ids))):
        sections[GEOMETRY] = [_wkt(lines) if lines else None for lines in geometry]
    tables = {name: _table(pack, name, sheet, rows, ids) for name, sheet in joined.merged.tables.items()}
    _write({SECTIONS: sections, **tables}, file)


def _stretch_ids(inventory: Inventory) -> list[str]:
    """A section that is not cut keeps its id. Stretches that lie in one place are numbered."""
    assert inventory.project
    sections, stretches = inventory.sections, inventory.project.stretches
    ids, taken = (
        [],
        Counter(own for own, count in zip(sections.ids, sections.counts, strict=True) if count == 1),
    )
    for row, own in enumerate(inventory.section_ids):
        if sections.counts[sections.of_row[row]] > 1:
            start, end = stretches.start[row], stretches.end[row]
            own += "" if np.isnan(start) else f" ({start:.0f}-{end:.0f})"
            taken[own] += 1
            own += f" #{taken[own]}" if taken[own] > 1 else ""
        ids.append(own)
    return ids


def _entries(pack: Pack, variable: Variable, cells: Cells, texts: list[str] | None = None) -> list[object]:
    def entry(row: int, value: float) -> object:
        if np.isnan(value):
            return _UNKNOWN if cells.filled[row] else None
        if texts is not None:
            return texts[row]
        if variable.type in pack.rules.categories:
            return pack.words[int(value)]
        if variable.type == "boolean":
            return "yes" if value else "no"
        return f"1:{value!r}" if variable.type == "slope" and value < 1 else value  # else it may be a tangent

    return [entry(row, value) for row, value in enumerate(cells.values.tolist())]


def _rebased(text: str, old: Path, new: Path) -> str:
    return relative_path(old.resolve() / text.strip('"').replace("\\", "/"), new)


def _results_in_doubt(pack: Pack, inventory: Inventory) -> Iterator[tuple[str, Bools]]:
    """The tailor-made results that must be unknown, to hold back what a strict project holds back."""
    confirmed = read_confirmations(pack, inventory)[0]
    for track, doubts in inventory.inputs.reservations.items() if pack.strict else ():
        for doubt in doubts:
            if (where := doubt.where & ~confirmed.get(doubt.proviso or "", np.False_)).any():
                if not (entered := pack.rules.tracks[track].tailor_made):
                    raise OutputError(_NO_ROOM_FOR_DOUBT)
                yield entered.result, where


def _table(pack: Pack, name: str, sheet: SheetRows, rows: Rows, ids: Sequence[str]) -> Sheet:
    """Rows that stretches share by a name are written once, and others under each stretch's id."""
    table, given = pack.rules.tables[name], sheet.rows
    shared = rows.texts.get(table.shared_by or "", np.full(len(ids), "", dtype=object))
    sets: dict[str, set[tuple[int, int]]] = defaultdict(set)
    unknown = (given.size, 1)  # one more row, with nothing readable in it
    owned = [
        (row, unknown if given.unusable[row] else (int(given.starts[row]), int(given.counts[row])))
        for row in np.flatnonzero((given.counts > 0) | given.unusable).tolist()
    ]
    for row, own in owned:
        sets[shared[row]].add(own)
    groups = {}
    for row, own in owned:
        known_name = shared[row] if shared[row] in sheet.names else ""
        groups["" if known_name and len(sets[known_name]) == 1 else ids[row], known_name] = own
    owners = [owner for owner, (_, count) in groups.items() for _ in range(count)]
    positions = [position for start, count in groups.values() for position in range(start, start + count)]
    written: Sheet = {ID_COLUMN: [own or None for own, _ in owners]}
    if table.shared_by:
        written[table.shared_by] = [own or None for _, own in owners]
    for column, variable in table.columns.items():
        entries = [*_entries(pack, variable, given.cells(column)), _UNKNOWN]
        if column in given.columns or given.unusable.any():
            written[column] = [entries[position] for position in positions]
    return written


def _wkt(lines: Lines) -> str:
    """To the millimetre, or as much coarser as it takes to fit in a cell."""
    shape, tolerance = shapely.MultiLineString(list(lines)), 0.01
    while len(text := str(shapely.to_wkt(shape, rounding_precision=3))) > _LONGEST_TEXT and tolerance < 100:
        shape, tolerance = shapely.simplify(shape, tolerance), 2 * tolerance
    return text


def _write(sheets: Mapping[str, Sheet], file: BinaryIO) -> None:
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        bold = book.add_format({"bold": True})
        for name, columns in sheets.items():
            if len(columns[ID_COLUMN]) > _MOST_ROWS:
                raise OutputError(_TOO_MANY_ROWS.format(sheet=name))
            sheet = book.add_worksheet(name)
            sheet.freeze_panes(1, 1)
            for column, (header, entries) in enumerate(columns.items()):
                sheet.write_string(0, column, header, bold)
                texts = (entry for entry in (header, *entries) if isinstance(entry, str))
                sheet.set_column(column, column, 2 + min(_WIDEST, max(map(len, texts))))
                for row, entry in enumerate(entries, start=1):
                    if isinstance(entry, int | float) and np.isfinite(entry):
                        sheet.write_number(row, column, entry)
                    elif entry is not None:
                        sheet.write_string(row, column, str(entry))

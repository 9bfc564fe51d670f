"""Rows and values from the files that sections refer to by path."""

from collections import defaultdict
from collections.abc import Mapping, Set
from functools import cache
from itertools import combinations
from pathlib import Path

import numpy as np

from wti.base.arrays import Bools, Floats
from wti.base.text import Text, same, sentences
from wti.engine.inputs import Cells, TableRows
from wti.engine.pack import Pack
from wti.engine.spec.values import InputField, Variable
from wti.errors import InventoryError, WtiError
from wti.inventory.formats import FORMATS, read_format
from wti.inventory.formats.lines import FileContents, FormatError
from wti.inventory.formats.point_tables import companion_of
from wti.inventory.guards.confinement import check_inside
from wti.inventory.guards.limits import MAX_LINKED_FILE_MB, MAX_ROWS_PER_SECTION
from wti.inventory.sheets.sections import Rows
from wti.inventory.sheets.tables import TOO_MANY_ROWS
from wti.inventory.sources.files import decode, read_recorded
from wti.inventory.values.wording import allowed_range, figure

FILE_NOT_FOUND = Text('The file "{path}" is not found.', 'Het bestand "{path}" is niet gevonden.')
_NOT_TEXT = Text("{name} is not a text file.", "{name} is geen tekstbestand.")
_NOR_A_NAME = Text('Nor is it a name in sheet "{sheet}".', 'Het is ook geen naam in blad "{sheet}".')
_BOTH = Text(
    'Both this file and sheet "{sheet}" give rows for the section. Keep one of them.',
    'Zowel dit bestand als blad "{sheet}" geeft rijen voor het vak. Houd er één over.',
)
_TWO_ROLES = Text(
    "The same file is given as the {other}, and it cannot be both. Correct one of the two.",
    "Hetzelfde bestand is opgegeven als {other}, en het kan niet beide zijn. Verbeter een van de twee.",
)
_IMPOSSIBLE = Text(
    "It gives {value} as {name}, outside the valid range: {range}.",
    "Het geeft {value} als {name}, buiten het geldige bereik: {range}.",
)


class LinkedFiles:
    """Reads each file once, however many sections refer to it."""

    def __init__(self, pack: Pack, sections: Rows, folder: Path) -> None:
        self.pack, self.sections, self.folder, self.log = pack, sections, folder, sections.log
        self.attachments: list[object] = [None]
        self._text, self._companion = cache(self._read), cache(companion_of)
        self._text_by_cell: dict[str, str] = {}

    def add(self, name: str, rows: TableRows, sheet_names: Set[str]) -> TableRows:
        """A table with the rows from the files in column `name`. Also fills the values that they give."""
        declared = self.pack.rules.fields[name]
        table = self.pack.rules.tables[declared.table or ""]
        users: dict[str, list[int]] = defaultdict(list)
        for row, text in enumerate(self.sections.texts[name].tolist()):
            if text and not (table.shared_by == name and text in sheet_names):
                users[text].append(row)

        starts, counts, size = rows.starts.copy(), rows.counts.copy(), rows.size
        failed = self.sections.columns[name].filled & np.isnan(self.sections.columns[name].values)
        given = {key: np.full(len(starts), np.nan) for key in declared.fills}
        pieces = []
        for text, sections in users.items():
            try:
                contents = self._contents(text, declared, may_be_name=table.shared_by == name)
            except WtiError as error:
                self._refuse(sections, name, error.text, failed)
                continue
            twice = [row for row in sections if rows.counts[row]]
            self._refuse(twice, name, _BOTH.format(sheet=table.name), failed)
            starts[sections], counts[sections] = size, contents.size
            size += contents.size
            pieces.append(contents)
            if contents.attachment is not None:
                self.sections.columns[name].values[sections] = len(self.attachments)
                self.attachments.append(contents.attachment)
            for key, values in given.items():
                values[sections] = contents.values.get(key, np.nan)

        for key, target in declared.fills.items():
            self._fill_blanks(target, given[key], failed)
        columns = {column: _joined(column, rows, pieces) for column in table.columns}
        unusable = rows.unusable | failed
        return TableRows(size, columns, starts, np.where(unusable, 0, counts), unusable)

    def refuse_double_roles(self, tables: Mapping[str, TableRows]) -> None:
        """Formats that look alike cannot tell which table a file is, but neither it nor a copy can be two."""
        fields = self.pack.rules.fields
        names = [name for name in self.sections.texts if name in fields and fields[name].table]
        for one, other in combinations(names, 2):
            texts = (map(self._text_by_cell.get, self.sections.texts[name]) for name in (one, other))
            rows = [row for row, (a, b) in enumerate(zip(*texts, strict=True)) if a is not None and a == b]
            for name, rival in (one, other), (other, one):
                table = tables[fields[name].table or ""]
                self._refuse(rows, name, _TWO_ROLES.format(other=fields[rival].name), table.unusable)
                table.counts[rows] = 0

    def _fill_blanks(self, name: str, given: Floats, failed: Bools) -> None:
        """What a broken file should have given is unknown, so that it takes no default."""
        typed = self.sections.columns.get(name, Cells.blank(len(given)))
        values = np.where(typed.filled, typed.values, np.where(failed, np.nan, given))
        self.sections.columns[name] = Cells(values, typed.filled | ~np.isnan(given) | failed)

    def _refuse(self, rows: list[int], name: str, message: Text, failed: Bools) -> None:
        failed[rows] = True
        for row in rows:
            self.sections.report(row, name, message)

    def _contents(self, text: str, declared: InputField, may_be_name: bool) -> FileContents:
        table = self.pack.rules.tables[declared.table or ""]
        path, choices = find_file(self.folder, text)
        if path is None:
            nor = _NOR_A_NAME.format(sheet=table.name) if may_be_name else None
            raise FormatError(sentences(FILE_NOT_FOUND.format(path=text), nor))
        own = self._text_by_cell[text] = self._text(path)
        # To look for a companion is to list the folder, which may hold a file for every section.
        has_companion = any(FORMATS[name].has_companion for name in declared.formats)
        companion = self._text(other) if has_companion and (other := self._companion(path)) else ""
        label = same(f"{path.name}:")
        try:
            contents = read_format(own, declared.formats, choices, companion)
            if contents.size > MAX_ROWS_PER_SECTION:
                raise FormatError(TOO_MANY_ROWS.format(count=contents.size, limit=MAX_ROWS_PER_SECTION))
            for column in table.columns.keys() & contents.columns.keys():
                _check_range(table.columns[column], np.array(contents.columns[column]))
            for key in declared.fills.keys() & contents.values.keys():
                _check_range(self.pack.variables[declared.fills[key]], np.array([contents.values[key]]))
        except FormatError as error:
            raise FormatError(sentences(label, error.text)) from error
        self.log.notices += [sentences(label, notice) for notice in contents.notices]
        return contents

    def _read(self, path: Path) -> str:
        content = read_recorded(path, self.log, MAX_LINKED_FILE_MB)
        try:
            return decode(content, path.name, is_table=False)
        except InventoryError as error:  # its advice is for an inventory
            raise FormatError(_NOT_TEXT.format(name=path.name)) from error


def find_file(folder: Path, text: str) -> tuple[Path | None, list[str]]:
    """The file that a cell names, and the choices within it that follow its path after a #."""
    parts = text.strip('"').split("#")
    for count in range(len(parts), 0, -1):
        path = _existing(folder / "#".join(parts[:count]).strip().replace("\\", "/"))
        if path:
            return path, [choice.strip() for choice in parts[count:]]
    return None, []


def _existing(path: Path) -> Path | None:
    check_inside(path)
    try:
        return path.resolve() if path.is_file() else None
    except (OSError, ValueError):  # a name that is too long, or that holds a null
        return None


def _check_range(variable: Variable, values: Floats) -> None:
    if len(wrong := values[~variable.admits(values)]):
        value = figure(float(wrong[0]))
        raise FormatError(_IMPOSSIBLE.format(value=value, name=variable.name, range=allowed_range(variable)))


def _joined(column: str, rows: TableRows, pieces: list[FileContents]) -> Cells:
    head = rows.columns.get(column, Cells.blank(rows.size))
    tail = np.array([value for piece in pieces for value in piece.columns.get(column, [np.nan] * piece.size)])
    return Cells(np.concatenate([head.values, tail]), np.concatenate([head.filled, ~np.isnan(tail)]))

"""Rows and values from the files that sections refer to by path."""

from collections import defaultdict
from collections.abc import Mapping, Set
from dataclasses import dataclass, field
from itertools import combinations
from pathlib import Path

import numpy as np

from wti.base.arrays import Bools, Floats
from wti.base.text import Text, same, sentences
from wti.engine.inputs import Cells, TableRows
from wti.engine.pack import Pack
from wti.engine.spec.values import InputField, Variable
from wti.errors import InventoryError, WtiError
from wti.inventory.formats import read_format
from wti.inventory.formats.lines import FileContents, FormatError
from wti.inventory.formats.point_tables import companion_of
from wti.inventory.guards.confinement import check_inside
from wti.inventory.guards.limits import MAX_LINKED_FILE_MB, MAX_ROWS_PER_SECTION
from wti.inventory.log import ReadingLog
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


@dataclass
class LinkedFiles:
    """Reads each file once, however many sections refer to it."""

    pack: Pack
    sections: Rows
    folder: Path
    log: ReadingLog
    attachments: list[object] = field(default_factory=lambda: [None])
    _texts: dict[Path, str] = field(default_factory=dict)
    _companions: dict[Path, Path | None] = field(default_factory=dict)
    _paths: dict[str, Path] = field(default_factory=dict)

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
        """Formats that look alike cannot tell which table a file is, but it cannot be two. Call it last."""
        fields = self.pack.rules.fields
        names = [name for name in self.sections.texts if name in fields and fields[name].table]
        for one, other in combinations(names, 2):
            pairs = zip(self.sections.texts[one].tolist(), self.sections.texts[other].tolist(), strict=True)
            rows = [row for row, (a, b) in enumerate(pairs) if a and b and self._are_same(a, b)]
            for name, rival in (one, other), (other, one):
                table = tables[fields[name].table or ""]
                self._refuse(rows, name, _TWO_ROLES.format(other=fields[rival].name), table.unusable)
                table.counts[rows] = 0

    def _are_same(self, one: str, other: str) -> bool:
        """Whether two cells name one file, or copies of it."""
        first, second = (self._texts.get(self._paths.get(cell, Path())) for cell in (one, other))
        return first is not None and first == second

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
        self._paths[text] = path
        if path not in self._companions:
            self._companions[path] = companion_of(path)
        own, companion = self._text(path), self._text(other) if (other := self._companions[path]) else ""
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

    def _text(self, path: Path) -> str:
        if path not in self._texts:
            content = read_recorded(path, self.log, MAX_LINKED_FILE_MB)
            try:
                self._texts[path] = decode(content, path.name, is_table=False)
            except InventoryError as error:  # its advice is for an inventory
                raise FormatError(_NOT_TEXT.format(name=path.name)) from error
        return self._texts[path]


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

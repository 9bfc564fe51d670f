"""A draft column map: each sheet and column with what it counts as, or with a guess of that."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Literal

from wti.engine.pack import ID_COLUMN, Pack
from wti.errors import InventoryError
from wti.inventory.layout.column_map import ColumnMap, SheetMap
from wti.inventory.layout.headers import HELP_SHEET, SECTIONS, header_key, plain, sheet_names, vocabulary
from wti.inventory.layout.positions import Heading
from wti.inventory.layout.search import find_layout
from wti.inventory.layout.sheets import Sheets
from wti.inventory.log import ReadingLog
from wti.inventory.matching.guesses import Guess, assign, guess_words, rank_guesses, side_column
from wti.inventory.matching.own_sheet import OwnColumn, OwnSheet, likely_header_row, own_sheet
from wti.inventory.matching.terms import NameIndex
from wti.inventory.matching.trial import Trial, TrialReader
from wti.inventory.sources.book import Book
from wti.inventory.values.cells import word_of

_HELP_SHEETS = (HELP_SHEET.en, HELP_SHEET.nl)
_LIKE_A_TABLE = 0.5  # the likeness of a sheet's name to a table's

# Recognised needs no map; accepted and declined stand in the map; a guess is only a comment there.
Status = Literal["recognised", "accepted", "guess", "declined", "unused"]


@dataclass(frozen=True)
class DraftWord:
    """A value that needs translating. `ours` is None for a blank, and where there is no translation."""

    theirs: str
    status: Status
    ours: str | None = None


@dataclass(frozen=True)
class DraftColumn:
    """`unit` is the one that the map states. `trial` is how the column reads once every guess is accepted."""

    own: OwnColumn
    status: Status
    name: str = ""
    unit: str = ""
    sure: bool = False
    rivals: list[Guess] = field(default_factory=list)
    words: list[DraftWord] = field(default_factory=list)
    trial: Trial | None = None
    further_names: tuple[str, ...] = ()

    @property
    def names(self) -> list[str]:
        """A map may give one header to several of the pack's columns."""
        return [self.name, *self.further_names] if self.name else []

    @property
    def is_readable(self) -> bool:
        return not self.trial or self.trial.unreadable_cells < max(self.own.filled, 1)

    @property
    def guessed_words(self) -> dict[str, str | None]:
        return {word.theirs: word.ours for word in self.words if word.status == "guess"}


@dataclass(frozen=True)
class DraftSheet:
    """`role` is the sections, one of the pack's tables, or "" for a sheet that is not read."""

    name: str
    own: OwnSheet
    role: str
    status: Status
    columns: list[DraftColumn]

    @property
    def evidence(self) -> int:
        """The number of columns that have a meaning under which some of their values can be read."""
        return sum(bool(column.name) and column.is_readable for column in self.columns)

    @property
    def has_distinct_ids(self) -> bool:
        return any(column.name == ID_COLUMN and column.own.is_distinct for column in self.columns)


class Drafter:
    """Reads a book once, and drafts it for any map. The rows of a project's source need no id."""

    def __init__(self, book: Book, pack: Pack, is_source: bool = False) -> None:
        self._book, self._pack, self._is_source = book, pack, is_source
        self._is_single = len(book.sheets) == 1
        self._sheets: dict[str, OwnSheet] = {}
        for name, load in book.sheets.items():
            is_help = plain(name) in _HELP_SHEETS and not self._is_single
            if not is_help and (header_row := likely_header_row(load())) is not None:
                self._sheets[name] = own_sheet(load(), header_row)
        self._ranked: dict[tuple[str, int, str, int], list[Guess]] = {}

    def draft(self, column_map: ColumnMap) -> list[DraftSheet]:
        """The sheets that hold anything, in the book's order."""
        assessed = self._assessed_sheet(column_map)
        drafts = {
            name: self._sheet(name, role, status, column_map)
            for name, role, status in self._roles(column_map)
            if role != SECTIONS or status == "accepted" or assessed in (name, None)
        }
        if self._is_single and not column_map.of(SECTIONS).columns:
            drafts = {name: self._as_table(draft, column_map) or draft for name, draft in drafts.items()}
        for role in (SECTIONS, *self._pack.rules.tables):
            if all(draft.role != role for draft in drafts.values()):
                free = [name for name, own in self._sheets.items() if name not in drafts and own.size]
                if best := self._likeliest(free, role, column_map, assessed):
                    drafts[best.name] = best
        return [
            drafts.get(name)
            or DraftSheet(name, own, "", "unused", [DraftColumn(c, "unused") for c in own.columns])
            for name, own in self._sheets.items()
        ]

    def _roles(self, column_map: ColumnMap) -> Iterator[tuple[str, str, Status]]:
        """Those that need no guess."""
        named = sheet_names(self._pack)
        mapped = {column_map.sheets.get(plain(name)) for name in self._sheets}
        for name in self._sheets:
            if role := column_map.sheets.get(plain(name)):
                yield name, role, "accepted"
            elif self._is_single:
                yield name, SECTIONS, "recognised"
            elif (role := named.get(plain(name))) and not (role == SECTIONS and role in mapped):
                yield name, role, "recognised"

    def _assessed_sheet(self, column_map: ColumnMap) -> str | None:
        """The sheet whose sections the reader takes as things stand."""
        try:
            return Sheets(self._book, self._pack, column_map, ReadingLog()).sections().layout.grid.sheet
        except InventoryError:
            return None

    def _likeliest(
        self, names: list[str], role: str, column_map: ColumnMap, assessed: str | None
    ) -> DraftSheet | None:
        """Any sheet may list the sections. Tables share their columns, so only a name tells them apart."""
        options = []
        for name in names:
            by_name = self._role_by_name(name)
            if role not in (by_name, SECTIONS):
                continue
            draft = self._sheet(name, role, "recognised" if name == assessed else "guess", column_map)
            is_rival = role != by_name and name != assessed
            if not is_rival or draft.evidence > self._sheet(name, by_name, "guess", column_map).evidence:
                options.append(draft if role == SECTIONS else replace(draft, status="guess"))
        return max(options, key=self._fitness, default=None)

    def _fitness(self, draft: DraftSheet) -> tuple[bool, bool, int, bool]:
        is_read = draft.status == "recognised"
        return draft.name not in self._book.hidden, draft.has_distinct_ids or is_read, draft.evidence, is_read

    def _as_table(self, sections: DraftSheet, column_map: ColumnMap) -> DraftSheet | None:
        """A lone sheet is a table, such as surveys, if its ids repeat and the table knows more headers."""
        if sections.status == "accepted" or sections.has_distinct_ids:
            return None
        options = []
        for role, table in self._pack.rules.tables.items():
            draft = self._sheet(sections.name, role, "guess", column_map)
            owners = {c.own.index: c.own for c in draft.columns if c.name in (ID_COLUMN, table.shared_by)}
            known = {c.own.index for c in draft.columns if c.status == "recognised"} - owners.keys()
            rivals = [c for c in sections.columns if c.name and c.own.index not in owners]
            knows_more = known > {c.own.index for c in rivals if c.sure} and len(known) >= max(len(rivals), 2)
            if knows_more and not any(own.is_distinct for own in owners.values()):
                options.append(draft)
        return max(options, key=self._fitness, default=None)

    def _role_by_name(self, name: str) -> str:
        index = NameIndex({key: [key, *table.spellings] for key, table in self._pack.rules.tables.items()})
        return next((key for key, score in index.scores(name).items() if score >= _LIKE_A_TABLE), SECTIONS)

    def _sheet(self, name: str, role: str, status: Status, column_map: ColumnMap) -> DraftSheet:
        known, mapped, own = vocabulary(self._pack, role), column_map.of(role), self._sheets[name]
        layout = find_layout(own.grid, known, mapped)
        if layout and layout.header_row != own.header_row and ID_COLUMN in layout.names:
            own = self._sheets[name] = own_sheet(own.grid, layout.header_row)
        headings = layout.headings if layout and layout.header_row == own.header_row else []
        named = {h.column: h for h in reversed(headings) if h.name or h.is_declined}
        reader = TrialReader(self._pack, own, known, column_map.decimal)
        columns = {c.index: _settled(reader, c, named.get(c.index), mapped) for c in own.columns}

        telling, sides = side_column(self._pack, own.columns) or (None, {})
        if telling and columns[telling.index].status == "recognised":  # `Locatie`, but not that of the loads
            columns[telling.index] = DraftColumn(telling, "guess")
        side = next(iter(sides)) if len(sides) == 1 else ""

        repeats = Counter(header_key(column.header) for column in own.columns)
        ranked = {
            index: self._guesses(name, role, reader, column.own, side)
            for index, column in columns.items()
            if column.own.header and repeats[header_key(column.own.header)] == 1 and column.own is not telling
        }
        unused = {index: guesses for index, guesses in ranked.items() if columns[index].status == "unused"}
        taken = {name for column in columns.values() for name in column.names}
        needs_id = role != SECTIONS or not self._is_source
        for index, guess in assign(unused, own.columns, taken, role, needs_id).items():
            column = DraftColumn(columns[index].own, "guess", guess.name, guess.unit, guess.sure)
            columns[index] = _with_words(reader, column, mapped)
        for index in named.keys() & unused.keys():
            # Left as it is, a refused header would make the column that it names unknown.
            if columns[index].status == "unused":
                columns[index] = DraftColumn(columns[index].own, "guess")
        listed = [replace(column, rivals=ranked.get(index, [])) for index, column in columns.items()]
        return DraftSheet(name, own, role, status, listed)

    def _guesses(self, name: str, role: str, reader: TrialReader, own: OwnColumn, side: str) -> list[Guess]:
        key = name, reader.sheet.header_row, role, own.index
        if key not in self._ranked:
            self._ranked[key] = rank_guesses(reader, role, own, side)
        return self._ranked[key]


def _settled(reader: TrialReader, own: OwnColumn, heading: Heading | None, mapped: SheetMap) -> DraftColumn:
    """The column as the reader takes it now."""
    entry = mapped.columns.get(header_key(own.header))
    if heading is None or heading.is_declined:
        return DraftColumn(own, "declined" if heading or (entry and not entry.matches) else "unused")
    if heading.rank < 0:
        matches = entry.matches if entry else ()
        unit = next((unit for match in matches for unit in match.units), "")
        further = tuple(match.name for match in matches[1:])
        column = DraftColumn(own, "accepted", heading.name, unit, further_names=further)
        return _with_words(reader, column, mapped, heading)
    column = _with_words(reader, DraftColumn(own, "recognised", heading.name, sure=True), mapped, heading)
    # A header such as `kruinhoogte (2050)` is refused until a map vouches for it.
    if column.trial and column.trial.refusal and not own.unit:
        return DraftColumn(own, "unused")
    return column


def _with_words(
    reader: TrialReader, column: DraftColumn, mapped: SheetMap, heading: Heading | None = None
) -> DraftColumn:
    """With its trial, and the values that need translating. A guess has no `heading` yet."""
    if column.name == ID_COLUMN:
        return column
    heading = heading or reader.heading(column.own, column.name, column.unit)
    accepted = mapped.values.get(column.name, {})
    before = reader.read(column.own, heading, accepted)
    guessed = guess_words(reader.pack, reader.known.variables[column.name], before)
    words = []
    for text in column.own.counts:
        if word_of(text) in accepted:
            words.append(DraftWord(text, "accepted", accepted[word_of(text)] or None))
        elif text in before.unreadable:
            words.append(DraftWord(text, "guess" if text in guessed else "unused", guessed.get(text)))
    translations = {word_of(text): ours or "" for text, ours in guessed.items()}
    after = reader.read(column.own, heading, {**accepted, **translations}) if guessed else before
    return replace(column, words=list({word_of(word.theirs): word for word in words}.values()), trial=after)

"""A table as a source of a project: how it may join, how far each join reaches, and what it gives."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

from wti.engine.pack import ID_COLUMN, Pack
from wti.errors import InventoryError
from wti.inventory.contents import SourceReach
from wti.inventory.geometry.section_lines import GEOMETRY
from wti.inventory.layout.headers import SECTIONS
from wti.inventory.matching.draft import DraftColumn
from wti.inventory.matching.guesses import side_column
from wti.project.declaration import NEAR_FOR_DATABASE, listed
from wti.project.draft.joins import Joiner
from wti.project.draft.tables import Entry, FoundTable, join_headers
from wti.project.editing import new_project_text
from wti.project.file import load_project
from wti.project.joining import join_project


@dataclass(frozen=True)
class JoinGuess:
    """`entry` has the keys of the join. By it, `rows` of the source's rows reach the sections `reached`."""

    entry: Entry
    rows: int = 0
    reached: frozenset[int] = frozenset()


@dataclass(frozen=True)
class SourceDraft:
    """A file or a sheet with all that is guessed of it. `joins` has the best first; the sections have none.

    `table` is the pack's further sheet that its rows belong in, if any. `given_before` names, for each input
    that it leaves to another entry, that entry. `replacing` are the quantities that the pack calculates.
    """

    file: str
    sheet: str = ""
    where: dict[str, str | list[str]] = field(default_factory=dict)
    table: str = ""
    rows: int = 0
    columns: list[DraftColumn] = field(default_factory=list)
    joins: list[JoinGuess] = field(default_factory=list)
    given_before: dict[str, str] = field(default_factory=dict)
    replacing: frozenset[str] = frozenset()

    @property
    def place(self) -> Entry:
        """The keys that say which rows it is."""
        keys = {"file": self.file, "sheet": self.sheet, "table": self.table, "where": self.where}
        return {key: value for key, value in keys.items() if value}

    @property
    def name(self) -> str:
        details = [self.sheet, *(listed(words)[0] for words in self.where.values())]
        return f"{self.file} ({', '.join(filter(None, details))})" if any(details) else self.file

    def entry(self, join: JoinGuess | None = None) -> Entry:
        """With every guess accepted, and the best join unless another is given."""
        columns: Entry = {}
        values: Entry = {}
        for column in self._free_columns(join):
            if self._is_input(column):
                columns[column.own.header] = _target(column)
                values |= {column.name: column.guessed_words} if column.guessed_words else {}
            elif column.status == "recognised" or (column.status == "guess" and not column.name):
                columns[column.own.header] = None  # or it would be read by its own name
        columns = {header: target for header, target in columns.items() if header != target}
        maps = {key: value for key, value in {"columns": columns, "values": values}.items() if value}
        return {**self.place, **self._join(join), **maps}

    @property
    def inputs(self) -> list[DraftColumn]:
        """The columns that it gives."""
        return list(filter(self._is_input, self._free_columns()))

    @property
    def unused(self) -> list[DraftColumn]:
        named = {*self.entry().get("columns", ()), *(column.own.header for column in self.inputs)}
        free = self._free_columns()
        return [c for c in free if c.own.header not in named and c.own.header != GEOMETRY]

    def _is_input(self, column: DraftColumn) -> bool:
        is_wanted = column.name not in {"", *self.given_before, *self.replacing}
        return is_wanted and (column.is_readable or column.status == "recognised" or column.sure)

    def _join(self, join: JoinGuess | None) -> Entry:
        return next((own.entry for own in (join, *self.joins) if own), {})

    def _free_columns(self, join: JoinGuess | None = None) -> list[DraftColumn]:
        """All but those that select and place its rows. A further sheet needs the names of its rows."""
        columns = [column for column in self.columns if column.own.header not in ("", *self.where)]
        if not (keys := self._join(join)) or self.table:
            return columns
        # A key that the reader knows is an input too.
        return [
            column
            for column in columns
            if column.name != ID_COLUMN
            and (
                column.own.header not in join_headers(keys)
                or ("match" in keys and column.status == "recognised")
            )
        ]


def _target(column: DraftColumn) -> str:
    return f"{column.name} [{column.unit}]" if column.unit else column.name


@dataclass(frozen=True)
class TrialJoins:
    """Tries entries in a project that is never saved, so that the real joins do the counting."""

    folder: Path
    pack: Pack
    project: Entry

    def database(self, file: str) -> SourceDraft:
        return self._counted(SourceDraft(file), [{"near": NEAR_FOR_DATABASE}])

    def drafts_of(
        self, table: FoundTable, givers: Sequence[FoundTable], earlier: Sequence[Entry] = ()
    ) -> list[SourceDraft]:
        """One draft, or one for each slope if a column says on which a row lies.

        `givers` are the tables that may hold its key: the sections, and those of the `earlier` sources.
        """
        joiner, drafts = Joiner(table, givers, self._length), []
        telling, sides = side_column(self.pack, table.columns) or (None, {})
        selections = [{telling.header: own if own[1:] else own[0]} for own in sides.values() if telling]
        for where in selections or [{}]:
            sheet = table.matching(where).sheets[0] if where else table.as_source
            is_table = sheet.role != SECTIONS
            draft = SourceDraft(
                table.file,
                table.entry.get("sheet", ""),
                where,
                sheet.role if is_table else "",
                sheet.own.size,
                sheet.columns,
                replacing=frozenset(() if is_table else self.pack.rules.quantities),
            )
            # The points of one survey, or the steps of one storm, are joined together.
            owners = (ID_COLUMN, self.pack.rules.tables[sheet.role].shared_by) if is_table else ()
            names = [len(table.keys.get(c.own.header, ())) for c in sheet.columns if c.name in owners]
            drafts.append(self._counted(draft, joiner.candidates(max(names, default=draft.rows)), earlier))
        return drafts

    @cached_property
    def _length(self) -> float:
        return self._reach().covered.metres()

    def _reach(self, *sources: Entry) -> SourceReach:
        """That of the last source, or of the sections. Raises InventoryError for a mistake."""
        text = new_project_text({**self.project, "sources": list(sources)})
        return join_project(load_project(self.folder / "draft.wti.yaml", text), self.pack).reaches[-1]

    def _counted(
        self, draft: SourceDraft, joins: Iterable[Entry], earlier: Sequence[Entry] = ()
    ) -> SourceDraft:
        """With those of the joins that reach any section."""
        reaching, rows = [], draft.rows
        for join in joins:
            try:
                reach = self._reach(*(earlier if "match" in join else ()), draft.entry(JoinGuess(join)))
            except InventoryError:
                continue
            if (sections := frozenset(reach.covered.section.tolist())) and not reach.fault:
                rows = reach.rows
                reaching.append(JoinGuess(join, rows - len(reach.unused) - len(reach.unplaced), sections))
        # A join that reaches far fewer rows than another gives way to it.
        most = max((join.rows for join in reaching), default=0)
        return replace(draft, rows=rows, joins=sorted(reaching, key=lambda join: 2 * join.rows < most))

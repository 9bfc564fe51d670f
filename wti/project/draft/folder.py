"""From a folder to a draft: which table holds the sections, and which others join it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from wti.base.progress import report_progress
from wti.base.text import Text
from wti.engine.pack import Pack
from wti.errors import InventoryError
from wti.inventory.guards.confinement import check_inside
from wti.inventory.layout.headers import SECTIONS, plain, sheet_names
from wti.inventory.matching.guesses import name_index
from wti.project.draft.linked import folders_holding, path_patterns
from wti.project.draft.sources import SourceDraft, TrialJoins
from wti.project.draft.tables import (
    Entry,
    FoundTable,
    files_under,
    join_headers,
    named_table,
    table_files,
    tables_in,
)
from wti.project.file import is_database, relative_path

_VERDICTS = ("verdict", "oordeel")

_NO_FOLDER = Text("{path} is not a folder.", "{path} is geen map.")
_READING = Text("Looking at {file}", "{file} bekijken")
_NO_SECTIONS = Text(
    "No table in {path} has a column that names each row, so none can hold the sections.",
    "Geen tabel in {path} heeft een kolom die elke rij een naam geeft, dus geen kan de vakken bevatten.",
)
_FILES = Text("there are {count} such files", "er zijn {count} van zulke bestanden")
_NAMED_IN = Text("as in {file}", "zoals in {file}")
_RESULTS = Text("It holds verdicts, so it is a result.", "Het bevat oordelen, en is dus een resultaat.")
_NO_JOIN = Text(
    "No key, chainage or position of its rows leads to a section.",
    "Geen sleutel, metrering of ligging van de rijen leidt naar een vak.",
)
_NO_INPUT = Text(
    "It joins, but none of its headers looks like an input.",
    "Het is te koppelen, maar geen van de koppen lijkt op een invoergegeven.",
)
_GIVEN_BEFORE = Text(
    "It joins and has {names}, but so has {files}. Check which of them should count.",
    "Het is te koppelen en heeft {names}, maar {files} ook. Ga na welk van de twee moet tellen.",
)


@dataclass(frozen=True)
class ProjectDraft:
    """`constants` has, by field, a value and the ground for it.

    `skipped` says why each other table is no source, and `lacking` are the essential inputs that none gives.
    """

    title: str
    pack: Pack
    sections: SourceDraft
    geometry: str = ""
    sources: list[SourceDraft] = field(default_factory=list)
    folders: list[str] = field(default_factory=list)
    constants: dict[str, tuple[str, Text]] = field(default_factory=dict)
    skipped: dict[str, Text] = field(default_factory=dict)

    @property
    def lacking(self) -> list[str]:
        given = {column.name for draft in (self.sections, *self.sources) for column in draft.inputs}
        given.update(self.constants)
        return [name for name, own in self.pack.rules.fields.items() if own.essential and name not in given]


def draft_project(folder: Path, pack: Pack, relative_to: Path | None = None) -> ProjectDraft:
    """Paths are given from `relative_to`, the folder of the project file. That is `folder` by default."""
    start = relative_to or folder
    for own_folder in folder, start:
        check_inside(own_folder)
        if not own_folder.is_dir():
            raise InventoryError(_NO_FOLDER.format(path=own_folder))
    files = {relative_path(path, start): path for path in files_under(folder.resolve())}
    tables, skipped = _read_tables(table_files(list(files.values())), start, pack)
    sections = max((table for table in tables if table.ids), key=_likeness_to_sections, default=None)
    if not sections:
        raise InventoryError(_NO_SECTIONS.format(path=folder))
    own = _sections_draft(sections)
    others = [table for table in tables if table is not sections and not _is_read_along(table, sections)]
    geometry = "" if sections.has_lines else _file_of_lines(sections, others)
    trials = TrialJoins(
        start, pack, {"sections": own.entry(), **({"geometry": geometry} if geometry else {})}
    )

    drafts, unjoined = _join_all(others, sections, trials)
    drafts = _each_input_once(own, drafts, pack)
    databases = [trials.database(f) for f in files if is_database(f)]
    sources = [*_useful(drafts, sections), *(database for database in databases if database.joins)]
    used = {draft.name for draft in sources} | {geometry}
    unused = dict.fromkeys([*(table.name for table in unjoined), *(d.name for d in databases)], _NO_JOIN)
    unused |= {draft.name: _why_unused(draft) for draft in drafts}
    skipped |= {name: cause for name, cause in unused.items() if name not in used}

    inputs = [column for draft in (own, *sources) for column in draft.inputs]
    linking = {name for name, declared in pack.rules.fields.items() if declared.type == "file"}
    folders = folders_holding((text for c in inputs if c.name in linking for text in c.own.counts), files)
    constants = _trajectory(own, drafts, pack) | {
        name: (pattern, _FILES.format(count=count))
        for name, (pattern, count) in path_patterns(sections, files).items()
        if all(column.name != name for column in inputs)
    }
    return ProjectDraft(folder.resolve().name, pack, own, geometry, sources, folders, constants, skipped)


def draft_sources(file: Path, project: Entry, pack: Pack, folder: Path) -> list[SourceDraft]:
    """A draft for each sheet of one file, the best first.

    `project` has the `sections` of a project file in that folder, and its `geometry` and `constants`.
    """
    check_inside(file)
    name, trials = relative_path(file.parent.resolve() / file.name, folder), TrialJoins(folder, pack, project)
    givers = [named_table(project["sections"], pack, folder)]
    drafts = [draft for table in tables_in(file, name, pack) for draft in trials.drafts_of(table, givers)]
    return sorted(drafts, key=lambda draft: (not draft.joins, not draft.inputs))


def _read_tables(paths: Iterable[Path], start: Path, pack: Pack) -> tuple[list[FoundTable], dict[str, Text]]:
    tables, skipped = [], {}
    for path in paths:
        file = relative_path(path, start)
        report_progress(_READING.format(file=file))
        try:
            own = list(tables_in(path, file, pack))
            is_result = any(plain(column.header) in _VERDICTS for table in own for column in table.columns)
        except InventoryError as error:
            skipped[file] = error.text
            continue
        if is_result:
            skipped[file] = _RESULTS
        else:
            tables += own
    return tables, skipped


def _likeness_to_sections(table: FoundTable) -> tuple[int, int]:
    """The signs that a table lists the sections, each with its weight. The number of inputs breaks a tie."""
    assert table.ids
    rollup, names = table.pack.rules.rollup, {column.name for column in table.as_sections.columns}
    title = f"{Path(table.file).stem} {table.grid.sheet}"
    signs = [
        (3, "section" in table.terms(table.ids.own) or table.ids.status == "recognised"),
        (2, table.has_lines),
        (2, rollup is not None and {rollup.start, rollup.end} <= names),
        (2, "section" in name_index(table.pack, SECTIONS).terms(title)),
        (-2, any("date" in table.terms(column) for column in table.columns)),  # as inspections have
    ]
    return sum(weight for weight, is_there in signs if is_there), table.as_sections.evidence


def _sections_draft(table: FoundTable) -> SourceDraft:
    sheet = table.as_sections
    return SourceDraft(table.file, table.entry.get("sheet", ""), rows=sheet.own.size, columns=sheet.columns)


def _is_read_along(table: FoundTable, sections: FoundTable) -> bool:
    """The sections' own workbook may have further sheets, such as storms."""
    return table.book is sections.book and plain(table.grid.sheet) in sheet_names(table.pack)


def _file_of_lines(sections: FoundTable, others: Iterable[FoundTable]) -> str:
    assert sections.ids
    ids = sections.keys.get(sections.ids.own.header, set())
    fitting = (
        t for t in others if t.has_lines and any(2 * len(ids & keys) > len(ids) for keys in t.keys.values())
    )
    return next((table.file for table in fitting), "")


def _join_all(
    tables: Sequence[FoundTable], sections: FoundTable, trials: TrialJoins
) -> tuple[list[SourceDraft], list[FoundTable]]:
    """The drafts, and the tables that do not join. Those get a second try, by the keys of the others."""
    joined: dict[FoundTable, list[SourceDraft]] = {}
    for _ in range(2):
        keyed = {table: own[0] for table, own in joined.items() if "match" in own[0].joins[0].entry}
        earlier: list[Entry] = [draft.entry() for draft in keyed.values()]
        for table in (table for table in tables if table not in joined):
            drafts = trials.drafts_of(table, [sections, *keyed], earlier)
            if reaching := [draft for draft in drafts if draft.joins]:
                joined[table] = reaching
    return [draft for own in joined.values() for draft in own], [t for t in tables if t not in joined]


def _each_input_once(sections: SourceDraft, sources: Sequence[SourceDraft], pack: Pack) -> list[SourceDraft]:
    """Two sources that differ on an input contradict each other, so in one place only the surest gives it."""
    givers = {column.name: [sections] for column in sections.inputs}
    left: list[dict[str, str]] = [{} for _ in sources]
    claims = [(not c.sure, n, c.name) for n, own in enumerate(sources) if not own.table for c in own.inputs]
    for _, number, name in sorted(claims):
        rivals = [rival for rival in givers.setdefault(name, []) if _overlap(rival, sources[number])]
        if rivals and name != _trajectory_column(pack):
            left[number][name] = rivals[0].name
        else:
            givers[name].append(sources[number])
    return [replace(draft, given_before=own) for draft, own in zip(sources, left, strict=True)]


def _overlap(one: SourceDraft, other: SourceDraft) -> bool:
    """Two sources for a northern and a southern half may share the section where they meet."""
    if not one.joins:  # the sections themselves
        return True
    first, second = one.joins[0].reached, other.joins[0].reached
    return 2 * len(first & second) > min(len(first), len(second))


def _trajectory_column(pack: Pack) -> str:
    """A source keeps it in any case, since its rows are joined within each trajectory."""
    return pack.rules.rollup.group if pack.rules.rollup else ""


def _why_unused(draft: SourceDraft) -> Text:
    givers = ", ".join(dict.fromkeys(draft.given_before.values()))
    return _GIVEN_BEFORE.format(names=", ".join(draft.given_before), files=givers) if givers else _NO_INPUT


def _trajectory(
    sections: SourceDraft, sources: Sequence[SourceDraft], pack: Pack
) -> dict[str, tuple[str, Text]]:
    """As a constant, if the sections name none and the sources name only one."""
    group = _trajectory_column(pack)
    named = {text: d.file for d in sources for c in d.inputs if c.name == group for text in c.own.counts}
    if len(named) != 1 or any(column.name == group for column in sections.inputs):
        return {}
    [(name, file)] = named.items()
    return {group: (name, _NAMED_IN.format(file=file))}


def _useful(drafts: Sequence[SourceDraft], sections: FoundTable) -> list[SourceDraft]:
    """Those that give an input, or a key that the sections lack and by which another source joins."""
    keys = {header for draft in drafts for header in draft.joins[0].entry.get("match", ())}
    keys -= sections.keys.keys()
    return [
        draft
        for draft in drafts
        if any(column.name != _trajectory_column(sections.pack) for column in draft.inputs)
        or keys.intersection(column.own.header for column in draft.columns)
        - join_headers(draft.joins[0].entry)
    ]

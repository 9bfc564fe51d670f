"""One source of a project while it is added or changed: its rows, its join and its columns."""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from wti.app.files.folder import DATABASES, TABLES, ends_in
from wti.app.files.project import map_keys, version_of, with_map, written_entry
from wti.app.run.options import Options
from wti.app.screens.matching import MatchingChoice, apply_choice, sheet_data, targets_of
from wti.base.text import Lang, Text
from wti.errors import InventoryError
from wti.inventory.layout.headers import SECTIONS, plain, sheet_names
from wti.inventory.layout.positions import Heading
from wti.inventory.matching.choices import KEEP, Matching
from wti.inventory.matching.draft import DraftColumn, DraftSheet
from wti.inventory.sheets.sections import replaces_unasked
from wti.project.draft.folder import draft_sources
from wti.project.draft.sources import SourceDraft
from wti.project.draft.tables import Entry, join_headers, named_table
from wti.project.reading import for_table
from wti.report.text.wording import Wording

MOST_FILTER_VALUES = 8  # a column with more does not sort its rows into kinds, such as the two slopes

_PLAIN_VALUES = Text("values along the dike", "waarden langs de dijk")


def opened_source(options: Options, position: int | None, file: str, lang: Lang) -> dict[str, Any]:
    """The source at that position or, without one, a new source for that file.

    A new one gets the likeliest rows and join that the project does not have yet, but no column is accepted.
    """
    project, pack, folder = options.project(), options.pack(), options.inventory.parent
    sources = project.declared.sources
    entry = {"file": file} if position is None else written_entry(options.folder, project, position)
    path, sections = _path_of(options, entry), written_entry(options.folder, project, None)
    drafts: list[SourceDraft] = []
    headers: list[str] = []
    if not ends_in(path.name, DATABASES):
        shared = project.declared.model_dump(include={"geometry", "constants"}, exclude_unset=True)
        with options.folder.confining(), suppress(InventoryError):  # the strip tells what is wrong
            # The key may come from another source that is joined by key.
            for giver in (sections, *(source.model_dump() for source in sources[:position] if source.match)):
                with suppress(InventoryError):
                    headers += [column.header for column in named_table(giver, pack, folder).columns]
            drafts = draft_sources(path, shared | {"sections": sections}, pack, folder)
    if position is None:
        entry["file"] = options.folder.name_of(path, folder)
        taken = [(source.sheet or "", source.where) for source in sources if source.file == entry["file"]]
        if best := min(drafts, key=lambda draft: (draft.sheet, draft.where) in taken, default=None):
            entry = best.place | entry | (best.joins[0].entry if best.joins else {})
    return source_draft(options, entry, None, lang) | {
        "version": version_of(project),
        "position": len(sources) if position is None else position,
        "sheetNames": list(dict.fromkeys(draft.sheet for draft in drafts)),
        "sectionHeaders": headers,
        "guesses": [{"sheet": draft.sheet, "join": join.entry} for draft in drafts for join in draft.joins],
        "roles": {"": _PLAIN_VALUES} | {key: table.name for key, table in pack.rules.tables.items()},
    }


def source_draft(options: Options, entry: Entry, choice: MatchingChoice | None, lang: Lang) -> dict[str, Any]:
    """The entry after this choice about a column, with the columns as they then are."""
    if ends_in(_path_of(options, entry).name, DATABASES):
        return {"entry": entry}
    pack = options.pack()
    with options.folder.confining():
        matching = named_table(entry, pack, options.inventory.parent).matching(entry.get("where"))
    role = sheet_names(pack).get(plain(entry.get("table", "")), SECTIONS)
    own_map = map_keys(entry) if role == SECTIONS else for_table(role, map_keys(entry))
    matching.adopt(own_map | {"sheets": {matching.sheets[0].name: role}})
    if choice:
        matching.sheets = [_as_a_source(matching, entry)]
        apply_choice(matching, choice)
        chosen = matching.accepted if role == SECTIONS else matching.accepted["tables"][role]
        entry = with_map(entry, chosen | {key: entry.get(key) for key in ("sheets", "decimal")})
    sheet = _as_a_source(matching, entry)
    columns = [column for column in sheet.own.columns if column.header]
    return {
        "entry": entry,
        "sheet": sheet_data(matching, sheet, Wording(pack, lang)),
        "targets": targets_of(pack, role, lang),
        "keep": KEEP,
        "joinHeaders": sorted(join_headers(entry)),
        "headers": [column.header for column in columns],
        "filters": [(c.header, list(c.counts)) for c in columns if 1 < len(c.counts) <= MOST_FILTER_VALUES],
    }


def _path_of(options: Options, entry: Entry) -> Path:
    named = options.project().locate(str(entry.get("file")))
    return options.folder.find(named, TABLES + DATABASES, or_folder=True)


def _as_a_source(matching: Matching, entry: Entry) -> DraftSheet:
    """Its sheet, with the columns that a project reads otherwise than an inventory does."""
    sheet, used = matching.sheets[0], join_headers(entry)

    def counted(column: DraftColumn) -> DraftColumn:
        if column.status == "guess" and column.own.header in used:  # it says where a row holds
            return DraftColumn(column.own, "unused")
        heading = Heading(column.own.index, column.own.header, column.name)
        if column.status == "recognised" and replaces_unasked(matching.pack, heading):
            return replace(column, status="guess", sure=False)
        return column

    return replace(sheet, columns=list(map(counted, sheet.columns))) if sheet.role == SECTIONS else sheet

"""A project's sources: the list of them, and one that is being added or changed."""

from pathlib import Path
from typing import Any

from wti.app.files.folder import DATABASES, TABLES, ends_in
from wti.app.files.project import Entry, map_keys, version_of, with_map
from wti.app.run.options import Options
from wti.app.screens.matching import MatchingChoice, apply_choice, sheet_data, targets_of
from wti.app.screens.reach import reach_strip
from wti.base.text import Lang
from wti.errors import WtiError
from wti.inventory.layout.headers import SECTIONS
from wti.inventory.matching.choices import KEEP, Matching
from wti.project.editing import edited
from wti.project.file import ProjectFile, entries
from wti.project.joining import Joined, join_sources
from wti.project.reading import read_sources
from wti.report.tables.sources import JOINS
from wti.report.text.wording import Wording

MOST_FILTER_VALUES = 8  # a column with more is no kind of thing, such as a side of the dike


def source_listing(options: Options, lang: Lang) -> dict[str, Any]:
    """If the sources cannot be joined they are listed all the same, so that they can be mended."""
    project, pack = options.project(), options.pack()
    rows = [
        {"position": number - 1 if number else None, "name": entry.file, "gives": []}
        for number, (_, entry) in enumerate(entries(project.declared))
    ]
    try:
        joined = _joined(options, project)
    except WtiError as error:
        rows[0]["reach"] = {"fault": error.text}
    else:
        for row, source in zip(rows, joined.reaches, strict=True):
            row["name"], row["join"] = source.name, JOINS[source.join]
            row["gives"] = [pack.label(name) for name in source.fields]
            row["reach"] = reach_strip(source, joined.dike, pack.header.subjects, lang)
    return {
        "version": version_of(project),
        "sources": rows,
        "constants": project.declared.constants,
        "targets": targets_of(pack, SECTIONS, lang),
    }


def reach_of(options: Options, position: int, entry: Entry, lang: Lang) -> dict[str, Any]:
    """Before it is saved. Another source may give its key, so all are read."""
    try:
        project = options.project(edited(options.project().text, {("sources", position): entry}))
        joined = _joined(options, project)
    except WtiError as error:
        return {"fault": error.text}
    source = joined.reaches[min(position + 1, len(joined.reaches) - 1)]
    return reach_strip(source, joined.dike, options.pack().header.subjects, lang)


def first_entry(options: Options, file: str) -> Entry:
    """The likeliest sheet, rows and join that the project does not have yet. No column is accepted."""
    project = options.project()
    path = options.folder.find(project.locate(file), TABLES + DATABASES, or_folder=True)
    entry: Entry = {"file": options.folder.name_of(path, project.path.parent)}
    if ends_in(path.name, DATABASES):
        return entry
    taken = [
        (source.sheet, source.where) for source in project.declared.sources if source.file == entry["file"]
    ]
    drafts = _drafts(options, path)
    for draft in sorted(drafts, key=lambda draft: (draft.sheet or None, draft.where) in taken)[:1]:
        entry |= {"sheet": draft.sheet, "where": draft.where, **(draft.joins[0].entry if draft.joins else {})}
    return {key: value for key, value in entry.items() if value}


def source_draft(options: Options, entry: Entry, choice: MatchingChoice | None, lang: Lang) -> dict[str, Any]:
    """The entry after this choice of a column's meaning, with all that the screen offers for it."""
    project, pack = options.project(), options.pack()
    path = options.folder.find(project.locate(str(entry.get("file"))), TABLES + DATABASES, or_folder=True)
    if ends_in(path.name, DATABASES):
        return {"entry": entry}
    with options.folder.confining():
        matching = Matching(path, pack)
    matching.adopt(map_keys(entry))
    if choice:
        apply_choice(matching, choice)
    sheet = matching.sheets[0]
    return {
        "entry": with_map(entry, matching.accepted),
        "sheet": sheet_data(matching, sheet, Wording(pack, lang)),
        "targets": targets_of(pack, sheet.role, lang),
        "keep": KEEP,
        "headers": [column.header for column in sheet.own.columns if column.header],
        "filters": [
            (column.header, list(column.counts))
            for column in sheet.own.columns
            if column.header and 1 < len(column.counts) <= MOST_FILTER_VALUES
        ],
    }


def _drafts(options: Options, path: Path) -> list[Any]:
    return []


def _joined(options: Options, project: ProjectFile) -> Joined:
    with options.folder.confining():
        pack = project.pack()
        return join_sources(project, pack, read_sources(project, pack))

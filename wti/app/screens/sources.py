"""A project's sources: what each gives, and what it reaches."""

from contextlib import suppress
from typing import Any

from wti.app.files.project import version_of, written_entry
from wti.app.run.options import Options
from wti.app.screens.matching import targets_of
from wti.app.screens.reach import reach_strip
from wti.base.text import Lang
from wti.errors import WtiError
from wti.inventory.layout.headers import SECTIONS
from wti.project.draft.linked import path_patterns
from wti.project.draft.tables import Entry, files_under, named_table
from wti.project.editing import edited
from wti.project.file import ProjectFile, relative_path
from wti.project.joining import Joined, join_project
from wti.report.tables.sources import JOINS


def source_listing(options: Options, lang: Lang) -> dict[str, Any]:
    """If the sources cannot be joined they are listed all the same, so that they can be mended."""
    project, pack = options.project(), options.pack()
    rows: list[dict[str, Any]] = [
        {"position": number - 1 if number else None, "name": entry.file, "gives": []}
        for number, entry in enumerate(project.entries)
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
    others = list(joined.reaches)
    source = others.pop(min(position + 1, len(others) - 1))
    givers = {name: other.name for other in others for name in other.fields}
    return reach_strip(source, joined.dike, options.pack().header.subjects, lang) | {"givers": givers}


def path_guesses(options: Options) -> dict[str, str]:
    """By field, a path with a header in braces that leads to a file for most sections."""
    project, folder = options.project(), options.inventory.parent
    with options.folder.confining(), suppress(WtiError):
        sections = named_table(written_entry(options.folder, project, None), project.pack(), folder)
        files = {relative_path(path, folder): path for path in files_under(folder)}
        return {name: path for name, (path, _) in path_patterns(sections, files).items()}
    return {}


def _joined(options: Options, project: ProjectFile) -> Joined:
    with options.folder.confining():
        return join_project(project, project.pack())

"""The first screen: a folder's contents, and the way to any other folder."""

from contextlib import suppress
from pathlib import Path
from typing import Any

from wti.app.files.folder import PROJECT, TABLES, Folder, ends_in, map_beside
from wti.app.files.places import entries_of, starting_points
from wti.app.files.remembered import recent_files
from wti.project.file import is_project


def folder_listing(here: Path, folder: Folder | None) -> dict[str, Any]:
    """Outside the folder that the user works in, it gives the names of folders and nothing else."""
    is_open = folder is not None and folder.may_write(here)
    entries = folder.entries(here) if folder and is_open else entries_of(here)
    names, files, folders = {entry.name for entry in entries}, [], []
    for entry in entries:
        with suppress(OSError):  # it may have gone meanwhile
            if is_open and ends_in(entry.name, (PROJECT, *TABLES)):
                has_map = map_beside(Path(entry.name)).name in names
                files.append(_named(Path(entry)) | {"time": entry.stat().st_mtime, "hasMap": has_map})
            elif entry.is_dir():
                folders.append(_named(Path(entry)))
    return {
        "path": str(here),
        "way": [_named(path) for path in (*reversed(here.parents), here)],
        "starts": [_named(path) for path in starting_points()],
        "isOpen": is_open,
        "folders": folders,
        "files": sorted(files, key=lambda file: not file["isProject"]),
        "csvFiles": sum(ends_in(name, (".csv",)) for name in names) if is_open else 0,
    }


def recent_listing() -> list[dict[str, Any]]:
    """Without looking whether they are still there: a network drive that is away takes long to say so."""
    return [_named(file.path) | {"folder": str(file.path.parent)} for file in recent_files()]


def _named(path: Path) -> dict[str, Any]:
    return {"path": str(path), "name": path.name or str(path), "isProject": is_project(path)}

"""What can be chosen on the options screen, and how a choice is kept in a project."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from wti.app.files.folder import GIS_FILES, MAPS
from wti.app.run.options import Options
from wti.base.numerals import number, unit
from wti.base.text import Lang
from wti.base.yaml_file import Key
from wti.engine.pack import Pack
from wti.errors import WtiError
from wti.packs.finding import find_pack, pack_names
from wti.project.file import is_project
from wti.report.text.wording import Wording

EXACT = 12  # digits, for a number that may be typed over


class ChosenOptions(BaseModel):
    """Paths run from a project's file, or else from the folder. Only a project has `folders` to search."""

    rules: str
    strict: bool = False
    parameters: dict[str, str] = {}
    columns: str | None = None
    geometry: str | None = None
    folders: list[str] = []


def offered_packs(first: str) -> list[str]:
    """Raises if `first`, which may be a folder, cannot be loaded."""
    find_pack(first)
    return list(dict.fromkeys([first, *pack_names()]))


def pack_choices(names: Iterable[str]) -> list[dict[str, Any]]:
    """A pack that cannot be loaded is listed by its name; choosing it gives the cause."""
    choices: list[dict[str, Any]] = []
    for name in names:
        try:
            choices.append({"name": name, "title": find_pack(name).header.title})
        except WtiError:
            choices.append({"name": name, "title": name})
    return choices


def option_choices(options: Options, lang: Lang) -> dict[str, Any]:
    folder, start = options.folder, options.inventory.parent if options.is_project else None
    found = [path for path in folder.search(MAPS + GIS_FILES) if path != options.inventory]
    return {
        "chosen": _chosen(options).model_dump(),
        "parameters": parameter_choices(options.pack(), lang),
        "maps": [folder.name_of(p) for p in found if p.suffix.lower() in MAPS and not is_project(p)],
        "geometries": [folder.name_of(p, start) for p in found if p.suffix.lower() in GIS_FILES],
        "granted": [{"path": str(path), "name": folder.name_of(path, start)} for path in folder.granted],
    }


def parameter_choices(pack: Pack, lang: Lang) -> list[dict[str, Any]]:
    return [
        {
            "name": name,
            "label": pack.label(name),
            "value": declared.value
            if isinstance(declared.value, bool)
            else number(declared.value, lang, EXACT),
            "unit": unit(declared.unit, lang),
            "source": Wording(pack, lang).source(declared.source),
            "provisional": declared.provisional,
        }
        for name, declared in pack.rules.parameters.items()
    ]


def project_changes(options: Options, chosen: ChosenOptions) -> dict[Key, object]:
    """Only what differs, so that the rest of the file stays as the user wrote it."""
    before, after = _chosen(options).model_dump(), chosen.model_dump(exclude={"columns"})
    return {(key,): value or None for key, value in after.items() if value != before[key]}


def _chosen(options: Options) -> ChosenOptions:
    if options.is_project:
        return ChosenOptions(**options.project().declared.model_dump(include=set(ChosenOptions.model_fields)))

    def name(path: Path | None) -> str | None:
        return options.folder.name_of(path) if path else None

    return ChosenOptions(
        rules=options.rules,
        strict=options.strict,
        parameters=dict(options.parameters),
        columns=name(options.columns),
        geometry=name(options.geometry),
    )

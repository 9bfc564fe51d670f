"""The values that a project file gives itself."""

from collections.abc import Mapping
from typing import NamedTuple

from wti.base.yaml_file import Key
from wti.engine.pack import Pack
from wti.engine.spec.values import TEXT_TYPES
from wti.inventory.layout.column_map import SheetMap, resolve_column_map
from wti.inventory.layout.headers import SECTIONS, vocabulary
from wti.project.file import PLACEHOLDER, ProjectFile


class Constant(NamedTuple):
    """A value that the project file gives, as it is written there. In a path, {header} stands for a cell."""

    text: str
    key: Key


def project_constants(project: ProjectFile, pack: Pack) -> dict[str, Constant]:
    """Those of the project as a whole, by field."""
    written = project.declared.constants
    resolved = resolve_column_map({"constants": written}, pack, project.document.place)
    return constants_of(resolved.of(SECTIONS), written, (), pack)


def is_template(pack: Pack, name: str, text: str) -> bool:
    is_text = name in pack.variables and pack.variables[name].type in TEXT_TYPES
    return is_text and bool(PLACEHOLDER.search(text))


def constants_of(mapped: SheetMap, written: Mapping[str, str], at: Key, pack: Pack) -> dict[str, Constant]:
    """Those of a column map, by field. `written` is how they stand in the file, under the key `at`."""
    known = vocabulary(pack, SECTIONS)
    headers = {match.name: header for header in written if (match := known.match(header))}
    return {
        name: Constant(text, (*at, "constants", headers.get(name, "")))
        for name, text in mapped.constants.items()
    }

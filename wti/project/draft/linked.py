"""Files that sections refer to: the folders that hold them, and paths that follow from a key."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from pathlib import Path, PurePosixPath

from wti.engine.pack import Pack
from wti.errors import WtiError
from wti.inventory.formats import read_format
from wti.inventory.guards import limits
from wti.inventory.matching.terms import NameIndex
from wti.inventory.sources.files import decode, read_bytes
from wti.inventory.sources.grid import shown
from wti.project.draft.tables import FoundTable

_LEAST_SHARE = 0.5  # of the sections, that must have a file
_BOUNDARY = r"(?<![^\W_]){}(?![^\W_])"
_PARTS = re.compile(r"[^\W_]+")


def folders_holding(names: Iterable[str], files: Iterable[str]) -> list[str]:
    """The folders with files that these cells name."""
    wanted = {PurePosixPath(name.replace("\\", "/").partition("#")[0]).name.casefold() for name in names}
    paths = map(PurePosixPath, files)
    return sorted({str(path.parent) for path in paths if path.name.casefold() in wanted})


def path_patterns(sections: FoundTable, files: Mapping[str, Path]) -> dict[str, tuple[str, int]]:
    """By field: a path with {header} for a cell of the sections, and how many of those files there are."""
    found: dict[str, list[Path]] = defaultdict(list)
    for column in (column for column in sections.columns if column.is_distinct):
        by_last_part = defaultdict(list)
        for key in set(map(shown, sections.cells(column))):
            by_last_part[(_PARTS.findall(key) or [""])[-1]].append(key)
        for file, path in files.items():
            for key in {key for part in _PARTS.findall(file) for key in by_last_part.get(part, ())}:
                pattern = re.sub(_BOUNDARY.format(re.escape(key)), "\0", file)
                if "\0" in pattern and not set("{}") & set(file + column.header):
                    found[pattern.replace("\0", f"{{{column.header}}}")].append(path)
    patterns: dict[str, tuple[str, int]] = {}
    for pattern, paths in sorted(found.items(), key=lambda item: (-len(item[1]), item[0])):
        is_common = len(paths) > max(1, _LEAST_SHARE * sections.as_sections.own.size)
        if is_common and (field := _field_of(paths[0], pattern, sections.pack)):
            patterns.setdefault(field, (pattern, len(paths)))
    return patterns


def _field_of(path: Path, pattern: str, pack: Pack) -> str | None:
    """The field in whose format the file is. Hydra's files look alike, so then only its path can tell."""
    fitting = {}
    for name, field in pack.rules.fields.items():
        try:
            if field.formats:
                text = decode(read_bytes(path, limits.MAX_LINKED_FILE_MB), path.name, is_table=False)
                read_format(text, field.formats)
                fitting[name] = [name, field.name.en, field.name.nl]
        except WtiError:
            continue
    if len(fitting) < 2:
        return next(iter(fitting), None)
    scores = NameIndex(fitting).scores(re.sub(r"\{.*?\}", " ", pattern))
    return next(iter(scores)) if len(scores) == 1 else None

"""Finds the files that the cells of a project's sources name."""

import os
from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from wti.base.text import Text, some_of
from wti.errors import InventoryError
from wti.inventory.contents import Problem
from wti.inventory.formats.linked_files import find_file
from wti.inventory.guards.confinement import check_inside
from wti.project.file import ProjectFile, relative_path

_MOST_FILES = 200_000

_NO_FOLDER = Text('The folder "{path}" is not found.', 'De map "{path}" is niet gevonden.')
_TOO_MANY_FILES = Text(
    "These folders hold more than {limit} files. Name the subfolders that matter.",
    "Deze mappen bevatten meer dan {limit} bestanden. Noem de submappen waar het om gaat.",
)
_SEVERAL = Text(
    '"{name}" can mean several files: {paths}. Write more of its path.',
    '"{name}" kan meerdere bestanden zijn: {paths}. Schrijf meer van het pad.',
)


@dataclass
class FileFinder:
    """`problems` are those of the project's `folders`."""

    project: ProjectFile
    problems: list[Problem] = field(default_factory=list)

    def find(self, beside: Path, text: str) -> str | Text:
        """The path from the project's folder, or why there is none. One that is not found stays as it is.

        It is sought `beside` its source, then beside the project file, and then in the project's folders.
        """
        refusal = None
        for folder in dict.fromkeys([beside, self.project.path.parent]):
            try:
                path, choices = find_file(folder, text)
            except InventoryError as error:  # outside the folders that may be read
                refusal = error.text
                continue
            if path:
                is_as_written = folder == self.project.path.parent
                return text if is_as_written else "#".join([self._written(path), *choices])
        written, *choices = text.strip('"').replace("\\", "/").split("#")
        tail = "/" + written.strip().casefold().removeprefix("./")
        namesakes = self._by_name.get(tail.rpartition("/")[2], ())
        listed = sorted({self._written(own) for own in namesakes if own.as_posix().casefold().endswith(tail)})
        if len(listed) > 1:
            return _SEVERAL.format(name=written, paths=some_of(listed))
        return "#".join([listed[0], *choices]) if listed else refusal or text

    def _written(self, path: Path) -> str:
        return relative_path(path, self.project.path.parent)

    @cached_property
    def _by_name(self) -> dict[str, list[Path]]:
        """Whatever the case of a name, as on Windows. Links to folders are not followed."""
        by_name, count = defaultdict(list), 0
        for index, written in enumerate(self.project.declared.folders):
            folder = self.project.locate(written)
            try:
                check_inside(folder)
                if not folder.is_dir():
                    raise InventoryError(_NO_FOLDER.format(path=written))
            except InventoryError as error:
                self.problems.append(Problem(self.project.place(("folders", index)), error.text))
                continue
            for parent, _, names in os.walk(folder.resolve()):
                if (count := count + len(names)) > _MOST_FILES:
                    raise self.project.error(("folders", index), _TOO_MANY_FILES.format(limit=_MOST_FILES))
                for name in names:
                    by_name[name.casefold()].append(Path(parent, name))
        return by_name

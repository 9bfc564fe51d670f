"""The options of one run, and the command line that gives the same result."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from wti import api
from wti.app.files.folder import Folder
from wti.app.files.project import read_project
from wti.base.text import Text
from wti.engine.pack import Pack
from wti.errors import WtiError
from wti.packs.finding import built_in_packs, find_pack
from wti.project.file import ProjectFile, is_project

_BARE_ARGUMENT = re.compile(r"[\w./=+-]+")
_NO_PROJECT = Text(
    "This needs a project. Make one first.", "Hiervoor is een project nodig. Maak er eerst een."
)


@dataclass(frozen=True)
class Options:
    """Those of `wti assess`. A project holds its own, so for it only `folder` and `inventory` count."""

    folder: Folder
    inventory: Path
    rules: str
    strict: bool = False
    parameters: Mapping[str, str] = field(default_factory=dict)
    columns: Path | None = None
    geometry: Path | None = None

    @property
    def is_project(self) -> bool:
        return is_project(self.inventory)

    def first_files(self) -> list[Path]:
        """Those without which there is no result. A result names the others."""
        files = [path for path in (self.inventory, self.columns, self.geometry) if path]
        with suppress(WtiError):
            project = self.project()
            files += filter(self.folder.may_read, [project.locate(project.declared.sections.file)])
        return files

    def project(self, text: str | None = None) -> ProjectFile:
        if not self.is_project:
            raise WtiError(_NO_PROJECT)
        return read_project(self.folder, self.inventory, text)

    def file_named(self, name: str) -> Path:
        """The file that a result calls by this name, in the place of a value."""
        if self.is_project:
            return self.inventory.parent / name
        return self.geometry if self.geometry and self.geometry.name == name else self.inventory

    def pack(self) -> Pack:
        if not self.is_project:
            return find_pack(self.rules).with_settings(self.parameters)
        with self.folder.confining():
            return self.project().pack()

    def assess(self, earlier: api.Result | None = None) -> api.Result:
        """To be called within `folder.confining()`."""
        if self.is_project:
            return api.assess(self.inventory, earlier=earlier)
        return api.assess(
            self.inventory,
            self.rules,
            parameters=self.parameters,
            columns=self.columns,
            strict=self.strict,
            geometry=self.geometry,
            earlier=earlier,
        )

    def command_line(self) -> str:
        """To be run in the folder."""
        words = ["wti", "assess", self.folder.name_of(self.inventory)]
        if self.rules != "grass" and not self.is_project:
            words += ["--rules", pack_argument(self.rules)]
        for flag, path in (("--columns", self.columns), ("--geometry", self.geometry)):
            if path:
                words += [flag, self.folder.name_of(path)]
        for name, value in self.parameters.items():
            words += ["--set", f"{name}={value}"]
        if self.strict:
            words.append("--strict")
        return " ".join(word if _BARE_ARGUMENT.fullmatch(word) else f'"{word}"' for word in words)


def pack_argument(rules: str) -> str:
    """A pack's name, or its whole path: a folder was named from where the app was started."""
    is_folder = rules not in built_in_packs() and Path(rules).is_dir()
    return Path(rules).resolve().as_posix() if is_folder else rules

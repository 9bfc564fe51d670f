"""The options of one run, and the command line that gives the same result."""

import os
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from wti import api
from wti.engine.pack import Pack
from wti.inventory.guards.confinement import check_inside, confined_to
from wti.packs.finding import built_in_packs, find_pack

_BARE_ARGUMENT = re.compile(r"[\w./=+-]+")


@dataclass(frozen=True)
class Options:
    """Those of `wti assess`. Nothing is read from outside `folder`, except the rule pack."""

    folder: Path
    inventory: Path
    rules: str
    strict: bool = False
    parameters: Mapping[str, str] = field(default_factory=dict)
    columns: Path | None = None
    geometry: Path | None = None

    @property
    def files(self) -> list[Path]:
        return [path for path in (self.inventory, self.columns, self.geometry) if path]

    def pack(self) -> Pack:
        return find_pack(self.rules).with_settings(self.parameters)

    def assess(self) -> api.Result:
        with confined_to(self.folder):
            result = api.assess(
                self.inventory,
                self.rules,
                parameters=self.parameters,
                columns=self.columns,
                strict=self.strict,
                geometry=self.geometry,
            )
            # Each reader checks before it reads. This holds for one that forgets, as of an installed pack.
            for path in files_read(result):
                check_inside(path)
        return result

    def command_line(self) -> str:
        """To be run in the folder."""
        words = ["wti", "assess", self.relative(self.inventory)]
        if self.rules != "grass":
            # A pack's folder was named from where the app was started, which may be elsewhere.
            is_folder = self.rules not in built_in_packs() and Path(self.rules).is_dir()
            words += ["--rules", Path(self.rules).resolve().as_posix() if is_folder else self.rules]
        for flag, path in (("--columns", self.columns), ("--geometry", self.geometry)):
            if path:
                words += [flag, self.relative(path)]
        for name, value in self.parameters.items():
            words += ["--set", f"{name}={value}"]
        if self.strict:
            words.append("--strict")
        return " ".join(word if _BARE_ARGUMENT.fullmatch(word) else f'"{word}"' for word in words)

    def relative(self, path: Path) -> str:
        return Path(os.path.relpath(path, self.folder)).as_posix()


def files_read(result: api.Result) -> list[Path]:
    return list(api.findings_of(result).assessment.inventory.files)

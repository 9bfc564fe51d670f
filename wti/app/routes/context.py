"""What all routes share."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from fastapi import Response

from wti.app.files.folder import Folder, map_beside
from wti.app.files.project import change_project
from wti.app.files.remembered import RecentFile, remember_file, remember_grants
from wti.app.run.desk import Desk
from wti.app.run.options import Options
from wti.app.run.published import to_json
from wti.base.text import Lang, Text
from wti.base.yaml_file import Key
from wti.errors import WtiError
from wti.project.file import is_project

_NO_SUCH_PACK = Text(
    '"{name}" is not among the rule packs of this app. Start it with --rules for a pack of your own.',
    '"{name}" hoort niet bij de regelpakketten van deze app. Start haar met --rules voor een eigen pakket.',
)
_NO_FOLDER = Text("First choose a folder to work in.", "Kies eerst een map om in te werken.")


@dataclass
class Context:
    """`packs` are all that the page may choose, the default first. `scratch` holds the copy of a demo.

    `chosen` is the folder that the first screen shows. The open inventory keeps its own, in its options.
    """

    chosen: Folder | None
    desk: Desk
    packs: list[str]
    scratch: Path

    @property
    def folder(self) -> Folder:
        if self.chosen is None:
            raise WtiError(_NO_FOLDER)
        return self.chosen

    def pack(self, name: str) -> str:
        if name not in self.packs:
            raise WtiError(_NO_SUCH_PACK.format(name=name))
        return name

    def open(self, folder: Folder, inventory: Path, rules: str) -> None:
        """A plain inventory comes with the map that was saved beside it."""
        saved = map_beside(inventory)
        has_map = not is_project(inventory) and saved.is_file()
        self.assess(Options(folder, inventory, rules, columns=saved if has_map else None))

    def assess(self, options: Options) -> None:
        if options.folder.root != self.scratch:
            remember_file(RecentFile(path=options.inventory, root=options.folder.root, rules=options.rules))
        self.desk.assess(options)

    def grant(self, folders: tuple[Path, ...]) -> None:
        """For the folder of the open inventory, now and at later starts."""
        options = self.desk.options
        folder = Folder(options.folder.root, folders)
        if folder.root != self.scratch:
            remember_grants(folder)
        if self.chosen and self.chosen.root == folder.root:
            self.chosen = folder
        self.desk.assess(replace(options, folder=folder))

    def edit_project(self, changes: Mapping[Key, object], version: str | None = None) -> None:
        options = self.desk.options
        change_project(options.folder, options.project().path, changes, version)
        self.desk.assess(options)


def answer(data: object, lang: Lang, status: int = 200) -> Response:
    return Response(to_json(data, lang), status, media_type="application/json")

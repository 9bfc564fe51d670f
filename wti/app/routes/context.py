"""What all routes share."""

from dataclasses import dataclass
from pathlib import Path

from fastapi import Response

from wti.app.files.folder import Folder
from wti.app.run.desk import Desk
from wti.app.run.published import to_json
from wti.base.text import Lang, Text
from wti.errors import WtiError

_NO_SUCH_PACK = Text(
    '"{name}" is not among the rule packs of this app. Start it with --rules for a pack of your own.',
    '"{name}" hoort niet bij de regelpakketten van deze app. Start haar met --rules voor een eigen pakket.',
)


@dataclass(frozen=True)
class Context:
    """`packs` are all that the page may choose, the default first. `scratch` holds the copy of a demo."""

    folder: Folder
    desk: Desk
    packs: list[str]
    scratch: Path

    def pack(self, name: str) -> str:
        if name not in self.packs:
            raise WtiError(_NO_SUCH_PACK.format(name=name))
        return name

    @property
    def open_folder(self) -> Folder:
        """That of the open inventory, which for a demo is not the user's."""
        return Folder(self.desk.options.folder)


def answer(data: object, lang: Lang, status: int = 200) -> Response:
    return Response(to_json(data, lang), status, media_type="application/json")

"""What a project file may hold. These models also give its JSON Schema."""

import re
from typing import Annotated, Literal

from pydantic import BeforeValidator, Field, StringConstraints, WithJsonSchema

from wti.base.yaml_file import Key
from wti.engine.spec.base import Strict
from wti.inventory.contents import Join
from wti.inventory.layout.column_map import MapDeclaration, Typed

FORMAT = "1"
JOINS: tuple[Join, ...] = ("match", "along", "at", "near")
NEAR_FOR_DATABASE = 2000  # m, where the entry gives none; the results then say so


def _unambiguous(value: object) -> object:
    if isinstance(value, str) and re.fullmatch(r"[0-9]{1,3}\.[0-9]{3}", value):
        raise ValueError("the point may mark thousands")
    return value


Filled = Annotated[Typed, StringConstraints(strip_whitespace=True, min_length=1)]
Metres = Annotated[float, Field(gt=0, le=1_000_000), BeforeValidator(_unambiguous)]
Pair = Annotated[list[Filled], Field(min_length=2, max_length=2)]


class FileEntry(MapDeclaration):
    """A file, and the column map that reads it."""

    file: Filled = Field(description="Its path, from the folder of the project file.")
    sheet: Filled | None = Field(default=None, description="The sheet or layer, if the file has several.")
    where: dict[Typed, Filled | list[Filled]] = Field(
        default={}, description="Only the rows that have this value, or one of these, under this header."
    )
    map: Filled | None = Field(default=None, description="A file with the column map, in place of its keys.")


class SourceEntry(FileEntry):
    """A file whose rows are joined to the sections by one of match, along, at and near."""

    match: dict[Typed, Filled] = Field(
        default={}, description="A header of the sections or of another source, and a header of this file."
    )
    along: Pair | None = Field(default=None, description="The headers of the chainages from and to.")
    at: Filled | None = Field(default=None, description="The header of a point's chainage.")
    near: Metres | None = Field(default=None, description="How far from the line a feature may lie (m).")
    reach: Metres | None = Field(default=None, description="How far a point holds along the dike (m).")
    against: Pair | None = Field(
        default=None, description="The sections' own headers from and to, if this file counts in dike posts."
    )
    coordinates: Pair | None = Field(
        default=None, description="The headers of x and y in RD New, for a table without geometry."
    )
    latest: Filled | None = Field(
        default=None, description="The header of the date that picks one of the rows that overlap."
    )
    table: Filled | None = Field(
        default=None, description="The further sheet that these rows belong in, such as profiles."
    )

    @property
    def joins(self) -> list[Join]:
        return [join for join in JOINS if getattr(self, join)]

    @property
    def chainages(self) -> list[str]:
        return [self.at] if self.at else self.along or []

    @property
    def own_headers(self) -> list[tuple[Key, str]]:
        """The headers that select and place its rows, each with its key in this entry."""
        named = {"along": self.along, "at": self.at, "coordinates": self.coordinates, "latest": self.latest}
        return [
            *((("where", header), header) for header in self.where),
            *((("match", theirs), header) for theirs, header in self.match.items()),
            *(((key,), header) for key, headers in named.items() if headers for header in listed(headers)),
        ]


class ConfirmationEntry(Strict):
    """The assessor vouches for a proviso."""

    proviso: Filled = Field(description="Its name, as the results give it.")
    sections: list[Filled] = Field(min_length=1, description="The ids of the sections.")
    reason: Filled = Field(description="Why it holds. The audit trail shows this.")


class ProjectDeclaration(Strict):
    """Names the files of a trajectory, and says how each joins the sections."""

    project: Annotated[Literal["1"], WithJsonSchema({"enum": [1, "1"]})] = Field(description="The format.")
    title: Typed = ""
    rules: Filled = Field(default="grass", description="The name or the folder of the rule pack.")
    strict: bool = Field(default=False, description="As --strict.")
    parameters: dict[str, Typed] = Field(default={}, description="As --set.")
    compute: list[str] = Field(default=[], description="As --compute.")
    geometry: Filled | None = Field(default=None, description="A GIS file with the sections' lines, by id.")
    folders: list[Filled] = Field(
        default=[], description="A file that a cell names is also sought here, in subfolders too."
    )
    constants: dict[str, Typed] = Field(
        default={}, description="For a column of ours: its value wherever no source gives one."
    )
    sections: FileEntry
    sources: list[SourceEntry] = Field(default=[])
    confirmations: list[ConfirmationEntry] = Field(default=[])


def listed(texts: str | list[str]) -> list[str]:
    return texts if isinstance(texts, list) else [texts]

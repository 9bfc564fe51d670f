"""An inventory once it has been read."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Literal

from wti.base.arrays import Floats, Ints
from wti.base.text import Text
from wti.engine.inputs import Inputs
from wti.inventory.stretches import SectionIndex, Spans

Lines = tuple[Floats, ...]  # the parts of a section's line, each (n, 2) in RD New (EPSG:28992)
Join = Literal["sections", "match", "along", "at", "near", "database"]


@dataclass(frozen=True)
class Place:
    """Where something stands, as the user sees it. Parts that do not apply are empty.

    For an entry of a project file, `line` stands in for the sheet and the cell.
    """

    file: str = ""
    sheet: str = ""
    cell: str = ""
    header: str = ""
    line: int = 0


@dataclass(frozen=True)
class Problem:
    """A cell, row or column that could not be used. `message` gives the cause and what was expected."""

    place: Place
    message: Text
    section_id: str = ""
    field: str = ""
    value: str = ""


@dataclass(frozen=True)
class SourceReach:
    """What one source of a project gave, and where.

    `name` tells it from the other sources. `fields` are the inputs and tables that it gives. Of its `rows`,
    the `unused` reach no section, and the `unplaced` have a place that cannot be read. Each is
    given by the cell that places it, with that cell's text for a header. `covered` and `gaps`
    together make up the sections, and `unreached` are the ids of those that no row reaches at all.
    `fault` says why the source could not be used.
    """

    name: str
    file: str
    sheet: str
    join: Join
    digest: str
    fields: Sequence[str]
    rows: int
    unused: Sequence[Place]
    unplaced: Sequence[Place]
    covered: Spans
    gaps: Spans
    unreached: Sequence[str]
    fault: Text | None = None


@dataclass(frozen=True)
class Confirmation:
    """The assessor vouches for a proviso in these sections. `place` is its line in the project file."""

    proviso: str
    section_ids: frozenset[str]
    reason: str
    place: Place


@dataclass(frozen=True)
class Project:
    """What an inventory has besides its rows if it was joined from a project.

    `section_ids` and `lines` are those of all its sections, and `Spans` count in them. `stretches` has an
    entry for each row. The first of the `sources` is that of the sections.
    """

    title: str
    section_ids: Sequence[str]
    stretches: Spans
    sources: Sequence[SourceReach]
    confirmations: Sequence[Confirmation] = ()
    lines: Sequence[Lines | None] | None = None


@dataclass(frozen=True)
class Inventory:
    """One entry for each row in `section_ids`, `inputs`, `texts` and `extras`.

    A row is a section or, in a project, a stretch of one; `sections` tells which rows belong together.

    `texts` holds the text and file fields ("" where blank) and `extras` the user's own columns by header.
    `notices` tell how the file was read where that is worth knowing; they are not problems.
    `files` are all the files that were read, `digest` is their SHA-256, and `place` finds a value's cell.
    `geometry` has each row's line or None, and is itself None if the inventory gives no lines.
    """

    name: str
    section_ids: Sequence[str]
    inputs: Inputs
    texts: Mapping[str, Sequence[str]]
    extras: Mapping[str, Sequence[object]]
    problems: Sequence[Problem]
    notices: Sequence[Text]
    files: Sequence[Path]
    digest: str
    place: Callable[[int, str], Place]
    geometry: Sequence[Lines | None] | None = None
    databases: Mapping[str, str] = field(default_factory=dict)  # the SHA-256 of each, by its path as entered
    project: Project | None = None

    @cached_property
    def sections(self) -> SectionIndex:
        return SectionIndex.of(self.section_ids)

    def confirmation(self, row: int, proviso: str) -> Confirmation | None:
        """The entry of the project file that confirms this proviso here, with its reason."""
        entries = self.project.confirmations if self.project else ()
        section_id = self.section_ids[row]
        return next((c for c in entries if c.proviso == proviso and section_id in c.section_ids), None)

    def take(self, rows: Ints) -> "Inventory":
        """Only these rows. The problems, notices and files stay those of the whole inventory."""
        listed = rows.tolist()
        return replace(
            self,
            section_ids=[self.section_ids[row] for row in listed],
            inputs=self.inputs.take(rows),
            texts={name: [texts[row] for row in listed] for name, texts in self.texts.items()},
            extras={header: [cells[row] for row in listed] for header, cells in self.extras.items()},
            place=lambda row, name: self.place(listed[row], name),
            geometry=None if self.geometry is None else [self.geometry[row] for row in listed],
            project=self.project and replace(self.project, stretches=self.project.stretches.take(rows)),
        )

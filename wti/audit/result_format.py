"""The JSON result, format 1. The models give its schema, and read a stored result back."""

from typing import Literal

from pydantic import BaseModel, ConfigDict

RESULT_FORMAT = 1

VerdictKey = Literal["pass", "tailor_made", "incomplete", "not_applicable", "fail"]
Value = bool | float | str | list[float | None] | None


class _Part(BaseModel):
    """Later releases may add keys."""

    model_config = ConfigDict(extra="allow", allow_inf_nan=False, defer_build=True)


class RemarkRecord(_Part):
    kind: Literal["reason", "warning", "assumption", "supplied"]
    name: str
    text: str


class ProvisoRecord(_Part):
    """`name` is what the column `confirmed` takes. `reason` is the one that a project file gives."""

    name: str
    text: str
    reason: str | None = None


class ComputedRecord(_Part):
    """Why a quantity that was asked for has no value, or what its value rests on."""

    missing: list[str]
    remarks: list[RemarkRecord]
    provisos: list[ProvisoRecord] = []
    confirmed: list[ProvisoRecord] = []


class SuggestionRecord(_Part):
    """With `value` in `field`, the track passes.

    That pass has the open `provisos`, and needs the `outdated` fields to be observed anew.
    """

    field: str
    value: Value
    provisos: list[str] = []
    outdated: list[str] = []


class TrackRecord(_Part):
    """`answers` has an entry for each step of `path`. `entered` is true for an entered tailor-made result.

    `provisos` are open, and `confirmed` are those that the assessor vouches for.
    """

    verdict: VerdictKey
    layer: Literal[1, 2, 3] | None
    path: list[str]
    missing: list[str]
    answers: list[Literal["yes", "no", "unknown"]] = []
    entered: bool = False
    remarks: list[RemarkRecord] = []
    provisos: list[ProvisoRecord] = []
    confirmed: list[ProvisoRecord] = []
    suggestions: list[SuggestionRecord] = []
    margin: str | None = None


class PlaceRecord(_Part):
    """Where a value stands. A constant of the project file has a `line`."""

    file: str = ""
    sheet: str = ""
    cell: str = ""
    line: int | None = None


class RowRecord(_Part):
    """`inputs` is what was entered: null for an unreadable cell, and a fingerprint for the rows of a table.

    `values` holds the known quantities and defaults. An infinite one is null there, and named in `unbounded`.
    """

    verdict: VerdictKey
    tracks: dict[str, TrackRecord]
    values: dict[str, Value] = {}
    unbounded: list[str] = []
    computed: dict[str, ComputedRecord] = {}
    inputs: dict[str, Value] = {}
    open_branches: list[list[str]] = []


class StretchRecord(RowRecord):
    """A part of a section with the same inputs throughout. `places` says where each of those stands."""

    start: float | None
    end: float | None
    places: dict[str, PlaceRecord] = {}


class SectionRecord(RowRecord):
    """A section of a project has `stretches`, and `governing` gives for each track a position among them.

    Its `tracks` are those of the stretches that govern. Its values are those of the worst stretch, but with
    the highest probabilities and the worst classes.
    """

    section_id: str
    extras: dict[str, Value] = {}
    stretches: list[StretchRecord] = []
    governing: dict[str, int] = {}


class ProblemRecord(_Part):
    sheet: str | None
    cell: str | None
    section_id: str | None
    field: str | None
    message: str
    file: str | None = None
    value: str | None = None
    line: int | None = None


class StepRecord(_Part):
    """`reads` are the names in the condition, and `behind` all names that can bear on it."""

    rule: str
    reads: list[str]
    behind: list[str]


class RulesRecord(_Part):
    """What a later comparison needs to know of the pack. `definitions` are fingerprints."""

    parameters: dict[str, float] = {}
    definitions: dict[str, str] = {}
    steps: dict[str, dict[str, StepRecord]] = {}
    tailor_made: dict[str, list[str]] = {}


class PackRecord(_Part):
    """`extends` is the parent of a pack that has one."""

    name: str
    version: str
    sha256: str
    extends: "PackRecord | None" = None


class InputRecord(_Part):
    name: str
    sha256: str


class GapRecord(_Part):
    section_id: str
    start: float | None
    end: float | None


class StrayRecord(_Part):
    """A row of a source, by the cell that places it."""

    cell: str | None
    value: str | None


class SourceRecord(_Part):
    """What a source of a project gave and reached. `fault` says why it could not be used."""

    name: str
    file: str
    sheet: str | None
    join: str
    sha256: str | None
    fields: list[str]
    rows: int
    kilometres: float
    gaps: list[GapRecord]
    unreached_sections: list[str]
    unused_rows: list[StrayRecord]
    unplaced_rows: list[StrayRecord]
    fault: str | None


class ProjectRecord(_Part):
    """The first source is that of the sections."""

    title: str
    sources: list[SourceRecord]


class ProvenanceRecord(_Part):
    wti: str
    pack: PackRecord
    input: InputRecord
    databases: list[InputRecord] = []
    set: dict[str, float]
    compute: list[str]
    strict: bool = False
    project: ProjectRecord | None = None


class ProbabilityRecord(_Part):
    """`value` is held against `required`. `lower_bound` is said of `independent` and `dependent`."""

    value: float | None
    required: float | None
    counted: int
    lacking: int
    verdict: VerdictKey
    independent: float | None = None
    dependent: float | None = None
    lower_bound: bool = False


class BreakRecord(_Part):
    kind: Literal["gap", "overlap"]
    start: float
    end: float
    before: str
    after: str


class TrajectoryRecord(_Part):
    """`unplaced`, `strays` and `with_proviso` count sections: without chainage, without any trajectory, and
    with an open proviso. No section of an `unmeasured` trajectory has a chainage."""

    name: str
    sections: int
    kilometres: float
    verdict: VerdictKey
    tracks: dict[str, VerdictKey]
    probabilities: dict[str, ProbabilityRecord]
    breaks: list[BreakRecord]
    categories: dict[str, str | None] = {}
    unplaced: int = 0
    unmeasured: bool = False
    strays: int = 0
    with_proviso: int = 0


class MissingRecord(_Part):
    """For `provisos` of the sections, the field is an open proviso."""

    field: str
    sections: int
    kilometres: float
    provisos: int = 0


class ResultFile(_Part):
    format: Literal[1]
    sections: list[SectionRecord]
    problems: list[ProblemRecord] = []
    notices: list[str] = []
    provenance: ProvenanceRecord | None = None
    rules: RulesRecord = RulesRecord()
    trajectories: list[TrajectoryRecord] = []
    missing: list[MissingRecord] = []

    @property
    def is_strict(self) -> bool:
        return self.provenance is not None and self.provenance.strict

"""What changed between two stored results, and why."""

from collections.abc import Iterator, Mapping
from itertools import takewhile
from pathlib import Path
from typing import Literal, NamedTuple

from pydantic import ValidationError

from wti.audit.result_format import (
    RESULT_FORMAT,
    PlaceRecord,
    ResultFile,
    RowRecord,
    SectionRecord,
    StepRecord,
    StretchRecord,
    TrackRecord,
    Value,
)
from wti.engine.pack import CONFIRMED_COLUMN
from wti.engine.verdicts import VERDICTS
from wti.errors import WtiError

Kind = Literal["input", "parameter", "rule", "definition", "value", "strict", "proviso"]


class Absent:
    """Stands for a name that one of the two results does not have."""


class Cause(NamedTuple):
    """In a project, `place` is where an input stands now, or else where it stood."""

    kind: Kind
    name: str
    old: Value | type[Absent]
    new: Value | type[Absent]
    place: PlaceRecord | None = None


class TrackChange(NamedTuple):
    """`step` is where the paths part; None if they are the same, as with an entered result.

    In a project, `stretch` is where the section became worse, or where it used to be.
    """

    track: str
    old: TrackRecord | None
    new: TrackRecord | None
    step: str | None
    causes: list[Cause]
    stretch: StretchRecord | None = None


class SectionChange(NamedTuple):
    """`old` or `new` is None for a section that only one result has."""

    section_id: str
    old: SectionRecord | None
    new: SectionRecord | None
    tracks: list[TrackChange]


def read_result(path: Path) -> ResultFile:
    try:
        return ResultFile.model_validate_json(path.read_bytes().removeprefix(b"\xef\xbb\xbf"))
    except OSError as error:
        raise WtiError(f"{path} cannot be read: {error.strerror}.") from error
    except ValidationError as error:
        first = error.errors()[0]
        where = ".".join(map(str, first["loc"]))
        cause = f"{where}: {first['msg']}" if where else first["msg"]
        raise WtiError(
            f"{path} is not a JSON result of format {RESULT_FORMAT} ({cause}). Make one with -o results.json."
        ) from error


def compare_results(old: ResultFile, new: ResultFile) -> list[SectionChange]:
    before = {section.section_id: section for section in old.sections}
    after = {section.section_id: section for section in new.sections}
    changes = []
    for section_id in after | before:
        was, now = before.get(section_id), after.get(section_id)
        tracks = list(_track_changes(old, new, was, now)) if was and now else []
        if tracks or not was or not now or was.verdict != now.verdict:
            changes.append(SectionChange(section_id, was, now, tracks))
    return changes


def _track_changes(
    old: ResultFile, new: ResultFile, was: SectionRecord, now: SectionRecord
) -> Iterator[TrackChange]:
    for track in now.tracks | was.tracks:
        before, after = was.tracks.get(track), now.tracks.get(track)
        if before is None or after is None:
            yield TrackChange(track, before, after, None, [])
        elif before.verdict != after.verdict:
            is_worse = VERDICTS[after.verdict] > VERDICTS[before.verdict]
            worse, better = _rows_to_compare(*((now, was) if is_worse else (was, now)), track)
            step, causes = _explained(old, new, *((better, worse) if is_worse else (worse, better)), track)
            stretch = worse if isinstance(worse, StretchRecord) else None
            yield TrackChange(track, before, after, step, causes, stretch)


def _rows_to_compare(worse: SectionRecord, better: SectionRecord, track: str) -> tuple[RowRecord, RowRecord]:
    """The stretch that governs the worse result, and the one of the other result that shares most with it."""
    if not worse.stretches:
        return worse, better.stretches[better.governing[track]] if better.stretches else better
    governing = worse.stretches[worse.governing[track]]

    def shared(other: StretchRecord) -> float:
        return min(other.end or 0, governing.end or 0) - max(other.start or 0, governing.start or 0)

    return governing, max(better.stretches, key=shared) if better.stretches else better


def _explained(
    old: ResultFile, new: ResultFile, was: RowRecord, now: RowRecord, track: str
) -> tuple[str | None, list[Cause]]:
    """The step where the paths part, and the causes."""
    step = _parting_step(was.tracks[track], now.tracks[track])
    causes = list(_step_causes(old, new, was, now, track, step)) if step else []
    entered = {*old.rules.tailor_made.get(track, ()), *new.rules.tailor_made.get(track, ())}
    causes += _differences("input", entered, was.inputs, now.inputs)
    if any(cause.kind == "rule" for cause in causes):
        causes += _new_path_causes(old, new, was, now, track)
    if step is None:
        # With the same answers, a changed exit can still change the verdict.
        causes += [cause for name in now.tracks[track].path for cause in _rule_change(old, new, track, name)]
    causes += _proviso_causes(old, new, was, now, track)
    places = {
        name: place
        for row in (was, now)
        if isinstance(row, StretchRecord)
        for name, place in row.places.items()
    }
    distinct = {(cause.kind, cause.name): cause for cause in causes}.values()
    return step, [
        cause._replace(place=places.get(cause.name)) if cause.kind == "input" else cause for cause in distinct
    ]


def _parting_step(before: TrackRecord, after: TrackRecord) -> str | None:
    """The first step with another answer, or else the last one that both paths share."""
    answers = dict(zip(after.path, after.answers, strict=False))
    for step, answer in zip(before.path, before.answers, strict=False):
        if answers.get(step, answer) != answer:
            return step
    if before.path == after.path:
        return None
    shared = [
        a for a, _ in takewhile(lambda pair: pair[0] == pair[1], zip(before.path, after.path, strict=False))
    ]
    return (shared[-1:] or after.path)[0]


def _step_causes(
    old: ResultFile, new: ResultFile, was: RowRecord, now: RowRecord, track: str, step: str
) -> Iterator[Cause]:
    records, behind = _step_records(track, [step], old, new), _behind(track, [step], old, new)
    yield from _differences("value", {n for r in records for n in r.reads}, was.values, now.values, both=True)
    yield from _differences("input", behind or {*was.inputs, *now.inputs}, was.inputs, now.inputs)
    # A parameter that only one pack has comes with a changed rule or definition, and that is the cause.
    yield from _differences("parameter", behind, old.rules.parameters, new.rules.parameters, both=True)
    yield from _differences("definition", behind, old.rules.definitions, new.rules.definitions, both=True)
    yield from _rule_change(old, new, track, step)


def _new_path_causes(
    old: ResultFile, new: ResultFile, was: RowRecord, now: RowRecord, track: str
) -> Iterator[Cause]:
    """The numbers behind the steps to which a changed rule has led, if the old path did not rest on them."""
    steps = [step for step in now.tracks[track].path if step not in was.tracks[track].path]
    names = _behind(track, steps, new) - _behind(track, was.tracks[track].path, old)
    numbers = {name for name in names if isinstance(now.values.get(name), float)}
    yield from _differences("value", numbers, was.values, now.values)


def _proviso_causes(
    old: ResultFile, new: ResultFile, was: RowRecord, now: RowRecord, track: str
) -> Iterator[Cause]:
    """What became of the provisos for which a strict run held the track back."""
    before, after = was.tracks[track], now.tracks[track]
    names = {p.name for record in (before, after) if record.verdict == "incomplete" for p in record.provisos}
    if not names:
        return
    if old.is_strict != new.is_strict:
        yield Cause("strict", "", old.is_strict, new.is_strict)
    states = {name: (_proviso_state(before, name), _proviso_state(after, name)) for name in sorted(names)}
    yield from (Cause("proviso", name, *change) for name, change in states.items())
    if changed := {name.partition(".")[0] for name, (first, last) in states.items() if first != last}:
        behind = changed | _behind(track, after.path, old, new)
        yield from _differences("input", behind | {CONFIRMED_COLUMN}, was.inputs, now.inputs)
        yield from _differences("parameter", behind, old.rules.parameters, new.rules.parameters)


def _step_records(track: str, steps: list[str], *results: ResultFile) -> list[StepRecord]:
    stored = (result.rules.steps.get(track, {}) for result in results)
    return [records[step] for records in stored for step in steps if step in records]


def _behind(track: str, steps: list[str], *results: ResultFile) -> set[str]:
    """The names that can bear on these steps, in any of the results."""
    return {name for record in _step_records(track, steps, *results) for name in record.behind}


def _proviso_state(record: TrackRecord, name: str) -> str | type[Absent]:
    if any(proviso.name == name for proviso in record.provisos):
        return "open"
    return "confirmed" if any(proviso.name == name for proviso in record.confirmed) else Absent


def _rule_change(old: ResultFile, new: ResultFile, track: str, step: str) -> Iterator[Cause]:
    rules = [{name: record.rule for name, record in r.rules.steps.get(track, {}).items()} for r in (old, new)]
    return _differences("rule", {step}, *rules)


def _differences(
    kind: Kind, names: set[str], old: Mapping[str, Value], new: Mapping[str, Value], *, both: bool = False
) -> Iterator[Cause]:
    """With `both`, only names that both sides have."""
    for name in sorted(names & old.keys() & new.keys() if both else names):
        if old.get(name, Absent) != new.get(name, Absent):
            yield Cause(kind, name, old.get(name, Absent), new.get(name, Absent))

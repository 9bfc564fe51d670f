"""The JSON result: strict, never translated, one section a line. `wti.audit.result_format` describes it."""

import json
from collections import defaultdict
from collections.abc import Iterator
from functools import cache, partial
from itertools import islice
from typing import Any, BinaryIO

import numpy as np

from wti.assessment import Assessment
from wti.audit.findings import Findings
from wti.audit.result_format import RESULT_FORMAT
from wti.audit.sections import SectionResults
from wti.base.arrays import Ints
from wti.base.numerals import finite_or_none
from wti.base.progress import report_progress
from wti.base.text import Text
from wti.engine.evaluation.marks import MarkSets
from wti.engine.evaluation.routing import Route
from wti.engine.spec.values import TEXT_TYPES
from wti.engine.verdicts import Verdict
from wti.inventory.contents import Place, Problem
from wti.report.tables.fingerprints import rules_record, table_fingerprint
from wti.report.tables.plain_values import decoded, plain_values
from wti.report.tables.provenance import provenance
from wti.report.tables.trajectories import trajectory_record
from wti.report.text.advice import RowAndTrack, margin_texts
from wti.report.text.wording import Wording

BLOCK_SIZE = 5000

_PROVISO_KEYS = {"proviso": "provisos", "confirmed": "confirmed"}

_WRITING = Text("Writing the JSON result", "Het JSON-resultaat schrijven")

Record = dict[str, Any]


def write_json(findings: Findings, file: BinaryIO) -> None:
    assessment = findings.assessment
    head = {
        "format": RESULT_FORMAT,
        "provenance": provenance(assessment),
        "problems": [problem_record(problem) for problem in assessment.problems],
        "notices": [notice.en for notice in assessment.inventory.notices],
        "missing": [
            {"field": m.name, "sections": m.sections, "kilometres": m.kilometres, "provisos": m.provisos}
            for m in findings.missing
        ],
        "trajectories": [trajectory_record(trajectory) for trajectory in findings.trajectories],
        "rules": rules_record(assessment.pack),
    }
    encode = json.JSONEncoder(allow_nan=False).encode
    file.write(("{" + "".join(f"{encode(key)}: {encode(value)},\n " for key, value in head.items())).encode())
    file.write(b'"sections": [')
    separator = ""
    for section in _sections(findings):
        file.write(f"{separator}\n  {encode(section)}".encode())
        separator = ","
    file.write(b"\n ]}\n")


def problem_record(problem: Problem) -> Record:
    place = problem.place
    parts = {"file": place.file, "sheet": place.sheet, "cell": place.cell, "section_id": problem.section_id}
    parts |= {"field": problem.field, "value": problem.value, "message": problem.message.en}
    return {key: text or None for key, text in parts.items()} | ({"line": place.line} if place.line else {})


def place_record(place: Place) -> Record:
    parts = {"file": place.file, "sheet": place.sheet, "cell": place.cell, "line": place.line}
    return {key: part for key, part in parts.items() if part}


def _sections(findings: Findings) -> Iterator[Record]:
    advice = _advice(findings)
    sections = _records(findings.assessment, findings.sections, advice)
    if not findings.assessment.inventory.project:
        return sections
    stretches = enumerate(_records(findings.assessment, findings.by_stretch, advice))
    return (_with_stretches(findings, section, record, stretches) for section, record in enumerate(sections))


def _with_stretches(
    findings: Findings, section: int, record: Record, rows: Iterator[tuple[int, Record]]
) -> Record:
    """A section of a project. It takes its own from the `rows` that are left."""
    results, index = findings.sections, findings.sections.index
    return record | {
        "governing": {t: int(results.governing(t)[section] - index.first[section]) for t in record["tracks"]},
        "stretches": [_stretch(findings, *row) for row in islice(rows, int(index.counts[section]))],
    }


def _stretch(findings: Findings, row: int, record: Record) -> Record:
    stretches, place = findings.sections.stretches, findings.assessment.inventory.place
    return {
        "start": finite_or_none(float(stretches.start[row])),
        "end": finite_or_none(float(stretches.end[row])),
        **{key: part for key, part in record.items() if key not in ("section_id", "extras")},
        "places": {name: place_record(place(row, name)) for name in record["inputs"]},
    }


def _advice(findings: Findings) -> dict[RowAndTrack, Record]:
    assessment, wording = findings.assessment, Wording(findings.assessment.pack, "en", for_programs=True)
    advice: dict[RowAndTrack, Record] = defaultdict(dict)
    for key, text in margin_texts(assessment, wording, findings.margins).items():
        advice[key]["margin"] = text
    for found in findings.suggestions:
        value = decoded(assessment.pack, found.field, np.array([found.new]))[0]
        doubts = {"provisos": list(found.provisos), "outdated": list(found.outdated)}
        record = {"field": found.field, "value": value} | {key: own for key, own in doubts.items() if own}
        advice[found.row, found.track].setdefault("suggestions", []).append(record)
    return advice


def _records(
    assessment: Assessment, results: SectionResults, advice: dict[RowAndTrack, Record]
) -> Iterator[Record]:
    tracks = {name: _tracks(assessment, results, route, advice) for name, route in assessment.routes.items()}
    computed = {name: _computed(assessment, name, results.rows_for(name)) for name in assessment.computed}
    branches, branch_of = assessment.tree.distinct_branches()
    for start in range(0, len(results), BLOCK_SIZE):
        report_progress(_WRITING, start, len(results))
        block = slice(start, start + BLOCK_SIZE)
        rows, all_values = results.governing()[block].tolist(), _values(assessment, results, block)
        for row, values, inputs in zip(
            rows, all_values, input_records(assessment, results, block), strict=True
        ):
            yield {
                "section_id": assessment.inventory.section_ids[row],
                "verdict": Verdict(assessment.tree.verdicts[row]).key,
                "open_branches": branches[branch_of[row]],
                "values": values,
                "unbounded": [name for name, value in values.items() if value is None],
                "tracks": {name: next(records) for name, records in tracks.items()},
                "computed": {name: next(records) for name, records in computed.items()},
                "inputs": inputs,
                "extras": {
                    header: _strict(cells[row]) for header, cells in assessment.inventory.extras.items()
                },
            }


def _with_reasons(assessment: Assessment, row: int, record: Record) -> Record:
    """With the assessor's reason for each proviso that the project file confirms."""
    if "confirmed" not in record:
        return record
    found = ((entry, assessment.inventory.confirmation(row, entry["name"])) for entry in record["confirmed"])
    return record | {"confirmed": [entry | {"reason": own.reason} if own else entry for entry, own in found]}


def _tracks(
    assessment: Assessment, results: SectionResults, route: Route, advice: dict[RowAndTrack, Record]
) -> Iterator[Record]:
    sets, (paths, path_of) = assessment.evaluation.marks, route.distinct_paths()

    @cache
    def record(verdict: int, layer: int, path: int, entered: bool, marks: int) -> Record:
        return {
            "verdict": Verdict(verdict).key,
            "layer": layer or None,
            "path": list(paths[path]),
            "answers": [answer.name.lower() for answer in paths[path].values()],
            "entered": entered,
            **_marks(sets, marks),
        }

    rows = results.governing(route.track)
    columns = [own[rows].tolist() for own in (route.verdicts, route.layers, path_of, route.entered)]
    for row, shared in zip(
        rows.tolist(), map(record, *columns, results.marks(route.track).tolist()), strict=True
    ):
        yield _with_reasons(assessment, row, shared) | advice.get((row, route.track), {})


def _marks(sets: MarkSets, number: int) -> Record:
    """Provisos have keys of their own, so that the kinds of remark stay those of format 1."""
    record: Record = {"missing": sets.names(number, "missing"), "remarks": []}
    for mark in sets[number]:
        if key := _PROVISO_KEYS.get(mark.kind):
            record.setdefault(key, []).append({"name": mark.name, "text": mark.text.en})
        elif mark.kind != "missing":
            record["remarks"].append({"kind": mark.kind, "name": mark.name, "text": mark.text.en})
    return record


def _computed(assessment: Assessment, name: str, rows: Ints) -> Iterator[Record]:
    evaluation = assessment.evaluation
    return map(cache(partial(_marks, evaluation.marks)), evaluation.value(name, rows).marks.tolist())


def _values(assessment: Assessment, results: SectionResults, block: slice) -> list[Record]:
    pack, evaluation = assessment.pack, assessment.evaluation
    records: list[Record] = [{} for _ in results.ids[block]]
    for name, values in assessment.values.items():
        rows = results.rows_for(name)[block]
        shown = ~np.isnan(values[rows])
        if name in pack.rules.fields:
            shown &= ~evaluation.given(name, rows)
        positions = np.flatnonzero(shown)
        for position, value in zip(
            positions.tolist(), plain_values(assessment, name, rows[positions]), strict=True
        ):
            records[position][name] = _strict(value)
    return records


def input_records(
    assessment: Assessment, results: SectionResults, block: slice = slice(None)
) -> list[Record]:
    pack, inventory = assessment.pack, assessment.inventory
    records: list[Record] = [{} for _ in results.ids[block]]
    for name, cells in inventory.inputs.columns.items():
        rows = results.rows_for(name)[block]
        positions = np.flatnonzero(cells.filled[rows])
        if pack.variables[name].type in TEXT_TYPES:
            items: list[Any] = [inventory.texts[name][row] for row in rows[positions].tolist()]
        else:
            items = decoded(pack, name, cells.values[rows[positions]])
        for position, value in zip(positions.tolist(), items, strict=True):
            records[position][name] = _strict(value)
    rows = results.governing()[block]
    for name, table in inventory.inputs.tables.items():
        for position in np.flatnonzero(assessment.evaluation.given(name, rows)).tolist():
            records[position][name] = table_fingerprint(table, rows[position])
    return records


def _strict(value: object) -> object:
    """What strict JSON can hold. It has no infinity, and a date in one of the user's columns becomes text."""
    if isinstance(value, float):
        return finite_or_none(value)
    if isinstance(value, list):
        return list(map(_strict, value))
    return value if value is None or isinstance(value, str | int) else str(value)

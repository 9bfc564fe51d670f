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
from wti.base.arrays import Ints
from wti.base.numerals import finite_or_none
from wti.base.progress import report_progress
from wti.base.text import Text
from wti.engine.evaluation.marks import MarkSets
from wti.engine.evaluation.routing import Route
from wti.engine.spec.values import TEXT_TYPES
from wti.engine.verdicts import VERDICTS, Verdict
from wti.inventory.contents import Place, Problem
from wti.report.tables.fingerprints import rules_record, table_fingerprint
from wti.report.tables.plain_values import decoded
from wti.report.tables.provenance import provenance
from wti.report.tables.trajectories import trajectory_record
from wti.report.text.advice import margin_texts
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
    if not findings.assessment.inventory.project:
        return _rows(findings)
    rows, counts = _rows(findings), findings.sections.index.counts.tolist()
    return (_section(findings, section, list(islice(rows, count))) for section, count in enumerate(counts))


def _section(findings: Findings, section: int, rows: list[Record]) -> Record:
    """A section of a project, from the records of its stretches."""
    assessment, results = findings.assessment, findings.sections
    first, rollup = int(results.index.first[section]), assessment.pack.rules.rollup
    governing = {track: int(results.governing(track)[section]) - first for track in assessment.routes}
    worst = rows[int(results.governing()[section]) - first]
    record = worst | {"values": dict(worst["values"]), "inputs": dict(worst["inputs"])}
    for name in results.reduced:
        own = rows[results.rows_for(name)[section] - first]
        for key in "values", "inputs":
            record[key].pop(name, None)
            record[key].update({name: own[key][name]} if name in own[key] else {})
    for name, extreme in ((rollup.start, min), (rollup.end, max)) if rollup else ():
        if record["inputs"].get(name) is not None:
            record["inputs"][name] = extreme(row["inputs"].get(name) or 0.0 for row in rows)
    return record | {
        "unbounded": [name for name, value in record["values"].items() if value is None],
        "tracks": {track: _governing_track(rows, track, stretch) for track, stretch in governing.items()},
        "governing": governing,
        "stretches": [_stretch(findings, first + index, row) for index, row in enumerate(rows)],
    }


def _governing_track(rows: list[Record], track: str, stretch: int) -> Record:
    """An approval rests on every stretch, so it has the provisos of all."""
    record: Record = dict(rows[stretch]["tracks"][track])
    for key in _PROVISO_KEYS.values() if VERDICTS[record["verdict"]] <= Verdict.PASS else ():
        entries = {(e["name"], e["text"]): e for row in rows for e in row["tracks"][track].get(key, ())}
        record |= {key: [entries[own] for own in sorted(entries)]} if entries else {}
    return record


def _stretch(findings: Findings, row: int, record: Record) -> Record:
    stretches, place = findings.sections.stretches, findings.assessment.inventory.place
    return {
        "start": finite_or_none(float(stretches.start[row])),
        "end": finite_or_none(float(stretches.end[row])),
        **{key: part for key, part in record.items() if key not in ("section_id", "extras")},
        "places": {name: place_record(place(row, name)) for name in record["inputs"]},
    }


def _rows(findings: Findings) -> Iterator[Record]:
    assessment = findings.assessment
    advice: dict[tuple[int, str], Record] = defaultdict(dict)
    for key, text in margin_texts(
        assessment, Wording(assessment.pack, "en", for_programs=True), findings.margins
    ).items():
        advice[key]["margin"] = text
    for found in findings.suggestions:
        value = decoded(assessment.pack, found.field, np.array([found.new]))[0]
        doubts = {"provisos": list(found.provisos), "outdated": list(found.outdated)}
        record = {"field": found.field, "value": value} | {key: own for key, own in doubts.items() if own}
        advice[found.row, found.track].setdefault("suggestions", []).append(record)

    tracks = {name: _tracks(assessment, route) for name, route in assessment.routes.items()}
    computed = {name: _computed(assessment, name) for name in assessment.computed}
    branches, branch_of = assessment.tree.distinct_branches()
    for start in range(0, assessment.size, BLOCK_SIZE):
        report_progress(_WRITING, start, assessment.size)
        rows = assessment.evaluation.rows[start : start + BLOCK_SIZE]
        for row, values, inputs in zip(
            rows.tolist(), _values(assessment, rows), input_records(assessment, rows), strict=True
        ):
            extras = {header: _extra(cells[row]) for header, cells in assessment.inventory.extras.items()}
            yield {
                "section_id": assessment.inventory.section_ids[row],
                "verdict": Verdict(assessment.tree.verdicts[row]).key,
                "open_branches": branches[branch_of[row]],
                "values": values,
                "unbounded": [name for name, value in values.items() if value is None],
                "tracks": {
                    name: _with_reasons(assessment, row, next(records)) | advice.get((row, name), {})
                    for name, records in tracks.items()
                },
                "computed": {name: next(records) for name, records in computed.items()},
                "inputs": inputs,
                "extras": extras,
            }


def _with_reasons(assessment: Assessment, row: int, record: Record) -> Record:
    """With the assessor's reason for each proviso that the project file confirms."""
    if "confirmed" not in record:
        return record
    found = ((entry, assessment.inventory.confirmation(row, entry["name"])) for entry in record["confirmed"])
    return record | {"confirmed": [entry | {"reason": own.reason} if own else entry for entry, own in found]}


def _tracks(assessment: Assessment, route: Route) -> Iterator[Record]:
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

    return map(
        record, *(a.tolist() for a in (route.verdicts, route.layers, path_of, route.entered, route.marks))
    )


def _marks(sets: MarkSets, number: int) -> Record:
    """Provisos have keys of their own, so that the kinds of remark stay those of format 1."""
    record: Record = {"missing": sets.names(number, "missing"), "remarks": []}
    for mark in sets[number]:
        if key := _PROVISO_KEYS.get(mark.kind):
            record.setdefault(key, []).append({"name": mark.name, "text": mark.text.en})
        elif mark.kind != "missing":
            record["remarks"].append({"kind": mark.kind, "name": mark.name, "text": mark.text.en})
    return record


def _computed(assessment: Assessment, name: str) -> Iterator[Record]:
    evaluation = assessment.evaluation
    return map(
        cache(partial(_marks, evaluation.marks)), evaluation.value(name, evaluation.rows).marks.tolist()
    )


def _values(assessment: Assessment, rows: Ints) -> list[Record]:
    pack, evaluation = assessment.pack, assessment.evaluation
    records: list[Record] = [{} for _ in rows]
    for name, values in assessment.values.items():
        shown = ~np.isnan(values[rows])
        if name in pack.rules.fields:
            shown &= ~evaluation.given(name, rows)
        positions = np.flatnonzero(shown)
        if pack.variables[name].type == "series":
            series = evaluation.value(name, rows[positions]).as_series
            items: list[Any] = [decoded(pack, name, series.row(index)) for index in range(len(series))]
        else:
            items = decoded(pack, name, values[rows[positions]])
        for position, value in zip(positions.tolist(), items, strict=True):
            records[position][name] = value
    return records


def input_records(assessment: Assessment, rows: Ints) -> list[Record]:
    pack, inventory = assessment.pack, assessment.inventory
    records: list[Record] = [{} for _ in rows]
    for name, cells in inventory.inputs.columns.items():
        positions = np.flatnonzero(cells.filled[rows])
        if pack.variables[name].type in TEXT_TYPES:
            items: list[Any] = [inventory.texts[name][row] for row in rows[positions].tolist()]
        else:
            items = decoded(pack, name, cells.values[rows[positions]])
        for position, value in zip(positions.tolist(), items, strict=True):
            records[position][name] = value
    for name, table in inventory.inputs.tables.items():
        for position in np.flatnonzero(assessment.evaluation.given(name, rows)).tolist():
            records[position][name] = table_fingerprint(table, rows[position])
    return records


def _extra(cell: object) -> object:
    if isinstance(cell, float):
        return finite_or_none(cell)
    return cell if cell is None or isinstance(cell, str | int) else str(cell)

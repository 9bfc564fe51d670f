"""Runs the cases of a pack, and finds the exits that none of them takes."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from wti.assessment import Assessment, run
from wti.base.text import did_you_mean
from wti.engine.evaluation.routing import Answer
from wti.engine.pack import ID_COLUMN, Pack
from wti.engine.spec.cases import Case
from wti.engine.verdicts import Verdict
from wti.errors import PackError
from wti.inventory.contents import Inventory
from wti.inventory.reading import read_records
from wti.packs.differences import changed_steps

Records = dict[str, list[dict[str, object]]]


class CaseReport(NamedTuple):
    """`moved` tells how inherited cases come out differently; that is what a child pack is for."""

    cases: int
    exits: int
    failures: list[str]
    moved: list[str]


def resolved_cases(pack: Pack) -> dict[str, Case]:
    """The cases, each with the inputs that it takes over from others filled in."""
    cases = pack.rules.cases

    def resolve(name: str, trail: tuple[str, ...]) -> Case:
        case = cases[name]
        if case.like is None:
            return case
        if case.like not in cases or case.like in trail:
            raise PackError(f'Case "{name}" cannot be like "{case.like}".{did_you_mean(case.like, cases)}')
        base = resolve(case.like, (*trail, name))
        parts = ("given", "tables", "set")
        return case.model_copy(update={part: getattr(base, part) | getattr(case, part) for part in parts})

    return {name: resolve(name, (name,)) for name in cases}


def case_records(cases: Mapping[str, Case]) -> Records:
    """The cases as the sheets of an inventory, with their names as ids."""
    sheets: Records = defaultdict(list)
    for name, case in cases.items():
        sheets["sections"].append({ID_COLUMN: name, **case.given})
        for table, rows in case.tables.items():
            sheets[table].extend({ID_COLUMN: name, **row} for row in rows)
    return {sheet: rows for sheet, rows in sheets.items() if rows}


def check_cases(pack: Pack) -> CaseReport:
    """A pack's own cases must hold, and take both exits of each step that it does not inherit unchanged."""
    groups: dict[tuple[tuple[str, str], ...], dict[str, Case]] = defaultdict(dict)
    for name, case in resolved_cases(pack).items():
        groups[tuple(sorted(case.set.items()))][name] = case
    parents = pack.parent.rules.cases if pack.parent else {}
    inherited = {name for name, case in pack.rules.cases.items() if parents.get(name) == case}

    required = [(*step, answer) for step in sorted(changed_steps(pack)) for answer in (Answer.YES, Answer.NO)]
    taken: set[tuple[str, str, Answer]] = set()
    failures: list[str] = []
    moved: list[str] = []
    for settings, cases in groups.items():
        varied = pack.with_settings(dict(settings))
        assessment = run(varied, _unrelated(varied, read_records(case_records(cases), varied)))
        for problem in assessment.problems:
            line = f'case "{problem.section_id}": {problem.field}: {problem.message.en}'
            (moved if problem.section_id in inherited else failures).append(line)
        for row, (name, case) in enumerate(cases.items()):
            wrong = [f'case "{name}": {failure}' for failure in _failures(assessment, row, case)]
            (moved if name in inherited else failures).extend(wrong)
            if wrong and name in inherited:
                continue
            for track in case.tracks.keys() & assessment.routes.keys():
                taken |= {(track, *answered) for answered in assessment.routes[track].path(row).items()}
    failures += [
        f"{track} step {step}: no case that gives this track's verdict answers {answer.name.lower()}"
        for track, step, answer in required
        if (track, step, answer) not in taken
    ]
    if moved and pack.parent and pack.parent.parent:
        moved_by_parent = set(check_cases(pack.parent).moved)
        moved = [line for line in moved if line not in moved_by_parent]
    return CaseReport(len(pack.rules.cases), len(required), failures, moved)


def _unrelated(pack: Pack, inventory: Inventory) -> Inventory:
    """Each case stands alone, so those that name the same group need not agree with each other."""
    group = pack.rules.rollup.group if pack.rules.rollup else None
    return replace(inventory, texts={name: texts for name, texts in inventory.texts.items() if name != group})


def _unknown_names(pack: Pack, case: Case) -> Iterator[str]:
    uses: list[tuple[Iterable[str], Collection[str]]] = [
        ((*case.given, *case.values), pack.variables),
        ((*case.tracks, *case.missing, *case.provisos), pack.rules.tracks),
        (case.tables, pack.rules.tables),
    ]
    for name, table in pack.rules.tables.items():
        uses += [(row, table.columns) for row in case.tables.get(name, ())]
    for names, known in uses:
        yield from (f'"{n}" is not in the pack.{did_you_mean(n, known)}' for n in names if n not in known)


def _failures(assessment: Assessment, row: int, case: Case) -> Iterator[str]:
    if unknown := list(_unknown_names(assessment.pack, case)):
        yield from unknown
        return
    verdict = Verdict(assessment.tree.verdicts[row]).key
    if case.verdict not in (None, verdict):
        yield f"expected {case.verdict}, got {verdict}"
    for track, expected in case.tracks.items():
        route = assessment.routes[track]
        verdict, path = Verdict(route.verdicts[row]).key, list(route.path(row))
        if expected not in (verdict, f"{verdict} at {path[-1]}"):
            yield f"{track}: expected {expected}, got {verdict} by {' > '.join(path)}"
    for track, names in case.missing.items():
        missing = assessment.evaluation.marks.names(assessment.routes[track].marks[row], "missing")
        if sorted(names) != missing:
            yield f"{track}: expected {sorted(names)} to be missing, got {missing}"
    for track, names in case.provisos.items():
        provisos = assessment.evaluation.marks.names(assessment.routes[track].marks[row], "proviso")
        if sorted(names) != provisos:
            yield f"{track}: expected the provisos {sorted(names)}, got {provisos}"
    for name, value in case.values.items():
        found = _value(assessment, name, row)
        if not _agrees(found, value, case.tolerance):
            yield f"{name}: expected {value}, got {found}"


def _value(assessment: Assessment, name: str, row: int) -> str | float | list[float] | None:
    column = assessment.evaluation.value(name, np.array([row]))
    kind, number = assessment.pack.variables[name].type, float(column.values[0])
    if column.unknown[0]:
        return None
    if kind == "series":
        return [float(item) for item in column.as_series.row(0)]
    if kind == "boolean":
        return "true" if number else "false"
    return assessment.pack.words[int(number)] if kind in assessment.pack.rules.categories else number


def _agrees(found: object, expected: str | tuple[float, ...] | None, tolerance: float) -> bool:
    if found is None or expected is None or isinstance(found, str):
        return found == expected
    try:
        wanted, got = np.array(expected, dtype=float), np.array(found, dtype=float)
    except ValueError:
        return False
    return wanted.shape == got.shape and bool(np.allclose(got, wanted, rtol=tolerance, atol=0))

"""Everything that the scripts show of the sections: what is static once, the rest as columns."""

from collections import defaultdict
from collections.abc import Hashable
from functools import cache, partial
from typing import Any

import numpy as np

from wti.assessment import Assessment
from wti.audit.findings import Findings
from wti.base.arrays import Ints
from wti.base.numerals import number
from wti.base.text import Lang
from wti.engine.evaluation.marks import Mark
from wti.engine.evaluation.routing import Route
from wti.engine.evaluation.trace import readings
from wti.engine.verdicts import TAILOR_MADE_LAYER, Verdict
from wti.report.coded import Coded, encoded, encoded_array
from wti.report.drawings.lettering import text_width
from wti.report.drawings.shapes import SIGNS, SIZE
from wti.report.drawings.themes import Theme, themes
from wti.report.figures.charts import profile_charts, section_charts
from wti.report.html.figures import chart_data, map_data
from wti.report.html.packing import Packed, Packer, typed_array
from wti.report.html.words import script_words
from wti.report.html.workings import names_data, reads_column
from wti.report.tables.counts import READING_ORDER, has_proviso
from wti.report.tables.inputs import input_names, input_text
from wti.report.text.advice import break_text, section_advice
from wti.report.text.entered import entered_text
from wti.report.text.places import place_text
from wti.report.text.sentences import reason_column
from wti.report.text.wording import ANSWERS, MARK_KINDS, Wording

_CELL_DIGITS = 15  # as many as a spreadsheet shows


def section_data(findings: Findings, lang: Lang) -> dict[str, Any]:
    """What a section's page shows. It serves `preview` in mount.js as it is."""
    wording = Wording(findings.assessment.pack, lang)
    assessment, pack = findings.assessment, wording.pack
    evaluation, packer = assessment.evaluation, Packer(assessment.size)
    return {
        "lang": lang,
        "words": script_words(wording),
        "verdicts": [{"key": v.key, "text": v.text[lang], "sign": SIGNS[v]} for v in Verdict],
        "answers": {int(answer): word[lang] for answer, word in ANSWERS.items()},
        "readingOrder": READING_ORDER,
        "enteredLayer": TAILOR_MADE_LAYER,
        "ids": list(assessment.inventory.section_ids),
        "verdict": packer.few(assessment.tree.verdicts),
        "withProviso": packer.few(has_proviso(assessment)),
        "governing": _stretches(findings, findings.sections.governing()),
        "project": _project(assessment, wording, packer) if assessment.inventory.project else None,
        "tracks": _tracks(findings, wording, packer),
        "themes": [_theme(theme, packer) for theme in themes(assessment, wording)],
        "tree": _tree(assessment, wording, packer) if pack.rules.fault_tree else None,
        "rollup": _rollup(findings, wording, packer),
        "missing": [
            {
                "name": missing.name,
                "label": wording.label(missing.name),
                "isProviso": missing.provisos > 0,
                "rows": typed_array(missing.rows),
            }
            for missing in findings.missing
        ],
        "problems": _problems(assessment, wording, packer),
        "names": names_data(assessment, wording, packer),
        "keyFigures": [
            _key_figure(findings, wording, packer, name)
            for name in pack.header.key_figures
            if name in assessment.values
        ],
        "requested": [
            {
                "name": name,
                "label": wording.label(name),
                "remarks": _remarks(
                    assessment, wording, packer, evaluation.value(name, evaluation.rows).marks
                ),
            }
            for name in assessment.computed
        ],
        "extras": [
            {"label": header, "value": packer.column(_extra(cell, wording) for cell in cells)}
            for header, cells in assessment.inventory.extras.items()
        ],
        "figures": [
            chart_data(chart, lang, packer) for chart in section_charts(assessment, evaluation.rows, lang)
        ],
    }


def report_data(findings: Findings, lang: Lang) -> dict[str, Any]:
    packer = Packer(findings.assessment.size)
    profiles = [chart_data(chart, lang, packer) for chart in profile_charts(findings, lang)]
    return section_data(findings, lang) | {"profiles": profiles, "lines": map_data(findings, lang)}


def _tracks(findings: Findings, wording: Wording, packer: Packer) -> list[dict[str, Any]]:
    assessment, lang = findings.assessment, wording.lang
    advice, sections = section_advice(findings, wording), findings.sections

    def advice_at_first_rows(track: str) -> Packed:
        """A section's lines of advice, each under its heading: see `adviceOf` in section.js."""
        texts = [
            "\n".join("\t".join((item.heading, *item.lines)) for item in advice.get((section, track), ()))
            for section in range(len(sections))
        ]
        return packer.at(sections.index.first, nulls=False).sentences(encoded(texts))

    def track(route: Route) -> dict[str, Any]:
        entered = np.flatnonzero(route.entered)
        return {
            "key": route.track,
            "name": wording.track(route.track),
            "title": wording.track_title(route.track),
            "steps": [_step(assessment, wording, packer, route, index) for index in range(len(route.steps))],
            "verdict": packer.few(route.verdicts),
            "withProviso": packer.few(has_proviso(assessment, route.track)),
            "layer": packer.few(route.layers) if wording.pack.has_layers else None,
            "entered": packer.at(entered).column(
                entered_text(assessment, route.track, row, lang) for row in entered.tolist()
            ),
            "remarks": _remarks(assessment, wording, packer, route.marks),
            "advice": advice_at_first_rows(route.track),
            "governing": _stretches(findings, sections.governing(route.track)),
        }

    return [track(route) for route in assessment.routes.values()]


def _stretches(findings: Findings, rows: Ints) -> Packed:
    """A row of each section, counted from the section's first."""
    return Packer(len(rows)).few(rows - findings.sections.index.first)


def _key_figure(findings: Findings, wording: Wording, packer: Packer, name: str) -> dict[str, Any]:
    values = findings.assessment.values[name]
    rows = np.flatnonzero(~np.isnan(values))
    return {
        "name": name,
        "text": packer.at(rows).sentences(encoded_array(values[rows]).mapped(partial(wording.value, name))),
        "governing": _stretches(findings, findings.sections.rows_for(name)),
    }


def _project(assessment: Assessment, wording: Wording, packer: Packer) -> dict[str, Any]:
    """Each entered value with the place that it was read from, and the reasons for confirming provisos."""
    inventory, rows = assessment.inventory, range(assessment.size)
    in_words = cache(partial(place_text, lang=wording.lang))

    def entered(name: str) -> dict[str, Any]:
        values = [input_text(assessment, wording, name, row) for row in rows]
        places = [in_words(inventory.place(row, name)) if values[row] else "" for row in rows]
        return {
            "label": wording.label(name),
            "value": packer.sentences(encoded(values)),
            "place": packer.sentences(encoded(places)),
        }

    confirmations = inventory.project.confirmations if inventory.project else ()
    return {
        "inputs": [entered(name) for name in input_names(assessment)],
        "confirmations": [
            {"name": entry.proviso, "ids": sorted(entry.section_ids), "text": wording.confirmation(entry)}
            for entry in confirmations
        ],
    }


def _step(
    assessment: Assessment, wording: Wording, packer: Packer, route: Route, index: int
) -> dict[str, Any]:
    name, step = list(route.steps.items())[index]
    evaluation, lang = assessment.evaluation, wording.lang
    rows = np.flatnonzero(route.answers[index])
    read = (found for node in (step.when.root, *step.shown) for found in readings(evaluation, node, rows))
    reached = packer.at(rows, nulls=False)
    return {
        "name": name,
        "ask": step.ask[lang],
        "clause": wording.clause(step.source),
        "outcomes": {int(answer): wording.exits(step, answer) for answer in ANSWERS},
        "reads": reads_column(evaluation, packer, read, rows),
        "answer": packer.few(route.answers[index]),
        "why": reached.sentences(reason_column(evaluation, wording, step.when.root, rows)),
    }


def _theme(theme: Theme, packer: Packer) -> dict[str, Any]:
    swatches = [swatch._asdict() | {"fill": swatch.fill._asdict()} for swatch in theme.swatches]
    return {
        "key": theme.key,
        "name": theme.name,
        "nameWidth": round(text_width(theme.name, SIZE, bold=True)),
        "title": theme.title,
        "isVerdict": theme.is_verdict,
        "swatches": swatches,
        "used": np.flatnonzero(np.bincount(theme.codes)).tolist(),
        "code": packer.few(theme.codes),
    }


def _remarks(assessment: Assessment, wording: Wording, packer: Packer, marks: Ints) -> dict[str, Any]:
    """Each distinct remark, the most pressing kind first, and for each section the positions of its own."""
    sets = encoded_array(marks).mapped(assessment.evaluation.marks.__getitem__)
    kinds = list(MARK_KINDS)
    listed: list[Mark] = sorted(set().union(*sets.values), key=lambda mark: (kinds.index(mark.kind), mark))
    positions = {mark: position for position, mark in enumerate(listed)}
    return {
        "all": [{"kind": mark.kind, "name": mark.name, "text": wording.remark(mark)} for mark in listed],
        "own": packer.coded(sets.mapped(lambda members: sorted(positions[mark] for mark in members))),
    }


def _tree(assessment: Assessment, wording: Wording, packer: Packer) -> dict[str, Any]:
    branches, branch_of = assessment.tree.distinct_branches()
    return {
        "open": {name: packer.few(flags) for name, flags in assessment.tree.open.items()},
        "branches": packer.coded(Coded(branches, branch_of).mapped(wording.branches)),
    }


def _rollup(findings: Findings, wording: Wording, packer: Packer) -> dict[str, Any] | None:
    assessment, rollup = findings.assessment, wording.pack.rules.rollup
    if rollup is None:
        return None
    stretches = findings.sections.stretches
    start, end = (packer.numbers(np.round(metres, 3)) for metres in (stretches.start, stretches.end))
    groups = [
        {
            "name": trajectory.name,
            "breaks": [
                {"kind": b.kind, "start": b.start, "end": b.end, "text": break_text(b, wording.lang)}
                for b in trajectory.breaks
            ],
        }
        for trajectory in findings.trajectories
    ]
    names = assessment.inventory.texts.get(rollup.group) or [""] * assessment.size
    return {"groups": groups, "group": packer.column(names), "start": start, "end": end}


def _problems(assessment: Assessment, wording: Wording, packer: Packer) -> Packed:
    """For each section a list of text, file, sheet and cell."""
    by_id: dict[str, list[Hashable]] = defaultdict(list)
    for problem in assessment.problems:
        place = problem.place
        by_id[problem.section_id].append((wording.problem(problem), place.file, place.sheet, place.cell))
    return packer.column(tuple(by_id.get(section_id, ())) for section_id in assessment.inventory.section_ids)


def _extra(cell: object, wording: Wording) -> str | None:
    if isinstance(cell, float):
        return number(cell, wording.lang, _CELL_DIGITS)
    return None if cell is None else str(cell)

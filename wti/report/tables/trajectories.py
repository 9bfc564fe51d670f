"""The trajectories as a table, and as records of the JSON result."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from wti.audit.coverage import Coverage
from wti.audit.findings import Findings
from wti.audit.trajectories import Trajectory
from wti.base.arrays import Ints
from wti.base.numerals import finite_or_none
from wti.base.text import NO, YES, Text
from wti.engine.spec.audit import Rollup
from wti.report.tables.counts import counted
from wti.report.tables.listing import Caption, Entry, EntryKind, Link, Listing
from wti.report.text import terms
from wti.report.text.advice import break_text
from wti.report.text.wording import Wording, capitalised

_ASSEMBLY = Text("Probabilities and categories", "Faalkansen en categorieën")
_ASSEMBLY_COLUMNS: dict[str, tuple[Text, EntryKind]] = {
    "category": (Text("category", "categorie"), "text"),
    "probability": (Text("probability [1/year]", "faalkans [1/jaar]"), "probability"),
    "required": (Text("required [1/year]", "eis [1/jaar]"), "probability"),
    "counted": (Text("with a probability", "met faalkans"), "count"),
    "lacking": (Text("not passed, and without one", "niet goedgekeurd en zonder faalkans"), "count"),
    "independent": (Text("if independent [1/year]", "indien onafhankelijk [1/jaar]"), "probability"),
    "dependent": (Text("if dependent [1/year]", "indien afhankelijk [1/jaar]"), "probability"),
    "lower_bound": (Text("lower bounds only", "slechts ondergrenzen"), "text"),
}
# In the workbook these two stand after the track's requirement, and do not repeat its name.
_COUNTS = ("counted", "lacking")
_DECISIVE = ("probability", "required", *_COUNTS)
_NORMS, _TO_SIGN = Text("Norms", "Normen"), Text("Norms and verdicts", "Normen en oordelen")
_BREAKS = Text("Gaps and overlaps", "Gaten en overlappen")

_UNPLACED = Text(
    "{count} without a usable chainage, so a gap cannot be ruled out",
    "{count} zonder bruikbare metrering, dus een gat is niet uit te sluiten",
)
_UNMEASURED = Text("No chainages, so not checked for gaps", "Geen metrering, dus niet op gaten gecontroleerd")
_STRAYS = Text(
    "{count} without a {group} may belong here", "{count} zonder {group}: mogelijk van dit {group}"
)


def trajectory_listing(findings: Findings, wording: Wording, with_assembly: bool = True) -> Listing:
    """A row for each trajectory; `with_assembly`, also with the figures of `assembly_listing`."""
    pack, lang = wording.pack, wording.lang
    rollup = pack.rules.rollup
    if rollup is None:
        return Listing("", {}, [])
    norms = norm_listing(findings, wording)
    rows = [
        {**own_norms, **_entries(trajectory, rollup, wording)}
        for trajectory, own_norms in zip(findings.trajectories, norms.rows, strict=True)
    ]
    columns = {
        "name": Caption(capitalised(rollup.name[lang])),
        "count": Caption(wording.subjects, "count"),
        "kilometres": Caption("km", "kilometres"),
        "verdict": Caption(terms.VERDICT[lang], "verdict"),
        **{f"{track}.verdict": Caption(wording.track(track), "verdict") for track in pack.rules.tracks},
    }
    figures: dict[str, Caption] = {}
    for track in {**rollup.probabilities, **rollup.categories} if with_assembly else ():
        for row, trajectory in zip(rows, findings.trajectories, strict=True):
            row |= {f"{track}.{k}": v for k, v in _assembly(trajectory, track, rollup, wording).items()}
        captions = {
            f"{track}.{key}": Caption(capitalised(t[lang]) if key in _COUNTS else f"{track} {t[lang]}", kind)
            for key, (t, kind) in _ASSEMBLY_COLUMNS.items()
        }
        figures |= _in_use(captions, rows)
    # What can decide the verdict comes first.
    columns |= {key: caption for key, caption in figures.items() if key.partition(".")[2] in _DECISIVE}
    columns["breaks"] = Caption(_BREAKS[lang], "lines")
    doubts = {
        "with_proviso": Caption(terms.WITH_PROVISO[lang], "count"),
        "remarks": Caption(terms.REMARKS[lang], "lines"),
    }
    title = Text("By {subject}", "Per {subject}")[lang].format(subject=rollup.name[lang].lower())
    return Listing(title, columns | _in_use(doubts, rows) | figures | dict(norms.columns), rows)


def norm_listing(findings: Findings, wording: Wording) -> Listing:
    """A row for each trajectory with its norms: the pack's fields that are frequencies."""
    pack, lang, evaluation = wording.pack, wording.lang, findings.assessment.evaluation
    if pack.rules.rollup is None:
        return Listing("", {}, [])
    names = [name for name, field in pack.rules.fields.items() if field.type == "frequency"]
    values = {name: evaluation.value(name, evaluation.rows).values for name in names}

    def norms(name: str, rows: Ints) -> str | None:
        distinct = np.unique(values[name][rows])
        return ", ".join(wording.word(name, norm) for norm in distinct[~np.isnan(distinct)]) or None

    rows: list[dict[str, Entry]] = [
        {
            "name": Link(trajectory.name, "trajectory", trajectory.name),
            **{f"norms.{name}": norms(name, trajectory.rows) for name in names},
        }
        for trajectory in findings.trajectories
    ]
    columns = {f"norms.{name}": Caption(capitalised(wording.label(name))) for name in names}
    group = Caption(capitalised(pack.rules.rollup.name[lang]))
    return Listing(_NORMS[lang], {"name": group, **_in_use(columns, rows)}, rows)


def trajectories_to_sign(findings: Findings, wording: Wording) -> Listing:
    """With their norms and their verdict, which can be worse than that of any of their sections."""
    norms, title = norm_listing(findings, wording), terms.VERDICT[wording.lang]
    rows = [
        {**row, "verdict": own.verdict} for row, own in zip(norms.rows, findings.trajectories, strict=True)
    ]
    return Listing(_TO_SIGN[wording.lang], {**norms.columns, "verdict": Caption(title, "verdict")}, rows)


def assembly_listing(findings: Findings, wording: Wording) -> Listing:
    """A row for each track of each trajectory that has a probability or a category."""
    rollup, lang = wording.pack.rules.rollup, wording.lang
    if rollup is None:
        return Listing("", {}, [])
    norms = norm_listing(findings, wording)
    rows = [
        {**own_norms, "track": wording.track(track), **figures}
        for trajectory, own_norms in zip(findings.trajectories, norms.rows, strict=True)
        for track in wording.pack.rules.tracks
        if (figures := _assembly(trajectory, track, rollup, wording))
    ]
    columns = {**norms.columns, "track": Caption(terms.TRACK[lang])}
    columns |= {
        key: Caption(capitalised(text[lang]), kind) for key, (text, kind) in _ASSEMBLY_COLUMNS.items()
    }
    return Listing(_ASSEMBLY[lang], _in_use(columns, rows), rows)


def trajectory_record(trajectory: Trajectory) -> dict[str, Any]:
    probabilities = {
        track: {key: finite_or_none(part) for key, part in own._asdict().items()}
        | {"verdict": own.verdict.key}
        for track, own in trajectory.probabilities.items()
    }
    return {
        "name": trajectory.name,
        "sections": len(trajectory.sections),
        "kilometres": trajectory.kilometres,
        "verdict": trajectory.verdict.key,
        "tracks": {track: verdict.key for track, verdict in trajectory.tracks.items()},
        "probabilities": probabilities,
        **({"categories": trajectory.categories} if trajectory.categories else {}),
        **trajectory.coverage._asdict(),
        "breaks": [found._asdict() for found in trajectory.breaks],
        "with_proviso": trajectory.with_proviso,
    }


def _in_use(columns: dict[str, Caption], rows: Sequence[Mapping[str, Entry]]) -> dict[str, Caption]:
    return {key: caption for key, caption in columns.items() if any(row.get(key) is not None for row in rows)}


def _entries(trajectory: Trajectory, rollup: Rollup, wording: Wording) -> dict[str, Entry]:
    return {
        "count": len(trajectory.sections),
        "kilometres": trajectory.kilometres or None,
        "verdict": trajectory.verdict,
        **{f"{track}.verdict": verdict for track, verdict in trajectory.tracks.items()},
        "breaks": tuple(break_text(found, wording.lang) for found in trajectory.breaks),
        "with_proviso": trajectory.with_proviso or None,
        "remarks": tuple(_doubts(trajectory.coverage, rollup, wording)) or None,
    }


def _assembly(trajectory: Trajectory, track: str, rollup: Rollup, wording: Wording) -> dict[str, Entry]:
    entries: dict[str, Entry] = {}
    if word := trajectory.categories.get(track):
        category = wording.pack.rules.categories[rollup.categories[track].type]
        entries["category"] = category.values[word].text[wording.lang]
    probability = trajectory.probabilities.get(track)
    if probability and rollup.probabilities[track].required:
        entries["probability"], entries["required"] = probability.value, probability.required
        entries["counted"], entries["lacking"] = probability.counted, probability.lacking
    if probability and not math.isnan(probability.independent):
        entries["independent"], entries["dependent"] = probability.independent, probability.dependent
        entries["lower_bound"] = (YES if probability.lower_bound else NO)[wording.lang]
    return entries


def _doubts(coverage: Coverage, rollup: Rollup, wording: Wording) -> Iterator[str]:
    pack, lang = wording.pack, wording.lang
    if coverage.unplaced:
        yield _UNPLACED[lang].format(count=counted(pack, coverage.unplaced, lang))
    if coverage.unmeasured:
        yield _UNMEASURED[lang]
    if coverage.strays:
        yield _STRAYS[lang].format(count=counted(pack, coverage.strays, lang), group=rollup.name[lang])

"""The verdicts as one long table, never translated: what the DataFrames and the CSV file share."""

import numpy as np

from wti.assessment import Assessment
from wti.audit.sections import SectionResults
from wti.engine.evaluation.routing import Route
from wti.engine.verdicts import TAILOR_MADE_LAYER, Verdict
from wti.report.coded import Coded, concatenated, constant
from wti.report.tables.remarks import remark_names, remark_texts
from wti.report.text.wording import Wording


def verdict_columns(assessment: Assessment, results: SectionResults) -> dict[str, Coded[object]]:
    """A row for each section and track, from the stretch that governs.

    For a project, `start` and `end` say where that lies, and `stretches` lists all verdicts along it.
    """
    chosen = governing_columns(assessment, results)
    if not assessment.inventory.project:
        return {name: column for name, column in chosen.items() if name not in ("start", "end")}
    listed = [
        _along(results, section, r) for section in range(len(results)) for r in assessment.routes.values()
    ]
    return chosen | {"stretches": Coded(listed, np.arange(len(listed)))}


def governing_columns(assessment: Assessment, results: SectionResults) -> dict[str, Coded[object]]:
    """`warnings` holds texts, and the other remarks hold names."""
    wording = Wording(assessment.pack, "en", for_programs=True)

    def of_track(route: Route) -> dict[str, Coded[object]]:
        rows, marks = results.governing(route.track), results.marks(route.track)
        return {
            "section_id": Coded(assessment.inventory.section_ids, rows),
            "track": constant(route.track, len(rows)),
            "verdict": Coded([verdict.key for verdict in Verdict], route.verdicts[rows].astype(np.intp)),
            "layer": layer_column(route)[rows],
            "path": path_column(route)[rows],
            "missing": remark_names(assessment, marks, "missing"),
            "provisos": remark_names(assessment, marks, "proviso"),
            "warnings": remark_texts(assessment, wording, marks, "warning"),
            "confirmed": remark_names(assessment, marks, "confirmed"),
            "start": Coded(results.stretches.start.tolist(), rows),
            "end": Coded(results.stretches.end.tolist(), rows),
        }

    tracks = [of_track(route) for route in assessment.routes.values()]
    by_row = np.arange(len(tracks) * len(tracks[0]["track"])).reshape(len(tracks), -1).T.ravel()
    return {name: concatenated(track[name] for track in tracks)[by_row] for name in tracks[0]}


def _along(results: SectionResults, section: int, route: Route) -> str:
    """Such as "0-500 pass; 500-800 fail". Neighbours with one verdict are taken together."""
    runs: list[tuple[float, float, str]] = []
    for row in results.index.rows(section).tolist():
        start, end, key = (
            results.stretches.start[row],
            results.stretches.end[row],
            Verdict(route.verdicts[row]).key,
        )
        if runs and runs[-1][2] == key and start <= runs[-1][1]:
            start, before, _ = runs.pop()
            end = max(end, before)
        runs.append((start, end, key))
    return "; ".join(
        dict.fromkeys(key if np.isnan(a + b) else f"{a:.0f}-{b:.0f} {key}" for a, b, key in runs)
    )


def layer_column(route: Route) -> Coded[int | None]:
    return Coded([None, *range(1, TAILOR_MADE_LAYER + 1)], route.layers.astype(np.intp))


def path_column(route: Route) -> Coded[str]:
    return Coded(*route.distinct_paths()).mapped(" > ".join)

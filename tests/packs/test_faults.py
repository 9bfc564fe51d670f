"""The made-up inventories that once passed wrongly, in every pack."""

import csv
from functools import cache

import pytest

import wti

APPROVED = {"pass", "not_applicable"}


@cache
def verdicts(path, rules, strict):
    """By section and track; the section's own verdict has the track ""."""
    result = wti.assess(path, rules=rules, strict=strict)
    by_track = {(row.section_id, row.track): row.verdict for row in result.verdicts.itertuples()}
    return by_track | {(row.section_id, ""): row.verdict for row in result.sections.itertuples()}


@pytest.mark.slow
def test_every_known_fault_has_its_right_result(reference_data):
    with (reference_data / "faults" / "expected.csv").open(encoding="utf-8", newline="") as file:
        faults = list(csv.DictReader(file))
    wrong = []
    for fault in faults:
        right = fault["right"]
        found = verdicts(reference_data / "faults" / fault["inventory"], fault["rules"], right == "proviso")
        for track in fault["tracks"].split() or [""]:
            verdict = found[fault["section_id"], track]
            if verdict in APPROVED if right in ("no_pass", "proviso") else verdict != right:
                wrong.append(f"{fault['inventory']}, {fault['section_id']} {track}: {verdict}, not {right}")
    assert len(faults) >= 41
    assert wrong == []

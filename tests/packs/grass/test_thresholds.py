"""The pack's cases must notice a threshold that moves, and a wrong cell in a table."""

import re
from dataclasses import replace

import pytest

from wti.engine.language.nodes import Comparison, Name, walk
from wti.packs.cases import check_cases, resolved_cases
from wti.packs.finding import find_pack

CELL = r"(closed|open)_(sod|transition)_\d_(mean|sd)|buildings_discharge_(mean|sd)|wave_class_\d"


def thresholds():
    pack = find_pack("grass")
    conditions = [step.when.root for track in pack.rules.tracks.values() for step in track.steps.values()]
    conditions += [
        node
        for name, q in pack.rules.quantities.items()
        if q.source.startswith("wti2017")
        for node in pack.reads(name)
    ]
    compared = (part.right for node in conditions for part in walk(node) if isinstance(part, Comparison))
    names = {part.name for side in compared for part in walk(side) if isinstance(part, Name)}
    return sorted(names & pack.parameters.keys())


@pytest.mark.slow
@pytest.mark.parametrize("name", thresholds())
def test_moving_a_threshold_breaks_a_case(name):
    pack = find_pack("grass")
    for factor in (0.99, 1.01):
        assert check_cases(pack.with_settings({name: pack.parameters[name] * factor})).failures, factor


@pytest.mark.slow
def test_a_wrong_cell_of_the_critical_discharges_breaks_a_case():
    pack = find_pack("grass")
    cases = resolved_cases(pack).items()
    own = {name: case.model_copy(update={"like": None}) for name, case in cases if is_about_the_table(case)}
    pack = replace(pack, rules=pack.rules.model_copy(update={"cases": own}))

    def wrong_values(settings):
        return [line for line in check_cases(pack.with_settings(settings)).failures if "expected" in line]

    cells = [name for name in pack.parameters if re.fullmatch(CELL, name)]
    assert (len(cells), wrong_values({})) == (24 + 2 + 3, [])
    assert [name for name in cells if not wrong_values({name: 1.01 * pack.parameters[name]})] == []


def is_about_the_table(case):
    return not case.values.keys().isdisjoint({"tabled_discharge_sd", "governing_discharge_sd"})

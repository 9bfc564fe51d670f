import pandas as pd
import pytest

import wti
from tests.helpers import pack_from
from tests.report.walls import SOUND, WALLS
from wti.api import findings_of
from wti.audit.sections import SectionResults
from wti.inventory.stretches import SectionIndex


@pytest.mark.parametrize(("declared", "row"), [("", 0), ("show_when: true, ", 1)])
def test_only_a_class_is_taken_from_its_worst_stretch(tmp_path, declared, row):
    """Any other category, such as a design situation, has no order and stays with the governing stretch."""
    rules = WALLS.replace("[load, ", "[load_grade, ").replace("type: grade, ", f"type: grade, {declared}")
    pack_from(tmp_path / "walls", rules)
    # The first fails with a low load of 31 kN/m, and the second passes with a high one of 61 kN/m.
    rows = [SOUND | {"section_id": "a", "cracked": "yes"}, SOUND | {"section_id": "b", "water": 3.5}]
    result = wti.assess(pd.DataFrame(rows), tmp_path / "walls", compute=["load_grade"])
    as_one = SectionResults(findings_of(result).assessment, SectionIndex.of(["wall", "wall"]))
    assert (as_one.governing().tolist(), as_one.rows_for("load_grade").tolist()) == ([0], [row])

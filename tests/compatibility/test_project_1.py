"""A project file of format 1 must give the same stretches and inputs in every later release."""

from pathlib import Path

import pytest

import wti

STORED = Path(__file__).with_name("project_1") / "stored.wti.yaml"


def test_a_stored_project_opens_whole():
    result = wti.assess(STORED, suggest=False)
    assert not result.has_problems
    inputs = result.inputs.pivot(index=["section_id", "start", "end"], columns="field", values="value")
    fields = ["outer_sod", "outer_clay_thickness", "inner_clay_thickness", "crest_level", "loads_file"]
    assert {stretch: list(row) for stretch, row in inputs[fields].iterrows()} == {
        ("W1", 0, 400): ["closed", 1.2, 0.9, 6.5, "loads/line-1.txt"],
        ("W2", 400, 500): ["closed", 1.2, 0.9, 6.5, "loads/line-2.txt"],
        ("W2", 500, 600): ["closed", 1.1, 0.9, 6.5, "loads/line-2.txt"],
        ("W2", 600, 700): ["fragmentary", 1.1, 0.9, 6.5, "loads/line-2.txt"],
        ("W2", 700, 1000): ["closed", 1.1, 0.9, 6.5, "loads/line-2.txt"],
    }
    assert inputs.confirmed.dropna().to_dict() == {("W1", 0, 400): "peat_in_slope"}
    assert result.sections.outer_slope.tolist() == pytest.approx([3, 4])
    assert result.provenance["set"] == {"gekb_share": 0.2}

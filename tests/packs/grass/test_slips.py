"""One dike, stated in three ways, with the slips that people make: none that shows passes under strict."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import wti
from tests.helpers import verdicts
from tests.packs import promises
from tests.packs.grass.mapped_dike import GRASS, Dike, changed, values
from wti.assessment import run
from wti.audit.trajectories import roll_up
from wti.inventory.reading import read_inventory

pytest.importorskip("pydra_core")
pytestmark = pytest.mark.slow

STRICT = GRASS.with_strictness(True)
STATEMENTS = Dike.typed, Dike.surveyed, Dike.mapped
DIKES = st.builds(
    Dike,
    crest=st.just(7),
    normal=st.integers(235, 305),
    outer=st.floats(2.6, 3.4),
    inner=st.floats(4.2, 5),
    toe=st.floats(-4, -2.5),
)


def slips(dike, specimen):
    """By name. A survey's slips are made only where there is one."""
    cells, outline = specimen.cells, dike.outline
    found = {
        f"normal turned by {turn}": {"dike_orientation": (dike.normal + turn) % 360} for turn in (40, 90, 180)
    }
    found |= {f"toe raised to {level}": {"outer_toe_level": level} for level in (0.5, 1.2, 2.5)}
    found |= {
        f"{name} without its decimal sign": {name: 10 * cells[name]}
        for name in ("crest_level", "outer_slope", "inner_slope", "water_level", "hm0", "tm10")
        if name in cells
    }
    if specimen.tables:
        surveys = {
            "mirrored survey": dike.in_rd([(4 - distance, z) for distance, z in outline]),
            "survey skew by 35": dike.in_rd(skew=35),
            "survey skew by 70": dike.in_rd(skew=70),
            "survey cut off at 1 m": dike.in_rd([(-dike.outer * (dike.crest - 1), 1), *outline[1:]]),
            "survey cut off at 3 m": dike.in_rd([(-dike.outer * (dike.crest - 3), 3), outline[1]]),
            "one level without its decimal sign": dike.in_rd(
                [outline[0], (0, 10 * dike.crest), *outline[2:]]
            ),
        }
        found |= {name: {"profiles": points} for name, points in surveys.items()}
        found["the wrong side stated"] = {"x_runs_landward": "no"}
    return {name: changed(specimen, **change) for name, change in found.items()}


def with_discharge(dike, statement, discharge):
    """The dike with the crest over which this much comes (l/s/m). GABI passes below 0.1."""
    crests = [5.0, 7.0, 10.0]
    rows = [statement(replace(dike, crest=crest)) for crest in crests]
    found = np.minimum(values("q_simple", *rows), values("q_detailed", *rows))
    return replace(dike, crest=round(np.interp(-np.log(discharge), -np.log(found), crests), 2))


@pytest.mark.parametrize("statement", STATEMENTS)
@settings(max_examples=3)
@given(DIKES, st.floats(0.12, 0.2))
def test_no_slip_passes_a_dike_that_is_just_too_low(statement, dike, discharge):
    sound, dike = (with_discharge(dike, statement, q) for q in (0.02, discharge))
    slipped = slips(dike, statement(dike))
    assessment = promises.assess(GRASS, [statement(sound), statement(dike), *slipped.values()], strict=True)
    of_sound, of_control, *of_slips = promises.approvals(assessment).T
    gabi = list(assessment.routes).index("GABI")
    assert (of_sound[gabi], of_control[gabi]) == (True, False)
    assert [name for name, own in zip(slipped, of_slips, strict=True) if (own & ~of_control).any()] == []


def test_the_slips_would_pass_without_the_checks():
    dike = with_discharge(Dike(7), Dike.mapped, 0.12)
    slipped = slips(dike, dike.mapped())
    discharges = dict(zip(slipped, values("q_detailed", *slipped.values()), strict=True))
    for name in ("normal turned by 40", "toe raised to 1.2", "mirrored survey", "survey cut off at 3 m"):
        assert discharges[name] < 0.1, name


def test_every_known_slip_has_its_right_result(reference_data):
    expected = pd.read_csv(reference_data / "slips" / "expected.csv", keep_default_na=False)
    for name, rows in expected.groupby("inventory"):
        assessment = run(STRICT, read_inventory(reference_data / "slips" / name, STRICT))
        ids = list(assessment.inventory.section_ids)
        for row in rows.itertuples():
            if row.right == "trajectory_no_pass":
                (trajectory,) = roll_up(assessment)
                assert (trajectory.tracks[row.tracks] if row.tracks else trajectory.verdict).key != "pass", (
                    name
                )
            elif row.right == "no_class":
                assert np.isnan(assessment.column("gekb_class")[ids.index(row.section_id)]), name
            for track in row.tracks.split() if row.right in ("no_pass", "tailor_made") else ():
                own, control = (
                    verdicts(assessment, track)[ids.index(i)] for i in (row.section_id, "control")
                )
                is_right = (
                    own == row.right if row.right == "tailor_made" else own != "pass" or control == "pass"
                )
                assert is_right, (name, row.section_id, track)


def test_forty_ordinary_sections_are_left_in_peace(reference_data):
    """Three of them lie in the lee and have no line."""
    passes = wti.assess(reference_data / "forty", suggest=False).verdicts.query("verdict == 'pass'")
    doubted = passes.query("track == 'GEKB' and provisos not in ('', 'probability_near_limit')")
    assert set(doubted.section_id) <= {"grev@0", "grev@30", "grev@330"}

import json

import numpy as np
import pandas as pd
import pytest

import wti
from tests.inventory.databases.lake import DATABASE, MAKER, forget_answers, gekb, on_lake
from tests.physics.grass.loads.joint.brute_force import sampled_probability

pytest.importorskip("pydra_core")


def probabilities(*changes, **options):
    return on_lake(
        *changes, compute=["failure_probability"], **options
    ).sections.failure_probability.to_numpy()


@pytest.mark.slow
@pytest.mark.parametrize(
    ("location", "dike", "shift"),
    [
        ("lake_west", (4.4, 3, 300, 10, 15, -20), [0.4, 1, 0.7, -1.3, -0.7, 0, 0]),
        ("lake_bay", (1.5, 4, 200, 225, 250, -20), [1.7, 0.3, 0.2, -0.4, -0.2, 0, 0]),
        ("lake_west", (2.6, 3, 270, 10, 15, 0.8), [1.2, 0.2, 0.3, -0.9, -0.1, -0.3, -0.5]),
    ],
    ids=["waves", "overflow", "a toe that falls dry"],
)
def test_the_probability_agrees_with_a_brute_force_sample(location, dike, shift):
    columns = (
        "crest_level",
        "outer_slope",
        "dike_orientation",
        "critical_discharge_mean",
        "critical_discharge_sd",
        "outer_toe_level",
    )
    errors = list(MAKER["ERRORS"].values())
    sampled = sampled_probability(DATABASE, location, lambda _: errors, dike, shift, draws=512, a_step=0.025)
    assert 1e-6 < sampled < 0.01
    found = probabilities({"location": location, **dict(zip(columns, dike, strict=True))})
    assert found[0] == pytest.approx(sampled, rel=0.05)


@pytest.mark.slow
def test_a_result_does_not_depend_on_the_other_sections():
    sections = [{}, {"location": "lake_bay", "crest_level": 2}, {"crest_level": 4, "road": "yes"}]
    together = probabilities(*sections)
    forget_answers()
    assert [probabilities(own)[0] for own in sections[::-1]] == together[::-1].tolist()


def test_the_discharge_at_the_required_crest_level_is_the_one_asked_for():
    asked = [0.1, 1, 10]
    crests = on_lake(*({"hbn_discharge": q} for q in asked), compute=["required_crest_level"]).sections
    changes = [{"crest_level": crest} for crest in [*crests.required_crest_level, 1.0]]
    found = on_lake(*changes, compute=["q_detailed"]).sections.q_detailed
    assert found.tolist() == pytest.approx([*asked, np.inf], rel=0.02)


@pytest.mark.slow
def test_waves_square_to_the_dike_stand_in_for_an_unknown_orientation():
    result = on_lake({}, {"dike_orientation": None}, {"dike_orientation": 340})
    facing, unknown, oblique = result.sections.failure_probability
    assert oblique < facing < unknown
    assert "the waves from every side come square to the dike" in result.explain("s1", "GEKB")


def test_with_a_road_the_worse_critical_discharge_governs():
    def own(mean, sd):
        return {"critical_discharge_mean": mean, "critical_discharge_sd": sd}

    road, transition, buildings = probabilities({"road": "yes"}, own(4.6, 1.2), own(10, 15))
    assert road == max(transition, buildings)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, ("pass",)),
        ({"water_level": 1.3}, ("pass",)),
        ({"water_level": 1.0}, ("pass", "differs_from_database")),
        ({"hm0": 1.2}, ("pass", "differs_from_database")),
        ({"water_level": 2.6}, ("incomplete",)),
        ({"dike_orientation": 90}, ("pass",)),  # it would pass if it faced the other way too
        ({"dike_orientation": 90, "crest_level": 3.5}, ("pass", "facing_away")),
    ],
)
def test_what_is_typed_wins_and_is_held_against_the_database(changes, expected):
    result = on_lake({"crest_level": 5.2} | changes)
    assert gekb(result) == [expected]
    assert all(result.sections[name][0] == value for name, value in changes.items())


@pytest.mark.slow
def test_the_suggested_crest_just_passes_and_so_has_a_proviso(tmp_path):
    on_lake({"crest_level": 3.5}, suggest=True).write(tmp_path / "result.json")
    track = json.loads((tmp_path / "result.json").read_bytes())["sections"][0]["tracks"]["GEKB"]
    [crest] = [found["value"] for found in track["suggestions"] if found["field"] == "crest_level"]
    result = on_lake({"crest_level": crest - 0.01}, {"crest_level": crest})
    assert gekb(result) == [("tailor_made",), ("pass", "probability_near_limit")]


@pytest.mark.slow
def test_a_water_system_that_was_never_compared_gives_a_proviso(tmp_path):
    def sea_loads(place, direction, speed, sea_level):
        return sea_level, *MAKER["lake_loads"](place, direction, speed, 0)[1:]

    directions, inputs = range(30, 361, 30), {9: (0, 20, 40), 10: (1, 4, 8)}
    MAKER["write"](
        tmp_path / "sea.sqlite", {"sea": (108_000, 535_000, 270, 1)}, 11, inputs, sea_loads, directions
    )
    result = on_lake({"database": str(tmp_path / "sea.sqlite"), "location": "sea", "crest_level": 10})
    assert gekb(result) == [("pass", "unvalidated_database")]


@pytest.mark.slow
def test_the_loads_and_crest_levels_agree_with_hydra_nl(reference_data):
    folder = reference_data / "databases"
    known = pd.read_csv(folder / "hydra_nl.csv").query("return_period >= 1000 and model_uncertainty == 'yes'")
    keys = ["database", "location", "return_period"]
    expected = known.pivot_table("hydra_nl", keys, "quantity").reset_index()
    sections = known.groupby(keys, as_index=False).dike_orientation.max()
    sections = sections.assign(
        section_id=sections.index,
        database=[str(folder / name) for name in sections.database],
        norm=1 / sections.return_period,
        outer_slope=3,
        outer_toe_level=-10,
        hbn_discharge=10,
    )
    names = ["water_level", "hm0", "required_crest_level"]
    errors = (wti.assess(sections, compute=names, suggest=False).sections[names] - expected[names]).abs()
    assert not errors.isna().any(axis=None)
    worst = errors.groupby(expected.location).max()
    assert worst.water_level.max() < 0.03
    assert worst.hm0.max() < 0.07
    assert (worst.required_crest_level < 0.05).sum() >= 7


@pytest.mark.slow
def test_the_probabilities_agree_with_hydra_ring(reference_data):
    folder = reference_data / "databases"
    known = pd.read_csv(folder / "hydra_ring.csv").query("hydra_ring > 1e-6").iloc[::2].reset_index()
    sections = known.assign(
        section_id=known.index,
        database=[str(folder / name) for name in known.database],
        profile=[str(reference_data / "real" / "profiles" / name) for name in known.profile],
    )
    found = wti.assess(sections, compute=["failure_probability"], suggest=False).sections.failure_probability
    assert (found / known.hydra_ring).between(1 / 1.5, 1.5).all()

"""An inventory that contradicts itself never passes unremarked; a sparse one lacks only what is needed."""

import math

import pandas as pd
import pytest

import wti

LOAD = {"water_level": 5, "hm0": 1, "tm10": 4}
LOADS = {
    "return_period": [10, 1000, 1e5],
    "water_level": [3, 5, 6],
    "hm0": [0.6, 1, 1.3],
    "tm10": [3, 4, 4.5],
}
SAND_DIKE = {"inner_sod": "closed", "inner_slope": 2.5, "core": "sand", "toe_drain": False, "q_detailed": 3}
XI = math.sqrt(9.80665 * 4**2 / (2 * math.pi)) / 3  # of LOAD on 1:3; below 1.73, so the waves break


def assess(section, compute=(), **tables):
    sheets = {name: pd.DataFrame(rows).assign(section_id="A") for name, rows in tables.items()}
    return wti.assess(sheets | {"sections": pd.DataFrame([section | {"section_id": "A"}])}, compute=compute)


def value(name, section, **tables):
    return assess(section, [name], **tables).sections[name][0]


def track(result, name):
    return result.verdicts.set_index("track").loc[name]


def words(result):
    return " ".join(result.explain("A").split())


def test_an_entered_toe_below_a_short_profile_lets_the_waves_in():
    above_water = {"x": [0, 4.5], "z": [5, 6.5]}
    expected = 1000 * math.sqrt(9.80665) * 0.067 * math.sqrt(3) * XI * math.exp(-4.3 * 1.5 / XI)
    assert value("q_detailed", LOAD | {"outer_toe_level": 0}, profiles=above_water) == pytest.approx(expected)


def test_the_first_slope_of_a_profile_runs_on_down_to_the_toe():
    short, whole = {"x": [20, 22, 28], "z": [5, 5.5, 8]}, {"x": [0, 22, 28], "z": [0, 5.5, 8]}
    expected = value("runup_2pct", LOAD, profiles=whole)
    assert value("runup_2pct", LOAD | {"outer_toe_level": 0}, profiles=short) == pytest.approx(expected)


def test_an_entered_toe_limits_the_waves_on_a_profile_too():
    result = assess(LOAD | {"outer_toe_level": 4.7}, ["runup_2pct"], profiles={"x": [0, 24], "z": [0, 8]})
    surging = 4 - 1.5 / math.sqrt(XI / math.sqrt(0.3))
    assert result.sections.runup_2pct[0] == pytest.approx(1.07 * 0.3 * surging)


@pytest.mark.parametrize(("name", "scheme"), [("q_simple", "GEKB"), ("q_detailed", "GABI")])
def test_a_small_supplied_discharge_does_not_pass_a_dike_that_overflows(name, scheme):
    dike = LOAD | SAND_DIKE | {name: 0.05}
    assert track(assess(dike | {"crest_level": 8.5}), scheme).verdict == "pass"
    overflowing = assess(dike | {"crest_level": 5})
    assert track(overflowing, scheme).verdict == "incomplete"
    assert overflowing.problems.field.tolist() == [name]
    assert assess(dike | {"crest_level": 5, name: 500}).problems.empty


def test_loads_whose_ten_year_level_is_above_the_entered_level_exempt_no_grass():
    section = {"water_level": 2, "hm0": 1.3, "outer_sod": "open", "grass_bottom_level": 1, "crest_level": 2.9}
    result = assess(section, loads=LOADS)
    assert track(result, "GEBU").verdict == track(result, "GABU").verdict == "incomplete"
    assert result.problems.field.tolist() == ["water_level"]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("change", "warned"), [({}, False), ({"water_level": 5.2}, True), ({"hm0": 1.2}, True)]
)
def test_warns_when_the_probability_rests_on_lower_loads_than_the_sections_own(change, warned):
    section = LOAD | {"norm": 1000, "crest_level": 7, "outer_slope": 3, "inner_sod": "open", "road": True}
    result = assess(section | change, ["failure_probability"], loads=LOADS)
    assert ("lower than the section's own" in words(result)) == warned


@pytest.mark.parametrize(("level", "verdict"), [(5.1, "pass"), (5.3, "tailor_made")])
def test_a_storm_that_rises_onto_grass_above_the_norm_strikes_it(level, verdict):
    section = LOAD | {"grass_bottom_level": 5.1, "outer_sod": "closed", "outer_slope": 3, "crest_level": 7}
    result = assess(section, storms={"duration": 4, "water_level": [5, level], "hm0": 1.2, "tm10": 3.5})
    assert track(result, "GEBU").verdict == verdict


@pytest.mark.slow
@pytest.mark.parametrize("name", ["q_detailed", "runup_2pct", "runup_damage"])
@pytest.mark.parametrize(("tm10", "warned"), [(2.2, False), (2.1, True)])  # Hm0/L0 = 0.132 and 0.145
def test_warns_of_waves_too_steep_to_exist(name, tm10, warned):
    section = LOAD | {"tm10": tm10, "crest_level": 7, "outer_slope": 3, "water_system": "river"}
    result = assess(section | {"grass_bottom_level": 5, "outer_sod": "open"}, [name])
    assert ("period is too short" in words(result)) == warned


@pytest.mark.parametrize(
    ("change", "verdict"),
    [({}, "pass"), ({"phreatic_head": 0.01}, "incomplete"), ({"sf_cover_sliding": 0.9}, "tailor_made")],
)
def test_a_cover_without_a_head_under_it_needs_no_laboratory_values(change, verdict):
    section = LOAD | SAND_DIKE | {"crest_level": 6, "inner_clay_thickness": 0.5, "phreatic_head": 0}
    assert track(assess(section | change), "GABI").verdict == verdict


@pytest.mark.parametrize("name", ["q_detailed", "runup_2pct", "runup_damage"])
def test_calm_water_needs_no_period(name):
    section = {"water_level": 5, "hm0": 0, "crest_level": 6, "outer_slope": 3, "water_system": "river"}
    assert value(name, section | {"grass_bottom_level": 5, "outer_sod": "open"}) == 0


def test_water_over_a_surveyed_crest_needs_no_period():
    assert value("q_detailed", {"water_level": 7, "hm0": 1}, profiles={"x": [0, 18], "z": [0, 6]}) == math.inf


def test_run_up_on_a_straight_slope_needs_no_crest():
    section = LOAD | {"outer_slope": 3, "water_system": "river", "grass_bottom_level": 5, "outer_sod": "open"}
    z2 = 1.65 * XI
    assert value("runup_2pct", section) == pytest.approx(1.07 * z2)
    # At the waterline U² = 1.1²·g·Ru, and its mean excess over Uc² is an integral of the Rayleigh tail.
    gain, scale = 1.1**2 * 9.81, z2 / math.sqrt(math.log(50))
    overload = gain * scale * math.sqrt(math.pi) / 2 * math.erfc(4.3**2 / gain / scale)
    assert value("runup_damage", section) == pytest.approx(12 * 3600 / (0.92 * 4) * overload / 7000)


def test_loads_without_water_levels_give_the_waves_and_exempt_no_grass():
    section = {"norm": 100, "water_level": 5, "grass_bottom_level": 1}
    result = assess(
        section, ["hm0", "assessed_grass_bottom"], loads={"return_period": [10, 1000], "hm0": [0.6, 1]}
    )
    assert result.sections.hm0[0] == pytest.approx(0.8)
    assert result.sections.assessed_grass_bottom[0] == 1


@pytest.mark.parametrize("system", ["lake", "coast"])
@pytest.mark.parametrize("hours", [0.1, 3, 4])
def test_a_storm_no_longer_than_its_top_stays_at_the_top(system, hours):
    section = {
        "water_level": 5,
        "hm0": 0.95,
        "grass_bottom_level": 4,
        "crest_level": 7,
        "outer_sod": "closed",
    }
    storm = {"water_system": system, "storm_duration": hours, "mean_water_level": 0, "tidal_amplitude": 0}
    assert value("impact_damage", section | storm) == pytest.approx(hours * -0.035 / math.log(0.7))

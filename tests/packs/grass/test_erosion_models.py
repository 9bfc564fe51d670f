"""The erosion models as the grass pack wires them: its coefficients, its inputs, and what the trace says."""

import math

import pandas as pd
import pytest

import wti

RIVER = {
    "section_id": "A",
    "water_system": "river",
    "water_level": 8,
    "hm0": 0.95,
    "crest_level": 12,
    "grass_top_level": 8,
    "outer_slope": 3,
    "grass_bottom_level": 6,
    "outer_sod": "closed",
    "core": "sand",
}
ABOVE = {"grass_bottom_level": 8.5, "grass_top_level": 12}
STEP = {"duration": 6, "water_level": 7, "hm0": 0.8}
CLAY = {"outer_clay_thickness": 0.6, "sand_content": 30}


def assess(section=(), compute=(), parameters=None, **tables):
    sheets = {name: pd.DataFrame(rows).assign(section_id="A") for name, rows in tables.items()}
    sheets["sections"] = pd.DataFrame([RIVER | dict(section)])
    return wti.assess(sheets, compute=compute, parameters=parameters)


def gebu(result):
    return result.verdicts.set_index("track").loc["GEBU"]


def trace(result, lang="en"):
    return " ".join(result.explain("A", "GEBU", lang=lang).split())


def value(result, name):
    return result.sections.get(name, [math.nan])[0]


def test_the_four_dikernel_cases(reference_data):
    folder = reference_data / "erosion"
    expected = pd.read_csv(folder / "expected.csv")
    found = wti.assess(folder / "inventory", compute=["impact_damage", "runup_damage"]).sections
    assert len(expected) == 4
    for section, quantity, damage in expected.itertuples(index=False):
        assert found.set_index("section_id").loc[section, quantity] == pytest.approx(damage, rel=0.01)


def test_the_maas_storms_give_values_without_a_period_or_a_slope(reference_data):
    inventory = reference_data / "real" / "inventory.xlsx"
    storms = pd.read_excel(inventory, "storms", engine="calamine")
    found = wti.assess(inventory, compute=["impact_damage"]).sections.set_index("section_id")
    assert len(storms) == 28
    for storm in storms.itertuples():
        section = found.loc[storm.section_id]
        struck = storm.water_level >= section.grass_bottom_level
        assert section.impact_damage == pytest.approx(struck * 12 * -0.035 / math.log(storm.hm0 - 0.25))


@pytest.mark.parametrize(
    ("section", "tables", "missing"),
    [
        ({"water_system": None}, {}, "water_system"),
        ({"water_system": "lake"}, {}, "mean_water_level"),
        ({"water_system": "coast"}, {}, "mean_water_level tidal_amplitude"),
        (ABOVE, {}, "tm10"),
        (ABOVE | {"water_system": None}, {"storms": [STEP]}, "storms.tm10"),
        ({"water_system": "coast"}, {"storms": [STEP, STEP | {"duration": None}]}, "storms.duration"),
        ({}, {"storms": [STEP, STEP | {"water_level": "high"}]}, "storms.water_level"),
        ({}, {"waves": [{"water_level": 7, "hm0": 0.5}, {"water_level": 8}]}, "waves.hm0"),
    ],
)
def test_asks_for_what_this_storm_needs_and_nothing_else(section, tables, missing):
    row = gebu(assess(section, **tables))
    assert row.verdict == "incomplete"
    assert row.missing.replace(",", " ").replace(";", " ").split() == missing.split()


def test_a_given_storm_needs_no_water_system_and_no_waves_by_level():
    result = assess({"water_system": None}, storms=[STEP], waves=[{"water_level": 7, "hm0": None}])
    assert gebu(result).verdict == "pass"
    assert value(result, "impact_damage") == pytest.approx(6 * -0.035 / math.log(0.55))


@pytest.mark.parametrize(
    ("section", "tables", "reason"),
    [
        ({}, {"storms": [STEP | {"duration": 0}]}, "The storm has no duration"),
        ({}, {"waves": [{"water_level": 7, "hm0": 0.3}]}, "one water level only"),
        ({"water_system": "coast", "mean_water_level": 7, "tidal_amplitude": 1.1}, {}, "lies 0.1 m above"),
        (ABOVE | {"tm10": 0}, {}, "no usable wave period"),
    ],
)
def test_a_refusal_reaches_the_trace_and_never_passes(section, tables, reason):
    result = assess(section, **tables)
    assert gebu(result).verdict == "incomplete"
    assert reason in trace(result)


@pytest.mark.parametrize("section", [{"outer_slope": 2.4}, {"outer_sod": "none"}])
def test_impact_has_no_value_outside_the_model(section):
    assert math.isnan(value(assess(section, compute=["impact_damage"]), "impact_damage"))


def test_the_trace_shows_the_storm_and_what_the_clay_must_do():
    result = assess({"storm_duration": 13.5})
    assert value(result, "clay_time_required") == pytest.approx(13.5 - math.log(0.7) / -0.035)
    for words in (
        "13.5",
        "the water level is constant",
        "own waves",
        "required clay standing time",
        "governing level",
    ):
        assert words in trace(result)
    assert "de waterstand is constant" in trace(result, "nl")


def test_a_storm_that_misses_the_grass_has_no_damage_and_does_not_pass():
    result = assess(storms=[STEP | {"water_level": 0.7}])
    assert value(result, "impact_damage") == 0
    assert "No wave of the storm strikes" in trace(result)
    assert gebu(result).verdict == "incomplete"
    assert "stays below or above the grass" in result.problems.message[0]


def test_the_angle_reduction_is_named_only_where_it_acts():
    assert "as in DiKErnel" in trace(assess({"wave_angle": -40}))
    assert "as in DiKErnel" not in trace(assess())
    assert "as in DiKErnel" not in trace(
        assess({"wave_angle": 40}, parameters={"impact_angle_reduction": False})
    )


def test_a_pass_on_the_provisional_clay_model_says_so():
    switch = {"provisional_clay_model": True}
    assert gebu(assess(CLAY)).verdict == "tailor_made"
    provisional = assess(CLAY, parameters=switch)
    entered = assess(CLAY | {"clay_standing_time": 4}, parameters=switch)
    assert gebu(provisional).verdict == gebu(entered).verdict == "pass"
    assert "not confirmed" in trace(provisional)
    assert "not confirmed" not in trace(entered)


@pytest.mark.parametrize(("system", "tidal"), [("river", False), ("lake", False), ("coast", True)])
def test_the_trace_lists_only_what_this_storm_rests_on(system, tidal):
    words = trace(assess({"water_system": system, "mean_water_level": 0, "tidal_amplitude": 1}))
    assert ("tidal period" in words) == ("tidal amplitude" in words) == tidal
    assert ("height of the top of a lake storm" in words) == (system == "lake")

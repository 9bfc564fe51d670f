"""Overtopping and the failure probability as the grass pack wires them: coefficients, inputs, trace."""

import numpy as np
import pandas as pd
import pytest

import wti
from tests.physics.grass.overtopping.brute_force_probability import Dike, sampled_probability

# Made up.
SECTION = {
    "section_id": "A",
    "norm": "1:1000",
    "crest_level": 8.0,
    "outer_slope": 4,
    "inner_slope": 3,
    "inner_sod": "closed",
    "inner_clay_thickness": 0.8,
    "road": False,
    "object_size": 0,
}
LOADS = {
    "return_period": [10, 1000, 100_000],
    "water_level": [3.6, 4.8, 6.0],
    "hm0": [1.4, 2.0, 2.6],
    "tm10": [4.4, 5.2, 6.0],
}
LEVELS = {key: LOADS[key] for key in ("return_period", "water_level")}
TAW = ["q_detailed", "runup_2pct"]


def assessed(section=(), compute=(), **tables):
    sheets = {name: pd.DataFrame(rows).assign(section_id="A") for name, rows in tables.items()}
    return wti.assess(sheets | {"sections": pd.DataFrame([SECTION | dict(section)])}, compute=compute)


def number(result, name):
    return result.sections.reindex(columns=[name])[name][0]


def gekb(result):
    return result.verdicts.set_index("track").loc["GEKB"]


def words(result, section="A", lang="en"):
    return " ".join(result.explain(section, lang=lang).split())


def test_all_600_cases_agree_with_the_official_kernel(reference_data):
    cases = pd.read_csv(reference_data / "overtopping" / "cases.csv", dtype={"roughness": str})
    cases["section_id"] = cases.index.astype(str)
    points = cases[["section_id"]].assign(
        x=cases.x.str.split(), z=cases.z.str.split(), roughness=(cases.roughness + " 1").str.split()
    )
    points = points.explode(["x", "z", "roughness"]).astype({"x": float, "z": float, "roughness": float})
    sections = cases[["section_id", "crest_level", "water_level", "hm0", "tm10", "wave_angle"]]
    found = wti.assess({"sections": sections, "profiles": points}, compute=TAW).sections

    assert len(found) == 600
    assert found.runup_2pct.to_numpy() == pytest.approx(cases.runup_2pct.to_numpy(), abs=0.005)
    assert found.q_detailed.to_numpy() == pytest.approx(cases.discharge.to_numpy(), rel=0.01, abs=0)


def test_the_surveyed_profiles_give_values_once_they_have_a_wave_period(reference_data):
    sheets = pd.read_excel(reference_data / "real" / "inventory.xlsx", sheet_name=None, engine="openpyxl")
    sheets["sections"]["tm10"] = 5.5  # made up: the source gives no periods
    result = wti.assess(sheets, compute=TAW)
    found = result.sections.set_index("section_id").loc[sheets["profiles"].section_id.unique(), TAW]

    assert (found > 0).sum().tolist() == [15, 15]
    assert "between a slope and a berm is worked out as each" in words(result, "31-1/042")


def test_the_design_table_of_rw000(reference_data):
    table = reference_data / "real" / "hydra" / "DESIGNTABLE_overtopping_RW000.txt"
    result = assessed({"crest_level": 10.51, "overtopping_file": str(table)}, ["failure_probability"])
    assert number(result, "failure_probability") == pytest.approx(1.02e-5, abs=0.005e-5)


@pytest.mark.slow
@pytest.mark.parametrize(("slope", "tm10"), [(4, (4.4, 5.2, 6.0)), (2, (6, 7, 8)), (1.5, (11, 12.5, 14))])
def test_each_discharge_formula_agrees_with_a_brute_force_sample(slope, tm10):
    dike = Dike(slope, 8.0, *(LOADS | {"tm10": tm10}).values(), critical=(100, 120))
    result = assessed({"outer_slope": slope}, loads=LOADS | {"tm10": tm10})
    assert number(result, "failure_probability") == pytest.approx(sampled_probability(dike), rel=0.03)


@pytest.mark.parametrize(
    ("sod", "road", "by_class"),
    [
        ("closed", False, [(225, 250), (100, 120), (70, 80)]),
        ("open", False, [(100, 120), (70, 80), (40, 50)]),
        ("closed", True, [(7.6, 3.7), (4.6, 1.2), (4.5, 0.9)]),
        ("open", True, [(2.9, 1.0), (2.8, 0.6), (3.0, 0.5)]),
    ],
)
def test_the_critical_discharge_by_sod_objects_and_wave_class(sod, road, by_class):
    heights = [1, 1.01, 2, 2.01, 3, 3.01]
    sections = pd.DataFrame({"section_id": list("ABCDEF"), "hm0": heights, "inner_sod": sod, "road": road})
    names = ["tabled_discharge_mean", "tabled_discharge_sd"]
    found = wti.assess(sections.assign(object_size=0.14), compute=names).sections[names]
    np.testing.assert_allclose(found, [*(by_class[i] for i in (0, 1, 1, 2, 2)), (np.nan, np.nan)])


def test_the_trace_gives_the_factors_and_the_assumptions():
    text = words(assessed(compute=TAW, loads=LOADS))
    assert "breaker parameter ξ for overtopping = 1.1484" in text  # 0.25/√(2/42.2034)
    assert "a foreshore can also raise them" in text
    assert "straight and smooth" in text


@pytest.mark.slow
def test_a_computed_probability_is_called_a_screening_value_and_a_supplied_one_is_not():
    computed = assessed(loads=LOADS)
    assert (gekb(computed).verdict, gekb(computed).layer) == ("pass", 2)
    assert "screening value" in words(computed)
    assert "indicatieve waarde" in words(computed, lang="nl")
    assert "screening value" not in words(assessed({"failure_probability": 1e-6}, loads=LOADS))


def test_extrapolation_is_warned_of_only_where_it_weighs():
    short = {key: values[:2] for key, values in LOADS.items()}
    assert "rests on extrapolation" in words(assessed(loads=short))
    assert "rests on extrapolation" not in words(assessed({"crest_level": 7}, loads=LOADS))


def test_water_levels_alone_take_the_sections_waves_and_say_so():
    assert "the section's own holds" in words(assessed({"hm0": 2, "tm10": 5.2}, loads=LEVELS))
    assert gekb(assessed({"hm0": 2}, loads=LEVELS)).missing == "tm10"
    assert "hm0" in gekb(assessed({"tm10": 5.2}, loads=LEVELS)).missing


def test_peak_periods_serve_as_well():
    peaks = LEVELS | {"hm0": LOADS["hm0"], "tp": [1.1 * period for period in LOADS["tm10"]]}
    expected = number(assessed(loads=LOADS), "failure_probability")
    assert number(assessed(loads=peaks), "failure_probability") == pytest.approx(expected)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("section", "tables", "reason"),
    [
        ({"norm": "1:300000"}, {"loads": LOADS}, "does not cover the return period of 300000 years"),
        ({}, {"loads": LOADS | {"water_level": [3.6, 4.8, 4.7]}}, "water level falls"),
        ({}, {"loads": LOADS | {"return_period": [10, 1000, 1000]}}, "1000 years twice"),
        ({}, {"loads": {key: values[1:2] for key, values in LOADS.items()}}, "at least two rows"),
        ({"hm0": 2, "tm10": 5.2}, {"loads": LOADS | {"hm0": [1.4, 2.0, None]}}, "Missing"),
        ({"hm0": 2, "tm10": 5.2}, {"loads": LOADS | {"tm10": [4.4, None, 6]}}, "Missing"),
        ({"road": None}, {"loads": LOADS}, "road"),
        (
            {},
            {"loads": LOADS, "design_table": {"crest_level": [9, 10], "probability": [1e-6, 1e-7]}},
            "below the design table",
        ),
    ],
)
def test_what_cannot_be_computed_does_not_pass(section, tables, reason):
    result = assessed(section, **tables)
    assert gekb(result).verdict == "incomplete"
    assert reason in words(result)


def test_an_overflowing_dike_needs_no_wave_period_to_fail_the_detailed_discharge():
    result = assessed({"water_level": 8.0, "hm0": 0}, ["q_detailed"])
    assert number(result, "q_detailed") == np.inf

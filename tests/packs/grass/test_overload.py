"""Cumulative overload by overtopping, and run-up behind a shallow foreshore, as the grass pack wires them."""

import numpy as np
import pandas as pd
import pytest
from scipy.integrate import quad

import wti
from tests.helpers import assessed, verdicts

# Made up.
RIVER = {
    "norm": "1:3000",
    "water_system": "river",
    "water_level": 5,
    "water_level_10yr": 3,
    "hm0": 1.2,
    "tm10": 4,
    "crest_level": 6.4,
    "outer_slope": 4,
    "inner_slope": 3,
    "grass_bottom_level": 5.7,
    "outer_sod": "open",
    "inner_sod": "closed",
    "inner_clay_thickness": 0.5,
    "road": False,
    "object_size": 0,
    "failure_probability": 0.01,
}
FORESHORE = {"foreshore_level": 0, "foreshore_slope": 100}


def values(name, *changes, **tables):
    result = assessed(*(RIVER | change for change in changes), compute=[name], **tables)
    return result.values.get(name, np.nan)


def kernel_cases(folder):
    """The expected rows with the values that the pack gives, and the sheets of the inventory."""
    expected = pd.read_csv(folder / "expected.csv").fillna({"note": ""})
    settings = pd.read_csv(folder / "parameters.csv")
    sheets = {file.stem: pd.read_csv(file) for file in (folder / "inventory").iterdir()}
    own = {
        name: tuple(zip(rows.parameter, rows.value, strict=True))
        for name, rows in settings.groupby("section_id")
    }
    expected["settings"] = [own.get(name, ()) for name in expected.section_id]
    return expected, sheets


def found(expected, sheets):
    result = pd.Series(np.nan, expected.index)
    for settings, rows in expected.groupby("settings"):
        table = wti.assess(
            sheets, parameters=dict(settings), compute=set(rows.quantity), suggest=False
        ).sections
        table = table.set_index("section_id").reindex(columns=rows.quantity.unique())
        result[rows.index] = [table.at[row.section_id, row.quantity] for row in rows.itertuples()]
    return result


@pytest.mark.slow
@pytest.mark.parametrize(("folder", "count"), [("overtopping", 14), ("shallow_runup", 21)])
def test_the_cases_of_dikernel(reference_data, folder, count):
    expected, sheets = kernel_cases(reference_data / "overload" / folder)
    result, overflows = found(expected, sheets), expected.note.str.startswith("overflow")
    assert len(expected) == count
    assert result[overflows].isna().all()

    # The kernel skips the steps above the crest, so without them the sums must agree.
    sections, storms = sheets["sections"], sheets["storms"]
    steps = sections[["section_id", "location", "crest_level"]].merge(storms)
    dry = steps[steps.water_level <= steps.crest_level].drop(columns=["location", "crest_level"])
    if overflows.any():
        result[overflows] = found(expected[overflows], sheets | {"storms": dry})
    np.testing.assert_array_less(abs(result - expected.value), expected.tolerance * expected.value + 1e-9)


@pytest.mark.parametrize(
    ("cells", "uc", "alpha_m", "alpha_s", "acceleration"),
    [
        ({}, 6.6, 1, 1, 1.4),
        ({"inner_sod": "open", "inner_acceleration": 1}, 4.3, 1, 1, 1),
        ({"inner_critical_velocity": 5, "inner_alpha_m": 1.5, "inner_alpha_s": 0.8}, 5, 1.5, 0.8, 1.4),
    ],
)
def test_overtopping_damage_is_the_integral_over_the_waves(cells, uc, alpha_m, alpha_s, acceleration):
    runup = 1.2 * 1.65 * 0.25 / np.sqrt(1.2 / (9.80665 * 4**2 / (2 * np.pi)))
    scale = runup / np.sqrt(-np.log(0.02))

    def overload(height):
        density = 2 * height / scale**2 * np.exp(-((height / scale) ** 2))
        return (
            max(alpha_m * (1.45 * acceleration) ** 2 * 9.81 * (height - 1.4) - alpha_s * uc**2, 0) * density
        )

    damage = 12 * 3600 / (0.92 * 4) * quad(overload, 1.4, 10, limit=200)[0] / 7000
    assert values("overtopping_damage", cells) == pytest.approx(damage, rel=1e-5)
    if damage > 1:
        assert values("overtopping_time_of_failure", cells) == pytest.approx(12 / damage, rel=1e-5)


@pytest.mark.slow
@pytest.mark.parametrize("system", ["river", "lake", "coast"])
def test_a_higher_crest_never_gives_more_overtopping_damage(system):
    rng = np.random.default_rng(15)
    crests = np.arange(4.5, 9, 0.25)
    rows, points = [], []
    for dike in range(40):
        hm0, knee, lower, upper = rng.uniform([0.4, 3, 2, 2], [2.5, 4.4, 6, 6])
        section = {"water_system": system, "mean_water_level": 0, "tidal_amplitude": 1, "hm0": hm0}
        section |= {"tm10": rng.uniform(3.3, 5) * np.sqrt(hm0), "wave_angle": rng.uniform(0, 70)}
        if dike % 2:
            x = np.cumsum([0, lower * knee, rng.uniform(2, 8), upper * (9 - knee)])
            points += [
                {"profile": f"p{dike}", "x": a, "z": b} for a, b in zip(x, [0, knee, knee, 9], strict=True)
            ]
        section |= {"profile": f"p{dike}", "outer_slope": None} if dike % 2 else {"outer_slope": lower}
        rows += [section | {"crest_level": crest, "grass_bottom_level": 4} for crest in crests]
    damage = values("overtopping_damage", *rows, profiles=points).reshape(-1, len(crests))

    assert np.isnan(damage[:, crests < 5]).all()
    dry = damage[:, crests >= 5]
    assert np.all(dry[:, 0] > 0)
    assert np.all(dry[:, 1:] <= dry[:, :-1])


def test_overflow_gives_no_damage_whether_the_storm_or_the_section_shows_it():
    step = {"section_id": "s0", "duration": 6, "water_level": 4, "hm0": 1.2, "tm10": 4}
    assert values("overtopping_damage", {"water_level": 4}, storms=[step]) > 0
    assert np.isnan(values("overtopping_damage", {}, storms=[step, step | {"water_level": 6.5}]))
    assert np.isnan(values("overtopping_damage", {"water_level": 6.5}, storms=[step]))


def test_overtopping_damage_is_evidence_where_gekb_is_tailor_made_and_passes_nothing():
    changes = [
        {},
        {"inner_clay_thickness": 0.2},
        {"overtopping_damage": 0.001},
        {"failure_probability": 1e-7},
    ]
    result = assessed(*(RIVER | change for change in changes), RIVER | {"water_system": None})
    assert verdicts(result, "GEKB") == ["tailor_made"] * 3 + ["pass", "tailor_made"]
    assert np.isfinite(result.values["overtopping_damage"]).tolist() == [True, True, True, False, False]
    assert "overtopping damage = " in wti.assess(pd.DataFrame([RIVER | {"section_id": "A"}])).explain("A")


def test_with_a_foreshore_the_larger_damage_counts():
    changes = [{}, FORESHORE, FORESHORE | {"runup_damage": 0.1}, {"shallow_runup_damage": 1.1}]
    changes += [FORESHORE | {"shallow_runup_damage": 0.1, "runup_damage": 1.1}]
    changes += [{"foreshore_level": 2}, {"foreshore_slope": 100}, FORESHORE | {"foreshore_slope": 10}]
    result = assessed(*(RIVER | {"tm10": 3.8} | change for change in changes))
    assert result.values["runup_damage"][1] < 1 < result.values["shallow_runup_damage"][1]
    assert verdicts(result, "GEBU") == ["pass"] + ["tailor_made"] * 4 + ["incomplete"] * 3


def test_a_river_behind_a_foreshore_stands_at_its_worst_level_that_is_deep_enough_for_its_waves():
    levels = np.arange(5, 1.19, -0.02)
    steps = [
        {"section_id": f"s{row}", "duration": 12, "water_level": level, "hm0": 1.2, "tm10": 4}
        for row, level in enumerate(levels)
    ]
    standing = values("shallow_runup_damage", *[FORESHORE] * len(levels), storms=steps)
    assert values("shallow_runup_damage", FORESHORE) == pytest.approx(standing.max(), rel=5e-3)


def test_a_river_that_stands_at_the_grass_still_runs_up_it():
    at, just_above = values(
        "shallow_runup_damage", *(FORESHORE | {"grass_bottom_level": z} for z in (5, 5.001))
    )
    assert at == pytest.approx(just_above, rel=0.01)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("change", "storm_level", "remark"),
    [
        ({}, 6.5, "The storm rises 0.1 m above the crest"),
        ({}, 6.4001, "The storm rises 0.001 m above the crest"),
        ({}, 4, "a storm that is much milder"),
        ({"inner_clay_thickness": 0, "core": "sand"}, 5, "this sod roots in sand"),
    ],
)
def test_the_track_says_why_its_evidence_is_lacking_or_too_reassuring(change, storm_level, remark):
    step = {"duration": 12, "hm0": 1.2, "tm10": 4}
    sheets = {
        "sections": [RIVER | {"section_id": "plain"}, RIVER | change | {"section_id": "odd"}],
        "storms": [
            step | {"section_id": "plain", "water_level": 5},
            step | {"section_id": "odd", "water_level": storm_level},
        ],
    }
    result = wti.assess({name: pd.DataFrame(rows) for name, rows in sheets.items()})
    assert remark in result.explain("odd", "GEKB", brief=True)
    assert remark not in result.explain("plain", "GEKB", brief=True)

"""Under strict, no blank, corrupt or slipped cell makes a pass; and ordinary sections are left in peace."""

import random

import numpy as np
import pytest

import wti
from tests.helpers import case
from tests.packs import promises
from tests.packs.grass.random_sections import complete_section, load_rows, profile_rows, storm_rows, wave_rows
from tests.packs.promises import Specimen
from wti.packs.cases import resolved_cases
from wti.packs.finding import find_pack

GRASS = find_pack("grass")
SUPPLIED = ["q_simple", "level_q01", "impact_damage", "runup_damage", "gabu_ratio", "q_detailed"]
SUPPLIED += ["sf_clay_sliding", "sf_uplift", "sf_cover_sliding", "required_probability"]

# Blank one of these, and other cells give the same fact in its place.
STATED_TWICE = {
    "clay_core_top_level": "a core of clay reaches the crest",
    "on_clay_core": "the core and the sand wedge",
    "critical_velocity": "the sod",
    "storm_duration": "the water system",
    "outer_spade_test": "the inspection",
    "inner_spade_test": "the inspection",
}

# What a Dutch primary dike may hold without anyone looking twice, by the end of the column's name.
COMMON = {
    "water_level": (-3, 55), "water_level_10yr": (-1, 55), "crest_level": (1, 60), "top_level": (0.5, 60),
    "bottom_level": (-3, 55), "toe_level": (-20, 55), "dam_level": (-5, 55), "level_q01": (0.1, 60),
    ".z": (-20, 60), ".x": (-500, 500), "hm0": (0.02, 8), "tm10": (0.5, 18), "wave_angle": (-90, 90),
    "tidal_amplitude": (0.1, 3), "storm_duration": (4, 100), ".duration": (0.01, 100),
    "return_period": (0.1, 1e9), "roughness": (0.5, 1), "norm": (1e-6, 0.01), "length_factor": (1, 3),
    "probability": (1e-30, 1), "slope": (1, 12), "thickness": (0, 4), "sliding_depth": (0.1, 4),
    "object_size": (0.01, 100), "density": (1000, 2300), "cohesion": (0, 20), "friction_angle": (10, 45),
    "phreatic_head": (0.01, 6), "standing_time": (0, 50), "alpha_m": (1, 3), "alpha_s": (0.3, 1),
    "critical_velocity": (2, 9), "discharge_mean": (0.1, 300), "discharge_sd": (0.01, 300),
    "plant_spacing": (0.005, 0.5), "open_area": (0, 100), "widest_spacing": (0.02, 1), "per_m2": (0, 10),
    "per_25m2": (0, 100), "damage_depth": (0.01, 0.5), "micro_relief": (0.005, 0.5),
    "liquid_limit": (15, 150), "plasticity_index": (2, 100), "sand_content": (1, 100),
    "organic_content": (0.2, 30), "hcl_loss": (0.5, 50), "q_simple": (1e-9, 1e4), "q_detailed": (1e-12, 1e4),
    "impact_damage": (0.002, 1e5), "runup_damage": (1e-6, 1e4), "gabu_ratio": (0.05, 50),
    "sf_clay_sliding": (0.1, 20), "sf_uplift": (0.1, 20), "sf_cover_sliding": (0.1, 20),
}  # fmt: skip


def is_common(column, value):
    if value == 0 and column == "object_size":
        return True
    low, high = next(limits for ending, limits in COMMON.items() if column.endswith(ending))
    return low <= value <= high


def with_observations(section, draw):
    cells = dict.fromkeys(["outer_sod", "inner_sod", "clay_quality"])
    for side in ("outer", "inner"):
        cells |= {
            f"{side}_spade_test": draw.choice([None, None, "open", "fragmentary"]),
            f"{side}_plant_spacing": draw.choice([0.05, 0.05, 0.15]),
            f"{side}_open_area": draw.choice([5, 20, 40]),
            f"{side}_widest_spacing": draw.choice([0.15, 0.15, 0.3]),
            f"{side}_damages_per_m2": 1,
            f"{side}_damages_per_25m2": draw.choice([2, 2, 8]),
            f"{side}_damage_depth": draw.choice([0.05, 0.05, 0.2]),
            f"{side}_micro_relief": draw.choice([0.05, 0.15]),
        }
    laboratory = {
        "liquid_limit": 50,
        "plasticity_index": 28,
        "sand_content": 25,
        "organic_content": 3,
        "hcl_loss": 10,
    }
    spoilt = draw.choice(
        [{"sand_content": 55}, {"organic_content": 7}, {"hcl_loss": 30}, {"plasticity_index": 15}]
    )
    return section | cells | laboratory | spoilt


def with_overrides(section, draw):
    """The columns that replace a default."""
    return section | {
        "grass_top_level": section["crest_level"],
        "outer_toe_level": round(section["water_level"] - 4, 2),
        "clay_core_top_level": round(section["water_level"] - 0.5, 2),
        "on_clay_core": "no",
        "critical_velocity": draw.choice([3.5, 4.3]),
        "storm_duration": 48,
        "dam_type": "caisson",
        "dam_level": section["water_level"],
    }


def with_supplied_results(section):
    """With the pack's own results typed in, as if they came from another program."""
    worked_out = promises.assess(GRASS, [Specimen(section)]).evaluation
    values = {name: worked_out.value(name, worked_out.rows).values[0] for name in SUPPLIED}
    return section | {name: float(value) for name, value in values.items() if 1e-6 < value < 1e4}


def specimen(seed):
    """Sections that take their turn in every way of stating the loads, the shape and the sod."""
    section, draw = complete_section(seed), random.Random(seed)
    match seed % 8:
        case 0:
            return Specimen(section, {"storms": storm_rows(section)})
        case 1:
            return Specimen(section, {"waves": wave_rows(section)})
        case 2:
            own = {"failure_probability": None, "critical_discharge_mean": 5, "critical_discharge_sd": 5}
            return Specimen(section | own, {"loads": load_rows(section)})
        case 3:
            return Specimen(section, {"profiles": profile_rows(section)})
        case 4:
            return Specimen(with_observations(section, draw))
        case 5:
            return Specimen(with_overrides(section, draw))
        case 6:
            return Specimen(with_supplied_results(section))
    return Specimen(section)


@pytest.fixture(scope="module")
def specimens():
    """Random ones, and a few that fail on just the cell whose default would pass them."""
    close_calls = [
        case("dike", inner_slope=4, phreatic_head=3, peat_in_slope="yes"),
        case("lean clay dike", inner_clay_thickness=0.2, sliding_depth=1),
        case("cover of 0.799 washes out", sf_washout=None, phreatic_head=1.2),
        case("runup coast with a transition", alpha_s=1),
        case("runup coast holds", alpha_m=1.4, alpha_s=0.5),
    ]
    return [*map(Specimen, close_calls), *map(specimen, range(96))]


def test_every_number_has_a_usual_range_and_every_default_a_kind():
    assert promises.undeclared(GRASS) == []


@pytest.mark.slow
def test_the_specimens_do_not_contradict_themselves(specimens):
    assert promises.assess(GRASS, specimens).problems == []


@pytest.mark.slow
def test_no_blank_cell_makes_a_pass(specimens):
    assert promises.passes_by_blanking(GRASS, specimens, STATED_TWICE) == []


@pytest.mark.slow
def test_no_corrupt_cell_makes_a_pass(specimens):
    assert promises.passes_by_corrupting(GRASS, specimens[:48]) == []
    assert promises.passes_by_corrupting(GRASS, specimens[48:56], also_blank_cells=True) == []


@pytest.mark.slow
def test_no_slip_outside_common_practice_makes_a_pass(specimens):
    assert promises.passes_by_slips(GRASS, specimens[:64], is_common) == []


@pytest.mark.slow
def test_each_safe_default_is_the_worst_case(specimens):
    assert promises.unsafe_defaults(GRASS, specimens) == []


@pytest.mark.slow
def test_the_searches_find_a_default_that_is_wrongly_called_safe(tmp_path, specimens):
    child = "pack: {format: 1, name: lax, extends: grass}\nfields: {peat_in_slope: {default_is: safe}}"
    (tmp_path / "pack.yaml").write_text(child, encoding="utf-8")
    lax, plain = find_pack(tmp_path), specimens[:5]
    assert any(
        "peat_in_slope = None" in line for line in promises.passes_by_blanking(lax, plain, STATED_TWICE)
    )
    assert any("peat_in_slope = yes" in line for line in promises.unsafe_defaults(lax, plain))


@pytest.mark.slow
def test_complete_ordinary_sections_keep_their_verdicts_and_few_have_a_proviso(specimens):
    ordinary = [Specimen(complete_section(seed)) for seed in range(500)]
    for sections in (ordinary, specimens):
        lenient, strict = (promises.assess(GRASS, sections, strict) for strict in (False, True))
        assert not lenient.problems
        assert promises.proviso_share(lenient) < 0.1
        assert np.mean(promises.approvals(lenient) == promises.approvals(strict)) > 0.95


def test_the_demo_has_few_provisos():
    samples = [Specimen(dict(c.given), dict(c.tables)) for c in resolved_cases(GRASS).values() if c.sample]
    assert 0 < promises.proviso_share(promises.assess(GRASS, samples)) < 0.1


@pytest.mark.slow
def test_the_real_inventory_goes_to_a_workbook(reference_data, tmp_path):
    result = wti.assess(reference_data / "real" / "inventory.xlsx")
    result.write(tmp_path / "result.xlsx")
    assert len(result.sections) == 106
    # The storms of two sections on the Maas do stay below their grass.
    assert result.problems.query("field == 'storm_reaches_grass'").section_id.tolist() == [
        "Maas/Vak23",
        "Maas/Vak25",
    ]

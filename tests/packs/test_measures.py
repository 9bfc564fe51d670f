"""The packs head_plate, cover_layer and cavity_seal, as a user meets them."""

import json
from functools import cache
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from scipy.integrate import quad

import wti
from wti.cli.arguments import main
from wti.packs.cases import case_records, check_cases, resolved_cases
from wti.packs.finding import find_pack

PACKS = ("head_plate", "cover_layer", "cavity_seal")
SAMPLES = Path(__file__).parents[2] / "sample_sections"

# As the sources print them, with more digits where a source rounds off. Each must hold to its last digit.
CHECK_VALUES = {
    "head_plate": {
        "qc 0.2": {"undrained_pad_capacity": "35.1", "undrained_strip_capacity": "29.2"},
        "qc 0.5": {"undrained_pad_capacity": "87.7", "undrained_strip_capacity": "73.1"},
        "qc 1.0": {"undrained_pad_capacity": "131.6", "undrained_strip_capacity": "109.7"},
        "Watergraafsmeer": {"required_cone_resistance": "0.526"},
        "example 6.4": {"spacing_reduction": "0.9125", "line_load": "75.0", "plaxis_line_load": "68.4"},
    },
    "cover_layer": {
        "memo": {
            "design_soil_weight": "95.61",
            "design_traffic_load": "13.41",
            "braking_force": "2.28",
            "seepage_force": "1.19",
            "driving_force": "80.55",
            "berm_resistance_memo": "762.8",
            "berm_resistance_rankine": "131",
            "interface_safeties": "10.41 10.08 10.14 10.07",
        },
        "memo with Rankine": {"berm_resistance_memo": "762.8", "berm_resistance": "131"},
    },
    "cavity_seal": {
        "table 1": {
            "kp": "3.69",
            "q2d": "39.30",
            "strip_force": "6.153",
            "load_with_arching": "22.31",
            "load_without_arching": "49.8",
            "geotextile_load": "26.24",
            "initial_length": "0.669",
            "horizontal_tension": "8.74",
            "pull_out_resistance": "22.7",
        },
        "table 1 as printed": {"horizontal_tension": "8.80", "max_tension": "13.93"},
    },
}

pack_named = cache(find_pack)


def sheets_of(pack, case, **changes):
    records = case_records({"x": resolved_cases(pack_named(pack))[case]})
    records["sections"][0] |= changes
    return records


def assess(pack, sheets, **options):
    return wti.assess(
        {name: pd.DataFrame(rows) for name, rows in sheets.items()}, pack, suggest=False, **options
    )


@pytest.mark.parametrize("pack", PACKS)
def test_the_cases_hold_and_take_every_exit(pack):
    assert check_cases(pack_named(pack)).failures == []


@pytest.mark.parametrize("pack", PACKS)
def test_the_sample_shows_the_check_values(pack, tmp_path):
    output = tmp_path / "r.json"
    assert main(["assess", str(SAMPLES / f"{pack}.xlsx"), "--rules", pack, "-o", str(output)]) == 0
    sections = json.loads(output.read_text(encoding="utf-8"))["sections"]
    values = {section["section_id"]: section["values"] for section in sections}
    for row, figures in CHECK_VALUES[pack].items():
        for name, printed in figures.items():
            digits = len(printed.split()[0].partition(".")[2])
            assert " ".join(f"{x:.{digits}f}" for x in np.ravel(values[row][name])) == printed, (row, name)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("pack", "case", "changes", "verdict", "reason"),
    [
        ("cavity_seal", "table 1", {}, "pass", "only for gaps wider than 1.0 m"),
        ("cavity_seal", "wide gap", {"gap_width": 1}, "pass", "only for gaps wider than 1.0 m"),
        ("cavity_seal", "clay fill", {}, "tailor_made", "too little friction"),
        ("cavity_seal", "very wide gap", {}, "tailor_made", "wider than any"),
        ("cavity_seal", "wide gap", {"mounting_height": 2.5}, "incomplete", "above the top of the fill"),
        ("cavity_seal", "table 1", {"stiffness": 50, "tensile_strength": 700}, "incomplete", "swapped"),
        ("cavity_seal", "wide gap", {"fill_height": 3}, "pass", "only for 1 to 2 m of fill"),
        ("cavity_seal", "weak geotextile", {"anchor_length": 20}, "tailor_made", "whole anchorage stretches"),
        ("cover_layer", "just enough reinforcement", {}, "pass", "spread over more soil"),
        ("cover_layer", "memo", {}, "pass", "more than the soil can resist by Rankine"),
        (
            "cover_layer",
            "memo with Rankine",
            {"berm_width": 3.7, "berm_friction_angle": 15},
            "tailor_made",
            "as a block",
        ),
        ("cover_layer", "memo with Rankine", {"slope": "1:0.5"}, "incomplete", "steeper than the memo's"),
        ("cover_layer", "narrow berm", {}, "tailor_made", "too narrow"),
        ("cover_layer", "flooded cover", {}, "tailor_made", "water above the drainage layer"),
        ("cover_layer", "one test and no estimate", {}, "incomplete", "Interface 2 has too few tests"),
        ("head_plate", "sounding", {}, "pass", "soft soil under the plate"),
        ("head_plate", "short sounding", {}, "incomplete", "does not reach 1.9 m"),
        ("head_plate", "far apart", {}, "tailor_made", "Plaxis 2D and 3D"),
        ("head_plate", "sand wet", {"spacing": 0.9}, "incomplete", "would overlap"),
        ("head_plate", "sand wet", {"lde_friction": 100}, "pass", "checked without a load"),
        ("head_plate", "sand wet", {"tensioning_load": None}, "pass", "for its design load only"),
        ("head_plate", "sand wet", {"tensioning_load": 110}, "pass", "over that limit"),
    ],
)
def test_input_at_or_beyond_the_edge_of_a_method_says_why(pack, case, changes, verdict, reason):
    result = assess(pack, sheets_of(pack, case, **changes))
    assert result.sections["verdict"][0] == verdict
    assert reason in " ".join([*result.explain("x").split(), *result.problems["message"]])


@pytest.mark.parametrize(("reference", "verdict"), [("report 1", "fail"), (None, "incomplete")])
def test_a_plate_that_fails_in_plaxis_does_not_pass_as_a_simple_situation(reference, verdict):
    sheets = sheets_of("head_plate", "sand wet", plaxis_result="fail", plaxis_reference=reference)
    assert assess("head_plate", sheets).sections["verdict"][0] == verdict


@pytest.mark.parametrize("load", [77, 109, 111, 140])
def test_a_plate_passes_exactly_from_the_cone_resistance_that_it_needs(load):
    (row,) = sheets_of("head_plate", "Watergraafsmeer", tensioning_load=load)["sections"]
    rows = [row | {"section_id": str(qc), "cone_resistance": qc} for qc in np.arange(0.3, 1.5, 0.01)]
    plates = assess("head_plate", {"sections": rows}).sections
    passes = plates.verdict == "pass"
    assert passes.any()
    assert passes.equals(plates.cone_resistance >= plates.required_cone_resistance)


@pytest.mark.parametrize("pack", [*PACKS, "geosynthetics"])
def test_a_row_with_only_an_id_is_incomplete_on_every_track(pack):
    assert set(assess(pack, {"sections": [{"section_id": "x"}]}).verdicts["verdict"]) == {"incomplete"}


def test_a_gap_in_the_validated_range_carries_no_warning():
    assert "validates" not in assess("cavity_seal", sheets_of("cavity_seal", "wide gap")).explain("x")


@pytest.mark.parametrize("case", ["table 1", "wide gap", "thin fill"])
def test_the_two_supports_of_a_seal_carry_its_load(case):
    seal = assess("cavity_seal", sheets_of("cavity_seal", case)).sections.iloc[0]
    assert seal.panel_reaction + seal.soil_reaction == pytest.approx(seal.geotextile_load * seal.gap_width)


@pytest.mark.parametrize("depth", [0.01, 0.5, 4])
@pytest.mark.parametrize(("method", "concentration"), [("boussinesq", 3), ("buisman", 4)])
def test_the_stress_under_a_row_of_plates_is_the_sum_of_line_loads(method, concentration, depth):
    # Fröhlich: a line load gives σz ∝ cos^(ν+1) θ / z, and the stresses at any depth add up to the load.
    def influence(x):
        return np.cos(np.arctan(x / depth)) ** (concentration + 1)

    plate = assess("head_plate", sheets_of("head_plate", "sand wet", spreading_depth=depth)).sections.iloc[0]
    share = quad(influence, 0, 0.5)[0] / quad(influence, 0, np.inf)[0]
    assert plate[f"strip_share_{method}"] == pytest.approx(100 * share)

import pandas as pd
import pytest

import wti
from tests.helpers import DEMO, case, pack_from
from tests.report.walls import assess_walls


def explained(row, track=None, lang="en"):
    return wti.assess(pd.DataFrame([row | {"section_id": "a"}])).explain("a", track, lang=lang)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("row", "lang", "line"),
    [
        (
            case("dike", q_simple=0.42, crest_level=None),
            "en",
            "yes, since q = 0.42 ≤ 1 l/s/m and inner sod is closed → pass (§3.3.1)",
        ),
        (
            case("dike", q_simple=0.42, crest_level=None),
            "nl",
            "ja, want q = 0,42 ≤ 1 l/s/m en zode binnentalud is gesloten → voldoet (§3.3.1)",
        ),
        (
            case("dike", q_simple=0.100004, crest_level=None),
            "en",
            "no, since q = 0.100004 > 0.1 l/s/m → 1b (§3.3.1)",
        ),
        (case("sod unknown"), "en", "unknown, since inner sod is unknown → 2.1 or 1c (§3.3.1)"),
        (case("sod unknown"), "en", "Missing: inner sod (inner_sod)"),
        (case("road"), "en", "no, since road = yes → 2.1 (§3.3.1)"),
        (case("dike"), "en", "= 1000·0.2·√(g·Hm0³)·exp(−2.6·(hk − h)/Hm0)"),
        (
            case("dike"),
            "en",
            "with: wave height Hm0 = 1 m; water level h = 5.00 m+NAP; crest level hk = 6.00 m+NAP",
        ),
        (case("dike"), "en", "failure probability = 1/1,000 per year: supplied, not calculated"),
        (case("dike"), "nl", "Aangenomen: lengte-effect is leeg: 3"),
        (case("failed by a study"), "en", "entered result, from Memo 12 → fail"),
        (case("overflow without waves"), "en", "Warning: the water stands at or above the crest"),
    ],
)
def test_lines(row, lang, line):
    assert line in explained(row, "GEKB", lang)


def test_a_pass_on_little_overtopping_points_to_micro_instability():
    for name in ("q of 0.0999", "detailed q of 0.0999"):
        assert "micro-instability" in explained(case(name), "GABI")
    assert "micro-instability" not in explained(case("dike"), "GABI")


def test_a_pass_that_the_full_water_pressure_would_undo_is_warned_of():
    # By hand, for a head of 2 m: SF = 1.55 by the report, and 0.61 with the pressure summed along the slope.
    row = case("dike", phreatic_head=2, sf_uplift=1)
    assert "GABI, sliding of the inner slope: pass" in explained(row, "GABI")
    assert "summed along the slope" in explained(row, "GABI")
    assert "summed along the slope" not in explained(case("dike"), "GABI")


def test_a_models_intermediate_values_are_shown():
    assert "critical uplift length Δx = 0.72" in explained(case("uplift example 2"), "GABI")


@pytest.mark.slow
@pytest.mark.parametrize("lang", ["en", "nl"])
def test_every_section_of_the_demo_can_be_explained(lang):
    result = wti.assess(DEMO, compute=["runup_2pct"])
    for section_id, track, path in result.verdicts[["section_id", "track", "path"]].to_numpy():
        if track == "GEBU":
            assert result.explain(section_id, track, lang=lang).count(" → ") == len(path.split(" > ")) + (
                section_id == "L06"
            )


def test_an_unknown_section_or_track_is_named():
    result = wti.assess(DEMO)
    with pytest.raises(wti.WtiError, match=r'no section "R001"\. Did you mean'):
        result.explain("R001")
    with pytest.raises(wti.WtiError, match="Use GEBU, GABU, GEKB, GABI"):
        result.explain("R01", "STPH")


def test_a_number_is_derived_once_for_all_tracks(tmp_path):
    result = assess_walls(tmp_path, compute=["load"])
    assert result.explain("sound").count("= 5·water depth^2") == 1
    assert result.explain("sound", "TOP").count("= 5·water depth^2") == 1
    assert "Computed on request\n  | load = 31.25 kN/m\n" in result.explain("sound")


def test_no_number_of_the_demo_is_derived_twice():
    result = wti.assess(DEMO)
    for section_id in ("R03", "R04", "L01", "C01"):
        lines = [line.strip() for line in result.explain(section_id).splitlines()]
        statements = [line for line in lines if line.startswith("| ") and not line.startswith("|  ")]
        assert len(statements) == len(set(statements)) > 3


def test_a_number_lists_neither_other_cases_nor_its_range_of_validity(tmp_path):
    assess_walls(tmp_path)
    pack_from(
        tmp_path / "cases",
        """
        pack: {name: cases, extends: ../walls}
        quantities:
          load:
            cases: [{when: freeboard > 0 and water > 3, value: 9 * settlement}, {value: 4 * water}]
            valid: [{require: height < 30, reason: too tall}]
            source: code §7
        """,
    )
    text = assess_walls(tmp_path, rules=tmp_path / "cases").explain("sound", "STR")
    assert [line.partition("| ")[2] for line in text.splitlines() if "| " in line][1:] == [
        "  = 4·water depth, since water depth = 2.5 ≤ 3 m",
        "  with: water depth = 2.5 m",
    ]


def test_a_river_storm_lists_no_tide():
    result = wti.assess(DEMO)
    assert "tid" in result.explain("C01", "GEBU")
    assert "tidal" not in result.explain("R04", "GEBU")


def test_an_output_is_derived_when_the_first_output_of_its_call_is_supplied():
    row = case("uplift example 2", section_id="a", sf_uplift=5)
    text = wti.assess(pd.DataFrame([row]), compute=["uplift_length"]).explain("a", "GEKB")
    _, requested = text.split("Computed on request")
    assert "critical uplift length Δx = 0.72" in requested
    assert "with: " in requested


def test_brief_keeps_the_path_and_drops_the_derivations(tmp_path):
    result = assess_walls(tmp_path)
    full, brief = (result.explain("tall", brief=flag).splitlines() for flag in (False, True))
    assert brief == [line for line in full if not line.strip().startswith("|")] != full
    assert "  b  yes, since load = 90.31 ≤ 100 kN/m → pass (§5)" in brief


@pytest.mark.slow
def test_a_repeat_lists_only_the_replaced_inputs_that_it_read():
    row = case("dike", impact_damage=None, runup_damage=None, hm0=0.6, tm10=3, water_system="river")
    row |= {"gebu_water_level": 5.4, "gebu_tm10": 3.6}
    rows = [row | {"section_id": name, "gebu_hm0": hm0} for name, hm0 in (("sound", 0.7), ("eroded", 1.2))]
    result = wti.assess(pd.DataFrame(rows), "grass_2017")
    # Wave impact takes no period. Only the sod that withstands it goes on to the run-up, which does.
    assert "wave height at GEBU's requirement = 1.2 m" in result.explain("eroded", "GEBU")
    assert "wave period at GEBU's requirement" not in result.explain("eroded", "GEBU")
    assert result.explain("sound", "GEBU").count("wave period at GEBU's requirement = 3.6 s") == 1


def test_a_problem_without_a_cell_names_its_section():
    sheets = {
        "sections": pd.DataFrame([case("dike", section_id="Dp 12")]),
        "storms": pd.DataFrame([{"section_id": "Dp 12", "duration": 12, "water_level": 0.5, "hm0": 1}]),
    }
    assert 'section "Dp 12": The given storm stays below' in wti.assess(sheets).summary()

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from tests.helpers import as_json, assessed, case
from wti.assessment import run
from wti.audit.assembly import dependent_probability, independent_probability
from wti.audit.coverage import Break
from wti.audit.missing import rank_missing
from wti.audit.trajectories import roll_up
from wti.engine.verdicts import Verdict
from wti.inventory.reading import read_inventory
from wti.packs.cases import resolved_cases
from wti.packs.finding import find_pack

GRASS, GRASS_2017 = find_pack("grass"), find_pack("grass_2017")
SOUND = case("dike", failure_probability=1e-6, outer_clay_thickness=1.2, impact_damage=0.5, runup_damage=0.5)


def along(*stretches):
    return [{"trajectory": "1-1", "chainage_start": start, "chainage_end": end} for start, end in stretches]


def probability(*rows):
    (trajectory,) = roll_up(assessed(*(row | {"trajectory": "1-1"} for row in rows)))
    return trajectory.probabilities["GEKB"], trajectory.tracks["GEKB"]


def test_gaps_and_overlaps_in_any_row_order():
    (trajectory,) = roll_up(assessed(*along((1200, 1500), (0, 1000), (200, 300), (1500, 1600), (None, None))))
    assert trajectory.breaks == [Break("overlap", 200, 300, "s1", "s2"), Break("gap", 1000, 1200, "s1", "s0")]
    assert trajectory.kilometres == pytest.approx(1.5)


def test_names_that_differ_only_in_case_are_one_trajectory():
    result = assessed(*({"trajectory": name} for name in ("13a-1", "13b-1", "13A-1", None)))
    assert [(t.name, t.rows.tolist()) for t in roll_up(result)] == [("13a-1", [0, 2]), ("13b-1", [1])]
    (notice,) = result.inventory.notices
    assert notice.en.endswith("count as one: 13A-1 = 13a-1.")


@pytest.mark.parametrize(
    ("each", "expected"),
    [([0.1, 0.2], 1 - 0.9 * 0.8), ([1e-5] * 5, 3e-5), ([1, 0.5], 1), ([1e-18] * 2, 2e-18)],
)
def test_the_combined_probability(each, expected):
    combined, _ = probability(*(case("dike", failure_probability=p) for p in each))
    assert (combined.value, combined.required) == pytest.approx((expected, 0.24 / 3000), rel=1e-9, abs=0)


def test_a_section_without_a_probability_keeps_the_trajectory_from_passing():
    safe = case("dike", failure_probability=1e-6)
    assert probability(safe, case("q of 1", failure_probability=None))[1] == Verdict.PASS
    combined, verdict = probability(safe, case("dike", failure_probability=None))
    assert (combined.counted, combined.lacking, combined.verdict, verdict) == (
        1,
        1,
        *[Verdict.INCOMPLETE] * 2,
    )


def test_the_worst_section_counts():
    rows = [case(name, trajectory="1-1") for name in ("sand wedge", "clay as thick as the waves")]
    first, second = roll_up(assessed(*rows, case("clay as thick as the waves", trajectory="2-1")))
    assert (first.tracks["GABU"], second.tracks["GABU"]) == (Verdict.TAILOR_MADE, Verdict.PASS)


def test_missing_inputs_are_ranked_by_sections_then_kilometres():
    blanks = [{"road": None}, {"road": None}, {"object_size": None}]
    blanks.append({"outer_clay_density": None, "failure_probability": None})
    places = along((0, 100), (100, 200), (200, 700), (700, 1700))
    rows = [
        case("dike", q_simple=3, crest_level=7.05) | blank | place
        for blank, place in zip(blanks, places, strict=True)
    ]
    ranked = [(m.name, m.rows.tolist(), m.kilometres, m.tracks) for m in rank_missing(assessed(*rows))]
    assert ranked == [
        ("road", [0, 1], 0.2, ["GEKB"]),
        ("outer_clay_density", [3], 1, ["GABU"]),
        ("object_size", [2], 0.5, ["GEKB"]),
    ]


def whole(*stretches, pack=GRASS, **changes):
    """One trajectory of sections that pass every track."""
    return roll_up(assessed(*(SOUND | place | changes for place in along(*stretches)), pack=pack))[0]


def outcomes(trajectory):
    probabilities = (probability.verdict for probability in trajectory.probabilities.values())
    return {trajectory.verdict, *trajectory.tracks.values(), *probabilities}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("stretches", "passes", "passes_if_strict"),
    [
        ([(0, 500), (500, 900)], True, True),
        ([(2000, 2500.4), (2500, 2900), (2900.5, 3300)], True, True),
        ([(0, 500), (500.6, 900)], False, False),
        ([(0, 0.5), (0.9, 1.4)], False, False),  # in km
        ([(0, 500), (None, None)], False, False),
        ([(0, 500), (500, None)], False, False),
        ([(0, 500), (0, 0)], False, False),
        ([("x", "y"), ("x", "y")], False, False),
        ([(0, 500), (900, 500)], False, False),
        ([(0, 50000), (900, 1400)], True, False),
        ([(None, None), (None, None)], True, False),
    ],
)
def test_a_gap_leaves_nothing_passed(stretches, passes, passes_if_strict):
    for pack, expected in ((GRASS, passes), (GRASS.with_strictness(True), passes_if_strict)):
        trajectory = whole(*stretches, pack=pack)
        assert outcomes(trajectory) == {Verdict.PASS if expected else Verdict.INCOMPLETE}
        assert trajectory.probabilities["GEKB"].lower_bound != expected


def test_a_gap_is_not_ruled_not_applicable_and_hides_nothing_worse():
    assert outcomes(whole((0, 5), (9, 15), outer_sod="none", inner_sod="none")) == {Verdict.INCOMPLETE}
    assert whole((0, 5), (9, 15), failure_probability=0.01).verdict == Verdict.TAILOR_MADE
    assert set(whole((0, 5), (9, 15), pack=GRASS_2017).categories.values()) == {"VIIt"}


def test_a_section_without_a_trajectory_may_belong_to_any():
    rows = [SOUND | along((0, 500))[0], SOUND | {"failure_probability": 0.01}]
    lenient, strict = (roll_up(assessed(*rows, pack=GRASS.with_strictness(s)))[0] for s in (False, True))
    assert (lenient.coverage.strays, lenient.verdict, strict.verdict) == (1, Verdict.PASS, Verdict.INCOMPLETE)


def test_open_provisos_are_counted_and_hold_back_a_strict_probability():
    lenient = whole((0, 500), failure_probability=0)
    assert (lenient.with_proviso, lenient.verdict) == (1, Verdict.PASS)
    strict = whole((0, 500), failure_probability=0, pack=GRASS.with_strictness(True))
    assert strict.probabilities["GEKB"].verdict == Verdict.INCOMPLETE
    assert (lenient.probabilities["GEKB"].lower_bound, strict.probabilities["GEKB"].lower_bound) == (
        False,
        True,
    )


def test_a_trajectory_has_one_norm():
    places = along((0, 5), (5, 9), (9, 12))

    def outcome(*norms):
        assessment = assessed(
            *(SOUND | place | {"norm": norm} for place, norm in zip(places, norms, strict=True))
        )
        return roll_up(assessment)[0].verdict, [problem.section_id for problem in assessment.problems]

    assert outcome("1:3000", "3000", "0.000333") == (Verdict.PASS, [])
    assert outcome("1:3000", "1:300", "1:3000") == (Verdict.INCOMPLETE, ["s1"])


def test_a_section_whose_norm_differs_holds_back_its_trajectory_though_it_needs_no_norm():
    section = SOUND | {"hm0": 0.2, "failure_probability": None}
    norms = "1:3000", "1:3000", "1:300"
    rows = [
        section | place | {"norm": n} for place, n in zip(along((0, 5), (5, 9), (9, 12)), norms, strict=True)
    ]
    assessment = assessed(*rows)
    assert (assessment.tree.verdicts == Verdict.PASS).all()
    assert roll_up(assessment)[0].verdict == Verdict.INCOMPLETE


def test_cutting_a_section_into_stretches_leaves_the_sum_as_it_is():
    places = along((0, 200), (200, 500), (500, 900))
    rows = [
        SOUND | place | {"failure_probability": p}
        for place, p in zip(places, (1e-6, 4e-6, 2e-6), strict=True)
    ]
    inventory = replace(assessed(*rows).inventory, section_ids=["cut", "cut", "whole"])
    (trajectory,) = roll_up(run(GRASS, inventory))
    found = trajectory.probabilities["GEKB"]
    assert (found.counted, len(trajectory.sections), trajectory.breaks) == (2, 2, [])
    assert (found.independent, trajectory.kilometres) == pytest.approx((6e-6, 0.9), rel=1e-5)


def test_a_pass_is_no_probability_and_a_section_without_grass_has_none_to_give():
    given, bare = SOUND | {"failure_probability": 2e-6}, SOUND | {"inner_sod": "none"}
    simple_pass = case("q of 1", failure_probability=None)
    results = []
    for others in (
        [bare],
        [simple_pass],
        [SOUND | {"gekb_tailor_made": "fail", "tailor_made_reference": "Memo"}],
    ):
        rows = [row | place for row, place in zip([given, *others], along((0, 5), (5, 9)), strict=True)]
        found = roll_up(assessed(*rows))[0].probabilities["GEKB"]
        assert (found.independent, found.dependent) == pytest.approx((2e-6, 6e-6), rel=1e-9)
        results.append(found.lower_bound)
    assert results == [False, True, True]
    assert whole((0, 5), inner_sod="none").probabilities["GEKB"].independent == 0


@pytest.mark.parametrize(
    ("each", "expected"),
    # S = 1e-4 and L = 3.3e-4, so the bounds are 8e-7, 2.4e-5, 8e-5, 3.3e-4 and 0.01.
    [(4e-7, "It"), (4.1e-7, "IIt"), (1.3e-5, "IIIt"), (4.1e-5, "IVt"), (2e-4, "Vt"), (0.006, "VIt")],
)
def test_the_category_of_gekb_follows_from_the_probability_of_the_trajectory(each, expected):
    trajectory = whole((0, 5), (5, 9), pack=GRASS_2017, failure_probability=each, signal_norm="1:10000")
    assert trajectory.categories["GEKB"] == expected


def test_the_gap_of_the_reference_data(reference_data):
    result = run(GRASS, read_inventory(reference_data / "faults" / "trajectory-gap" / "sections.csv", GRASS))
    assert outcomes(roll_up(result)[0]) == {Verdict.INCOMPLETE}


@pytest.mark.slow
@pytest.mark.parametrize("track", ["GEBU", "GABU", "GEKB", "GABI"])
@pytest.mark.parametrize(
    ("entered", "supplied", "expected"),
    [
        ("fail", "Vv", "Vt"),
        ("fail", "VIv", "VIt"),
        ("fail", "Iv", None),
        ("fail", "NA", None),
        ("pass", "IIv", "IIt"),
        (None, "Iv", "It"),
    ],
)
def test_a_supplied_category_cannot_be_better_than_the_verdict(track, entered, supplied, expected):
    name = f"{track.lower()}_category"
    row = {"trajectory": "1-1", name: supplied, f"{track.lower()}_tailor_made": entered}
    result = assessed(row | {"tailor_made_reference": entered and "Memo"}, pack=GRASS_2017)
    assert roll_up(result)[0].categories[track] == expected
    assert [problem.field for problem in result.problems] == ([] if expected else [name])


@pytest.mark.parametrize("pack", [GRASS, GRASS_2017], ids=["grass", "grass_2017"])
def test_the_boi_cases_of_the_assembly_kernel(reference_data, pack):
    path = reference_data / "assembly" / "boi_gekb.csv"
    cases, result = (
        pd.read_csv(path, dtype={"expected_class": str}),
        as_json(run(pack, read_inventory(path, pack))),
    )
    assert [s["values"]["gekb_class"] for s in result["sections"]] == cases.expected_class.tolist()
    for trajectory in result["trajectories"]:
        expected, found = (
            cases[cases.trajectory == trajectory["name"]].iloc[0],
            trajectory["probabilities"]["GEKB"],
        )
        assert found["independent"] == pytest.approx(expected.expected_independent, rel=1e-6)
        assert found["dependent"] == pytest.approx(expected.expected_dependent, rel=1e-6)


@pytest.mark.slow
def test_the_wbi_cases_of_the_assembly_kernel(reference_data):
    cases = pd.read_csv(reference_data / "assembly" / "wbi2017.csv", keep_default_na=False)
    assert set(cases.step) == {"0G-6", "1A-1", "1B-1"}
    for step, inputs, length_factor, expected in cases.itertuples(index=False):
        parts = inputs.split()
        if step == "0G-6":
            # Waves that wear through a closed sod in 12 hours (above 0.907 m), at the bounds that fail.
            years = [6e6 * 2, 4e5, 1.2e5, 3000, 100]
            loads = [
                {"section_id": "s0", "return_period": t, "water_level": 9 + np.log10(t) / 10, "tm10": 3.5}
                | {"hm0": 0.8 if outcome == "pass" else 1}
                for t, outcome in zip(years, parts, strict=True)
            ]
            section = resolved_cases(GRASS_2017)["W01"].given
            result = as_json(assessed(section, pack=GRASS_2017, loads=loads))
            assert result["sections"][0]["values"]["gebu_category"] == expected
        elif step == "1A-1":
            rows = [{"trajectory": "1-1", "gabu_category": part} for part in parts]
            assert roll_up(assessed(*rows, pack=GRASS_2017))[0].categories["GABU"] == expected
        else:
            sections, cross_sections = np.array([part.split("/") for part in parts], dtype=float).T
            both = (
                independent_probability(sections),
                dependent_probability(cross_sections, float(length_factor)),
            )
            assert min(both) == pytest.approx(float(expected), rel=1e-9)


def test_a_simple_pass_with_loads_has_a_probability_that_decides_no_verdict():
    # The water reaches this crest every 6,000 years or so, which is more often than the requirement.
    section = SOUND | along((0, 500))[0] | {"hm0": 0.05, "crest_level": 5.2, "failure_probability": None}
    loads = [
        {"section_id": "s0", "return_period": years, "water_level": level, "hm0": 0.05, "tm10": 1.2}
        for years, level in ((10, 2), (3000, 5), (30000, 5.66))
    ]
    found = (trajectory := roll_up(assessed(section, loads=loads))[0]).probabilities["GEKB"]
    assert found.independent == pytest.approx(1 / (3000 * 10 ** (0.2 / 0.66)), rel=0.1)
    assert (found.counted, found.lower_bound, trajectory.tracks["GEKB"]) == (0, False, Verdict.PASS)

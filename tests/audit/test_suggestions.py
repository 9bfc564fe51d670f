import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.helpers import as_json, assessed, case, pack_from
from tests.packs.grass.random_sections import random_section
from wti.assessment import run
from wti.audit.suggestions import suggest
from wti.inventory.reading import read_inventory
from wti.packs.finding import find_pack


def tracks(*rows):
    return [section["tracks"] for section in as_json(assessed(*rows), suggest=True)["sections"]]


def changes(row, track):
    return {s["field"]: s["value"] for s in tracks(row)[0][track].get("suggestions", [])}


@pytest.mark.slow
@settings(max_examples=8)
@given(st.integers(0, 10**9))
def test_each_change_passes_and_half_of_it_does_not(seed):
    rows, remedies = [random_section(seed + k) for k in range(25)], find_pack("grass").rules.remedies
    trials = []
    for row, results in zip(rows, tracks(*rows), strict=True):
        for track, result in results.items():
            for suggestion in result.get("suggestions", []):
                field, value = suggestion["field"], suggestion["value"]
                trials.append((row | {field: value}, track, True))
                # One step is the resolution of the search; on a strict limit any part of it passes.
                if (step := remedies[field].step) and value - row[field] > 1.5 * step:
                    trials.append((row | {field: (row[field] + value) / 2}, track, False))
    sections = as_json(assessed(*(row for row, _, _ in trials)))["sections"]
    assert len(trials) > 20
    for section, (row, track, passes) in zip(sections, trials, strict=True):
        assert (section["tracks"][track]["verdict"] == "pass") == passes, (track, row)


def test_the_crest_that_brings_the_discharge_to_five():
    needed = 5 + math.log(200 * math.sqrt(9.81) / 5) / 2.6
    assert changes(case("dike"), "GEKB")["crest_level"] == math.ceil(needed * 100) / 100


def test_the_clay_that_brings_the_ratio_to_three():
    needed = 1 / (3 * 0.6 * 3 / math.sqrt(10))
    assert changes(case("dike"), "GABU")["outer_clay_thickness"] == math.ceil(needed * 100) / 100


def test_the_least_better_sod():
    assert changes(case("fragmentary inner sod"), "GEKB")["inner_sod"] == "open"
    assert changes(case("fragmentary inner sod", q_simple=2), "GEKB")["inner_sod"] == "closed"


@pytest.mark.slow
def test_a_pass_just_short_of_the_crest_is_found():
    assert changes(case("dike", level_q01=5.97), "GEBU")["grass_bottom_level"] == 5.97
    assert "grass_bottom_level" not in changes(case("dike", level_q01=6.01), "GEBU")


LEVELS = """
pack: {format: 1, name: levels, version: "1", title: Levels}
sources: {s: A made-up source}
fields: {level: {name: level}, needed: {name: needed}}
checks:
  possible: {require: level <= 9 and (level < 1 or level > 4.6), fields: [level], message: impossible}
remedies: {level: {step: 0.01, at_most: 10, steady: true}}
tracks:
  T: {name: T, steps: {1: {layer: 1, ask: a, when: level >= needed, then: pass, else: fail, source: s}}}
"""


@pytest.mark.parametrize(("needed", "found"), [(7.25, [7.25]), (9, [9]), (9.01, [])])
def test_the_search_stops_at_the_limit_of_a_check_but_not_at_a_gap_below_a_pass(tmp_path, needed, found):
    result = as_json(assessed({"level": 0, "needed": needed}, pack=pack_from(tmp_path, LEVELS)), suggest=True)
    assert [s["value"] for s in result["sections"][0]["tracks"]["T"].get("suggestions", [])] == found


@pytest.mark.slow
@pytest.mark.parametrize(
    ("row", "track", "margin"),
    [
        (
            case("dike", q_simple=0.42),
            "GEKB",
            "step 1c, q = 0.42 ≤ 1 l/s/m: 0.58 l/s/m to spare (unity check 0.42)",
        ),
        (
            case("dike", q_simple=2, hm0=2.7, crest_level=11),
            "GEKB",
            "step 1d, Hm0 = 2.7 < 3 m: 0.3 m to spare (unity check 0.9)",
        ),
        (
            case("dike", level_q01=5.5, grass_bottom_level=5.75, hm0=None),
            "GEBU",
            "step 1a, z0 = 5.75 ≥ z(0.1) = 5.5 m+NAP: 0.25 m to spare",
        ),
        (case("drained sand dike"), "GABI", None),
        (case("dike"), "GEKB", None),
    ],
)
def test_margins(row, track, margin):
    assert tracks(row)[0][track].get("margin") == margin


SURVEYED = """
pack: {format: 1, name: q, version: "1", title: Quays, supplied: {proviso_beyond: near, problem_beyond: far}}
sources: {s: A made-up source}
fields:
  {crest: {name: crest}, needed: {name: needed}, survey: {name: survey}, pole: {name: pole}, cap: {name: cap}}
parameters: {near: {value: 1.1, source: s}, far: {value: 2, source: s}}
quantities: {height: {name: height, value: crest - 1, source: s}}
provisos:
  above_survey: {name: above the survey, text: the crest lies above the survey}
  above_cap: {name: above the cap, text: the crest lies above the cap}
checks:
  surveyed: {require: crest <= survey, fields: [crest], proviso: above_survey}
  capped: {require: crest <= cap, fields: [crest], proviso: above_cap}
  measured: {require: crest <= pole, fields: [crest, pole], message: The pole says otherwise.}
remedies: {crest: {step: 0.5, at_most: 10, despite: [surveyed, measured]}}
tracks:
  T: {name: T, steps: {1: {layer: 1, ask: a, when: crest >= needed, then: pass, else: fail, source: s}}}
"""


@pytest.mark.parametrize(
    ("more", "lenient", "strict"),
    [
        ({}, [(5, (), ())], [(5, (), ())]),
        ({"survey": 2}, [(5, ("above_survey",), ())], [(5, ("above_survey",), ())]),
        ({"survey": 2, "confirmed": "above_survey"}, [(5, (), ())], [(5, (), ())]),
        ({"pole": 2, "survey": 6}, [(5, (), ("pole",))], [(5, (), ("pole",))]),
        ({"cap": 2}, [(5, (), ())], []),
    ],
)
def test_a_suggestion_passes_when_entered_or_says_what_stands_in_its_way(tmp_path, more, lenient, strict):
    for is_strict, expected in ((False, lenient), (True, strict)):
        pack = pack_from(tmp_path, SURVEYED).with_strictness(is_strict)
        found = suggest(assessed({"crest": 2, "needed": 5, **more}, pack=pack))
        assert [(s.new, s.provisos, s.outdated) for s in found] == expected


def test_no_change_is_suggested_that_would_contradict_a_supplied_value(tmp_path):
    pack = pack_from(
        tmp_path, SURVEYED.replace("when: crest >= needed", "when: crest >= needed and height > 0")
    )
    row = {"crest": 2, "needed": 5}
    assert [s.row for s in suggest(assessed(row, row | {"height": 1}, pack=pack))] == [0]


@pytest.mark.slow
def test_a_crest_above_the_survey_names_its_proviso(reference_data):
    pytest.importorskip("pydra_core")
    pack = find_pack("grass").with_strictness(True)
    assessment = run(pack, read_inventory(reference_data / "slips" / "suggestion-that-does-not-pass", pack))
    crests = [s for s in suggest(assessment) if (s.row, s.track, s.field) == (0, "GEKB", "crest_level")]
    assert [s.provisos for s in crests] == [("crest_above_profile",)]

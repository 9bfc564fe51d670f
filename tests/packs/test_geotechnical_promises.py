"""Never a false pass, in the four geotechnical packs."""

import random
from functools import cache

import numpy as np
import pytest

from tests.helpers import verdicts
from tests.packs import promises
from tests.packs.promises import Specimen, approvals, assess
from wti.engine.spec.values import NUMERIC_TYPES
from wti.packs.cases import resolved_cases
from wti.packs.finding import find_pack

ORDINARY = {
    "head_plate": ["sand wet", "clay dry", "Watergraafsmeer", "sounding", "dry summer"],
    "cover_layer": ["landfill cap", "shear tests", "ordinary berm"],
    "cavity_seal": ["ordinary gap"],
    "geosynthetics": [
        *("houlsby-strip-0.5", "sellmeijer", "made-up-separator", "made-up-vertical-wall"),
        *("made-up-geogrid-slope", "made-up-composite-slope", "made-up-embankment"),
    ],
}
PACKS = list(ORDINARY)
# Here 0 is a real value, so "0 for blank" cannot be told from it.
CAN_BE_ZERO = {"surcharge", "vehicle_weight", "water_height", "pore_pressure_ratio"}
# A sounding can begin at the surface.
NEAR_THE_SURFACE = {"soundings.depth", "soundings.push_start"}

pack_named = cache(find_pack)


def case(name, title, **cells):
    found = resolved_cases(pack_named(name))[title]
    return Specimen(found.given | cells, found.tables)


def varied(pack, specimen, draw, cells):
    """With some numbers moved within their usual range, to land on both sides of each limit."""
    numbers = [n for n, value in specimen.cells.items() if value and pack.variables[n].type == "number"]
    for name in draw.sample(numbers, cells):
        moved = float(specimen.cells[name]) * draw.uniform(0.5, 1.5)
        specimen = specimen.with_cell(name, round(float(np.clip(moved, *pack.variables[name].usual)), 6))
    return specimen


def ordinary(name, count, cells):
    draw, bases = random.Random(11), [case(name, title) for title in ORDINARY[name]]
    return [varied(pack_named(name), draw.choice(bases), draw, cells) for _ in range(count)]


@cache
def specimens(name):
    return [*promises.case_specimens(pack_named(name)), *ordinary(name, 40, cells=4)]


@pytest.mark.parametrize("name", PACKS)
def test_every_number_has_a_usual_range_and_every_default_a_kind(name):
    pack = pack_named(name)
    assert promises.undeclared(pack) == []
    assert [n for n, q in pack.rules.quantities.items() if q.type in NUMERIC_TYPES and not q.usual] == []


@pytest.mark.slow
@pytest.mark.parametrize("name", PACKS)
def test_no_corrupt_cell_makes_a_pass(name):
    assert promises.passes_by_corrupting(pack_named(name), specimens(name)) == []


@pytest.mark.slow
@pytest.mark.parametrize("name", PACKS)
def test_no_blank_makes_a_pass_unless_other_cells_give_the_same_fact(name):
    stated_twice = {*pack_named(name).rules.quantities, "cbr", "load_spread"}
    assert promises.passes_by_blanking(pack_named(name), specimens(name), stated_twice) == []


@pytest.mark.slow
@pytest.mark.parametrize("name", PACKS)
def test_no_value_fails_where_a_default_that_is_called_safe_passes(name):
    pack = pack_named(name)
    tried = ordinary(name, 20, cells=2)
    if name == "geosynthetics":
        tried += [case(name, "sellmeijer-chart"), case(name, "the example of deformation capacity")]
        tried.append(case(name, "made-up-geogrid-slope", solid_share=0.7))
    offences = promises.unsafe_defaults(pack, tried)
    # No pass rests on these: the first two can only reject, and a composite wall is tailor-made at best.
    idle = ("edge_anchored", "dry_setting", "temporary", "wall_friction_angle")
    assert set(offences) <= {f"{column}: no specimen depends on this default" for column in idle}


@pytest.mark.parametrize(
    ("column", "values"), [("temporary", ["yes", "no"]), ("wall_friction_angle", [5, 15, 30])]
)
def test_no_value_fails_a_wall_that_meets_every_factor_on_its_defaults(column, values):
    walls = [case("geosynthetics", "made-up-composite-wall", foot_width=w) for w in (1.6, 1.8, 2, 2.2, 2.6)]
    pack = pack_named("geosynthetics")
    sound = [w for w, v in zip(walls, verdicts(assess(pack, walls)), strict=True) if v == "tailor_made"]
    entered = [wall.with_cell(column, value) for wall in sound for value in values]
    assert set(verdicts(assess(pack, entered))) == {"tailor_made"}


@pytest.mark.slow
@pytest.mark.parametrize("name", PACKS)
def test_no_slip_makes_a_pass(name):
    def is_common(column, value):
        return (value == 0 and column in CAN_BE_ZERO) or (0 <= value < 0.01 and column in NEAR_THE_SURFACE)

    assert promises.passes_by_slips(pack_named(name), specimens(name), is_common) == []


@pytest.mark.slow
@pytest.mark.parametrize("name", PACKS)
def test_no_slip_in_a_supplied_quantity_makes_a_pass(name):
    pack, cases = pack_named(name), promises.case_specimens(pack_named(name))
    original = assess(pack, cases)
    rejected = [row for row, verdict in enumerate(verdicts(original)) if verdict in ("fail", "tailor_made")]
    trials = [
        (row, quantity, factor * original.column(quantity)[row])
        for row in rejected[:: 1 + len(rejected) // 12]
        for quantity, declared in pack.rules.quantities.items()
        if declared.type == "number" and 0 < abs(original.column(quantity)[row]) < np.inf
        for factor in (100, 0.001, -1)
    ]
    slipped = assess(pack, [cases[row].with_cell(q, float(value)) for row, q, value in trials], strict=True)
    assert len(trials) > 100
    assert [t for t, verdict in zip(trials, verdicts(slipped), strict=True) if verdict == "pass"] == []


@pytest.mark.slow
@pytest.mark.parametrize("name", PACKS)
def test_ordinary_sections_pass_without_provisos(name):
    pack = pack_named(name)
    assert approvals(assess(pack, [case(name, title) for title in ORDINARY[name]], strict=True)).all()
    sections = ordinary(name, 200, cells=1)
    plain, strict = (verdicts(assess(pack, sections, strict)).count("pass") for strict in (False, True))
    assert plain > 100
    assert plain - strict < plain / 10


@pytest.mark.slow
@pytest.mark.parametrize("name", PACKS)
def test_an_entered_fail_overrules_a_pass_on_every_track(name):
    pack = pack_named(name)
    for key, track in pack.rules.tracks.items():
        study = {track.tailor_made.result: "fail", track.tailor_made.reference: "made-up report 2"}
        result = assess(pack, [case(name, title, **study) for title in ORDINARY[name]])
        assert {*verdicts(result, key), *verdicts(result)} == {"fail"}


@pytest.mark.parametrize(
    ("name", "title", "cells"),
    [
        ("head_plate", "sand wet", {"unit_weight": 19, "saturated_unit_weight": 17}),
        ("head_plate", "sand wet", {"prestress": 80, "design_load": 70}),
        ("head_plate", "sand wet", {"groundwater_depth": 2, "tensioning_groundwater_depth": 0.3}),
        ("head_plate", "sand wet", {"soil": "ripened_clay", "cone_resistance": 0.2}),
        ("cover_layer", "landfill cap", {"drain_unit_weight": 11, "drain_submerged_weight": 12}),
        ("geosynthetics", "made-up-separator", {"undrained_strength": 50, "cone_resistance": 0.2}),
        ("geosynthetics", "houlsby-wheel", {"undrained_strength": 15, "cbr": 3}),
        ("geosynthetics", "sellmeijer", {"track_width": 2.6, "road_width": 2.5}),
        ("geosynthetics", "made-up-vertical-wall", {"cohesive_subsoil": "no", "undrained_strength": 20}),
        ("geosynthetics", "made-up-geogrid-slope", {"height": 6, "upper_zone_depth": 7}),
        ("geosynthetics", "made-up-embankment", {"side_slope": "1:2.5", "face_angle": 35}),
        ("geosynthetics", "made-up-embankment", {"long_term_strength": 120, "tensile_strength": 100}),
        ("geosynthetics", "made-up-embankment", {"long_term_strength": 1000, "stiffness": 900}),
    ],
)
def test_two_cells_that_contradict_each_other_are_both_reported_and_give_no_pass(name, title, cells):
    result = assess(pack_named(name), [case(name, title, **cells)])
    assert {problem.field for problem in result.problems} == set(cells)
    assert verdicts(result) == ["incomplete"]


def test_a_mean_cone_resistance_above_its_own_sounding_is_a_contradiction():
    plates = [case("head_plate", "sounding", cone_resistance=qc) for qc in (0.8, 1.1, 1.6)]
    assert verdicts(assess(pack_named("head_plate"), plates)) == ["pass", "pass", "incomplete"]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "title", "cells", "proviso"),
    [
        ("head_plate", "sand wet", {"plate_length": None}, "plate_length"),
        ("head_plate", "Watergraafsmeer", {"stress_ratio": None}, "stress_ratio"),
        ("head_plate", "sand wet", {"lde_friction": 100}, "unloaded_plate"),
        ("head_plate", "clay dry", {"soil": "sand"}, "atypical_soil"),
        ("head_plate", "Watergraafsmeer", {"soil": "peat"}, "atypical_soil"),
        ("cover_layer", "landfill cap", {"slope": 14}, "slope"),
        ("cover_layer", "landfill cap", {"vehicle_weight": 0.1}, "slight_load"),
        ("cavity_seal", "ordinary gap", {"fill_height": 3}, "unstudied_load"),
        ("geosynthetics", "made-up-embankment", {"damage_factor": None}, "damage_factor"),
        ("geosynthetics", "made-up-vertical-wall", {"upper_spacing": None}, "upper_spacing"),
        ("geosynthetics", "made-up-separator", {"load_spread": 0.65}, "wide_spread"),
        ("geosynthetics", "houlsby-wheel", {"stiffness": 4000}, "stiffer_than_strong"),
    ],
)
def test_a_pass_under_a_proviso_is_incomplete_under_strict_until_it_is_confirmed(name, title, cells, proviso):
    pack, doubtful = pack_named(name), case(name, title, **cells)
    assert verdicts(assess(pack, [doubtful])) == ["pass"]
    both = [doubtful, doubtful.with_cell("confirmed", proviso)]
    assert verdicts(assess(pack, both, strict=True)) == ["incomplete", "pass"]

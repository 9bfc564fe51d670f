import base64

import numpy as np
import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from tests.report.html.browser import LABEL_FAULTS, visit
from tests.report.html.reports import report_of
from wti.assessment import run
from wti.base.arrays import Series
from wti.errors import PackError
from wti.inventory.reading import read_records
from wti.packs.finding import find_pack
from wti.report.figures.values import Curves, ground_curves
from wti.report.html.curves import GRID, packed_curves, thinned

SERIES = st.lists(st.floats(-100, 100), min_size=1, max_size=300).map(np.array)
AXES = {"name": "Trench", "x": {"name": "across"}, "y": {"name": "up"}}


GROUND = [
    {"xs": "survey.x", "ys": "survey.z", "when": "given(survey)"},
    {"slope": "slope", "y": "depth"},
    {"run": 4},
    {"slope": "back", "y": "depth - 2"},
    {"run": 1},
]


def unpacked(array):
    return np.frombuffer(base64.b64decode(array["base64"]), array["type"])


def assessed(folder, figure, sections, **tables):
    pack = find_pack(pack_with(folder, figure))
    return run(pack, read_records({"sections": sections, **tables}, pack))


def survey(section_id, *points):
    return [{"section_id": section_id, "x": x, "z": z} for x, z in points]


def pack_with(folder, figure):
    step = {
        "layer": 1,
        "ask": "Deep?",
        "when": "depth > 1",
        "then": "fail",
        "else": "pass",
        "source": "own 1",
    }
    rules = {
        "pack": {"format": 1, "name": "trench", "version": "1", "title": "Trench"},
        "sources": {"own": "Made up"},
        "fields": {name: {"name": name} for name in ("depth", "slope", "back")},
        "tables": {"survey": {"name": "survey", "columns": {"x": {"name": "x"}, "z": {"name": "z"}}}},
        "tracks": {"depth": {"name": "depth", "steps": {"1": step}}},
        "figures": {"trench": AXES | figure},
    }
    (folder / "pack.yaml").write_text(yaml.safe_dump(rules), encoding="utf-8")
    return folder


def test_ground_runs_leg_by_leg_and_ends_before_the_first_that_is_unknown(tmp_path):
    sections = [
        {"section_id": "no slope", "depth": 6, "back": 4},
        {"section_id": "whole", "depth": 6, "slope": 3, "back": 4},
        {"section_id": "surveyed", "depth": 6, "slope": 3},
        {"section_id": "hole in survey", "depth": 6, "slope": 3},
    ]
    points = survey("surveyed", (-10, -1), (2, 3)) + survey("hole in survey", (0, 0), (1, None), (2, 2))
    assessment = assessed(tmp_path, {"ground": GROUND}, sections, survey=points)
    rows, xs, ys = ground_curves(assessment, assessment.pack.rules.figures["trench"].ground, np.arange(4))
    assert {row: list(zip(xs.row(i), ys.row(i), strict=True)) for i, row in enumerate(rows)} == {
        1: [(0, 0), (18, 6), (22, 6), (30, 4), (31, 4)],
        2: [(-10, -1), (2, 3), (11, 6), (15, 6)],
    }


def test_a_leg_stands_in_for_one_that_is_not_drawn_and_an_unknown_condition_ends_the_ground(tmp_path):
    ground = [
        GROUND[0],
        {"instead": True, "x": 0, "y": 1},
        {"run": 2},
        {"run": 1, "when": "back > 1"},
        {"run": 1},
    ]
    sections = [{"section_id": name, "back": 0} for name in ("surveyed", "hole in survey", "typed")]
    sections.append({"section_id": "doubtful"})
    points = survey("surveyed", (-5, 0), (5, 3)) + survey("hole in survey", (0, 0), (1, None))
    assessment = assessed(tmp_path, {"ground": ground}, sections, survey=points)
    curves = ground_curves(assessment, assessment.pack.rules.figures["trench"].ground, np.arange(4))
    assert [curves.points(row)[:, 0].tolist() for row in range(4)] == [
        [-5, 5, 7, 8],
        [0, 2, 3],
        [0, 2, 3],
        [0, 2],
    ]


@given(SERIES, st.booleans())
def test_thinning_keeps_the_ends_and_the_extremes(values, upright):
    steady = np.arange(len(values) + 1)
    values = np.append(values, values[0])
    picked = thinned(values, steady, 20) if upright else thinned(steady, values, 20)
    assert len(picked) <= 20
    assert (values[picked].min(), values[picked].max()) == (values.min(), values.max())
    assert (picked[0], picked[-1]) == (0, len(values) - 1)
    assert (np.diff(picked) > 0).all()


@given(SERIES, SERIES)
def test_packing_moves_no_point_by_more_than_a_step_and_stores_a_shared_curve_once(first, second):
    series = Series.of([first, np.append(second, 101), first])
    packed = packed_curves(Curves(np.array([0, 3, 4]), series, series), 5)
    curves, offsets = unpacked(packed["curve"]["indices"]).astype(int) - 1, unpacked(packed["offsets"])
    assert (curves[1], curves[2], curves[4], len(offsets)) == (-1, -1, curves[0], 3)
    low, step, places = (unpacked(packed["ys"][key]) for key in ("low", "step", "places"))
    for curve, values in ((curves[0], first), (curves[3], np.append(second, 101))):
        read = low[curve] + float(step[curve]) * places[offsets[curve] : offsets[curve + 1]]
        np.testing.assert_allclose(read, values, atol=np.ptp(values) / GRID + 1e-30)


def test_a_logarithmic_axis_spaces_decades_evenly_and_leaves_out_zero(browser, tmp_path):
    figure = {
        "y": {"name": "chance", "log": True},
        "lines": [{"name": "measured", "xs": "survey.x", "ys": "survey.z", "dots": True}],
        "levels": [{"name": "required", "at": "depth"}, {"name": "nothing", "at": 0}],
    }
    points = survey("a", (1, 0.01), (2, 0.0001), (3, 0.00001), (4, 0))
    sections = [{"section_id": "a", "depth": 0.0001}]
    report = report_of(tmp_path, sections, rules=pack_with(tmp_path, figure), survey=points)
    with visit(browser, report, "#section=a") as page:
        top, middle, bottom = page.locator(".plot circle").evaluate_all(
            "all => all.map(e => e.cy.baseVal.value)"
        )
        assert middle - top == pytest.approx(2 * (bottom - middle), abs=0.1)
        assert float(page.get_by_text("10⁻⁴").get_attribute("y")) == pytest.approx(middle + 4, abs=0.1)
        assert float(page.locator(".level").get_attribute("d").split()[1].split("H")[0]) == pytest.approx(
            middle, abs=0.1
        )
        assert page.evaluate(LABEL_FAULTS) == []


def test_another_pack_gets_its_own_figure_and_crowded_levels_move_apart(browser, tmp_path):
    levels = [{"name": f"a level with a long name {n}", "at": f"{n} / 1000 - depth"} for n in range(8)]
    figure = {"ground": [{"run": 2}, {"slope": 1, "y": "-depth"}, {"run": 1}], "levels": levels}
    sections = [{"section_id": "deep", "depth": 12345.6}]
    report = report_of(tmp_path, sections, rules=pack_with(tmp_path, figure))
    with visit(browser, report, "#section=deep") as page:
        assert page.locator("#view figure .level").count() == 8
        assert page.evaluate(LABEL_FAULTS) == []


@pytest.mark.parametrize(
    ("figure", "said"),
    [
        ({}, "needs lines or ground"),
        ({"ground": [{"run": 1}], "y": {"name": "up", "log": True}}, "logarithmic"),
        ({"along": True, "ground": [{"run": 1}]}, "has levels"),
        ({"ground": [{"slope": 2}]}, "slope and y"),
        ({"ground": [{"run": "dept"}]}, 'Did you mean "depth"'),
        ({"ground": [{"run": 1, "when": "depth"}]}, "yes or no is needed"),
        ({"lines": [{"name": "a", "xs": "depth", "ys": "depth"}]}, "a series is needed"),
        ({"ground": [{"run": 1}], "track": "width"}, "is not a track"),
        ({"ground": [{"run": 1}], "calculated": ["depth"]}, "is not a quantity"),
    ],
)
def test_a_wrong_figure_is_refused(tmp_path, figure, said):
    with pytest.raises(PackError, match=said):
        find_pack(pack_with(tmp_path, figure))

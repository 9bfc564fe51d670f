"""The join `near` on winding dikes, against a brute-force search that shares no code with it."""

import math
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.project.folders import along, assess_project, sources_of, verdicts_of, write_project
from wti.project.file import load_project
from wti.project.joining import join_project

ORIGIN, NEAR = np.array([150_000, 450_000]), 15
FINE = 0.25  # m between the spots that are searched
SLACK = 2.5  # m; a line is laid on the dike in steps of 2 m, and a sliver is no stretch


def wkt(kind, points):
    listed = ", ".join(f"{x:.3f} {y:.3f}" for x, y in np.array(points) + ORIGIN)
    return f'"POLYGON (({listed}))"' if kind == "POLYGON" else f'"{kind} ({listed})"'


def sections_text(*lines, starts=None):
    """Each section is as long as its line."""
    lengths = [sum(math.dist(*edge) for edge in pairwise(line)) for line in lines]
    starts = starts or np.cumsum([0, *lengths])
    rows = [
        f"V{number},{starts[number]:.3f},{starts[number] + lengths[number]:.3f},{wkt('LINESTRING', line)}"
        for number, line in enumerate(lines)
    ]
    return "\n".join(["vaknaam,van,tot,wkt", *rows])


def spots_on(corners):
    """Closely spaced points of a line, and how far along it each lies."""
    corners = np.array(corners, dtype=float)
    metres = np.cumsum([0, *(math.dist(*edge) for edge in pairwise(corners))])
    marks = np.append(np.arange(0, metres[-1], FINE), metres[-1])
    return np.column_stack([np.interp(marks, metres, axis) for axis in corners.T]), marks


def distances(some, others):
    return np.hypot(*(some[:, None] - others[None]).transpose(2, 0, 1))


@st.composite
def dikes(draw):
    """Its corners, and its sections' lines, some drawn backwards. It bends sharply, but has no loop."""
    corners = [np.zeros(2)]
    for heading in draw(st.lists(st.integers(-85, 85), min_size=2, max_size=5)):
        way = np.array([math.cos(math.radians(heading)), math.sin(math.radians(heading))])
        corners.append((corners[-1] + draw(st.integers(30, 90)) * way).round(3))
    borders = [0, *sorted(draw(st.sets(st.integers(1, len(corners) - 2), min_size=1))), len(corners) - 1]
    lines = [corners[first : last + 1] for first, last in pairwise(borders)]
    return corners, [line[::-1] if draw(st.booleans()) else line for line in lines]


def beside(draw, corners, most):
    spots = spots_on(corners)[0]
    return spots[draw(st.integers(0, len(spots) - 1))] + [draw(st.integers(-most, most)) for _ in "xy"]


def joined(folder, lines, keys, rows):
    source = f"- {{file: zode.csv, near: {NEAR}{keys}}}"
    project = load_project(write_project(folder, source, vakken=sections_text(*lines), zode=rows))
    return join_project(project, project.pack()).reaches[1]


@pytest.mark.slow
@settings(max_examples=60)
@given(dike=dikes(), is_polygon=st.booleans(), data=st.data())
def test_a_shape_holds_at_the_spots_that_are_nearest_to_it(tmp_path, dike, is_polygon, data):
    corners, lines = dike
    spots, chainages = spots_on(corners)
    shape = [beside(data.draw, corners, 25) for _ in range(3)]
    is_polygon &= abs(np.linalg.det(np.diff(shape, axis=0))) > 1
    outline = [*shape, shape[0]] if is_polygon else shape
    row = wkt("POLYGON" if is_polygon else "LINESTRING", outline)
    reach = joined(tmp_path, lines, ", reach: 0.1", f"wkt,outer_sod\n{row},open")
    start, end = reach.covered.start, reach.covered.end

    apart = distances(spots_on(outline)[0], spots)
    is_inside = np.zeros(len(spots), dtype=bool)
    if is_polygon:
        turns = [
            (b - a)[0] * (spots - a)[:, 1] - (b - a)[1] * (spots - a)[:, 0] for a, b in pairwise(outline)
        ]
        is_inside = np.abs(np.sign(turns).sum(axis=0)) == 3

    def nearest_spots(within):
        return np.append(apart.argmin(axis=1)[apart.min(axis=1) <= within], np.flatnonzero(is_inside))

    # A spot must be nearest for some metres of the shape, since one metre may lie between two steps.
    feet = chainages[apart.argmin(axis=1)]
    is_steady = np.abs(feet - np.roll(feet, 10)) + np.abs(feet - np.roll(feet, -10)) < 30 * FINE
    must = np.append(feet[is_steady & (apart.min(axis=1) <= NEAR - SLACK)], chainages[is_inside])
    for chainage in must[(must > SLACK) & (must < chainages[-1] - SLACK)]:
        assert ((start - SLACK <= chainage) & (chainage <= end + SLACK)).any()

    # Between two such spots it holds only round a corner that it cuts.
    may = chainages[nearest_spots(NEAR + FINE)]
    for chainage in (c for c in chainages if ((start <= c) & (c <= end)).any()):
        assert len(may)
        before, after = (gap[gap >= 0].min(initial=np.inf) for gap in (chainage - may, may - chainage))
        is_cut_off = apart[:, chainages == chainage].min() <= NEAR * math.sqrt(2) + SLACK
        assert min(before, after) <= SLACK or (before + after < np.inf and is_cut_off)


@pytest.mark.slow
@settings(max_examples=25)
@given(dike=dikes(), reach=st.integers(5, 120), data=st.data())
def test_points_hold_as_they_would_at_the_chainage_of_their_nearest_spots(tmp_path, dike, reach, data):
    corners, lines = dike
    spots, chainages = spots_on(corners)
    borings = {}
    for number in range(4):
        point = beside(data.draw, corners, 20)
        [apart] = distances(point[None], spots)
        nearest = chainages[apart <= apart.min() + 0.01]
        is_clear = np.ptp(nearest) < 2 and abs(apart.min() - NEAR) > FINE
        if is_clear and 0 < apart.argmin() < len(spots) - 1:
            borings[1 + number / 10] = point, chainages[apart.argmin()] if apart.min() < NEAR else None
    rows = "".join(f"{wkt('POINT', [point])},{clay}\n" for clay, (point, _) in borings.items())
    result = assess_project(
        tmp_path,
        f"- {{file: klei.csv, near: {NEAR}, reach: {reach}}}",
        ["outer_clay_thickness"],
        vakken=sections_text(*lines),
        klei=f"wkt,outer_clay_thickness\n{rows}POINT (170000 470000),2",
    )
    stretches = along(result, "outer_clay_thickness")
    for metre in range(1, int(chainages[-1])):
        apart = {clay: abs(at - metre) for clay, (_, at) in borings.items() if at is not None} | {None: reach}
        found = {clay for _, start, end, clay in stretches if start <= metre <= end}
        assert found
        assert found <= {clay for clay in apart if apart[clay] <= min(apart.values()) + SLACK}


def sods(folder, sections, *rows, keys=""):
    source, text = f"- {{file: zode.csv, near: 30{keys}}}", "\n".join(["wkt,outer_sod", *rows])
    return along(assess_project(folder, source, ["outer_sod"], vakken=sections, zode=text), "outer_sod")


def test_a_shape_between_the_legs_of_a_hairpin_does_not_hold_round_its_tip(tmp_path):
    hairpin = sections_text([(0, 0), (500, 0), (500, 50), (0, 50)])
    field = wkt("POLYGON", [(0, 5), (100, 5), (100, 45), (0, 45), (0, 5)])
    assert sods(tmp_path, hairpin, f"{field},closed") == [
        ("V0", 0, 100, "closed"),
        ("V0", 100, 950, None),
        ("V0", 950, 1050, "closed"),
    ]


@pytest.mark.parametrize("offset", [10, -10])
def test_a_line_beside_the_dike_leaves_no_gap_at_a_corner(tmp_path, offset):
    corner = sections_text([(0, 0), (100, 0)], [(100, 0), (100, 100)])
    line = wkt("LINESTRING", [(0, offset), (100 - offset, offset), (100 - offset, 100)])
    assert sods(tmp_path, corner, f"{line},closed") == [("V0", 0, 100, "closed"), ("V1", 100, 200, "closed")]


def test_sections_that_overlap_both_get_a_line(tmp_path):
    sections = sections_text([(0, 0), (100, 0)], [(61, -2), (161, -2)], starts=[0, 61])
    line = wkt("LINESTRING", [(0, 5), (90, 5)])
    found = [stretch for stretch in sods(tmp_path, sections, f"{line},open") if stretch[-1]]
    assert [(name, round(start, -1), end) for name, start, end, _ in found] == [("V0", 0, 90), ("V1", 60, 90)]


def test_a_shape_off_the_outside_of_a_corner_is_not_lost(tmp_path):
    corner = sections_text([(0, 0), (100, 0)], [(100, 0), (100, 100)])
    line = wkt("LINESTRING", [(102, -10), (110, -8)])
    found = [stretch for stretch in sods(tmp_path, corner, f"{line},open", keys=", reach: 5") if stretch[-1]]
    assert found == [("V0", 95, 100, "open"), ("V1", 100, 105, "open")]


def test_a_line_that_comes_back_to_another_section_holds_there_too(tmp_path):
    sections = sections_text([(0, 0), (100, 0)], [(100, 0), (200, 0)])
    line = wkt("LINESTRING", [(0, 5), (90, 5), (90, 50), (150, 50), (150, 10)])
    found = sods(tmp_path, sections, f"{line},open")
    assert [(name, start) for name, start, _, sod in found if sod] == [("V0", 0), ("V1", 150)]


def test_a_point_beyond_the_end_holds_only_within_its_reach(tmp_path):
    line, point = sections_text([(0, 0), (100, 0)]), wkt("POINT", [(-25, 0)])
    assert sods(tmp_path, line, f"{point},closed", keys=", reach: 40")[0] == ("V0", 0, 15, "closed")


@pytest.mark.parametrize(
    ("kind", "place", "sod", "doubted"),
    [
        ("POINT", [(550, 0)], "fragmentary", ["V0", "V1"]),
        ("POINT", [(540, 60)], "fragmentary", ["V0", "V1"]),  # the dike may bend in the gap
        ("LINESTRING", [(550, -20), (550, 20)], "fragmentary", ["V0", "V1"]),
        ("POINT", [(-100, 0)], "fragmentary", ["V0"]),
        ("POINT", [(550, 0)], "closed", []),
        ("POINT", [(-300, 0)], "fragmentary", []),  # the boring at 200 m is nearer to all of V0
        ("POINT", [(300, 60)], "fragmentary", []),  # beside the dike
        ("POINT", [(1000, -60)], "fragmentary", []),
    ],
)
def test_a_point_beyond_the_end_of_a_line_may_lie_on_the_dike(tmp_path, kind, place, sod, doubted):
    lines = [(0, 0), (500, 0)], [(600, 0), (1000, 0)], [(1000, 0), (1000, 100)]
    sound = "".join(f"{wkt('POINT', [(x, 0)])},closed\n" for x in (200, 800))
    result = assess_project(
        tmp_path,
        "- {file: zode.csv, near: 30, reach: 400}",
        ["outer_sod"],
        strict=True,
        vakken=sections_text(*lines, starts=[0, 600, 1000]),
        zode=f"wkt,outer_sod\n{sound}{wkt(kind, place)},{sod}",
    )
    assert [name for name, verdict in verdicts_of(result).items() if verdict != "pass"] == doubted
    assert sources_of(result)[1]["kilometres"] == 1

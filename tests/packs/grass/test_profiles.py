"""Profiles as they were surveyed, fitted to the TAW method by the grass pack. All dikes here are made up."""

import numpy as np
import pandas as pd
import pytest

import wti
from tests.helpers import assessed, verdicts
from wti.packs.finding import find_pack

LOAD = {"water_level": 4.5, "hm0": 1.2, "tm10": 4.4}
# Every track needs the waves on the outer slope.
EXPOSED = LOAD | {
    "norm": "1:3000",
    "water_level_10yr": 3,
    "water_system": "river",
    "grass_bottom_level": 4.7,
    "outer_sod": "closed",
    "inner_sod": "closed",
    "inner_slope": 2.5,
    "inner_clay_thickness": 0.5,
    "core": "peat",
    "road": False,
    "object_size": 0,
}
BERM = [(0, 0), (16, 4), (22, 4.2), (30, 6.4)]


def results(profiles, compute=("q_detailed",), strict=False, **cells):
    """One section for each list of (x, z), or table of points."""
    tables = [p if isinstance(p, pd.DataFrame) else pd.DataFrame(p, columns=["x", "z"]) for p in profiles]
    ids = [f"s{number}" for number in range(len(tables))]
    points = pd.concat([table.assign(section_id=name) for name, table in zip(ids, tables, strict=True)])
    sections = pd.DataFrame({"section_id": ids} | LOAD | cells)
    return wti.assess(
        {"sections": sections, "profiles": points}, compute=compute, strict=strict, suggest=False
    )


def values(profiles, name="q_detailed", **cells):
    return results(profiles, [name], **cells).sections.reindex(columns=[name])[name].to_numpy(dtype=float)


def trace(profile, **cells):
    """Without grass no track needs a remedy, so that only the discharge is explained."""
    return " ".join(results([profile], **cells, outer_sod="none", inner_sod="none").explain("s0").split())


def track(result, name):
    return result.verdicts.set_index("track").loc[name]


def dense(outline, spacing=0.5):
    x, z = np.transpose(outline)
    along = np.arange(x[0], x[-1], spacing)
    return pd.DataFrame({"x": along, "z": np.interp(along, x, z)})


@pytest.mark.slow
@pytest.mark.parametrize(
    ("given", "drawn", "said"),
    [
        ([(-20, -0.5), *BERM], BERM, "flat ground in front of the slope is left out"),
        ([*BERM, (34, 6.4)], BERM, "flat ground at the top counts as part of the crest"),
        ([*BERM[:3], (29.2, 6.18), (35, 6.4)], BERM, "flat ground at the top"),
        ([*BERM, (34, 6.4), (48, 1), (70, 1)], BERM, "cut at the crest"),
        ([(30 - x, z) for x, z in BERM[::-1]], BERM, "so it is mirrored"),
        ([(-x, z) for x, z in BERM], BERM, "so it is mirrored"),
        ([(0, 0), (16, 4.1), (22, 3.9), (38, 8)], [(0, 0), (16, 4), (22, 4), (38, 8)], "is levelled"),
        ([(0, 0), (70, 6.4)], [(0, 0), (51.2, 6.4)], "counts as the gentlest slope allowed"),
        ([(0, 0), (160, 6.4)], [(0, 0), (51.2, 6.4)], "counts as the gentlest slope allowed"),
        ([(0, -3), (0, 0), *BERM[1:]], [(-12, -3), *BERM[1:]], "a wall too deep to affect the waves"),
    ],
)
def test_a_profile_outside_the_limits_equals_its_redrawing_and_the_trace_says_how(given, drawn, said):
    for name in ("q_detailed", "runup_2pct"):
        fitted, expected = values([given, drawn], name)
        assert fitted == pytest.approx(expected, rel=1e-3)
    assert said in trace(given)
    assert said not in trace(drawn)


def test_a_crest_level_within_a_berm_extends_the_slope_below():
    low = values([BERM, [(0, 0), (16.4, 4.1)]], crest_level=4.1, water_level=3)
    assert low[0] == pytest.approx(low[1])


def test_a_straight_slope_flatter_than_the_limit_counts_as_the_limit():
    rows = [LOAD | {"crest_level": 6, "outer_slope": slope} for slope in (8, 8.1, 9, 40)]
    at_limit, within_margin, *flatter = assessed(*rows, compute=["q_detailed"]).values["q_detailed"]
    assert flatter == [at_limit] * 2
    assert within_margin < at_limit


@pytest.mark.parametrize("name", ["q_detailed", "runup_2pct"])
def test_of_a_segment_between_slope_and_berm_the_worse_reading_counts(name):
    given = [(0, 0), (6, 3), (10, 3.4), (18, 7.4)]  # 1:2, 1:10, 1:2
    as_slope = [(0, 0), (6, 3), (9.2, 3.4), (17.2, 7.4)]
    as_berm = [(0, 0), (6.4, 3.2), (9.6, 3.2), (18, 7.4)]
    worse = set()
    for level, period in ((1.2, 3.6), (1.6, 3.6), (3.5, 4.5), (5.0, 3.4), (3.5, 7)):
        fitted, *readings = values([given, as_slope, as_berm], name, water_level=level, tm10=period)
        assert fitted == pytest.approx(max(readings), rel=1e-6)
        worse.add(np.argmax(readings))
    assert worse == {0, 1}


@pytest.mark.parametrize(("level", "dropped"), [(1.8, 2), (5, 0)])
def test_of_three_berms_the_two_that_help_most_count(level, dropped):
    def profile(widths):
        x = np.cumsum([0, 6, widths[0], 4.5, widths[1], 4.5, widths[2], 9])
        return list(dict.fromkeys(zip(x, [0, 2, 2, 3.5, 3.5, 5, 5, 8], strict=True)))

    pairs = [profile([0 if berm == left_out else 4 for berm in range(3)]) for left_out in range(3)]
    fitted, *of_pairs = values([profile([4, 4, 4]), *pairs], "runup_2pct", water_level=level)
    assert np.argmin(of_pairs) == dropped
    assert fitted == pytest.approx(min(of_pairs))


def random_survey(rng):
    """A plain outline, and a noisy survey across the whole dike: mirrored, rotated, or both."""
    slope, upper, toe, crest = *rng.uniform(2.5, 5, 2), rng.uniform(-1, 0.5), rng.uniform(6, 6.8)
    berm_level, berm_width = rng.uniform(3.5, 4.8), rng.choice([0, rng.uniform(4, 7)])
    knee = slope * (berm_level - toe)
    top = knee + berm_width + upper * (crest - berm_level)
    outline = list(
        dict.fromkeys([(0, toe), (knee, berm_level), (knee + berm_width, berm_level), (top, crest)])
    )
    polder, foot = toe + rng.uniform(1, 2), top + 4 + 2.5 * (crest - toe)
    foreland = (-rng.uniform(10, 80), toe)
    survey = dense(
        [foreland, *outline, (top + 4, crest), (foot, polder), (foot + 20, polder)], rng.uniform(0.2, 0.5)
    )
    survey["z"] += rng.normal(0, 0.02, len(survey))
    survey["x"] *= rng.choice([-1, 1])
    if rng.random() < 0.5:
        bearing, scatter = rng.uniform(0, 2 * np.pi), rng.normal(0, 0.02, (2, len(survey)))
        east, north = np.outer([np.sin(bearing), np.cos(bearing)], survey.x) + scatter
        survey = survey.assign(x=155_000 + east, y=463_000 + north)
    return outline, survey[:: rng.choice([-1, 1])]


@pytest.mark.slow
def test_a_noisy_mirrored_or_rotated_survey_gives_the_discharge_of_its_outline():
    rng = np.random.default_rng(13)
    outlines, surveys = zip(*(random_survey(rng) for _ in range(100)), strict=True)
    names = ["q_detailed", "runup_2pct", "crest_level"]
    expected, found = (results(profiles, names).sections[names] for profiles in (outlines, surveys))

    error = np.abs(found.q_detailed / expected.q_detailed - 1)
    assert error.max() < 0.25
    assert error.median() < 0.05
    assert found.runup_2pct.to_numpy() == pytest.approx(expected.runup_2pct.to_numpy(), rel=0.04)
    assert found.crest_level.to_numpy() == pytest.approx(expected.crest_level.to_numpy(), abs=0.04)


def test_national_grid_points_give_the_slope_along_their_line():
    points = pd.DataFrame({"x": [200_000, 200_012], "y": [500_000, 499_984], "z": [0, 5]})
    assert values([points], "outer_slope") == pytest.approx(4)


def test_a_grid_coordinate_without_its_partner_is_a_proviso():
    profile = [(x + 200_000, z) for x, z in BERM]
    assert "coordinate_as_distance" in track(results([profile], **EXPOSED | {"hm0": 0.7}), "GABI").provisos


def test_distances_in_centimetres_are_a_proviso():
    result = results([[(100 * x, z) for x, z in BERM]], **EXPOSED, crest_level=6.4)
    assert track(result, "GABI").provisos == "flat_profile"


def test_a_dense_profile_that_fits_is_used_as_it_stands():
    x = np.linspace(0, 20, 60)
    curve = pd.DataFrame({"x": x, "z": 0.2 * x + 0.006 * x**2})
    assert values([curve], "outer_slope") == pytest.approx(np.min(np.diff(x) / np.diff(curve.z)))
    assert "simplified to" not in trace(curve)


def test_gaps_spikes_and_a_ditch_in_the_foreland_do_not_matter():
    survey = dense(
        [(-40, 0.2), (-14, 0.2), (-12, -0.8), (-10, 0.2), (0.8, 0.2), *BERM[1:], (36, 6.4), (50, 1.5)]
    )
    survey.loc[survey.x.between(7, 9) | survey.x.between(32, 33), "z"] = 0
    survey.loc[survey.x == 35, "z"] += 1.2  # a fence post
    fitted, expected = values([survey, [(0.8, 0.2), *BERM[1:]]])
    assert fitted == pytest.approx(expected, rel=0.05)
    assert "gaps in the survey" in trace(survey)


def test_roughness_stays_where_it_was_surveyed():
    survey = dense([(-10, 0), (0, 0), (25.6, 6.4), (30, 6.4)])
    survey["roughness"] = np.where(survey.x < 19, 0.6, 1)
    drawn = pd.DataFrame({"x": [0, 19, 25.6], "z": [0, 4.75, 6.4], "roughness": [0.6, 1, 1]})
    fitted, expected = values([survey, drawn])
    assert fitted == pytest.approx(expected, rel=0.05)


DIKE = [(0, 0), (18, 6), (22, 6)]


@pytest.mark.slow
@pytest.mark.parametrize(
    "behind",
    [
        [(32, 2), (60, 2), (78, 8), (90, 8)],
        [(25, 5), (50, 5), (150, 25)],
        [(80, 6), (86, 8), (95, 8)],
        [(32, 2), (50, 2), (68, 8), (74, 8), (90, 2)],
    ],
)
@pytest.mark.parametrize("prepared", [list, dense, lambda points: [(-x, z) for x, z in points]])
def test_high_ground_behind_the_dike_is_not_its_crest(behind, prepared):
    survey = prepared(DIKE + behind)
    assert np.isnan(values([survey], "crest_level"))
    assert "Enter the crest level" in trace(survey)
    fitted, expected = values([survey, DIKE[:2]], crest_level=6)
    assert fitted == pytest.approx(expected, rel=0.01)


def test_the_side_of_the_water_is_a_proviso_until_it_is_stated():
    survey = [(0, 1), (15, 7), (19, 7), (47, 0)]  # 1:2.5, and 1:4
    steep, gentle = values([survey[:2], [(0, 0), (28, 7)]])
    assert values([survey] * 3, x_runs_landward=[None, False, True]) == pytest.approx([gentle, gentle, steep])
    calm = EXPOSED | {"hm0": 0.9, "tm10": 3.5}
    assert track(results([survey], **calm), "GABI").provisos == "water_side_guessed"
    assert track(results([survey], **calm, x_runs_landward=False), "GABI").provisos == ""

    northward = pd.DataFrame(survey, columns=["y", "z"]).assign(x=100_000)
    assert values([northward] * 2, dike_orientation=[0, 180]) == pytest.approx([gentle, steep])


def fitted(name, points, settings, **cells):
    """An output of the fit, with some parameters set."""
    pack, rows = find_pack("grass").with_settings(settings), points.assign(section_id="s0").to_dict("records")
    evaluation = assessed(cells, pack=pack, profiles=rows).evaluation
    column = evaluation.value(f"fitted_profile.{name}", evaluation.rows)
    return column.values[0] if column.series is None else column.series.row(0)


@pytest.mark.parametrize(
    ("normal", "settings", "refused"),
    [(59, {}, False), (61, {}, True), (61, {"survey_crossing_angle": 62}, False)],
)
def test_the_pack_says_up_to_which_angle_a_survey_crosses_the_dike(normal, settings, refused):
    northward = pd.DataFrame({"x": 100_000, "y": [0, 15, 19, 47], "z": [1, 7, 7, 0]})
    assert np.isnan(fitted("toe_level", northward, settings, dike_orientation=normal)) == refused


@pytest.mark.parametrize(
    ("slope", "settings", "mirrored"),
    [(3.1, {}, False), (3.3, {}, True), (3.3, {"survey_same_slope": 0.1}, False)],
)
def test_the_pack_says_which_sides_are_equally_steep(slope, settings, mirrored):
    """The first side, of 1:3, is 3 % steeper than 1:3.1 and 9 % steeper than 1:3.3."""
    survey = pd.DataFrame({"x": [0, 18, 22, 22 + 6 * slope], "z": [0, 6, 6, 0]})
    assert fitted("mirrored", survey, settings) == mirrored


@pytest.mark.parametrize(("settings", "points"), [({}, 4), ({"survey_corner_height": 6}, 3)])
def test_the_pack_says_how_high_a_rounded_corner_is(settings, points):
    """Between 1:1.2 and 1:8 lies a segment that is 1.8 m wide and 0.55 m high."""
    survey = dense([(0, 0), (3.6, 3), (5.4, 3.55), (17.4, 5.05), (25, 5.05)], spacing=0.2)
    assert len(fitted("z", survey, settings)) == points


@pytest.mark.parametrize(
    ("points", "reason"),
    [
        ([(0, 0), (61, 4), (22, 4.2), (30, 6.4)], "go back and forth"),
        ([(0, 6), (30, 6)], "no slope that rises from the water"),
        ([(0, 6)], "only one point"),
    ],
)
def test_what_is_no_profile_is_incomplete(points, reason):
    assert track(results([points], **EXPOSED, crest_level=6), "GABI").verdict == "incomplete"
    assert reason in trace(points, crest_level=6)


@pytest.mark.parametrize("wall", [[(0, 0), (12, 4), (12, 5), (15, 6)], [(0, 0), (12, 4), (13, 6)]])
def test_a_wall_is_for_a_tailor_made_test(wall):
    result = results([wall], **EXPOSED)
    assert [track(result, name).verdict for name in ("GEBU", "GEKB", "GABI")] == ["tailor_made"] * 3
    supplied = results([wall], **EXPOSED, q_detailed=0.05, runup_damage=0.5, failure_probability=1e-6)
    assert [track(supplied, name).verdict for name in ("GEBU", "GEKB", "GABI")] == ["pass"] * 3


def test_a_wall_that_the_points_do_not_show_can_be_entered():
    row = EXPOSED | {"crest_level": 6.6, "outer_slope": 6}
    assert verdicts(assessed(row, row | {"outside_taw": True}), "GABI") == ["pass", "tailor_made"]


@pytest.mark.parametrize(("slope", "refused"), [(3.5, False), (4.6, False), (2.9, True), (6, True)])
def test_a_slope_that_the_profile_has_nowhere_is_a_contradiction(slope, refused):
    result = results([BERM], outer_slope=slope)
    assert result.has_problems == refused


@pytest.mark.slow
@pytest.mark.parametrize(
    ("cells", "name", "proviso"),
    [
        ({"crest_level": 8}, "GABI", "crest_above_profile"),
        ({"outer_toe_level": 4.3}, "GABI", "toe_above_profile"),
        ({"outer_toe_level": 4.6, "confirmed": "toe_above_profile"}, "GABI", "dry_toe"),
        ({"inner_slope": 18.4, "core": "clay", "peat_in_slope": False}, "GABI", "inner_slope"),
        ({"outer_slope": 4.4, "grass_bottom_level": 3, "hm0": 0.5}, "GEBU", "slope_gentler_than_profile"),
    ],
)
def test_a_doubtful_cell_passes_only_with_a_proviso(cells, name, proviso):
    section = EXPOSED | {"hm0": 1.5, "tm10": 5} | cells
    lenient, strict = (track(results([BERM], strict=strict, **section), name) for strict in (False, True))
    assert (lenient.verdict, strict.verdict) == ("pass", "incomplete")
    assert proviso in lenient.provisos


def test_erosion_and_probability_take_the_fitted_profile():
    survey = [(-x, z) for x, z in [(-20, 0), *BERM, (34, 6.4)]]
    loads = {"return_period": [10, 100_000], "water_level": [3.5, 5.1], "hm0": 1.2, "tm10": 4.4}
    sheets = {
        "sections": pd.DataFrame([EXPOSED | {"section_id": name, "location": "L"} for name in "AB"]),
        "profiles": pd.DataFrame(
            [("A", *p) for p in BERM] + [("B", *p) for p in survey], columns=["section_id", "x", "z"]
        ),
        "loads": pd.DataFrame(loads).assign(location="L"),
    }
    names = ["runup_damage", "overtopping_damage", "failure_probability", "outer_slope", "outer_toe_level"]
    drawn, fitted = wti.assess(sheets, compute=names).sections[names].to_numpy(dtype=float)
    assert np.all(drawn[:4] > 0)
    assert fitted == pytest.approx(drawn)


def test_every_real_prfl_file_gives_a_discharge(reference_data):
    files = [*(reference_data / "real" / "profiles").iterdir(), *reference_data.glob("faults/prfl-*/*.prfl")]
    sections = pd.DataFrame({"section_id": [f.stem for f in files], "profile": list(map(str, files))})
    crest = wti.assess(sections, compute=["crest_level"]).sections.crest_level
    loaded = sections.assign(water_level=crest - 1.2, hm0=1, tm10=4.5)
    assert (wti.assess(loaded, compute=["q_detailed"]).sections.q_detailed > 0).tolist() == [True] * 9


@pytest.mark.slow
def test_the_79_real_surveys(reference_data):
    table = pd.read_csv(reference_data / "real" / "tables" / "voorbeelProfielen.csv", sep=";")
    surveys = [own[["X", "Y", "Z"]].rename(columns=str.lower) for _, own in table.groupby("RFLNAAM")]
    crest = values(surveys, "crest_level")
    # The dike lies at 6.1 to 7.8 m+NAP; mounds beside it reach 13 m.
    assert np.isfinite(crest).sum() >= 20
    assert np.nanmin(crest) > 6
    assert np.nanmax(crest) < 7.9
    assert np.isfinite(values(surveys, crest_level=np.fmin(crest, 7.2), water_level=5)).sum() == 79

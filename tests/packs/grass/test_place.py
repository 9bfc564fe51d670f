"""The line, the location, the normal and the survey of a made-up dike, held against each other."""

import numpy as np
import pytest

from tests.packs.grass.mapped_dike import LOCATION, Dike, changed, outcomes, towards, values, wkt

pytest.importorskip("pydra_core")

PASS = ("pass",)
SOUND, LOW = Dike(crest=8.5), Dike(crest=6.3)  # on GABI, which passes below 0.1 l/s/m
LEE = Dike(crest=5, normal=90)


def straight(dike, **cells):
    """With a database and a line, but with its shape in cells."""
    return changed(dike.mapped(), profiles=[], crest_level=dike.crest, outer_slope=dike.outer, **cells)


@pytest.mark.slow
def test_a_blank_normal_follows_from_the_line_and_the_location():
    dikes = [Dike(8, normal) for normal in (270, 200, 90)]
    found = values("dike_orientation", *(straight(dike, dike_orientation=None) for dike in dikes))
    assert found == pytest.approx([270, 200, 90], abs=0.01)


def test_a_location_on_the_line_or_beyond_its_end_shows_no_side():
    lines = [wkt(*(LOCATION + np.array(ends))) for ends in ([(3, -100), (3, 100)], [(20, 500), (20, 600)])]
    found = values(
        "dike_orientation", *(straight(SOUND, dike_orientation=None, geometry=line) for line in lines)
    )
    assert np.isnan(found).all()


@pytest.mark.slow
def test_a_normal_is_held_against_the_line_and_the_location():
    assert outcomes("GABI", *(straight(LOW, dike_orientation=normal) for normal in (270, 320, 350, 90))) == [
        ("tailor_made",),
        ("pass", "normal_not_square"),
        ("incomplete", "!dike_orientation"),
        ("incomplete", "!database", "!dike_orientation"),
    ]
    assert outcomes("GABI", straight(SOUND, dike_orientation=320)) == [PASS]


@pytest.mark.slow
def test_a_dike_in_the_lee_passes_where_the_map_confirms_its_normal_or_either_side_would_pass():
    confirmed = [straight(LEE), changed(LEE.mapped(), geometry=None), straight(Dike(8.5, 90), geometry=None)]
    assert outcomes("GABI", *confirmed) == [PASS] * 3
    assert outcomes("GABI", straight(LEE, geometry=None)) == [("pass", "facing_away")]


@pytest.mark.slow
def test_on_a_bend_a_blank_normal_must_hold_for_the_whole_line():
    dike = Dike(crest=6.3, normal=0)
    corner = dike.place + 100 * towards(270)
    bend = {"geometry": wkt(dike.place + 100 * towards(90), corner, corner + 200 * towards(180))}
    assert outcomes(
        "GABI",
        *(straight(dike, dike_orientation=normal, **bend) for normal in (0, 270, None)),
        straight(Dike(crest=8.5, normal=0), dike_orientation=None, **bend),
    ) == [PASS, ("tailor_made",), ("pass", "bent_line"), PASS]


@pytest.mark.slow
def test_a_hook_at_the_end_of_the_line_does_not_excuse_a_turned_normal():
    north, south = LOW.place + 200 * towards(0), LOW.place + 200 * towards(180)
    hook = wkt(north + 100 * towards(80), north, south)  # its normal is 350°
    rows = (straight(LOW, dike_orientation=normal, geometry=hook) for normal in (270, 350))
    assert outcomes("GABI", *rows) == [("tailor_made",), ("pass", "normal_not_square")]


@pytest.mark.slow
def test_a_location_beyond_the_end_of_the_line_confirms_a_typed_normal_in_the_lee():
    beyond = wkt(*(LOCATION + np.array([(-60, 120), (-60, 320)])))
    rows = (straight(LEE, dike_orientation=normal, geometry=beyond) for normal in (90, None))
    assert outcomes("GABI", *rows) == [PASS, ("pass", "facing_away")]


@pytest.mark.slow
def test_a_wide_bend_does_not_hide_a_reversed_normal():
    """The normals run from 205° to 335°, and 25° is the first of them reversed."""
    north, south = LOW.place + 50 * towards(0), LOW.place + 50 * towards(180)
    bend = wkt(north + 200 * towards(65), north, south, south + 200 * towards(115))
    assert outcomes("GABI", straight(LOW, dike_orientation=25, geometry=bend)) == [
        ("pass", "normal_not_square")
    ]


def test_a_skew_survey_is_projected_on_the_normal_or_on_that_of_the_line():
    skew = changed(SOUND.surveyed(), profiles=SOUND.in_rd(skew=40))
    by_line, unknown = (changed(skew, dike_orientation=None, geometry=line) for line in (SOUND.line, None))
    assert values("outer_slope", skew, by_line, unknown) == pytest.approx(
        [3, 3, 3 / np.cos(np.radians(40))], rel=1e-4
    )


def test_a_survey_along_the_dike_or_a_side_against_the_normal_is_a_contradiction():
    survey = Dike(crest=8).surveyed()
    assert outcomes(
        "GABI",
        changed(survey, x_runs_landward="yes"),
        changed(survey, x_runs_landward="no"),
        changed(survey, profiles=Dike(crest=8).in_rd(skew=75)),
    ) == [
        PASS,
        ("incomplete", "!dike_orientation", "!x_runs_landward"),
        ("incomplete", "!dike_orientation", "!profiles"),
    ]


def test_a_survey_far_from_the_line_is_of_another_dike():
    far = wkt(*(LOCATION + np.array([(3000, 0), (3000, 300)])))
    near_and_far = (changed(SOUND.surveyed(), geometry=line) for line in (SOUND.line, far))
    assert outcomes("GABI", *near_and_far) == [PASS, ("pass", "distant_survey")]


@pytest.mark.slow
def test_the_location_tells_the_side_of_a_survey_and_must_be_near_it():
    alone = changed(SOUND.mapped(), geometry=None, dike_orientation=None)
    moved = [point | {"y": point["y"] + 5000} for point in SOUND.in_rd()]
    assert values("outer_slope", alone) == pytest.approx([3])  # by its shape alone it could be either side
    assert outcomes("GABI", alone, changed(alone, profiles=moved)) == [PASS, ("pass", "distant_location")]

from dataclasses import replace

import numpy as np
import pytest

from tests.helpers import assessed
from tests.report.html.reports import DIKE
from tests.report.polder import SOUTH, WEST, assess_polder
from wti.api import findings_of
from wti.assessment import run
from wti.audit.findings import Findings
from wti.report.figures.maps import dike_posts, map_of
from wti.report.figures.plots import plots
from wti.report.figures.profiles import longitudinal_profiles
from wti.report.text.wording import Wording


@pytest.fixture(scope="module")
def polder(tmp_path_factory):
    findings = findings_of(assess_polder(tmp_path_factory.mktemp("polder")))
    return findings, Wording(findings.assessment.pack, "en")


def profile_of(*rows, **tables):
    placed = [{"chainage_start": 100 * n, "chainage_end": 100 * n + 100} | row for n, row in enumerate(rows)]
    assessment = assessed(*placed, **tables)
    return longitudinal_profiles(Findings(assessment), Wording(assessment.pack, "en"))


def test_the_profile_runs_by_stretch_and_names_whole_sections(polder):
    (profile,) = longitudinal_profiles(*polder)
    assert profile.starts.tolist() == [0, 1000, 1250, 1600, 1900]
    assert profile.sections == [("A", 0, 1000), ("B", 1000, 2000)]
    assert {level.name: level.values.tolist() for level in profile.levels} == {
        "crest": [6, 6.5, 6.5, 6.5, 6.5],
        "water level at the norm": [3] * 5,
    }
    (strip,) = (strip for strip in profile.strips if strip.key == "GEKB")
    verdicts = [strip.swatches[code].key for code in strip.codes]
    assert verdicts == ["pass", "pass", "tailor_made", "pass", "incomplete"]


def test_each_trajectory_has_its_own_profile_with_gaps_for_what_is_unknown():
    north, south = profile_of(DIKE, DIKE | {"grass_bottom_level": None}, DIKE | {"trajectory": "South"})
    assert (north.trajectory, south.trajectory, south.starts.tolist()) == ("North", "South", [200])
    np.testing.assert_equal([north.zones[0].bottoms, north.zones[0].tops], [[1.5, np.nan], [6, np.nan]])


def test_the_required_crest_is_entered_or_read_from_the_design_table_at_the_requirement():
    # The requirement is 0.24 / 3 / 8000 = 1e-5, halfway between the table's last two rows.
    points = [(5, 1e-2), (6, 1e-4), (7, 1e-6)]
    table = [{"section_id": "s0", "crest_level": level, "probability": p} for level, p in points]
    row = DIKE | {"norm": "1:8000"}
    (profile,) = profile_of(row, row | {"required_crest_level": 5.8}, row, design_table=table)
    (required,) = (level.values for level in profile.levels if level.name == "required crest level")
    np.testing.assert_allclose(required, [6.5, 5.8, np.nan])


@pytest.mark.parametrize(("hm0", "text", "beyond"), [(1, "6.36", 0), (3.5, "17.30", 1)])
def test_the_simple_tests_level_does_not_flatten_the_cross_section(hm0, text, beyond):
    # By hand, 3 + Hm0 / 2.6 · ln(200·√(9.81·Hm0³) / 0.1), over a dike that runs from 0 to 6 m+NAP.
    cross_section, *_ = plots(assessed(DIKE | {"hm0": hm0}), [0], "en")[0]
    assert [(level.text, level.beyond) for level in cross_section.levels[:2]] == [(text, beyond), ("6.00", 0)]
    # The slope of 1:3 starts at level 0, and the grass in the impact zone lies from 1.5 to 3 m+NAP.
    np.testing.assert_allclose(cross_section.zones[0].pieces, [[[4.5, 1.5], [9, 3]]])


def test_the_waves_by_level_stand_beside_the_grass():
    waves = [{"section_id": "s0", "water_level": z, "hm0": hm0, "tm10": 4} for z, hm0 in ((0, 0.6), (3, 1))]
    (plot,) = (p for p in plots(assessed(DIKE, waves=waves), [0], "en")[0] if p.key == "waves_at_each_level")
    assert plot.lines[0].points.tolist() == [[0.6, 0], [1, 3]]
    assert [zone.text for zone in plot.zones] == ["1.50 to 6.00"]


def test_posts_follow_the_chainage_whichever_way_a_line_was_drawn(polder):
    section_map = map_of(*polder)
    posts = [(post.metres, post.x - WEST, post.y - SOUTH, post.dy) for post in section_map.posts]
    np.testing.assert_allclose(posts, [(metres, metres, 0, 1) for metres in range(0, 2001, 100)], atol=1e-6)
    assert section_map.posts[12].text == "km 1.2"
    assert [(label.text, round(label.x - WEST)) for label in section_map.labels] == [("A", 500), ("B", 1500)]


@pytest.mark.parametrize(("end", "count"), [(200, 3), (2000, 0)])
def test_a_line_that_does_not_fit_its_chainage_gets_no_posts(end, count):
    plain = assessed(DIKE | {"chainage_start": 0, "chainage_end": end})
    line = np.array([[0.0, 0], [0, 0], [120, 0], [120, 80]])
    findings = Findings(run(plain.pack, replace(plain.inventory, geometry=[(line,)])))
    assert [(post.x, post.y) for post in dike_posts(findings, "en")] == [(0, 0), (100, 0), (120, 80)][:count]

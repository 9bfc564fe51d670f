from dataclasses import replace

import numpy as np
import pytest

from tests.helpers import assessed
from tests.report.html.reports import DIKE
from tests.report.polder import SOUTH, WEST, assess_polder
from wti.api import findings_of
from wti.assessment import run
from wti.audit.findings import Findings
from wti.report.drawings.themes import themes
from wti.report.figures.charts import profile_charts, section_charts
from wti.report.figures.maps import dike_posts, section_labels
from wti.report.text.wording import Wording


@pytest.fixture(scope="module")
def polder(tmp_path_factory):
    return findings_of(assess_polder(tmp_path_factory.mktemp("polder")))


def along_a_dike(*rows, **tables):
    placed = [{"chainage_start": 100 * n, "chainage_end": 100 * n + 100} | row for n, row in enumerate(rows)]
    return Findings(assessed(*placed, **tables))


def profile_of(findings):
    rows = findings.assessment.evaluation.rows
    (chart,) = profile_charts(findings, "en")
    return chart.shown_at(rows)


def figures_of(section, **tables):
    return [chart.shown_at(0) for chart in section_charts(assessed(section, **tables), np.array([0]), "en")]


def test_the_profile_runs_by_stretch(polder):
    rows = polder.sections.along(np.array([4, 0, 2, 1, 3]))
    assert polder.sections.stretches.start[rows].tolist() == [0, 1000, 1250, 1600, 1900]
    assert {level.name: level.values[rows].tolist() for level in profile_of(polder).levels} == {
        "crest": [6, 6.5, 6.5, 6.5, 6.5],
        "water level at the norm": [3] * 5,
    }
    (strip,) = (
        t for t in themes(polder.assessment, Wording(polder.assessment.pack, "en")) if t.key == "GEKB"
    )
    verdicts = [strip.swatches[code].key for code in strip.codes[rows]]
    assert verdicts == ["pass", "pass", "tailor_made", "pass", "incomplete"]


def test_each_trajectory_has_its_own_profile_with_gaps_for_what_is_unknown():
    bare, south, stray = {"grass_bottom_level": None}, {"trajectory": "South"}, {"trajectory": None}
    findings = along_a_dike(DIKE, DIKE | bare, DIKE | stray, DIKE | south)
    assert [(name, rows.tolist()) for name, rows in findings.groups()] == [
        ("North", [0, 1]),
        ("South", [3]),
        ("", [2]),
    ]
    zone = profile_of(findings).zones[0]
    np.testing.assert_equal([zone.bottoms[:2], zone.tops[:2]], [[1.5, np.nan], [6, np.nan]])
    assert profile_of(findings).shown_at(1).zones == []


def test_the_required_crest_is_entered_or_read_from_the_design_table_at_the_requirement():
    # The requirement is 0.24 / 3 / 8000 = 1e-5, halfway between the table's last two rows.
    points = [(5, 1e-2), (6, 1e-4), (7, 1e-6)]
    table = [{"section_id": "s0", "crest_level": level, "probability": p} for level, p in points]
    row = DIKE | {"norm": "1:8000"}
    profile = profile_of(along_a_dike(row, row | {"required_crest_level": 5.8}, row, design_table=table))
    (required,) = (level.values for level in profile.levels if level.name == "required crest level")
    np.testing.assert_allclose(required, [6.5, 5.8, np.nan])


@pytest.mark.parametrize(("hm0", "level", "beyond"), [(1, 6.36, 0), (3.5, 17.30, 1)])
def test_the_simple_tests_level_does_not_flatten_the_cross_section(hm0, level, beyond):
    # By hand, 3 + Hm0 / 2.6 · ln(200·√(9.81·Hm0³) / 0.1), over a dike that runs from 0 to 6 m+NAP.
    cross_section, *_ = figures_of(DIKE | {"hm0": hm0})
    levels = sorted((round(own.values[0], 2), own.beyond[0]) for own in cross_section.levels)
    assert levels[-2:] == [(6, 0), (level, beyond)]


def test_a_zone_is_drawn_on_the_ground_between_its_levels():
    pictures = pytest.importorskip("wti.report.word.pictures.section")
    # The slope of 1:3 starts at level 0, and the grass in the impact zone lies from 1.5 to 3 m+NAP.
    cross_section, *_ = figures_of(DIKE)
    zone = cross_section.zones[0]
    pieces = pictures.ground_between(cross_section.ground.points(0), zone.bottoms[0], zone.tops[0])
    np.testing.assert_allclose(list(pieces), [[[4.5, 1.5], [9, 3]]])


def test_the_waves_by_level_stand_beside_the_grass():
    waves = [{"section_id": "s0", "water_level": z, "hm0": hm0, "tm10": 4} for z, hm0 in ((0, 0.6), (3, 1))]
    (chart,) = (
        chart for chart in figures_of(DIKE, waves=waves) if chart.lines and chart.zones and not chart.ground
    )
    assert chart.lines[0].curves.points(0).tolist() == [[0.6, 0], [1, 3]]
    assert [(zone.bottoms[0], zone.tops[0]) for zone in chart.zones] == [(1.5, 6)]


def test_posts_follow_the_chainage_whichever_way_a_line_was_drawn(polder):
    found, labels = dike_posts(polder, np.arange(5), "en"), section_labels(polder, np.arange(5))
    posts = [(post.metres, post.x - WEST, post.y - SOUTH, post.dy) for post in found]
    np.testing.assert_allclose(posts, [(metres, metres, 0, 1) for metres in range(0, 2001, 100)], atol=1e-6)
    assert found[12].text == "km 1.2"
    assert [(label.text, round(label.x - WEST)) for label in labels] == [("A", 500), ("B", 1500)]


@pytest.mark.parametrize(("end", "count"), [(200, 3), (2000, 0)])
def test_a_line_that_does_not_fit_its_chainage_gets_no_posts(end, count):
    plain = assessed(DIKE | {"chainage_start": 0, "chainage_end": end})
    line = np.array([[0.0, 0], [0, 0], [120, 0], [120, 80]])
    findings = Findings(run(plain.pack, replace(plain.inventory, geometry=[(line,)])))
    assert [(post.x, post.y) for post in dike_posts(findings, np.array([0]), "en")] == [
        (0, 0),
        (100, 0),
        (120, 80),
    ][:count]

"""GEBU with the waves that a database gives for each water level."""

import math

import numpy as np
import pandas as pd
import pytest

import wti
from tests.inventory.databases.lake import DATABASE, MAKER, forget_answers
from tests.physics.grass.loads.test_shelter import prfl
from wti.api import findings_of

pytest.importorskip("pydra_core")
pytestmark = pytest.mark.slow

# Some results are entered, since they take time and are not at issue.
DIKE = {
    "norm": "1:10000",
    "length_factor": 2,
    "dike_orientation": 250,
    "crest_level": 9,
    "outer_slope": 3,
    "outer_toe_level": 2,
    "grass_bottom_level": 2,
    "outer_sod": "closed",
    "core": "sand",
    "outer_clay_thickness": 0.8,
    "alpha_m": 1,
    "alpha_s": 1,
    "failure_probability": 1e-9,
    "q_detailed": 0,
    "gebu_probability": 1e-9,
}
NARROW = {"location": "narrow"}
LAKE = {"database": str(DATABASE), "location": "lake_bay", "dike_orientation": 200, "mean_water_level": -0.3}
LAKE |= {"crest_level": 4, "outer_toe_level": -2, "grass_bottom_level": 0.5}


@pytest.fixture(scope="module")
def assess(tmp_path_factory):
    """Assesses the dike with each of some changes, on a made-up river with places of three widths."""

    def loads(place, direction, speed, discharge):
        return 2 + discharge / 3000, *MAKER["lake_loads"](place, direction, speed, 0)[1:]

    path = tmp_path_factory.mktemp("river") / "river.sqlite"
    places = {
        name: (150_000, 430_000, 250, width)
        for name, width in {"narrow": 0.43, "river": 0.58, "wide": 1}.items()
    }
    MAKER["write"](path, places, 1, {9: (0, 10, 20, 30, 40), 1: (600, 6000, 12_000, 24_000)}, loads)

    def assess(*changes, sheets=None, **options):
        rows = [
            {"section_id": f"s{number}", "database": str(path), "location": "river", **DIKE, **own}
            for number, own in enumerate(changes or [{}])
        ]
        return wti.assess({"sections": pd.DataFrame(rows), **(sheets or {})}, suggest=False, **options)

    return assess


def gebu(result):
    return [(row.verdict, row.provisos) for row in result.verdicts.query("track == 'GEBU'").itertuples()]


def series(result, name, row=0):
    return findings_of(result).assessment.evaluation.value(name, np.array([row])).series.row(0)


def test_a_river_dike_passes_with_its_own_waves_and_a_near_pass_has_a_proviso(assess):
    places = [{"location": name} for name in ("narrow", "river", "wide")]
    assert gebu(assess(*places)) == [("pass", ""), ("pass", "waves_near_limit"), ("tailor_made", "")]
    assert gebu(assess(places[1], strict=True))[0][0] == "incomplete"
    assert gebu(assess(places[1], parameters={"higher_waves_elsewhere": 1.01})) == [("pass", "")]
    assert gebu(assess(places[1] | {"impact_damage": 0.9})) == [("pass", "")]


def test_the_damage_is_that_of_twelve_hours_of_the_highest_waves_on_the_grass(assess):
    result = assess()
    section = result.sections.iloc[0]
    hm0 = np.interp(
        section.water_level_10yr, series(result, "impact_wave_levels"), series(result, "impact_waves")
    )
    assert section.impact_damage == pytest.approx(12 / (math.log(hm0 - 0.25) / -0.035))
    assert hm0 < 0.85 * section.hm0
    assert section.impact_wind_direction in (225, 247.5, 270)
    assert "governing wind direction for wave impact" in result.explain("s0", "GEBU")


def test_the_earlier_waves_are_a_parameter_away_and_typed_or_tabled_waves_still_win(assess):
    earlier = assess(NARROW, parameters={"database_waves_by_level": False})
    hm0 = earlier.sections.hm0[0]
    assert gebu(earlier)[0][0] == "tailor_made"
    assert earlier.sections.impact_damage[0] == pytest.approx(12 / (math.log(hm0 - 0.25) / -0.035))
    sheet = pd.DataFrame({"section_id": "s1", "water_level": [2, 8], "hm0": hm0})
    others = assess(NARROW | {"hm0": hm0}, NARROW, sheets={"waves": sheet})
    assert others.sections.impact_damage.tolist() == pytest.approx([earlier.sections.impact_damage[0]] * 2)


def test_a_dike_in_the_lee_passes_and_without_a_normal_all_waves_count(assess):
    lee, facing, unknown = assess(
        *({"location": "wide", "dike_orientation": normal} for normal in (70, 250, None))
    ).sections.impact_damage
    assert lee < 1 < facing <= unknown * (1 + 1e-6)


def test_a_dam_lowers_the_waves_most_where_the_water_is_low(assess):
    result = assess({}, {"use_dam": "yes", "dam_type": "rubble", "dam_level": 5.5})
    level, (open_water, behind) = (
        series(result, "impact_wave_levels"),
        (series(result, "impact_waves", row) for row in (0, 1)),
    )
    x = np.clip(((5.5 - level) / open_water + 0.15) / 2.6, -1, 1)
    assert behind == pytest.approx(open_water * (1 - np.sin(np.pi / 2 * x)) / 2)
    assert behind[0] == 0 < behind[-1] == open_water[-1]


def test_a_shallow_foreshore_lowers_the_waves_and_leaves_none_where_it_is_dry(assess, tmp_path):
    file = prfl(tmp_path / "bed.prfl", [(-300, 0), (0, 0)])
    dike = LAKE | {
        "location": "lake_west",
        "profile": file,
        "dike_orientation": None,
        "grass_bottom_level": 0,
    }
    dike |= {"crest_level": None, "outer_slope": None, "outer_toe_level": None}
    result = assess(dike | {"use_foreshore": "no"}, dike | {"use_foreshore": "yes"})
    level = series(result, "impact_wave_levels")
    bare, behind = (series(result, "impact_waves", row) for row in (0, 1))
    assert (behind <= np.maximum(level, 0) + 1e-6).all()
    assert behind.max() > 0.3
    assert bare.max() > level.max()


def test_at_its_own_probability_the_sod_just_holds(assess):
    probability = assess({"water_level_10yr": 5, "gebu_probability": None}).sections.gebu_probability[0]
    damage = assess({"water_level_10yr": 5, "norm": probability}).sections.impact_damage[0]
    assert 0.98 < damage < 1


def test_the_later_rules_take_the_waves_by_level_at_their_rarer_probability(assess):
    narrow = NARROW | {"signal_norm": "1:30000"}
    later = assess(narrow, narrow | {"gebu_hm0": 1.3}, {}, rules="grass_2017")
    rarer = assess(narrow | {"norm": 0.05 * 1e-4 / 2, "signal_norm": None})
    assert later.sections.gebu_impact_damage[0] == pytest.approx(rarer.sections.impact_damage[0])
    assert gebu(later) == [("pass", "waves_near_limit"), ("tailor_made", ""), ("tailor_made", "")]
    assert later.sections.gebu_category.tolist() == ["IIv", "IVv", "IVv"]


def test_twice_as_many_levels_change_the_damage_by_little(assess):
    sections = [{}, {"grass_bottom_level": 6.2, "location": "wide"}, LAKE | {"outer_sod": "open"}]
    usual, finer = (
        assess(*sections, parameters={"wave_levels_per_decade": count}).sections.impact_damage
        for count in (6, 12)
    )
    assert usual.between(0.3, 3).all()
    assert usual.tolist() == pytest.approx(finer.tolist(), rel=0.03)


def test_a_result_does_not_depend_on_the_other_sections_or_on_what_is_remembered(assess):
    sections, names = (
        [own | {"gebu_probability": None} for own in ({}, LAKE, {"dike_orientation": 300})],
        ["impact_damage", "runup_damage", "gebu_probability"],
    )
    together = assess(*sections, compute=names).sections[names]
    for row in (2, 1):
        forget_answers()
        assert (
            assess(sections[row], compute=names).sections[names].iloc[0].tolist()
            == together.iloc[row].tolist()
        )


@pytest.mark.parametrize(("region", "hours"), [(9, 45), (15, 36)])
def test_the_wadden_sea_has_a_longer_storm(assess, tmp_path, region, hours):
    def loads(place, direction, speed, sea_level):
        return sea_level, *MAKER["lake_loads"](place, direction, speed, 0)[1:]

    path, inputs = tmp_path / "sea.sqlite", {9: (0, 20, 40), 10: (1, 4, 8)}
    MAKER["write"](path, {"sea": (200_000, 600_000, 270, 1)}, region, inputs, loads, range(30, 361, 30))
    sea = {"database": str(path), "location": "sea", "mean_water_level": 0, "tidal_amplitude": 1}
    assert assess(sea).sections.storm_length[0] == hours


def test_most_ordinary_dikes_pass(reference_data):
    folder = reference_data / "forty"
    sections = pd.read_csv(folder / "sections.csv").drop(columns="signal_norm")
    sections["database"] = [str(folder / name) for name in sections.database]
    entered = {"failure_probability": 1e-9, "q_detailed": 0, "gebu_probability": 1e-9}
    verdicts = gebu(wti.assess(sections.assign(**entered), suggest=False))
    assert sum(verdict == "pass" for verdict, _ in verdicts) >= 22
    assert not any("mild_storm" in provisos for _, provisos in verdicts)

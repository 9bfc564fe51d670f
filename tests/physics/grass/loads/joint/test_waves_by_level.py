import io

import numpy as np
import pandas as pd
import pytest

from tests.inventory.databases.lake import DATABASE, MAKER
from tests.physics.grass.loads.joint.brute_force_waves import BruteForce
from wti.errors import WtiError
from wti.inventory.databases.hrd_file import read_hrd
from wti.inventory.databases.wave_listing import wave_listing
from wti.packs.finding import find_pack

pytest.importorskip("pydra_core")
pytestmark = [pytest.mark.slow, pytest.mark.filterwarnings("ignore:The inplace keyword")]  # in pydra-core

IMPACT, RUNUP, COLUMNS = (1, 0.67, 0), (1, 1.7, 0.3), (1, 0.4, 0.8)


def table(database, location, normal, probability, levels=None, exponents=None, **parameters):
    lists = [None if own is None else ",".join(map(str, own)) for own in (levels, exponents)]
    pack = find_pack("grass").with_settings(parameters)
    return pd.read_csv(
        io.StringIO(wave_listing(pack, database, location, str(normal), str(probability), *lists).csv)
    )


def loads(waves, exponents):
    a, b, c = exponents
    return (waves.hm0**a * waves.tp**b * np.cos(np.radians(waves.wave_angle)).abs() ** c).tolist()


def assert_agrees_with_brute_force(database, location, normal, probability, levels, exponents, **settings):
    errors = read_hrd(database).uncertainties(location).errors
    sample = BruteForce(database, location, lambda state: np.reshape(errors[state][:6], (3, 2)), **settings)
    expected = [sample.load(level, probability, normal, exponents) for level in levels]
    found = loads(table(database, location, normal, probability, levels, exponents), exponents)
    assert found == pytest.approx(expected, rel=0.03)


@pytest.mark.parametrize(("normal", "exponents"), [(270, IMPACT), (340, RUNUP)])
def test_the_load_on_a_lake_agrees_with_a_brute_force_sample(normal, exponents):
    assert_agrees_with_brute_force(
        DATABASE, "lake_west", normal, 1e-3, [0.3, 0.9, 1.15], exponents, a_step=0.025
    )


def test_the_load_on_a_river_agrees_with_a_brute_force_sample(tmp_path):
    def river(place, direction, speed, discharge):
        level = 2 + discharge / 3000
        return level, *MAKER["lake_loads"](place, direction, speed, level - 5)[1:]

    inputs = {9: (0, 10, 20, 30, 40), 1: (600, 6000, 12_000, 24_000)}
    MAKER["write"](tmp_path / "river.sqlite", {"river": (150_000, 430_000, 250, 0.6)}, 1, inputs, river)
    assert_agrees_with_brute_force(tmp_path / "river.sqlite", "river", 220, 1e-4, [5.2, 6.8], IMPACT)


def test_the_load_on_a_tidal_river_agrees_with_a_brute_force_sample(reference_data):
    """Up to the level at the norm, 3.5 m. The barrier closes at 2.9 m, so the errors lie close together."""
    database = reference_data / "databases" / "WBI2017_Benedenrijn_210_v04.sqlite"
    place, levels = (database, "vk0210-0002_9_HI_km0018"), [2.86, 3.19, 3.31, 3.49]
    assert_agrees_with_brute_force(*place, 210, 1 / 3000, levels, RUNUP, error_step=0.05, q_step=500)


def test_a_lake_that_only_its_model_error_brings_so_high_counts_once_a_month(tmp_path):
    """With hardly any set-up, the water stands that high all winter or not at all."""

    def basin(place, direction, speed, lake_level):
        return lake_level / 10 + max(speed - 30, 0) / 8, *MAKER["lake_loads"](place, direction, speed, 0)[1:]

    inputs = {9: (0, 10, 20, 30, 40), 8: (-0.4, 0.4, 1.8)}
    MAKER["write"](path := tmp_path / "basin.sqlite", {"basin": (160_000, 530_000, 250, 1)}, 7, inputs, basin)
    assert_agrees_with_brute_force(
        path, "basin", 250, 1e-5, [0.7, 0.8], IMPACT, error_step=0.05, a_step=0.025
    )


def test_the_wave_heights_agree_with_hydra_ring(reference_data):
    known = pd.read_csv(reference_data / "waves" / "hydra_ring_band_maxima.csv")
    for band in known.itertuples():
        database = reference_data / "databases" / "rebuilt" / f"{band.location}.sqlite"
        waves = table(
            database, band.location, band.dike_normal, band.probability, band.computed_levels.split(), COLUMNS
        )
        heights = np.interp(np.linspace(band.band_bottom, band.band_top, 200), waves.water_level, waves.hm0)
        assert heights.max() == pytest.approx(band.hydra_ring_hs, rel=0.1), band


@pytest.mark.parametrize("exponents", [IMPACT, RUNUP])
@pytest.mark.parametrize("normal", [270, 20, 90])
def test_a_rarer_probability_never_gives_a_lighter_load(normal, exponents):
    levels = np.arange(-0.4, 2.5, 0.2)
    tables = [table(DATABASE, "lake_west", normal, p, levels, exponents) for p in np.geomspace(0.1, 1e-8, 8)]
    by_probability = np.array([loads(waves, exponents) for waves in tables])
    assert (np.diff(by_probability, axis=0) >= 0).all()
    assert (by_probability[-1] > by_probability[0])[:5].all()


def test_the_table_ends_at_the_level_with_that_probability_where_its_waves_are_lower_but_not_gone():
    waves = table(DATABASE, "lake_bay", 200, "1:1000")
    assert list(waves) == ["water_level", "hm0", "tp", "wave_angle"]
    assert waves.water_level.is_monotonic_increasing
    assert 0.1 < waves.hm0.iloc[-1] < 0.7 * waves.hm0.max()
    assert table(DATABASE, "LAKE_BAY", 200, "1e-3").equals(waves)


def test_the_table_follows_the_leap_to_the_level_that_only_a_storm_brings(reference_data):
    place = (
        reference_data / "databases" / "WBI2017_Veluwerandmeren_8-4_v02.sqlite",
        "08-04_00002_1_VR_dp001.8",
    )
    waves = table(*place, 90, 1 / 150_000).query("water_level > 2.9")
    levels = np.linspace(2.95, 3.28, 12)
    one_by_one = table(*place, 90, 1 / 150_000, levels).hm0
    assert one_by_one.max() > 3 * one_by_one.min()
    assert np.interp(levels, waves.water_level, waves.hm0) == pytest.approx(one_by_one, abs=0.03)


def test_waves_from_behind_the_dike_count_only_if_the_widest_angle_lets_them():
    def highest(normal, **parameters):
        return table(DATABASE, "lake_west", normal, 1e-3, [0], **parameters).hm0[0]

    assert highest(90) < 0.6 * highest(270)
    assert highest(90, widest_wave_angle=180) == pytest.approx(highest(270), rel=0.01)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"normal": 400}, "--normal: 400° is outside the valid range"),
        ({"normal": "west"}, '--normal: "west" is not a number'),
        ({"probability": 0}, "--probability: 0 is outside"),
        ({"levels": [1, "", 2]}, "--levels: A value is missing"),
        ({"exponents": [1, 0.67]}, "--exponents: Give three exponents"),
        ({"exponents": [0, 1, 1]}, "--exponents: Give three exponents"),
        ({"exponents": [1, -1, 0]}, "--exponents: -1 is outside"),
        ({"location": "lake_wets"}, "The nearest names are lake_west"),
    ],
)
def test_an_option_that_cannot_be_used_is_named(options, message):
    with pytest.raises(WtiError, match=message):
        table(DATABASE, **{"location": "lake_west", "normal": 270, "probability": 1e-3} | options)

"""Optional arguments, bundles and declared outputs, on a made-up model."""

from typing import Annotated, NamedTuple

import numpy as np
import pytest

from tests.helpers import assessed
from wti.assessment import run
from wti.base.model import InsteadOf, Without, parameters
from wti.engine.evaluation.trace import readings
from wti.engine.loading.loader import load_pack
from wti.errors import PackError
from wti.inventory.reading import read_records
from wti.physics import Floats, Series


class Tide(NamedTuple):
    amplitude: Floats
    factor: float = 1.0


class Peak(NamedTuple):
    level: Floats
    rise: Floats


def peak(level: Floats, surge: Floats | None = None, tide: Tide | None = None) -> Peak:
    rise = np.zeros(len(level)) if surge is None else surge
    rise = rise if tide is None else rise + tide.factor * tide.amplitude
    return Peak(level + rise, rise)


RULES = """
pack: {format: 1, name: peaks, version: "1", title: Peaks}
sources: {s: A made-up source}
fields:
  level: {name: level}
  surge: {name: surge}
  amplitude: {name: amplitude}
  coast: {name: coast, type: boolean}
parameters:
  spring: {value: 2, source: s}
bundles:
  mean_tide: {amplitude: amplitude, factor: "1"}
quantities:
  peak:
    name: peak
    call: peak
    with:
      level: level
      surge: {value: surge, when: given(surge)}
      tide: [mean_tide, {factor: spring, when: coast}]
    outputs:
      set_up: {output: rise, name: set-up, unit: m}
    source: s
tracks:
  T: {name: T, steps: {1: {layer: 1, ask: a, when: peak < 100, then: pass, else: fail, source: s}}}
"""


def pack_of(folder, text):
    (folder / "rules.yaml").write_text(text, encoding="utf-8")
    return load_pack(folder, {"peak": peak}, None)


def test_each_row_passes_and_needs_only_its_own_arguments(tmp_path):
    rows = [
        {"level": 1, "coast": "no"},
        {"level": 1, "coast": "yes", "amplitude": 3},
        {"level": 1, "coast": "no", "surge": 0.5, "amplitude": "unreadable"},
        {"level": 1, "coast": "yes", "surge": 0.5, "amplitude": 3},
        {"level": 1, "coast": "yes"},
        {"level": 1, "amplitude": 3},
    ]
    pack = pack_of(tmp_path, RULES)
    assessment = assessed(*rows, pack=pack)
    np.testing.assert_equal(assessment.values["peak"], [1, 7, 1.5, 7.5, np.nan, np.nan])
    np.testing.assert_equal(assessment.values["set_up"], [0, 6, 0.5, 6.5, np.nan, np.nan])
    evaluation = assessment.evaluation
    missing = [evaluation.marks.names(marks, "missing") for marks in assessment.routes["T"].marks]
    assert missing == [[], [], [], [], ["amplitude"], ["coast"]]
    assert {name for node in pack.reads("peak") for name, _ in readings(evaluation, node, np.array([0]))} == {
        "level",
        "coast",
    }


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("level: level\n", "level: {value: level, when: coast}\n", "always needs level"),
        ("      level: level\n", "", "also needs level"),
        ("[mean_tide, {factor: spring, when: coast}]", "{amplitude: level}\n      amplitude: surge", "twice"),
        ("when: coast", "when: level", "level is a number, where yes or no is needed"),
        ("[mean_tide,", "[mean_tid,", 'Did you mean "mean_tide"'),
        ("output: rise", "output: height", r'line 22 .*has no output "height"\. Use level, rise'),
        ("set_up:", "surge:", r'line 22 .*"surge" is already used under fields'),
        ("set_up:", "peak:", '"peak" is already a quantity'),
    ],
)
def test_mistakes_in_a_call(tmp_path, old, new, message):
    with pytest.raises(PackError, match=message):
        pack_of(tmp_path, RULES.replace(old, new))


@pytest.mark.parametrize(
    ("settings", "peak_level", "provisos"), [({}, 7, ["spring"]), ({"spring": 3}, 10, [])], ids=["own", "set"]
)
def test_a_constant_argument_follows_its_setting_and_keeps_its_proviso(
    tmp_path, settings, peak_level, provisos
):
    pack = pack_of(tmp_path, RULES.replace("value: 2,", "value: 2, provisional: true,"))
    row = {"level": 1, "coast": "yes", "amplitude": 3}
    assessed(row, pack=pack)  # what this run has prepared must not outlive a setting
    assessment = assessed(row, pack=pack.with_settings(settings))
    assert assessment.values["peak"] == [peak_level]
    assert assessment.evaluation.marks.names(assessment.routes["T"].marks[0], "proviso") == provisos


@pytest.mark.parametrize("short", ["surge if given", "surge if known", "surge if given(surge) and surge > 0"])
def test_an_optional_argument_reads_as_a_phrase(tmp_path, short):
    pack = pack_of(tmp_path, RULES.replace("{value: surge, when: given(surge)}", short))
    assessment = assessed({"level": 1, "surge": 2, "coast": "no"}, {"level": 1, "coast": "no"}, pack=pack)
    assert assessment.column("peak").tolist() == [3, 1]


@pytest.mark.parametrize(
    "tide",
    ["tide: mean_tide if coast\n      factor: spring", "tide: {when: coast}\n      amplitude: 2 * amplitude"],
)
def test_a_call_can_name_the_member_of_a_group_directly(tmp_path, tide):
    pack = pack_of(tmp_path, RULES.replace("tide: [mean_tide, {factor: spring, when: coast}]", tide))
    assessment = assessed(
        {"level": 1, "amplitude": 3, "coast": "yes"}, {"level": 1, "coast": "no"}, pack=pack
    )
    assert assessment.column("peak").tolist() == [7, 1]


def test_a_condition_on_a_bundle_adds_to_its_own(tmp_path):
    text = RULES.replace("[mean_tide, {factor: spring, when: coast}]", "mean_tide if level > 0")
    pack = pack_of(tmp_path, text.replace("mean_tide: {", "mean_tide: {when: coast, "))
    rows = [{"level": level, "coast": coast, "amplitude": 3} for level in (0, 1) for coast in ("no", "yes")]
    assert assessed(*rows, pack=pack).column("peak").tolist() == [0, 0, 1, 4]


def test_a_bundle_can_join_others_but_not_itself(tmp_path):
    joined = RULES.replace("tide: [mean_tide, {factor: spring, when: coast}]", "tide: spring_tide")
    text = joined.replace("bundles:", "bundles:\n  spring_tide: [mean_tide, {factor: spring}]")
    assert assessed({"level": 1, "amplitude": 3}, pack=pack_of(tmp_path, text)).column("peak").tolist() == [7]
    with pytest.raises(PackError, match="or a bundle"):
        pack_of(tmp_path, text.replace("[mean_tide,", "[spring_tide,"))


class Gauge(NamedTuple):
    level: Series
    error: Series | None = None


@parameters("wind_", gain="fetch_gain")
class Wind(NamedTuple):
    share: float
    gain: float


def design_level(
    margin: float,
    wind: Wind,
    gauge: Annotated[Gauge | None, Without(("error",))] = None,
    stated: Annotated[Floats | None, InsteadOf(("gauge",))] = None,
) -> Floats:
    level = gauge.level.reduce(np.maximum) if stated is None else stated
    return level + margin + wind.share * wind.gain


GAUGES = """
pack: {format: 1, name: gauges, version: "1", title: Gauges}
sources: {s: A made-up source}
fields: {stated: {name: stated}}
tables: {readings: {name: readings, columns: {level: {name: level}, error: {name: error}, day: {name: day}}}}
parameters:
  margin: {value: 100, source: s}
  wind_share: {value: 2, source: s}
  fetch_gain: {value: 10, source: s}
quantities:
  design: {name: design, call: design_level, with: {gauge: readings, stated: stated if given}, source: s}
tracks:
  T: {name: T, steps: {1: {layer: 1, ask: a, when: design < 1000, then: pass, else: fail, source: s}}}
"""


def design_levels(folder, text, stated, readings, **settings):
    (folder / "rules.yaml").write_text(text, encoding="utf-8")
    pack = load_pack(folder, {"design_level": design_level}, None).with_settings(settings)
    rows = [{"section_id": "a", **reading} for reading in readings]
    sheets = {"sections": [{"section_id": "a", "stated": stated}], "readings": rows}
    return run(pack, read_records(sheets, pack)).column("design").tolist()


def test_coefficients_are_found_by_name_unless_the_call_gives_them(tmp_path):
    assert design_levels(tmp_path, GAUGES, 1, [{"level": 5}]) == [121]
    assert design_levels(tmp_path, GAUGES, 1, [{"level": 5}], fetch_gain=20) == [141]
    assert design_levels(
        tmp_path, GAUGES.replace("{gauge:", "{share: margin, gauge:"), 1, [{"level": 5}]
    ) == [1101]
    with pytest.raises(PackError, match="wind also needs share"):
        design_levels(tmp_path, GAUGES.replace("wind_share", "other_share"), 1, [])


def test_a_table_passes_the_columns_that_the_model_reads(tmp_path):
    assert design_levels(tmp_path, GAUGES, None, [{"level": 5, "error": "??"}, {"level": 7}]) == [127]


def test_an_argument_that_gives_way_to_another_is_not_needed(tmp_path):
    assert design_levels(tmp_path, GAUGES, 1, [{"level": "??"}]) == [121]
    assert np.isnan(design_levels(tmp_path, GAUGES, None, [{"level": "??"}]))


def test_a_member_of_two_groups_must_stand_under_one(tmp_path):
    def both(ebb: Tide, flood: Tide) -> Floats:
        return ebb.amplitude + flood.amplitude

    text = GAUGES.replace("{gauge: readings, stated: stated if given}", "{amplitude: stated}")
    (tmp_path / "rules.yaml").write_text(text, encoding="utf-8")
    with pytest.raises(PackError, match="amplitude can belong to ebb or flood"):
        load_pack(tmp_path, {"design_level": both}, None)

"""Optional arguments, bundles and declared outputs, on a made-up model."""

from typing import NamedTuple

import numpy as np
import pytest

from tests.helpers import assessed
from wti.engine.evaluation.trace import readings
from wti.engine.loading.loader import load_pack
from wti.errors import PackError
from wti.physics import Floats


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


def test_every_call_of_a_model_takes_its_standing_arguments_unless_it_gives_its_own(tmp_path):
    text = RULES.replace("      level: level\n", "") + "models: {peak: {level: 2 * level, surge: '50'}}"
    assessment = assessed({"level": 1, "surge": 3, "coast": "no"}, pack=pack_of(tmp_path, text))
    assert assessment.column("peak").tolist() == [5]
    with pytest.raises(PackError, match='"peek" is not a registered function'):
        pack_of(tmp_path, RULES + "models: {peek: {level: level}}")


def test_a_bundle_can_join_others_but_not_itself(tmp_path):
    joined = RULES.replace("tide: [mean_tide, {factor: spring, when: coast}]", "tide: spring_tide")
    text = joined.replace("bundles:", "bundles:\n  spring_tide: [mean_tide, {factor: spring}]")
    assert assessed({"level": 1, "amplitude": 3}, pack=pack_of(tmp_path, text)).column("peak").tolist() == [7]
    with pytest.raises(PackError, match="or a bundle"):
        pack_of(tmp_path, text.replace("[mean_tide,", "[spring_tide,"))

"""The four schemes written out as plain ifs, apart from the rule files, on sections that sit on the limits.

The results of the wave models and of appendix C are supplied, so that only the schemes are compared.
"""

import math
import random
from types import SimpleNamespace

import pytest

from tests.helpers import as_json, assessed

NOT_APPLICABLE, TAILOR_MADE = ("not_applicable", None), ("tailor_made", 3)
SIMPLE, DETAILED = ("pass", 1), ("pass", 2)
SODS = ["closed", "open"] * 3 + ["fragmentary"] * 2 + ["none"]
CHOICES = {
    "norm": [3000],
    "water_level": [0],  # so that levels add up exactly
    "water_level_10yr": [-2, -2, -1, 0],
    "crest_level": [0.45, 0.5, 1, 1.5, 2, 3, 5, 7.5],
    "hm0": [0, 0.2, 0.25, 0.6, 0.7, 1, 1, 3, 3.1],
    "grass_bottom_level": [-3, -1, -1, 0, 0.4],
    "clay_core_top_level": [None, None, 0.4, 0.5],
    "core": ["clay", "sand", "sand", "peat"],
    "clay_quality": ["firm", "lean", "unsuitable"],
    "outer_slope": [2.4, 2.5, 3, 3],
    "inner_slope": [2.9, 3, 4, 4.1],
    "outer_clay_thickness": [0, 0.6, 1],
    "inner_clay_thickness": [0, 0.3, 0.4, 0.8],
    "object_size": [0, 0.1, 0.15],
    "gabu_ratio": [3, 3.1],
    "q_detailed": [0.09, 0.1, 5],
    "failure_probability": [1e-5, 0.24 / 3000 / 3, 3e-5],
    "impact_damage_with_clay": [None, 0.9, 1],
    **dict.fromkeys(["outer_sod", "inner_sod"], SODS),
    **dict.fromkeys(["impact_damage", "runup_damage"], (0.9, 1, 1.1)),
    **dict.fromkeys(["sand_wedge", "toe_drain", "road", "holes_excluded"], (False, False, True)),
    **dict.fromkeys(["on_clay_core", "peat_in_slope"], (None, None, False, True)),
    **dict.fromkeys(["sf_clay_sliding", "sf_uplift_simple", "sf_uplift", "sf_washout"], (0.9, 1)),
    **dict.fromkeys(["sf_cover_sliding", "sf_sand_washout", "sf_sand_sliding"], (0.9, 1, 2)),
}


def gebu(s, step):
    if step("0", s.outer_sod == "none" or s.grass_top_level <= s.water_level_10yr):
        return NOT_APPLICABLE
    if s.clay_core_top_level is None:
        clay = s.core == "clay" and s.crest_level >= 0.5
    else:
        clay = s.clay_core_top_level >= 0.5
    runup_holds = s.grass_top_level <= 0 or s.runup_damage <= 1
    if step("1a", s.z0 >= s.level_q01) or step("1b", s.hm0 <= 0.6 and clay):
        return SIMPLE
    if not step("1c", s.outer_sod == "fragmentary") and step("1d", s.hm0 < 0.25):
        return SIMPLE
    if step("2.1", s.outer_sod == "fragmentary"):
        if not step("2.1a", s.grass_top_level <= 0 and s.outer_slope >= 2.5):
            return TAILOR_MADE
    elif not step("2.2", s.z0 < 0):
        return DETAILED if step("2.3b", s.runup_damage <= 1) else TAILOR_MADE
    elif not step("2.2a", s.outer_slope >= 2.5):
        return TAILOR_MADE
    elif step("2.3a", s.impact_damage < 1):
        return DETAILED if step("2.5", runup_holds) else TAILOR_MADE
    clay_holds = step("2.4", (s.impact_damage_with_clay or math.inf) < 1)
    return DETAILED if clay_holds and step("2.6", runup_holds) else TAILOR_MADE


def gabu(s, step):
    if step("0", s.outer_sod == "none" or s.grass_top_level <= s.water_level_10yr or s.z0 >= 0):
        return NOT_APPLICABLE
    if step("1a", s.core == "clay" and not s.sand_wedge if s.on_clay_core is None else s.on_clay_core):
        return SIMPLE
    if not step("1b", s.sand_wedge) and step("1c", s.outer_clay_thickness > s.hm0):
        return SIMPLE
    applies = step("2.1", not s.sand_wedge and s.outer_slope > 2.5)
    return DETAILED if applies and step("2.2", s.gabu_ratio <= 3) else TAILOR_MADE


def gekb(s, step):
    closed, thick = s.inner_sod == "closed", s.inner_clay_thickness >= 0.4
    sturdy, clear = thick or s.inner_slope > 4, s.object_size < 0.15 and not s.road
    if step("0", s.inner_sod == "none"):
        return NOT_APPLICABLE
    if step("1a", s.q <= 0.1):
        return SIMPLE
    if not step("1b", s.inner_sod == "fragmentary") and (
        step("1c", s.q <= 1 and (closed or thick))
        or step("1d", closed and s.q <= 5 and s.hm0 < 3 and sturdy and clear)
    ):
        return SIMPLE
    applies = step("2.1", s.inner_sod != "fragmentary" and s.hm0 <= 3 and sturdy)
    return DETAILED if applies and step("2.2", s.failure_probability <= 0.24 / s.norm / 3) else TAILOR_MADE


def gabi(s, step):
    if step("0", s.inner_sod == "none"):
        return NOT_APPLICABLE
    peat = s.core == "peat" if s.peat_in_slope is None else s.peat_in_slope
    if (
        step("1a", s.q < 0.1)
        or step("1b", s.inner_slope >= 4 and not peat)
        or step("1c", s.inner_slope >= 3 and s.core == "clay" and s.clay_quality == "firm")
        or step("1d", s.core == "sand" and s.toe_drain)
    ):
        return SIMPLE
    washout = math.inf if s.inner_clay_thickness >= 0.8 or s.holes_excluded else s.sf_washout
    covered = min(max(s.sf_uplift_simple, s.sf_uplift), washout, s.sf_cover_sliding)
    sand = covered if s.inner_clay_thickness else min(s.sf_sand_washout, s.sf_sand_sliding)
    safety = {"clay": s.sf_clay_sliding, "sand": sand, "peat": 0}[s.core]
    return DETAILED if step("2.1", s.q_detailed < 0.1) or step("2.2", safety >= 1) else TAILOR_MADE


def follow(scheme, row):
    s, path = SimpleNamespace(**row), []
    at_water = 200 * math.sqrt(9.81 * s.hm0**3)
    s.q = s.hm0 and at_water * math.exp(-2.6 * s.crest_level / s.hm0)
    s.level_q01 = s.hm0 and s.hm0 / 2.6 * math.log(at_water / 0.1)
    s.z0 = max(s.grass_bottom_level, s.water_level_10yr)
    verdict, layer = scheme(s, lambda name, answer: path.append(name) or answer)
    return {"verdict": verdict, "layer": layer, "path": path, "missing": []}


@pytest.mark.slow
def test_verdicts_layers_and_paths_agree():
    draw = random.Random(1)
    rows = [{name: draw.choice(values) for name, values in CHOICES.items()} for _ in range(3000)]
    for row in rows:
        row["grass_top_level"] = max(row["grass_bottom_level"], draw.choice([-1, 0, row["crest_level"]]))
        # No cell may contradict another.
        row["on_clay_core"] = None if row["sand_wedge"] else row["on_clay_core"]
        row["peat_in_slope"] = None if row["core"] == "peat" else row["peat_in_slope"]
    for row, section in zip(rows, as_json(assessed(*rows))["sections"], strict=True):
        for scheme in (gebu, gabu, gekb, gabi):
            found, expected = section["tracks"][scheme.__name__.upper()], follow(scheme, row)
            assert {key: found[key] for key in expected} == expected, row

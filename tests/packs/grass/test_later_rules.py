"""GEBU's probability in both grass packs, and the promises of grass_2017.

The peer is `grass` itself with the loads typed in, read from the table by this file's own interpolation.
"""

import json
import random

import numpy as np
import pytest

from tests.helpers import as_json
from tests.packs import promises
from tests.packs.grass.random_sections import complete_section
from tests.packs.grass.test_false_passes import STATED_TWICE, is_common
from tests.packs.promises import Specimen
from wti.cli import main
from wti.engine.verdicts import Verdict
from wti.packs.cases import resolved_cases
from wti.packs.finding import find_pack

GRASS, GRASS_2017 = find_pack("grass"), find_pack("grass_2017")
LOADS = ("water_level", "hm0", "tm10")
YEARS = [10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9]


def with_frequency_lines(seed):
    """A section on any water, whose loads stand only in a table that rises unevenly."""
    draw, section = random.Random(seed), complete_section(seed)
    level, hm0, rows = section["water_level"] - 1, draw.uniform(0.2, 0.9), []
    for years in YEARS:
        rows.append({"return_period": years, "water_level": level, "hm0": hm0, "tm10": 3.8 * hm0**0.5})
        level, hm0 = level + draw.uniform(0.2, 0.5), hm0 + draw.uniform(0.04, 0.16)
    cells = dict.fromkeys((*LOADS, "water_level_10yr", "clay_standing_time", "clay_core_top_level")) | {
        "outer_sod": draw.choice(["open", "closed"]),
        "outer_slope": draw.uniform(2.6, 4),
        "grass_bottom_level": section["water_level"] + draw.uniform(-1, 1.2),
        "crest_level": section["water_level"] + 3.5,
        "core": "sand",
        "norm": "1:3000",
        "signal_norm": "1:10000",
        "length_factor": 2,
    }
    return Specimen(section | cells, {"loads": rows})


def typed_in(specimen, years):
    """The same section without its table, and with the loads of a return period as those at the norm."""
    rows = specimen.tables["loads"]
    loads = {n: float(np.interp(np.log(years), np.log(YEARS), [row[n] for row in rows])) for n in LOADS}
    return Specimen(specimen.cells | loads | {"water_level_10yr": rows[0]["water_level"]})


def sod_fails(specimens, years):
    typed = [typed_in(specimen, period) for specimen, period in zip(specimens, years, strict=True)]
    evaluation = promises.assess(GRASS, typed).evaluation
    impact, runup = (evaluation.value(n, evaluation.rows).values for n in ("impact_damage", "runup_damage"))
    level, bottom, top = (
        np.array([s.cells[name] for s in typed])
        for name in ("water_level", "grass_bottom_level", "crest_level")
    )
    return (bottom < level) & (impact >= 1) | (top > level) & (runup > 1)


SECTIONS = [with_frequency_lines(seed) for seed in range(60)]


@pytest.mark.slow
def test_the_probability_is_that_of_a_bisection_on_the_return_period():
    holds, fails = np.full(len(SECTIONS), 10.0), np.full(len(SECTIONS), 1e9)
    for _ in range(12):
        middle = np.sqrt(holds * fails)
        failing = sod_fails(SECTIONS, middle)
        holds, fails = np.where(failing, holds, middle), np.where(failing, middle, fails)
    assert np.sum((holds > 11) & (fails < 9e8)) > 30
    for pack in (GRASS, GRASS_2017):
        found = promises.assess(pack, SECTIONS).column("gebu_probability")
        assert found == pytest.approx(1 / holds, rel=0.03)


def test_what_belongs_to_the_norm_does_not_move_the_probability():
    plain = SECTIONS[:12]
    loaded = []
    for specimen in plain:
        cells = typed_in(specimen, 3000).cells
        storm = [{"duration": 6} | {name: cells[name] for name in LOADS}]
        supplied = {"impact_damage": 0.01, "runup_damage": 0.01, "clay_standing_time": 40}
        loaded.append(Specimen(cells | supplied, specimen.tables | {"storms": storm}))
    expected, found = (promises.assess(GRASS, s).column("gebu_probability") for s in (plain, loaded))
    assert found.tolist() == expected.tolist()


def test_a_sod_that_fails_at_the_first_row_gets_no_reassuring_probability():
    rows = [{"return_period": t, "water_level": h, "hm0": 1.5, "tm10": 5} for t, h in ((1e3, 9), (1e5, 10))]
    section = resolved_cases(GRASS_2017)["W01"].given
    result = promises.assess(GRASS, [Specimen(section, {"loads": rows})])
    assert {"gebu_probability", "gebu_class"}.isdisjoint(result.values)


def test_a_run_without_frequency_lines_repeats_nothing():
    evaluation = promises.assess(GRASS, [typed_in(specimen, 3000) for specimen in SECTIONS]).evaluation
    assert not any(evaluation.worked_out(name).any() for name in GRASS.repeats)


@pytest.mark.slow
def test_layer_2_never_passes_where_the_rarer_loads_fail_it():
    fails = sod_fails(SECTIONS, [3000 * 2 / 0.05] * len(SECTIONS))
    disguised = []
    for specimen in SECTIONS:
        at_norm = typed_in(specimen, 3000).cells
        by_level = [
            {n: at_norm[n] for n in LOADS} | {"water_level": at_norm["water_level"] + k} for k in (-3, 3)
        ]
        supplied = at_norm | {"impact_damage": 0.1, "runup_damage": 0.1}
        disguised.append(Specimen(supplied, specimen.tables | {"waves": by_level}))
    for specimens in (SECTIONS, disguised):
        old, new = (promises.assess(pack, specimens).routes["GEBU"] for pack in (GRASS, GRASS_2017))
        detailed = (old.verdicts == Verdict.PASS) & (old.layers == 2)
        assert min((detailed & fails).sum(), (detailed & ~fails).sum()) >= 5
        assert (new.verdicts[detailed] == Verdict.PASS).tolist() == (~fails[detailed]).tolist()
        assert not np.any((new.verdicts == Verdict.PASS) & (old.verdicts != Verdict.PASS))


@pytest.mark.slow
def test_the_first_bound_that_passes_names_the_category():
    bounds = [0.05 / 10000 / 60, 0.05 / 10000 / 2, 0.05 / 3000 / 2, 1 / 3000, 30 / 3000]
    holds = np.array(
        [*(~sod_fails(SECTIONS, [1 / p] * len(SECTIONS)) for p in bounds), [True] * len(SECTIONS)]
    )
    result = promises.assess(GRASS_2017, SECTIONS)
    expected = np.array(["Iv", "IIv", "IIIv", "IVv", "Vv", "VIv"])[holds.argmax(axis=0)]
    expected[result.routes["GEBU"].layers == 1] = "Iv"
    assert len(set(expected)) == 6
    assert [GRASS_2017.words[int(code)] for code in result.column("gebu_category")] == expected.tolist()


def specimens():
    """The pack's own cases, and sections whose rarer loads stand in a table or in columns."""
    own = [c for name, c in resolved_cases(GRASS_2017).items() if name not in GRASS.rules.cases]
    in_columns = [
        Specimen(typed_in(s, 3000).cells | {f"gebu_{n}": typed_in(s, 120_000).cells[n] for n in LOADS})
        for s in SECTIONS[:16]
    ]
    return [
        *(
            Specimen(dict(c.given), dict(c.tables))
            for c in own[::2]
            if "tailor_made_reference" not in c.given
        ),
        *in_columns,
    ]


@pytest.mark.slow
def test_no_blank_or_corrupt_cell_makes_a_pass():
    twice = [*STATED_TWICE, "outside_taw", *(f"gebu_{name}" for name in ("runup_damage", "impact_damage"))]
    assert promises.passes_by_blanking(GRASS_2017, specimens(), twice) == []
    assert promises.passes_by_corrupting(GRASS_2017, specimens()) == []


@pytest.mark.slow
def test_no_slip_makes_a_pass():
    def is_common_here(column, value):
        return column.startswith("chainage") or is_common(column, value)

    assert promises.passes_by_slips(GRASS_2017, specimens(), is_common_here) == []


@pytest.mark.slow
def test_the_rarer_waves_are_at_their_worst_square_to_the_dike():
    offences = promises.unsafe_defaults(GRASS_2017, specimens()[-16:])
    assert [line for line in offences if line.startswith(("gebu_wave_angle", "length_factor"))] == []


def test_the_rarer_loads_raise_few_provisos():
    route = (result := promises.assess(GRASS_2017, [*SECTIONS, *specimens()[-16:]])).routes["GEBU"]
    marks = route.marks[route.verdicts == Verdict.PASS]
    assert len(marks) > 20
    assert result.evaluation.marks.has(marks, "proviso").mean() < 0.1


@pytest.mark.slow
def test_a_diff_explains_each_verdict_that_changes(tmp_path, capsys):
    cases = promises.case_specimens(GRASS_2017)
    paths = [tmp_path / "2015.json", tmp_path / "2017.json"]
    for path, pack in zip(paths, (GRASS, GRASS_2017), strict=True):
        path.write_text(json.dumps(as_json(promises.assess(pack, cases))))
    main(["diff", *map(str, paths)])
    lines = capsys.readouterr().out.splitlines()
    tracks = [k for k, line in enumerate(lines) if line.startswith("  G")]
    assert {lines[k][2:6] for k in tracks} == {"GEBU", "GEKB"}
    assert not any("no input, parameter or rule" in line for line in lines)
    assert all(lines[k + 1].startswith("    ") for k in tracks)
    assert "    value gebu_impact_damage: absent → 1.515" in lines

import numpy as np
import pandas as pd
import pytest

import wti
from tests.inventory.databases.lake import on_lake
from wti.api import findings_of

DIKE = {"water_level": 2.5, "hm0": 0.5, "tm10": 3, "crest_level": 6, "outer_slope": 3}


def prfl(path, foreshore=(), dam=0, dam_level=0, wall=0):
    """A made-up dike of 1:3, from 0 to 6 m+NAP."""
    lines = [
        *("VERSIE 4.0", "RICHTING 270", f"DAM {dam}", f"DAMHOOGTE {dam_level}", f"VOORLAND {len(foreshore)}"),
        *(f"{x} {z} 1" for x, z in foreshore),
        *(f"DAMWAND {wall}", "KRUINHOOGTE 6", "DIJK 2", "0 0 1", "18 6 1"),
    ]
    path.write_text("\n".join(lines))
    return str(path)


def assess(*changes, compute=("hm0_at_toe", "q_detailed"), **tables):
    rows = pd.DataFrame([{"section_id": f"s{number}", **DIKE, **own} for number, own in enumerate(changes)])
    return wti.assess({"sections": rows, **tables}, compute=compute, suggest=False)


def test_a_dam_lowers_the_waves_only_where_the_section_asks_for_it(tmp_path):
    # The official kernel gives 0.35385 m behind a caisson 0.5 m under water.
    caisson, file = {"dam_type": "caisson", "dam_level": 2}, prfl(tmp_path / "dam.prfl", dam=1, dam_level=2)
    result = assess(
        caisson | {"use_dam": "yes"},
        {"profile": file, "use_dam": "yes"},
        {"hm0": 0.35385},
        caisson,
        {"profile": file},
        {"profile": prfl(tmp_path / "none.prfl"), "use_dam": "yes"},
        {},
    )
    q = result.sections.q_detailed
    assert q.tolist() == pytest.approx([q[2]] * 3 + [q[6]] * 4, rel=0.002, abs=0)
    assert q[2] < q[6] / 10


def test_a_dam_that_is_asked_for_must_be_described_once(tmp_path):
    file = prfl(tmp_path / "dam.prfl", dam=1, dam_level=2)
    result = assess({"use_dam": "yes"}, {"use_dam": "yes", "profile": file, "dam_level": 3})
    assert "q_detailed" not in result.sections or result.sections.q_detailed.isna().all()
    assert result.problems[["section_id", "field"]].to_numpy().tolist() == [["s1", "dam_level"]]


def test_a_dam_counts_in_the_screening_probability():
    def probability(hm0, **dam):
        loads = pd.DataFrame(
            {"section_id": "s0", "return_period": [1, 1e9], "water_level": 2.5, "hm0": hm0, "tm10": 3}
        )
        section = {"crest_level": 3.2, "critical_discharge_mean": 1, "critical_discharge_sd": 1, **dam}
        return assess(section, compute=["failure_probability"], loads=loads).sections.failure_probability[0]

    assert probability(0.5, use_dam="yes", dam_type="caisson", dam_level=2) == pytest.approx(
        probability(0.35385), rel=0.002
    )


def test_a_wall_makes_the_section_tailor_made(tmp_path):
    section = {"profile": prfl(tmp_path / "wall.prfl", wall=1), "water_level": 5.5, "norm": "1:1000"}
    section |= {"inner_sod": "closed", "inner_clay_thickness": 0.8}
    result = assess(section)
    assert result.verdicts.query("track == 'GEKB'").verdict.tolist() == ["tailor_made"]
    assert not result.has_problems


@pytest.mark.parametrize(("use", "provisos"), [(None, ["foreshore_left_out"]), ("no", [])])
def test_a_foreshore_that_is_left_out_unasked_is_a_proviso(tmp_path, use, provisos):
    file = prfl(tmp_path / "bed.prfl", [(-30, -2), (-10, -1), (0, 0)])
    evaluation = findings_of(assess({"profile": file, "use_foreshore": use})).assessment.evaluation
    (marks,) = evaluation.value("q_detailed", evaluation.rows).marks
    assert evaluation.marks.names(marks, "proviso") == provisos


class TestForeshores:
    @pytest.fixture(autouse=True)
    def _kernel(self):
        pytest.importorskip("pydra_core")

    @pytest.mark.slow
    def test_a_foreshore_turns_the_waves_and_can_raise_the_load(self, tmp_path):
        file = prfl(tmp_path / "bed.prfl", [(-30, -2), (-10, -1), (0, 0)])
        load = {"profile": file, "water_level": 4, "hm0": 3, "tm10": 7, "wave_angle": 45}
        found = assess(load | {"use_foreshore": "yes"}, load).sections
        assert (found.hm0_at_toe[0], found.wave_angle_at_toe[0]) == pytest.approx(
            (2.86624, 36.26011), rel=1e-4
        )
        assert found.q_detailed[0] != pytest.approx(found.q_detailed[1], rel=0.01)

    @pytest.mark.slow
    def test_a_foreshore_that_the_kernel_refuses_gives_no_result(self, tmp_path):
        steep = {"profile": prfl(tmp_path / "steep.prfl", [(-10, -3), (0, 0)]), "use_foreshore": "yes"}
        result = assess(steep, {"profile": prfl(tmp_path / "none.prfl"), "use_foreshore": "yes"}, {})
        q = result.sections.q_detailed
        assert (np.isnan(q[0]), q[1]) == (True, pytest.approx(q[2], abs=0))
        assert "exceeds 1:10" in result.explain("s0")

    @pytest.mark.slow
    def test_a_dam_and_a_foreshore_count_in_the_joint_statistics(self, tmp_path):
        file = prfl(tmp_path / "both.prfl", [(-300, 0), (0, 0)], dam=3, dam_level=1.5)
        section = {"profile": file, "crest_level": 3, "outer_slope": None}
        changes = [
            section,
            section | {"use_foreshore": "yes"},
            section | {"use_foreshore": "yes", "use_dam": "yes"},
        ]
        bare, foreshore, both = on_lake(
            *changes, compute=["required_crest_level"]
        ).sections.required_crest_level
        assert bare - 0.3 > foreshore > both + 0.1

    def test_dams_and_foreshores_agree_with_the_official_kernel(self, reference_data, tmp_path):
        known = pd.read_csv(reference_data / "databases" / "dam_foreshore.csv").fillna("")
        files = {
            own: prfl(tmp_path / f"{number}.prfl", [point.split(":") for point in own[0].split()], *own[1:])
            for number, own in enumerate(known.groupby(["foreshore", "dam_type", "dam_level"]).groups)
        }
        asked = {"use_dam": "yes", "use_foreshore": "yes"}
        found = assess(
            *(
                asked
                | {"profile": files[row.foreshore, row.dam_type, row.dam_level], "wave_angle": row.direction}
                | {"water_level": row.water_level, "hm0": row.hm0, "tm10": row.tm10}
                for row in known.itertuples()
            ),
            compute=["hm0_at_toe"],
        ).sections
        assert found.hm0_at_toe.tolist() == pytest.approx(known.hm0_out.tolist(), rel=0.001, abs=1e-5)
        waves = known.hm0_out > 0
        assert found.wave_angle_at_toe[waves].tolist() == pytest.approx(
            known.direction_out[waves].tolist(), abs=0.01
        )

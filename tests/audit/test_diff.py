import pytest

from tests.helpers import QUAYS, as_json, assessed, case, pack_from
from wti.audit.diff import compare_results
from wti.audit.result_format import ResultFile
from wti.packs.finding import find_pack
from wti.report.text.diff_text import diff_text


def diff(old, new, lang="en"):
    results = [ResultFile.model_validate(as_json(assessment)) for assessment in (old, new)]
    return diff_text(*results, compare_results(*results), lang, new.pack).splitlines()


def test_only_the_changed_verdict_is_listed_with_the_input_behind_it():
    old = assessed(case("dike"), case("dike"))
    new = assessed(case("dike", outer_slope=3.1), case("dike", outer_clay_thickness=1, phreatic_head=0.8))
    assert diff(old, new) == [
        "s1: tailor-made",
        "  GABU: tailor-made → pass; the paths part at step 2.2 (no → yes)",
        "    value gabu_ratio: 3.514 → 1.757",
        "    input outer_clay_thickness: 0.5 → 1",
        "1 of 2 changed.",
    ]
    assert diff(old, old) == ["No verdict changed."]


def test_a_parameter():
    pack = find_pack("grass").with_settings({"gabu_ratio_limit": 4, "gekb_share": 0.3})
    assert diff(assessed(case("dike")), assessed(case("dike"), pack=pack))[2:-1] == [
        "    parameter gabu_ratio_limit: 3 → 4"
    ]


@pytest.mark.parametrize(
    ("change", "line"),
    [
        ({"inner_sod": None}, "    input inner_sod: closed → blank"),
        ({"inner_sod": "dichtt"}, "    input inner_sod: closed → unreadable"),
    ],
)
def test_a_cell_that_was_lost(change, line):
    assert line in diff(assessed(case("q of 1")), assessed(case("q of 1", **change)))


def test_dutch_names_inputs_and_their_values_in_dutch():
    lines = diff(assessed(case("q of 1")), assessed(case("q of 1", inner_sod=None)), "nl")
    assert "    invoer zode binnentalud: gesloten → leeg" in lines


def test_an_entered_result():
    assert "    input gekb_tailor_made: blank → pass" in diff(
        assessed(case("dike")), assessed(case("settled by studies"))
    )


def test_the_rows_of_a_table():
    def with_storm(hours):
        storm = [{"section_id": "s0", "duration": hours, "water_level": 5, "hm0": 1}]
        return assessed(case("dike", impact_damage=None, runup_damage=0.5), storms=storm)

    assert any(line.startswith("    input storms: 1 rows, ") for line in diff(with_storm(1), with_storm(30)))


@pytest.mark.parametrize(
    ("old", "new", "line"),
    [
        (
            "freeboard >= ample",
            "freeboard * 2 >= ample",
            'rule of step 1: "when freeboard >= ample_freeboard then pass else 2"',
        ),
        ("else: fail", "else: tailor_made", "rule of step 2: "),
        (
            "crest_level - water_level",
            "crest_level - water_level + 1",
            "rule for freeboard: its definition changed",
        ),
    ],
)
def test_a_rule(tmp_path, old, new, line):
    row = {"crest_level": 1.3, "water_level": 1, "cover": "grass"}
    packs = pack_from(tmp_path / "old", QUAYS), pack_from(tmp_path / "new", QUAYS.replace(old, new))
    assert any(text.strip().startswith(line) for text in diff(*(assessed(row, pack=pack) for pack in packs)))


def test_a_parameter_that_only_one_pack_has_is_no_cause(tmp_path):
    row = {"crest_level": 1.3, "water_level": 1, "cover": "grass"}
    raised = QUAYS.replace("crest_level - water_level", "crest_level - water_level + bonus")
    raised = raised.replace("parameters:\n", "parameters:\n  bonus: {value: 1, source: policy}\n")
    packs = pack_from(tmp_path / "old", QUAYS), pack_from(tmp_path / "new", raised)
    lines = diff(*(assessed(row, pack=pack) for pack in packs))
    assert "    rule for freeboard: its definition changed" in lines
    assert not any("parameter bonus" in line for line in lines)


def test_added_and_removed_sections():
    old, new = (assessed(case("dike", section_id=name)) for name in ("a", "b"))
    assert diff(old, new) == ["b: absent → tailor-made", "a: tailor-made → absent", "2 of 2 changed."]

"""The JSON and CSV results, the DataFrames, and how any output reaches the disk."""

import csv
import json
import shutil
from dataclasses import replace
from pathlib import Path

import jsonschema
import pandas as pd
import pytest

import wti
from tests.helpers import DEMO, case, pack_from
from tests.report.walls import SOUND, assess_walls
from wti.api import findings_of
from wti.audit.findings import Findings
from wti.audit.result_format import ResultFile
from wti.report.files import check_output, whole_file
from wti.report.text.diff_text import diff_text

CSV_COLUMNS = [
    *("section_id", "track", "verdict", "layer", "path", "missing"),
    *("wti_version", "pack", "pack_sha256", "input_sha256", "set"),
]


def result_of(*rows, **options):
    return wti.assess(pd.DataFrame(list(rows)), **options)


def as_json(tmp_path, result):
    result.write(tmp_path / "out.json")
    return json.loads((tmp_path / "out.json").read_text(encoding="utf-8"), parse_constant=pytest.fail)


@pytest.mark.slow
def test_json_follows_its_schema(tmp_path):
    schema = ResultFile.model_json_schema()
    data = as_json(tmp_path, wti.assess(DEMO))
    assert not list(jsonschema.Draft202012Validator(schema).iter_errors(data))
    assert (data["format"], len(data["sections"])) == (1, 20)


def test_json_is_strict_and_not_translated(tmp_path):
    row = case("overflow without waves", section_id="007", outer_sod="dichtt", own=float("inf"))
    data = as_json(tmp_path, result_of(row, lang="nl"))
    (section,), (problem,) = data["sections"], data["problems"]
    assert (section["section_id"], section["verdict"]) == ("007", "tailor_made")
    assert (section["values"]["q_simple"], "q_simple" in section["unbounded"]) == (None, True)
    assert (problem["section_id"], problem["field"], problem["value"]) == ("007", "outer_sod", "dichtt")
    assert "is not a sod quality" in problem["message"]


def test_csv_and_the_dataframe_agree(tmp_path):
    result = wti.assess(DEMO, parameters={"gekb_share": 0.25})
    result.write(tmp_path / "out.csv")
    options = {"dtype": {"layer": "Int64"}, "keep_default_na": False, "na_values": {"layer": ""}}
    table = pd.read_csv(tmp_path / "out.csv", **options)
    assert list(result.verdicts)[:8] == [*CSV_COLUMNS[:6], "provisos", "warnings"]
    assert list(table)[:13] == [*CSV_COLUMNS, "provisos", "warnings"]
    pd.testing.assert_frame_equal(table[list(result.verdicts)], result.verdicts, check_dtype=False)
    assert set(table["set"]) == {"gekb_share=0.25"}
    assert set(table["pack_sha256"]) == {result.provenance["pack"]["sha256"]}


def test_csv_keeps_formulas_from_running(tmp_path):
    result_of(*({"section_id": text} for text in ["=A1", "+1", "-1", "@x", "Vak01, Ps", "é"])).write(
        tmp_path / "out.csv"
    )
    with (tmp_path / "out.csv").open(encoding="utf-8-sig", newline="") as file:
        ids = [row["section_id"] for row in csv.DictReader(file)]
    assert ids[::4] == ["'=A1", "'+1", "'-1", "'@x", "Vak01, Ps", "é"]


def test_sections_and_problems_as_dataframes():
    result = result_of(case("dike", section_id="a"), case("dike", section_id="b", hm0=25))
    assert result.sections["verdict"].tolist() == ["tailor_made", "incomplete"]
    assert result.sections.loc[0, ["core", "gabu_ratio"]].tolist() == [
        "sand",
        pytest.approx(3.5136, rel=1e-4),
    ]
    assert result.problems[["section_id", "field"]].to_numpy().tolist() == [["b", "hm0"]]


@pytest.mark.slow
def test_one_report_does_not_change_the_next(tmp_path):
    result = wti.assess(DEMO)
    before = as_json(tmp_path, result)
    result.write(tmp_path / "out.html")
    result.explain("R04")
    assert as_json(tmp_path, result) == before


def test_the_input_is_never_overwritten(tmp_path):
    inventory = Path(shutil.copy(DEMO, tmp_path))
    with pytest.raises(wti.WtiError, match="is an input of this run"):
        wti.assess(inventory).write(tmp_path / "." / inventory.name)
    assert inventory.read_bytes() == DEMO.read_bytes()


def test_an_interrupted_write_leaves_the_old_file(tmp_path):
    def write_half():
        with whole_file(tmp_path / "out.csv") as file:
            file.write(b"half")
            raise KeyboardInterrupt

    (tmp_path / "out.csv").write_bytes(b"old")
    with pytest.raises(KeyboardInterrupt):
        write_half()
    assert [(path.name, path.read_bytes()) for path in tmp_path.iterdir()] == [("out.csv", b"old")]


def test_a_file_that_is_open_in_excel(tmp_path, monkeypatch):
    def locked(self, target):
        raise PermissionError(13, "The process cannot access the file")

    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(wti.WtiError, match="If it is open in Excel"):
        result_of({"section_id": "a"}).write(tmp_path / "out.xlsx")
    assert not list(tmp_path.iterdir())


def test_a_quantity_asked_for_gives_its_reason_off_the_path_too(tmp_path):
    result = result_of(
        case("no grass anywhere", section_id="a", inner_clay_thickness=0), compute=["sf_uplift"]
    )
    (section,) = as_json(tmp_path, result)["sections"]
    assert "sf_uplift" not in section["values"]
    assert [remark["text"] for remark in section["computed"]["sf_uplift"]["remarks"]] == [
        "there is no clay cover"
    ]
    assert "there is no clay cover" in result.explain("a")
    result.write(tmp_path / "out.xlsx")
    sheet = pd.read_excel(tmp_path / "out.xlsx", "Sections", engine="openpyxl")
    assert "there is no clay cover" in sheet["Safety against uplift: remarks"][0]


def csv_rows(tmp_path, result, delimiter=",", **options):
    result.write(tmp_path / "out.csv", **options)
    with (tmp_path / "out.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, delimiter=delimiter))


COMPUTED = ["freeboard", "submerged", "load_grade"]
COMPUTED_FOR = {"dry": SOUND, "wet": SOUND | {"water": 4.25}, "unknown": {"height": 3}}


def test_csv_has_what_was_computed(tmp_path):
    rows = csv_rows(tmp_path, assess_walls(tmp_path, COMPUTED_FOR, compute=COMPUTED))
    assert [[row[name] for name in COMPUTED] for row in rows[::2]] == [
        ["1.5", "false", "low"],
        ["-0.25", "true", "high"],
        ["", "", ""],
    ]
    assert [row["freeboard"] for row in rows[1::2]] == ["1.5", "-0.25", ""]


def test_a_computed_name_does_not_replace_a_column_of_the_csv(tmp_path):
    result = assess_walls(tmp_path, {"a": SOUND | {"confirmed": "tall"}}, compute=["confirmed"])
    row = csv_rows(tmp_path, result)[0]
    assert (row["confirmed"], row["computed_confirmed"]) == ("", "tall")


@pytest.mark.parametrize(
    ("options", "start", "freeboard"),
    [
        ({"lang": "nl"}, b"section_id,track,", "-0.25"),
        ({"lang": "nl", "excel_csv": True}, b"\xef\xbb\xbfsection_id;track;", "-0,25"),
        ({"lang": "en", "excel_csv": True}, b"\xef\xbb\xbfsection_id,track,", "-0.25"),
    ],
)
def test_csv_for_excel(tmp_path, options, start, freeboard):
    result = assess_walls(tmp_path, {"1.5; north": COMPUTED_FOR["wet"]}, compute=["freeboard"])
    row = csv_rows(tmp_path, result, chr(start[-1]), **options)[0]
    assert (tmp_path / "out.csv").read_bytes().startswith(start)
    assert (row["section_id"], row["verdict"], row["freeboard"]) == ("1.5; north", "pass", freeboard)


def test_every_output_records_strictness_and_the_parent_packs(tmp_path):
    base = assess_walls(tmp_path).provenance["pack"]
    for name, parent in (("region", "walls"), ("town", "region")):
        pack_from(tmp_path / name, f"pack: {{name: {name}, extends: ../{parent}}}")
    result = assess_walls(tmp_path, rules=tmp_path / "town", strict=True)
    origin = as_json(tmp_path, result)["provenance"]
    assert (origin["strict"], origin["pack"]["extends"]["name"]) == (True, "region")
    assert origin["pack"]["extends"]["extends"] == base
    row = csv_rows(tmp_path, result)[0]
    assert row["strict"] == "true"
    assert row["extends"].endswith(f", walls 1 {base['sha256']}")
    result.write(tmp_path / "out.xlsx")
    pairs = pd.read_excel(tmp_path / "out.xlsx", "Provenance", engine="calamine").to_numpy().tolist()
    assert ["SHA-256 of walls", base["sha256"]] in pairs
    assert ["Strict (--strict)", "yes"] in pairs
    last_line = result.explain("sound").splitlines()[-1]
    assert f"which extends walls 1 ({base['sha256'][:12]})" in last_line
    assert last_line.endswith("--strict")


def test_every_output_records_the_databases(tmp_path):
    def with_database(sha256):
        assessment = findings_of(assess_walls(tmp_path)).assessment
        inventory = replace(assessment.inventory, databases={"lake.sqlite": sha256})
        return wti.Result(Findings(replace(assessment, inventory=inventory)), "en", None)

    sha256, result = "a" * 64, with_database("a" * 64)
    old = as_json(tmp_path, result)
    assert old["provenance"]["databases"] == [{"name": "lake.sqlite", "sha256": sha256}]
    assert csv_rows(tmp_path, result)[0]["databases"] == f"lake.sqlite {sha256}"
    assert f"database lake.sqlite ({sha256[:12]})" in result.explain("sound")
    result.write(tmp_path / "out.xlsx")
    stated = pd.read_excel(tmp_path / "out.xlsx", "Provenance", engine="calamine").iloc[:, 1].tolist()
    assert stated[stated.index("lake.sqlite") + 1] == sha256
    results = map(ResultFile.model_validate, (old, as_json(tmp_path, with_database("b" * 64))))
    assert diff_text(*results, [], "en").startswith("lake.sqlite (aaaaaaaaaaaa) → lake.sqlite (bbbbbbbbbbbb)")


@pytest.mark.parametrize("lock", ["~$out.xlsx", ".~lock.out.xlsx#"])
def test_a_lock_file_is_found_before_the_run(tmp_path, lock):
    (tmp_path / "out.xlsx").write_bytes(b"old")
    check_output(tmp_path / "out.xlsx", [".xlsx"])
    (tmp_path / lock).touch()
    with pytest.raises(wti.WtiError, match="is open in Excel") as caught:
        check_output(tmp_path / "out.xlsx", [".xlsx"])
    assert lock in str(caught.value)
    assert (tmp_path / "out.xlsx").read_bytes() == b"old"


@pytest.mark.parametrize(("refused", "message"), [("open", "open in Excel"), ("touch", "no permission")])
def test_a_refusal_by_the_system_is_found_before_the_run(tmp_path, monkeypatch, refused, message):
    def refuse(*arguments, **options):
        raise PermissionError(13, "Permission denied")

    (tmp_path / "out.csv").touch()
    monkeypatch.setattr(Path, refused, refuse)
    with pytest.raises(wti.WtiError, match=message):
        check_output(tmp_path / "out.csv", [".csv"])


def test_checking_an_output_leaves_nothing_behind(tmp_path):
    check_output(tmp_path / "new" / "folder" / "out.csv", [".csv"])
    assert not list(tmp_path.iterdir())
    (tmp_path / "file").touch()
    with pytest.raises(wti.WtiError, match="cannot be written"):
        check_output(tmp_path / "file" / "out.csv", [".csv"])

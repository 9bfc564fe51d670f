"""Provisos and warnings reach every output."""

import csv
import json

import openpyxl
import pytest

from tests.helpers import pack_from
from tests.report.walls import ROWS, SOUND, assess_walls
from wti.audit.diff import compare_results, read_result
from wti.report.text.diff_text import diff_text

TALL = "the method is for low walls"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("provisos")


@pytest.fixture(scope="module")
def result(folder):
    result = assess_walls(folder)
    result.write(folder / "out.xlsx", folder / "out.csv", folder / "out.json")
    return result


def records(folder, sheet):
    header, *rows = openpyxl.load_workbook(folder / "out.xlsx")[sheet].values
    return [dict(zip(header, row, strict=False)) for row in rows]


def test_the_summary_counts_them(result):
    lines = [" ".join(line.split()) for line in result.summary().splitlines()]
    assert lines[2].endswith("with a proviso")
    # The flooded wall has a blank too, but fails whatever it holds.
    assert lines[3:6] == ["STR 4 0 0 1 0 1", "TOP 4 0 0 1 0 1", "Section 4 0 0 1 0 2"]
    assert lines[7].startswith("Measure next: cracked (1), tall wall (1)")
    assert lines[8].endswith(": cracked (1), tall (1)")
    assert lines[9:] == ["Confirmed by the assessor: tall (1)", "Warnings:", "the water is deep (2 sections)"]


def test_a_summary_without_any_does_not_mention_them(tmp_path):
    summary = assess_walls(tmp_path, {"a": SOUND}).summary()
    assert "proviso" not in summary
    assert "Warning" not in summary


def test_a_strict_summary_counts_what_they_held_back(tmp_path):
    summary = " ".join(assess_walls(tmp_path, strict=True).summary(lang="nl").split())
    assert "Vak 2 0 2 1 0 2 Strikte beoordeling" in summary


def test_the_explanation(result):
    assert result.explain("tall").startswith("Section tall: pass (voldoet), with a proviso\n")
    assert f"  Proviso: {TALL} [tall]\n" in result.explain("tall", brief=True)
    assert "roviso" not in result.explain("tall", "STR").split("\n", 1)[1]
    assert f"  Confirmed by the assessor: {TALL} [tall]\n" in result.explain("vouched")
    assert "with a proviso" not in result.explain("vouched")


def test_the_csv_and_the_dataframe(folder, result):
    with (folder / "out.csv").open(encoding="utf-8", newline="") as file:
        tables = list(csv.DictReader(file)), result.verdicts.to_dict("records")
    for rows in tables:
        remarks = {
            (r["section_id"], r["track"]): (r["provisos"], r["warnings"], r["confirmed"]) for r in rows
        }
        assert {key: found for key, found in remarks.items() if any(found)} == {
            ("blank", "STR"): ("cracked", "", ""),
            ("tall", "STR"): ("", "the water is deep", ""),
            ("tall", "TOP"): ("tall", "", ""),
            ("vouched", "TOP"): ("", "", "tall"),
            ("flooded", "STR"): ("", "the water is deep", ""),
        }


def test_the_json(folder, result):
    data = json.loads((folder / "out.json").read_bytes())
    top = {section["section_id"]: section["tracks"]["TOP"] for section in data["sections"]}
    assert top["tall"]["provisos"] == top["vouched"]["confirmed"] == [{"name": "tall", "text": TALL}]
    assert "provisos" not in top["vouched"]
    assert top["tall"]["remarks"] == top["vouched"]["remarks"] == []
    assert {entry["field"]: entry["provisos"] for entry in data["missing"]} == {"cracked": 1, "tall": 1}


def test_the_workbook(folder, result):
    cover = [
        [cell for cell in row if cell is not None]
        for row in openpyxl.load_workbook(folder / "out.xlsx").active.values
    ]
    assert ["Overall verdict", 4, 0, 0, 1, 0, 2] in cover
    assert ["tall wall", TALL, "open", 1] in cover
    assert ["tall wall", TALL, "confirmed", 1] in cover
    assert ["step b", "the water is deep", "STR", 2] in cover

    sections = records(folder, "Sections")
    assert [row["Provisos"] for row in sections] == [None, "cracked", "tall", None, None]
    assert (
        sections[2]["What the verdict rests on"]
        == sections[3]["Confirmed by the assessor"]
        == f"{TALL} [tall]"
    )

    remarks = "Missing, assumed, supplied and warnings"
    trail = {(r["Section"], r["Track"], r["Step"]): r[remarks] or "" for r in records(folder, "Audit trail")}
    assert {place: text.split(":")[0] for place, text in trail.items() if "[" in text} == {
        ("blank", "STR", "b"): "Proviso",
        ("tall", "TOP", "a"): "Proviso",
        ("vouched", "TOP", "a"): "Confirmed by the assessor",
    }
    to_measure = {row["Column"]: row["Of these, as a proviso"] for row in records(folder, "Missing data")}
    assert to_measure == {"cracked": 1, "tall": 1}


def causes(folder, old, new):
    """The lines of `wti diff` on the one section."""
    old.write(folder / "old.json")
    new.write(folder / "new.json")
    results = read_result(folder / "old.json"), read_result(folder / "new.json")
    lines = diff_text(*results, compare_results(*results), "en").splitlines()
    return [line.strip() for line in lines if line.startswith("    ")]


@pytest.mark.parametrize(
    ("start", "was_strict", "change", "expected"),
    [
        ("tall", False, {}, ["--strict: no → yes", "proviso tall is open"]),
        (
            "tall",
            True,
            {"confirmed": "tall"},
            ["proviso tall: open → confirmed", "input confirmed: blank → tall"],
        ),
        ("blank", True, {"cracked": "no"}, ["proviso cracked: open → absent", "input cracked: blank → no"]),
        ("sound", True, {"height": 11}, ["proviso tall: absent → open", "input height: 4 → 11"]),
    ],
)
def test_diff_explains_a_change_through_provisos(tmp_path, start, was_strict, change, expected):
    old = assess_walls(tmp_path, {"a": ROWS[start]}, strict=was_strict)
    new = assess_walls(tmp_path, {"a": ROWS[start] | change}, strict=True)
    assert causes(tmp_path, old, new) == expected


def test_diff_explains_a_change_through_another_pack(tmp_path):
    old = assess_walls(tmp_path, {"a": SOUND})
    pack_from(
        tmp_path / "later",
        "pack: {name: later, extends: ../walls}\n"
        "quantities: {freeboard: {value: height - water - settlement, source: code §9}}",
    )
    assert causes(tmp_path, old, assess_walls(tmp_path, {"a": SOUND}, rules=tmp_path / "later")) == [
        "rule for freeboard: its definition changed",
        "the new rules ask for settlement",
    ]


def test_diff_gives_the_step_that_another_pack_adds(tmp_path):
    old = assess_walls(tmp_path, {"a": SOUND})
    pack_from(
        tmp_path / "later",
        """
        pack: {name: later, extends: ../walls}
        tracks:
          TOP:
            steps:
              a: {then: b, source: code §9}
              b: {layer: 1, ask: Is it ample, when: freeboard > 2, then: pass, else: fail, source: code §9}
        """,
    )
    assert causes(tmp_path, old, assess_walls(tmp_path, {"a": SOUND}, rules=tmp_path / "later"))[1:] == [
        'the path now ends at step b: "when freeboard > 2 then pass else fail" (no)',
        "freeboard = 1.5",
    ]

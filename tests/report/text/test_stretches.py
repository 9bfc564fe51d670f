import re

import pytest

import wti
from tests.helpers import pack_from
from tests.report.html.ditches import RULES
from tests.report.polder import assess_polder
from wti.api import findings_of
from wti.report.tables.follow_up import advice_listing, missing_listing
from wti.report.tables.trajectories import norm_listing
from wti.report.text.wording import Wording


@pytest.fixture(scope="module")
def polder(tmp_path_factory):
    return assess_polder(tmp_path_factory.mktemp("polder"))


def rows_of(listing, result):
    findings = findings_of(result)
    return listing(findings, Wording(findings.assessment.pack, "en")).rows


def test_the_summary_counts_sections_and_names_the_gaps(polder):
    lines = [" ".join(line.split()) for line in polder.summary().splitlines()]
    assert lines[0].endswith("2 sections in 5 stretches, 2.00 km")
    assert "GEKB 1 1 0 0 0 0" in lines
    assert "sods.csv: Gaps: from 1,900 to 2,000 m." in lines


@pytest.mark.parametrize(
    "line",
    [
        "Governing stretch: from 1,250 to 1,600 m",
        "yes, since inner sod is fragmentary → 2.1",
        "From 1,000 to 1,250 m and from 1,600 to 1,900 m: pass (0 › 1a › 1b › 1c)",
        "From 1,900 to 2,000 m: incomplete",
        'inner sod = fragmentary, from 1,250 to 1,600 m (sods.csv, sheet "sods", cell C3)',
        'crest level = 6.50 m+NAP (sections.csv, sheet "sections", cell D3)',
        "wave height = 1.1 m (polder.wti.yaml, line 3)",
    ],
)
def test_explain_tells_the_governing_stretch_the_others_and_where_values_stand(polder, line):
    assert line in polder.explain("B", "GEKB")


def test_a_confirmation_comes_with_its_reason(polder):
    assert "Borings <B1> to B4 show none (polder.wti.yaml, line 9)" in polder.explain("A", "GABI")
    assert "Borings" not in polder.explain("B", "GABI")


def test_advice_has_one_row_for_a_section_and_says_where(polder):
    (row,) = (
        row for row in rows_of(advice_listing, polder) if (row["section"].text, row["track"]) == ("B", "GEKB")
    )
    # By hand, 0.1 l/s/m comes over a crest of 3 + 1.1 / 2.6 · ln(722.7 / 0.1) = 6.759 m+NAP.
    higher = "crest level 6.76 m+NAP instead of 6.50 m+NAP (+0.26 m)"
    assert list(row["changes"]) == [
        "inner sod closed instead of fragmentary, from 1,250 to 1,600 m",
        f"or {higher}, from 1,250 to 1,600 m",
        f"{higher}, from 1,900 to 2,000 m",
    ]


def test_what_is_missing_counts_sections_and_the_length_of_its_stretches(polder):
    rows = {
        row["name"]: (row["count"], row["kilometres"], row["sections"])
        for row in rows_of(missing_listing, polder)
    }
    assert rows["inner_sod"] == (1, pytest.approx(0.1), "B")
    assert rows["peat_in_slope"] == (1, pytest.approx(1), "B")


def test_a_trajectory_is_listed_with_its_norm(polder):
    assert [(row["name"].text, row["norms.norm"]) for row in rows_of(norm_listing, polder)] == [
        ("North", "1/3,000")
    ]


def test_stretches_without_a_chainage_go_by_their_numbers(tmp_path):
    pack_from(tmp_path / "rules", RULES)
    files = {
        "ditches.csv": "section_id,width,rats\nA,3,no\n",
        "depths.csv": "ditch,depth\nA,2\nA,0.5\n",
        "p.wti.yaml": "{project: 1, rules: rules, sections: {file: ditches.csv},"
        " sources: [{file: depths.csv, match: {section_id: ditch}}]}",
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    text = wti.assess(tmp_path / "p.wti.yaml").explain("A", "depth")
    failing = re.search(r"Governing stretch: (stretch [12])", text)[1]
    assert f"depth of the ditch = 0.5 m, {failing} (depths.csv" in text

import re
import shutil
import subprocess
import sys
import zipfile

import pandas as pd
import pytest

import wti
from tests.helpers import PROJECT, case
from tests.report.walls import SOUND, assess_walls
from tests.report.word.reading import WrittenReport
from tests.report.workbook.two_sections import assess_two_sections
from wti.errors import OutputError
from wti.report.word import document
from wti.report.word.chapters import annex


@pytest.fixture(scope="module")
def walls(tmp_path_factory):
    return assess_walls(tmp_path_factory.mktemp("walls"))


@pytest.fixture(scope="module")
def report(walls):
    return WrittenReport(walls)


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    return WrittenReport(assess_two_sections(tmp_path_factory.mktemp("project")))


def test_the_chapters_are_headings(report):
    assert report.styled("Heading 1") == [
        *("Signatures", "Summary", "The area and the sections", "The rules used", "The data"),
        *("STR, strength", "TOP, overflow", "What the verdicts rest on", "What to measure next"),
        *("Conclusion", "Annex: the sections one by one"),
    ]


def test_the_contents_list_the_headings_and_point_to_them(report):
    body = report.document.element.body
    entries = [text for style, text in report.paragraphs if style.startswith("toc ")]
    headings = [text for style, text in report.paragraphs if style in ("Heading 1", "Heading 2")]
    assert [entry.split("\t")[-2] for entry in entries] == headings
    assert {"1\tSummary\t", "5.2\tWhere it is not approved\t", "Section tall\t"} <= set(entries)
    assert body.xpath("//w:hyperlink/@w:anchor") == body.xpath("//w:bookmarkStart/@w:name")
    assert body.xpath("count(//w:instrText[starts-with(., 'TOC')])") == 1
    marks = body.xpath("//w:fldChar/@w:fldCharType")
    assert marks.count("begin") == marks.count("separate") == marks.count("end")


def test_marked_places_wait_for_the_assessor(report):
    marked = report.styled("To Write")
    for text, subject in zip(marked, ("organisation", "area", "reasons", "conclusion"), strict=True):
        assert subject in text


def test_the_page_to_sign_has_the_hashes_in_full(report, walls):
    facts, to_sign = report.tables["Signatures"]
    hashes = {walls.provenance["pack"]["sha256"], walls.provenance["input"]["sha256"]}
    assert hashes <= {value for _, value in facts}
    assert to_sign[1] == ["Assessed by", "", "", ""]


def test_a_chapter_says_where_it_passes_and_why_it_does_not(report):
    (passing,) = report.records("STR: the step that gives the verdict")
    assert (passing["Step"], passing["Sections"]) == ("b", "sound, blank*, tall, vouched")
    (failing,) = report.records("STR: why not, and what would pass")
    assert (failing["Section"], failing["Verdict"]) == ("flooded", "fail")
    # 5 × 5.5² = 151.25
    assert re.search(r"Is the load small\? No, since load = 151\.[23] > 100 kN/m", failing["Why"])


def test_open_and_confirmed_provisos_stand_apart(report):
    def sections(title):
        return {row["Proviso"]: row["Sections"] for row in report.records(title)}

    assert sections("Open provisos") == {"cracked": "blank", "tall wall": "tall"}
    assert sections("Provisos that the assessor has confirmed") == {"tall wall": "vouched"}


def test_changed_parameters_and_a_strict_run_are_stated_above_the_signatures(tmp_path):
    report = WrittenReport(assess_walls(tmp_path, parameters={"most_load": 200}, strict=True))
    above = report.paragraphs[: report.paragraphs.index(("TOC Heading", "Contents"))]
    assert [text.split(":")[0] for style, text in above if style == "List Bullet"] == [
        "Parameters of the rules were changed",
        "Strict run",
    ]
    assert report.records("Parameters that are provisional or were changed")[0]["Value"] == "200"


@pytest.mark.slow
def test_a_project_shows_its_norm_stretches_sources_and_reasons(project):
    assert project.styled("Title") == ["A made-up dike"]
    assert project.records("Signatures") == [
        {"Trajectory": "99-1", "Norm": "1/3,000", "Verdict": "tailor-made"}
    ]
    rows = project.records("GEKB: why not, and what would pass")
    assert [(row["Section"], row["Verdict"]) for row in rows] == [
        ("A, from 400 to 700 m", "tailor-made"),
        ("A, from 0 to 400 m and from 700 to 1,000 m", "incomplete"),
    ]
    assert "fragmentary" in rows[0]["Why"]
    assert "object size" in rows[1]["Why"]
    assert project.records("Sources of the data")[1]["Gaps (km)"] == "0.10"
    assert (
        project.records("Provisos that the assessor has confirmed")[0]["Reason given"]
        == "Boring 12 shows none"
    )


@pytest.mark.slow
def test_a_trajectory_that_fares_worse_than_its_sections_says_so_above_the_signatures():
    # The simple test approves the section, but its probability exceeds the trajectory's 0.24 / 3,000.
    row = case(
        "q of 1", section_id="a", trajectory="T", outer_sod="none", inner_slope=5, failure_probability=1e-3
    )
    report = WrittenReport(wti.assess(pd.DataFrame([row]), suggest=False))
    opening = report.paragraphs[report.paragraphs.index(("Heading 1", "Signatures")) + 1][1]
    assert "“pass” for 1 section" in opening
    assert opening.endswith("For T as a whole, however, the verdict is “tailor-made”.")
    assert report.records("Signatures")[0]["Verdict"] == "tailor-made"


@pytest.mark.slow
@pytest.mark.parametrize("odd", ["<w:p>&amp; {PAGE} {0} $\\frac{$ é 🌊", "bell\x07 \ufffe" + " long" * 80])
def test_the_users_text_stays_text(odd):
    row = case("q of 1", section_id=odd, trajectory=odd, chainage_start=0, chainage_end=90, crest_level=7.5)
    report = WrittenReport(
        wti.assess(pd.DataFrame([row | {"wkt": "LINESTRING (155000 463000, 155090 463000)"}]))
    )
    shown = odd.replace("\x07", "\ufffd").replace("\ufffe", "\ufffd")
    assert report.styled("Title") == [f"Trajectory {shown}"]
    assert report.styled("Heading 2")[-1] == f"Section {shown}"
    assert len(report.document.inline_shapes) == 3  # the map, the profile and the cross-section
    fields = {code.split()[0] for code in report.document.element.xpath("//w:instrText/text()")}
    assert fields == {"TOC", "PAGEREF", "SEQ"}


def test_above_a_size_the_annex_and_further_rows_are_left_out_with_a_notice(tmp_path, monkeypatch):
    monkeypatch.setattr(annex, "ANNEX_UP_TO", 6)
    monkeypatch.setattr(document, "ROWS_LISTED", 6)
    at_limit, above = (
        WrittenReport(assess_walls(tmp_path, {f"w{number}": SOUND for number in range(size)}))
        for size in (6, 7)
    )
    assert "Section w5" in at_limit.styled("Heading 2")
    assert "Section w0" not in above.styled("Heading 2")
    assert above.texts.count(notice := above.paragraphs[-1][1]) == 1
    assert notice.startswith("The annex is left out above 6 sections, and this assessment has 7.")
    assert len(above.records("The sections and their verdicts")) == 6
    assert any(text.startswith("These are the first 6 of 7 rows.") for text in above.styled("Note"))


def test_a_report_is_written_whole_or_not_at_all(tmp_path, walls, monkeypatch):
    def interrupted(*_):
        raise KeyboardInterrupt

    walls.write(path := tmp_path / "report.docx")
    before = path.read_bytes()
    assert zipfile.ZipFile(path).testzip() is None
    monkeypatch.setattr(annex, "annex", interrupted)
    with pytest.raises(KeyboardInterrupt):
        walls.write(path, lang="nl")
    assert (list(tmp_path.iterdir()), path.read_bytes()) == ([path], before)


def test_without_the_extra_nothing_is_written(tmp_path, walls, monkeypatch):
    monkeypatch.setitem(sys.modules, "docx", None)
    with pytest.raises(OutputError, match='the extra "word"'):
        walls.write(tmp_path / "results.csv", tmp_path / "report.docx")
    assert not list(tmp_path.iterdir())


@pytest.mark.slow
@pytest.mark.parametrize("pack", ["cavity_seal", "cover_layer", "geosynthetics", "grass_2017", "head_plate"])
def test_every_pack_gets_a_page_for_each_row(pack):
    result = wti.assess(PROJECT / "sample_sections" / f"{pack}.xlsx", pack)
    headings = [text for style, text in WrittenReport(result, "nl").paragraphs if style.startswith("Heading")]
    for section_id in result.sections["section_id"]:
        assert sum(text.endswith(f" {section_id}") for text in headings) == 1


@pytest.mark.slow
@pytest.mark.skipif(not (shutil.which("soffice") and shutil.which("pdftotext")), reason="needs LibreOffice")
def test_libreoffice_gives_a_section_one_page_and_the_contents_their_numbers(tmp_path, project):
    (tmp_path / "report.docx").write_bytes(project.file.getvalue())
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run(["soffice", profile, "--convert-to", "pdf", "report.docx"], cwd=tmp_path, check=True)
    text = subprocess.check_output(
        ["pdftotext", "-layout", "report.pdf", "-"], cwd=tmp_path, encoding="utf-8"
    )
    pages = text.split("\f")[:-1]
    assert [page.strip().split("\n")[0] for page in pages[-2:]] == ["Section A", "Section B"]
    assert re.search(rf"Section B\.+ ?{len(pages)}\n", text)

import zipfile
from xml.etree import ElementTree

import openpyxl
import pandas as pd
import pytest
from python_calamine import CalamineWorkbook

import wti
from tests.helpers import DEMO, case
from tests.report.walls import ROWS, assess_walls
from wti.base.progress import listening
from wti.report.workbook import writer


def written(tmp_path, result, **options):
    result.write(tmp_path / "out.xlsx", **options)
    return openpyxl.load_workbook(tmp_path / "out.xlsx")


def records(sheet):
    header, *rows = sheet.values
    return [dict(zip(header, row, strict=True)) for row in rows]


@pytest.fixture(scope="module")
def demo():
    return wti.assess(DEMO)


@pytest.mark.slow
def test_sheets_in_both_languages(tmp_path, demo):
    assert written(tmp_path, demo).sheetnames == [
        *("Summary", "Sections", "Audit trail", "What it would take", "Missing data", "By trajectory"),
        *("Problems", "Calculations", "Formulas", "Parameters", "Provenance"),
    ]
    dutch = written(tmp_path, demo, lang="nl")
    assert dutch.sheetnames[:3] == ["Samenvatting", "Vakken", "Verantwoording"]
    assert records(dutch["Vakken"])[0]["Oordeel"] == "voldoet"


@pytest.mark.slow
def test_a_section_has_its_verdicts_figures_and_own_columns(tmp_path, demo):
    sheet = written(tmp_path, demo)["Sections"]
    row = records(sheet)[0]
    assert (row["Section"], row["GEKB"], row["GEKB layer"], row["GEKB path"]) == ("R01", "pass", 1, "0 > 1a")
    # Eq. 1.1 for Hm0 = 0.5 m and 1.6 m of freeboard.
    assert row["Simplified overtopping discharge [l/s/m]"] == pytest.approx(0.05395, rel=1e-3)
    assert row["remark"].startswith("Made up")
    assert (sheet.freeze_panes, sheet.auto_filter.ref) == ("B2", sheet.dimensions)
    assert len({cell.fill.fgColor.rgb for cell in sheet["E"][1:]}) == 5


def test_a_damage_keeps_its_header_and_says_in_a_note_what_it_means(tmp_path, demo):
    notes = {cell.value: cell.comment.text for cell in written(tmp_path, demo)["Sections"][1] if cell.comment}
    assert notes["Overtopping damage"] == "× what the sod can stand"


def test_the_trail_has_every_step_of_every_path(tmp_path, demo):
    trail = pd.DataFrame(records(written(tmp_path, demo)["Audit trail"]))
    paths = trail[trail["Layer"] < 3].groupby(["Section", "Track"], sort=False)["Step"].agg(" > ".join)
    assert paths.tolist() == demo.verdicts["path"].tolist()
    step = trail.set_index(["Section", "Track", "Step"]).loc["R03", "GEKB", "1c"]
    assert step[["Values compared", "Answer", "Leads to", "Clause"]].tolist() == [
        "q = 3.533 > 1 l/s/m",
        "no",
        "1d",
        "§3.3.1",
    ]
    assert "entered result, from Made-up memo 21" in trail["Values compared"].tolist()


def test_problems_missing_data_and_settings(tmp_path):
    frame = pd.DataFrame([case("q of 1", section_id="a", inner_sod="dichtt")])
    result = wti.assess(frame, parameters={"gekb_share": 0.3})
    book = written(tmp_path, result)
    (problem,) = records(book["Problems"])
    assert (problem["Section"], problem["Column"], problem["Value"]) == ("a", "inner_sod", "dichtt")
    assert "inner_sod" in [row["Column"] for row in records(book["Missing data"])]
    share = next(row for row in records(book["Parameters"]) if row["Name"] == "gekb_share")
    assert (share["Value"], share["Remark"]) == (0.3, "changed with --set; the pack has 0.24")
    stated = {value for row in book["Provenance"].values for value in row}
    assert {
        "gekb_share=0.3",
        result.provenance["pack"]["sha256"],
        result.provenance["input"]["sha256"],
    } <= stated


def test_the_users_text_stays_text(tmp_path):
    texts = ["=1+1", "+31", "-5", "@SUM(A1)", "007", "<a>&amp;", "bell\x07\x00", "_x0041_", "é 🌊"]
    wti.assess(pd.DataFrame({"section_id": list("abcdefghi"), "note": texts})).write(tmp_path / "out.xlsx")
    header, *rows = (
        CalamineWorkbook.from_path(tmp_path / "out.xlsx").get_sheet_by_name("Sections").to_python()
    )
    assert [row[header.index("note")] for row in rows] == texts
    with zipfile.ZipFile(tmp_path / "out.xlsx") as archive:
        for name in archive.namelist():
            assert not [
                node for node in ElementTree.fromstring(archive.read(name)).iter() if node.tag.endswith("}f")
            ]


def test_a_key_figure_that_no_section_has_is_left_out(tmp_path):
    def titles(rows):
        return next(written(tmp_path, assess_walls(tmp_path, rows))["Sections"].values)

    assert "Load [kN/m]" in titles(ROWS)
    assert "Settlement [m]" not in titles(ROWS)
    assert "Settlement [m]" not in titles({"a": {"settlement": "unreadable"}})
    assert "Settlement [m]" in titles(ROWS | {"sunk": {"settlement": 0.1}})


def test_the_cover_has_room_to_sign(tmp_path):
    labels = [row[0] for row in written(tmp_path, assess_walls(tmp_path), lang="nl")["Samenvatting"].values]
    assert labels[-3:] == ["Beoordeeld door", "Datum", "Handtekening"]


def test_the_size_of_a_block_changes_nothing(tmp_path, demo, monkeypatch):
    def contents():
        demo.write(tmp_path / "out.xlsx")
        book = CalamineWorkbook.from_path(tmp_path / "out.xlsx")
        return [book.get_sheet_by_name(n).to_python() for n in ("Sections", "Audit trail", "Calculations")]

    whole, progress = contents(), []
    monkeypatch.setattr(writer, "BLOCK_CELLS", 11 * 30)
    with listening(lambda stage, done, total: progress.append((stage.en, done))):
        assert contents() == whole
    assert ('Writing the sheet "Audit trail"', 60) in progress


def test_the_trail_shows_an_entered_result_that_cannot_be_used(tmp_path):
    row = case("q of 0.0999", section_id="a", gekb_tailor_made="fial", tailor_made_reference="Memo 3")
    trail = records(written(tmp_path, wti.assess(pd.DataFrame([row])))["Audit trail"])
    *_, last_step, entered = (line for line in trail if line["Track"] == "GEKB")
    assert (last_step["Leads to"], entered["Leads to"]) == ("pass", "incomplete")
    assert "may be a fail" in entered["Missing, assumed, supplied and warnings"]


def test_gdal_reads_every_row_without_a_complaint(tmp_path, demo):
    pyogrio = pytest.importorskip("pyogrio")
    demo.write(tmp_path / "out.xlsx")
    # GDAL's errors and warnings arrive as exceptions and RuntimeWarnings, and both fail a test.
    *_, columns = pyogrio.raw.read(tmp_path / "out.xlsx", layer="Sections", HEADERS="FORCE")
    assert columns[0].tolist() == demo.sections["section_id"].tolist()

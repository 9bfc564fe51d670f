"""Workbooks saved again by a real spreadsheet program under a Dutch locale."""

import datetime as dt
import shutil
import subprocess
from pathlib import Path

import pytest
from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font, NamedStyle

import wti
from tests.inventory.samples import (
    GRASS,
    MISLEADING,
    SECTIONS,
    STORMS,
    clean,
    column,
    contents,
    dress_up,
    notices,
    save_xlsx,
)
from wti.inventory.reading import read_inventory

SOFFICE = shutil.which("soffice")
DEMO = Path(__file__).parents[3] / "sample_sections" / "demo.xlsx"
DUTCH_LOCALE = """<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Setup/L10N">
<prop oor:name="ooSetupSystemLocale" oor:op="fuse"><value>nl-NL</value></prop></item></oor:items>"""
# Semicolons, UTF-8, cells as they are shown, and a file for every sheet.
CSV = "csv:Text - txt - csv (StarCalc):59,34,76,1,,1043,false,true,true,false,false,-1"

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(not SOFFICE, reason="LibreOffice (soffice) is not installed"),
]


@pytest.fixture(scope="module")
def save_again(tmp_path_factory):
    profile = tmp_path_factory.mktemp("profile")
    (profile / "user").mkdir()
    (profile / "user" / "registrymodifications.xcu").write_text(DUTCH_LOCALE, encoding="utf-8")

    def save(path, kind):
        folder = tmp_path_factory.mktemp("saved")
        command = [SOFFICE, f"-env:UserInstallation={profile.as_uri()}", "--headless", "--convert-to", kind]
        subprocess.run([*command, "--outdir", folder, path], check=True, capture_output=True, timeout=120)
        if kind != CSV:
            return folder / f"{path.stem}.{kind}"
        for sheet in list(folder.iterdir()):
            sheet.rename(folder / sheet.name.removeprefix(f"{path.stem}-"))
        return folder

    return save


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["xlsx", CSV], ids=["xlsx", "csv"])
def test_the_demo_keeps_its_verdicts(save_again, kind):
    saved = save_again(DEMO, kind)
    if kind == CSV:
        assert any(";0,5;" in sheet.read_text(encoding="utf-8") for sheet in saved.iterdir())
    assert read_inventory(saved, GRASS).problems == []
    assert wti.assess(saved).verdicts.equals(wti.assess(DEMO).verdicts)


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods", CSV], ids=["xlsx", "xls", "ods", "csv"])
def test_formats_formulas_and_errors_in_every_kind_of_file(save_again, tmp_path, kind):
    def roughen(sheet):
        cells = [
            ("A2", 7, "000"),
            ("J2", 0.45, "0%"),
            ("E2", dt.time(1, 3), "hh:mm"),
            ("C2", dt.timedelta(hours=51), "[h]:mm:ss"),
            ("D2", "=5+0.2", "General"),
            ("F3", '=""', "General"),
            ("H2", True, "General"),
            ("I2", 80, '0 "cm"'),
            ("K2", 1250, "#,##0"),
            ("L1", "wave_angle", "General"),
            ("L2", "=1/0", "General"),
        ]
        for cell, value, code in cells:
            sheet[cell], sheet[cell].number_format = value, code
        if kind != CSV:
            sheet.merge_cells("B2:B3")

    path = save_xlsx(tmp_path / "dijk.xlsx", {"sections": SECTIONS, "storms": STORMS}, roughen)
    inventory = read_inventory(save_again(path, kind), GRASS)
    assert [(problem.place.cell, problem.field) for problem in inventory.problems] == [("L2", "wave_angle")]
    assert column(inventory, "wave_angle") == ["bad", None, None]
    assert contents(inventory) | {"wave_angle": [None] * 3} == contents(clean(storms=STORMS))


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
def test_what_shows_something_else_is_a_problem_in_every_kind_of_workbook(save_again, tmp_path, kind):
    path = save_xlsx(tmp_path / "dijk.xlsx", {"vakken": MISLEADING}, dress_up)
    inventory = read_inventory(save_again(path, kind), GRASS)
    assert column(inventory, "crest_level") == [5.2, *["bad"] * 7, -0.5, 5.2]
    assert column(inventory, "core_density") == [1800] * 10


@pytest.mark.slow
def test_zeros_in_front_and_a_slope_in_words_in_ods(save_again, tmp_path):
    def reformat(sheet):
        for cell, code in zip(sheet[2], ('"DV"000', "00", '"1 op "0.0'), strict=True):
            cell.number_format = code

    rows = [["vak", "kruinhoogte", "buitentalud"], [7, 5.6, 2.5]]
    path = save_xlsx(tmp_path / "dijk.xlsx", {"vakken": rows}, reformat)
    inventory = read_inventory(save_again(path, "ods"), GRASS)
    assert inventory.section_ids == ["DV007"]
    assert (column(inventory, "crest_level"), column(inventory, "outer_slope")) == ([5.6], [2.5])


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
def test_hidden_sheets_named_styles_and_rules_in_every_kind_of_workbook(save_again, tmp_path, kind):
    def age(old):
        book = old.parent
        old.sheet_state, book.active = "hidden", 1
        book["nieuw"]["B2"].style = NamedStyle("Vervallen", font=Font(strike=True))
        book["nieuw"].conditional_formatting.add("B3", FormulaRule(["B3>9"], font=Font(strike=True)))
        old.conditional_formatting.add("B2", FormulaRule(["B2>9"], font=Font(bold=True)))

    sheets = {"oud": [["vak", "hk", "hm0"], ["z", 9, 1]], "nieuw": [["vak", "hk"], ["a", 5], ["b", 6]]}
    inventory = read_inventory(save_again(save_xlsx(tmp_path / "dijk.xlsx", sheets, age), kind), GRASS)
    assert (inventory.section_ids, column(inventory, "crest_level")) == (["a", "b"], ["bad", 6])
    assert [notice[:13] for notice in notices(inventory) if "conditional" in notice] == ['Sheet "nieuw"']


@pytest.mark.slow
def test_an_xls_that_was_not_recalculated(save_again, tmp_path):
    rows = [["vak", "hk"], ["a", "=2+3"], ["b", 6]]
    path = save_again(save_xlsx(tmp_path / "dijk.xlsx", {"vakken": rows}), "xls")
    content, found = path.read_bytes(), []
    # LibreOffice never says that calculation is manual, so that takes the place of another record.
    for old, new in [("0f0002000100", "0d0002000000"), ("5f0002000100", "5f0002000000")]:
        assert content.count(bytes.fromhex(old)) == 1
        content = content.replace(bytes.fromhex(old), bytes.fromhex(new))
        path.write_bytes(content)
        found.append(column(read_inventory(path, GRASS), "crest_level"))
    assert found == [[5, 6], ["bad", 6]]

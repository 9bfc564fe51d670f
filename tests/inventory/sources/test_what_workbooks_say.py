"""What a workbook says about its own cells: calculation, totals, hidden sheets and inherited styles."""

import re
import zipfile

import openpyxl
import pytest
from openpyxl.styles import Font, NamedStyle
from openpyxl.worksheet.table import Table

from tests.inventory.samples import GRASS, column, messages, notices, read_sheets, rewrite_part, save_xlsx
from wti.inventory.reading import read_inventory

ROWS = [["vak", "hk"], ["a", 1], ["b", 2], ["c", 3]]


def with_cell(tmp_path, cell, calculation="<calcPr/>", header="hk"):
    path = save_xlsx(tmp_path / "dijk.xlsx", {"vakken": [["vak", header], *ROWS[1:]]})
    rewrite_part(path, lambda xml: re.sub('<c r="B2".*?</c>', cell, xml))
    rewrite_part(path, lambda xml: re.sub("<calcPr.*?/>", calculation, xml), "xl/workbook.xml")
    return read_inventory(path, GRASS)


@pytest.mark.parametrize(
    ("settings", "expected", "told"),
    [
        ("", 9, False),
        ('calcOnSave="0"', 9, False),
        ('calcMode="manual"', 9, True),
        ('fullCalcOnLoad="1"', 9, True),
        ('calcMode="manual" calcOnSave="false"', "bad", False),
        ('calcMode="manual" fullCalcOnLoad="1"', "bad", False),
        ('calcCompleted="0"', "bad", False),
    ],
)
def test_a_result_that_was_not_recalculated_is_a_problem(tmp_path, settings, expected, told):
    inventory = with_cell(tmp_path, '<c r="B2"><f>B3+0.5</f><v>9</v></c>', f"<calcPr {settings}/>")
    assert (column(inventory, "crest_level"), bool(inventory.notices)) == ([expected, 2, 3], told)
    assert all("saved without being recalculated" in message for _, message in messages(inventory))


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        ('<c r="B2"><f t="array" ref="B2:B3">D2:D3</f><v>9</v></c>', ["bad", "bad", 3]),
        ('<c r="B2" t="str"><f>D2</f><v></v></c>', ["bad", 2, 3]),
    ],
    ids=["an array", "a blank"],
)
def test_every_cell_that_such_a_formula_fills_is_in_doubt(tmp_path, cell, expected):
    assert column(with_cell(tmp_path, cell, '<calcPr calcCompleted="0"/>'), "crest_level") == expected


@pytest.mark.parametrize(
    ("name", "stored", "expected"),
    [
        ("norm", "PT51H0M0.000S", 1 / 3000),
        ("norm", "P2DT3H", 1 / 3000),
        ("norm", "3000-01-01T00:00:00Z", 1 / 3000),
        ("outer_slope", "01:03:00", 3),
        ("outer_slope", "PT1M2.5S", 2.5),
        ("outer_slope", "soon", "bad"),
    ],
)
def test_times_in_a_strict_workbook(tmp_path, name, stored, expected):
    inventory = with_cell(tmp_path, f'<c r="B2" t="d"><v>{stored}</v></c>', header=name)
    assert column(inventory, name)[0] == pytest.approx(expected)
    assert any("read as typed" in notice for notice in notices(inventory)) == (expected != "bad")


@pytest.mark.parametrize(("totals", "ids"), [(1, "ab"), (0, "abc"), (None, "abc")])
def test_the_totals_row_of_a_table_is_no_section(tmp_path, totals, ids):
    def add_table(sheet):
        sheet.add_table(Table(displayName="T", ref="A1:B4", totalsRowCount=totals))

    inventory = read_sheets(tmp_path, add_table, vakken=ROWS)
    told = ['Sheet "vakken": row 4 holds the totals of a table, and is left out.']
    assert (inventory.section_ids, notices(inventory)) == (list(ids), told if totals else [])


@pytest.mark.parametrize("state", ["hidden", "veryHidden"])
def test_a_visible_sheet_goes_before_a_hidden_one(tmp_path, state):
    def hide(sheet):
        sheet.sheet_state, sheet.parent.active = state, 1

    inventory = read_sheets(tmp_path, hide, oud=[["vak", "hk", "hm0"], ["z", 9, 1]], nieuw=ROWS)
    assert (inventory.section_ids, inventory.problems) == (list("abc"), [])


@pytest.mark.parametrize(("insists", "expected"), [("0", "bad"), ("1", 1)])
def test_a_stroke_in_xlsx_may_come_from_a_named_style(tmp_path, insists, expected):
    def strike(sheet):
        sheet["B2"].style = NamedStyle("Vervallen", font=Font(strike=True))

    def without_own_font(xml):
        return re.sub(r'fontId="1"(?=[^>]*xfId="1")', f'fontId="0" applyFont="{insists}"', xml)

    path = rewrite_part(
        save_xlsx(tmp_path / "dijk.xlsx", {"v": ROWS}, strike), without_own_font, "xl/styles.xml"
    )
    assert column(read_inventory(path, GRASS), "crest_level") == [expected, 2, 3]


def test_days_from_1904(tmp_path):
    book = openpyxl.Workbook()
    book.epoch = openpyxl.utils.datetime.CALENDAR_MAC_1904
    book.active.append(["vak", "datum"])
    book.active.append(["a", 366])
    book.active["B2"].number_format = "d-m-yyyy"
    book.save(tmp_path / "dijk.xlsx")
    assert str(read_inventory(tmp_path / "dijk.xlsx", GRASS).extras["datum"][0]) == "1905-01-01 00:00:00"


def read_ods(tmp_path, cell, row="", columns="", settings=""):
    names = {"t": "table", "o": "office", "x": "text", "s": "style", "c": "config"}
    spaces = " ".join(f'xmlns:{k}="urn:oasis:names:tc:opendocument:xmlns:{v}:1.0"' for k, v in names.items())

    def style(name, parent="", stroke="", family="table-cell"):
        font = f'<s:text-properties s:text-line-through-style="{stroke}"/>' if stroke else ""
        return f'<s:style s:name="{name}" s:family="{family}" s:parent-style-name="{parent}">{font}</s:style>'

    def text(words):
        return f'<t:table-cell t:style-name="Plain" o:value-type="string"><x:p>{words}</x:p></t:table-cell>'

    named = (
        style("Gone", stroke="solid") + style("Loop", "Loop") + style("P", stroke="dash", family="paragraph")
    )
    own = style("child", "Gone") + style("revived", "Gone", "none")
    rows = f"<t:table-row>{text('vak')}{text('hk')}</t:table-row>"
    rows += f"<t:table-row {row}>{text('a')}{cell}</t:table-row>"
    parts = {
        "styles": named,
        "settings": settings,
        "content": f'{own}<t:table t:name="v">{columns}{rows}</t:table>',
    }
    with zipfile.ZipFile(tmp_path / "dijk.ods", "w") as archive:
        for name, xml in parts.items():
            archive.writestr(f"{name}.xml", f"<o:document {spaces}>{xml}</o:document>")
    return column(read_inventory(tmp_path / "dijk.ods", GRASS), "crest_level")[0]


def five(more=""):
    return f'<t:table-cell o:value-type="float" o:value="5" {more}><x:p>5</x:p></t:table-cell>'


def test_a_stroke_in_ods_may_come_from_anywhere(tmp_path):
    styles = ["Gone", "child", "revived", "Loop"]
    assert [read_ods(tmp_path, five(f't:style-name="{name}"')) for name in styles] == ["bad", "bad", 5, 5]
    default = 't:default-cell-style-name="child"'
    assert read_ods(tmp_path, five(), row=default) == "bad"
    assert read_ods(tmp_path, five(), columns=f"<t:table-column/><t:table-column {default}/>") == "bad"
    assert read_ods(tmp_path, '<t:table-cell><x:p x:style-name="P">5</x:p></t:table-cell>') == "bad"


@pytest.mark.parametrize(("shown", "expected"), [("520", "bad"), ("520 cm", 5.2), ("", "bad")])
def test_text_in_ods_is_read_as_it_shows(tmp_path, shown, expected):
    cell = f'<t:table-cell o:value-type="string" o:string-value="520"><x:p>{shown}</x:p></t:table-cell>'
    assert read_ods(tmp_path, cell) == expected


@pytest.mark.parametrize(("automatic", "expected"), [("true", 5), ("false", "bad")])
def test_an_ods_that_does_not_calculate_by_itself(tmp_path, automatic, expected):
    settings = f'<c:config-item c:name="AutoCalculate">{automatic}</c:config-item>'
    assert read_ods(tmp_path, five('t:formula="of:=2+3"'), settings=settings) == expected
    assert read_ods(tmp_path, five(), settings=settings) == 5

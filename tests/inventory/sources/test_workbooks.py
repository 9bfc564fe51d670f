import datetime as dt
import hashlib
import re
import subprocess
import sys
import zipfile

import openpyxl
import pytest
from openpyxl.styles import PatternFill

from tests.inventory.samples import (
    GRASS,
    SECTIONS,
    STORMS,
    assert_reads_as,
    changed,
    clean,
    column,
    messages,
    notices,
    read_sheets,
    rewrite_part,
    save_xlsx,
)
from wti.errors import InventoryError
from wti.inventory.contents import Place
from wti.inventory.guards import limits
from wti.inventory.reading import read_inventory
from wti.inventory.sources.workbooks import xlsx

UNITS = [None, None, "1/jaar", "[m+NAP]", "1:n", "m", "-", "ja/nee", "m", "%", "(m)"]
DUTCH = [
    "Vaknaam", "Traject", "NORM", "Kruinhoogte [m+NAP]", "Buitentalud", "Golfhoogte", "Zode  buitentalud",
    "Weg", "Kleidikte buiten", "Zandgehalte", "Tot",
]  # fmt: skip


def test_the_clean_workbook_holds_what_was_typed(tmp_path):
    inventory = read_sheets(tmp_path, sections=SECTIONS, storms=STORMS)
    assert inventory.section_ids == ["007", "Vak01, Ps, dsn", "NA"]
    assert column(inventory, "crest_level") == [5.2, -0.5, 12.125]
    assert column(inventory, "hm0") == [1.25, None, 0.4]
    assert column(inventory, "norm") == pytest.approx([1 / 3000, 1e-4, 1 / 300])
    assert column(inventory, "road") == [1, 0, None]
    assert inventory.texts["trajectory"] == ["10-1", "10-1", "Schelde é"]
    assert inventory.place(2, "hm0") == Place("dijk.xlsx", "sections", "F4", "hm0")
    assert inventory.digest == hashlib.sha256((tmp_path / "dijk.xlsx").read_bytes()).hexdigest()
    assert (inventory.notices, inventory.extras) == ([], {})
    assert_reads_as(inventory, clean(storms=STORMS))


@pytest.mark.parametrize(
    "rows",
    [
        pytest.param([DUTCH, *SECTIONS[1:]], id="Dutch headers"),
        pytest.param([["Inventaris 2024"], ["Traject", "10-1"], ["Vak"], [], *SECTIONS], id="title rows"),
        pytest.param([SECTIONS[0], UNITS, *SECTIONS[1:]], id="units below"),
        pytest.param([SECTIONS[0], [None, None, *"-" * 9], *SECTIONS[1:]], id="a row of dashes"),
        pytest.param([*SECTIONS, ["Totaal", None, None, 16.825]], id="a row of totals"),
        pytest.param(changed(SECTIONS, 2, "section_id", "\u200bVak01,\u00a0Ps, dsn "), id="pasted id"),
        pytest.param([UNITS, *SECTIONS], id="units above"),
        pytest.param([SECTIONS[0], DUTCH, *SECTIONS[1:]], id="both languages"),
        pytest.param([*SECTIONS[:2], [], [" "], SECTIONS[0], *SECTIONS[2:], []], id="gaps and headers again"),
        pytest.param([[None, *row[:3], None, *row[3:]] for row in SECTIONS], id="spacer columns"),
        pytest.param([row[::-1] for row in SECTIONS], id="other order"),
        pytest.param([["n.v.t." if cell is None else cell for cell in row] for row in SECTIONS], id="n.v.t."),
        pytest.param(changed(SECTIONS, 1, "road", True), id="TRUE"),
        pytest.param(changed(SECTIONS, 1, "outer_slope", dt.time(1, 3)), id="1:3 as a time"),
        pytest.param(changed(SECTIONS, 2, "outer_slope", dt.timedelta(seconds=62.5)), id="1:2,5 as a time"),
        pytest.param(changed(SECTIONS, 1, "norm", dt.timedelta(hours=51)), id="1:3000 as a time"),
        pytest.param(changed(SECTIONS, 1, "trajectory", dt.date(2024, 1, 10)), id="10-1 as a date"),
    ],
)
def test_a_sheet_as_people_lay_it_out(tmp_path, rows):
    path = save_xlsx(tmp_path / "dijk.xlsx", {"Blad1": rows})
    inventory = read_inventory(path, GRASS)
    assert_reads_as(inventory, clean())
    assert inventory.extras == {}


@pytest.mark.parametrize(
    "change",
    [
        pytest.param(
            lambda xml: re.sub(r"<(/?)(?=[a-z])", r"<\1x:", xml).replace("xmlns=", "xmlns:x="), id="prefix"
        ),
        pytest.param(lambda xml: re.sub(r"><(?=[cvr]|/[cr])", ">\n  <", xml), id="indented"),
        pytest.param(lambda xml: re.sub(r'<c (r="\w+") ([^>/]*)', r"<c \2 \1", xml), id="other order"),
        pytest.param(lambda xml: re.sub(r' r="\w+"', "", xml), id="no references"),
        pytest.param(lambda xml: re.sub(r' (?:xmlns|r)="[^"]+"', "", xml), id="no namespace"),
        pytest.param(lambda xml: xml.replace('<c r="B', '<c s="" r="b'), id="lower case and an empty style"),
    ],
)
def test_errors_are_seen_however_the_xml_is_written(tmp_path, change):
    path = save_xlsx(
        tmp_path / "dijk.xlsx", {"vakken": [["vak", "hm0"], ["a", "#DIV/0!"], ["b", "=1+1"], ["c", 2]]}
    )
    assert column(read_inventory(rewrite_part(path, change), GRASS), "hm0") == ["bad", "bad", 2]


@pytest.mark.parametrize(("stored", "expected"), [("TRUE", 1), ("True", 1), ("0", 0), ("maybe", "bad")])
def test_a_boolean_is_false_only_if_it_says_so(tmp_path, stored, expected):
    path = save_xlsx(tmp_path / "dijk.xlsx", {"vakken": [["vak", "weg"], ["a", True]]})
    rewrite_part(
        path,
        lambda xml: xml.replace("<v>1</v></c></row></sheetData>", f"<v>{stored}</v></c></row></sheetData>"),
    )
    assert column(read_inventory(path, GRASS), "road") == [expected]


def test_escaped_characters_and_rows_without_numbers(tmp_path):
    rows = [["vak", "kruinhoogte"], [], ["a", "_x2212_0,5"], ["b", "?"]]
    path = save_xlsx(tmp_path / "dijk.xlsx", {"vakken": rows})
    rewrite_part(path, lambda xml: re.sub(r'<row r="2"[^>]*?(?:/>|></row>)|(?<=<row) r="[0-9]"', "", xml))
    inventory = read_inventory(path, GRASS)
    assert column(inventory, "crest_level") == [-0.5, "bad"]
    assert [problem.place.cell for problem in inventory.problems] == ["B4"]


def test_a_units_row_is_converted_or_refused(tmp_path):
    inventory = read_sheets(tmp_path, vakken=[["vak", "hm0", "tp"], ["naam", "cm", "s"], ["a", 120, 4]])
    assert (column(inventory, "hm0"), inventory.section_ids) == ([1.2], ["a"])
    assert notices(inventory) == ['Sheet "vakken": "hm0" is converted from cm to m.']
    assert column(read_sheets(tmp_path, vakken=[["vak", "hm0"], [None, "ft"], ["a", 3]]), "hm0") == ["bad"]


@pytest.mark.parametrize("value", [1, 12, 13, -1, -2, "?"])
def test_a_first_row_of_data_is_not_taken_for_units(tmp_path, value):
    assert read_sheets(tmp_path, vakken=[["vak", "hk"], ["a", value], ["b", 3]]).section_ids == ["a", "b"]


def test_the_inventory_on_a_later_sheet(tmp_path):
    inventory = read_sheets(tmp_path, Voorblad=[["Vak", "zie verder"], ["x"]], Stormen=STORMS, Data=SECTIONS)
    assert_reads_as(inventory, clean(storms=STORMS))
    assert notices(inventory) == ['Sheet "Voorblad" is not read.']


def test_a_second_sheet_of_sections_is_not_passed_over_in_silence(tmp_path):
    [problem] = read_sheets(tmp_path, Noord=SECTIONS, Zuid=SECTIONS).problems
    assert problem.place.sheet == "Zuid"
    assert problem.message.en.startswith(
        'This sheet also lists sections, but only sheet "Noord" is assessed.'
    )


def test_a_misnamed_sheet_gets_a_suggestion(tmp_path):
    inventory = read_sheets(tmp_path, sections=SECTIONS, stormenn=STORMS)
    assert notices(inventory) == ['Sheet "stormenn" is not read. Did you mean "stormen"?']


def test_merged_cells_hold_for_their_whole_area(tmp_path):
    def merge(sheet):
        for cells in ("A1:K1", "B3:B4"):
            sheet.merge_cells(cells)

    assert_reads_as(read_sheets(tmp_path, merge, sections=[["Inventaris"], *SECTIONS]), clean())


def test_headers_in_two_tiers(tmp_path):
    rows = [["Vak", "Zode", None], [None, "buitentalud", "binnentalud"], ["a", "open", "geen"]]
    inventory = read_sheets(
        tmp_path, lambda sheet: [sheet.merge_cells(c) for c in ("A1:A2", "B1:C1")], vakken=rows
    )
    assert (inventory.section_ids, list(inventory.inputs.columns)) == (["a"], ["outer_sod", "inner_sod"])


@pytest.mark.parametrize(
    ("caption", "headers"),
    [
        ("Diktes in cm", ["kleidikte buiten", "kleidikte binnen"]),
        ("Bekleding (cm)", ["kleidikte buiten", "kleidikte binnen"]),
        ("Kleidikte [cm]", ["buiten", "binnen"]),
        ("Bekleding [mm]", ["kleidikte buiten [cm]", "kleidikte binnen [cm]"]),
    ],
)
def test_the_unit_of_a_merged_caption_holds_for_the_columns_below_it(tmp_path, caption, headers):
    rows = [[None, caption], ["vak", *headers, "buitentalud", "hm0"], ["a", 10, 12, 3, 1.5]]
    inventory = read_sheets(tmp_path, lambda sheet: sheet.merge_cells("B1:D1"), vakken=rows)
    names = ("outer_clay_thickness", "inner_clay_thickness", "outer_slope", "hm0")
    assert [column(inventory, name) for name in names] == [[0.1], [0.12], [3], [1.5]]
    assert messages(inventory) == []


def test_a_legend_does_not_stand_in_for_an_empty_sheet_of_sections(tmp_path):
    legend = [["vaknaam", "naam van het vak"], ["hm0", "hoogte van de golven"]]
    with pytest.raises(InventoryError, match="no rows below them"):
        read_sheets(tmp_path, vakken=SECTIONS[:1], legenda=legend)
    assert_reads_as(read_sheets(tmp_path, vakken=SECTIONS[:1], legenda=legend, Blad1=SECTIONS), clean())


def test_two_tiers_with_some_headers_over_both(tmp_path):
    def merge(sheet):
        for cells in ("A1:A2", "B1:B2", "C1:D1"):
            sheet.merge_cells(cells)

    rows = [["Vak", "Kruinhoogte", "Kleidikte"], [None, None, "buiten [cm]", "binnen"], ["a", 5, 80, 0.6]]
    inventory = read_sheets(tmp_path, merge, vakken=rows)
    names = ("crest_level", "outer_clay_thickness", "inner_clay_thickness")
    assert [column(inventory, name) for name in names] == [[5], [0.8], [0.6]]


@pytest.mark.parametrize(
    "top",
    [
        [["vak", "hm0"], ["eenheid", "ft"]],
        [[None, "[ft]"], ["vak", "hm0"]],
        [["vak", "hm0"], ["vak", "Hs [ft]"]],
    ],
)
def test_a_unit_near_the_headers_is_never_ignored(tmp_path, top):
    assert column(read_sheets(tmp_path, vakken=[*top, ["a", 3]]), "hm0") == ["bad"]


def test_a_second_table_in_a_sheet_is_refused(tmp_path):
    rows = [["vak", "hm0", "tp"], ["a", 1, 4], [], ["vak", "tp", "hm0", "hk"], ["b", 4, 1, 5]]
    with pytest.raises(InventoryError, match='Sheet "vakken", row 4: a second table starts here'):
        read_sheets(tmp_path, vakken=rows)


def test_percentages_that_look_like_fractions_are_noted(tmp_path):
    inventory = read_sheets(tmp_path, vakken=[["vak", "zandgehalte"], ["a", 0.45]])
    assert "If they are fractions, multiply them by 100." in notices(inventory)[0]


def test_number_formats_count(tmp_path):
    def reformat(sheet):
        for cell, value, code in [
            ("A2", 7, "000"),
            ("J2", 0.45, "0%"),
            ("J3", 0.07, "0.0%"),
            ("I2", 80, '0 "cm"'),
        ]:
            sheet[cell], sheet[cell].number_format = value, code

    assert_reads_as(read_sheets(tmp_path, reformat, sections=SECTIONS), clean())


def test_numeric_ids_have_no_decimals(tmp_path):
    assert read_sheets(tmp_path, vakken=[["vak"], [7.0], [7.5], ["05000"]]).section_ids == [
        "7",
        "7.5",
        "05000",
    ]


def test_errors_and_formulas_without_a_value_are_not_blank(tmp_path):
    rows = [["vak", "golfhoek"], ["a", "#DIV/0!"], ["b", "=1+1"], ["c", None], ["d", "#N/A"]]
    inventory = read_sheets(tmp_path, vakken=rows)
    assert column(inventory, "wave_angle") == ["bad", "bad", None, "bad"]
    assert messages(inventory)[:2] == [
        ("B2", "The cell holds the error #DIV/0!. Mend its formula, or type the value."),
        ("B3", "The formula has no stored value. Open the workbook in Excel, let it calculate, and save it."),
    ]
    assert [(p.section_id, p.field, p.value) for p in inventory.problems[:2]] == [
        ("a", "wave_angle", "#DIV/0!"),
        ("b", "wave_angle", "=1+1"),
    ]


@pytest.mark.parametrize(
    ("cell", "calculated", "expected"),
    [
        ('<c r="B2"><f>1+1</f><v>2</v></c>', True, 2),
        ('<c r="B2"><f t="shared" si="0"/><v>2</v></c>', True, 2),
        ('<c r="B2"><f t="shared" si="0"/></c>', True, "bad"),
        ('<c r="B2" t="str"><f>""</f><v></v></c>', True, None),
        ('<c r="B2" t="e"><f>A1</f><v>#SPILL!</v></c>', True, "bad"),
        ('<c r="B2"><f>1-1</f><v>0</v></c>', True, 0),
        ('<c r="B2"><f>1+1</f><v>0</v></c>', False, "bad"),
    ],
)
def test_the_stored_value_of_a_formula(tmp_path, cell, calculated, expected):
    path = save_xlsx(tmp_path / "dijk.xlsx", {"vakken": [["vak", "hm0"], ["a", 9]]})
    rewrite_part(path, lambda xml: re.sub('<c r="B2".*?</c>', cell, xml))
    if calculated:
        rewrite_part(path, lambda xml: xml.replace('fullCalcOnLoad="1"', ""), "xl/workbook.xml")
    assert column(read_inventory(path, GRASS), "hm0") == [expected]


def test_a_date_that_could_be_either_trajectory_is_reported(tmp_path):
    inventory = read_sheets(tmp_path, vakken=[["vak", "traject"], ["a", dt.date(2024, 1, 10)]])
    assert (column(inventory, "trajectory"), inventory.texts["trajectory"]) == (["bad"], [""])
    assert messages(inventory)[0][1].startswith("The cell holds a date or a time (2024-01-10)")


def test_true_is_not_the_number_one(tmp_path):
    inventory = read_sheets(tmp_path, vakken=[["vak", "hm0"], ["a", 1], ["b", True], ["c", "1"]])
    assert column(inventory, "hm0") == [1, "bad", 1]


def test_no_row_is_lost_or_merged(tmp_path):
    inventory = read_sheets(tmp_path, vakken=[["vak", "hm0"], ["a", 1], ["a", 2], [None, 3], ["#REF!", 4]])
    assert (inventory.section_ids, column(inventory, "hm0")) == (["a", "a #3", "#4", "#5"], [1, 2, 3, 4])
    assert messages(inventory)[:2] == [
        ("A3", 'The id "a" is also in row 2. It is assessed as "a #3".'),
        ("A4", 'The row has data but no id. It is assessed as "#4".'),
    ]


def test_own_columns_are_carried_along(tmp_path):
    rows = [["vak", "noot", "noot", None], ["a", "x", 2, 0.5], ["b", None, "#N/A", None]]
    assert read_sheets(tmp_path, vakken=rows).extras == {
        "noot": ["x", None],
        "noot (C)": [2, "#N/A"],
        "(D)": [0.5, None],
    }


@pytest.mark.slow
def test_formatting_to_the_last_row_and_column_is_ordinary(tmp_path):
    def paint(sheet):
        for cell in ("A1048576", "XFD1", "XFD1048576"):
            sheet[cell].fill = PatternFill("solid", fgColor="FFFF00")

    path = save_xlsx(tmp_path / "dijk.xlsx", {"sections": SECTIONS}, paint)
    rows = "".join(f'<row r="{row}"><c r="A{row}" s="1"/></row>' for row in range(5, 100_000))
    rewrite_part(path, lambda xml: xml.replace('<row r="1048576"', f'{rows}<row r="1048576"'))
    assert_reads_as(read_inventory(path, GRASS), clean())


def test_a_stray_cell_in_the_far_corner_takes_no_room(tmp_path):
    inventory = read_sheets(tmp_path, lambda sheet: sheet.cell(1_048_576, 16_384, "x"), sections=SECTIONS)
    assert column(inventory, "crest_level") == [5.2, -0.5, 12.125, None]
    assert [problem.place.cell for problem in inventory.problems] == ["A1048576"]


def test_a_workbook_with_macros(tmp_path):
    path = save_xlsx(tmp_path / "dijk.xlsm", {"sections": SECTIONS})
    kinds = "openxmlformats-officedocument.spreadsheetml.sheet.main", "ms-excel.sheet.macroEnabled.main"
    rewrite_part(path, lambda xml: xml.replace(*kinds), "[Content_Types].xml")
    assert_reads_as(read_inventory(path, GRASS), clean())


def test_an_opendocument_sheet(tmp_path):
    def text(words, more=""):
        return f'<t:table-cell o:value-type="string" {more}><x:p>{words}</x:p></t:table-cell>'

    def number(kind, value, words, more=""):
        return f'<t:table-cell o:value-type="{kind}" {value} {more}><x:p>{words}</x:p></t:table-cell>'

    rows = [
        "".join(map(text, ["vak", "zandgehalte", "buitentalud", "hm0", "tp"])),
        number("float", 'o:value="7"', "007")
        + number("percentage", 'o:value="0.45"', "45%", 't:number-rows-spanned="2"')
        + number("time", 'o:time-value="PT01H03M00S"', "01:03")
        + number("float", 'o:value="2"', "2", 't:number-columns-repeated="2"'),
        text("a<x:s/>b")
        + '<t:covered-table-cell/><t:table-cell/><t:table-cell t:formula="of:=1+1"/>'
        + number("float", 'o:value="0"', "#DIV/0!", 't:formula="of:=1/0"'),
    ]
    rest = '<t:table-row t:number-rows-repeated="1048573"><t:table-cell t:number-columns-repeated="16384"/>'
    names = {"t": "table", "o": "office", "x": "text"}
    spaces = " ".join(f'xmlns:{k}="urn:oasis:names:tc:opendocument:xmlns:{v}:1.0"' for k, v in names.items())
    table = "".join(f"<t:table-row>{row}</t:table-row>" for row in rows) + f"{rest}</t:table-row>"
    with zipfile.ZipFile(tmp_path / "dijk.ods", "w") as archive:
        archive.writestr(
            "content.xml", f'<o:body {spaces}><t:table t:name="vakken">{table}</t:table></o:body>'
        )
    inventory = read_inventory(tmp_path / "dijk.ods", GRASS)
    assert inventory.section_ids == ["007", "a b"]
    found = [column(inventory, name) for name in ("sand_content", "outer_slope", "hm0", "tp")]
    assert found == [[45, 45], [3, None], [2, "bad"], [2, "bad"]]


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("dijk.xlsx", b"", "dijk.xlsx is damaged, or is not a workbook"),
        ("dijk.xlsx", b"PK\x03\x04 cut short", "dijk.xlsx is damaged"),
        ("dijk.xls", b"\xd0\xcf\x11\xe0 cut short", "dijk.xls is damaged"),
        (
            "dijk.xlsx",
            b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"),
            "protected with a password",
        ),
        ("dijk.xls", b"<html><table>", "a kind of workbook that is not read"),
        ("dijk.png", bytes(range(9)) * 100, "neither a workbook nor text"),
        ("dijk.csv", b"", "dijk.csv is empty"),
        ("dijk.csv", b"vak;hm0\n", "has headers, but no rows"),
        (
            "dijk.csv",
            b"code;hm0\na;1\n",
            r'no column "section_id".*--columns. The first row reads: code \| hm0',
        ),
        ("dijk.csv", b'vak;noot\na;"open\nb;x\n', "dijk.csv, line 2: a quote"),
        ("gone.xlsx", None, "gone.xlsx does not exist"),
    ],
)
def test_what_cannot_be_assessed_at_all(tmp_path, name, content, message):
    if content is not None:
        (tmp_path / name).write_bytes(content)
    with pytest.raises(InventoryError, match=message):
        read_inventory(tmp_path / name, GRASS)


def test_a_sheet_that_is_cut_short_is_refused(tmp_path):
    path = save_xlsx(tmp_path / "dijk.xlsx", {"sections": SECTIONS})
    rewrite_part(path, lambda xml: xml[: xml.index('<row r="4"')])
    with pytest.raises(InventoryError, match="is damaged"):
        read_inventory(path, GRASS)


@pytest.mark.parametrize(
    ("limit", "value", "words"),
    [
        ("MAX_FILE_MB", 0, "0 MB,"),
        ("MAX_UNPACKED_MB", 0, "0 MB when"),
        ("MAX_ROWS", 3, "3 rows"),
        ("MAX_COLUMNS", 5, "5 columns"),
        ("MAX_CELLS", 20, "20 cells"),
    ],
)
def test_limits(tmp_path, monkeypatch, limit, value, words):
    monkeypatch.setattr(limits, limit, value)
    with pytest.raises(InventoryError, match=f"dijk.xlsx holds more than {words}"):
        read_sheets(tmp_path, sections=SECTIONS)


@pytest.mark.slow
def test_reading_a_workbook_imports_no_slow_library(tmp_path):
    script = (
        "import sys; from wti.inventory.reading import read_inventory;"
        "from wti.packs.finding import find_pack;"
        "read_inventory(sys.argv[1], find_pack('grass'));"
        "print({'pandas', 'openpyxl', 'xlrd'} & set(sys.modules))"
    )
    path = save_xlsx(tmp_path / "dijk.xlsx", {"sections": SECTIONS})
    assert subprocess.check_output([sys.executable, "-c", script, path], text=True).strip() == "set()"


@pytest.mark.parametrize(("code", "expected"), [("0+000", 1250), ('0"+"000.0', 1250), ("00-00", "bad")])
def test_a_chainage_shown_as_a_station_is_in_metres(tmp_path, code, expected):
    book = openpyxl.Workbook()
    book.active.append(["vak", "van"])
    book.active.append(["a", 1250])
    book.active["B2"].number_format = code
    book.save(tmp_path / "dijk.xlsx")
    assert column(read_inventory(tmp_path / "dijk.xlsx", GRASS), "chainage_start") == [expected]


@pytest.mark.parametrize("chunk", [1, 7, 1000])
def test_no_row_is_lost_between_the_pieces_in_which_a_sheet_is_read(tmp_path, monkeypatch, chunk):
    monkeypatch.setattr(xlsx, "_CHUNK", chunk)
    rows = [["vak", "hm0"], *([f"s{row}", row / 10] for row in range(40))]
    inventory = read_sheets(tmp_path, touch=lambda sheet: sheet.merge_cells("B40:B41"), vakken=rows)
    assert inventory.section_ids == [f"s{row}" for row in range(40)]
    assert column(inventory, "hm0") == [row / 10 for row in [*range(39), 38]]

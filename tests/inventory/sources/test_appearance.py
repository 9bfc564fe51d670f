"""What a person sees in a cell is what is read, or it is a problem."""

import re
import zipfile

import pytest
from openpyxl.styles import Font

from tests.inventory.samples import (
    GRASS,
    MISLEADING,
    SECTIONS,
    assert_reads_as,
    clean,
    column,
    dress_up,
    messages,
    read_sheets,
    rewrite_part,
    rich,
    save_xlsx,
)
from wti.inventory.reading import read_inventory

ACCOUNTING = '_-* #,##0.00_-;_-* #,##0.00\\-;_-* "-"??_-;_-@_-'


def read_formatted(tmp_path, name, value, code):
    def reformat(sheet):
        sheet["B2"].number_format = code

    return read_sheets(tmp_path, reformat, vakken=[["vak", name], ["a", value]])


@pytest.mark.parametrize(
    ("name", "value", "code", "expected"),
    [
        ("crest_level", 5.249, "0.0", 5.249),
        ("crest_level", -0.5, "0.00;[Red]-0.00", -0.5),
        ("crest_level", -0.5, "0.00_);(0.00)", -0.5),
        ("crest_level", -0.5, ACCOUNTING, -0.5),
        ("crest_level", 5.125, "+0.00;-0.00;0.00", 5.125),
        ("crest_level", 5.125, '"NAP +"0.00" m";"NAP -"0.00" m"', 5.125),
        ("crest_level", -0.5, '"NAP +"0.00" m";"NAP -"0.00" m"', -0.5),
        ("crest_level", -0.5, '0.00" m+NAP"', -0.5),
        ("crest_level", 5.2, "@", 5.2),
        ("crest_level", "5,2", ACCOUNTING, 5.2),
        ("crest_level", 0.0, "0.00;-0.00", 0),
        ("hm0", 0.5, '[<0.01]"<0.01";0.00', 0.5),
        ("hm0", 0.5, "# ?/?", 0.5),
        ("hm0", 0.5, "0.00E+00", 0.5),
        ("hm0", "80", '@" cm"', 0.8),
        ("chainage_end", 1125, '0.000," km"', 1125),
        ("chainage_end", 1125, "#,##0", 1125),
        ("chainage_end", 12.125, '"km "0.000', 12125),
        ("chainage_end", "km 12,5", "General", 12500),
        ("outer_slope", 0.5, '"1:"0.0', 0.5),
        ("outer_slope", 2.125, '"1 : "General', 2.125),
        ("failure_probability", 4000, '"1/"0', 0.00025),
        ("road", 0, '"ja";;"nee"', 0),
    ],
)
def test_a_format_is_read_as_it_shows(tmp_path, name, value, code, expected):
    inventory = read_formatted(tmp_path, name, value, code)
    assert (column(inventory, name), inventory.problems) == ([expected], [])


@pytest.mark.parametrize(
    ("value", "code"),
    [
        (0.5, '"-"0.00'),
        (0.5, "\\-0.00"),
        (0.5, "-0.00"),
        (0.5, '"NAP -"0.00'),
        (0.5, '0.00" m-NAP"'),
        (-0.5, '"NAP +"0.00'),
        (-0.5, "0.00;0.00"),
        (-0.5, "0.00;[Red]0.00"),
        (0.5, '"<"0.0'),
        (0.5, '"≥ "0.0'),
        (0.5, '"ca. "0.0'),
        (0.004, '[<0.01]"<0.01";0.00'),
        (12, '[>10]">"0;0'),
        (0, "0.0;-0.0;;@"),
        (0, ACCOUNTING),
        (0, '0.0;-0.0;"n.v.t."'),
        (5.2, ";;;"),
        ("5,2", ";;;"),
        (52, '0","0'),
        (52, "0.000,"),
    ],
)
def test_a_format_that_shows_something_else_is_a_problem(tmp_path, value, code):
    inventory = read_formatted(tmp_path, "crest_level", value, code)
    assert (column(inventory, "crest_level"), len(inventory.problems)) == (["bad"], 1)


def test_struck_out_and_raised_digits_are_problems(tmp_path):
    inventory = read_inventory(save_xlsx(tmp_path / "dijk.xlsx", {"vakken": MISLEADING}, dress_up), GRASS)
    assert column(inventory, "crest_level") == [5.2, *["bad"] * 7, -0.5, 5.2]
    assert column(inventory, "core_density") == [1800] * 10
    assert messages(inventory)[:2] == [
        ("B3", "All or part of the cell is struck out. Delete what no longer holds."),
        ("B4", '"5¹" is not a number. Expected: -70 to 90 m+NAP.'),
    ]


def test_a_map_does_not_revive_a_struck_out_word_and_a_struck_out_header_is_refused(tmp_path):
    def strike(sheet):
        sheet["B2"].font = sheet["C1"].font = sheet["D1"].font = Font(strike=True)
        sheet["B3"] = rich(("G", {"b": True}))

    rows = [["vak", "outer_sod", "hm0", "profile"], ["a", "G", 1, "x"], ["b", None, 1, None]]
    inventory = read_sheets(tmp_path, strike, {"values": {"outer_sod": {"G": "closed"}}}, vakken=rows)
    assert column(inventory, "outer_sod") == ["bad", GRASS.codes["closed"]]
    assert column(inventory, "hm0") == column(inventory, "profile") == ["bad", "bad"]


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        ('<c r="B2" t="inlineStr"><v>ja</v></c>', 1),
        ('<c r="B2"><v>ja</v></c>', 1),
        ('<c r="B2"><is><t>ja</t></is></c>', 1),
        ('<c r="B2" t="inlineStr"><is><t>&#106;a</t><rPh><t>nee</t></rPh></is></c>', 1),
        ('<c r="B2" t="inlineStr"><is><t>ja_x000D_</t></is></c>', 1),
        ('<c r="B2" t="inlineStr"><is><t><![CDATA[ja]]></t></is></c>', 1),
        ('<c t="b" r="B2"><v>1</v></c>', 1),
        ('<c r="B2" t="b"><v>1</v></c><!-- <c r="B2"><v>0</v></c> -->', 1),
        ('<c r="B2" t="d"><v>2024-01-10T00:00:00</v></c>', "bad"),
        ('<c r="B2" t="inlineStr"><is/></c>', None),
    ],
)
def test_every_way_to_store_a_value(tmp_path, cell, expected):
    path = save_xlsx(tmp_path / "dijk.xlsx", {"vakken": [["vak", "weg"], ["a", 9]]})
    rewrite_part(path, lambda xml: re.sub('<c r="B2".*?</c>', cell, xml))
    assert column(read_inventory(path, GRASS), "road") == [expected]


def test_backslashes_capitals_and_a_dimension_of_rows_are_no_damage(tmp_path):
    path = save_xlsx(tmp_path / "dijk.xlsx", {"sections": SECTIONS})
    rewrite_part(path, lambda xml: re.sub('dimension ref="[^"]*"', 'dimension ref="1:4"', xml))
    with zipfile.ZipFile(path) as old, zipfile.ZipFile(tmp_path / "odd.xlsx", "w") as new:
        for name in old.namelist():
            new.writestr(name.replace("/", "\\").replace("sheet1", "Sheet1"), old.read(name))
    assert_reads_as(read_inventory(tmp_path / "odd.xlsx", GRASS), clean())

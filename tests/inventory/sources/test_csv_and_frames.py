import csv

import numpy as np
import pandas as pd
import pytest

from tests.inventory.samples import (
    GRASS,
    SECTIONS,
    STORMS,
    assert_reads_as,
    clean,
    column,
    messages,
    notices,
    records,
    save_csv,
)
from wti.errors import InventoryError
from wti.inventory.guards import limits
from wti.inventory.reading import read_inventory


def read_text(tmp_path, text):
    (tmp_path / "dijk.csv").write_text(text, encoding="utf-8")
    return read_inventory(tmp_path / "dijk.csv", GRASS)


@pytest.mark.parametrize(
    "options",
    [
        {},
        *({"encoding": name} for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")),
        {"delimiter": ";", "decimal": ","},
        {"delimiter": "\t", "decimal": ",", "encoding": "utf-16"},
        {"delimiter": "|"},
        {"decimal": ","},
        {"delimiter": ";", "before": "sep=;\r\n", "encoding": "utf-8-sig"},
        {"delimiter": ";", "decimal": ",", "before": "Inventaris, versie 2, concept\n\n"},
        {"quoting": csv.QUOTE_ALL},
        {"lineterminator": "\r"},
        {"lineterminator": ",\n"},
    ],
    ids=repr,
)
def test_a_csv_as_it_is_saved(tmp_path, options):
    inventory = read_inventory(save_csv(tmp_path / "dijk.csv", SECTIONS, **options), GRASS)
    assert_reads_as(inventory, clean())
    assert inventory.extras == {}


def test_a_folder_of_csv_files(tmp_path):
    paths = [
        save_csv(tmp_path / "Vakken.CSV", SECTIONS),
        save_csv(tmp_path / "storms.csv", STORMS, delimiter=";"),
    ]
    inventory = read_inventory(tmp_path, GRASS)
    assert_reads_as(inventory, clean(storms=STORMS))
    assert inventory.files == paths


def test_commas_in_headers_and_numbers_do_not_outvote_the_semicolons(tmp_path):
    inventory = read_text(tmp_path, "vak;Tm-1,0\na;4,5\nb;5,5\n")
    assert column(inventory, "tm10") == [4.5, 5.5]


def test_cells_keep_their_line_after_a_sep_line(tmp_path):
    assert [cell for cell, _ in messages(read_text(tmp_path, "sep=;\nvak;hm0\na;x\n"))] == ["B3"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("vak;tot;hm0\na;1.250;0,5", 1250),
        ("vak;tot;hm0\na;1.250;0.5", 1.25),
        ("vak,tot,hm0\na,1.250,1", 1.25),
        ("vak;tot;hm0\na;1.250;1", "bad"),
        ('vak,tot,hm0\na,"1,250",1', "bad"),
        ("vak;tot;hm0;tp\na;1.250;0,5;4.5", "bad"),
    ],
)
def test_the_rest_of_the_file_tells_thousands_from_decimals(tmp_path, text, expected):
    assert column(read_text(tmp_path, text), "chainage_end") == [expected]


@pytest.mark.parametrize("line", ["a,1,5,4", "a,1,5,"])
def test_a_line_whose_cells_have_shifted_gives_no_values(tmp_path, line):
    inventory = read_text(tmp_path, f"vak,hm0,tp\n{line}\nb,2,5\n")
    assert (column(inventory, "hm0"), column(inventory, "tp"), inventory.extras) == (
        ["bad", 2],
        ["bad", 5],
        {},
    )
    [(cell, message)] = messages(inventory)
    assert cell == "A2"
    assert message.startswith("The line has 4 cells, but there are 3 headers")


def test_one_stray_byte_does_not_garble_the_rest(tmp_path):
    (tmp_path / "dijk.csv").write_bytes("vak\nDöla\n".encode() + "Loë\n".encode("cp1252"))
    assert read_inventory(tmp_path / "dijk.csv", GRASS).section_ids == ["Döla", "Loë"]


def test_a_short_line_is_noted(tmp_path):
    inventory = read_text(tmp_path, "vak,hm0,tp\na,1\nb,2,5\n")
    assert column(inventory, "tp") == [None, 5]
    assert notices(inventory)[0].endswith("their last cells count as blank: 2.")


@pytest.mark.parametrize(
    "shape",
    [
        pytest.param(lambda frame: frame, id="as it is"),
        pytest.param(lambda frame: frame.set_index("section_id"), id="ids in the index"),
        pytest.param(lambda frame: frame.set_index("section_id", drop=False), id="ids in both"),
        pytest.param(lambda frame: frame.set_axis([7, 7, 3]), id="any index"),
        pytest.param(lambda frame: frame.convert_dtypes(), id="pd.NA"),
        pytest.param(lambda frame: frame.astype(object), id="objects"),
        pytest.param(
            lambda frame: frame.astype({"outer_sod": "category", "hm0": np.float32}), id="small types"
        ),
    ],
)
def test_dataframes(shape):
    frame = shape(pd.DataFrame(records(SECTIONS)))
    before = frame.copy()
    assert_reads_as(read_inventory(frame, GRASS), clean())
    both = {"vakken": frame, "storms": pd.DataFrame(records(STORMS))}
    assert_reads_as(read_inventory(both, GRASS), clean(storms=STORMS))
    pd.testing.assert_frame_equal(frame, before)


def test_the_digest_of_a_frame_follows_its_values():
    def digest(value):
        return read_inventory(pd.DataFrame({"section_id": ["a"], "hm0": [value]}), GRASS).digest

    assert digest(1.0) == digest(1.0) != digest(1.5)


@pytest.mark.parametrize(
    ("source", "words"),
    [([1], "this is a list"), ({"hm0": [1]}, '"hm0" is a list'), ("", "The path of the inventory is empty")],
)
def test_other_objects_are_refused(source, words):
    with pytest.raises(InventoryError, match=words):
        read_inventory(source, GRASS)


def test_a_sheet_of_none_is_absent():
    frames = {"sections": pd.DataFrame(records(SECTIONS)), "storms": None}
    assert_reads_as(read_inventory(frames, GRASS), clean())


def read_typed(folder, text):
    (folder / "dijk.csv").write_text(text, encoding="utf-8", newline="")
    return read_inventory(folder / "dijk.csv", GRASS)


@pytest.mark.parametrize("end", ["\n", "\r\n"])
def test_two_stray_quotes_swallow_no_sections(tmp_path, end):
    lines = ["vak;opmerking;hm0", 'A;"zie boven;1', "B;;2", "", 'C;buis van 12";3', "D;;4"]
    with pytest.raises(InventoryError, match="line 2: a quote"):
        read_typed(tmp_path, end.join(lines))


def test_a_remark_may_run_over_several_lines(tmp_path):
    inventory = read_typed(tmp_path, 'vak,hm0,opmerking\nA,1,"schade:\nmollen, muizen, sporen"\nB,2,\n')
    assert (inventory.section_ids, column(inventory, "hm0")) == (["A", "B"], [1, 2])


def test_rows_that_were_only_formatted_count_for_no_limit(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "MAX_ROWS", 10)
    inventory = read_typed(tmp_path, "vak;hm0;tp\r\nA;1;\r\n" + ";;\r\n" * 100)
    assert (column(inventory, "hm0"), messages(inventory), notices(inventory)) == ([1], [], [])


def test_too_many_cells_are_refused_before_they_are_split(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "MAX_CELLS", 3)
    with pytest.raises(InventoryError, match="more than 3 cells"):
        read_typed(tmp_path, 'vak;hm0;tp\nA;1;2\nB;1;"never closed')


def test_an_endless_cell_is_named(tmp_path):
    with pytest.raises(InventoryError, match="line 2: a cell has more than 131072 characters"):
        read_typed(tmp_path, "vak;opmerking\nA;" + "x" * 200_000)


def test_a_caption_that_is_not_merged_leaves_its_unit_in_doubt(tmp_path):
    text = ";Maten in cm;;;\nvak;kleidikte buiten;kleidikte binnen;hm0 [m];tp\nA;10;12;1;4\n"
    inventory = read_typed(tmp_path, text)
    names = ("outer_clay_thickness", "inner_clay_thickness", "hm0", "tp")
    assert [column(inventory, name) for name in names] == [[0.1], ["bad"], [1], [4]]
    [(cell, message)] = messages(inventory)
    assert cell == "C2"
    assert message.startswith('The unit "cm" in the row above')


@pytest.mark.parametrize("encoding", ["gbk", "cp850", "mac_roman"])
def test_another_code_page_is_refused_with_its_line(tmp_path, encoding):
    path = save_csv(tmp_path / "dijk.csv", [["vak"], ["a"], ["café noord"]], encoding)
    with pytest.raises(InventoryError, match="line 3: the text is neither UTF-8 nor Windows-1252"):
        read_inventory(path, GRASS)


def test_western_text_is_not_taken_for_another_code_page(tmp_path):
    names = ["één ‘Zeeën’", "±½ m³ – 5°", "Fryslân…", "€ 5 “à la”"]
    path = save_csv(tmp_path / "dijk.csv", [["vak"], *([name] for name in names)], "cp1252")
    assert read_inventory(path, GRASS).section_ids == names


@pytest.mark.parametrize("table", ["vak,hm0\r\na,hoog\r\n", "|vak|hm0|\n|:--|--:|\n|a|hoog|\n"])
def test_a_markdown_fence_is_no_section(tmp_path, table):
    (tmp_path / "dijk.csv").write_bytes(f"```csv\r\n{table}```\r\n".encode())
    inventory = read_inventory(tmp_path / "dijk.csv", GRASS)
    assert (inventory.section_ids, len(inventory.problems)) == (["a"], 1)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('"vak;hm0"\n"a;1"\n', "has whole lines in one cell"),
        ("vak,hm0;;;\na,1;;;\n", "has whole lines in one cell"),
        ("<TABLE border=1><tr><td>vak</td></tr></TABLE>", "is an HTML table"),
    ],
)
def test_a_file_without_columns_names_the_cause(tmp_path, text, words):
    (tmp_path / "dijk.csv").write_text(text, encoding="utf-8")
    with pytest.raises(InventoryError, match=words):
        read_inventory(tmp_path / "dijk.csv", GRASS)

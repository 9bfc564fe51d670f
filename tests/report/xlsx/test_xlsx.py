"""The writer against the format's rules and Excel's limits, which lenient readers do not enforce."""

import datetime as dt
import io
import zipfile
import zlib
from xml.etree import ElementTree

import numpy as np
import openpyxl
import pytest
from python_calamine import CalamineWorkbook

from wti.report.coded import Coded
from wti.report.xlsx import archive, limits
from wti.report.xlsx.digits import numbered
from wti.report.xlsx.package import write_xlsx
from wti.report.xlsx.sheets import ColumnLayout, PageCell, PageSheet, Style, TableSheet

# The order of each element's children in ECMA-376's SpreadsheetML schema, as far as a writer may need them.
SEQUENCES = {
    "worksheet": "sheetPr dimension sheetViews sheetFormatPr cols sheetData autoFilter mergeCells "
    "printOptions pageMargins pageSetup headerFooter",
    "workbook": "workbookPr bookViews sheets definedNames calcPr",
    "styleSheet": "numFmts fonts fills borders cellStyleXfs cellXfs cellStyles dxfs",
    "font": "b i sz color name",
    "border": "left right top bottom diagonal",
}


def written(*sheets):
    file = io.BytesIO()
    write_xlsx(file, sheets)
    file.seek(0)
    return file


def table(name, *blocks, style=Style()):  # noqa: B008
    return TableSheet(name, [ColumnLayout("n", 10, style)], [[block] for block in blocks])


def contents(*sheets):
    return {s.title: [value for (value,) in s.values] for s in openpyxl.load_workbook(written(*sheets))}


def texts_read_back(texts):
    rows = CalamineWorkbook.from_filelike(written(table("T", texts))).get_sheet_by_index(0).to_python()
    return [text for (text,) in rows[1:]]


def utf16_length(text):
    return len(text.encode("utf-16-le")) // 2


def test_elements_come_in_the_order_of_the_schema():
    page = PageSheet("Page", [10, 10], [[PageCell("wide", Style(bold=True, ruled=True), 2)]])
    checked = set()
    with zipfile.ZipFile(
        written(page, table("T", np.array([1.5]), style=Style(number_format="0.00")))
    ) as parts:
        for part in parts.namelist():
            for element in ElementTree.fromstring(parts.read(part)).iter():
                name, *children = (node.tag.rpartition("}")[2] for node in (element, *element))
                if name in SEQUENCES:
                    assert children == [tag for tag in SEQUENCES[name].split() if tag in children], part
                    checked.update([name, *children])
    assert checked >= {*SEQUENCES, "autoFilter", "mergeCells", "definedNames", "numFmts", "b"}


def test_values_keep_their_types():
    values = [1, True, 2.5, "1", dt.datetime(2020, 5, 17, 8, 30), None, 1e305, float("inf"), 10**17 + 1]
    read = contents(table("T", values[:3], values[3:]))["T"][1:]
    assert read == [*values[:-2], "∞", "100000000000000001"]
    assert read[1] is True


def test_numbers_in_arrays_and_coded_columns():
    numbers = np.array([0.1 + 0.2, np.nan, -np.inf, 0, 1.25e-7, -3, 0.3])
    assert contents(table("T", numbers))["T"][1:] == [0.3, None, "-∞", 0, 1.25e-7, -3, 0.3]
    coded = Coded(["a", None, 2, "=b", "unused"], np.array([3, 0, 1, 2, 0]))
    assert contents(table("T", coded))["T"][1:] == ["=b", "a", None, 2, "a"]


def test_a_small_number_is_not_shown_as_zero():
    sheet = openpyxl.load_workbook(
        written(table("T", np.array([0.5, 1e-4]), style=Style(number_format="0.00")))
    )
    assert [cell.number_format for cell in sheet["T"]["A"][1:]] == ["0.00", "0.00E+00"]


@pytest.mark.parametrize("odd", ["a & <b>", "nul\0", "cr\r", "_x0041_", "two\nlines", " padded "])
def test_one_odd_text_among_ordinary_ones(odd):
    assert texts_read_back(["before", odd, "after"]) == ["before", odd, "after"]


def test_what_xml_cannot_hold_does_not_spoil_the_file():
    assert contents(table("T", ["\ud800", "ok"], ["\uffff", "ok"]))["T"][2::2] == ["ok", "ok"]


@pytest.mark.parametrize("character", ["a", "🌊"])
def test_a_cell_holds_32767_code_units(character):
    fitting = "a" + character * (32_766 // utf16_length(character))
    whole, *cut = texts_read_back([fitting, fitting + "a", "a" + fitting])
    assert (whole, utf16_length(whole)) == (fitting, 32_767)
    for text in cut:
        assert 32_760 < utf16_length(text) <= 32_767
        assert text.endswith(f"{character} […]")


def test_sheet_names_are_distinct_short_and_allowed():
    long = "A very long name that two sheets have in common, "
    wanted = [
        "Problems",
        "problems",
        "Problems (2)",
        "History",
        long + "1",
        long + "2",
        "🌊" * 20,
        "'a/b[c]'",
        "?",
    ]
    names = CalamineWorkbook.from_filelike(written(*(table(name, ["x"]) for name in wanted))).sheet_names
    assert names[:4] == ["Problems", "problems (2)", "Problems (2) (2)", "History (2)"]
    assert len({name.casefold() for name in names}) == len(wanted)
    assert all(0 < utf16_length(name) <= 31 and not set(name) & set("[]:*?/\\'") for name in names)


def test_a_long_table_continues_on_further_sheets(monkeypatch):
    monkeypatch.setattr(limits, "MAX_ROWS", 5)
    rows = list(range(9))
    assert contents(table("T", rows[:3], [], rows[3:8])) == {
        "T": ["n", 0, 1, 2, 3],
        "T (2)": ["n", 4, 5, 6, 7],
    }
    assert contents(table("T", rows))["T (3)"] == ["n", 8]
    assert contents(table("T")) == {"T": ["n"]}


def test_a_sheet_ends_at_row_1048576():
    with zipfile.ZipFile(written(table("T", np.zeros(1_048_576)))) as parts:
        rows = [parts.read(f"xl/worksheets/sheet{number}.xml").count(b"</row>") for number in (1, 2)]
        assert b"'T'!$A$1:$A$1048576<" in parts.read("xl/workbook.xml")
    assert rows == [1_048_576, 2]


def test_a_sheet_ends_at_column_xfd():
    count = 16_386
    columns = [ColumnLayout(f"c{number}", 10) for number in range(count)]
    file = written(TableSheet("T", columns, iter([[[number] for number in range(count)]])))
    book = CalamineWorkbook.from_filelike(file)
    assert book.get_sheet_by_name("T").to_python()[1] == list(range(16_384))
    assert book.get_sheet_by_name("T (2)").to_python() == [["c0", "c16384", "c16385"], [0, 16_384, 16_385]]


def test_wrapped_text_gets_a_taller_row_up_to_the_limit():
    texts = ["short", "word " * 6, "a\nb", "word " * 2000]
    sheet = openpyxl.load_workbook(written(table("T", texts, style=Style(wrap=True))))["T"]
    default, long, two_lines, endless = (sheet.row_dimensions[row].height for row in range(2, 6))
    assert default is None
    assert sheet.sheet_format.defaultRowHeight < two_lines < long < endless <= 409


@pytest.mark.parametrize("compressor", [archive.zlib, zlib], ids=["installed", "zlib"])
def test_the_archive_is_a_sound_zip_file(monkeypatch, compressor):
    monkeypatch.setattr(archive, "zlib", compressor)
    pieces, file = [np.random.default_rng(1).bytes(1000) * 1500] * 3, io.BytesIO()
    with archive.zip_archive(file) as write:
        write("empty", [])
        write("folder/large", pieces)
    with zipfile.ZipFile(file) as parts:
        assert [parts.read(name) for name in parts.namelist()] == [b"", b"".join(pieces)]
        large = parts.getinfo("folder/large")
    # zipfile trusts the central directory, but a streaming reader goes by the local header.
    local = np.frombuffer(file.getvalue(), "<u4", 3, large.header_offset + 14).tolist()
    assert local == [large.CRC, large.compress_size, large.file_size]


def test_a_full_disk_on_the_second_thread_is_not_lost():
    class FullDisk(io.BytesIO):
        def write(self, content):
            if not self.tell():
                self.seek(1)
                raise OSError("no space left")
            return super().write(content)

    with pytest.raises(OSError, match="no space left"):
        write_xlsx(FullDisk(), [table("T", ["x"])])


@pytest.mark.parametrize(
    "numbers", [range(1000, 5000), range(990, 2000), range(5, 5), range(1200), range(99_000, 100_000)]
)
def test_numbered_cells_are_those_that_formatting_gives(numbers):
    form = b'<c t="s" s="3"><v>%d</v></c>'
    assert numbered(form, numbers).tolist() == [form % number for number in numbers]


def test_numbers_come_back_to_twelve_digits_whatever_their_size_and_sign():
    rng = np.random.default_rng(17)
    random = rng.choice([-1, 1], 2000) * 10 ** rng.uniform(-120, 20, 2000)
    powers = 10.0 ** np.arange(-99, 16)
    values = np.concatenate([random, powers, np.nextafter(powers, 0), -np.nextafter(powers, np.inf)])
    np.testing.assert_allclose(contents(table("T", values))["T"][1:], values, rtol=5.01e-12)


def test_typed_numbers_come_back_as_they_were_typed():
    typed = [0.1, -3.14, 2, 0, 1250, 0.00033, 99999.999, 1e-300]
    found = contents(table("T", np.array([*typed, np.inf, np.nan, 0.5])))["T"][1:]
    assert found == [*typed, "∞", None, 0.5]
    assert list(map(type, found[: len(typed)])) == list(map(type, typed))


def test_a_number_that_its_format_would_show_as_zero_is_scientific():
    values = np.array([0.25, -0.25, 0.001, -0.001, 0, 1e-200])
    sheet = openpyxl.load_workbook(written(table("T", values, style=Style(number_format="0.00"))))["T"]
    is_scientific = [cell.number_format == "0.00E+00" for cell in sheet["A"][1:]]
    assert is_scientific == [False, False, True, True, False, True]

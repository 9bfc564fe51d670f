"""The writer against the library's own XML, and against Excel's limits, which most readers ignore."""

import datetime as dt
import io
import tempfile
import zipfile

import numpy as np
import openpyxl
import pytest
from python_calamine import CalamineWorkbook
from xlsxwriter.worksheet import Worksheet

from wti.report.coded import Coded
from wti.report.workbook import limits, writer
from wti.report.workbook.layout import PageCell, PageSheet, SheetColumn, Style, TableSheet
from wti.report.workbook.writer import write_xlsx

LOOK_ALIKES = ["=1+1", "{=A1}", "+31", "007", "1e5", "http://example.org", "<r><t>x</t></r>", "TRUE"]
ODD_TEXTS = ["a & <b>", "#1", "nul\0", "cr\r", "_x0041_", "two\nlines", " padded ", "é 🌊"]


class LibraryWorksheet(Worksheet):
    """Appends rows by the library's public methods alone."""

    def append_rows(self, columns, heights, formats):
        first = self.dim_rowmax + 1
        for index, column in enumerate(columns):
            # In the order of the codes, so that texts and formats get the same numbers.
            for row in np.argsort(column.codes, kind="stable").tolist():
                value, style = column.at(row)
                if value is not None:
                    formats(style)._get_xf_index()
                    write = self.write_string if isinstance(value, str) else self.write
                    write(first + row, index, value, formats(style))
        for row, height in enumerate(heights, start=first):
            self.set_row(row, height)

    def discard(self):
        pass


def written(*sheets):
    file = io.BytesIO()
    write_xlsx(file, sheets)
    file.seek(0)
    return file


def table(name, cells, style=Style()):  # noqa: B008
    return TableSheet(name, [SheetColumn("n", cells, 10, style)])


def contents(*sheets):
    return {s.title: [value for (value,) in s.values] for s in openpyxl.load_workbook(written(*sheets))}


def texts_read_back(texts):
    rows = CalamineWorkbook.from_filelike(written(table("T", texts))).get_sheet_by_index(0).to_python()
    return [text for (text,) in rows[1:]]


def utf16_length(text):
    return len(text.encode("utf-16-le")) // 2


def test_the_bulk_rows_are_the_librarys_own_xml(monkeypatch):
    def parts():
        texts = [*LOOK_ALIKES, *ODD_TEXTS, "word " * 40, None]
        mixed = [1, True, False, -2.5, "1", dt.date(2020, 5, 17), None, 1e305, 10**17 + 1] * 2
        numbers = np.array([0.1 + 0.2, np.nan, np.inf, 0, 1.25e-7, -3, 0.014, 0.07, 1e12] * 2)
        styles = [Style(), Style(wrap=True), Style(), *[Style(number_format="0.00", align="right")] * 25]
        cells = [list("abcdefghi") * 4, texts * 2, mixed * 2, *[np.tile(numbers, 2)] * 25]
        columns = [SheetColumn(f"c{index}", cells[index], 12, style) for index, style in enumerate(styles)]
        with zipfile.ZipFile(written(TableSheet("T", columns))) as archive:
            return {name: archive.read(name) for name in archive.namelist() if name.startswith("xl/")}

    monkeypatch.setattr(writer, "BLOCK_CELLS", 28 * 20)
    ours = parts()
    monkeypatch.setattr(writer, "BulkWorksheet", LibraryWorksheet)
    theirs = parts()
    # The optional hint of which columns a row spans is all that is left out.
    sheet = "xl/worksheets/sheet1.xml"
    assert ours == theirs | {sheet: theirs[sheet].replace(b' spans="1:28"', b"")}
    assert b'<c r="AB37" s=' in ours[sheet]


def test_values_keep_their_types():
    values = [1, True, 2.5, "1", dt.datetime(2020, 5, 17, 8, 30), None, 1e305, float("inf"), 10**17 + 1]
    read = contents(table("T", values))["T"][1:]
    assert read == [*values[:-2], "∞", "100000000000000001"]
    assert read[1] is True


def test_numbers_in_arrays_and_coded_columns():
    numbers = np.array([0.1 + 0.2, np.nan, -np.inf, 0, 1.25e-7, -3, 0.3])
    assert contents(table("T", numbers))["T"][1:] == [0.3, None, "-∞", 0, 1.25e-7, -3, 0.3]
    coded = Coded(["a", None, 2, "=b", "unused"], np.array([3, 0, 1, 2, 0]))
    assert contents(table("T", coded))["T"][1:] == ["=b", "a", None, 2, "a"]


@pytest.mark.parametrize("odd", [*LOOK_ALIKES, *ODD_TEXTS])
def test_text_stays_text_in_a_table_a_header_and_a_page(odd):
    page = PageSheet("P", [10, 10], [[PageCell(odd)], [PageCell(odd, span=2)]])
    file = written(TableSheet("T", [SheetColumn(odd, [odd], 10)]), page)
    book = CalamineWorkbook.from_filelike(file)
    assert [row[0] for name in "TP" for row in book.get_sheet_by_name(name).to_python()] == [odd] * 4
    cells = [cell for sheet in openpyxl.load_workbook(file) for cell in sheet["A"]]
    assert {(cell.data_type, cell.hyperlink) for cell in cells} == {("s", None)}


def test_what_xml_cannot_hold_does_not_spoil_the_file():
    assert contents(table("T", ["\ud800", "ok", "\uffff", "ok"]))["T"][2::2] == ["ok", "ok"]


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
    monkeypatch.setattr(writer, "BLOCK_CELLS", 3)
    rows = list(range(9))
    assert contents(table("T", rows[:8])) == {
        "T": ["n", 0, 1, 2, 3],
        "T (2)": ["n", 4, 5, 6, 7],
    }
    assert contents(table("T", rows))["T (3)"] == ["n", 8]
    assert contents(table("T", [])) == {"T": ["n"]}


@pytest.mark.slow
def test_a_sheet_ends_at_row_1048576():
    with zipfile.ZipFile(written(table("T", np.zeros(1_048_576)))) as parts:
        rows = [parts.read(f"xl/worksheets/sheet{number}.xml").count(b"</row>") for number in (1, 2)]
        assert b'<autoFilter ref="A1:A1048576"/>' in parts.read("xl/worksheets/sheet1.xml")
    assert rows == [1_048_576, 2]


@pytest.mark.slow
def test_a_sheet_ends_at_column_xfd():
    count = 16_386
    columns = [SheetColumn(f"c{number}", [number], 10) for number in range(count)]
    file = written(TableSheet("T", columns))
    book = CalamineWorkbook.from_filelike(file)
    assert book.get_sheet_by_name("T").to_python()[1] == list(range(16_384))
    assert book.get_sheet_by_name("T (2)").to_python() == [["c0", "c16384", "c16385"], [0, 16_384, 16_385]]


def test_wrapped_text_gets_a_taller_row_up_to_the_limit():
    texts = ["short", "word " * 6, "a\nb", "word " * 2000]
    sheet = openpyxl.load_workbook(written(table("T", texts, style=Style(wrap=True))))["T"]
    default, long, two_lines, endless = (sheet.row_dimensions[row].height for row in range(2, 6))
    assert sheet.sheet_format.defaultRowHeight == default < two_lines < long < endless <= 409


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


@pytest.mark.parametrize(
    ("value", "number_format"),
    [
        (0.25, "0.00"),
        (0, "0.00"),
        (0.014, "0.00##"),
        (-0.0014, "0.00##"),
        (1e-4, "0.00E+00"),
        (1e12, "0.00E+00"),
    ],
)
def test_a_format_never_hides_a_numbers_first_two_digits(value, number_format):
    style = Style(number_format="0.00")
    for cells in np.array([value], dtype=float), [value]:
        assert (
            openpyxl.load_workbook(written(table("T", cells, style=style)))["T"]["A2"].number_format
            == number_format
        )


def test_a_full_disk_is_an_os_error_and_leaves_no_temporary_files(monkeypatch, tmp_path):
    def full(*_):
        raise OSError("no space left")

    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    monkeypatch.setattr(zipfile.ZipFile, "write", full)
    with pytest.raises(OSError, match="no space left"):
        written(table("T", ["x"]))
    assert not list(tmp_path.iterdir())

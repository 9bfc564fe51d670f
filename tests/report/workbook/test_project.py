import pytest
from python_calamine import CalamineWorkbook

from tests.report.workbook.two_sections import assess_two_sections


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    folder = tmp_path_factory.mktemp("project")
    assess_two_sections(folder).write(folder / "out.xlsx")
    return CalamineWorkbook.from_path(folder / "out.xlsx")


def listed(book, sheet, *titles):
    header, *rows = book.get_sheet_by_name(sheet).to_python()
    return [tuple(row[header.index(title)] for title in titles) for row in rows]


def test_a_section_has_one_row_with_its_worst_stretch(book):
    titles = (
        "Section",
        "Chainage start [m]",
        "Chainage end [m]",
        "Stretches",
        "GEKB",
        "GEKB governing stretch",
    )
    assert listed(book, "Sections", *titles) == [
        ("A", 0, 1000, 3, "tailor-made", "from 400 to 700 m"),
        ("B", 1000, 1600, 2, "pass", "from 1,000 to 1,500 m"),
    ]


def test_a_section_shows_what_any_of_its_stretches_lacks(book):
    by_stretch = listed(book, "Stretches", "Stretch", "GEKB", "Missing")
    assert by_stretch[1] == ("from 400 to 700 m", "tailor-made", "")
    assert "object size" in by_stretch[0][2]
    assert listed(book, "Sections", "Missing")[0] == (by_stretch[0][2],)


def test_each_value_names_its_file_sheet_and_cell(book):
    rows = listed(book, "Entered values", "Section", "Input", "Value", "Holds", "File", "Sheet", "Cell")
    assert {
        ("A", "inner sod", "fragmentary", "from 400 to 700 m", "sod.csv", "sod", "C3"),
        ("B", "inner sod", "closed", "from 1,000 to 1,500 m", "sod.csv", "sod", "C4"),
        ("B", "crest level", "9.25 m+NAP", "", "sections.csv", "sections", "D3"),
        ("A", "norm", "1/3,000", "", "dike.wti.yaml", "", "line 5"),
    } <= set(rows)


def test_the_sources_have_their_coverage(book):
    rows = listed(book, "Sources of the data", "Source", "Reaches (km)", "Gaps (km)")
    assert rows == [("sections.csv", 1.6, 0), ("sod.csv", 1.5, 0.1)]


def test_the_trail_names_the_stretch_and_the_reason_for_a_confirmation(book):
    trail = listed(book, "Audit trail", "Stretch", "Track", "Step", "Missing, assumed, supplied and warnings")
    assert [row[:3] for row in trail if "Boring 12 shows none" in row[3]] == [
        (stretch, "GABI", "1b") for stretch in ("from 0 to 400 m", "from 400 to 700 m", "from 700 to 1,000 m")
    ]


def test_the_page_to_sign_names_the_trajectory_its_norm_and_its_requirement(book):
    rows = [[cell for cell in row if cell != ""] for row in book.get_sheet_by_name("Summary").to_python()]
    assert ["A made-up dike"] in rows
    assert ["99-1", "1/3,000", "tailor-made"] in rows
    # GEKB may take 0.24 of the norm. No section has a probability, and one needs one.
    assert ["99-1", "GEKB", "1/12,500", 0, 1] in rows

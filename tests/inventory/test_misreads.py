"""The reference files that were once misread. Each kind also has a test with inputs of its own."""

import pytest

import wti
from tests.inventory.samples import GRASS, column, messages
from wti.inventory.matching.choices import Matching
from wti.inventory.reading import read_inventory

THREE = ["Zuidwende 1", "IJsselkade é", "Polder 3"]


@pytest.mark.parametrize(
    ("file", "name", "expected", "problem"),
    [
        ("shp-decimal-comma/vakken.shp", "water_level", [4.9], ""),
        ("shp-cpg-65001/vakken.shp", "section_id", ["Súdwest 1"], ""),
        ("shp-dbf-count-differs/vakken.shp", "section_id", ["A1", "A2", "A3"], "sections are missing"),
        ("geojson-transfer-limit/vakken.geojson", "section_id", ["A1"], "sections are missing"),
        ("gpkg-coded-domain/vakken.gpkg", "sand_wedge", ["bad"], "onbekend"),
        ("gis-esri-json/vakken.json", "section_id", THREE, ""),
        ("gis-geodatabase/legger.gdb", "section_id", THREE, ""),
        ("gis-geodatabase/legger.gdb.zip", "section_id", THREE, ""),
        ("csv-wkt-curve/vakken.csv", "section_id", ["A1"], ""),
        ("ods-struck-by-style/vakken.ods", "crest_level", ["bad"], "struck out"),
        ("ods-hidden-sheet/vakken.ods", "crest_level", [8.1], ""),
        ("xlsx-manual-calculation/vakken.xlsx", "crest_level", ["bad"], "without being recalculated"),
        ("xlsx-strict-duration/vakken.xlsx", "norm", [pytest.approx(1 / 3000)], ""),
        ("xlsx-table-totals-row/vakken.xlsx", "section_id", THREE, ""),
        ("prfl-foreshore-reversed/vakken.csv", "section_id", ["A1"], "x of the foreshore falls"),
    ],
)
def test_a_file_gives_its_value_or_the_cause(reference_data, file, name, expected, problem):
    pytest.importorskip("pyogrio")
    inventory = read_inventory(reference_data / "misreads" / file, GRASS)
    assert (list(inventory.section_ids) if name == "section_id" else column(inventory, name)) == expected
    assert [problem in message for _, message in messages(inventory)] == [True] * bool(problem)


def test_a_profile_with_both_sides_gives_the_discharge_of_its_outer_slope(reference_data):
    path = reference_data / "misreads/prfl-both-sides/vakken.csv"
    whole, outer = wti.assess(path, compute=["q_detailed"], suggest=False).sections["q_detailed"]
    assert whole == pytest.approx(outer)
    assert outer > 0


def test_drafts_of_column_maps(reference_data):
    sheets = Matching(reference_data / "misreads/columns-wrong-sheet/reken.xlsx", GRASS).sheets
    assert [sheet.name for sheet in sheets if sheet.role] == ["rekenblad"]
    for name in "bm.csv", "hr.csv":
        [sheet] = Matching(reference_data / "misreads/columns-sure-but-wrong" / name, GRASS).sheets
        assert [own.sure for own in sheet.columns if own.name == "hm0"] == [False]

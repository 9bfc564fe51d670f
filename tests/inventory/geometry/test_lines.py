"""Lines from a column of WKT, and by id from a second table. Neither needs the extra for RD New."""

import sys

import numpy as np
import pytest

from tests.inventory.samples import GRASS, lines, messages, notices, read_sheets, save_csv
from wti.errors import InventoryError
from wti.inventory.geometry.section_lines import shapes_in_rd
from wti.inventory.reading import read_inventory

LINE = "LINESTRING (155000 463000, 155080 463060)"
PARTS = [[[155000, 463000], [155080, 463060]]]


@pytest.fixture(autouse=True)
def _without_the_extra(monkeypatch):
    for module in ("pyogrio", "pyogrio.raw"):
        monkeypatch.setitem(sys.modules, module, None)


def read_lines(tmp_path, *cells, columns=None):
    rows = [["vak", "ligging", "hm0"], *([f"s{row}", cell, 1] for row, cell in enumerate(cells))]
    return read_sheets(tmp_path, columns=columns, vakken=rows)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (LINE, PARTS),
        ("LineStringZM(155000 463000 5 0,155080 463060 5 100)", PARTS),
        ("SRID=28992;LINESTRING Z (0 0 1, 1e2 0.5 1)", [[[0, 0], [100, 0.5]]]),
        (
            "MULTILINESTRING ((155000 463000, 155080 463060), (155100 463060, 155200 463000))",
            [*PARTS, [[155100, 463060], [155200, 463000]]],
        ),
    ],
)
def test_a_column_of_wkt_gives_the_lines(tmp_path, text, expected):
    inventory = read_lines(tmp_path, text, None, "<Null>")
    assert (lines(inventory), inventory.problems, inventory.extras) == ([expected, None, None], [], {})


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (LINE[:-4], "not a whole line in WKT"),
        ("LINESTRING (155000,5 463000,5, 155080 463060)", "not a whole line in WKT"),
        ("CIRCULARSTRING (155000 463000, 155080 463060)", "not a whole line in WKT"),
        ("zie kaart", "not a whole line in WKT"),
        ("POINT (155000 463000)", "It has no line"),
        ("LINESTRING EMPTY", "It has no line"),
        ("LINESTRING (600000 5800000, 600100 5800000)", "coordinate system is not known"),
        ("SRID=28992;LINESTRING (155000 463000, nan 463060)", "coordinate system is not known"),
        ("LINESTRING (5.1 52.1, 5.2 52.1)", 'the extra "gis"'),
    ],
)
def test_a_bad_line_is_reported_and_stops_no_other(tmp_path, text, words):
    inventory = read_lines(tmp_path, text, LINE)
    [(cell, message)] = messages(inventory)
    assert (lines(inventory), cell, inventory.problems[0].section_id) == ([None, PARTS], "B2", "s0")
    assert words in message


def test_other_text_and_a_declined_column_stay_the_users_own(tmp_path):
    for cell, columns in (("lijnvormig", None), (LINE, {"columns": {"ligging": None}})):
        inventory = read_lines(tmp_path, cell, columns=columns)
        assert (inventory.geometry, inventory.extras) == (None, {"ligging": [cell]})


def join(tmp_path, ids, rows):
    sections = save_csv(tmp_path / "vakken.csv", [["vak"], *([name] for name in ids)])
    return read_inventory(sections, GRASS, geometry=save_csv(tmp_path / "lijnen.csv", rows))


def test_lines_are_joined_by_id_and_ids_on_one_side_are_reported(tmp_path):
    other = "LINESTRING (1000 400000, 2000 400000)"
    inventory = join(tmp_path, "abc", [["vak", "wkt"], ["c", LINE], ["z", other], ["a", other], ["c", LINE]])
    assert lines(inventory) == [[[[1000, 400000], [2000, 400000]]], None, PARTS * 2]
    assert messages(inventory) == [("A3", 'lijnen.csv has no line for "b".')]
    assert notices(inventory) == ["lijnen.csv: these lines are not in the inventory: z."]
    assert [path.name for path in inventory.files] == ["vakken.csv", "lijnen.csv"]


def test_another_column_may_hold_the_ids_but_a_counter_does_not(tmp_path):
    rows = [["OBJECTID", "CODE", "wkt"], [1, "DV-7", LINE]]
    inventory = join(tmp_path, ["DV-7"], rows)
    assert lines(inventory) == [PARTS]
    assert notices(inventory) == ['lijnen.csv: the lines are found by the column "CODE".']
    inventory = join(tmp_path, ["1"], rows)
    assert inventory.geometry == [None]
    assert messages(inventory)[0][1].endswith("The columns are: OBJECTID, CODE.")


def test_a_file_without_lines_is_refused(tmp_path):
    with pytest.raises(InventoryError, match=r"lijnen\.csv holds no lines"):
        join(tmp_path, "a", [["vak", "hm0"], ["a", 1]])


def test_a_gis_file_says_how_to_install_the_extra(tmp_path):
    (tmp_path / "dijk.geojson").write_text('{"type": "FeatureCollection", "features": []}', encoding="utf-8")
    with pytest.raises(InventoryError, match=r'Reading dijk\.geojson needs the extra "gis"'):
        read_inventory(tmp_path / "dijk.geojson", GRASS)


@pytest.mark.parametrize(
    ("text", "length", "northmost"),
    [
        ("CIRCULARSTRING (0 0, 50 50, 100 0)", 50 * np.pi, 50),
        ("CircularStringZ (100 0 1, 50 -50 1, 0 0 1)", 50 * np.pi, 0),
        ("CIRCULARSTRING (0 0, 100 0, 50 50)", 75 * np.pi, 50),
        ("CIRCULARSTRING (0 0, 30 0, 100 0)", 100, 0),
        ("CURVEPOLYGON (CIRCULARSTRING (0 0, 100 0, 0 0))", 100 * np.pi, 50),
        (
            "MULTICURVE (COMPOUNDCURVE ((-20 0, 0 0), CIRCULARSTRING (0 0, 50 50, 100 0)))",
            20 + 50 * np.pi,
            50,
        ),
        ("GEOMETRYCOLLECTION (POINT (5 5), LINESTRING (0 0, 30 40))", 50, 40),
    ],
)
def test_curves_in_wkt_are_followed(tmp_path, text, length, northmost):
    [[line]] = read_lines(tmp_path, f"SRID=28992;{text}").geometry
    assert np.hypot(*np.diff(line, axis=0).T).sum() == pytest.approx(length, rel=1e-3)
    assert line[:, 1].max() == pytest.approx(northmost, abs=0.05)


def test_points_and_areas_keep_their_kind():
    texts = [
        "MULTIPOINT ((155000 463000), (155010 463000))",
        "SRID=28992;POLYGON ((0 0, 1 0, 1 1, 0 0))",
        LINE,
    ]
    shapes = shapes_in_rd(texts)
    assert [(len(s.points), len(s.parts), s.is_area) for s in shapes] == [
        (2, 0, False),
        (0, 1, True),
        (0, 1, False),
    ]

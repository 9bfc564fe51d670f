import json
import shutil
import sqlite3
import warnings
from contextlib import closing

import numpy as np
import pandas as pd
import pytest

import wti
from tests.inventory.samples import (
    GRASS,
    SECTIONS,
    STORMS,
    assert_reads_as,
    clean,
    column,
    lines,
    messages,
    notices,
    records,
    save_xlsx,
)
from wti.errors import InventoryError, OutputError
from wti.inventory.reading import read_inventory

raw = pytest.importorskip("pyogrio.raw")
shapely = pytest.importorskip("shapely")

LINE = "LINESTRING (155000 463000, 155080 463060)"
PARTS = [[[155000, 463000], [155080, 463060]]]
# The Westertoren in Amsterdam and the Martinitoren in Groningen, in WGS 84 and in RD New.
TOWERS = [[4.88352559, 52.37453253], [6.56820053, 53.21938317]]
TOWERS_RD = [[120700.723, 487525.501], [233883.131, 582065.167]]


def save_layer(path, rows, geometries=None, crs="EPSG:28992", **options):
    frame = pd.DataFrame(records(rows))
    if geometries:
        geometries = shapely.to_wkb(shapely.from_wkt(geometries), flavor="iso", output_dimension=4)
        options = {"crs": crs, "geometry_type": "Unknown"} | options
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about the headers that a shapefile cuts
        raw.write(path, geometries, [frame[name].to_numpy() for name in frame], list(frame), **options)
    return path


def save_geojson(path, *features):
    listed = [
        {"type": "Feature", "properties": fields, "geometry": {"type": "LineString", "coordinates": vertices}}
        for fields, vertices in features
    ]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": listed}), encoding="utf-8-sig")
    return path


def test_a_geopackage_has_a_layer_for_each_sheet(tmp_path):
    path = save_layer(tmp_path / "dijk.gpkg", STORMS, layer="stormen")
    save_layer(path, SECTIONS, [LINE] * 3, layer="legger")
    save_layer(path, [["styleName"], ["x"]], layer="layer_styles")
    inventory = read_inventory(path, GRASS)
    assert_reads_as(inventory, clean(storms=STORMS))
    assert (lines(inventory), inventory.notices) == ([PARTS] * 3, [])


def test_the_primary_key_of_a_geopackage_can_be_the_id(tmp_path):
    rows = [["section_id", "hm0"], [12, 0.5], [40, 0.7]]
    path = save_layer(tmp_path / "dijk.gpkg", rows, [LINE] * 2, layer_options={"FID": "section_id"})
    assert read_inventory(path, GRASS).section_ids == ["12", "40"]


def test_heights_measures_parts_and_missing_lines(tmp_path):
    geometries = [
        "LINESTRING ZM (155000 463000 5 0, 155080 463060 5 100)",
        None,
        "GEOMETRYCOLLECTION (POINT (0 0), MULTILINESTRING ((0 0, 1 0), (2 0, 3 0)))",
        "POINT (155000 463000)",
        "POLYGON ((0 0, 1 0, 1 1, 0 0))",
    ]
    inventory = read_inventory(save_layer(tmp_path / "dijk.gpkg", [["vak"], *"abcde"], geometries), GRASS)
    two_parts, ring = [[[0, 0], [1, 0]], [[2, 0], [3, 0]]], [[[0, 0], [1, 0], [1, 1], [0, 0]]]
    assert lines(inventory) == [PARTS, None, two_parts, None, ring]
    assert [(p.section_id, p.field, p.place.cell) for p in inventory.problems] == [
        ("b", "geometry", "B2"),
        ("d", "geometry", "B4"),
    ]


def test_geojson_in_degrees_and_in_metres_without_saying_so(tmp_path):
    path = save_geojson(
        tmp_path / "dijk.json",
        ({"vak": "Zeeën", "buitentalud": "01:03", "weg": True, "hm0": "<Null>"}, TOWERS),
        ({"vak": "b", "buitentalud": "01:04", "weg": None, "hm0": 1.5}, PARTS[0]),
        ({"vak": "c"}, [[600000, 5800000], [600100, 5800000]]),
    )
    inventory = read_inventory(path, GRASS)
    np.testing.assert_allclose(inventory.geometry[0][0], TOWERS_RD, rtol=0, atol=1)
    assert (inventory.section_ids, lines(inventory)[1:]) == (["Zeeën", "b", "c"], [PARTS, None])
    found = [column(inventory, name) for name in ("outer_slope", "road", "hm0")]
    assert found == [[3, 4, None], [1, None, None], [None, 1.5, None]]
    assert [problem.section_id for problem in inventory.problems] == ["c"]


@pytest.mark.parametrize("encoding", ["utf-16", "utf-16-le", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("name", ["dijk.geojson", "dijk.json"])
def test_geojson_in_a_wide_encoding(tmp_path, name, encoding):
    path = save_geojson(tmp_path / name, ({"vak": "Drieën", "hm0": 1.25}, PARTS[0]))
    path.write_text("\r\n" + json.dumps(json.loads(path.read_bytes()), ensure_ascii=False), encoding=encoding)
    inventory = read_inventory(path, GRASS)
    assert (list(inventory.section_ids), column(inventory, "hm0"), inventory.problems) == (
        ["Drieën"],
        [1.25],
        [],
    )


def test_a_value_in_geojson_keeps_its_type_whatever_else_its_column_holds(tmp_path):
    path = save_geojson(
        tmp_path / "dijk.geojson",
        ({"vak": "a", "van": 1.125, "hm0": True}, PARTS[0]),
        ({"vak": "b", "van": "2,5", "hm0": 2}, PARTS[0]),
    )
    inventory = read_inventory(path, GRASS)
    assert (column(inventory, "chainage_start"), column(inventory, "hm0")) == ([1.125, 2.5], ["bad", 2])


def test_a_malformed_feature_does_not_vanish(tmp_path):
    path = save_geojson(tmp_path / "dijk.geojson", ({"vak": "a"}, PARTS[0]), ({"vak": "b"}, PARTS[0]))
    path.write_bytes(path.read_bytes().replace(b'"Feature"', b'"feature"', 1))
    assert lines(read_inventory(path, GRASS)) == [PARTS, PARTS]


def test_a_linked_coordinate_system_is_not_followed(tmp_path, monkeypatch):
    path = save_geojson(tmp_path / "dijk.geojson", ({"vak": "a"}, PARTS[0]))
    link = {"crs": {"type": "link", "properties": {"href": "dijk.crs"}}}
    path.write_text(json.dumps(json.loads(path.read_bytes()) | link), encoding="utf-8")
    given, read = [], raw.read
    monkeypatch.setattr(
        raw, "read", lambda source, *a, **k: given.append(source.read_bytes()) or read(source, *a, **k)
    )
    assert lines(read_inventory(path, GRASS)) == [PARTS]
    assert b"dijk.crs" not in given[0]


def test_any_named_coordinate_system_becomes_rd_new(tmp_path):
    east, north = np.radians(TOWERS).T
    mercator = 6378137 * np.column_stack([east, np.log(np.tan(np.pi / 4 + north / 2))])
    path = save_layer(
        tmp_path / "dijk.shp", [["vak"], ["a"]], [shapely.LineString(mercator).wkt], "EPSG:3857"
    )
    np.testing.assert_allclose(read_inventory(path, GRASS).geometry[0][0], TOWERS_RD, rtol=0, atol=1)


def test_a_shapefile_without_a_coordinate_system(tmp_path):
    path = save_layer(tmp_path / "dijk.shp", [["vak"], *"ab"], [LINE, "LINESTRING (0 0, 100 0)"], crs=None)
    inventory = read_inventory(path, GRASS)
    assert lines(inventory) == [PARTS, None]
    assert "coordinate system is not known" in messages(inventory)[0][1]
    assert notices(inventory)[0].startswith("dijk.shp names no coordinate system")


@pytest.mark.parametrize("undefined", [0, -1], ids=["geographic", "Cartesian"])
def test_a_geopackage_without_a_coordinate_system(tmp_path, undefined):
    path = save_layer(tmp_path / "dijk.gpkg", [["vak"], ["a"]], [LINE])
    with closing(sqlite3.connect(path)) as package, package:
        for table in ("gpkg_contents", "gpkg_geometry_columns"):
            package.execute(f"UPDATE {table} SET srs_id = {undefined}")
    inventory = read_inventory(path, GRASS)
    assert (lines(inventory), messages(inventory)) == ([PARTS], [])
    assert notices(inventory)[0].startswith("dijk.gpkg names no coordinate system")


def test_headers_that_a_shapefile_cuts_are_read_where_they_are_certain(tmp_path):
    headers = [
        "dijkvaknaam",
        "VEEN_IN_TALUD",
        "crest_level",
        "kleidikte_buiten",
        "inner_slope",
        "inner_slope_2050",
    ]
    path = save_layer(tmp_path / "dijk.shp", [headers, ["a", "ja", 5.2, 0.8, 3, 4]], [LINE])
    inventory = read_inventory(path, GRASS)
    assert (inventory.section_ids, set(inventory.inputs.columns)) == (["a"], {"peat_in_slope", "crest_level"})
    assert list(inventory.extras) == ["kleidikte_", "inner_slop", "inner_sl_1"]
    assert inventory.inputs.near_headers["outer_clay_thickness"] == "kleidikte_"
    told = "\n".join(notices(inventory))
    assert '"VEEN_IN_TA", which the shapefile has cut short, is read as peat_in_slope' in told
    assert 'Did you mean "kleidikte buiten" or "kleidikte binnen"?' in told


def test_a_zero_in_a_shapefile_is_blank_only_where_it_cannot_be_the_value(tmp_path):
    rows = [["vak", "norm", "hm0", "weg"], ["a", 0, 0, 0], ["b", 1000, 1, 1]]
    inventory = read_inventory(save_layer(tmp_path / "dijk.shp", rows, [LINE] * 2), GRASS)
    assert (column(inventory, "norm"), column(inventory, "hm0")) == ([None, 0.001], [0, 1])
    assert ["count as blank" in notice for notice in notices(inventory)] == [True, False, False]
    inventory = read_inventory(save_layer(tmp_path / "dijk.gpkg", rows, [LINE] * 2), GRASS)
    assert column(inventory, "norm") == ["bad", 0.001]


def test_every_part_of_a_shapefile_is_an_input(tmp_path):
    path = save_layer(tmp_path / "lijnen.shp", [["vak"], ["007"]], [LINE])
    book = save_xlsx(tmp_path / "dijk.xlsx", {"sections": SECTIONS})
    before = read_inventory(book, GRASS, geometry=path)
    assert {file.suffix for file in before.files} == {".xlsx", ".shp", ".shx", ".dbf", ".prj", ".cpg"}
    path.with_suffix(".prj").write_text(path.with_suffix(".prj").read_text() + "\n")
    assert read_inventory(book, GRASS, geometry=path).digest != before.digest
    path.with_suffix(".dbf").unlink()
    with pytest.raises(InventoryError, match=r"lijnen\.dbf is missing"):
        read_inventory(path, GRASS)


def test_edits_saved_in_an_open_geopackage_count_in_the_hash(tmp_path):
    path = save_layer(tmp_path / "dijk.gpkg", SECTIONS, [LINE] * 3)
    save_layer(path, STORMS, layer="storms")
    with closing(sqlite3.connect(path, isolation_level=None)) as editor:
        editor.execute("PRAGMA journal_mode = WAL")
        before = read_inventory(path, GRASS)
        editor.execute("DELETE FROM storms")
        after = read_inventory(path, GRASS)
    assert_reads_as(before, clean(storms=STORMS))
    assert_reads_as(after, clean())
    assert after.digest != before.digest
    assert [file.name for file in after.files] == ["dijk.gpkg", "dijk.gpkg-wal"]


@pytest.mark.parametrize("name", ["dijk.gpkg", "dijk.shp"])
def test_a_folder_with_an_exclamation_mark(tmp_path, name):
    (tmp_path / "plain").mkdir()
    save_layer(tmp_path / "plain" / name, [["vak"], ["a"]], [LINE])
    folder = (tmp_path / "plain").rename(tmp_path / "!Toetsing")
    assert lines(read_inventory(folder / name, GRASS)) == [PARTS]


def test_the_file_of_lines_is_never_overwritten(tmp_path):
    path = save_geojson(tmp_path / "lijnen.json", ({"vak": "007"}, PARTS[0]))
    result = wti.assess(save_xlsx(tmp_path / "dijk.xlsx", {"sections": SECTIONS}), geometry=path)
    with pytest.raises(OutputError):
        result.write(path)


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("dijk.geojson", b'{"type": "FeatureCollection", "features": [3]}'),
        ("dijk.json", b'{"format": 1}'),
        ("dijk.dbf", b"vak,hm0\na,1\n"),
        ("dijk.gpkg", b"SQLite format 3\x00 cut short"),
        ("dijk.shp", b"vak,hm0\na,1\n"),
    ],
)
def test_a_damaged_file_is_named(tmp_path, name, content):
    (tmp_path / name).write_bytes(content)
    with pytest.raises(InventoryError, match=f"{name} is damaged"):
        read_inventory(tmp_path / name, GRASS)


def test_shapely_lines_in_a_frame():
    frame = pd.DataFrame({"vak": ["a", "b"], "geometry": [shapely.from_wkt(LINE), None]})
    assert lines(read_inventory(frame, GRASS)) == [PARTS, None]


def test_the_real_sections_are_as_long_as_their_owners_say(reference_data):
    def lengths(inventory):
        return [
            sum(np.hypot(*np.diff(part, axis=0).T).sum() for part in parts) for parts in inventory.geometry
        ]

    waal = read_inventory(reference_data / "real/gis/gekb_shape.shp", GRASS)
    assert (len(waal.section_ids), waal.problems) == (291, [])
    assert lengths(waal) == pytest.approx(waal.extras["Shape_Leng"], abs=1.01)
    chainages = {"columns": {"m_start": "chainage_start", "m_eind": "chainage_end"}}
    scheldt = read_inventory(reference_data / "real/gis/Vakindeling_31-1.geojson", GRASS, chainages)
    assert (len(scheldt.section_ids), scheldt.problems) == (18, [])
    stated = np.subtract(column(scheldt, "chainage_end"), column(scheldt, "chainage_start"))
    assert lengths(scheldt) == pytest.approx(stated, abs=1)


@pytest.mark.parametrize("encoding", ["UTF-8", "ISO-8859-1"])
def test_accents_in_a_shapefile_that_does_not_name_its_code_page(tmp_path, encoding):
    path = save_layer(tmp_path / "dijk.shp", [["vak"], ["Reünie"]], [LINE], encoding=encoding)
    path.with_suffix(".cpg").unlink(missing_ok=True)
    assert read_inventory(path, GRASS).section_ids == ["Reünie"]


def test_a_zipped_shapefile_is_called_an_archive(tmp_path):
    (tmp_path / "parts").mkdir()
    save_layer(tmp_path / "parts" / "dijk.shp", [["vak"], ["a"]], [LINE])
    with pytest.raises(InventoryError, match="is a zip archive"):
        read_inventory(shutil.make_archive(tmp_path / "dijk", "zip", tmp_path / "parts"), GRASS)

"""What GDAL would drop: values that do not fit their field, labels, code pages and missing features."""

import json
import shutil
import sqlite3
import struct
import subprocess
from contextlib import closing
from xml.etree import ElementTree

import numpy as np
import pytest

from tests.inventory.samples import GRASS, SECTIONS, assert_reads_as, clean, column, lines, messages, notices
from tests.inventory.sources.test_gis import LINE, PARTS, save_geojson, save_layer
from wti.errors import InventoryError
from wti.inventory.reading import read_inventory
from wti.inventory.sources.gis.geodatabase import domain_labels

CODED = [["vak", "weg"], ["a", 0], ["b", 1], ["c", 2], ["d", 3]]
LABELS = {0: "onbekend", 1: "ja", 2: "nee"}
READ_BY_LABEL = ["bad", 1, 0, "bad"]
VALUE_MAP = "".join(
    f'<Option type="Map"><Option name="{v}" value="{k}"/></Option>' for k, v in LABELS.items()
)
QGIS_STYLE = (
    '<qgis><fieldConfiguration><field name="vak"><editWidget type="TextEdit"/></field><field name="weg">'
    f'<editWidget type="ValueMap"><config>{VALUE_MAP}</config></editWidget>'
    "</field></fieldConfiguration></qgis>"
)


def shapefile(tmp_path, *records, field=b"N", shapes=None, announced=None, code_page=None):
    """Each record is an id and a crest level, as bytes. An id that starts with * is deleted."""
    count = len(records) if shapes is None else shapes
    path = save_layer(tmp_path / "dijk.shp", [["vak"], *["x"] * count], [LINE] * count)
    table = struct.pack("<4xIHH20x", len(records) if announced is None else announced, 97, 25)
    table += struct.pack("<11sc4xB15x11sc4xB15x", b"vak", b"C", 12, b"hk", field, 12) + b"\r"
    for name, level in records:
        table += (name if name.startswith(b"*") else b" " + name).ljust(13) + level.rjust(12)
    path.with_suffix(".dbf").write_bytes(table + b"\x1a")
    path.with_suffix(".cpg").unlink()
    if code_page:
        path.with_suffix(".cpg").write_text(code_page, encoding="ascii")
    return path


def change(path, *statements):
    with closing(sqlite3.connect(path)) as package, package:
        for (trigger,) in package.execute("SELECT name FROM sqlite_master WHERE type = 'trigger'").fetchall():
            package.execute(f'DROP TRIGGER "{trigger}"')  # they call functions of GDAL
        for statement in statements:
            package.execute(statement)
    return path


def test_a_numeric_field_of_a_shapefile_is_read_as_it_is_written(tmp_path):
    stored = {b"4,90": 4.9, b"4.9": 4.9, b"1.250": 1.25, b"490 cm": 4.9, b"5-6": "bad", b"n.b.": "bad"}
    stored |= {b"": None, b"************": None, b"1.#INF": "bad", b"4.9e0": 4.9}
    path = shapefile(tmp_path, *((b"%d" % row, level) for row, level in enumerate(stored)))
    assert column(read_inventory(path, GRASS), "crest_level") == list(stored.values())
    assert column(read_inventory(path.with_suffix(".dbf"), GRASS), "crest_level") == list(stored.values())


def test_a_field_of_a_geopackage_may_hold_any_kind_of_value(tmp_path):
    rows = [["vak", "hk", "hm0", "weg"], *([name, 5.5, 1, True] for name in "abc")]
    path = change(
        save_layer(tmp_path / "dijk.gpkg", rows, [LINE] * 3),
        "UPDATE dijk SET hk = '4,9', hm0 = 1.9, weg = 'ja' WHERE vak = 'a'",
        "UPDATE dijk SET hk = 'hoog', hm0 = '', weg = 2, vak = CAST(x'62e9' AS TEXT) WHERE vak = 'b'",
    )
    inventory = read_inventory(path, GRASS)
    found = [column(inventory, name) for name in ("crest_level", "hm0", "road")]
    assert (found, inventory.section_ids[1]) == ([[4.9, "bad", 5.5], [1.9, None, 1], [1, "bad", 1]], "bé")


def test_a_generated_field_of_a_geopackage_shifts_no_other(tmp_path):
    path = change(
        save_layer(tmp_path / "dijk.gpkg", [["vak", "hk"], ["a", 5.5]], [LINE]),
        "ALTER TABLE dijk ADD COLUMN water_level REAL AS (hk - 2)",
        "ALTER TABLE dijk ADD COLUMN hm0 REAL DEFAULT 1.25",
    )
    inventory = read_inventory(path, GRASS)
    assert [column(inventory, name) for name in ("water_level", "hm0")] == [[3.5], [1.25]]


def test_a_view_of_a_geopackage_may_call_spatial_functions(tmp_path):
    path = change(
        save_layer(tmp_path / "dijk.gpkg", [["vak", "hk"], ["a", 5.5]], [LINE]),
        "ALTER TABLE dijk RENAME TO bron",
        "CREATE VIEW dijk AS SELECT * FROM bron WHERE NOT ST_IsEmpty(geom)",
    )
    assert column(read_inventory(path, GRASS), "crest_level") == [5.5]


def test_a_geopackage_that_miscounts_its_features_loses_none(tmp_path):
    path = save_layer(tmp_path / "dijk.gpkg", SECTIONS, [LINE] * 3)
    assert_reads_as(
        read_inventory(change(path, "UPDATE gpkg_ogr_contents SET feature_count = 2"), GRASS), clean()
    )


@pytest.mark.parametrize(
    ("encoding", "code_page"),
    [
        *(("utf-8", named) for named in ("65001", "UTF-8", "1252", "ISO 88591", "OEM 850", "System", None)),
        *(("cp1252", named) for named in ("ANSI 1252", "UTF-8", "65001", "88591", "437", "850", None)),
        ("cp850", "OEM 850"),
        ("cp437", "CP437"),
    ],
)
def test_accents_whatever_code_page_a_shapefile_names(tmp_path, encoding, code_page):
    names = ["Súdwest 1", "Zeeën", "Café"]
    path = shapefile(tmp_path, *((name.encode(encoding), b"5") for name in names), code_page=code_page)
    assert read_inventory(path, GRASS).section_ids == names


def test_a_code_page_that_cannot_be_told_is_a_problem(tmp_path):
    inventory = read_inventory(
        shapefile(tmp_path, ("Súdwest".encode("cp850"), b"5"), code_page="1252"), GRASS
    )
    assert 'reads as "S£dwest"' in messages(inventory)[0][1]


@pytest.mark.parametrize(("shapes", "announced"), [(2, 3), (4, 3), (2, 2), (3, 2), (3, 4)])
def test_parts_of_a_shapefile_that_differ_in_length(tmp_path, shapes, announced):
    path = shapefile(tmp_path, (b"a", b"1"), (b"b", b"2"), (b"c", b"3"), shapes=shapes, announced=announced)
    [(_, message)] = messages(read_inventory(path, GRASS))
    assert "sections are missing" in message or "sections may be missing" in message


def test_deleted_records_are_left_out_with_their_shapes(tmp_path):
    inventory = read_inventory(shapefile(tmp_path, (b"*a", b"1"), (b"b", b"2")), GRASS)
    assert (inventory.section_ids, lines(inventory), inventory.problems) == (["b"], [PARTS], [])
    assert notices(inventory) == ["dijk.shp: rows that are marked as deleted are left out (1)."]


def with_domain(tmp_path):
    rows = [CODED[0], *([name, np.int32(code)] for name, code in CODED[1:])]
    codes = ", ".join(f"('JaNee', 'enum', '{code}', '{label}')" for code, label in LABELS.items())
    return change(
        save_layer(tmp_path / "dijk.gpkg", rows, [LINE] * 4, geometry_type="LineString"),
        "INSERT INTO gpkg_extensions VALUES ('gpkg_data_columns', NULL, 'gpkg_schema', '', 'read-write')",
        "CREATE TABLE gpkg_data_columns"
        " (table_name, column_name, name, title, description, mime_type, constraint_name)",
        "CREATE TABLE gpkg_data_column_constraints (constraint_name, constraint_type, value, description,"
        " min, min_is_inclusive, max, max_is_inclusive)",
        "INSERT INTO gpkg_data_columns (table_name, column_name, constraint_name)"
        " VALUES ('dijk', 'weg', 'JaNee')",
        "INSERT INTO gpkg_data_column_constraints (constraint_name, constraint_type, value, description)"
        f" VALUES {codes}",
    )


def test_a_code_is_read_by_its_label(tmp_path):
    inventory = read_inventory(with_domain(tmp_path), GRASS)
    assert column(inventory, "road") == READ_BY_LABEL
    assert [message[:25] for _, message in messages(inventory)] == [
        '"onbekend" is not a yes o',
        "The code 3 is not in this",
    ]
    assert 'the codes under "weg" are read by the labels' in notices(inventory)[0]


@pytest.mark.parametrize("theirs", ["onbekend", 0])
def test_a_column_map_may_translate_the_label_or_the_code(tmp_path, theirs):
    inventory = read_inventory(with_domain(tmp_path), GRASS, {"values": {"road": {theirs: None}}})
    assert column(inventory, "road") == [None, *READ_BY_LABEL[1:]]


def test_the_value_map_of_a_qgis_style_labels_codes_too(tmp_path):
    package = change(
        save_layer(tmp_path / "dijk.gpkg", CODED, [LINE] * 4),
        "CREATE TABLE layer_styles (f_table_name, styleQML, useAsDefault)",
        f"INSERT INTO layer_styles VALUES ('dijk', '{QGIS_STYLE}', 1)",
    )
    (tmp_path / "dijk.qml").write_text(QGIS_STYLE, encoding="utf-8")
    for path in package, save_layer(tmp_path / "dijk.shp", CODED, [LINE] * 4):
        assert column(read_inventory(path, GRASS), "road") == READ_BY_LABEL


def test_a_geodatabase_as_a_folder_and_zipped(tmp_path):
    folder = tmp_path / "legger.gdb"
    save_layer(folder, SECTIONS, [LINE] * 3, driver="OpenFileGDB", geometry_type="LineString")
    (folder / "_gdb.pc.sr.lock").touch()
    for path in folder, shutil.make_archive(tmp_path / "legger", "zip", tmp_path, "legger.gdb"):
        inventory = read_inventory(path, GRASS)
        assert_reads_as(inventory, clean())
        assert (lines(inventory), inventory.notices) == ([PARTS] * 3, [])


@pytest.mark.skipif(not shutil.which("ogr2ogr"), reason="GDAL's ogr2ogr is not installed")
def test_the_domains_of_a_geodatabase(tmp_path):
    command = ["ogr2ogr", "-f", "OpenFileGDB", tmp_path / "legger.gdb"]
    subprocess.run([*command, with_domain(tmp_path)], check=True, capture_output=True)
    assert column(read_inventory(tmp_path / "legger.gdb", GRASS), "road") == READ_BY_LABEL


def test_subtypes_have_names_and_domains_of_their_own():
    def domain(name, label):
        value = f"<CodedValue><Name>{label}</Name><Code>1</Code></CodedValue>"
        return f"<Domain><DomainName>{name}</DomainName><CodedValues>{value}</CodedValues></Domain>"

    table = """<Table><Name>dijk</Name><SubtypeFieldName>kern</SubtypeFieldName>
        <GPFieldInfoExs><Field><Name>weg</Name><DomainName>A</DomainName></Field></GPFieldInfoExs>
        <Subtypes><Subtype><SubtypeName>zand</SubtypeName><SubtypeCode>7</SubtypeCode><FieldInfos>
        <Info><FieldName>weg</FieldName><DomainName>B</DomainName></Info></FieldInfos></Subtype></Subtypes>
        </Table>"""
    definitions = map(ElementTree.fromstring, [table, domain("A", "ja"), domain("B", "nee")])
    assert domain_labels(definitions, "dijk") == {"weg": {"1": "ja / nee"}, "kern": {"7": "zand"}}


def esri_json(tmp_path, **more):
    domain = {"type": "codedValue", "codedValues": [{"code": k, "name": v} for k, v in LABELS.items()]}
    document = {
        "spatialReference": {"wkid": 28992},
        "fields": [{"name": "weg", "domain": domain}, {"name": "datum", "type": "esriFieldTypeDate"}],
        "features": [
            {"attributes": {"vak": name, "weg": code, "datum": 86_400_000}, "geometry": {"paths": PARTS}}
            for name, code in CODED[1:]
        ],
    }
    (tmp_path / "dijk.json").write_text(json.dumps(document | more), encoding="utf-8")
    return read_inventory(tmp_path / "dijk.json", GRASS)


def test_esri_json(tmp_path):
    inventory = esri_json(tmp_path)
    assert (column(inventory, "road"), lines(inventory)) == (READ_BY_LABEL, [PARTS] * 4)
    assert str(inventory.extras["datum"][0]) == "1970-01-02 00:00:00"
    assert "sections are missing" in messages(esri_json(tmp_path, exceededTransferLimit=True))[0][1]


@pytest.mark.parametrize(
    ("said", "is_short"),
    [
        ({"exceededTransferLimit": True}, True),
        ({"properties": {"exceededTransferLimit": True}}, True),
        ({"numberMatched": 2, "numberReturned": 1}, True),
        ({"totalFeatures": 1000}, True),
        ({"links": [{"rel": "next"}]}, True),
        ({"exceededTransferLimit": False, "numberMatched": 1, "totalFeatures": "unknown"}, False),
        ({"links": [{"rel": "self"}]}, False),
    ],
)
def test_a_page_of_a_server_s_answer_is_not_the_whole_layer(tmp_path, said, is_short):
    path = save_geojson(tmp_path / "dijk.geojson", ({"vak": "a"}, PARTS[0]))
    path.write_text(json.dumps(json.loads(path.read_bytes()) | said), encoding="utf-8")
    inventory = read_inventory(path, GRASS)
    assert ["sections are missing" in message for _, message in messages(inventory)] == [True] * is_short


def test_a_property_that_is_given_twice(tmp_path):
    path = save_geojson(
        tmp_path / "dijk.geojson", ({"vak": "a", "hk": 5, "x": 9, "hm0": 1, "y": 1}, PARTS[0])
    )
    path.write_bytes(path.read_bytes().replace(b'"x"', b'"hk"').replace(b'"y"', b'"hm0"'))
    inventory = read_inventory(path, GRASS)
    assert (column(inventory, "crest_level"), column(inventory, "hm0")) == (["bad"], [1])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('{\n"type": "FeatureCollection",\n"features": [{"hk": 4,9}]}', r'line 3, column 23: .* near ".*4,9'),
        ('{"features": [\n{"attributes"', "line 2, column 14: this is not valid JSON"),
        ('// dijk\n{"features": []}', "line 1, column 1"),
        ('{"error": {"code": 499, "message": "Token Required"}}', "error from the server: .*Token Required"),
    ],
)
def test_json_that_gives_no_features_says_why(tmp_path, text, words):
    (tmp_path / "dijk.json").write_text(text, encoding="utf-8")
    with pytest.raises(InventoryError, match=words):
        read_inventory(tmp_path / "dijk.json", GRASS)


def test_a_warning_of_gdal_reaches_the_user(tmp_path):
    path = save_geojson(tmp_path / "dijk.geojson", ({"vak": "a"}, [[155000, 463000], [155080]]))
    assert notices(read_inventory(path, GRASS))[0].startswith("dijk.geojson: GDAL, which reads it, warns: ")

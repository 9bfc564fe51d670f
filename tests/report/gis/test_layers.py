import json
import shutil
import sqlite3
import subprocess
import sys
import xml.etree.ElementTree as ET
from contextlib import closing

import numpy as np
import pytest

import wti
from tests.report.html.ditches import LINES, SECTIONS, SOUTH, WEST, ditches
from wti.api import Result
from wti.errors import WtiError

pyogrio, shapely = pytest.importorskip("pyogrio"), pytest.importorskip("shapely")


def written(path, *arguments, **options):
    Result(ditches(path.parent, *arguments, **options), "en", None).write(path)
    return path


def selected(path, query):
    with closing(sqlite3.connect(path)) as database:
        return database.execute(query).fetchall()


def test_a_geopackage_has_a_feature_for_each_section(tmp_path):
    two_parts = (*LINES[0], *LINES[3])
    path = written(tmp_path / "results.gpkg", lines=[two_parts, *LINES[1:]])
    # The track "depth" has the name of a key figure, which gives way.
    columns = "section_id, verdict, depth, banks, provisos, banks_provisos, warnings, missing, depth_, grade"
    assert selected(path, f"SELECT {columns} FROM sections") == [
        ("sound", "pass", "pass", "pass", None, None, None, None, 2, "good"),
        ("shallow", "fail", "fail", "pass", None, None, None, None, 0.5, "poor"),
        ("unchecked", "pass", "pass", "pass", "rats", "rats", None, None, 2, "good"),
        ("vouched", "pass", "pass", "pass", None, None, None, None, 2, "good"),
        ("wide", "pass", "pass", "pass", None, None, "mind the barges", None, 2, "good"),
        ("gnawed", "tailor_made", "pass", "tailor_made", None, None, None, None, 2, "good"),
        ("<b>nowhere</b>", "incomplete", "incomplete", "incomplete", None, None, None, "width", 2, None),
    ]
    about, _, shapes, _ = pyogrio.raw.read(path, layer="sections")
    assert (about["crs"], shapes[-1]) == ("EPSG:28992", None)
    np.testing.assert_array_equal([part.coords for part in shapely.from_wkb(shapes[0]).geoms], two_parts)


@pytest.mark.parametrize(
    ("style", "labels"),
    [
        (
            "useAsDefault",
            ["pass", "fail", "pass, with a proviso", "pass", "pass", "tailor-made", "incomplete"],
        ),
        ("styleName = 'depth'", ["pass", "fail", "pass", "pass", "pass", "pass", "incomplete"]),
        ("styleName = 'grade'", ["A+", "C-", "A+", "A+", "A+", "A+", "no value"]),
    ],
)
def test_each_style_puts_every_section_in_its_category(tmp_path, style, labels):
    path = written(tmp_path / "results.gpkg")
    layer = "(f_table_name, f_geometry_column) IN (SELECT table_name, column_name FROM gpkg_geometry_columns)"
    [(qml,)] = selected(path, f"SELECT styleQML FROM layer_styles WHERE {layer} AND {style}")
    renderer = ET.fromstring(qml).find("renderer-v2")
    categories = {category.get("value"): category for category in renderer.iter("category")}
    # QGIS writes such expressions as SQL does.
    values = selected(path, f"SELECT {renderer.get('attr')} FROM sections")
    assert [categories[value or ""].get("label") for (value,) in values] == labels
    looks = {
        tuple(
            o.get("value")
            for o in renderer.iterfind(f".//symbol[@name='{c.get('symbol')}']//*[@name='line_color']")
        )
        for c in categories.values()
    }
    assert len(looks) == len(categories)


def test_geojson_is_in_degrees_and_keeps_any_text(tmp_path):
    sections = [SECTIONS[0] | {"section_id": '=é"\\☃'}, SECTIONS[6]]
    path = written(tmp_path / "results.GeoJSON", sections, [LINES[0], None])
    first, second = json.loads(path.read_text("utf-8"))["features"]
    assert LINES[0][0][0].tolist() == [WEST, SOUTH]
    # The origin of the national grid, to about a metre.
    assert first["geometry"]["coordinates"][0][0] == pytest.approx([5.387206, 52.155174], abs=2e-5)
    assert (first["properties"]["section_id"], first["properties"]["verdict"]) == ('=é"\\☃', "pass")
    assert (second["geometry"], second["properties"]["width"]) == (None, None)


def test_without_lines_nothing_is_written(tmp_path):
    result = Result(ditches(tmp_path, lines=None), "en", None)
    with pytest.raises(WtiError, match=r"no lines.*--geometry"):
        result.write(tmp_path / "results.csv", tmp_path / "results.gpkg")
    assert list(tmp_path.glob("results*")) == []


def test_lines_that_could_not_be_used_stop_no_output(tmp_path):
    path = written(tmp_path / "results.gpkg", lines=[None] * 7)
    assert selected(path, "SELECT count(*), count(geom) FROM sections") == [(7, 0)]


def test_without_the_extra_the_map_works_and_the_message_says_how_to_install_it(tmp_path, monkeypatch):
    for name in ("pyogrio", "pyogrio.raw"):
        monkeypatch.setitem(sys.modules, name, None)
    assert '"offsets":' in written(tmp_path / "report.html").read_text("utf-8")
    with pytest.raises(WtiError, match='the extra "gis"'):
        written(tmp_path / "results.gpkg")


def test_a_failure_halfway_leaves_the_old_file(tmp_path, monkeypatch):
    path, write = written(tmp_path / "results.gpkg"), pyogrio.raw.write
    before = path.read_bytes()

    def failing(*arguments, layer, **options):
        if layer == "layer_styles":
            raise pyogrio.errors.DataLayerError("disk full")
        write(*arguments, layer=layer, **options)

    monkeypatch.setattr(pyogrio.raw, "write", failing)
    with pytest.raises(WtiError, match="disk full"):
        written(path, strict=True)
    assert (path.read_bytes(), sorted(p.name for p in tmp_path.iterdir())) == (
        before,
        ["results.gpkg", "rules"],
    )


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("ogrinfo"), reason="GDAL's ogrinfo is not on the PATH")
@pytest.mark.parametrize(("name", "count"), [("Vakindeling_31-1.geojson", 18), ("gekb_shape.shp", 291)])
def test_gdal_opens_the_real_sections_where_they_were(tmp_path, reference_data, name, count):
    def summary(path):
        done = subprocess.run(
            ["ogrinfo", "-ro", "-so", "-al", path], capture_output=True, text=True, check=True
        )
        assert done.stderr == ""
        return [line for line in done.stdout.splitlines() if line.startswith(("Feature Count", "Extent"))][:2]

    source = reference_data / "real" / "gis" / name
    wti.assess(source).write(tmp_path / "results.gpkg")
    assert summary(tmp_path / "results.gpkg") == summary(source)
    assert summary(source)[0] == f"Feature Count: {count}"

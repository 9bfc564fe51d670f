"""A GeoPackage. It is an SQLite database, in which any field can hold any kind of value."""

import sqlite3
from collections import defaultdict
from contextlib import closing
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from wti.inventory.log import ReadingLog
from wti.inventory.sources.files import read_recorded, utf8_or_windows
from wti.inventory.sources.frames import as_cell
from wti.inventory.sources.gis.layers import Copy, GisLayer, Labels, Layers, code_of, qgis_labels
from wti.inventory.sources.workbooks.number_formats import iso_value

MARK = b"SQLite format 3\x00"

_STYLES = "layer_styles"  # where QGIS keeps them
_CODE_LISTS = """
    SELECT column_name, value, codes.description
    FROM gpkg_data_columns JOIN gpkg_data_column_constraints AS codes USING (constraint_name)
    WHERE table_name = ? COLLATE NOCASE AND constraint_type = 'enum'
"""
_FIELDS = "SELECT name, upper(type) FROM pragma_table_xinfo(?)"  # with the generated ones
_DEFAULT_STYLE = f"SELECT styleQML FROM {_STYLES} WHERE f_table_name = ? AND useAsDefault"
_GEOMETRY_COLUMN = "SELECT lower(column_name) FROM gpkg_geometry_columns WHERE table_name = ? COLLATE NOCASE"


def open_geopackage(content: bytes, path: Path, log: ReadingLog) -> Layers:
    parts = {"copy.gpkg": content}
    # While a GIS has a GeoPackage open, the edits that it saves stay in this file.
    if (journal := path.with_name(f"{path.name}-wal")).is_file():
        parts["copy.gpkg-wal"] = read_recorded(journal, log)
    copy = Copy(path.name, "copy.gpkg", parts)
    with closing(sqlite3.connect(copy.path, isolation_level=None)) as package:
        # GDAL trusts these counts of the features, which other programs do not keep up to date.
        _rows(package, "UPDATE gpkg_ogr_contents SET feature_count = NULL")
    return {name: partial(_layer, copy, name) for name in copy.layer_names() if name != _STYLES}


def _layer(copy: Copy, name: str) -> GisLayer:
    with closing(sqlite3.connect(copy.path)) as package:
        package.text_factory = utf8_or_windows
        labels = _labels(package, name)
        geometry = [column for (column,) in _rows(package, _GEOMETRY_COLUMN, name)]
        try:
            fields = _rows(package, _FIELDS, name)
            rows = package.execute('SELECT * FROM "{}"'.format(name.replace('"', '""'))).fetchall()
        except sqlite3.OperationalError as error:
            if "no such function" not in str(error):
                raise
            return replace(copy.read(name), labels=labels)  # a view that calls GDAL's spatial functions
    layer = copy.read(name, columns=[]) if geometry else GisLayer()
    columns: list[list[object]] = [
        [header, *(as_cell(_value(row[index], kind)) for row in rows)]
        for index, (header, kind) in enumerate(fields)
        if header.lower() not in ("fid", *geometry)
    ]
    return replace(layer, columns=columns, labels=labels)


def _value(stored: object, kind: str) -> object:
    if isinstance(stored, str):
        return iso_value(stored) if kind in ("DATE", "DATETIME") else stored
    if kind == "FLOAT" and isinstance(stored, float):  # of seven digits, so that 0.1 is 0.10000000149
        return float(f"{stored:.7g}")
    return bool(stored) if kind == "BOOLEAN" and stored in (0, 1) else stored


def _labels(package: sqlite3.Connection, name: str) -> Labels:
    labels: Labels = defaultdict(dict)
    for header, code, label in _rows(package, _CODE_LISTS, name):
        labels[header][code_of(code)] = label or ""
    for (style,) in _rows(package, _DEFAULT_STYLE, name):
        labels.update({header: codes for header, codes in qgis_labels(style or "").items() if codes})
    return labels


def _rows(package: sqlite3.Connection, query: str, *values: str) -> list[Any]:
    """No rows if the file lacks the table or one of its columns, as it may."""
    try:
        return package.execute(query, values).fetchall()
    except sqlite3.OperationalError as error:
        if not str(error).startswith(("no such table", "no such column")):
            raise
        return []

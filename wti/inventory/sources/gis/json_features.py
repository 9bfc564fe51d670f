"""GeoJSON and Esri JSON, as files or as the saved answer of a map server."""

import datetime as dt
import json
import re
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from wti.base.arrays import Floats
from wti.base.text import Text
from wti.errors import InventoryError
from wti.inventory.geometry.shapes import RawGeometry
from wti.inventory.sources.files import decode
from wti.inventory.sources.frames import columns_of_records
from wti.inventory.sources.gis.layers import DAMAGED, Copy, GisLayer, Layers, code_of
from wti.inventory.sources.grid import Damaged

Members = dict[str, Any]

_OPENING = re.compile(rb'[\xef\xbb\xbf\xfe\xff\s]*\{\s*"')  # after any byte order mark
_LINK = re.compile(r'"(?:link|url)"', re.IGNORECASE)
_TOTALS = ("numberMatched", "numberReturned", "totalFeatures")  # as WFS and the OGC API give them
_FIRST_ESRI_CODE = 100_000  # lower codes of coordinate systems are EPSG's
_EPOCH = dt.datetime(1970, 1, 1)

_SYNTAX = Text(
    '{name}, line {line}, column {column}: this is not valid JSON ({why}), near "{words}".',
    '{name}, regel {line}, kolom {column}: dit is geen geldige JSON ({why}), bij "{words}".',
)
_SERVER_ERROR = Text(
    "{name} holds no features, but an error from the server: {words}",
    "{name} bevat geen objecten, maar een foutmelding van de server: {words}",
)
_CUT_SHORT = Text(
    "The file says that the server has more than the {count} features that it sent, so sections are missing. "
    "Download the whole layer.",
    "Het bestand meldt dat de server meer heeft dan de {count} geleverde objecten, dus er ontbreken vakken. "
    "Download de hele laag.",
)
_TWICE = Text(
    "The feature gives this property twice, with different values. Keep one.",
    "Het object geeft deze eigenschap twee keer, met verschillende waarden. Houd er één over.",
)


def is_json(content: bytes) -> bool:
    """In UTF-16 and UTF-32 too, where zeros stand between these characters."""
    return bool(_OPENING.match(content[:400].replace(b"\0", b"")))


def open_json(content: bytes, path: Path) -> Layers:
    document = _parsed(decode(content, path.name), path.name)
    if "error" in document and "features" not in document:
        words = json.dumps(document["error"], ensure_ascii=False, default=str)[:200]
        raise InventoryError(_SERVER_ERROR.format(name=path.name, words=words))
    if str(document.get("type")).startswith("Feature"):
        return {path.stem: partial(_geojson_layer, document, path.name)}
    if "features" in document:
        return {path.stem: partial(_esri_layer, document)}
    raise InventoryError(DAMAGED.format(name=path.name))


def _parsed(text: str, name: str) -> Any:
    try:
        return json.loads(text, object_pairs_hook=_members, strict=False)
    except json.JSONDecodeError as error:
        words = " ".join(text[max(error.pos - 20, 0) : error.pos + 20].split())
        place = {"name": name, "line": error.lineno, "column": error.colno}
        raise InventoryError(_SYNTAX.format(**place, why=error.msg, words=words)) from error


def _members(pairs: list[tuple[str, Any]]) -> Members:
    """Without a coordinate system that is given as a link, which GDAL would go and fetch."""
    members: Members = {}
    for key, value in pairs:
        is_link = key.lower() == "crs" and _LINK.search(json.dumps(value, default=str))
        if not is_link and members.setdefault(key, value) is not value and members[key] != value:
            members[key] = Damaged(str(value), _TWICE)
    return members


def _geojson_layer(document: Members, file: str) -> GisLayer:
    """GDAL would give a column one type, so that the number 1.125 could become ambiguous text."""
    features = document.get("features", [document])
    shapes = [{"type": "Feature", "geometry": feature.get("geometry")} for feature in features]
    for_gdal = {"type": "FeatureCollection", "crs": document.get("crs"), "features": shapes}
    layer = Copy(file, "copy.geojson", {"copy.geojson": json.dumps(for_gdal).encode()}).read(columns=[])
    ids = ({"id": feature["id"]} if isinstance(feature.get("id"), str) else {} for feature in features)
    rows = [own | (feature.get("properties") or {}) for own, feature in zip(ids, features, strict=True)]
    return replace(layer, columns=columns_of_records(rows), shortfall=_shortfall(document, len(rows)))


def _esri_layer(document: Members) -> GisLayer:
    features, fields = document["features"], document.get("fields") or []
    rows = [dict(feature["attributes"]) for feature in features]
    for date in (field["name"] for field in fields if field.get("type") == "esriFieldTypeDate"):
        for row in rows:
            if isinstance(row.get(date), int):
                row[date] = _EPOCH + dt.timedelta(milliseconds=row[date])
    coded = {field["name"]: (field.get("domain") or {}).get("codedValues", []) for field in fields}
    labels = {
        header: {code_of(v["code"]): str(v["name"]) for v in values} for header, values in coded.items()
    }
    geometries = [feature.get("geometry") or {} for feature in features]
    shapes = [_esri_shape(geometry, document.get("spatialReference")) for geometry in geometries]
    columns, shortfall = columns_of_records(rows), _shortfall(document, len(rows))
    return GisLayer(columns, shapes if any(geometries) else None, labels, shortfall)


def _esri_shape(geometry: Members, otherwise: Members | None) -> RawGeometry:
    """Of a curve, the chord to its end is taken."""
    system = geometry.get("spatialReference") or otherwise or {}
    code = int(system.get("latestWkid") or system.get("wkid") or 0)
    crs = f"{'EPSG' if code < _FIRST_ESRI_CODE else 'ESRI'}:{code}" if code else system.get("wkt", "")

    def vertices(listed: list[Any]) -> Floats:
        ends = (next(iter(vertex.values()))[0] if isinstance(vertex, dict) else vertex for vertex in listed)
        return np.array([end[:2] for end in ends], dtype=float).reshape(-1, 2)

    rings = geometry.get("rings") or geometry.get("curveRings")
    parts = rings or geometry.get("paths") or geometry.get("curvePaths") or []
    points = [[geometry["x"], geometry["y"]]] if "y" in geometry else geometry.get("points", [])
    lines = tuple(vertices(part) for part in parts if len(part) > 1)
    return RawGeometry(lines, crs, vertices(points), is_area=bool(rings))


def _shortfall(document: Members, count: int) -> Text | None:
    """A server sends a large layer in pages, and each has its own way to say so."""
    about = document | (document.get("properties") or {} if "features" in document else {})
    totals = [str(about.get(key)) for key in _TOTALS]
    pages = {link.get("rel") for link in about.get("links") or [] if isinstance(link, dict)}
    is_page = about.get("exceededTransferLimit") in (True, "true") or pages & {"next", "prev", "previous"}
    is_short = any(total.isdecimal() and int(total) > count for total in totals)
    return _CUT_SHORT.format(count=count) if is_page or is_short else None

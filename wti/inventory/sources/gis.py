"""GeoPackage, shapefile and GeoJSON: each layer is a sheet, whose last column holds the geometry."""

import json
import re
import shutil
import tempfile
import weakref
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from wti.base.text import Text
from wti.errors import InventoryError
from wti.inventory.geometry.gdal import gdal, shapes_of_wkb
from wti.inventory.guards import limits
from wti.inventory.log import ReadingLog
from wti.inventory.sources.book import Book
from wti.inventory.sources.files import decode, read_recorded
from wti.inventory.sources.frames import array_cells
from wti.inventory.sources.grid import Grid, dense_grid

_GEOPACKAGE, _SHAPEFILE = b"SQLite format 3\x00", b"\x00\x00\x27\x0a"
_SHAPEFILE_PARTS = (".shx", ".dbf", ".prj", ".cpg", ".qpj", ".qix", ".sbn", ".sbx", ".qmd", ".shp.xml")
_BEFORE_JSON = b"\xef\xbb\xbf\xfe\xff\0 \t\r\n"  # the bytes of every byte order mark, and white space
_LINK = re.compile(r'"(?:link|url)"', re.IGNORECASE)
_UNDEFINED_SYSTEM = re.compile(r'\w+\["Undefined ', re.IGNORECASE)  # how a GeoPackage says that it names none
_STYLES = "layer_styles"  # where QGIS keeps them

_DAMAGED = Text(
    "{name} is damaged, or is not a GeoPackage, a shapefile or GeoJSON. Export it again from your GIS.",
    "{name} is beschadigd, of is geen GeoPackage, shapefile of GeoJSON. Exporteer het opnieuw uit uw GIS.",
)
_PART_MISSING = Text(
    "{name} is one part of a shapefile, and {part} is missing. Keep all its parts in one folder.",
    "{name} is één deel van een shapefile, en {part} ontbreekt. Houd alle delen in één map.",
)


class _Copy:
    """The very bytes that were hashed, under a plain name: to pyogrio, a ! in a path marks an archive."""

    def __init__(self, suffix: str, parts: Mapping[str, bytes]) -> None:
        folder = tempfile.mkdtemp(prefix="wti-")
        weakref.finalize(self, shutil.rmtree, folder, ignore_errors=True)
        self.path = Path(folder, f"copy{suffix}")
        for ending, content in parts.items():
            Path(folder, f"copy{ending}").write_bytes(content)


def is_gis_file(content: bytes, path: Path) -> bool:
    by_content = content.startswith((_GEOPACKAGE, _SHAPEFILE)) or _is_geojson(content)
    return by_content or path.suffix.lower() in (".gpkg", ".shp", ".geojson")


def open_gis_file(content: bytes, path: Path, log: ReadingLog) -> Book:
    """GDAL would open a hundred other formats too, some of which refer to further files."""
    properties = None
    if content.startswith(_SHAPEFILE):
        source = _Copy(".shp", {".shp": content} | _shapefile_parts(path, log))
    elif content.startswith(_GEOPACKAGE):
        source = _Copy(".gpkg", {".gpkg": content} | _write_ahead_log(path, log))
    elif _is_geojson(content):
        document = _self_contained(decode(content, path.name), path.name)
        source = _Copy(".geojson", {".geojson": json.dumps(document).encode()})
        properties = _property_columns(document, path.name)
    else:
        raise InventoryError(_DAMAGED.format(name=path.name))
    with _opened(path) as pyogrio:
        layers = [str(name) for name, _ in pyogrio.list_layers(source.path) if name != _STYLES]
    # The one layer of the other formats is called after the copy.
    names: dict[str, str | None] = (
        {name: name for name in layers} if content.startswith(_GEOPACKAGE) else {path.stem: None}
    )
    load = partial(_layer_grid, source, path, properties)
    return Book(path.name, {name: partial(load, name, layer) for name, layer in names.items()}, path.parent)


def _is_geojson(content: bytes) -> bool:
    """In UTF-16 and UTF-32 too, where zeros stand between these characters."""
    opens = content[:400].lstrip(_BEFORE_JSON).startswith(b"{")
    return opens and b'"Feature' in (content.replace(b"\0", b"") if 0 in content[:8] else content)


def _self_contained(text: str, name: str) -> Any:
    """The GeoJSON without a coordinate system that is given as a link, which GDAL would go and fetch."""

    def without_link(members: dict[str, Any]) -> dict[str, Any]:
        links = [key for key in members if key.lower() == "crs" and _LINK.search(json.dumps(members[key]))]
        return {key: value for key, value in members.items() if key not in links} if links else members

    try:
        return json.loads(text, object_hook=without_link, strict=False)
    except (ValueError, RecursionError) as error:
        raise InventoryError(_DAMAGED.format(name=name)) from error


def _property_columns(document: Any, name: str) -> list[list[object]]:
    """Each value with its own type. GDAL gives a column one type: the number 1.125 becomes ambiguous text."""
    try:
        rows = [
            ({"id": feature["id"]} if isinstance(feature.get("id"), str) else {})
            | (feature.get("properties") or {})
            for feature in document.get("features", [document])
        ]
    except (AttributeError, TypeError) as error:
        raise InventoryError(_DAMAGED.format(name=name)) from error
    return [
        [header, *array_cells(np.fromiter((row.get(header) for row in rows), dtype=object))]
        for header in dict.fromkeys(header for row in rows for header in row)
    ]


def _shapefile_parts(path: Path, log: ReadingLog) -> dict[str, bytes]:
    """They count in the hash, and no output may replace one."""
    beside = {file.name.lower(): file for file in path.parent.iterdir()}
    parts = {}
    for suffix in _SHAPEFILE_PARTS:
        if part := beside.get(path.stem.lower() + suffix):
            parts[suffix] = read_recorded(part, log, limits.MAX_FILE_MB)
        elif suffix in (".shx", ".dbf"):
            raise InventoryError(_PART_MISSING.format(name=path.name, part=path.stem + suffix))
    if ".cpg" not in parts and _is_utf8(parts[".dbf"]):
        parts[".cpg"] = b"UTF-8"
    return parts


def _is_utf8(dbf: bytes) -> bool:
    """Accents in a legacy code page hardly ever form valid UTF-8."""
    records = dbf[int.from_bytes(dbf[8:10], "little") :]
    return not records.isascii() and "\ufffd" not in records.decode(errors="replace")


def _write_ahead_log(path: Path, log: ReadingLog) -> dict[str, bytes]:
    """While a GIS has a GeoPackage open, the edits that it saves stay in this file."""
    beside = path.with_name(f"{path.name}-wal")
    return {".gpkg-wal": read_recorded(beside, log, limits.MAX_FILE_MB)} if beside.is_file() else {}


@contextmanager
def _opened(path: Path) -> Iterator[Any]:
    with gdal(Text("Reading {name}", "het lezen van {name}").format(name=path.name)) as pyogrio:
        try:
            yield pyogrio
        except (RuntimeError, ValueError) as error:
            raise InventoryError(_DAMAGED.format(name=path.name)) from error


def _layer_grid(
    source: _Copy, path: Path, properties: list[list[object]] | None, sheet: str, layer: str | None
) -> Grid:
    """Numbered as in an attribute table: the first feature is row 1."""
    with _opened(path) as pyogrio:
        about, keys, geometries, fields = pyogrio.raw.read(
            source.path, layer, return_fids=True, columns=[] if properties else None
        )
        columns = list(properties or ()) + [
            [str(name), *array_cells(field)] for name, field in zip(about["fields"], fields, strict=True)
        ]
        key = pyogrio.read_info(source.path, layer)["fid_column"] if layer else ""
        if key not in ("", "fid", *about["fields"]):  # a GeoPackage's primary key may be the id
            columns.insert(0, [key, *array_cells(keys)])
        if geometries is not None:
            crs = "" if _UNDEFINED_SYSTEM.match(about["crs"] or "") else about["crs"] or ""
            columns.append(["geometry", *shapes_of_wkb(geometries, crs)])
        lines = list(zip(*columns, strict=True))  # they differ if GDAL skipped a malformed feature
    grid = dense_grid(path.name, sheet, lines)
    return replace(grid, rows=np.arange(len(grid.rows)), is_shapefile=source.path.suffix == ".shp")

"""GDAL, by way of the extra `gis`."""

import io
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

import numpy as np
import shapely

from wti.base.arrays import Strings
from wti.base.extras import missing_extra
from wti.base.text import Text
from wti.errors import InventoryError
from wti.inventory.contents import Lines
from wti.inventory.geometry.shapes import RawGeometry


@contextmanager
def gdal(what: Text, told: list[str] | None = None) -> Iterator[Any]:
    """Gives pyogrio. GDAL's warnings are added to `told`, and are not printed."""
    try:
        import pyogrio.raw
    except ImportError as error:
        raise InventoryError(missing_extra("gis", what)) from error
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        yield pyogrio
    if told is not None:  # pyogrio's own are of other kinds, and tell of measures that it drops
        told += [str(warning.message) for warning in caught if warning.category is RuntimeWarning]


def shapes_of_wkb(geometries: Sequence[bytes | None], crs: str) -> list[RawGeometry]:
    """The shape of each well-known binary geometry."""
    parts, owners = shapely.from_wkb(geometries, on_invalid="ignore"), np.arange(len(geometries))
    is_area = shapely.get_dimensions(parts) == 2
    parts = np.where(is_area, shapely.boundary(parts), parts)
    while (shapely.get_type_id(parts) > shapely.GeometryType.POLYGON).any():  # collections, maybe nested
        parts, index = shapely.get_parts(parts, return_index=True)
        owners = owners[index]
    vertices = np.split(shapely.get_coordinates(parts), np.cumsum(shapely.get_num_coordinates(parts)))
    lines: list[Lines] = [()] * len(geometries)
    points = [np.empty((0, 2))] * len(geometries)
    for owner, part in zip(owners.tolist(), vertices, strict=False):
        if len(part) > 1:
            lines[owner] += (part,)
        else:
            points[owner] = np.vstack([points[owner], part])
    return [RawGeometry(lines[i], crs, points[i], bool(is_area[i])) for i in range(len(geometries))]


def wkb_of_lines(geometry: Sequence[Lines | None]) -> Strings:
    """The well-known binary geometry of each, or None where there are no lines."""
    shapes = [shapely.MultiLineString(list(lines)) if lines else None for lines in geometry]
    return np.asarray(shapely.to_wkb(np.array(shapes, dtype=object)))


def reprojected(shapes: Sequence[RawGeometry], crs: str, epsg: int) -> list[RawGeometry]:
    """Empty where that fails. pyogrio has no call for it, but a GeoPackage's SQL has."""
    collections = [
        shapely.GeometryCollection([*map(shapely.LineString, shape.parts), *shapely.points(shape.points)])
        for shape in shapes
    ]
    with gdal(Text("A line in {crs}", "een lijn in {crs}").format(crs=crs)) as pyogrio:
        package, geometries = io.BytesIO(), shapely.to_wkb(collections)
        try:
            pyogrio.raw.write(
                package, geometries, [], [], layer="lines", driver="GPKG", geometry_type="Unknown", crs=crs
            )
            query = f"SELECT ST_Transform(geom, {epsg}) AS geom FROM lines ORDER BY fid"
            _, _, moved, _ = pyogrio.raw.read(package.getvalue(), sql=query)
        except RuntimeError:  # all of pyogrio's errors
            moved = None
    placed = shapes_of_wkb([None] * len(shapes) if moved is None else moved, f"EPSG:{epsg}")
    return [replace(new, is_area=old.is_area) for new, old in zip(placed, shapes, strict=True)]

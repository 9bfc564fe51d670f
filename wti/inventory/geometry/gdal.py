"""GDAL, by way of the extra `gis`."""

import io
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np

from wti.base.arrays import Strings
from wti.base.text import Text
from wti.errors import InventoryError
from wti.inventory.contents import Lines

_NO_EXTRA = Text(
    '{what} needs the extra "gis". Install it with: pip install "wti[gis]"',
    'Voor {what} is de extra "gis" nodig. Installeer die met: pip install "wti[gis]"',
)


@contextmanager
def gdal(what: Text) -> Iterator[Any]:
    """Gives pyogrio, without its warnings: they tell of measures that are dropped, and of file names."""
    try:
        import pyogrio.raw
        import shapely  # noqa: F401
    except ImportError as error:
        raise InventoryError(_NO_EXTRA.format(what=what)) from error
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        yield pyogrio


def lines_of_wkb(geometries: Sequence[bytes | None]) -> list[Lines]:
    """The lines and the polygons' rings of each well-known binary geometry. Points give none."""
    import shapely

    parts, owners = shapely.from_wkb(geometries, on_invalid="ignore"), np.arange(len(geometries))
    parts = np.where(shapely.get_dimensions(parts) == 2, shapely.boundary(parts), parts)
    while (shapely.get_type_id(parts) > shapely.GeometryType.POLYGON).any():  # collections, maybe nested
        parts, index = shapely.get_parts(parts, return_index=True)
        owners = owners[index]
    is_line = (shapely.get_dimensions(parts) == 1) & ~shapely.is_empty(parts)
    ends = np.cumsum(shapely.get_num_coordinates(parts[is_line]))
    vertices = np.split(shapely.get_coordinates(parts[is_line]), ends)
    lines: list[Lines] = [()] * len(geometries)
    for owner, part in zip(owners[is_line].tolist(), vertices, strict=False):
        lines[owner] += (part,)
    return lines


def wkb_of_lines(geometry: Sequence[Lines | None]) -> Strings:
    """The well-known binary geometry of each, or None where there are no lines."""
    import shapely

    shapes = [shapely.MultiLineString(list(lines)) if lines else None for lines in geometry]
    return np.asarray(shapely.to_wkb(np.array(shapes, dtype=object)))


def reprojected(lines: Sequence[Lines], crs: str, epsg: int) -> list[Lines]:
    """No parts where that fails. pyogrio has no call for it, but a GeoPackage's SQL has."""
    with gdal(Text("A line in {crs}", "een lijn in {crs}").format(crs=crs)) as pyogrio:
        geometries = wkb_of_lines(lines)
        package = io.BytesIO()
        try:
            pyogrio.raw.write(
                package, geometries, [], [], layer="lines", driver="GPKG", geometry_type="Unknown", crs=crs
            )
            query = f"SELECT ST_Transform(geom, {epsg}) AS geom FROM lines ORDER BY fid"
            _, _, moved, _ = pyogrio.raw.read(package.getvalue(), sql=query)
        except RuntimeError:  # all of pyogrio's errors
            moved = None
        if moved is not None:
            return lines_of_wkb(moved)
    return [()] * len(lines)

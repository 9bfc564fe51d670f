"""Coordinates in RD New (EPSG:28992), the Dutch national grid."""

from collections import defaultdict
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from wti.base.text import Text
from wti.errors import InventoryError
from wti.inventory.contents import Lines
from wti.inventory.geometry.gdal import reprojected
from wti.inventory.geometry.shapes import RawGeometry

_RD_NEW = 28992
RD_NEW_CRS, _RD_WITH_NAP, _WGS84 = f"EPSG:{_RD_NEW}", "EPSG:7415", "EPSG:4326"

_UNKNOWN_SYSTEM = Text(
    "The line's coordinate system is not known: none is named, or its coordinates do not fit the one named. "
    "Save it in RD New (EPSG:28992).",
    "Het coördinatenstelsel van de lijn is onbekend: er is er geen genoemd, of de coördinaten passen er niet "
    "bij. Sla haar op in RD New (EPSG:28992).",
)


class _Extent(NamedTuple):
    west: float
    south: float
    east: float
    north: float

    def holds(self, lines: Lines) -> bool:
        vertices = np.concatenate(lines)
        return bool(((vertices >= (self.west, self.south)) & (vertices <= (self.east, self.north))).all())


# The Netherlands with a wide margin, in the two systems that its coordinates can be told by.
_NETHERLANDS = {RD_NEW_CRS: _Extent(-10_000, 285_000, 300_000, 630_000), _WGS84: _Extent(2.5, 50, 8, 54.5)}
_GLOBE = _Extent(-180, -90, 180, 90)
_PLANE = _Extent(-2e6, -2e6, 2e6, 2e6)  # further from Amersfoort, a map in RD New is of no use


def in_rd_new(shapes: Mapping[int, RawGeometry]) -> dict[int, Lines | Text]:
    """The lines of each shape, or the reason why they cannot be placed."""
    by_system = defaultdict(list)
    for key, shape in shapes.items():
        by_system[_system(shape)].append(key)
    placed: dict[int, Lines | Text] = dict.fromkeys(shapes, _UNKNOWN_SYSTEM)
    by_system.pop("", None)
    for crs, keys in by_system.items():
        lines = [shapes[key].parts for key in keys]
        try:
            lines = lines if crs in (RD_NEW_CRS, _RD_WITH_NAP) else reprojected(lines, crs, _RD_NEW)
        except InventoryError as error:
            placed |= dict.fromkeys(keys, error.text)
        else:
            placed |= {
                k: parts for k, parts in zip(keys, lines, strict=True) if parts and _PLANE.holds(parts)
            }
    return placed


def _system(shape: RawGeometry) -> str:
    """A GeoJSON file that names no system counts as WGS 84 to GDAL, also if it holds metres."""
    if shape.crs and (shape.crs != _WGS84 or _GLOBE.holds(shape.parts)):
        return shape.crs
    return next((crs for crs, extent in _NETHERLANDS.items() if extent.holds(shape.parts)), "")

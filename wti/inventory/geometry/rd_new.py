"""Coordinates in RD New (EPSG:28992), the Dutch national grid."""

from collections import defaultdict
from collections.abc import Mapping
from typing import NamedTuple

from wti.base.arrays import Bools, Floats
from wti.base.text import Text
from wti.errors import InventoryError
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

    def contains(self, points: Floats) -> Bools:
        x, y = points.T
        is_inside: Bools = (self.west <= x) & (x <= self.east) & (self.south <= y) & (y <= self.north)
        return is_inside

    def holds(self, points: Floats) -> bool:
        return len(points) > 0 and bool(self.contains(points).all())


# The Netherlands with a wide margin, in the two systems that its coordinates can be told by.
_NETHERLANDS = {RD_NEW_CRS: _Extent(-10_000, 285_000, 300_000, 630_000), _WGS84: _Extent(2.5, 50, 8, 54.5)}
_GLOBE = _Extent(-180, -90, 180, 90)
_PLANE = _Extent(-2e6, -2e6, 2e6, 2e6)  # further from Amersfoort, a map in RD New is of no use


def lies_in_rd(vertices: Floats) -> bool:
    """Whether these can only be coordinates in RD New."""
    return _NETHERLANDS[RD_NEW_CRS].holds(vertices)


def each_lies_in_rd(bounds: Floats) -> Bools:
    """For rows of west, south, east and north."""
    extent = _NETHERLANDS[RD_NEW_CRS]
    return extent.contains(bounds[:, :2]) & extent.contains(bounds[:, 2:])


def in_rd_new(shapes: Mapping[int, RawGeometry]) -> dict[int, RawGeometry | Text]:
    """Each shape in RD New, or the reason why it cannot be placed."""
    by_system = defaultdict(list)
    for key, shape in shapes.items():
        by_system[_system(shape)].append(key)
    placed: dict[int, RawGeometry | Text] = dict.fromkeys(shapes, _UNKNOWN_SYSTEM)
    by_system.pop("", None)
    for crs, keys in by_system.items():
        own = [shapes[key] for key in keys]
        try:
            own = own if crs in (RD_NEW_CRS, _RD_WITH_NAP) else reprojected(own, crs, _RD_NEW)
        except InventoryError as error:
            placed |= dict.fromkeys(keys, error.text)
        else:
            placed |= {
                key: shape for key, shape in zip(keys, own, strict=True) if _PLANE.holds(shape.vertices)
            }
    return placed


def _system(shape: RawGeometry) -> str:
    """A GeoJSON file that names no system counts as WGS 84 to GDAL, also if it holds metres."""
    if shape.crs and (shape.crs != _WGS84 or _GLOBE.holds(shape.vertices)):
        return shape.crs
    return next((crs for crs, extent in _NETHERLANDS.items() if extent.holds(shape.vertices)), "")

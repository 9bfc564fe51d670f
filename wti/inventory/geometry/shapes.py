"""A geometry as its source gives it, and well-known text (WKT), whose curves shapely does not read."""

import re
from dataclasses import dataclass, field

import numpy as np

from wti.base.arrays import Floats
from wti.inventory.contents import Lines

_WKT = re.compile(
    r"\s*(?:SRID=(?P<srid>[0-9]{1,6});)?\s*(?P<kind>(?:MULTI)?(?:POINT|LINESTRING|POLYGON)"
    r"|CIRCULARSTRING|COMPOUNDCURVE|CURVEPOLYGON|MULTICURVE|MULTISURFACE|GEOMETRYCOLLECTION)"
    r" ?(?:Z|M|ZM)?\s*(?=\(|EMPTY)",
    re.IGNORECASE,
)
_TOKEN = re.compile(r"([A-Z]{0,20}) ?(?:Z|M|ZM)? ?\((?:([^()]*)\))?|\)")
_AREA = re.compile("POLYGON|SURFACE", re.IGNORECASE)
_ARC_STEP = np.radians(4)  # as GDAL draws the curves in GIS files
_STRAIGHT = 1e-9  # the sine of the angle between an arc's two chords


@dataclass(frozen=True, eq=False)
class RawGeometry:
    """A geometry's lines, or the rings of its polygons if it `is_area`, and its loose points.

    `crs` is "" if the source does not name one.
    """

    parts: Lines
    crs: str = ""
    points: Floats = field(default_factory=lambda: np.empty((0, 2)))
    is_area: bool = False

    @property
    def vertices(self) -> Floats:
        return np.concatenate([*self.parts, self.points])

    def __str__(self) -> str:
        return "(geometry)"


def is_geometry(cell: object) -> bool:
    return isinstance(cell, RawGeometry) or (isinstance(cell, str) and bool(_WKT.match(cell)))


def parse_wkt(text: str) -> RawGeometry:
    """Without Z and M. Raises ValueError, also for a text that was cut short."""
    found = _WKT.match(text)
    if not found or text.count("(") != text.count(")"):
        raise ValueError(text)
    parts: list[Floats] = []
    points = [np.empty((0, 2))]
    around: list[tuple[str, int]] = []  # each open bracket's keyword, and the number of parts before it
    for token in _TOKEN.finditer(" ".join(text[found.start("kind") :].upper().split())):
        keyword, listed = token.groups()
        if keyword is None:
            if not around:
                raise ValueError(text)
            keyword, first = around.pop()
            if keyword.startswith("COMPOUNDCURVE") and parts[first:]:
                parts[first:] = [np.vstack([parts[first][:1], *(part[1:] for part in parts[first:])])]
        elif listed is None:
            around.append((keyword, len(parts)))
        elif "POINT" in keyword or (around and "POINT" in around[-1][0]):
            points.append(_vertices(listed, least=1))
        else:
            vertices = _vertices(listed, least=2)
            parts.append(_arcs(vertices) if keyword.startswith("CIRCULARSTRING") else vertices)
    crs = f"EPSG:{found['srid']}" if int(found["srid"] or 0) else ""
    return RawGeometry(tuple(parts), crs, np.vstack(points), is_area=bool(_AREA.search(text)))


def _vertices(text: str, least: int) -> Floats:
    vertices = np.array([vertex.split() for vertex in text.split(",")], dtype=float)
    if len(vertices) < least or not 2 <= vertices.shape[1] <= 4:
        raise ValueError(text)
    return vertices[:, :2]


def _arcs(vertices: Floats) -> Floats:
    """Short chords along the arcs through the first three vertices, the third to the fifth, and so on."""
    if len(vertices) % 2 == 0 or not np.isfinite(vertices).all():
        raise ValueError(vertices)
    points = [complex(x, y) for x, y in vertices.tolist()]
    line = points[:1]
    for start, middle, end in zip(points[:-2:2], points[1::2], points[2::2], strict=True):
        line += [*_within_arc(start, middle, end), end]
    return np.array([(point.real, point.imag) for point in line])


def _within_arc(start: complex, middle: complex, end: complex) -> list[complex]:
    """Points are complex numbers here, so that to turn is to multiply."""
    to_middle, to_end = middle - start, end - start
    cross = (to_middle.conjugate() * to_end).imag
    if to_middle and not to_end:  # a whole circle
        centre, sweep = (start + middle) / 2, 2 * np.pi
    elif abs(cross) <= _STRAIGHT * abs(to_middle) * abs(to_end):
        return [middle]
    else:
        centre = start + (abs(to_middle) ** 2 * to_end - abs(to_end) ** 2 * to_middle) / (2j * cross)
        sweep = np.angle((end - centre) / (start - centre)) % np.copysign(2 * np.pi, cross)
    turns = np.linspace(0, sweep, int(abs(sweep) / _ARC_STEP) + 2)[1:-1]
    return list(centre + (start - centre) * np.exp(1j * turns))

"""A made-up dike on the made-up lake, which can be stated by cells, by a survey in RD and by a line."""

from dataclasses import dataclass

import numpy as np

from tests.inventory.databases.lake import DATABASE, MAKER
from tests.packs import promises
from tests.packs.promises import Specimen
from wti.engine.verdicts import Verdict
from wti.packs.finding import find_pack

GRASS = find_pack("grass")
LOCATION = np.array(MAKER["LOCATIONS"]["lake_west"][:2], dtype=float)  # the open water lies to the west

# No simple test passes this build, so GEKB and GABI turn on the overtopping.
BUILD = {
    "norm": "1:1000",
    "outer_sod": "none",
    "inner_sod": "closed",
    "core": "peat",
    "peat_in_slope": "yes",
    "inner_clay_thickness": 0.8,
    "road": "yes",
    "object_size": 0,
}
TYPED_LOADS = {"water_level": 1.6, "hm0": 1.8, "tm10": 4.8}
FROM_DATABASE = {"database": str(DATABASE), "location": "lake_west"}


def towards(bearing):
    return np.array([np.sin(np.radians(bearing)), np.cos(np.radians(bearing))])


def wkt(*points):
    return "LINESTRING (" + ", ".join(f"{x:.2f} {y:.2f}" for x, y in points) + ")"


@dataclass(frozen=True)
class Dike:
    """Its outer crest line lies 60 m behind the location. Distances run landward from there."""

    crest: float
    normal: float = 270
    outer: float = 3
    inner: float = 4.5
    toe: float = -3

    @property
    def place(self):
        return LOCATION - 60 * towards(self.normal)

    @property
    def line(self):
        along = 150 * towards(self.normal + 90)
        return wkt(self.place - along, self.place + along)

    @property
    def outline(self):
        foot, heel = -self.outer * (self.crest - self.toe), 4 + self.inner * (self.crest + 1)
        return [(foot, self.toe), (0, self.crest), (4, self.crest), (heel, -1), (heel + 20, -1)]

    def in_rd(self, outline=None, skew=0):
        step = -towards(self.normal + skew) / np.cos(np.radians(skew))
        return [
            dict(zip("xyz", (*(self.place + distance * step), z), strict=True))
            for distance, z in outline or self.outline
        ]

    def typed(self):
        shape = {"crest_level": self.crest, "outer_slope": self.outer, "outer_toe_level": self.toe}
        return Specimen(self._cells | TYPED_LOADS | shape)

    def surveyed(self):
        return Specimen(self._cells | TYPED_LOADS, {"profiles": self.in_rd()})

    def mapped(self):
        return Specimen(self._cells | FROM_DATABASE | {"geometry": self.line}, {"profiles": self.in_rd()})

    @property
    def _cells(self):
        return BUILD | {"dike_orientation": self.normal, "inner_slope": self.inner}


def changed(specimen, profiles=None, **cells):
    """With other cells, or other points; no points at all for an empty list."""
    tables = specimen.tables if profiles is None else {"profiles": profiles}
    return Specimen(specimen.cells | cells, tables)


def outcomes(track, *specimens, strict=False):
    """For each: the verdict, then its open provisos, then "!" before each field that has a problem."""
    assessment = promises.assess(GRASS, specimens, strict)
    route, marks = assessment.routes[track], assessment.evaluation.marks
    return [
        (
            Verdict(route.verdicts[row]).key,
            *marks.names(route.marks[row], "proviso"),
            *sorted({f"!{p.field}" for p in assessment.problems if p.section_id == f"s{row}"}),
        )
        for row in range(len(specimens))
    ]


def values(name, *specimens):
    evaluation = promises.assess(GRASS, specimens).evaluation
    return evaluation.value(name, evaluation.rows).values.tolist()

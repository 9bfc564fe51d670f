"""A location of a hydraulic database, as the inventory attaches it to a section, and the loads there."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple, Protocol

import numpy as np

from wti.base.arrays import Bools, Floats
from wti.base.model import Attached, Remark, model, parameters
from wti.base.text import Text
from wti.physics.grass.loads.joint.lines import FrequencyLines
from wti.physics.grass.loads.joint.states import LoadStates
from wti.physics.grass.loads.wave_table import obliqueness

_STORM = 25.0  # m/s; a wind at which the waves from all sides are compared

_ORIGIN = Text(
    "the loads are those of location {location} in {file} (SHA-256 {digest})",
    "de belastingen zijn die van locatie {location} in {file} (SHA-256 {digest})",
)
OUTSIDE = Text(
    "The database's statistics do not reach a return period of {number} years.",
    "De statistiek van de database reikt niet tot een terugkeertijd van {number} jaar.",
)


class KeptAnswers(Protocol):
    """Answers that outlast a run, by the keys of their questions."""

    def read(self) -> dict[bytes, tuple[float, ...]]: ...

    def add(self, key: bytes, answer: tuple[float, ...]) -> None: ...


@dataclass(frozen=True)
class Location:
    """Equal to another with the same name in a file with the same content."""

    name: str
    digest: str
    file: str = field(compare=False)
    point: tuple[float, float] = field(compare=False)  # x and y in RD New; NaN if the file has none
    region: int = field(compare=False)  # the national number of the water system
    is_plain: bool = field(compare=False)  # false if it lacks model uncertainties, or asks for corrections
    states: LoadStates = field(compare=False, repr=False)
    lines: FrequencyLines = field(compare=False, repr=False)
    answers: KeptAnswers = field(compare=False, repr=False)


class Site(NamedTuple):
    """A section's location, and how far (m) that lies from the section's line; 0 without a line."""

    location: Location
    distance: float


def origins(database: Attached) -> tuple[Remark, ...]:
    """For the trace: the file, its hash and the location."""
    rows: dict[tuple[str, str, str], Bools] = defaultdict(lambda: np.zeros(len(database), dtype=bool))
    for row, (location, _) in enumerate(database):
        rows[location.name, location.file, location.digest][row] = True
    return tuple(
        Remark(_ORIGIN.format(location=name, file=file, digest=digest), where)
        for (name, file, digest), where in rows.items()
    )


class LocationFacts(NamedTuple):
    region: Floats
    distance: Floats
    is_plain: Bools


@model("database.location")
def location_facts(database: Attached) -> LocationFacts:
    """The number of the water system, and what else the rules need to know of a location."""
    return LocationFacts(
        np.array([site.location.region for site in database], dtype=float),
        np.array([site.distance for site in database]),
        np.array([site.location.is_plain for site in database]),
    )


class MarginalLoads(NamedTuple):
    water_level: Floats
    hm0: Floats
    tm10: Floats
    refusals: tuple[Remark, ...]
    assumptions: tuple[Remark, ...]


@model("database.loads_at")
@parameters(model_uncertainty="load_model_uncertainty")
def loads_at(database: Attached, years: Floats, model_uncertainty: bool) -> MarginalLoads:
    """The water level, Hm0 and Tm−1,0 with a return period of `years`, each from its own frequency line."""
    level, hm0, tm10 = np.array(
        [
            site.location.lines.at(period, model_uncertainty)
            for site, period in zip(database, years.tolist(), strict=True)
        ]
    ).T
    # A wave line starts at zero, so waves that are rarer than that do not occur this often.
    hm0, tm10 = np.nan_to_num(hm0), np.nan_to_num(tm10)
    refusal = Remark(OUTSIDE, np.isnan(level), np.round(years, 1))
    return MarginalLoads(level, hm0, tm10, (refusal,), origins(database))


@model("database.facing_share")
def facing_share(database: Attached, orientation: Floats) -> Floats:
    """The highest storm waves from the water side of the dike, as a share of the highest from any side."""
    shares = np.ones(len(database))
    for row, site in enumerate(database):
        winds, waves = site.location.states.winds, site.location.states.waves
        off = np.abs(winds.speed - _STORM)
        tables = winds.table[off <= off.min() + 1]
        level = np.nan_to_num(site.location.lines.water_level.at(np.full(len(tables), 1000.0), False))
        hm0, _, direction = waves.at(tables, level)
        if hm0.max() > 0:
            shares[row] = hm0[obliqueness(direction - orientation[row]) < 90].max(initial=0) / hm0.max()
    return shares

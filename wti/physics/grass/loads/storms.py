"""Storms: given step by step, or made for a river, lake or coast.

Levels are in m+NAP, durations in hours, and angles in ° from the dike normal. Wave impact needs no period,
so `tm10` (s) is optional throughout.
"""

from typing import Annotated, Any, NamedTuple

import numpy as np

from wti.base.arrays import Floats, Ints, Series
from wti.base.model import InsteadOf, Without, parameters
from wti.physics.numerics.ragged import largest_entries, spread, take

SLACK = 1e-9  # numbers this close count as equal, so that 0.1 + 0.2 lies on the boundary 0.3


class GivenSteps(NamedTuple):
    """A time series of loads, used as it stands."""

    duration: Series
    water_level: Series
    hm0: Series
    wave_angle: Series
    tm10: Series | None = None


class RiverStorm(NamedTuple):
    """A constant water level: whichever one up to `water_level` is worst for the point."""

    water_level: Floats
    duration: Floats


@parameters("lake_", time_step="storm_time_step")
class LakeStorm(NamedTuple):
    """A linear rise from the mean level, a slower one over the top, and the same way down."""

    water_level: Floats
    duration: Floats
    mean_water_level: Floats
    time_step: float
    top_duration: float
    top_height: float

    def depth(self, owner: Ints, time: Floats) -> Floats:
        """Metres below the peak, `time` hours from it."""
        rise: Floats = self.water_level - self.mean_water_level
        top = np.minimum(self.top_height, rise)
        on_top: Floats = np.minimum(time / (self.top_duration / 2), 1)
        return top[owner] * on_top + (rise - top)[owner] * _share_of_flank(self, owner, time)


@parameters(time_step="storm_time_step", top_duration="surge_top_duration")
class CoastStorm(NamedTuple):
    """A cosine tide and a trapezoid surge on the mean level, which peak together."""

    water_level: Floats
    duration: Floats
    mean_water_level: Floats
    tidal_amplitude: Floats
    time_step: float
    top_duration: float
    tidal_period: float

    def depth(self, owner: Ints, time: Floats) -> Floats:
        """Metres below the peak, `time` hours from it."""
        surge = np.maximum(self.water_level - self.mean_water_level - self.tidal_amplitude, 0)
        ebb: Floats = 1 - np.cos(2 * np.pi * time / self.tidal_period)
        return self.tidal_amplitude[owner] * ebb + surge[owner] * _share_of_flank(self, owner, time)


class SteadyWaves(NamedTuple):
    """The same waves at every water level. Only calm water needs no period for its run-up."""

    hm0: Floats
    wave_angle: Floats
    tm10: Floats | None = None


class WavesByLevel(NamedTuple):
    """Wave conditions at several water levels, in any order. A database also gives the wind behind them."""

    water_level: Series
    hm0: Series
    wave_angle: Series
    tm10: Series | None = None
    wind_direction: Series | None = None
    wind_speed: Series | None = None


class Storm(NamedTuple):
    """The storms of several sections, all of one kind: `steps`, or a water system with one kind of waves."""

    steps: GivenSteps | None = None
    river: RiverStorm | None = None
    lake: LakeStorm | None = None
    coast: CoastStorm | None = None
    waves: SteadyWaves | None = None
    waves_by_level: WavesByLevel | None = None
    database_waves: Annotated[WavesByLevel | None, InsteadOf(("waves", "waves_by_level"))] = None

    @property
    def by_level(self) -> WavesByLevel | None:
        return self.database_waves or self.waves_by_level

    @property
    def size(self) -> int:
        return next((len(part[0]) for part in self if part), 1)

    @property
    def peaked(self) -> LakeStorm | CoastStorm | None:
        """The storm, if it is one that rises and falls symmetrically."""
        return self.lake or self.coast

    @property
    def made(self) -> RiverStorm | LakeStorm | CoastStorm | None:
        return self.river or self.peaked

    def take(self, rows: Ints) -> "Storm":
        parts: list[Any] = [part and take(part, rows) for part in self]
        return Storm(*parts)

    def wind_at(self, level: Floats) -> tuple[Floats, Floats]:
        """The wind (° from north, m/s) of the row nearest to each storm's `level`; NaN if it is not known."""
        table = self.by_level
        if not (table and table.wind_direction and table.wind_speed):
            return np.full(len(level), np.nan), np.full(len(level), np.nan)
        owner, _ = spread(table.water_level.counts)
        nearest = largest_entries(-np.abs(table.water_level.flat() - np.nan_to_num(level)[owner]), owner)
        direction, speed = table.wind_direction.flat()[nearest], table.wind_speed.flat()[nearest]
        return np.where(np.isnan(level), np.nan, direction), np.where(np.isnan(level), np.nan, speed)


StormWithoutPeriods = Annotated[Storm, Without(("tm10",))]


def _share_of_flank(storm: LakeStorm | CoastStorm, owner: Ints, time: Floats) -> Floats:
    """0 on the top of a trapezoid, 1 at its foot. A storm no longer than its top is all top."""
    flanks: Floats = np.maximum(storm.duration - storm.top_duration, SLACK)
    return np.maximum(2 * time - storm.top_duration, 0) / flanks[owner]

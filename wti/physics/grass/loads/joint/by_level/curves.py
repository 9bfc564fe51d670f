"""For one dike normal, each level's whole curve of the load against its probability.

The curves are worked out once. The waves at any probability are then a matter of looking up.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wti.base.arrays import Bools, Floats, Ints
from wti.physics.grass.loads.interpolation import between, grid_position
from wti.physics.grass.loads.joint.by_level.events import yearly_events
from wti.physics.grass.loads.joint.by_level.levels import Levels
from wti.physics.grass.loads.joint.by_level.measure import BINS, POINTS, TINY, LoadMeasure, spread_by
from wti.physics.grass.loads.joint.location import Location
from wti.physics.grass.loads.wave_table import obliqueness
from wti.physics.numerics.ragged import totals

_BINS_ABOVE = 45  # room above the heaviest load, for the errors
_CALM = 0.01  # m, and as many s


class Method(NamedTuple):
    """How the waves are chosen, and at how many levels for each factor 10 in the probability of a level."""

    load: LoadMeasure
    levels_per_decade: int
    model_uncertainty: bool


class Waves(NamedTuple):
    """Hm0 (m), Tm−1,0 (s), the angle with the dike normal (°), and the likeliest wind (° from north, m/s)."""

    hm0: Floats
    tm10: Floats
    angle: Floats
    wind_direction: Floats
    wind_speed: Floats


class WaveCurves(NamedTuple):
    """A row for each level and a column for each load, with the mean waves that have this load."""

    measure: LoadMeasure
    level: Floats
    log_load: Floats
    has_waves: Bools
    # ln of how often a year the load is exceeded, ln of the share of the onshore winds that do so,
    # ln Tm−1,0, the slant, and the wind's direction and speed
    points: NDArray[np.float32]  # in single precision, since the curves of all sections are remembered

    def at(self, probability: float, level: Floats) -> Waves:
        """The waves at any levels. Where a level itself is about this rare, they are the median ones."""
        row, upper = grid_position(np.interp(level, self.level, np.arange(len(self.level))), len(self.level))
        # Between two levels the curves change gradually, also where the waves with one probability leap.
        has_lower, has_upper = self.has_waves[row] & (upper < 1), self.has_waves[row + 1] & (upper > 0)
        upper = np.where(has_lower & has_upper, upper, has_upper)
        below, above = self.points[:4, row].astype(float), self.points[:4, row + 1]
        log_frequency, log_share, *means = below + upper[:, None] * (above - below)

        position = np.maximum(_crossings(log_frequency, probability), _crossings(log_share, 0.5))
        column, share = grid_position(position, len(POINTS))
        log_load = between(self.log_load, column, share)
        log_tm10, slant = (between(mean, column + len(POINTS) * np.arange(len(row)), share) for mean in means)
        log_hm0 = (log_load - self.measure.beside_height(log_tm10, slant)) / self.measure.height_exponent
        waves = np.exp(log_hm0), np.exp(log_tm10), self.measure.angle(slant)
        winds = self.points[4:, row + (upper > 0.5), column + (share > 0.5)]
        return Waves(*np.where(has_lower | has_upper, [*waves, *winds], 0.0))


class _WindLoads(NamedTuple):
    """An entry for each level and wind with onshore waves."""

    row: Ints
    wind: Ints
    steps: Floats
    log_tm10: Floats
    slant: Floats
    bin: Ints


def wave_curves(location: Location, levels: Levels, normal: float | None, method: Method) -> WaveCurves:
    """For a dike with this normal (° from north). Without one, the waves from every side come square on."""
    measure, winds, size = method.load, location.states.winds, len(levels.level)
    angle = np.zeros_like(levels.hm0) if normal is None else obliqueness(levels.direction - normal)
    onshore = levels.steps * measure.counts(angle)
    loads, lightest = _binned_loads(levels, onshore, angle, measure)
    directions, sector = np.unique(winds.direction, return_inverse=True)

    def by_bin(values: Floats | float, kind: Ints | int = 0, kinds: int = 1) -> Floats:
        """Their sum over the time steps, by level, bin and kind."""
        entry = ((loads.row * BINS + loads.bin) * kinds + kind).astype(np.intp)
        return totals(loads.steps * values, entry, size * BINS * kinds).reshape(size, BINS, kinds)

    steps, bins = by_bin(1.0), np.full(onshore.shape, -1)
    bins[loads.row, loads.wind] = loads.bin
    steps_above = steps[:, ::-1, 0].cumsum(axis=1)[:, ::-1]
    events_above = yearly_events(location, method.model_uncertainty, levels, bins, steps_above)

    # The means at a point are over all bins, each with the chance that the errors bring it to that point.
    spread = spread_by(location.states.errors.if_counted(method.model_uncertainty), measure)
    total = np.maximum(spread.chance @ steps, TINY**2)
    by_direction, speeds = (
        spread.chance @ by_bin(values, sector[loads.wind], len(directions))
        for values in (1.0, winds.speed[loads.wind])
    )
    likeliest = by_direction.argmax(axis=2)[:, :, None]
    points = [
        spread.log_mean(events_above),
        spread.log_mean(steps_above / np.maximum(onshore.sum(axis=1, keepdims=True), TINY)),
        ((spread.chance @ by_bin(loads.log_tm10) + spread.log_period @ steps) / total)[:, :, 0],
        (spread.chance @ by_bin(loads.slant) / total)[:, :, 0],
        directions[likeliest[:, :, 0]],
        np.take_along_axis(speeds / np.maximum(by_direction, TINY**2), likeliest, axis=2)[:, :, 0],
    ]
    log_load = lightest + measure.bin_width * (POINTS - 0.5)  # a bin is exceeded from its lower edge
    has_waves = steps_above[:, 0] > 0
    return WaveCurves(measure, levels.level, log_load, has_waves, np.array(points, dtype=np.float32))


def _binned_loads(
    levels: Levels, onshore: Floats, angle: Floats, measure: LoadMeasure
) -> tuple[_WindLoads, float]:
    """With ln S of the first bin, which also takes all lighter loads."""
    counts = (onshore > 0) & (np.minimum(levels.hm0, levels.tm10) > _CALM)
    log_tm10, slant = np.log(levels.tm10[counts]), measure.slant(angle[counts])
    log_load = measure.height_exponent * np.log(levels.hm0[counts]) + measure.beside_height(log_tm10, slant)
    lightest = (log_load.max() if len(log_load) else 0.0) - measure.bin_width * (BINS - _BINS_ABOVE)
    bins = np.maximum(np.rint((log_load - lightest) / measure.bin_width), 0).astype(np.intp)
    row, wind = np.nonzero(counts)
    return _WindLoads(row, wind, onshore[counts], log_tm10, slant, bins), lightest


def _crossings(log_curves: Floats, value: float) -> Floats:
    """The position along each falling curve at which it has this value, or else its nearest end."""
    excess = log_curves - np.log(value)
    below = np.clip((excess > 0).sum(axis=1) - 1, 0, excess.shape[1] - 2)
    before, after = excess[np.arange(len(excess)), [below, below + 1]]
    position: Floats = below + np.clip(before / np.maximum(before - after, TINY), 0, 1)
    return position

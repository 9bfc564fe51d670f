"""For one dike normal, each level's whole curve of the load against its probability.

The curves are worked out once. The waves at any probability are then a matter of looking up.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wti.base.arrays import Bools, Floats, Ints
from wti.physics.grass.loads.interpolation import between, grid_position
from wti.physics.grass.loads.joint.by_level.levels import RAREST, Levels, steps_per_event
from wti.physics.grass.loads.joint.by_level.measure import BINS, TINY, LoadMeasure, spread_by
from wti.physics.grass.loads.joint.location import Location
from wti.physics.grass.loads.storms import SLACK
from wti.physics.grass.loads.wave_table import obliqueness
from wti.physics.numerics.ragged import totals

_POINTS = 24  # on a curve
_BINS_ABOVE = 45  # room above the heaviest load, for the errors
_CALM = 0.01  # m, and as many s
_COUNTED_PER_DECADE = 2  # levels at which the events are counted, for each factor 10 in probability
_SETS = np.array([0.001, 0.02, 0.1, 0.35, 1])  # shares of the onshore wind, for which the events are counted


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
    """A row for each level, and along it ever heavier loads, from the median up, with their mean waves."""

    measure: LoadMeasure
    level: Floats
    has_waves: Bools
    # For each point: ln of its frequency, ln S, ln Tm−1,0, the slant, and the wind's direction and speed
    points: NDArray[np.float32]  # in single precision, since the curves of all sections are remembered

    def at(self, probability: float, level: Floats) -> Waves:
        """The waves at any levels. Where a level itself is about this rare, they are the median ones."""
        row, upper = grid_position(np.interp(level, self.level, np.arange(len(self.level))), len(self.level))
        # Between two levels the curves change gradually, also where the waves with one probability do not.
        has_lower, has_upper = self.has_waves[row] & (upper < 1), self.has_waves[row + 1] & (upper > 0)
        upper = np.where(has_lower & has_upper, upper, has_upper)
        below, above = self.points[:4, row].astype(float), self.points[:4, row + 1]
        log_frequency, *means = below + upper[:, None] * (above - below)

        position = _crossings(log_frequency, probability)
        entry, share = _entries(position[:, None], _POINTS)
        log_load, log_tm10, slant = (between(mean, entry, share)[:, 0] for mean in means)
        log_hm0 = (log_load - self.measure.beside_height(log_tm10, slant)) / self.measure.height_exponent
        waves = np.exp(log_hm0), np.exp(log_tm10), self.measure.angle(slant)
        winds = self.points[4:, row + (upper > 0.5), np.rint(position).astype(np.intp)]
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

    spread, steps = (
        spread_by(location.states.errors.if_counted(method.model_uncertainty), measure),
        by_bin(1.0),
    )
    steps_above = steps[:, ::-1, 0].cumsum(axis=1)[:, ::-1]
    log_frequency = spread.log_mean(_frequency(location, levels, loads, steps_above, method))
    median = _crossings(spread.log_mean(steps_above), onshore.sum(axis=1) / 2)
    first, last = (np.maximum(_crossings(log_frequency, frequency), median) for frequency in (1.0, RAREST))
    position = np.linspace(first, last, _POINTS, axis=1)

    # The means at a point are over all bins, each with the chance that the errors bring it to that point.
    point = position.astype(np.intp)
    chance = spread.chance[point]
    total = np.maximum(chance @ steps, TINY**2)
    by_direction, speeds = (
        chance @ by_bin(values, sector[loads.wind], len(directions))
        for values in (1.0, winds.speed[loads.wind])
    )
    likeliest = by_direction.argmax(axis=2)[:, :, None]
    points = [
        between(log_frequency, *_entries(position, BINS)),
        lightest + measure.bin_width * (position - 0.5),  # a bin is exceeded from its lower edge
        ((chance @ by_bin(loads.log_tm10) + spread.log_period[point] @ steps) / total)[:, :, 0],
        (chance @ by_bin(loads.slant) / total)[:, :, 0],
        directions[likeliest[:, :, 0]],
        np.take_along_axis(speeds / np.maximum(by_direction, TINY**2), likeliest, axis=2)[:, :, 0],
    ]
    return WaveCurves(measure, levels.level, steps_above[:, 0] > 0, np.array(points, dtype=np.float32))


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


def _frequency(
    location: Location, levels: Levels, loads: _WindLoads, steps_above: Floats, method: Method
) -> Floats:
    """By level and bin: how often a year the water is that high under at least that load.

    That is the number of such time steps, over the number in one event. The latter changes gradually, so it
    is worked out for a few sets of the heaviest winds at some of the levels, and interpolated.
    """
    wet = np.flatnonzero(steps_above[:, 0])
    if len(location.states.winter.peak_probability) == 1 or not len(wet):  # on the coast a step is an event
        return steps_above
    size, stride = len(steps_above), max(method.levels_per_decade // _COUNTED_PER_DECADE, 1)
    rows = np.union1d(wet[::stride], wet[-1])
    chance = totals(levels.chance[loads.wind], loads.row * BINS + loads.bin, size * BINS).reshape(size, BINS)
    shares = chance[:, ::-1].cumsum(axis=1)[:, ::-1] / np.maximum(chance.sum(axis=1, keepdims=True), TINY)
    first_bins = (shares[:, None, :-1] > _SETS[:, None] + SLACK).sum(axis=2)
    group = np.full(levels.steps.shape, -1)
    group[loads.row, loads.wind] = (loads.bin[:, None] < first_bins[loads.row]).sum(axis=1) - 1
    counted = steps_per_event(
        location, method.model_uncertainty, levels.level[rows], group[rows], len(_SETS) - 1
    )
    lengths = np.exp([np.interp(np.arange(size), rows, column) for column in np.log(counted.T)]).T

    # The winds of the first set hardly ever blow twice in one event.
    steps = np.take_along_axis(steps_above, first_bins, axis=1)
    events = steps[:, :1] + np.pad((steps[:, 1:] - steps[:, :1]) / lengths, [(0, 0), (1, 0)])
    lengths = np.divide(steps, events, out=np.ones_like(steps), where=events > 0)
    length = [np.interp(*row) for row in zip(steps_above, steps, lengths, strict=True)]
    return np.minimum.accumulate(steps_above / length, axis=1)


def _crossings(log_curves: Floats, values: Floats | float) -> Floats:
    """The position along each falling curve at which it has its value, or else its nearest end."""
    excess = log_curves - np.log(np.maximum(values, TINY)).reshape(-1, 1)
    below = np.clip((excess > 0).sum(axis=1) - 1, 0, excess.shape[1] - 2)
    before, after = excess[np.arange(len(excess)), [below, below + 1]]
    position: Floats = below + np.clip(before / np.maximum(before - after, TINY), 0, 1)
    return position


def _entries(position: Floats, size: int) -> tuple[Ints, Floats]:
    """For `between`, in an array with a row of `size` values for each row of `position`."""
    entry, share = grid_position(position, size)
    return entry + size * np.arange(len(position))[:, None], share

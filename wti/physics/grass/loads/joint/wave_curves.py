"""The waves that belong to each water level, as Hydra-Ring's Q-variant has them.

The load of a wave is S = Hs^a·Tp^b·cos(β)^c. At a level z, the waves with the probability p are those at the
load s for which P(h ≥ z and S > s) = p, where S has the waves that each wind raises with the water at z.
One pass gives each level its whole curve of s against p, so any probability is then a matter of looking up.
"""

import math
from typing import NamedTuple

import numpy as np

from wti.base.arrays import Bools, Floats, Ints
from wti.physics.grass.loads.interpolation import between, grid_position
from wti.physics.grass.loads.joint.frequency import Exceedance
from wti.physics.grass.loads.joint.lines import LEVEL_CLASSES, FrequencyLine
from wti.physics.grass.loads.joint.states import LoadStates, ModelErrors
from wti.physics.grass.loads.storms import SLACK
from wti.physics.grass.loads.wave_table import obliqueness
from wti.physics.numerics.ragged import take, totals
from wti.physics.numerics.sampling import normal_classes

RAREST = 1e-12  # a year; the curves end here

_DECADES, _LOWER_DECADES = (
    9.01,
    4.01,
)  # of the levels above that of once a year, and of those mirrored below it
_POINTS = 32  # on a curve
# The loads are sorted into bins of ln S, each 2 % in height and period, of which some lie above the heaviest.
_BIN, _BINS, _BINS_ABOVE = 0.02, 200, 45
_CALM = 0.01  # m, and as many s
_SHARES = np.array([1 / 2048, 1 / 128, 1 / 16, 1 / 4])  # of a level's time steps: see `_frequency`
_LEAST_SD = 0.03  # of the error in the height; it closes the gaps between the classes of wind speed
_LEAST_FACTOR = 0.05
_NEVER = 1e-25  # time steps a year
_TINY = 1e-100


class LoadMeasure(NamedTuple):
    """The exponents a, b and c of the load, Tp over Tm−1,0, and the most oblique waves (°) that count."""

    height_exponent: float
    period_exponent: float
    angle_exponent: float
    peak_period_ratio: float
    widest_angle: float

    @property
    def is_sound(self) -> bool:
        others = (self.period_exponent, self.angle_exponent)
        return min(self.height_exponent, self.peak_period_ratio, self.widest_angle) > 0 and min(others) >= 0

    @property
    def bin_width(self) -> float:
        return _BIN * (self.height_exponent + self.period_exponent)

    def counts(self, angle: Floats) -> Bools:
        """Whether waves at this angle are onshore. From 90° a load with cos β in it is none."""
        return (angle <= self.widest_angle + SLACK) & (
            angle < (90 - SLACK if self.angle_exponent else np.inf)
        )

    def slant(self, angle: Floats) -> Floats:
        """What is averaged of an angle, such that the mean waves at a load have that load."""
        return np.log(np.maximum(np.cos(np.radians(angle)), _TINY)) if self.angle_exponent else angle

    def angle(self, slant: Floats) -> Floats:
        return np.degrees(np.arccos(np.exp(slant))) if self.angle_exponent else slant

    def beside_height(self, log_tm10: Floats, slant: Floats) -> Floats:
        """ln of Tp^b·cos(β)^c."""
        log_tp: Floats = log_tm10 + np.log(self.peak_period_ratio)
        return self.period_exponent * log_tp + self.angle_exponent * slant


class Waves(NamedTuple):
    """Hm0 (m), Tm−1,0 (s), the angle with the dike normal (°), and the likeliest wind (° from north, m/s)."""

    hm0: Floats
    tm10: Floats
    angle: Floats
    wind_direction: Floats
    wind_speed: Floats


class WaveCurves(NamedTuple):
    """A row for each level, and along it ever heavier loads, from the median up."""

    measure: LoadMeasure
    level: Floats
    has_waves: Bools
    log_frequency: Floats
    log_load: Floats
    log_tm10: Floats
    slant: Floats
    wind_direction: Floats
    wind_speed: Floats

    def at(self, probability: float) -> Waves:
        """The waves at each level. Where the level itself is about this rare, they are the median ones."""
        position = _crossings(self.log_frequency, np.full(len(self.level), probability))[:, None]
        log_load, log_tm10, slant = (
            between(curve, *_entries(position, _POINTS))[:, 0]
            for curve in (self.log_load, self.log_tm10, self.slant)
        )
        log_hm0 = (log_load - self.measure.beside_height(log_tm10, slant)) / self.measure.height_exponent
        nearest = np.arange(len(position)), np.rint(position[:, 0]).astype(np.intp)
        waves = np.exp(log_hm0), np.exp(log_tm10), self.measure.angle(slant)
        winds = self.wind_direction[nearest], self.wind_speed[nearest]
        return Waves(*np.where(self.has_waves, [*waves, *winds], 0.0))


class Levels(NamedTuple):
    """What all dikes at a location have in common: a row for each wind, a column for each level."""

    level: Floats
    reached: Floats  # the same, but no higher than the statistics go
    steps: Floats  # the yearly number of time steps with this wind, and the water at the level or above


def table_levels(line: FrequencyLine, with_errors: bool, per_decade: float) -> Floats:
    """Levels that each are as much rarer than the one before, and some under that of once a year.

    How the waves fall off towards the level at the norm depends on how rare a level is, not on its metres.
    """
    upper = line.nearest(10 ** np.arange(0, _DECADES, 1 / per_decade), with_errors)
    lower = 2 * upper[0] - line.nearest(10 ** np.arange(0, _LOWER_DECADES, 3 / per_decade), with_errors)
    return np.unique(np.concatenate([lower, upper]).round(3))


def levels_of(states: LoadStates, errors: ModelErrors, level: Floats, highest: Floats) -> Levels:
    """A level above `highest` has the winds of that one."""
    reached = np.minimum(level, highest)
    critical, weights = _without_error(states, errors, reached)
    _, steps = Exceedance(states, np.ones(len(critical), dtype=bool)).chance(
        critical.reshape(len(critical), -1)
    )
    steps = states.winter.periods * (steps.reshape(critical.shape) * weights).sum(axis=2)
    return Levels(level, reached, np.where(steps > _NEVER, steps, 0.0))


def _without_error(states: LoadStates, errors: ModelErrors, level: Floats) -> tuple[Floats, Floats]:
    """Levels less their error, by wind, level and class of that error; and the weights of the classes."""
    deviations, weights = normal_classes(LEVEL_CLASSES if errors.level_sd.any() else 1)
    own = take(errors, states.winds.table)
    return level[:, None] - (own.level_mean[:, None] + own.level_sd[:, None] * deviations)[
        :, None, :
    ], weights


def wave_curves(
    states: LoadStates, errors: ModelErrors, levels: Levels, normal: float | None, measure: LoadMeasure
) -> WaveCurves:
    """For a dike with this normal (° from north). Without one, the waves from every side come square on."""
    hm0, tm10, angle = _waves_of_each_wind(states, levels.level, normal)
    onshore = levels.steps * measure.counts(angle)
    steps = onshore * (np.minimum(hm0, tm10) > _CALM)
    log_hm0, log_tm10 = np.log(np.maximum([hm0, tm10], _CALM))
    slant = measure.slant(angle)
    log_load = measure.height_exponent * log_hm0 + measure.beside_height(log_tm10, slant)
    lightest = log_load.max(initial=-10, where=steps > 0) - measure.bin_width * (_BINS - _BINS_ABOVE)
    bins = np.clip(np.rint((log_load - lightest) / measure.bin_width), 0, _BINS - 1).astype(np.intp)

    directions, sector = np.unique(states.winds.direction, return_inverse=True)
    shape = len(levels.level), len(directions), _BINS
    entry = np.ravel_multi_index((np.arange(shape[0]), sector[:, None], bins), shape).ravel()

    def binned(values: Floats | float) -> Floats:
        """The sum over the time steps, by level, wind direction and bin."""
        return totals((steps * values).ravel(), entry, math.prod(shape)).reshape(shape)

    steps_in_bin, shifts = binned(1.0), _Shifts.of(errors, measure)
    steps_above = steps_in_bin.sum(axis=1)[:, ::-1].cumsum(axis=1)[:, ::-1]
    log_frequency = shifts.log_mean(
        _frequency(states, errors, levels.reached, np.where(steps > 0, bins, -1), steps_above)
    )
    median = _crossings(shifts.log_mean(steps_above), onshore.sum(axis=0) / 2)
    rarest = _crossings(log_frequency, np.full(shape[0], RAREST))
    position = np.linspace(median, np.maximum(rarest, median), _POINTS, axis=1)

    # By level, bin and point of the curve: the shift that the errors must give to reach that point
    shift = position.astype(np.intp)[:, None, :] - np.arange(_BINS)[:, None] + _BINS
    chance = shifts.chance[shift] + _TINY
    by_direction = steps_in_bin @ chance + _TINY**2
    periods = binned(log_tm10) @ chance + steps_in_bin @ shifts.log_period[shift]
    speeds = binned(states.winds.speed[:, None]) @ chance / by_direction
    likeliest = by_direction.argmax(axis=1)
    return WaveCurves(
        measure=measure,
        level=levels.level,
        has_waves=steps.any(axis=0),
        log_frequency=between(log_frequency, *_entries(position, _BINS)),
        log_load=lightest + measure.bin_width * (position - 0.5),  # a bin is exceeded from its lower edge
        log_tm10=periods.sum(axis=1) / by_direction.sum(axis=1),
        slant=(binned(slant) @ chance).sum(axis=1) / by_direction.sum(axis=1),
        wind_direction=directions[likeliest],
        wind_speed=np.take_along_axis(speeds, likeliest[:, None, :], axis=1)[:, 0],
    )


def _waves_of_each_wind(states: LoadStates, level: Floats, normal: float | None) -> Floats:
    """Hm0, Tm−1,0 and the angle with the normal, by wind and level."""
    hm0, tm10, direction = states.waves.at(np.arange(len(states.waves.low))[:, None], level)
    angle = np.zeros_like(hm0) if normal is None else obliqueness(direction - normal)
    by_table, winds = np.array([hm0, tm10, angle]), states.winds
    below = by_table[:, winds.table]
    waves: Floats = below + winds.share[:, None] * (by_table[:, winds.table + 1] - below)
    return waves


def _frequency(
    states: LoadStates, errors: ModelErrors, level: Floats, bins: Ints, steps_above: Floats
) -> Floats:
    """By level and bin: how often a year the water is that high under at least that load.

    A flood or a high lake lasts many time steps, and counts once however many of them have such a load. The
    number of steps in one event is worked out for a few sets of the heaviest winds, and interpolated.
    """
    if len(states.winter.peak_probability) == 1 or not steps_above.any():  # on the coast a step is an event
        return steps_above
    shares = np.append(_SHARES, 1.0)
    first_bins = (steps_above[:, None, :-1] > shares[:, None] * steps_above[:, None, :1]).sum(axis=2)
    chosen = (bins >= 0).any(axis=1)
    groups = (bins[chosen, :, None] < first_bins).sum(axis=2)
    critical, weights = _without_error(states, errors, level)
    exceedance, classes = Exceedance(states, chosen), len(weights)
    chance = exceedance.chance_by_group(
        critical[chosen].reshape(len(groups), -1), groups.repeat(classes, axis=1), len(shares)
    )
    events = exceedance.frequency(chance.cumsum(axis=2).reshape(len(chance), -1))
    events = (events.reshape(-1, classes, len(shares)) * weights[:, None]).sum(axis=1)
    steps = np.take_along_axis(steps_above, first_bins, axis=1)
    per_event = np.divide(steps, events, out=np.ones_like(steps), where=(steps > 0) & (events > 0))
    frequency = [
        above / np.interp(above, [0, *own], [1, *length])
        for above, own, length in zip(steps_above, steps, per_event, strict=True)
    ]
    return np.minimum.accumulate(frequency, axis=1)


class _Shifts(NamedTuple):
    """The errors in height and period move a load by a whole number of bins, from −`_BINS` up."""

    chance: Floats
    log_period: Floats  # that chance, times the mean ln of the factor on the period

    @classmethod
    def of(cls, errors: ModelErrors, measure: LoadMeasure) -> "_Shifts":
        """Where the errors differ with the state of a barrier, the worst count."""
        worst = np.argmax(errors.hm0_mean + errors.hm0_sd + errors.tm10_mean + errors.tm10_sd)
        _, _, hm0_mean, hm0_sd, tm10_mean, tm10_sd, correlation = (own[worst] for own in errors)
        height, other = (
            grid.ravel() for grid in np.meshgrid(np.linspace(-6, 6, 193), np.linspace(-6, 6, 49))
        )
        weights = np.exp(-(height**2 + other**2) / 2)
        period = correlation * height + np.sqrt(1 - correlation**2) * other
        factors = [hm0_mean + max(hm0_sd, _LEAST_SD) * height, tm10_mean + tm10_sd * period]
        log_height, log_period = np.log(np.maximum(factors, _LEAST_FACTOR))
        shift = (
            measure.height_exponent * log_height + measure.period_exponent * log_period
        ) / measure.bin_width
        below, share = grid_position(shift + _BINS, 2 * _BINS)
        parts = np.concatenate([1 - share, share]) * np.tile(weights / weights.sum(), 2)
        entries = np.concatenate([below, below + 1])
        return cls(*(totals(parts * own, entries, 2 * _BINS) for own in (1.0, np.tile(log_period, 2))))

    def log_mean(self, above: Floats) -> Floats:
        """ln of curves of exceedance by bin, averaged over the errors, which are constant in time."""
        at_least = self.chance[::-1].cumsum()[::-1]
        reaches = at_least[np.arange(_BINS) - np.arange(_BINS)[:, None] + _BINS]
        return np.log(np.maximum(np.einsum("lb,bs->ls", -np.diff(above, append=0), reaches), _TINY))


def _crossings(log_curves: Floats, values: Floats) -> Floats:
    """The position at which each falling curve has its value."""
    pairs = zip(np.log(np.maximum(values, _TINY)), log_curves, strict=True)
    return np.array([np.interp(-value, -curve, np.arange(len(curve))) for value, curve in pairs])


def _entries(position: Floats, size: int) -> tuple[Ints, Floats]:
    """For `between`, in an array with a row of `size` values for each row of `position`."""
    entry, share = grid_position(position, size)
    return entry + size * np.arange(len(position))[:, None], share

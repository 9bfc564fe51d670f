"""Frequency lines: how often the water level, the wave height and the wave period are each exceeded."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wti.base.arrays import Bools, Floats
from wti.physics.grass.loads.interpolation import grid_position
from wti.physics.grass.loads.joint.frequency import Exceedance
from wti.physics.grass.loads.joint.states import LoadStates
from wti.physics.numerics.ragged import spread
from wti.physics.numerics.sampling import normal_classes, normal_shares

# Hydra-NL takes the model errors in this many classes, and its lines are the ones that assessors know.
LEVEL_CLASSES, WAVE_CLASSES = 7, 5
NEVER = 1e-25  # a year

_POINTS = 240
_LEAST_FACTOR = 0.01
_OUT_OF_REACH = 200.0  # m; above and below any water level
_MOST_CROSSINGS = 3  # odd, so that waves that cross a value more often count as staying above it


class FrequencyLine(NamedTuple):
    """Rising values of a load, with ln of how often a year each is exceeded."""

    value: Floats
    log_frequency: Floats
    log_frequency_with_errors: Floats

    def at(self, years: Floats | float, with_errors: bool) -> Floats:
        """The value with this return period; NaN beyond the line."""
        rarity = self._rarity(with_errors)
        return np.asarray(np.interp(np.log(years), rarity, self.value, left=np.nan, right=np.nan))

    def nearest(self, years: Floats | float, with_errors: bool) -> Floats:
        """As `at`, but beyond the line the value at its end."""
        return np.asarray(np.interp(np.log(years), self._rarity(with_errors), self.value))

    def _rarity(self, with_errors: bool) -> Floats:
        return -(self.log_frequency_with_errors if with_errors else self.log_frequency)


class LevelsByWind(NamedTuple):
    """ln of the yearly time steps with each wind (columns) and the water above each level, with its error."""

    level: Floats
    log_steps: NDArray[np.float32]  # in single precision, being large

    def at(self, level: Floats) -> Floats:
        row, share = grid_position((level - self.level[0]) / (self.level[1] - self.level[0]), len(self.level))
        below = self.log_steps[row]
        steps: Floats = np.exp(below + share[:, None] * (self.log_steps[row + 1] - below))
        return steps


class FrequencyLines(NamedTuple):
    water_level: FrequencyLine
    hm0: FrequencyLine
    tm10: FrequencyLine
    by_wind: LevelsByWind

    def at(self, years: float, with_errors: bool) -> list[float]:
        """The water level, Hm0 and Tm−1,0, each with this return period."""
        return [float(line.at(years, with_errors)) for line in (self.water_level, self.hm0, self.tm10)]


def frequency_lines(states: LoadStates) -> FrequencyLines:
    """Each load's own line. A model error is constant in time, so the frequency is averaged over it."""
    waves, errors = states.waves, states.errors
    water_level, by_wind = _level_lines(states)
    return FrequencyLines(
        water_level,
        _wave_line(states, waves.hm0, errors.hm0_mean, errors.hm0_sd),
        _wave_line(states, waves.tm10, errors.tm10_mean, errors.tm10_sd),
        by_wind,
    )


def _level_lines(states: LoadStates) -> tuple[FrequencyLine, LevelsByWind]:
    waves, errors = states.waves, states.errors
    highest = waves.low + waves.step * (waves.hm0.shape[1] - 1)
    levels = np.linspace(waves.low.min(), highest.max(), 3 * _POINTS)
    deviations, weights = normal_classes(LEVEL_CLASSES)
    plain, with_errors = np.zeros((2, len(levels)))
    fewer, steps = levels[::3], np.empty((_POINTS, len(states.winds.speed)))
    for winds, mean, sd in by_error(states, errors.level_mean, errors.level_sd):
        exceedance = Exceedance(states, winds)
        chance, by_wind = exceedance.chance(np.tile(levels, (winds.sum(), 1)))
        frequency = exceedance.frequency(chance)
        plain += frequency
        with_errors += _averaged(levels, frequency, levels[:, None] - (mean + sd * deviations), weights)
        # Behind a barrier the line has a cliff, which a few classes of the error would misplace.
        steps[:, winds] = normal_shares(levels, fewer - mean, sd) @ by_wind.T * states.winter.periods
    return (
        FrequencyLine(levels, _logarithm(plain), _logarithm(with_errors)),
        LevelsByWind(fewer, _logarithm(steps).astype(np.float32)),
    )


def _wave_line(states: LoadStates, table: Floats, means: Floats, sds: Floats) -> FrequencyLine:
    values = 1.5 * table.max() * np.linspace(0.0, 1.0, _POINTS) ** 1.5
    crossings = _crossings(states, table, values)
    deviations, weights = normal_classes(WAVE_CLASSES)
    plain, with_errors = np.zeros((2, len(values)))
    for winds, mean, sd in by_error(states, means, sds):
        chances = []
        for levels in crossings:
            crossing = winds & (levels < _OUT_OF_REACH).any(axis=1)
            chances.append(Exceedance(states, crossing).chance(levels[crossing])[0])
        frequency = Exceedance(states, winds).frequency(
            np.sum(chances[::2], axis=0) - np.sum(chances[1::2], axis=0)
        )
        factors = np.maximum(mean + sd * deviations, _LEAST_FACTOR)
        plain += frequency
        with_errors += _averaged(values, frequency, values[:, None] / factors, weights)
    return FrequencyLine(values, _logarithm(plain), _logarithm(with_errors))


def by_error(states: LoadStates, mean: Floats, sd: Floats) -> Iterator[tuple[Bools, float, float]]:
    """The winds with each mean and deviation: these can differ with the state of a barrier."""
    for own_mean, own_sd in sorted(set(zip(mean.tolist(), sd.tolist(), strict=True))):
        yield ((mean == own_mean) & (sd == own_sd))[states.winds.table], own_mean, own_sd


def _averaged(values: Floats, frequency: Floats, without_error: Floats, weights: Floats) -> Floats:
    result: Floats = (np.exp(np.interp(without_error, values, _logarithm(frequency))) * weights).sum(axis=1)
    return result


def _logarithm(frequency: Floats) -> Floats:
    return np.minimum.accumulate(np.log(np.maximum(frequency, NEVER)))


def _crossings(states: LoadStates, table: Floats, values: Floats) -> Floats:
    """By wind and value: the water levels at which the waves rise above it, fall below, and rise again."""
    waves, winds = states.waves, states.winds
    levels = waves.low[:, None] + waves.step[:, None] * np.arange(table.shape[1])
    share, out_of_reach = winds.share[:, None], np.full((len(winds.table), 1), -_OUT_OF_REACH)
    level, own = ((1 - share) * rows[winds.table] + share * rows[winds.table + 1] for rows in (levels, table))
    level, own = np.hstack([out_of_reach, level]), np.hstack([np.full_like(out_of_reach, -np.inf), own])

    # From one point to the next, the waves cross the values that only one of the two exceeds.
    exceeded = np.searchsorted(values, own)
    stretch, place = spread(np.abs(np.diff(exceeded)).ravel())
    wind, point = np.divmod(stretch, table.shape[1])
    value = np.minimum(exceeded[wind, point], exceeded[wind, point + 1]) + place
    order = np.argsort(wind * len(values) + value, kind="stable")
    wind, point, value = wind[order], point[order], value[order]
    _, number = spread(np.bincount(wind * len(values) + value))

    with np.errstate(invalid="ignore"):
        part = np.nan_to_num((values[value] - own[wind, point]) / (own[wind, point + 1] - own[wind, point]))
    crossing = level[wind, point] + part * (level[wind, point + 1] - level[wind, point])
    result = np.full((_MOST_CROSSINGS, len(winds.table), len(values)), _OUT_OF_REACH)
    counts = number < _MOST_CROSSINGS
    result[number[counts], wind[counts], value[counts]] = crossing[counts]
    return result

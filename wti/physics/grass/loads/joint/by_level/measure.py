"""The load S of a wave, in bins of ln S, and how the errors in height and period spread it over those."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from wti.base.arrays import Bools, Floats
from wti.base.model import parameters
from wti.physics.grass.loads.interpolation import grid_position
from wti.physics.grass.loads.joint.states import ModelErrors
from wti.physics.grass.loads.storms import SLACK
from wti.physics.numerics.ragged import totals

BINS = 200
POINTS = np.arange(0, BINS, 4)  # the bins at which a curve is kept
TINY = 1e-100

_BIN = 0.02  # from one bin to the next, height and period both grow by this share
_LEAST_SD = 0.03  # of the error in the height; it closes the gaps between the classes of wind speed
_LEAST_FACTOR = 0.05
_HEIGHT_DRAWS, _PERIOD_DRAWS = np.linspace(-6, 6, 193), np.linspace(-6, 6, 49)  # standard deviations


@parameters(widest_angle="widest_wave_angle")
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
        """Whether waves at this angle are onshore. A load with cos β in it is none from 90°."""
        within = angle <= self.widest_angle + SLACK
        return within & (angle < 90 - SLACK) if self.angle_exponent else within

    def slant(self, angle: Floats) -> Floats:
        """What is averaged of an angle, such that the mean waves at a load have that load."""
        return np.log(np.cos(np.radians(angle))) if self.angle_exponent else angle

    def angle(self, slant: Floats) -> Floats:
        return np.degrees(np.arccos(np.exp(slant))) if self.angle_exponent else slant

    def beside_height(self, log_tm10: Floats, slant: Floats) -> Floats:
        """ln of Tp^b·cos(β)^c."""
        log_tp: Floats = log_tm10 + np.log(self.peak_period_ratio)
        return self.period_exponent * log_tp + self.angle_exponent * slant


class ErrorSpread(NamedTuple):
    """A row for the point at which the errors put a load, a column for the bin that it has without them."""

    chance: Floats
    log_period: Floats  # that chance, times the mean ln of the factor on the period
    at_least: Floats  # the chance of this point or a higher one

    def log_mean(self, above: Floats) -> Floats:
        """ln of curves of exceedance at the points, averaged over the errors, which are constant in time."""
        mean: Floats = np.einsum("lb,sb->ls", -np.diff(above, append=0), self.at_least)
        return np.log(np.maximum(mean, TINY))


def spread_by(errors: ModelErrors, measure: LoadMeasure) -> ErrorSpread:
    """Where the errors differ with the state of a barrier, the worst count."""
    worst = np.argmax(errors.hm0_mean + errors.hm0_sd + errors.tm10_mean + errors.tm10_sd)
    height, period = (errors.hm0_mean, errors.hm0_sd), (errors.tm10_mean, errors.tm10_sd)
    return _spread(measure, *(float(own[worst]) for own in (*height, *period, errors.correlation)))


@lru_cache(maxsize=16)
def _spread(
    measure: LoadMeasure, hm0_mean: float, hm0_sd: float, tm10_mean: float, tm10_sd: float, correlation: float
) -> ErrorSpread:
    height, other = (draws.ravel() for draws in np.meshgrid(_HEIGHT_DRAWS, _PERIOD_DRAWS))
    weights = np.exp(-(height**2 + other**2) / 2)
    period = correlation * height + np.sqrt(1 - correlation**2) * other
    factors = [hm0_mean + max(hm0_sd, _LEAST_SD) * height, tm10_mean + tm10_sd * period]
    log_height, log_period = np.log(np.maximum(factors, _LEAST_FACTOR))
    log_load = measure.height_exponent * log_height + measure.period_exponent * log_period

    # Each draw is shared between the two nearest whole shifts, which are counted from −BINS.
    below, share = grid_position(log_load / measure.bin_width + BINS, 2 * BINS)
    shifts, parts = (
        np.append(below, below + 1),
        np.append(1 - share, share) * np.tile(weights / weights.sum(), 2),
    )
    chance, periods = (totals(own, shifts, 2 * BINS) for own in (parts, parts * np.tile(log_period, 2)))
    shift = POINTS[:, None] - np.arange(BINS) + BINS
    return ErrorSpread(chance[shift] + TINY, periods[shift], chance[::-1].cumsum()[::-1][shift])

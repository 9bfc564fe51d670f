"""The limit state of overtopping: for each wind and draw, the water level at which the dike fails.

A draw fixes all that is constant in time, as standard normal numbers in the order of `Draw`.
"""

from typing import Any, NamedTuple

import numpy as np

from wti.base.arrays import Floats, Ints
from wti.physics.grass import overtopping as taw
from wti.physics.grass.loads.joint.states import LoadStates, ModelErrors
from wti.physics.grass.loads.shelter import Shelter
from wti.physics.numerics.ragged import take

_UNDER_CREST = 1e-3  # m
_LEAST_FACTOR = 0.05
_SECANT_STEPS, _MOST_STEPS = 8, 40  # after the first, only halving: a jump in q makes the secant stall
_HEIGHT_PER_LOG = 0.25  # roughly the freeboard, in wave heights, over which q changes by a factor e
_WIDEST_BRACKET = 0.05  # m
_PRECISION = 0.01  # m, and as much again for each metre of wave height; the last step does far better


class NoDischargeError(ArithmeticError):
    """The run-up does not converge, or the kernel for foreshores refuses a load."""


class Draw(NamedTuple):
    """Standard normal numbers for the errors in the loads, the critical discharge and the model factors."""

    level: Floats
    hm0: Floats
    tm10: Floats
    critical: Floats
    breaking: Floats
    surging: Floats
    shallow: Floats
    runup: Floats


class Drawn(NamedTuple):
    """What a draw comes to under one wave table: the errors in its loads, ln qc and the model factors."""

    table: Ints
    level_error: Floats
    hm0_factor: Floats
    tm10_factor: Floats
    log_critical: Floats
    breaking: Floats
    surging: Floats
    shallow: Floats
    runup: Floats


class Spread(NamedTuple):
    """A normal distribution, for one section."""

    mean: float
    sd: float = 0.0

    def at(self, deviations: Floats) -> Floats:
        return self.mean + self.sd * deviations


class Resistance(NamedTuple):
    """ln of the critical discharge (l/s/m), and the model factors fb, fn, fs and m."""

    log_critical: Spread
    breaking: Spread
    surging: Spread
    shallow: Spread
    runup: Spread


class LimitState(NamedTuple):
    """One section at one location. Without an `orientation` the waves come square to the dike."""

    states: LoadStates
    errors: ModelErrors
    profile: taw.Prepared
    orientation: float | None
    shelter: Shelter
    resistance: Resistance
    coefficients: taw.Coefficients
    discharge: taw.DischargeCoefficients

    @property
    def crest_level(self) -> float:
        return float(self.profile.crest_level[0])

    def drawn(self, tables: Ints, draw: Draw) -> Drawn:
        """Every draw under the first table, then under the second, and so on."""
        errors = take(self.errors, tables[:, None])
        period = errors.correlation * draw.hm0 + np.sqrt(1 - errors.correlation**2) * draw.tm10
        given = (spread.at(own) for spread, own in zip(self.resistance, draw[3:], strict=True))
        parts = np.broadcast_arrays(
            tables[:, None],
            errors.level_mean + errors.level_sd * draw.level,
            np.maximum(errors.hm0_mean + errors.hm0_sd * draw.hm0, _LEAST_FACTOR),
            np.maximum(errors.tm10_mean + errors.tm10_sd * period, _LEAST_FACTOR),
            *given,
        )
        return Drawn._make(part.ravel() for part in parts)

    def load(self, drawn: Drawn, level: Floats) -> taw.Load:
        """The load in front of any dam or foreshore, when the water really stands at `level`."""
        hm0, tm10, direction = self.states.waves.at(drawn.table, level - drawn.level_error)
        angle = np.zeros_like(level) if self.orientation is None else direction - self.orientation
        return taw.Load(level, hm0 * drawn.hm0_factor, tm10 * drawn.tm10_factor, angle)

    def excess(self, drawn: Drawn, level: Floats) -> tuple[Floats, Floats]:
        """ln(q/qc), scaled to about the metres of crest that are lacking, and Hm0 at the toe."""
        section = np.zeros(len(level), dtype=np.intp)
        load = self.shelter.at_toe(section, self.load(drawn, level))
        by_load: list[Any] = [drawn.breaking, drawn.surging, drawn.shallow]
        factors = taw.ModelFactors(*by_load)
        log_q = taw.log_discharge(
            self.profile, section, load, drawn.runup, factors, self.coefficients, self.discharge
        )
        if np.isnan(log_q).any() or np.isnan(load.hm0).any():
            raise NoDischargeError
        hm0 = np.maximum(np.minimum(load.hm0, level - self.profile.toe_level[0]), _UNDER_CREST)
        return (log_q - drawn.log_critical) * _HEIGHT_PER_LOG * hm0, hm0

    def critical_levels(
        self, drawn: Drawn, guess: Floats, slope: Floats, leeway: Floats
    ) -> tuple[Floats, Floats]:
        """The level from which q exceeds qc, at most the crest, and the slope of `excess` there.

        The secant method from `guess` and `slope`, which halves the bracket where a step would leave it.
        `leeway` multiplies the precision that is asked.
        """
        top, precision = self.crest_level - _UNDER_CREST, _PRECISION * leeway
        found, slopes = np.empty_like(guess), np.empty_like(guess)
        active, level = np.arange(len(guess)), np.minimum(guess, top)
        low, high = np.full_like(level, -np.inf), np.full_like(level, np.inf)
        last_level, last_excess = np.full((2, len(level)), np.nan)
        for step in range(_MOST_STEPS):
            excess, hm0 = self.excess(drawn, level)
            fails = excess > 0
            low, high = np.where(fails, low, level), np.where(fails, level, high)
            with np.errstate(invalid="ignore", divide="ignore"):
                secant = (excess - last_excess) / (level - last_level)
                slope = np.where(np.isfinite(secant), np.clip(secant, 0.3, 30.0), slope)
                proposed = np.minimum(level - excess / slope, top)
                # A short step alone proves nothing: it may come from a slope that was taken far too steep.
                is_root = np.maximum(np.abs(excess), np.abs(proposed - level)) < precision * (1 + hm0)
                is_inside = (proposed > low) & (proposed < high)
                if step >= _SECANT_STEPS:
                    is_inside &= np.isinf(high - low)
                following = np.where(is_inside | is_root, np.clip(proposed, low, high), (low + high) / 2)
            found[active], slopes[active] = following, slope
            is_bracketed = high - low < np.minimum(precision, _WIDEST_BRACKET)
            going = np.flatnonzero(~is_root & ~is_bracketed & (low < top))
            last_level, last_excess, level = level[going], excess[going], following[going]
            active, low, high, slope = active[going], low[going], high[going], slope[going]
            precision, drawn = precision[going], take(drawn, going)
            if not len(active):
                return np.where(found >= top, self.crest_level, found), slopes
        raise NoDischargeError

"""What is asked of one section: how likely it is to fail, how high it must be, how much comes over."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from wti.physics.grass import overtopping as taw
from wti.physics.grass.loads.joint.integration import FULL, QUICK, ClassedFrequency, estimate
from wti.physics.grass.loads.joint.limit_state import LimitState, Resistance, Spread
from wti.physics.grass.loads.joint.location import Location
from wti.physics.grass.loads.shelter import Shelter

CURVE_POINTS = 5

_LEAST_HEIGHT = 0.01  # m, from the toe to the crest
_LEAST_DISCHARGE, _MOST_DISCHARGE = 1e-6, 1e5  # l/s/m; less counts as none, and more as overflow
_CREST_PRECISION, _DISCHARGE_PRECISION = 0.01, 0.03  # m, and in ln q; the last secant step does far better
_MOST_STEPS = 30


class Dike(NamedTuple):
    """One section at its location."""

    location: Location
    profile: taw.Profile
    orientation: float | None
    shelter: Shelter
    model_uncertainty: bool
    coefficients: taw.Coefficients
    discharge: taw.DischargeCoefficients

    def prepared(self, crest_level: float | None = None) -> taw.Prepared:
        profile = (
            self.profile
            if crest_level is None
            else self.profile._replace(crest_level=np.array([crest_level]))
        )
        return taw.prepare(profile, self.coefficients)

    def lowest_crest(self) -> float:
        toe = float(self.prepared().toe_level[0])
        return (
            max(toe, -math.inf if self.profile.z is None else float(self.profile.z.row(0)[0])) + _LEAST_HEIGHT
        )

    def limit_state(self, resistance: Resistance, crest_level: float | None = None) -> LimitState:
        states = self.location.states
        return LimitState(
            states,
            states.errors.if_counted(self.model_uncertainty),
            self.prepared(crest_level),
            self.orientation,
            self.shelter,
            resistance,
            self.coefficients,
            self.discharge,
        )

    def loads_at(self, years: float) -> tuple[float, float]:
        """The water level and Hm0."""
        level, hm0, _ = self.location.lines.at(years, self.model_uncertainty)
        return level, hm0 if hm0 > 0 else 0.0


def failure_probability(dike: Dike, resistances: tuple[Resistance, ...]) -> tuple[float, ...]:
    """The largest probability, which of the resistances gives it, and its design point."""
    estimates = [estimate(dike.limit_state(resistance), FULL) for resistance in resistances]
    which = int(np.argmax([own.probability for own in estimates]))
    return estimates[which].probability, which, *estimates[which].governing


def probability_by_crest(
    dike: Dike, resistances: tuple[Resistance, ...], probability: float, wanted: float
) -> tuple[float, ...]:
    """Rising crest levels, then their probabilities. The section's own crest has `probability`."""

    def at(level: float) -> float:
        return max(estimate(dike.limit_state(own, level), QUICK).probability for own in resistances)

    crest, lowest = float(dike.prepared().crest_level[0]), dike.lowest_crest()
    # About the height that changes the probability tenfold
    unit = 0.3 + 0.4 * dike.loads_at(1000)[1]
    towards = 1.0 if probability > wanted else -1.0
    near = max(crest + towards * unit, lowest)
    curve = {crest: probability, near: at(near)}
    per_unit = max(abs(math.log(curve[near] / probability)), 0.5)
    reach = min(max(abs(math.log(wanted / probability)) / per_unit + 0.7, 2.0), 8.0)
    levels = [max(crest + towards * unit * steps, lowest) for steps in (-1, 0, 1, (1 + reach) / 2, reach)]
    levels.sort()
    return *levels, *(curve.get(level) or at(level) for level in levels)


def crest_level(dike: Dike, resistance: Resistance, discharge: float, years: float) -> tuple[float]:
    """The crest level over which `discharge` comes once in `years`; at least the water level then."""
    resistance = resistance._replace(log_critical=Spread(math.log(discharge)))
    level, hm0 = dike.loads_at(years)
    if math.isnan(level):
        return (math.nan,)
    lowest = max(level, dike.lowest_crest())
    found = _root(
        lambda crest: dike.limit_state(resistance, crest),
        years,
        start=lowest + hm0,
        step=0.3 + 0.5 * hm0,
        bounds=(lowest, lowest + 10 + 10 * hm0),
        precision=_CREST_PRECISION,
    )
    return (level if found == -math.inf else found,)


def discharge(dike: Dike, resistance: Resistance, years: float) -> tuple[float]:
    """The discharge (l/s/m) that is exceeded once in `years`."""
    limit = dike.limit_state(resistance)
    level, _ = dike.loads_at(years)
    if not level < limit.crest_level:
        return (math.nan if math.isnan(level) else math.inf,)
    found = _root(
        lambda log_q: limit._replace(resistance=resistance._replace(log_critical=Spread(log_q))),
        years,
        start=0.0,
        step=3.0,
        bounds=(math.log(_LEAST_DISCHARGE), math.log(_MOST_DISCHARGE)),
        precision=_DISCHARGE_PRECISION,
    )
    return (math.exp(found),)


def _root(
    limit_state: Callable[[float], LimitState],
    years: float,
    *,
    start: float,
    step: float,
    bounds: tuple[float, float],
    precision: float,
) -> float:
    """Where the frequency, which falls with x, is once in `years`; ±∞ if that lies beyond the bounds."""
    frequency = ClassedFrequency(limit_state, start, reach=step / 2)
    # One typical draw gets near cheaply, and gives the slope with which the full sum starts.
    near, slope = _secant(
        lambda x: math.log(frequency.typical(x) * years), start, -2.3 / step, bounds, 5 * precision
    )
    near = min(max(near, bounds[0]), bounds[1])
    return _secant(lambda x: math.log(frequency.mean(x) * years), near, slope, bounds, precision)[0]


def _secant(
    falling: Callable[[float], float], x: float, slope: float, bounds: tuple[float, float], precision: float
) -> tuple[float, float]:
    """The root of a falling function, and its slope there. A step that would leave the bracket halves it."""
    low, high, last = -math.inf, math.inf, None
    for _ in range(_MOST_STEPS):
        value = falling(x)
        low, high = (x, high) if value > 0 else (low, x)
        if low == bounds[1] or high == bounds[0]:
            return math.copysign(math.inf, value - np.finfo(float).tiny), slope
        if last:
            secant = (value - last[1]) / (x - last[0])
            slope = min(secant, slope / 5)
        following = min(max(x - value / slope, bounds[0]), bounds[1])
        if not low < following < high:
            following = x if value == 0 else (low + high) / 2
        if abs(following - x) < precision and following not in bounds:
            return following, slope
        last, x = (x, value), following
    return x, slope

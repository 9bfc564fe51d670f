"""The composite Weibull distribution of Battjes and Groenendijk, applied to run-up heights."""

from typing import NamedTuple

import numpy as np

from wti.base.arrays import Floats
from wti.base.model import parameters

# The scales of the two curves over the rms, for κ = 0.05, 0.10, ... 3, as DiKErnel tables them. Solving for
# them instead (continuity, and a mean square of rms²) gives values up to 0.6 % higher.
_KAPPA = 0.05 * np.arange(1, 61)
# fmt: off
_LOWER_SCALE = np.array([
    12.193, 7.003, 5.063, 4.022, 3.365, 2.908, 2.571, 2.311, 2.104, 1.936, 1.796, 1.678, 1.578, 1.492, 1.419,
    1.356, 1.302, 1.256, 1.216, 1.182, 1.153, 1.128, 1.108, 1.090, 1.075, 1.063, 1.052, 1.043, 1.036, 1.030,
    1.024, 1.020, 1.016, 1.013, 1.011, 1.009, 1.007, 1.006, 1.004, 1.004, 1.003, 1.002, 1.002, 1.001, 1.001,
    1.001, 1.001, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000,
])
_UPPER_SCALE = np.array([
    1.060, 1.060, 1.060, 1.060, 1.060, 1.060, 1.060, 1.060, 1.060, 1.061, 1.061, 1.062, 1.064, 1.066, 1.069,
    1.073, 1.077, 1.083, 1.090, 1.097, 1.106, 1.116, 1.126, 1.138, 1.150, 1.162, 1.175, 1.189, 1.203, 1.217,
    1.231, 1.246, 1.261, 1.275, 1.290, 1.305, 1.320, 1.334, 1.349, 1.363, 1.378, 1.392, 1.407, 1.421, 1.435,
    1.449, 1.462, 1.476, 1.490, 1.503, 1.516, 1.529, 1.542, 1.555, 1.568, 1.580, 1.593, 1.605, 1.617, 1.630,
])
# fmt: on
_LOWER_SHAPE, _UPPER_SHAPE = 2.0, 3.6  # the table holds for these only


@parameters("shallow_")
class WeibullCoefficients(NamedTuple):
    """t = (transition + transition_gain·i)·(d/H)·z2/ratio, and rms = (rms + rms_gain·H/d)·z2/ratio."""

    transition: float
    transition_gain: float
    rms: float
    rms_gain: float
    runup_ratio: float


class WeibullCurve(NamedTuple):
    """P(Ru > r) = exp(−(r/scale)^shape), for r from `start` to `end`."""

    shape: float
    scale: Floats
    start: Floats | float
    end: Floats | float


class CompositeWeibull(NamedTuple):
    lower: WeibullCurve
    upper: WeibullCurve

    @classmethod
    def of(
        cls, runup: Floats, relative_depth: Floats, slope: Floats, c: WeibullCoefficients
    ) -> "CompositeWeibull":
        """From the 2 % run-up (m), the depth over Hm0, and the foreshore's slope 1:n."""
        significant = runup / c.runup_ratio
        transition = (c.transition + c.transition_gain / slope) * relative_depth * significant
        rms = (c.rms + c.rms_gain / relative_depth) * significant
        kappa = transition / rms
        beyond_table = kappa ** (1 - _LOWER_SHAPE / _UPPER_SHAPE)
        upper = np.where(kappa > _KAPPA[-1], beyond_table, np.interp(kappa, _KAPPA, _UPPER_SCALE))
        return cls(
            WeibullCurve(_LOWER_SHAPE, np.interp(kappa, _KAPPA, _LOWER_SCALE) * rms, 0.0, transition),
            WeibullCurve(_UPPER_SHAPE, upper * rms, transition, np.inf),
        )

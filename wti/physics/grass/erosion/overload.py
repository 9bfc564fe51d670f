"""The cumulative overload method: what one wave's run-up adds on average, in closed form."""

from typing import NamedTuple

import numpy as np

from wti.base.arrays import Floats
from wti.base.model import parameters

_HALF_ROOT_PI = np.sqrt(np.pi) / 2


@parameters("front_", exceedance="runup_exceedance", gravity="g")
class Front(NamedTuple):
    """The front of a run-up tongue: U = factor·√(g·Ru)·clip((Ru − z)/(tip·Ru), 0, 1).

    A share `exceedance` of the run-up heights Ru lies above the representative run-up.
    """

    velocity_factor: float
    tip_share: float
    exceedance: float
    gravity: float


def rayleigh_scale(runup: Floats, exceedance: float) -> Floats:
    """The s of P(Ru > r) = exp(−(r/s)²), if a share `exceedance` of the run-up heights lies above `runup`."""
    scale: Floats = runup / np.sqrt(-np.log(exceedance))
    return scale


def lowest_with_tip(height: Floats, needed: Floats, tip_share: float) -> Floats:
    """The lowest run-up r whose slowing tip overloads a point: the root of (r − height)² = needed·tip²·r.

    `needed` is the run-up that would overload it at full speed.
    """
    half = needed * (tip_share**2 / 2)
    lowest: Floats = height + half + np.sqrt(half * (2 * height + half))
    return lowest


def mean_overload(
    runup: Floats, height: Floats, load_factor: Floats, strength: Floats, front: Front
) -> Floats:
    """The mean of max(αM·U² − αS·Uc², 0) in m²/s², over Rayleigh-distributed run-up heights.

    `runup` (m, above zero) is the representative run-up, `height` (m) that of the point above the water,
    `load_factor` is αM and `strength` is αS·Uc². By parts, the mean is the integral of the overload's
    derivative times P(Ru > r) = exp(−(r/s)²), from the lowest run-up that overloads.
    """
    from scipy.special import erfc

    # Lengths from here on are in Rayleigh scales s.
    scale = rayleigh_scale(runup, front.exceedance)
    gain: Floats = load_factor * (front.velocity_factor**2 * front.gravity) * scale  # αM·U²/Ru at full speed
    needed, z = strength / gain, height / scale
    full = np.maximum(z / (1 - front.tip_share), needed)  # from here waves overload at full speed
    tail: Floats = _HALF_ROOT_PI * erfc(full)

    # Lower waves pass the point with their slowing tip, where αM·U² = gain·(r − z)²/(tip²·r).
    slowed = np.flatnonzero(full > needed)
    z, full = z[slowed], full[slowed]
    low = lowest_with_tip(z, needed[slowed], front.tip_share)
    between = _HALF_ROOT_PI * erfc(low) - tail[slowed]
    ends = np.exp(-low * low) / low - np.exp(-full * full) / full
    tail[slowed] += np.maximum(between + z * z * (2 * between - ends), 0) / front.tip_share**2
    return gain * tail

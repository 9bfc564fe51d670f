"""Cumulative overload by run-up behind a shallow foreshore (Battjes and Groenendijk), as BM Gras has it."""

from typing import NamedTuple

import numpy as np

from wti.base.arrays import Floats
from wti.base.model import model
from wti.physics.grass import overtopping as taw
from wti.physics.grass.erosion.composite_weibull import CompositeWeibull, WeibullCoefficients
from wti.physics.grass.erosion.overload import Front, lowest_with_tip
from wti.physics.grass.erosion.overtopping_erosion import StormDamage
from wti.physics.grass.erosion.runup_erosion import (
    Exposure,
    Grass,
    OverloadMethod,
    Swash,
    grass_refusals,
    storm_damage,
)
from wti.physics.grass.loads.storms import SLACK, Storm
from wti.physics.numerics.ragged import take

_REACH = 100.0  # in 2 % run-ups; in very shallow water the distribution is far wider than Rayleigh's


class ShallowForeshore(NamedTuple):
    """The level of the bed (m+NAP) and its slope 1:n."""

    level: Floats
    slope: Floats


def mean_shallow_overload(
    runup: CompositeWeibull, height: Floats, gain: Floats, strength: Floats, tip_share: float
) -> Floats:
    """BM Gras's overload of one wave (m²/s²), at `height` above the water. It exceeds the true mean.

    With K the `gain` αM·U²/Ru and R the `strength`, a range of run-up adds F(to) − F(from) for each Weibull
    curve, with F = W + (R/k)·E. The full front has W = K·λ·G, and the slowing tip W = K·(λ·G + z·E)/tip.
    """
    from scipy.special import gammainc

    needed, full = strength / gain, height / (1 - tip_share)
    slowed = np.minimum(full, lowest_with_tip(height, needed, tip_share))
    ranges = (np.maximum(full, needed), np.inf, 1.0, 0.0), (slowed, full, 1 / tip_share, height)

    result = np.zeros(len(height))
    for curve in runup:
        for low, high, weight, offset in ranges:
            powers = (
                np.clip(np.broadcast_arrays(low, high), curve.start, curve.end) / curve.scale
            ) ** curve.shape
            gamma, exceeded = gammainc(1 + 1 / curve.shape, powers), np.exp(-powers)
            load = weight * gain * (curve.scale * gamma + offset * exceeded)
            at_low, at_high = load + strength / curve.shape * exceeded
            result += at_high - at_low
    return np.maximum(result, 0.0)


@model("overload.shallow_runup")
def shallow_runup_damage(
    storm: Storm,
    profile: taw.Profile,
    grass: Grass,
    foreshore: ShallowForeshore,
    distribution: WeibullCoefficients,
    front: Front,
    method: OverloadMethod,
    coefficients: taw.Coefficients,
) -> StormDamage:
    """The cumulative overload of the run-up over its critical value. A dry foreshore adds nothing."""
    profiles = taw.prepare(profile, coefficients)
    gain = grass.alpha_m * front.velocity_factor**2 * front.gravity
    strength = grass.alpha_s * grass.critical_velocity**2

    def overload(swash: Swash) -> Floats:
        point = grass.bottom_level[swash.row]
        depth = point - swash.height - foreshore.level[swash.row]
        if storm.river:
            # The overload is unbounded as the depth goes to zero, so the search for the worst level must not
            # go there: below its highest level a river counts only where it is deep enough for its waves.
            is_highest = point - swash.height >= np.minimum(storm.river.water_level[swash.row], point) - SLACK
            counts = (depth > SLACK) & (is_highest | (depth >= swash.hm0))
        else:
            counts = (depth > SLACK) & (swash.height > SLACK)
        wet = take(swash, counts)
        runup = CompositeWeibull.of(
            wet.runup, depth[counts] / wet.hm0, foreshore.slope[wet.row], distribution
        )
        result = np.zeros(len(counts))
        result[counts] = mean_shallow_overload(
            runup, wet.height, gain[wet.row], strength[wet.row], front.tip_share
        )
        return result

    exposure = Exposure(
        profiles, grass.bottom_level, overload, _REACH, method, coefficients, grows_with_level=False
    )
    result = storm_damage(storm, exposure, grass_refusals(grass, profiles, front, method))
    return StormDamage(result.damage, result.time_of_failure, result.refusals, result.warnings)

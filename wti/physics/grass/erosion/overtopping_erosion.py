"""Cumulative overload of the grass on the crest and the inner slope, by waves that cross the crest."""

from typing import NamedTuple

import numpy as np

from wti.base.arrays import Floats
from wti.base.model import Remark, accepted, model, parameters
from wti.base.text import Text
from wti.physics.grass import overtopping as taw
from wti.physics.grass.erosion.overload import rayleigh_scale
from wti.physics.grass.erosion.runup_erosion import (
    BAD_COEFFICIENTS,
    BAD_STRENGTH,
    Exposure,
    OverloadMethod,
    Swash,
    rayleigh_reach,
    storm_damage,
)
from wti.physics.grass.loads.storm_checks import stated_excess, storm_refusals, storm_warnings
from wti.physics.grass.loads.storm_steps import storm_blocks
from wti.physics.grass.loads.storms import SLACK, Storm

_OVERFLOW = Text(
    "The storm rises {number} m above the crest. Overflow lies outside the overload model, and is worse than "
    "any damage that it would give.",
    "De storm komt {number} m boven de kruin. Overloop valt buiten het overbelastingsmodel, en is erger dan "
    "elke faalfractie die het zou geven.",
)


class InnerGrass(NamedTuple):
    """The critical velocity Uc (m/s), a transition's factors, and the acceleration αa down the slope."""

    critical_velocity: Floats
    alpha_m: Floats
    alpha_s: Floats
    acceleration: Floats


@parameters("overtopping_", exceedance="runup_exceedance", gravity="g")
class CrestFlow(NamedTuple):
    """A wave crosses at U = factor·αa·√(g·(Ru − Rc)). A share `exceedance` of Ru lies above z2%."""

    velocity_factor: float
    exceedance: float
    gravity: float


class StormDamage(NamedTuple):
    """The damage, which is 1 at failure, and the hours into the storm at which it reaches 1."""

    damage: Floats
    time_of_failure: Floats
    refusals: tuple[Remark, ...]
    warnings: tuple[Remark, ...]


def mean_crest_overload(
    runup: Floats, freeboard: Floats, gain: Floats, strength: Floats, exceedance: float
) -> Floats:
    """The mean of max(K·(Ru − Rc) − R, 0) over Rayleigh run-up of scale s: K·s·(√π/2)·erfc((Rc + R/K)/s)."""
    from scipy.special import erfc

    scale = rayleigh_scale(runup, exceedance)
    result: Floats = gain * scale * np.sqrt(np.pi) / 2 * erfc((freeboard + strength / gain) / scale)
    return result


@model("overload.overtopping")
def overtopping_damage(
    storm: Storm,
    profile: taw.Profile,
    grass: InnerGrass,
    flow: CrestFlow,
    method: OverloadMethod,
    coefficients: taw.Coefficients,
) -> StormDamage:
    """The cumulative overload Σ max(αM·U² − αS·Uc², 0) of the overtopping waves, over its critical value."""
    profiles = taw.prepare(profile, coefficients)
    gain = grass.alpha_m * (flow.velocity_factor * grass.acceleration) ** 2 * flow.gravity
    strength = grass.alpha_s * grass.critical_velocity**2

    def overload(swash: Swash) -> Floats:
        row = swash.row
        return mean_crest_overload(swash.runup, swash.height, gain[row], strength[row], flow.exceedance)

    excess = _highest_level(storm) - profiles.crest_level
    refusals = (
        Remark(_OVERFLOW, excess > SLACK, stated_excess(excess)),
        Remark(BAD_STRENGTH, ~((grass.alpha_m > 0) & (grass.critical_velocity >= 0) & (grass.alpha_s >= 0))),
        Remark(BAD_COEFFICIENTS, ~(grass.acceleration > 0) | (min(*flow, *method, 1 - flow.exceedance) <= 0)),
    )
    reach = rayleigh_reach(flow.exceedance)
    exposure = Exposure(profiles, profiles.crest_level, overload, reach, method, coefficients)
    result = storm_damage(storm, exposure, refusals)
    return StormDamage(result.damage, result.time_of_failure, result.refusals, storm_warnings(storm))


def _highest_level(storm: Storm) -> Floats:
    level = np.full(storm.size, np.nan)
    for block in storm_blocks(storm, accepted(storm_refusals(storm))):
        level[block.rows] = block.highest_level
    return level

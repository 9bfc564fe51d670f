"""Run-up and overtopping of one load on each profile, with the intermediate values, for rule packs."""

from typing import NamedTuple

import numpy as np

from wti.base.arrays import Bools, Floats
from wti.base.model import Remark, accepted, model, parameters
from wti.base.text import Text
from wti.physics.grass.loads.wave_table import obliqueness
from wti.physics.grass.overtopping import factors
from wti.physics.grass.overtopping.coefficients import Coefficients, DischargeCoefficients, ModelFactors
from wti.physics.grass.overtopping.discharge import overtopping_parts
from wti.physics.grass.overtopping.profile import Prepared, Profile, prepare
from wti.physics.grass.overtopping.solver import NOT_CONVERGED, Load, Part, parts

_IMPOSSIBLE_LOAD = Text(
    "The load is impossible: waves need a height of zero or more, and a period if they have a height.",
    "De belasting is onmogelijk: de golfhoogte moet nul of groter zijn, en golven moeten een periode hebben.",
)
_SUBMERGED = Text(
    "The water stands above the crest, so there is no slope to run up.",
    "Het water staat boven de kruin, dus er is geen talud waar golven tegen oplopen.",
)
_DRY_TOE = Text(
    "The water does not stand above the outer toe, so no waves reach the slope.",
    "Het water staat niet boven de buitenteen, dus er bereiken geen golven het talud.",
)
_DEPTH_LIMITED = Text(
    "The wave height is limited to the depth at the outer toe, {number} m.",
    "De golfhoogte is begrensd op de waterdiepte bij de buitenteen, {number} m.",
)
_HELD_BY_FORESHORE = Text(
    "A berm at or above the water is a wavelength wide or more. "
    "It counts as a foreshore that no wave crosses.",
    "Een berm op of boven de waterlijn is ten minste een golflengte breed. "
    "Die telt als voorland waar geen golf overheen komt.",
)


class SectionLoad(NamedTuple):
    """A `Load` whose period may be left out, since calm water and a dike that overflows need none."""

    water_level: Floats
    hm0: Floats
    wave_angle: Floats
    tm10: Floats | None = None


class Outcome(NamedTuple):
    """A run-up or a discharge, and the values that went into it; those are NaN without waves on the slope.

    A wide berm is taken both as a berm and as a foreshore. The values are then those of whichever adds most.
    """

    value: Floats
    hm0: Floats
    gradient: Floats
    xi: Floats
    berm_factor: Floats
    roughness_factor: Floats
    angle_factor: Floats
    foreshore_weight: Floats  # 0 without a wide berm, rising to 1 as its width nears L0
    refusals: tuple[Remark, ...]
    warnings: tuple[Remark, ...]


class _Sum:
    """Adds up the parts of each load, and keeps the values of the largest."""

    def __init__(self, size: int) -> None:
        self.total = np.zeros(size)
        self.values = np.full((7, size), np.nan)

    def add(self, part: Part, amount: Floats, berm: Floats, roughness: Floats, angle: Floats) -> None:
        weight = part.weight if part.is_second else 1 - part.weight
        slope = part.response
        leads = np.flatnonzero(amount >= self.total[part.rows])
        rows = part.rows[leads]
        own = slope.hm0, slope.gradient, slope.xi, berm, roughness, angle, weight
        for kept, values in zip(self.values, own, strict=True):
            kept[rows] = values[leads]
        self.total[part.rows] += amount

    def outcome(self, refusals: tuple[Remark, ...], warnings: tuple[Remark, ...]) -> Outcome:
        refusals = (*refusals, Remark(NOT_CONVERGED, np.isnan(self.total)))
        value = np.where(accepted(refusals), self.total, np.nan)
        hm0, gradient, xi, berm, roughness, angle, weight = self.values
        return Outcome(value, hm0, gradient, xi, berm, roughness, angle, weight, refusals, warnings)


@model("taw.runup_2pct")
@parameters("design_")
def runup_2pct(
    profile: Profile, load: SectionLoad, runup_factor: float, coefficients: Coefficients
) -> Outcome:
    """The run-up (m above the water) that 2 % of the waves exceed."""
    profiles, waves, c = prepare(profile, coefficients), _complete(load), coefficients
    size = len(profiles.crest_level)
    result = _Sum(size)
    for part in parts(profiles, np.arange(size), waves, runup_factor, c):
        slope = part.response
        limited = factors.limit_combined(
            slope.berm_factor,
            slope.roughness_factor,
            slope.angle_factor,
            slope.breaks,
            c.runup_angle_effect,
            c,
        )
        result.add(part, part.weight * slope.runup, *limited)
    submerged = load.water_level > profiles.crest_level
    refusals = (*profiles.refusals, _impossible(waves), Remark(_SUBMERGED, submerged))
    return result.outcome(refusals, _shallows(profiles, waves, np.isnan(result.values[0]) & ~submerged, c))


@model("taw.overtopping")
@parameters("design_", model_factors="design_factor_*")
def overtopping(
    profile: Profile,
    load: SectionLoad,
    runup_factor: float,
    model_factors: ModelFactors,
    coefficients: Coefficients,
    discharge: DischargeCoefficients,
) -> Outcome:
    """The mean discharge over the crest (l/s/m). With the water at or above the crest it is infinite."""
    profiles, waves, c = prepare(profile, coefficients), _complete(load), coefficients
    size = len(profiles.crest_level)
    result = _Sum(size)
    for part, q in overtopping_parts(
        profiles, np.arange(size), waves, runup_factor, c, discharge, model_factors
    ):
        amount = np.exp(q.log_discharge(*model_factors))
        result.add(part, amount, q.berm_factor, q.roughness_factor, q.angle_factor)
    # A dike that overflows does so whatever its profile.
    overflows = load.water_level >= profiles.crest_level
    result.total[overflows], result.values[:, overflows] = np.inf, np.nan
    refusals = tuple(r._replace(where=r.where & ~overflows) for r in (*profiles.refusals, _impossible(waves)))
    return result.outcome(refusals, _shallows(profiles, waves, np.isnan(result.values[0]) & ~overflows, c))


@model("taw.has_wall")
def has_wall(profile: Profile, coefficients: Coefficients) -> Bools:
    """Whether the profile lies outside the method because a part of it is too steep."""
    return prepare(profile, coefficients).has_wall


def _complete(load: SectionLoad) -> Load:
    tm10 = np.zeros_like(load.hm0) if load.tm10 is None else load.tm10
    return Load(load.water_level, load.hm0, tm10, load.wave_angle)


def _impossible(load: Load) -> Remark:
    possible = np.isfinite(sum(load)) & ((load.hm0 == 0) | ((load.hm0 > 0) & (load.tm10 > 0)))
    return Remark(_IMPOSSIBLE_LOAD, ~possible)


def _shallows(profiles: Prepared, load: Load, nothing_arrives: Bools, c: Coefficients) -> tuple[Remark, ...]:
    """Warnings where the result is low, or zero, because the profile takes the waves away."""
    depth = load.water_level - profiles.toe_level
    has_waves = profiles.usable & (load.hm0 > 0) & (obliqueness(load.wave_angle) < c.oblique_to)
    has_berm = np.logical_or.reduce(profiles.shape.is_berm)[: len(depth)]
    return (
        Remark(_DRY_TOE, has_waves & (depth <= 0)),
        Remark(_DEPTH_LIMITED, has_waves & (depth > 0) & (depth < load.hm0), np.round(depth, 2)),
        Remark(_HELD_BY_FORESHORE, has_waves & (depth > 0) & has_berm & nothing_arrives),
    )

"""The overtopping discharge, from the response of a slope."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from wti.base.arrays import Floats, Ints
from wti.physics.grass.loads.simple_overtopping import LITRES_PER_M3
from wti.physics.grass.loads.wave_table import obliqueness
from wti.physics.grass.overtopping import factors
from wti.physics.grass.overtopping.coefficients import Coefficients, DischargeCoefficients, ModelFactors
from wti.physics.grass.overtopping.geometry import clip
from wti.physics.grass.overtopping.profile import Prepared
from wti.physics.grass.overtopping.solver import Load, Part, parts
from wti.physics.numerics.ragged import take


class LogLinear(NamedTuple):
    """ln q = `start` − `decay`·f, with q in l/s/m and f a model factor."""

    start: Floats
    decay: Floats

    def at(self, factor: Floats | float) -> Floats:
        return self.start - self.decay * factor


class Formulas(NamedTuple):
    """The discharge formulas, each a line in its own model factor, and the γ's that went into them."""

    breaking: LogLinear
    surging: LogLinear
    shallow: LogLinear
    shallow_share: Floats  # 0 up to ξ = 5, 1 from ξ = 7
    berm_factor: Floats
    roughness_factor: Floats
    angle_factor: Floats

    def take(self, rows: Ints) -> "Formulas":
        breaking, surging, shallow = (take(line, rows) for line in self[:3])
        return take(self, rows)._replace(breaking=breaking, surging=surging, shallow=shallow)

    def log_discharge(self, fb: Floats | float, fn: Floats | float, fs: Floats | float) -> Floats:
        """ln q: to ξ = 5 the lesser of Qb and Qn; from ξ = 7 Qs; between, from Qn to Qs but not below Qn."""
        surging = self.surging.at(fn)
        deep = np.minimum(self.breaking.at(fb), surging)
        if not self.shallow_share.any():
            return deep
        shallow = self.shallow.at(fs)
        between = surging + self.shallow_share * np.maximum(shallow - surging, 0.0)
        return np.where(self.shallow_share == 0, deep, np.where(self.shallow_share == 1, shallow, between))


def log_discharge(
    profiles: Prepared,
    index: Ints,
    load: Load,
    m: Floats | float,
    model_factors: ModelFactors,
    c: Coefficients,
    d: DischargeCoefficients,
) -> Floats:
    """ln q, with q in l/s/m, of load i on profile `index[i]`, for water below the crest.

    `m` and each model factor may be an array with an entry for each load. The result is −∞ where no waves
    reach the crest, and NaN on a profile that is not usable and where the run-up does not converge.
    """
    result = np.where(profiles.usable[index], -np.inf, np.nan)
    for part, formulas in overtopping_parts(profiles, index, load, m, c, d, model_factors):
        own = formulas.log_discharge(*take(model_factors, part.rows))
        result[part.rows] = np.logaddexp(result[part.rows], own) if part.is_second else own
    return result


def overtopping_parts(
    profiles: Prepared,
    index: Ints,
    load: Load,
    m: Floats | float,
    c: Coefficients,
    d: DischargeCoefficients,
    model_factors: ModelFactors,
) -> Iterator[tuple[Part, Formulas]]:
    """The parts whose waves can reach the crest. A load's discharge is the sum over its parts.

    Of a profile's readings that with most discharge under `model_factors` counts.
    """
    angle = factors.angle_factor(obliqueness(load.wave_angle), d.angle_effect, c)

    def discharge(part: Part) -> Floats:
        formulas = _formulas(part, angle[part.rows], c, d)
        return np.exp(formulas.log_discharge(*take(model_factors, part.rows)))

    for part in parts(profiles, index, load, m, c, discharge, to_crest=True):
        formulas = _formulas(part, angle[part.rows], c, d)
        angle[part.rows] = formulas.angle_factor  # once raised, γβ stays raised
        yield part, formulas


def _formulas(part: Part, angle: Floats, c: Coefficients, d: DischargeCoefficients) -> Formulas:
    """The part's weight is included. With Rc the freeboard and Q = q/√(gH³):

    Qb = 0.067/√tan α · γb·ξ · exp(−fb·Rc/(H·ξ·γb·γf·γβ))
    Qn = 0.2 · exp(−fn·Rc/(H·γf·γβ))
    Qs = 10^(−fs) · exp(−Rc/(H·γf·γβ·(0.33 + 0.022·max(ξ, 7))))
    """
    slope = part.response
    berm, roughness, angle = factors.limit_combined(
        slope.berm_factor,
        slope.roughness_factor,
        angle,
        slope.breaks,
        d.angle_effect,
        c,
    )
    scale = np.log(part.weight * LITRES_PER_M3 * slope.hm0 * np.sqrt(c.gravity * slope.hm0))
    freeboard = part.freeboard / (slope.hm0 * roughness * angle)
    breaker = berm * slope.xi
    shallow_reach = d.shallow_base + d.shallow_growth * np.maximum(slope.xi, d.shallow_to)
    return Formulas(
        LogLinear(scale + np.log(d.breaking * breaker / np.sqrt(slope.gradient)), freeboard / breaker),
        LogLinear(scale + np.log(d.surging), freeboard),
        LogLinear(scale - freeboard / shallow_reach, np.full_like(scale, np.log(10))),
        clip((slope.xi - d.shallow_from) / (d.shallow_to - d.shallow_from), 0.0, 1.0),
        berm,
        roughness,
        angle,
    )

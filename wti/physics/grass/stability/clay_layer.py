"""Stability of a clay layer on a slope (WTI 2017 report, §3.2.2, C.1 and C.2).

`head` is (h − z) in the sand core, in m. Forces are per metre of dike, in N/m.
"""

from typing import NamedTuple

import numpy as np

from wti.base.arrays import Floats
from wti.base.model import model, parameters
from wti.physics.grass.slopes import cosine, sine
from wti.physics.grass.stability.safety import PartialFactors, safety_factor


class Layer(NamedTuple):
    """Clay of `thickness` (m) and wet `density` (kg/m³) on a slope 1:n."""

    slope: Floats
    thickness: Floats
    density: Floats
    water_density: Floats


class ClayStrength(NamedTuple):
    """c' in kPa and φ' in degrees."""

    cohesion: Floats
    friction_angle: Floats


@model("clay_layer.wave_load_ratio")
def wave_load_ratio(layer: Layer, hm0: Floats) -> Floats:
    """§3.2.2: Hm0/(Δ·D·cos α). It is infinite for a layer without weight under water."""
    weight = (layer.density / layer.water_density - 1) * layer.thickness * cosine(layer.slope)
    return np.where(weight <= 0, np.inf, hm0 / np.where(weight <= 0, 1, weight))


@model("clay_layer.sliding_on_clay")
@parameters(factors="gamma_*")
def sliding_on_clay(layer: Layer, strength: ClayStrength, factors: PartialFactors, g: float) -> Floats:
    """C.1, Edelman and Joustra, as R/S of the Z form: the printed SF form lacks γm,φ."""
    soil, water = factors.design_weight(layer.density, g), factors.design_weight(layer.water_density, g)
    friction = factors.design_friction(strength.friction_angle) * (soil - water) * cosine(layer.slope)
    resistance = friction + factors.design_cohesion(strength.cohesion) / layer.thickness
    return safety_factor(resistance, factors.overall * soil * sine(layer.slope))


@model("clay_layer.uplift_simple")
def uplift_simple(layer: Layer, head: Floats, factors: PartialFactors) -> Floats:
    """C.2.1: the weight of a slice against the water under it."""
    weight = cosine(layer.slope) * layer.thickness * layer.density / factors.density
    return safety_factor(weight, factors.overall * head * layer.water_density)


class Uplift(NamedTuple):
    safety: Floats
    a: Floats
    b: Floats
    c: Floats
    d: Floats
    length: Floats


@model("clay_layer.uplift")
@parameters(factors="gamma_*")
def uplift(layer: Layer, strength: ClayStrength, head: Floats, factors: PartialFactors, g: float) -> Uplift:
    """C.2.1: the least of SF = (A + B·Δx)/(C·Δx + D·Δx²) over the lifted length Δx (m)."""
    sin, cos = sine(layer.slope), cosine(layer.slope)
    soil, water = factors.design_weight(layer.density, g), factors.design_weight(layer.water_density, g)
    a = 2 * factors.design_cohesion(strength.cohesion) * layer.thickness / factors.overall
    b = (
        soil
        * layer.thickness
        * (cos + sin * factors.design_friction(strength.friction_angle))
        / factors.overall
    )
    c = np.maximum(head, 0) * water
    d = -sin * water / 2
    length = (np.sqrt(a**2 - a * b * c / d) - a) / b
    # At the minimum SF equals the ratio of the two derivatives, which stays finite without cohesion.
    return Uplift(safety_factor(b, np.where(head > 0, c + 2 * d * length, 0)), a, b, c, d, length)


class Washout(NamedTuple):
    safety: Floats
    gradient: Floats
    critical_head: Floats
    safety_vertical: Floats
    critical_head_vertical: Floats


@model("clay_layer.washout")
def washout(slope: Floats, thickness: Floats, head: Floats, critical_gradient: float) -> Washout:
    """C.2.2: sand washing out through a hole square to the slope, and through a vertical one."""
    cos = cosine(slope)
    gradient = head / thickness - cos
    return Washout(
        safety=safety_factor(critical_gradient * cos, gradient),
        gradient=gradient,
        critical_head=(1 + critical_gradient) * thickness * cos,
        safety_vertical=safety_factor(np.full_like(cos, critical_gradient), head * cos / thickness - 1),
        critical_head_vertical=(1 + critical_gradient) * thickness / cos,
    )


class CoverSliding(NamedTuple):
    safety: Floats
    safety_full_pressure: Floats
    f1: Floats
    f2_clay: Floats
    f2_sand: Floats
    f3: Floats
    weight: Floats


@model("clay_layer.sliding_on_sand")
@parameters(factors="gamma_*")
def sliding_on_sand(
    layer: Layer,
    strength: ClayStrength,
    sand_friction_angle: Floats,
    head: Floats,
    factors: PartialFactors,
    g: float,
) -> CoverSliding:
    """C.2.3: SF = (F2 + F3)/(γn·γd·G∥), with the lower F2 of clay and sand.

    The report's water force is ½·sin α·ρw·g·Δh². Pressure summed along the slope gives ½·ρw·g·Δh²/sin α,
    which `safety_full_pressure` uses instead.
    """
    sin, cos, d, head = sine(layer.slope), cosine(layer.slope), layer.thickness, np.maximum(head, 0)
    soil, water = factors.design_weight(layer.density, g), factors.design_weight(layer.water_density, g)
    cohesion = factors.design_cohesion(strength.cohesion)
    friction = factors.design_friction(strength.friction_angle)
    weight = head * d * soil
    f3 = (cohesion * d + d**2 * soil * friction / 2) / sin

    def resist(water_force: Floats) -> tuple[Floats, Floats, Floats]:
        normal = weight * cos / sin - water_force
        clay = cohesion * head / sin + normal * friction
        sand = normal * factors.design_friction(sand_friction_angle)
        return safety_factor(np.minimum(clay, sand) + f3, factors.overall * weight), clay, sand

    safety, f2_clay, f2_sand = resist(water * head**2 * sin / 2)
    stricter, _, _ = resist(water * head**2 / sin / 2)
    return CoverSliding(safety, stricter, cohesion * d, f2_clay, f2_sand, f3, weight)

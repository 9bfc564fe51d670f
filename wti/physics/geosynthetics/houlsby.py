"""Houlsby's method for granular fill on soft clay (CUR 175, appendices I.B5 and I.C).

A load pushes the fill outwards. Without reinforcement the clay takes that as shear, which lowers its
bearing capacity; with reinforcement the geosynthetic takes it as tension. Friction between tyre and fill
is left out, as the method's authors advise.
"""

from typing import NamedTuple

import numpy as np

from wti.base.arrays import Bools, Floats
from wti.base.model import model, parameters
from wti.physics.geosynthetics.search import boundary

_SCAN = np.linspace(0, 1, 129)[:, None] ** 2


class Road(NamedTuple):
    """`size` (m) is the half-width of a strip or the radius of a circular load; `spread` is tan β."""

    circular: Bools
    size: Floats
    spread: Floats
    friction_angle: Floats
    unit_weight: Floats
    undrained_strength: Floats


@parameters("circle_")
class CircleFactors(NamedTuple):
    """Nc under a circle, where the shear is 0, 10, ... 100 % of the undrained strength (Table I.B1).

    A strip needs none.
    """

    nc_0: float
    nc_10: float
    nc_20: float
    nc_30: float
    nc_40: float
    nc_50: float
    nc_60: float
    nc_70: float
    nc_80: float
    nc_90: float
    nc_100: float


class Capacity(NamedTuple):
    pressure: Floats
    bearing_factor: Floats


@model("geosynthetics.houlsby.tension")
def tension(road: Road, pressure: Floats, thickness: Floats) -> Floats:
    """The outward force τ·B' (kN/m) at the base of `thickness` (m) of fill under `pressure` (kPa).

    Strip (eq. I.C5):   τ·B' = (Ka − Kp)·γ·D²/2 + Ka·p·B/tan β·ln(B'/B)
    Circle (eq. I.B19): τ·R' = (Ka − Kp)·γ·D²·(R + 2R')/(3R') + 2·Ka·p·R²/(R'·tan β)·ln(R'/R)
    """
    active = np.tan(np.radians(45 - road.friction_angle / 2)) ** 2
    widening = _widening(road, thickness)
    thrust: Floats = active * pressure * road.size / road.spread * np.log(widening)
    support = (1 / active - active) * road.unit_weight * thickness**2
    on_sector = 2 * thrust / widening - support * (1 / widening + 2) / 3
    force: Floats = np.where(road.circular, on_sector, thrust - support / 2)
    return np.maximum(force, 0)


@model("geosynthetics.houlsby.unreinforced_capacity")
def unreinforced_capacity(road: Road, thickness: Floats, factors: CircleFactors | None = None) -> Capacity:
    """Bearing capacity (kPa) of the clay under `thickness` (m) of plain fill, and its Nc."""
    per_factor = _pressure_per_factor(road, thickness)
    none = np.zeros_like(per_factor)
    factor = boundary(
        lambda trial: _carries(road, trial * per_factor, thickness, factors),
        none,
        _bearing_factor(road, none, factors),
    )
    return Capacity(factor * per_factor, factor)


@model("geosynthetics.houlsby.unreinforced_thickness")
def unreinforced_thickness(road: Road, pressure: Floats, factors: CircleFactors | None = None) -> Floats:
    """The thickness (m) from which plain fill carries `pressure` (kPa).

    A thin fill that spreads little can carry less than none at all, so this looks for the last thickness
    that fails, not for the first that holds.
    """
    ample = np.ones_like(pressure)
    while (sheared := _is_sheared_or_overloaded(road, pressure, ample, factors)).any():
        ample = np.where(sheared, 2 * ample, ample)
    scan = _SCAN * ample
    failing = ~_carries(road, pressure, scan, factors)
    too_thin = np.where(failing, scan, 0).max(axis=0)
    enough = np.where(scan > too_thin, scan, ample).min(axis=0)
    thickness = boundary(lambda trial: _carries(road, pressure, trial, factors), enough, too_thin)
    return np.where(failing.any(axis=0), thickness, 0)


def _widening(road: Road, thickness: Floats) -> Floats:
    return 1 + road.spread * thickness / road.size


def _pressure_per_factor(road: Road, thickness: Floats) -> Floats:
    """p/Nc = su·B'/B under a strip (eq. I.C7), and su·(R'/R)² under a circle."""
    return road.undrained_strength * _widening(road, thickness) ** np.where(road.circular, 2, 1)


def _bearing_factor(road: Road, shear: Floats, factors: CircleFactors | None) -> Floats:
    """Nc at α = τ/su: 1 + π/2 + arccos α + √(1 − α²) under a strip (eq. I.C1), by table under a circle."""
    strip = 1 + np.pi / 2 + np.arccos(shear) + np.sqrt(1 - shear**2)
    circle = np.interp(shear, np.linspace(0, 1, len(factors)), factors) if factors else np.nan
    return np.where(road.circular, circle, strip)


def _carries(road: Road, pressure: Floats, thickness: Floats, factors: CircleFactors | None) -> Bools:
    shear_strength = road.undrained_strength * road.size * _widening(road, thickness)
    shear = tension(road, pressure, thickness) / shear_strength
    capacity = _bearing_factor(road, np.minimum(shear, 1), factors) * _pressure_per_factor(road, thickness)
    return (shear <= 1) & (pressure <= capacity)


def _is_sheared_or_overloaded(
    road: Road, pressure: Floats, thickness: Floats, factors: CircleFactors | None
) -> Bools:
    """Once the fill holds its own thrust and spreads the load enough, any thicker fill does too."""
    troubled = (tension(road, pressure, thickness) > 0) | ~_carries(road, pressure, thickness, factors)
    return troubled & np.isfinite(thickness)

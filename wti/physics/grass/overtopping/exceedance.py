"""Fragility: the probability that a given load makes the discharge exceed an uncertain critical discharge."""

import math
from typing import NamedTuple

import numpy as np

from wti.base.arrays import Bools, Floats, Ints
from wti.base.model import Remark, parameters
from wti.base.text import Text
from wti.physics.grass.overtopping.coefficients import Coefficients, DischargeCoefficients, ModelFactors
from wti.physics.grass.overtopping.discharge import Formulas, LogLinear, overtopping_parts
from wti.physics.grass.overtopping.geometry import clip, total
from wti.physics.grass.overtopping.profile import Prepared
from wti.physics.grass.overtopping.solver import Load
from wti.physics.numerics.ragged import blocks, take

_REACH = 5.4  # standard deviations
_TINY = 1e-18  # a variance, so that a margin without any spread can be divided by

_BAD_CRITICAL = Text(
    "The critical discharge needs a mean above zero and a standard deviation of zero or more.",
    "Het kritieke overslagdebiet vereist een gemiddelde boven nul en een standaardafwijking van nul of meer.",
)


class Normal(NamedTuple):
    mean: Floats
    variance: Floats


class CriticalDischarge(NamedTuple):
    """Lognormal, by the mean and the standard deviation of the discharge itself (l/s/m)."""

    mean: Floats
    sd: Floats

    def logarithm(self) -> Normal:
        variance = np.log1p((self.sd / self.mean) ** 2)
        return Normal(np.log(self.mean) - variance / 2, variance)

    def refusal(self) -> Remark:
        return Remark(_BAD_CRITICAL, ~(np.isfinite(self.mean + self.sd) & (self.mean > 0) & (self.sd >= 0)))


@parameters("probabilistic_", mean="mean_factor_*", sd="sd_factor_*")
class UncertainModel(NamedTuple):
    """The TAW method with independent, normally distributed model factors."""

    runup_factor: float
    mean: ModelFactors
    sd: ModelFactors
    coefficients: Coefficients
    discharge: DischargeCoefficients


def exceedance(profiles: Prepared, index: Ints, load: Load, critical: Normal, taw: UncertainModel) -> Floats:
    """P(q > qc) for each load, where `critical` is ln qc. NaN where the run-up does not converge.

    ln q is linear in each model factor, so one run-up calculation serves all their values.
    """
    result = np.zeros(len(index))
    first: Formulas | None = None
    place = np.full(len(index), -1)
    for part, q in overtopping_parts(
        profiles, index, load, taw.runup_factor, taw.coefficients, taw.discharge, taw.mean
    ):
        result[part.rows] = np.maximum(result[part.rows], _of_one(q, take(critical, part.rows), taw))
        if not part.is_second:
            first, place[part.rows] = q, np.arange(len(part.rows))
        elif first is not None:
            paired = np.flatnonzero((place[part.rows] >= 0) & ~np.isnan(result[part.rows]))
            paired = paired[_both_count(first.take(place[part.rows[paired]]), q.take(paired), taw)]
            rows = part.rows[paired]
            result[rows] = _of_sum(first.take(place[rows]), q.take(paired), take(critical, rows), taw)
    return result


def _both_count(one: Formulas, other: Formulas, taw: UncertainModel) -> Bools:
    """Whether each discharge, with its factors two standard deviations to the bad, is 1 % of the other."""
    bad = [mean - 2 * sd for mean, sd in zip(taw.mean, taw.sd, strict=True)]
    leads = [a.log_discharge(*bad) - b.log_discharge(*taw.mean) for a, b in ((one, other), (other, one))]
    result: Bools = np.minimum(*leads) > np.log(0.01)
    return result


def _of_one(q: Formulas, critical: Normal, taw: UncertainModel) -> Floats:
    """A bivariate normal probability: ln q is the lesser or the greater of ln Qn and another variable."""

    def spread(line: LogLinear, mean: float, sd: float) -> Normal:
        return Normal(line.at(mean), (line.decay * sd) ** 2)

    breaking, surging, shallow = map(spread, (q.breaking, q.surging, q.shallow), taw.mean, taw.sd)
    share, is_deep = q.shallow_share, q.shallow_share == 0
    blend_mean = (1 - share) * surging.mean + share * shallow.mean
    blend_variance = (1 - share) ** 2 * surging.variance + share**2 * shallow.variance

    other_sd = np.sqrt(np.where(is_deep, breaking.variance, blend_variance) + critical.variance + _TINY)
    surging_sd = np.sqrt(surging.variance + critical.variance + _TINY)
    covariance = critical.variance + np.where(is_deep, 0.0, (1 - share) * surging.variance)
    other = (np.where(is_deep, breaking.mean, blend_mean) - critical.mean) / other_sd
    surges = (surging.mean - critical.mean) / surging_sd

    p_other, p_surges = _normal_cdf(other), _normal_cdf(surges)
    both = p_other * p_surges + _dependence(other, surges, covariance / (other_sd * surging_sd))
    both = np.minimum(both, np.minimum(p_other, p_surges))
    return np.where(is_deep, both, np.where(share == 1, p_other, p_other + p_surges - both))


_GAUSS_NODES, _GAUSS_WEIGHTS = (part[:, None] for part in np.polynomial.legendre.leggauss(8))


def _dependence(h: Floats, k: Floats, correlation: Floats) -> Floats:
    """Φ2(h, k, ρ) − Φ(h)·Φ(k) = 1/2π ∫ exp(−(h² + k² − 2hk·sin θ) / (2cos² θ)) dθ, from 0 to arcsin ρ."""
    half = np.arcsin(np.minimum(correlation, 1.0)) / 2
    sine = np.sin(half * (1 + _GAUSS_NODES))
    density = np.exp((h * k * sine - (h * h + k * k) / 2) / (1 - sine * sine))
    return half / (2 * np.pi) * total(density * _GAUSS_WEIGHTS)


def _unit(direction: list[int]) -> Floats:
    return np.array(direction, dtype=np.float64) / math.hypot(*direction)


class _Lattice(NamedTuple):
    """Line sampling: parallel lines through the space of (fb, fn, fs), in standard deviations."""

    direction: Floats
    origin: Floats
    weight: Floats

    @classmethod
    def through(cls, direction: list[int], *across: tuple[list[int], float]) -> "_Lattice":
        """A lattice of them, from directions at right angles and the spacing in each."""
        steps = np.meshgrid(*(np.arange(-_REACH, _REACH + spacing / 2, spacing) for _, spacing in across))
        axes = np.array([_unit(axis) for axis, _ in across])
        origin = axes.T @ np.array([step.ravel() for step in steps])
        distance = np.linalg.norm(origin, axis=0)
        origin, weight = origin[:, distance <= _REACH], np.exp(-(distance[distance <= _REACH] ** 2) / 2)
        return cls(_unit(direction), origin[:, :, None], weight[:, None] / weight.sum())


# The spacing is fine across the kink between Qb and Qn. Up to ξ = 5, fs plays no part.
_DEEP_LINES = _Lattice.through([1, 1, 0], ([1, -1, 0], 0.3))
_ALL_LINES = _Lattice.through([1, 1, 1], ([1, -1, 0], 0.3), ([1, 1, -2], 0.9))


def _of_sum(berm: Formulas, foreshore: Formulas, critical: Normal, taw: UncertainModel) -> Floats:
    """P(q > qc) for a wide berm, whose discharge is a sum of two."""
    result = np.empty(len(critical.mean))
    is_deep = berm.shallow_share + foreshore.shallow_share == 0
    for lines, chosen in ((_DEEP_LINES, np.flatnonzero(is_deep)), (_ALL_LINES, np.flatnonzero(~is_deep))):
        for rows in blocks(chosen, np.full(len(chosen), len(lines.weight))):
            result[rows] = _along(lines, berm.take(rows), foreshore.take(rows), take(critical, rows), taw)
    return result


def _along(lines: _Lattice, one: Formulas, other: Formulas, critical: Normal, taw: UncertainModel) -> Floats:
    """As the factors fall together, ln q rises almost linearly.

    So each line is integrated in closed form, about its likeliest point of failure.
    """

    def margin(distance: Floats | float) -> Floats:
        fb, fn, fs = (
            mean - sd * (origin + distance * step)
            for mean, sd, origin, step in zip(taw.mean, taw.sd, lines.origin, lines.direction, strict=True)
        )
        return np.logaddexp(one.log_discharge(fb, fn, fs), other.log_discharge(fb, fn, fs)) - critical.mean

    at_mean = margin(0.0)
    slope = margin(1.0) - at_mean
    likeliest = clip(-at_mean * slope / (slope**2 + critical.variance + _TINY), -6.0, 6.0)
    low, high = margin(likeliest - 0.5), margin(likeliest + 0.5)
    slope = high - low
    mean = (low + high) / 2 - slope * likeliest
    return total(lines.weight * _normal_cdf(mean / np.sqrt(slope**2 + critical.variance + _TINY)))


def _normal_cdf(x: Floats) -> Floats:
    from scipy.special import ndtr

    return ndtr(x)

"""Overtopping with joint statistics, for rule packs: failure probability, crest level and discharge."""

import math
from typing import NamedTuple

import numpy as np

from wti.base.arrays import Floats, Series
from wti.base.model import Remark, model, parameters
from wti.physics.grass import overtopping as taw
from wti.physics.grass.loads.joint import questions
from wti.physics.grass.loads.joint.batches import Batch, Setting
from wti.physics.grass.loads.joint.limit_state import Resistance, Spread
from wti.physics.grass.loads.joint.location import origins
from wti.physics.grass.loads.joint.sampler import Governing
from wti.physics.grass.overtopping.exceedance import CriticalDischarge, UncertainModel
from wti.physics.numerics.ragged import take


@parameters(runup_factor="design_runup_factor", model_factors="design_factor_*")
class DesignModel(NamedTuple):
    """The TAW method with fixed model factors."""

    runup_factor: float
    model_factors: taw.ModelFactors
    coefficients: taw.Coefficients
    discharge: taw.DischargeCoefficients

    def resistance(self) -> Resistance:
        breaking, surging, shallow = map(Spread, self.model_factors)
        return Resistance(Spread(0.0), breaking, surging, shallow, Spread(self.runup_factor))

    def batch(self, setting: Setting) -> Batch:
        return Batch(setting, self.coefficients, self.discharge)


@parameters(runup_factor_sd="sd_runup_factor")
class Strength(NamedTuple):
    """With an `alternative` critical discharge, the one with the larger probability governs."""

    critical: CriticalDischarge
    method: UncertainModel
    runup_factor_sd: float
    alternative: CriticalDischarge | None = None

    def discharges(self) -> list[CriticalDischarge]:
        return [self.critical, self.alternative] if self.alternative else [self.critical]

    def resistances(self, section: int) -> tuple[Resistance, ...]:
        breaking, surging, shallow = map(Spread, self.method.mean, self.method.sd)
        runup = Spread(self.method.runup_factor, self.runup_factor_sd)
        logarithms = (take(discharge, np.array([section])).logarithm() for discharge in self.discharges())
        return tuple(
            Resistance(
                Spread(float(log.mean[0]), math.sqrt(log.variance[0])), breaking, surging, shallow, runup
            )
            for log in logarithms
        )

    def batch(self, setting: Setting) -> Batch:
        refusals = [discharge.refusal() for discharge in self.discharges()]
        return Batch(setting, self.method.coefficients, self.method.discharge, refusals)


class JointProbability(NamedTuple):
    """With the design point: the wind that contributes most, and its load before any dam or foreshore."""

    value: Floats
    critical_mean: Floats
    critical_sd: Floats
    wind_direction: Floats
    wind_speed: Floats
    water_level: Floats
    hm0: Floats
    tm10: Floats
    wave_angle: Floats
    refusals: tuple[Remark, ...]
    assumptions: tuple[Remark, ...]


class JointValue(NamedTuple):
    value: Floats
    refusals: tuple[Remark, ...]
    assumptions: tuple[Remark, ...]


class ProbabilityCurve(NamedTuple):
    probability: Series
    crest_level: Series
    refusals: tuple[Remark, ...]


@model("database.failure_probability")
def failure_probability(setting: Setting, strength: Strength) -> JointProbability:
    """The yearly probability of failure by overtopping or overflow, with all uncertainties."""
    (value, which, *governing), refusals = strength.batch(setting).ask(
        questions.failure_probability,
        lambda section: (strength.resistances(section),),
        2 + len(Governing._fields),
    )
    mean, sd = np.where(which == 0, strength.critical, strength.discharges()[-1])
    design_point = dict(zip(Governing._fields, governing, strict=True))
    return JointProbability(
        value, mean, sd, **design_point, refusals=refusals, assumptions=origins(setting.database)
    )


@model("database.probability_by_crest")
def probability_by_crest(
    setting: Setting, strength: Strength, probability: Floats, wanted: Floats
) -> ProbabilityCurve:
    """A rougher `failure_probability` at crest levels from the section's own to the one for `wanted`."""
    rows, refusals = strength.batch(setting).ask(
        questions.probability_by_crest,
        lambda section: (strength.resistances(section), float(probability[section]), float(wanted[section])),
        2 * questions.CURVE_POINTS,
    )
    levels, probabilities = np.split(rows, 2)
    return ProbabilityCurve(Series.of(probabilities.T), Series.of(levels.T), refusals)


@model("database.crest_level")
def crest_level(setting: Setting, method: DesignModel, discharge: Floats, years: Floats) -> JointValue:
    """The hydraulic load level (HBN): the crest at which `discharge` (l/s/m) is exceeded once in `years`."""
    (value,), refusals = method.batch(setting).ask(
        questions.crest_level,
        lambda section: (method.resistance(), float(discharge[section]), float(years[section])),
        1,
    )
    return JointValue(value, refusals, origins(setting.database))


@model("database.discharge")
def overtopping_discharge(setting: Setting, method: DesignModel, years: Floats) -> JointValue:
    """The discharge (l/s/m) that is exceeded once in `years`. Infinite if the dike overflows that often."""
    (value,), refusals = method.batch(setting).ask(
        questions.discharge, lambda section: (method.resistance(), float(years[section])), 1
    )
    return JointValue(value, refusals, origins(setting.database))

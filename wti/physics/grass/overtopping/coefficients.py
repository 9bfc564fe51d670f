"""The numbers of the TAW method. Their values and sources are parameters of the rule pack."""

from typing import NamedTuple

from wti.base.model import parameters


@parameters("taw_")
class Coefficients(NamedTuple):
    """What a profile must meet, and what run-up takes. Slopes are the n of 1:n, angles are in degrees."""

    gravity: float
    steepest_slope: float
    gentlest_slope: float
    steepest_berm: float
    gradient_margin: float
    most_berms: float
    lowest_roughness: float
    oblique_from: float  # waves start to fade at this angle ...
    oblique_to: float  # ... and are gone at this one
    runup_angle_effect: float  # γβ = 1 − effect·β
    slope_depth: float  # tan α starts this many H below the water
    berm_depth: float  # a berm counts down to this many H below the water
    lowest_berm_factor: float
    roughness_below: float  # γf is averaged from this many z2 below the water ...
    roughness_above: float  # ... to this many above it
    roughness_fades_at: float  # γb·ξ at which roughness no longer helps
    lowest_combined_factor: float
    runup_breaking: float  # z2/H = breaking·γb·ξ ...
    runup_surging: float  # ... or surging − surging_decay/√ξ
    runup_surging_decay: float
    wide_berm: float  # width over L0 from which a berm is wide ...
    foreshore_berm: float  # ... and from which it is a foreshore
    foreshore_wave_ratio: float  # largest H over the depth on a foreshore


@parameters("overtopping_")
class DischargeCoefficients(NamedTuple):
    """The constants of the three discharge formulas."""

    angle_effect: float  # γβ = 1 − effect·β
    breaking: float
    surging: float
    shallow_base: float  # Qs decays over base + growth·ξ
    shallow_growth: float
    shallow_from: float  # ξ at which Qs starts to count ...
    shallow_to: float  # ... and at which it alone counts


class ModelFactors(NamedTuple):
    """fb, fn and fs: the uncertain constants of the discharge formulas, or their standard deviations."""

    breaking: float
    surging: float
    shallow: float

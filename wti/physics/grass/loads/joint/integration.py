"""Importance sampling over the variables that are constant in time, with the time steps integrated inside.

A few scouting draws show which winds matter, pilot runs move the draws to the failure region, and a last run
gives the result. Each section is worked out by itself, so a result repeats exactly.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from wti.base.arrays import Floats, Ints
from wti.physics.grass.loads.joint.limit_state import LimitState
from wti.physics.grass.loads.joint.lines import LEVEL_CLASSES, WAVE_CLASSES
from wti.physics.grass.loads.joint.sampler import DrawnFrequencies, Governing, Sampler
from wti.physics.numerics import sampling

LEAST_FREQUENCY = 1e-20  # a year; no result is smaller

# Nothing unusual, high water, high waves on a weak dike, less of that, long waves, and much of everything
_SCOUTS = np.array(
    [
        [0, 0, 0, 0, 0, 0, 0, 0],
        [3, 0, 0, 0, 0, 0, 0, 0],
        [0, 2, 1.5, -1.5, -1.5, -1.5, -1, 0],
        [0, 1, 0.7, -0.7, -0.7, -0.7, -0.5, 0],
        [0, 0, 2.5, -1, 0, -1, -2, 0],
        [3, 3, 2, -2, -2, -2, -2, 0],
    ]
)
_TYPICAL = 0.5  # standard deviations
_MOST_PILOTS = 6
_SETTLED = 0.35  # the effective share of its draws at which a run lies in the failure region
_NEAR_THE_MEAN = 1.9  # standard deviations; a failure region this near needs half the draws
_SCOUTING = 5.0  # the leeway in the critical levels of a run that only shows the way


class Effort(NamedTuple):
    pilot_draws: int
    draws: int


FULL, QUICK = Effort(32, 512), Effort(32, 96)


class Estimate(NamedTuple):
    probability: float  # the mean of 1 − exp(−F), with F the yearly frequency of failure in a draw
    governing: Governing


_NOTHING = Estimate(LEAST_FREQUENCY, Governing(*[np.nan] * len(Governing._fields)))


def estimate(limit: LimitState, effort: Effort) -> Estimate:
    """The yearly probability that the dike fails."""
    sampler = Sampler(limit)
    uncertain = sampler.uncertain
    scouts = np.unique(_SCOUTS[:, uncertain], axis=0)
    run = sampler.run(scouts, np.ones(len(scouts)), _SCOUTING)
    if not run.terms.any():
        return _NOTHING
    if not len(uncertain):
        return _result(sampler, sampler.run(scouts, np.ones(1)))
    likeliest = np.argmax(run.frequency * np.exp(-(scouts**2).sum(axis=1) / 2))
    sampler.keep_winds(run.shares, leaving=2e-4)

    centre = scouts[likeliest]
    for pilot in range(_MOST_PILOTS):
        run = sampler.run(*sampling.centred_draws(centre, effort.pilot_draws), _SCOUTING)
        if not run.terms.any():
            return _NOTHING
        if sampling.effective_share(run.terms) > _SETTLED:
            break
        centre = sampling.better_centre(centre, run.draws, run.probability, 0.9 if pilot < 2 else 0.5)

    by_table = sampler.table_shares(run)
    sampler.keep_winds(run.wind_shares[:, None], leaving=1e-3)
    leeway = sampler.leeway(by_table)
    count = effort.draws // 2 if np.linalg.norm(run.centre) < _NEAR_THE_MEAN else effort.draws
    run = sampler.run(*sampling.centred_draws(run.centre, count), leeway)
    if run.terms.any() and sampling.effective_share(run.terms) < _SETTLED:
        run = sampler.run(*sampling.centred_draws(run.centre, 2 * effort.draws), leeway)
    return _result(sampler, run) if run.terms.any() else _NOTHING


def _result(sampler: Sampler, run: DrawnFrequencies) -> Estimate:
    return Estimate(float(np.clip(run.terms.sum(), LEAST_FREQUENCY, 1.0)), sampler.governing(run))


class ClassedFrequency:
    """How often a dike fails that varies with one number, such as its crest level.

    Only the loads are uncertain, and their errors are taken in Hydra-NL's classes.
    """

    def __init__(self, limit_state: Callable[[float], LimitState], start: float, reach: float) -> None:
        """The winds that matter at one number are taken to matter within `reach` of it too."""
        self._limit_state, self._reach = limit_state, reach
        self._every_wind = Sampler(limit_state(start))
        self._scouted: tuple[float, Sampler] | None = None

    def typical(self, x: float) -> float:
        """In one draw with every error somewhat to the bad."""
        sampler = self._every_wind
        sampler.move_to(self._limit_state(x))
        run = sampler.run(np.full((1, len(sampler.uncertain)), _TYPICAL), np.ones(1), _SCOUTING)
        return max(float(run.frequency[0]), LEAST_FREQUENCY)

    def mean(self, x: float) -> float:
        if self._scouted and abs(x - self._scouted[0]) < self._reach:
            sampler = self._scouted[1]
            sampler.move_to(self._limit_state(x))
        else:
            sampler = Sampler(self._limit_state(x))
            scouts = np.unique(np.clip(_SCOUTS[:, sampler.uncertain], 0, 2.2), axis=0)
            run = sampler.run(scouts, np.ones(len(scouts)), _SCOUTING)
            if not run.terms.any():
                return LEAST_FREQUENCY
            sampler.keep_winds(run.shares, leaving=1e-3)
            self._scouted = x, sampler
        run = sampler.run(*_classes(sampler.uncertain))
        return max(float(run.weights @ run.frequency), LEAST_FREQUENCY)


def _classes(variables: Ints) -> tuple[Floats, Floats]:
    """A draw for each combination of classes, and its probability. The first variable is the level."""
    draws, weights = np.zeros((1, 0)), np.ones(1)
    for variable in variables:
        middles, shares = sampling.normal_classes(LEVEL_CLASSES if variable == 0 else WAVE_CLASSES)
        draws = np.column_stack([np.repeat(draws, len(middles), axis=0), np.tile(middles, len(draws))])
        weights = np.outer(weights, shares).ravel()
    return draws, weights

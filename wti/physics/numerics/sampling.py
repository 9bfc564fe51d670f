"""Quasi-random importance sampling of independent standard normal variables. Nothing here is random."""

from functools import cache

import numpy as np

from wti.base.arrays import Floats

_PRIMES = (2, 3, 5, 7, 11, 13, 17, 19, 23, 29)
_WIDENING = 1.2  # the draws spread a little more than the variables, so that no single weight dominates
_LONGEST_MOVE = 2.5  # standard deviations


@cache
def normal_points(count: int, dimensions: int) -> Floats:
    """A Latin hypercube in mirrored pairs, a row for each point, with mean 0 and exactly unit covariance."""
    from scipy.special import ndtri

    half = count // 2
    lattice = np.outer(np.arange(1, half + 1), np.sqrt(_PRIMES[:dimensions])) % 1
    # Each point and its mirror image take one pair of opposite strata.
    rank = np.argsort(np.argsort(np.abs(lattice - 0.5), axis=0), axis=0)
    points = np.sign(lattice - 0.5) * ndtri(0.5 + (rank + 0.5) / count)
    points = np.vstack([points, -points])
    variances, axes = np.linalg.eigh(points.T @ points / count)
    whitened: Floats = points @ (axes / np.sqrt(variances)) @ axes.T
    return whitened


@cache
def normal_classes(count: int) -> tuple[Floats, Floats]:
    """The middles and the probabilities of classes of equal width, as Hydra-NL lays them out.

    They span all but a share 0.05/count^1.5 of the distribution, and the outer two take that share too.
    """
    from scipy.special import ndtr, ndtri

    edges = np.linspace(-1.0, 1.0, count + 1) * -ndtri(0.025 / count**1.5)
    return (edges[1:] + edges[:-1]) / 2, np.diff([0.0, *ndtr(edges[1:-1]), 1.0])


def normal_shares(points: Floats, means: Floats, sd: float) -> Floats:
    """A row for each mean: the chance that a normal variable lies nearest to each of the rising points."""
    from scipy.special import ndtr

    edges = np.concatenate([[-np.inf], (points[1:] + points[:-1]) / 2, [np.inf]])
    shares: Floats = np.diff(ndtr((edges - means[:, None]) / max(sd, 1e-9)))
    return shares


def centred_draws(centre: Floats, count: int) -> tuple[Floats, Floats]:
    """Draws about `centre`, and the weights with which a sum over them estimates a mean."""
    points = normal_points(count, len(centre))
    draws = centre + _WIDENING * points
    # Scaled so that the weights are exact for the centre itself, whatever the widening.
    weights = np.exp((1 - _WIDENING**2) * (points**2).sum(axis=1) / 2)
    tilt = np.exp(-centre @ centre / 2 - _WIDENING * points @ centre)
    return draws, tilt * weights / weights.sum()


def effective_share(terms: Floats) -> float:
    """The effective sample size of a sum over draws, as a share of their number."""
    shares = terms / terms.sum()
    return float(1 / (shares @ shares) / len(terms))


def linear_fit(draws: Floats, values: Floats) -> Floats:
    """The least-squares plane through `values` (a row for each draw): a constant, then the slopes."""
    design = np.column_stack([np.ones(len(draws)), draws])
    # Too small for the threads that a matrix product would start.
    moments = np.einsum("dv,d...->v...", design, values)
    return np.linalg.solve(np.einsum("dv,dw->vw", design, design), moments)


def better_centre(centre: Floats, draws: Floats, values: Floats, damping: float) -> Floats:
    """A step towards the design point, where the centre equals the gradient of ln `values`."""
    logarithm = np.log(np.maximum(values / values.max(), 1e-12))
    move = damping * (linear_fit(draws, logarithm)[1:] - centre)
    return centre + move * min(1.0, _LONGEST_MOVE / max(float(np.linalg.norm(move)), 1e-9))

"""Distributions of demand held as a few quantiles, a row for each, and straight between them on the normal scale."""

from statistics import NormalDist

import numpy as np

from ..core.arrays import Floats
from .smoothing import Singles, ratio

LEVELS = np.array([0.01, 0.1, 0.25, 0.4, 0.55, 0.68, 0.78, 0.85, 0.9, 0.94, 0.97, 0.99, 0.997])
SCORES = np.array([NormalDist().inv_cdf(level) for level in LEVELS])
_FINE = np.linspace(-5, 5, 401)
_FINE_LEVELS = np.array([NormalDist().cdf(score) for score in _FINE])
NODE_SCORES = np.linspace(-2.6, 3.6, 32)
NODE_WEIGHTS = np.diff(np.interp((NODE_SCORES[1:] + NODE_SCORES[:-1]) / 2, _FINE, _FINE_LEVELS), prepend=0, append=1)


def normal_scores(levels: Floats) -> Floats:
    """The standard normal quantiles of some probabilities, within ±5."""
    return np.interp(levels, _FINE_LEVELS, _FINE)


def at_scores(quantiles: Floats, scores: Floats) -> Floats:
    """Each row's quantiles at normal scores, which are the same for all rows or have a row for each."""
    scores = np.atleast_2d(scores)
    below = (np.searchsorted(SCORES, scores) - 1).clip(0, len(SCORES) - 2)
    low, high = (np.take_along_axis(quantiles, index, axis=1) for index in (below, below + 1))
    return np.asarray(np.maximum(low + (high - low) * ((scores - SCORES[below]) / np.diff(SCORES)[below]), 0))


def quantile(quantiles: Floats, levels: Floats) -> Floats:
    """One quantile of each row, at that row's level."""
    return at_scores(quantiles, normal_scores(levels)[:, None])[:, 0]


def chances_below(quantiles: Floats, values: Floats) -> Floats:
    """The probability that demand is at most each value. `values` has a row for each distribution."""
    below = ((quantiles[:, None] <= values[:, :, None]).sum(axis=2) - 1).clip(0, len(SCORES) - 2)
    low, high = (np.take_along_axis(quantiles, index, axis=1) for index in (below, below + 1))
    scores = SCORES[below] + np.diff(SCORES)[below] * (values - low) / (high - low + 1e-12)
    return np.asarray(np.interp(scores, _FINE, _FINE_LEVELS))


def nodes(quantiles: Floats) -> Floats:
    """Values that stand for each distribution, with the probabilities `NODE_WEIGHTS`."""
    return at_scores(quantiles, NODE_SCORES)


def gamma_quantiles(mean: Singles, variance: Singles, scores: Floats = SCORES) -> Singles:
    """Wilson and Hilferty's approximation, along a new last axis, with the skew kept within its range."""
    third = (np.minimum(ratio(np.sqrt(variance), mean), 3) / 3)[..., None]
    cube = np.maximum(1 - third**2 + scores.astype(np.float32) * third, 0)
    return np.asarray(mean[..., None] * cube * cube * cube)

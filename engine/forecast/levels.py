"""Candidate forecasts by exponential smoothing, and their combination by recent error."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..core.arrays import Flags
from ..core.progress import Progress
from .seasons import Sales
from .smoothing import TINY, Singles, discounted_sums, ratio, running_totals

HALF_LIVES = np.array([1, 2.5, 6, 15, 40, 200], dtype=np.float32)
TRENDS = ((1, 3), (2, 4))  # a slope is the gap between two of the levels
_SLOW = slice(4, 6)
DAMPING = 0.9
ERROR_HALF_LIFE = 50.0
OWN = 0.3  # how fast a weight falls with the sum of an item's own scaled errors
SHARED = 10.0  # and with the share by which the errors on all items exceed those of the average candidate


@dataclass(frozen=True)
class Levels:
    """What was known as each period opened. The axes are period, half-life or seasonal form, and item."""

    candidates: Singles
    """The level by each half-life, under the season of all items."""
    level: Singles
    slope: Singles
    """Weighted, so that a forecast is the sum over the forms of (level + damped slope) × index."""
    distant: Singles
    """As `level`, for periods far ahead. Its forms are weighted by the errors of their slow levels, which cannot
    follow a season that the form lacks."""
    shares: Singles
    """That weight of each form for each item, at the end of the fitted periods."""
    pace: Singles
    """The smoothing constant that each item's combination then amounts to."""


def damped(ahead: Singles) -> Singles:
    """How many periods of slope a forecast takes, so many periods after the first."""
    return np.asarray(DAMPING * (1 - DAMPING**ahead) / (1 - DAMPING), dtype=np.float32)


def without_spikes(sales: Sales) -> Sales:
    """Demand capped at three times the item's recent peak, so that one huge order does not set the level."""
    sold = running_totals(sales.amounts > 0)[:-1]
    peaks = np.zeros_like(sold)  # as logarithms, each falling by 2% with every later sale
    np.maximum.accumulate(np.log(sales.amounts[:-1] + TINY) + 0.02 * sold[1:], axis=0, out=peaks[1:])
    caps = np.where(sold >= 2, 3 * np.exp(peaks - 0.02 * sold), np.inf)
    return Sales(np.minimum(sales.amounts, caps.astype(np.float32)), sales.known)


class Forms(NamedTuple):
    """The seasonal forms, by period, form and item."""

    indices: Singles
    """A forecast is a level times this."""
    exposures: Singles
    """A level is demand over this, which is 0 where demand is unknown."""
    coming: Singles
    """The yearly index of the weeks ahead, and at least 1."""
    usable: Flags
    """Where a form is not, a simpler one stands in."""


def smooth(
    sales: Sales, forms: Forms, fitted: int, shared: Singles | None, progress: Progress
) -> tuple[Levels, Singles]:
    """Smooth demand under each seasonal form, and weigh the candidates.

    A weight falls with the candidate's recent error on the item, and with its `shared` regret on all items. If that
    is None, it is found from the first `fitted` periods here. It is returned with the levels.
    """
    sold = discounted_sums(sales.amounts[:, None, None], HALF_LIVES[:, None])
    exposed = discounted_sums(forms.exposures[:, :, None], HALF_LIVES[:, None])
    steady = ratio(sold[:, :, -1:], exposed[:, :, -1:])
    # The weeks before a season, and a long gap, tell the fast levels little, so they fall back on the slowest.
    weight = discounted_sums(sales.known[:, None], HALF_LIVES[:, None])
    pull = np.float32(0.4) * weight[:, None] * forms.coming[:, :, None]
    np.maximum(np.subtract(pull, exposed, out=pull), np.float32(0.02), out=pull)
    exposed += pull
    pull *= steady
    pull += sold
    levels = np.divide(pull, exposed, out=pull)
    for form in range(1, levels.shape[1]):
        np.copyto(levels[:, form], levels[:, min(form - 1, 1)], where=~forms.usable[:, form, None])
    progress(0.3)
    slopes, trended = _trends(levels, weight)
    candidates = np.concatenate([levels, trended], axis=2)
    seen = running_totals(sales.known).astype(np.float32)
    errors = candidates[:-1] * forms.indices[:, :, None]
    np.square(np.subtract(errors, sales.amounts[:, None, None], out=errors), out=errors)
    # One wild period must not decide the weights for years.
    scored = sales.known * (seen[:-1] > 0)
    typical = errors.mean(axis=(1, 2)) * scored
    usual = ratio(discounted_sums(typical, ERROR_HALF_LIFE)[1:], discounted_sums(sales.known, ERROR_HALF_LIFE)[1:])
    errors *= ratio(scored, usual + np.float32(0.25) * typical)[:, None, None]
    progress(0.5)
    weights = discounted_sums(errors, ERROR_HALF_LIFE)
    progress(0.7)
    if shared is None:
        size = np.sqrt(steady[fitted, 0, 0])
        totals = (errors[fitted // 3 : fitted].sum(axis=0) * size).sum(axis=-1, dtype=float)
        evidence = float(sales.known[fitted // 3 : fitted].sum(dtype=float))
        shared = ((totals / (totals.mean() + 1e-30) - 1) * evidence / (evidence + 100)).astype(np.float32)
    weights *= np.float32(-OWN)
    weights -= np.float32(SHARED) * shared[:, :, None]
    shares = _to_weights(weights[:, :, _SLOW].sum(axis=2), (1,))
    _to_weights(weights, (1, 2))
    progress(0.9)
    level = np.multiply(candidates, weights, out=candidates).sum(axis=2)
    slope = np.multiply(slopes, weights[:, :, len(HALF_LIVES) :], out=slopes).sum(axis=2)
    lives = np.log(np.append(HALF_LIVES, HALF_LIVES[[fast for fast, _ in TRENDS]]))
    pace = 1 - 0.5 ** np.exp(-lives @ weights[fitted].sum(axis=0))
    distant, common = level / weights.sum(axis=2) * shares, levels[:, min(1, levels.shape[1] - 1)].copy()
    return Levels(common, level, slope, distant, shares[fitted].copy(), pace), shared


def _to_weights(scores: Singles, axes: tuple[int, ...]) -> Singles:
    """Turn scores, in place, into weights that grow exponentially with them and add up to 1 along these axes."""
    scores -= scores.max(axis=axes, keepdims=True)
    np.exp(np.maximum(scores, -30, out=scores), out=scores)
    scores /= scores.sum(axis=axes, keepdims=True)
    return scores


def _trends(levels: Singles, weight: Singles) -> tuple[Singles, Singles]:
    """Slopes, and the levels that they lead to. A smoothed level lags a trend by the mean age of its data."""
    ages = ratio(discounted_sums(weight[:-1], HALF_LIVES[:, None]), weight) * 0.5 ** (1 / HALF_LIVES[:, None]) + 1
    fast, slow = (list(each) for each in zip(*TRENDS, strict=True))
    gap, lag = (ages[:, slow] - ages[:, fast] + 0.5)[:, None], ages[:, None, fast]
    base = levels[:, :, fast]
    limit = base / (lag + np.float32(DAMPING / (1 - DAMPING)))
    slopes = np.clip((base - levels[:, :, slow]) / gap, -0.7 * limit, limit)
    return slopes, base + slopes * lag

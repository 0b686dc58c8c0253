"""Safety stock plus the economic order quantity, in its best textbook form for periodic review.

The order is the economic order quantity on average: S − s is that quantity less the expected undershoot of s. The
safety stock is the least at which a cycle's positions, from s to S, meet the aim on average under normal demand.
"""

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from ..core.arrays import Floats

_POSITIONS = (np.arange(4) + 0.5) / 4


def shortcut_levels(
    mean: ArrayLike, sd: ArrayLike, protected_mean: ArrayLike, protected_sd: ArrayLike, holding_cost: ArrayLike,
    order_cost: ArrayLike, whole: ArrayLike, shortage_cost: ArrayLike = np.nan, fill_rate: ArrayLike = np.nan,
    lost: bool = False,
) -> tuple[Floats, Floats]:  # fmt: skip
    """The levels (s, S): at an inventory position of s or less, order up to S. All arguments are broadcast.

    `mean` and `sd` are those of one period's demand, and the protected ones those of the lead time and one period
    more. The aim is the fill rate where one is given, and otherwise a chance h / (h + p) of being short. With
    `lost` sales, an item that is cheaper to do without gets levels at which it is never ordered.
    """
    given = (mean, sd, protected_mean, protected_sd, holding_cost, order_cost, whole, shortage_cost, fill_rate)
    rate, spread, need, risk, holding, fixed, counted, shortage, target = (
        each.astype(float) for each in np.broadcast_arrays(*map(np.asarray, given))
    )
    quantity, pace = np.sqrt(2 * fixed * rate / holding), np.maximum(rate, 1e-300)
    # Known demand is ordered for a whole number of periods n, the least with n (n + 1) ≥ (quantity / mean)².
    periods = np.ceil(np.sqrt(0.25 + np.minimum(quantity / pace, 1e9) ** 2) - 0.5 - 1e-9)
    undershoot = (spread**2 + rate**2) / (2 * pace)
    gap = np.maximum(np.where(spread > 0, quantity - undershoot, (periods - 1) * rate), 0)
    low = np.maximum(need + risk * _safety_factor(gap, rate, risk, holding / (holding + shortage), target), 0)
    stocked = ~(lost & (shortage * rate < holding * (quantity - rate)))
    low, gap = low * stocked, gap * stocked
    high = low + gap
    below = low - np.where(gap > 0, 1e-6 * rate, 0)  # a position that just covers the need orders nothing
    return np.where(counted, np.round(low) - 1, below), np.where(counted, np.round(high), high)


def _safety_factor(gap: Floats, rate: Floats, risk: Floats, chance: Floats, target: Floats) -> Floats:
    """The factor z. An order quantity lowers it, but not below 0 unless the aim itself does."""
    factor = np.where(np.isnan(target), -special.ndtri(chance), 0.0)
    sought = (risk > 0) & ((gap > 0) | ~np.isnan(target))
    above = (gap[sought] / risk[sought])[:, None] * _POSITIONS
    by_fill, allowed = ~np.isnan(target[sought]), (1 - target[sought]) * rate[sought] / risk[sought]
    low = np.minimum(factor[sought], 0)
    high = np.full(len(low), 6.5)
    for _ in range(20):
        middle = (low + high) / 2
        scores = middle[:, None] + above
        tail = special.ndtr(-scores)
        loss = np.exp(-0.5 * np.minimum(scores, 30) ** 2) / np.sqrt(2 * np.pi) - scores * tail
        enough = np.where(by_fill, loss.mean(axis=1) <= allowed, tail.mean(axis=1) <= chance[sought])
        low, high = np.where(enough, low, middle), np.where(enough, middle, high)
    factor[sought] = low
    return factor

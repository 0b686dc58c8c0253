"""How much less to order because demand that is lost before the order arrives needs no stock.

The total demand of the span is split among its periods along fixed sample paths. On each, the stock and the open
orders, as they fall due, leave some demand unserved. What remains of the total is what the order must help to cover.
"""

from functools import cache

import numpy as np

from ..core.arrays import Floats
from ..forecast.distribution import at_scores, normal_scores
from ..forecast.forecasts import Outlook

PATHS = 64
_SCORES = normal_scores((np.arange(PATHS) + 0.5) / PATHS)
_AROUND = np.arange(-2, 3)


def expected_loss(outlook: Outlook, level: Floats, stock: Floats, arriving: Floats) -> Floats:
    """By how much lost sales lower the quantile of total demand that `level` is.

    `arriving` has a row for each period of the lead time.
    """
    lead_time, totals = len(arriving), at_scores(outlook.total, _SCORES)
    means = outlook.means[:, : lead_time + 1]
    variation = np.minimum(outlook.dispersion / (means.mean(axis=1) + np.float32(1e-9)), 10)
    spread = np.sqrt(variation + variation**2 / 2)[:, None]
    sold = np.cumsum(means.T[:, :, None] * np.exp(spread * _shocks(lead_time + 1)[:, None]), axis=0, dtype=float)
    sold *= totals / (sold[-1] + 1e-30)
    lost = np.zeros((*stock.shape, PATHS))
    for demand, supply in zip(sold, stock + np.cumsum(arriving, axis=0), strict=False):
        np.maximum(lost, demand - supply[..., None], out=lost)
    saved = totals - np.sort(totals - lost, axis=-1)
    rank = (totals < level[..., None]).sum(axis=-1).clip(PATHS // 4, PATHS - 3)
    return np.asarray(np.take_along_axis(saved, rank[..., None] + _AROUND, axis=-1).mean(axis=-1))


@cache
def _shocks(periods: int) -> np.ndarray:
    """Normal scores for each period and path, shuffled in the same way on every run."""
    return np.random.default_rng(0).permuted(np.tile(_SCORES, (periods, 1)), axis=1).astype(np.float32)

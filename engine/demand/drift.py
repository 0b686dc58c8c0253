"""Whether a history's level drifts and, if it does, how much less its older periods should count."""

import numpy as np

from ..core.arrays import Floats

_LEAST_PERIODS = 12
_HALVINGS = (3, 6, 12, 24)  # how often the weight halves from the last period back to the first


def recency_weights(amounts: Floats) -> Floats:
    """All 1 for a steady level. They add up to the number of equal periods that would be as informative."""
    count = len(amounts)
    if count < _LEAST_PERIODS or not amounts.std():
        return np.ones(count)
    # The statistic of Kwiatkowski, Phillips, Schmidt and Shin. A steady level passes this bound in one history of
    # ten at 30 periods, and in one of a hundred at 1,600, where real drift is easy to see.
    if np.sum(np.cumsum(amounts - amounts.mean()) ** 2) / count**2 / amounts.var() <= np.log(count) / 10:
        return np.ones(count)
    options = [2.0 ** (min(halvings / count, 1 / 3) * np.arange(count)) for halvings in _HALVINGS]
    weights = min(options, key=lambda each: _forecast_error(amounts, each))
    return np.asarray(weights * weights.sum() / (weights @ weights))


def _forecast_error(amounts: Floats, weights: Floats) -> float:
    """Return how far the weighted mean so far would have missed the mean of the periods that followed."""
    count = len(amounts)
    known = np.arange(count // 3, count)
    ends = np.minimum(known + count // 4, count)
    running = np.append(0, np.cumsum(amounts))
    levels = (np.cumsum(weights * amounts) / np.cumsum(weights))[known - 1]
    return float(np.average((levels - (running[ends] - running[known]) / (ends - known)) ** 2, weights=ends - known))

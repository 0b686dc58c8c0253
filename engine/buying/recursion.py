"""Kodama's recursion on a forecast, for many items and origins at once.

    W_k(y) = G_k(y) + E V_{k+1}(y − B_k),    V_k(x) = min(W_k(x), K + min over y ≥ x of W_k(y))

G_k is the cost of the period in which the order of stage k arrives. After the last stage, V is the relative value
of the best steady (s, S) rule for the mean forecast beyond them, which policy iteration finds.
"""

import numpy as np
from numpy.typing import NDArray

from ..core.arrays import Floats
from ..forecast.distribution import NODE_SCORES, NODE_WEIGHTS, gamma_quantiles, nodes
from ..forecast.forecasts import Outlook
from .groups import Costs
from .lattice import Lattice

STAGES = 8
SIZE = 96
_TILT = 1e-4 ** (np.arange(SIZE) / SIZE)  # damps what would wrap round in the transform of a renewal series
_TINY = 1e-12


def optimal_levels(
    outlook: Outlook, costs: Costs, lead_time: int, lost: bool, stages: int = STAGES
) -> tuple[Floats, Floats]:
    """For each row, the least position at which not ordering is best, and the level to order up to from below it."""
    means, span = outlook.means.astype(float), lead_time + 1
    totals = np.cumsum(np.pad(means, ((0, 0), (1, 0))), axis=1)
    windows = totals[:, span : span + stages] - totals[:, :stages]
    rate = np.maximum(means[:, lead_time + stages :].mean(axis=1), 0.05 * means.mean(axis=1)) + _TINY
    first, dispersion = nodes(outlook.total), outlook.dispersion.astype(float)
    first = np.where(costs.whole[:, None], np.round(first), first)
    lattice = _lattice(first, windows, np.maximum(rate, means.mean(axis=1)), dispersion, costs, lost)
    steps, fixed = Lattice(np.zeros_like(lattice.step), lattice.step, SIZE), costs.order[:, None]

    def cost(window: Floats, last: Floats) -> Floats:
        total = _like(first, windows[:, 0], window, dispersion)
        return period_cost(lattice, total, 1 - last / (window + _TINY), costs, lost)

    value = _steady_value(cost(span * rate, rate), steps.masses(*_one_period(rate, dispersion)), fixed, lost)
    for stage in reversed(range(stages)):
        demand = np.fft.rfft(steps.masses(*_one_period(means[:, stage], dispersion)), 2 * SIZE)
        ahead = cost(windows[:, stage], means[:, stage + lead_time]) + _convolved(value - value[:, :1], demand)
        value = np.minimum(ahead, fixed + np.minimum.accumulate(ahead[:, ::-1], axis=1)[:, ::-1])
    least = ahead.min(axis=1, keepdims=True)
    slack = 1e-9 * (np.abs(least) + fixed)
    low, high = (np.argmax(ahead <= least + slack + extra, axis=1)[:, None] for extra in (fixed, 0))
    return (lattice.lowest + lattice.step * low)[:, 0], (lattice.lowest + lattice.step * high)[:, 0]


def period_cost(lattice: Lattice, total: Floats, before: Floats, costs: Costs, lost: bool) -> Floats:
    """G at each position. `total` holds the nodes of demand to the period's end, and `before` its share before it."""
    early, moments = before[:, None], costs.sold_by.shape[1]
    charged = (total[:, None] * (early + (1 - early) * costs.sold_by)[:, :, None]).reshape(len(total), -1)
    weights = np.tile(NODE_WEIGHTS / moments, moments)
    short = lattice.shortfall(charged, weights)
    held = lattice.positions - (charged @ weights)[:, None] + short
    if lost:
        short = lattice.shortfall(total, NODE_WEIGHTS) - lattice.shortfall(earlier_part(total, early), NODE_WEIGHTS)
    return np.asarray(costs.holding[:, None] * held + costs.shortage[:, None] * short)


def earlier_part(total: Floats, share: Floats) -> Floats:
    """The nodes of the demand of a span's first periods, which have this share of its mean and of its variance."""
    mean = (total @ NODE_WEIGHTS)[:, None]
    part = np.maximum(share * mean + np.sqrt(share) * (total - mean), 0)
    return np.asarray(part * (share * mean / ((part @ NODE_WEIGHTS)[:, None] + _TINY)))


def _lattice(first: Floats, windows: Floats, rate: Floats, dispersion: Floats, costs: Costs, lost: bool) -> Lattice:
    """Positions from the deepest backlog that could pay, to well above the largest order."""
    short_share = costs.holding / (costs.holding + costs.shortage)
    quantity = np.sqrt(2 * costs.order * rate / (costs.holding * (1 if lost else 1 - short_share)))
    most = windows.max(axis=1)
    top = np.maximum(first[:, -4], most + 3 * np.sqrt(dispersion * most)) + 1.6 * quantity + rate
    depth = np.zeros_like(top) if lost else 1.5 * quantity * short_share
    step = (top + depth) / (SIZE - 3) + _TINY
    step = np.where(costs.whole, np.ceil(step), step)
    return Lattice((-step * (np.ceil(depth / step) + (not lost)))[:, None], step[:, None], SIZE)


def _like(first: Floats, mean: Floats, wanted: Floats, dispersion: Floats) -> Floats:
    """The nodes of a later span: the first one's shape at another mean, unless that one forecasts next to nothing."""
    growth = (wanted / (mean + _TINY))[:, None]
    centre = (first @ NODE_WEIGHTS)[:, None]
    moved = np.maximum(centre * growth + (first - centre) * np.minimum(np.sqrt(growth), growth), 0)
    if len(rows := np.flatnonzero(growth[:, 0] > 5)):
        moved[rows] = _one_period(wanted[rows], dispersion[rows])[0]
    return np.asarray(moved)


def _one_period(mean: Floats, dispersion: Floats) -> tuple[Floats, Floats]:
    """The nodes of a gamma distribution with just this mean, and their weights."""
    one = np.ones(len(mean), dtype=np.float32)
    shape = gamma_quantiles(one, np.minimum(dispersion / (mean + _TINY), 9).astype(np.float32), NODE_SCORES)
    return shape * (mean / (shape @ NODE_WEIGHTS))[:, None], NODE_WEIGHTS


def _convolved(values: Floats, spectrum: NDArray[np.complex128]) -> Floats:
    return np.fft.irfft(np.fft.rfft(values, 2 * SIZE) * spectrum, 2 * SIZE)[:, :SIZE]


def _steady_value(cost: Floats, demand: Floats, fixed: Floats, lost: bool) -> Floats:
    """The cost until the next order, less the gain g for each period until then. It is 0 where that order is due."""
    series = 1 / (1 + 1e-9 - np.fft.rfft(demand * _TILT, 2 * SIZE))
    visits = np.fft.rfft(np.fft.irfft(series, 2 * SIZE)[:, :SIZE] / _TILT, 2 * SIZE)
    gain = cost.min(axis=1, keepdims=True) + fixed
    for _ in range(6):
        waiting = np.logical_or.accumulate(cost <= gain + 1e-9 * np.abs(gain), axis=1)
        spent, periods = _convolved(cost * waiting, visits), _convolved(waiting.astype(float), visits)
        gain = np.where(waiting, (fixed + spent) / np.maximum(periods, 0.5), np.inf).min(axis=1, keepdims=True)
        gain = np.maximum(np.minimum(gain, cost[:, :1]) if lost else gain, cost.min(axis=1, keepdims=True))
    return np.asarray(np.minimum(spent - gain * periods, 0) * waiting)

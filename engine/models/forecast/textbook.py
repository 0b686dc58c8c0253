"""The forecasting methods of a textbook, each with the columns that a student would work out by hand.

A period whose demand is unknown is passed over: it has a forecast, but no error, and teaches the method nothing.
Parameters that are not typed get the least mean squared one-step error, by ever finer grids.
"""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from itertools import product
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.language import phrase, tr
from ...core.progress import Progress
from .inputs import (
    Croston,
    ExponentialSmoothing,
    Holt,
    HoltWinters,
    LinearTrend,
    MovingAverage,
    Naive,
    TextbookMethod,
    WeightedAverage,
)

_Smoother = ExponentialSmoothing | Holt | HoltWinters | Croston
_SEASONS = {"day": 7, "week": 52, "month": 12}
_LONGEST_FITTED = 26  # periods of an average


class Worked(NamedTuple):
    method: TextbookMethod
    """The method with all its parameters."""
    one_step: Floats
    """Each period's forecast from those before it, or NaN."""
    ahead: Floats
    growth: Floats
    """The variance of the error in each period ahead, over that of the first."""
    columns: dict[str, Floats]
    """The state after each period, by its untranslated title."""


def work(method: TextbookMethod, values: Floats, horizon: int, per: str, progress: Progress) -> Worked:
    """Run a method over a history that has NaN for unknown, and on for `horizon` periods."""
    match method:
        case Naive():
            return _average(method, values, np.ones(1), horizon)._replace(growth=np.arange(1.0, horizon + 1))
        case MovingAverage():
            count = method.periods or len(_best_weights(values, np.ones))
            return _average(method.replaced(periods=count), values, np.ones(count), horizon)
        case WeightedAverage():
            weights = np.array(method.weights or _best_weights(values, lambda count: np.arange(count, 0.0, -1)))
            return _average(method.replaced(weights=weights), values, weights, horizon)
        case LinearTrend():
            return _regression(method, values, horizon)
        case HoltWinters():
            method = method.replaced(season_length=method.season_length or _SEASONS.get(per, 4))
    return _smoothed(method, values, horizon, progress)


def _smoothed(method: _Smoother, values: Floats, horizon: int, progress: Progress) -> Worked:
    free = [name for name in ("alpha", "beta", "gamma") if getattr(method, name, 0) is None]
    run = partial(_croston if isinstance(method, Croston) else _smooth, values)
    fitted = _fit(free, lambda tried: run(method, tried, 1)[0], values, progress)
    method = method.replaced(**fitted)
    one_step, ahead, columns = run(method, {}, horizon)
    reach = np.arange(1, horizon) * (getattr(method, "beta", 0) or 0)
    growth = np.cumsum(np.append(1, ((method.alpha or 0) * (1 + reach)) ** 2))
    return Worked(method, one_step[:, 0], ahead[:, 0], growth, {title: each[:, 0] for title, each in columns.items()})


def _averages(values: Floats, weights: Floats) -> Floats:
    """Return the weighted mean of the latest known values before each period, and before the one after the last."""
    known = values[~np.isnan(values)]
    means = np.full(len(known) + 1, np.nan)
    if len(known) >= len(weights):
        means[len(weights) :] = np.convolve(known, weights / weights.sum(), "valid")
    return np.asarray(means[np.append(0, np.cumsum(~np.isnan(values)))])


def _average(method: TextbookMethod, values: Floats, weights: Floats, horizon: int) -> Worked:
    means = _averages(values, weights)
    if np.isnan(means[-1]):
        field = "method.periods" if isinstance(method, MovingAverage) else "method.weights"
        raise InputError(
            field, tr("The history has only {count:,} known values to average.", count=int(np.sum(~np.isnan(values))))
        )
    return Worked(method, means[:-1], np.full(horizon, means[-1]), np.ones(horizon), {})


def _best_weights(values: Floats, weights_for: Callable[[int], Floats]) -> list[float]:
    """Return the weights whose length does best, judged on the periods that every length can forecast."""
    known = values[~np.isnan(values)]
    most = max(min(len(known) // 2, _LONGEST_FITTED), 1)
    errors = [np.sum((known - _averages(known, weights_for(count))[:-1])[most:] ** 2) for count in range(1, most + 1)]
    return list(weights_for(int(np.argmin(errors)) + 1).tolist())


def _regression(method: LinearTrend, values: Floats, horizon: int) -> Worked:
    """Fit a line to the periods up to each one, so that the one-step errors are those of unseen periods."""
    time, known = np.arange(1.0, len(values) + 1), ~np.isnan(values)
    count, t, tt, y, ty = (np.cumsum(np.where(known, each, 0)) for each in (1.0, time, time**2, values, time * values))
    slope = np.where(count > 1, (count * ty - t * y) / np.maximum(count * tt - t**2, 1), 0)
    intercept = np.where(count > 0, (y - slope * t) / np.maximum(count, 1), np.nan)
    one_step = np.append(np.nan, np.where(count > 1, intercept + slope * (time + 1), np.nan)[:-1])
    later = len(values) + np.arange(1.0, horizon + 1)
    leverage = 1 + 1 / count[-1] + (later - t[-1] / count[-1]) ** 2 / max(tt[-1] - t[-1] ** 2 / count[-1], 1)
    columns = {phrase("Intercept"): intercept, phrase("Slope"): slope}
    return Worked(method, one_step, intercept[-1] + slope[-1] * later, leverage / leverage[0], columns)


_Run = tuple[Floats, Floats, dict[str, Floats]]
"""The one-step forecasts, the forecasts ahead and the states, each by period and by set of parameters."""


def _parameters(method: _Smoother, tried: Mapping[str, Floats]) -> list[Floats]:
    return list(
        np.broadcast_arrays(*(tried.get(name, [getattr(method, name, 0)]) for name in ("alpha", "beta", "gamma")))
    )


def _smooth(values: Floats, method: _Smoother, tried: Mapping[str, Floats], horizon: int) -> _Run:
    """Smooth a level, a trend and seasonal indexes. Without a trend or seasons, their weights are 0."""
    alpha, beta, gamma = _parameters(method, tried)
    first, start, indexes, multiplies = _starting_state(values, method)
    level, trend = np.full(len(alpha), start), np.full(len(alpha), getattr(method, "initial_trend", 0.0))
    season = np.tile(indexes[:, None], len(alpha))
    one_step, levels, trends, seasons = np.full((4, len(values), len(alpha)), np.nan)
    levels[first - 1 : first], trends[first - 1 : first] = level, trend
    if len(indexes) > 1:
        seasons[first - len(indexes) : first] = season[np.arange(first - len(indexes), first) % len(indexes)]
    for period, demand in enumerate(values[first:].tolist(), start=first):
        expected, index = level + trend, season[period % len(season)]
        one_step[period] = expected * index if multiplies else expected + index
        if demand != demand:
            level = expected
        else:
            plain = np.where(index > 1e-9, demand / np.maximum(index, 1e-9), expected) if multiplies else demand - index
            level, before = alpha * plain + (1 - alpha) * expected, level
            trend = beta * (level - before) + (1 - beta) * trend
            seen = np.where(level > 1e-9, demand / np.maximum(level, 1e-9), index) if multiplies else demand - level
            index += gamma * (seen - index)
        levels[period], trends[period], seasons[period] = level, trend, index
    later = np.arange(1, horizon + 1)
    line, index = level + later[:, None] * trend, season[(len(values) - 1 + later) % len(season)]
    columns = {phrase("Smoothed level"): levels, phrase("Trend"): trends, phrase("Seasonal index"): seasons}
    kept = 3 if isinstance(method, HoltWinters) else 2 if isinstance(method, Holt) else 1
    return one_step, line * index if multiplies else line + index, dict(list(columns.items())[:kept])


def _starting_state(values: Floats, method: _Smoother) -> tuple[int, float, Floats, bool]:
    """Return the first period that has a forecast, the level and the indexes before it, and whether they multiply."""
    first = int(np.argmin(np.isnan(values)))
    if not isinstance(method, HoltWinters):
        initial = getattr(method, "initial", None)
        return (first + 1, values[first], np.zeros(1), False) if initial is None else (0, initial, np.zeros(1), False)
    length, multiplies = method.season_length or 0, method.seasonality == "multiplicative"
    if len(values) - first <= length:
        message = tr("Seasons of this length need a history of more than {length:,} periods.", length=length)
        raise InputError("method.season_length", message)
    opening = values[first : first + length]
    level = float(np.nanmean(opening))
    indexes = (
        np.nan_to_num(opening - level)
        if not multiplies
        else np.nan_to_num(opening / level, nan=1)
        if level
        else np.ones(length)
    )
    return first + length, level, np.roll(indexes, first), multiplies


def _croston(values: Floats, method: _Smoother, tried: Mapping[str, Floats], horizon: int) -> _Run:
    """Smooth the size of a sale and the interval between sales, each only when there is a sale."""
    alpha = _parameters(method, tried)[0]
    sizes, intervals = np.full((2, len(values), len(alpha)), np.nan)
    size = interval = np.full(len(alpha), np.nan)
    waited = 0
    for period, demand in enumerate(values.tolist()):
        waited += demand == demand
        if demand > 0:
            size = np.where(np.isnan(size), demand, size + alpha * (demand - size))
            interval, waited = np.where(np.isnan(interval), waited, interval + alpha * (waited - interval)), 0
        sizes[period], intervals[period] = size, interval
    one_step = np.vstack([np.full(len(alpha), np.nan), (sizes / intervals)[:-1]])
    ahead = np.tile(np.nan_to_num(size / interval), (horizon, 1))
    return one_step, ahead, {phrase("Size of a sale"): sizes, phrase("Periods between sales"): intervals}


def _fit(
    names: Sequence[str], forecasts: Callable[[Mapping[str, Floats]], Floats], values: Floats, progress: Progress
) -> dict[str, float]:
    best = np.full(len(names), 0.5)
    for done, step in enumerate((0.2, 0.05, 0.01) if names else ()):
        progress(done / 3)
        grid = np.array(list(product(*(np.clip(centre + step * np.arange(-3, 4), 0, 1) for centre in best))))
        with np.errstate(over="ignore", invalid="ignore"):  # some parameters make the recursion unstable
            one_step = forecasts(dict(zip(names, grid.T, strict=True)))
            judged = ~np.isnan(values) & ~np.isnan(one_step).all(axis=1)
            errors = np.sum((values[judged, None] - one_step[judged]) ** 2, axis=0)
        best = grid[np.argmin(np.nan_to_num(errors, nan=np.inf))]
    return {name: round(value, 2) for name, value in zip(names, best.tolist(), strict=True)}

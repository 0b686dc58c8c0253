"""A demand model for hourly readings: the usual use of each hour, departures that last, and seasons.

What empties a tank is the worst stretch between two checks, and such stretches come in some weeks far more than in
others. So each week of the readings becomes a season, with the mean use that it had, and with errors of the size that
would as a rule add up as far as its own did at their worst.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from ....core.arrays import Floats
from ....core.errors import InputError
from ....core.language import tr
from ....core.text import WEEKDAYS, counted
from ..readings import DAY, WEEK, Readings, Use

_YEAR, _NEARLY_A_YEAR = 52, 48  # weeks
_LEAST_SPLIT = 4  # weeks; with fewer, none is kept back
_LEAST_DAYS = 3
_MOST_FILLED = 0.1  # of a season's hours
_ROUGH = 0.9  # the policy is worked out for a week that is rougher than this share of all
_GROWTH = 0.2  # of the mean use
_TRIALS = 200  # weeks of made-up errors, which show how far errors of sd 1 add up


@dataclass(frozen=True)
class DemandFit:
    inputs: dict[str, Any]
    """The forecast, the checks, the time of the first, and the readings to replay if they hold a week."""
    summary: str
    mean: float
    trough: float
    peak: float
    """The usual use of the lowest hour, and of the highest."""


class _Split(NamedTuple):
    """The hours that are fitted, and those that are replayed. Both start at the week's first check."""

    fitted: slice
    replayed: slice


def fit_readings(readings: Readings, check_hours: Sequence[int]) -> DemandFit:
    """Fit a model of demand to hourly readings, for a tank that is checked at these hours."""
    use, hours = readings.filled(), sorted(set(check_hours))
    split = _split(use, hours[0])
    real = np.where(use.gaps, np.nan, use.values)
    fitted, start = real[split.fitted], use.time(split.fitted.start)
    if (~np.isnan(fitted)).reshape(-1, DAY).sum(axis=0).min() < _LEAST_DAYS:
        raise InputError(
            "history",
            tr("A fit needs {least_days} days of readings for every hour of the day.", least_days=_LEAST_DAYS),
        )
    profile = _profile(fitted)
    departures = use.values[split.fitted] - np.resize(profile, len(fitted))
    checks = np.flatnonzero(np.isin(use.clock[split.fitted], hours))
    share = _lasting_share(departures, np.isnan(fitted), checks, _GROWTH * float(profile.mean()))
    shifts, sds = _seasons(departures, np.isnan(fitted), checks, share)
    cycles = len(fitted) / len(profile)
    sds *= np.sqrt((cycles + 1) / (cycles - 1))  # the profile suits the readings that made it better than any others
    sd = float(np.quantile(sds, _ROUGH) or sds.max())
    forecast: dict[str, Any] = {"constant": _short(profile), "error_sd": 0}
    if sd > 1e-9 * np.abs(profile).max():
        seasons = {"shift": _short(shifts, 4), "scale": _short(sds / sd, 3)}
        forecast |= {"error_sd": float(f"{sd:.4g}"), "seasons": seasons} | ({"lasting_share": share} if share else {})
    inputs = {
        "forecast": forecast,
        "check_hours": hours,
        "first_hour": hours[0],
        "first_day": WEEKDAYS[start.weekday()],
    }
    if replayed := _to_replay(use, real, split.replayed):
        inputs["readings"] = replayed
    summary = _summary(use, split, bool(replayed))
    return DemandFit(inputs, summary, float(profile.mean()), float(profile.min()), float(profile.max()))


def _split(use: Use, first_hour: int) -> _Split:
    """Replay the latest year and fit the one before it, as far as the readings go.

    With under two years the two overlap. With under one, the earlier half is fitted and the later half replayed.
    """
    first = (first_hour - use.start.hour) % DAY
    monday = first + -use.time(first).weekday() % 7 * DAY
    weeks = (len(use.values) - monday) // WEEK

    def between(start: int, end: int) -> slice:
        return slice(monday + max(start, 0) * WEEK, monday + end * WEEK)

    if weeks < _LEAST_SPLIT:
        end = first + (len(use.values) - first) // DAY * DAY
        return _Split(slice(first, end), slice(first, end))
    if weeks < _NEARLY_A_YEAR:
        return _Split(between(0, (weeks + 1) // 2), between((weeks + 1) // 2, weeks))
    fitted_until = weeks - _YEAR if weeks >= _YEAR + _NEARLY_A_YEAR else min(weeks, _YEAR)
    return _Split(between(fitted_until - _YEAR, fitted_until), between(weeks - _YEAR, weeks))


def _to_replay(use: Use, real: Floats, hours: slice) -> dict[str, Any] | None:
    """Return readings as an input, led in by the week before them, or None if they hold no week to replay."""
    padded = np.append(np.full(WEEK, np.nan), real)[hours.start : hours.stop + WEEK]
    unknown = np.isnan(padded)
    if not any(
        unknown[start - DAY : start + WEEK].mean() <= _MOST_FILLED and not unknown[: start - DAY + 1].all()
        for start in range(WEEK, len(padded) - WEEK + 1, WEEK)
    ):
        return None
    values = [None if value != value else value for value in padded.tolist()]
    return {"start": use.time(hours.start - WEEK).isoformat(timespec="minutes"), "values": values}


def _summary(use: Use, split: _Split, replayed: bool) -> str:
    days, start = (split.fitted.stop - split.fitted.start) // DAY, use.time(split.fitted.start)
    fit = tr("Demand is fitted to {days} from {start:%Y-%m-%d}.", days=counted(days, "day"), start=start)
    if not replayed:
        return f"{fit} " + tr("The readings hold no whole week to test it on.")
    if split.replayed.start >= split.fitted.stop:
        return f"{fit} " + tr("The replay is on later readings, which the fit has not seen.")
    return f"{fit} " + tr("The replay shares readings with the fit, so it may flatter it.")


def _profile(values: Floats) -> Floats:
    """Return the mean use by hour of the day or of the week, whichever has the lower BIC.

    They are judged on what is left beside each week's own mean, since a season moves all hours alike.
    """
    count, scores = int(np.sum(~np.isnan(values))), {}
    weeks = np.arange(len(values)) // WEEK
    sizes = np.maximum(np.bincount(weeks, ~np.isnan(values)), 1)
    for cycle in (DAY, WEEK):
        table = np.pad(values, (0, -len(values) % cycle), constant_values=np.nan).reshape(-1, cycle)
        if (~np.isnan(table)).sum(axis=0).min() >= _LEAST_DAYS:
            means = np.nanmean(table, axis=0)
            left = values - np.resize(means, len(values))
            left -= (np.bincount(weeks, np.nan_to_num(left)) / sizes)[weeks]
            scores[count * np.log(np.nanmean(left**2) + 1e-300) + cycle * np.log(count)] = means
    return np.asarray(scores[min(scores)])


def _lasting_share(departures: Floats, gaps: np.ndarray, checks: np.ndarray, growth: float) -> float:
    """Return the share of the last day's mean departure that best foretells the departure until the next check.

    It is judged as if use might also have risen or fallen by `growth` for good, which a low share would never follow.
    An operator divides the day's departure by 24 over this share, so that is made a whole number.
    """
    total, filled = np.append(0, np.cumsum(departures)), np.append(0, np.cumsum(gaps))
    starts, ends = checks[:-1], checks[1:]
    known = (starts >= DAY) & (filled[ends] - filled[np.maximum(starts - DAY, 0)] <= 2)
    starts, ends = starts[known], ends[known]
    before = (total[starts] - total[starts - DAY]) / DAY
    grown = growth**2 * np.sum(ends - starts)
    share = min((before @ (total[ends] - total[starts]) + grown) / (before**2 @ (ends - starts) + grown + 1e-300), 1)
    return round(DAY / round(DAY / share), 4) if share > 0.2 else 0.0


def _seasons(departures: Floats, gaps: np.ndarray, checks: np.ndarray, share: float) -> tuple[Floats, Floats]:
    """Return each week's mean departure, and the sd of errors that would stray as far as its own did."""
    length = min(WEEK, len(departures))
    starts = np.arange(0, len(departures) - length + 1, length)
    filled = gaps[starts[:, None] + np.arange(length)].mean(axis=1)
    starts = starts[filled <= max(_MOST_FILLED, filled.min())]
    weeks = np.append(np.full(DAY, departures[:length].mean()), departures)[starts[:, None] + np.arange(DAY + length)]
    shifts = weeks[:, DAY:].mean(axis=1)
    trials = np.pad(np.random.default_rng(0).normal(size=(_TRIALS, length)), ((0, 0), (DAY, 0)))
    for hour in range(length):
        trials[:, DAY + hour] += share * trials[:, hour : hour + DAY].mean(axis=1)
    holds = list(pairwise([*checks[checks < length].tolist(), length]))
    return shifts, _worst_stray(weeks - shifts[:, None], holds, share) / _worst_stray(trials, holds, share).mean()


def _worst_stray(weeks: Floats, holds: list[tuple[int, int]], share: float) -> Floats:
    """Return the furthest that each week's use ran from its forecast between two checks. A day leads each week in."""
    strays = [
        np.cumsum(
            weeks[:, DAY + start : DAY + end] - share * weeks[:, start : DAY + start].mean(axis=1)[:, None], axis=1
        )
        for start, end in holds
    ]
    return np.asarray(np.abs(np.concatenate(strays, axis=1)).max(axis=1))


def _short(values: Floats, digits: int = 6) -> list[float]:
    return [float(f"{value:.{digits}g}") for value in values.tolist()]

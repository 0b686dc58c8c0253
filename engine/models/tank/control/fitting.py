"""A demand model for hourly readings: a profile by the hour, and an error that remembers the last one."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ....core.arrays import Floats
from ....core.errors import InputError
from ....core.language import tr
from ....core.text import WEEKDAYS, counted, number, period_name
from ..readings import DAY, WEEK, Readings

_MOST_FITTED, _MOST_KEPT = 52, 26  # weeks
_LEAST_DAYS = 3
_STRONGEST = 0.98
_SPELL = 12  # hours, over which the model's errors should add up as the real ones do


@dataclass(frozen=True)
class DemandFit:
    inputs: dict[str, Any]
    """The forecast, the hour that it starts at, and the later readings if there are enough."""
    summary: str
    mean: float
    peak: float
    """The profile's highest hour."""


def fit_readings(readings: Readings, first_hour: int) -> DemandFit:
    """Fit a model of demand to hourly readings.

    The latest third, or half a year, is kept for a replay. Up to a year before it is fitted, but no filled gap.
    """
    use = readings.filled()
    offset = (first_hour - use.start.hour) % DAY
    weeks = (len(use.values) - offset) // WEEK
    kept = min(weeks // 3, _MOST_KEPT)
    spare = kept >= 2
    offset += WEEK * max(weeks - kept - _MOST_FITTED, 0)
    real = np.where(use.gaps, np.nan, use.values)[offset:]
    fitted = real[: (len(real) // WEEK - kept) * WEEK if spare else len(real) // DAY * DAY]
    if (~np.isnan(fitted)).reshape(-1, DAY).sum(axis=0).min() < _LEAST_DAYS:
        raise InputError(
            "history",
            tr("A fit needs {least_days} days of readings for every hour of the day.", least_days=_LEAST_DAYS),
        )
    profile = _profile(fitted)
    errors = fitted - np.resize(profile, len(fitted))
    sd = float(np.sqrt(np.nanmean(errors**2)))
    weight = round(_memory(errors / sd), 3) if sd > 1e-9 * np.abs(profile).max() else 0.0
    forecast = {
        "constant": [_short(value) for value in profile - weight * np.roll(profile, 1)],
        "weights": [weight],
        "recent": [_short(profile[-1])],
        "error_sd": _short(sd * np.sqrt(1 - weight**2)),
    }
    inputs: dict[str, Any] = {"forecast": forecast, "first_hour": first_hour}
    if spare and not np.isnan(later := real[len(fitted) :]).all():
        values = [None if value != value else value for value in later.tolist()]
        inputs["readings"] = {"start": use.time(offset + len(fitted)).isoformat(timespec="minutes"), "values": values}
    shape = (
        tr("each hour of the week, from {day}", day=period_name(WEEKDAYS[use.time(offset).weekday()]))
        if len(profile) == WEEK
        else tr("each hour of the day")
    )
    summary = tr(
        "Demand is fitted to {days}: a mean for {shape}, and departures of sd {sd}, of which {weight:.0%} lasts "
        "into the next hour.",
        days=counted(len(fitted) // DAY, "day"),
        shape=shape,
        sd=number(sd, 3),
        weight=weight,
    )
    summary += "" if "readings" in inputs else " " + tr("The readings are too few to test it on later ones.")
    return DemandFit(inputs, summary, float(profile.mean()), float(profile.max()))


def _profile(values: Floats) -> Floats:
    """Return the mean use by hour of the day or of the week, whichever has the lower BIC."""
    count, scores = int(np.sum(~np.isnan(values))), {}
    for cycle in (DAY, WEEK):
        table = np.pad(values, (0, -len(values) % cycle), constant_values=np.nan).reshape(-1, cycle)
        if (~np.isnan(table)).sum(axis=0).min() >= _LEAST_DAYS:
            means = np.nanmean(table, axis=0)
            scores[count * np.log(np.nanmean((table - means) ** 2) + 1e-300) + cycle * np.log(count)] = means
    return np.asarray(scores[min(scores)])


def _memory(errors: Floats) -> float:
    """Return the weight at which errors of sd 1 add up over half a day as these do.

    Least squares on one hour would see mostly the meter's jitter, and miss the slow errors that empty a tank.
    """
    sums = np.convolve(errors, np.ones(_SPELL), "valid")
    if np.isnan(sums).all():
        sums = np.convolve(np.nan_to_num(errors), np.ones(_SPELL), "valid")
    weights, lags = np.linspace(-0.5, _STRONGEST, 600), np.arange(1, _SPELL)
    variances = _SPELL + 2 * (weights[:, None] ** lags) @ (_SPELL - lags)
    return float(np.interp(np.nanmean(sums**2), variances, weights))


def _short(value: float) -> float:
    return float(f"{value:.6g}")

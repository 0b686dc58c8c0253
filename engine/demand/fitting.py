"""Choosing a demand distribution for a history.

Each candidate keeps the history's mean and spread. The one with the least Bayesian information
criterion wins: BIC = −2·log likelihood + parameters·log(periods). The likelihood of an amount is
that of the narrow cell around it, so whole and continuous distributions compete on equal terms. Where the level
drifts, all of this is weighted towards the latest periods.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..core.arrays import Floats, Integers
from ..core.errors import InputError
from ..core.language import phrase, tr
from ..core.text import WEEKDAYS, a_period, counted, noun, number, period_name, plural
from .distributions import CensoredNormal
from .drift import recency_weights
from .families import DISTRIBUTIONS, AnyDistribution
from .history import History
from .intermittent import intermittent_distribution

FEW_PERIODS = 20
_MEASURED_FROM = 100  # from this mean on, whole amounts may take a continuous distribution
_LEAST_WEEKS = 3


@dataclass(frozen=True)
class Fit:
    distributions: tuple[AnyDistribution, ...]
    """One distribution, or one for each weekday on which the shop opens."""
    names: tuple[str, ...]
    """The weekdays of the distributions; empty for a single distribution."""
    samples: tuple[Floats, ...]
    """The amounts that each distribution was fitted to."""
    mean: float
    title: str
    summary: str
    warnings: tuple[str, ...]


class _Sample(NamedTuple):
    """Each different amount, with the weight of its periods."""

    values: Floats
    weights: Floats

    @classmethod
    def of(cls, amounts: Floats, weights: Floats) -> "_Sample":
        values, indexes = np.unique(amounts, return_inverse=True)
        return cls(values, np.bincount(indexes, weights).astype(float))

    @property
    def size(self) -> float:
        return float(self.weights.sum())

    @property
    def mean(self) -> float:
        mean = float(self.values @ self.weights) / self.size
        return mean if mean > 1e-6 * self.values[-1] else 0.0


class _Candidate(NamedTuple):
    score: float
    distributions: tuple[Any, ...]
    title: str
    samples: tuple[_Sample, ...]


def fit_demand(history: History, per: str) -> Fit:
    history, rare = _without_rare_weekdays(history)
    amounts = history.amounts
    if len(amounts) < 2:
        raise InputError(
            "history",
            tr("The history holds {periods} in full, and a fit needs at least 2.", periods=counted(len(amounts), per)),
        )
    whole = bool(np.all(amounts == np.round(amounts)))
    cell = 1.0 if whole else max(float(np.diff(np.unique(amounts)).min(initial=np.inf)), amounts.std() / 100)
    weights = recency_weights(amounts)
    candidates = list(_candidates((_Sample.of(amounts, weights),), whole, cell))
    weekdays = _weekdays(history)
    days = [] if weekdays is None else [history.weekdays == day for day in weekdays]
    if days and min(weights[day].sum() for day in days) >= _LEAST_WEEKS:
        candidates += _candidates(tuple(_Sample.of(amounts[day], weights[day]) for day in days), whole, cell)
    if not candidates:
        raise InputError("history", tr("These amounts are too large or too small to fit. Change their unit."))
    best = min(candidates, key=lambda candidate: candidate.score)
    names = tuple(WEEKDAYS[day] for day in weekdays) if weekdays is not None and len(best.distributions) > 1 else ()
    title = tr("{distribution}, by weekday", distribution=tr(best.title)) if names else tr(best.title)
    summary = tr(
        "{title}, fitted to {periods} with a mean of {mean}.",
        title=title,
        periods=counted(len(amounts), per),
        mean=number(amounts.mean(), 3),
    )
    level = float(np.average(amounts, weights=weights))
    summary += (
        " " + tr("The level drifts, so the latest count more: {level}.", level=number(level, 3))
        if np.ptp(weights)
        else ""
    )
    samples = tuple(amounts[day] for day in days) if names else (amounts,)
    warnings = (*_warnings(amounts, per), *_misfit(best, cell, per), *rare)
    return Fit(best.distributions, names, samples, level, title, summary, warnings)


def _without_rare_weekdays(history: History) -> tuple[History, list[str]]:
    """Leave out the weekdays on which the shop seldom opens.

    One special opening on a Sunday does not make Sunday a day of the shop's week.
    """
    if history.weekdays is None:
        return history, []
    counts = np.bincount(history.weekdays, minlength=7)
    kept = counts[history.weekdays] >= counts.max() / 5
    notes = [
        tr("The shop seldom opens on a {day}, so those are left out.", day=period_name(WEEKDAYS[day]))
        for day in set(history.weekdays[~kept])
    ]
    return History(history.amounts[kept], history.weekdays[kept]), notes


def _weekdays(history: History) -> Integers | None:
    """Return the weekdays on which the shop opens, if each has enough days for a distribution of its own."""
    if history.weekdays is None:
        return None
    counts = np.bincount(history.weekdays, minlength=7)
    usual = np.flatnonzero(counts >= _LEAST_WEEKS)
    return usual if len(usual) > 1 and len(usual) == np.count_nonzero(counts) else None


def _candidates(samples: tuple[_Sample, ...], whole: bool, cell: float) -> Iterator[_Candidate]:
    """Yield a scored fit for each family of distributions.

    Each sample has its own mean. They share one ratio of variance to mean.
    """
    means = [sample.mean for sample in samples]
    squares = sum(
        float(s.weights @ (s.values - mean) ** 2) / mean for s, mean in zip(samples, means, strict=True) if mean
    )
    freedom = sum(sample.size - 1 for sample, mean in zip(samples, means, strict=True) if mean)
    ratio = squares / freedom if freedom else 0.0
    ratio = ratio if ratio > 1e-12 * max(means) else 0.0

    kinds = {"poisson": 0, "negative_binomial": 1} if whole else {}
    if not whole or max(means) >= _MEASURED_FROM or (ratio < 1 and max(means) >= 10):
        kinds |= {"normal": 1, "gamma": 1, "lognormal": 1, "exponential": 0}
    families = [("", [_law(kind, mean, ratio) for mean in means], len(means) + more) for kind, more in kinds.items()]
    if all(len(sample.values) <= max(sample.size / 4, 1) for sample in samples):
        raws = [{"kind": "table", "values": s.values, "probabilities": s.weights.round(6)} for s in samples]
        families.insert(0, ("", raws, sum(2 * len(sample.values) - 1 for sample in samples)))
    if len(samples) == 1 and (intermittent := intermittent_distribution(*samples[0], whole)):
        families.append((phrase("Intermittent demand"), [intermittent], 3))

    for title, raws, parameters in families:
        try:
            distributions: tuple[Any, ...] = tuple(DISTRIBUTIONS[str(raw["kind"])].parse(raw) for raw in raws)
        except InputError:  # this family cannot have such a mean and spread
            continue
        step = distributions[0].values[1] if title else cell
        likelihood = sum(
            _log_likelihood(demand, sample, cell, step) for demand, sample in zip(distributions, samples, strict=True)
        )
        score = parameters * math.log(sum(sample.size for sample in samples)) - 2 * likelihood
        yield _Candidate(
            score,
            distributions,
            title or max(distributions, key=lambda demand: getattr(demand, "mean", 0)).title,
            samples,
        )


def _law(kind: str, mean: float, ratio: float) -> dict[str, Any]:
    if kind in ("poisson", "exponential") or (kind == "negative_binomial" and not mean):
        return {"kind": "poisson" if kind == "negative_binomial" else kind, "mean": _rounded(mean)}
    sd = math.sqrt(ratio * mean)
    if kind == "normal" and sd > mean / 4:
        mean, sd = _before_censoring(mean, sd)
    return {"kind": kind, "mean": _rounded(mean), "sd": _rounded(sd)}


def _rounded(value: float) -> float:
    return float(f"{value:.5g}") if value < 1000 else round(value, 1)


def _before_censoring(mean: float, sd: float) -> tuple[float, float]:
    """The normal that has this mean, and as nearly as it can this sd, once negative draws count as 0."""
    low, high = 0.0, 5.0
    for _ in range(30):
        centre = (low + high) / 2
        shape = CensoredNormal(centre, 1)
        low, high = (centre, high) if shape.sd / shape.mean > sd / mean else (low, centre)
    return centre * mean / shape.mean, mean / shape.mean


def _log_likelihood(demand: AnyDistribution, sample: _Sample, cell: float, step: float) -> float:
    """Return a sample's log likelihood. On a coarser `step`, a value's chance is shared among its cells."""
    fitted, values = demand.distribution(), sample.values
    half, share = cell / 2 if math.isfinite(cell) else 1e-3 * values[0], np.ones(len(values))
    if step != cell:
        values = np.where(values > 0, np.maximum(np.round(values / step), 1) * step, 0)
        half, share = step / 2, np.where(values > 0, min(cell / step, 1), 1)
    chances = share * (fitted.survival(values - half) - fitted.survival(values + half))
    # The floor keeps one freak amount from ruling out a distribution that suits all the rest.
    return float(sample.weights @ np.log(np.maximum(chances, 1e-12)))


def _warnings(amounts: Floats, per: str) -> Iterator[str]:
    count = len(amounts)
    if count < FEW_PERIODS:
        yield tr("Only {periods} of history: take the rule as a first guess.", periods=counted(count, per))
    elif 0 < (selling := np.count_nonzero(amounts)) < 5:
        yield tr("It sold in only {periods}: take the rule as a first guess.", periods=counted(int(selling), per))
    if not amounts.any():
        yield tr("Nothing was sold in any whole {period}.", period=noun(per))
    elif count >= 12:
        earlier, latest = amounts[: -(count // 3)], amounts[-(count // 3) :]
        error = amounts.std() * math.sqrt(1 / len(earlier) + 1 / len(latest))
        if abs(latest.mean() - earlier.mean()) > max(3 * error, 0.15 * amounts.mean()):
            yield tr(
                "Demand has shifted: {mean} {per_period} in the last third of the history, {earlier_mean} before. "
                "Fit it again as sales come in.",
                mean=number(latest.mean(), 3),
                per_period=a_period(per),
                earlier_mean=number(earlier.mean(), 3),
            )


def _misfit(fit: _Candidate, cell: float, per: str) -> Iterator[str]:
    """Warn if Kolmogorov's distance between the history and the fit is beyond its 1% bound."""
    pooled = _Sample.of(*map(np.concatenate, zip(*fit.samples, strict=True)))
    if len(pooled.values) > 1:
        levels = pooled.values + cell / 2
        above = sum(
            s.size * each.distribution().survival(levels)
            for each, s in zip(fit.distributions, fit.samples, strict=True)
        )
        distance = float(np.abs(1 - (above + np.cumsum(pooled.weights)) / pooled.size).max())
        if distance > max(1.63 / math.sqrt(pooled.size), 0.05):
            yield tr(
                "Poor fit: the distribution and the history disagree on up to {distance:.0%} of {periods}.",
                distance=distance,
                periods=plural(per),
            )

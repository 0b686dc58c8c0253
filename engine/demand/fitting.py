"""Choosing a demand law for a history.

Each candidate keeps the history's mean and spread. The one with the least Bayesian information
criterion wins: BIC = −2·log likelihood + parameters·log(periods). The likelihood of an amount is
that of the narrow cell around it, so whole and continuous laws compete on equal terms.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Floats, Integers
from ..errors import InputError
from ..text import counted, number
from .distributions import CensoredNormal
from .history import History
from .laws import LAWS, Law

WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
FEW_PERIODS = 20
_MEASURED_FROM = 100  # from this mean on, whole amounts may take a continuous law
_LEAST_WEEKS = 3


@dataclass(frozen=True)
class Fit:
    laws: tuple[Law, ...]
    """One law, or one for each weekday on which the shop opens."""
    names: tuple[str, ...]
    """The weekdays of the laws; empty for a single law."""
    samples: tuple[Floats, ...]
    """The amounts that each law was fitted to."""
    summary: str
    warnings: tuple[str, ...]


class _Candidate(NamedTuple):
    score: float
    laws: tuple[Any, ...]
    samples: tuple[Floats, ...]


def fit_demand(history: History, per: str) -> Fit:
    history, rare = _without_rare_weekdays(history)
    amounts = history.amounts
    if len(amounts) < 2:
        raise InputError(
            "history",
            f"The history holds {counted(len(amounts), 'whole ' + per)}, and a fit needs at least 2.",
        )
    whole = bool(np.all(amounts == np.round(amounts)))
    cell = 1.0 if whole else max(float(np.diff(np.unique(amounts)).min(initial=np.inf)), amounts.std() / 100)
    candidates = list(_candidates((amounts,), whole, cell))
    weekdays = _weekdays(history)
    if weekdays is not None:
        candidates += _candidates(tuple(amounts[history.weekdays == day] for day in weekdays), whole, cell)
    if not candidates:
        raise InputError("history", "These amounts are too large or too small to fit. Change their unit.")
    _, laws, samples = min(candidates, key=lambda candidate: candidate.score)
    names = tuple(WEEKDAYS[day] for day in weekdays) if weekdays is not None and len(laws) > 1 else ()
    title = max(laws, key=lambda law: getattr(law, "mean", 0)).title
    summary = f"{title}{', by weekday' * bool(names)}, fitted to {counted(len(amounts), per)}"
    summary += f" with a mean of {number(amounts.mean(), 3)}."
    return Fit(laws, names, samples, summary, (*_warnings(amounts, laws, samples, cell, per), *rare))


def _without_rare_weekdays(history: History) -> tuple[History, list[str]]:
    """One special opening on a Sunday does not make Sunday a day of the shop's week."""
    if history.weekdays is None:
        return history, []
    counts = np.bincount(history.weekdays, minlength=7)
    kept = counts[history.weekdays] >= counts.max() / 5
    notes = [
        f"The shop seldom opens on a {WEEKDAYS[day]}, so those are left out." for day in set(history.weekdays[~kept])
    ]
    return History(history.amounts[kept], history.weekdays[kept]), notes


def _weekdays(history: History) -> Integers | None:
    """The weekdays on which the shop opens, if each has enough days for a law of its own."""
    if history.weekdays is None:
        return None
    counts = np.bincount(history.weekdays, minlength=7)
    usual = np.flatnonzero(counts >= _LEAST_WEEKS)
    return usual if len(usual) > 1 and len(usual) == np.count_nonzero(counts) else None


def _candidates(samples: tuple[Floats, ...], whole: bool, cell: float) -> Iterator[_Candidate]:
    """Each sample has its own mean. They share one ratio of variance to mean."""
    count = sum(map(len, samples))
    means = [float(sample.mean()) for sample in samples]
    squares = sum(float(((s - mean) ** 2).sum()) / mean for s, mean in zip(samples, means, strict=True) if mean)
    freedom = sum(len(sample) - 1 for sample, mean in zip(samples, means, strict=True) if mean)
    ratio = squares / freedom if freedom else 0.0
    ratio = ratio if ratio > 1e-12 * max(means) else 0.0

    kinds = {"poisson": 0, "negative_binomial": 1} if whole else {}
    if not whole or max(means) >= _MEASURED_FROM or (ratio < 1 and max(means) >= 10):
        kinds |= {"normal": 1, "gamma": 1, "lognormal": 1, "exponential": 0}
    families = [([_law(kind, mean, ratio) for mean in means], len(means) + more) for kind, more in kinds.items()]
    tables = [np.unique(sample, return_counts=True) for sample in samples]
    if all(len(values) <= max(len(sample) / 4, 1) for (values, _), sample in zip(tables, samples, strict=True)):
        raws = [{"kind": "table", "values": values, "probabilities": counts} for values, counts in tables]
        families.insert(0, (raws, sum(2 * len(values) - 1 for values, _ in tables)))

    for raws, parameters in families:
        try:
            laws: tuple[Any, ...] = tuple(LAWS[str(raw["kind"])].parse(raw) for raw in raws)
        except InputError:  # this family cannot have such a mean and spread
            continue
        likelihood = sum(_log_likelihood(law, *table, cell) for law, table in zip(laws, tables, strict=True))
        yield _Candidate(parameters * math.log(count) - 2 * likelihood, laws, samples)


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


def _log_likelihood(law: Law, values: Floats, counts: Integers, cell: float) -> float:
    distribution = law.distribution()
    half = cell / 2 if math.isfinite(cell) else 1e-3 * values[0]
    chances = distribution.survival(values - half) - distribution.survival(values + half)
    # The floor keeps one freak amount from ruling out a law that suits all the rest.
    return float(counts @ np.log(np.maximum(chances, 1e-12)))


def _warnings(
    amounts: Floats, laws: tuple[Law, ...], samples: tuple[Floats, ...], cell: float, per: str
) -> Iterator[str]:
    count = len(amounts)
    if count < FEW_PERIODS:
        yield f"Only {counted(count, per)} of history: take the rule as a first guess."
    elif 0 < (selling := np.count_nonzero(amounts)) < 5:
        yield f"It sold in only {counted(int(selling), per)}: take the rule as a first guess."
    if not amounts.any():
        yield f"Nothing was sold in any whole {per}."
    if amounts.std() == 0:
        return
    # Kolmogorov's distance between the history and the laws, against its 1% bound.
    levels = np.unique(amounts) + cell / 2
    seen = np.searchsorted(np.sort(amounts), levels) / count
    above = sum(len(s) * law.distribution().survival(levels) for law, s in zip(laws, samples, strict=True))
    if (distance := float(np.abs(1 - above / count - seen).max())) > max(1.63 / math.sqrt(count), 0.05):
        yield f"Poor fit: the law and the history disagree on up to {distance:.0%} of {per}s."
    if count >= 12:
        earlier, latest = amounts[: -(count // 3)], amounts[-(count // 3) :]
        error = amounts.std() * math.sqrt(1 / len(earlier) + 1 / len(latest))
        if abs(latest.mean() - earlier.mean()) > max(3 * error, 0.15 * amounts.mean()):
            yield (
                f"Demand has shifted: {number(latest.mean(), 3)} a {per} in the last third of the history, "
                f"{number(earlier.mean(), 3)} before. The law averages over both."
            )

"""A demand rate from a history of amounts by period."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.inputs import MAX_LIST, SMALLEST
from ...core.language import phrase, tr
from ...core.text import counted, number
from ...demand.history import History

_SHAPES = {
    "constant": phrase("a constant rate"),
    "linear": phrase("a straight trend"),
    "exponential": phrase("steady growth or decay"),
}


@dataclass(frozen=True)
class RateFit:
    """A fitted rate. Time 0 is the end of the history, so that a plan carries its trend on."""

    kind: str
    rates: dict[str, dict[str, Any]]
    """The best rate of each kind. The points are the history itself, lived again from time 0."""
    amounts: Floats
    summary: str
    warnings: tuple[str, ...]


def fit_rate(per: str, history: History) -> RateFit:
    """Fit each kind of rate by least squares, and pick one by the Bayesian information criterion (BIC)."""
    amounts, count = history.amounts, len(history.amounts)
    if not amounts.any():
        raise InputError("demand_rate", tr("Nothing was sold in this history, so it gives no rate."))
    middles = np.arange(count) + 0.5 - count
    fits = {"constant": ({"rate": amounts.mean()}, np.full(count, amounts.mean()))}
    if count >= 4:
        slope, rate = np.polyfit(middles, amounts, 1)
        fits["linear"] = {"rate": rate, "slope": slope}, rate + slope * middles
        growth = _least(lambda each: _squares(amounts, _grown(amounts, middles, each)), 10 / count)
        fitted = _grown(amounts, middles, growth)
        last_mean = -math.expm1(-growth) / growth if growth else 1  # of exp(growth·t) over the last period
        fits["exponential"] = {"rate": fitted[-1] / last_mean, "growth": growth}, fitted
    fits = {kind: fit for kind, fit in fits.items() if kind == "constant" or fit[0]["rate"] > SMALLEST}

    def criterion(kind: str) -> float:
        parameters, fitted = fits[kind]
        misfit = _squares(amounts, fitted) + 1e-20 * float(amounts @ amounts)
        return count * math.log(misfit) + len(parameters) * math.log(count)

    kind = min(fits, key=criterion)
    rates: dict[str, dict[str, Any]] = {
        each: {key: float(f"{value:.5g}") for key, value in fit[0].items()} for each, fit in fits.items()
    }
    recent = amounts[-(MAX_LIST - 1) :].tolist()
    rates["points"] = {"time": [0, *(index + 0.5 for index in range(len(recent)))], "rate": [recent[0], *recent]}
    scatter = math.sqrt(_squares(amounts, fits[kind][1]) / count) / amounts.mean()
    summary = tr(
        "Its {periods} fit {shapes} best, ending at {rate}, and scatter about it by {scatter:.0%}. The plan starts "
        "where the history ends.",
        periods=counted(count, per),
        shapes=tr(_SHAPES[kind]),
        rate=number(rates[kind]["rate"]),
        scatter=scatter,
    )
    return RateFit(kind, rates, amounts, summary, history.notes)


def _squares(amounts: Floats, fitted: Floats) -> float:
    return float(np.sum((amounts - fitted) ** 2))


def _grown(amounts: Floats, middles: Floats, growth: float) -> Floats:
    shape = np.exp(growth * middles)
    return np.asarray(shape * (shape @ amounts) / (shape @ shape))


def _least(function: Callable[[float], float], reach: float) -> float:
    """Where a function is least within ± reach, by ever finer grids."""
    best = 0.0
    for zoom in range(7):
        best = min((best + reach / 10**zoom * np.linspace(-1, 1, 21)).tolist(), key=function)
    return best

"""Demand in continuous time, as the textbook models take it: a Poisson process, or a normal flow."""

import math
from collections.abc import Callable, Sequence
from typing import Annotated, ClassVar, Literal

import numpy as np
from pydantic import Field
from scipy import special

from ..core.arrays import Floats, Kernel
from ..core.errors import InputError
from ..core.inputs import Amount, Inputs, Positive, described
from ..core.language import phrase, tr
from ..core.text import number
from ..core.units import GOODS_PER_PERIOD

MAX_POISSON_TOTAL = 100_000
MAX_COST_RATIO = 1e6
REACH = 9
"""Standard deviations, beyond which a normal distribution has less than 10⁻¹⁸."""


class _Flow(Inputs):
    mean: Positive = described("Mean", "The average demand in one period (E B).", GOODS_PER_PERIOD)


class NormalFlow(_Flow):
    """Normal demand, which is not cut off at 0."""

    title: ClassVar[str] = phrase("Normal")
    kind: Literal["normal"] = "normal"
    sd: Amount = described(
        "Standard deviation", "The standard deviation of a period's demand; 0 if known.", GOODS_PER_PERIOD
    )


class PoissonFlow(_Flow):
    """Customers who come at random, and each take one unit."""

    title: ClassVar[str] = phrase("Poisson")
    kind: Literal["poisson"] = "poisson"

    @property
    def sd(self) -> float:
        return math.sqrt(self.mean)


Flow = Annotated[NormalFlow | PoissonFlow, Field(discriminator="kind")]


def check_total(demand: NormalFlow | PoissonFlow, time: float) -> None:
    """Refuse Poisson demand that is too large to be counted unit by unit over this time."""
    if isinstance(demand, PoissonFlow) and demand.mean * time > MAX_POISSON_TOTAL:
        message = tr(
            "Poisson demand is counted unit by unit, up to {most:,} in the lead time. Choose normal demand instead.",
            most=MAX_POISSON_TOTAL,
        )
        raise InputError("demand.mean", message)


def check_ratio(field: str, shortage_cost: float, holding_costs: Sequence[float]) -> None:
    """Refuse costs so far apart that the best level lies where a distribution's tail is lost in rounding."""
    if not max(holding_costs) / MAX_COST_RATIO <= shortage_cost <= min(holding_costs) * MAX_COST_RATIO:
        message = tr(
            "Holding and shortage costs may differ by a factor of {most} at most.", most=number(MAX_COST_RATIO)
        )
        raise InputError(field, message)


def poisson_weights(mean: float) -> Kernel:
    """Return the probabilities of the counts of a Poisson distribution, without its negligible tails."""
    spread = REACH * math.sqrt(mean)
    counts = np.arange(first := max(math.floor(mean - spread), 0), math.ceil(mean + spread) + 15)
    weights = np.exp(special.xlogy(counts, mean) - mean - special.gammaln(counts + 1))
    return Kernel(weights / weights.sum(), first)


def normal_loss(z: Floats) -> Floats:
    """Return the standard normal loss function, E(Z − z)⁺."""
    return np.asarray(np.exp(-0.5 * z * z) / math.sqrt(2 * math.pi) - z * special.ndtr(-z))


def least_that(holds: Callable[[float], bool], low: float, high: float, whole: bool = False) -> float:
    """Return the least value at which a condition holds, if it fails at `low` and holds from some point to `high`."""
    for _ in range(100):
        middle = (low + high) // 2 if whole else (low + high) / 2
        if not low < middle < high:
            break
        low, high = (low, middle) if holds(middle) else (middle, high)
    return high

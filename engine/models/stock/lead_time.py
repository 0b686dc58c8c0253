"""Lead times that are uncertain, or that end within a period.

Deliveries never overtake each other, so only the distribution of one lead time matters to the stock with
backorders: Kaplan, "A dynamic inventory model with stochastic lead times".
"""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats, Integers
from ...demand.distributions import (
    Atoms,
    Distribution,
    GammaDistribution,
    NegativeBinomialDistribution,
    PoissonDistribution,
)

_RARE = 1e-7


class LeadTime(NamedTuple):
    """A lead time: a number of whole periods, and then a fraction of the next."""

    shortest: int
    chances: tuple[float, ...] = (1.0,)
    """Of `shortest`, `shortest` + 1, … whole periods."""
    fraction: float = 0.0
    fraction_sd: float = 0.0

    @property
    def longest(self) -> int:
        return self.shortest + len(self.chances) - 1

    @property
    def plain(self) -> bool:
        """Whether it is a certain number of whole periods."""
        return len(self.chances) == 1 and not self.fraction


@lru_cache(maxsize=256)
def lead_time(mean: float, sd: float) -> LeadTime:
    """Return the lead time with this mean and sd.

    A small sd moves the delivery within its period. A larger one spreads it over whole periods, as a gamma
    distribution does.
    """
    whole, fraction = math.floor(mean), mean % 1
    if not mean or sd < 1e-3:
        return LeadTime(whole, fraction=fraction)
    if sd * sd < fraction * (1 - fraction) * 0.999:
        return LeadTime(whole, fraction=fraction, fraction_sd=sd)
    low, high = 0.0, sd  # rounding to whole periods adds variance, so the gamma distribution needs less
    for _ in range(30):
        kernel = GammaDistribution(mean, (low + high) / 2).on_lattice(1, math.ceil(mean + 30 * sd) + 1)
        periods = kernel.first + np.arange(len(kernel.weights))
        low, high = (
            (low, (low + high) / 2) if (periods - mean) ** 2 @ kernel.weights > sd * sd else ((low + high) / 2, high)
        )
    kept = np.flatnonzero(kernel.weights > _RARE)
    chances = np.maximum(kernel.weights[kept[0] : kept[-1] + 1], 0)
    return LeadTime(int(periods[kept[0]]), tuple((chances / chances.sum()).tolist()))


def portion(demand: Distribution, lead: LeadTime, whole: bool) -> Distribution:
    """Return the demand of the lead time's fraction of a period, which has that share of the mean and the variance."""
    mean = lead.fraction * demand.mean
    variance = lead.fraction * demand.sd**2 + (lead.fraction_sd * demand.mean) ** 2
    if variance <= 1e-12 * mean * mean or not mean:
        return Atoms.known(mean)
    if whole and variance > 0.999 * mean:
        return (
            NegativeBinomialDistribution(mean, variance**0.5) if variance > 1.001 * mean else PoissonDistribution(mean)
        )
    return GammaDistribution(mean, variance**0.5)


def draw_lead_times(lead: LeadTime, random: np.random.Generator, periods: int, runs: int) -> Integers:
    """Return the whole periods that the order of each period takes in each run.

    From one order to the next they change by at most 1, in a Metropolis chain, so that none overtakes another.
    """
    chances = np.array([0, *lead.chances, 0])
    drawn = np.empty((periods, runs), dtype=np.int64)
    now = random.permutation(np.searchsorted(np.cumsum(chances), (np.arange(runs) + 0.5) / runs))
    steps, luck = 2 * random.integers(2, size=drawn.shape) - 1, random.random(drawn.shape)
    for period in range(periods):
        drawn[period] = now
        now = now + steps[period] * (luck[period] * chances[now] < chances[now + steps[period]])
    return drawn + (lead.shortest - 1)


def draw_portion(
    amounts: Floats, demand: Distribution, lead: LeadTime, whole: bool, random: np.random.Generator
) -> Floats:
    """Return how much of each of a period's demands comes before the delivery."""
    share = np.full(amounts.shape, lead.fraction)
    if lead.fraction_sd:
        size = lead.fraction * (1 - lead.fraction) / lead.fraction_sd**2 - 1
        share = random.beta(size * share, size * (1 - share)).clip(1e-9, 1 - 1e-9)
    extra = demand.sd**2 - whole * demand.mean  # the variance that counting customers does not explain
    counted = whole and extra > -1e-3 * demand.mean
    if (variance := extra if counted else demand.sd**2) > 1e-6 * demand.mean**2:
        shape = demand.mean**2 / variance
        share = random.beta(shape * share, shape * (1 - share))
    if counted:
        return np.asarray(random.binomial(amounts.astype(np.int64), share), dtype=float)
    return np.asarray(np.floor(amounts * share + random.random(amounts.shape)) if whole else amounts * share)

"""The distributions that a user can choose for a period's demand.

`distribution` serves the solvers. `sample` serves the simulators, and shares no arithmetic with it.
"""

import math
from abc import abstractmethod
from collections.abc import Callable
from typing import Annotated, ClassVar, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from ..core.arrays import Floats
from ..core.errors import InputError
from ..core.inputs import Amount, Inputs, Listed, Real, described, kinds_of
from ..core.language import phrase, tr
from ..core.text import number
from ..core.units import GOODS_PER_PERIOD
from . import distributions
from .distributions import Atoms, Distribution

MAX_SD_TO_MEAN = 1_000
_NO_SPREAD = 1e-7  # a smaller sd, as a share of the mean, is lost in rounding: the demand counts as known


class DistributionInputs(Inputs):
    title: ClassVar[str]

    @property
    def whole(self) -> bool:
        """Whether this is a distribution of whole units."""
        return False

    @abstractmethod
    def distribution(self) -> Distribution: ...

    @abstractmethod
    def sample(self, random: np.random.Generator, size: int) -> Floats: ...


class _Mean(DistributionInputs):
    mean: Amount = described("Mean", "The average demand in one period (E B).", GOODS_PER_PERIOD)


class _MeanAndSd(_Mean):
    sd: Amount = described(
        "Standard deviation", "The standard deviation of a period's demand; 0 if known.", GOODS_PER_PERIOD
    )

    @property
    def _known(self) -> bool:
        return self.sd <= _NO_SPREAD * self.mean

    def _unless_known(self, build: Callable[[float, float], Distribution]) -> Distribution:
        return Atoms.known(self.mean) if self._known else build(self.mean, self.sd)


class _Skewed(_MeanAndSd):
    @model_validator(mode="after")
    def _check_spread(self) -> Self:
        if self.sd > 0 and self.mean == 0:
            raise InputError("mean", tr("Demand that varies needs a mean above 0."))
        if self.sd > MAX_SD_TO_MEAN * self.mean:
            raise InputError(
                "sd", tr("Enter at most {max_sd_to_mean:,} times the mean.", max_sd_to_mean=MAX_SD_TO_MEAN)
            )
        return self


class Normal(_MeanAndSd):
    title: ClassVar[str] = phrase("Normal")
    kind: Literal["normal"] = "normal"

    def distribution(self) -> Distribution:
        return self._unless_known(distributions.CensoredNormal)

    def sample(self, random: np.random.Generator, size: int) -> Floats:
        return np.maximum(random.normal(self.mean, self.sd, size), 0)


class Gamma(_Skewed):
    title: ClassVar[str] = phrase("Gamma")
    kind: Literal["gamma"] = "gamma"

    def distribution(self) -> Distribution:
        return self._unless_known(distributions.GammaDistribution)

    def sample(self, random: np.random.Generator, size: int) -> Floats:
        if self._known:
            return np.full(size, self.mean)
        return random.gamma((self.mean / self.sd) ** 2, self.sd**2 / self.mean, size)


class Lognormal(_Skewed):
    title: ClassVar[str] = phrase("Lognormal")
    kind: Literal["lognormal"] = "lognormal"

    def distribution(self) -> Distribution:
        return self._unless_known(distributions.LognormalDistribution)

    def sample(self, random: np.random.Generator, size: int) -> Floats:
        variance = 0 if self._known else math.log(1 + (self.sd / self.mean) ** 2)
        return self.mean * random.lognormal(-variance / 2, math.sqrt(variance), size)


class Exponential(_Mean):
    title: ClassVar[str] = phrase("Exponential")
    kind: Literal["exponential"] = "exponential"

    def distribution(self) -> Distribution:
        return distributions.GammaDistribution(self.mean, self.mean) if self.mean else Atoms.known(0)

    def sample(self, random: np.random.Generator, size: int) -> Floats:
        return random.exponential(self.mean, size)


class Poisson(_Mean):
    title: ClassVar[str] = phrase("Poisson")
    kind: Literal["poisson"] = "poisson"

    @property
    def whole(self) -> bool:
        return True

    def distribution(self) -> Distribution:
        return distributions.PoissonDistribution(self.mean) if self.mean else Atoms.known(0)

    def sample(self, random: np.random.Generator, size: int) -> Floats:
        return random.poisson(self.mean, size).astype(float)


class NegativeBinomial(_Skewed):
    title: ClassVar[str] = phrase("Negative binomial")
    kind: Literal["negative_binomial"] = "negative_binomial"

    @model_validator(mode="after")
    def _check_dispersion(self) -> Self:
        if self.sd * self.sd <= self.mean:
            least = number(math.sqrt(self.mean))
            raise InputError("sd", tr("Enter more than {least}, the root of the mean, or choose Poisson.", least=least))
        return self

    @property
    def whole(self) -> bool:
        return True

    def distribution(self) -> Distribution:
        if self.sd * self.sd < self.mean * (1 + 1e-8):
            return distributions.PoissonDistribution(self.mean)
        return distributions.NegativeBinomialDistribution(self.mean, self.sd)

    def sample(self, random: np.random.Generator, size: int) -> Floats:
        scale = (self.sd * self.sd - self.mean) / self.mean
        return random.poisson(np.minimum(random.gamma(self.mean / scale, scale, size), 1e18)).astype(float)


class Uniform(DistributionInputs):
    title: ClassVar[str] = phrase("Uniform")
    kind: Literal["uniform"] = "uniform"
    low: Amount = described("Lowest", "The least demand in one period.", GOODS_PER_PERIOD)
    high: Amount = described("Highest", "The most demand in one period.", GOODS_PER_PERIOD)

    @model_validator(mode="after")
    def _check_order(self) -> Self:
        if self.high < self.low:
            raise InputError("high", tr("Enter at least the lowest demand, {low}.", low=number(self.low)))
        return self

    def distribution(self) -> Distribution:
        if self.high - self.low <= _NO_SPREAD * self.high:
            return Atoms.known(self.high)
        return distributions.UniformDistribution(self.low, self.high)

    def sample(self, random: np.random.Generator, size: int) -> Floats:
        return random.uniform(self.low, self.high, size)


class Tabulated(DistributionInputs):
    title: ClassVar[str] = phrase("Table of values")
    kind: Literal["table"] = "table"
    values: Listed[Amount] = described("Values", "Each demand that can occur, as in 0; 6; 12.", GOODS_PER_PERIOD)
    probabilities: Listed[Annotated[Real, Field(ge=0)]] = described(
        "Weights", "How often each value occurs. The weights are scaled to sum to 1.", shape=True
    )

    @model_validator(mode="after")
    def _check_weights(self) -> Self:
        if len(self.probabilities) != len(self.values):
            raise InputError(
                "probabilities",
                tr(
                    "Give one weight for each value: {needed}, not {given}.",
                    needed=len(self.values),
                    given=len(self.probabilities),
                ),
            )
        if not any(self.probabilities):
            raise InputError("probabilities", tr("At least one weight must be above 0."))
        return self

    @property
    def whole(self) -> bool:
        return all(value.is_integer() for value in self.values)

    def distribution(self) -> Distribution:
        return Atoms(np.array(self.values), np.array(self.probabilities))

    def sample(self, random: np.random.Generator, size: int) -> Floats:
        return random.choice(self.values, size, p=np.array(self.probabilities) / sum(self.probabilities))


AnyDistribution = Annotated[
    Normal | Gamma | Lognormal | Exponential | Uniform | Poisson | NegativeBinomial | Tabulated,
    Field(discriminator="kind"),
]
DISTRIBUTIONS = kinds_of(AnyDistribution, DistributionInputs)  # type: ignore[type-abstract]

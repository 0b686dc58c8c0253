"""Demand as the solver reads it: a known mean path, an error for each step, and how long errors are remembered."""

import math
from functools import cached_property

import numpy as np

from ....core.arrays import Floats
from ....core.errors import InputError
from ....core.inputs import LARGEST
from ....core.language import tr
from ....demand.distributions import Atoms, Counts
from ....demand.families import AnyDistribution, Normal
from .inputs import TankControlInputs

_GOLDEN = (math.sqrt(5) - 1) / 2


class Noise:
    """A distribution, less a fixed amount."""

    def __init__(self, demand: AnyDistribution, centred: bool = False) -> None:
        if centred and isinstance(demand, Normal):  # far enough up that it is never cut off at 0
            demand = demand.model_copy(update={"mean": 16 * demand.sd})
        self._given, self._distribution = demand, demand.distribution()
        self._less = self._distribution.mean if centred else 0.0
        self.mean, self.sd = self._distribution.mean - self._less, self._distribution.sd
        self.low, self.high = self._distribution.low - self._less, self._distribution.high - self._less
        self.normal = isinstance(demand, Normal)
        self.on_edge = 1 - float(self._distribution.survival(np.zeros(1))[0]) if self.normal else 1.0
        """The chance that a normal distribution is cut off at 0."""

    def has_edge_within(self, span: float) -> bool:
        """Return whether it all but stops short at its low end.

        The risk then has a corner, often at the best supply.
        """
        room = self.mean - self.low
        return room <= min(6.5 * self.sd, 0.75 * span) if self.normal else room <= 4.2 * self.sd

    @property
    def corners(self) -> list[float] | None:
        """Amounts of which each value of a discrete distribution is an integer combination."""
        if isinstance(self._distribution, Atoms):
            return [float(value) - self._less for value in self._distribution.values]
        return [1, self._less] if isinstance(self._distribution, Counts) else None

    def above(self, level: Floats) -> Floats:
        return self._distribution.survival(level + self._less)

    def loss(self, level: Floats) -> Floats:
        """Return the loss function E(z − level)⁺."""
        return self._distribution.loss(level + self._less)

    def sample(self, random: np.random.Generator, size: int) -> Floats:
        return self._given.sample(random, size) - self._less


class Demand:
    """The demand of every step.

    Step t's demand is `base[t]` + Σ `weights`·(how far the earlier ones were above their base) + `noises[t]`.
    The recursion knows no more. A simulation also draws a season for each run, and lets departures last.
    """

    def __init__(self, inputs: TankControlInputs) -> None:
        steps, forecast = inputs.steps, inputs.forecast
        self.weights, self.base, self.recent = np.empty(0), np.zeros(steps), np.empty(0)
        if forecast is None:
            assert inputs.demand
            distinct = {demand: Noise(demand) for demand in inputs.demand}
            self.noises = [distinct[inputs.demand[step % len(inputs.demand)]] for step in range(steps)]
        else:
            self.noises = [Noise(forecast.error or Normal(mean=0, sd=forecast.error_sd or 0), centred=True)] * steps
            self.weights = np.trim_zeros(np.array(forecast.weights), "b")
            self.recent = np.array(forecast.recent[: len(self.weights)])
            self.base = self._filtered(np.resize(np.array(forecast.constant), steps), self.recent)
            if not self.noises[0].sd:  # with no error, the base is all there is
                self.weights, self.recent = self.weights[:0], self.recent[:0]
        self.lasting_share = (forecast and forecast.lasting_share) or 0.0
        self.recall, self.earlier = self.weights[::-1], self.recent[::-1]
        """The weights of the departures before a step, and the base before the first step. The oldest come first."""
        if forecast and self.lasting_share:
            self.recall = np.full(forecast.lasting_steps, self.lasting_share / forecast.lasting_steps)
            self.earlier = np.take(forecast.constant, np.arange(-forecast.lasting_steps, 0), mode="wrap")
        seasons = forecast and forecast.seasons
        self._seasons = np.array([seasons.shift, seasons.scale] if seasons else [[0.0], [1.0]])
        self.means = self.base + [noise.mean for noise in self.noises]
        self.sds = np.array([noise.sd for noise in self.noises])

    @cached_property
    def echo(self) -> Floats:
        """What an error of 1 adds to its own step's demand, and to each later one's."""
        return self._filtered(np.eye(1, len(self.base))[0], np.zeros(len(self.weights)))

    @cached_property
    def memory(self) -> float:
        """The one weight. For several, the one whose forecasts would vary as much."""
        if len(self.weights) <= 1:
            return float(self.weights.sum())
        return math.copysign(math.sqrt(1 - 1 / (self.echo @ self.echo)), self.weights.sum())

    def spread(self, start: int, end: int) -> float:
        """The sd of these steps' total, once all before them is known."""
        gains = np.cumsum(self.echo[: end - start]) if len(self.weights) else 1
        return float(np.linalg.norm(self.sds[start:end] * gains))

    def seasons(self, runs: int) -> Floats:
        """Return the shift and the scale of each run. Any stretch of runs has its fair share of each season."""
        return self._seasons[:, ((0.5 + _GOLDEN * np.arange(runs)) % 1 * self._seasons.shape[1]).astype(int)]

    def errors(self, random: np.random.Generator, runs: int) -> Floats:
        """Draw the errors of the forecast, by step and run."""
        return np.asarray(np.array([noise.sample(random, runs) for noise in self.noises]) * self.seasons(runs)[1])

    def after(self, errors: Floats) -> Floats:
        """Return the demands that these errors make, by run and step.

        They begin with the recent ones, the oldest first.
        """
        lags, runs = len(self.recall), errors.shape[1]
        surprises = np.concatenate([np.zeros((lags, runs)), errors])
        for step in range(lags, len(surprises)) if lags else ():
            surprises[step] += self.recall @ surprises[step - lags : step]
        surprises += self.seasons(runs)[0]
        return np.asarray(surprises.T + np.concatenate([self.earlier, self.base]))

    def _filtered(self, pushes: Floats, recent: Floats) -> Floats:
        lags = len(recent)
        path = np.concatenate([recent[::-1], pushes])
        for step in range(lags, len(path)) if lags else ():
            path[step] += path[step - lags : step] @ self.weights[::-1]
            if abs(path[step]) > 1e3 * LARGEST:
                raise InputError("forecast.weights", tr("With these weights demand grows without bound. Lower them."))
        return path[lags:]

"""Limits for a level that nobody steers: the paper's section 2.1, and the exact answer."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Self

import numpy as np
from pydantic import model_validator

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.inputs import Amount, Inputs, Integer, Real, described
from ...core.language import tr
from ...core.progress import Progress, part, silent
from ...core.text import counted, number, percent
from .walk import walk_between

MAX_STEPS = 5_000


class RandomFlow(Inputs):
    mean: Real = described("Mean", "The average in one step.", "{goods} a {period}")
    sd: Amount = described("Spread (sd)", "The standard deviation in one step.", "{goods} a {period}")


class TankLimitsInputs(Inputs):
    """Give `lower` and `upper` to get a probability, or a `confidence` to get limits."""

    steps: Integer = described("For", "How long the level is left alone (n).", "{periods}", ge=1, le=MAX_STEPS)
    initial_level: Real = described("Level now", "The level at the start (C).", "{goods}")
    supply: RandomFlow = described("Supply", "What comes in.")
    demand: RandomFlow = described("Demand", "What goes out.")
    lower: Real | None = described("Lower limit", "At or below this is a breach.", "{goods}", default=None)
    upper: Real | None = described("Upper limit", "At or above this is a breach.", "{goods}", default=None)
    confidence: Real | None = described(
        "Confidence", "The chance of no breach that the limits must give.", "%", default=None, ge=1e-6, le=1 - 1e-9
    )

    @property
    def drift(self) -> float:
        return self.supply.mean - self.demand.mean

    @property
    def sd(self) -> float:
        return math.hypot(self.supply.sd, self.demand.sd)

    @model_validator(mode="after")
    def _check_together(self) -> Self:
        if self.sd <= 1e-10 * (abs(self.initial_level) + self.steps * abs(self.drift)):
            raise InputError("demand.sd", tr("With next to no spread the level is known. Enter a larger sd."))
        if self.confidence is not None:
            if self.lower is not None or self.upper is not None:
                raise InputError("confidence", tr("Give a confidence or the two limits, not both."))
        elif self.lower is None or self.upper is None:
            raise InputError(
                "lower" if self.lower is None else "upper", tr("Give both limits, or a confidence instead.")
            )
        elif self.lower >= self.upper:
            raise InputError(
                "upper", tr("The limits are crossed. Enter more than the lower one, {lower}.", lower=number(self.lower))
            )
        elif self._never_inside(self.lower, self.upper):
            raise InputError("initial_level", tr("The level starts outside the limits, and does not drift into them."))
        return self

    def _never_inside(self, lower: float, upper: float) -> bool:
        """Limits that a strong drift reaches in one step need not hold the start."""
        ahead = self.initial_level + self.drift + math.copysign(min(self.sd, abs(self.drift)), self.drift)
        return max(self.initial_level, ahead) < lower or min(self.initial_level, ahead) > upper


@dataclass(frozen=True)
class TankLimitsResult:
    inputs: TankLimitsInputs
    lower: float
    upper: float
    stay_probability: float
    paper_stay_probability: float
    paper_limits: tuple[float, float] | None
    """For a confidence."""
    paper_limits_hold: float | None
    """The true chance of staying inside the paper's limits."""
    notes: tuple[str, ...]

    def summary(self, units: Mapping[str, str]) -> str:
        span = counted(self.inputs.steps, units.get("period", "step"))
        low, high = (number(limit, self.digits) for limit in (self.lower, self.upper))
        return tr(
            "The level stays between {low} and {high} for {span} with a chance of {stay_probability}.",
            low=low,
            high=high,
            span=span,
            stay_probability=percent(self.stay_probability),
        )

    @property
    def digits(self) -> int:
        return 4 + max(0, int(math.log10(max(abs(self.lower), abs(self.upper)) / (self.upper - self.lower))))

    def as_json(self) -> dict[str, Any]:
        keys = ("stay_probability", "paper_stay_probability", "lower", "upper")
        answer = {key: getattr(self, key) for key in keys}
        if self.paper_limits:
            answer |= dict(zip(("paper_lower", "paper_upper"), self.paper_limits, strict=True))
            answer["paper_limits_hold"] = self.paper_limits_hold
        return answer | {"notes": list(self.notes)}


def solve_tank_limits(inputs: TankLimitsInputs, progress: Progress = silent) -> TankLimitsResult:
    paper_limits, hold = None, None
    if inputs.confidence is None:
        assert inputs.lower is not None and inputs.upper is not None
        lower, upper = inputs.lower, inputs.upper
    else:
        lower, upper = _narrowest(inputs, inputs.confidence, part(progress, 0, 0.95))
        paper_limits = _paper_limits(inputs, inputs.confidence)
        hold = stay_and_breach(inputs, *paper_limits, part(progress, 0.95, 0.95))[0]
    exact, paper = stay_and_breach(inputs, lower, upper, progress)[0], _paper_chance(inputs, lower, upper)
    true, claimed = (exact, paper) if hold is None or inputs.confidence is None else (hold, inputs.confidence)
    notes = []
    if abs(true - claimed) > max(0.1 * min(true, 1 - true), 1e-6):
        drifts = abs(inputs.drift) * math.sqrt(inputs.steps - 1) > 0.1 * inputs.sd
        cause = (
            tr("It counts the drift once, and not at every step.")
            if drifts
            else tr("It is a limit for very many steps.")
        )
        given, held = percent(claimed), percent(true)
        if claimed > true:
            verdict = tr(
                "The paper's formula is too hopeful here: it gives {given} for limits that hold with {held}.",
                given=given,
                held=held,
            )
        else:
            verdict = tr(
                "The paper's formula is too cautious here: it gives {given} for limits that hold with {held}.",
                given=given,
                held=held,
            )
        notes.append(f"{verdict} {cause}")
    return TankLimitsResult(inputs, lower, upper, exact, paper, paper_limits, hold, tuple(notes))


def sample_paths(inputs: TankLimitsInputs, count: int) -> Floats:
    moves = np.random.default_rng(0).normal(inputs.drift, inputs.sd, (count, inputs.steps))
    return np.asarray(inputs.initial_level + np.pad(np.cumsum(moves, axis=1), ((0, 0), (1, 0))))


def stay_and_breach(inputs: TankLimitsInputs, lower: float, upper: float, progress: Progress) -> tuple[float, float]:
    low, high = ((limit - inputs.initial_level) / inputs.sd for limit in (lower, upper))
    return walk_between(low, high, inputs.drift / inputs.sd, inputs.steps, progress)


def _narrowest(inputs: TankLimitsInputs, confidence: float, progress: Progress) -> tuple[float, float]:
    """The chance is log-concave in the limits. So place a band best, resize it, and go round again."""
    from scipy.optimize import minimize_scalar  # slow to import

    sd, spread, tries = inputs.sd, inputs.sd * math.sqrt(inputs.steps), 0
    travel, sign = abs(inputs.drift) * (inputs.steps - 1), 1 if inputs.drift >= 0 else -1

    def limits(behind: float, width: float) -> tuple[float, float]:
        """`behind` is the room left behind the first step's mean."""
        back = inputs.initial_level + inputs.drift - sign * behind
        return min(back, back + sign * width), max(back, back + sign * width)

    def odds(behind: float, width: float) -> float:
        nonlocal tries
        tries += 1
        progress(1 - 0.96**tries)
        stay, breach = stay_and_breach(inputs, *limits(behind, width), lambda share: progress(1 - 0.96**tries))
        return math.log(stay + 1e-300) - math.log(breach + 1e-300) - math.log(confidence / (1 - confidence))

    def resized(share: float, behind: float, width: float) -> tuple[float, float]:
        """A `share` of any change goes behind."""
        found = _root(lambda new: odds(behind + share * (new - width), new), width, spread / 8)
        return behind + share * (found - width), found

    behind, width = resized(0.5, 2 * spread, travel + 4 * spread)
    for _ in range(6 if inputs.drift else 0):
        span = -6 * sd, max(min(width, width - travel + 6 * spread), 0) / 2 + sd
        best = minimize_scalar(lambda each, w=width: -odds(each, w), bounds=span, options={"xatol": 0.01 * sd})
        earlier = width
        behind, width = resized(
            min(max(best.x / (width - travel + spread), 0), 0.5) if width > travel else 0, best.x, width
        )
        if abs(width - earlier) < 0.02 * sd:
            break
    return limits(float(behind), float(width))


def _root(rising: Callable[[float], float], guess: float, reach: float) -> float:
    """Of a function of a positive number."""
    from scipy.optimize import brentq

    low = high = guess
    while rising(low) > 0:
        high, low, reach = low, max(low - reach, low / 4), 2 * reach
    while low == high or rising(high) < 0:
        low, high, reach = high, high + reach, 2 * reach
    return float(brentq(rising, low, high, xtol=1e-6 * (high - low)))


def _paper_series(above: float, below: float) -> float:
    """The limits are so many σ√n from C + m."""
    above, below = min(above, 10), min(below, 10)
    if min(above, below) <= 0:
        return 0.0
    odd, width = np.arange(1, 200, 2), above + below
    terms = np.sin(odd * math.pi * above / width) * np.exp(-((odd * math.pi / width) ** 2) / 2) / odd
    return float(np.clip(4 / math.pi * terms.sum(), 0, 1))


def _paper_chance(inputs: TankLimitsInputs, lower: float, upper: float) -> float:
    centre, spread = inputs.initial_level + inputs.drift, inputs.sd * math.sqrt(inputs.steps)
    return _paper_series((upper - centre) / spread, (centre - lower) / spread)


def _paper_limits(inputs: TankLimitsInputs, confidence: float) -> tuple[float, float]:
    reach = _root(lambda a: _paper_series(a, a) - confidence, 2, 1) * inputs.sd * math.sqrt(inputs.steps)
    return inputs.initial_level + inputs.drift - reach, inputs.initial_level + inputs.drift + reach

"""From inputs to limits and their probability, exactly and by Odanaka's formula."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import cache, partial
from itertools import count

import numpy as np

from ....core.arrays import Floats
from ....core.language import tr
from ....core.progress import Progress, part, silent
from ....core.text import number, percent
from .diffusion import diffuse_between
from .inputs import TankLimitsInputs
from .result import TankLimitsResult
from .walk import walk_between

_MANY_STEPS = 200  # from which the closed form is near enough to place the limits, and to give a first answer
Chances = Callable[[float, float], tuple[float, float]]
"""Gives the chances of staying inside two limits, and of a breach."""


def solve_tank_limits(inputs: TankLimitsInputs, progress: Progress = silent) -> TankLimitsResult:
    if inputs.is_certain:
        progress(1)
        return _certain(inputs)
    tries, usual = count(), 8 if inputs.steps >= _MANY_STEPS else 30

    @cache
    def chances(lower: float, upper: float) -> tuple[float, float]:
        done = next(tries)
        shares = (1 - (1 - 2 / usual) ** each for each in (done, done + 1))
        return stay_and_breach(inputs, lower, upper, progress if inputs.confidence is None else part(progress, *shares))

    return _solved(inputs, chances)


def draft_limits(inputs: TankLimitsInputs, progress: Progress) -> TankLimitsResult:
    """Return a first answer at once: for many steps, that of the closed form."""
    if inputs.steps < _MANY_STEPS or inputs.is_certain:
        return solve_tank_limits(inputs, progress)
    result = _solved(inputs, partial(_nearly, inputs))
    return replace(result, coarse=True, notes=(tr("A first answer, from an approximation."), *result.notes))


def _certain(inputs: TankLimitsInputs) -> TankLimitsResult:
    """Return the answer for a level that moves by the same amount at each step."""
    first, last = _ends(inputs)
    note = tr(
        "With no spread the level is known: it goes from {first} to {last}.",
        first=number(first, 6),
        last=number(last, 6),
    )
    if inputs.lower is not None and inputs.upper is not None:
        stay = stay_and_breach(inputs, inputs.lower, inputs.upper, silent)[0]
        return TankLimitsResult(inputs, inputs.lower, inputs.upper, stay, stay, None, None, (note,))
    room = 10 * inputs.sd * math.sqrt(inputs.steps) + 4 * inputs.steps * math.ulp(max(abs(first), abs(last), 1e-3))
    notes = (note + " " + tr("Any limits beyond those levels hold for certain."),)
    return TankLimitsResult(inputs, min(first, last) - room, max(first, last) + room, 1.0, 1.0, None, None, notes)


def _ends(inputs: TankLimitsInputs) -> tuple[float, float]:
    """Return the mean level after the first step, and after the last."""
    return inputs.initial_level + inputs.drift, inputs.initial_level + inputs.steps * inputs.drift


def _solved(inputs: TankLimitsInputs, chances: Chances) -> TankLimitsResult:
    paper_limits, hold = None, None
    if inputs.confidence is None:
        assert inputs.lower is not None and inputs.upper is not None
        lower, upper = inputs.lower, inputs.upper
    else:
        if inputs.steps < _MANY_STEPS:
            lower, upper = _narrowest(inputs, inputs.confidence, chances)
        else:
            near = _narrowest(inputs, inputs.confidence, partial(_nearly, inputs))
            lower, upper = _corrected(inputs, inputs.confidence, near, chances)
        paper_limits = _odanaka_limits(inputs, inputs.confidence)
        hold = chances(*paper_limits)[0]
    exact, paper = chances(lower, upper)[0], _odanaka_chance(inputs, lower, upper)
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
                "Odanaka's formula is too hopeful here: it gives {given} for limits that hold with {held}.",
                given=given,
                held=held,
            )
        else:
            verdict = tr(
                "Odanaka's formula is too cautious here: it gives {given} for limits that hold with {held}.",
                given=given,
                held=held,
            )
        notes.append(f"{verdict} {cause}")
    return TankLimitsResult(inputs, lower, upper, exact, paper, paper_limits, hold, tuple(notes))


def sample_paths(inputs: TankLimitsInputs, runs: int) -> Floats:
    moves = np.random.default_rng(0).normal(inputs.drift, inputs.sd, (runs, inputs.steps))
    return np.asarray(inputs.initial_level + np.pad(np.cumsum(moves, axis=1), ((0, 0), (1, 0))))


def stay_and_breach(inputs: TankLimitsInputs, lower: float, upper: float, progress: Progress) -> tuple[float, float]:
    if inputs.is_certain:
        inside = all(lower < level < upper for level in _ends(inputs))
        return float(inside), float(not inside)
    low, high = ((limit - inputs.initial_level) / inputs.sd for limit in (lower, upper))
    return walk_between(low, high, inputs.drift / inputs.sd, inputs.steps, progress)


def _nearly(inputs: TankLimitsInputs, lower: float, upper: float) -> tuple[float, float]:
    low, high = ((limit - inputs.initial_level) / inputs.sd for limit in (lower, upper))
    return diffuse_between(low, high, inputs.drift / inputs.sd, inputs.steps)


def _odds_over(confidence: float, stay: float, breach: float) -> float:
    """Return by how much the logarithm of the odds of staying inside is above that of the confidence."""
    return math.log(stay + 1e-300) - math.log(breach + 1e-300) - math.log(confidence / (1 - confidence))


def _corrected(
    inputs: TankLimitsInputs, confidence: float, near: tuple[float, float], chances: Chances
) -> tuple[float, float]:
    """Return limits that have the confidence, by the secant method from limits that nearly do.

    Under a drift only the limit ahead is moved, since the one behind is far more sensitive.
    """
    spread = inputs.sd * math.sqrt(inputs.steps)
    both = abs(inputs.drift) * inputs.steps < spread
    down, up = float(both or inputs.drift < 0), float(both or inputs.drift > 0)

    def miss(by: float, own: Chances = chances) -> float:
        return _odds_over(confidence, *own(near[0] - down * by, near[1] + up * by))

    by, nudge, nearly = 0.0, 1e-3 * spread, partial(_nearly, inputs)
    slope = (miss(nudge, nearly) - miss(0, nearly)) / nudge
    for _ in range(20):
        if abs(missed := miss(by)) < 1e-6 or slope <= 0:
            break
        step = min(max(-missed / slope, -spread / 4), spread / 4)
        by, slope = by + step, (miss(by + step) - missed) / step
    return near[0] - down * by, near[1] + up * by


def _narrowest(inputs: TankLimitsInputs, confidence: float, chances: Chances) -> tuple[float, float]:
    """Return the narrowest limits. Their probability is log-concave, so the band is placed and resized in turn."""
    from scipy.optimize import minimize_scalar  # slow to import

    sd, spread = inputs.sd, inputs.sd * math.sqrt(inputs.steps)
    travel, sign = abs(inputs.drift) * (inputs.steps - 1), 1 if inputs.drift >= 0 else -1

    def limits(behind: float, width: float) -> tuple[float, float]:
        """Return the limits that leave `behind` as the room behind the first step's mean."""
        back = inputs.initial_level + inputs.drift - sign * behind
        return min(back, back + sign * width), max(back, back + sign * width)

    def odds(behind: float, width: float) -> float:
        return _odds_over(confidence, *chances(*limits(behind, width)))

    def resized(share: float, behind: float, width: float) -> tuple[float, float]:
        """Return the band that has the confidence, with a `share` of its change of width put behind."""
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
    """Return the root of a rising function of a positive number, searching outwards from `guess`."""
    from scipy.optimize import brentq

    low = high = guess
    while rising(low) > 0:
        high, low, reach = low, max(low - reach, low / 4), 2 * reach
    while low == high or rising(high) < 0:
        low, high, reach = high, high + reach, 2 * reach
    return float(brentq(rising, low, high, xtol=1e-6 * (high - low)))


def _odanaka_series(above: float, below: float) -> float:
    """Return Odanaka's probability of no breach, for limits that lie so many σ√n above and below C + m."""
    above, below = min(above, 10), min(below, 10)
    if min(above, below) <= 0:
        return 0.0
    odd, width = np.arange(1, 200, 2), above + below
    terms = np.sin(odd * math.pi * above / width) * np.exp(-((odd * math.pi / width) ** 2) / 2) / odd
    return float(np.clip(4 / math.pi * terms.sum(), 0, 1))


def _odanaka_chance(inputs: TankLimitsInputs, lower: float, upper: float) -> float:
    centre, spread = inputs.initial_level + inputs.drift, inputs.sd * math.sqrt(inputs.steps)
    return _odanaka_series((upper - centre) / spread, (centre - lower) / spread)


def _odanaka_limits(inputs: TankLimitsInputs, confidence: float) -> tuple[float, float]:
    reach = _root(lambda a: _odanaka_series(a, a) - confidence, 2, 1) * inputs.sd * math.sqrt(inputs.steps)
    return inputs.initial_level + inputs.drift - reach, inputs.initial_level + inputs.drift + reach

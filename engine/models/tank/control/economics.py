"""What the paper left open: the size of tank that costs least, and what a chosen risk says that a failure costs."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ....core.arrays import Floats
from ....core.progress import Progress, part
from .inputs import TankControlInputs
from .optimum import ControlOptimum, optimise
from .replay import Replayed, replay

_RATIO = 2**0.25  # between the sizes that are solved
_FURTHEST = 20  # such ratios from today's size


@dataclass(frozen=True)
class Sizes:
    """The risk and the cost of tanks of other sizes.

    The upper limit moves, and the initial level keeps its share of the tank.
    """

    sizes: Floats
    risks: Floats
    total_costs: Floats | None
    """None while nothing says what a breach costs."""
    best_size: float | None
    size_for_risk: float | None
    implied_breach_cost: float | None
    """The cost of a failure at which the accepted risk, or else today's size, is the cheapest."""
    replayed_risks: list[tuple[float, float]]
    """With readings, each size that was solved and the risk that its replay had."""
    replay_for_risk: Replayed | None
    """With readings, how the size for the accepted risk fared."""

    def as_json(self) -> dict[str, Any]:
        answer = {key: value.tolist() if isinstance(value, np.ndarray) else value for key, value in vars(self).items()}
        return answer | {"replay_for_risk": self.replay_for_risk and self.replay_for_risk.as_json()}


def weigh_sizes(inputs: TankControlInputs, progress: Progress) -> Sizes:
    from scipy.interpolate import PchipInterpolator  # slow to import

    assert inputs.economics
    economics, span, costed = inputs.economics, inputs.upper - inputs.lower, inputs.criterion.kind == "cost"
    priced = costed or economics.breach_cost is not None
    solved: dict[int, tuple[float, float]] = {}
    replayed: dict[float, Replayed] = {}

    def tried(size: float) -> ControlOptimum:
        start = inputs.lower + size / span * (inputs.initial_level - inputs.lower)
        other = inputs.model_copy(update={"upper": inputs.lower + size, "initial_level": start})
        before, after = (1 - 0.88 ** (len(solved) + k) for k in (0, 1))
        optimum = optimise(other, part(progress, before, after), quick=True)
        if inputs.readings:
            replayed[size] = replay(optimum.policy, optimum.risk, part(progress, after, after))
        return optimum

    def total(index: int) -> float:
        if index not in solved:
            optimum = tried(span * _RATIO**index)
            solved[index] = optimum.risk, optimum.value if costed else optimum.risk * (economics.breach_cost or 0)
        return economics.capacity_cost * span * _RATIO**index + solved[index][1]

    low, high = -4, 4
    while True:
        best, aim = min(range(low, high + 1), key=total), economics.risk or math.nan
        # A larger tank may yet pay while it costs less than the best total, even if the next size does not.
        larger = priced and (best == high or economics.capacity_cost * span * _RATIO**high < total(best))
        if high < _FURTHEST and (larger or solved[high - 1][0] > aim):
            high += 1
        elif low > -_FURTHEST and ((priced and best == low and solved[low][0] < 0.99) or solved[low + 1][0] < aim):
            low -= 1
        else:
            break

    indexes = np.arange(low, high + 1)
    curves = PchipInterpolator(
        span * _RATIO**indexes, np.log(np.maximum([solved[at] for at in indexes.tolist()], 1e-16))
    )
    sizes = span * _RATIO ** np.linspace(low, high, 20 * (high - low) + 1)
    risks, running = np.exp(curves(sizes)).T
    totals = economics.capacity_cost * sizes + running if priced else None
    chosen: float | None = span
    if economics.risk:
        reached = risks[-1] <= economics.risk <= risks[0]
        chosen = (
            float(np.interp(-math.log(economics.risk), np.maximum.accumulate(-np.log(risks)), sizes))
            if reached
            else None
        )
    slope = float(-np.exp(curves(chosen)[0]) * curves(chosen, 1)[0]) if chosen else 0
    implied = economics.capacity_cost / slope if slope * span > 1e-14 else None
    cheapest = None if totals is None else float(sizes[np.argmin(totals)])
    points, for_risk = sorted((size, seen.risk) for size, seen in replayed.items()), chosen if economics.risk else None
    if for_risk and inputs.readings:
        tried(for_risk)
    return Sizes(sizes, risks, totals, cheapest, for_risk, implied, points, replayed.get(for_risk or 0))

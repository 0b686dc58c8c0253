"""The best echelon base-stock levels, by Clark and Scarf's recursion in Chen and Zheng's form.

A stage's echelon stock is all that lies at it or nearer the customer, less what customers are owed. With e the holding
cost that a stage adds, and c(x) = (p + h at the last stage)·max(−x, 0) to begin with, each stage from the last has

    g(y) = E[e·(y − D) + c(y − D)],   its level S at the minimum of g,   and hands on c(x) = g(min(S, x)).
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from scipy import special

from ....core.arrays import Floats
from ....core.document import Money, Share
from ....core.language import tr
from ....core.progress import Progress, silent
from ....core.result import Figure, Result
from ....core.text import listed, number
from ....core.units import Units
from ....core.worked import compared
from ....demand.flow import poisson_weights
from ..places import Place
from .inputs import SerialInputs
from .lattice import Lattice, convolved, cost_of, places_with


class Curve(NamedTuple):
    """A stage's g, and the level at its minimum, which is infinite if holding there adds no cost."""

    levels: Floats
    costs: Floats
    best: float


class Bounds(NamedTuple):
    """Shang and Song's two newsvendor problems for one stage."""

    ratios: tuple[float, float]
    levels: tuple[float, float]


class ChainPlan(NamedTuple):
    echelon_levels: list[float]
    places: list[Place]
    cost: float


@dataclass(frozen=True)
class SerialResult(Result[SerialInputs]):
    inputs: SerialInputs
    plan: ChainPlan
    curves: Sequence[Curve]
    heuristic: ChainPlan
    bounds: Sequence[Bounds]
    notes: tuple[str, ...] = ()

    def headline(self, units: Units) -> str:
        levels = listed([number(place.level) for place in self.plan.places], 10, "; ")
        return tr(
            "From the supplier's end to the customer's, keep these amounts on hand and on order: {levels}.",
            levels=f"{levels} {units.named_goods}".strip(),
        )

    def figures(self, units: Units) -> list[Figure]:
        plan, rival = self.plan, self.heuristic.cost
        return [
            Figure("average_cost", tr("Cost"), Money(plan.cost, units.money), basis=units.per_period),
            Figure("fill_rate", tr("Fill rate"), Share(plan.places[-1].fill_rate)),
            Figure("mean_stock", tr("Mean stock"), sum(place.on_hand for place in plan.places), units.goods),
            Figure(
                "heuristic_cost",
                tr("Shang and Song's heuristic"),
                Money(rival, units.money),
                remark=compared(rival, plan.cost),
            ),
        ]

    def details(self) -> dict[str, Any]:
        return {
            "echelon_levels": self.plan.echelon_levels,
            "local_levels": [place.level for place in self.plan.places],
            "stock_by_stage": [place.on_hand for place in self.plan.places],
            "heuristic_levels": self.heuristic.echelon_levels,
        }


def solve_serial(inputs: SerialInputs, progress: Progress = silent) -> SerialResult:
    lattice = Lattice(inputs)
    curves, least = _recursion(inputs, lattice, progress)
    plan, bounds = plan_for(inputs, lattice, [curve.best for curve in curves]), _bounds(inputs)
    middles = [sum(each.levels) / 2 for each in bounds]
    heuristic = plan_for(inputs, lattice, np.floor(middles).tolist() if inputs.whole else middles)
    notes = []
    if plan.cost > least * 1.001 + 1e-9:
        note = tr(
            "Normal demand that varies this much is often negative. The least cost counts on such returns being "
            "passed up the chain; without that, these levels cost {cost}.",
            cost=number(plan.cost),
        )
        notes.append(note)
    return SerialResult(inputs, plan._replace(cost=least), curves, heuristic, bounds, tuple(notes))


def plan_for(inputs: SerialInputs, lattice: Lattice, levels: Sequence[float]) -> ChainPlan:
    """Return what echelon levels lead to. No stage can reach a higher level than the one before it has."""
    reached = np.minimum.accumulate(levels).astype(int if inputs.whole else float)
    places = places_with(inputs, lattice, (reached - np.append(reached[1:], 0)).tolist())
    cost = cost_of(inputs, np.array([place.on_hand for place in places]), places[-1].backorders)
    return ChainPlan(reached.tolist(), places, float(cost))


def cost_of_plan(result: SerialResult, inputs: SerialInputs, progress: Progress) -> float:
    """Return the cost of a result's levels under other inputs."""
    return plan_for(inputs, Lattice(inputs), result.plan.echelon_levels).cost


def added_costs(inputs: SerialInputs) -> list[float]:
    """Return the echelon holding costs."""
    return list(np.diff(inputs.holding_costs, prepend=0).tolist())


def _recursion(inputs: SerialInputs, lattice: Lattice, progress: Progress) -> tuple[list[Curve], float]:
    """Return each stage's curve, and the least cost. A curve is kept around the demand that its stage must cover."""
    step, curves, count = lattice.step, list[Curve](), len(lattice.kernels)
    offsets = step * np.arange(-lattice.reach, lattice.reach + 1)
    costs = (inputs.shortage_cost + inputs.holding_costs[-1]) * np.maximum(-offsets, 0)
    centre, constant, added, settled = 0.0, 0.0, added_costs(inputs), inputs.holding_costs[-1]
    for at in reversed(range(count)):
        progress(1 - (at + 1) / count)
        kernel, before = lattice.kernels[at], inputs.holding_costs[at - 1] if at else 0
        constant, centre = constant + added[at] * centre, centre + lattice.centres[at]
        costs = costs + added[at] * offsets
        left, right = len(kernel.weights) + kernel.first - 1, -kernel.first
        padded = np.concatenate(
            [
                costs[0] + step * (inputs.shortage_cost + before) * np.arange(left, 0, -1),
                costs,
                costs[-1] + step * (settled - before) * np.arange(1, right + 1),
            ]
        )
        costs = convolved(padded, kernel)[left + right : len(padded)]
        best, lowest = math.inf, int(costs.argmin())
        least = float(costs[lowest])
        if settled > before:  # the slope far to the right
            smooth = not inputs.whole and lattice.sds[at] >= step and 0 < lowest < len(costs) - 1
            shift, least = _vertex(*costs[lowest - 1 : lowest + 2]) if smooth else (0.0, least)
            best, settled = centre + offsets[lowest] + step * shift, before
        curves.append(Curve(centre + offsets, costs + constant, float(best)))
        costs = np.where(centre + offsets < best, costs, least)
    return curves[::-1], max(least + float(constant), 0)


def _vertex(before: float, middle: float, after: float) -> tuple[float, float]:
    """Return the place and the height of the lowest point of a parabola through three values, one step apart."""
    bend = before - 2 * middle + after
    shift = (before - after) / (2 * bend) if bend > 0 else 0.0
    return shift, float(middle - bend * shift**2 / 2)


def _bounds(inputs: SerialInputs) -> list[Bounds]:
    shortage, holding, bounds = inputs.shortage_cost, inputs.holding_costs, []
    for at, (before, own) in enumerate(zip((0.0, *holding), holding, strict=False)):
        ratios = (shortage + before) / (shortage + holding[-1]), (shortage + before) / (shortage + own)
        low, high = (_quantile(inputs, sum(inputs.lead_times[at:]), ratio) for ratio in ratios)
        bounds.append(Bounds(ratios, (low, high)))
    return bounds


def _quantile(inputs: SerialInputs, time: float, chance: float) -> float:
    if chance >= 1:
        return math.inf
    if inputs.whole:
        kernel = poisson_weights(inputs.demand.mean * time)
        return float(kernel.first + np.searchsorted(kernel.weights.cumsum(), chance))
    return inputs.demand.mean * time + inputs.demand.sd * math.sqrt(time) * float(special.ndtri(chance))

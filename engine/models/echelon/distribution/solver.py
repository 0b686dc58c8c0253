"""The best base-stock levels for one warehouse and its shops.

At the level s the warehouse owes B = max(D − s, 0), where D is the demand in its lead time. Each unit of B is a shop's
with the chance θ, its share of all demand. A shop's level must cover X: its part of B, and the demand in its own lead
time. That is a newsvendor's problem. The total is not convex in s, so every s is tried.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from scipy import special

from ....core.arrays import Floats
from ....core.document import Money, Share
from ....core.language import tr
from ....core.progress import Progress, silent
from ....core.result import Figure, Result
from ....core.text import in_unit, number, percent
from ....core.units import Units
from ....demand.flow import REACH, poisson_weights
from ..places import Place
from .inputs import DistributionInputs


class Position(NamedTuple):
    """A warehouse level, with its own mean stock and what it means for the shops."""

    level: int
    on_hand: float
    backorders: float
    fill_rate: float
    covered: Floats
    """P(X ≤ x), by shop and x."""


class Network:
    """The inputs as arrays by shop."""

    def __init__(self, inputs: DistributionInputs) -> None:
        self.inputs = inputs
        rows = [(shop.demand_rate, shop.lead_time, shop.holding_cost, shop.shortage_cost) for shop in inputs.shops]
        self.rates, times, self.holding, self.shortage = np.array(rows).T
        self.shares, self.coming = self.rates / self.rates.sum(), self.rates * times
        self.ratios = self.shortage / (self.shortage + self.holding)

    def positions(self, least_level: int = 0, least_width: int = 0) -> Iterator[Position]:
        """Yield every warehouse level, from one that never runs out down to 0.

        Lowering the level by one adds one unit to every B that is above 0, so each level takes one step from the last.
        """
        demand = poisson_weights(self.inputs.demand_rate * self.inputs.warehouse.lead_time)
        weights = demand.dense(max(demand.first + len(demand.weights), least_level + 1))
        within, shares = weights.cumsum(), self.shares[:, None]
        held, owed = np.append(0, within.cumsum()), np.append(weights[:0:-1].cumsum().cumsum()[::-1], 0)
        most = (self.coming + self.rates * self.inputs.warehouse.lead_time).max()
        width = max(int(most + REACH * most**0.5) + 15, least_width)
        own = special.pdtr(np.arange(width), self.coming[:, None])
        waiting = np.zeros_like(own)
        for level in reversed(range(len(weights))):
            served = float(within[level - 1]) if level else 0.0
            yield Position(level, float(held[level]), float(owed[level]), served, within[level] * own + waiting)
            waiting += weights[level] * own
            moved = shares * waiting
            waiting -= moved
            waiting[:, 1:] += moved[:, :-1]

    def best_levels(self, position: Position) -> Floats:
        return np.asarray((position.covered < self.ratios[:, None]).sum(axis=1))

    def shop_stock(self, position: Position, levels: Floats) -> tuple[Floats, Floats]:
        """Return each shop's mean stock on hand, and its mean backorders."""
        covered = position.covered[:, : int(levels.max())]
        on_hand = covered.sum(axis=1, where=np.arange(covered.shape[1]) < levels[:, None])
        return on_hand, np.maximum(on_hand - levels + self.coming + self.shares * position.backorders, 0)

    def cost(self, position: Position, levels: Floats) -> float:
        return float(self.cost_of(position.on_hand, *self.shop_stock(position, levels)))

    def cost_of(self, at_warehouse: Floats | float, on_hand: Floats, backorders: Floats) -> Floats:
        held = self.inputs.warehouse.holding_cost * at_warehouse + on_hand @ self.holding
        return np.asarray(held + backorders @ self.shortage)

    def places(self, position: Position, levels: Floats) -> list[Place]:
        warehouse = self.inputs.warehouse
        coming = self.inputs.demand_rate * warehouse.lead_time
        places = [Place(warehouse.name or tr("Warehouse"), -1, *position[:2], coming, *position[2:4])]
        columns = np.column_stack([*self.shop_stock(position, levels), self.coming]).tolist()
        for at, (shop, (on_hand, owed, coming)) in enumerate(zip(self.inputs.shops, columns, strict=True)):
            level, name = int(levels[at]), shop.name or tr("Shop {number}", number=at + 1)
            served = min(float(position.covered[at, level - 1]), 1) if level else 0.0
            places.append(Place(name, 0, level, on_hand, coming, owed, served))
        return places


@dataclass(frozen=True)
class DistributionResult(Result[DistributionInputs]):
    inputs: DistributionInputs
    places: Sequence[Place]
    """The warehouse, and then the shops."""
    costs: Floats
    """The least cost for each warehouse level."""
    unpooled_levels: list[int]
    """The best levels of the shops if the warehouse keeps nothing."""
    notes: tuple[str, ...] = ()

    @property
    def cost(self) -> float:
        return float(self.costs[int(self.places[0].level)])

    @property
    def shop_levels(self) -> list[int]:
        return [int(place.level) for place in self.places[1:]]

    def headline(self, units: Units) -> str:
        return tr(
            "Keep {central} at the warehouse and {local} among the shops, counting what is on order.",
            central=in_unit(self.places[0].level, units.named_goods),
            local=number(sum(self.shop_levels)),
        )

    def figures(self, units: Units) -> list[Figure]:
        saving, rates = float(self.costs[0]) - self.cost, [shop.demand_rate for shop in self.inputs.shops]
        served = float(np.average([place.fill_rate for place in self.places[1:]], weights=rates))
        return [
            Figure("average_cost", tr("Cost"), Money(self.cost, units.money), basis=units.per_period),
            Figure("warehouse_level", tr("Level at the warehouse"), self.places[0].level, units.goods),
            Figure("fill_rate", tr("Fill rate"), Share(served), meaning=tr("Of all the shops together.")),
            Figure(
                "pooling_saving", tr("Saved by pooling"), Money(saving, units.money), basis=units.per_period,
                meaning=tr("Against keeping nothing at the warehouse, with the best levels in the shops for that."),
                remark=percent(saving / self.costs[0]) if saving else "",
            ),
        ]  # fmt: skip

    def details(self) -> dict[str, Any]:
        return {
            "shop_levels": self.shop_levels,
            "shop_fill_rates": [place.fill_rate for place in self.places[1:]],
            "unpooled_levels": self.unpooled_levels,
        }


def solve_distribution(inputs: DistributionInputs, progress: Progress = silent) -> DistributionResult:
    network, costs, least = Network(inputs), list[float](), np.inf
    for position in network.positions():
        if len(costs) % 32 == 0:
            progress(len(costs) / (len(costs) + position.level + 1))
        costs.append(network.cost(position, levels := network.best_levels(position)))
        if costs[-1] <= least * (1 + 1e-12):
            best, least = (position, levels), min(least, costs[-1])
    return DistributionResult(inputs, network.places(*best), np.array(costs[::-1]), levels.tolist())


def cost_of_plan(result: DistributionResult, inputs: DistributionInputs, progress: Progress) -> float:
    """Return the cost of a result's levels under other inputs."""
    network, level, levels = Network(inputs), int(result.places[0].level), np.array(result.shop_levels)
    position = next(each for each in network.positions(level, int(levels.max())) if each.level == level)
    return network.cost(position, levels)

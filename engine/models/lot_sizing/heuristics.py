"""The rules of thumb that size one lot at a time. A lot starts at the next period with demand."""

import math
from collections.abc import Callable, Iterator
from typing import NamedTuple

from ...core.language import phrase
from .inputs import LotSizingInputs

_EQUAL = 1e-9


class Lot(NamedTuple):
    """An order in the period `first` that lasts to the end of the period `last`. Periods count from 0."""

    first: int
    last: int
    quantity: float
    ordering: float
    holding: float

    @property
    def cost(self) -> float:
        return self.ordering + self.holding


class Heuristic(NamedTuple):
    title: str
    rule: str
    measure_title: str = ""
    measure: Callable[[Lot], float] | None = None
    """A lot is extended until this first rises. Without it, no lot is extended."""
    nearest: bool = False
    """Whether a lot whose holding cost has passed the order cost must be strictly better to be taken."""


HEURISTICS = {
    "lot_for_lot": Heuristic(phrase("Lot for lot"), phrase("Order each period's demand in that period.")),
    "silver_meal": Heuristic(
        phrase("Silver–Meal"),
        phrase("Extend each lot until its cost per period first rises."),
        phrase("Cost per period"),
        lambda lot: lot.cost / (lot.last - lot.first + 1),
    ),
    "least_unit_cost": Heuristic(
        phrase("Least unit cost"),
        phrase("Extend each lot until its cost per unit first rises."),
        phrase("Cost per unit"),
        lambda lot: lot.cost / lot.quantity,
    ),
    "part_period": Heuristic(
        phrase("Part-period balancing"),
        phrase("Take the lot whose holding cost is nearest the order cost."),
        phrase("Distance from the order cost"),
        lambda lot: abs(lot.holding - lot.ordering),
        nearest=True,
    ),
}


def trials(inputs: LotSizingInputs, heuristic: Heuristic) -> Iterator[tuple[list[Lot], Lot]]:
    """Yield, for each order, the lots that the rule tries and the one that it takes."""
    demand, order_costs, holding_costs, first = inputs.demand, inputs.order_costs, inputs.holding_costs, 0
    while first < len(demand):
        if not demand[first]:
            first += 1
            continue
        taken, rate = Lot(first, first, demand[first], order_costs[first], 0.0), 0.0
        tried = [taken]
        while heuristic.measure and (last := taken.last + 1) < len(demand):
            rate += holding_costs[last - 1]
            lot = Lot(first, last, taken.quantity + demand[last], taken.ordering, taken.holding + rate * demand[last])
            tried.append(lot)
            before, after = heuristic.measure(taken), heuristic.measure(lot)
            tie = math.isclose(after, before, rel_tol=_EQUAL)
            if heuristic.nearest and lot.holding > max(lot.ordering, taken.holding) if tie else after > before:
                break
            taken = lot
        yield tried, taken
        first = taken.last + 1

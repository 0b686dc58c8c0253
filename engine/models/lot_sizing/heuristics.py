"""The rules of thumb that size one lot at a time. A lot starts at the next period with demand."""

import math
from collections.abc import Callable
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
    measure: float
    allowed: bool


class Heuristic(NamedTuple):
    title: str
    rule: str
    measure_title: str = ""
    measure: Callable[[int, float, float, float], float] | None = None
    """Of a lot's periods, quantity, order cost and holding cost. A lot is extended until this first rises."""
    nearest: bool = False
    """Whether a lot whose holding cost has passed the order cost must be strictly better to be taken."""


HEURISTICS = {
    "lot_for_lot": Heuristic(phrase("Lot for lot"), phrase("Order each period's demand in that period.")),
    "silver_meal": Heuristic(
        phrase("Silver–Meal"),
        phrase("Extend each lot until its cost per period first rises."),
        phrase("Cost per period"),
        lambda periods, _, ordering, holding: (ordering + holding) / periods,
    ),
    "least_unit_cost": Heuristic(
        phrase("Least unit cost"),
        phrase("Extend each lot until its cost per unit first rises."),
        phrase("Cost per unit"),
        lambda _, quantity, ordering, holding: (ordering + holding) / quantity,
    ),
    "part_period": Heuristic(
        phrase("Part-period balancing"),
        phrase("Take the lot whose holding cost is nearest the order cost."),
        phrase("Distance from the order cost"),
        lambda _, __, ordering, holding: abs(holding - ordering),
        nearest=True,
    ),
}


def lots(inputs: LotSizingInputs, heuristic: Heuristic, tried: list[Lot] | None = None) -> list[int]:
    """Return the periods in which a rule orders. Each lot that it weighs is added to `tried`, if that is given."""
    demand, holding_costs, measure = inputs.demand, inputs.holding_costs, heuristic.measure
    periods: list[int] = []
    first, quantity, ordering, holding, rate, before = 0, 0.0, 0.0, 0.0, 0.0, 0.0
    for period, (amount, order_cost) in enumerate(zip(demand, inputs.order_costs, strict=True)):
        if periods and measure:
            rate += holding_costs[period - 1]
            more = holding + rate * amount
            after = measure(period - first + 1, quantity + amount, ordering, more)
            if math.isclose(after, before, rel_tol=_EQUAL):
                extends = not heuristic.nearest or more <= max(ordering, holding)
            else:
                extends = after < before
            if tried is not None:
                tried.append(Lot(first, period, quantity + amount, ordering, more, after, extends))
            if extends:
                quantity, holding, before = quantity + amount, more, after
                continue
        if amount:
            first, quantity, ordering, holding, rate = period, amount, order_cost, 0.0, 0.0
            before = measure(1, amount, order_cost, 0.0) if measure else 0.0
            periods.append(period)
            if tried is not None:
                tried.append(Lot(period, period, amount, order_cost, 0.0, before, True))
    return periods

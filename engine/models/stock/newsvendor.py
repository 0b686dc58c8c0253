"""A shelf life of one period. Nothing is carried over, so each period is a newsvendor problem of its own."""

import math

import numpy as np

from ...core.inputs import in_turn
from ...core.progress import Progress, part
from .choice import CURVES_KEPT
from .inputs import StockInputs
from .measures import CostSplit, Measures
from .optimum import Optimum, optimise
from .problem import Problem
from .rules import Expiry, Ordering, level_after_order


def is_newsvendor(problem: Problem) -> bool:
    """Whether the periods are independent. A limit on the stock ties an order to those still under way."""
    untied = not problem.lead_time or problem.limits.ceiling == math.inf
    return problem.inputs.shelf_life == 1 and problem.lead.plain and untied


def solve_newsvendor(problem: Problem, progress: Progress) -> Optimum:
    inputs, alpha, lead, length = problem.inputs, problem.discount, problem.lead_time, problem.length
    solved: dict[StockInputs, Optimum] = {}

    def period_of(period: int, stock: float = 0.0) -> tuple[Optimum, list[float], float]:
        """Return a period's optimum, the parts of its cost, and its waste."""
        costs, demand = problem.costs(period), in_turn(inputs.demand, period + lead)
        # An order that is still under way at the end of the horizon counts among the leftovers.
        ending = alpha ** (length - period) * inputs.end_stock_cost if inputs.periods and period + lead >= length else 0
        single = inputs.model_copy(update={
            "periods": 1, "demand": (demand,), "holding_cost": (costs.holding,), "shortage_cost": (costs.shortage,),
            "purchase_cost": (costs.purchase + ending,), "order_cost": (costs.order,), "lead_time": 0, "discount": 1.0,
            "end_stock_cost": alpha**lead * inputs.waste_cost, "shelf_life": None, "initial_stock": stock,
            "can_order": (in_turn(inputs.can_order, period),),
        })  # fmt: skip
        if single not in solved:
            solved[single] = optimise(Problem(single), part(progress, period / length, (period + 1) / length))
        found = solved[single]
        level, split = level_after_order(found.policy[0], stock, single.limits), found.measures.cost_split
        parts = [split.ordering, costs.purchase * (level - stock), split.holding, split.shortage]
        waste = max(level - found.measures.fill_rate * in_turn(problem.demands, period + lead).mean, 0)
        return found, [*parts, ending * (level - stock), split.ending], waste

    periods, first = (
        [period_of(period) for period in range(length)],
        period_of(0, 0.0 if lead else inputs.initial_stock),
    )
    if not problem.infinite:
        periods[0] = first
    costs = alpha ** np.arange(length) @ np.array([parts for _, parts, _ in periods])
    if problem.infinite:
        costs = costs / length if alpha == 1 else costs / (1 - alpha**length) + np.subtract(first[1], periods[0][1])
    optima, demand = [found for found, _, _ in periods], np.resize(problem.arrival_means(), length)
    each = [found.measures for found in optima]
    service = np.array(
        [(one.fill_rate, *one.stockout_probability, *one.mean_stock, *one.order_probability) for one in each]
    ).T
    measures = Measures.of(
        CostSplit(*costs.tolist()), demand, demand * (1 - service[0]), service[1], service[2], service[3],
        sum(waste for _, _, waste in periods),
    )  # fmt: skip
    policy = tuple(found.policy[0] for found in optima)
    # All that is on hand or on order now will be gone when this order arrives.
    expiry = Expiry(1.0, ((*[math.inf] * (lead - 1), 0.0),)) if lead else None
    curves = tuple(curve for found in optima[:CURVES_KEPT] for curve in found.curves)
    step, rough = max(found.step for found in optima), any(found.rough for found in optima)
    return Optimum(policy, measures, curves, step, rough, Ordering(policy, problem.limits, expiry))

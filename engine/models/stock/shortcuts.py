"""What two usual shortcuts would cost, under the same model as the optimum."""

import math

import numpy as np

from ...core.progress import Progress, part, silent
from ...demand.shortcut import shortcut_levels
from .measures import Measures
from .problem import Problem
from .result import StockResult
from .rules import Policy, reorder_rule
from .solver import evaluate, method_for


def textbook(result: StockResult, progress: Progress = silent) -> tuple[Policy, Measures]:
    """Return the optimum of the model that charges for the stock at each period's end, and so ignores the pattern."""
    inputs = result.inputs
    if inputs.pattern.kind == "start":
        return result.policy, result.measures
    plain = Problem(inputs.replaced(pattern={"kind": "start"}))
    policy = method_for(inputs)(plain, part(progress, 0, 0.7)).policy
    return policy, evaluate(Problem(inputs), policy, result.step, part(progress, 0.7, 1))


def safety_stock(result: StockResult, progress: Progress = silent) -> tuple[Policy, Measures]:
    """Return the rule of normal safety stock plus the economic order quantity, in its best textbook form."""
    inputs, problem = result.inputs, Problem(result.inputs)
    periods = np.arange(min(inputs.cycle, problem.length))
    arrivals = periods + inputs.lead_time
    means, variances = (
        np.take(problem.over_lead_time(each) + problem.at_arrival(each), periods, mode="wrap")
        for each in (problem.means, problem.variances)
    )
    lows, highs = shortcut_levels(
        problem.means.mean(), math.sqrt(problem.variances.mean()), means, np.sqrt(variances),
        np.take(inputs.holding_cost, arrivals, mode="wrap"), np.take(inputs.order_cost, periods, mode="wrap"),
        inputs.whole, np.take(problem.shortage_costs, arrivals, mode="wrap"),
    )  # fmt: skip
    levels = zip(lows.tolist(), highs.tolist(), strict=True)
    policy = tuple(reorder_rule(low, high) if low >= 0 or not inputs.lost else () for low, high in levels)
    return policy, evaluate(problem, policy, result.step, progress)

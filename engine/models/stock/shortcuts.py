"""What two usual shortcuts would cost, under the same model as the optimum."""

import math

import numpy as np

from ...core.progress import Progress, part, silent
from ...demand.shortcut import shortcut_levels
from .measures import Measures
from .problem import Problem
from .result import StockResult
from .rules import Policy, reorder_rule
from .solver import best_rule, evaluate


def textbook(result: StockResult, progress: Progress = silent) -> tuple[Policy, Measures]:
    """Return the optimum of the model that charges for the stock at each period's end, and so ignores the pattern."""
    inputs = result.inputs
    if inputs.pattern.kind == "start":
        return result.leading.policy, result.leading.measures
    plain = Problem(inputs.replaced(pattern={"kind": "start"}))
    found = best_rule(plain, part(progress, 0, 0.7))[1]
    rule = found.capped.ordering if found.capped else found.ordering or found.policy
    return found.policy, evaluate(Problem(inputs), rule, result.step, part(progress, 0.7, 1))


def safety_stock(result: StockResult, progress: Progress = silent) -> tuple[Policy, Measures]:
    """Return the rule of normal safety stock plus the economic order quantity, in its best textbook form."""
    inputs, problem = result.inputs, Problem(result.inputs)
    periods = np.arange(min(inputs.cycle, problem.length))
    arrivals = periods + inputs.lead_periods
    means, variances = (
        np.take(problem.over_lead_time(each) + problem.at_arrival(each), periods, mode="wrap")
        for each in (problem.means, problem.variances)
    )
    # The stock must also last through the days without orders, and through a late delivery.
    idle, late = np.take(problem.waits(), periods, mode="wrap") - 1, inputs.lead_time_sd * bool(inputs.lead_time)
    means = means + idle * problem.means.mean()
    variances = variances + idle * problem.variances.mean() + (late * problem.means.mean()) ** 2
    lows, highs = shortcut_levels(
        problem.means.mean(), math.sqrt(problem.variances.mean()), means, np.sqrt(variances),
        np.take(inputs.holding_cost, arrivals, mode="wrap"), np.take(inputs.order_cost, periods, mode="wrap"),
        inputs.whole, np.take(problem.shortage_costs, arrivals, mode="wrap"),
    )  # fmt: skip
    levels = zip(lows.tolist(), highs.tolist(), strict=True)
    policy = tuple(reorder_rule(low, high) if low >= 0 or not inputs.lost else () for low, high in levels)
    return policy, evaluate(problem, policy, result.step, progress)

"""What two usual shortcuts would cost, under the same model as the optimum."""

import math

import numpy as np
from scipy import special

from ...core.inputs import in_turn
from ...core.progress import Progress, part, silent
from .measures import Measures
from .problem import Problem
from .result import StockResult
from .rules import Policy, reorder_rule
from .solver import best_rule, evaluate


def textbook(result: StockResult, progress: Progress = silent) -> tuple[Policy, Measures]:
    """Return the optimum of the model that charges for the stock at each period's end, and so ignores the pattern."""
    inputs = result.inputs
    if inputs.pattern.kind == "start":
        return result.advised.ordering.policy, result.advised.measures
    plain = Problem(inputs.replaced(pattern={"kind": "start"}))
    found = best_rule(plain, part(progress, 0, 0.7))[1]
    rule = found.capped.ordering if found.capped else found.ordering or found.policy
    return found.policy, evaluate(Problem(inputs), rule, result.step, part(progress, 0.7, 1))


def safety_stock(result: StockResult, progress: Progress = silent) -> tuple[Policy, Measures]:
    """Reorder at the mean demand until the next order can arrive, plus z sd, and add the economic order quantity.

    z is the normal quantile of p / (p + h), and the quantity is √(2·K·mean / h).
    """
    inputs, problem = result.inputs, Problem(result.inputs)
    means = problem.over_lead_time(problem.means) + problem.at_arrival(problem.means)
    spreads = np.sqrt(problem.over_lead_time(problem.variances) + problem.at_arrival(problem.variances))
    rules = []
    for period in range(min(inputs.cycle, problem.length)):
        arrival, phase = period + inputs.lead_periods, period % len(means)
        holding, shortage = in_turn(inputs.holding_cost, arrival), in_turn(problem.shortage_costs, arrival)
        low = max(float(means[phase] + special.ndtri(shortage / (shortage + holding)) * spreads[phase]), 0)
        high = low + math.sqrt(2 * in_turn(inputs.order_cost, period) * problem.means.mean() / holding)
        if inputs.whole:
            low, high = min(round(low), round(high) - 1), round(high)
        rules.append(reorder_rule(low, high) if low >= 0 or not inputs.lost else ())
    return tuple(rules), evaluate(problem, tuple(rules), result.step, progress)

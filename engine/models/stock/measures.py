"""What a policy costs and how it serves, from the distribution of the stock."""

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats
from ...core.inputs import in_turn
from ...core.progress import Progress, part
from .constrained_flow import ConstrainedFlow
from .flow import OrderOutcome, StockFlow
from .lattice import GENEROUS_POINTS, Lattice, backlog_depth, cover, refuse_if_too_wide
from .problem import Problem
from .rules import Policy, level_after_order
from .tables import Tables


class CostSplit(NamedTuple):
    ordering: float
    purchase: float
    holding: float
    shortage: float
    ending: float
    waste: float = 0.0


@dataclass(frozen=True)
class Measures:
    """The cost and the service of a policy.

    Lists are by period of ordering; with a lead time they describe the period of arrival.

    On an infinite horizon they hold the long run, for each period of the cycle.
    """

    cost_split: CostSplit
    fill_rate: float
    fill_rate_by_period: tuple[float, ...]
    stockout_probability: tuple[float, ...]
    mean_stock: tuple[float, ...]
    order_probability: tuple[float, ...]
    cost_margin: float | None = None
    """Half the 95% interval of a simulated cost; None when the cost is computed."""
    fill_rate_margin: float | None = None
    waste_share: float = 0.0
    """The share of the goods that leave the shelf, sold or thrown away, that is thrown away."""

    @classmethod
    def of(
        cls, split: CostSplit, demand: Floats, unserved: Floats, stockouts: Floats, stock: Floats, orders: Floats,
        waste: float = 0.0,
    ) -> "Measures":  # fmt: skip
        """Return the measures of these expected amounts by period, and of so much waste in all of them."""
        unserved = np.clip(unserved, 0, demand)
        return cls(
            cost_split=split,
            fill_rate=float(1 - unserved.sum() / (demand.sum() or 1)),
            fill_rate_by_period=tuple((1 - unserved / np.where(demand > 0, demand, 1)).tolist()),
            stockout_probability=tuple(np.clip(stockouts, 0, 1).tolist()),
            mean_stock=tuple(np.maximum(stock, 0).tolist()),
            order_probability=tuple(np.clip(orders, 0, 1).tolist()),
            waste_share=waste / (waste + float((demand - unserved).sum()) or 1),
        )

    @property
    def expected_cost(self) -> float:
        return math.fsum(self.cost_split)


def measure(problem: Problem, policy: Policy, step: float, progress: Progress) -> Measures:
    """Follow the stock under any policy, on a lattice as fine as `step`."""
    if len(problem.shortage_costs) > 1:
        return _measure(problem, policy, step, progress)
    if (policy, step) not in problem.measured:
        problem.measured[policy, step] = _measure(problem, policy, step, progress), problem.shortage_costs[0]
    known, cost = problem.measured[policy, step]
    shortage = known.cost_split.shortage * (problem.shortage_costs[0] / cost)
    measures: Measures = replace(known, cost_split=known.cost_split._replace(shortage=shortage))
    return measures


def _measure(problem: Problem, policy: Policy, step: float, progress: Progress) -> Measures:
    start = level_after_order(policy[0], problem.inputs.initial_stock, problem.limits)
    flow = ConstrainedFlow if problem.limited else StockFlow
    lattice = _lattice(problem, policy, step, 0)
    refuse_if_too_wide(problem, lattice, "own_rule.order_up_to")
    top = lattice.level(lattice.size - 1)
    near = flow(Tables(problem, lattice), policy)
    if not problem.infinite and start > max(top, 0) + problem.most_demand(problem.length):
        return _never_short(problem)

    def from_start() -> StockFlow:
        if start <= top:
            return near
        far_step = max(step, start / (4 * GENEROUS_POINTS))
        return flow(Tables(problem, _lattice(problem, policy, far_step, start)), policy)

    if not problem.infinite:
        outcomes = from_start().first_periods(progress)[0]
        return _summary(problem, outcomes, _split(problem, outcomes))
    long_run = (near if problem.means.any() else from_start()).long_run(part(progress, 0, 0.5))
    if problem.discount == 1:
        return _summary(problem, long_run, _split(problem, long_run) / len(long_run))
    return _summary(problem, long_run, _split(problem, from_start().discounted(part(progress, 0.5, 1))))


def _lattice(problem: Problem, policy: Policy, step: float, start: float) -> Lattice:
    """Return levels that hold the policy, down to where all stock is treated alike, and up to `start`."""
    bands = {band for rule in policy for band in rule}
    targets = [band.order_up_to for band in bands]
    edges = [edge for band in bands for edge in (band.lowest, band.highest) if edge > -math.inf]
    open_rules = [rule for period, rule in enumerate(policy) if in_turn(problem.limits.most, period)]
    if not edges or not all(rule and rule[0].lowest == -math.inf for rule in open_rules):
        edges.append(0)
    low = 0 if problem.lost else min(edges) - 2 * step
    high = max([*targets, *edges, *([start] if start else [])]) + 2 * step
    if problem.limited:
        limits = problem.limits
        high = max(min(high + limits.smallest, limits.ceiling + 2 * step), start + 2 * step)
        if not problem.lost:
            spread = 7 * problem.spread_until_closing()
            certain = max(float((problem.over_lead_time(problem.means) - spread).min()), 0)
            low = min(low, min(targets, default=0) - limits.least, limits.ceiling - limits.least, certain)
            low = min(low, max(problem.inputs.initial_stock, -1e4 * problem.means.mean())) if limits.capped else low
            low -= 2 * limits.pack + backlog_depth(problem)[0]
    anchors = [*targets, problem.inputs.initial_stock]
    lattice = cover(problem, low, high, step, anchors)
    # A step coarser than the one asked for needs the same room below the lowest edge.
    return lattice if problem.lost else replace(lattice, first=lattice.first - 1)


def _never_short(problem: Problem) -> Measures:
    """Return the measures for so much stock that nothing is ever ordered or lacking."""
    periods = problem.length
    closing = problem.inputs.initial_stock - np.cumsum(np.resize(problem.means, periods))
    equivalent = problem.at_arrival(problem.equivalent_means)
    stock = closing + np.resize(problem.means - problem.over_lead_time(problem.means) - equivalent, periods)
    outcomes = np.zeros((periods, len(OrderOutcome)))
    outcomes[:, OrderOutcome.STOCK] = stock
    outcomes[-1, OrderOutcome.LEFT] = closing[-1]
    return _summary(problem, outcomes, _split(problem, outcomes))


def _split(problem: Problem, outcomes: Floats) -> Floats:
    periods = range(len(outcomes))
    prices = np.array([problem.costs(period) for period in periods])
    amounts = outcomes[:, [OrderOutcome.ORDERS, OrderOutcome.BOUGHT, OrderOutcome.STOCK, OrderOutcome.SHORTAGE]]
    running = problem.discount ** np.array(periods, dtype=float) @ (prices * np.maximum(amounts, 0))
    inputs, last = problem.inputs, outcomes[-1]
    ending = inputs.end_stock_cost * last[OrderOutcome.LEFT] + inputs.end_backlog_cost * last[OrderOutcome.OWED]
    return np.append(running, 0 if problem.infinite else problem.discount ** len(outcomes) * ending)


def _summary(problem: Problem, outcomes: Floats, split: Floats) -> Measures:
    demand = np.resize(problem.arrival_means(), len(outcomes))
    columns = OrderOutcome.UNSERVED, OrderOutcome.STOCKOUT, OrderOutcome.STOCK, OrderOutcome.ORDERS
    unserved, stockouts, stock, orders = outcomes[:, columns].T
    return Measures.of(CostSplit(*split.tolist()), demand, unserved, stockouts, stock, orders)

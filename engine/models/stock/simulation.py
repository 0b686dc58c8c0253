"""A seeded simulator that follows the stock through each period, by the model's definition.

It reads the inputs directly and shares no arithmetic with the solver, so each checks the other.
"""

import itertools
import math
from collections import deque
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats
from ...core.inputs import in_turn
from ...core.progress import Progress, silent
from .inputs import StockInputs
from .measures import CostSplit, Measures
from .rules import Policy

Decide = Callable[[int, Floats], Floats]
"""The level after ordering, from the period and the stock on hand and on order."""


class Period(NamedTuple):
    """One period of every run. Arrays end with the axis of the runs."""

    bought: Floats
    opening: Floats
    """Stock on hand less backlog, once the period's delivery is in."""
    demand: Floats
    position: Floats
    """Stock on hand and on order at the period's end."""


def following(policy: Policy) -> Decide:
    def decide(period: int, stock: Floats) -> Floats:
        level = stock
        for lowest, highest, order_up_to in in_turn(policy, period):
            slack = 1e-12 * max(abs(highest), abs(order_up_to))  # sums of decimals miss a level by this
            level = np.where((stock >= lowest - slack) & (stock <= highest + slack), order_up_to, level)
        return level

    return decide


def demands(inputs: StockInputs, random: np.random.Generator, runs: int) -> Iterator[Floats]:
    return (distribution.sample(random, runs) for distribution in itertools.cycle(inputs.demand))


def run(inputs: StockInputs, decide: Decide, start: Floats, periods: int, drawn: Iterator[Floats]) -> Iterator[Period]:
    """Simulate `periods` periods with orders, and then the lead time.

    Runs with the same last index meet the same demand.
    """
    on_hand = position = start
    on_order = deque([np.zeros_like(start)] * inputs.lead_time)
    for period in range(periods + inputs.lead_time):
        level = decide(period, position) if period < periods else position
        bought = np.maximum(level - position, 0)
        on_order.append(bought)
        opening = on_hand + on_order.popleft()
        demand = next(drawn)
        sold = np.minimum(demand, np.maximum(opening, 0)) if inputs.lost else demand
        on_hand, position = opening - sold, level - sold
        yield Period(bought, opening, demand, position)


class Trial(NamedTuple):
    """How to simulate a policy: each period's weight in the cost, and which periods are the warm-up."""

    weights: Floats
    cycle: int
    warm_up: int
    starts: tuple[float, float]
    """The runs start evenly spread between these two levels."""

    def start(self, inputs: StockInputs, runs: int) -> Floats:
        levels = np.linspace(*self.starts, runs)
        return np.round(levels) if inputs.whole else levels


def trial(inputs: StockInputs, policy: Policy, least_periods: int = 200) -> Trial:
    """Lay out a run. On an infinite horizon it lasts many cycles, and its later part stands for the rest."""
    initial = (inputs.initial_stock, inputs.initial_stock)
    if inputs.periods:
        return Trial(inputs.discount ** np.arange(inputs.periods, dtype=float), inputs.periods, 0, initial)
    cycle = math.lcm(inputs.cycle, len(policy))
    mean = np.mean([distribution.sample(np.random.default_rng(0), 1000).mean() for distribution in inputs.demand])
    bands = [rule[0] for rule in policy if rule]
    batch = max((band.order_up_to - band.highest for band in bands), default=0)
    rhythm = inputs.lead_time + (max(batch, inputs.whole) / mean if mean else 0)
    warm_up = cycle * math.ceil(min(max(least_periods / 4, 5 * rhythm), 1000) / cycle)
    kept = np.arange(4 * warm_up) >= warm_up
    if inputs.discount < 1:
        weights = inputs.discount ** np.arange(len(kept), dtype=float)
        shape = kept * inputs.discount ** (np.arange(len(kept)) % cycle)
        tail = inputs.discount ** len(kept) / (1 - inputs.discount)
        return Trial(weights + tail * shape / shape.sum(), cycle, warm_up, initial)
    spread = (bands[0].highest, bands[0].order_up_to) if bands else (0, 0)
    return Trial(kept / kept.sum(), cycle, warm_up, spread if mean else initial)


class RunTotals(NamedTuple):
    """The totals of simulated runs.

    `costs` has the parts of a `CostSplit` along its first axis. The rest are by period of the cycle.
    """

    costs: Floats
    demand: Floats
    unserved: Floats
    stockouts: Floats
    stock: Floats
    orders: Floats
    fill_margin: float


def add_up(inputs: StockInputs, decide: Decide, start: Floats, plan: Trial, seed: int, progress: Progress) -> RunTotals:
    """Return the costs of each run, with a weight for each period, and the mean service after the warm-up.

    The stock within a period is read at one random instant of each run, which has no bias.
    """
    random = np.random.default_rng(seed)
    weights, cycle, warm_up, _ = plan
    periods, lead = len(weights), inputs.lead_time
    costs = np.zeros((len(CostSplit._fields), *start.shape))
    service = np.zeros((5, cycle))
    asked, missed = np.zeros(start.shape[-1]), np.zeros_like(start)
    for period, now in enumerate(run(inputs, decide, start, periods, demands(inputs, random, start.shape[-1]))):
        progress(period / (periods + lead))
        if period < periods:
            ordered = now.bought > 1e-9 * np.abs(now.position)
            costs[0] += weights[period] * in_turn(inputs.order_cost, period) * ordered
            costs[1] += weights[period] * in_turn(inputs.purchase_cost, period) * now.bought
            service[4, period % cycle] += ordered.mean() * (period >= warm_up)
        if period + 1 == inputs.periods:
            left, owed = np.maximum(now.position, 0), np.maximum(-now.position, 0)
            costs[4] = inputs.discount**periods * (inputs.end_stock_cost * left + inputs.end_backlog_cost * owed)
        if period < lead:
            continue
        level = now.opening - now.demand * inputs.pattern.sold_by(random.random(len(now.demand)))
        held = np.maximum(level, 0)
        unserved = np.maximum(now.demand - np.maximum(now.opening, 0), 0)
        weight = weights[period - lead] * inputs.discount**lead
        costs[2] += weight * in_turn(inputs.holding_cost, period) * held
        shortage = unserved if inputs.lost else held - level
        costs[3] += weight * in_turn(inputs.shortage_cost or (0,), period) * shortage
        if period - lead >= warm_up:
            asked, missed = asked + now.demand, missed + unserved
            short = now.demand > now.opening + 1e-12 * now.demand
            service[:4, (period - lead) % cycle] += (
                now.demand.mean(),
                unserved.mean(),
                short.mean(),
                held.mean(),
            )
    service /= (periods - warm_up) / cycle
    scatter = missed - asked * missed.mean() / (asked.mean() or 1)
    demand, unserved, stockouts, stock, orders = service
    return RunTotals(costs, demand, unserved, stockouts, stock, orders, _margin(scatter) / (asked.mean() or 1))


def simulate(
    inputs: StockInputs, policy: Policy, runs: int = 2000, seed: int = 0, progress: Progress = silent
) -> Measures:
    """Return the measures of a policy from `runs` random runs, with 95% intervals."""
    plan = trial(inputs, policy)
    start = plan.start(inputs, runs)
    totals = add_up(inputs, following(policy), start, plan, seed, progress)
    return Measures(
        cost_split=CostSplit(*totals.costs.mean(axis=1).tolist()),
        fill_rate=float(1 - totals.unserved.sum() / (totals.demand.sum() or 1)),
        fill_rate_by_period=tuple((1 - totals.unserved / np.where(totals.demand, totals.demand, 1)).tolist()),
        stockout_probability=tuple(totals.stockouts.tolist()),
        mean_stock=tuple(totals.stock.tolist()),
        order_probability=tuple(totals.orders.tolist()),
        cost_margin=_margin(totals.costs.sum(axis=0)),
        fill_rate_margin=totals.fill_margin,
    )


def _margin(samples: Floats) -> float:
    return 1.96 * float(samples.std()) / math.sqrt(samples.shape[-1])

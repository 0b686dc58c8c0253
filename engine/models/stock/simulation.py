"""A seeded simulator that follows the stock through each period, by the model's definition.

It reads the inputs directly and shares no arithmetic with the solver, so each checks the other.
"""

import itertools
import math
from collections import deque
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats
from ...core.inputs import in_turn
from ...core.progress import Progress, silent
from .inputs import StockInputs
from .lead_time import draw_lead_times, draw_portion
from .measures import CostSplit, Measures
from .rules import Ordering, Policy
from .shelf import Shelf

Decide = Callable[[int, Floats, Floats | None], Floats]
"""The order, from the period, the stock on hand and on order, and for goods that spoil `Ordering`'s batches."""


class Period(NamedTuple):
    """One period of every run. With a fraction in the lead time, it lasts from one delivery time to the next."""

    bought: Floats
    opening: Floats
    """Stock on hand less backlog, once the period's delivery is in."""
    demand: Floats
    position: Floats
    """Stock on hand and on order at the period's end."""
    waste: Floats
    counted: Floats
    """1 from the arrival of the first order until one after the last would arrive, and else 0."""


def following(inputs: StockInputs, rule: Policy | Ordering) -> Decide:
    """Return the orders of a rule. A bare policy keeps to the limits of the inputs."""
    return (rule if isinstance(rule, Ordering) else Ordering(rule, inputs.limits)).order


def demands(inputs: StockInputs, random: np.random.Generator, runs: int) -> Iterator[Floats]:
    return (distribution.sample(random, runs) for distribution in itertools.cycle(inputs.demand))


def run(inputs: StockInputs, decide: Decide, start: Floats, periods: int, drawn: Iterator[Floats]) -> Iterator[Period]:
    """Simulate `periods` periods with orders, and then the longest lead time."""
    lead, nothing = inputs.lead, np.zeros(len(start))
    random = np.random.default_rng(periods)
    waits = draw_lead_times(lead, random, periods + 1, len(start)) if len(lead.chances) > 1 else None
    first, end = (lead.shortest, periods + lead.shortest) if waits is None else (waits[0], periods + waits[-1])
    halves = _halves(inputs, drawn, random)
    early, late = next(halves)
    # `unseen` was sold after the period's order was placed, while the delivery was still to come.
    unseen = np.minimum(early, start) if inputs.lost else early
    on_hand, position = start - unseen, start - unseen
    due = deque(np.zeros((lead.longest + 1, len(start))))
    shelf = Shelf(inputs.shelf_life, inputs.sell == "newest_first", on_hand) if inputs.shelf_life else None
    for period in range(periods + lead.longest):
        batches = shelf.with_orders(np.array(due)) if shelf else None
        bought = decide(period, position + unseen, batches) if period < periods else nothing
        if waits is None:
            due[-1] += bought
        elif period < periods:
            for wait in range(waits[period].min(), waits[period].max() + 1):
                due[wait] += bought * (waits[period] == wait)
        arrival = due.popleft()
        due.append(np.zeros(len(start)))
        opening, before = on_hand + arrival, late
        early, late = next(halves, (nothing, nothing))
        demand = before + early
        sold = np.minimum(demand, np.maximum(opening, 0)) if inputs.lost else demand
        unseen = np.maximum(sold - before, 0)
        waste = shelf.pass_period(arrival, sold) if shelf else nothing
        on_hand, position = opening - sold - waste, position + bought - sold - waste
        yield Period(bought, opening, demand, position + unseen, waste, nothing + ((period >= first) & (period < end)))


def _halves(
    inputs: StockInputs, drawn: Iterator[Floats], random: np.random.Generator
) -> Iterator[tuple[Floats, Floats]]:
    """Yield each period's demand before and after its delivery time."""
    lead, whole = inputs.lead, inputs.whole
    distributions = [each.distribution() for each in inputs.demand] if lead.fraction else []
    for period, demand in enumerate(drawn):
        early = (
            draw_portion(demand, in_turn(distributions, period), lead, whole, random) if distributions else 0 * demand
        )
        yield early, demand - early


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
    rhythm: float = inputs.lead.longest + (inputs.shelf_life or 0)
    rhythm += max(batch, inputs.whole, inputs.limits.smallest) / mean if mean else 0
    warm_up = cycle * math.ceil(min(max(least_periods / 4, 5 * rhythm), 1000) / cycle)
    kept = np.arange(4 * warm_up) >= warm_up
    if inputs.discount < 1:
        weights = inputs.discount ** np.arange(len(kept), dtype=float)
        shape = kept * inputs.discount ** (np.arange(len(kept)) % cycle)
        tail = inputs.discount ** len(kept) / (1 - inputs.discount)
        return Trial(weights + tail * shape / shape.sum(), cycle, warm_up, initial)
    spread = (
        (bands[0].highest, max(bands[0].order_up_to, bands[0].highest + inputs.limits.smallest)) if bands else (0, 0)
    )
    return Trial(kept / kept.sum(), cycle, warm_up, spread if mean else initial)


def simulate(
    inputs: StockInputs, policy: Policy | Ordering, runs: int = 2000, seed: int = 0, progress: Progress = silent
) -> Measures:
    """Return the measures of a policy from `runs` random runs, with 95% intervals.

    The stock within a period is read at one random instant of each run, which has no bias.
    """
    random, lead = np.random.default_rng(seed), inputs.lead_periods
    weights, cycle, warm_up, _ = plan = trial(inputs, policy.policy if isinstance(policy, Ordering) else policy)
    periods, drawn = len(weights), demands(inputs, random, runs)
    costs, service = np.zeros((len(CostSplit._fields), runs)), np.zeros((6, cycle))
    asked, missed = np.zeros((2, runs))
    for period, now in enumerate(run(inputs, following(inputs, policy), plan.start(inputs, runs), periods, drawn)):
        progress(period / (periods + inputs.lead.longest))
        if period < periods:
            ordered = now.bought > 1e-9 * np.abs(now.position)
            costs[0] += weights[period] * in_turn(inputs.order_cost, period) * ordered
            costs[1] += weights[period] * in_turn(inputs.purchase_cost, period) * now.bought
            service[5, period % cycle] += ordered.mean() * (period >= warm_up)
        if period + 1 == inputs.periods:
            left, owed = np.maximum(now.position, 0), np.maximum(-now.position, 0)
            costs[4] = inputs.discount**periods * (inputs.end_stock_cost * left + inputs.end_backlog_cost * owed)
        if period < inputs.lead.shortest:
            continue
        level = now.opening - now.demand * inputs.pattern.sold_by(random.random(runs))
        held = np.maximum(level, 0)
        unserved = np.maximum(now.demand - np.maximum(now.opening, 0), 0)
        order = min(max(period - lead, 0), periods - 1)
        weight = now.counted * weights[order] * inputs.discount ** (period - order + inputs.lead_time - lead)
        costs[2] += weight * in_turn(inputs.holding_cost, period) * held
        costs[3] += weight * in_turn(inputs.shortage_cost or (0,), period) * (unserved if inputs.lost else held - level)
        costs[5] += weight * inputs.waste_cost * now.waste
        if order >= warm_up:
            asked, missed = asked + now.demand * now.counted, missed + unserved * now.counted
            short = now.demand > now.opening + 1e-12 * now.demand
            service[:5, order % cycle] += np.array([now.demand, unserved, short, held, now.waste]) @ now.counted / runs
    demand, unserved, stockouts, stock, waste, orders = service / ((periods - warm_up) / cycle)
    split = CostSplit(*costs.mean(axis=1).tolist())
    scatter = missed - asked * missed.mean() / (asked.mean() or 1)
    return replace(
        Measures.of(split, demand, unserved, stockouts, stock, orders, float(waste.sum())),
        cost_margin=_margin(costs.sum(axis=0)),
        fill_rate_margin=_margin(scatter) / (float(asked.mean()) or 1),
    )


def _margin(samples: Floats) -> float:
    return 1.96 * float(samples.std()) / math.sqrt(samples.shape[-1])

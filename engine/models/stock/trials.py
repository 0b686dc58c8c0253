"""Many (s, S) rules simulated at once on the same demand, with lost sales: what the search compares.

Three things keep the noise low. Each period's demands are the quantiles of its distribution, shuffled among the runs.
A period is charged its expected cost, given its opening stock. In the long run, orders are scaled to what left the
shelf, so that it does not matter where in its cycle a run ends.
"""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...core.arrays import Floats, Integers
from ...core.progress import Progress
from ...demand.distributions import Distribution
from .lanes import Candidates, Paths, Scenario, simulate_lanes
from .lead_time import draw_lead_times, draw_portion
from .measures import CostSplit, Measures
from .problem import Problem

_QUANTILES = 2**15
_TABLE_POINTS = 2048
_MOST_NUMBERS = 1_500_000  # of one array of paths


class Layout(NamedTuple):
    """How long a run lasts."""

    weights: Floats
    """Of each period's order in the cost."""
    warm_up: int
    long_run: bool


def layout(problem: Problem, cycle: int, batch: float) -> Layout:
    """Return a run that is long beside the lead time, the shelf life, and the time that an order of `batch` lasts."""
    alpha = problem.discount
    if not problem.infinite:
        return Layout(alpha ** np.arange(problem.length, dtype=float), 0, long_run=False)
    mean, lead, life = float(problem.means.mean()), problem.lead.longest, problem.inputs.shelf_life or 0
    rhythm = min(batch / mean, life or math.inf) if mean else 0
    warm_up = cycle * math.ceil((lead + min(max(2 * lead + 10, rhythm) + life, 400)) / cycle)
    periods = warm_up + cycle * math.ceil(min(max(80, 5 * lead, 5 * rhythm, 3 * life), 800) / cycle)
    kept = np.arange(periods) >= warm_up
    if alpha == 1:
        return Layout(kept / kept.sum(), warm_up, long_run=bool(mean))
    shape = kept * alpha ** (np.arange(periods) % cycle)  # the later part stands for all that follows
    tail = alpha**periods / (1 - alpha)
    return Layout(alpha ** np.arange(periods, dtype=float) + tail * shape / shape.sum(), warm_up, long_run=False)


class Score(NamedTuple):
    """What a rule came to. Its cost is `other_costs` + p·`shortage`, whatever the factor p on the shortage costs."""

    other_costs: float
    shortage: float
    fill_rate: float
    measures: Measures | None


@lru_cache(maxsize=12)
def _ranks(periods: int, runs: int, seed: int) -> NDArray[np.uint16]:
    """Return a Latin hypercube: in each period, one quantile from each of `runs` equal strata."""
    random, stratum = np.random.default_rng(seed), _QUANTILES // runs
    strata = random.permuted(np.tile(np.arange(runs, dtype=np.uint16) * np.uint16(stratum), (periods, 1)), axis=1)
    return np.asarray(strata + random.integers(stratum, size=strata.shape, dtype=np.uint16), dtype=np.uint16)


def _quantiles(demand: Distribution) -> Floats:
    ends = np.round(np.cumsum(demand.atoms.weights) * _QUANTILES).astype(np.int64)
    return np.repeat(demand.atoms.values, np.diff(ends, prepend=0))


class Trials:
    """One sample of demand, of about `size` periods in all runs together."""

    def __init__(self, problem: Problem, plan: Layout, cycle: int, size: int, seed: int) -> None:
        self._problem, self._plan, self._cycle = problem, plan, cycle
        self._orders = len(plan.weights)
        periods = self._orders + problem.lead.longest
        self._runs = 2 ** min(max(round(math.log2(size / periods)), 4), 14)
        self._random = np.random.default_rng([seed, 1])
        ranks = _ranks(2 ** periods.bit_length(), self._runs, seed)[: periods + 1]
        demand, count = np.empty(ranks.shape), len(problem.demands)
        early = np.zeros(ranks.shape) if problem.lead.fraction else None
        for phase, each in enumerate(problem.demands[: len(ranks)]):
            demand[phase::count] = _quantiles(each)[ranks[phase::count]]
            if early is not None:
                early[phase::count] = draw_portion(
                    demand[phase::count], each, problem.lead, problem.whole, self._random
                )
        if early is not None:  # periods then run from one delivery to the next
            demand[:-1] += early[1:] - early[:-1]
        # Small whole numbers are exact in single precision, which is quicker.
        largest = problem.inputs.initial_stock + 20 * periods * (problem.means.max() + problem.limits.smallest)
        if problem.whole and early is None and not problem.inputs.shelf_life and largest < 2**23:
            demand = demand.astype(np.float32)
        arrived, self._counted = self._deliveries(periods)
        self._scenario = Scenario(demand[:-1], early, arrived, self._orders, plan.long_run)
        # The rows of the paths that are charged, and the period of the order that each belongs to.
        self._first = problem.lead_time + plan.warm_up if plan.long_run else problem.lead.shortest
        self._charged = np.arange(self._first, problem.lead_time + self._orders if plan.long_run else periods)
        self._of_order = (self._charged - problem.lead_time).clip(0, self._orders - 1)

    def _deliveries(self, periods: int) -> tuple[Integers | None, Floats | None]:
        """Return how many orders have arrived by each period of each run, and whether one of them answers for it."""
        lead = self._problem.lead
        if len(lead.chances) == 1:
            return None, None
        due = draw_lead_times(lead, self._random, self._orders + 1, self._runs) + np.arange(self._orders + 1)[:, None]
        cells = (due * self._runs + np.arange(self._runs)).ravel()
        arrived = np.bincount(cells, minlength=(periods + 1) * self._runs).reshape(-1, self._runs).cumsum(axis=0)
        counted = (arrived > 0) & (arrived <= self._orders)
        return arrived, None if self._plan.long_run else counted.astype(float)

    def scores(self, candidates: Candidates, progress: Progress, detailed: bool = False) -> list[Score]:
        """Return the score of each candidate, and if `detailed` its measures at the problem's shortage cost."""
        share = max(_MOST_NUMBERS // self._scenario.demand.size, 1)
        found: list[Score] = []
        for first in range(0, len(candidates.share), share):
            progress(first / len(candidates.share))
            paths = simulate_lanes(self._problem, self._scenario, candidates.part(slice(first, first + share)))
            found += self._score(paths, detailed)
        if not self._plan.long_run:
            return found
        # A run's first stock must not make up for orders that cannot keep up.
        bounds = (candidates.supply / self._problem.means.mean()).tolist()
        return [each._replace(fill_rate=min(each.fill_rate, most)) for each, most in zip(found, bounds, strict=True)]

    def _tables(self) -> tuple[Floats, Floats]:
        """Return for each period of the demand list the expected loss, backlog and risk by stock, and its step."""
        problem, tables, steps = self._problem, [], []
        for demand, equivalent in zip(problem.demands, problem.equivalents, strict=True):
            top = min(demand.high, demand.mean + 30 * demand.sd) or 1
            step = 1 if problem.whole and top < _TABLE_POINTS else top / (_TABLE_POINTS - 1)
            levels = step * np.arange(_TABLE_POINTS, dtype=float)
            shown = levels[: math.ceil(top / step) + 1]
            lost = demand.loss(shown)
            owed = lost if equivalent is demand else equivalent.loss(shown)
            tables.append(np.zeros((3, _TABLE_POINTS)))
            tables[-1][:, : len(shown)] = lost, owed, demand.survival(shown + 1e-6 * step)
            steps.append(step)
        problem.measured[Trials] = found = np.concatenate(tables, axis=1), np.array(steps)
        return found

    def _service(self, opening: Floats, detailed: bool) -> tuple[Floats, Floats, Floats | None, Floats]:
        """Return the stock held, the sales lost, the stock-outs and the demand of each charged period."""
        problem, rows = self._problem, self._charged
        if problem.lead.fraction:
            demand = self._scenario.demand[rows, None]
            instants = (np.arange(self._runs) * 0.6180339887 + rows[:, None, None] * 0.7548776662) % 1
            held = np.maximum(opening - demand * problem.inputs.pattern.sold_by(instants), 0)
            lost = np.maximum(demand - opening, 0)
            return held, lost, (lost > 1e-9 * demand).astype(float) if detailed else None, demand
        (tables, steps), phases = (
            problem.measured.get(Trials) or self._tables(),
            (rows % len(problem.demands))[:, None, None],
        )
        tables = tables.astype(opening.dtype, copy=False)
        scaled = opening if (steps == 1).all() and problem.whole else opening / steps[phases] + 0.5
        index = np.minimum(scaled, _TABLE_POINTS - 1).astype(np.intp)
        if len(steps) > 1:
            index += phases * _TABLE_POINTS
        lost = tables[0].take(index)
        held = opening + (lost if problem.inputs.pattern.kind == "start" else tables[1].take(index))
        held -= problem.equivalent_means.astype(held.dtype)[phases]
        return held, lost, tables[2].take(index) if detailed else None, problem.means[phases]

    def _score(self, paths: Paths, detailed: bool) -> list[Score]:
        problem, inputs, plan, rows = self._problem, self._problem.inputs, self._plan, self._charged
        charged = slice(rows[0], rows[-1] + 1)
        held, lost, risk, demand = self._service(paths.opening[charged], detailed)
        waste = None if paths.waste is None else paths.waste[charged]
        if self._counted is not None:
            mask = self._counted[charged, None]
            held, lost, demand = held * mask, lost * mask, demand * mask
            risk, waste = (None if each is None else each * mask for each in (risk, waste))
        first = plan.warm_up if plan.long_run else 0
        bought, periods = paths.orders[first : self._orders], np.arange(first, self._orders)
        ordered = (bought > 0).astype(bought.dtype) if detailed or any(inputs.order_cost) else None
        weights = plan.weights[self._of_order] * problem.discount ** (rows - self._of_order + inputs.lead_time % 1)
        kept = (self._of_order >= plan.warm_up) / (self._orders - plan.warm_up)

        def total(amounts: Floats | None, by_period: Floats) -> Floats:
            if amounts is None or not by_period.any():
                return np.zeros(lost.shape[1:])
            return (
                (by_period.astype(amounts.dtype) @ amounts.reshape(len(amounts), -1))
                .reshape(amounts.shape[1:])
                .astype(float)
            )

        def priced(prices: tuple[float, ...], at: Integers) -> Floats:
            return np.array(prices)[at % len(prices)]

        missed, thrown, asked = total(lost, kept), total(waste, kept), total(demand, kept)
        ordering = total(ordered, plan.weights[first:] * priced(inputs.order_cost, periods))
        purchase = total(bought, plan.weights[first:] * priced(inputs.purchase_cost, periods))
        if plan.long_run:
            supply = total(bought, plan.weights[first:]).mean(axis=1, keepdims=True)
            ratio = (asked - missed + thrown).mean(axis=1, keepdims=True) / np.maximum(supply, 1e-300)
            ordering, purchase = ordering * ratio.clip(0, 10), purchase * ratio.clip(0, 10)
        split = np.array([
            ordering, purchase, total(held, weights * priced(inputs.holding_cost, rows)),
            total(lost, weights * priced(problem.shortage_costs, rows)),
            paths.left * (0 if problem.infinite else problem.discount**self._orders * inputs.end_stock_cost),
            total(waste, weights * inputs.waste_cost),
        ])  # fmt: skip
        costs, mean_demand = split.mean(axis=2).T.tolist(), float(asked.mean()) or 1
        fill_rates = (1 - missed.mean(axis=1) / mean_demand).clip(0, 1).tolist()
        scores = [Score(sum(each) - each[3], each[3], fill, None) for each, fill in zip(costs, fill_rates, strict=True)]
        if risk is None or ordered is None:
            return scores

        def by_period(amounts: Floats, at: Integers) -> Floats:
            counts = (at >= plan.warm_up) * self._cycle / (self._orders - plan.warm_up)
            return np.bincount(at % self._cycle, counts * amounts.mean(axis=1), self._cycle).astype(float)

        sales, spread = by_period(demand[:, 0], self._of_order), 1.96 / math.sqrt(self._runs)
        for at, score in enumerate(scores):
            unserved = by_period(lost[:, at], self._of_order) / np.where(sales > 0, sales, 1)
            spoilt = float(thrown[at].mean())
            measures = Measures(
                CostSplit(*costs[at]), score.fill_rate, tuple((1 - unserved).clip(0, 1).tolist()),
                tuple(by_period(risk[:, at], self._of_order).clip(0, 1).tolist()),
                tuple(by_period(held[:, at], self._of_order).clip(0).tolist()),
                tuple(by_period(ordered[:, at], periods).clip(0, 1).tolist()),
                cost_margin=spread * float(split[:, at].sum(axis=0).std()),
                fill_rate_margin=spread * float(missed[at].std()) / mean_demand,
                waste_share=spoilt / (spoilt + score.fill_rate * float(asked.mean()) or 1),
            )  # fmt: skip
            scores[at] = score._replace(measures=measures)
        return scores

"""The exact recursion for goods with a shelf life, after Nahmias, "Optimal ordering policies for perishable inventory".

    f(x) = min over the allowed orders q of  K·[q > 0] + c·q + E[holding + shortage + waste] + α·E f_next(x′)

x is the stock by age and the orders under way, and x′ is what demand and one more period leave of x and q.
"""

import math

import numpy as np

from ...core.arrays import Floats, Integers
from ...core.inputs import in_turn
from ...core.linear import solve_linear
from ...core.progress import Progress, part
from .ages import AgeStates, Bounds, TooManyStatesError, first_bounds, within_limits
from .constrained import bands_of
from .family import usual_batch
from .infinite import MAX_ROUNDS, NEARLY_ONE, did_not_settle
from .measures import CostSplit, Measures
from .optimum import Optimum
from .problem import Problem
from .rules import Ordering, Rule

_MOST_TRANSITIONS = 2.5e6  # states times demands, for a cycle of one period
_SMALL, _SMALL_MEAN, _SMALL_BUDGET = (
    4,
    6.5,
    10,
)  # up to this m + L and this mean demand, the budget is so many times that
_ORDERS, _BOUGHT, _STOCK, _LOST, _WASTE, _STOCKOUT, _CRAMPED = range(7)


def solve_perishable(problem: Problem, progress: Progress) -> Optimum:
    """Return the optimum for whole stock and a certain lead time. Raises `TooManyStatesError` if it is too large."""
    life, inputs = problem.inputs.shelf_life or 1, problem.inputs
    small = life + problem.lead_time <= _SMALL and problem.means.mean() <= _SMALL_MEAN
    sweeps = 1 + problem.length / 4 if problem.infinite else 1 + (problem.length + problem.lead_time) / 40
    budget = _MOST_TRANSITIONS * (_SMALL_BUDGET if small else 0.6 if problem.target else 3) / math.sqrt(sweeps)
    if inputs.sell == "newest_first" and not small:  # a simple rule does worst here, so a longer wait is worth it
        budget *= 2.5
    budget = min(budget, 4 * _SMALL_BUDGET * _MOST_TRANSITIONS / sweeps)
    initial = int(inputs.initial_stock)
    if problem.infinite and problem.discount == 1:  # the start is forgotten, and more than this changes no order
        initial = min(initial, math.ceil(problem.most_demand(life)))
    chain: _Chain | None = problem.measured.get(_Chain)
    bounds = chain.bounds if chain else first_bounds(problem, usual_batch(problem), initial)
    while True:
        if not chain or chain.bounds != bounds:
            chain = problem.measured[_Chain] = _Chain(problem, bounds, initial, budget, part(progress, 0, 0.3))
        chosen = (chain.infinite if problem.infinite else chain.finite)(problem, part(progress, 0.3, 0.8))
        measures, cramped = chain.measures(problem, chosen, part(progress, 0.8, 1))
        wider = within_limits(problem, 1.2 * bounds.batch + 1, 1.15 * bounds.total + 1, initial)
        if cramped < 1e-5 or wider == bounds:
            break
        bounds = wider
    table = OrdersByAge(chain.states, [chain.states.order[each].astype(np.int32) for each in chosen[: problem.length]])
    policy = tuple(table.when_fresh(problem, period) for period in range(problem.length))
    return Optimum(policy, measures, (), step=1, ordering=Ordering(policy, problem.limits, by_age=table))


class OrdersByAge:
    """The optimal order of each period in each state."""

    def __init__(self, states: AgeStates, orders: list[Integers]) -> None:
        self._states, self._orders = states.for_lookup(), orders

    def __call__(self, period: int, batches: Floats) -> Floats:
        index = self._states.find(batches)
        return np.where(index >= 0, in_turn(self._orders, period)[index], np.nan)

    def when_fresh(self, problem: Problem, period: int) -> Rule:
        """Return a period's rule for stock that is all on hand and as fresh as it can be."""
        limits, orders = problem.limits, self._orders[period][self._states.freshest()]
        pack = int(limits.pack or 1)
        room = np.floor(np.minimum(in_turn(limits.most, period), limits.ceiling - np.arange(len(orders))) / pack)
        return bands_of(orders.astype(np.int64) // pack, room, pack, int(limits.smallest or 1) // pack)


class _Chain:
    """The states within some bounds, and what demand does to them. None of it depends on the costs."""

    def __init__(self, problem: Problem, bounds: Bounds, initial: int, budget: float, progress: Progress) -> None:
        if bounds.total > budget**0.5:
            raise TooManyStatesError
        levels = np.arange(bounds.total + 1.0)
        above = np.array([demand.survival(levels) for demand in problem.demands])
        held = min(bounds.total, bounds.batch * (problem.inputs.shelf_life or 1))
        demands = min(int(np.count_nonzero(above.max(axis=0) > 1e-8)), held) + 1
        columns = (problem.inputs.shelf_life or 1) + problem.lead_time
        self.bounds, self.states = bounds, AgeStates(problem, bounds, initial, budget / demands / max(columns / 4, 1))
        self._next = self.states.successors(demands, progress)
        self._chances = -np.diff(above[:, : demands - 1], prepend=1, append=0)
        self._value = np.zeros(self.states.count)
        self._outcomes = []
        """For each period of the demand list: the stock, the sales lost, the waste and the risk of each state."""
        on_hand, oldest = self.states.on_hand, self.states.oldest
        for demand, equivalent, risk in zip(problem.demands, problem.equivalents, above, strict=True):
            lost = demand.loss(levels)
            left, stock = np.maximum(levels - demand.mean + lost, 0), levels - equivalent.mean + equivalent.loss(levels)
            waste = left[on_hand] - left[on_hand - oldest] if problem.inputs.sell == "newest_first" else left[oldest]
            self._outcomes.append(np.array([stock[on_hand], lost[on_hand], waste, risk[on_hand]]))

    def _prices(self, problem: Problem, period: int) -> Floats:
        inputs = problem.inputs
        lists = inputs.order_cost, inputs.purchase_cost, inputs.holding_cost, problem.shortage_costs
        return np.array([*(in_turn(each, period) for each in lists), inputs.waste_cost])

    def _bellman(self, problem: Problem, period: int, later: Floats, orders: bool = True) -> tuple[Integers, Floats]:
        """Return for each state the best state after ordering, and its cost."""
        states, prices = self.states, self._prices(problem, period)
        chances = problem.discount * self._chances[period % len(self._chances)]
        some = slice(None) if orders and in_turn(problem.limits.most, period) else states.first
        cost = prices[_STOCK:] @ in_turn(self._outcomes, period)[:3, some]
        for chance, successors in zip(chances.tolist(), self._next, strict=True):
            cost += (chance * later).take(successors[some])
        if not isinstance(some, slice):
            return states.first, cost
        cost += prices[_ORDERS] * (states.order > 0) + prices[_BOUGHT] * states.order
        least = np.minimum.reduceat(cost, states.first)
        best = np.where(cost <= least[states.parent] + 1e-11 * np.abs(least).max(), np.arange(len(cost)), len(cost))
        return np.minimum.reduceat(best, states.first), least

    def finite(self, problem: Problem, progress: Progress) -> list[Integers]:
        value, chosen, periods = np.zeros(self.states.count), [], problem.length + problem.lead_time
        for period in reversed(range(periods)):
            progress(1 - period / periods)
            if period == problem.length - 1:
                value = value + problem.inputs.end_stock_cost * self.states.position
            best, value = self._bellman(problem, period, value, period < problem.length)
            chosen.append(best)
        return chosen[::-1]

    def infinite(self, problem: Problem, progress: Progress) -> list[Integers]:
        """Return the choices of one cycle, by policy iteration."""
        value, periods = self._value, range(problem.length)
        for attempt in range(MAX_ROUNDS):
            improved, chosen = value, []
            for period in reversed(periods):
                progress(1 - 0.7**attempt)
                best, improved = self._bellman(problem, period, improved)
                chosen.append(best)
            change = improved - improved[0] - value
            if np.abs(change).max() <= 1e-8 * np.abs(improved).max():
                self._value = value
                return chosen[::-1]
            steps = [
                (problem.discount * self._chances[period % len(self._chances)], self._next[:, best])
                for period, best in zip(reversed(periods), chosen, strict=True)
            ]

            def remainder(own: Floats, steps: list[tuple[Floats, Integers]] = steps) -> Floats:
                later = own
                for chances, successors in steps:
                    later = chances @ later.take(successors)
                return np.asarray(own - NEARLY_ONE * (later - later[0]))

            # Plain steps first, and half steps now and then: known demand can lock a rule into a rhythm.
            plain = attempt < 2 and not self._value.any()
            value = value + (change if plain else change / 2 if attempt > 20 else solve_linear(remainder, change, 1e-3))
        raise did_not_settle()

    def _forward(self, mass: Floats, chosen: list[Integers], outcomes: Floats | None = None) -> Floats:
        """Carry a distribution of the state through the periods of `chosen`, and note what each comes to."""
        states = self.states
        for period, best in enumerate(chosen):
            held = np.flatnonzero(mass)
            share, after = mass[held], best[held]
            if outcomes is not None:
                order, service = states.order[after], in_turn(self._outcomes, period)[:, after] @ share
                outcomes[period] = share @ (order > 0), share @ order, *service, share @ states.cramped[after]
            weights = np.outer(self._chances[period % len(self._chances)], share)
            mass = np.bincount(self._next[:, after].ravel(), weights.ravel(), states.count).astype(float)
        return mass

    def measures(self, problem: Problem, chosen: list[Integers], progress: Progress) -> tuple[Measures, float]:
        """Return the measures of these choices, and the highest chance in any period that the bounds cut an order."""
        length, lead, alpha = problem.length, problem.lead_time, problem.discount
        start = np.zeros(self.states.count)
        start[self.states.start] = 1

        def followed(mass: Floats, periods: int) -> tuple[Floats, Floats]:
            progress(0)
            outcomes = np.zeros((periods, _CRAMPED + 1))
            return outcomes, self._forward(mass, [in_turn(chosen, period) for period in range(periods)], outcomes)

        def priced(outcomes: Floats) -> Floats:
            prices = [alpha**period * self._prices(problem, period) for period in range(len(outcomes))]
            return np.array(prices) * outcomes[:, :_STOCKOUT]

        def remainder(mass: Floats, discount: float = 1) -> Floats:
            progress(0)
            return mass - discount * self._forward(mass, chosen)

        first = followed(start, lead + (1 if problem.infinite else length))[0]
        unavoidable, ending = priced(first)[:lead, _STOCK:].sum(axis=0), 0.0
        if problem.infinite:
            mass = followed(start, length)[1]
            cycle = followed(mass - solve_linear(remainder, remainder(mass), 1e-9), length)[0]
            outcomes = np.hstack([cycle[:, :_STOCK], np.roll(cycle[:, _STOCK:], -lead, axis=0)])
            costs = priced(cycle).mean(axis=0)
            if alpha < 1:
                visits = solve_linear(lambda mass: remainder(mass, alpha**length), start, 1e-9)
                costs = priced(followed(visits, length)[0]).sum(axis=0)
        else:
            outcomes, costs = np.hstack([first[:length, :_STOCK], first[lead:, _STOCK:]]), priced(first).sum(axis=0)
            if problem.inputs.end_stock_cost:
                left = followed(start, length)[1] @ self.states.position
                ending = float(alpha**length * problem.inputs.end_stock_cost * left)
        if alpha < 1 or not problem.infinite:
            costs[_STOCK:] -= unavoidable
        *running, waste = costs.clip(0).tolist()
        columns = outcomes.clip(0).T
        found = Measures.of(
            CostSplit._make([*running, ending, waste]), np.resize(problem.arrival_means(), length), columns[_LOST],
            columns[_STOCKOUT], columns[_STOCK], columns[_ORDERS], float(columns[_WASTE].sum()),
        )  # fmt: skip
        return found, float(max(first[:, _CRAMPED].max(), columns[_CRAMPED].max()))

"""The inputs as the solvers read them: distributions and costs, period by period."""

import copy
import math
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from ...core.arrays import Floats
from ...core.inputs import in_turn
from ...demand.distributions import Distribution
from ...demand.equivalent import equivalent_demand
from ...demand.families import DistributionInputs
from .inputs import StockInputs
from .lead_time import portion
from .limits import NO_LIMITS


class Costs(NamedTuple):
    """What a period's order is charged. Holding and shortage are those of its arrival, discounted to it."""

    order: float
    purchase: float
    holding: float
    shortage: float


# Most edits change a cost and leave demand alone, so its distributions are kept, with the tables that they have built.
_equivalent = lru_cache(32)(equivalent_demand)


@lru_cache(32)
def _distribution(inputs: DistributionInputs) -> Distribution:
    return inputs.distribution()


class Problem:
    """The inputs as the solvers read them.

    Periods count from 0. `length` is the horizon, or one cycle of an infinite one.
    """

    def __init__(self, inputs: StockInputs, demands: list[Distribution] | None = None) -> None:
        self.inputs = inputs
        self.infinite = inputs.periods is None
        self.length = inputs.periods or inputs.cycle
        self.discount, self.lead_time = inputs.discount, inputs.lead_periods
        self.lead, self.limits = inputs.lead, inputs.limits
        self.limited = self.limits != NO_LIMITS
        self.target = inputs.fill_rate
        self.lost, self.whole = inputs.lost, inputs.whole
        distinct = {each: _distribution(each) for each in ([] if demands else inputs.demand)}
        self.demands = demands or [distinct[distribution] for distribution in inputs.demand]
        equivalents = {demand: _equivalent(demand, inputs.pattern) for demand in set(self.demands)}
        self.equivalents = [equivalents[demand] for demand in self.demands]
        self.means = np.array([demand.mean for demand in self.demands])
        self.equivalent_means = np.array([demand.mean for demand in self.equivalents])
        self.variances = np.array([demand.sd**2 for demand in self.demands])
        self.portions = [portion(demand, self.lead, self.whole) for demand in self.demands if self.lead.fraction]
        """The demand in the lead time's last fraction of a period, if it has one."""
        self.measured: dict[Any, Any] = {}
        """Shared with the copies that differ in their shortage cost, since that moves no stock."""
        self.solved: list[tuple[Floats, Floats]] = []
        """The levels and the value function of the last solve. It is shared too, and starts the next."""

    @property
    def shortage_costs(self) -> tuple[float, ...]:
        assert self.inputs.shortage_cost, "a fill-rate target is turned into a shortage cost first"
        return self.inputs.shortage_cost

    def with_shortage_cost(self, cost: float) -> "Problem":
        other = copy.copy(self)
        other.inputs = self.inputs.model_copy(update={"shortage_cost": (cost,), "fill_rate": None})
        return other

    def varied(self, **changes: Any) -> "Problem":
        """Return the problem with other inputs, which are taken unchecked, and the same demand."""
        return Problem(self.inputs.model_copy(update=changes), self.demands)

    def costs(self, period: int) -> Costs:
        arrival, weight = period + self.lead_time, self.discount**self.inputs.lead_time
        return Costs(
            in_turn(self.inputs.order_cost, period),
            in_turn(self.inputs.purchase_cost, period),
            weight * in_turn(self.inputs.holding_cost, arrival),
            weight * in_turn(self.shortage_costs, arrival),
        )

    def over_lead_time(self, values: Floats) -> Floats:
        """Return for each period of the demand list the sum of `values` from then until its order arrives."""
        cycles, rest = divmod(self.lead_time, len(values))
        running = np.cumsum(np.concatenate([[0], values, values]))
        result: Floats = cycles * values.sum() + running[rest : rest + len(values)] - running[: len(values)]
        return result + (self.inputs.lead_time - self.lead_time) * np.roll(values, -self.lead_time - 1)

    def spread_until_closing(self) -> Floats:
        """Return for each period of the demand list the sd of demand from then to the end of its period of arrival."""
        late = self.at_arrival(self.means) * (0 if self.lead.plain else self.inputs.lead_time_sd)
        return np.asarray(np.sqrt(self.over_lead_time(self.variances) + self.at_arrival(self.variances) + late**2))

    def arrival_means(self) -> Floats:
        """Return for each period of the demand list the mean demand of the period in which its order arrives."""
        chances = enumerate(self.lead.chances, self.lead.shortest)
        return np.asarray(sum(chance * np.roll(self.means, -periods) for periods, chance in chances))

    def waits(self) -> list[int]:
        """Return for each entry of the order days how many periods pass until the next order can be placed."""
        days = [most > 0 for most in self.limits.most]
        return [(days + days).index(True, day + 1) - day for day in range(len(days))] if any(days) else [1]

    def at_arrival(self, values: Floats) -> Floats:
        """Return for each period of the demand list the entry of `values` for when its order arrives."""
        return np.roll(values, -self.lead_time)

    def most_demand(self, periods: float) -> float:
        """Return a level that the demand of so many periods, and of the lead time, all but never passes."""
        count = periods + self.lead.longest + math.ceil(self.lead.fraction)
        mean = min(count * self.means.max(), math.ceil(count / len(self.means)) * self.means.sum())
        jump = max(demand.high - demand.mean for demand in self.demands)
        return float(mean + 9 * math.sqrt((count - 1) * self.variances.max()) + jump)

    def periods_that_count(self, period: int) -> float:
        """How many periods, from this one on, can still change the cost."""
        left = math.inf if self.infinite else self.length - period
        return min(left, 1 + 30 / -math.log(self.discount)) if self.discount < 1 else left

    @property
    def regular(self) -> bool:
        """Whether the optimum is known to be (s, S): Scarf's conditions for K-convexity hold."""
        inputs = self.inputs
        if self.lost and len({*self.shortage_costs}) * len({*inputs.purchase_cost}) > 1:
            return False
        changes = min(len(inputs.order_cost), self.length if self.infinite else self.length - 1)
        return all(
            in_turn(inputs.order_cost, period) >= self.discount * in_turn(inputs.order_cost, period + 1)
            for period in range(changes)
        )

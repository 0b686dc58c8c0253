"""Would the rule have worked? Fit on the earlier history, and replay the later."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..core.arrays import Floats
from ..core.errors import InputError
from ..core.language import tr
from ..core.progress import Progress
from ..core.text import WEEKDAYS, a_period, counted, money, percent
from ..data.series import Series
from ..demand.history import Calendar, History
from ..demand.model import DemandLearner
from ..demand.shortcut import shortcut_levels
from ..models.stock.inputs import StockInputs
from ..models.stock.result import StockResult
from ..models.stock.rules import Ordering, Rule, level_after_order, reorder_rule
from ..models.stock.solver import solve_stock
from .parameters import ItemStock
from .steady_limits import is_plain, item_inputs, replayed

EARLIER_SHARE = 2 / 3
LEAST_PERIODS = 4  # on each side
_MOMENTS = (np.arange(96) + 0.5) / 96  # within a period, at which its stock is charged


class Run(NamedTuple):
    cost: float
    """A period's, on average, without purchases."""
    served: float
    asked: float
    closing: Floats
    """The stock at each period's end."""
    waste: float = 0.0
    """What was thrown away in all."""

    @property
    def fill_rate(self) -> float:
        return self.served / self.asked if self.asked else 1.0


@dataclass(frozen=True)
class Backtest:
    ours: Run
    safety_stock: Run

    def as_json(self) -> dict[str, Any]:
        return {
            "periods": len(self.ours.closing),
            "cost": self.ours.cost,
            "fill_rate": self.ours.fill_rate,
            "waste_share": self.ours.waste / (self.ours.waste + self.ours.served or 1),
            "safety_stock_cost": self.safety_stock.cost,
            "safety_stock_fill_rate": self.safety_stock.fill_rate,
        }


class Totals(NamedTuple):
    """The costs are for one period of every item."""

    items: int
    cost: float
    fill_rate: float
    safety_stock_cost: float
    safety_stock_fill_rate: float

    @classmethod
    def of(cls, tests: Sequence[Backtest]) -> "Totals":
        sides = [test.ours for test in tests], [test.safety_stock for test in tests]
        ours, usual = (
            Run._make([*np.sum([run[:3] for run in side], axis=0).tolist(), np.empty(0), 0]) for side in sides
        )
        return cls(len(tests), ours.cost, ours.fill_rate, usual.cost, usual.fill_rate)

    def in_words(self, per: str) -> str:
        return tr(
            "Backtest of {items}: these rules cost {cost} {per_period} at a fill rate of {fill_rate}. Safety stock "
            "plus the economic order quantity cost {safety_stock_cost} at {safety_stock_fill_rate}.",
            items=counted(self.items, "item"),
            cost=money(self.cost),
            per_period=a_period(per),
            fill_rate=percent(self.fill_rate),
            safety_stock_cost=money(self.safety_stock_cost),
            safety_stock_fill_rate=percent(self.safety_stock_fill_rate),
        )


class Backtester:
    def __init__(self, calendar: Calendar, solve: Callable[[StockInputs, Progress], StockResult] = solve_stock) -> None:
        self._solve = solve
        earlier, self._later = calendar.split(EARLIER_SHARE)
        self._learner = DemandLearner(earlier)

    def run(self, series: Series, parameters: tuple[StockInputs, ItemStock], progress: Progress) -> Backtest:
        later = self._later.history(series)
        if min(len(later.amounts), len(self._learner.calendar.history(series).amounts)) < LEAST_PERIODS:
            raise InputError(
                "history",
                tr(
                    "A backtest needs {least_periods} periods to fit on, and as many later ones.",
                    least_periods=LEAST_PERIODS,
                ),
            )
        demand = self._learner.learn(series)
        names, inputs = item_inputs(*parameters, demand, self._learner.calendar, series)
        result = self._solve(inputs, progress).leading
        inputs, phases, usual = result.inputs, _phases(names, later), _safety_stock(result.inputs, demand.amounts)
        if is_plain(inputs) and not result.special:
            ours = [result.policy[phase] for phase in phases]
            return Backtest(replay(inputs, ours, later.amounts), replay(inputs, [usual] * len(ours), later.amounts))
        rules = result.ordering, Ordering((usual,) * len(result.policy), inputs.limits)
        paths = [replayed(inputs, rule, phases, later.amounts) for rule in rules]
        runs = [_run(inputs, each.opening, each.demand, int((each.bought > 1e-9).sum()), each.waste) for each in paths]
        return Backtest(*runs)


def replay(inputs: StockInputs, rules: list[Rule], amounts: Floats) -> Run:
    """Each period has its rule. The run starts at the first rule's order-up-to level, with nothing on order."""
    stock = position = max(rules[0][0].order_up_to, 0) if rules[0] else 0.0
    arriving, opening, orders = [0.0] * inputs.lead_periods, [], 0
    for period, (rule, amount) in enumerate(zip(rules, amounts.tolist(), strict=True)):
        arriving.append(level_after_order(rule, position) - position)
        orders += arriving[-1] > 1e-9
        stock += arriving[period]
        opening.append(stock)
        taken = min(amount, stock) if inputs.lost else amount
        stock, position = stock - taken, position + arriving[-1] - taken
    return _run(inputs, np.array(opening), amounts, orders, np.zeros(len(amounts)))


def _run(inputs: StockInputs, start: Floats, amounts: Floats, orders: int, waste: Floats) -> Run:
    """Return the cost and the service of periods that opened with the stock `start`."""
    through = start[:, None] - amounts[:, None] * inputs.pattern.sold_by(_MOMENTS)
    served = np.clip(start, 0, amounts)
    short = (amounts - served).mean() if inputs.lost else np.maximum(-through, 0).mean()
    assert inputs.shortage_cost
    cost = inputs.holding_cost[0] * np.maximum(through, 0).mean() + inputs.shortage_cost[0] * short
    cost += inputs.waste_cost * waste.mean()
    closing = start - (served if inputs.lost else amounts) - waste
    return Run(
        float(cost + inputs.order_cost[0] * orders / len(start)),
        float(served.sum()),
        float(amounts.sum()),
        closing,
        float(waste.sum()),
    )


def _phases(names: tuple[str, ...], later: History) -> list[int]:
    """Return each period's place in the cycle. A day on which the shop used to be shut takes that of the next."""
    if not names or later.weekdays is None:
        return [0] * len(later.amounts)
    return list(map(int, np.searchsorted([WEEKDAYS.index(name) for name in names], later.weekdays) % len(names)))


def _safety_stock(inputs: StockInputs, amounts: Floats) -> Rule:
    """The shortcut's rule, from the plain mean and sd of the history."""
    assert inputs.shortage_cost
    mean, sd, span = (
        amounts.mean(),
        amounts.std(ddof=1),
        inputs.lead_time + len(inputs.can_order) / sum(inputs.can_order),
    )
    low, high = shortcut_levels(
        mean, sd, span * mean, math.sqrt(span) * sd, inputs.holding_cost[0], inputs.order_cost[0],
        np.all(amounts == amounts.round()), inputs.shortage_cost[0], lost=inputs.lost,
    )  # fmt: skip
    return reorder_rule(float(low), float(high))

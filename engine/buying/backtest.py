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
from ..core.text import WEEKDAYS, a_period, counted, number
from ..data.series import Series
from ..demand.history import Calendar, History
from ..demand.model import DemandLearner
from ..demand.shortcut import shortcut_levels
from ..models.stock.inputs import StockInputs
from ..models.stock.result import StockResult
from ..models.stock.rules import Rule, level_after_order, reorder_rule
from ..models.stock.solver import solve_stock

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
        ours, usual = (Run._make([*np.sum([run[:3] for run in side], axis=0).tolist(), np.empty(0)]) for side in sides)
        return cls(len(tests), ours.cost, ours.fill_rate, usual.cost, usual.fill_rate)

    def in_words(self, per: str) -> str:
        return tr(
            "Backtest of {items}: these rules cost {cost} {per_period} at a fill rate of {fill_rate:.1%}. Safety stock "
            "plus the economic order quantity cost {safety_stock_cost} at {safety_stock_fill_rate:.1%}.",
            items=counted(self.items, "item"),
            cost=number(self.cost),
            per_period=a_period(per),
            fill_rate=self.fill_rate,
            safety_stock_cost=number(self.safety_stock_cost),
            safety_stock_fill_rate=self.safety_stock_fill_rate,
        )


class Backtester:
    def __init__(self, calendar: Calendar, solve: Callable[[StockInputs, Progress], StockResult] = solve_stock) -> None:
        self._solve = solve
        earlier, self._later = calendar.split(EARLIER_SHARE)
        self._learner = DemandLearner(earlier)

    def run(self, series: Series, parameters: StockInputs, progress: Progress) -> Backtest:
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
        result = self._solve(parameters.replaced(**demand.as_inputs()), progress)
        ours = _rules_by_period(result, demand.fit.names, later)
        usual = [_safety_stock(result.inputs, demand.amounts)] * len(later.amounts)
        return Backtest(replay(result.inputs, ours, later.amounts), replay(result.inputs, usual, later.amounts))


def replay(inputs: StockInputs, rules: list[Rule], amounts: Floats) -> Run:
    """Each period has its rule. The run starts at the first rule's order-up-to level, with nothing on order."""
    stock = position = max(rules[0][0].order_up_to, 0) if rules[0] else 0.0
    arriving, opening, orders = [0.0] * inputs.lead_time, [], 0
    for period, (rule, amount) in enumerate(zip(rules, amounts.tolist(), strict=True)):
        arriving.append(level_after_order(rule, position) - position)
        orders += arriving[-1] > 1e-9
        stock += arriving[period]
        opening.append(stock)
        taken = min(amount, stock) if inputs.lost else amount
        stock, position = stock - taken, position + arriving[-1] - taken
    start = np.array(opening)
    through = start[:, None] - amounts[:, None] * inputs.pattern.sold_by(_MOMENTS)
    served = np.clip(start, 0, amounts)
    short = (amounts - served).mean() if inputs.lost else np.maximum(-through, 0).mean()
    assert inputs.shortage_cost
    cost = inputs.holding_cost[0] * np.maximum(through, 0).mean() + inputs.shortage_cost[0] * short
    closing = start - (served if inputs.lost else amounts)
    return Run(
        float(cost + inputs.order_cost[0] * orders / len(start)), float(served.sum()), float(amounts.sum()), closing
    )


def _rules_by_period(result: StockResult, names: tuple[str, ...], later: History) -> list[Rule]:
    """A day on which the shop used to be shut takes the rule of the next one that it knew."""
    if not names or later.weekdays is None:
        return [result.policy[0]] * len(later.amounts)
    places = np.searchsorted([WEEKDAYS.index(name) for name in names], later.weekdays) % len(names)
    return [result.policy[index] for index in places]


def _safety_stock(inputs: StockInputs, amounts: Floats) -> Rule:
    """The shortcut's rule, from the plain mean and sd of the history."""
    assert inputs.shortage_cost
    mean, sd, span = amounts.mean(), amounts.std(ddof=1), inputs.lead_time + 1
    low, high = shortcut_levels(
        mean, sd, span * mean, math.sqrt(span) * sd, inputs.holding_cost[0], inputs.order_cost[0],
        np.all(amounts == amounts.round()), inputs.shortage_cost[0], lost=inputs.lost,
    )  # fmt: skip
    return reorder_rule(float(low), float(high))

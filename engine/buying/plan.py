"""A stock rule for every item of a file."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, TypeVar

import numpy as np

from ..core.errors import InputError
from ..core.language import tr
from ..core.processes import Crashed, mapped
from ..core.progress import Progress, part, silent
from ..core.text import WEEKDAYS, counted
from ..demand.history import Calendar
from ..demand.model import DemandLearner, ItemDemand
from ..models.stock.inputs import StockInputs
from ..models.stock.result import StockResult
from ..models.stock.rules import level_after_order
from ..models.stock.solver import solve_stock
from .backtest import Backtest, Backtester, Totals
from .parameters import ItemStock, ItemTable

T = TypeVar("T")
_SERVICE = ("shortage_cost", "fill_rate")
_CLASSES = (("A", 0.8), ("B", 0.95))  # each with the share of all value that it reaches up to
_REMEMBERED = 5_000


@dataclass(frozen=True)
class ItemPlan:
    demand: ItemDemand
    parameters: Mapping[str, Any]
    """The stock inputs besides the demand, as they were given."""
    stock: ItemStock
    result: StockResult
    next_period: int
    backtest: Backtest | None = None
    abc: str = "C"

    @property
    def name(self) -> str:
        return self.demand.name

    @property
    def order_now(self) -> float:
        """In whole units if the history is, whatever the law."""
        stock, amounts = self.stock.position, self.demand.amounts
        order = level_after_order(self.result.policy[self.next_period], stock) - stock
        return round(order) if order and np.all(amounts == amounts.round()) else float(f"{order:.6g}")

    @property
    def warnings(self) -> tuple[str, ...]:
        return (*self.demand.warnings, *self.result.notes)

    def as_json(self) -> dict[str, Any]:
        return {
            "name": self.name,
            **self.result.as_json(),
            "abc_class": self.abc,
            "order_now": self.order_now,
            "weekdays": list(self.demand.fit.names),
            **self.demand.as_inputs(),
            **({"backtest": self.backtest.as_json()} if self.backtest else {}),
            "notes": list(self.warnings),
        }


@dataclass(frozen=True)
class Refusal:
    name: str
    error: InputError

    def as_json(self) -> dict[str, Any]:
        return {"name": self.name, "error": self.error.as_json()}


class Expected(NamedTuple):
    planned: int
    to_order: int
    cost: float
    fill_rate: float

    @classmethod
    def of(cls, items: Sequence[ItemPlan]) -> "Expected":
        sizes = np.array([item.demand.fit.mean for item in items]) + 1e-300
        served = float(np.average([item.result.fill_rate for item in items], weights=sizes)) if items else 1.0
        cost = sum(item.result.expected_cost for item in items)
        return cls(len(items), sum(item.order_now > 0 for item in items), cost, served)

    def in_words(self, count: int) -> str:
        advice = tr("Order {to_order:,} of {items} now.", to_order=self.to_order, items=counted(self.planned, "item"))
        if refused := count - self.planned:
            advice += " " + tr("{refused:,} could not be planned; their rows say why.", refused=refused)
        return advice


@dataclass(frozen=True)
class Plan:
    calendar: Calendar
    items: tuple[ItemPlan | Refusal, ...]
    """In the order of the file's series."""
    notes: tuple[str, ...]
    table_notes: tuple[str, ...]
    """Those of the notes that say where the table of items and the history differ."""
    totals: Expected
    backtest: Totals | None = None

    @property
    def planned(self) -> list[ItemPlan]:
        return [item for item in self.items if isinstance(item, ItemPlan)]

    def as_json(self) -> dict[str, Any]:
        answer = {"per": self.calendar.per, "items": [item.as_json() for item in self.items], "notes": list(self.notes)}
        return answer | ({"backtest": self.backtest._asdict()} if self.backtest else {})


def check_parameters(parameters: Mapping[str, Any]) -> tuple[StockInputs, ItemStock]:
    """Stock inputs for an endless horizon, with a stand-in for the demand, and the rest."""
    own = {key: value for key, value in parameters.items() if key in ItemStock.model_fields}
    rest = {key: value for key, value in parameters.items() if key not in own}
    inputs = StockInputs.parse({"periods": None, "demand": {"kind": "exponential", "mean": 1}, **rest})
    return inputs, ItemStock.parse(own)


def plan_items(
    calendar: Calendar, parameters: Mapping[str, Any], by_item: ItemTable | None = None, backtest: bool = False,
    progress: Progress = silent,
) -> Plan:  # fmt: skip
    """Fit each item and solve it for an endless horizon. `terms` hold for all, unless `by_item` says otherwise."""
    check_parameters(parameters)
    names, share = [series.name for series in calendar.data.series], 0.5 if backtest else 1
    own, notes = by_item.matched(names, calendar.per) if by_item else ([], [])
    items = _for_each(_Planner(calendar, parameters, own), len(names), part(progress, 0, share))
    all_notes = (*notes, *(by_item.notes if by_item else ()), *calendar.data.notes, *calendar.notes)
    totals = Expected.of([item for item in items if isinstance(item, ItemPlan)])
    plan = Plan(calendar, tuple(_classed(items)), all_notes, tuple(notes), totals)
    return with_backtest(plan, part(progress, share, 1)) if backtest else plan


def with_backtest(plan: Plan, progress: Progress) -> Plan:
    parameters = [item.parameters if isinstance(item, ItemPlan) else None for item in plan.items]
    tests = _for_each(_Tester(plan.calendar, parameters), len(parameters), progress)
    if not any(tests):
        note = tr("No item has enough history for a backtest.")
        return replace(plan, notes=(note, *plan.notes), table_notes=(note, *plan.table_notes))
    items = (
        replace(item, backtest=test) if isinstance(item, ItemPlan) else item
        for item, test in zip(plan.items, tests, strict=True)
    )
    return replace(plan, items=tuple(items), backtest=Totals.of([test for test in tests if test]))


def backtest_item(plan: Plan, index: int, progress: Progress = silent) -> Backtest:
    item, series = plan.items[index], plan.calendar.data.series[index]
    if isinstance(item, Refusal):
        raise item.error
    return item.backtest or Backtester(plan.calendar).run(series, check_parameters(item.parameters)[0], progress)


def _for_each(work: Callable[[int, Progress], T], count: int, progress: Progress) -> list[T]:
    try:
        return mapped(work, count, progress)
    except Crashed:
        raise InputError("file", tr("The computer ran out of memory. Plan fewer items at a time.")) from None


class _Solver:
    """Slow sellers often get the very same law, and then share one solve."""

    def __init__(self) -> None:
        self._solved: dict[StockInputs, StockResult] = {}

    def __call__(self, inputs: StockInputs, progress: Progress) -> StockResult:
        result = self._solved.get(inputs) or replace(solve_stock(inputs, progress), cost_curves=())
        if len(self._solved) < _REMEMBERED:
            self._solved[inputs] = result
        return result


class _Planner:
    """Plans the item at one place."""

    def __init__(self, calendar: Calendar, parameters: Mapping[str, Any], own: Sequence[Mapping[str, Any]]) -> None:
        self._calendar, self._parameters, self._own = calendar, parameters, own
        self._learner, self._solve = DemandLearner(calendar), _Solver()

    def __call__(self, index: int, progress: Progress) -> ItemPlan | Refusal:
        series, own = self._calendar.data.series[index], self._own[index] if self._own else {}
        overruled = _SERVICE if any(key in own for key in _SERVICE) else ()
        parameters = {**{key: value for key, value in self._parameters.items() if key not in overruled}, **own}
        progress(0)
        try:
            shared, stock = check_parameters(parameters)
            demand = self._learner.learn(series)
            result = self._solve(shared.replaced(**demand.as_inputs()), progress)
        except InputError as error:
            return Refusal(series.name, error)
        days = [WEEKDAYS.index(name) for name in demand.fit.names]
        upcoming = int(np.searchsorted(days, self._calendar.next_weekday)) % len(result.policy)
        return ItemPlan(demand, parameters, stock, result, upcoming)


class _Tester:
    """Backtests the item at one place, if it has terms and enough history."""

    def __init__(self, calendar: Calendar, parameters: Sequence[Mapping[str, Any] | None]) -> None:
        self._series, self._parameters, self._tester = calendar.data.series, parameters, Backtester(calendar, _Solver())

    def __call__(self, index: int, progress: Progress) -> Backtest | None:
        progress(0)
        if (parameters := self._parameters[index]) is None:
            return None
        try:
            return self._tester.run(self._series[index], check_parameters(parameters)[0], progress)
        except InputError:
            return None


def _classed(items: list[ItemPlan | Refusal]) -> list[ItemPlan | Refusal]:
    """By the value of a period's demand. Unless every item has a unit value, holding costs stand in for them."""
    planned = {index: item for index, item in enumerate(items) if isinstance(item, ItemPlan)}
    priced = all(item.stock.unit_value is not None for item in planned.values())
    values = {
        index: item.demand.fit.mean * ((item.stock.unit_value or 0) if priced else item.result.inputs.holding_cost[0])
        for index, item in planned.items()
    }
    classed, total, above = list(items), sum(values.values()), 0.0
    for index in sorted(values, key=values.__getitem__, reverse=True):
        classed[index] = replace(planned[index], abc=next((abc for abc, top in _CLASSES if above < top * total), "C"))
        above += values[index]
    return classed

"""A stock rule for every item of a file."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, Protocol, TypeVar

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
from ..models.stock.solver import solve_stock
from .backtest import Backtest, Backtester, Totals
from .parameters import ItemParameters, ItemStock, ItemTable, as_given, check_parameters, not_counted
from .resolving import Item, Resolver, abc_classes, values_of
from .steady_limits import item_inputs

T = TypeVar("T")
_REMEMBERED = 5_000


@dataclass(frozen=True)
class ItemPlan:
    demand: ItemDemand
    parameters: ItemParameters
    stock: ItemStock
    result: StockResult
    next_period: int
    backtest: Backtest | None = None
    abc: str = "C"
    weekdays: tuple[str, ...] = ()
    """The names of the periods of the rule's cycle, if it has more than one."""
    remarks: tuple[str, ...] = ()
    """What is doubtful about its parameters."""

    @property
    def name(self) -> str:
        return self.demand.name

    @property
    def order_now(self) -> float:
        """In whole units if the history is, whatever the law."""
        if not self.stock.counted or self.stock.discontinued:
            return 0
        stock, amounts = self.stock.position, self.demand.amounts
        order = float(self.result.order_from(np.array([float(stock)]), self.next_period)[0])
        return (
            round(order)
            if order and np.all(amounts == amounts.round()) and not (self.result.inputs.pack_size or 0) % 1
            else float(f"{order:.6g}")
        )

    @property
    def mean_demand(self) -> float:
        return self.demand.fit.mean

    @property
    def expected_cost(self) -> float:
        return self.result.leading.expected_cost

    @property
    def fill_rate(self) -> float:
        return self.result.leading.fill_rate

    @property
    def warnings(self) -> tuple[str, ...]:
        uncounted = [] if self.stock.counted else [not_counted()]
        return (*self.remarks, *self.demand.warnings, *self.result.notes, *uncounted)

    def as_json(self) -> dict[str, Any]:
        return {
            "name": self.name,
            **self.result.as_json(),
            "abc_class": self.abc,
            "order_now": self.order_now if self.stock.counted else None,
            "weekdays": list(self.weekdays),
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


class Planned(Protocol):
    """What the steady plan and the forecast plan both say of an item."""

    @property
    def name(self) -> str: ...
    @property
    def abc(self) -> str: ...
    @property
    def order_now(self) -> float: ...
    @property
    def mean_demand(self) -> float: ...
    @property
    def expected_cost(self) -> float: ...
    @property
    def fill_rate(self) -> float: ...
    @property
    def warnings(self) -> tuple[str, ...]: ...


class Expected(NamedTuple):
    planned: int
    to_order: int
    cost: float
    fill_rate: float

    @classmethod
    def of(cls, items: Sequence[Planned]) -> "Expected":
        sizes = np.array([item.mean_demand for item in items]) + 1e-300
        served = float(np.average([item.fill_rate for item in items], weights=sizes)) if items else 1.0
        cost = sum(item.expected_cost for item in items)
        return cls(len(items), sum(item.order_now > 0 for item in items), cost, served)

    def in_words(self, count: int) -> str:
        advice = tr("Order {to_order:,} of {items} now.", to_order=self.to_order, items=counted(self.planned, "item"))
        return advice + self.refused_in_words(count)

    def refused_in_words(self, count: int) -> str:
        """A sentence to append, if some of so many items were refused."""
        refused = count - self.planned
        return " " + tr("{refused:,} could not be planned.", refused=refused) if refused else ""


@dataclass(frozen=True)
class Plan:
    calendar: Calendar
    listed: Sequence[Item]
    items: tuple[ItemPlan | Refusal, ...]
    """Both are in the order of the file's series."""
    notes: tuple[str, ...]
    table_notes: tuple[str, ...]
    """Those of the notes that say where the table of items and the history differ."""
    totals: Expected
    backtest: Totals | None = None

    @property
    def per(self) -> str:
        return self.calendar.per

    @property
    def planned(self) -> list[ItemPlan]:
        return [item for item in self.items if isinstance(item, ItemPlan)]

    def as_json(self) -> dict[str, Any]:
        answer = {"per": self.calendar.per, "items": [item.as_json() for item in self.items], "notes": list(self.notes)}
        return answer | ({"backtest": self.backtest._asdict()} if self.backtest else {})


def plan_items(
    calendar: Calendar, parameters: ItemParameters | Mapping[str, Any], by_item: ItemTable | None = None,
    backtest: bool = False, progress: Progress = silent,
) -> Plan:  # fmt: skip
    """Fit each item and solve it for an infinite horizon. `parameters` hold for all that `by_item` leaves."""
    names, share = [series.name for series in calendar.data.series], 0.5 if backtest else 1
    volumes = np.array([each.values.sum() for each in calendar.data.series])
    resolver = Resolver(names, volumes, calendar.per, parameters, by_item, calendar=calendar, steady=True)
    listed = resolver.items(part(progress, 0, 0))
    notes = resolver.notes(listed)
    items = _for_each(_Planner(calendar, listed), len(names), part(progress, 0, share))
    all_notes = (*notes, *(by_item.notes if by_item else ()), *calendar.data.notes, *calendar.notes)
    totals = Expected.of([item for item in items if isinstance(item, ItemPlan)])
    plan = Plan(calendar, listed, tuple(_classed(items)), all_notes, tuple(notes), totals)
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
    return item.backtest or Backtester(plan.calendar).run(series, check_parameters(as_given(item.parameters)), progress)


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

    def __init__(self, calendar: Calendar, listed: Sequence[Item]) -> None:
        self._calendar, self._listed = calendar, listed
        self._learner, self._solve = DemandLearner(calendar), _Solver()

    def __call__(self, index: int, progress: Progress) -> ItemPlan | Refusal:
        series, item = self._calendar.data.series[index], self._listed[index]
        progress(0)
        if isinstance(item.parameters, InputError):
            return Refusal(series.name, item.parameters)
        try:
            shared, stock = check_parameters(as_given(item.parameters))
            demand = self._learner.learn(series)
            names, inputs = item_inputs(shared, stock, demand, self._calendar, series)
            result = self._solve(inputs, progress)
        except InputError as error:
            return Refusal(series.name, error)
        days = [WEEKDAYS.index(name) for name in names]
        upcoming = int(np.searchsorted(days, self._calendar.next_weekday)) % len(result.policy)
        return ItemPlan(demand, item.parameters, stock, result, upcoming, weekdays=names, remarks=item.warnings)


class _Tester:
    """Backtests the item at one place, if it has terms and enough history."""

    def __init__(self, calendar: Calendar, parameters: Sequence[ItemParameters | None]) -> None:
        self._series, self._parameters, self._tester = calendar.data.series, parameters, Backtester(calendar, _Solver())

    def __call__(self, index: int, progress: Progress) -> Backtest | None:
        progress(0)
        if (parameters := self._parameters[index]) is None:
            return None
        try:
            return self._tester.run(self._series[index], check_parameters(as_given(parameters)), progress)
        except InputError:
            return None


def _classed(items: list[ItemPlan | Refusal]) -> list[ItemPlan | Refusal]:
    planned = [item for item in items if isinstance(item, ItemPlan)]
    values = values_of([item.parameters._asdict() for item in planned])
    classes = iter(abc_classes(values * [item.mean_demand for item in planned]))
    return [replace(item, abc=next(classes)) if isinstance(item, ItemPlan) else item for item in items]

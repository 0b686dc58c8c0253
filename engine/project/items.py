"""From one item of the item list to a scenario of its own."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from typing import TypeVar

from ..buying.forecast_plan import ForecastPlan
from ..buying.order_days import can_order
from ..buying.parameters import ItemParameters, as_given
from ..buying.plan import ItemPlan, Refusal
from ..buying.result import ItemListResult
from ..core.language import tr
from ..core.model import Fitted
from ..core.progress import Progress
from ..core.text import WEEKDAYS
from .importing import fitted_scenario, in_every_language, source_note
from .scenario import Scenario, declared

T = TypeVar("T")


def open_item(items: Scenario, result: ItemListResult, index: int, model: str, progress: Progress) -> Scenario:
    """Return one item of a plan as a scenario of another model, with its stock and limits where that model has them."""
    calendar, item, target = result.inputs.catalogue.calendar, result.plan.items[index], declared(model)
    assert target.importer and not isinstance(item, Refusal)
    fit, known = target.importer.fit, target.inputs.model_fields
    own = {
        key: value for key, value in as_given(item.parameters).items() if key in known and (value or key == "lead_time")
    }
    if "initial_stock" in known:
        own["holding_cost"] = float(f"{item.parameters.holding_cost:.6g}")
        own["initial_stock"] = item.stock.position if isinstance(item, ItemPlan) else item.position
        own["order_cost"] = item.parameters.order_cost + _share_of_order_cost(result, index)
    marks = [mark for mark in items.values.get("marks") or () if mark.get("item") in (None, item.name)]

    def make() -> Scenario:
        progress(0)
        fitted = fit(calendar, calendar.data.series[index], own)
        if "can_order" in known:
            fitted = _from_today(fitted, item.parameters, result)
        if "marks" in known:
            fitted.inputs["marks"] = [{key: value for key, value in mark.items() if key != "item"} for mark in marks]
        source = tr("From a made-up example.") if "by_item" in items.example_keys else source_note(calendar.data)
        return fitted_scenario(item.name, model, fitted, source, items.words)

    return in_every_language(make)


def _share_of_order_cost(result: ItemListResult, index: int) -> float:
    """Return the order cost at which an item alone would be ordered as often as its supplier's cycle has it."""
    item = result.plan.items[index]
    if isinstance(item, Refusal | ItemPlan) or (cycle := item.parameters.cycle or 1) == 1:
        return 0
    return float(f"{item.parameters.holding_cost * item.mean_demand * cycle**2 / 2:.3g}")


def _from_today(fitted: Fitted, parameters: ItemParameters, result: ItemListResult) -> Fitted:
    """Return a daily fit whose first period is the day of ordering, with the item's order days."""
    plan, calendar = result.plan, result.inputs.catalogue.calendar
    if calendar.per != "day" or calendar.own_period != "day" or not (fitted.period_names or parameters.order_days):
        return fitted
    day = plan.day if isinstance(plan, ForecastPlan) else None
    today = day.weekday() if isinstance(day, date) else calendar.next_weekday
    days = [WEEKDAYS.index(name) for name in fitted.period_names] or list(range(7))
    first, inputs = next((at for at, each in enumerate(days) if each >= today), 0), dict(fitted.inputs)
    if parameters.order_days:
        inputs["can_order"] = _turned(can_order(parameters.order_days, days), first)
    if fitted.period_names:
        inputs["demand"] = _turned(inputs["demand"], first)
    names = tuple(WEEKDAYS[each] for each in _turned(days, first))
    samples = _turned(fitted.samples, first) if len(fitted.samples) == len(days) else fitted.samples
    return replace(fitted, inputs=inputs, period_names=names, samples=samples)


def _turned(values: Sequence[T], first: int) -> list[T]:
    return [*values[first:], *values[:first]]

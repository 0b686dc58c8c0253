"""What to order now for every item of a history, from its forecast."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal

import numpy as np

from ..core.arrays import Floats
from ..core.errors import InputError
from ..core.language import phrase, tr
from ..core.progress import Progress, part, silent
from ..core.text import counted
from ..demand.timeline import When
from ..forecast.forecasts import Forecasts
from ..forecast.item import recent_periods
from ..forecast.method import Method, methods
from .calibration import allowances
from .groups import grouped
from .open_orders import OpenOrder, Supply
from .parameters import ItemParameters, ItemTable, as_given, not_counted, parameters_by_item
from .plan import Expected, Refusal, abc_classes
from .policy import Policy
from .replay import ItemReplay, Replay, replay_items
from .shelf import policies

Status = Literal["short", "order", "ok", "excess", "dead", "uncounted"]
STATUSES: dict[Status, str] = {
    "short": phrase("Will run out"),
    "order": phrase("To order"),
    "uncounted": phrase("Not counted"),
    "ok": phrase("Enough"),
    "excess": phrase("Overstocked"),
    "dead": phrase("Not selling"),
}
"""Their titles, the most urgent first."""
_FEW_SALES = 4


@dataclass(frozen=True, slots=True)
class ForecastItemPlan:
    """At an inventory position of `reorder_point` or less, order up to `order_up_to`. Both hold for today only."""

    name: str
    parameters: ItemParameters
    method: Method
    on_order: float
    reorder_point: float
    order_up_to: float
    order_now: float
    status: Status
    days_of_cover: float | None
    """How long the stock on hand will last; in periods if they have no length, and None if nothing is forecast."""
    mean_demand: float
    """Of a period, over the weeks or months ahead."""
    protected_demand: float
    """The forecast for the lead time and one period more, which the order must cover."""
    expected_cost: float
    fill_rate: float
    """What the forecast expects, or the target. What was really served is in `replay`."""
    warnings: tuple[str, ...]
    abc: str = "C"
    replay: ItemReplay | None = None

    @property
    def position(self) -> float:
        return self.parameters.stock_on_hand + self.on_order

    def as_json(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "reorder_point": [self.reorder_point],
            "order_up_to": [self.order_up_to],
            "expected_cost": self.expected_cost,
            "fill_rate": self.fill_rate,
            "abc_class": self.abc,
            "order_now": self.order_now if self.parameters.counted else None,
            "status": self.status,
            "days_of_cover": self.days_of_cover,
            "method": self.method.title,
            **({"replay": self.replay.as_json()} if self.replay else {}),
            "notes": list(self.warnings),
        }


@dataclass(frozen=True)
class ForecastPlan:
    forecasts: Forecasts
    today: When
    """The start of the period in which the orders are placed."""
    items: tuple[ForecastItemPlan | Refusal, ...]
    """In the order of `forecasts.table.names`."""
    open_orders: tuple[OpenOrder, ...]
    notes: tuple[str, ...]
    table_notes: tuple[str, ...]
    """Those of the notes that say where the user's tables and the history differ."""
    totals: Expected
    replay: Replay | None = None

    @property
    def per(self) -> str:
        return self.forecasts.timeline.per

    @property
    def planned(self) -> list[ForecastItemPlan]:
        return [item for item in self.items if isinstance(item, ForecastItemPlan)]

    def as_json(self) -> dict[str, Any]:
        return {
            "per": self.per,
            "today": self.today if isinstance(self.today, int) else self.today.isoformat(),
            "items": [item.as_json() for item in self.items],
            **({"replay": self.replay.as_json()} if self.replay else {}),
            "notes": list(self.notes),
        }


def plan_from_forecast(
    forecasts: Forecasts,
    parameters: ItemParameters | Mapping[str, Any],
    by_item: ItemTable | None = None,
    open_orders: Sequence[OpenOrder] = (),
    today: When | None = None,
    progress: Progress = silent,
) -> ForecastPlan:
    """Today's orders. `parameters` hold for all items, unless `by_item` says otherwise."""
    names, (origin, stale) = forecasts.table.names, _origin(forecasts, today)
    per, shared = forecasts.timeline.per, as_given(parameters)
    own, table_notes = by_item.matched(names, per, shared) if by_item else ([{}] * len(names), [])
    checked = parameters_by_item(parameters, own, part(progress, 0, 0.02))
    valid = [each if isinstance(each, ItemParameters) else None for each in checked]
    groups, now = grouped(forecasts, valid, origin, part(progress, 0.02, 0.05)), range(origin, origin + 1)
    supply, share = (
        Supply(forecasts, valid, open_orders, origin),
        0.6 if any(each and each.fill_rate for each in valid) else 0.05,
    )
    allowance = allowances(forecasts, groups, now, part(progress, 0.05, share))
    planned: dict[int, ForecastItemPlan] = {}
    for _, _, _, policy, rest in policies(forecasts, groups, now, part(progress, share, 1)):
        planned.update(_item_plans(forecasts, policy, allowance, supply, valid, origin, rest))
    progress(1)
    plans = list(planned.values())
    classes = abc_classes([each.mean_demand for each in plans], [each.parameters for each in plans])
    planned = {item: replace(each, abc=abc) for (item, each), abc in zip(planned.items(), classes, strict=True)}
    items = tuple(
        Refusal(name, each) if isinstance(each, InputError) else planned[item]
        for item, (name, each) in enumerate(zip(names, checked, strict=True))
    )
    table_notes = [*stale, *table_notes, *supply.notes]
    notes = (*table_notes, *(by_item.notes if by_item else ()), *forecasts.notes)
    return ForecastPlan(
        forecasts,
        forecasts.timeline.label(origin),
        items,
        tuple(open_orders),
        notes,
        tuple(table_notes),
        Expected.of(plans),
    )


def with_replay(plan: ForecastPlan, start: When | None = None, progress: Progress = silent) -> ForecastPlan:
    """The plan, with what its way of ordering would have done from `start` to the end of the history.

    With a `start`, the stock and the open orders are taken as those of that day. With none, the replay covers the
    year before today, or the later half of a shorter history, and starts from no stock.
    """
    forecasts, timeline = plan.forecasts, plan.forecasts.timeline
    parameters = [each.parameters if isinstance(each, ForecastItemPlan) else None for each in plan.items]
    if start is None:
        periods, orders = recent_periods(forecasts, timeline.period_of(plan.today, "today")), plan.open_orders[:0]
        parameters = [each and each._replace(stock_on_hand=0.0, on_order=0.0) for each in parameters]
        if not any(each and each.lead_time < len(periods) for each in parameters):
            note = tr("The history is too short for a replay.")
            return replace(plan, notes=(note, *plan.notes), table_notes=(note, *plan.table_notes))
    else:
        periods, orders = range(timeline.period_of(start, "replay_from"), forecasts.count), plan.open_orders
        if forecasts.count < 2:
            raise InputError("replay_from", tr("The history is too short for a replay."))
        if not 1 <= periods.start < forecasts.count:
            first, last = timeline.label(1), timeline.label(forecasts.count - 1)
            raise InputError(
                "replay_from",
                tr("Start the replay within the history: from {first} to {last}.", first=first, last=last),
            )
    replays, replay = replay_items(forecasts, parameters, orders, periods, progress)
    items = (
        replace(each, replay=replays[item]) if isinstance(each, ForecastItemPlan) else each
        for item, each in enumerate(plan.items)
    )
    return replace(plan, items=tuple(items), replay=replay)


def _origin(forecasts: Forecasts, today: When | None) -> tuple[int, list[str]]:
    """The period of ordering, and a note if the history does not end just before it."""
    timeline, count = forecasts.timeline, forecasts.count
    origin, latest = count if today is None else timeline.period_of(today, "today"), count + round(timeline.year or 52)
    if not 1 <= origin <= latest:
        first, last = timeline.label(1), timeline.label(latest)
        raise InputError("today", tr("This history can plan a day from {first} to {last}.", first=first, last=last))
    periods = counted(abs(origin - count), timeline.per)
    if origin < count:
        return origin, [
            tr("The history goes on for {periods} from today, which the plan does not use.", periods=periods)
        ]
    return origin, [tr("The history ends {periods} before today.", periods=periods)] * (origin > count)


def _item_plans(
    forecasts: Forecasts,
    policy: Policy,
    allowance: Floats,
    supply: Supply,
    parameters: Sequence[ItemParameters | None],
    origin: int,
    progress: Progress,
) -> Iterator[tuple[int, ForecastItemPlan]]:
    group, outlook, levels = policy.group, policy.outlook, policy.levels(allowance)
    stock, booked, means = supply.stock[group.items], supply.booked(group, 1), outlook.means.astype(float)
    low, high, order = policy.decide(0, *levels, stock, booked[:-1], booked[-1])
    cost, fill_rate = policy.expected(*levels)
    lead_time, rate, days = group.lead_time, means.mean(axis=1), forecasts.timeline.days or 1
    projected = stock + np.cumsum(booked[:lead_time] - means.T[:lead_time], axis=0)
    short = (projected.min(axis=0, initial=0) < np.where(group.costs.whole, -0.5, -1e-6 * rate)) & (lead_time > 0)
    surplus = stock + supply.on_order[group.items] - high
    excess = (surplus > high) & (surplus > rate * max(28 / days if forecasts.timeline.days else 4, 1))
    statuses = np.select([short, order > 0, outlook.dormant, excess], ["short", "order", "dead", "excess"], "ok")
    cover = np.round(_periods_of_cover(stock, means) * days, 1)
    sales = (forecasts.table.values[:origin, group.items] > 0).sum(axis=0)
    few = (tr("It has sold in only a few periods, so its forecast is rough."),)
    figures = np.column_stack([low, high, order, cover, rate, means[:, : lead_time + 1].sum(axis=1), cost, fill_rate])
    for item, method, status, sold, row in zip(
        group.items.tolist(),
        methods(forecasts, group.items, origin, progress),
        statuses.tolist(),
        sales.tolist(),
        figures.tolist(),
        strict=True,
    ):
        own = parameters[item]
        assert own
        point, level, quantity = (round(each) if forecasts.whole[item] else float(f"{each:.6g}") for each in row[:3])
        yield (
            item,
            ForecastItemPlan(
                forecasts.table.names[item],
                own,
                method,
                float(supply.on_order[item]),
                point,
                level,
                quantity if own.counted else 0,
                status if own.counted else "uncounted",
                row[3] if row[4] and own.counted else None,
                row[4],
                row[5],
                row[6],
                own.fill_rate or row[7],
                (few if sold < _FEW_SALES and row[4] else ()) + (() if own.counted else (not_counted(),)),
            ),
        )


def _periods_of_cover(stock: Floats, means: Floats) -> Floats:
    """When the forecast will have used the stock up. Beyond its horizon, it goes on at its mean."""
    left = np.maximum(stock[:, None] - np.cumsum(means, axis=1) + means, 0)
    within = np.where(left > means, 1, left / (means + 1e-30)).sum(axis=1)
    return np.asarray(within + np.maximum(stock - means.sum(axis=1), 0) / (means.mean(axis=1) + 1e-30))

"""What to order now for every item of a history, from its forecast."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..core.arrays import Floats
from ..core.errors import InputError
from ..core.language import tr
from ..core.progress import Progress, part, silent
from ..core.text import counted
from ..demand.timeline import When
from ..forecast.forecasts import Forecasts
from ..forecast.item import recent_periods
from .calibration import allowances
from .combining import Cut, Overrides, combined, decision_in_words, purchase_orders
from .groups import grouped
from .item_plans import ForecastItemPlan, item_plans
from .joint import Contract, Decision, best_cycle
from .needs import Needs
from .open_orders import OpenOrder, Supply
from .parameters import ItemParameters, ItemTable
from .plan import Expected, Refusal
from .purchase_orders import PurchaseOrder, order_dates, written
from .replay import Replay, replay_items
from .resolving import Item, Resolver
from .shelf import policies

_NO_ITEMS, _NO_OVERRIDES = ItemTable("", {}), Overrides()
_RECENT = {"day": 56, "week": 13}  # the periods whose sales set a supplier's cycle, and otherwise 6
_MOST_EDITS = 500  # items that are solved again by themselves


class Request(NamedTuple):
    """What a plan is made from."""

    forecasts: Forecasts
    parameters: ItemParameters | Mapping[str, Any]
    by_item: ItemTable
    suppliers: ItemTable | None
    open_orders: tuple[OpenOrder, ...]
    today: When | None


class Workings(NamedTuple):
    """What lies behind a plan, so that an edit to a few items need not solve the others again."""

    resolver: Resolver
    places: Mapping[str, int]
    listed: Sequence[Item]
    cycles: Mapping[str, int]
    contracts: Mapping[str, Contract]
    allowance: Floats
    needs: Needs
    alone: Sequence[ForecastItemPlan | Refusal]
    calibrated: bool = False
    settled: bool = True
    """False once an edit may have moved what all items share: their classes, cycles and calibration."""


@dataclass(frozen=True)
class ForecastPlan:
    request: Request
    workings: Workings = field(repr=False)
    origin: int
    """The index of the period in which the orders are placed."""
    day: When
    """The day of ordering, which may lie within that period."""
    items: tuple[ForecastItemPlan | Refusal, ...]
    """In the order of `forecasts.table.names`."""
    orders: tuple[PurchaseOrder, ...]
    decisions: Mapping[str, Decision]
    """For each supplier with an order cost or a minimum."""
    cut: Cut
    notes: tuple[str, ...]
    table_notes: tuple[str, ...]
    """Those of the notes that say where the user's tables and the history differ."""
    totals: Expected
    replay: Replay | None = None

    @property
    def forecasts(self) -> Forecasts:
        return self.request.forecasts

    @property
    def listed(self) -> Sequence[Item]:
        return self.workings.listed

    @property
    def today(self) -> When:
        """The start of the period in which the orders are placed."""
        return self.forecasts.timeline.label(self.origin)

    @property
    def per(self) -> str:
        return self.forecasts.timeline.per

    @cached_property
    def planned(self) -> list[ForecastItemPlan]:
        return [item for item in self.items if isinstance(item, ForecastItemPlan)]

    @cached_property
    def later_order_days(self) -> dict[str, When]:
        """The next order day of each supplier that takes no order today."""
        first = {each.item.supplier.name: each for each in self.planned[::-1] if each.item.supplier}
        timeline, ordered = self.forecasts.timeline, {order.supplier for order in self.orders}
        days = {name: order_dates(each.parameters, None, self.day, timeline)[0] for name, each in first.items()}
        return {name: day for name, day in sorted(days.items()) if day != self.day and name not in ordered}

    @cached_property
    def next_order_day(self) -> When | None:
        """The first later day on which an item can be ordered that needs it now."""
        closed = {each.parameters.order_days: each.parameters for each in self.planned if each.cause == "closed"}
        days = [order_dates(each, None, self.day, self.forecasts.timeline)[0] for each in closed.values()]
        return min(days, key=str, default=None)

    def advice(self, currency: str = "") -> dict[str, str]:
        """Return, by supplier, why its order was raised or waits."""
        contracts = self.workings.contracts
        texts = {
            name: decision_in_words(name, each, contracts[name], currency) for name, each in self.decisions.items()
        }
        return {name: text for name, text in texts.items() if text}

    def as_json(self) -> dict[str, Any]:
        return {
            "per": self.per,
            "today": written(self.today),
            "items": [item.as_json() for item in self.items],
            "purchase_orders": [order.as_json() for order in self.orders],
            **({"replay": self.replay.as_json()} if self.replay else {}),
            "notes": list(self.notes),
        }


def plan_from_forecast(
    forecasts: Forecasts, parameters: ItemParameters | Mapping[str, Any], by_item: ItemTable | None = None,
    open_orders: Sequence[OpenOrder] = (), today: When | None = None, progress: Progress = silent,
    suppliers: ItemTable | None = None, overrides: Overrides = _NO_OVERRIDES, earlier: ForecastPlan | None = None,
    hasty: bool = False,
) -> ForecastPlan:  # fmt: skip
    """Return today's orders. `parameters` hold for all items, unless `suppliers` or `by_item` say otherwise.

    Where an `earlier` plan differs in a few items only, just those are solved. Where it differs in more, it still
    lends its calibration, which a `hasty` plan otherwise goes without. Such a plan may not be `settled`.
    """
    request = Request(forecasts, parameters, by_item or _NO_ITEMS, suppliers, tuple(open_orders), today)
    origin, stale = _origin(forecasts, today)
    if earlier and (edited := _edited_items(earlier, request)) is not None:
        workings, replay = _with_edits(earlier.workings, request, edited), earlier.replay
    else:
        workings, replay = _resolved(request, origin, part(progress, 0, 0.02)), None
        if earlier and (earlier.forecasts, earlier.origin) == (forecasts, origin) and earlier.workings.calibrated:
            workings = workings._replace(allowance=earlier.workings.allowance, calibrated=True, settled=False)
        edited = list(range(len(workings.listed)))
    valid = [each.parameters if isinstance(each.parameters, ItemParameters) else None for each in workings.listed]
    supply, now, share = Supply(forecasts, valid, open_orders, origin), range(origin, origin + 1), 0.05
    uncalibrated = not workings.calibrated and any(each and each.fill_rate for each in valid)
    if uncalibrated and hasty:
        workings = workings._replace(settled=False)
    elif uncalibrated:
        groups, share = grouped(forecasts, active(workings.listed), origin, part(progress, 0.02, share)), 0.6
        workings = workings._replace(
            allowance=allowances(
                forecasts, groups, list(workings.contracts.values()), now, part(progress, 0.05, share)
            ),
            calibrated=True,
        )
    alone, chosen = list(workings.alone), list[ItemParameters | None]([None] * len(valid))
    for index in edited:
        if isinstance(error := workings.listed[index].parameters, InputError):
            alone[index] = Refusal(workings.listed[index].name, error)
        chosen[index] = valid[index]
    groups = grouped(forecasts, chosen, origin, part(progress, share, share))
    for _, _, _, policy, rest in policies(forecasts, groups, now, part(progress, share, 1)):
        made = item_plans(
            forecasts, policy, workings.allowance, supply, workings.listed, valid, origin, workings.needs, rest
        )
        for index, each in made:
            kept = replay and workings.settled and alone[index]
            alone[index] = replace(each, replay=kept.replay) if isinstance(kept, ForecastItemPlan) else each
    progress(1)
    workings, day = workings._replace(alone=alone), today or forecasts.timeline.label(origin)
    whole = forecasts.whole.tolist()
    items, decisions, cut = combined(alone, workings.places, whole, workings.needs, workings.contracts, overrides)
    table_notes = (*stale, *supply.notes, *workings.resolver.notes(workings.listed))
    notes = (
        *table_notes,
        *supply.overdue,
        *request.by_item.notes,
        *(suppliers.notes if suppliers else ()),
        *forecasts.notes,
    )
    orders = purchase_orders(items, day, forecasts.timeline, overrides.placed)
    totals = Expected.of([each for each in items if isinstance(each, ForecastItemPlan)])
    replay = replay if workings.settled else None
    return ForecastPlan(
        request, workings, origin, day, items, orders, decisions, cut, notes, table_notes, totals, replay
    )


def with_replay(plan: ForecastPlan, start: When | None = None, progress: Progress = silent) -> ForecastPlan:
    """The plan, with what its way of ordering would have done from `start` to the end of the history.

    With a `start`, the stock and the open orders are taken as those of that day. With none, the replay covers the
    year before today, or the later half of a shorter history, and starts from no stock.
    """
    forecasts, timeline, workings = plan.forecasts, plan.forecasts.timeline, plan.workings
    if start is None:
        periods, orders = recent_periods(forecasts, plan.origin), plan.request.open_orders[:0]
        parameters = [each and each._replace(stock_on_hand=0.0, on_order=0.0) for each in active(plan.listed)]
        if not any(each and each.lead_time < len(periods) for each in parameters):
            note = tr("The history is too short for a replay.")
            return replace(plan, notes=(note, *plan.notes), table_notes=(note, *plan.table_notes))
    else:
        periods, orders = range(timeline.period_of(start, "replay_from"), forecasts.count), plan.request.open_orders
        if forecasts.count < 2:
            raise InputError("replay_from", tr("The history is too short for a replay."))
        if not 1 <= periods.start < forecasts.count:
            first, last = timeline.label(1), timeline.label(forecasts.count - 1)
            raise InputError(
                "replay_from",
                tr("Start the replay within the history: from {first} to {last}.", first=first, last=last),
            )
        workings = _resolved(plan.request, periods.start, part(progress, 0, 0))
        parameters = active(workings.listed)
    contracts = list(workings.contracts.values())
    replays, replay = replay_items(forecasts, parameters, contracts, orders, periods, start is None, progress)

    def replayed(items: Sequence[ForecastItemPlan | Refusal]) -> tuple[ForecastItemPlan | Refusal, ...]:
        return tuple(
            replace(each, replay=replays.get(item)) if isinstance(each, ForecastItemPlan) else each
            for item, each in enumerate(items)
        )

    workings = plan.workings._replace(alone=replayed(plan.workings.alone)) if start is None else plan.workings
    return replace(
        plan,
        items=replayed(plan.items),
        workings=workings._replace(settled=plan.workings.settled and start is None),
        replay=replay,
    )


def active(listed: Sequence[Item]) -> list[ItemParameters | None]:
    """Return the parameters of the items that are still ordered, and None for the others."""
    return [
        own if isinstance(own := each.parameters, ItemParameters) and not own.discontinued else None for each in listed
    ]


def _origin(forecasts: Forecasts, today: When | None) -> tuple[int, list[str]]:
    """The period of ordering, and a note if the history does not end just before it."""
    timeline, count = forecasts.timeline, forecasts.count
    origin, latest = count if today is None else timeline.period_of(today, "today"), count + round(timeline.year or 52)
    if not 1 <= origin <= latest:
        first, last = timeline.label(1), timeline.label(latest)
        raise InputError("today", tr("This history can plan a day from {first} to {last}.", first=first, last=last))
    periods = counted(abs(origin - count), timeline.per)
    if not np.isnan(forecasts.table.values[origin:]).all():
        return origin, [
            tr("The history goes on for {periods} from today, which the plan does not use.", periods=periods)
        ]
    return origin, [tr("The history ends {periods} before today.", periods=periods)] * (origin > count)


def _resolved(request: Request, origin: int, progress: Progress) -> Workings:
    """Return the parameters of all items for orders in one period, with nothing solved yet."""
    forecasts, parameters, by_item, suppliers, *_ = request
    names, timeline, day = forecasts.table.names, forecasts.timeline, forecasts.timeline.label(origin)
    weekday = day.weekday() if timeline.per == "day" and not isinstance(day, int) else None
    resolver = Resolver(
        names, forecasts.volumes(origin), timeline.per, parameters, by_item, suppliers, forecasts.calendar, weekday
    )
    listed, end = resolver.items(progress), min(origin, forecasts.count)
    rates = np.nan_to_num(forecasts.table.values[max(end - _RECENT.get(timeline.per, 6), 0) : end]).mean(axis=0)
    cycles, own = {}, active(listed)
    for name, (items, order_cost, min_value, _) in _contracts(resolver, listed, {}).items():
        members = [each for item in items.tolist() if (each := own[item])]
        cycles[name] = best_cycle(members, rates[items], order_cost, min_value, timeline)
    listed = [_in_cycle(resolver, each, cycles) for each in listed]
    unsolved = [Refusal("", InputError("", ""))] * len(names)
    places, contracts = {name: index for index, name in enumerate(names)}, _contracts(resolver, listed, cycles)
    return Workings(resolver, places, listed, cycles, contracts, np.ones(1), Needs.none(len(names)), unsolved)


def _is_joint(resolver: Resolver, item: Item) -> bool:
    """Return whether an item is ordered together with the others of its supplier."""
    own, supplier = item.parameters, item.supplier
    bound = supplier and (supplier.min_value or resolver.order_cost(supplier))
    return bool(bound) and isinstance(own, ItemParameters) and not own.discontinued


def _in_cycle(resolver: Resolver, item: Item, cycles: Mapping[str, int]) -> Item:
    if not (isinstance(item.parameters, ItemParameters) and _is_joint(resolver, item)):
        return item
    return item._replace(parameters=item.parameters._replace(cycle=cycles.get(item.text("supplier"), 1)))


def _contracts(resolver: Resolver, listed: Sequence[Item], cycles: Mapping[str, int]) -> dict[str, Contract]:
    """Return a contract for each supplier with an order cost or a minimum. A minimum needs unit costs."""
    members: dict[str, list[int]] = {}
    for index, item in enumerate(listed):
        if item.supplier and _is_joint(resolver, item):
            members.setdefault(item.supplier.name, []).append(index)
    contracts = {}
    for name, items in members.items():
        supplier, priced = listed[items[0]].supplier, any(listed[item].given.get("unit_value") for item in items)
        assert supplier
        least = supplier.min_value * priced
        contracts[name] = Contract(np.array(items), resolver.order_cost(supplier), least, cycles.get(name, 1))
    return contracts


def _edited_items(earlier: ForecastPlan, request: Request) -> list[int] | None:
    """Return the items whose rows or open orders differ from an earlier plan's, or None if more than that differs."""
    old, new, places = earlier.request.by_item, request.by_item, earlier.workings.places
    rest = earlier.request._replace(by_item=new, open_orders=request.open_orders)
    if rest != request or (old.name, old.units, old.counts) != (new.name, new.units, new.counts):
        return None
    names = {order.item for order in set(earlier.request.open_orders) ^ set(request.open_orders)}
    if old is not new:
        names |= {name for name, row in new.rows.items() if old.rows.get(name) is not row}
    if len(names) > _MOST_EDITS or not (names <= places.keys() and old.rows.keys() <= new.rows.keys()):
        return None
    return sorted(places[name] for name in names)


def _with_edits(workings: Workings, request: Request, edited: Sequence[int]) -> Workings:
    """Return the workings with some items resolved again. What all items share stays as it was."""
    listed, settled, resolver = list(workings.listed), workings.settled, workings.resolver
    for index in edited:
        old = listed[index]
        new = listed[index] = _in_cycle(
            resolver, resolver.item(index, request.by_item.rows.get(old.name)), workings.cycles
        )
        settled &= _apart_from_stock(old) == _apart_from_stock(new)
    needs = Needs._make(each.copy() for each in workings.needs)
    needs.put(np.array(edited, dtype=np.int64), Needs.none(len(edited)))
    contracts = workings.contracts if settled else _contracts(resolver, listed, workings.cycles)
    return workings._replace(listed=listed, contracts=contracts, needs=needs, settled=settled)


def _apart_from_stock(item: Item) -> object:
    own = item.parameters
    return item.supplier, own if isinstance(own, InputError) else own._replace(
        stock_on_hand=0, on_order=0, counted=True
    )

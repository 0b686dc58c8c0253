"""What the plan's way of ordering would have done in the past, beside safety stock plus the economic order quantity."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..core.arrays import Floats
from ..core.progress import Progress, part
from ..demand.shortcut import shortcut_levels
from ..demand.timeline import When
from ..forecast.forecasts import Forecasts
from ..forecast.smoothing import running_totals
from .backtest import Backtest, Run, Totals
from .calibration import allowances
from .groups import Group, grouped
from .joint import Contract
from .joint_replay import Together, play, shared_order_costs
from .limited_shelf import shelf_for
from .open_orders import OpenOrder, Supply
from .parameters import ItemParameters
from .policy import Policy
from .shelf import Shelf

_SHORTCUT_PERIODS = {"day": 56, "month": 12}  # and otherwise 26


@dataclass(frozen=True)
class ItemReplay(Backtest):
    """Cost and service leave out the periods before the first order could arrive."""

    orders: Floats
    """What was ordered as each period opened."""

    def as_json(self) -> dict[str, Any]:
        orders = [round(order) if order.is_integer() else float(f"{order:.6g}") for order in self.orders.tolist()]
        return {"orders": orders, **super().as_json()}


class Replay(NamedTuple):
    periods: range
    """The indices of the replayed periods on the forecasts' timeline."""
    start: When
    totals: Totals
    target: float | None
    """The mean fill-rate target, weighted by demand, if every item has one."""

    def as_json(self) -> dict[str, Any]:
        start = self.start if isinstance(self.start, int) else self.start.isoformat()
        return {"start": start, "periods": len(self.periods), **self.totals._asdict()}


def replay_items(
    forecasts: Forecasts, parameters: Sequence[ItemParameters | None], contracts: Sequence[Contract],
    orders: Sequence[OpenOrder], periods: range, cold: bool, progress: Progress,
) -> tuple[dict[int, ItemReplay], Replay | None]:  # fmt: skip
    """The replay of each item that has parameters, by its index, and that of all together.

    A `cold` replay starts from no stock, and so begins with an order for all, whatever the suppliers allow.
    """
    groups = grouped(forecasts, parameters, periods.start, part(progress, 0, 0.02))
    supply = Supply(forecasts, parameters, orders, periods.start)
    share = 0.6 if any(each and each.fill_rate for each in parameters) else 0.02
    allowance = allowances(forecasts, groups, contracts, periods, part(progress, 0.02, share))

    def shelf(group: Group) -> Shelf:
        stock, booked = supply.stock[group.items], supply.booked(group, len(periods))
        return shelf_for(forecasts, group, periods, stock, booked, cold)

    def levels(policy: Policy, origins: range) -> tuple[Floats, Floats]:
        return policy.levels(allowance[origins.start - periods.start : origins.stop - periods.start])

    shelves = list(map(shelf, groups))
    play(forecasts, shelves, periods, Together(contracts, cold), levels, part(progress, share, 0.9))

    def shortcuts() -> Iterator[Shelf]:
        for done, group in enumerate(groups):
            for places in forecasts.blocks(np.arange(len(group.items))):
                progress(0.9 + 0.1 * (done + places[0] / len(group.items)) / len(groups))
                yield _with_shortcut(forecasts, shelf(group.take(places)))

    ours, usual = (_all_runs(each, contracts, len(periods), len(parameters)) for each in (shelves, shortcuts()))
    placed = {item: own for each in shelves for item, own in zip(each.group.items.tolist(), each.orders.T, strict=True)}
    replays = {item: ItemReplay(run, usual[item], placed[item]) for item, run in ours.items()}
    if not replays:
        return {}, None
    targets = np.array([each.fill_rate for each in parameters if each], dtype=float)
    asked = np.array([replays[item].ours.asked for item in sorted(replays)]) + 1e-30
    target = None if np.isnan(targets).any() else round(float(np.average(targets, weights=asked)), 9)
    return replays, Replay(periods, forecasts.timeline.label(periods.start), Totals.of(list(replays.values())), target)


def _with_shortcut(forecasts: Forecasts, shelf: Shelf) -> Shelf:
    """Play all periods by the shortcut, renewed in each from the mean and sd of the recent ones."""
    group, periods, costs = shelf.group, shelf.periods, shelf.group.costs
    values = forecasts.table.values[: periods.stop, group.items].astype(float)
    values[forecasts.marks.hidden(group.items, range(periods.stop))] = np.nan
    values[forecasts.table.closed[: periods.stop]] = 0
    ends, window = np.array(periods), _SHORTCUT_PERIODS.get(forecasts.timeline.per, 26)
    totals = map(running_totals, (~np.isnan(values), np.nan_to_num(values), np.nan_to_num(values) ** 2))
    count, sums, squares = (each[ends] - each[(ends - window).clip(0)] for each in totals)
    mean, span = np.maximum(sums, 0) / np.maximum(count, 1), np.full(len(group.items), group.lead_time + 1.0)
    if group.limits:  # the stock must also last until the next order day
        span = span + group.limits.fraction + np.maximum(7 / group.limits.weekdays.sum(axis=1), group.cycle or 1) - 1
    sd = np.sqrt(np.maximum(squares - sums * mean, 0) / np.maximum(count - 1, 1))
    low, high = shortcut_levels(
        mean,
        sd,
        span * mean,
        np.sqrt(span) * sd,
        costs.holding,
        costs.order,
        costs.whole,
        costs.shortage,
        costs.fill_rate,
        group.lost,
    )

    def order(step: int, stock: Floats, arriving: Floats, later: Floats) -> Floats:
        position = stock + arriving.sum(axis=0) + later
        return np.where(position <= low[step], high[step] - position, 0)

    shelf.run(periods, np.arange(len(group.items)), order)
    return shelf


def _all_runs(shelves: Iterable[Shelf], contracts: Sequence[Contract], periods: int, count: int) -> dict[int, Run]:
    """Return the run of each item by its index, with its share of its supplier's order costs."""
    runs, ordered = dict[int, Run](), np.zeros((periods, count if contracts else 0), dtype=bool)
    for shelf in shelves:
        runs.update(zip(shelf.group.items.tolist(), _runs(shelf), strict=True))
        if shelf.group.cycle:
            ordered[:, shelf.group.items] = shelf.orders > 0
    for item, cost in enumerate(shared_order_costs(ordered, contracts).tolist()):
        if cost:
            runs[item] = runs[item]._replace(cost=runs[item].cost + cost / periods)
    return runs


def _runs(shelf: Shelf) -> list[Run]:
    """Each item's cost and service. Under a fill-rate target there is no shortage cost."""
    group, costs = shelf.group, shelf.group.costs
    served = shelf.available.clip(0, shelf.demand)
    closing = shelf.opening - (served if group.lost else shelf.demand) - shelf.waste
    opening, demand, served = (each[group.lead_time :] for each in (shelf.opening, shelf.demand, served))
    held, owed = np.zeros((2, len(group.items)))
    for sold in costs.sold_by.T:
        held += np.maximum(opening - demand * sold, 0).sum(axis=0) / costs.sold_by.shape[1]
        owed += np.maximum(demand * sold - opening, 0).sum(axis=0) / costs.sold_by.shape[1]
    short = (demand - served).sum(axis=0) if group.lost else owed
    orders = (shelf.orders[: len(demand)] > 0).sum(axis=0)
    cost = (costs.holding * held + np.nan_to_num(costs.shortage) * short + costs.order * orders) / max(len(demand), 1)
    waste = shelf.waste[group.lead_time :].sum(axis=0)
    cost += group.limits.waste_cost * waste / max(len(demand), 1) if group.limits else 0
    sums = served.sum(axis=0).tolist(), demand.sum(axis=0).tolist()
    return list(map(Run, cost.tolist(), *sums, closing.T, waste.tolist()))

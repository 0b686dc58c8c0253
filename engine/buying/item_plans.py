"""What the forecast plan says of each item by itself, before its supplier's other items have had their say."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from ..core.arrays import Floats
from ..core.language import phrase, tr
from ..core.progress import Progress
from ..forecast.forecasts import Forecasts
from ..forecast.method import Method, methods
from .limits import sum_of_first
from .needs import Needs, at_stock, needs_by_origin, shortfall
from .open_orders import Supply
from .parameters import ItemParameters, not_counted
from .policy import Policy
from .replay import ItemReplay
from .resolving import Item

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
Cause = Literal["", "typed", "topped_up", "waiting", "budget", "placed", "closed"]
_CAUSES = {
    "typed": phrase("You typed this quantity."),
    "topped_up": phrase("Raised to reach the supplier's minimum."),
    "waiting": phrase("It waits for the supplier's next order."),
    "budget": phrase("Cut to fit the budget."),
    "closed": phrase("It needs an order, but this is no order day."),
    "placed": phrase("Today's order has been placed."),
}
_FEW_SALES = 4


@dataclass(frozen=True, slots=True)
class ForecastItemPlan:
    """At an inventory position of `reorder_point` or less, order up to `order_up_to`. Both hold for today only."""

    item: Item
    parameters: ItemParameters
    method: Method
    on_order: float
    reorder_point: float
    order_up_to: float
    wanted: float
    """What the item would order today by itself."""
    short: bool
    """Whether it is expected to run out before a delivery can come."""
    resting: Status
    """Its status unless it is short or is ordered."""
    days_of_cover: float | None
    """How long the stock on hand will last; in periods if they have no length, and None if nothing is forecast."""
    runs_out: float | None
    """The periods until the stock is gone, with the open orders and without a new one."""
    at_risk: float
    """The demand that is expected to go unserved before a delivery can come."""
    mean_demand: float
    """Of a period, over the weeks or months ahead."""
    protected_periods: float
    protected_demand: float
    """The forecast until the following order can arrive, which this one must cover."""
    correction: float
    """What its levels were raised by for stock that expires before the order arrives, or lowered by for lost sales."""
    expected_cost: float
    fill_rate: float
    """What the forecast expects, or the target. What was really served is in `replay`."""
    sold: float
    """In the whole history."""
    half_year: float
    """The demand of half a year, or of 26 periods, at the pace that is forecast."""
    warnings: tuple[str, ...]
    order_now: float = 0
    cause: Cause = ""
    """Why the order is not what the item needs."""
    replay: ItemReplay | None = None

    @property
    def name(self) -> str:
        return self.item.name

    @property
    def abc(self) -> str:
        return self.item.abc

    @property
    def position(self) -> float:
        return self.parameters.stock_on_hand + self.on_order

    @property
    def status(self) -> Status:
        return "short" if self.short else "order" if self.order_now else self.resting

    @property
    def excess(self) -> float:
        """The stock on hand that is not needed."""
        if self.resting not in ("dead", "excess"):
            return 0
        stock = max(self.parameters.stock_on_hand, 0)
        return stock if self.resting == "dead" else min(stock, self.position - self.order_up_to)

    @property
    def notes(self) -> tuple[str, ...]:
        return (tr(_CAUSES[self.cause]), *self.warnings) if self.cause else self.warnings

    def as_json(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "reorder_point": [self.reorder_point],
            "order_up_to": [self.order_up_to],
            "expected_cost": self.expected_cost,
            "fill_rate": self.fill_rate,
            "abc_class": self.abc,
            "order_now": self.order_now if self.parameters.counted or self.parameters.discontinued else None,
            "status": self.status,
            "days_of_cover": self.days_of_cover,
            "method": self.method.title,
            **{key: self.item.text(key) for key in ("supplier", "description", "category") if self.item.text(key)},
            **({"discontinued": True} if self.parameters.discontinued else {}),
            **({"replay": self.replay.as_json()} if self.replay else {}),
            "notes": list(self.notes),
        }


def tidy(quantity: float, whole: bool) -> float:
    """Return a quantity as it is written on an order."""
    return round(quantity) if whole and abs(quantity - round(quantity)) < 1e-6 else float(f"{quantity:.6g}")


def item_plans(
    forecasts: Forecasts, policy: Policy, allowance: Floats, supply: Supply, listed: Sequence[Item],
    parameters: Sequence[ItemParameters | None], origin: int, all_needs: Needs, progress: Progress,
) -> Iterator[tuple[int, ForecastItemPlan]]:  # fmt: skip
    """Yield the plan of each item of a policy with its index, and write what it needs into `all_needs`."""
    group, means, levels = policy.group, policy.means, policy.levels(allowance)
    own = [each for item in group.items.tolist() if (each := parameters[item])]
    stock, booked = supply.stock[group.items], supply.booked(group, 1)
    low, high, order = policy.decide(0, *levels, stock, booked[:-1], booked[-1])
    first, position = np.zeros(len(own), dtype=np.int64), stock + supply.on_order[group.items]
    if group.limits:
        first = group.limits.open_on(forecasts.timeline, origin + np.arange(7)).argmax(axis=0)
    active = np.array([each.counted and not each.discontinued for each in own])
    needs = at_stock(needs_by_origin(policy), policy, 0, order * (active & (first == 0)), position)
    all_needs.put(group.items, needs._replace(room=np.where(active & (first == 0), needs.room, 0)))

    rate, days, reach = needs.rate, forecasts.timeline.days or 1, group.lead_time + first
    supplied = stock[:, None] + np.cumsum(supply.booked(group, means.shape[1])[: means.shape[1]].T, axis=1)
    slack = np.where(group.costs.whole, 0.5, 1e-6 * rate)[:, None]
    missing = (np.cumsum(means, axis=1) > supplied + slack) & (np.arange(means.shape[1]) < reach[:, None])
    in_time = np.take_along_axis(supplied, (reach[:, None] - 1).clip(0), axis=1)[:, 0]
    at_risk = shortfall(sum_of_first(means, reach.astype(float)), needs.dispersion, in_time.clip(0)) * active
    surplus = position - high
    excess = (surplus > high) & (surplus > rate * max(28 / days if forecasts.timeline.days else 4, 1))
    resting = np.select([policy.outlook.dormant, excess], ["dead", "excess"], "ok")
    cover = np.round(_periods_of_cover(stock[:, None], stock, means) * days, 1)
    span = np.array([each.lead_time for each in own]) + policy.wait.clip(policy.cycle)
    figures = [cover, _periods_of_cover(supplied, position, means), at_risk, rate, span, needs.covered]
    figures.append(low + group.costs.whole - np.where(group.costs.whole, levels[0].round(), levels[0]))
    year = forecasts.timeline.year
    sales = (forecasts.table.values[:origin, group.items] > 0).sum(axis=0)
    in_all, half_year = np.nansum(forecasts.table.values[:origin, group.items], axis=0), rate * (year or 52) / 2
    few = (tr("It has sold in only a few periods, so its forecast is rough."),)
    for item, each, method, short, status, sold, amounts, row in zip(
        group.items.tolist(), own, methods(forecasts, group.items, origin, progress),
        (missing.any(axis=1) & active).tolist(), resting.tolist(), sales.tolist(),
        np.column_stack([low, high, needs.order, order * active * (first > 0)]).tolist(),
        np.column_stack([*figures, *policy.expected(*levels), in_all, half_year]).tolist(), strict=True,
    ):  # fmt: skip
        point, level, quantity = (tidy(amount, forecasts.whole[item]) for amount in amounts[:3])
        lasts, uncounted = bool(row[3] and each.counted), not (each.counted or each.discontinued)
        warnings = listed[item].warnings + (few if sold < _FEW_SALES and row[3] else ()) + (not_counted(),) * uncounted
        yield item, ForecastItemPlan(
            listed[item], each, method, float(supply.on_order[item]), point, level, quantity, short,
            "uncounted" if uncounted else status, row[0] if lasts else None, row[1] if lasts else None,
            row[2], row[3], row[4], row[5], row[6], row[7], each.fill_rate or row[8], row[9], row[10], warnings,
            quantity, "closed" if amounts[3] else "",
        )  # fmt: skip


def _periods_of_cover(supplied: Floats, in_all: Floats, means: Floats) -> Floats:
    """Return when the forecast first uses up what has been supplied. Beyond its horizon, it goes on at its mean."""
    left = np.maximum(supplied - np.cumsum(means, axis=1) + means, 0)
    lasting = (left >= means) & (supplied > 0)
    reached = np.cumprod(np.pad(lasting, ((0, 0), (1, 0)), constant_values=True), axis=1)
    within = (reached[:, :-1] * np.where(lasting, 1, left / (means + 1e-30))).sum(axis=1)
    beyond = np.maximum(in_all - means.sum(axis=1), 0) / (means.mean(axis=1) + 1e-30)
    return np.asarray(within + reached[:, -1] * beyond)

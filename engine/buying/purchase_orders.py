"""Purchase orders: proposed, placed or received."""

import math
from collections.abc import Mapping
from datetime import date, timedelta
from functools import lru_cache
from typing import Any, Literal, NamedTuple

from ..core.inputs import LARGEST
from ..core.language import tr
from ..demand.timeline import Timeline, When
from .open_orders import OpenOrder
from .parameters import ItemParameters
from .suppliers import Supplier, on_or_after

State = Literal["proposed", "open", "received"]


class Line(NamedTuple):
    item: str
    quantity: float
    unit_cost: float | None
    due: When
    description: str = ""
    pack_size: float | None = None

    @property
    def value(self) -> float | None:
        return None if self.unit_cost is None else round(self.quantity * self.unit_cost, 6)


class PurchaseOrder(NamedTuple):
    supplier: str
    """Empty for the items that have none."""
    order_date: When | None
    """Unknown for an order that was read from a table of open orders."""
    lines: tuple[Line, ...]
    number: str = ""
    state: State = "proposed"

    @property
    def due_date(self) -> When:
        return max(line.due for line in self.lines)

    @property
    def value(self) -> float:
        return round(sum(line.quantity * (line.unit_cost or 0) for line in self.lines), 6)

    @property
    def open_lines(self) -> list[OpenOrder]:
        return [OpenOrder(line.item, line.quantity, line.due) for line in self.lines if self.state == "open"]

    def was_made_on(self, day: When) -> bool:
        """Return whether it comes from the plan of that day, even if its supplier takes orders only on a later one."""
        return self.number.startswith(number_of(day, ""))

    def is_overdue(self, today: When) -> bool:
        return self.state == "open" and is_before(self.due_date, today)

    def state_on(self, today: When) -> str:
        titles = {"proposed": tr("To place"), "open": tr("Open"), "received": tr("Received")}
        return tr("Overdue") if self.is_overdue(today) else titles[self.state]

    def as_json(self) -> dict[str, Any]:
        lines = [
            {"item": line.item, "quantity": line.quantity, "unit_cost": line.unit_cost, "value": line.value}
            | {"due_date": written(line.due), "description": line.description, "pack_size": line.pack_size}
            for line in self.lines
        ]
        dates = {"order_date": self.order_date and written(self.order_date), "due_date": written(self.due_date)}
        return {"supplier": self.supplier, "number": self.number, **dates, "value": self.value, "lines": lines}

    @classmethod
    def parse(cls, raw: Mapping[str, Any]) -> "PurchaseOrder":
        """Return an order as a project file holds it. Damage raises what Python raises for it."""
        lines = tuple(
            Line(
                str(line["item"]),
                amount(line["quantity"]),
                None if line["unit_cost"] is None else amount(line["unit_cost"]),
                read_when(line["due_date"]),
                str(line["description"]),
                amount(line["pack_size"]) if line.get("pack_size") else None,
            )
            for line in raw["lines"]
        )
        order = cls(str(raw["supplier"]), raw["order_date"] and read_when(raw["order_date"]), lines, str(raw["number"]))
        read_when(written(order.due_date))  # there is a line, and the dates are of one kind
        return order._replace(state="received" if raw.get("state") == "received" else "open")


def amount(value: Any) -> float:
    """Return a stored quantity or cost, or raise `ValueError`."""
    if isinstance(value, bool) or not 0 <= value <= LARGEST:
        raise ValueError(value)
    checked: float = value
    return checked


def whole_packs(quantity: float, size: float) -> int | None:
    """Return how many packs a quantity is, or None if it breaks one."""
    packs = quantity / size
    return round(packs) if abs(packs - round(packs)) <= 1e-6 else None


def number_of(day: When, count: int | str) -> str:
    return f"{str(written(day)).replace('-', '')}-{count}"


def written(when: When) -> str | int:
    return when if isinstance(when, int) else when.isoformat()


def read_when(value: Any) -> When:
    return value if isinstance(value, int) else date.fromisoformat(value)


def is_before(earlier: When, later: When) -> bool:
    """Return whether one moment comes before another. A date and the number of a period cannot be told apart."""
    return isinstance(earlier, int) == isinstance(later, int) and _ordinal(earlier) < _ordinal(later)


def _ordinal(when: When) -> int:
    return when if isinstance(when, int) else when.toordinal()


def after(today: When, periods: float, timeline: Timeline) -> When:
    """Return the day, or the period, that holds the moment so many periods from now."""
    if isinstance(today, int):
        return today + math.floor(periods)
    return today + timedelta(min(math.floor(periods * (timeline.days or 1) + 1e-6), (date.max - today).days))


def order_dates(
    parameters: ItemParameters, supplier: Supplier | None, today: When, timeline: Timeline
) -> tuple[When, When]:
    """Return the first day on which an item can be ordered, and the day on which that order is due."""
    deliveries = supplier.delivery_days if supplier else ()
    return _dates(parameters.order_days, parameters.lead_time, deliveries, today, timeline)


@lru_cache(maxsize=1_024)
def _dates(
    order_days: tuple[int, ...], lead_time: float, delivery_days: tuple[int, ...], today: When, timeline: Timeline
) -> tuple[When, When]:
    placed = today if isinstance(today, int) else on_or_after(today, order_days)
    due = after(placed, lead_time, timeline)
    return placed, due if isinstance(due, int) else on_or_after(due, delivery_days)

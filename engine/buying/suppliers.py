"""Suppliers: when they take orders and deliver, and what an order must be worth."""

import math
from collections.abc import Mapping
from datetime import date, timedelta
from typing import Annotated, Any

from pydantic import BeforeValidator

from ..core.errors import InputError
from ..core.inputs import Amount, Inputs, described
from ..core.language import phrase, tr
from ..core.text import quoted, suggestion
from ..models.stock.inputs import MAX_LEAD_TIME
from .order_days import read_weekdays
from .parameters import ItemTable, converted, name_matcher

SUPPLIER_COLUMNS = {
    "lead_time": phrase("Lead time"),
    "order_days": phrase("Order days"),
    "delivery_days": phrase("Delivery days"),
    "order_cost": phrase("Order cost"),
    "min_value": phrase("Minimum order value"),
}
_Weekdays = Annotated[tuple[int, ...], BeforeValidator(read_weekdays)]
_WEEK = range(7)


class Supplier(Inputs):
    """What is not given is as for all items. Weekdays count from Monday as 0, and none means every day."""

    name: str = described("Supplier", "")
    lead_time: Amount | None = described("Lead time", "", default=None, le=MAX_LEAD_TIME)
    order_days: _Weekdays = described("Order days", "", default=())
    delivery_days: _Weekdays = described("Delivery days", "", default=())
    order_cost: Amount | None = described("Order cost", "", default=None)
    """It is paid once for a whole order."""
    min_value: Amount = described("Minimum order value", "", default=0.0)

    def schedule(self, lead_time: float, order_days: tuple[int, ...], today: int) -> tuple[float, tuple[int, ...]]:
        """Return the lead time in days and the order days that give this supplier's deliveries, seen from a weekday.

        The next order waits for a delivery day. Later ones are taken to be placed as long before theirs.
        """
        if not self.delivery_days:
            return lead_time, order_days
        days, least = order_days or tuple(_WEEK), math.ceil(lead_time)
        leads = {day: least + _days_until(day + least, self.delivery_days) for day in days}
        lead = leads[(today + _days_until(today, days)) % 7]
        shifted = {(day + own - lead) % 7 for day, own in leads.items()}
        early = {(today + ahead) % 7 for ahead in range(_days_until(today, days))}
        return lead, tuple(sorted(shifted - early))

    def delivery_on_or_after(self, day: date) -> date:
        return on_or_after(day, self.delivery_days)


def on_or_after(day: date, weekdays: tuple[int, ...]) -> date:
    return day + timedelta(_days_until(day.weekday(), weekdays or tuple(_WEEK)))


def _days_until(day: int, weekdays: tuple[int, ...]) -> int:
    return min((each - day) % 7 for each in weekdays)


class Suppliers:
    """Finds a supplier by the name that an item gives. With no table of suppliers, every name is known."""

    def __init__(self, table: ItemTable | None, per: str) -> None:
        self._rows: Mapping[str, Mapping[str, Any]] = table.rows if table else {}
        self._scales, self._match = table.scales(per) if table else {}, name_matcher(list(self._rows))
        self._found: dict[str, Supplier | InputError] = {}
        self._spellings: dict[str, str] = {}

    def __call__(self, name: str) -> Supplier | InputError:
        if name not in self._found:
            self._found[name] = self._find(name)
        return self._found[name]

    def name_of(self, name: str) -> str:
        """Return the one spelling of a supplier's name: that of the table, or else the first that was met."""
        return self._match(name) or self._spellings.setdefault(" ".join(name.casefold().split()), name)

    def row_of(self, name: str) -> dict[str, Any]:
        """Return what the table gives for a supplier, in periods."""
        return converted(self._rows.get(self.name_of(name), {}), self._scales)

    def _find(self, name: str) -> Supplier | InputError:
        if self._rows and self.name_of(name) not in self._rows:
            hint = suggestion(name, list(self._rows)[:30])
            return InputError(
                "supplier", tr("{name} is not among the suppliers. {suggestion}", name=quoted(name), suggestion=hint)
            )
        try:
            return Supplier.parse({**self.row_of(name), "name": self.name_of(name)})
        except InputError as error:
            title = tr(SUPPLIER_COLUMNS.get(error.field, ""))
            text = tr(
                "{name} has a mistake under “{title}”. {message}", name=quoted(name), title=title, message=error.message
            )
            return InputError("supplier", text)

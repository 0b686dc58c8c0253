"""Orders that have been placed and have not yet arrived."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..core.arrays import Floats, Integers
from ..core.errors import InputError
from ..core.inputs import LARGEST
from ..core.language import tr
from ..core.text import listed, quoted
from ..demand.timeline import When
from ..forecast.forecasts import Forecasts
from .groups import Group
from .parameters import ItemParameters, name_matcher


class OpenOrder(NamedTuple):
    """The goods are on the shelf at the start of the period that holds `due`."""

    item: str
    quantity: float
    due: When


class Supply:
    """The stock of each item as the period `origin` opens, and what is on order."""

    def __init__(
        self,
        forecasts: Forecasts,
        parameters: Sequence[ItemParameters | None],
        orders: Sequence[OpenOrder],
        origin: int,
    ) -> None:
        names = forecasts.table.names
        match, columns = forecasts.remembered(
            ("names",), lambda: (name_matcher(names), {name: column for column, name in enumerate(names)})
        )
        rows, unknown, overdue = [], [], []
        for order in orders:
            if not 0 <= order.quantity <= LARGEST:
                raise InputError(
                    "open_orders",
                    tr("The open order of {name} needs a quantity of 0 or more.", name=quoted(order.item)),
                )
            if (name := match(order.item)) is None:
                unknown.append(quoted(order.item))
                continue
            wait = forecasts.timeline.period_of(order.due, "open_orders") - origin
            overdue += [quoted(name)] * (wait < 0)
            rows.append((columns[name], max(wait, 0), order.quantity))
        items, waits, self._quantities = np.array(rows, dtype=float).reshape(-1, 3).T
        self._items, self._waits = items.astype(np.int64), waits.astype(np.int64)
        self.stock: Floats = np.array([each.stock_on_hand if each else 0.0 for each in parameters])
        dated = np.bincount(self._items, self._quantities, len(names))
        self.on_order: Floats = np.maximum([each.on_order if each else 0.0 for each in parameters], dated)
        self._undated = self.on_order - dated
        self.notes: list[str] = []
        if unknown:
            self.notes.append(tr("On order, but not in the history: {names}.", names=listed(unknown, 5)))
        late = listed([*dict.fromkeys(overdue)], 5)
        self.overdue = [tr("Overdue, and taken to arrive at once: {names}.", names=late)] if overdue else []

    def booked(self, group: Group, periods: int) -> Floats:
        """A group's arrivals, as `Shelf` takes them."""
        return self.arrivals(group.items, group.lead_time, periods + group.lead_time + 1)

    def arrivals(self, items: Integers, lead_time: int, rows: int) -> Floats:
        """Return a row for each period, of which the last holds all that is later.

        What has no due date comes halfway through the lead time.
        """
        booked = np.zeros((rows, len(items)))
        booked[min(lead_time // 2, rows - 1)] = self._undated[items]
        own = np.isin(self._items, items)
        cells = np.minimum(self._waits[own], rows - 1), np.searchsorted(items, self._items[own])
        np.add.at(booked, cells, self._quantities[own])
        return booked

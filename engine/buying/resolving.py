"""Each item's parameters, from those for all items, those of its supplier, and its own.

Buyers know a unit's cost and price, and a yearly carrying rate. The holding and shortage costs are derived here.
"""

from collections.abc import Mapping, Sequence
from statistics import median
from typing import Any, NamedTuple

import numpy as np

from ..core.arrays import Floats
from ..core.errors import InputError
from ..core.inputs import Inputs, Positive, described
from ..core.language import phrase, tr
from ..core.progress import Progress
from ..core.text import money, some_names
from ..demand.history import Calendar
from ..models.stock.inputs import MAX_COST_RATIO, StockInputs
from .parameters import (
    DAYS,
    TEXTS,
    ItemParameters,
    ItemStock,
    ItemTable,
    as_given,
    check_backlog,
    check_parameters,
    converted,
)
from .suppliers import Supplier, Suppliers

CLASSES = "ABC"
_REACH = (0.8, 0.95)  # the share of all value that the classes A and B reach up to
_AIMS = ("shortage_cost", "fill_rate", "class_targets")
_HOLDING = ("holding_cost", "holding_rate")
_NO_INPUTS = {*TEXTS, "counted_on", "class_targets", "holding_rate"}


class Item(NamedTuple):
    name: str
    given: Mapping[str, Any]
    """The values that hold for it, as they were written, even if they were refused."""
    parameters: ItemParameters | InputError
    supplier: Supplier | None = None
    abc: str = "C"
    warnings: tuple[str, ...] = ()

    def text(self, key: str) -> str:
        return str(self.given.get(key) or "")


class _Rate(Inputs):
    holding_rate: Positive = described("Holding rate", "")


def check_shared(shared: Mapping[str, Any]) -> None:
    """Raise an `InputError` if the parameters for all items make no sense."""
    if "holding_rate" in shared:
        _Rate.parse({"holding_rate": shared["holding_rate"]})
    targets = shared.get("class_targets")
    if not (targets or _aims_at_margin(shared)) and shared.keys().isdisjoint(_AIMS):
        text = tr("Give a shortage cost or a service level. The margin can stand in only where the sale is lost.")
        raise InputError("shortage_cost", text)
    check_parameters(_with_stand_ins({**shared, "fill_rate": min(targets)} if targets else shared))


def _with_stand_ins(given: Mapping[str, Any]) -> dict[str, Any]:
    """Return inputs of the stock model, with 1 for each cost that is yet to be derived."""
    inputs = {key: value for key, value in given.items() if key not in _NO_INPUTS}
    if "holding_rate" in given:
        inputs["holding_cost"] = 1.0
    if _aims_at_margin(given):
        inputs["shortage_cost"] = 1.0
    return inputs


def _aims_at_margin(given: Mapping[str, Any]) -> bool:
    return given.get("unmet_demand") == "lost" and "shortage_cost" not in given and "fill_rate" not in given


def overruled(shared: Mapping[str, Any], own: Mapping[str, Any]) -> dict[str, Any]:
    """Return the parameters for all, with an item's own in their place. Its own aim replaces any kind of aim."""
    merged = dict(shared)
    for alike in (_AIMS, _HOLDING):
        for key in alike if not own.keys().isdisjoint(alike) else ():
            merged.pop(key, None)
    return {**merged, **own}


def values_of(rows: Sequence[Mapping[str, Any]]) -> Floats:
    """Return what a unit of each item is worth, by the first measure that most items have."""
    for key in ("unit_value", "price", "holding_cost"):
        values = np.array([value if isinstance(value := row.get(key), int | float) else np.nan for row in rows], float)
        if np.count_nonzero(values > 0) > len(rows) / 2:
            return np.where(values > 0, values, np.median(values[values > 0]))
    return np.ones(len(rows))


def abc_classes(values: Floats) -> list[str]:
    """Return the class of each item, from the value of its demand."""
    ranked, above = np.argsort(-values, kind="stable"), np.zeros(len(values))
    above[ranked[1:]] = np.cumsum(values[ranked])[:-1]
    return list(map(str, np.select([above < reach * values.sum() for reach in _REACH], CLASSES[:2], CLASSES[2])))


class Resolver:
    """Resolves the items of one history. `volumes` are their demands, and `weekday` is today's, in a daily history."""

    def __init__(
        self, names: Sequence[str], volumes: Floats, per: str, parameters: ItemParameters | Mapping[str, Any],
        by_item: ItemTable | None = None, suppliers: ItemTable | None = None, calendar: Calendar | None = None,
        weekday: int | None = None, steady: bool = False,
    ) -> None:  # fmt: skip
        self.shared = {"order_cost": 0.0, **as_given(parameters)}
        check_shared(self.shared)
        if "holding_rate" in self.shared and per not in DAYS:
            raise InputError("holding_rate", _no_dates())
        self._names, self._weekday, self._steady = names, weekday, steady
        self._table, self.suppliers = by_item or ItemTable("", {}), Suppliers(suppliers, per)
        self._unit_notes = [note for each in (by_item, suppliers) if each for note in each.unit_notes(per)]
        open_days = calendar.open_weekdays if calendar and steady else 7
        self._scales, self._years = self._table.scales(per, open_days), DAYS.get(per, 0) / DAYS["year"]
        self._years *= 7 / open_days if per == "day" else 1
        self._series = {each.name: each for each in calendar.data.series} if calendar else {}
        self._rows, self.unknown = self._table.matched(names)
        costs = [cost for row in self._rows.values() if isinstance(cost := row.get("unit_value"), float) and cost > 0]
        self._usual_cost = median(costs) if costs else None
        own = [{**self._from_history(name), **self._rows.get(name, {})} for name in names]
        self._classes = abc_classes(np.maximum(volumes, 0) * values_of(own))
        self._checked: dict[str, StockInputs] = {}  # most items share their limits, which are slow to check

    def items(self, progress: Progress) -> list[Item]:
        found = []
        for index in range(len(self._names)):
            if index % 200 == 0:
                progress(index / len(self._names))
            found.append(self.item(index))
        return found

    def item(self, index: int, row: Mapping[str, Any] | None = None) -> Item:
        """Return the item at an index. A `row` takes the place of the one in the table of items."""
        name, abc = self._names[index], self._classes[index]
        own = self._from_history(name) | converted(self._rows.get(name, {}) if row is None else row, self._scales)
        if self._table.counts and "stock_on_hand" not in own and not self.shared.get("stock_on_hand"):
            own["counted"] = False
        shared, supplier = dict(self.shared), self.suppliers(str(own["supplier"])) if own.get("supplier") else None
        if targets := shared.pop("class_targets", None):
            shared["fill_rate"] = targets[CLASSES.index(abc)]
        if isinstance(supplier, Supplier):
            own["supplier"] = supplier.name
            shared |= {"order_days": supplier.order_days} if supplier.order_days else {}
            shared |= {} if supplier.lead_time is None else {"lead_time": supplier.lead_time}
            shared |= {} if self._steady else {"order_cost": 0.0}  # it is paid for the whole order, and not by item
        given = overruled(shared, own)
        if isinstance(supplier, InputError):
            return Item(name, given, supplier, abc=abc)
        try:
            parameters, warnings = self._derived(given, self._parameters(given), self.order_cost(supplier))
        except InputError as error:
            return Item(name, given, error, supplier, abc)
        if supplier and supplier.delivery_days and self._weekday is not None:
            lead_time, days = supplier.schedule(parameters.lead_time, parameters.order_days, self._weekday)
            parameters = parameters._replace(lead_time=lead_time, order_days=days)
        return Item(name, given, parameters, supplier, abc, warnings)

    def order_cost(self, supplier: Supplier | None) -> float:
        """Return what one order with a supplier costs, however many lines it has."""
        if supplier is None:
            return 0.0
        return float(self.shared["order_cost"]) if supplier.order_cost is None else supplier.order_cost

    def notes(self, items: Sequence[Item]) -> list[str]:
        """Return where the table of items and the history differ, which belongs beside the answer."""
        others = [name for name in self._names if name not in self._rows] if self._table.name else []
        uncounted = [item.name for item in items if "counted" in item.given and not item.given.get("discontinued")]
        texts = {
            phrase("In the item list, but never sold: {names}."): self.unknown,
            phrase("Not counted, so no order is proposed: {names}."): uncounted,
            phrase("Not in the item list, so planned on the values for all: {names}."): others * (others != uncounted),
        }
        found = [tr(text, names=some_names(names)) for text, names in texts.items() if names]
        return found + self._unit_notes

    def _from_history(self, name: str) -> dict[str, Any]:
        series = self._series.get(name)
        details: dict[str, Any] = {"description": series.description} if series and series.description else {}
        return details | ({"price": series.price} if series and series.price and series.price > 0 else {})

    def _parameters(self, given: Mapping[str, Any]) -> ItemParameters:
        rest = _with_stand_ins(given)
        counts = {key: rest.pop(key) for key in ItemStock.model_fields if key in rest}
        if (inputs := self._checked.get(key := repr(rest))) is None:
            inputs = self._checked[key] = check_parameters(rest)[0]
        check_backlog(inputs, stock := ItemStock.parse(counts))
        return ItemParameters.of(inputs, stock)

    def _derived(
        self, given: Mapping[str, Any], parameters: ItemParameters, order_cost: float
    ) -> tuple[ItemParameters, tuple[str, ...]]:
        """Return the parameters with the costs that follow from the unit's cost and price, and what is doubtful."""
        cost, price, warnings = parameters.unit_value, parameters.price, []
        if _aims_at_margin(given):
            for key, value in (("unit_value", cost), ("price", price)):
                if value is None and not parameters.discontinued:
                    raise InputError(key, tr("Enter it, since a lost sale costs the price less the unit cost."))
            if (price or 0) <= (cost or 0) and not parameters.discontinued:
                text = tr(
                    "{price} is not above the unit cost of {cost}, so stock earns nothing. Mend one of them, or give "
                    "the item a service target.", price=money(price or 0), cost=money(cost or 0),
                )  # fmt: skip
                raise InputError("price", text)
            parameters = parameters._replace(shortage_cost=max((price or 0) - (cost or 0), 1e-6))
        elif price and cost and price < cost:
            warnings.append(
                tr("Its price of {price} is below its cost of {cost}.", price=money(price), cost=money(cost))
            )
        if "holding_rate" in given:
            if not self._years:
                raise InputError("holding_rate", _no_dates())
            rate: float = given["holding_rate"]
            if rate != self.shared.get("holding_rate"):
                _Rate.parse({"holding_rate": rate})
            holding = rate * self._years * (cost or price or self._usual_cost or 1)
            parameters = parameters._replace(
                holding_cost=max(holding, (parameters.shortage_cost or 0) / MAX_COST_RATIO)
            )
            if not cost and (self._usual_cost or order_cost or parameters.order_cost or parameters.shortage_cost):
                warnings.append(tr("It has no unit cost, so what it costs to hold is a guess."))
        if parameters.stock_on_hand < 0:
            warnings.append(tr("Its count is below 0, and is taken as owed to customers."))
        return parameters, tuple(warnings)


def _no_dates() -> str:
    return tr("The history has no dates, so a rate for a year cannot be used. Give a holding cost for a period.")

"""Costs, lead times and stock by item, from a second table."""

import math
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import BeforeValidator

from ..core.errors import InputError
from ..core.inputs import Amount, Inputs, Real, described
from ..core.language import phrase, tr
from ..core.text import noun, plural
from ..models.stock.inputs import StockInputs
from .order_days import read_weekdays

COLUMNS = {
    "stock_on_hand": phrase("Stock on hand"),
    "allocated": phrase("Allocated"),
    "on_order": phrase("On order"),
    "supplier": phrase("Supplier"),
    "description": phrase("Description"),
    "category": phrase("Category"),
    "unit_value": phrase("Unit cost"),
    "price": phrase("Price"),
    "lead_time": phrase("Lead time"),
    "holding_cost": phrase("Holding cost"),
    "holding_rate": phrase("Holding rate"),
    "shortage_cost": phrase("Shortage cost"),
    "order_cost": phrase("Order cost"),
    "fill_rate": phrase("Fill rate"),
    "pack_size": phrase("Pack size"),
    "min_order": phrase("Minimum order"),
    "max_order": phrase("Maximum order"),
    "max_stock": phrase("Maximum stock"),
    "order_days": phrase("Order days"),
    "lead_time_sd": phrase("Lead time sd"),
    "shelf_life": phrase("Shelf life"),
    "waste_cost": phrase("Waste cost"),
    "discontinued": phrase("Discontinued"),
}
"""What a table of items can give, with the title of each."""
TEXTS = ("supplier", "description", "category")
"""The columns that name things, and are no input of an item's rule."""
DAYS = {"day": 1, "week": 7, "month": 365.25 / 12, "year": 365.25}


def _yes_or_no(value: Any) -> bool:
    if not isinstance(value, bool):
        raise ValueError(tr("Enter yes or no."))
    return value


class ItemStock(Inputs):
    """What is known of an item besides the inputs of its rule."""

    stock_on_hand: Real = described(
        "Stock now", "On hand and on order. Below 0 is a backlog.", "each item", default=0.0
    )
    on_order: Amount = described("On order", "Adds to the stock on hand.", default=0.0)
    unit_value: Amount | None = described("Unit cost", "", default=None)
    price: Amount | None = described("Price", "", default=None)
    order_days: Annotated[tuple[int, ...], BeforeValidator(read_weekdays)] = described(
        "Order days", "The weekdays on which an order may be placed, such as Tue, Fri.", default=()
    )
    counted: bool = described("Counted", "", default=True)
    discontinued: Annotated[bool, BeforeValidator(_yes_or_no)] = described("Discontinued", "", default=False)

    @property
    def position(self) -> float:
        return self.stock_on_hand + self.on_order


class ItemParameters(NamedTuple):
    """An item's costs, aim, lead time and stock. Give a shortage cost or a fill-rate target."""

    holding_cost: float
    shortage_cost: float | None = None
    fill_rate: float | None = None
    order_cost: float = 0.0
    lead_time: float = 0
    unmet_demand: Literal["backorder", "lost"] = "backorder"
    stock_on_hand: float = 0.0
    on_order: float = 0.0
    unit_value: float | None = None
    pack_size: float | None = None
    min_order: float = 0.0
    max_order: float | None = None
    max_stock: float | None = None
    order_days: tuple[int, ...] = ()
    """Weekdays, from Monday as 0. With none, every day allows an order."""
    lead_time_sd: float = 0.0
    shelf_life: int | None = None
    waste_cost: float | None = None
    """By default the unit value, if there is one."""
    counted: bool = True
    """False where the stock is unknown, so that no order can be proposed."""
    price: float | None = None
    discontinued: bool = False
    cycle: int | None = None
    """For an item that is ordered together with its supplier's others: the usual periods between two orders."""

    @classmethod
    def parse(cls, raw: Mapping[str, Any]) -> "ItemParameters":
        """The parameters that a form or a table gave, or an `InputError` on the field to mend."""
        return cls.of(*check_parameters(raw))

    @classmethod
    def of(cls, inputs: StockInputs, stock: ItemStock) -> "ItemParameters":
        return cls(
            inputs.holding_cost[0], inputs.shortage_cost[0] if inputs.shortage_cost else None, inputs.fill_rate,
            inputs.order_cost[0], inputs.lead_time, inputs.unmet_demand, stock.stock_on_hand, stock.on_order,
            stock.unit_value, inputs.pack_size, inputs.min_order, inputs.max_order, inputs.max_stock, stock.order_days,
            inputs.lead_time_sd, inputs.shelf_life, waste_cost_of(inputs, stock), stock.counted, stock.price,
            stock.discontinued,
        )  # fmt: skip

    @property
    def lost(self) -> bool:
        return self.unmet_demand == "lost"

    @property
    def plain(self) -> bool:
        """Whether any amount can be ordered on any day, arrives after whole periods, and keeps."""
        limits = self.pack_size, self.min_order, self.max_order, self.max_stock, self.order_days, self.cycle
        return not (any(limits) or self.shelf_life or self.lead_time_sd or self.lead_time % 1)


def waste_cost_of(inputs: StockInputs, stock: ItemStock) -> float | None:
    """Return what a unit thrown away costs: the waste cost if one is given, and else the unit's value."""
    if not inputs.shelf_life:
        return None
    return inputs.waste_cost if "waste_cost" in inputs.model_fields_set else stock.unit_value or 0.0


def check_parameters(parameters: Mapping[str, Any]) -> tuple[StockInputs, ItemStock]:
    """Stock inputs for an infinite horizon, with a stand-in for the demand, and the rest."""
    own = {key: value for key, value in parameters.items() if key in ItemStock.model_fields}
    rest = {key: value for key, value in parameters.items() if key not in own}
    inputs = StockInputs.parse({"periods": None, "demand": {"kind": "exponential", "mean": 0}, **rest})
    stock = ItemStock.parse(own)
    check_backlog(inputs, stock)
    return inputs, stock


def check_backlog(inputs: StockInputs, stock: ItemStock) -> None:
    if inputs.lost and stock.stock_on_hand < 0:
        raise InputError("stock_on_hand", tr("A count cannot be below 0 where sales are lost. Count it again."))


def as_given(parameters: ItemParameters | Mapping[str, Any]) -> Mapping[str, Any]:
    """The parameters by name, as a form gives them."""
    if isinstance(parameters, ItemParameters):
        return {key: value for key, value in parameters._asdict().items() if value is not None}
    return parameters


def name_matcher(names: Sequence[str]) -> Callable[[str], str | None]:
    """Finds a name among these. Case, width and lost leading zeros are forgiven, where only one fits."""
    known, alike = set(names), dict[str, list[str]]()

    def match(name: str) -> str | None:
        if name in known:
            return name
        for each in () if alike else known:
            alike.setdefault(_loosely(each), []).append(each)
        twins = alike.get(_loosely(name), [])
        return twins[0] if len(twins) == 1 else None

    return match


@dataclass(frozen=True)
class ItemTable:
    """Values by item, or by supplier. A cell that is no number stays as text, to be refused in its row."""

    name: str
    """That of its file, or nothing if it was only typed."""
    rows: Mapping[str, Mapping[str, Any]]
    notes: tuple[str, ...] = ()
    units: Mapping[str, str] = field(default_factory=dict)
    """The unit of time of each column whose header names one."""
    counts: bool = False
    """Whether an item with no stock in the table is not counted, rather than out of stock."""
    currency: str = field(default="", compare=False)
    """The one that its file gave with the costs. A project keeps it among the names of units."""

    def matched(self, names: Sequence[str]) -> tuple[dict[str, Mapping[str, Any]], list[str]]:
        """Return the rows under the names that they have in a history, and the names of the rows that have none."""
        match, found, unknown = name_matcher(names), dict(self.rows), []
        for name in [name for name in self.rows if match(name) != name]:
            if (twin := match(name)) is not None and twin not in found:
                found[twin] = found.pop(name)
            else:
                unknown.append(name)
        return found, unknown

    def scales(self, per: str, open_days: int = 7) -> dict[str, float]:
        """Return how many of each column's units of time make one period. A week has `open_days` periods of a day."""
        days = 7 / open_days if per == "day" else DAYS.get(per)
        return {key: days / DAYS[unit] for key, unit in self.units.items() if days and unit != per}

    def unit_notes(self, per: str) -> list[str]:
        return [self._unit_note(key, unit, per) for key, unit in self.units.items() if unit != per]

    def _unit_note(self, key: str, unit: str, per: str) -> str:
        if per not in DAYS:
            text = phrase("{title} is by the {given} in {name}, and was used as it is.")
        elif key == "shelf_life":
            text = phrase("{title} is by the {given} in {name}, and was turned into {periods}, rounded down.")
        else:
            text = phrase("{title} is by the {given} in {name}, and was turned into {periods}.")
        return tr(text, title=tr(COLUMNS[key]), given=noun(unit), name=self.name, periods=plural(per))


def converted(parameters: Mapping[str, Any], scales: Mapping[str, float]) -> dict[str, Any]:
    """Return the parameters for periods that are `scales` times as long as those of the table."""
    result = dict(parameters)
    for key, scale in scales.items():
        if isinstance(value := parameters.get(key), float):
            periods = round(value / scale) if abs(value / scale - round(value / scale)) < 0.02 else value / scale
            lasting = max(math.floor(periods), int(value > 0)) if key == "shelf_life" else periods
            result[key] = value * scale if key.endswith("_cost") else lasting
    return result


def not_counted() -> str:
    return tr("It was not counted. Count it, and order up to its level.")


def _loosely(name: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split()).lstrip("0")

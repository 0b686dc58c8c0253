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
from ..core.progress import Progress
from ..core.text import listed, noun, plural, quoted
from ..models.stock.inputs import StockInputs
from .order_days import read_weekdays

COLUMNS = {
    "stock_on_hand": phrase("Stock on hand"),
    "allocated": phrase("Allocated"),
    "on_order": phrase("On order"),
    "lead_time": phrase("Lead time"),
    "unit_value": phrase("Unit value"),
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
}
"""What a table of items can give, with the title of each."""
DAYS = {"day": 1, "week": 7, "month": 365.25 / 12, "year": 365.25}
_AIMS = ("shortage_cost", "fill_rate")


class ItemStock(Inputs):
    """What is known of an item besides the inputs of its rule."""

    stock_on_hand: Real = described(
        "Stock now", "On hand and on order. Below 0 is a backlog.", "each item", default=0.0
    )
    on_order: Amount = described("On order", "Adds to the stock on hand.", default=0.0)
    unit_value: Amount | None = described("Unit value", "Ranks the items into ABC classes.", default=None)
    order_days: Annotated[tuple[int, ...], BeforeValidator(read_weekdays)] = described(
        "Order days", "The weekdays on which an order may be placed, such as Tue, Fri.", default=()
    )
    counted: bool = described("Counted", "", default=True)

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
            inputs.lead_time_sd, inputs.shelf_life, waste_cost_of(inputs, stock), stock.counted,
        )  # fmt: skip

    @property
    def lost(self) -> bool:
        return self.unmet_demand == "lost"

    @property
    def plain(self) -> bool:
        """Whether any amount can be ordered on any day, arrives after whole periods, and keeps."""
        limits = self.pack_size, self.min_order, self.max_order, self.max_stock, self.order_days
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
    _check_backlog(inputs, stock)
    return inputs, stock


def _check_backlog(inputs: StockInputs, stock: ItemStock) -> None:
    if inputs.lost and stock.stock_on_hand < 0:
        raise InputError("stock_on_hand", tr("With lost sales there is no backlog. Enter 0 or more."))


def as_given(parameters: ItemParameters | Mapping[str, Any]) -> Mapping[str, Any]:
    """The parameters by name, as a form gives them."""
    if isinstance(parameters, ItemParameters):
        return {key: value for key, value in parameters._asdict().items() if value is not None}
    return parameters


def overruled(shared: Mapping[str, Any], own: Mapping[str, Any]) -> dict[str, Any]:
    """The parameters for all, with an item's own in their place. Its own aim replaces either kind of aim."""
    dropped = _AIMS if any(key in own for key in _AIMS) else ()
    return {**{key: value for key, value in shared.items() if key not in dropped}, **own}


def parameters_by_item(
    parameters: ItemParameters | Mapping[str, Any], rows: Sequence[Mapping[str, Any]], progress: Progress
) -> list[ItemParameters | InputError]:
    """Each item's checked parameters, or why they were refused. A fault in those for all is raised."""
    shared = as_given(parameters)
    usual, checked = ItemParameters.parse(shared), list[ItemParameters | InputError]()
    known: dict[str, StockInputs] = {}  # items mostly differ in their stock alone, which is quick to check
    for index, row in enumerate(rows):
        if index % 200 == 0:
            progress(index / len(rows))
        if not row:
            checked.append(usual)
            continue
        given = overruled(shared, row)
        counts = {key: given.pop(key) for key in ItemStock.model_fields if key in given}
        try:
            inputs = known[repr(given)] = known.get(repr(given)) or check_parameters(given)[0]
            _check_backlog(inputs, stock := ItemStock.parse(counts))
            checked.append(ItemParameters.of(inputs, stock))
        except InputError as error:
            checked.append(error)
    return checked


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
    """A cell that is no number stays as text, to be refused in its item's row."""

    name: str
    rows: Mapping[str, Mapping[str, Any]]
    notes: tuple[str, ...] = ()
    units: Mapping[str, str] = field(default_factory=dict)
    """The unit of time of each column whose header names one."""
    counts: bool = False
    """Whether an item with no stock in the table is not counted, rather than out of stock."""

    def matched(
        self, names: Sequence[str], per: str, shared: Mapping[str, Any], open_days: int = 7
    ) -> tuple[list[Mapping[str, Any]], list[str]]:
        """Return the parameters of each item, and the notes that belong beside the answer.

        `shared` are the parameters for all items. A week has `open_days` periods of a day.
        """
        match, found, unknown = name_matcher(names), dict(self.rows), []
        for name in (name for name in self.rows if match(name) != name):
            if (twin := match(name)) is not None and twin not in found:
                found[twin] = self.rows[name]
            else:
                unknown.append(quoted(name))
        notes = []
        if unknown:
            notes.append(
                tr("In {name}, but not in the history: {unknown}.", name=self.name, unknown=listed(unknown, 5))
            )
        if others := [quoted(name) for name in names if name not in found]:
            notes.append(
                tr(
                    "Not in {name}, so planned on the terms for all: {others}.",
                    name=self.name,
                    others=listed(others, 5),
                )
            )
        others_units = {key: unit for key, unit in self.units.items() if unit != per}
        notes += [self._unit_note(key, unit, per) for key, unit in others_units.items()]
        days = 7 / open_days if per == "day" else DAYS.get(per)
        scales = {key: days / DAYS[unit] for key, unit in others_units.items() if days}
        rows = [_converted(found.get(name, {}), scales) for name in names]
        if self.counts and not shared.get("stock_on_hand"):
            rows = [row if "stock_on_hand" in row else row | {"counted": False} for row in rows]
        if missing := [quoted(name) for name, row in zip(names, rows, strict=True) if "counted" in row]:
            notes.append(tr("Not counted, so no order is proposed: {items}.", items=listed(missing, 5)))
        return [*rows], notes

    def _unit_note(self, key: str, unit: str, per: str) -> str:
        if per not in DAYS:
            text = phrase("{title} is by the {given} in {name}, and was used as it is.")
        elif key == "shelf_life":
            text = phrase("{title} is by the {given} in {name}, and was turned into {periods}, rounded down.")
        else:
            text = phrase("{title} is by the {given} in {name}, and was turned into {periods}.")
        return tr(text, title=tr(COLUMNS[key]), given=noun(unit), name=self.name, periods=plural(per))


def _converted(parameters: Mapping[str, Any], scales: Mapping[str, float]) -> dict[str, Any]:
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


def column_titles() -> str:
    return listed([*map(tr, COLUMNS.values())], len(COLUMNS))


def _loosely(name: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split()).lstrip("0")

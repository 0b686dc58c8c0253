"""What the item list is asked: the parameters for all items, and how demand is to be foreseen."""

from typing import Annotated, Any, Literal, Self

from pydantic import PlainValidator, model_validator

from ..core.errors import InputError
from ..core.fields import RawInputs, Section, Switch
from ..core.inputs import Amount, Inputs, Integer, MaybeEmpty, Positive, Real, described
from ..core.language import phrase, tr
from ..core.units import MONEY, PERCENT
from ..models.forecast.marks import DateOrPeriod, PeriodMark, marks_field
from ..models.stock.inputs import StockInputs
from .catalogue import Catalogue
from .parameters import ItemParameters
from .resolving import check_shared

_TARGETS = ("target_a", "target_b", "target_c")


def _implied_aim(inputs: RawInputs) -> str:
    if any(inputs.get(key) is not None for key in _TARGETS):
        return "classes"
    return "shortage_cost" if inputs.get("fill_rate") is None else "fill_rate"


_HOLDING = Switch(
    phrase("Carrying cost"), {"rate": phrase("A share of the unit cost"), "cost": phrase("A cost per unit")}
)
_AIM = Switch(
    phrase("Aim for"),
    {
        "fill_rate": phrase("A service level"),
        "classes": phrase("A level for each class"),
        "shortage_cost": phrase("The least cost"),
    },
    phrase("A service level is the share of demand that is served straight from stock."),
    implied=_implied_aim,
)


def _stock_field(name: str, **changes: Any) -> Any:
    """Declare an input as the stock model does, for one value rather than a list."""
    info, spec = StockInputs.model_fields[name], StockInputs.spec_of(name)
    options: dict[str, Any] = vars(spec) | {"repeats": False, "section": None} | changes
    return described(info.title or "", info.description or "", **options)


def _forecasts(inputs: RawInputs) -> bool:
    return inputs.get("demand_from") == "forecast"


def _target(title: str, meaning: str, option: str, suggested: float) -> Any:
    return described(title, meaning, PERCENT, default=None, gt=0, le=1, option=_AIM.option(option), suggested=suggested)


class ItemListInputs(Inputs):
    """The parameters for all items. The stock model checks their ranges."""

    catalogue: Annotated[Any, PlainValidator(Catalogue.parse)] = described(
        "Sales history", "", imported=True, section=Section(phrase("For all items"))
    )
    holding_rate: Positive | None = described(
        "Yearly rate", "What it costs to keep stock for a year, as a share of its unit cost. 25% is common.",
        PERCENT, default=None, option=_HOLDING.option("rate"), suggested=0.25,
    )  # fmt: skip
    holding_cost: Real | None = _stock_field("holding_cost", default=None, option=_HOLDING.option("cost"))
    fill_rate: Real | None = _target(
        phrase("Service level"),
        phrase("The share of demand to serve straight from stock (the fill rate)."),
        "fill_rate",
        0.95,
    )
    target_a: Real | None = _target(
        phrase("Class A"), phrase("The items that make up 80% of the value sold."), "classes", 0.98
    )
    target_b: Real | None = _target(phrase("Class B"), phrase("The items that make up the next 15%."), "classes", 0.95)
    target_c: Real | None = _target(phrase("Class C"), phrase("The items that make up the last 5%."), "classes", 0.9)
    shortage_cost: Real | None = _stock_field(
        "shortage_cost", default=None, option=_AIM.option("shortage_cost"), empty=phrase("the margin")
    )
    unmet_demand: Literal["backorder", "lost"] = _stock_field("unmet_demand", default="backorder")
    lead_time: Real = _stock_field("lead_time", default=0)
    order_cost: Real = described(
        "Cost per order", "It is paid once for a supplier's whole order, or for each item that has no supplier.", MONEY,
        default=0.0,
    )  # fmt: skip
    today: DateOrPeriod | None = described(
        "Order on", "The day of ordering. By default it is today or, if the sales are old, the day after them.",
        default=None, empty=phrase("year-month-day"), shown=_forecasts, section=Section(phrase("This order")),
    )  # fmt: skip
    budget: Amount | None = described(
        "Budget", "The most to spend today. It goes to the units that avoid the most lost sales.", MONEY, default=None,
        empty=phrase("no limit"), shown=_forecasts,
    )  # fmt: skip
    buyer: str | None = described(
        "Ordered by", "Your name, as the purchase orders give it.", default=None, shown=_forecasts
    )
    address: str | None = described("Deliver to", "The address on the purchase orders.", default=None, shown=_forecasts)
    stock_on_hand: Real = described(
        "Stock now", "On hand and on order. Below 0 is a backlog.", "each item", default=0.0,
        section=Section(phrase("Limits and shelf life"), folded=True),
    )  # fmt: skip
    pack_size: Real | None = _stock_field("pack_size", default=None)
    min_order: Real = _stock_field("min_order", default=0.0)
    max_order: Real | None = _stock_field("max_order", default=None)
    max_stock: Real | None = _stock_field("max_stock", default=None)
    order_days: str | None = described(
        "Order days", "The weekdays on which an order may be placed, such as Tue, Fri.", default=None
    )
    lead_time_sd: Real = _stock_field("lead_time_sd", default=0.0)
    shelf_life: Integer | None = _stock_field("shelf_life", default=None)
    waste_cost: Real | None = _stock_field("waste_cost", default=None, shown=None, empty=phrase("unit value"))
    demand_from: Literal["steady", "forecast"] = described(
        "Plan from", "A forecast follows seasons and trends. A steady fit takes every period to be like the others.",
        default="steady", section=Section(phrase("Demand"), folded=True),
        options={"steady": phrase("A steady fit"), "forecast": phrase("A forecast")},
    )  # fmt: skip
    backtest: bool = described(
        "Replay the past, to check the service",
        "Order in the past as the plan would have, knowing only earlier periods.", default=False,
    )  # fmt: skip
    replay_from: DateOrPeriod | None = described(
        "Replay from", "With a date, the replay starts from the stock and the open orders that are given here.",
        default=None, empty=phrase("a year before"),
        shown=lambda inputs: _forecasts(inputs) and bool(inputs.get("backtest")),
    )  # fmt: skip
    marks: MaybeEmpty[PeriodMark] = marks_field(shown=_forecasts)

    @property
    def parameters(self) -> RawInputs:
        given = {key: value for key, value in self if value is not None}
        targets = tuple(given[key] for key in _TARGETS if key in given)
        known = {key: value for key, value in given.items() if key in (*ItemParameters._fields, "holding_rate")}
        return known | ({"class_targets": targets} if targets else {})

    @model_validator(mode="after")
    def _check_together(self) -> Self:
        if (self.holding_rate is None) == (self.holding_cost is None):
            raise InputError("holding_rate", tr("Give a carrying rate or a holding cost, and not both."))
        missing = [key for key in _TARGETS if getattr(self, key) is None]
        if 0 < len(missing) < len(_TARGETS):
            raise InputError(missing[0], tr("This is required."))
        check_shared(self.parameters)
        return self

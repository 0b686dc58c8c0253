"""What the item list is asked: the parameters for all items, and how demand is to be foreseen."""

from typing import Annotated, Any, Literal, Self

from pydantic import PlainValidator, model_validator

from ..core.fields import RawInputs, Section
from ..core.inputs import Amount, Inputs, Integer, MaybeEmpty, Real, described
from ..core.language import phrase
from ..core.units import GOODS
from ..models.forecast.marks import DateOrPeriod, PeriodMark, marks_field
from ..models.stock.inputs import StockInputs
from .catalogue import Catalogue
from .open_orders import OpenOrder
from .parameters import ItemParameters, check_parameters


def _stock_field(name: str, **changes: Any) -> Any:
    """Declare an input as the stock model does, for one value rather than a list."""
    info, spec = StockInputs.model_fields[name], StockInputs.spec_of(name)
    options: dict[str, Any] = vars(spec) | {"repeats": False, "section": None} | changes
    return described(info.title or "", info.description or "", **options)


def _forecasts(inputs: RawInputs) -> bool:
    return inputs.get("demand_from") == "forecast"


class OrderUnderWay(Inputs):
    item: str = described("Item", "")
    quantity: Amount = described("Quantity", "", GOODS)
    due: DateOrPeriod = described("Due", "")

    @property
    def order(self) -> OpenOrder:
        return OpenOrder(self.item, self.quantity, self.due)


class ItemListInputs(Inputs):
    """The parameters for all items. The stock model checks their ranges."""

    catalogue: Annotated[Any, PlainValidator(Catalogue.parse)] = described(
        "Sales history", "", imported=True, section=Section(phrase("For all items"))
    )
    holding_cost: Real = _stock_field("holding_cost")
    shortage_cost: Real | None = _stock_field("shortage_cost", default=None)
    fill_rate: Real | None = _stock_field("fill_rate", default=None, gt=0, le=1)
    order_cost: Real = _stock_field("order_cost", default=0.0)
    lead_time: Integer = _stock_field("lead_time", default=0)
    unmet_demand: Literal["backorder", "lost"] = _stock_field("unmet_demand", default="backorder")
    stock_on_hand: Real = described(
        "Stock now", "On hand and on order. Below 0 is a backlog.", "each item", default=0.0
    )
    demand_from: Literal["steady", "forecast"] = described(
        "Plan from", "A forecast follows seasons and trends. A steady fit takes every period to be like the others.",
        default="steady", section=Section(phrase("Demand")),
        options={"steady": phrase("A steady fit"), "forecast": phrase("A forecast")},
    )  # fmt: skip
    today: DateOrPeriod | None = described(
        "Order on", "The day of ordering.", default=None, empty=phrase("the day after the history"), shown=_forecasts
    )
    backtest: bool = described(
        "Replay the past, to check the service",
        "Order in the past as the plan would have, knowing only earlier periods.", default=False,
    )  # fmt: skip
    replay_from: DateOrPeriod | None = described(
        "Replay from", "With a date, the replay starts from the stock and the open orders that are given here.",
        default=None, empty=phrase("a year before"),
        shown=lambda inputs: _forecasts(inputs) and bool(inputs.get("backtest")),
    )  # fmt: skip
    open_orders: tuple[OrderUnderWay, ...] = described(
        "Count the open orders", "Orders that have been placed and have not yet arrived.", default=(), imported=True,
        shown=_forecasts, shape=True,
    )  # fmt: skip
    marks: MaybeEmpty[PeriodMark] = marks_field(shown=_forecasts)

    @property
    def parameters(self) -> RawInputs:
        return {key: value for key, value in self if value is not None and key in ItemParameters._fields}

    @model_validator(mode="after")
    def _check_together(self) -> Self:
        check_parameters(self.parameters)
        return self

"""What the order quantity model is asked."""

from itertools import pairwise
from typing import Literal, Self

from pydantic import ConfigDict, model_validator

from ...core.errors import InputError
from ...core.fields import Section, Switch
from ...core.inputs import Amount, Inputs, Listed, Positive, described
from ...core.language import phrase, tr
from ...core.text import number
from ...core.units import GOODS, GOODS_PER_PERIOD, MONEY, MONEY_PER_UNIT, MONEY_PER_UNIT_AND_PERIOD, PERCENT, PERIODS

MAX_BREAKS = 50
_HOLDING = Switch(phrase("Holding is"), {"cost": phrase("A cost per unit"), "rate": phrase("A share of the price")})
_PRICE = Switch(
    phrase("The price is"), {"one": phrase("The same for any order"), "breaks": phrase("Lower for large orders")}
)


class PriceBreaks(Inputs):
    model_config = ConfigDict(populate_by_name=True)

    start: Listed[Amount] = described("From quantity", "The first is 0.", GOODS, alias="from", shape=True)
    price: Listed[Positive] = described("Price", "What one unit costs from that quantity on.", MONEY_PER_UNIT)

    @model_validator(mode="after")
    def _check_order(self) -> Self:
        if len(self.price) != len(self.start):
            raise InputError("price", tr("Give one price for each of the {count} quantities.", count=len(self.start)))
        if len(self.start) > MAX_BREAKS:
            raise InputError("from", tr("Give at most {most} price breaks.", most=MAX_BREAKS))
        if self.start[0]:
            raise InputError("from.0", tr("The first quantity must be 0."))
        for index, (smaller, larger) in enumerate(pairwise(self.start), start=1):
            if larger <= smaller:
                raise InputError(f"from.{index}", tr("Enter a number above {gt}.", gt=number(smaller, 9)))
            if self.price[index] > self.price[index - 1]:
                message = tr(
                    "A discount cannot raise the price. Enter {le} or less.", le=number(self.price[index - 1], 9)
                )
                raise InputError(f"price.{index}", message)
        return self


class EoqInputs(Inputs):
    """The inputs of the order quantity model. Rates and costs are for one period."""

    demand_rate: Positive = described(
        "Demand",
        "How much is sold in one period, at a steady rate (D).",
        GOODS_PER_PERIOD,
        section=Section(phrase("Demand")),
    )
    lead_time: Amount = described("Lead time", "The time from an order to its arrival (L).", PERIODS, default=0.0)
    order_cost: Positive = described(
        "Cost per order", "The fixed cost of any order, whatever its size (K).", MONEY, section=Section(phrase("Costs"))
    )
    holding_cost: Positive | None = described(
        "Holding cost", "What it costs to keep one unit for one period (h).", MONEY_PER_UNIT_AND_PERIOD,
        default=None, option=_HOLDING.option("cost"),
    )  # fmt: skip
    holding_rate: Positive | None = described(
        "Holding rate", "What it costs to keep stock for one period, as a share of its price (i).", PERCENT,
        default=None, option=_HOLDING.option("rate"), suggested=0.25,
    )  # fmt: skip
    purchase_cost: Amount | None = described(
        "Purchase cost", "What one unit costs to buy (c).", MONEY_PER_UNIT,
        default=None, option=_PRICE.option("one"), empty=phrase("none"),
    )  # fmt: skip
    price_breaks: PriceBreaks | None = described(
        "Price breaks", "The price from each order quantity on.", default=None, option=_PRICE.option("breaks"),
        suggested={"from": [0, 100], "price": [10, 9.5]},
    )  # fmt: skip
    discount_kind: Literal["all_units", "incremental"] = described(
        "A discount is on", "Whether a lower price holds for the whole order.", default="all_units",
        options={"all_units": phrase("All units of the order"), "incremental": phrase("The units beyond the break")},
        option=_PRICE.option("breaks"),
    )  # fmt: skip
    backorder_cost: Positive | None = described(
        "Backorder cost", "What it costs to owe one unit for one period (p).", MONEY_PER_UNIT_AND_PERIOD, default=None,
        section=Section(phrase("Backorders and production")), empty=phrase("none"),
    )  # fmt: skip
    production_rate: Positive | None = described(
        "Production rate", "How fast a lot is made, if it does not arrive all at once (P).", GOODS_PER_PERIOD,
        default=None, empty=phrase("at once"),
    )  # fmt: skip

    @model_validator(mode="after")
    def _check_together(self) -> Self:
        if (self.holding_cost is None) == (self.holding_rate is None):
            raise InputError("holding_cost", tr("Give either a holding cost or a holding rate."))
        if self.purchase_cost is not None and self.price_breaks:
            raise InputError("purchase_cost", tr("Give one purchase cost or price breaks, not both."))
        if self.holding_rate and not (self.purchase_cost or self.price_breaks):
            raise InputError("purchase_cost", tr("A holding rate is a share of the price, so enter a price above 0."))
        if self.production_rate is not None and self.production_rate <= self.demand_rate * (1 + 1e-9):
            message = tr("Production must outrun demand. Enter more than {demand}.", demand=number(self.demand_rate, 9))
            raise InputError("production_rate", message)
        return self

"""What the joint order model is asked."""

from typing import Self

from pydantic import model_validator

from ...core.errors import InputError
from ...core.fields import Section
from ...core.inputs import Amount, Inputs, Listed, Positive, Text, described
from ...core.language import phrase, tr
from ...core.units import GOODS_PER_PERIOD, MONEY, MONEY_PER_UNIT_AND_PERIOD

MAX_ITEMS = 200


class JointItem(Inputs):
    name: Text | None = described("Name", "What the item is called.", default=None)
    demand_rate: Positive = described(
        "Demand", "How much is sold in one period, at a steady rate (D).", GOODS_PER_PERIOD
    )
    order_cost: Amount = described("Line cost", "What it adds to an order to include this item (k).", MONEY)
    holding_cost: Positive = described(
        "Holding", "What it costs to keep one unit for one period (h).", MONEY_PER_UNIT_AND_PERIOD
    )


class JointInputs(Inputs):
    """The inputs of the joint order model. Rates and costs are for one period."""

    order_cost: Positive = described(
        "Cost per order", "The cost that the items share, paid in every base cycle (K).", MONEY,
        section=Section(phrase("Supplier")),
    )  # fmt: skip
    items: Listed[JointItem] = described("Items", "One row for each item.", section=Section(phrase("Items")))

    @property
    def names(self) -> list[str]:
        return [item.name or tr("Item {number}", number=at) for at, item in enumerate(self.items, start=1)]

    @model_validator(mode="after")
    def _check_count(self) -> Self:
        if len(self.items) > MAX_ITEMS:
            raise InputError("items", tr("Give at most {most} rows.", most=MAX_ITEMS))
        return self

"""What the lot sizing model is asked."""

from typing import Self

from pydantic import model_validator

from ...core.errors import InputError
from ...core.fields import Section
from ...core.inputs import Amount, Inputs, Listed, described
from ...core.language import phrase, tr
from ...core.units import GOODS, MONEY, MONEY_PER_UNIT_AND_PERIOD


class LotSizingInputs(Inputs):
    """The inputs of the lot sizing model. There is no opening stock, and no shortage is allowed."""

    demand: Listed[Amount] = described(
        "Demand by period", "The known demand of each period (d). A column can be pasted from a spreadsheet.",
        GOODS, section=Section(phrase("Demand")), column=True,
    )  # fmt: skip
    order_cost: Listed[Amount] = described(
        "Cost per order", "The fixed cost of an order: one value, or one for each period (K).", MONEY,
        section=Section(phrase("Costs")),
    )  # fmt: skip
    holding_cost: Listed[Amount] = described(
        "Holding cost",
        "The cost of a unit left at the end of a period: one value, or one for each period (h).",
        MONEY_PER_UNIT_AND_PERIOD,
    )

    @model_validator(mode="after")
    def _check_lengths(self) -> Self:
        for key in ("order_cost", "holding_cost"):
            if len(getattr(self, key)) not in (1, len(self.demand)):
                message = tr("Give one value, or one for each of the {count:,} periods.", count=len(self.demand))
                raise InputError(key, message)
        return self

    @property
    def order_costs(self) -> tuple[float, ...]:
        return self.order_cost * (len(self.demand) // len(self.order_cost))

    @property
    def holding_costs(self) -> tuple[float, ...]:
        return self.holding_cost * (len(self.demand) // len(self.holding_cost))

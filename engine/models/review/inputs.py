"""What the continuous review model is asked."""

import math
from typing import Annotated, Self

from pydantic import Field, model_validator

from ...core.errors import InputError
from ...core.fields import RawInputs, Section, Switch
from ...core.inputs import Amount, Inputs, Positive, Real, described
from ...core.language import phrase, tr
from ...core.units import GOODS, MONEY, MONEY_PER_UNIT_AND_PERIOD, PERCENT, PERIODS
from ...demand.flow import Flow, PoissonFlow, check_ratio, check_total

MAX_WHOLE_QUANTITY = 200_000
AIMS = ("shortage_cost", "cycle_service", "fill_rate")
_AIM = Switch(
    phrase("Aim for"),
    {
        "shortage_cost": phrase("The least cost"),
        "cycle_service": phrase("A cycle service level"),
        "fill_rate": phrase("A fill rate"),
    },
)
Target = Annotated[Real, Field(ge=0.001, le=0.999999)]


def _is_normal(inputs: RawInputs) -> bool:
    return not isinstance(demand := inputs.get("demand"), dict) or demand.get("kind") != "poisson"


class ReviewInputs(Inputs):
    """The inputs of the continuous review model. Demand that finds no stock waits."""

    demand: Flow = described(
        "Demand", "Poisson demand comes one unit at a time. Normal demand is not cut off at 0.",
        section=Section(phrase("Demand")),
    )  # fmt: skip
    lead_time: Positive = described("Lead time", "The time from an order to its arrival (L).", PERIODS)
    lead_time_sd: Amount = described(
        "Sd of the lead time", "How much the lead time varies; 0 if it is certain.", PERIODS,
        default=0.0, shown=_is_normal,
    )  # fmt: skip
    order_cost: Amount = described(
        "Cost per order", "The fixed cost of any order, whatever its size (K).", MONEY, section=Section(phrase("Costs"))
    )
    holding_cost: Positive = described(
        "Holding cost", "What it costs to keep one unit for one period (h).", MONEY_PER_UNIT_AND_PERIOD
    )
    shortage_cost: Positive | None = described(
        "Backorder cost", "What it costs to owe one unit for one period (p).", MONEY_PER_UNIT_AND_PERIOD,
        default=None, section=Section(phrase("Service")), option=_AIM.option("shortage_cost"),
    )  # fmt: skip
    cycle_service: Target | None = described(
        "Cycle service level", "The chance that an order arrives before the stock has run out (α).", PERCENT,
        default=None, option=_AIM.option("cycle_service"), suggested=0.95, decision=True,
    )  # fmt: skip
    fill_rate: Target | None = described(
        "Fill rate", "The share of demand that is served at once from stock (β).", PERCENT,
        default=None, option=_AIM.option("fill_rate"), suggested=0.98, decision=True,
    )  # fmt: skip
    order_quantity: Positive | None = described(
        "Order quantity", "A quantity that is fixed already, such as a pallet (Q).", GOODS,
        default=None, empty=phrase("any"), decision=True,
    )  # fmt: skip

    @property
    def whole(self) -> bool:
        return isinstance(self.demand, PoissonFlow)

    @property
    def eoq(self) -> float:
        return math.sqrt(2 * self.order_cost * self.demand.mean / self.holding_cost)

    @model_validator(mode="after")
    def _check_together(self) -> Self:
        if len(aims := [key for key in AIMS if getattr(self, key) is not None]) != 1:
            message = tr("Give one aim: a backorder cost, a cycle service level, or a fill rate.")
            raise InputError(aims[-1] if aims else AIMS[0], message)
        check_total(self.demand, self.lead_time)
        if self.shortage_cost:
            check_ratio("shortage_cost", self.shortage_cost, [self.holding_cost])
        if self.whole:
            self._check_whole()
        elif not (self.order_cost or self.order_quantity):
            raise InputError(
                "order_cost", tr("With free orders the best quantity is 0. Enter a cost, or fix the quantity.")
            )
        return self

    def _check_whole(self) -> None:
        if self.lead_time_sd:
            raise InputError("lead_time_sd", tr("A lead time that varies needs normal demand."))
        if self.order_quantity and self.order_quantity % 1:
            raise InputError("order_quantity", tr("Demand comes in whole units, so enter a whole number."))
        longer = math.sqrt(1 + self.holding_cost / self.shortage_cost) if self.shortage_cost else 1
        if (self.order_quantity or self.eoq * longer) > MAX_WHOLE_QUANTITY:
            message = tr(
                "Poisson demand is counted unit by unit, up to {most:,} in an order. Choose normal demand instead.",
                most=MAX_WHOLE_QUANTITY,
            )
            raise InputError("order_quantity" if self.order_quantity else "order_cost", message)

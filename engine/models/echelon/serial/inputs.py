"""What the serial chain is asked."""

from typing import Self

from pydantic import model_validator

from ....core.errors import InputError
from ....core.fields import Section
from ....core.inputs import Amount, Inputs, Listed, Positive, described
from ....core.language import phrase, tr
from ....core.units import MONEY_PER_UNIT_AND_PERIOD, PERIODS
from ....demand.flow import Flow, PoissonFlow, check_ratio, check_total

MAX_STAGES = 30


class SerialInputs(Inputs):
    """The inputs of the serial chain. Lists run from the supplier's end to the customer's."""

    demand: Flow = described(
        "Demand", "Poisson demand comes one unit at a time. Normal demand is not cut off at 0.",
        section=Section(phrase("Demand")),
    )  # fmt: skip
    shortage_cost: Positive = described(
        "Backorder cost", "What it costs to owe a customer one unit for one period (p).", MONEY_PER_UNIT_AND_PERIOD
    )
    lead_times: Listed[Amount] = described(
        "Lead times", "The time that goods take to reach each stage, between semicolons.", PERIODS,
        section=Section(phrase("Stages, from the supplier to the customer")),
    )  # fmt: skip
    holding_costs: Listed[Positive] = described(
        "Holding costs",
        "What a unit costs to keep at each stage, between semicolons. Goods on the road cost what the sender pays.",
        MONEY_PER_UNIT_AND_PERIOD,
    )

    @property
    def whole(self) -> bool:
        return isinstance(self.demand, PoissonFlow)

    @model_validator(mode="after")
    def _check_together(self) -> Self:
        if len(self.lead_times) > MAX_STAGES:
            raise InputError("lead_times", tr("Give at most {most} stages.", most=MAX_STAGES))
        if len(self.holding_costs) != len(self.lead_times):
            message = tr("Give one holding cost for each of the {count} lead times.", count=len(self.lead_times))
            raise InputError("holding_costs", message)
        check_total(self.demand, sum(self.lead_times))
        check_ratio("shortage_cost", self.shortage_cost, self.holding_costs)
        return self

"""What the bullwhip model is asked."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from ...core.errors import InputError
from ...core.fields import Section
from ...core.inputs import Amount, Inputs, Integer, Listed, Positive, described
from ...core.language import phrase, tr
from ...core.units import GOODS_PER_PERIOD, PERIODS

MAX_STAGES = 8
Span = Annotated[Integer, Field(ge=1, le=52)]
_ROLES = phrase("Retailer"), phrase("Wholesaler"), phrase("Distributor"), phrase("Factory")


class BullwhipInputs(Inputs):
    """The inputs of the bullwhip model. Demand is independent from period to period."""

    mean: Positive = described(
        "Mean", "The average demand in one period (E B).", GOODS_PER_PERIOD, section=Section(phrase("Demand"))
    )
    sd: Amount = described(
        "Standard deviation", "The standard deviation of a period's demand; 0 if known.", GOODS_PER_PERIOD
    )
    lead_times: Listed[Span] = described(
        "Lead times", "The whole periods of demand that each stage's level covers, between semicolons (L).", PERIODS,
        section=Section(phrase("Stages, from the customer to the factory")), shape=True,
    )  # fmt: skip
    window: Span = described(
        "Periods averaged", "Each stage forecasts by the mean of this many periods (n).", PERIODS, default=4
    )
    shared_demand: bool = described(
        "Every stage sees the shop's sales", "Otherwise a stage knows only the orders that it receives.", default=False
    )

    @property
    def names(self) -> list[str]:
        if (count := len(self.lead_times)) == len(_ROLES):
            return list(map(tr, _ROLES))
        return [tr("Stage {number}", number=at + 1) for at in range(count)]

    @model_validator(mode="after")
    def _check_count(self) -> Self:
        if len(self.lead_times) > MAX_STAGES:
            raise InputError("lead_times", tr("Give at most {most} stages.", most=MAX_STAGES))
        return self

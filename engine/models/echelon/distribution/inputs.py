"""What the model of a warehouse and its shops is asked."""

from typing import Self

from pydantic import model_validator

from ....core.errors import InputError
from ....core.fields import Section
from ....core.inputs import Amount, Inputs, Listed, Positive, Text, described
from ....core.language import phrase, tr
from ....core.text import number
from ....core.units import GOODS_PER_PERIOD, MONEY_PER_UNIT_AND_PERIOD, PERIODS
from ....demand.flow import check_ratio

MAX_SHOPS = 100
MAX_PIPELINE = 5_000


class Warehouse(Inputs):
    name: Text | None = described("Name", "What the place is called.", default=None)
    lead_time: Amount = described("Lead time", "The time from an order to its arrival (L).", PERIODS)
    holding_cost: Positive = described(
        "Holding cost", "What it costs to keep one unit for one period (h).", MONEY_PER_UNIT_AND_PERIOD
    )


class Shop(Inputs):
    name: Text | None = described("Name", "What the place is called.", default=None)
    demand_rate: Positive = described(
        "Demand", "How many customers come in a period, on average. Each takes one unit.", GOODS_PER_PERIOD
    )
    lead_time: Amount = described("Lead time", "The time that goods take from the warehouse.", PERIODS)
    holding_cost: Positive = described(
        "Holding", "What it costs to keep one unit for one period (h).", MONEY_PER_UNIT_AND_PERIOD
    )
    shortage_cost: Positive = described(
        "Shortage", "What it costs to owe a customer one unit for one period (p).", MONEY_PER_UNIT_AND_PERIOD
    )

    @model_validator(mode="after")
    def _check_costs(self) -> Self:
        check_ratio("shortage_cost", self.shortage_cost, [self.holding_cost])
        return self


class DistributionInputs(Inputs):
    """The inputs of the model of a warehouse and its shops. Demand is Poisson, and waits if it finds no stock."""

    warehouse: Warehouse = described("Warehouse", "It supplies all the shops.", section=Section(phrase("Warehouse")))
    shops: Listed[Shop] = described("Shops", "One row for each shop.", section=Section(phrase("Shops")))

    @property
    def demand_rate(self) -> float:
        return sum(shop.demand_rate for shop in self.shops)

    @property
    def longest_time(self) -> float:
        """From the supplier to the farthest shop."""
        return self.warehouse.lead_time + max(shop.lead_time for shop in self.shops)

    @model_validator(mode="after")
    def _check_size(self) -> Self:
        if len(self.shops) > MAX_SHOPS:
            raise InputError("shops", tr("Give at most {most} rows.", most=MAX_SHOPS))
        if (pipeline := self.demand_rate * self.longest_time) > MAX_PIPELINE:
            message = tr(
                "The shops sell {amount} in the longest total lead time, and the limit is {most:,}. "
                "Count the goods in larger units.",
                amount=number(pipeline),
                most=MAX_PIPELINE,
            )
            raise InputError("shops", message)
        return self

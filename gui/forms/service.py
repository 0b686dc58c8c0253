"""The choices about service that the Stock and Items tabs share."""

from engine.core.language import tr
from engine.models.stock.inputs import UNMET_DEMAND, StockInputs

from .fields import ChoiceField


def aim_field() -> ChoiceField:
    return ChoiceField(
        tr("Aim for"),
        {"shortage_cost": tr("The least cost"), "fill_rate": tr("A fill rate")},
        tr("With a target, the least shortage cost that reaches it is found for you."),
    )


def unmet_field() -> ChoiceField:
    return ChoiceField.declared(StockInputs, "unmet_demand", UNMET_DEMAND)

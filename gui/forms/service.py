"""The choices about service that the Stock and Items tabs share."""

from engine.stock.inputs import UNMET_DEMAND, StockInputs

from .fields import ChoiceField


def aim_field() -> ChoiceField:
    return ChoiceField(
        "Aim for",
        {"shortage_cost": "The least cost", "fill_rate": "A fill rate"},
        "With a target, the least shortage cost that reaches it is found for you.",
    )


def unmet_field() -> ChoiceField:
    return ChoiceField.declared(StockInputs, "unmet_demand", UNMET_DEMAND)

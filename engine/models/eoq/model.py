"""The order quantity model."""

from ...core.fields import RawInputs
from ...core.language import tr
from ...core.model import Fitted, Importer, Model
from ...core.text import a_period, number
from ...data.series import Series
from ...demand.history import Calendar
from ...demand.model import learn_demand
from .inputs import EoqInputs
from .solver import cost_of_plan, solve_eoq
from .view import eoq_view


def _fit(calendar: Calendar, series: Series, own: RawInputs) -> Fitted:
    item = learn_demand(calendar, series)
    rate = float(f"{item.amounts.mean():.5g}")
    summary = tr(
        "Demand is taken as steady, at its mean of {mean} {per_period}.",
        mean=number(rate),
        per_period=a_period(item.per),
    )
    return Fitted(own | {"demand_rate": rate}, item.per, summary, item.amounts, item.history.notes)


_COSTS = ("order_cost", "holding_cost", "holding_rate", "purchase_cost", "price_breaks")
MODEL = Model(EoqInputs, solve_eoq, eoq_view, cost_of_plan, importer=Importer(_fit, needs=_COSTS))

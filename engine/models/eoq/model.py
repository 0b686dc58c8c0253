"""The order quantity model."""

from ...core.fields import RawInputs
from ...core.language import tr
from ...core.model import Fitted, Importer, Model
from ...core.text import a_period, number
from ...data.series import Series
from ...demand.history import Calendar
from ...demand.rates import mean_rate
from .inputs import EoqInputs
from .solver import cost_of_plan, solve_eoq
from .view import eoq_view


def _fit(calendar: Calendar, series: Series, own: RawInputs) -> Fitted:
    history = calendar.history(series)
    rate = mean_rate(history.amounts)
    summary = tr(
        "Demand is taken as steady, at its mean of {mean} {per_period}.",
        mean=number(rate),
        per_period=a_period(calendar.per),
    )
    return Fitted(own | {"demand_rate": rate}, calendar.per, summary, history.amounts, history.notes)


_COSTS = ("order_cost", "holding_cost", "holding_rate", "purchase_cost", "price_breaks")
MODEL = Model(EoqInputs, solve_eoq, eoq_view, cost_of_plan, importer=Importer(_fit, needs=_COSTS))

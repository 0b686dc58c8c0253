"""The continuous review model."""

from ...core.fields import RawInputs
from ...core.model import Fitted, Importer, Model
from ...data.series import Series
from ...demand.history import Calendar
from ...demand.rates import fit_flow
from .inputs import AIMS, ReviewInputs
from .solver import cost_of_plan, solve_review
from .view import review_view


def _fit(calendar: Calendar, series: Series, own: RawInputs) -> Fitted:
    return fit_flow(calendar, series, own, normal=bool(own.get("lead_time_sd")))


_IMPORTER = Importer(_fit, needs=("lead_time", "order_cost", "holding_cost", *AIMS))
MODEL = Model(ReviewInputs, solve_review, review_view, cost_of_plan, importer=_IMPORTER)

"""The lot sizing model."""

from ...core.fields import RawInputs
from ...core.inputs import MAX_LIST
from ...core.language import tr
from ...core.model import Fitted, Importer, Model
from ...core.text import counted
from ...data.series import Series
from ...demand.history import Calendar
from .inputs import LotSizingInputs
from .solver import cost_of_plan, solve_lot_sizing
from .view import lot_sizing_view


def _fit(calendar: Calendar, series: Series, own: RawInputs) -> Fitted:
    history = calendar.history(series)
    demand = history.amounts[-MAX_LIST:].round(9)
    summary = tr("The last {periods} are taken as the known demand.", periods=counted(len(demand), calendar.per))
    return Fitted(own | {"demand": demand.tolist()}, calendar.per, summary, history.amounts, history.notes)


_IMPORTER = Importer(_fit, needs=("order_cost", "holding_cost"))
MODEL = Model(LotSizingInputs, solve_lot_sizing, lot_sizing_view, cost_of_plan, importer=_IMPORTER)

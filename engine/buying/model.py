"""The item list as a model, so that its form, its answer and its report come from the same code as the others'."""

from ..core.errors import InputError
from ..core.fields import RawInputs
from ..core.model import Model
from ..core.progress import Progress, part
from ..demand.history import Calendar
from ..forecast.adjustments import Adjustment
from ..forecast.forecasts import Forecasts, forecast_items
from .catalogue import Catalogue
from .forecast_plan import ForecastPlan, plan_from_forecast, with_replay
from .forecast_table import forecast_table
from .inputs import ItemListInputs
from .plan import Plan, plan_items, with_backtest
from .result import ItemListResult
from .table import plan_table
from .view import item_list_view

# The latest forecasts, which a change of costs uses again. There is room for one, since they can be large.
_latest: dict[tuple[Calendar, tuple[Adjustment, ...]], Forecasts] = {}


def _forecasts(inputs: ItemListInputs, progress: Progress) -> Forecasts:
    key = inputs.catalogue.calendar, tuple(mark.adjustment for mark in inputs.marks)
    if (found := _latest.get(key)) is None:
        try:
            found = forecast_items(*key, progress)
        except InputError as error:
            raise InputError("marks" if error.field == "events" else error.field, error.message) from None
        _latest.clear()
        _latest[key] = found
    return found


def _result(inputs: ItemListInputs, plan: Plan | ForecastPlan, replay_due: bool) -> ItemListResult:
    table = plan_table(plan, replay_due) if isinstance(plan, Plan) else forecast_table(plan, replay_due)
    table = table.described(inputs.catalogue.calendar.data.series)
    return ItemListResult(inputs, plan, table, replay_due, (*inputs.catalogue.doubts, *plan.table_notes))


def _draft(inputs: ItemListInputs, progress: Progress) -> ItemListResult:
    """Return the plan, without the replay that is to follow."""
    calendar, by_item = inputs.catalogue.calendar, inputs.catalogue.by_item
    if inputs.demand_from == "steady":
        return _result(inputs, plan_items(calendar, inputs.parameters, by_item, progress=progress), inputs.backtest)
    forecasts, orders = _forecasts(inputs, part(progress, 0, 0.2)), [each.order for each in inputs.open_orders]
    plan = plan_from_forecast(forecasts, inputs.parameters, by_item, orders, inputs.today, part(progress, 0.2, 1))
    return _result(inputs, plan, inputs.backtest)


def _refine(result: ItemListResult, progress: Progress) -> ItemListResult:
    inputs, plan = result.inputs, result.plan
    plan = with_backtest(plan, progress) if isinstance(plan, Plan) else with_replay(plan, inputs.replay_from, progress)
    return _result(inputs, plan, replay_due=False)


def _solve(inputs: ItemListInputs, progress: Progress) -> ItemListResult:
    result = _draft(inputs, part(progress, 0, 0.5))
    return _refine(result, part(progress, 0.5, 1)) if result.provisional else result


def _period(inputs: RawInputs) -> str:
    return catalogue.calendar.per if isinstance(catalogue := inputs.get("catalogue"), Catalogue) else "period"


MODEL = Model(
    ItemListInputs, _solve, item_list_view, None, period=_period, unit_names=("goods", "money"), draft=_draft,
    refine=_refine, stored_input="catalogue",
)  # fmt: skip

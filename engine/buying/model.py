"""The item list as a model, so that its form, its answer and its report come from the same code as the others'."""

from datetime import date

from ..core.errors import InputError
from ..core.fields import RawInputs
from ..core.model import Model
from ..core.progress import Progress, part
from ..demand.history import Calendar
from ..forecast.adjustments import Adjustment
from ..forecast.forecasts import Forecasts, forecast_items
from .catalogue import Catalogue
from .combining import Overrides
from .forecast_plan import ForecastPlan, plan_from_forecast, with_replay
from .inputs import ItemListInputs
from .plan import Plan, plan_items, with_backtest
from .result import ItemListResult
from .view import item_list_view
from .wording import staleness

_FEW = 20_000  # items, which are shown before they are calibrated, since that takes longer than solving them twice
# The latest forecasts, which a change of costs uses again, and the window's latest plan, which an edit to an item
# does. There is room for one of each, since they can be large.
_latest: dict[tuple[Calendar, tuple[Adjustment, ...]], Forecasts] = {}
_latest_plan: list[ForecastPlan] = []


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


def _result(inputs: ItemListInputs, plan: Plan | ForecastPlan, unfinished: bool) -> ItemListResult:
    notes = [*inputs.catalogue.doubts, *plan.table_notes]
    if isinstance(plan, ForecastPlan):
        notes[:0] = [*staleness(plan, inputs.catalogue, None if inputs.today else date.today())]
    return ItemListResult(inputs, plan, unfinished, tuple(notes))


def _plan(inputs: ItemListInputs, progress: Progress, draft: bool = False) -> Plan | ForecastPlan:
    catalogue: Catalogue = inputs.catalogue
    if inputs.demand_from == "steady":
        return plan_items(catalogue.calendar, inputs.parameters, catalogue.by_item, progress=progress)
    day = inputs.today or catalogue.usual_day(date.today())
    placed = [order for order in catalogue.orders if order.was_made_on(day)]
    return plan_from_forecast(
        _forecasts(inputs, part(progress, 0, 0.2)), inputs.parameters, catalogue.by_item,
        [line for order in catalogue.orders for line in order.open_lines], day, part(progress, 0.2, 1),
        catalogue.suppliers, Overrides(inputs.budget, catalogue.typed if catalogue.typed_on == day else {}, placed),
        next(iter(_latest_plan), None) if draft else None, hasty=draft and len(catalogue.calendar.data.series) <= _FEW,
    )  # fmt: skip


def _replayed(inputs: ItemListInputs, plan: Plan | ForecastPlan, progress: Progress) -> Plan | ForecastPlan:
    if not inputs.backtest:
        return plan
    return with_backtest(plan, progress) if isinstance(plan, Plan) else with_replay(plan, inputs.replay_from, progress)


def _draft(inputs: ItemListInputs, progress: Progress) -> ItemListResult:
    """Return the plan, without the replay that is to follow. After an edit to a few items, only those are solved."""
    plan = _plan(inputs, progress, draft=True)
    if isinstance(plan, ForecastPlan) and plan.replay and (inputs.replay_from or not inputs.backtest):
        plan = _plan(inputs, progress)  # its replay is not the one that is asked for
    if isinstance(plan, Plan):
        return _result(inputs, plan, inputs.backtest)
    _latest_plan[:] = [plan]
    return _result(inputs, plan, not plan.workings.settled or (inputs.backtest and not plan.replay))


def _refine(result: ItemListResult, progress: Progress) -> ItemListResult:
    inputs, plan = result.inputs, result.plan
    unsettled = isinstance(plan, ForecastPlan) and not plan.workings.settled
    plan = _plan(inputs, progress) if unsettled else _replayed(inputs, plan, progress)
    _latest_plan[:] = [plan] if isinstance(plan, ForecastPlan) else []
    return _result(inputs, plan, unfinished=unsettled and inputs.backtest)


def _solve(inputs: ItemListInputs, progress: Progress) -> ItemListResult:
    plan = _plan(inputs, part(progress, 0, 0.5))
    return _result(inputs, _replayed(inputs, plan, part(progress, 0.5, 1)), unfinished=False)


def _period(inputs: RawInputs) -> str:
    return catalogue.calendar.per if isinstance(catalogue := inputs.get("catalogue"), Catalogue) else "period"


MODEL = Model(
    ItemListInputs, _solve, item_list_view, None, period=_period, unit_names=("goods", "money"), draft=_draft,
    refine=_refine, stored_input="catalogue",
)  # fmt: skip

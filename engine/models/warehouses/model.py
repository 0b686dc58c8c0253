"""Hohjo and Teraoka's model of a chain of three warehouses."""

from ...core.fields import RawInputs
from ...core.model import Fitted, Importer, Model
from ...core.progress import Progress
from ...data.series import Series
from ...demand.history import Calendar
from ...demand.timeline import DAYS_IN
from .chain import Chain
from .fitting import fit_rate
from .inputs import SCHEDULE_KEYS, WarehouseInputs
from .replay import ChainReplay
from .result import WarehouseResult
from .solver import solve_plan, solve_warehouses, with_savings
from .view import attempt_view, warehouse_view

_ONE_DAY = {"day": 1, "week": 1 / 7, "period": 1}


def cost_of_schedule(result: WarehouseResult, inputs: WarehouseInputs, progress: Progress) -> float | None:
    """Return the average cost of a result's schedule under other inputs, or None if a warehouse then runs dry."""
    plan = ChainReplay(Chain.of(inputs), result.plan.schedule)
    return plan.average_cost if plan.ends and not plan.shortage else None


def _fit(calendar: Calendar, series: Series, own: RawInputs) -> Fitted:
    """Fit the demand rate. A fixed schedule was for another rate, so it stays behind."""
    fit = fit_rate(calendar.per, calendar.history(series))
    inputs = {key: value for key, value in own.items() if key not in SCHEDULE_KEYS}
    inputs |= {"demand_rate": {"kind": fit.kind, **fit.rates[fit.kind]}, "time_unit": calendar.per}
    if calendar.per in _ONE_DAY and own.get("interval_step") is None:
        inputs["interval_step"] = _ONE_DAY[calendar.per]
    if calendar.per in DAYS_IN and "start_date" not in own:
        table = calendar.table(series=[series])
        if table.timeline.start:
            inputs["start_date"] = str(table.timeline.label(len(table.values)))
    return Fitted(inputs, calendar.per, fit.summary, fit.amounts, fit.warnings)


MODEL = Model(
    WarehouseInputs,
    solve_warehouses,
    warehouse_view,
    cost_of_schedule,
    period=lambda inputs: str(inputs.get("time_unit") or "day"),
    unit_names=("goods", "money"),
    draft=solve_plan,
    refine=with_savings,
    importer=Importer(_fit, needs=("capacities", "holding_costs", "transport_costs"), demand="demand_rate"),
    refusal=attempt_view,
)

"""Every model, by its name in a project file. A model is imported when it is first used, for a quick start."""

from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple

from ..core.document import View
from ..core.inputs import Inputs


class Model(NamedTuple):
    inputs: type[Inputs]
    solve: Callable[..., Any]
    summary: Callable[..., str]
    """A result in a line, with the user's units."""
    view: Callable[..., View]
    kept: Callable[..., float | None]
    """The first figure if a result's plan is kept under other inputs; None if it then fails."""
    chosen: str
    """The inputs that are the user's choice, and so cannot turn out wrong."""
    period: str


def _stock() -> Model:
    from ..models.stock import inputs, solver, view, wording

    chosen = "periods discount own_rule"
    return Model(inputs.StockInputs, solver.solve_stock, wording.summary, view.view, view.kept, chosen, "period")


def _warehouses() -> Model:
    from ..models.warehouses import inputs, result, solver, view

    summary = result.WarehouseResult.summary
    chosen = "deliveries interval refills deliveries_max interval_min horizon_min"
    return Model(inputs.WarehouseInputs, solver.solve_warehouses, summary, view.view, view.kept, chosen, "day")


def _tank_sizing() -> Model:
    from ..models.tank.sizing.inputs import TankSizingInputs
    from ..models.tank.sizing.solver import TankSizingResult, solve_tank_sizing
    from ..models.tank.views import sizing_kept, sizing_view

    summary = TankSizingResult.summary
    return Model(TankSizingInputs, solve_tank_sizing, summary, sizing_view, sizing_kept, "recommend", "hour")


def _tank_limits() -> Model:
    from ..models.tank.limits import TankLimitsInputs, TankLimitsResult, solve_tank_limits
    from ..models.tank.views import limits_kept, limits_view

    summary, chosen = TankLimitsResult.summary, "lower upper confidence"
    return Model(TankLimitsInputs, solve_tank_limits, summary, limits_view, limits_kept, chosen, "step")


def _tank_control() -> Model:
    from ..models.tank.control import inputs, result, solver
    from ..models.tank.views import control_kept, control_view

    solve, summary = solver.solve_tank_control, result.TankControlResult.summary
    chosen = "steps review_every supply economics readings criterion.adjustments criterion.weight forecast.weights"
    return Model(inputs.TankControlInputs, solve, summary, control_view, control_kept, chosen, "step")


_LOADERS = {
    "stock": _stock,
    "warehouses": _warehouses,
    "tank_sizing": _tank_sizing,
    "tank_limits": _tank_limits,
    "tank_control": _tank_control,
}
MODELS = tuple(_LOADERS)


@cache
def model_named(name: str) -> Model:
    return _LOADERS[name]()

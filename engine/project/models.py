"""Every model, by its name in a project file."""

from collections.abc import Callable
from typing import Any, NamedTuple

from ..document import View
from ..inputs import Inputs
from ..stock import view as stock
from ..stock.inputs import StockInputs
from ..stock.solver import solve_stock
from ..stock.wording import summary as stock_summary
from ..tank import views as tank
from ..tank.control.inputs import TankControlInputs
from ..tank.control.result import TankControlResult
from ..tank.control.solver import solve_tank_control
from ..tank.limits import TankLimitsInputs, TankLimitsResult, solve_tank_limits
from ..tank.sizing.inputs import TankSizingInputs
from ..tank.sizing.solver import TankSizingResult, solve_tank_sizing
from ..warehouses import view as warehouses
from ..warehouses.inputs import WarehouseInputs
from ..warehouses.result import WarehouseResult
from ..warehouses.solver import solve_warehouses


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


MODELS = {
    "stock": Model(
        StockInputs, solve_stock, stock_summary, stock.view, stock.kept, "periods discount own_rule", "period"
    ),
    "warehouses": Model(
        WarehouseInputs, solve_warehouses, WarehouseResult.summary, warehouses.view, warehouses.kept,
        "deliveries interval refills deliveries_max interval_min horizon_min", "day",
    ),
    "tank_sizing": Model(
        TankSizingInputs, solve_tank_sizing, TankSizingResult.summary, tank.sizing_view, tank.sizing_kept,
        "recommend", "hour",
    ),
    "tank_limits": Model(
        TankLimitsInputs, solve_tank_limits, TankLimitsResult.summary, tank.limits_view, tank.limits_kept,
        "lower upper confidence", "step",
    ),
    "tank_control": Model(
        TankControlInputs, solve_tank_control, TankControlResult.summary, tank.control_view, tank.control_kept,
        "steps review_every supply economics readings criterion.adjustments criterion.weight forecast.weights", "step",
    ),
}  # fmt: skip

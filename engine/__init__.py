"""Stockwright's engine. It needs no Qt, and works from a script or a notebook.

The names exported here keep working in later versions. The modules below them may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .errors import InputError

if TYPE_CHECKING:
    from .stock.inputs import StockInputs
    from .stock.result import StockResult
    from .stock.solver import solve_stock
    from .tank.control.inputs import TankControlInputs
    from .tank.control.result import TankControlResult
    from .tank.control.solver import solve_tank_control
    from .tank.limits import TankLimitsInputs, TankLimitsResult, solve_tank_limits
    from .tank.sizing.inputs import TankSizingInputs
    from .tank.sizing.solver import TankSizingResult, solve_tank_sizing
    from .warehouses.inputs import WarehouseInputs
    from .warehouses.result import WarehouseResult
    from .warehouses.solver import solve_warehouses

__all__ = [
    "InputError",
    "StockInputs",
    "StockResult",
    "TankControlInputs",
    "TankControlResult",
    "TankLimitsInputs",
    "TankLimitsResult",
    "TankSizingInputs",
    "TankSizingResult",
    "WarehouseInputs",
    "WarehouseResult",
    "solve_stock",
    "solve_tank_control",
    "solve_tank_limits",
    "solve_tank_sizing",
    "solve_warehouses",
]
_HOMES = {
    "StockInputs": "stock.inputs",
    "StockResult": "stock.result",
    "solve_stock": "stock.solver",
    "WarehouseInputs": "warehouses.inputs",
    "WarehouseResult": "warehouses.result",
    "solve_warehouses": "warehouses.solver",
    "TankSizingInputs": "tank.sizing.inputs",
    "TankSizingResult": "tank.sizing.solver",
    "solve_tank_sizing": "tank.sizing.solver",
    "TankLimitsInputs": "tank.limits",
    "TankLimitsResult": "tank.limits",
    "solve_tank_limits": "tank.limits",
    "TankControlInputs": "tank.control.inputs",
    "TankControlResult": "tank.control.result",
    "solve_tank_control": "tank.control.solver",
}


def __getattr__(name: str) -> Any:
    """A model is imported when it is first used, so that helper processes start quickly."""
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_HOMES[name]}", __name__), name)

"""Stockwright's engine. It needs no Qt, and works from a script or a notebook.

The names exported here keep working in later versions. The modules below them may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .core.errors import InputError

if TYPE_CHECKING:
    from .models.stock.inputs import StockInputs
    from .models.stock.result import StockResult
    from .models.stock.solver import solve_stock
    from .models.tank.control.inputs import TankControlInputs
    from .models.tank.control.result import TankControlResult
    from .models.tank.control.solver import solve_tank_control
    from .models.tank.limits.inputs import TankLimitsInputs
    from .models.tank.limits.result import TankLimitsResult
    from .models.tank.limits.solver import solve_tank_limits
    from .models.tank.sizing.inputs import TankSizingInputs
    from .models.tank.sizing.result import TankSizingResult
    from .models.tank.sizing.solver import solve_tank_sizing
    from .models.warehouses.inputs import WarehouseInputs
    from .models.warehouses.result import WarehouseResult
    from .models.warehouses.solver import solve_warehouses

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
    "StockInputs": "models.stock.inputs",
    "StockResult": "models.stock.result",
    "solve_stock": "models.stock.solver",
    "WarehouseInputs": "models.warehouses.inputs",
    "WarehouseResult": "models.warehouses.result",
    "solve_warehouses": "models.warehouses.solver",
    "TankSizingInputs": "models.tank.sizing.inputs",
    "TankSizingResult": "models.tank.sizing.result",
    "solve_tank_sizing": "models.tank.sizing.solver",
    "TankLimitsInputs": "models.tank.limits.inputs",
    "TankLimitsResult": "models.tank.limits.result",
    "solve_tank_limits": "models.tank.limits.solver",
    "TankControlInputs": "models.tank.control.inputs",
    "TankControlResult": "models.tank.control.result",
    "solve_tank_control": "models.tank.control.solver",
}


def __getattr__(name: str) -> Any:
    """A model is imported when it is first used, so that helper processes start quickly."""
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_HOMES[name]}", __name__), name)

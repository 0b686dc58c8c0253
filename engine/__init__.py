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
    from .warehouses.inputs import WarehouseInputs
    from .warehouses.result import WarehouseResult
    from .warehouses.solver import solve_warehouses

__all__ = [
    "InputError",
    "StockInputs",
    "StockResult",
    "WarehouseInputs",
    "WarehouseResult",
    "solve_stock",
    "solve_warehouses",
]
_HOMES = {
    "StockInputs": "stock.inputs",
    "StockResult": "stock.result",
    "solve_stock": "stock.solver",
    "WarehouseInputs": "warehouses.inputs",
    "WarehouseResult": "warehouses.result",
    "solve_warehouses": "warehouses.solver",
}


def __getattr__(name: str) -> Any:
    """A model is imported when it is first used, so that helper processes start quickly."""
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_HOMES[name]}", __name__), name)

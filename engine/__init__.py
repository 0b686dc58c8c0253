"""Stockwright's engine. It needs no Qt, and works from a script or a notebook.

The names exported here keep working in later versions. The modules below them may change.
"""

from .errors import InputError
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

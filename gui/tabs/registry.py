"""Which tab shows which model. A tab is built when it is first seen, so that the window opens quickly."""

from collections.abc import Callable

from .base import ModelTab
from .items.tab import ItemsTab
from .stock.tab import StockTab
from .tank.control.tab import ControlTab
from .tank.limits import LimitsTab
from .tank.size import SizeTab
from .warehouses.tab import WarehouseTab

TABS: dict[str, tuple[str, Callable[[], ModelTab]]] = {
    "stock": ("Stock", StockTab),
    "items": ("Items", ItemsTab),
    "warehouses": ("Warehouses", WarehouseTab),
    "tank_sizing": ("Tank size", SizeTab),
    "tank_limits": ("Tank limits", LimitsTab),
    "tank_control": ("Tank control", ControlTab),
}

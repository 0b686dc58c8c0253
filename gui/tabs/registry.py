"""Which tab shows which model."""

from collections.abc import Callable

from engine.language import phrase, tr

from .base import ModelTab
from .items.tab import ItemsTab
from .stock.tab import StockTab
from .tank.control.tab import ControlTab
from .tank.limits import LimitsTab
from .tank.size import SizeTab
from .warehouses.tab import WarehouseTab

TABS: dict[str, tuple[str, Callable[[], ModelTab]]] = {
    "stock": (phrase("Stock"), StockTab),
    "items": (phrase("Items"), ItemsTab),
    "warehouses": (phrase("Warehouses"), WarehouseTab),
    "tank_sizing": (phrase("Tank size"), SizeTab),
    "tank_limits": (phrase("Tank limits"), LimitsTab),
    "tank_control": (phrase("Tank control"), ControlTab),
}


def has_tab(model: object) -> bool:
    return isinstance(model, str) and model in TABS


def title_of(model: object) -> str:
    return tr(TABS[str(model)][0]) if has_tab(model) else tr("an unknown model")

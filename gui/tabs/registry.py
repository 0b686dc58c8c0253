"""Which tab shows which model. A tab's code is imported when it is first seen, for a quick start."""

from pkgutil import resolve_name

from engine.core.language import phrase, tr

from .base import ModelTab

TABS = {
    "stock": (phrase("Stock"), "stock.tab:StockTab"),
    "items": (phrase("Items"), "items.tab:ItemsTab"),
    "warehouses": (phrase("Warehouses"), "warehouses.tab:WarehouseTab"),
    "tank_sizing": (phrase("Tank size"), "tank.size:SizeTab"),
    "tank_limits": (phrase("Tank limits"), "tank.limits:LimitsTab"),
    "tank_control": (phrase("Tank control"), "tank.control.tab:ControlTab"),
}


def new_tab(model: str) -> ModelTab:
    tab: ModelTab = resolve_name(f"{__package__}.{TABS[model][1]}")()
    return tab


def has_tab(model: object) -> bool:
    return isinstance(model, str) and model in TABS


def title_of(model: object) -> str:
    return tr(TABS[str(model)][0]) if has_tab(model) else tr("an unknown model")

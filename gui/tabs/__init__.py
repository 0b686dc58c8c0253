"""The tab of any model, and what is special to a few: an editor of their own, or a drag."""

from pkgutil import resolve_name

from engine.project.scenario import declared

from .base import ModelTab

_SPECIAL = {
    "items": "items.tab:ItemsTab",
    "forecast": "forecast:ForecastTab",
    "stock": "stock:StockTab",
    "warehouses": "warehouses:WarehouseTab",
    "tank_sizing": "sizing:SizingTab",
    "tank_limits": "limits:LimitsTab",
    "tank_control": "control:ControlTab",
}


def new_tab(model: str) -> ModelTab:
    """Return a tab for a model. Its code is imported only now, for a quick start."""
    kind: type[ModelTab] = resolve_name(f"{__name__}.{_SPECIAL[model]}") if model in _SPECIAL else ModelTab
    return kind(declared(model))

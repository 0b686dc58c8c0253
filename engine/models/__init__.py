"""The registry of models. Each is a `MODEL` in its folder's model.py, imported when it is first used."""

from importlib import import_module
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from ..core.model import AnyModel


class Listing(NamedTuple):
    """What the side bar and the home page know of a model before it is imported."""

    title: str
    purpose: str
    folder: str
    job: str
    """The entry of the side bar that it stands under."""


# By each model's name in a project file, in the order of the tabs.
MODELS = {
    "forecast": Listing("Forecast", "Forecast one item, with its seasons and its errors.", "forecast", "buying"),
    "stock": Listing("One item", "Find when to reorder one item, and how much.", "stock", "buying"),
    "warehouses": Listing("Warehouses", "Schedule deliveries down a chain of three.", "warehouses", "chains"),
    "serial": Listing(
        "Serial chain", "Place stock along a chain that faces uncertain demand.", "echelon.serial", "chains"
    ),
    "distribution": Listing(
        "Warehouse and shops", "Share stock between one warehouse and many shops.", "echelon.distribution", "chains"
    ),
    "bullwhip": Listing("Bullwhip", "See why orders swing more at each stage.", "bullwhip", "chains"),
    "tank_sizing": Listing("Tank size", "Find how large a tank must be, from meter readings.", "tank.sizing", "tanks"),
    "tank_control": Listing(
        "Tank control", "Set the pump so that the tank neither runs dry nor spills.", "tank.control", "tanks"
    ),
    "tank_limits": Listing("Tank limits", "See how far a level wanders if nobody steers it.", "tank.limits", "tanks"),
    "reservoir": Listing(
        "Reservoir", "Find the storage that carries a river through its droughts.", "reservoir", "tanks"
    ),
    "eoq": Listing("Order quantity", "Find the best lot size for steady demand (EOQ).", "eoq", "textbook"),
    "lot_sizing": Listing("Lot sizing", "Group a known, uneven demand into orders.", "lot_sizing", "textbook"),
    "continuous_review": Listing(
        "Reorder point", "Set safety stock for a cost or a service level.", "review", "textbook"
    ),
    "joint": Listing("Joint orders", "Order several items from one supplier together.", "joint", "textbook"),
}


def model_named(name: str) -> "AnyModel":
    model: AnyModel = import_module(f".{MODELS[name].folder}.model", __name__).MODEL
    return model

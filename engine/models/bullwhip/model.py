"""The bullwhip model."""

from ...core.model import Model
from .inputs import BullwhipInputs
from .solver import ratio_of_plan, solve_bullwhip
from .view import bullwhip_view

MODEL = Model(BullwhipInputs, solve_bullwhip, bullwhip_view, ratio_of_plan)

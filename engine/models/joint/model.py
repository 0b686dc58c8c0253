"""The joint order model."""

from functools import partial

from ...core.model import Importer, Model
from ...demand.rates import fit_rows
from .inputs import MAX_ITEMS, JointInputs
from .solver import cost_of_plan, solve_joint
from .view import joint_view

_IMPORTER = Importer(partial(fit_rows, "items", MAX_ITEMS), needs=("order_cost", "items"))
MODEL = Model(JointInputs, solve_joint, joint_view, cost_of_plan, importer=_IMPORTER)

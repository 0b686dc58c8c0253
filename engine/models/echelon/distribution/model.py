"""The model of a warehouse and its shops."""

from functools import partial

from ....core.model import Importer, Model
from ....demand.rates import fit_rows
from .inputs import MAX_SHOPS, DistributionInputs
from .solver import cost_of_plan, solve_distribution
from .view import distribution_view

_IMPORTER = Importer(partial(fit_rows, "shops", MAX_SHOPS), needs=("warehouse", "shops"))
MODEL = Model(DistributionInputs, solve_distribution, distribution_view, cost_of_plan, importer=_IMPORTER)

"""The serial chain."""

from ....core.model import Importer, Model
from ....demand.rates import fit_flow
from .inputs import SerialInputs
from .solver import cost_of_plan, solve_serial
from .view import serial_view

_IMPORTER = Importer(fit_flow, needs=("shortage_cost", "lead_times", "holding_costs"))
MODEL = Model(SerialInputs, solve_serial, serial_view, cost_of_plan, importer=_IMPORTER)

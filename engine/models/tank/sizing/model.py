"""The model that sizes a tank by replaying a rule on real readings."""

from ....core.language import phrase
from ....core.model import Importer, Model, NextStep
from ....core.progress import Progress
from .fitting import control_inputs, fit_sizing
from .inputs import TankSizingInputs
from .recommend import Forecaster
from .replay import Pump
from .solver import TankSizingResult, solve_tank_sizing
from .view import sizing_view


def capacity_of_rule(result: TankSizingResult, inputs: TankSizingInputs, progress: Progress) -> float:
    """Return the capacity that a result's rule needs under other inputs."""
    if not result.rule:
        return solve_tank_sizing(inputs, progress).capacity
    start = int(result.replay.checks[0])
    return Forecaster(inputs.history.filled()).run(result.rule, start, Pump(inputs.supply_step)).capacity


MODEL = Model(
    TankSizingInputs,
    solve_tank_sizing,
    sizing_view,
    capacity_of_rule,
    period=lambda inputs: "hour",
    unit_names=("goods",),
    importer=Importer(fit_sizing, hourly=True),
    next_step=NextStep(
        phrase("Take this tank to Control"),
        phrase("Fits a model of demand to these readings, for the risk and an operator's table."),
        "tank_control",
        control_inputs,
    ),
)

"""The model that sizes a tank by replaying a rule on real readings."""

from ....core.language import phrase
from ....core.model import Importer, Model, NextStep
from ....core.progress import Progress
from .fitting import control_inputs, fit_sizing
from .forecaster import Forecaster
from .inputs import TankSizingInputs
from .plan import Planner
from .recommend import Training
from .result import TankSizingResult
from .solver import readings_to_meet, solve_tank_sizing
from .view import sizing_view
from .volumes import Volumes


def volume_for_rule(result: TankSizingResult, inputs: TankSizingInputs, progress: Progress) -> float:
    """Return the total volume that a result's rule needs under other inputs."""
    if not result.rule:
        return solve_tank_sizing(inputs, progress).volumes.total
    use, start = readings_to_meet(inputs), int(result.replay.checks[0])
    if result.week_risk:
        planner = Planner(Training(use, start, inputs.pump), Forecaster(use), start, result.week_risk)
        balancing = planner.plan(result.rule).design.capacity
    else:
        balancing = Forecaster(use).run(result.rule, start, inputs.pump).capacity
    return Volumes.of(inputs, balancing, float(use.values.mean())).total


MODEL = Model(
    TankSizingInputs,
    solve_tank_sizing,
    sizing_view,
    volume_for_rule,
    period=lambda inputs: "hour",
    unit_names=("goods", "money"),
    importer=Importer(fit_sizing, hourly=True),
    next_step=NextStep(
        phrase("Take this tank to Control"),
        phrase("Fits a model of demand to these readings, for the risk and an operator's table."),
        "tank_control",
        control_inputs,
    ),
)

"""Odanaka's model of steering a tank."""

from ....core.language import phrase
from ....core.model import Importer, Model
from ....core.progress import Progress
from ..sizing.fitting import fit_control
from .inputs import TankControlInputs
from .policy import estimate
from .replay import replay
from .result import TankControlResult
from .solver import draft_control, refine_control, solve_tank_control
from .view import control_view


def outcome_of_policy(result: TankControlResult, inputs: TankControlInputs, progress: Progress) -> float:
    """Return the cost or the risk of a result's policy under other inputs, by a replay or a seeded simulation."""
    policy = result.optimum.policy.in_tank(inputs)
    if inputs.readings and inputs.criterion.kind != "cost":
        return replay(policy, result.breach_probability, progress).risk
    seen = estimate(policy, progress, inputs.pump.nominal)
    return seen.cost if inputs.criterion.kind == "cost" else seen.risk


MODEL = Model(
    TankControlInputs,
    solve_tank_control,
    control_view,
    outcome_of_policy,
    evaluation_note=phrase("These figures come from a seeded simulation. A risk on readings comes from their replay."),
    period=TankControlResult.usual_period,
    draft=draft_control,
    refine=refine_control,
    importer=Importer(fit_control, hourly=True),
)

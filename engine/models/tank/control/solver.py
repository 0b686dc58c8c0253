"""From inputs to a result, and how far to trust it."""

import math
from collections.abc import Iterator
from dataclasses import replace

from ....core.errors import InputError
from ....core.language import tr
from ....core.progress import Progress, part, silent
from ....core.text import WEEKDAYS, chance, number
from ..flows import FLOW_SCALES
from ..readings import WEEK
from .clock import first_weekday
from .economics import weigh_sizes
from .inputs import Cost, TankControlInputs
from .optimum import ControlOptimum, optimise
from .policy import estimate
from .replay import replay
from .result import TankControlResult

_TRUSTED = 2.5  # an `ControlOptimum.doubt` up to which the finer grid is still within the stated accuracy


def solve_tank_control(
    inputs: TankControlInputs, progress: Progress = silent, *, quick: bool = False
) -> TankControlResult:
    """Return the best policy, and its risk. `quick` gives up accuracy for an answer within a second."""
    share = 0.4 if inputs.economics else 1
    optimum = optimise(inputs, part(progress, 0, share), quick)
    rest, first = part(progress, share, share), optimum.solution.first
    coarse = quick and (optimum.doubt > 1 or bool(optimum.simulated))
    notes = [tr("A first answer, from a coarse grid.")] if coarse else list(_doubts(optimum))
    notes += _warnings(inputs)
    if shortfall := _shortfall(inputs, optimum):
        if optimum.risk > 0.999 and inputs.criterion.kind != "cost":
            raise shortfall
        notes.append(shortfall.message)
    if optimum.simulated or (first.adjustments is None and inputs.pump.nominal is not None):
        adjustments = (optimum.simulated or estimate(optimum.policy, rest, inputs.pump.nominal)).adjustments
    else:
        adjustments = 0.0 if first.adjustments is None else float(first.adjustments[-1, first.start])
    replayed = replay(optimum.policy, optimum.risk, rest) if inputs.readings else None
    if replayed:
        notes += replayed.notes
    economics = weigh_sizes(inputs, part(progress, share, 1)) if inputs.economics else None
    approximate = bool(optimum.simulated) or optimum.doubt > _TRUSTED
    adjustments = round(adjustments, 9)
    return TankControlResult(inputs, optimum, adjustments, approximate, replayed, economics, tuple(notes), coarse)


def draft_control(inputs: TankControlInputs, progress: Progress) -> TankControlResult:
    """Return a first answer within a second, without the economics of size."""
    result = solve_tank_control(inputs.model_copy(update={"economics": None}), progress, quick=True)
    return replace(result, inputs=inputs)


def refine_control(result: TankControlResult, progress: Progress) -> TankControlResult:
    """Return the result on a fine grid or, if it has one, with the economics of size."""
    inputs = result.inputs
    if result.coarse:
        return replace(solve_tank_control(inputs.model_copy(update={"economics": None}), progress), inputs=inputs)
    return replace(result, economics=weigh_sizes(inputs, progress))


def _warnings(inputs: TankControlInputs) -> Iterator[str]:
    if inputs.criterion == Cost():
        yield tr("Only adjustments cost anything, so the cheapest policy makes none. Enter what a breach costs.")
    readings, day = inputs.readings, first_weekday(inputs)
    if readings and (
        (inputs.cycle > 1 and inputs.start_hour not in (None, readings.start.hour))
        or (inputs.cycle == WEEK and day != readings.start.weekday())
    ):
        yield tr(
            "The usual use and the readings start on {day} at {hour:02}:00, and the first check is set to another "
            "time. The times of the table are wrong until it is set back under “Clock”.",
            day=tr(WEEKDAYS[readings.start.weekday()]),
            hour=readings.start.hour,
        )


def _doubts(optimum: ControlOptimum) -> Iterator[str]:
    if optimum.solution.grid.inputs.needs_simulation:  # the figure carries its own margin
        return
    if optimum.simulated:
        yield tr(
            "Approximate: the policy sums the past demands up in one number, and a seeded simulation gives its "
            "risk, ± {chance}.",
            chance=chance(optimum.simulated.margin),
        )
    elif math.isinf(optimum.doubt):
        yield tr("Approximate: the levels were compared on a coarse grid only.")
    elif optimum.doubt > _TRUSTED:
        yield tr("Approximate: the finest grid that fits did not settle the risk to 1%, or the cost to 0.2%.")


def _shortfall(inputs: TankControlInputs, optimum: ControlOptimum) -> InputError | None:
    mean, supply = float(optimum.solution.grid.demand.means.mean()) / FLOW_SCALES[inputs.flow_unit], inputs.supply
    if supply.max < mean * (1 - 1e-9):
        return InputError(
            "supply.max",
            tr(
                "The pump can never keep up: it gives at most {max}, and demand averages {mean} over these steps.",
                max=number(supply.max),
                mean=number(mean),
            ),
        )
    if supply.min > mean * (1 + 1e-9):
        return InputError(
            "supply.min",
            tr(
                "The pump cannot be turned low enough: it gives at least {min}, and demand averages {mean} over these "
                "steps.",
                min=number(supply.min),
                mean=number(mean),
            ),
        )
    return None

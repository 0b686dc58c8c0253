"""How a limits result is shown."""

from functools import partial

from ....core.chart import Mark, level_lines
from ....core.document import Risk, Share
from ....core.language import tr
from ....core.progress import Progress, part
from ....core.result import Figure
from ....core.text import number
from ....core.units import Units
from ....core.view import Context, Page, Sheet, Steps, View, recursion_steps
from ..charts import BREACH, RUNS, SOURCE, paths_chart
from .result import TankLimitsResult
from .solver import sample_paths

LIMITS = "limits"
"""The handle of the lower and the upper limit, which can be dragged."""


def limits_view(result: TankLimitsResult, context: Context, progress: Progress) -> View:
    units, steps, limits = context.units, result.inputs.steps, (result.lower, result.upper)
    chart = paths_chart(tr("Sample paths between the limits"), sample_paths(result.inputs, RUNS), limits, 25, units)
    marks = [*chart.marks, Mark("points", "", [steps / 2] * 2, limits, "second", handle=LIMITS)]
    source = tr("Odanaka's section 2.1.")
    if result.paper_limits and result.paper_limits_hold is not None:
        marks.append(level_lines(tr("Odanaka's limits"), (0, steps), result.paper_limits, "third"))
        low, high = result.paper_limits
        between = tr(" to ").join(number(limit, result.digits) for limit in (low, high))
        rivals = [
            Figure("odanaka_capacity", tr("Between Odanaka's limits"), high - low, units.goods, "", source, between),
            Figure("paper_limits_hold", tr("Odanaka's limits really hold"), Share(result.paper_limits_hold)),
        ]
    elif result.inputs.is_certain:  # his formula divides by the spread
        rivals = []
    else:
        risk = Risk(1 - result.paper_stay_probability)
        rivals = [Figure("odanaka_risk", tr("Risk by Odanaka's formula"), risk, meaning=source)]
    pages = [
        Page(tr("Paths"), Sheet([chart._replace(marks=marks)])),
        Page(tr("Derivation"), partial(_derivation, result, units), in_report=False, derivation=True),
    ]
    assumptions = [tr("Steps are normal and independent, and nobody steers."), tr(BREACH), tr(SOURCE)]
    return View(result.headline(units), [*result.figures(units), *rivals], pages, result.notes, (), assumptions)


def _derivation(solved: TankLimitsResult, units: Units, progress: Progress) -> Sheet | Steps:
    """Return the recursion of the control model, with only one supply to choose from."""
    from ..control.derivation import Stages  # the control model is slow to import, and this page is seldom seen
    from ..control.inputs import TankControlInputs
    from ..control.optimum import optimise

    inputs = solved.inputs
    if inputs.is_certain:
        return Sheet(text=tr("Each step adds the supply less the demand. With no spread, there is no more to derive."))
    unsteered = {
        "lower": solved.lower,
        "upper": solved.upper,
        "initial_level": min(max(inputs.initial_level, solved.lower), solved.upper),
        "steps": inputs.steps,
        "supply": {"min": inputs.supply.mean, "max": inputs.supply.mean},
        "forecast": {"constant": inputs.demand.mean, "error_sd": inputs.sd},
    }
    grid = optimise(TankControlInputs.parse(unsteered), part(progress, 0, 0.6), quick=True).solution.grid
    steps = Stages(grid, units, part(progress, 0.6, 1))

    def stage(done: int) -> Sheet:
        sheet = steps.stage(done)
        return sheet._replace(charts=sheet.charts[1:2])

    return recursion_steps(inputs.steps, stage, [tr("Nobody steers, so there is no minimum to take and no rule.")])

"""The model of a level that nobody steers."""

from ....core.fields import RawInputs
from ....core.language import tr
from ....core.model import Fitted, Importer, Model
from ....core.progress import Progress
from ....core.text import number
from ....data.series import Series
from ....demand.history import Calendar
from ....demand.model import learn_demand
from .inputs import TankLimitsInputs
from .result import TankLimitsResult
from .solver import draft_limits, solve_tank_limits, stay_and_breach
from .view import limits_view


def risk_of_limits(result: TankLimitsResult, inputs: TankLimitsInputs, progress: Progress) -> float:
    """Return the risk of a breach of a result's limits under other inputs."""
    return stay_and_breach(inputs, result.lower, result.upper, progress)[1]


def _refine(result: TankLimitsResult, progress: Progress) -> TankLimitsResult:
    return solve_tank_limits(result.inputs, progress)


def _fit(calendar: Calendar, series: Series, own: RawInputs) -> Fitted:
    item = learn_demand(calendar, series)
    mean, sd = (float(f"{figure:.5g}") for figure in (item.amounts.mean(), item.amounts.std()))
    summary = tr("Demand has a mean of {mean}, and the supply is held steady at that.", mean=number(mean))
    inputs = own | {"demand": {"mean": mean, "sd": sd}, "supply": {"mean": mean, "sd": 0}}
    return Fitted(inputs, calendar.per, summary, item.amounts, item.history.notes)


MODEL = Model(
    TankLimitsInputs,
    solve_tank_limits,
    limits_view,
    risk_of_limits,
    period=TankLimitsResult.usual_period,
    unit_names=("period", "goods"),
    draft=draft_limits,
    refine=_refine,
    importer=Importer(_fit, needs=("steps", "initial_level", "confidence", "lower", "upper")),
)

"""Kodama's model of one item under uncertain demand."""

from ...core.fields import RawInputs
from ...core.model import Fitted, Importer, Model
from ...core.progress import Progress
from ...data.series import Series
from ...demand.history import Calendar
from ...demand.model import ItemDemand, learn_demand
from .inputs import StockInputs
from .problem import Problem
from .result import StockResult
from .solver import evaluate, solve_stock
from .view import stock_view


def cost_of_policy(result: StockResult, inputs: StockInputs, progress: Progress) -> float:
    """Return the expected cost of a result's policy under other inputs."""
    return evaluate(Problem(inputs), result.policy, result.step, progress).expected_cost


def with_demand(item: ItemDemand, others: RawInputs) -> Fitted:
    """Return the inputs for an item whose demand has been fitted, with an infinite horizon unless one is given."""
    inputs = {"periods": None, **others, **item.as_inputs()}
    return Fitted(inputs, item.per, item.summary, item.amounts, item.warnings, item.fit.names, item.fit.samples)


def _fit(calendar: Calendar, series: Series, own: RawInputs) -> Fitted:
    return with_demand(learn_demand(calendar, series), own)


MODEL = Model(
    StockInputs,
    solve_stock,
    stock_view,
    cost_of_policy,
    importer=Importer(_fit, needs=("holding_cost", "shortage_cost", "fill_rate"), demand="demand"),
)

"""Kodama's model of one item under uncertain demand."""

from dataclasses import replace

from ...core.fields import RawInputs
from ...core.model import Fitted, Importer, Model
from ...core.progress import Progress
from ...data.series import Series
from ...demand.history import Calendar
from ...demand.model import ItemDemand, learn_demand
from .inputs import StockInputs
from .problem import Problem
from .result import StockResult
from .rules import Ordering, Policy
from .solver import draft_stock, evaluate, refine_stock, solve_stock
from .view import stock_view


def cost_of_policy(result: StockResult, inputs: StockInputs, progress: Progress) -> float:
    """Return the expected cost of a result's policy under other inputs."""
    rule: Policy | Ordering = result.policy
    if result.special and inputs.shelf_life:
        alike = inputs.limits == result.inputs.limits
        rule = result.special if alike else replace(result.special, limits=inputs.limits, by_age=None)
    return evaluate(Problem(inputs), rule, result.step, progress).expected_cost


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
    draft=draft_stock,
    refine=refine_stock,
    importer=Importer(_fit, needs=("holding_cost", "shortage_cost", "fill_rate"), demand="demand"),
)

"""How the bullwhip effect is shown: a run of each stage's orders, and how widely they swing."""

import numpy as np

from ...core.chart import Chart, Mark, Role, bars
from ...core.document import Cell, Table
from ...core.inputs import in_turn
from ...core.language import tr
from ...core.progress import Progress
from ...core.text import capital, listed, number
from ...core.units import Units
from ...core.view import Context, Page, Sheet, View
from ...core.worked import formulas, put
from .solver import BullwhipResult, solve_bullwhip

STAGE_ROLES: tuple[Role, ...] = ("main", "third", "fourth", "second")
_PERIODS = 30


def bullwhip_view(result: BullwhipResult, context: Context, progress: Progress) -> View:
    units, inputs = context.units, result.inputs
    both = [solve_bullwhip(inputs.replaced(shared_demand=shared)).ratios for shared in (False, True)]
    rows: list[list[Cell]] = [[name, *ratios] for name, *ratios in zip(inputs.names, *both, strict=True)]
    header = [tr("Place"), tr("Each sees only its orders"), tr("All see the shop's sales")]
    charts = [_spread_chart(result, units), _run_chart(result, units)]
    pages = [
        Page(tr("Plots"), Sheet(charts)),
        Page(tr("Variance ratio"), Sheet(tables=[Table(tr("Variance ratio"), header, rows)])),
        Page(tr("Derivation"), _derivation(result), derivation=True),
    ]
    assumption = tr("Every stage orders up to a moving average times its lead time, plus a fixed safety stock.")
    return View(result.headline(units), result.figures(units), pages, result.notes, assumptions=[assumption])


def _spread_chart(result: BullwhipResult, units: Units) -> Chart:
    spreads, names = result.inputs.sd * np.sqrt([1, *result.ratios]), [tr("Demand"), *result.inputs.names]
    upright = bars("", np.arange(len(names)), spreads)
    marks = [upright._replace(x=upright.y, y=upright.x)]
    return Chart(tr("Sd of the orders"), units.goods, tr("Place"), marks, y_ticks=list(enumerate(names)))


def _run_chart(result: BullwhipResult, units: Units) -> Chart:
    inputs, periods = result.inputs, np.arange(1, _PERIODS + 1)
    earlier = inputs.window * len(inputs.lead_times)
    demand = np.random.default_rng(1).normal(inputs.mean, inputs.sd, earlier + _PERIODS + 1)
    marks = [Mark("line", tr("Demand"), periods, demand[earlier + periods], "text")]
    for at, (name, weights) in enumerate(zip(inputs.names, result.weights, strict=True)):
        past = demand[np.subtract.outer(earlier + periods, inputs.window * np.arange(len(weights)))]
        marks.append(Mark("line", name, periods, past @ weights, in_turn(STAGE_ROLES, at), thin=True))
    return Chart(tr("One simulated run"), capital(units.period), units.goods, marks)


def _derivation(result: BullwhipResult) -> Sheet:
    lines = [
        (name, "w = " + listed([number(each) for each in weights], 9, "; "),
         " + ".join(put("{}²", abs(each)) for each in weights), ratio)
        for name, weights, ratio in zip(result.inputs.names, result.weights, result.ratios, strict=True)
    ]  # fmt: skip
    text = tr(
        "A stage replaces what it was asked for, and adds the change in its level: q(t) = d(t) + (L/n)·(d(t) − "
        "d(t − n)). So each order is a sum of past demands with the weights w, and the variance ratio is Σw². Where "
        "all see the shop's sales, d is the customers' demand, and L adds up the lead times so far."
    )
    return Sheet(tables=[formulas(lines)], text=text)

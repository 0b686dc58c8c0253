"""How continuous review is shown: the sawtooth, the demand in a lead time, and the two kinds of service."""

import math

import numpy as np

from ...core.chart import Chart, Mark, band, histogram, level_lines
from ...core.document import Share, Table
from ...core.language import tr
from ...core.progress import Progress
from ...core.text import capital, number, with_unit
from ...core.units import Units
from ...core.view import Context, Page, Sheet, View
from ...core.worked import rivals
from ...demand.flow import least_that
from .derivation import derivation
from .inputs import ReviewInputs
from .lead_time import PoissonTotal
from .solver import ReviewResult, critical_ratio, policy_of, position_cost, usual_quantity

_CYCLES, _STEPS = 5, 500


def review_view(result: ReviewResult, context: Context, progress: Progress) -> View:
    units = context.units
    service = [_service_chart(result, units), *([_cost_chart(result, units)] if result.inputs.shortage_cost else [])]
    pages = [
        Page(tr("Plots"), Sheet([_run_chart(result, units), _total_chart(result, units)], [_rivals(result, units)])),
        Page(tr("Service and cost"), Sheet(service)),
        Page(tr("Derivation"), lambda _: derivation(result, units), derivation=True),
    ]
    assumption = tr("The stock is watched all the time, and demand that finds none waits for the next delivery.")
    return View(result.headline(units), result.figures(units), pages, result.notes, assumptions=[assumption])


def _rivals(result: ReviewResult, units: Units) -> Table:
    inputs, total, quantity = result.inputs, result.total, usual_quantity(result.inputs)
    points = {}
    if inputs.shortage_cost:
        points[tr("EOQ, and safety stock by p / (p + h)")] = total.quantile(critical_ratio(inputs))
    elif target := inputs.fill_rate:
        allowed = (1 - target) * quantity
        points[tr("One term of the loss function")] = least_that(
            lambda point: bool(total.owed(np.array(point)) <= allowed),
            math.floor(total.mean - allowed) - 1, math.ceil(total.quantile(1 - 1e-12)), inputs.whole,
        )  # fmt: skip
        points[tr("The target taken as cycle service")] = total.quantile(target)
    points[tr("No safety stock")] = round(total.mean) if inputs.whole else total.mean
    policies = {tr("The answer"): result.policy} | {
        name: policy_of(inputs, total, point, quantity) for name, point in points.items()
    }
    rows = [
        (name, [*each[:2], Share(each.stock.fill_rate), Share(each.cycle_service)], each.cost)
        for name, each in policies.items()
    ]
    header = [tr("Reorder point"), tr("Order quantity"), tr("Fill rate"), ReviewInputs.title_of("cycle_service")]
    return rivals([*header, result.figures(units)[0].title], rows, units.money)


def _run_chart(result: ReviewResult, units: Units) -> Chart:
    """Return a seeded run. For the picture, normal demand comes in gamma steps, which are never negative."""
    inputs, (point, quantity), random = result.inputs, result.policy[:2], np.random.default_rng(1)
    demand, lead_time = inputs.demand, inputs.lead_time
    time = np.linspace(0, max(_CYCLES * quantity / demand.mean, 2 * lead_time), _STEPS + 1)
    moments = np.concatenate([time - lead_time, time])
    order = np.argsort(moments)
    means = demand.mean * np.diff(moments[order], prepend=moments[0])
    scale = demand.sd**2 / demand.mean
    steps = random.poisson(means) if inputs.whole else random.gamma(means / scale, scale) if scale else means
    sold_before, sold = np.split(steps.cumsum()[np.argsort(order)], 2)
    position = point + quantity - sold % quantity
    net = point + quantity - sold_before % quantity - (sold - sold_before)
    marks = [
        Mark("line", tr("On hand, less backorders"), time, net),
        Mark("line", tr("With what is on order"), time, position, "third", thin=True),
        level_lines(tr("Reorder point"), (0, time[-1]), [point], "second"),
        level_lines("", (0, time[-1]), [0], dashed=False),
    ]
    return Chart(tr("One simulated run"), capital(units.periods), units.goods, marks)


def _total_chart(result: ReviewResult, units: Units) -> Chart:
    total, point = result.total, result.policy.reorder_point
    if isinstance(total, PoissonTotal):
        shown = total.weights > 1e-4 * total.weights.max()
        counts, heights = total.counts[shown], 100 * total.weights[shown]
        edges = np.append(counts, counts[-1] + 1) - 0.5
        marks = [histogram("", edges, heights), histogram(tr("Runs out"), edges, heights * (counts > point), "error")]
    else:
        z = np.linspace(-4, 4, 161)
        sd = total.sd or 1e-3 * total.mean  # known demand is drawn as a spike
        levels, heights = total.mean + sd * z, 100 * np.exp(-z * z / 2) / (sd * math.sqrt(2 * math.pi))
        marks = [band("", levels, 0, heights), band(tr("Runs out"), levels, 0, heights * (levels > point), "error")]
    marks.append(Mark("dashes", tr("Reorder point"), [point, point], [0, heights.max()], "second"))
    return Chart(tr("Demand in a lead time"), units.goods, tr("Chance (% per unit)"), marks)


def _service_chart(result: ReviewResult, units: Units) -> Chart:
    inputs, total, policy = result.inputs, result.total, result.policy
    spread = total.sd or policy.quantity / 10
    low, high = min(total.mean - spread, policy.reorder_point), max(total.mean + 3.5 * spread, policy.reorder_point)
    points = np.linspace(low, high, 30)
    points = np.unique(points.round()) if inputs.whole else points
    fill = [100 * total.stock(point, policy.quantity).fill_rate for point in points.tolist()]
    services = [100 * policy.stock.fill_rate, 100 * policy.cycle_service]
    cycle = [100 * total.at_most(point) for point in points.tolist()]
    marks = [
        Mark("line", tr("Fill rate"), points - total.mean, fill),
        Mark("line", ReviewInputs.title_of("cycle_service"), points - total.mean, cycle, "second"),
        Mark("points", tr("The answer"), [result.safety_stock] * 2, services, "third"),
    ]
    return Chart(tr("The two kinds of service"), with_unit(tr("Safety stock"), units.goods), "%", marks)


def _cost_chart(result: ReviewResult, units: Units) -> Chart:
    inputs, total, policy = result.inputs, result.total, result.policy
    ends = np.array([policy.reorder_point, policy.reorder_point + policy.quantity])
    levels = np.linspace(ends[0] - policy.quantity / 10 - total.sd / 2, ends[1] + policy.quantity / 2 + total.sd, 200)
    name = tr("From r = {low} to r + Q = {high}", low=number(ends[0]), high=number(ends[1]))
    marks = [
        Mark("line", "G(y)", levels, position_cost(inputs, total, levels)),
        level_lines(result.figures(units)[0].title, (levels[0], levels[-1]), [policy.cost], "second"),
        Mark("points", name, ends, position_cost(inputs, total, ends), "third"),
    ]
    x_label = with_unit(tr("Inventory position y"), units.goods)
    return Chart(tr("The cost of each position"), x_label, result.figures(units)[0].heading, marks)

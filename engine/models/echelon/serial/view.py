"""How a serial chain is shown: its stages with their stock, the recursion, and a simulation."""

import math
from functools import partial

import numpy as np

from ....core.chart import Chart, Mark
from ....core.document import Cell, Share, Table
from ....core.language import tr
from ....core.progress import Progress
from ....core.text import number, with_unit
from ....core.units import Units
from ....core.view import Context, Page, Sheet, Steps, View
from ..places import chain_chart, places_table, simulated_sheet
from ..simulation import BATCHES, LONGEST_PIPELINE, Simulated, Stage, follow_customers, sample_moments
from .lattice import cost_of
from .solver import SerialResult, added_costs

_MOMENTS = 5_000  # in a batch


def serial_view(result: SerialResult, context: Context, progress: Progress) -> View:
    units, plan = context.units, result.plan
    table = places_table(plan.places, units, (tr("Echelon level"), plan.echelon_levels))
    steps = Steps(
        len(plan.places), partial(_step, result, units), tr("Towards the supplier"), tr("Towards the customer")
    )
    pages = [
        Page(tr("Plots"), Sheet([chain_chart(plan.places, units)], [table])),
        Page(tr("Simulation"), partial(_simulation, result, units)),
        Page(tr("Derivation"), steps, derivation=True),
        Page(tr("Rule of thumb"), _heuristic(result)),
    ]
    assumption = tr("Orders cost nothing, every sale is reordered at once, and customers wait for what is short.")
    return View(result.headline(units), result.figures(units), pages, result.notes, assumptions=[assumption])


def simulate(result: SerialResult, progress: Progress, seed: int = 0) -> Simulated:
    inputs, last = result.inputs, len(result.plan.places) - 1
    demand, times = inputs.demand, np.array(inputs.lead_times)
    stages = [
        Stage(at - 1, inputs.lead_times[at], place.level, demand.mean * (at == last))
        for at, place in enumerate(result.plan.places)
    ]
    if inputs.whole and demand.mean * times.sum() <= LONGEST_PIPELINE:
        return follow_customers(stages, times.sum(), progress, seed)
    random, times, size = np.random.default_rng(seed), times[:, None, None], (len(stages), BATCHES, _MOMENTS)
    if inputs.whole:
        return sample_moments(stages, random.poisson(demand.mean * times, size).astype(float))
    return sample_moments(stages, random.normal(demand.mean * times, demand.sd * np.sqrt(times), size))


def _simulation(result: SerialResult, units: Units, progress: Progress) -> Sheet:
    runs, how = simulate(result, progress)
    costs = cost_of(result.inputs, runs[:, :, 0], runs[:, -1, 1])
    return simulated_sheet(result.plan.places, result.plan.cost, runs, costs, how, units)


def _step(result: SerialResult, units: Units, index: int) -> Sheet:
    inputs, at = result.inputs, len(result.curves) - 1 - index
    (levels, costs, best), time = result.curves[at], sum(inputs.lead_times[at:])
    centre = best if math.isfinite(best) else inputs.demand.mean * time
    reach = max(inputs.demand.sd * math.sqrt(time), 2 * (levels[1] - levels[0]))
    shown = np.flatnonzero((levels >= centre - 2 * reach) & (levels <= centre + 3 * reach))
    levels, costs = (each[shown[:: len(shown) // 300 + 1]] for each in (levels, costs))
    marks = [Mark("line", "g(y)", levels, costs)]
    text = tr(
        "{stage} adds e = {added} to the holding cost, and meets a demand D of {mean} on average in its lead time. "
        "g(y) = E[e·(y − D) + c(y − D)], where c is the cost that the stage after it hands on, or that of backorders.",
        stage=result.plan.places[at].name,
        added=number(added_costs(inputs)[at]),
        mean=number(inputs.demand.mean * inputs.lead_times[at]),
    )
    if math.isfinite(best):
        least = np.interp(best, levels, costs)
        marks.append(Mark("points", tr("Best: {level}", level=number(best)), [best], [least], "third"))
        if at:
            handed = np.where(levels < best, costs, least)
            marks.append(Mark("dashes", tr("The cost handed on"), levels, handed, "second"))
    else:
        text += " " + tr("Stock is no dearer here than before, so this stage takes all that it can get.")
    x_label = with_unit(tr("Echelon level"), units.goods)
    return Sheet([Chart(result.plan.places[at].name, x_label, result.figures(units)[0].heading, marks)], text=text)


def _heuristic(result: SerialResult) -> Sheet:
    columns = result.plan.places, result.bounds, result.heuristic.echelon_levels, result.plan.echelon_levels
    rows: list[list[Cell]] = []
    for place, (ratios, levels), *chosen in zip(*columns, strict=True):
        bounds: list[Cell] = [level if math.isfinite(level) else "∞" for level in levels]
        rows.append([place.name, Share(min(ratios[0], 1)), bounds[0], Share(min(ratios[1], 1)), bounds[1], *chosen])
    header = [
        tr("Place"), tr("Lower ratio"), tr("Lower bound"), tr("Upper ratio"), tr("Upper bound"),
        tr("Their mean"), tr("The optimum"),
    ]  # fmt: skip
    text = tr(
        "Each bound is a newsvendor's level for the demand in all the lead times from that stage on. With h₀ the "
        "holding cost of the stage before, the ratio is (p + h₀) / (p + h). The lower bound takes the last stage's h, "
        "and the upper one the stage's own. Whole levels are rounded down."
    )
    return Sheet(tables=[Table(tr("Shang and Song's heuristic"), header, rows)], text=text)

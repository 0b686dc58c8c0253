"""How a warehouse result is shown."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from ...core.chart import Mark
from ...core.document import Cell, Money, Table
from ...core.errors import InputError
from ...core.language import tr
from ...core.progress import Progress
from ...core.result import PENDING, Figure
from ...core.text import a_period, counted, listed, money, percent
from ...core.units import Units
from ...core.view import Context, Page, Sheet, Steps, View
from .charts import cost_charts, stock_chart, stock_charts
from .impossible import Impossible
from .inputs import REGIONAL, WarehouseInputs
from .paper import Improvement
from .replay import ChainReplay
from .result import WarehouseResult
from .schedule import posters, shipment_table
from .study import cost_curves, free_optimum
from .wording import duration


def warehouse_view(result: WarehouseResult, context: Context, progress: Progress) -> View:
    inputs, units, free = result.inputs, context.units, free_optimum(result, progress)

    def costs(progress: Progress) -> Sheet:
        return Sheet(cost_charts(result, cost_curves(result, free, progress), units))

    stock, shipments = _plan_pages(inputs, result.plan, units)
    shipments = shipments._replace(handout=True, posters=partial(posters, inputs, result.plan, units))
    procedure = Page(tr("Hohjo and Teraoka's procedure"), _procedure(result, units), in_report=False, derivation=True)
    cost, *others = result.figures(units)
    assumptions = [
        tr("Demand is known, all three warehouses start full, and the first is never restocked."),
        tr(
            "Transport takes no time, and a trip costs the same whatever it carries. The plan ends when the shop is "
            "empty."
        ),
        tr("The model is from H. Hohjo and Y. Teraoka, “On an inventory problem with several warehouses”."),
    ]
    return View(
        result.headline(units),
        [_judged(cost, result, free, units), *_savings(result, units), *others],
        [stock, Page(tr("Costs"), costs), shipments, procedure],
        result.notes,
        [*_step_in_words(result, units)],
        assumptions,
    )


def attempt_view(error: InputError, inputs: WarehouseInputs, units: Units) -> View | None:
    """Draw a schedule that is fixed in full and runs dry, to show where it does."""
    fixed = inputs.deliveries and inputs.interval and (inputs.refill_at is not None or inputs.refills == 0)
    if fixed and isinstance(error, Impossible) and error.attempt:
        return View(error.cause, [], _plan_pages(inputs, error.attempt, units))
    return None


def _plan_pages(inputs: WarehouseInputs, plan: ChainReplay, units: Units) -> tuple[Page, Page]:
    return (
        Page(tr("Stock"), Sheet(stock_charts(plan, inputs.names, units), stacked=True)),
        Page(tr("Shipments"), Sheet(tables=[shipment_table(inputs, plan, units)])),
    )


def _judged(cost: Figure, result: WarehouseResult, free: ChainReplay | None, units: Units) -> Figure:
    """Return the cost with a remark on how it stands to the optimum with nothing fixed."""
    if free and (extra := result.average_cost - free.average_cost) > 1e-7 * result.average_cost:
        meaning = tr(
            "With nothing fixed, the best has {deliveries}, one every {duration}.",
            deliveries=counted(free.schedule.deliveries, "delivery"),
            duration=duration(result.inputs, free.schedule.interval),
        )
        return cost._replace(remark=tr("{extra} over the best", extra=money(extra, units.money)), meaning=meaning)
    least = tr("the least for these steps") if result.inputs.interval_step else tr("the least possible")
    return cost._replace(remark=least) if free or not result.inputs.fixes_schedule else cost


def _savings(result: WarehouseResult, units: Units) -> Iterator[Figure]:
    meaning = tr("More room starts full, so it also has to be held, and can cost more than it saves.")
    for at, name in enumerate(result.inputs.names):
        saving = result.capacity_savings[at] if result.capacity_savings else None
        state = (
            tr("Before the last delivery it gets quite empty.")
            if at in result.plan.binding
            else tr("Before the last delivery it never gets empty.")
        )
        yield Figure(
            f"capacity_saving_{at}",
            tr("Saving at {name}", name=name[:20]),
            None if saving is None else Money(saving, units.money),
            basis=units.per_period,
            meaning=f"{meaning} {state}",
            remark=tr("from one more unit of room"),
            absent=PENDING if result.provisional else tr("no plan"),
        )


def _step_in_words(result: WarehouseResult, units: Units) -> Iterator[str]:
    inputs, free, extra = result.inputs, result.unstepped, result.step_cost
    if not (free and inputs.interval_step):
        return
    step = duration(inputs, inputs.interval_step)
    if not extra or extra <= 1e-7 * result.average_cost:
        yield tr("Steps of {step} cost nothing over the best free interval.", step=step)
    else:
        yield tr(
            "Steps of {step} cost {extra} {per_period} more than the best free interval, {free}. "
            "That is {share} of the cost.",
            step=step,
            extra=money(extra, units.money),
            per_period=a_period(inputs.time_unit),
            free=duration(inputs, free.schedule.interval),
            share=percent(extra / result.average_cost),
        )


def _procedure(result: WarehouseResult, units: Units) -> Steps:
    procedure, plan, name = result.paper, result.plan, result.inputs.names[REGIONAL]
    rows: list[list[Cell]] = [
        [tr("Start"), "", "", listed(procedure.start), None, Money(procedure.start_cost, units.money)]
    ]
    for at, step in enumerate(procedure.steps, start=1):
        costs = Money(step.saving, units.money), Money(step.average_cost, units.money)
        rows.append([tr("Step {at}", at=at), step.case, _move(step), listed(step.refill_at), *costs])
    header = ["", tr("Case"), tr("Move"), tr("Refill before"), tr("Saves"), tr("Cost")]

    def sheet(done: int) -> Sheet:
        refill_at = procedure.steps[done - 1].refill_at if done else procedure.start
        top = np.full(len(refill_at), plan.chain.capacities[REGIONAL])
        chart = stock_chart(
            ChainReplay(plan.chain, plan.schedule._replace(refill_at=refill_at)),
            REGIONAL,
            tr("{name} after step {row}", name=name, row=done) if done else tr("{name} at the start", name=name),
            units,
            Mark("points", tr("Refill at this step"), plan.times[list(refill_at)], top, "second"),
            Mark("points", tr("Refill at the optimum"), plan.times[list(procedure.best)], 1.07 * top, "third"),
        )
        return Sheet([chart], [Table(tr("Steps of the procedure"), header, rows)], _verdict(result))

    return Steps(len(rows), sheet, tr("Next step"), tr("Step back"))


def _verdict(result: WarehouseResult) -> str:
    procedure, extra = result.paper, result.paper.average_cost - result.paper.best_cost
    gap = tr("at the optimum for these trips and this interval")
    if extra > 1e-9 * procedure.average_cost:
        gap = tr(
            "{extra} above the optimum for these trips and this interval", extra=percent(extra / procedure.best_cost)
        )
    verdict = tr(
        "From {start}, the procedure takes {steps} and stops {gap}."
        if procedure.finished
        else "From {start}, the procedure takes {steps} and was stopped {gap}.",
        start=tr("evenly spaced refills") if result.inputs.refill_at is None else tr("your refills"),
        steps=counted(len(procedure.steps), "step"),
        gap=gap,
    )
    if result.inputs.demand_rate.kind == "constant":
        return verdict
    return f"{verdict} {tr('Hohjo and Teraoka cover a constant rate only. Here their shifts are priced for yours.')}"


def _move(step: Improvement) -> str:
    which = (
        tr("refill {first}", first=step.first)
        if step.first == step.last
        else tr("refills {first} to {last}", first=step.first, last=step.last)
    )
    return tr("{which} later", which=which) if step.shift > 0 else tr("{which} earlier", which=which)

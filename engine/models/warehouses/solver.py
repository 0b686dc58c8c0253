"""From inputs to a result."""

from collections.abc import Iterator
from dataclasses import replace

from ...core.errors import InputError
from ...core.language import tr
from ...core.progress import Progress, part, silent
from .chain import Chain, Schedule
from .impossible import Impossible, explain
from .inputs import WarehouseInputs
from .paper import follow_paper
from .replay import ChainReplay
from .result import WarehouseResult
from .search import cheapest, optimum, tiny_interval


def solve_warehouses(inputs: WarehouseInputs, progress: Progress = silent) -> WarehouseResult:
    """Return the cheapest schedule that keeps to what was fixed. Raises `InputError` if there is none."""
    return with_savings(solve_plan(inputs, part(progress, 0, 0.35)), part(progress, 0.35, 1))


def solve_plan(inputs: WarehouseInputs, progress: Progress) -> WarehouseResult:
    """All but the savings of more room, which take three more searches."""
    chain = Chain.of(inputs)
    try:
        schedule = cheapest(chain, part(progress, 0, 0.5))
    except InputError as error:
        raise Impossible(error, inputs, part(progress, 0.5, 1)) from None
    if schedule is None:
        raise explain(inputs, chain, part(progress, 0.5, 1))
    plan = ChainReplay(chain, schedule)
    unstepped = None
    if chain.step and not chain.interval:
        unstepped = optimum(replace(chain, step=None), part(progress, 0.5, 0.7))
    if inputs.refill_at is not None:
        schedule = _with_best_refills(chain, schedule, part(progress, 0.7, 0.9))
    paper = follow_paper(chain, schedule, inputs.refill_at, part(progress, 0.9, 1))
    return WarehouseResult(inputs, plan, paper, (), tuple(_notes(inputs, plan)), unstepped)


def with_savings(result: WarehouseResult, progress: Progress) -> WarehouseResult:
    savings = tuple(_saving(result.plan, at, part(progress, at / 3, (at + 1) / 3)) for at in range(3))
    return replace(result, capacity_savings=savings)


def _saving(plan: ChainReplay, warehouse: int, progress: Progress) -> float | None:
    capacities = tuple(size + (at == warehouse) for at, size in enumerate(plan.chain.capacities))
    larger = optimum(replace(plan.chain, capacities=capacities), progress)
    return plan.average_cost - larger.average_cost if larger else None


def _with_best_refills(chain: Chain, schedule: Schedule, progress: Progress) -> Schedule:
    """Return the schedule with as many refills, placed wherever they are cheapest."""
    freed = replace(
        chain.fixed_to(schedule), refill_at=None, refills=len(schedule.refill_at), interval=schedule.interval
    )
    return cheapest(freed, progress) or schedule


def _notes(inputs: WarehouseInputs, plan: ChainReplay) -> Iterator[str]:
    count, interval, _ = plan.schedule
    if not inputs.deliveries and count == 1 < inputs.deliveries_max and not inputs.horizon_min:
        yield tr(
            "The cheapest plan delivers once and stops, since its length is free too. To cover a given time, set "
            "“Last at least” (horizon_min)."
        )
    if not inputs.deliveries and count == inputs.deliveries_max:
        yield tr(
            "The plan has as many deliveries as “Deliveries at most” (deliveries_max) allows. More may be cheaper."
        )
    if not inputs.interval and interval <= inputs.interval_min * (1 + 1e-7):
        yield tr("The interval is as short as “Interval at least” (interval_min) allows. A shorter one may be cheaper.")
    elif not (inputs.interval or inputs.interval_step) and interval <= 1e3 * tiny_interval(plan.chain):
        yield tr(
            "The cost keeps falling as the interval tends to 0, so a tiny one is given. Set “Interval at least” "
            "(interval_min) or “Last at least” (horizon_min)."
        )
    if plan.sold[-1] + inputs.capacities[-1] >= plan.chain.curve.total * (1 - 1e-7):
        yield tr("The shop is empty just as the rate dies out: this plan sells all that will ever be asked for.")

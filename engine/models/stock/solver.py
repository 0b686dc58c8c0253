"""From inputs to a result: picks the method, and says how far to trust it."""

from collections.abc import Callable, Iterator

from ...core.language import tr
from ...core.progress import Progress, part, silent
from ...core.text import listed, number
from .inputs import StockInputs
from .measures import Measures, measure
from .optimum import Optimum, optimise
from .problem import Problem
from .result import StockResult
from .rules import Policy, is_reorder_rule, own_policy
from .search import search, simulated_measures
from .target import meet_target


def solve_stock(inputs: StockInputs, progress: Progress = silent) -> StockResult:
    """Return the cheapest ordering policy, with its cost and service. Raises `InputError` if there is none."""
    problem = Problem(inputs)
    find = method_for(inputs)
    notes = []
    if inputs.fill_rate is None:
        optimum = find(problem, part(progress, 0, 0.9))
    else:
        problem, optimum, always = meet_target(problem, inputs.fill_rate, find, part(progress, 0, 0.9))
        if always:
            notes.append(tr("Even the smallest shortage cost tried reaches the fill-rate target."))
    own = None
    if inputs.own_rule:
        own = evaluate(problem, own_policy(inputs.own_rule), optimum.step, part(progress, 0.9, 1))
    return StockResult(
        inputs=problem.inputs,
        policy=optimum.policy,
        measures=optimum.measures,
        own_rule=own,
        approximate=optimum.rough or not optimum.step,
        notes=(*_notes(problem, optimum), *notes),
        cost_curves=optimum.curves,
        step=optimum.step,
        target=inputs.fill_rate,
    )


def method_for(inputs: StockInputs) -> Callable[[Problem, Progress], Optimum]:
    return search if inputs.lost and inputs.lead_time else optimise


def evaluate(problem: Problem, policy: Policy, step: float, progress: Progress) -> Measures:
    """Measure another policy in the same way as an optimum that was found with this step."""
    return measure(problem, policy, step, progress) if step else simulated_measures(problem, policy, progress)


def _notes(problem: Problem, optimum: Optimum) -> Iterator[str]:
    if not optimum.step:
        yield tr(
            "Approximate: with lost sales and a lead time, the rule is the best (s, S) that a seeded simulation "
            "found. Its figures come with 95% intervals."
        )
    elif optimum.rough:
        yield tr("Approximate: levels could only be compared in steps of {step}.", step=number(optimum.step, 2))
    elif problem.whole and optimum.step != 1:
        yield tr(
            "These quantities are large, so levels were compared in steps of {step}, not unit by unit. The cost is "
            "good to 0.02%.",
            step=number(optimum.step, 2),
        )
    if odd := [period + 1 for period, rule in enumerate(optimum.policy) if not is_reorder_rule(rule)]:
        yield tr(
            "The best rule is not a single (s, S) in period {odd}: whether to order changes more than once as the "
            "stock rises. The two levels give the lowest band; the ordering table has all.",
            odd=listed(odd),
        )
    if problem.infinite and not any(optimum.policy):
        yield tr("Ordering never pays: going short costs less than buying and keeping the goods.")

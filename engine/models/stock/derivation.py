"""The recursion one period at a time, with its costs in full: for a student to step through."""

from dataclasses import replace

import numpy as np

from ...core.arrays import Floats
from ...core.chart import Chart, Mark, Role, integer_ticks
from ...core.inputs import in_turn
from ...core.language import phrase, tr
from ...core.progress import Progress, part
from ...core.text import capital, counted, nth_period
from ...core.units import Units
from ...core.view import Sheet, Steps, recursion_steps
from .constrained import solve_constrained
from .family import with_backorders
from .inputs import MAX_PERIODS
from .lattice import first_window
from .optimum import solve_inside
from .problem import Problem
from .recursion import bellman_operator, ending, floors
from .result import StockResult
from .tables import Tables
from .wording import level, rule_in_words

_POINTS = 300
_FINITE_STAND_IN = 30  # that stand for an infinite horizon, unless its cycle is long


def derivation(solved: StockResult, units: Units, progress: Progress) -> Steps:
    inputs, notes = solved.inputs, []
    if inputs.periods is None:
        inputs = inputs.cut_to(min(max(_FINITE_STAND_IN, 2 * inputs.cycle), MAX_PERIODS))
        notes.append(tr("An infinite horizon is the limit of this recursion, as the periods left grow."))
    problem = Problem(inputs)
    if inputs.shelf_life:
        problem = with_backorders(problem) if inputs.lead_time else problem.varied(shelf_life=None)
        notes.append(tr("With a shelf life the state holds the stock of every age. This recursion leaves it out."))
    elif inputs.lost and inputs.lead_time:
        problem = with_backorders(problem)
        notes.append(
            tr("Lost sales with a lead time have no small recursion. This one, with backorders, starts the search.")
        )
    steps = _Stages(problem, units, solved, progress)
    return recursion_steps(problem.length, steps.stage, notes)


class _Stages:
    """The recursion's stages. The solver keeps f at 0 on its window's floor, and what it drops is added back."""

    def __init__(self, problem: Problem, units: Units, solved: StockResult, progress: Progress) -> None:
        self._problem, self._units, self._solved = problem, units, solved
        low, high = first_window(problem)
        window = low if problem.lost else low - (high - low) / 3, high + (high - low) / 5
        self._lattice, _ = solve_inside(problem, window, None, part(progress, 0, 0.5))
        self._kept = slice(None, None, 1 + self._lattice.size // _POINTS)
        self._levels = self._lattice.levels[self._kept]
        self._floor = -problem.inputs.end_stock_cost * in_turn(problem.demands, problem.length - 1).mean
        self._costs: list[Floats] = []
        self._values: list[Floats] = []
        tables = Tables(problem, self._lattice)
        rest = part(progress, 0.5, 1)
        if problem.limited:
            choices = solve_constrained(tables, rest, self._keep)[::-1]
        else:
            choices = bellman_operator(tables, floors(problem), ending(tables), problem.discount, rest, self._keep)[0][
                ::-1
            ]
        self._rules = [choice.rule for choice in choices]

    def stage(self, done: int) -> Sheet:
        period, rule = self._problem.length - 1 - done, self._rules[done]
        words = tr(
            "{period}, with {periods} left: {rule}.",
            period=nth_period(period + 1, self._units.period),
            periods=counted(done + 1, self._units.period),
            rule=rule_in_words(replace(self._solved, inputs=self._problem.inputs), rule),
        )
        return Sheet([self._minimum(done, period), self._value(done), self._rule(done)], text=words)

    def _keep(self, cost: Floats, best: Floats) -> None:
        purchase = self._problem.costs(self._problem.length - 1 - len(self._costs)).purchase
        dropped = self._problem.discount * self._floor + purchase * self._levels[0]
        self._costs.append(cost[self._kept] + dropped)
        self._values.append(best[self._kept] + dropped - purchase * self._levels)
        self._floor = self._values[-1][0]

    def _minimum(self, done: int, period: int) -> Chart:
        levels, cost, order_cost = self._levels, self._costs[done], self._problem.costs(period).order
        marks = [Mark("line", "G(z)", levels, cost)]
        for _, reorder, top in self._rules[done][:1]:
            least = float(np.interp(top, levels, cost))
            marks.append(Mark("points", f"S = {level(self._solved, top)}", [top], [least], "third"))
            if order_cost:
                marks.append(Mark("dashes", "G(S) + K", levels[[0, -1]], [least + order_cost] * 2, "quiet"))
                height = np.interp(reorder, levels, cost)
                marks.append(Mark("points", f"s = {level(self._solved, reorder)}", [reorder], [height], "second"))
        return Chart(tr("The minimum"), self._units.fill(phrase("Stock after ordering ({goods})")), tr("Cost"), marks)

    def _value(self, done: int) -> Chart:
        marks = [Mark("line", "f(x)", self._levels, self._values[done])]
        if done:
            marks.append(Mark("dashes", tr("One step earlier"), self._levels, self._values[done - 1], "quiet"))
        return Chart(
            tr("The value function"), self._units.fill(phrase("Stock before ordering ({goods})")), tr("Cost"), marks
        )

    def _rule(self, done: int) -> Chart:
        left = np.arange(1, done + 2)
        _, reorder, top = np.array([rule[0] if rule else [np.nan] * 3 for rule in self._rules[: done + 1]]).T
        lines: list[tuple[str, Floats, Role]] = [
            (tr("Order up to"), top, "third"),
            (tr("Reorder at"), reorder, "second"),
        ]
        marks = [Mark("dashes", "", [0.5, self._problem.length + 0.5], [0, 0], "quiet")]
        for name, heights, role in lines[: 1 + any(self._problem.inputs.order_cost)]:
            marks += [Mark("line", name, left, heights, role), Mark("points", "", left[-60:], heights[-60:], role)]
        x_label = capital(self._units.fill(phrase("{periods} left")))
        return Chart(
            tr("The rule so far"), x_label, self._units.goods, marks, x_ticks=integer_ticks(self._problem.length)
        )

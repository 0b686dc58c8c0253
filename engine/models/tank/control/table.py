"""The operator's table: at this check, at this level, set this supply. On paper it must explain itself."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ....core.document import Cell, Lead, Poster, Table
from ....core.language import tr
from ....core.text import counted, in_unit, listed, number, with_unit
from ....core.units import Units
from .clock import FlowText, checks_in_words, first_weekday, step_names
from .grid import TABLE_WIDTH
from .result import TankControlResult

MOST_CHECKS = 168
_MOST_BUDGETS = 20
_UNUSUAL = 1.5  # standard deviations


class _Case(NamedTuple):
    """What one table is for."""

    name: str
    forecast: float
    """How far the next demand's forecast is above its base."""
    left: int


class OperatorTable:
    """A table for each case, with a row for each level, the highest first, and a column for each check."""

    def __init__(self, result: TankControlResult, units: Units) -> None:
        self._result, self._inputs, self._units = result, result.inputs, units
        self._policy, self._flow = result.optimum.policy, FlowText.of(result.inputs, units)
        self._grid = self._policy.solution.grid
        self._demand, self._starts = self._grid.demand, result.inputs.checks[:MOST_CHECKS]
        self._levels, weights = self._grid.table_levels[::-1], self._demand.weights
        self._sign = tr("the last {period}'s use", period=units.period) if len(weights) == 1 else tr("the forecast")
        self._weight = float(weights[0]) if len(weights) == 1 else 1.0
        spread = self._demand.sds[0] * np.linalg.norm(self._demand.echo[1:]) if len(weights) else 0
        self._unusual = float(f"{_UNUSUAL * spread / abs(self._weight):.2g}")
        # The least risk follows the forecast along a straight line. A dead band moves with it, and needs its cases.
        self._corrected = bool(self._unusual) and self._inputs.criterion.kind == "risk"
        self.cases = list(self._cases())

    def title(self, case: _Case) -> str:
        return tr("Supply to set, with {case}", case=case.name) if case.name else tr("Supply to set")

    def table(self, case: _Case) -> Table:
        inputs, units = self._inputs, self._units
        supplies = np.array(
            [self._policy.supply(at, self._levels, case.forecast, case.left) for at in range(len(self._starts))]
        )
        rows: list[list[Cell]] = np.column_stack([self._levels, supplies.T / self._flow.scale]).tolist()
        checks = step_names(self._starts, inputs.start_hour, first_weekday(inputs), units)
        header = [tr("Level ({goods})", goods=units.goods), *checks]
        return Table(with_unit(self.title(case), self._flow.unit), header, [*rows, *self._footing()])

    def instructions(self) -> Iterator[str]:
        inputs, pump, flow = self._inputs, self._inputs.pump, self._flow
        yield tr(
            "Check {when}. Find the column of the check and the row that is nearest the level, and take that supply.",
            when=checks_in_words(inputs, self._units),
        )
        if self._demand.lasting_share:
            yield from self._lasting_correction()
        elif self._corrected:
            yield tr(
                "Then see how far {what} is above the usual, multiply by the factor in the last row, and add that. If "
                "it is below the usual, subtract.",
                what=self._sign,
            )
        low, high = number(pump.min / flow.scale), flow.text(pump.max)
        if pump.step:
            step = number(pump.step / flow.scale)
            yield tr("Set the nearest supply from {low} to {high}, in steps of {step}.", low=low, high=high, step=step)
        else:
            yield tr("Keep the supply from {low} to {high}.", low=low, high=high)
        yield tr("Hold it until the next check.")
        if len(inputs.checks) > MOST_CHECKS:
            yield tr("These are the first {most_checks} checks.", most_checks=MOST_CHECKS)

    def posters(self) -> list[Poster]:
        """Return a page for each case, or several where the checks are too many for one."""
        inputs, units = self._inputs, self._units
        tank = tr(
            "The tank holds {size} between its limits. Keep the level above {low} and below {high}.",
            size=in_unit(inputs.upper - inputs.lower, units.goods, 6),
            low=number(inputs.lower, 6),
            high=in_unit(inputs.upper, units.goods, 6),
        )
        head: list[str | Lead] = [Lead(f"{tank} {self._result.target_in_words(units)}"), " ".join(self.instructions())]
        risk = [self._result.risk_in_words(units), *self._validity()]
        posters = []
        for table in map(self.table, self.cases):
            blocks = _folded(table)
            for first in range(0, len(blocks), 2):
                title = tr("{title}, continued", title=table.title) if first else table.title
                posters.append(Poster(title, [*head, *blocks[first : first + 2], Lead(risk[0]), " ".join(risk[1:])]))
        return posters

    def _validity(self) -> Iterator[str]:
        inputs, units = self._inputs, self._units
        if self._result.replayed:
            yield self._result.replayed.period_in_words
        if inputs.posted:
            yield tr("After the last column, start again at the first.")
        else:
            yield tr(
                "This table is for one run of {span}, from a level of {level}.",
                span=counted(inputs.steps, units.time),
                level=in_unit(inputs.initial_level, units.goods),
            )
        if not inputs.posted or first_weekday(inputs) is None:
            yield tr("Date of the first check: ______________")

    def _cases(self) -> Iterator[_Case]:
        signs, by, what = [("", 0.0)], self._unusual, self._sign
        if by and not self._corrected:
            signs = [
                (tr("{what} as usual", what=what), 0),
                (tr("{what} about {by} above usual", what=what, by=number(by)), by * self._weight),
                (tr("{what} about {by} below usual", what=what, by=number(by)), -by * self._weight),
            ]
        budgets = self._grid.budgets
        for left in range(budgets - 1, -1, -1)[:_MOST_BUDGETS]:
            spare = tr("{adjustments} left", adjustments=counted(left, "adjustment")) if budgets > 1 else ""
            yield from (_Case(listed([*filter(None, (name, spare))]), forecast, left) for name, forecast in signs)

    def _footing(self) -> Iterator[list[Cell]]:
        """Yield the rows that tell an unusual use from a usual one."""
        demand, goods = self._demand, self._units.goods
        if demand.lasting_share:
            path, steps = np.append(demand.earlier, demand.base), len(demand.earlier)
            totals = [float(f"{path[start : start + steps].sum():.4g}") for start in self._starts]
            yield [with_unit(tr("Usual use"), goods), *totals]
        elif self._unusual:
            usual = np.append(demand.recent[: len(demand.weights) == 1], demand.base)[self._starts]
            yield [with_unit(tr("Usual use"), goods), *(float(f"{use:.4g}") for use in usual)]
        if self._corrected:
            yield [tr("Factor"), *map(self._factor, range(len(self._starts)))]

    def _factor(self, check: int) -> float:
        """Return how the supply follows an unusual use, at the levels where the pump's bounds do not stop it."""
        pump, by = self._inputs.pump, self._unusual
        levels = np.linspace(self._inputs.lower, self._inputs.upper, 400)
        more, less = (self._policy.supply(check, levels, sign * by * self._weight) for sign in (1, -1))
        free = (np.minimum(more, less) > pump.min) & (np.maximum(more, less) < pump.max)
        change = (more - less)[free] if free.any() else (more - less)[[np.abs(more - less).argmax()]]
        return float(f"{change.mean() / (2 * by) / self._flow.scale:.2g}")

    def _lasting_correction(self) -> Iterator[str]:
        steps, inputs = len(self._demand.earlier), self._inputs
        divisor = steps / self._demand.lasting_share * self._flow.scale
        example = inputs.pump.step or float(f"{self._demand.sds[0] or 1:.1g}")
        yield tr(
            "Then take the use of the last {span} less the usual use in the last row, divide by {divisor}, and add "
            "that: {more} more than usual adds {added}, and as much less subtracts it.",
            span=counted(steps, self._units.time),
            divisor=number(divisor, 3),
            more=in_unit(2 * example * divisor / self._flow.scale, self._units.goods, 3),
            added=self._flow.text(2 * example),
        )
        if inputs.pump.nominal is not None and inputs.criterion.kind != "risk":
            usual = self._flow.text(inputs.pump.nominal)
            yield tr("Where the table gives the usual supply, {usual}, add nothing.", usual=usual)


def _folded(table: Table) -> list[Table]:
    """Return a table as untitled blocks that fit across a page, each with the first column."""
    checks = len(table.header) - 1
    width = -(-checks // -(-checks // TABLE_WIDTH))
    return [
        Table(
            "",
            [table.header[0], *table.header[first : first + width]],
            [[row[0], *row[first : first + width]] for row in table.rows],
        )
        for first in range(1, checks + 1, width)
    ]

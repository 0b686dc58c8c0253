"""The player sets the supply, check by check."""

import math
from collections.abc import Sequence

import numpy as np

from ..core.arrays import Floats
from ..core.chart import Mark
from ..core.errors import InputError
from ..core.inputs import Inputs
from ..core.language import tr
from ..core.progress import Progress, silent
from ..core.text import a_period, counted, number
from ..core.units import Units
from ..models.tank.control.inputs import Budget, Cost, TankControlInputs, Weighted, settable
from ..models.tank.control.policy import adjustment_costs, breach_costs
from ..models.tank.control.solver import solve_tank_control
from ..models.tank.readings import DAY
from .game import Game, Trace

_MOST_CHECKS = 14


class TankGame(Game):
    def __init__(self, inputs: TankControlInputs, units: Units, seed: int, progress: Progress = silent) -> None:
        every = DAY // len(inputs.check_hours) if inputs.check_hours else inputs.review_every  # turns are equally long
        forecast = inputs.forecast and inputs.forecast.model_copy(update={"seasons": None})
        self._inputs = inputs.model_copy(
            update={"steps": min(inputs.steps, _MOST_CHECKS * every), "review_every": every, "forecast": forecast}
            | {"check_hours": None, "posted": False, "economics": None, "readings": None}
            | {"supply": inputs.pump, "flow_unit": "hour"}
        )
        self.result = solve_tank_control(self._inputs, progress)
        self._grid = self.result.optimum.solution.grid
        self._starts, self._ends = np.array(self._grid.holds).T
        super().__init__(units, seed, len(self._starts), every)

    @property
    def rules(self) -> str:
        inputs, criterion = self._inputs, self._inputs.criterion
        span, low, high = counted(inputs.steps, self.units.period), number(inputs.lower), number(inputs.upper)
        parts = [tr("Keep the level between {low} and {high} for {span}.", low=low, high=high, span=span), self._range]
        prices: list[tuple[Inputs, str]] = [(inputs.supply, "nominal")]
        if isinstance(criterion, Cost | Weighted):
            prices += [(inputs, "adjustment_cost"), (inputs, "adjustment_unit_cost")]
        prices += [(criterion, name) for name, _ in criterion if name != "kind"]
        for owner, name in prices:
            if value := getattr(owner, name):
                parts.append(tr("{clause}.", clause=f"{owner.title_of(name)}: {number(value)}"))
        if isinstance(criterion, Weighted):
            parts.append(tr("A breach ends the game, and scores exp(weight × the adjustment costs paid)."))
        elif not isinstance(criterion, Cost):
            parts.append(tr("A breach ends the game, and scores 1."))
        return " ".join([*parts, *self.result.notes[: self.result.approximate]])

    @property
    def currency(self) -> str | None:
        return self.units.money if isinstance(self._inputs.criterion, Cost) else None

    @property
    def titles(self) -> list[str]:
        score = tr("Cost") if isinstance(self._inputs.criterion, Cost) else tr("Score")
        return [tr("Level"), tr("Supply"), tr("Closing level"), score]

    def draw(self, random: np.random.Generator, runs: int) -> Floats:
        return self._grid.demand.errors(random, runs)

    def trace(self, choices: Sequence[float], drawn: Floats) -> Trace:
        inputs, criterion, starts = self._inputs, self._inputs.criterion, self._starts
        demand = self._grid.demand.after(drawn)
        runs = self.result.optimum.policy.follow(demand, silent, choices)
        paid = adjustment_costs(inputs, runs)
        if isinstance(criterion, Cost):
            score = paid + np.add.reduceat(breach_costs(inputs, criterion, runs), starts, axis=1)
        else:
            weight = criterion.weight if isinstance(criterion, Weighted) else 0
            first_breach = np.diff(runs.breached[:, self._ends - 1], axis=1, prepend=False)
            score = first_breach * np.exp(np.minimum(weight * paid.cumsum(axis=1), 200))
        opening = runs.levels[:, starts].clip(inputs.lower, inputs.upper)
        used = np.add.reduceat(demand[:, -inputs.steps :], starts, axis=1)
        columns = opening, runs.supplies[:, starts], used, runs.levels[:, self._ends], score
        path = np.arange(inputs.steps + 1, dtype=float), runs.levels[0]
        return Trace._make([*(each.T for each in columns), np.zeros(len(score)), path])

    def limits(self, until: float) -> list[Mark]:
        levels = [self._inputs.lower] * 2 + [np.nan] + [self._inputs.upper] * 2
        return [Mark("dashes", tr("Limits"), [0, until, 0, 0, until], levels, "quiet")]

    def is_over(self, choices: Sequence[float]) -> bool:
        ends = not isinstance(self._inputs.criterion, Cost)
        return super().is_over(choices) or (ends and bool(self.played(choices).score[: len(choices)].any()))

    def prompt(self, choices: Sequence[float]) -> str:
        turn, demand = len(choices), self._grid.demand
        start, end = self._grid.holds[turn]
        expected = np.array([[noise.mean] for noise in demand.noises])
        expected[:start] = self._drawn[:start]
        return tr(
            "Check {turn}: the level is {level}. Use will be about {mean} {per_period}, with an sd of {sd}. What "
            "supply do you set?",
            turn=turn + 1,
            level=number(self.played(choices).opening[turn, 0]),
            mean=number(self.trace(choices, expected).demand[turn, 0] / (end - start)),
            per_period=a_period(self.units.period),
            sd=number(demand.spread(start, end) / (end - start), 2),
        )

    def checked(self, choices: Sequence[float], choice: float) -> float:
        supply, criterion = self._inputs.supply, self._inputs.criterion
        nearest = float(settable(np.clip([choice], supply.min, supply.max), supply)[0])
        if not math.isclose(nearest, choice, rel_tol=1e-6, abs_tol=1e-9):
            raise InputError("", self._range)
        adjustments = sum(each != supply.nominal for each in (*choices, nearest))
        if isinstance(criterion, Budget) and adjustments > criterion.adjustments:
            raise InputError(
                "", tr("No adjustment is left. Set the usual supply, {supply}.", supply=number(supply.nominal or 0, 9))
            )
        return nearest

    @property
    def _range(self) -> str:
        supply = self._inputs.supply
        low, high = number(supply.min, 9), number(supply.max, 9)
        if supply.step:
            return tr(
                "Set a supply from {low} to {high}, in steps of {step}.",
                low=low,
                high=high,
                step=number(supply.step, 9),
            )
        return tr("Set a supply from {low} to {high}.", low=low, high=high)

"""The beer game: the player orders for one stage of a chain, and simulated partners order for the others.

In each period, from the retailer upwards, a stage takes in its delivery, hears its customer's order, ships what it
can, and places its own order. A shipment arrives after the receiver's lead time. The last stage's supplier never
runs short.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..core.arrays import Floats
from ..core.chart import Chart, Mark
from ..core.document import Cell, Money, Table
from ..core.errors import InputError
from ..core.inputs import in_turn
from ..core.language import tr
from ..core.progress import Progress, silent
from ..core.result import Figure
from ..core.text import capital, counted, money, nth_period, number
from ..core.units import Units
from ..models.bullwhip.inputs import BullwhipInputs
from ..models.bullwhip.view import STAGE_ROLES

TURNS = 24
HOLDING_COST, BACKORDER_COST = 0.5, 1.0


class Course(NamedTuple):
    """What happened, by period and stage."""

    arrived: Floats
    asked: Floats
    stock: Floats
    """At the end of the period; below 0 is owed."""
    on_order: Floats
    """Before the period's order."""
    ordered: Floats

    @property
    def costs(self) -> Floats:
        return np.asarray(HOLDING_COST * self.stock.clip(0) - BACKORDER_COST * self.stock.clip(max=0))


class BeerVerdict(NamedTuple):
    own: float
    optimal: float
    """The chain's cost if the player had passed on each order, with the same partners."""
    all_steady: float
    """The chain's cost if every stage had done so."""
    own_stage: float
    swing: float | None
    """The sd of the last stage's orders over that of demand."""
    table: Table
    chart: Chart
    currency: str

    def in_words(self) -> str:
        costs = tr(
            "The chain cost {own}. It would have cost {optimal} if you had kept a base stock, by ordering just what "
            "you were asked for, and {steady} if your partners had too.",
            own=money(self.own, self.currency),
            optimal=money(self.optimal, self.currency),
            steady=money(self.all_steady, self.currency),
        )
        if self.swing is None:
            return costs
        swing = tr("The last stage's orders swung {factor} times as widely as demand.", factor=number(self.swing, 2))
        return f"{costs} {swing}"

    def figures(self) -> list[Figure]:
        costs = {
            "own": (tr("The chain's cost"), self.own),
            "own_stage": (tr("Of that, at your stage"), self.own_stage),
            "optimal": (tr("The chain, with your base stock"), self.optimal),
            "all_steady": (tr("The chain, with all base stocks"), self.all_steady),
        }
        return [Figure(key, label, Money(cost, self.currency)) for key, (label, cost) in costs.items()]


class BeerGame:
    turns = TURNS

    def __init__(self, inputs: BullwhipInputs, units: Units, seed: int, stage: int) -> None:
        """`stage` is the player's, counted from 0 at the customer's end."""
        self._inputs, self.units, self.stage = inputs, units, min(stage, len(inputs.lead_times) - 1)
        self.names = inputs.names
        self.demand = np.random.default_rng([seed, 0]).normal(inputs.mean, inputs.sd, TURNS).round().clip(0)

    @property
    def rules(self) -> str:
        inputs = self._inputs
        return tr(
            "Your stage: {name}. Order for {periods}, at the least cost to the whole chain. The shop's customers buy "
            "about {mean}, with an sd of {sd}. Your deliveries take {wait}, or longer if your supplier runs short. "
            "In each period, a unit in stock costs {holding} and a unit owed costs {owed}. "
            "Your partners order by a moving average of their demand.",
            name=inputs.names[self.stage],
            periods=counted(TURNS, self.units.period),
            mean=number(inputs.mean),
            sd=number(inputs.sd),
            wait=counted(inputs.lead_times[self.stage], self.units.period),
            holding=money(HOLDING_COST, self.units.money),
            owed=money(BACKORDER_COST, self.units.money),
        )

    def played(self, choices: Sequence[float], partners_forecast: bool = True) -> Course:
        """Play with these first choices. After them, the player's stage orders what it was asked for."""
        inputs, usual = self._inputs, round(self._inputs.mean)
        count, times = len(inputs.lead_times), inputs.lead_times
        safety = [math.ceil(inputs.sd * math.sqrt(time)) for time in times]
        stock, on_order = list(map(float, safety)), [float(usual * time) for time in times]
        roads, course = [[float(usual)] * time for time in times], Course(*np.zeros((5, TURNS, count)))

        def forecast(turn: int, stage: int) -> float:
            seen = course.asked[max(turn + 1 - inputs.window, 0) : turn + 1, stage]
            return float(seen.sum() + usual * (inputs.window - len(seen))) / inputs.window

        for turn in range(TURNS):
            asked = float(self.demand[turn])
            for at in range(count):
                arrived = roads[at].pop(0)
                if at:
                    roads[at - 1].append(min(max(stock[at], 0) + arrived, max(-stock[at], 0) + asked))
                stock[at], on_order[at] = stock[at] + arrived - asked, on_order[at] - arrived
                for figures, value in zip(course, (arrived, asked, stock[at], on_order[at]), strict=False):
                    figures[turn, at] = value
                if at == self.stage:
                    asked = choices[turn] if turn < len(choices) else asked
                elif partners_forecast:
                    level = safety[at] + times[at] * forecast(turn, 0 if inputs.shared_demand else at)
                    asked = max(round(level - stock[at] - on_order[at]), 0)
                course.ordered[turn, at], on_order[at] = asked, on_order[at] + asked
            roads[-1].append(asked)
        return course

    def is_over(self, choices: Sequence[float]) -> bool:
        return len(choices) == TURNS

    def prompt(self, choices: Sequence[float]) -> str:
        arrived, asked, stock, on_order, _ = (each[len(choices), self.stage] for each in self.played(choices))
        return tr(
            "{period}: {arrived} arrived, and you were asked for {asked}. You now owe {stock}, and {on_order} are "
            "on order. How much do you order?"
            if stock < 0
            else "{period}: {arrived} arrived, and you were asked for {asked}. You now have {stock}, and {on_order} "
            "are on order. How much do you order?",
            period=nth_period(len(choices) + 1, self.units.period),
            arrived=number(arrived),
            asked=number(asked),
            stock=number(abs(stock)),
            on_order=number(on_order),
        )

    def checked(self, choices: Sequence[float], choice: float) -> float:
        if choice < 0:
            raise InputError("", tr("Enter {ge} or more.", ge=0))
        if choice % 1:
            raise InputError("", tr("Demand comes in whole units, so enter a whole number."))
        return choice

    def table(self, choices: Sequence[float]) -> Table:
        course = self.played(choices)
        columns = np.array([*course, course.costs])[:, : len(choices), self.stage].T.tolist()
        rows: list[list[Cell]] = [
            [str(turn), *row[:-1], Money(row[-1], self.units.money)] for turn, row in enumerate(columns, start=1)
        ]
        header = [tr("Turn"), tr("Arrived"), tr("Asked for"), tr("Stock"), tr("On order"), tr("Order"), tr("Cost")]
        return Table("", header, rows)

    def chart(self, choices: Sequence[float]) -> Chart:
        """Return what the player's own stage has seen. The other stages stay hidden until the end."""
        course, seen = self.played(choices), min(len(choices) + 1, TURNS)
        turns = np.arange(1, seen + 1)
        marks = [
            Mark("dashes", "", [1, TURNS], [0, 0], "quiet"),
            Mark("line", tr("Stock"), turns, course.stock[:seen, self.stage]),
            Mark("line", tr("Asked for"), turns, course.asked[:seen, self.stage], "third", thin=True),
            Mark("points", tr("Your orders"), turns[: len(choices)], choices, "second"),
        ]
        return Chart(tr("The game"), capital(self.units.period), self.units.goods, marks)

    def judge(self, choices: Sequence[float], progress: Progress = silent) -> BeerVerdict:
        course, steady = self.played(choices), self.played([], partners_forecast=False)
        turns, names = np.arange(1, TURNS + 1), self._inputs.names
        names[self.stage] = tr("{name} (you)", name=names[self.stage])
        marks = [Mark("line", tr("Demand"), turns, self.demand, "text")]
        marks += (
            Mark("line", name, turns, course.ordered[:, at], in_turn(STAGE_ROLES, at), thin=at != self.stage)
            for at, name in enumerate(names)
        )
        costs = np.column_stack([course.costs.sum(axis=0), steady.costs.sum(axis=0)]).tolist()
        rows: list[list[Cell]] = [
            [name, round(float(orders.std()), 1), *(Money(each, self.units.money) for each in own)]
            for name, orders, own in zip(names, course.ordered.T, costs, strict=True)
        ]
        header = [
            tr("Place"),
            tr("Sd of the orders"),
            tr("Cost"),
            tr("With base stocks"),
        ]
        return BeerVerdict(
            float(course.costs.sum()),
            float(self.played([]).costs.sum()),
            float(steady.costs.sum()),
            costs[self.stage][0],
            float(course.ordered[:, -1].std() / self.demand.std()) if self.demand.std() else None,
            Table("", header, [[tr("Demand"), round(float(self.demand.std()), 1), None, None], *rows]),
            Chart(tr("The orders of each stage"), capital(self.units.period), self.units.goods, marks),
            self.units.money,
        )

"""A game against the optimal policy, on the same seeded demand.

The price of a choice is the mean extra score of making it, and playing optimally from then on, over many
futures from where the player stood. The prices add up to the expected gap to the optimum. The rest is luck.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..core.arrays import Floats
from ..core.chart import Chart, Mark
from ..core.document import Cell, Money, Table, cell_text
from ..core.language import tr
from ..core.progress import Progress, silent
from ..core.result import Figure
from ..core.text import capital, decimals
from ..core.units import Units

FUTURES = 4_000


class Trace(NamedTuple):
    """The course of a game by turn and run. `path` has the times and the levels of the first run."""

    opening: Floats
    choice: Floats
    demand: Floats
    closing: Floats
    score: Floats
    ending: Floats
    """By run: what is scored after the last turn."""
    path: tuple[Floats, Floats]

    @property
    def totals(self) -> Floats:
        return np.asarray(self.score.sum(axis=0) + self.ending)


class Verdict(NamedTuple):
    own: float
    optimal: float
    price: float
    """Of the player's choices."""
    margin: float
    """Half the 95% interval of the price, and so of the luck."""
    table: Table
    chart: Chart
    currency: str | None = None
    """None if the score is no money."""

    @property
    def luck(self) -> float:
        """The part of the gap that the choices do not explain. Above 0, it went against the player."""
        return self.own - self.optimal - self.price

    def in_words(self) -> str:
        gap, luck = self._written(abs(self.own - self.optimal)), self._written(abs(self.luck))
        if not self._rounded(self.own - self.optimal):
            outcome = tr("You did as well as the optimum.")
        elif self.own < self.optimal:
            outcome = tr("You beat the optimum by {gap}.", gap=gap)
        else:
            outcome = tr("The optimum beat you by {gap}.", gap=gap)
        if self.price <= self.margin:
            skill = tr("On average, choices like yours do about as well.")
        else:
            skill = tr("On average, choices like yours lose by {price}.", price=self._written(self.price))
        if abs(self.luck) <= self.margin + 1e-9:
            return f"{outcome} {skill}"
        fortune = tr("Luck cost you {luck}." if self.luck > 0 else "Luck saved you {luck}.", luck=luck)
        return f"{outcome} {skill} {fortune}"

    def figures(self) -> list[Figure]:
        meaning, margin = tr("By simulation, with a 95% interval."), self.margin if self.margin > 1e-9 else None
        own, optimal, price, luck = map(self._rounded, (self.own, self.optimal, self.price, self.luck))
        return [
            Figure("own", tr("Your total"), own, meaning=tr("With what is still charged after the last turn.")),
            Figure("optimal", tr("The optimum's total"), optimal, meaning=tr("On the same demand.")),
            Figure("price", tr("The price of your choices"), price, meaning=meaning, margin=margin),
            Figure("luck", tr("Luck, if above 0 against you"), luck, meaning=meaning, margin=margin),
        ]

    def _rounded(self, figure: float) -> float:
        """Round a figure to the same places as the others, so that they add up."""
        if self.currency is not None:
            return Money(round(figure, 2), self.currency)
        return round(figure, decimals(max(abs(self.own), abs(self.optimal), abs(self.price), 0.1), 4))

    def _written(self, figure: float) -> str:
        return cell_text(self._rounded(figure))


class Game(ABC):
    """The rules of a game, in which a lower score is better. Its methods take the choices made so far."""

    def __init__(self, units: Units, seed: int, turns: int, steps_a_turn: int = 1) -> None:
        self.units, self.turns, self._every = units, turns, steps_a_turn
        self._drawn = self.draw(np.random.default_rng([seed, 0]), 1)
        self._seed = seed

    @property
    @abstractmethod
    def rules(self) -> str: ...

    @property
    @abstractmethod
    def titles(self) -> list[str]:
        """The titles of the level before a choice, the choice, the level after the demand, and the score."""

    @abstractmethod
    def draw(self, random: np.random.Generator, runs: int) -> Floats:
        """All that is left to chance, by step and run."""

    @abstractmethod
    def trace(self, choices: Sequence[float], drawn: Floats) -> Trace:
        """Play the game with these first choices, and then with those of the optimal policy."""

    @abstractmethod
    def prompt(self, choices: Sequence[float]) -> str: ...

    @abstractmethod
    def checked(self, choices: Sequence[float], choice: float) -> float:
        """The next choice, or an `InputError` that says what is allowed."""

    @property
    def currency(self) -> str | None:
        """The currency of the score, or None if the score is no money."""
        return self.units.money

    def limits(self, until: float) -> list[Mark]:
        return [Mark("dashes", "", [0, until], [0, 0], "quiet")]

    def is_over(self, choices: Sequence[float]) -> bool:
        return len(choices) == self.turns

    def played(self, choices: Sequence[float]) -> Trace:
        return self.trace(choices, self._drawn)

    def table(self, choices: Sequence[float]) -> Table:
        opening, choice, closing, score = self.titles
        columns = np.array(self.played(choices)[:5])[:, : len(choices), 0].round(9)
        rows: list[list[Cell]] = [[str(turn), *row] for turn, row in enumerate(columns.T.tolist(), start=1)]
        return Table("", [tr("Turn"), opening, choice, tr("Demand"), closing, score], rows)

    def chart(self, choices: Sequence[float], *more: Mark) -> Chart:
        time, levels = self.played(choices).path
        seen = int(np.searchsorted(time, len(choices) * self._every, side="right"))
        own = Mark("line", tr("You"), time[:seen], levels[:seen])
        marks = [*self.limits(time[-1]), *more, own, Mark("points", "", time[[seen - 1]], levels[[seen - 1]])]
        return Chart(
            tr("The game"),
            tr("{periods} from the start", periods=capital(self.units.periods)),
            self.units.goods,
            marks,
        )

    def judge(self, choices: Sequence[float], progress: Progress = silent) -> Verdict:
        random, prices, variance, advice = np.random.default_rng([self._seed, 1]), [], 0.0, []
        for turn in range(len(choices)):
            progress(turn / len(choices))
            futures = self.draw(random, FUTURES)
            futures[: turn * self._every] = self._drawn[: turn * self._every]
            advised = self.trace(choices[:turn], futures)
            extra = self.trace(choices[: turn + 1], futures).totals - advised.totals
            prices.append(float(extra.mean()))
            advice.append(float(advised.choice[turn, 0]))
            variance += extra.var() / FUTURES
        header, rows = self.table(choices)[1:3]
        rows = [
            [*row, round(best, 9), float(f"{round(price, 9):.2g}")]
            for row, best, price in zip(rows, advice, prices, strict=True)
        ]
        table, optimal = Table("", [*header, tr("Best choice"), tr("Price of yours")], rows), self.played([])
        chart = self.chart(choices, Mark("line", tr("The optimum"), *optimal.path, "second"))
        own = float(self.played(choices).totals[0])
        return Verdict(
            own, float(optimal.totals[0]), sum(prices), 1.96 * math.sqrt(variance), table, chart, self.currency
        )

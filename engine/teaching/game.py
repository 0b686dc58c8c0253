"""A game against the optimal policy, on the same seeded demand.

The price of a choice is the mean extra score of making it, and playing optimally from then on, over many
futures from where the player stood. The prices add up to the expected gap to the optimum. The rest is luck.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ..core.arrays import Floats
from ..core.document import Cell, Chart, Mark, Table
from ..core.language import tr
from ..core.progress import Progress, silent
from ..core.text import capital, decimals, number

FUTURES = 4_000


class Trace(NamedTuple):
    """By turn and run, but for `path`, which has the times and the levels of the first run."""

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

    @property
    def luck(self) -> float:
        """Above 0, it went against the player."""
        return self.own - self.optimal - self.price

    def in_words(self) -> str:
        gap, luck = self._written(abs(self.own - self.optimal)), self._written(abs(self.luck))
        if gap == "0":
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

    def figures(self) -> list[tuple[str, str, str]]:
        """Each is a value, a caption and its meaning."""
        doubt = f" ± {number(self.margin, 2)}" if self.margin > 1e-9 else ""
        meaning = tr("By simulation, with a 95% interval.")
        return [
            (self._written(self.own), tr("your total"), tr("With what is still charged after the last turn.")),
            (self._written(self.optimal), tr("the optimum's total"), tr("On the same demand.")),
            (self._written(self.price) + doubt, tr("the price of your choices"), meaning),
            (self._written(self.luck) + doubt, tr("luck, if above 0 against you"), meaning),
        ]

    def _written(self, figure: float) -> str:
        """All to the same places, so that they add up."""
        return number(round(figure, decimals(max(abs(self.own), abs(self.optimal), abs(self.price), 0.1), 4)), 9)


class Game(ABC):
    """A game holds no state: its methods take the choices made so far. The lower a score, the better."""

    def __init__(self, units: Mapping[str, str], seed: int, turns: int, steps_a_turn: int = 1) -> None:
        self.units, self.turns, self._every = units, turns, steps_a_turn
        self._drawn = self.draw(np.random.default_rng([seed, 0]), 1)
        self._seed = seed

    @property
    @abstractmethod
    def rules(self) -> str: ...

    @property
    @abstractmethod
    def titles(self) -> list[str]:
        """Of the level before a choice, of the choice, of the level after the demand, and of the score."""

    @abstractmethod
    def draw(self, random: np.random.Generator, runs: int) -> Floats:
        """All that is left to chance, by step and run."""

    @abstractmethod
    def trace(self, choices: Sequence[float], drawn: Floats) -> Trace:
        """With these first choices, and then those of the optimal policy."""

    @abstractmethod
    def prompt(self, choices: Sequence[float]) -> str: ...

    @abstractmethod
    def checked(self, choices: Sequence[float], choice: float) -> float:
        """The next choice, or an `InputError` that says what is allowed."""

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
            tr("{periods} from the start", periods=capital(self.units["periods"])),
            self.units["goods"],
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
        _, header, rows = self.table(choices)
        rows = [
            [*row, round(best, 9), float(f"{round(price, 9):.2g}")]
            for row, best, price in zip(rows, advice, prices, strict=True)
        ]
        table, optimal = Table("", [*header, tr("Best choice"), tr("Price of yours")], rows), self.played([])
        chart = self.chart(choices, Mark("line", tr("The optimum"), *optimal.path, "second"))
        own = float(self.played(choices).totals[0])
        return Verdict(own, float(optimal.totals[0]), sum(prices), 1.96 * math.sqrt(variance), table, chart)

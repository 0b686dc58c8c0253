"""The player orders, period by period."""

import itertools
import math
from collections.abc import Sequence

import numpy as np

from ..core.arrays import Floats
from ..core.chart import Mark
from ..core.errors import InputError
from ..core.inputs import in_turn
from ..core.language import tr
from ..core.progress import Progress, part, silent
from ..core.text import counted, listed, nth_period, number
from ..core.units import Units
from ..models.stock.inputs import StockInputs
from ..models.stock.limits import NO_LIMITS
from ..models.stock.simulation import Period, demands, run
from ..models.stock.solver import solve_stock
from .game import Game, Trace

_LONGEST, _USUAL = 24, 12  # periods
_DRAWN = 20  # points of a period
_MOMENTS = (np.arange(2_000) + 0.5) / 2_000  # within a period, at which its stock is charged


class StockGame(Game):
    def __init__(self, inputs: StockInputs, units: Units, seed: int, progress: Progress = silent) -> None:
        inputs = inputs.replaced(lead_time=math.ceil(inputs.lead_time), lead_time_sd=0)  # a turn is a whole period
        self.result = solve_stock(inputs, part(progress, 0, 0.5))
        if not inputs.periods or inputs.periods > _LONGEST:
            self.result = solve_stock(self.result.inputs.cut_to(_USUAL), part(progress, 0.5, 1))
        self._inputs = self.result.inputs
        self._shares = inputs.pattern.sold_by(_MOMENTS)
        super().__init__(units, seed, len(self.result.policy))

    @property
    def rules(self) -> str:
        inputs = self._inputs
        parts = [tr("Order for {periods}, at the least cost.", periods=counted(self.turns, self.units.period))]
        for name in (
            "holding_cost",
            "shortage_cost",
            "order_cost",
            "purchase_cost",
            "end_stock_cost",
            "end_backlog_cost",
            *("pack_size", "min_order", "max_order", "max_stock", "shelf_life", "waste_cost"),
        ):
            if any(costs := np.ravel(getattr(inputs, name) or 0)):
                parts.append(
                    tr("{clause}.", clause=f"{inputs.title_of(name)}: {listed([*map(number, costs)], 7, '; ')}")
                )
        parts.append(
            tr(
                "Demand that finds no stock is lost."
                if inputs.lost
                else "Demand that finds no stock waits for the next delivery."
            )
        )
        if not all(inputs.can_order):
            days = [str(turn + 1) for turn in range(self.turns) if in_turn(inputs.can_order, turn)]
            parts.append(tr("{clause}.", clause=f"{inputs.title_of('can_order')}: {listed(days, _LONGEST)}"))
        if inputs.discount < 1:
            parts.append(tr("{clause}.", clause=f"{inputs.title_of('discount')}: {number(inputs.discount)}"))
        if inputs.lead_time:
            wait = counted(inputs.lead_periods, self.units.period)
            parts.append(tr("An order takes {wait}. Stock is charged from the first arrival to the last.", wait=wait))
        return " ".join([*parts, *self.result.notes[: self.result.approximate]])

    @property
    def titles(self) -> list[str]:
        return [
            tr("In stock and on order") if self._inputs.lead_time else tr("Stock"),
            tr("Order"),
            tr("Closing stock"),
            tr("Cost"),
        ]

    def draw(self, random: np.random.Generator, runs: int) -> Floats:
        return np.array(
            [*itertools.islice(demands(self._inputs, random, runs), self.turns + self._inputs.lead_periods)]
        )

    def trace(self, choices: Sequence[float], drawn: Floats) -> Trace:
        inputs, optimal, turns = self._inputs, self.result.leading.ordering.order, self.turns

        def decide(period: int, stock: Floats, batches: Floats | None) -> Floats:
            return np.full_like(stock, choices[period]) if period < len(choices) else optimal(period, stock, batches)

        start = np.full(drawn.shape[1], float(inputs.initial_stock))
        periods = list(run(inputs, decide, start, turns, iter(drawn)))
        bought, opening, demand, position, waste, _ = np.array(periods).transpose(1, 0, 2)
        closing = np.maximum(opening - demand, 0) - waste if inputs.lost else opening - demand
        costs = np.array([inputs.discount**period * self._cost(period, now) for period, now in enumerate(periods)])
        last = position[turns - 1]
        ending = inputs.end_stock_cost * last.clip(0) + inputs.end_backlog_cost * (-last).clip(0)
        within = opening[:, :1] - demand[:, :1] * np.r_[0, self._shares[:: len(_MOMENTS) // _DRAWN], 1]
        time = np.add.outer(range(len(periods)), np.r_[1e-9, _MOMENTS[:: len(_MOMENTS) // _DRAWN], 1])
        path = np.append(0, time), np.append(start[0], within.clip(0) if inputs.lost else within)
        return Trace(
            np.vstack([start, position])[:turns], bought[:turns], demand[:turns], closing[:turns], costs[:turns],
            costs[turns:].sum(axis=0) + inputs.discount**turns * ending, path,
        )  # fmt: skip

    def limits(self, until: float) -> list[Mark]:
        """Return the zero line and mean demand, which gives the plot its scale while the shelf is empty."""
        means = [in_turn(self._inputs.demand, period).distribution().mean for period in range(round(until))]
        edges = np.repeat(np.arange(len(means) + 1), 2)[1:-1]
        return [*super().limits(until), Mark("dashes", tr("Mean demand"), edges, np.repeat(means, 2), "third")]

    def prompt(self, choices: Sequence[float]) -> str:
        turn = len(choices)
        distribution, stock = in_turn(self._inputs.demand, turn).distribution(), self.played(choices).opening[turn, 0]
        return tr(
            "{period}: you have {stock}. Demand will be about {mean}, with an sd of {sd}. How much do you order?",
            period=nth_period(turn + 1, self.units.period),
            stock=number(round(stock, 9)),
            mean=number(distribution.mean, 3),
            sd=number(distribution.sd, 2),
        )

    def checked(self, choices: Sequence[float], choice: float) -> float:
        if choice < 0:
            raise InputError("", tr("Enter {ge} or more.", ge=0))
        if self._inputs.whole and choice % 1:
            raise InputError("", tr("Demand comes in whole units, so enter a whole number."))
        if (limits := self._inputs.limits) != NO_LIMITS:
            turn = len(choices)
            allowed = float(limits.order(turn, choice, self.played(choices).opening[turn, 0]))
            if not math.isclose(allowed, choice, rel_tol=1e-6):
                raise InputError("", tr("The limits do not allow this order. Try {allowed}.", allowed=number(allowed)))
        return choice

    def _cost(self, period: int, now: Period) -> Floats:
        inputs = self._inputs
        cost = (
            in_turn(inputs.order_cost, period) * (now.bought > 0) + in_turn(inputs.purchase_cost, period) * now.bought
        )
        if period < inputs.lead_time:
            return cost
        # The stock lasts for the moments by which less than its share of the demand has come.
        lasting = np.searchsorted(self._shares, now.opening / np.maximum(now.demand, 1e-200))
        sold = np.append(0, np.cumsum(self._shares))
        held = (lasting * now.opening - sold[lasting] * now.demand) / len(_MOMENTS)
        owed = held - now.opening + now.demand * self._shares.mean()
        short = (now.demand - now.opening).clip(0) if inputs.lost else owed
        shortage_cost = in_turn(inputs.shortage_cost or (0,), period)
        cost = cost + inputs.waste_cost * now.waste
        return np.asarray(cost + in_turn(inputs.holding_cost, period) * held + shortage_cost * short)

"""What the control model answers."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ....core.arrays import Floats
from ....core.document import Money, Risk
from ....core.language import tr
from ....core.result import Figure, Result
from ....core.text import chance, counted, in_unit, noun, number
from ....core.units import GOODS_PER_PERIOD, Units
from .economics import Sizes
from .inputs import TankControlInputs, settable
from .optimum import NEGLIGIBLE, ControlOptimum
from .replay import Replayed

_LISTED_LEVELS = 101


@dataclass(frozen=True)
class TankControlResult(Result[TankControlInputs]):
    inputs: TankControlInputs
    optimum: ControlOptimum
    expected_adjustments: float
    approximate: bool
    replayed: Replayed | None
    economics: Sizes | None
    notes: tuple[str, ...]
    coarse: bool = False
    """Whether it comes from a quick solve that a full one would improve on."""
    usual_period = "step"

    @property
    def provisional(self) -> bool:
        return self.coarse or bool(self.inputs.economics and not self.economics)

    @property
    def breach_probability(self) -> float:
        return self.optimum.risk

    @property
    def first_supply(self) -> float:
        first = self.optimum.solution.first
        return float(f"{settable(first.supply[-1], self.inputs.supply)[first.start]:.12g}")

    @property
    def expected_cost(self) -> float | None:
        return self.optimum.value if self.inputs.criterion.kind == "cost" else None

    @property
    def keep_between(self) -> tuple[float, float] | None:
        """The lowest and the highest level at which the first review does nothing."""
        first = self.optimum.solution.first
        kept = first.levels[first.supply[-1] == self.inputs.supply.nominal]
        return (float(kept[0]), float(kept[-1])) if len(kept) and self.inputs.criterion.kind != "risk" else None

    @property
    def target_level(self) -> float:
        """The level at which the first check only replaces what is expected to be used."""
        first, grid = self.optimum.solution.first, self.optimum.solution.grid
        misses = np.abs(first.supply[-1] - grid.demand.means[slice(*grid.holds[0])].mean())
        return float(f"{np.median(first.levels[misses <= misses.min() * (1 + 1e-9)]):.3g}")

    def headline(self, units: Units) -> str:
        step, goods = units.time, units.named_goods
        rate = in_unit(self.first_supply, tr("{goods} per {period}", goods=goods, period=noun(step)) if goods else "")
        resting = self.first_supply == self.inputs.supply.nominal
        action = (
            tr("Leave the supply at {rate} now.", rate=rate)
            if resting
            else tr("Set the supply to {rate} now.", rate=rate)
        )
        risk, span = chance(self.breach_probability), counted(self.inputs.steps, step)
        risk = tr("about {risk}", risk=risk) if self.approximate and self.breach_probability >= NEGLIGIBLE else risk
        return action + " " + tr("The risk of running dry or spilling within {span} is {risk}.", span=span, risk=risk)

    def supplies(self, levels: Floats, forecast: float = 0, left: int = -1) -> Floats:
        """Return the supply to set, by check and level."""
        policy = self.optimum.policy
        return np.array([policy.supply(at, levels, forecast, left) for at in range(len(policy.solution.supplies))])

    def figures(self, units: Units) -> list[Figure]:
        span, goods = tr("over {periods}", periods=counted(self.inputs.steps, units.time)), units.goods
        figures = [
            Figure(
                "breach_probability", tr("Risk of a breach"), Risk(self.breach_probability), basis=span,
                meaning=tr("Of reaching a limit at least once."),
            )
        ]  # fmt: skip
        if self.expected_cost is not None:
            cost, meaning = Money(self.expected_cost, units.money), tr("Of breaches and adjustments.")
            figures.insert(0, Figure("expected_cost", tr("Expected cost"), cost, basis=span, meaning=meaning))
        if seen := self.replayed:
            promised = number(seen.promised, 2) if seen.promised >= 0.01 else tr("none")
            remark = tr("of {runs:,}; {promised} promised", runs=seen.runs, promised=promised)
            meaning = tr("On readings that the fit has not seen.")
            figures.append(Figure("real_breaches", tr("Real runs breached"), seen.breaches, "", "", meaning, remark))
        if self.inputs.supply.nominal is not None:
            meaning = tr("Away from the usual supply.")
            figures.append(
                Figure("expected_adjustments", tr("Adjustments"), self.expected_adjustments, "", span, meaning)
            )
        meaning = tr("Here the supply just replaces the expected use.")
        figures.append(Figure("target_level", tr("Target level now"), self.target_level, goods, meaning=meaning))
        figures.append(
            Figure("first_supply", tr("First supply"), self.first_supply, units.fill(GOODS_PER_PERIOD), tile=False)
        )
        if band := self.keep_between:
            figures.append(Figure("keep_from", tr("Do nothing from"), band[0], goods, tile=False))
            figures.append(Figure("keep_to", tr("Do nothing up to"), band[1], goods, tile=False))
        if self.economics:
            figures.append(Figure("best_size", tr("Cheapest size"), self.economics.best_size, goods, tile=False))
        return figures

    def details(self) -> dict[str, Any]:
        first, simulated = self.optimum.solution.first, self.optimum.simulated
        levels = np.linspace(self.inputs.lower, self.inputs.upper, _LISTED_LEVELS)
        answer: dict[str, Any] = {
            "expected_adjustments": self.expected_adjustments,
            "expected_cost": self.expected_cost,
            "keep_between": self.keep_between and list(self.keep_between),
            "approximate": self.approximate,
            "levels": levels.tolist(),
            "risk_by_level": np.interp(levels, first.levels, first.risk[-1]).tolist(),
            "policy": self.supplies(levels).tolist(),
        }
        if simulated:
            answer["breach_probability_margin"] = simulated.margin
        if self.replayed:
            answer["replay"] = {
                key: getattr(self.replayed, key) for key in ("runs", "breaches", "promised", "too_hopeful")
            }
        if self.economics:
            answer["economics"] = self.economics.as_json()
        return answer

"""What the control model answers."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ....core.arrays import Floats
from ....core.language import tr
from ....core.text import chance, counted, in_unit, noun
from .economics import Sizes
from .inputs import TankControlInputs, settable
from .optimum import NEGLIGIBLE, ControlOptimum
from .replay import Replayed

_LISTED_LEVELS = 101


@dataclass(frozen=True)
class TankControlResult:
    inputs: TankControlInputs
    optimum: ControlOptimum
    expected_adjustments: float
    approximate: bool
    replayed: Replayed | None
    economics: Sizes | None
    notes: tuple[str, ...]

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

    def summary(self, units: Mapping[str, str]) -> str:
        step, goods = units.get("period", "step"), units.get("goods", "")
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
        """By review and level."""
        policy = self.optimum.policy
        return np.array([policy.supply(at, levels, forecast, left) for at in range(len(policy.solution.supplies))])

    def as_json(self) -> dict[str, Any]:
        first, simulated = self.optimum.solution.first, self.optimum.simulated
        levels = np.linspace(self.inputs.lower, self.inputs.upper, _LISTED_LEVELS)
        answer: dict[str, Any] = {
            "breach_probability": self.breach_probability,
            "first_supply": self.first_supply,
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
        return answer | {"notes": list(self.notes)}

"""What the limits model answers."""

import math
from dataclasses import dataclass
from typing import Any

from ....core.document import Risk
from ....core.language import tr
from ....core.result import Figure, Result
from ....core.text import counted, number, percent
from ....core.units import Units
from .inputs import TankLimitsInputs


@dataclass(frozen=True)
class TankLimitsResult(Result[TankLimitsInputs]):
    inputs: TankLimitsInputs
    lower: float
    upper: float
    stay_probability: float
    paper_stay_probability: float
    paper_limits: tuple[float, float] | None
    """The limits that Odanaka's formula gives for a confidence."""
    paper_limits_hold: float | None
    """The true chance of staying inside those limits."""
    notes: tuple[str, ...]
    coarse: bool = False
    """Whether it comes from the closed form, which the exact walk would improve on."""
    usual_period = "step"

    @property
    def provisional(self) -> bool:
        return self.coarse

    def headline(self, units: Units) -> str:
        span = counted(self.inputs.steps, units.time)
        low, high = (number(limit, self.digits) for limit in (self.lower, self.upper))
        return tr(
            "The level stays between {low} and {high} for {span} with a chance of {stay_probability}.",
            low=low,
            high=high,
            span=span,
            stay_probability=percent(self.stay_probability),
        )

    @property
    def digits(self) -> int:
        if self.inputs.is_certain:
            return 6
        return 4 + max(0, int(math.log10(max(abs(self.lower), abs(self.upper)) / (self.upper - self.lower))))

    def figures(self, units: Units) -> list[Figure]:
        span = tr("over {periods}", periods=counted(self.inputs.steps, units.time))
        return [
            Figure(
                "breach_probability", tr("Risk of a breach"), Risk(1 - self.stay_probability), basis=span,
                meaning=tr("The level is checked after every step."),
            ),
            Figure("capacity", tr("Between the limits"), self.upper - self.lower, units.goods),
            Figure("lower", tr("Lower limit"), self.lower, units.goods, tile=False),
            Figure("upper", tr("Upper limit"), self.upper, units.goods, tile=False),
        ]  # fmt: skip

    def details(self) -> dict[str, Any]:
        answer = {key: getattr(self, key) for key in ("stay_probability", "paper_stay_probability")}
        if self.paper_limits:
            answer |= dict(zip(("paper_lower", "paper_upper"), self.paper_limits, strict=True))
            answer["paper_limits_hold"] = self.paper_limits_hold
        return answer

"""What the limits model is asked."""

import math
from typing import Self

from pydantic import model_validator

from ....core.errors import InputError
from ....core.fields import Section, Switch
from ....core.inputs import Amount, Inputs, Integer, Real, described
from ....core.language import phrase, tr
from ....core.text import number
from ....core.units import GOODS, GOODS_PER_PERIOD, PERCENT, PERIODS

MAX_STEPS = 5_000
_FIND = Switch(
    phrase("Find"), {"confidence": phrase("Limits, for a confidence"), "limits": phrase("The chance, for limits")}
)


class RandomFlow(Inputs):
    mean: Real = described("Mean", "The average in one step.", GOODS_PER_PERIOD)
    sd: Amount = described("Standard deviation", "The standard deviation in one step.", GOODS_PER_PERIOD)


class TankLimitsInputs(Inputs):
    """The model's inputs. Give `lower` and `upper` to get a probability, or a `confidence` to get limits."""

    confidence: Real | None = described(
        "Confidence", "The chance of no breach that the limits must give.", PERCENT, default=None, ge=1e-6, le=1 - 1e-9,
        section=Section(phrase("The question")), option=_FIND.option("confidence"), suggested=0.95, decision=True,
    )  # fmt: skip
    lower: Real | None = described(
        "Lower limit",
        "At or below this is a breach.",
        GOODS,
        default=None,
        option=_FIND.option("limits"),
        decision=True,
    )
    upper: Real | None = described(
        "Upper limit",
        "At or above this is a breach.",
        GOODS,
        default=None,
        option=_FIND.option("limits"),
        decision=True,
    )
    initial_level: Real = described("Level now", "The level at the start (C).", GOODS)
    steps: Integer = described("Left alone for", "How long the level is left alone (n).", PERIODS, ge=1, le=MAX_STEPS)
    supply: RandomFlow = described("Supply", "What comes in.", section=Section(phrase("Supply")))
    demand: RandomFlow = described("Demand", "What goes out.", section=Section(phrase("Demand")))

    @property
    def drift(self) -> float:
        return self.supply.mean - self.demand.mean

    @property
    def sd(self) -> float:
        return math.hypot(self.supply.sd, self.demand.sd)

    @property
    def is_certain(self) -> bool:
        """Whether the spread is none, or too small beside the level to work with."""
        return self.sd <= 1e-10 * (abs(self.initial_level) + self.steps * abs(self.drift))

    @model_validator(mode="after")
    def _check_together(self) -> Self:
        if self.confidence is not None:
            if self.lower is not None or self.upper is not None:
                raise InputError("confidence", tr("Give a confidence or the two limits, not both."))
        elif self.lower is None or self.upper is None:
            raise InputError(
                "lower" if self.lower is None else "upper", tr("Give both limits, or a confidence instead.")
            )
        elif self.lower >= self.upper:
            raise InputError(
                "upper", tr("The limits are crossed. Enter more than the lower one, {lower}.", lower=number(self.lower))
            )
        elif self._never_inside(self.lower, self.upper):
            raise InputError("initial_level", tr("The level starts outside the limits, and does not drift into them."))
        return self

    def _never_inside(self, lower: float, upper: float) -> bool:
        """Return whether the limits miss both the start and the level that a strong drift reaches in one step."""
        ahead = self.initial_level + self.drift + math.copysign(min(self.sd, abs(self.drift)), self.drift)
        return max(self.initial_level, ahead) < lower or min(self.initial_level, ahead) > upper

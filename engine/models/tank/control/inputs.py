"""What the control model is asked."""

import math
from collections.abc import Callable
from typing import Annotated, ClassVar, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from ....core.arrays import Floats
from ....core.errors import InputError
from ....core.fields import RawInputs, Section, Switch
from ....core.inputs import Amount, Inputs, Integer, Listed, MaybeEmpty, Positive, Real, described, kinds_of
from ....core.language import phrase, tr
from ....core.text import counted, number
from ....core.units import GOODS, GOODS_PER_PERIOD, MONEY, MONEY_PER_UNIT, PERCENT, PERIODS
from ....demand.families import AnyDistribution
from ..readings import Readings

MAX_STEPS = 5_000
MAX_WEIGHTS = 200
_SOURCE = Switch(phrase("Demand is"), {"demand": phrase("Independent in each step"), "forecast": phrase("A forecast")})
_ERRORS = Switch(phrase("Errors are"), {"normal": phrase("Normal"), "other": phrase("Of another distribution")})


def _aims_for(*kinds: str) -> Callable[[RawInputs], bool]:
    return lambda inputs: inputs.get("criterion", {}).get("kind") in kinds


class Supply(Inputs):
    min: Real = described("Lowest supply", "The least that can be set.", GOODS_PER_PERIOD)
    max: Real = described("Highest supply", "The most that can be set.", GOODS_PER_PERIOD)
    step: Positive | None = described(
        "In steps of", "Counted from the lowest supply.", GOODS_PER_PERIOD, default=None, empty=phrase("any")
    )
    nominal: Real | None = described(
        "Usual supply", "Any other setting is an adjustment.", GOODS_PER_PERIOD, default=None, empty=phrase("none")
    )

    @model_validator(mode="after")
    def _check_order(self) -> Self:
        if self.max < self.min:
            raise InputError("max", tr("Enter at least the lowest supply, {min}.", min=number(self.min)))
        if self.nominal is not None and not self.min <= self.nominal <= self.max:
            raise InputError(
                "nominal", tr("Enter a supply from {min} to {max}.", min=number(self.min), max=number(self.max))
            )
        return self


def settable(supplies: Floats, supply: Supply) -> Floats:
    """Return the nearest supplies that the pump can be set to."""
    result = supplies
    if supply.step:
        top = math.floor((supply.max - supply.min) / supply.step + 1e-9)
        result = supply.min + supply.step * np.clip(np.rint((supplies - supply.min) / supply.step), 0, top)
    if supply.nominal is None:
        return result
    return np.where(np.abs(supplies - supply.nominal) <= 2e-7 * abs(supply.nominal), supply.nominal, result)


class Forecast(Inputs):
    """A demand of `constant` + Σ `weights`·(the demands before it) + an error of mean 0."""

    constant: Listed[Real] = described("Constant term", "One value, or a list that repeats.", default=(0.0,))
    weights: MaybeEmpty[Real] = described(
        "Weights", "Of the demands before, the newest first.", default=(), decision=True
    )
    recent: MaybeEmpty[Real] = described("Latest demands", "One for each weight, the newest first.", default=())
    error_sd: Amount | None = described(
        "Error (sd)",
        "Of the normal error in one step.",
        GOODS_PER_PERIOD,
        default=None,
        option=_ERRORS.option("normal"),
    )
    error: AnyDistribution | None = described(
        "Error",
        "The distribution of the error, which is shifted to mean 0.",
        default=None,
        option=_ERRORS.option("other"),
    )

    @model_validator(mode="after")
    def _check_together(self) -> Self:
        if len(self.weights) > MAX_WEIGHTS:
            raise InputError("weights", tr("Give at most {max_weights} weights.", max_weights=MAX_WEIGHTS))
        if len(self.recent) < len(self.weights):
            raise InputError(
                "recent",
                tr("Give {demands}: one for each weight.", demands=counted(len(self.weights), "demand")),
            )
        if (self.error_sd is None) == (self.error is None):
            raise InputError("error_sd", tr("Give either the error's sd or a distribution for it."))
        return self


class CriterionBase(Inputs):
    title: ClassVar[str]


class Risk(CriterionBase):
    title: ClassVar[str] = phrase("The least risk")
    kind: Literal["risk"] = "risk"


class Weighted(CriterionBase):
    title: ClassVar[str] = phrase("Risk, weighted by effort")
    kind: Literal["weighted"] = "weighted"
    weight: Amount = described(
        "Weight", "A breach counts exp(λ · the adjustment costs paid before it) times (λ).", decision=True
    )


class Budget(CriterionBase):
    title: ClassVar[str] = phrase("Risk, with few adjustments")
    kind: Literal["budget"] = "budget"
    adjustments: Integer = described("Adjust at most", "Over the whole time (M).", "times", ge=0, decision=True)


class Cost(CriterionBase):
    title: ClassVar[str] = phrase("The least cost")
    kind: Literal["cost"] = "cost"
    breach_cost: Amount = described("Breach cost", "For each step at or beyond a limit.", MONEY, default=0.0)
    shortage_cost: Amount = described(
        "Shortage cost", "For each unit below the lower limit.", MONEY_PER_UNIT, default=0.0
    )
    spill_cost: Amount = described("Spill cost", "For each unit above the upper limit.", MONEY_PER_UNIT, default=0.0)


Criterion = Annotated[Risk | Weighted | Budget | Cost, Field(discriminator="kind")]
CRITERIA = kinds_of(Criterion, CriterionBase)


class Economics(Inputs):
    capacity_cost: Positive = described(
        "Capacity cost", "What one more unit of tank costs over the time planned.", MONEY_PER_UNIT
    )
    breach_cost: Positive | None = described(
        "Cost of a failure", "Of any breach at all. The least-cost aim uses its own costs.", MONEY,
        default=None, shown=_aims_for("risk", "weighted", "budget"),
    )  # fmt: skip
    risk: Real | None = described(
        "Accepted risk", "Gives the size that has this risk, and the cost of a failure that it implies.", PERCENT,
        default=None, ge=1e-9, lt=1,
    )  # fmt: skip


class TankControlInputs(Inputs):
    """The inputs of the control model. Give either `demand` or `forecast`."""

    lower: Real = described("Lower limit", "At or below this is a breach (B).", GOODS, section=Section(phrase("Tank")))
    upper: Real = described("Upper limit", "At or above this is a breach (A).", GOODS)
    initial_level: Real = described("Level now", "The level at the start (x).", GOODS)
    steps: Integer = described(
        "Plan for", "How many steps to look ahead (N).", PERIODS, ge=1, le=MAX_STEPS, decision=True
    )
    review_every: Integer = described(
        "Check every", "The supply is held between checks.", PERIODS, default=1, ge=1, decision=True
    )
    supply: Supply = described("Supply", "What can be set (y).", section=Section(phrase("Supply")), decision=True)
    criterion: Criterion = described(
        "Aim", "What the policy minimises.", default_factory=Risk, section=Section(phrase("Aim"))
    )
    adjustment_cost: Amount = described(
        "Cost to adjust", "For each check that adjusts (K).", MONEY, default=0.0, shown=_aims_for("weighted", "cost")
    )
    adjustment_unit_cost: Amount = described(
        "Cost per unit adjusted", "By which the setting differs from the usual supply (c).", MONEY, default=0.0,
        shown=_aims_for("weighted", "cost"),
    )  # fmt: skip
    demand: Listed[AnyDistribution] | None = described(
        "Demand", "The distribution of one step's demand (z).", default=None,
        section=Section(phrase("Demand")), option=_SOURCE.option("demand"),
    )  # fmt: skip
    forecast: Forecast | None = described(
        "Forecast", "Demand that follows from earlier demand.", default=None, option=_SOURCE.option("forecast")
    )
    readings: Readings | None = described(
        "Replay on the later readings", "The fit has not seen these. They start where the lists do.", default=None,
        imported=True, decision=True,
    )  # fmt: skip
    economics: Economics | None = described(
        "Economics", "Weighs the tank's size against its risk.", default=None,
        section=Section(phrase("Economics of size"), folded=True), decision=True,
    )  # fmt: skip
    first_hour: Integer | None = described(
        "First check at", "With hourly steps, this puts clock times on the checks.", "o'clock", default=None,
        ge=0, le=23, section=Section(phrase("Clock"), folded=True), empty=phrase("no clock"), shape=True,
    )  # fmt: skip

    @model_validator(mode="after")
    def _check_together(self) -> Self:
        if self.upper - self.lower <= 1e-9 * abs(self.lower):
            raise InputError(
                "upper", tr("The limits are crossed. Enter more than the lower one, {lower}.", lower=number(self.lower))
            )
        if not self.lower <= self.initial_level <= self.upper:
            low, high = number(self.lower), number(self.upper)
            raise InputError(
                "initial_level",
                tr("The level starts outside the limits. Enter one between {low} and {high}.", low=low, high=high),
            )
        if (self.demand is None) == (self.forecast is None):
            raise InputError("demand", tr("Give either a distribution of demand or a forecast."))
        adjusts = self.adjustment_cost or self.adjustment_unit_cost or self.criterion.kind in ("weighted", "budget")
        if adjusts and self.supply.nominal is None:
            raise InputError("supply.nominal", tr("Give the usual supply: an adjustment is any other setting."))
        return self

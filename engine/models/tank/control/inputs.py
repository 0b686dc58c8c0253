"""What the control model is asked."""

import math
from collections.abc import Callable
from datetime import timedelta
from typing import Annotated, ClassVar, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from ....core.arrays import Floats
from ....core.errors import InputError
from ....core.fields import RawInputs, Section, Switch
from ....core.inputs import Amount, Inputs, Integer, Listed, MaybeEmpty, Positive, Real, described
from ....core.language import phrase, tr
from ....core.text import WEEKDAYS, counted, number
from ....core.units import GOODS, GOODS_PER_PERIOD, MONEY, MONEY_PER_UNIT, PERCENT, PERIODS
from ....demand.families import AnyDistribution
from ..flows import FLOW_SCALES, FlowUnit, flow_label
from ..readings import DAY, Readings

MAX_STEPS = 5_000
MAX_WEIGHTS = 200
_SOURCE = Switch(phrase("Demand is"), {"demand": phrase("Independent in each step"), "forecast": phrase("A forecast")})
_ERRORS = Switch(phrase("Errors are"), {"normal": phrase("Normal"), "other": phrase("Of another distribution")})
_CHECKS = Switch(phrase("Checks come"), {"even": phrase("At even intervals"), "hours": phrase("At hours of the day")})
Weekday = Literal["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"]


def _aims_for(*kinds: str) -> Callable[[RawInputs], bool]:
    return lambda inputs: inputs.get("criterion", {}).get("kind") in kinds


class Supply(Inputs):
    min: Real = described("Lowest supply", "The least that can be set.", flow_label)
    max: Real = described("Highest supply", "The most that can be set.", flow_label)
    step: Positive | None = described(
        "In steps of", "Counted from the lowest supply.", flow_label, default=None, empty=phrase("any")
    )
    nominal: Real | None = described(
        "Usual supply", "Any other setting is an adjustment.", flow_label, default=None, empty=phrase("none")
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


class Seasons(Inputs):
    """The kinds of time that a run may fall in, each as likely as the next. A fit gives one for each week."""

    shift: Listed[Real] = described("Shift", "How far the mean use is above the constant term.", GOODS_PER_PERIOD)
    scale: Listed[Amount] = described("Scale", "By how much the errors are multiplied.")

    @model_validator(mode="after")
    def _check_lengths(self) -> Self:
        if len(self.shift) != len(self.scale):
            raise InputError("scale", tr("Give one scale for each shift."))
        return self


class Forecast(Inputs):
    """A demand of `constant` + Σ `weights`·(the demands before it) + an error of mean 0.

    Instead of weights, a `lasting_share` of the recent mean departure from `constant` may be added.
    """

    constant: Listed[Real] = described(
        "Constant term", "The usual use, if there are no weights. One value, or a list that repeats.",
        GOODS_PER_PERIOD, default=(0.0,), repeats=True,
    )  # fmt: skip
    lasting_share: Real | None = described(
        "Share that lasts", "How much of the recent use above or below the usual is expected to go on.", PERCENT,
        default=None, gt=0, le=1, empty=phrase("none"), decision=True,
    )  # fmt: skip
    lasting_steps: Integer = described(
        "Recent means the last", "The steps over which the recent use is averaged.", PERIODS, default=DAY, ge=1,
        le=MAX_WEIGHTS, decision=True, shown=lambda inputs: "lasting_share" in (inputs.get("forecast") or {}),
    )  # fmt: skip
    seasons: Seasons | None = described(
        "Allow for seasons", "The risk is averaged over the calm and the rough weeks of the readings.", default=None,
        imported=True, decision=True, shape=True,
    )  # fmt: skip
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
        if any(self.weights) and (self.lasting_share or self.seasons):
            raise InputError("weights", tr("Weights do not go with seasons or a share that lasts. Clear one of them."))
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
        "Check every", "The supply is held between checks.", PERIODS, default=1, ge=1, decision=True,
        option=_CHECKS.option("even"),
    )  # fmt: skip
    check_hours: Listed[Annotated[Integer, Field(ge=0, le=DAY - 1)]] | None = described(
        "Check at", "Hours of the day, such as 7; 22. A step is then an hour.", default=None,
        option=_CHECKS.option("hours"), suggested=[7, 19], decision=True, shape=True,
    )  # fmt: skip
    posted: bool = described(
        "Use the printed table over and over",
        "The risk is then that of reading the table's nearest row, and each run starts where the last one ended.",
        default=False,
    )
    supply: Supply = described("Supply", "What can be set (y).", section=Section(phrase("Supply")), decision=True)
    flow_unit: FlowUnit = described(
        "Supply is in", "For the pump in this form, and the flows in the answer. Litres a second need m³ and hours.",
        default="hour", options={"hour": phrase("Amounts a step"), "l/s": phrase("Litres a second")},
    )  # fmt: skip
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
        "Replay on the readings", "These give the real risk. They start where the lists do.", default=None,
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
    first_day: Weekday | None = described(
        "First check on", "With steps of an hour or a day, this puts the names of days on the checks.", default=None,
        options={None: phrase("Any day")} | {day: day for day in WEEKDAYS},
    )  # fmt: skip

    @property
    def pump(self) -> Supply:
        """The supply, with its flows as amounts a step."""
        if (scale := FLOW_SCALES[self.flow_unit]) == 1:
            return self.supply
        return self.supply.model_copy(update={key: flow * scale for key, flow in self.supply if flow is not None})

    @property
    def start_hour(self) -> int | None:
        """The clock hour of the first step, if steps are hours."""
        return self.check_hours[0] if self.first_hour is None and self.check_hours else self.first_hour

    @property
    def checks(self) -> list[int]:
        """The steps at which the supply is set. The first step is always one."""
        if not self.check_hours:
            return list(range(0, self.steps, self.review_every))
        first = self.start_hour or 0
        return [step for step in range(self.steps) if not step or (first + step) % DAY in self.check_hours]

    @property
    def cycle(self) -> int:
        """The steps after which the list of demands repeats."""
        return len(self.forecast.constant if self.forecast else self.demand or ())

    @property
    def needs_simulation(self) -> bool:
        """Whether the policy is followed in a way that the recursion does not describe."""
        return self.posted or bool(self.forecast and (self.forecast.lasting_share or self.forecast.seasons))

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
        if self.criterion == Cost() and not (self.adjustment_cost or self.adjustment_unit_cost):
            raise InputError(
                "criterion.breach_cost",
                tr("With every cost at 0, no policy is cheaper than another. Enter a cost, or aim for the least risk."),
            )
        return self

    @model_validator(mode="after")
    def _check_times(self) -> Self:
        if self.check_hours and self.review_every != 1:
            raise InputError("check_hours", tr("Give the hours of the checks or the steps between them, not both."))
        if self.check_hours and len(set(self.check_hours)) < len(self.check_hours):
            raise InputError("check_hours", tr("Give each hour once."))
        if self.flow_unit == "l/s" and self.start_hour is None and not self.readings:
            raise InputError(
                "flow_unit",
                tr("Litres a second need steps of an hour. Give the hour of the first check under “Clock”."),
            )
        whole = math.lcm(self.cycle, DAY if self.check_hours else self.review_every)
        if self.posted and self.steps % whole:
            raise InputError(
                "steps",
                tr(
                    "A table that is used over and over must end where it began. Enter a multiple of {whole:,}, or "
                    "use the table once.",
                    whole=whole,
                ),
            )
        if self.posted and self.check_hours and self.first_hour not in (None, *self.check_hours):
            vars(self).update(self._started_at(min(self.check_hours)))
        return self

    def _started_at(self, hour: int) -> RawInputs:
        """Return the changes that move the start to another hour of its day, and the lists and readings with it.

        A posted table would otherwise have a check at its start that falls at none of the hours of the checks.
        """
        later, forecast, readings = hour - (self.first_hour or 0), self.forecast, self.readings
        turn = later % self.cycle
        changes: RawInputs = {"first_hour": hour, "demand": self.demand and self.demand[turn:] + self.demand[:turn]}
        if forecast:
            changes["forecast"] = forecast.model_copy(
                update={"constant": forecast.constant[turn:] + forecast.constant[:turn]}
            )
        if readings:
            values = (None,) * -later + readings.values[max(later, 0) :]
            start = readings.start + timedelta(hours=later)
            changes["readings"] = readings.model_copy(update={"start": start, "values": values or (None,)})
        return changes

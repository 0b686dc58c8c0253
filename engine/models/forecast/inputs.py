"""What the forecast model is asked."""

from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import Field, PlainValidator, model_validator

from ...core.errors import InputError
from ...core.fields import Section
from ...core.inputs import (
    MAX_LIST,
    Amount,
    Date,
    Inputs,
    Integer,
    Listed,
    MaybeEmpty,
    Real,
    described,
    series_with_gaps,
)
from ...core.language import phrase, tr
from ...core.units import GOODS_PER_PERIOD, PERIODS
from ...demand.timeline import Timeline
from ...forecast.item import MAX_HORIZON
from .marks import PeriodMark, marks_field

MAX_PERIODS = 20_000
_FITTED = phrase("fitted")


class DemandHistory(Inputs):
    per: Literal["period", "day", "week", "month"] | None = described(
        "One value per", "With days, weeks or months, the seasons of the week and of the year can be found.",
        default=None, options={each: each for each in ("period", "day", "week", "month")},
    )  # fmt: skip
    start: Date | None = described("First date", "The day on which the first period starts.", default=None)
    values: Annotated[
        tuple[float | None, ...], PlainValidator(lambda values: series_with_gaps(values, MAX_PERIODS, 0))
    ] = described("Demand", "One value for each period. Leave a period empty if its demand is unknown.")

    @property
    def timeline(self) -> Timeline:
        """The periods' dates. A start with no period named counts in days."""
        per = self.per or ("day" if self.start else "period")
        return Timeline(per, None if per == "period" else self.start)

    @model_validator(mode="after")
    def _check_dates(self) -> Self:
        if self.start and not 1900 <= self.start.year <= 2200:
            raise InputError("start", tr("Enter a date from the year 1900 to 2200."))
        return self


def _smoothing(title: str, meaning: str) -> Any:
    return described(title, meaning, default=None, ge=0, le=1, empty=_FITTED, decision=True)


class MethodInputs(Inputs):
    title: ClassVar[str]


class Automatic(MethodInputs):
    title: ClassVar[str] = phrase("Automatic")
    kind: Literal["automatic"] = "automatic"


class Naive(MethodInputs):
    title: ClassVar[str] = phrase("Naive (the last value)")
    kind: Literal["naive"] = "naive"


class MovingAverage(MethodInputs):
    title: ClassVar[str] = phrase("Moving average")
    kind: Literal["moving_average"] = "moving_average"
    periods: Integer | None = described(
        "Average of", "How many of the latest periods are averaged (n).", PERIODS, default=None, ge=1, le=MAX_LIST,
        empty=_FITTED, decision=True,
    )  # fmt: skip


class WeightedAverage(MethodInputs):
    title: ClassVar[str] = phrase("Weighted moving average")
    kind: Literal["weighted_average"] = "weighted_average"
    weights: Listed[Amount] | None = described(
        "Weights", "Of the latest periods, the newest first. They are scaled to sum to 1.", default=None,
        empty=_FITTED, decision=True, shape=True,
    )  # fmt: skip

    @model_validator(mode="after")
    def _check_weights(self) -> Self:
        if self.weights and not any(self.weights):
            raise InputError("weights", tr("At least one weight must be above 0."))
        return self


class _Smoothed(MethodInputs):
    alpha: Real | None = _smoothing(phrase("Alpha (α)"), phrase("The share of each error by which the level moves."))


class ExponentialSmoothing(_Smoothed):
    title: ClassVar[str] = phrase("Exponential smoothing")
    kind: Literal["exponential"] = "exponential"
    initial: Amount | None = described(
        "First forecast", "The forecast of the first period. If it is empty, smoothing starts at the first demand.",
        GOODS_PER_PERIOD, default=None, empty=phrase("none"), decision=True,
    )  # fmt: skip


class _Trended(_Smoothed):
    beta: Real | None = _smoothing(phrase("Beta (β)"), phrase("The weight of the level's latest change in the trend."))


class Holt(_Trended):
    title: ClassVar[str] = phrase("Holt (with a trend)")
    kind: Literal["holt"] = "holt"
    initial: Amount | None = described(
        "First level", "The level before the first period. If it is empty, smoothing starts at the first demand.",
        GOODS_PER_PERIOD, default=None, empty=phrase("none"), decision=True,
    )  # fmt: skip
    initial_trend: Real = described(
        "First trend", "What the level gains in one period, at the start.", default=0.0, decision=True
    )


class HoltWinters(_Trended):
    title: ClassVar[str] = phrase("Holt–Winters (with seasons)")
    kind: Literal["holt_winters"] = "holt_winters"
    gamma: Real | None = _smoothing(
        phrase("Gamma (γ)"), phrase("The weight of the latest period in its seasonal index.")
    )
    season_length: Integer | None = described(
        "Seasons repeat every", "By default 7 days, 52 weeks, 12 months or 4 other periods.", PERIODS,
        default=None, ge=2, le=400, empty=phrase("usual"), decision=True,
    )  # fmt: skip
    seasonality: Literal["multiplicative", "additive"] = described(
        "Seasons are", "Whether an index multiplies the level, or is added to it.", default="multiplicative",
        options={"multiplicative": phrase("Multiplicative"), "additive": phrase("Additive")},
    )  # fmt: skip


class LinearTrend(MethodInputs):
    title: ClassVar[str] = phrase("Linear trend (least squares)")
    kind: Literal["linear_trend"] = "linear_trend"


class Croston(_Smoothed):
    title: ClassVar[str] = phrase("Croston (intermittent demand)")
    kind: Literal["croston"] = "croston"


TextbookMethod = (
    Naive | MovingAverage | WeightedAverage | ExponentialSmoothing | Holt | HoltWinters | LinearTrend | Croston
)


class ForecastInputs(Inputs):
    """The inputs of the forecast model. A method's parameter that is left out is fitted."""

    horizon: Integer = described(
        "Forecast for", "How many periods to look ahead.", PERIODS, ge=1, le=MAX_HORIZON,
        section=Section(phrase("Forecast")), decision=True,
    )  # fmt: skip
    method: Annotated[Automatic | TextbookMethod, Field(discriminator="kind")] = described(
        "Method", "The automatic method is the one that orders are planned with.", default_factory=Automatic
    )
    marks: MaybeEmpty[PeriodMark] = marks_field()
    history: DemandHistory = described("History", "The demand so far.", section=Section(phrase("History")))

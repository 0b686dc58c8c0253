"""The four ways to give the demand rate f."""

from abc import abstractmethod
from itertools import pairwise
from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, model_validator

from ...core.errors import InputError
from ...core.inputs import Amount, Inputs, Listed, Positive, Real, described, kinds_of
from ...core.language import phrase, tr
from ...core.text import number
from ...core.units import GOODS_PER_PERIOD
from .curves import Curve, Growth, Polyline

_NEGLIGIBLE = 1e-60  # a slope or a growth this small changes nothing, and dividing by it overflows


class RateBase(Inputs):
    title: ClassVar[str]

    @abstractmethod
    def curve(self) -> Curve: ...


class Constant(RateBase):
    title: ClassVar[str] = phrase("Constant")
    kind: Literal["constant"] = "constant"
    rate: Positive = described("Rate", "How fast the shop sells (a).", GOODS_PER_PERIOD)

    def curve(self) -> Curve:
        return Polyline([0], [self.rate])


class Linear(RateBase):
    title: ClassVar[str] = phrase("A straight trend")
    kind: Literal["linear"] = "linear"
    rate: Amount = described("Rate", "How fast the shop sells at the start, f(0).", GOODS_PER_PERIOD)
    slope: Real = described(
        "Change", "What the rate gains in one period. A falling rate stops at 0.", phrase("each {period}")
    )

    @model_validator(mode="after")
    def _sells(self) -> Self:
        if not self.rate and self.slope < _NEGLIGIBLE:
            raise InputError("rate", tr("Nothing would ever be sold. Enter a rate or a change above 0."))
        return self

    def curve(self) -> Curve:
        if self.slope < -_NEGLIGIBLE:
            return Polyline([0, self.rate / -self.slope], [self.rate, 0])
        return Polyline([0], [self.rate], max(self.slope, 0))


class ExponentialRate(RateBase):
    title: ClassVar[str] = phrase("Steady growth or decay")
    kind: Literal["exponential"] = "exponential"
    rate: Positive = described("Rate", "How fast the shop sells at the start, f(0).", GOODS_PER_PERIOD)
    growth: Real = described(
        "Growth", "The rate is f(0)·exp(growth·t), so 0.01 is about 1% a period. Below 0 it decays.", "{per_period}"
    )

    def curve(self) -> Curve:
        return Growth(self.rate, self.growth) if abs(self.growth) > _NEGLIGIBLE else Polyline([0], [self.rate])


class RatePoints(RateBase):
    title: ClassVar[str] = phrase("Drawn or pasted")
    kind: Literal["points"] = "points"
    time: Listed[Amount] = described("Time", "From 0, in order. A time given twice makes a step.", shape=True)
    rate: Listed[Amount] = described("Rate", "Joined by straight lines, and level after the last.")

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if len(self.time) != len(self.rate):
            raise InputError("rate", tr("Give one rate for each of the {count} times.", count=len(self.time)))
        if self.time[0]:
            raise InputError("time.0", tr("The first time must be 0."))
        for index, (earlier, later) in enumerate(pairwise(self.time), start=1):
            if later < earlier:
                raise InputError(
                    f"time.{index}", tr("Times must not go back: enter {earlier} or more.", earlier=number(earlier, 9))
                )
        if not self.curve().total:
            raise InputError("rate.0", tr("Nothing would ever be sold. Enter a rate above 0 somewhere."))
        return self

    def curve(self) -> Curve:
        return Polyline(self.time, self.rate)


Rate = Annotated[Constant | Linear | ExponentialRate | RatePoints, Field(discriminator="kind")]
RATES = kinds_of(Rate, RateBase)  # type: ignore[type-abstract]

"""Kodama's pattern g: the share of a period's demand that has arrived by each fraction of it."""

from abc import abstractmethod
from itertools import pairwise
from typing import Annotated, ClassVar, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from ..core.arrays import Floats
from ..core.errors import InputError
from ..core.inputs import Inputs, Listed, Real, described, kinds_of
from ..core.language import phrase, tr
from ..core.text import number

MAX_POINTS = 1_000


class PatternBase(Inputs):
    title: ClassVar[str]

    @abstractmethod
    def sold_by(self, time: Floats) -> Floats:
        """Return g, the share sold by these fractions of the period."""


class Broken(PatternBase):
    """A pattern of straight lines."""

    @abstractmethod
    def corners(self) -> tuple[tuple[float, ...], tuple[float, ...]]:
        """The times and the shares where the lines meet."""

    def sold_by(self, time: Floats) -> Floats:
        return np.interp(time, *self.corners())


class Start(Broken):
    title: ClassVar[str] = phrase("All at the start (textbook)")
    kind: Literal["start"] = "start"

    def corners(self) -> tuple[tuple[float, ...], tuple[float, ...]]:
        return (0, 0, 1), (0, 1, 1)


class End(Broken):
    title: ClassVar[str] = phrase("All at the end")
    kind: Literal["end"] = "end"

    def corners(self) -> tuple[tuple[float, ...], tuple[float, ...]]:
        return (0, 1, 1), (0, 0, 1)


class Even(Broken):
    title: ClassVar[str] = phrase("Evenly")
    kind: Literal["even"] = "even"

    def corners(self) -> tuple[tuple[float, ...], tuple[float, ...]]:
        return (0, 1), (0, 1)


class Power(PatternBase):
    title: ClassVar[str] = phrase("Early or late (power)")
    kind: Literal["power"] = "power"
    exponent: Real = described(
        "Exponent", "k in g(u) = u^k. Below 1, sales come early; above 1, late.", ge=0.001, le=1000
    )

    def sold_by(self, time: Floats) -> Floats:
        return time**self.exponent


class Points(Broken):
    title: ClassVar[str] = phrase("My own points")
    kind: Literal["points"] = "points"
    time: Listed[Real] = described("Time", "Fractions of the period (u), from 0 to 1.", shape=True)
    share: Listed[Real] = described("Share sold", "The share sold by each time (g), from 0 to 1.", shape=True)

    @model_validator(mode="after")
    def _check_points(self) -> Self:
        if len(self.share) != len(self.time):
            raise InputError(
                "share",
                tr(
                    "Give one share for each time: {needed}, not {given}.",
                    needed=len(self.time),
                    given=len(self.share),
                ),
            )
        if len(self.time) > MAX_POINTS:
            raise InputError("time", tr("Give at most {max_points:,} points.", max_points=MAX_POINTS))
        for name, values in (("time", self.time), ("share", self.share)):
            title = self.title_of(name).lower()
            if abs(values[0]) > 1e-9 or abs(values[-1] - 1) > 1e-9:
                raise InputError(name, tr("The first {title} must be 0, and the last 1.", title=title))
            for index, (before, after) in enumerate(pairwise(values), start=1):
                if after < before:
                    raise InputError(
                        f"{name}.{index}",
                        tr("The {title} cannot fall: enter {before} or more.", title=title, before=number(before, 9)),
                    )
        return self

    def corners(self) -> tuple[tuple[float, ...], tuple[float, ...]]:
        return self.time, self.share


Pattern = Annotated[Start | Even | End | Power | Points, Field(discriminator="kind")]
PATTERNS = kinds_of(Pattern, PatternBase)  # type: ignore[type-abstract]

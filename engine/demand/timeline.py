"""The dates of a history's periods, and the demand of all its items as one array."""

from dataclasses import dataclass, field
from datetime import date, timedelta

import numpy as np
from numpy.typing import NDArray

from ..core.arrays import Flags, Integers
from ..core.errors import InputError
from ..core.language import tr

When = date | int
"""A date, or the number of a period, counted from 1."""

DAYS_IN = {"day": 1.0, "week": 7.0, "month": 365.25 / 12}
_EPOCH = date(1970, 1, 1)


@dataclass(frozen=True)
class Timeline:
    """Periods are indexed from 0, and run on beyond the history. `start` None means that there are no dates."""

    per: str = "period"
    start: date | None = None
    offsets: tuple[int, ...] = field(default=(), repr=False)
    """Where periods are neither days, weeks nor months: the days from `start` to each one."""

    @property
    def days(self) -> float | None:
        """The length of a period in days, if it is known."""
        return self.offsets[-1] / (len(self.offsets) - 1) if len(self.offsets) > 1 else DAYS_IN.get(self.per)

    @property
    def year(self) -> float:
        """The number of periods in a year, or 0 if the periods are not days, weeks or months."""
        return 365.25 / DAYS_IN[self.per] if self.per in DAYS_IN and not self.offsets else 0

    def dates(self, periods: Integers) -> NDArray[np.datetime64] | None:
        """The first day of each period."""
        if self.start is None:
            return None
        if self.per == "month" and not self.offsets:
            return (np.datetime64(self.start, "M") + periods).astype("datetime64[D]")
        known = periods.clip(0, max(len(self.offsets) - 1, 0))
        days = np.array(self.offsets or (0,))[known] + np.round((periods - known) * (self.days or 1)).astype(np.int64)
        return np.asarray(np.datetime64(self.start, "D") + days)

    def label(self, period: int) -> When:
        """The period's first day or, with no dates, its number."""
        dates = self.dates(np.array([period]))
        return period + 1 if dates is None else _EPOCH + timedelta(int(dates[0].astype(np.int64)))

    def period_of(self, when: When, field: str) -> int:
        """The index of the period that holds a date, or that has a number. A refusal names `field`."""
        if isinstance(when, int):
            return when - 1
        if self.start is None:
            raise InputError(field, tr("The history has no dates. Give the number of a period, counted from 1."))
        if self.per == "month" and not self.offsets:
            return 12 * (when.year - self.start.year) + when.month - self.start.month
        days = (when - self.start).days
        if self.offsets and 0 <= days < self.offsets[-1]:
            return int(np.searchsorted(self.offsets, days, side="right")) - 1
        last = len(self.offsets) - 1 if self.offsets and days >= 0 else 0
        return last + int((days - (self.offsets or (0,))[last] + 0.5) // (self.days or 1))


@dataclass(frozen=True, eq=False)
class DemandTable:
    """Demand with a row for each period and a column for each item. NaN is unknown, and so is a closed period."""

    names: tuple[str, ...]
    values: NDArray[np.float32]
    closed: Flags
    timeline: Timeline

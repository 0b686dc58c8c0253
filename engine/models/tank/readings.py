"""Hourly readings of use, and their gaps."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import cached_property
from typing import Annotated, Any

import numpy as np
from pydantic import BeforeValidator, PlainValidator

from ...core.arrays import Flags, Floats
from ...core.errors import InputError
from ...core.inputs import Inputs, described, series_with_gaps
from ...core.language import tr
from ...core.text import counted, listed, number
from ...data.series import Series

DAY, WEEK = 24, 168
MAX_HOURS = 200_000


def _moment(value: Any) -> datetime:
    try:
        moment = value if isinstance(value, datetime) else datetime.fromisoformat(value)
    except (TypeError, ValueError):
        raise ValueError(tr("Enter a time as year-month-day, such as 2027-04-01 or 2027-04-01 08:00.")) from None
    if moment.minute or moment.second or moment.microsecond or not 1000 <= moment.year <= 9000:
        raise ValueError(tr("Enter a whole hour, in a year from 1000 to 9000."))
    return moment.replace(tzinfo=None)


Hour = Annotated[datetime, BeforeValidator(_moment)]


class Readings(Inputs):
    start: Hour = described("Start", "When the first hour begins.")
    values: Annotated[tuple[float | None, ...], PlainValidator(lambda values: series_with_gaps(values, MAX_HOURS))] = (
        described("Use", "In each hour.")
    )

    def as_json(self) -> dict[str, Any]:
        return {"start": self.start.isoformat(timespec="minutes"), "values": list(self.values)}

    def filled(self) -> "Use":
        """Return the use with each gap filled from the week before, else the day before, else the hour before."""
        raw = np.array(self.values, dtype=float)
        skipped = int(np.argmin(np.isnan(raw)))
        gaps, values = np.isnan(raw[skipped:]), raw[skipped:].tolist()
        for hour in np.flatnonzero(gaps).tolist():
            values[hour] = values[hour - (WEEK if hour >= WEEK else DAY if hour >= DAY else 1)]
        return Use(self.start + timedelta(hours=skipped), np.array(values), gaps, skipped)


@dataclass(frozen=True)
class Use:
    start: datetime
    values: Floats
    gaps: Flags
    skipped: int
    """Hours before the first reading, which nothing earlier can fill."""

    def time(self, hour: int) -> datetime:
        return self.start + timedelta(hours=hour)

    def hour_of(self, time: datetime) -> int:
        return round((time - self.start) / timedelta(hours=1))

    @cached_property
    def clock(self) -> np.ndarray:
        return (self.start.hour + np.arange(len(self.values))) % DAY

    @property
    def mean_day(self) -> Floats:
        return np.asarray(
            np.bincount(self.clock, self.values, DAY) / np.maximum(np.bincount(self.clock, minlength=DAY), 1)
        )

    @property
    def long_gaps(self) -> list[tuple[datetime, int]]:
        """The start and the hours of each gap that is longer than a day."""
        edges = np.flatnonzero(np.diff(self.gaps, prepend=False, append=False)).reshape(-1, 2).tolist()
        return [(self.time(first), end - first) for first, end in edges if end - first > DAY]

    @property
    def notes(self) -> list[str]:
        notes = []
        if self.skipped:
            notes.append(tr("{hours} before the first reading left out.", hours=counted(self.skipped, "hour")))
        if count := int(self.gaps.sum()):
            notes.append(tr("{hours} filled from the week or the day before.", hours=counted(count, "missing hour")))
        if self.long_gaps:
            spans = [
                tr("{hours:,} h from {start:%Y-%m-%d %H:%M}", hours=hours, start=start)
                for start, hours in self.long_gaps
            ]
            notes.append(tr("Gaps longer than a day, in which the use is a guess: {spans}.", spans=listed(spans, 4)))
        return notes


def hourly(series: Series) -> Readings:
    """Return a series as hourly readings.

    It may have any regular step of an hour or less. Each hour takes the mean of the readings that it has.
    """
    if series.times is None or len(moments := np.unique(series.times)) < 2:
        raise InputError("history", tr("A tank needs readings with their times of day, and these have none."))
    step = float(np.median(np.diff(moments) / np.timedelta64(1, "s")))
    if step > 3_600 * 1.05:
        apart = number(step / 3_600)
        raise InputError(
            "history",
            tr("These readings are {apart} hours apart. A tank needs one each hour, or more often.", apart=apart),
        )
    hours = (series.times + np.timedelta64(int(step // 12), "s")).astype("datetime64[h]")  # a clock may run early
    indexes = (hours - hours[0]).astype(np.int64)
    if indexes[-1] >= MAX_HOURS:
        raise InputError(
            "history", tr("These readings span more than the limit of {max_hours:,} hours.", max_hours=MAX_HOURS)
        )
    counts = np.bincount(indexes)
    amounts = np.bincount(indexes, series.values) / np.maximum(counts, 1) * (3_600 / step)
    values = [float(f"{amount:.9g}") if count else None for amount, count in zip(amounts, counts, strict=True)]
    return Readings.parse({"start": hours[0].item(), "values": values})

"""A series added up by day, week or month, with closed days and cut-off periods taken out."""

import copy
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..core.arrays import Flags, Floats, Integers, distinct
from ..core.errors import InputError
from ..core.language import tr
from ..core.progress import Progress, silent
from ..core.text import a_period, counted, listed, noun
from ..data.series import DataFile, Series, Times
from .timeline import DemandTable, Timeline

PERIODS = ("day", "week", "month")
DAY = 86_400


@dataclass(frozen=True)
class History:
    """The demand of each whole period."""

    amounts: Floats
    weekdays: Integers | None = None
    """For daily amounts; Monday is 0."""
    notes: tuple[str, ...] = ()


def _seconds(times: Times) -> Integers:
    return times.astype("datetime64[s]").astype(np.int64)


def _weekday(days: Integers) -> Integers:
    return (days + 3) % 7


def _months(days: Integers) -> Integers:
    return days.astype("datetime64[D]").astype("datetime64[M]").astype(np.int64)


def _first_days(months: Integers) -> Integers:
    return months.astype("datetime64[M]").astype("datetime64[D]").astype(np.int64)


def _dates(days: Integers) -> str:
    return listed(days.astype("datetime64[D]").tolist(), 4)


class Calendar:
    """The periods of one file. All its series share them, since a shop closes for every item at once.

    `per` None takes the file's own period. `closed_days` False keeps days with no sales as zeros.
    """

    def __init__(self, data: DataFile, per: str | None = None, closed_days: bool | None = None) -> None:
        self.data, self.closed_days = data, closed_days
        self._span = (0.0, 1.0)
        self.notes: list[str] = []
        dated = [(_seconds(s.times), s.values) for s in data.series if s.times is not None]
        self._times = np.concatenate([times for times, _ in dated] or [np.empty(0, dtype=np.int64)])
        self._values = np.concatenate([values for _, values in dated] or [np.empty(0)])
        self._moments = distinct(self._times)
        self.own_period = self._own_period()
        self.per = per or self.own_period or "period"
        if self.own_period and self.own_period not in ("day", self.per):
            raise InputError(
                "per",
                tr(
                    "The file has one value {per_period}, which cannot be added up by {period}.",
                    per_period=a_period(self.own_period),
                    period=noun(self.per),
                ),
            )
        if self.own_period == "day":
            self._days = np.arange(self._moments[0] // DAY, self._moments[-1] // DAY + 1)
            self._open = self._open_days(closed_days)
            self._place = self._period_of(self._days) - self._period_of(self._days[:1])
            self._whole = self._whole_periods()

    def split(self, share: float) -> tuple["Calendar", "Calendar"]:
        """The first `share` of the periods, and the rest. Neither sees the other's sales."""
        earlier, later = copy.copy(self), copy.copy(self)
        earlier._span, later._span = (0, share), (share, 1)
        return earlier, later

    @cached_property
    def next_weekday(self) -> int:
        """Of the day after the history's last."""
        return int(_weekday(self._moments[-1:] // DAY + 1).sum())

    @cached_property
    def open_weekdays(self) -> int:
        """The number of days in a week on which the shop is usually open."""
        if self.own_period != "day" or len(self._days) < 14:
            return 7
        weekdays = _weekday(self._days)
        return int(np.count_nonzero(np.bincount(weekdays, self._open) > np.bincount(weekdays) / 2)) or 7

    def _in_span(self, count: int) -> Flags:
        start, end = (round(count * share) for share in self._span)
        return (np.arange(count) >= start) & (np.arange(count) < end)

    @cached_property
    def has_clock(self) -> bool:
        return len(distinct(self._moments % DAY)) > 1

    def history(self, series: Series) -> History:
        if series.times is None or self.own_period != "day":
            return _without_returns(self._as_written(series), None, [])
        days = _seconds(series.times) // DAY - self._days[0]
        sums = np.bincount(self._place[days], series.values, len(self._whole)).astype(float)
        whole = self._whole & self._in_span(len(self._whole))
        kept, notes = whole.copy(), []
        if not self.data.is_log:
            present = np.bincount(days, minlength=len(self._days))
            kept[self._place[self._open & (present < self._moments_a_day)]] = False
            if gaps := int((whole & ~kept).sum()):
                notes.append(tr("{periods} with a missing value left out.", periods=counted(gaps, self.per)))
        return _without_returns(sums[kept], _weekday(self._days[kept]) if self.per == "day" else None, notes)

    def table(self, progress: Progress = silent, series: Sequence[Series] = ()) -> DemandTable:
        """All series on one timeline, with NaN where demand is unknown. Series with no dates end together."""
        series, (timeline, places) = series or self.data.series, self._timeline()
        count = self.extent[1] if len(places) else max((len(each.values) for each in series), default=0)
        daily = self.own_period == "day"
        values = np.full((len(series), count), np.nan, dtype=np.float32)
        for index, (row, each) in enumerate(zip(values, series, strict=True)):
            if index % 200 == 0:
                progress(index / len(series))
            if each.times is None:
                row[count - len(each.values) :] = each.values
                continue
            seconds = _seconds(each.times)
            periods = places[np.searchsorted(self._moments, seconds)]
            row[:] = np.bincount(periods, each.values, count).round(9)
            if daily and not self.data.is_log:
                present = np.bincount(seconds // DAY - self._days[0], minlength=len(self._days))
                row[self._place[self._open & (present < self._moments_a_day)]] = np.nan
            elif not self.data.is_log:
                row[np.bincount(periods, minlength=count) == 0] = np.nan
        if daily:
            values[:, ~self._whole] = np.nan
        closed = np.bincount(self._place, self._open) == 0 if daily else np.zeros(count, dtype=bool)
        return DemandTable(tuple(each.name for each in series), np.maximum(values.T, 0, order="C"), closed, timeline)

    @cached_property
    def extent(self) -> tuple[Timeline, int, int]:
        """The timeline, the number of its periods, and their number without a last one that is cut off."""
        timeline, places = self._timeline()
        count = int(places[-1]) + 1 if len(places) else max((len(each.values) for each in self.data.series), default=0)
        return timeline, count, count - (self.own_period == "day" and not self._whole[-1])

    def _timeline(self) -> tuple[Timeline, Integers]:
        """The timeline, and the period of each moment that has a record."""
        days = self._moments // DAY
        if not len(days):
            return Timeline(self.per), days
        first, offsets = days[:1], ()
        if self.own_period == "week":
            places = np.round((days - days[0]) / 7).astype(np.int64)
        elif self.own_period:
            places = self._period_of(days) - self._period_of(first)
            first = self._first_day(self._period_of(first))
        else:
            places, offsets = np.arange(len(days)), tuple((days - days[0]).tolist())
        return Timeline(self.per, first.astype("datetime64[D]")[0].item(), offsets), places

    def timing(self, series: Series | None) -> tuple[Floats, Floats]:
        """How far through its period each sale came, and its size; for None, those of the whole shop."""
        if self.own_period != "day" or (self.per == "day" and not self.has_clock):
            return np.empty(0), np.empty(0)
        times, values = self._times, self._values
        if series is not None and series.times is not None:
            times, values = _seconds(series.times), series.values
        whole = self._whole & self._in_span(len(self._whole))
        kept = whole[self._place[times // DAY - self._days[0]]] & (values > 0)
        times = times[kept] if self.has_clock else times[kept] // DAY * DAY + DAY // 2
        periods = self._period_of(times // DAY)
        start, end = DAY * self._first_day(periods), DAY * self._first_day(periods + 1)
        return (times - start) / (end - start), values[kept]

    def _own_period(self) -> str | None:
        """day for daily or finer records, week, month, or None if the rows are simply the periods."""
        if not len(self._moments):
            return None
        days = distinct(self._moments // DAY)
        gaps = np.diff(days)
        if len(gaps) >= 2 and len(days) == len(self._moments):
            if gaps.min() >= 28 and np.median(gaps) <= 31:
                return "month"
            if np.median(gaps) == 7 and gaps.min() >= 6:
                return "week"
            if gaps.min() > (88 if self.data.is_log else 7):
                return None
        return "day"

    def _as_written(self, series: Series) -> Floats:
        if series.times is None:
            return series.values[self._in_span(len(series.values))]
        places = np.searchsorted(self._moments, _seconds(series.times))
        sums = np.bincount(places, series.values, len(self._moments)).astype(float)
        present = np.bincount(places, minlength=len(sums)) > 0
        return sums[self._in_span(len(sums)) & (present | self.data.is_log)]

    def _period_of(self, days: Integers) -> Integers:
        return days if self.per == "day" else (days + 3) // 7 if self.per == "week" else _months(days)

    def _first_day(self, periods: Integers) -> Integers:
        return periods if self.per == "day" else 7 * periods - 3 if self.per == "week" else _first_days(periods)

    @cached_property
    def _moments_a_day(self) -> Integers:
        return np.bincount(self._moments // DAY - self._days[0], minlength=len(self._days))

    def _open_days(self, closed_days: bool | None) -> Flags:
        days = self._times // DAY - self._days[0]
        sold = np.bincount(days[self._values != 0], minlength=len(self._days)) > 0
        recorded = np.ones_like(sold) if self.data.is_log else self._moments_a_day > 0
        if closed_days is None:
            usual = np.isin(_weekday(self._days), _weekday(self._days[sold]))
            # A zero written in a table's only column is a zero, and a shop is not shut most of the time.
            explicit = len(self.data.series) == 1 and bool((self._values == 0).any())
            closed_days = not explicit and sold.sum() >= (usual & recorded).sum() / 2
            if not closed_days and not explicit and (recorded & ~sold).any():
                self.notes.append(tr("Most days have no sales at all, so they count as zeros, not as closed."))
        open_days = sold if closed_days else recorded
        if len(closed := self._days[~open_days]):
            self.notes.append(
                tr(
                    "{days} with no sales taken as closed: {closed}.",
                    days=counted(len(closed), "day"),
                    closed=_dates(closed),
                )
            )
        return open_days

    def _whole_periods(self) -> Flags:
        whole: Flags = np.bincount(self._place, self._open) > 0
        cut = self._days[self._open & self._cut_days()]
        ends = self._period_of(self._days[[0, -1]])
        around = np.arange(self._first_day(ends[:1])[0], self._first_day(ends[1:] + 1)[0])
        trading = distinct(_weekday(self._days[self._open])) if len(self._days) >= 14 else np.arange(7)
        outside = around[~np.isin(around, self._days) & np.isin(_weekday(around), trading)]
        if len(partial := distinct(self._period_of(np.concatenate([cut, outside])))):
            whole[partial - ends[0]] = False
            self.notes.append(
                tr(
                    "{periods} left out as cut off, from {partial}.",
                    periods=counted(len(partial), self.per),
                    partial=_dates(self._first_day(partial)),
                )
            )
        return whole

    def _cut_days(self) -> Flags:
        """Days that the record covers only in part."""
        counts = self._moments_a_day
        cut = np.zeros(len(counts), dtype=bool)
        if not self.has_clock or np.count_nonzero(counts) < 3:
            return cut
        usual = np.median(counts[counts > 0])
        if not self.data.is_log and np.mean(counts[counts > 0] == usual) > 0.5:
            return np.asarray(counts < 0.9 * usual)
        # A log's first day is cut off if it starts later than nearly any like day, and so misses a tenth
        # of such a day's sales. Its last day is judged in the same way, backwards.
        for edge, sign in ((0, 1), (-1, -1)):
            days, clock = self._moments // DAY, sign * (self._moments % DAY)
            others = days != self._days[edge]
            alike = others & (_weekday(days) == _weekday(self._days[[edge]]))
            if len(distinct(days[alike])) >= 8:
                others = alike
            firsts = np.full(len(counts), np.inf)
            np.minimum.at(firsts, days[others] - self._days[0], clock[others])
            late = clock[edge] > np.quantile(firsts[np.isfinite(firsts)], 0.95)
            cut[edge] = late and np.mean(clock[others] < clock[edge]) > 0.1
        return cut


def _without_returns(amounts: Floats, weekdays: Integers | None, notes: list[str]) -> History:
    if negative := int((amounts < 0).sum()):
        notes.append(tr("{periods} with more returned than sold counted as 0.", periods=counted(negative, "period")))
    return History(np.maximum(amounts, 0.0).round(9), weekdays, tuple(notes))

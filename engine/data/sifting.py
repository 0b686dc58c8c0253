"""The rows of a table that are kept, with their times and amounts, and a note on each row left out."""

from collections.abc import Callable, Sequence

import numpy as np

from ..core.arrays import Flags, Floats, Integers, distinct
from ..core.errors import InputError
from ..core.language import tr
from ..core.progress import Progress, part
from ..core.text import listed
from .amounts import read_amounts
from .cells import is_group_total
from .dates import month_number, week_start
from .repairs import filled_down
from .roles import Roles
from .series import Doubt, ReadOptions, Times
from .statuses import Statuses
from .table import Column, SourceTable, rows_note
from .times import parse_clocks, parse_times

_FAR = 180  # days


class Sieve:
    """The rows of one table that are still kept, under one reading of its columns."""

    def __init__(
        self, table: SourceTable, roles: Roles, options: ReadOptions, usual_mark: str, progress: Progress
    ) -> None:
        self.table, self.roles, self.options, self._progress = table, roles, options, progress
        self._marks = options.decimal, usual_mark
        self.rows = table.row_numbers
        self.kept = np.ones(len(self.rows), dtype=bool)
        self.statuses = Statuses(options)
        self.stores: tuple[str, ...] = ()
        self.store = ""
        self.notes: list[str] = []

    def leave_out(self, rows: Flags, reason: str, kind: Callable[[str], str] = str) -> None:
        self.notes += map(kind, rows_note(self.rows[rows & self.kept].tolist(), reason))
        self.kept &= ~rows

    def note_gaps(self, gaps: Flags) -> None:
        if rows := self.rows[self.kept][gaps].tolist():
            self.notes.append(tr("A missing value is unknown, and not a zero: row {rows}.", rows=listed(rows)))

    def filled_down(self, column: Column) -> Column:
        if filled := filled_down(column, self.kept):
            self.notes.append(
                Doubt(tr("Many cells of “{name}” are empty, so each took the one above it.", name=column.name))
            )
        return filled or column

    def amounts(self, columns: Sequence[Column], quietly: bool = False) -> Floats:
        """Return one row of values for each column, with NaN where there is none."""
        if dates := [column.name for column in columns if column.pool is not self.table.pool]:
            raise InputError("value", tr("“{dates}” holds dates, and not amounts.", dates=dates[0]))
        values, notes = read_amounts(self.table, columns, self.kept, self._marks, part(self._progress, 0.7, 1))
        self.notes += () if quietly else notes
        return values

    def upright(self, values: Floats) -> Floats:
        """Return the values with their signs turned, if nearly all are negative."""
        kept = values[..., self.kept]
        if np.count_nonzero(kept < 0) <= 9 * np.count_nonzero(kept > 0):
            return values
        self.notes.append(
            Doubt(tr("Nearly all amounts are negative, as goods that left stock, so their signs were turned."))
        )
        return 0 - values

    def times(self, totals: Flags) -> Times | None:
        """Return the time of each row, and leave out the totals and the rows with no date."""
        roles, first = self.roles, self.table.columns[0]
        if not roles.time:
            self.leave_out(totals | first.totals, tr("a total"))
            self.notes.append(tr("No column of dates was found, so each row is one period, in the file's order."))
            return None
        dates = roles.time.get("date") or self._joined()
        if roles.values and not dates.codes.all():
            figures = np.any([column.codes for column in roles.values[:5]], axis=0)
            self.leave_out(~figures & (dates.codes == 0), tr("no date"))
            self.leave_out(totals & (dates.codes == 0) | self._labelled_total(dates.codes == 0), tr("a total"))
            dates = self.filled_down(dates)
        times, notes = parse_times(dates.texts, self.options.day_first, part(self._progress, 0, 0.7))
        times = times[dates.index]
        unread = np.isnat(times)
        self.leave_out(totals | self._labelled_total(unread), tr("a total"))
        wrong = unread & self.kept
        if wrong.sum() > max(len(times) / 4, 2) or unread.all():
            raise self._no_dates(dates, wrong)
        self.notes += notes
        self.leave_out(unread, tr("no date"))
        self._leave_out_far(times, dates)
        return self._with_clock(times)

    def _labelled_total(self, rows: Flags) -> Flags:
        """Return which of some rows have a label such as “Total Oil” in one of the first columns or as their item."""
        found = np.zeros_like(rows)
        for column in filter(None, [*self.table.columns[:3], self.roles.item]) if rows.any() else ():
            found[rows] |= Column("", column.codes[rows], column.pool).where(is_group_total)
        return found

    def _no_dates(self, dates: Column, wrong: Flags) -> InputError:
        row = int(np.argmax(wrong))
        message = tr(
            "{sum:,} cells of “{name}” are no dates: row {rows} {example}. Check the time column and the "
            "order of day and month.",
            sum=wrong.sum(),
            name=dates.name,
            rows=self.rows[row],
            example=tr("holds “{row}”", row=dates.cell(row)[:40]) if dates.cell(row) else tr("is empty"),
        )
        return InputError("time", message)

    def _joined(self) -> Column:
        """Return one column of dates from those of the year, and of the quarter, month, week or day."""
        parts = {key: column for key, column in self.roles.time.items() if key not in ("clock", "hour", "minute")}
        columns = [self.filled_down(column) if key == "year" else column for key, column in parts.items()]
        keys = np.zeros(len(self.rows), dtype=np.int64)
        for column in columns:
            keys = keys * column.distinct + column.index
        _, firsts, index = np.unique(keys, return_index=True, return_inverse=True)
        texts = [_date_of(dict(zip(parts, (c.cell(row) for c in columns), strict=True))) for row in firsts.tolist()]
        return Column(", ".join(column.name for column in columns), index + 1, ["", *texts])

    def _leave_out_far(self, times: Times, dates: Column) -> None:
        """Leave out a few rows that lie far before or after all the others, as with a mistyped year."""
        days = times.astype("datetime64[D]").view(np.int64)
        known = distinct(days[self.kept])
        if len(known) < 10:
            return
        gaps = np.diff(known)
        wide = np.flatnonzero(gaps > max(_FAR, 20 * np.quantile(gaps, 0.8)))
        if not len(wide):
            return
        stretch = np.searchsorted(known[wide], days)
        sizes = np.bincount(stretch[self.kept])
        full = np.flatnonzero(sizes > min(max(0.01 * sizes.sum(), 2), 20))
        far = self.kept & ((stretch < full[0]) | (stretch > full[-1])) if len(full) else np.zeros_like(self.kept)
        for code in distinct(dates.codes[far]).tolist():
            rows = far & (dates.codes == code)
            if not self.statuses.counts(dates.name, dates.pool[code], rows, False, noted=True):
                self.leave_out(rows, tr("the date {date} lies far from all the others", date=dates.pool[code]), Doubt)

    def _with_clock(self, times: Times) -> Times:
        time = self.roles.time
        if clock := time.get("clock"):
            seconds = parse_clocks(clock.texts)[clock.index]
        elif hour := time.get("hour"):
            hours = _small_integers(hour)
            if ends := 24 in hours and 0 not in hours:
                self.notes.append(tr("Hours run from 1 to 24, so hour 1 was taken to start at midnight."))
            seconds = 3600 * (hours - ends) + (60 * _small_integers(time["minute"]) if "minute" in time else 0)
        else:
            return times
        if rows := self.rows[(seconds < 0) & self.kept].tolist():
            self.notes.append(tr("With no time of day, and so put at midnight: row {rows}.", rows=listed(rows)))
        return np.asarray(times.astype("datetime64[D]") + np.maximum(seconds, 0).astype("timedelta64[s]"))


def _small_integers(column: Column) -> Integers:
    """Return the number of one or two digits in each row, or −1."""
    return np.array([int(text) if text.isdecimal() and len(text) < 3 else -1 for text in column.texts])[column.index]


def _date_of(parts: dict[str, str]) -> str:
    """Return the ISO spelling of the day on which a year, or a part of it, begins."""
    year, number = parts["year"][:4], "".join(filter(str.isdecimal, parts.get("week") or parts.get("quarter", "")))
    if "quarter" in parts:
        return f"{year}q{number}"
    if "week" not in parts:
        return "-".join([year, month_number(parts.get("month", "1")), parts.get("day", "1")])
    if not (year.isdecimal() and year > "1899" and 0 < len(number) < 3 and int(number) < 54):
        return f"{year} {parts['week']}"
    return week_start(int(year), int(number))

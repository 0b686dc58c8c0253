"""From a file to its series."""

import unicodedata
from collections import Counter
from collections.abc import Sequence

import numpy as np

from ..core.arrays import Flags, Floats
from ..core.errors import InputError
from ..core.language import tr
from ..core.progress import Progress, part, silent
from ..core.text import joined, listed, quoted
from .amounts import read_amounts
from .dates import month_number
from .grid import Grid
from .headers import TOTAL, says
from .repairs import filled_down, returns, subtotals, sum_of_the_rest
from .roles import Roles, assign_roles
from .series import DataFile, Doubt, ReadOptions, Series, Times
from .source import Source, read_grid
from .table import Column, SourceTable, find_table, kind_of, rows_note
from .times import parse_clocks, parse_times


def read_data(source: Source, options: ReadOptions | None = None, progress: Progress = silent) -> DataFile:
    """Read a log of sales, or a table with items as columns or as rows."""
    options = options or ReadOptions()
    grid = read_grid(source, options, part(progress, 0, 0.6))
    table = find_table(grid, options.header_row)
    return read_series(source, grid, table, assign_roles(table, options), options, part(progress, 0.6, 1))


def read_series(
    source: Source, grid: Grid, table: SourceTable, roles: Roles, options: ReadOptions, progress: Progress
) -> DataFile:
    reading = _Reading(table, roles, options, grid.usual_mark, progress)
    if roles.layout == "log":
        series = reading.log(source.stem)
    else:
        series = reading.items_as_rows() if roles.layout == "rows" else reading.items_as_columns(source.stem)
    if not any(len(each.values) for each in series):
        raise InputError(
            "file", " ".join([tr("No amounts could be read from {name}.", name=source.name), *reading.notes])
        )
    notes = (*grid.notes, *table.notes, *roles.notes, *reading.notes, *_lookalikes(series))
    return DataFile(source.name, tuple(series), roles.layout == "log", notes)


class _Reading:
    """Turns the columns of one table into series, and notes each guess and each row left out."""

    def __init__(
        self, table: SourceTable, roles: Roles, options: ReadOptions, usual_mark: str, progress: Progress
    ) -> None:
        self._table, self._roles, self._options, self._progress = table, roles, options, progress
        self._marks = options.decimal, usual_mark
        self._rows = table.row_numbers
        self._kept = np.ones(len(self._rows), dtype=bool)
        self.notes: list[str] = []

    def log(self, default_name: str) -> list[Series]:
        item = self._roles.item or Column("", np.ones(len(self._rows), dtype=np.int64), ["", default_name])
        times = self._times(item.totals)
        item = self._filled_down(item)
        self._leave_out(item.codes == 0, tr("no item"))
        values = self._numbers(self._roles.values)[0] if self._roles.values else np.ones(len(self._rows))
        self._leave_out(np.isnan(values), tr("no quantity"))
        if found := returns(self._table, self._roles.item):
            self.notes.append(
                Doubt(tr("The rows that “{found}” calls returns were counted as negative.", found=found[0]))
            )
            values = np.where(found[1], -np.abs(values), values)
        # A workbook can hold one code both as a number and as text.
        indexes: dict[str, int] = {}
        groups = np.array([indexes.setdefault(text, len(indexes)) for text in item.texts])[item.index]
        rows = np.flatnonzero(self._kept)
        rows = rows[np.argsort(groups[rows], kind="stable")]
        runs = sorted(np.split(rows, np.flatnonzero(np.diff(groups[rows])) + 1), key=lambda run: run[:1].tolist())
        return [
            _series(item.cell(run[0]), values[run], None if times is None else times[run]) for run in runs if len(run)
        ]

    def items_as_columns(self, default_name: str) -> list[Series]:
        columns = self._roles.values
        times = self._times(np.zeros(len(self._rows), dtype=bool))
        values = self._numbers(columns)
        if times is None and (row := sum_of_the_rest(values.T[self._kept], least=4)) is not None:
            self._leave_out(self._rows == self._rows[self._kept][row], tr("a total"))
        values = values[:, self._kept]
        if times is not None and len(columns) > 3 and all(kind_of(column.name) == "clock" for column in columns):
            self.notes.append(tr("The columns are the times of a day, so they were read as one series."))
            clocks = parse_clocks([column.name for column in columns]).astype("timedelta64[s]")
            return [_series(default_name, values.ravel(), np.add.outer(clocks, times[self._kept]).ravel())]
        at = sum_of_the_rest(values, least=2)
        if at is not None and self._options.roles is None and self._is_called_a_total(columns[at].name):
            self.notes.append(tr("“{name}” was left out: it is the total of the other columns.", name=columns[at].name))
            del columns[at]
            values = np.delete(values, at, axis=0)
        kept = None if times is None else times[self._kept]
        if kept is not None and (twice := np.flatnonzero(np.diff(np.sort(kept)) == np.timedelta64(0))).size:
            rows = np.sort(self._rows[self._kept][np.argsort(kept, kind="stable")[twice + 1]]).tolist()
            if len(rows) > len(kept) / 20:
                self.notes.append(
                    Doubt(tr("Many rows share their time, and are added up. If a column names the items, choose it."))
                )
            else:
                self.notes.append(
                    tr(
                        "Kept, though an earlier row has that time, as when clocks go back: row {rows}.",
                        rows=listed(rows),
                    )
                )
        self._note_gaps(np.asarray(np.isnan(values).any(axis=0)))
        return [_series(column.name, each, kept) for column, each in zip(columns, values, strict=True)]

    def items_as_rows(self) -> list[Series]:
        item, periods, times = self._roles.item, self._roles.values, None
        if sum(kind_of(column.name) == "date" for column in periods) > len(periods) / 2:
            times, notes = parse_times([column.name for column in periods], self._options.day_first, silent)
            self.notes += notes
            if np.isnat(times).any():
                name = periods[int(np.argmax(np.isnat(times)))].name
                raise InputError(
                    "time", tr("“{name}” in the header is not a date like the others. Ignore that column.", name=name)
                )
        else:
            self.notes.append(tr("The header has no dates, so each column is one period, in the file's order."))
        self._leave_out(self._table.columns[0].totals, tr("a total"))
        if item:
            self._leave_out(item.totals, tr("a total"))
            self._leave_out(item.codes == 0, tr("no item"))
        values = self._numbers(periods).T
        row = sum_of_the_rest(values[self._kept], least=2)
        if item and row is not None and self._is_called_a_total(item.cell(np.flatnonzero(self._kept)[row])):
            self._leave_out(self._rows == self._rows[self._kept][row], tr("a total"))
        self._leave_out(np.asarray(np.isnan(values).all(axis=1)), tr("no amounts"))
        self._note_gaps(np.asarray(np.isnan(values[self._kept]).any(axis=1)))
        rows = np.flatnonzero(self._kept).tolist()
        names = self._row_names(rows)
        if sums := [quoted(names[at]) for at in subtotals(values[rows]) if at != row]:
            self.notes.append(
                Doubt(
                    tr("These equal the sum of the rows next to them, and may be subtotals: {sums}.", sums=listed(sums))
                )
            )
        return [_series(name, values[at], times) for name, at in zip(names, rows, strict=True)]

    def _row_names(self, rows: list[int]) -> list[str]:
        """Where an item has several rows, tell them apart by another label, such as the shop."""
        item = self._roles.item
        names = [item.cell(row) if item else tr("Row {rows}", rows=self._rows[row]) for row in rows]
        counts = Counter(names)
        if len(counts) == len(names):
            return names
        labels = (
            [c.cell(row) for row in rows] for c in self._table.columns[:10] if c is not item and c.holds == "text"
        )
        distinct = (each for each in labels if len(set(zip(names, each, strict=True))) == len(names))
        extras = next(distinct, [tr("row {rows}", rows=self._rows[row]) for row in rows])
        self.notes.append(tr("Some items have several rows. Each row is kept apart, with a label in brackets."))
        return [f"{name} ({extra})" if counts[name] > 1 else name for name, extra in zip(names, extras, strict=True)]

    def _filled_down(self, column: Column) -> Column:
        if filled := filled_down(column, self._kept):
            self.notes.append(
                Doubt(tr("Many cells of “{name}” are empty, so each took the one above it.", name=column.name))
            )
        return filled or column

    def _is_called_a_total(self, name: str) -> bool:
        if not (called := says(name, TOTAL)):
            self.notes.append(tr("“{name}” is the sum of all the others. If it is a total, leave it out.", name=name))
        return called

    def _leave_out(self, rows: Flags, reason: str) -> None:
        self.notes += rows_note(self._rows[rows & self._kept].tolist(), reason)
        self._kept &= ~rows

    def _note_gaps(self, gaps: Flags) -> None:
        if rows := self._rows[self._kept][gaps].tolist():
            self.notes.append(tr("A missing value is unknown, and not a zero: row {rows}.", rows=listed(rows)))

    def _times(self, totals: Flags) -> Times | None:
        roles, first = self._roles, self._table.columns[0]
        if not roles.dated:
            self._leave_out(totals | first.totals, tr("a total"))
            self.notes.append(tr("No column of dates was found, so each row is one period, in the file's order."))
            return None
        date = roles.date or _joined(roles.parts)
        if roles.values:
            figures = np.any([column.codes for column in roles.values[:5]], axis=0)
            self._leave_out(~figures & (date.codes == 0), tr("no date"))
            self._leave_out((date.codes == 0) & (totals | first.totals), tr("a total"))
            date = self._filled_down(date)
        times, notes = parse_times(date.texts, self._options.day_first, part(self._progress, 0, 0.7))
        times = times[date.index]
        unread = np.isnat(times)
        if unread.any():
            labels = (Column("", column.codes[unread], column.pool) for column in (first, date))
            totals[unread] |= np.logical_or(*(column.totals for column in labels))
        self._leave_out(totals, tr("a total"))
        wrong = unread & self._kept
        if wrong.sum() > max(len(times) / 4, 2) or unread.all():
            row = int(np.argmax(wrong))
            example = tr("holds “{row}”", row=date.cell(row)[:40]) if date.cell(row) else tr("is empty")
            raise InputError(
                "time",
                tr(
                    "{sum:,} cells of “{name}” are no dates: row {rows} {example}. Check the time column and the "
                    "order of day and month.",
                    sum=wrong.sum(),
                    name=date.name,
                    rows=self._rows[row],
                    example=example,
                ),
            )
        self.notes += notes
        self._leave_out(unread, tr("no date"))
        return self._with_clock(times)

    def _with_clock(self, times: Times) -> Times:
        if clock := self._roles.parts.get("clock"):
            seconds = parse_clocks(clock.texts)[clock.index]
        elif hour := self._roles.parts.get("hour"):
            hours = np.array([int(text) if text.isdecimal() and len(text) < 3 else -1 for text in hour.texts])
            if ends := 24 in hours and 0 not in hours:
                self.notes.append(tr("Hours run from 1 to 24, so hour 1 was taken to start at midnight."))
            seconds = 3600 * (hours - ends)[hour.index]
        else:
            return times
        if rows := self._rows[(seconds < 0) & self._kept].tolist():
            self.notes.append(tr("With no time of day, and so put at midnight: row {rows}.", rows=listed(rows)))
        return np.asarray(times.astype("datetime64[D]") + np.maximum(seconds, 0).astype("timedelta64[s]"))

    def _numbers(self, columns: Sequence[Column]) -> Floats:
        if dates := [column.name for column in columns if column.pool is not self._table.pool]:
            raise InputError("value", tr("“{dates}” holds dates, and not amounts.", dates=dates[0]))
        values, notes = read_amounts(self._table, columns, self._kept, self._marks, part(self._progress, 0.7, 1))
        self.notes += notes
        if np.count_nonzero(values < 0) > 9 * np.count_nonzero(values > 0):
            self.notes.append(
                Doubt(tr("Nearly all amounts are negative, as goods that left stock, so their signs were turned."))
            )
            return 0 - values
        return values


def _joined(parts: dict[str, Column]) -> Column:
    """One column of dates from a year's, a month's and perhaps a day's."""
    columns = [parts[part] for part in ("year", "month", "day") if part in parts]
    rows, index = np.unique(np.array([column.codes for column in columns]).T, axis=0, return_inverse=True)
    cells = ([columns[0].pool[code] for code in row] for row in rows)
    texts = ["-".join([year, month_number(month), *(day or ["1"])]) for year, month, *day in cells]
    return Column(", ".join(column.name for column in columns), index.ravel() + 1, ["", *texts])


def _lookalikes(series: list[Series]) -> list[str]:
    """Point out names that may be one item.

    Names stay as written, but two spellings of one item would each get a part of its sales.
    """
    spellings: dict[str, list[str]] = {}
    for each in series:
        plain = " ".join(unicodedata.normalize("NFKC", each.name).casefold().split()).rstrip(".,")
        spellings.setdefault(plain, []).append(quoted(each.name))
    alike = [joined(names[:3]) for names in spellings.values() if len(names) > 1]
    return [tr("Kept apart, though they may be the same item: {alike}.", alike=listed(alike))] if alike else []


def _series(name: str, values: Floats, times: Times | None) -> Series:
    present = np.flatnonzero(~np.isnan(values))
    if times is None:
        return Series(name, values[present], None)
    present = present[np.argsort(times[present].view(np.int64), kind="stable")]
    return Series(name, values[present], times[present])

"""From a file to its series."""

import unicodedata
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ..arrays import Flags, Floats
from ..errors import InputError
from ..inputs import LARGEST
from ..progress import Progress, part, silent
from ..text import listed
from .dates import is_date, parse_times
from .delimited import read_grid
from .numbers import decimal_mark, is_missing, parse_number
from .roles import Roles, assign_roles, row_labels
from .series import DataFile, ReadOptions, Series, Times
from .table import Column, Table, find_table, is_total, rows_note


def read_data(path: Path, options: ReadOptions | None = None, progress: Progress = silent) -> DataFile:
    """Read a log of sales, or a table with items as columns or as rows, from delimited text."""
    options = options or ReadOptions()
    grid = read_grid(path, options.encoding, part(progress, 0, 0.5))
    table = find_table(grid.rows)
    reading = _Reading(table, options, "," if grid.separator == ";" else ".", part(progress, 0.5, 1))
    periods = [column for column in table.columns if is_date(column.name)]
    if len(periods) >= 2 and not options.time and not options.value:
        series, is_log = reading.items_as_rows(periods), False
    else:
        roles = assign_roles(table, options)
        reading.notes += roles.notes
        is_log = bool(roles.item) or not roles.values
        series = reading.log(roles, path.stem) if is_log else reading.items_as_columns(roles)
    if not any(len(each.values) for each in series):
        raise InputError("file", " ".join([f"No amounts could be read from {path.name}.", *reading.notes]))
    return DataFile(path.name, tuple(series), is_log, (*grid.notes, *table.notes, *reading.notes, *_lookalikes(series)))


class _Reading:
    """Turns the columns of one table into series, and notes each guess and each row left out."""

    def __init__(self, table: Table, options: ReadOptions, usual_mark: str, progress: Progress) -> None:
        self._table, self._options, self._usual_mark, self._progress = table, options, usual_mark, progress
        self._rows = np.array(table.row_numbers)
        self._kept = np.ones(len(self._rows), dtype=bool)
        self.notes: list[str] = []

    def log(self, roles: Roles, default_name: str) -> list[Series]:
        names = roles.item.cells if roles.item else [default_name] * len(self._rows)
        self._leave_out(np.array([is_total(name) for name in names]), "a total")
        times = self._times(roles)
        self._leave_out(np.array([not name for name in names]), "no item")
        values = self._numbers(roles.values)[0] if roles.values else np.ones(len(names))
        self._leave_out(np.isnan(values), "no quantity")
        rows_of: dict[str, list[int]] = {}
        for row in np.flatnonzero(self._kept).tolist():
            rows_of.setdefault(names[row], []).append(row)
        return [_series(name, values[rows], None if times is None else times[rows]) for name, rows in rows_of.items()]

    def items_as_columns(self, roles: Roles) -> list[Series]:
        self._leave_out(np.array([is_total(cell) for cell in self._table.columns[0].cells]), "a total")
        times = self._times(roles)
        values = self._numbers(roles.values)
        if times is None and len(self._rows) > 4 and self._kept[-1]:
            sums = np.nansum(values[:, :-1][:, self._kept[:-1]], axis=1)
            if sums.all() and np.allclose(sums, values[:, -1]):
                self._leave_out(self._rows == self._rows[-1], "a total")
        if times is not None and (twice := int(self._kept.sum()) - len(np.unique(times[self._kept]))):
            self.notes.append(f"Rows that repeat an earlier row's time: {twice:,}. All were kept.")
        kept = None if times is None else times[self._kept]
        return [_series(c.name, each[self._kept], kept) for c, each in zip(roles.values, values, strict=True)]

    def items_as_rows(self, periods: list[Column]) -> list[Series]:
        item = row_labels(self._table, periods, self._options)
        names = item.cells if item else [f"Row {number}" for number in self._rows]
        times, notes = parse_times([column.name for column in periods], None, self._options.day_first, silent)
        self.notes += notes
        if np.isnat(times).any():
            raise InputError("time", "The dates in the header are not all written in the same order.")
        self._leave_out(np.array([is_total(name) for name in names]), "a total")
        self._leave_out(np.array([not name for name in names]), "no item")
        values = self._numbers(periods).T
        return [_series(names[row], values[row], times) for row in np.flatnonzero(self._kept)]

    def _leave_out(self, rows: Flags, reason: str) -> None:
        self.notes += rows_note(self._rows[rows & self._kept].tolist(), reason)
        self._kept &= ~rows

    def _times(self, roles: Roles) -> Times | None:
        if roles.date is None:
            self.notes.append("No column of dates was found, so each row is one period, in the file's order.")
            return None
        clocks = roles.clock.cells if roles.clock else None
        times, notes = parse_times(roles.date.cells, clocks, self._options.day_first, part(self._progress, 0, 0.5))
        unread = np.isnat(times)
        if unread.sum() > max(len(times) / 4, 2) or unread.all():
            row = int(np.argmax(unread))
            raise InputError(
                "time",
                f"{unread.sum():,} cells of “{roles.date.name}” are no dates, such as “{roles.date.cells[row][:40]}” "
                f"in row {self._rows[row]}. Check the time column and the order of day and month.",
            )
        self.notes += notes
        self._leave_out(unread, "no date")
        return times

    def _numbers(self, columns: Sequence[Column]) -> Floats:
        """One row of values for each column, NaN where there is none. One decimal mark serves them all."""
        cells = list(dict.fromkeys(cell for column in columns for cell in column.cells))
        mark = self._options.decimal
        if mark is None:
            mark, doubtful = decimal_mark(cells, self._usual_mark)
            if mark and doubtful:
                value = parse_number(doubtful, mark)
                self.notes.append(f"“{doubtful}” was read as {value:g}. If that is wrong, set the decimal mark.")
        parsed = {}
        for done, cell in enumerate(cells):
            if not done % 1024:
                self._progress(0.5 + done / len(cells) / 2)
            value = parse_number(cell, mark or ".")
            parsed[cell] = np.nan if value is None or abs(value) > 1000 * LARGEST else value
        values = np.array([[parsed[cell] for cell in column.cells] for column in columns])
        unread = [
            f"“{columns[at].cells[row][:20]}” in row {self._rows[row]}"
            for at, row in zip(*np.nonzero(np.isnan(values) & self._kept), strict=True)
            if not is_missing(columns[at].cells[row])
        ]
        if unread:
            self.notes.append(f"Left out, as no number: {listed(unread)}.")
        return values


def _lookalikes(series: list[Series]) -> list[str]:
    """Names stay as written, but two spellings of one item would each get a part of its sales."""
    spellings: dict[str, list[str]] = {}
    for each in series:
        plain = " ".join(unicodedata.normalize("NFKC", each.name).casefold().split()).rstrip(".,")
        spellings.setdefault(plain, []).append(f"“{each.name}”")
    alike = [" and ".join(names[:3]) for names in spellings.values() if len(names) > 1]
    return [f"Kept apart, though they may be the same item: {listed(alike)}."] if alike else []


def _series(name: str, values: Floats, times: Times | None) -> Series:
    present = np.flatnonzero(~np.isnan(values))
    if times is None:
        return Series(name, values[present], None)
    present = present[np.argsort(times[present], kind="stable")]
    return Series(name, values[present], times[present])

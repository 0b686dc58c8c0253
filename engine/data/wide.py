"""The series of a table that has its items as columns or as rows, or a part of its time across."""

from collections import Counter
from dataclasses import replace

import numpy as np

from ..core.arrays import Flags, Floats
from ..core.errors import InputError
from ..core.language import tr
from ..core.progress import silent
from ..core.text import listed, quoted
from .cells import is_group_total, kind_of
from .dates import month_of
from .logs import chosen_stores, demand_only, groups
from .repairs import subtotals, sum_of_the_rest
from .series import Doubt, Series, Times, in_time_order
from .sifting import Sieve
from .table import Column
from .time_columns import across, header_date
from .times import parse_clocks, parse_times
from .vocabulary import means


def read_columns(sieve: Sieve, default_name: str) -> list[Series]:
    """Return a series for each column of values."""
    columns = list(sieve.roles.values)
    times = sieve.times(np.zeros(len(sieve.rows), dtype=bool))
    values = sieve.amounts(columns)
    store = chosen_stores(sieve)
    values = demand_only(sieve, values)
    if times is None and (row := sum_of_the_rest(values.T[sieve.kept], least=4)) is not None:
        sieve.leave_out(sieve.rows == sieve.rows[sieve.kept][row], tr("a total"))
    at = sum_of_the_rest(values[:, sieve.kept], least=2)
    if at is not None and sieve.options.roles is None and _is_called_a_total(sieve, columns[at].name):
        sieve.notes.append(tr("“{name}” was left out: it is the total of the other columns.", name=columns[at].name))
        del columns[at]
        values = np.delete(values, at, axis=0)
    if times is not None and not sieve.stores:
        _note_repeats(sieve, times[sieve.kept])
    sieve.note_gaps(np.asarray(np.isnan(values[:, sieve.kept]).any(axis=0)))
    parts = groups(sieve.kept, store) if store else [("", np.flatnonzero(sieve.kept))]
    return [
        in_time_order(
            f"{column.name} ({name})" if store else column.name,
            each[rows],
            None if times is None else times[rows],
            sieve.rows[rows],
            column.unit,
        )
        for column, each in zip(columns, values, strict=True)
        for name, rows in parts
    ]


def _note_repeats(sieve: Sieve, times: Times) -> None:
    twice = np.flatnonzero(np.diff(np.sort(times)) == np.timedelta64(0, "s"))
    if len(twice) > len(times) / 20:
        sieve.notes.append(
            Doubt(tr("Many rows share their time, and are added up. If a column names the items, choose it."))
        )
    elif len(twice):
        rows = np.sort(sieve.rows[sieve.kept][np.argsort(times, kind="stable")[twice + 1]]).tolist()
        sieve.notes.append(
            tr("Kept, though an earlier row has that time, as when clocks go back: row {rows}.", rows=listed(rows))
        )


def read_cross(sieve: Sieve, default_name: str) -> list[Series]:
    """Return the series of a table with years down and months across, or with days down and hours across."""
    roles = sieve.roles
    kind, columns = across(roles.time, roles.values) or ("clock", roles.values)
    names = [column.name for column in columns]
    totals = roles.item.totals if roles.item else np.zeros(len(sieve.rows), dtype=bool)
    if kind == "year":
        months = np.array([month_of(text) or 0 for text in roles.time["month"].texts])[roles.time["month"].index]
        sieve.leave_out(totals | (months == 0), tr("no date"))
        years = np.array([name[:4] for name in names], dtype="datetime64[Y]")
        times = np.add.outer(years, (months - 1).astype("timedelta64[M]")).astype("datetime64[s]")
    else:
        starts = sieve.times(totals)
        assert starts is not None
        times = _times_across(sieve, kind, names, starts)
    values = sieve.upright(np.where(np.isnat(times), np.nan, sieve.amounts(columns)))
    sieve.notes.append(tr("The headers and the rows each give a part of the time, so the columns make one series."))
    item = sieve.filled_down(roles.item) if roles.item else None
    parts = groups(sieve.kept & (item.codes > 0), item) if item else [(default_name, np.flatnonzero(sieve.kept))]
    return [
        in_time_order(name, values[:, rows].ravel(), times[:, rows].ravel(), np.tile(sieve.rows[rows], len(columns)))
        for name, rows in parts
    ]


def _times_across(sieve: Sieve, kind: str, names: list[str], starts: Times) -> Times:
    """Return the time of each column in each row, and NaT for a day such as 31 February."""
    times: Times
    if kind == "month":
        months = np.array([month_of(name) or int(name) for name in names]) - 1
        if (later := np.cumsum(np.diff(months, prepend=0) < 0)).any():
            sieve.notes.append(Doubt(tr("A row's year was taken as that of “{name}”, its first month.", name=names[0])))
        times = np.add.outer((months + 12 * later).astype("timedelta64[M]"), starts.astype("datetime64[M]"))
        return np.asarray(times, dtype="datetime64[s]")
    if kind == "day":
        firsts = starts.astype("datetime64[M]")
        days = np.add.outer(np.arange(len(names)).astype("timedelta64[D]"), firsts.astype("datetime64[s]"))
        return np.where(days.astype("datetime64[M]") == firsts, days, np.datetime64("NaT", "s"))
    seconds = parse_clocks(names) if kind == "clock" else 3_600 * np.arange(len(names))
    seconds = seconds + 86_400 * np.cumsum(np.diff(seconds, prepend=0) < 0)  # a last column of 00:00 ends the day
    return np.asarray(np.add.outer(seconds.astype("timedelta64[s]"), starts))


def read_rows(sieve: Sieve, default_name: str) -> list[Series]:
    """Return a series for each row."""
    roles = sieve.roles
    item, times = roles.item, _header_times(sieve)
    sieve.leave_out(sieve.table.columns[0].totals, tr("a total"))
    if item:
        sieve.leave_out(item.totals, tr("a total"))
        sieve.leave_out(item.codes == 0, tr("no item"))
    values = sieve.upright(sieve.amounts(roles.values)).T
    row = sum_of_the_rest(values[sieve.kept], least=2)
    whole = None if row is None else np.flatnonzero(sieve.kept)[row]
    if item and whole is not None and _is_called_a_total(sieve, item.cell(whole)):
        sieve.leave_out(sieve.rows == sieve.rows[whole], tr("a total"))
    sieve.leave_out(np.asarray(np.isnan(values).all(axis=1)), tr("no amounts"))
    sums = _leave_out_subtotals(sieve, values)
    sieve.note_gaps(np.asarray(np.isnan(values[sieve.kept]).any(axis=1)))
    rows = np.flatnonzero(sieve.kept).tolist()
    names = _row_names(sieve, rows)
    if odd := [quoted(name) for name, at in zip(names, rows, strict=True) if sums[at] and at != whole]:
        sieve.notes.append(
            Doubt(tr("These equal the sum of the rows next to them, and may be subtotals: {sums}.", sums=listed(odd)))
        )
    prices = sieve.amounts([roles.price], quietly=True)[0] if roles.price else np.zeros(len(values))
    return [
        replace(
            in_time_order(name, values[at], times),
            description=roles.description.cell(at) if roles.description else "",
            price=float(prices[at]) if prices[at] > 0 else None,
        )
        for name, at in zip(names, rows, strict=True)
    ]


def _leave_out_subtotals(sieve: Sieve, values: Floats) -> Flags:
    """Leave out the rows that are called a total and repeat or add up their neighbours. Return all that add up."""
    rows, sums = np.flatnonzero(sieve.kept), np.zeros_like(sieve.kept)
    sums[rows[subtotals(values[rows])]] = True
    if item := sieve.roles.item:
        filled, repeats = np.nan_to_num(values[rows]), np.zeros_like(sums)
        repeats[rows[1:]] = (filled[1:] == filled[:-1]).all(axis=1)
        suspects = Column("", item.codes * (sums | repeats), item.pool)
        sieve.leave_out(suspects.where(is_group_total), tr("a total"))
    return sums


def _header_times(sieve: Sieve) -> Times | None:
    names = [column.name for column in sieve.roles.values]
    dates = [header_date(name) for name in names]
    if sum(map(bool, dates)) <= len(names) / 2:
        sieve.notes.append(tr("The header has no dates, so each column is one period, in the file's order."))
        return None
    times, notes = parse_times([date or "" for date in dates], sieve.options.day_first, silent)
    sieve.notes += notes
    if np.isnat(times).any():
        name = names[int(np.argmax(np.isnat(times)))]
        raise InputError(
            "time", tr("“{name}” in the header is not a date like the others. Ignore that column.", name=name)
        )
    return times


def _row_names(sieve: Sieve, rows: list[int]) -> list[str]:
    """Return each row's item. Where an item has several rows, another label, such as the shop, tells them apart."""
    item = sieve.roles.item
    names = [item.cell(row) if item else tr("Row {rows}", rows=sieve.rows[row]) for row in rows]
    counts = Counter(names)
    if len(counts) == len(names):
        return names
    labels = (c for c in sieve.table.columns[:10] if c is not item and (c.holds == "text" or means(c.name, "place")))
    cells = ([column.cell(row) for row in rows] for column in labels)
    distinct = (each for each in cells if len(set(zip(names, each, strict=True))) == len(names))
    extras = next(distinct, [tr("row {rows}", rows=sieve.rows[row]) for row in rows])
    sieve.notes.append(tr("Some items have several rows. Each row is kept apart, with a label in brackets."))
    return [f"{name} ({extra})" if counts[name] > 1 else name for name, extra in zip(names, extras, strict=True)]


def _is_called_a_total(sieve: Sieve, name: str) -> bool:
    unnamed = name.rstrip("0123456789") == tr("Column {at}", at="") and kind_of(name) == "text"
    if not (called := means(name, "total") or unnamed):
        sieve.notes.append(tr("“{name}” is the sum of all the others. If it is a total, leave it out.", name=name))
    return called

"""Adding newer sales to a history, with the days that both hold counted once."""

from dataclasses import replace
from datetime import date
from typing import NamedTuple

import numpy as np

from ..core.errors import InputError
from ..core.language import tr
from ..core.progress import Progress
from ..core.text import a_period, counted, number, some_names
from ..data.series import DataFile, Doubt, Series, Times
from ..demand.history import PERIODS, Calendar
from .dates import full_date
from .parameters import name_matcher

_KEPT_NOTES = 20
_DAY, _SECOND = np.timedelta64(1, "D"), np.timedelta64(1, "s")


class Appended(NamedTuple):
    calendar: Calendar
    changes: list[str]
    """What differs from the old history, in sentences. A `Doubt` is one that the user should weigh."""
    known: float
    """The share of the new file's items that the old history has."""


def appended(old: Calendar, data: DataFile, progress: Progress) -> Appended:
    """Return a history with a file's sales added. Where both have an item at the same time, the new file holds."""
    if any(each.times is None for each in (*old.data.series, *data.series)):
        raise InputError("file", tr("Without dates, the sales that both files hold cannot be told. Start a new plan."))
    own = Calendar(data)
    if own.own_period not in ("day", old.own_period):
        raise _other_period(old)
    (old_first, old_last), (first, last) = _span(old.data), _span(data)
    if not (old.has_clock and own.has_clock):
        first, last = _midnight(first), _midnight(last) + _DAY - _SECOND
    names, match = [each.name for each in old.data.series], name_matcher([each.name for each in old.data.series])
    newer: dict[str, Series] = {}
    for each in _with_zeros(data, old.data) if data.is_log and not old.data.is_log else data.series:
        twin = match(each.name)
        newer[each.name if twin is None or twin in newer else twin] = each
    series, before = [], 0.0
    for index, each in enumerate(old.data.series):
        if index % 500 == 0:
            progress(index / len(names))
        merged, replaced = _merged(each, newer.get(each.name), first, last, keep_gaps=not data.is_log)
        series.append(merged)
        before += replaced
    fresh = [each for name, each in newer.items() if match(name) != name]
    notes = tuple(dict.fromkeys([*data.notes, *map(str, old.data.notes[:_KEPT_NOTES])]))
    whole = replace(old.data, series=(*series, *fresh), notes=notes)
    calendar = Calendar(whole, old.per if old.per in PERIODS else None, old.closed_days)
    if calendar.own_period != old.own_period:
        raise _other_period(old)
    unsold = [name for name in names if name not in newer or not newer[name].values.any()]
    again = sum(float(each.values[_times(each) <= old_last].sum()) for each in newer.values())
    changes = _in_words(old, calendar, (old_first, old_last), (first, last), (before, again))
    if fresh:
        changes.append(tr("New items: {names}.", names=some_names([each.name for each in fresh])))
    if unsold and last > old_last:
        changes.append(tr("No sales in this file: {items}. Their history stays.", items=counted(len(unsold), "item")))
    return Appended(calendar, changes, 1 - len(fresh) / len(newer))


def _merged(old: Series, new: Series | None, first: Times, last: Times, keep_gaps: bool) -> tuple[Series, float]:
    """Return one item's sales, and the total of those that gave way. With `keep_gaps`, none gives way to a gap."""
    if new is None:
        return old, 0.0
    times = _times(old)
    gone = np.isin(_midnight(times), _midnight(_times(new))) if keep_gaps else np.ones(len(times), dtype=bool)
    gone &= (first <= times) & (times <= last)
    times, values = np.append(times[~gone], _times(new)), np.append(old.values[~gone], new.values)
    order = np.argsort(times, kind="stable")
    merged = Series(old.name, values[order], times[order], new.description or old.description, new.price or old.price)
    return merged, float(old.values[gone].sum())


def _with_zeros(log: DataFile, table: DataFile) -> list[Series]:
    """Return a log as a table has it: with one value for each day and item, which is 0 where nothing sold."""
    days = np.unique(np.concatenate([_midnight(_times(each)) for each in log.series]))
    sold = name_matcher([each.name for each in log.series])
    unsold = [Series(each.name, np.zeros(len(days)), days) for each in table.series if sold(each.name) is None]
    sums = (np.bincount(np.searchsorted(days, _midnight(_times(each))), each.values, len(days)) for each in log.series)
    return [
        *(replace(each, values=own.astype(float), times=days) for each, own in zip(log.series, sums, strict=True)),
        *unsold,
    ]


def _in_words(
    old: Calendar, new: Calendar, had: tuple[Times, Times], given: tuple[Times, Times], overlap: tuple[float, float]
) -> list[str]:
    (old_first, old_last), (first, last) = ([_date(each) for each in span] for span in (had, given))
    added = new.extent[1] - old.extent[1]
    changes = [
        tr(
            "The file runs from {first} to {last}, and adds {periods}. The history will run from {start} to {end}.",
            first=full_date(first), last=full_date(last), periods=counted(added, new.per),
            start=full_date(min(first, old_first)), end=full_date(max(last, old_last)),
        )
    ]  # fmt: skip
    if given[0] <= had[1] and given[1] >= had[0]:
        days = {"first": full_date(max(first, old_first)), "last": full_date(min(last, old_last))}
        changes.append(tr("The sales from {first} to {last} are in both, and are counted once.", **days))
        if abs(overlap[0] - overlap[1]) > 1e-6 and given[0] >= had[0]:
            totals = {"old": number(overlap[0], 7), "new": number(overlap[1], 7)}
            changes.append(Doubt(tr("Their total changes from {old} to the new file's {new}.", **totals)))
    usual = {"week": 7, "month": 31}.get(old.own_period or "", 8 - old.open_weekdays)
    if (gap := max((first - old_last).days, (old_first - last).days)) > usual:
        changes.append(Doubt(tr("{days} between the two have no sales in either file.", days=counted(gap - 1, "day"))))
    return changes


def _other_period(old: Calendar) -> InputError:
    text = tr(
        "The history has one value {per_period}, and this file does not fit in with that. Export it in the same way "
        "as before, or start a new plan.",
        per_period=a_period(old.own_period or "period"),
    )
    return InputError("file", text)


def _times(series: Series) -> Times:
    assert series.times is not None
    return series.times.astype("datetime64[s]", copy=False)


def _span(data: DataFile) -> tuple[Times, Times]:
    ends = np.concatenate([_times(each)[[0, -1]] for each in data.series if len(each.values)])
    return ends.min(), ends.max()


def _midnight(times: Times) -> Times:
    return times.astype("datetime64[D]").astype("datetime64[s]")


def _date(time: Times) -> date:
    day: date = time.astype("datetime64[D]").item()
    return day

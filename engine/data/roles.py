"""Which column is the time, which the item, and which hold demand."""

import re
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from ..core.errors import InputError
from ..core.language import tr
from ..core.text import listed, quoted, suggestion
from . import headers
from .dates import is_period_label
from .headers import says
from .series import Doubt, ReadOptions
from .table import Column, SourceTable, is_total, kind_of

_QUARTER = re.compile(r"(?<![a-z])q[1-4]", re.IGNORECASE)


@dataclass
class Roles:
    """The role of each column of a table.

    `layout` is `log` (an item column, and one value column or none), `columns` or `rows`.
    """

    layout: str = "columns"
    date: Column | None = None
    parts: dict[str, Column] = field(default_factory=dict)
    """Columns for the `year`, `month`, `day` or `hour`, or for the time of day (`clock`)."""
    item: Column | None = None
    values: list[Column] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    @property
    def dated(self) -> bool:
        return self.date is not None or "year" in self.parts

    def by_column(self, table: SourceTable) -> tuple[str, ...]:
        roles = dict.fromkeys([self.date, *self.parts.values()], "time") | dict.fromkeys(self.values, "value")
        return tuple("item" if column is self.item else roles.get(column, "ignored") for column in table.columns)


def assign_roles(table: SourceTable, options: ReadOptions) -> Roles:
    if options.roles is not None and len(options.roles) == len(table.columns):
        return _as_chosen(table, options.roles, options.layout)
    time, item, value = (_named(table, key, getattr(options, key)) for key in ("time", "item", "value"))
    if options.layout == "rows" or not (options.layout or time or value):
        across = _periods_across(table, item, forced=options.layout == "rows")
        if across:
            return across
    free = [
        column
        for column in table.columns
        if column not in (time, item, value) and column.holds != "nothing" and not column.aside
    ]
    roles = _time_roles(time, free)
    free = [column for column in free if column is not roles.date and column not in roles.parts.values()]
    if options.layout != "columns":
        roles.item = item or _item_column(free, roles)
    numbers = [column for column in free if column.holds == "number" and column is not roles.item]
    if value:
        roles.values = [value]
    elif roles.item or options.layout == "log":
        roles.values = _quantity_column([column for column in free if column is not roles.item], roles.notes)
    else:
        demand = [column for column in numbers if not _is_bookkeeping(column)]
        priceless = [column for column in demand if not says(column.name, headers.PRICE)]
        hours = [column for column in numbers if kind_of(column.name) == "clock"]
        priceless = hours if len(hours) > 3 and roles.dated else priceless
        roles.values = priceless or demand or ([] if _repeats(roles) else numbers[-1:])
        taken = set(roles.values)
        if ignored := [quoted(column.name) for column in numbers if column not in taken]:
            roles.notes.append(
                tr("Not taken as demand: {ignored}. To read one, name it as the value.", ignored=listed(ignored))
            )
    if not roles.values and not roles.dated:
        raise InputError("file", tr("No column of dates and no column of amounts was found. Open a table of sales."))
    roles.layout = "log" if roles.item or not roles.values or options.layout == "log" else "columns"
    return roles


def _as_chosen(table: SourceTable, chosen: tuple[str, ...], layout: str | None) -> Roles:
    times, items, values = (
        [column for column, role in zip(table.columns, chosen, strict=True) if role == wanted]
        for wanted in ("time", "item", "value")
    )
    if len(items) > 1:
        raise InputError("item", tr("Only one column can name the item."))
    item = items[0] if items else None
    if layout == "rows" or (layout is None and item and len(values) > 1 and not times):
        if not values:
            raise InputError("value", tr("Mark the columns that hold the periods as values."))
        return Roles("rows", item=item, values=values)
    roles = _time_roles(None, times, chosen=True)
    roles.item, roles.values = item, values
    if item and len(values) > 1:
        raise InputError("value", tr("With an item column, only one column can be the value. Ignore the others."))
    if not values and not roles.dated:
        raise InputError("value", tr("Mark a column as the value, or as the time."))
    roles.layout = "log" if item or not values or (layout == "log" and len(values) == 1) else "columns"
    return roles


def _named(table: SourceTable, option: str, name: str | None) -> Column | None:
    if name is None:
        return None
    for column in table.columns:
        if column.name.casefold() == name.strip().casefold():
            return column
    if name.isdecimal() and len(name) < 9 and 1 <= int(name) <= len(table.columns):
        return table.columns[int(name) - 1]
    names = [column.name for column in table.columns[:30]]
    raise InputError(
        option, tr("There is no column “{name}”. {suggestion}", name=name, suggestion=suggestion(name, names))
    )


def _periods_across(table: SourceTable, item: Column | None, forced: bool) -> Roles | None:
    """Read items as rows, if the header is a run of dates, of labels such as W1 or Jan, or of numbers."""
    periods = [column for column in table.columns if kind_of(column.name) == "date"]
    dated = len(periods) >= 2
    if not dated:
        periods = [column for column in table.columns if is_period_label(column.name)]
        counted = [column for column in table.columns if column.name.isdecimal() and len(column.name) < 7]
        if len(counted) > 2 and all(int(b.name) - int(a.name) == 1 for a, b in pairwise(counted)):
            periods = counted
    periods = [column for column in periods if not column.aside]
    finer = [column for column in periods if not _QUARTER.search(column.name)]
    periods = finer if len(finer) > 2 else periods  # quarters among months are subtotals
    if forced and len(periods) < 2:
        periods = [c for c in table.columns[1:] if c.holds != "text" and c is not item and not is_total(c.name)]
    taken = set(periods)
    labels = [c for c in table.columns if c not in taken and c.holds != "nothing" and not (c.aside or is_total(c.name))]
    if not forced and not dated:
        down = any(
            c.holds == "date" or all(map(is_period_label, c.sample)) or headers.calendar_part(c.name) for c in labels
        )
        if len(periods) < 3 or down or not any(c.holds == "text" or says(c.name, headers.ITEM) for c in labels):
            return None
    labels.sort(key=lambda column: (not says(column.name, headers.ITEM), _is_bookkeeping(column), -column.distinct))
    roles = Roles("rows", item=item or next(iter(labels), None), values=periods)
    if unused := [
        quoted(c.name) for c in table.columns if c not in taken and c is not roles.item and c.holds == "number"
    ]:
        roles.notes.append(tr("Not taken as periods: {unused}.", unused=listed(unused)))
    return roles


def _time_roles(time: Column | None, free: list[Column], chosen: bool = False) -> Roles:
    dates = [column for column in free if column.holds == "date" and (chosen or not says(column.name, headers.ITEM))]
    dates.sort(key=lambda column: -round(10 * float(np.mean(column.codes > 0))))  # the fullest first
    clocks = [column for column in free if column.holds == "clock"]
    parts = {part: column for column in reversed(free) if (part := headers.calendar_part(column.name))}
    if time and time.holds == "clock":
        clocks = [time]
        time = None
    roles = Roles(date=time or (dates[0] if dates else None))
    if not roles.date and {"year", "month"} <= parts.keys():
        roles.parts = {part: parts[part] for part in ("year", "month", "day") if part in parts}
        if "day" in roles.parts and roles.parts["day"].holds != "number":
            del roles.parts["day"]
    elif not roles.date and chosen and free:
        roles.date = free[0]
    elif not time and len(dates) > 1:
        roles.notes.append(
            Doubt(tr("“{first}” was taken as the time, not “{second}”.", first=dates[0].name, second=dates[1].name))
        )
    if roles.dated and clocks:
        roles.parts["clock"] = clocks[0]
    elif roles.dated and "hour" in parts and all(re.fullmatch(r"[01]?\d|2[0-4]", c) for c in parts["hour"].sample):
        roles.parts["hour"] = parts["hour"]
    return roles


def _moments(roles: Roles, *more: Column) -> int:
    """Return how many different rows the time's columns, and some more, make."""
    keys: np.ndarray = np.zeros(1, dtype=np.uint64)
    for column in (roles.date, *roles.parts.values(), *more):
        if column:
            keys = keys * np.uint64(0x9E3779B97F4A7C15) + column.codes.astype(np.uint64)
    return 1 + int(np.count_nonzero(np.diff(np.sort(keys))))


def _repeats(roles: Roles) -> bool:
    column = roles.date or roles.parts.get("year")
    return column is not None and _moments(roles) < 0.95 * len(column.codes)


def _item_column(free: list[Column], roles: Roles) -> Column | None:
    repeats = _repeats(roles)
    numbers = {column for column in free if column.holds == "number"}
    # "Item A" and "Item B" head the columns of a table, where one "Item" heads a column of codes.
    named = [column for column in free if says(column.name, headers.ITEM) and not says(column.name, headers.QUANTITY)]
    coded = [column for column in named if column in numbers]
    if len(coded) > (2 if repeats else 1) or (len(numbers) == 1 and not repeats):
        named = [column for column in named if column not in numbers]
    named = [column for column in named if not says(column.name, headers.MONEY)]
    texts = [column for column in free if column.holds == "text" and not says(column.name, headers.IDENTITY)]
    texts = [column for column in texts if not headers.calendar_part(column.name)]
    if roles.dated:  # a weekday's name or a remark on the day is no item
        days = Roles(date=roles.date, parts={k: c for k, c in roles.parts.items() if k not in ("clock", "hour")})
        filled = [column for column in texts if np.count_nonzero(column.codes) > len(column.codes) / 2]
        varying = [column for column in filled if _moments(days, column) > _moments(days)]
        if roles.date and not varying:  # a report may put each item's name on a row of its own
            varying = [column for column in texts if not np.any((column.codes > 0) & (roles.date.codes > 0))]
        texts = varying if repeats and varying else texts if not numbers else _sold_things(filled)
    else:
        texts = [column for column in texts if column.distinct < len(column.codes) / 2]
    labelled = [c for c in free if repeats and says(c.name, headers.ITEM_LABEL) and (c in numbers or c in texts)]
    candidates = named or labelled or texts
    if not candidates:
        return None
    chosen = max(candidates, key=lambda column: (column.distinct, column.holds == "text"))
    if len(candidates) > 1 or not named:
        roles.notes.append(
            Doubt(tr("“{name}” was taken as the item. If that is wrong, choose the item column.", name=chosen.name))
        )
    return chosen


def _sold_things(texts: list[Column]) -> list[Column]:
    """Where no two rows share a time, only its header can show that a column of text names the items."""
    return [column for column in texts if says(column.name, headers.ITEM_LABEL)]


def _quantity_column(free: list[Column], notes: list[str]) -> list[Column]:
    numbers = [column for column in free if column.holds == "number"]
    possible = [column for column in numbers if not says(column.name, headers.MONEY) and not _is_bookkeeping(column)]
    possible.sort(key=lambda column: headers.sales_rank(column.name), reverse=True)
    named = [column for column in free if says(column.name, headers.QUANTITY)]
    if not possible:
        if passed := [quoted(column.name) for column in dict.fromkeys([*named, *numbers])]:
            note = tr("Each row counts as one unit: {passed} was not taken as a quantity.", passed=listed(passed))
            notes.append(Doubt(note) if named else note)
    elif named != possible[:1] and (named or len(numbers) > 1 or not says(possible[0].name, headers.DEMAND)):
        notes.append(
            Doubt(
                tr(
                    "“{name}” was taken as the quantity. If that is wrong, choose the value column.",
                    name=possible[0].name,
                )
            )
        )
    return possible[:1]


def _is_bookkeeping(column: Column) -> bool:
    """Whether a column of numbers is a part of the date, a serial number or a total."""
    if headers.calendar_part(column.name) or is_total(column.name):
        return True
    if says(column.name, headers.DEMAND) or says(column.name, headers.QUANTITY):
        return False
    if says(column.name, headers.IDENTITY) and not re.search(r"\d|(?:store|customer) \w$", headers.plain(column.name)):
        return True
    first = [column.pool[code] for code in column.codes[:50].tolist()]
    serial = [int(cell) for cell in first if cell.isdecimal() and len(cell) < 16]
    return len(serial) > 9 and serial[0] <= 1 and serial == list(range(serial[0], serial[0] + len(serial)))

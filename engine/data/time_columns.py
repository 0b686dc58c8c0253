"""Which columns give a row's time, and which headers are periods."""

import re
from collections.abc import Sequence
from itertools import pairwise

from ..core.language import tr
from .cells import is_total, is_year, kind_of
from .dates import from_year_month, is_period_label, month_of, split_clock
from .evidence import Evidence
from .series import Doubt
from .table import Column
from .vocabulary import UNKNOWN, calendar_part, meanings, means

_QUARTER = re.compile(r"(?<![a-z])q[1-4]", re.IGNORECASE)
_HOUR = re.compile(r"[01]?\d|2[0-4]")


def time_parts(
    evidence: Evidence, free: Sequence[Column], named: Column | None, chosen: bool, notes: list[str]
) -> dict[str, Column]:
    """Return the columns of the time, by their part: `date` or `year`, `month`, …, and `clock` or `hour`.

    The user `named` one column as the time, or has `chosen` all of `free`.
    """
    clocks = [column for column in free if column.holds == "clock"]
    if named and named.holds == "clock":
        clocks, named = [named], None
    calendar = {part: column for column in reversed(free) if (part := _part_of(column, column is free[0]))}
    if named and _part_of(named, True) == "year":
        calendar["year"], named, free = named, None, []
    dates = [column for column in free if column.holds == "date" and (chosen or not means(column.name, "item"))]
    dates.sort(key=lambda column: -_date_score(evidence, column))
    parts: dict[str, Column] = {}
    if named or dates:
        parts["date"] = named or dates[0]
        if not named and (rivals := [each for each in dates[1:] if _is_rival(evidence, dates[0], each)]):
            text = tr("“{first}” was taken as the time, not “{second}”.", first=dates[0].name, second=rivals[0].name)
            notes.append(text if means(rivals[0].name, "later") > means(dates[0].name, "later") else Doubt(text))
    elif "year" in calendar:
        finer = next(
            (each for each in (("month", "day"), ("month",), ("week",), ("quarter",)) if {*each} <= {*calendar}), ()
        )
        parts = {part: calendar[part] for part in ("year", *finer)}
    elif chosen and free:
        parts["date"] = free[0]
    if parts and clocks and not ("date" in parts and _has_clock(parts["date"])):
        parts["clock"] = min(clocks, key=lambda column: means(column.name, "later"))
    elif parts and "hour" in calendar and not ("date" in parts and _has_clock(parts["date"])):
        parts |= {part: calendar[part] for part in ("hour", "minute") if part in calendar}
    return parts


def _part_of(column: Column, is_first: bool) -> str | None:
    """Return the part of the calendar that a column holds, if both its header and its cells allow it."""
    part, cells = calendar_part(column.name), column.sample
    if not cells:
        return None
    if any(map(is_year, cells[:3])) and sum(map(is_year, cells)) > 0.9 * len(cells) and column.holds != "date":
        said = meanings(column.name)
        years = sorted({int(cell[:4]) for cell in cells if is_year(cell)})
        in_order = len(years) > 3 and years[-1] - years[0] < 2.5 * len(years) and cells == sorted(cells)
        if part or ("year" in said and UNKNOWN not in said) or said == {"date"} or (is_first and in_order):
            return "year"
    if column.holds == "text" and all(map(month_of, cells)):
        return "month"
    if part == "hour" or (part == "cycle" and len(set(cells)) > 20):
        return "hour" if all(map(_HOUR.fullmatch, cells)) else None
    if part in ("day", "minute") and column.holds != "number":
        return None
    return None if part == "year" else part


def _has_clock(column: Column) -> bool:
    return len({split_clock(cell)[1] for cell in column.sample} - {None}) > 1


def _date_score(evidence: Evidence, column: Column) -> float:
    """Return the evidence that a column dates the sale: it is full and fine, and not called a later step."""
    days = len({split_clock(cell)[0] for cell in column.sample})
    return (
        6 * round(evidence.filled(column), 1)
        - 2 * means(column.name, "later", "person")
        + 0.5 * _has_clock(column)
        + 1.5 * min(days / max(min(len(column.sample), 30) / 2, 2), 1)
    )


def _is_rival(evidence: Evidence, best: Column, other: Column) -> bool:
    """Return whether another column of dates is nearly as likely, and is more than the same time written coarser."""
    close = _date_score(evidence, other) > _date_score(evidence, best) - 2.5
    rows = evidence.rows[:: 1 + evidence.size // 50].tolist()
    same_days = all(split_clock(best.cell(row))[0] == split_clock(other.cell(row))[0] for row in rows)
    return close and not same_days and not (calendar_part(other.name) and evidence.determines([best], other))


def header_date(name: str) -> str | None:
    """Return the date that a header spells, if any."""
    return name if kind_of(name) == "date" else from_year_month(name)


def period_columns(columns: Sequence[Column]) -> tuple[list[Column], bool]:
    """Return the columns whose headers are dates, labels such as W1 or a run of numbers, and whether they are dates."""
    periods = [column for column in columns if header_date(column.name)]
    numbered = [column for column in columns if column.name.isdecimal()]
    if not all(header_date(column.name) for column in numbered if len(column.name) == 6):
        periods = [column for column in periods if kind_of(column.name) == "date"]  # some item codes look like months
    if not (dated := len(periods) >= 2):
        periods = [column for column in columns if is_period_label(column.name)]
        counted = [column for column in numbered if len(column.name) < 7]
        if len(counted) > 2 and all(int(b.name) - int(a.name) == 1 for a, b in pairwise(counted)):
            periods = counted
    periods = [column for column in periods if not column.aside]
    finer = [column for column in periods if not _QUARTER.search(column.name)]
    return finer if len(finer) > 2 else periods, dated  # quarters among months are subtotals


def across(parts: dict[str, Column], columns: Sequence[Column]) -> tuple[str, list[Column]] | None:
    """Return the part of the time that the headers hold while the rows hold the rest, and the columns of it."""
    columns = [column for column in columns if not is_total(column.name) and not column.aside]
    numbered = [column for column in columns if column.name.isdecimal() and len(column.name) < 3]
    counted = [int(column.name) for column in numbered]
    if set(parts) == {"year"}:
        found = "month", numbered if counted == list(range(1, 13)) else [c for c in columns if month_of(c.name)]
    elif set(parts) == {"month"}:
        found = "year", [column for column in columns if is_year(column.name)]
    elif counted == list(range(1, 32)) and parts and not parts.keys() & {"day", "clock", "hour"}:
        found = "day", numbered
    elif counted in (list(range(24)), list(range(1, 25))) and parts.keys() & {"date", "day"}:
        found = "hour", numbered
    else:
        found = "clock", [column for column in columns if parts and kind_of(column.name) == "clock"]
    return found if len(found[1]) > (1 if found[0] == "year" else 3) else None


def month_column(columns: Sequence[Column]) -> dict[str, Column]:
    """Return the time's parts where the rows are months of no particular year."""
    return next(({"month": column} for column in columns[:5] if _part_of(column, False) == "month"), {})

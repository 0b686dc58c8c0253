"""The times of a table's rows. The order of day and month is decided for a whole column."""

import itertools
import re
from collections import defaultdict
from collections.abc import Sequence
from datetime import date
from functools import cache

import numpy as np

from ..core.arrays import Integers
from ..core.language import tr
from ..core.progress import Progress
from .dates import ORDER_NAMES, day_number, day_without_year, split_clock
from .series import Doubt, Times

NO_TIME = np.iinfo(np.int64).min  # NaT
_RUN = 10_000
_ISO = re.compile(r"\d{4}-\d\d-\d\d[ T]\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?(?:Z| UTC| ?[+-]\d\d:?\d\d)?", re.ASCII)


def parse_times(cells: Sequence[str], day_first: bool | None, progress: Progress) -> tuple[Times, list[str]]:
    """The time of each cell, NaT where there is none, and a note if the order was a guess."""
    times = np.full(len(cells), NO_TIME)
    days_of, stamps = np.full(len(cells), -1), _Stamps()
    for start, end in itertools.pairwise(
        [0, *range(1, len(cells), _RUN), len(cells)] if cells else ()
    ):  # the first may be empty
        progress(start / len(cells))
        run, some = slice(start, end), cells[start:end]
        if (plain := _iso(some)) is not None:
            times[run] = plain
            continue
        days_of[run], times[run] = stamps.split(some)
    days, notes = _days(list(stamps.days), day_first, len(set(times[:: 1 + len(times) // 100].tolist())) > 2)
    midnights = np.array([*(NO_TIME if day is None else 86_400 * day for day in days), 0])[days_of]
    return np.where(midnights == NO_TIME, NO_TIME, midnights + times).astype("datetime64[s]"), notes


def parse_clocks(cells: Sequence[str]) -> Integers:
    """Return clock times as seconds from midnight, or −1. Of a range such as 9:00-10:00, the start counts."""
    found = (split_clock(cell) for cell in cells)
    return np.array([-1 if seconds is None else seconds for _, seconds in found])


def _iso(cells: Sequence[str]) -> Integers | None:
    """Return the seconds of cells that are all ISO times of one length, or else None."""
    if not _ISO.fullmatch(cells[0]):
        return None
    joined, width = ("\n".join(cells) + "\n").encode(), len(cells[0]) + 1
    if len(joined) != width * len(cells):
        return None
    letters = np.frombuffer(joined, np.uint8).reshape(-1, width).T.copy()
    digits = letters - np.uint8(ord("0"))
    is_digit = digits[:, 0] < 10
    if (digits[is_digit] > 9).any() or (letters[~is_digit] != letters[~is_digit, :1]).any():
        return None
    places = (0, 2, 5, 8, 11, 14, 17 if width > 18 and is_digit[17] and cells[0][16] == ":" else 14)
    century, year, month, day, hour, minute, second = (
        10 * digits[at].astype(np.int64) + digits[at + 1] for at in places
    )
    months = (12 * (100 * century + year - 1970) + month - 1).astype("datetime64[M]")
    days = months.astype("datetime64[D]") + (day - 1)
    valid = (century > 18) & (century < 22) & (month > 0) & (month < 13) & (hour < 24) & (minute < 60) & (second < 60)
    if not valid.all() or (days.astype("datetime64[M]") != months).any():
        return None
    return np.asarray(86_400 * days.view(np.int64) + 3_600 * hour + 60 * minute + second * (places[-1] == 17))


class _Stamps:
    """Splits time stamps. A long log has few different days and clock times, so each is worked out once."""

    def __init__(self) -> None:
        self.days: defaultdict[str, int] = defaultdict(itertools.count().__next__)
        self._day = cache(lambda head: self.days[split_clock(f"{head} 00:00")[0]])
        self._clock = cache(_bare_clock)

    def split(self, cells: Sequence[str]) -> tuple[Integers, Integers]:
        """Return the index in `days` of each cell's day, and its seconds from midnight."""
        cuts = [cell.find(":") - 2 for cell in cells]
        quick = [cut > 0 and cell.isascii() for cell, cut in zip(cells, cuts, strict=True)]
        seconds = [self._clock(cell[cut:]) if good else -1 for cell, cut, good in zip(cells, cuts, quick, strict=True)]
        days = [self._day(cell[:cut]) if at >= 0 else -1 for cell, cut, at in zip(cells, cuts, seconds, strict=True)]
        for index in np.flatnonzero(np.array(days) < 0).tolist():
            text, clock = split_clock(cells[index])
            days[index], seconds[index] = self.days[text], clock or 0
        return np.array(days), np.array(seconds)


def _bare_clock(tail: str) -> int:
    rest, seconds = split_clock(tail)
    return seconds if seconds is not None and rest in ("", "t") else -1


def _days(texts: list[str], day_first: bool | None, timed: bool) -> tuple[list[int | None], list[str]]:
    orders = list(ORDER_NAMES) if day_first is None else ["dmy" if day_first else "mdy"]
    readings = {order: [day_number(text, order) for text in texts] for order in orders}
    fewest = min(days.count(None) for days in readings.values())
    possible = [order for order, days in readings.items() if days.count(None) == fewest]
    best = max(possible, key=lambda order: (not timed and _are_firsts(readings[order]), _regularity(readings[order])))
    yearless = [day_without_year(text, date.today()) for text in texts]
    if yearless.count(None) < fewest or (
        yearless.count(None) == fewest and _gap(readings[best]) > 300 > _gap(yearless) > 0
    ):
        return yearless, [Doubt(tr("The dates have no year, so the latest was taken. Weekdays may be wrong."))]
    for other in possible:
        if differing := [text for text, a, b in zip(texts, readings[best], readings[other], strict=True) if a != b]:
            return readings[best], [
                Doubt(
                    tr(
                        "Dates such as {example} were read {order}, but could be {other}. If "
                        "that is wrong, set the date order.",
                        example=differing[0],
                        order=tr(ORDER_NAMES[best]),
                        other=tr(ORDER_NAMES[other]),
                    )
                )
            ]
    return readings[best], []


def _gap(days: list[int | None]) -> float:
    gaps = np.diff(sorted({day for day in days if day is not None}))
    return float(np.median(gaps)) if len(gaps) else 0


def _are_firsts(days: list[int | None]) -> bool:
    """Return whether the dates are all the first of a month.

    1/1, 2/1, 3/1 … are far more often months than the first days of January.
    """
    known = np.array([day for day in days if day is not None], dtype="datetime64[D]")
    return len(known) > 2 and bool(np.all(known == known.astype("datetime64[M]")))


def _regularity(days: list[int | None]) -> tuple[int, int]:
    """Score an order of day and month.

    The right order leaves even gaps between the dates, and keeps them close together.
    """
    gaps = np.diff(sorted({day for day in days if day is not None}))
    if not len(gaps):
        return 0, 0
    return int(np.sum(np.abs(gaps / np.median(gaps) - 1) < 0.12)), -int(gaps.sum())

"""Dates and times as people write them. The order of day and month is decided for a whole column."""

import re
import unicodedata
from collections.abc import Sequence
from datetime import date
from functools import lru_cache

import numpy as np

from ..progress import Progress
from .series import Times

_MONTH_NAMES = (
    "january januar janvier enero gennaio jänner",
    "february februar février febrero febbraio",
    "march märz mrz mars marzo",
    "april avril abril aprile",
    "may mai mayo maggio",
    "june juni juin junio giugno",
    "july juli juillet julio luglio",
    "august août agosto",
    "september septembre septiembre settembre",
    "october oktober octobre octubre ottobre",
    "november novembre noviembre",
    "december dezember décembre diciembre dicembre",
)
_MONTHS = {
    name[:length]: month
    for month, names in enumerate(_MONTH_NAMES, start=1)
    for name in names.split()
    for length in (3, 4, len(name))
}
_ERAS = {"令和": 2018, "r": 2018, "平成": 1988, "h": 1988}
_CLOCK = re.compile(
    r"(?:^|(?<=[\st,日)]))(午前|午後)?\s*(\d{1,2})[:時h](\d\d?)分?(?::?(\d\d)(?:[.,]\d+)?秒?)?"
    r"\s*(?:([ap])\.?m\.?)?\s*(?:z|utc|gmt|[a-z]{1,3}t|[+-]\d\d:?\d\d|[+-]\d\d)?$"
)
_WEEKDAY = re.compile(r"\b(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\b|\(.\)|.曜日|(?<=\d)(?:st|nd|rd|th)\b|\b(?:of|de)\b")
_EPOCH = date(1970, 1, 1).toordinal()
_ORDER_NAMES = {"dmy": "day first", "mdy": "month first", "ymd": "year first"}
NO_TIME = np.iinfo(np.int64).min  # NaT


def split_clock(cell: str) -> tuple[str, int | None]:
    """The text before a time of day, and that time in seconds."""
    text = unicodedata.normalize("NFKC", cell).lower().lstrip("'")
    found = _CLOCK.search(text[-60:])
    if not found:
        return text, None
    hour, minute, second = int(found[2]), int(found[3]), int(found[4] or 0)
    if half := found[1] or found[5]:
        hour = hour % 12 + (12 if half in ("p", "午後") else 0)
    if hour > 24 or minute > 59 or second > 60:
        return text, None
    day = text[: len(text) - len(found[0])]
    return re.sub(r"(?<=\d)t$", "", day).strip(" ,"), 3600 * hour + 60 * minute + second


@lru_cache(maxsize=65_536)
def _day(text: str, order: str) -> int | None:
    """Days since 1970. The order matters only where the spelling leaves it open."""
    if len(text) > 50:
        return None
    text = _WEEKDAY.sub(" ", text).strip(" ,")
    if era := re.match(r"(令和|平成|[rh])(\d\d?|元)(?=[年./])", text):
        text = f"{_ERAS[era[1]] + int(era[2].replace('元', '1'))}{text[era.end() :]}"
    if compact := re.fullmatch(r"((?:19|20)\d\d)(\d\d)(\d\d)", text):
        text = "-".join(compact.groups())
    parts = re.findall(r"[0-9]+|[^\d\s,./年月日'-]+", text)
    figures = [part for part in parts if part.isascii() and part.isdigit()]
    words = [part for part in parts if part not in figures]
    try:
        if week := re.fullmatch(r"(\d{4})[- ]?w(\d\d?)", text):
            return date.fromisocalendar(int(week[1]), int(week[2]), 1).toordinal() - _EPOCH
        if words:
            (word,) = words
            if len(figures) == 1:
                figures.insert(0, "1")
            day, year = reversed(figures) if len(figures[0]) == 4 else figures
            month = str(_MONTHS[word])
        elif len(figures) == 2 and not re.fullmatch(r"\d+[., ]\d+", text):
            (month, year), day = sorted(figures, key=len), "1"
            if len(year) != 4:
                return None
        else:
            named = dict(zip("ymd" if len(figures[0]) == 4 or "年" in text else order, figures, strict=True))
            year, month, day = named["y"], named["m"], named["d"]
        full_year = int(year) + ((2000 if int(year) < 69 else 1900) if len(year) == 2 else 0)
        if not 1900 <= full_year < 2200 or max(len(month), len(day)) > 2:
            return None
        return date(full_year, int(month), int(day)).toordinal() - _EPOCH
    except (ValueError, KeyError, IndexError):
        return None


def is_date(cell: str) -> bool:
    text = split_clock(cell)[0]
    return any(_day(text, order) is not None for order in _ORDER_NAMES)


def from_serial(cell: str) -> str | None:
    """The ISO spelling of a spreadsheet's day count, if that lies between 1970 and 2064."""
    if not re.fullmatch(r"[0-9]{5}([.,][0-9]+)?", cell):
        return None
    days = float(cell.replace(",", ".")) - 25_569  # the count of 1970-01-01
    return str(np.datetime64(round(days * 86_400), "s")) if 0 <= days < 34_500 else None


def is_clock(cell: str) -> bool:
    text, seconds = split_clock(cell)
    return seconds is not None and not text


def parse_times(
    dates: Sequence[str], clocks: Sequence[str] | None, day_first: bool | None, progress: Progress
) -> tuple[Times, list[str]]:
    """The time of each cell, NaT where there is none, and a note if the order was a guess."""
    split = {}
    for done, cell in enumerate(distinct := {*dates, *(clocks or ())}):
        if not done % 1024:
            progress(done / len(distinct))
        split[cell] = split_clock(cell)
    texts = list(dict.fromkeys(split[cell][0] for cell in dates))
    days, notes = _days(texts, day_first)
    seconds = {
        cell: NO_TIME if (day := days[text]) is None else 86_400 * day + (clock or 0)
        for cell, (text, clock) in split.items()
        if text in days
    }
    times = np.array([seconds[cell] for cell in dates], dtype=np.int64)
    if clocks is not None:
        of_day = np.array([split[cell][1] or 0 for cell in clocks])
        times = np.where(times == NO_TIME, NO_TIME, times - times % 86_400 + of_day)
    return times.astype("datetime64[s]"), notes


def _days(texts: list[str], day_first: bool | None) -> tuple[dict[str, int | None], list[str]]:
    orders = list(_ORDER_NAMES) if day_first is None else ["dmy" if day_first else "mdy"]
    readings = {order: [_day(text, order) for text in texts] for order in orders}
    fewest = min(days.count(None) for days in readings.values())
    possible = [order for order, days in readings.items() if days.count(None) == fewest]
    best = max(possible, key=lambda order: _regularity(readings[order]))
    notes: list[str] = []
    for other in possible:
        differing = [text for text, a, b in zip(texts, readings[best], readings[other], strict=True) if a != b]
        if differing and not notes:
            notes.append(
                f"Dates such as {differing[0]} were read {_ORDER_NAMES[best]}, but could be "
                f"{_ORDER_NAMES[other]}. If that is wrong, set the date order."
            )
    return dict(zip(texts, readings[best], strict=True)), notes


def _regularity(days: list[int | None]) -> tuple[int, int]:
    """The right order leaves even gaps between the dates, and keeps them close together."""
    gaps = np.diff(sorted({day for day in days if day is not None}))
    if not len(gaps):
        return 0, 0
    return int(np.sum(np.abs(gaps / np.median(gaps) - 1) < 0.12)), -int(gaps.sum())

"""Dates and times as people write them."""

import re
import unicodedata
from datetime import date
from functools import lru_cache

import numpy as np

from ..core.language import phrase

_MONTH_NAMES = (
    "january januari januar janvier enero gennaio jänner janeiro styczeń ocak январь",
    "february februari februar février febrero febbraio fevereiro luty şubat февраль",
    "march maart mrt märz mrz mars marzo março marzec mart март",
    "april avril abril aprile kwiecień nisan апрель",
    "may mei mai mayo maggio maio maj mayıs май",
    "june juni juin junio giugno junho czerwiec haziran июнь",
    "july juli juillet julio luglio julho lipiec temmuz июль",
    "august août agosto augustus sierpień ağustos август",
    "september septembre septiembre settembre setembro wrzesień eylül сентябрь",
    "october oktober octobre octubre ottobre outubro październik ekim октябрь",
    "november novembre noviembre novembro listopad kasım ноябрь",
    "december dezember décembre diciembre dicembre dezembro grudzień aralık декабрь",
)
_MONTHS = {
    name[:length]: month
    for month, names in enumerate(_MONTH_NAMES, start=1)
    for name in names.split()
    for length in (3, 4, len(name))
}
_ERAS = {"令和": 2018, "r": 2018, "平成": 1988, "h": 1988, "昭和": 1925}
_CLOCK = re.compile(
    r"(?:^|(?<=[\st,日)]))(午前|午後)?\s*(\d{1,2})[:時h](\d\d?)分?(?::?(\d\d)(?:[.,]\d+)?秒?)?"
    r"\s*(?:([ap])\.? ?m\.?)?\s*(?:z|utc|gmt|[a-z]{1,3}t|[+-]\d\d:?\d\d|[+-]\d\d)?$"
)
_BARE_HOUR = re.compile(r"(\d{1,4}[-/.年]\w{1,9}[-/.月]\d{1,4}日?)(?:[ t_]+|(?<=日))(\d\d?) ?(?:([ap])m|h|時|uhr)?")
_RANGE_END = re.compile(r"(?:(?<=^\d\d:\d\d)|(?<=^\d:\d\d)|(?<=\d:\d\d(?= ))) ?[-–~〜] ?\d\d?:\d\d$")
_WEEKDAY = re.compile(
    r"\b(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\b|\b(?:[a-z]+tag|mittwoch|mo|di|mi|do|fr|sa|so)\b|\([^)]{1,3}\)|.曜日?"
    r"|(?<=\d)(?:st|nd|rd|th|er)\b|\b(?:of|de)\b"
)
_PERIOD_LABEL = re.compile(
    r"(?:w|wk|week|kw|woche|m|month|monat|period|day|tag|d|t|q|y|year|fy)[ _.-]?\d{1,4}"
    r"|第?\d{1,4}(?:週目?|月|日目?|期|年度?)"
    r"|\d\d?/\d\d?|\d{1,2}-(?:0\d|1[012])|(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?"
)
_EPOCH = date(1970, 1, 1).toordinal()
ORDER_NAMES = {"dmy": phrase("day first"), "mdy": phrase("month first"), "ymd": phrase("year first")}


def split_clock(cell: str) -> tuple[str, int | None]:
    """Return the text before a time of day, and that time in seconds."""
    text = unicodedata.normalize("NFKC", cell).lower().lstrip("'")
    text = _RANGE_END.sub("", text) if text.count(":") > 1 else text
    found = _CLOCK.search(text[-60:])
    if not found:
        bare = _BARE_HOUR.fullmatch(text)
        if not bare or int(bare[2]) > 24:
            return text, None
        return bare[1], 3600 * (int(bare[2]) % 12 + 12 * (bare[3] == "p") if bare[3] else int(bare[2]))
    hour, minute, second = int(found[2]), int(found[3]), int(found[4] or 0)
    if half := found[1] or found[5]:
        hour = hour % 12 + (12 if half in ("p", "午後") else 0)
    if hour > 24 or minute > 59 or second > 60:
        return text, None
    day = text[: len(text) - len(found[0])]
    return re.sub(r"(?<=\d)t$", "", day).strip(" ,"), 3600 * hour + 60 * minute + second


@lru_cache(maxsize=65_536)
def day_number(text: str, order: str) -> int | None:
    """Return a date as days since 1970. The order matters only where the spelling leaves it open."""
    if len(text) > 50:
        return None
    text = _WEEKDAY.sub(" ", text).strip(" ,")
    if era := re.match(r"(令和|平成|昭和|[rh])(\d\d?|元)(?=[年./])", text):
        text = f"{_ERAS[era[1]] + int(era[2].replace('元', '1'))}{text[era.end() :]}"
    if compact := re.fullmatch(r"((?:19|20)\d\d)(\d\d)(\d\d)", text):
        text = "-".join(compact.groups())
    text = re.sub(r"^(\d{4}) ?m(\d\d?)$", r"\1-\2", text).removesuffix("度")
    parts = re.findall(r"[0-9]+|[^\d\s,./年月日'-]+", text)
    figures = [part for part in parts if part.isascii() and part.isdigit()]
    words = [part for part in parts if part not in figures]
    try:
        if week := re.fullmatch(r"(\d{4})[- ]?w(\d\d?)", text):
            return date.fromisocalendar(int(week[1]), int(week[2]), 1).toordinal() - _EPOCH
        if quarter := re.fullmatch(r"(\d{4})[- ]?q([1-4])", re.sub(r"(q\d)[- /]?(\d{4})", r"\2\1", text)):
            return date(int(quarter[1]), 3 * int(quarter[2]) - 2, 1).toordinal() - _EPOCH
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


def day_without_year(text: str, today: date) -> int | None:
    """The latest 5 March, for “5-Mar”, that is not in the future."""
    if not re.fullmatch(r"\d\d?[-. ]+[^\W\d]+\.?|[^\W\d]+[-. ]+\d\d?|\d\d?月\d\d?日", text):
        return None
    days = (day_number(f"{today.year - back}{'年' if '月' in text else ' '}{text}", "ymd") for back in range(5))
    return next((day for day in days if day is not None and day <= today.toordinal() - _EPOCH), None)


def is_date(cell: str) -> bool:
    text = split_clock(cell)[0]
    return any(day_number(text, order) is not None for order in ORDER_NAMES) or bool(
        day_without_year(text, date.today())
    )


def from_serial(cell: str) -> str | None:
    """Return the ISO spelling of a spreadsheet's day count, if that lies between 1970 and 2064."""
    if not re.fullmatch(r"[0-9]{5}([.,][0-9]+)?", cell):
        return None
    days = float(cell.replace(",", ".")) - 25_569  # the count of 1970-01-01
    return str(np.datetime64(round(days * 86_400), "s")) if 0 <= days < 34_500 else None


def from_year_month(cell: str) -> str | None:
    """Return the ISO spelling of a month that is written as 202109."""
    found = re.fullmatch(r"(19[5-9]\d|20[0-6]\d)(0[1-9]|1[012])", cell)
    return f"{found[1]}-{found[2]}-01" if found else None


def from_year_week(cell: str) -> str | None:
    """Return the ISO spelling of the Monday of a week that is written as 2022-13 or 202213."""
    found = re.fullmatch(r"(19[5-9]\d|20[0-6]\d)[-/. ]?([0-4]\d|5[0-3])", cell)
    return week_start(int(found[1]), int(found[2])) if found else None


def week_start(year: int, week: int) -> str:
    """Return the ISO spelling of a week's Monday. Weeks 0 and 53 may lie in the year next to it."""
    return date.fromordinal(date.fromisocalendar(year, 1, 1).toordinal() + 7 * (week - 1)).isoformat()


def from_clock_digits(cell: str) -> str | None:
    """Return the spelling of a time of day that is written as 930, 0930 or 093000."""
    found = re.fullmatch(r"([01]\d|2[0-4])([0-5]\d)([0-5]\d)?", cell.zfill(4 if len(cell) < 5 else 6))
    return ":".join(found.groups("00")) if found else None


def from_digits(cell: str) -> str | None:
    """Return the ISO spelling of a time that is written as 202109301400, or as seconds or milliseconds since 1970."""
    if found := re.fullmatch(r"((?:19|20)\d\d)(0\d|1[012])([0-3]\d)([0-2]\d)(\d\d)?(\d\d)?", cell):
        return "{}-{}-{} {}:{}:{}".format(*found.groups("00"))
    found = re.fullmatch(r"(1[0-9]{9})(?:[0-9]{3}|\.[0-9]+)?", cell)
    return str(np.datetime64(int(found[1]), "s")) if found else None


def is_clock(cell: str) -> bool:
    text, seconds = split_clock(cell)
    return seconds is not None and not text


def month_number(cell: str) -> str:
    return str(_MONTHS.get(cell.lower().rstrip("."), cell.removesuffix("月")))


def month_of(cell: str) -> int | None:
    """Return the month, from 1 to 12, that a cell names in words."""
    number = month_number(text := unicodedata.normalize("NFKC", cell))
    return int(number) if number != text and number.isdecimal() and 1 <= int(number) <= 12 else None


def is_period_label(cell: str) -> bool:
    """Return whether this names a period without dating it: W1, Month 2, March, Tuesday, 4月."""
    text = unicodedata.normalize("NFKC", cell).lower()
    return bool(_PERIOD_LABEL.fullmatch(text)) or text.rstrip(".") in _MONTHS

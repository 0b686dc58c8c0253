"""Days as a buyer reads them. Where a history has no dates, a day is the number of a period."""

from ..core.language import tr
from ..core.text import WEEKDAYS, nth_period, short_weekday
from ..demand.timeline import When


def long_day(day: When) -> str:
    """Write a day that is near, as “Tuesday 6 April”."""
    if isinstance(day, int):
        return nth_period(day, "period")
    return tr("{weekday} {date.day} {date:%B}", weekday=tr(WEEKDAYS[day.weekday()]), date=day)


def short_day(day: When) -> str:
    """Write a day for a narrow column, as “Thu 8 Apr”."""
    if isinstance(day, int):
        return nth_period(day, "period")
    return tr("{weekday} {date.day} {date:%b}", weekday=short_weekday(day.weekday()), date=day)


def full_date(day: When) -> str:
    """Write a day for paper, as “6 April 2027”."""
    return nth_period(day, "period") if isinstance(day, int) else tr("{date.day} {date:%B} {date.year}", date=day)

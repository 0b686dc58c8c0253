"""The weekdays on which a supplier takes orders."""

import re
import unicodedata
from collections.abc import Sequence
from typing import Any

from ..core.language import tr
from ..data.vocabulary import section

_JAPANESE = "月火水木金土日"


def read_weekdays(value: Any) -> tuple[int, ...]:
    """Return the weekdays of a text such as “Tue, Fri” or “Mon-Fri”, counted from Monday as 0."""
    if isinstance(value, list | tuple) and all(day in range(7) for day in value):
        return tuple(sorted({int(day) for day in value}))
    text = re.sub("曜日?", "", unicodedata.normalize("NFKC", str(value)).lower().strip())
    text = section("weekdays")["spans"].get(text, text)
    text = re.sub(r"\s*(?:[-–~〜]|\bto\b)\s*", "-", re.sub(r"\b(?:and|und|et|y)\b|[+|]", " ", text))
    days: set[int] = set()
    for word in re.findall(f"[{_JAPANESE}](?:-[{_JAPANESE}])?|[^\\s,;/&.、・{_JAPANESE}]+", text):
        first, last = _weekday(word.partition("-")[0]), _weekday(word.rpartition("-")[2])
        days.update((first + ahead) % 7 for ahead in range((last - first) % 7 + 1))
    return tuple(sorted(days))


def _weekday(word: str) -> int:
    if len(word) == 1 and word in _JAPANESE:
        return _JAPANESE.index(word)
    for names in section("weekdays")["names"] if len(word) > 1 else ():
        for day, name in enumerate(names.split()):
            if name.startswith(word):
                return day
    raise ValueError(tr("Enter weekdays, such as Tue, Fri."))


def are_weekdays(text: str) -> bool:
    try:
        return bool(read_weekdays(text))
    except ValueError:
        return False


def can_order(order_days: Sequence[int], open_days: Sequence[int]) -> list[bool]:
    """Return for each of the weekdays that are open whether it allows an order. A closed one passes its turn on."""
    moved = {next((day for day in open_days if day >= wanted), open_days[0]) for wanted in order_days}
    return [day in moved for day in open_days]

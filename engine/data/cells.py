"""What one cell holds, judged by itself."""

import re
from functools import lru_cache

from .dates import is_clock, is_date
from .numbers import is_number
from .vocabulary import is_word_for

_PLAIN = re.compile(r"-?\d{1,7}([.,]\d+)?")
_TOTAL_FOR = re.compile("total for ", re.IGNORECASE)
_UNIT = re.compile(
    r"[-–$€£¥%#]|[(\[].{1,12}[)\]]|\d+[sdn]|[^\s/]{1,5} ?/ ?[^\s/]{1,4}|[ymdhs]{2,4}([-/.: ]+[ymdhs]{2,4})+|°?[cf]"
    r"|[km]?(?:g|l|m|wh?)|m\^?[23³]|pcs?|ea|stk|cfs|[gl]p[ms]|bar|psi|eur|usd|gbp|jpy|ts|rn|avg|smp|tot|[個円本]"
    r"|(?:var)?char.*|int(?:eger)?|float|double|string|numeric|decimal",
    re.IGNORECASE,
)


@lru_cache(maxsize=65_536)
def kind_of(cell: str) -> str:
    """Return what a cell holds: clock, date, number or text."""
    if _PLAIN.fullmatch(cell):
        return "number"
    return "clock" if is_clock(cell) else "date" if is_date(cell) else "number" if is_number(cell) else "text"


@lru_cache(maxsize=65_536)
def is_total(label: str) -> bool:
    """Return whether a label can only be that of a total."""
    return bool(_TOTAL_FOR.match(label)) or is_word_for(label, "total")


def is_group_total(label: str) -> bool:
    """Return whether a label may be a group's total, as “Total Oil” is. A toothpaste may have such a name too."""
    words = label.replace(":", " ").split()
    return bool(words) and (is_total(words[0]) or is_total(words[-1]) or label.endswith(("計", "计")))


def is_unit(cell: str) -> bool:
    """Return whether a cell is a unit or a format, such as stands under a header: m³/h, [kg], $, 14n, dd/mm/yyyy."""
    return len(cell) < 25 and bool(_UNIT.fullmatch(cell))


def is_year(cell: str) -> bool:
    """Return whether a cell is a year, or a year that runs into the next, such as 2019/20."""
    return bool(re.fullmatch(r"(?:18|19|20)\d\d(?:\.0|年度?|[-/–](?:\d\d){1,2})?", cell))

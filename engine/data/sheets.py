"""One table from a workbook that has a sheet for each month or year."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

from ..core.errors import InputError
from ..core.language import tr
from ..core.text import listed, quoted
from .cells import is_total, kind_of
from .dates import from_year_month, is_period_label, month_of
from .grid import Grid, build_grid
from .header_rows import find_header
from .vocabulary import calendar_part, meanings

Rows = list[list[str | float]]
_LOOKED_AT = 40  # rows of each sheet


@dataclass(frozen=True)
class _Top:
    """The start of a sheet's table."""

    name: str
    header: list[str]
    row: int
    """The number of rows down to the header."""
    dates: set[str]


def stacked(
    names: list[str], rows_of: Callable[[str, int | None], Rows], forced: bool
) -> tuple[Grid, list[str]] | None:
    """Return the sheets that share their headers as one grid, and their names, if they follow each other in time.

    Sheets that cover the same dates, such as those of stores, are stacked only if that is `forced`.
    """
    if len(names) < 2:
        return None
    tops = [top for name in names if not is_total(name) and (top := _top(name, rows_of(name, _LOOKED_AT)))]
    alike = max(([each for each in tops if _agree(each, top)] for top in tops[:12]), key=len, default=[])
    if len(alike) < 2:
        return None
    periods = [top for top in alike if _names_a_period(top.name)]
    in_turn = all(one.dates and other.dates and one.dates.isdisjoint(other.dates) for one, other in pairwise(alike))
    if not (forced or in_turn):
        if len(periods) < 2:
            return None
        alike = periods
    label = _label_column(alike, in_turn)
    header = list(dict.fromkeys(key for top in alike for key in _keys(top.header)))
    rows: Rows = [[*(name for name, _ in header), *filter(None, [label])]]
    for top in alike:
        own = {key: at for at, key in enumerate(_keys(top.header))}
        places = [own.get(key, -1) for key in header]
        extra: list[str | float] = [top.name] * bool(label)
        rows += (
            [*(row[at] if 0 <= at < len(row) else "" for at in places), *extra]
            for row in rows_of(top.name, None)[top.row :]
            if any(cell != "" for cell in row)
        )
    grid, read = build_grid([rows]), [top.name for top in alike]
    grid.notes.append(
        tr(
            "The sheets {sheets} were read as one table, and its rows are numbered through.",
            sheets=listed([*map(quoted, read)]),
        )
    )
    return grid, read


def _top(name: str, rows: Rows) -> _Top | None:
    grid = build_grid([rows])
    found = [grid.row(index) for index in range(len(grid.numbers))]
    try:
        index, headed = find_header(found)
    except InputError:
        return None
    dates = {cell for row in found[index + 1 :] for cell in row.cells[:30] if kind_of(cell) == "date"}
    return _Top(name, found[index].cells, found[index].number, dates) if headed else None


def _keys(header: list[str]) -> list[tuple[str, int]]:
    """Return each header with the number of times that it came before."""
    return [(name, header[:at].count(name)) for at, name in enumerate(header)]


def _agree(one: _Top, other: _Top) -> bool:
    """Return whether two sheets have the same headers, but for a few, such as those of new items."""
    common = len(set(one.header) & set(other.header))
    return one.header[0] == other.header[0] and common > 0.6 * max(len(set(one.header)), len(set(other.header)))


def _names_a_period(name: str) -> bool:
    words = re.findall(r"\d+月|[^\W_]+", name)
    dated = re.search(r"(?<!\d)(19|20)\d\d(?!\d)", name) or from_year_month(name)
    return bool(dated) or is_period_label(name) or any(map(month_of, words))


def _label_column(tops: list[_Top], in_turn: bool) -> str:
    """Return the header of a column for the sheet's name, where that says what the rows do not."""
    names = [top.name for top in tops]
    if any(top.dates for top in tops):
        return "" if in_turn or all(map(_names_a_period, names)) else tr("Store")
    if all(kind_of(name) == "date" or from_year_month(name) for name in names):
        return tr("Date")
    has_year = any(calendar_part(name) == "year" and "year" in meanings(name) for name in tops[0].header)
    return tr("Year") if all(re.fullmatch(r"(19|20)\d\d年?", name) for name in names) and not has_year else tr("Period")

"""Finding the table among a file's rows: its header, its body, and what each column holds."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import accumulate, product

import numpy as np

from ..core.arrays import Flags, Floats, Integers
from ..core.errors import InputError
from ..core.language import tr
from ..core.text import listed
from .dates import from_serial, is_clock, is_date, is_period_label
from .grid import Grid, Row, refuse_if_too_large
from .headers import names_a_column, sales_rank
from .numbers import is_missing, is_number

_SAMPLE = 100
_DATE_HEADER = re.compile(r"date|datum|fecha|time|day|week|month|日付|日時|年月", re.IGNORECASE)
_TOTAL = re.compile(
    r"(grand |sub-? ?|(day|daily|week(ly)?|month(ly)?|year(ly)?) )?totals?|total for .*|average|avg|mean|平均|[日月]計"
    r"|sum|summe|gesamt(summe|ergebnis)?|insgesamt|totale?|total général|totaal"
    r"|合計|総計|小計|総合計|計",
    re.IGNORECASE,
)
_PLAIN = re.compile(r"-?\d{1,7}([.,]\d+)?")


def is_total(label: str) -> bool:
    return len(label) < 60 and bool(_TOTAL.fullmatch(label.strip(" :*")))


@lru_cache(maxsize=65_536)
def kind_of(cell: str) -> str:
    """Return what a cell holds: clock, date, number or text."""
    if _PLAIN.fullmatch(cell):
        return "number"
    return "clock" if is_clock(cell) else "date" if is_date(cell) else "number" if is_number(cell) else "text"


@dataclass(frozen=True, eq=False)
class Column:
    """One column of a table, whose cells are `pool[code]` for each of its codes."""

    name: str
    codes: Integers
    pool: list[str]
    aside: bool = False
    """It lies beside the quantity, under one heading."""

    @cached_property
    def _distinct(self) -> tuple[Integers, Integers]:
        codes, index = np.unique(self.codes, return_inverse=True)
        return codes, index

    @cached_property
    def texts(self) -> list[str]:
        """Each different cell once."""
        return list(map(self.pool.__getitem__, self._distinct[0].tolist()))

    @property
    def index(self) -> Integers:
        """The index in `texts` of each row's cell."""
        return self._distinct[1]

    @property
    def distinct(self) -> int:
        return len(self._distinct[0])

    def cell(self, row: int) -> str:
        return self.pool[int(self.codes[row])]

    @cached_property
    def sample(self) -> list[str]:
        """Cells that hold something, from all along the column."""
        present = self.codes[self.codes > 0]
        if len(present) > _SAMPLE:  # markers for a missing value may crowd out the rest
            codes, counts = np.unique(present, return_counts=True)
            common = [code for code in codes[counts > len(present) / 10] if is_missing(self.pool[code])]
            present = present[~np.isin(present, common)]
        cells = (self.pool[code] for code in present[:: 1 + len(present) // _SAMPLE].tolist())
        return [cell for cell in cells if not is_missing(cell) and not is_total(cell)]

    @cached_property
    def holds(self) -> str:
        """What most of its cells are: date, clock, number, text or nothing."""
        kind, count = (Counter(map(kind_of, self.sample)).most_common(1) or [("nothing", 1)])[0]
        return kind if count > 0.6 * len(self.sample) else "text"

    @property
    def totals(self) -> Flags:
        return np.array(list(map(is_total, self.texts)))[self.index]


@dataclass(frozen=True)
class SourceTable:
    columns: list[Column]
    row_numbers: Integers
    pool: list[str]
    known: Floats
    notes: list[str]


def rows_note(numbers: list[int], reason: str) -> list[str]:
    if not numbers:
        return []
    if len(numbers) == 1:
        return [tr("Row {numbers} left out: {reason}.", numbers=numbers[0], reason=reason)]
    return [tr("Rows {numbers} left out: {reason}.", numbers=listed(numbers, 12), reason=reason)]


def find_table(grid: Grid, header_row: int | None) -> SourceTable:
    """Return the table that a grid holds.

    `header_row` overrules the guess of where the table starts, and 0 says that it has no header.
    """
    if header_row is None:
        index, headed = _start([grid.row(index) for index in range(min(len(grid.numbers), 200))])
    else:
        index, headed = int(np.searchsorted(grid.numbers, header_row)), header_row > 0
        if index == len(grid.numbers):
            raise InputError("header_row", tr("The file ends at row {numbers:,}.", numbers=grid.numbers[-1]))
    header = grid.row(index).cells if headed else []
    top, names, aside = index, header, set[int]()
    for upper in (index - 1, index) if headed else ():
        if 0 <= upper < len(grid.numbers) - 2 and (joined := _two_rows(grid.row(upper), grid.row(upper + 1))):
            top, index, header, (names, aside) = upper, upper + 1, grid.row(upper + 1).cells, joined
            break
    notes = rows_note(grid.numbers[:top].tolist(), tr("above the table"))
    body = _body(grid, index, header, notes)
    if not len(body):
        raise InputError("file", tr("The file has a header, but no rows of data under it."))
    width = max(len(header), int(grid.widths[body].max()))
    refuse_if_too_large(len(body), width * len(body))
    names = [name or tr("Column {at}", at=at + 1) for at, name in enumerate([*names, *[""] * (width - len(names))])]
    columns = [Column(name, grid.column(at, body), grid.texts, at in aside) for at, name in enumerate(names)]
    return SourceTable(list(map(_without_serials, columns)), grid.numbers[body], grid.texts, grid.known, notes)


def _two_rows(upper: Row, lower: Row) -> tuple[list[str], set[int]] | None:
    """Return the names, and the columns set aside, where headings each span the same few columns."""
    cells = lower.cells
    first = next((at for at, cell in enumerate(cells) if cell and cell in cells[at + 2 :]), None)
    if first is None or not _is_words(lower):
        return None
    size = cells.index(cells[first], first + 1) - first
    above = upper.cells + [""] * len(cells)
    starts = range(first, len(cells) - size + 1, size)
    if size < 2 or not all(above[at] and cells[at : at + size] == cells[first : first + size] for at in starts):
        return None
    if all(map(is_period_label, cells[first : first + size])):  # years over their months
        headings: Iterable[str] = accumulate(above, lambda last, cell: cell or last)
        return [
            f"{cell} {year}" if at >= first else cell or year
            for at, (cell, year) in enumerate(zip(cells, headings, strict=False))
        ], set()
    main = max(range(size), key=lambda at: sales_rank(cells[first + at]))
    names, aside = [cell or above[at] for at, cell in enumerate(cells)], set()
    for start, at in product(starts, range(size)):
        names[start + at] = above[start] if at == main else f"{above[start]}: {cells[start + at]}"
        aside |= {start + at} - {start + main}
    return names, aside


def _body(grid: Grid, start: int, header: list[str], notes: list[str]) -> Integers:
    """Return the indexes of the table's rows."""
    body = np.arange(start + bool(header), len(grid.numbers))
    after_gap = (np.diff(grid.numbers, prepend=0)[body] > 1) & (grid.widths[body] > 1)
    for index in body[1:][after_gap[1:]].tolist():
        if _is_words(row := grid.row(index)) and row.cells != header:
            notes.append(
                tr(
                    "Another table starts at row {number}. To read that one, give it as the header row.",
                    number=row.number,
                )
            )
            body = body[body < index]
            break

    def leave_out(indexes: Integers | list[int], reason: str) -> Integers:
        notes.extend(rows_note(grid.numbers[indexes].tolist(), reason))
        return np.setdiff1d(body, indexes, assume_unique=True) if len(indexes) else body

    alone = body[grid.widths[body] == 1]
    marked = [code for code in np.unique(grid.column(0, alone)) if grid.texts[code][0] == "#"]
    body = leave_out(
        alone[np.isin(grid.column(0, alone), [c for c in marked if not is_missing(grid.texts[c])])], tr("a remark")
    )
    if header:
        last = grid.codes[grid.starts[start] + len(header) - 1]
        alike = body[grid.column(len(header) - 1, body) == last]
        body = leave_out([index for index in alike.tolist() if grid.row(index).cells == header], tr("the header again"))
        # A few rows wider than the header were cut in the wrong place. Many are a column with no name.
        overlong = body[grid.widths[body] > len(header)]
        if len(overlong) < 0.9 * len(body) and not grid.sheets:
            body = leave_out(overlong, tr("more cells than the header has, perhaps from a comma inside a value"))
    return body


def _without_serials(column: Column) -> Column:
    """Find dates that a spreadsheet has left as counts of days, having lost their format."""
    if not _DATE_HEADER.search(column.name) or column.holds != "number":
        return column
    if sum(bool(from_serial(cell)) for cell in column.sample) < 0.6 * len(column.sample):
        return column
    return Column(column.name, column.index + 1, ["", *(from_serial(cell) or cell for cell in column.texts)])


def _filled(row: Row) -> int:
    return sum(map(bool, row.cells))


def _is_words(row: Row) -> bool:
    return all(kind_of(cell) == "text" for cell in row.cells)


def _start(rows: list[Row]) -> tuple[int, bool]:
    """Return where the table begins, and whether it begins with a header."""
    words = [_is_words(row) for row in rows]
    if all(words):
        if len(rows) == 1:
            raise InputError("file", tr("The file has a header, but no rows of data. Open a table of sales."))
        raise InputError("file", tr("The file holds no dates and no numbers. Open a table of sales."))
    for at, row in enumerate(rows[:20]):  # a header of dates, whatever lies between it and the figures
        if sum(map(is_date, row.cells)) > 3 and _names_columns(row, rows[at + 1 : at + 4]):
            return at, True
    # The body begins with the first three rows of data in a row, or with the last run if all are shorter.
    runs = [at for at in range(len(rows)) if not words[at] and (at == 0 or words[at - 1])]
    first = next((at for at in runs if words[at : at + 3] == [False] * 3), runs[-1])
    widths = sorted(_filled(row) for row in rows[first : first + 20])
    usual = widths[len(widths) // 2]
    while first + 1 < len(rows) and _filled(rows[first]) == 1 < usual and first < 5 and not any(words[:first]):
        first += 1  # a title that looks like data, such as a date
    above = [at for at in range(max(first - 2, 0), first) if words[at] and _filled(rows[at]) >= max(usual - 1, 1)]
    if _names_columns(rows[first], rows[first + 1 : first + 4]) and (
        not above or _filled(rows[above[-1]]) < _filled(rows[first]) - 1
    ):
        return first, True
    if above:
        return max(reversed(above), key=lambda at: _filled(rows[at])), True
    return first, False


def _names_columns(row: Row, below: list[Row]) -> bool:
    """Whether a row with dates or numbers in it is a header all the same: of periods, or of item codes."""
    if sum(map(is_date, row.cells)) > max(len(row.cells) / 2, 2) - (len(row.cells) == 3):
        return not any(sum(map(is_date, other.cells)) > 1 for other in below)
    if below and all(other.cells[0] != row.cells[0] for other in below) and names_a_column(row.cells[0]):
        return True
    return bool(below) and any(
        not is_missing(cell)
        and _is_words(Row(0, [cell]))
        and all(at < len(other.cells) and not _is_words(Row(0, [other.cells[at]])) for other in below)
        for at, cell in enumerate(row.cells)
    )

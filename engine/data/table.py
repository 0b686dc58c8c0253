"""Finding the table among a file's rows: its header, its body, and what each column holds."""

import re
from dataclasses import dataclass
from functools import cached_property

from ..errors import InputError
from ..text import listed
from .dates import from_serial, is_clock, is_date
from .delimited import MAX_CELLS, Row
from .numbers import is_missing, is_number

_SAMPLE = 300
_DATE_HEADER = re.compile(r"date|datum|fecha|time|day|week|month|日付|日時|年月", re.IGNORECASE)
_TOTAL = re.compile(r"(grand |sub-?)?totals?:?|sum|summe|gesamt|totale?|合計|総計|小計|計", re.IGNORECASE)


def is_total(label: str) -> bool:
    return bool(_TOTAL.fullmatch(label))


@dataclass(frozen=True, eq=False)
class Column:
    name: str
    cells: list[str]

    @cached_property
    def holds(self) -> str:
        """date, clock, number, text or nothing: what most of its cells are."""
        present = [cell for cell in self.cells if cell]
        sample = [cell for cell in present[:: 1 + len(present) // _SAMPLE] if not is_missing(cell)]
        sample = [cell for cell in sample if not is_total(cell)]
        if not sample:
            return "nothing"
        tests = {"clock": is_clock, "date": is_date, "number": is_number}
        return next((kind for kind, test in tests.items() if sum(map(test, sample)) > 0.6 * len(sample)), "text")

    @cached_property
    def distinct(self) -> int:
        return len(set(self.cells))


@dataclass(frozen=True)
class Table:
    columns: list[Column]
    row_numbers: list[int]
    notes: list[str]


def rows_note(numbers: list[int], reason: str) -> list[str]:
    if not numbers:
        return []
    return [f"Row{'s' * (len(numbers) > 1)} {listed(numbers, 12)} left out: {reason}."]


def find_table(rows: list[Row]) -> Table:
    place, headed = _start(rows[:200])
    header = rows[place].cells if headed else []
    notes = rows_note([row.number for row in rows[:place]], "above the table")
    body: list[Row] = []
    repeated, remarks = [], []
    previous = rows[place].number
    for row in rows[place + headed :]:
        if row.cells == header:
            repeated.append(row.number)
        elif row.cells[0].startswith("#") and len(row.cells) == 1 and not is_missing(row.cells[0]):
            remarks.append(row.number)
        elif body and row.number > previous + 1 and len(row.cells) > 1 and _is_words(row):
            notes.append(f"Another table starts at row {row.number}. Only the first was read.")
            break
        else:
            body.append(row)
        previous = row.number
    width = max([len(header), *(len(row.cells) for row in body)])
    # A few rows wider than the header were cut in the wrong place. Many are a column with no name.
    overlong = [row.number for row in body if headed and len(row.cells) > len(header)]
    if 0 < len(overlong) < 0.9 * len(body):
        body, width = [row for row in body if len(row.cells) <= len(header)], len(header)
        notes += rows_note(overlong, "more cells than the header has, perhaps from a comma inside a value")
    if not body:
        raise InputError("file", "The file has a header, but no rows of data under it.")
    if width * len(body) > MAX_CELLS:
        raise InputError("file", f"The table has more than the limit of {MAX_CELLS:,} cells.")
    notes += rows_note(repeated, "the header again") + rows_note(remarks, "a remark")
    columns = [
        Column(
            (header[at] if at < len(header) else "") or f"Column {at + 1}",
            [row.cells[at] if at < len(row.cells) else "" for row in body],
        )
        for at in range(width)
    ]
    return Table(list(map(_without_serials, columns)), [row.number for row in body], notes)


def _without_serials(column: Column) -> Column:
    """A spreadsheet that loses a date's format leaves its count of days."""
    if not _DATE_HEADER.search(column.name) or column.holds != "number":
        return column
    written = {cell: from_serial(cell) for cell in set(column.cells)}
    if sum(map(bool, written.values())) < 0.6 * len(written):
        return column
    return Column(column.name, [written[cell] or cell for cell in column.cells])


def _filled(row: Row) -> int:
    return sum(map(bool, row.cells))


def _is_words(row: Row) -> bool:
    return not any(is_number(cell) or is_date(cell) or is_clock(cell) for cell in row.cells)


def _start(rows: list[Row]) -> tuple[int, bool]:
    """Where the table begins, and whether it begins with a header."""
    words = [_is_words(row) for row in rows]
    if all(words):
        lacking = "has a header, but no rows of data" if len(rows) == 1 else "holds no dates and no numbers"
        raise InputError("file", f"The file {lacking}. Open a table of sales.")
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
    return bool(below) and any(
        not is_missing(cell)
        and _is_words(Row(0, [cell]))
        and all(at < len(other.cells) and not _is_words(Row(0, [other.cells[at]])) for other in below)
        for at, cell in enumerate(row.cells)
    )

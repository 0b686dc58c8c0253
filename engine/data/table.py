"""The table among a file's rows: its columns, and what each holds."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..core.arrays import Flags, Floats, Integers
from ..core.errors import InputError
from ..core.language import tr
from ..core.text import listed
from .cells import is_group_total, is_total, is_unit, kind_of
from .dates import from_clock_digits, from_digits, from_serial, from_year_month, from_year_week
from .grid import Grid, refuse_if_too_large
from .header_rows import find_header, is_words, two_rows
from .numbers import is_missing
from .vocabulary import UNKNOWN, meanings

_SAMPLE = 100


@dataclass(frozen=True, eq=False)
class Column:
    """One column of a table, whose cells are `pool[code]` for each of its codes."""

    name: str
    codes: Integers
    pool: list[str]
    aside: bool = False
    """It lies beside the quantity, under one heading."""
    unit: str = ""
    """What the row under the header says of it."""
    is_heading: bool = False
    """It is no column of the file, but the heading that each row stands under."""

    @cached_property
    def _distinct(self) -> tuple[Integers, Integers]:
        if len(self.pool) > 8 * len(self.codes):
            codes, index = np.unique(self.codes, return_inverse=True)
            return codes, index
        used = np.bincount(self.codes) > 0
        return np.flatnonzero(used), (np.cumsum(used) - 1)[self.codes]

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
        present = present[:: 1 + len(present) // (100 * _SAMPLE)]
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
        return self.where(is_total)

    def where(self, test: Callable[[str], bool]) -> Flags:
        """Return the rows whose cell passes a test."""
        return np.array(list(map(test, self.texts)), dtype=bool)[self.index]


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


def find_table(grid: Grid, header_row: int | None, grouped: bool = True) -> SourceTable:
    """Return the table that a grid holds.

    `header_row` overrules the guess of where the table starts, and 0 says that it has no header.
    `grouped` allows for a report whose rows stand under headings.
    """
    if header_row is None:
        index, headed = find_header([grid.row(index) for index in range(min(len(grid.numbers), 200))])
    else:
        index, headed = int(np.searchsorted(grid.numbers, header_row)), header_row > 0
        if index == len(grid.numbers):
            raise InputError("header_row", tr("The file ends at row {numbers:,}.", numbers=grid.numbers[-1]))
    header = grid.row(index).cells if headed else []
    top, names, aside = index, header, set[int]()
    for upper in (index - 1, index) if headed else ():
        if 0 <= upper < len(grid.numbers) - 2 and (joined := two_rows(grid.row(upper), grid.row(upper + 1))):
            top, index, header, (names, aside) = upper, upper + 1, grid.row(upper + 1).cells, joined
            break
    notes = rows_note(grid.numbers[:top].tolist(), tr("above the table"))
    body = _body(grid, index, header, notes)
    if not len(body):
        raise InputError("file", tr("The file has a header, but no rows of data under it."))
    width = max(len(header), int(grid.widths[body].max()))
    refuse_if_too_large(len(body), width * len(body))
    units = [""] * width
    while headed and len(body) > 1 and _holds_units(grid, int(body[0])):
        units = [old or new for old, new in zip(units, [*grid.row(body[0]).cells, *units], strict=False)]
        notes += rows_note([int(grid.numbers[body[0]])], tr("units or formats"))
        body = body[1:]
    names = [name or tr("Column {at}", at=at + 1) for at, name in enumerate([*names, *[""] * (width - len(names))])]
    columns = [Column(name, grid.column(at, body), grid.texts, at in aside, units[at]) for at, name in enumerate(names)]
    table = SourceTable(columns, grid.numbers[body], grid.texts, grid.known, notes)
    table = _ungrouped(table) if grouped else table
    return replace(table, columns=[_with_dates(column, at == 0) for at, column in enumerate(table.columns)])


def _body(grid: Grid, start: int, header: list[str], notes: list[str]) -> Integers:
    """Return the indexes of the table's rows."""
    body = np.arange(start + bool(header), len(grid.numbers))
    after_gap = (np.diff(grid.numbers, prepend=0)[body] > 1) & (grid.widths[body] > 1)
    for index in body[1:][after_gap[1:]].tolist():
        row = grid.row(index)
        if is_words(row) and row.cells != header and sum(map(bool, row.cells)) > 1:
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


def _holds_units(grid: Grid, index: int) -> bool:
    row = grid.row(index)
    return is_words(row) and 2 * sum(map(is_unit, row.cells)) >= sum(map(bool, row.cells))


def _ungrouped(table: SourceTable) -> SourceTable:
    """Return a grouped report without its headings and totals, and with a column for each row's heading."""
    columns = table.columns
    if not 2 < len(columns) < 200:
        return table
    filled: Integers = np.count_nonzero([column.codes > 0 for column in columns], axis=0)
    alone = np.flatnonzero(filled == 1)
    if not 2 <= len(alone) <= 0.7 * len(filled):
        return table
    labels = np.zeros(len(filled), dtype=np.int64)
    for column in reversed(columns[:6]):
        labels = np.where(column.codes > 0, column.codes, labels)
    first = Column(tr("Heading"), labels, table.pool)
    headings = np.zeros(len(filled), dtype=bool)
    kinds = [kind_of(first.cell(row)) if labels[row] else "" for row in alone.tolist()]
    by_date = kinds.count("date") > len(kinds) / 2
    headings[alone] = [kind == ("date" if by_date else "text") for kind in kinds]
    totals = first.where(is_group_total) & (filled < filled.max())
    headings &= ~totals
    rows = ~headings & ~totals
    # An item with no sales also leaves a name alone in its row, but then the first row of data has no heading.
    if np.count_nonzero(headings[:-1] & rows[1:]) < 2 or not headings[: np.argmax(rows)].any():
        return table
    if by_date == any(replace(column, codes=column.codes[rows]).holds == "date" for column in columns):
        return table
    above = np.maximum.accumulate(np.where(headings, np.arange(len(filled)), 0))
    columns = [*columns, replace(first, codes=labels[above], is_heading=True)]
    notes = [
        *table.notes,
        *rows_note(table.row_numbers[headings].tolist(), tr("a heading")),
        *rows_note(table.row_numbers[totals].tolist(), tr("a total")),
    ]
    kept = [replace(column, codes=column.codes[rows]) for column in columns]
    return replace(table, columns=kept, row_numbers=table.row_numbers[rows], notes=notes)


def _with_dates(column: Column, is_first: bool) -> Column:
    """Return a column of dates that are written as numbers: a spreadsheet's days, 202109, or seconds since 1970."""
    said = meanings(column.name)
    named = "date" in said and not said & {"quantity", "sold", "amount", "money", "price"}
    if not (named or said <= {UNKNOWN} or said == {"hour"}) or not column.sample:
        return column
    if not named and not is_first and said != {"hour"} and len(set(column.sample)) < 4:
        return column
    if ("cycle" in said and named) or said == {"hour"}:
        is_clock = all(map(from_clock_digits, column.sample)) and max(map(len, column.sample)) in (4, 6)
        if is_clock and not all(map(from_year_month, column.sample)):
            return _converted(column, from_clock_digits)
    if all(map(from_year_week, column.sample)) and _counts_weeks(column):
        converters = [from_year_week]
    elif column.holds == "number":
        converters = [from_serial, from_year_month, from_digits] if named else [from_year_month]
    else:
        return column
    for convert in converters:
        found = map(bool, map(convert, column.sample))
        if sum(found) >= 0.6 * len(column.sample) if named else all(found):
            return _converted(column, convert)
    return column


def _converted(column: Column, convert: Callable[[str], str | None]) -> Column:
    pool = ["", *(convert(cell) or cell for cell in column.texts)]
    return Column(column.name, np.where(column.codes > 0, column.index + 1, 0), pool)


def _counts_weeks(column: Column) -> bool:
    """Return whether cells such as 2022-07 are weeks. They might be months, or years such as 2019-20."""
    cells = [cell for cell in column.texts if from_year_week(cell)]
    if all(int(cell[-2:]) == int(cell[2:4]) + 1 for cell in cells):
        return False
    dated = "date" in meanings(column.name) or not cells[0].isdecimal()
    return "week" in meanings(column.name) or (dated and len({cell[-2:] for cell in cells if cell[-2:] > "13"}) > 2)

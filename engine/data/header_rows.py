"""Which of a file's first rows is the header. Each is scored on how it differs from the rows under it."""

from collections import Counter
from collections.abc import Iterable
from itertools import accumulate, pairwise, product
from statistics import median_high

from ..core.errors import InputError
from ..core.language import tr
from .cells import is_unit, kind_of
from .dates import from_year_month, is_period_label
from .grid import Row
from .numbers import is_missing
from .vocabulary import UNKNOWN, meanings, tokens

_WIDEST = 60  # cells of a row that are looked at
_FULL_RUN = 10  # rows of data that make a table beyond doubt


def is_words(row: Row) -> bool:
    """Return whether a row holds no date and no number."""
    return all(kind_of(cell) == "text" for cell in row.cells)


def quantity_words(header: str) -> float:
    """Return how strongly a header says that its column holds the quantity sold."""
    said = meanings(header)
    weights = {"quantity": 5, "sold": 2, "amount": 1, "stock": -4, "price": -8, "charge": -8}
    score = sum(weight for meaning, weight in weights.items() if meaning in said)
    score -= 4 * (tokens(header)[-1:] == ["in"])  # "Qty in", but not "Qty in kg"
    if "money" in said:
        score = min(score, 0) - 3
    if "quantity" in said:
        return score - 3 * ("other" in said)
    if "code" in said or (said & {"document", "person", "place"} and not said & {"sold", "amount", "total", UNKNOWN}):
        return -9
    return score - 6 * ("other" in said and not said & {"sold", "amount"})


def find_header(rows: list[Row]) -> tuple[int, bool]:
    """Return where the table begins, and whether it begins with a header."""
    top = _Top(rows)
    if not top.data:
        if len(rows) == 1:
            raise InputError("file", tr("The file has a header, but no rows of data. Open a table of sales."))
        raise InputError("file", tr("The file holds no dates and no numbers. Open a table of sales."))
    first = next((at for at in top.data if 2 * top.filled[at] > top.usual_width), top.data[0])
    scores = {(at, True): score for at in range(len(rows)) if (score := top.header_score(at)) is not None}
    scores[first, False] = 3.5 + top.body_score(first, [at for at in top.data if at >= first])
    return max(scores, key=lambda start: scores[start] - 0.002 * start[0])


class _Top:
    """The first rows of a file, with the kind of each cell."""

    def __init__(self, rows: list[Row]) -> None:
        self.cells = [row.cells[:_WIDEST] for row in rows]
        self.kinds = [["" if is_missing(cell) else kind_of(cell) for cell in cells] for cells in self.cells]
        self.filled = [sum(map(bool, cells)) for cells in self.cells]
        self.data = [at for at, row in enumerate(rows) if not is_words(row)]
        self.usual_width = median_high([self.filled[at] for at in self.data] or [0])

    def header_score(self, at: int) -> float | None:
        """Return the evidence that a row is the header, or None if it cannot be."""
        below = [each for each in self.data if each > at]
        if not below or below[0] > at + 6:
            return None
        cells, under = self.cells[at], self._kinds_of(below[:8])
        width = median_high(self.filled[each] for each in below[:20])
        typed = [(own, kind) for own, kind in zip(self.kinds[at], under, strict=False) if kind not in ("", "text")]
        contrast = 1.0 if _counts_up(cells) else sum(own not in ("", kind) for own, kind in typed) / max(len(typed), 1)
        if self.filled[at] < min(width - 1, 0.6 * width):
            return None
        if at in self.data and not self._heads_despite_figures(at, below, contrast):
            return None
        contrast = max(contrast, 0.6 if at in self.data else 0.3)
        names = [cell for cell in cells if cell]
        known = sum(bool(meanings(name) - {UNKNOWN}) and len(name) < 40 for name in names)
        return (
            3 * min(self.filled[at] / width, 1)
            + 3 * contrast
            + 0.5 * min(known, 3)
            + len(set(names)) / len(names)
            - 1
            - 3 * sum(map(is_unit, names)) / len(names)
            - 0.6
            * sum(self.filled[each] > 1 or width == 1 for each in range(at + 1, below[0]) if not self._units(each))
            + self.body_score(at, below)
            - 7 * self._follows_a_table(at, under)
        )

    def body_score(self, at: int, below: list[int]) -> float:
        """Return the evidence that the rows from here are the table: it is as wide as most rows, and goes on."""
        run = next((count for count, (a, b) in enumerate(pairwise(below), 1) if self._breaks(a, b)), len(below))
        return 2 * min(self.filled[at] / self.usual_width, 1) + 4 * min(run / min(_FULL_RUN, len(self.data)), 1)

    def _breaks(self, row: int, next_row: int) -> bool:
        """Return whether another header lies between two rows of data. A group's heading is too short for one."""
        between = range(row + 1, next_row)
        return any(self.filled[at] > 1 and self.filled[at] >= self.filled[next_row] - 1 for at in between)

    def _units(self, at: int) -> bool:
        return 2 * sum(map(is_unit, self.cells[at])) >= self.filled[at]

    def _kinds_of(self, rows: list[int]) -> list[str]:
        columns = range(max(len(self.kinds[at]) for at in rows))
        found = ([kind for at in rows for kind in self.kinds[at][column : column + 1] if kind] for column in columns)
        return [Counter(kinds).most_common(1)[0][0] if kinds else "" for kinds in found]

    def _heads_despite_figures(self, at: int, below: list[int], contrast: float) -> bool:
        """Return whether a row with dates or numbers may be a header all the same: of periods, or of item codes."""
        if at - 1 in self.data and self.filled[at - 1] >= self.filled[at] - 1 and contrast < 0.9:
            return False
        first = self.cells[at][0]
        said = meanings(first)
        named = UNKNOWN not in said and bool(said & {"item", "code", "name", "date", "year"})
        under = [self.cells[each][0] for each in below[:8]]
        return (contrast > 0 and (self.kinds[at][0] in ("", "text") or contrast > 0.5)) or (
            named and first not in under
        )

    def _follows_a_table(self, at: int, under: list[str]) -> bool:
        """Return whether a table has begun above this row. Lines about the file, such as “Site, 12”, are none."""
        above = [each for each in self.data if each < at and self.filled[each] > min(1, len(under) - 1)]
        shapes = Counter(tuple(self.kinds[each]) for each in above if each - 1 in above or each + 1 in above)
        return any(
            count >= 3
            and (list(shape) == under or {"date", "number"} <= set(shape) or len(shape) >= max(len(under), 3))
            for shape, count in shapes.items()
        )


def _counts_up(cells: list[str]) -> bool:
    """Return whether a row counts periods: 1, 2, 3 …, or 202111, 202112, 202201 …"""
    figures = [cell for cell in cells if cell.isdecimal() and len(cell) < 7]
    if len(figures) < 4 or len(figures) < len(cells) / 2 or kind_of(cells[0]) != "text":
        return False
    return all(map(from_year_month, figures)) or (
        (figures[0] == "1" or len(figures[0]) == 4) and all(int(b) - int(a) == 1 for a, b in pairwise(figures))
    )


def two_rows(upper: Row, lower: Row) -> tuple[list[str], set[int]] | None:
    """Return the names, and the columns set aside, where headings each span the same few columns."""
    cells = lower.cells
    first = next((at for at, cell in enumerate(cells) if cell and cell in cells[at + 2 :]), None)
    if first is None or not is_words(lower):
        return None
    size = cells.index(cells[first], first + 1) - first
    above = upper.cells + [""] * len(cells)
    starts = range(first, len(cells) - size + 1, size)
    if size < 2 or not all(above[at] and cells[at : at + size] == cells[first : first + size] for at in starts):
        return None
    if any(above[start + at] not in ("", above[start]) for start, at in product(starts, range(size))):
        return None  # each column has a name of its own, and the lower row holds units
    if all(map(is_period_label, cells[first : first + size])):  # years over their months
        headings: Iterable[str] = accumulate(above, lambda last, cell: cell or last)
        return [
            f"{cell} {year}" if at >= first else cell or year
            for at, (cell, year) in enumerate(zip(cells, headings, strict=False))
        ], set()
    main = max(range(size), key=lambda at: quantity_words(cells[first + at]))
    names, aside = [cell or above[at] for at, cell in enumerate(cells)], set()
    for start, at in product(starts, range(size)):
        names[start + at] = above[start] if at == main else f"{above[start]}: {cells[start + at]}"
        aside |= {start + at} - {start + main}
    return names, aside

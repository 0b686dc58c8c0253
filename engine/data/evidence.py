"""Facts about a table's columns and the relations between them, measured on a sample of its rows."""

from collections.abc import Sequence
from functools import cached_property
from itertools import combinations

import numpy as np

from ..core.arrays import Floats, Integers, distinct
from .numbers import both_readings
from .table import Column, SourceTable

_CELLS = 300_000
_BLOCKS = 20  # runs of neighbouring rows, so that the lines of one receipt stay together
_NUMBERS = 300
_MIXER = np.uint64(0x9E3779B97F4A7C15)


def combinations_of(codes: Sequence[Integers]) -> int:
    """Return how many different rows some columns of codes make."""
    return len(distinct(_keys(codes)))


def _keys(codes: Sequence[Integers]) -> np.ndarray:
    keys: np.ndarray = np.zeros(1, dtype=np.uint64)
    for each in codes:
        keys = keys * _MIXER + each.astype(np.uint64)
    return keys


class Evidence:
    """The sample of one table. Rows that are mostly empty, such as headings and totals, are no part of it."""

    def __init__(self, table: SourceTable) -> None:
        self.table = table
        count, most = len(table.row_numbers), min(max(_CELLS // len(table.columns), 200), 20_000)
        rows = np.arange(count)
        if count > most:
            size = most // _BLOCKS
            rows = np.add.outer(np.linspace(0, count - size, _BLOCKS).astype(np.int64), np.arange(size)).ravel()
        filled = np.sum([column.codes[rows] > 0 for column in table.columns], axis=0)
        self.rows: Integers = rows[2 * filled > np.median(filled)]
        self.size = len(self.rows)
        self._numbers: dict[Column, Floats] = {}

    def codes(self, column: Column) -> Integers:
        return column.codes[self.rows]

    def filled(self, column: Column) -> float:
        """Return the share of rows that hold something."""
        return np.count_nonzero(self.codes(column)) / self.size

    def count(self, *columns: Column) -> int:
        """Return how many different rows some columns make."""
        return combinations_of([self.codes(column) for column in columns])

    def is_key(self, *columns: Column) -> bool:
        """Return whether next to no two rows agree in all these columns."""
        return self.count(*columns) >= 0.98 * self.size

    def clashes_avoided(self, columns: Sequence[Column], other: Column) -> float:
        """Return how many rows would by chance agree in some columns and in another, less three for each that does.

        It is large where each date comes once for each code, and small where the codes are so many that they would
        seldom meet anyway.
        """
        shares = np.unique(self.codes(other), return_counts=True)[1] / self.size
        sizes = np.unique(_keys([self.codes(column) for column in columns]), return_counts=True)[1]
        chance = float(shares @ shares)
        expected = float(np.sum(sizes - (1 - (1 - chance) ** sizes) / chance))
        return max(expected - 3 * (self.size - self.count(*columns, other)), 0)

    def determines(self, columns: Sequence[Column], other: Column) -> bool:
        """Return whether rows that agree in some columns nearly always agree in another."""
        return self.count(*columns, other) <= 1.05 * self.count(*columns)

    def are_twins(self, one: Column, other: Column) -> bool:
        """Return whether two columns sort the rows into the same groups, as a code and its name do."""
        return self.determines([one], other) and self.determines([other], one)

    def steadiness(self, column: Column, within: Column) -> tuple[float, float]:
        """Return how often a cell repeats the last one of its group, and how often two cells agree by chance."""
        groups, codes = self.codes(within), self.codes(column)
        order = np.argsort(groups, kind="stable")
        pairs = np.diff(groups[order]) == 0
        if np.count_nonzero(pairs) < 4:
            return 0.0, 0.0
        shares = np.unique(codes, return_counts=True)[1] / self.size
        return float(np.mean(np.diff(codes[order])[pairs] == 0)), float(shares @ shares)

    def numbers(self, column: Column) -> Floats:
        """Return the values in a few hundred rows, the same for each column, with NaN where there is none."""
        if column not in self._numbers:
            codes = self.codes(column)[:: 1 + self.size // _NUMBERS].tolist()
            known = {code: both_readings(column.pool[code]) for code in set(codes)}
            readings = np.array([known[code] for code in codes], dtype=float).T
            self._numbers[column] = readings[np.argmin(np.isnan(readings).sum(axis=1))]
        return self._numbers[column]

    def present(self, column: Column) -> Floats:
        values = self.numbers(column)
        return values[~np.isnan(values)]

    def whole_share(self, column: Column) -> float:
        """Return the share of the values that are integers."""
        values = self.present(column)
        return float(np.mean(values == np.round(values))) if len(values) else 0.0

    def has_cents(self, column: Column) -> bool:
        """Return whether the values are written as money is: with a currency's sign, or with two decimals."""
        if any(sign in cell for cell in [*column.sample[:20], column.unit] for sign in "$€£¥₹₩円"):
            return True
        cents = 100 * self.present(column)
        return self.whole_share(column) < 0.8 and bool(np.allclose(cents, cents.round()) and (cents.round() % 10).any())

    def is_serial(self, column: Column) -> bool:
        """Return whether the values count the rows or the receipts, rising in steps of one."""
        codes = column.codes[:60].tolist()
        cells = [column.pool[code] for code in codes]
        if len(cells) < 10 or not all(cell.isdecimal() and len(cell) < 16 for cell in cells):
            return False
        steps = np.diff([int(cell) for cell in cells])
        return bool(steps.min() >= 0 and np.mean(steps <= 1) > 0.9 and np.count_nonzero(steps) > len(steps) / 5)

    def numbers_lines(self, column: Column) -> bool:
        """Return whether the values number the lines of each order: 1, 2, 3, 1, 1, 2 …, or the same in tens."""
        cells = [column.pool[code] for code in column.codes[:100].tolist()]
        if len(cells) < 10 or not all(cell.isdecimal() and len(cell) < 7 for cell in cells):
            return False
        values = np.array([int(cell) for cell in cells])
        first, restarts = values.min(), np.flatnonzero(values == values.min())
        in_step = (values[1:] == first) | (np.diff(values) == first)
        # Codes that come round in the same order on every date make runs of one length.
        return bool(first in (1, 10) and in_step.all() and values.max() > first and len(set(np.diff(restarts))) > 2)

    @cached_property
    def products(self) -> list[tuple[Column, Column, Column]]:
        """The columns for which one × another = a third, as with quantity, price and amount."""
        numbers = [column for column in self.table.columns if column.holds == "number"]
        if len(numbers) > 30:
            return []
        values = np.abs([self.numbers(column) for column in numbers])
        found = []
        with np.errstate(all="ignore"):
            for one, other in combinations(range(len(numbers)), 2):
                product = values[one] * values[other]
                telling = (product > 0) & (values[one] != 1) & (values[other] != 1)
                if np.count_nonzero(telling) >= 4:
                    agree = np.isclose(values[:, telling], product[telling], rtol=0.002, atol=0.006).mean(axis=1)
                    thirds = set(np.flatnonzero(agree > 0.6).tolist()) - {one, other}
                    found += [(numbers[one], numbers[other], numbers[third]) for third in sorted(thirds)]
        return found

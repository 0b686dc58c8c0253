"""What reports do to a table for the eye's sake, undone: labels written once, and subtotals."""

import numpy as np

from ..core.arrays import Flags, Floats
from .table import Column

_LARGEST_GROUP = 200


def filled_down(column: Column, rows: Flags) -> Column | None:
    """Fill empty cells from the one above, if many of these rows leave them empty, as under a merged cell."""
    empty = column.codes == 0
    if np.count_nonzero(empty & rows) <= max(np.count_nonzero(rows) / 4, 1) or np.argmin(empty) > np.argmax(rows):
        return None
    above = np.maximum.accumulate(np.where(empty, 0, np.arange(len(empty))))
    return Column(column.name, column.codes[above], column.pool)


def sum_of_the_rest(lines: Floats, least: int) -> int | None:
    """The last or the first line, if it is the total of at least so many others."""
    filled = np.nan_to_num(lines)
    for at in (len(lines) - 1, 0) if np.count_nonzero(filled.any(axis=1)) > least else ():
        # A few small numbers can add up by chance.
        telling = np.count_nonzero(filled[at]) > 4 or np.count_nonzero(filled) > 2 * least + 6
        if telling and np.allclose(2 * filled[at], filled.sum(axis=0), rtol=1e-6, atol=0):
            return at
    return None


def subtotals(lines: Floats) -> list[int]:
    """Return the lines that equal the sum of two or more just below them, or just above."""
    filled = np.nan_to_num(lines)
    marks = filled @ np.random.default_rng(0).uniform(1, 2, filled.shape[1])  # equal only where the lines are
    telling, found = np.count_nonzero(filled, axis=1) > 2, np.zeros(len(lines), dtype=bool)
    for direction in (1, -1):
        own, running, counted = marks[::direction], np.zeros(len(lines)), np.zeros(len(lines))
        for distance in range(1, min(_LARGEST_GROUP, len(lines))):
            running[:-distance] += own[distance:]
            counted[:-distance] += own[distance:] != 0
            found[::direction] |= (counted > 1) & (np.abs(running - own) < 1e-11 * own)
    return [int(at) for at in np.flatnonzero(found & telling)]

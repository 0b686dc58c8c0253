"""A file's rows of cells. Each different text is kept once, and a cell is its number in that pool."""

import itertools
import operator
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ..core.arrays import Floats, Integers
from ..core.errors import InputError
from ..core.language import tr

MAX_ROWS = 5_000_000
MAX_CELLS = 30_000_000
_SPACES = str.maketrans("\xa0\u202f", "  ")  # those that do not break, and look like any other


class Row(NamedTuple):
    number: int
    cells: list[str]


@dataclass
class Grid:
    """The rows that are not empty. Cells are trimmed, and empty cells at a row's end are dropped."""

    texts: list[str]
    """The pool; 0 is the empty cell."""
    known: Floats
    """For each text that was a workbook's real number, its value; otherwise NaN."""
    codes: Integers
    starts: Integers
    widths: Integers
    numbers: Integers
    """Of the rows, as a spreadsheet shows them."""
    usual_mark: str = "."
    notes: list[str] = field(default_factory=list)
    sheets: tuple[str, ...] = ()
    """Those of a workbook, the one that was read first."""
    spellings: dict[str, str] = field(default_factory=dict)
    """How some names of a text file look in each encoding that can read it."""

    def row(self, index: int) -> Row:
        start = self.starts[index]
        return Row(int(self.numbers[index]), [self.texts[c] for c in self.codes[start : start + self.widths[index]]])

    def column(self, at: int, indexes: Integers) -> Integers:
        """Return the codes of one column, in some of the rows."""
        present = self.widths[indexes] > at
        if present.all():
            return self.codes[self.starts[indexes] + at]
        return np.where(present, self.codes[np.where(present, self.starts[indexes] + at, 0)], 0)


def refuse_if_too_large(rows: int, cells: int) -> None:
    if rows > MAX_ROWS:
        raise InputError("file", tr("The table has more than the limit of {max_rows:,} rows.", max_rows=MAX_ROWS))
    if cells > MAX_CELLS:
        raise InputError("file", tr("The table has more than the limit of {max_cells:,} cells.", max_cells=MAX_CELLS))


def build_grid(chunks: Iterable[Sequence[Sequence[Any]]], first_number: int = 1) -> Grid:
    """Return the grid of some runs of rows, whose cells are text or floats."""
    pool: defaultdict[Any, int] = defaultdict(itertools.count(1).__next__, {"": 0})
    parts, lengths = [np.zeros(1, np.int32)], [np.empty(0, np.int64)]
    for rows in chunks:
        lengths.append(np.fromiter(map(len, rows), np.int64, len(rows)))
        parts.append(np.fromiter(map(pool.__getitem__, itertools.chain.from_iterable(rows)), np.int32))
    return pooled_grid(list(pool), np.concatenate(parts).astype(np.int64), np.concatenate(lengths), first_number)


def pooled_grid(cells: list[Any], codes: Integers, sizes: Integers, first_number: int = 1) -> Grid:
    """Return the grid of rows of some sizes. After a leading 0, `codes` has each cell's index in `cells`."""
    try:
        is_ascii = "".join(cells).isascii()
    except TypeError:
        texts = list(map(_as_text, cells))
        known = np.array([cell if type(cell) is float else np.nan for cell in cells])
    else:
        texts, known = list(map(str.strip if is_ascii else _as_text, cells)), np.full(len(cells), np.nan)
    if cells != texts:
        same, pool = np.arange(len(texts)), dict(zip(cells, itertools.count()))
        for code in itertools.compress(itertools.count(), map(operator.ne, texts, cells)):
            if isinstance(cells[code], str):  # a text that was trimmed joins its tidy twin
                same[code] = pool.setdefault(texts[code], code)
        codes = same[codes]
    ends = np.cumsum(sizes)
    last_filled = ends
    if not codes[ends].all():
        last_filled = np.maximum.accumulate(np.where(codes > 0, np.arange(len(codes), dtype=np.int32), 0))[ends]
    widths = last_filled - (ends - sizes)
    kept = np.flatnonzero(widths > 0)
    return Grid(texts, known, codes, (ends - sizes + 1)[kept], widths[kept], kept + first_number)


def _as_text(cell: str | float) -> str:
    if not isinstance(cell, str):
        return f"{cell:.0f}" if cell.is_integer() and abs(cell) < 1e18 else f"{cell:.15g}"
    return (
        cell.strip()
        if cell.isascii()
        else unicodedata.normalize("NFC", cell).translate(_SPACES).strip().strip("\ufeff\u200b")
    )

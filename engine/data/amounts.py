"""The numbers of a table's columns. The decimal mark is decided for a whole column, never cell by cell."""

import itertools
import re
from collections.abc import Sequence

import numpy as np

from ..core.arrays import Flags, Floats, distinct
from ..core.language import tr
from ..core.progress import Progress
from ..core.text import listed
from .cells import is_year
from .header_rows import quantity_words
from .numbers import both_readings, is_missing
from .series import Doubt
from .table import Column, SourceTable
from .vocabulary import calendar_part

_MARKS = ".,"
_ABSURD = 1e15
_UNGROUPED = {".": re.compile(r"-?[1-9]\d{3,6}"), ",": re.compile(r"-?[1-9]\d{4,6}")}  # people type 1500 beside 1,200


def read_amounts(
    table: SourceTable, columns: Sequence[Column], rows: Flags, marks: tuple[str | None, str], progress: Progress
) -> tuple[Floats, list[str]]:
    """One row of values for each column, NaN where there is none, and notes about the wanted `rows`.

    `marks` are the decimal mark that the user set, if any, and the one to take if nothing in the file shows it.
    A column whose cells do not show its mark takes that of the other columns.
    """
    chosen, usual = marks
    codes = np.array([column.codes for column in columns])
    readings = _readings(table, distinct(codes).tolist(), progress)
    votes = _votes(readings)[codes].sum(axis=1)
    notes: list[str] = []
    if chosen:
        sides = np.full(len(columns), _MARKS.index(chosen))
    else:
        doubtful = np.flatnonzero(np.abs(readings[0] - readings[1]) > 0)
        overall = votes.sum() or (_votes_of_others(table, columns) if len(doubtful) else 0)
        if len(doubtful) and not overall:
            usual = _never_grouping(table, columns, table.pool[doubtful[0]]) or _by_dates(table) or usual
        sides = np.where(votes == 0, overall < 0 if overall else _MARKS.index(usual), votes < 0).astype(int)
        if len(doubtful) and not overall:
            value = readings[sides[0], doubtful[0]]
            notes.append(
                Doubt(
                    tr(
                        "“{pool}” was read as {value:g}. If that is wrong, set the decimal mark.",
                        pool=table.pool[doubtful[0]],
                        value=value,
                    )
                )
            )
    values = readings[sides[:, None], codes]
    values[np.abs(values) > _ABSURD] = np.nan

    unread = np.isnan(values) & rows
    odd = [code for code in distinct(codes[unread]).tolist() if not is_missing(table.pool[code])]
    indexes = np.argwhere((unread & np.isin(codes, odd)).T)
    if len(indexes):
        shown = [
            tr("“{row}” in row {row_numbers}", row=columns[at].cell(row)[:20], row_numbers=table.row_numbers[row])
            for row, at in indexes[:8]
        ]
        notes.append(
            tr(
                "Left out, as no number: {items}.",
                items=listed([*shown, *itertools.repeat("", len(indexes) - len(shown))]),
            )
        )
    return values, notes


def _readings(table: SourceTable, codes: list[int], progress: Progress) -> Floats:
    """Return each cell's value, by code, as read with a decimal point and with a decimal comma."""
    readings = np.array([table.known, table.known])
    unknown = [code for code, value in zip(codes, table.known[codes].tolist(), strict=True) if value != value]
    for start in range(0, len(unknown), 5_000):
        progress(start / len(unknown))
        some = unknown[start : start + 5_000]
        readings[:, some] = np.array([both_readings(table.pool[code]) for code in some], dtype=float).T
    return readings


def _votes(readings: Floats) -> Floats:
    """Return 1 for a cell that only a decimal point makes a number, and −1 for one that needs a decimal comma."""
    return np.asarray(np.isnan(readings[1]).astype(float) - np.isnan(readings[0]))


def _never_grouping(table: SourceTable, columns: Sequence[Column], cell: str) -> str | None:
    """Return the mark in a cell such as 316.307 if other amounts, such as 65556, show that thousands get no mark."""
    mark = "." if "." in cell else ","
    others = [c for c in table.columns[:100] if c.holds == "number" and quantity_words(c.name) > -5]
    for column in dict.fromkeys([*columns[:100], *others]):
        cells = column.texts[:5_000] if not calendar_part(column.name) else []
        if any(_UNGROUPED[mark].fullmatch(text) and not is_year(text) for text in cells):
            return mark
    return None


def _by_dates(table: SourceTable) -> str | None:
    """Return a comma if dates are written as 31.12.2024, as they are where the comma is the decimal mark."""
    dates = (cell for column in table.columns[:100] if column.holds == "date" for cell in column.sample[:1])
    return "," if any(re.match(r"\d\d?\.\d\d?\.\d\d", cell) for cell in dates) else None


def _votes_of_others(table: SourceTable, columns: Sequence[Column]) -> float:
    """Return the votes of the other columns, since prices show the decimal mark where quantities do not."""
    taken = set(columns)
    others = [c for c in table.columns if c not in taken and c.holds == "number" and c.pool is table.pool]
    codes = sorted({code for column in others for code in column.codes[:1_000].tolist()})
    return float(_votes(_readings(table, codes, lambda share: None)).sum())

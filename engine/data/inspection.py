"""A reading that shows how it was made, and gets as far as it can: for a user to check and correct."""

from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from ..core.errors import InputError
from ..core.language import tr
from ..core.processes import Crashed, isolated
from ..core.progress import Progress, part
from .choosing import assign_roles
from .grid import Grid
from .reader import read_series
from .series import DataFile, ReadOptions
from .source import Pasted, Source, read_grid
from .table import Column, SourceTable, find_table
from .workbook import is_workbook

_LARGE = 4 * 2**20  # bytes
_CELLS_SHOWN = 50_000


@dataclass
class Inspection:
    options: ReadOptions
    grid: Grid | None = None
    sheets: tuple[str, ...] | None = None
    """None if the file could not be read at all."""
    table: SourceTable | None = None
    roles: tuple[str, ...] = ()
    layout: str | None = None
    rivals: dict[str, tuple[str, ...]] = field(default_factory=dict)
    """Other readings that are nearly as likely, as roles by column, each under the words that offer it."""
    spellings: dict[str, str] = field(default_factory=dict)
    stores: tuple[str, ...] = ()
    data: DataFile | None = None
    error: InputError | None = None


def inspect(source: Source, options: ReadOptions, earlier: Inspection | None, progress: Progress) -> Inspection:
    """Read a source as far as possible.

    `earlier`, of the same source, spares reading the bytes again.
    """
    if not _is_large_text(source):
        return _inspect(source, options, earlier, progress)
    try:
        return isolated(partial(_in_brief, source, options), progress)
    except Crashed:
        return Inspection(options, error=InputError("file", tr("The computer ran out of memory. Split the file.")))


def _is_large_text(source: Source) -> bool:
    """Return whether a source is a text file so large that it needs a process of its own.

    Its reading would stall every other thread. A workbook is given a process of its own anyway.
    """
    if isinstance(source, Pasted):
        return len(source.text) > _LARGE
    try:
        if source.stat().st_size <= _LARGE:
            return False
        with source.open("rb") as file:
            return not is_workbook(file.read(100))
    except OSError:
        return False


def _in_brief(source: Source, options: ReadOptions, progress: Progress) -> Inspection:
    """All the data, but only the top of the table."""
    found = _inspect(source, options, None, progress)
    if table := found.table:
        rows = range(min(len(table.row_numbers), max(_CELLS_SHOWN // len(table.columns), 10)))
        columns = [Column(each.name, np.array(rows), list(map(each.cell, rows))) for each in table.columns]
        found.table = SourceTable(columns, table.row_numbers[: len(rows)], [], np.empty(0), table.notes)
    return replace(found, grid=None)


def _inspect(source: Source, options: ReadOptions, earlier: Inspection | None, progress: Progress) -> Inspection:
    found = Inspection(options)
    if earlier and (earlier.options.sheet, earlier.options.encoding) == (options.sheet, options.encoding):
        found.grid = earlier.grid
    try:
        found.grid = found.grid or read_grid(source, options, part(progress, 0, 0.6))
        found.sheets, found.spellings = found.grid.sheets, found.grid.spellings
        found.table = find_table(found.grid, options.header_row)
        found.roles = options.roles or ("ignored",) * len(found.table.columns)
        roles = assign_roles(found.table, options)
        found.roles, found.layout, found.rivals = roles.by_column(found.table), roles.layout, roles.rivals
        found.data = read_series(source, found.grid, found.table, roles, options, part(progress, 0.6, 1))
        found.stores = found.data.stores
    except InputError as error:
        found.error = error
    return found

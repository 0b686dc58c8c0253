"""A reading that shows its working, and gets as far as it can: for a user to check and correct."""

from dataclasses import dataclass

from ..errors import InputError
from ..progress import Progress, part
from .grid import Grid
from .reader import read_series
from .roles import assign_roles
from .series import DataFile, ReadOptions
from .source import Source, read_grid
from .table import Table, find_table


@dataclass
class Inspection:
    options: ReadOptions
    grid: Grid | None = None
    table: Table | None = None
    roles: tuple[str, ...] = ()
    layout: str | None = None
    data: DataFile | None = None
    error: InputError | None = None


def inspect(source: Source, options: ReadOptions, earlier: Inspection | None, progress: Progress) -> Inspection:
    """`earlier`, of the same source, spares reading the bytes again."""
    found = Inspection(options)
    if earlier and (earlier.options.sheet, earlier.options.encoding) == (options.sheet, options.encoding):
        found.grid = earlier.grid
    try:
        found.grid = found.grid or read_grid(source, options, part(progress, 0, 0.6))
        found.table = find_table(found.grid, options.header_row)
        found.roles = options.roles or ("ignored",) * len(found.table.columns)
        roles = assign_roles(found.table, options)
        found.roles, found.layout = roles.by_column(found.table), roles.layout
        found.data = read_series(source, found.grid, found.table, roles, options, part(progress, 0.6, 1))
    except InputError as error:
        found.error = error
    return found

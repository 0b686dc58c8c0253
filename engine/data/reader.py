"""From a file to its series."""

import unicodedata

from ..core.errors import InputError
from ..core.language import tr
from ..core.progress import Progress, part, silent
from ..core.text import joined, listed, quoted
from .choosing import assign_roles
from .grid import Grid
from .logs import read_log
from .roles import Roles
from .series import DataFile, ReadOptions, Series
from .sifting import Sieve
from .source import Source, read_grid
from .table import SourceTable, find_table
from .vocabulary import means
from .wide import read_columns, read_cross, read_rows

_READERS = {"log": read_log, "columns": read_columns, "rows": read_rows, "cross": read_cross}


def read_data(source: Source, options: ReadOptions | None = None, progress: Progress = silent) -> DataFile:
    """Read a log of sales, or a table with items as columns or as rows."""
    options = options or ReadOptions()
    grid = read_grid(source, options, part(progress, 0, 0.6))
    table = find_table(grid, options.header_row)
    return read_series(source, grid, table, assign_roles(table, options), options, part(progress, 0.6, 1))


def read_series(
    source: Source, grid: Grid, table: SourceTable, roles: Roles, options: ReadOptions, progress: Progress
) -> DataFile:
    """Return the series of a table whose columns have their roles."""
    sieve = Sieve(table, roles, options, grid.usual_mark, progress)
    series = _READERS[roles.layout](sieve, source.stem)
    if not any(len(each.values) for each in series):
        raise InputError(
            "file", " ".join([tr("No amounts could be read from {name}.", name=source.name), *sieve.notes])
        )
    notes = [*grid.notes, *table.notes, *roles.notes, *sieve.notes, *_lookalikes(series)]
    if unused := [quoted(key) for key in sieve.statuses.unused()]:
        notes.append(tr("No row has the status {unused}.", unused=listed(unused)))
    is_log = roles.layout == "log" and not (roles.values and roles.item and means(roles.item.name, "meter"))
    return DataFile(
        source.name, tuple(series), is_log, tuple(notes), tuple(sieve.statuses.found), sieve.stores, sieve.store
    )


def _lookalikes(series: list[Series]) -> list[str]:
    """Point out names that may be one item.

    Names stay as written, but two spellings of one item would each get a part of its sales.
    """
    spellings: dict[str, list[str]] = {}
    for each in series:
        plain = " ".join(unicodedata.normalize("NFKC", each.name).casefold().split()).rstrip(".,")
        spellings.setdefault(plain, []).append(quoted(each.name))
    alike = [joined(names[:3]) for names in spellings.values() if len(names) > 1]
    return [tr("Kept apart, though they may be the same item: {alike}.", alike=listed(alike))] if alike else []

"""Where a table comes from: a file, or pasted text. What it is, is judged by its content and not by its name."""

from pathlib import Path
from typing import NamedTuple

from ..errors import InputError
from ..files import read_bytes
from ..progress import Progress
from .delimited import read_delimited
from .grid import Grid
from .series import ReadOptions
from .workbook import is_workbook, read_workbook

MAX_BYTES = 200 * 2**20


class Pasted(NamedTuple):
    text: str
    name: str = "the pasted table"
    stem: str = "Sales"


Source = Path | Pasted


def read_grid(source: Source, options: ReadOptions, progress: Progress) -> Grid:
    if isinstance(source, Pasted):
        content, encoding = source.text[: MAX_BYTES + 1].encode(errors="replace"), "utf-8"
        if len(content) > MAX_BYTES:
            raise InputError("file", f"The pasted table is larger than the limit of {MAX_BYTES // 2**20} MB.")
    else:
        content, encoding = read_bytes(source, MAX_BYTES), options.encoding or ""
    if is_workbook(content):
        grid = read_workbook(source.name, content, options.sheet, progress)
    elif options.sheet:
        raise InputError("sheet", f"{source.name} is not a workbook, so it has no sheets.")
    else:
        grid = read_delimited(source.name, content, encoding, progress)
    if not len(grid.numbers):
        raise InputError("file", f"{source.name} is empty.")
    return grid

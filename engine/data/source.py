"""Where a table comes from: a file, or pasted text. What it is, is judged by its content and not by its name."""

from pathlib import Path
from typing import NamedTuple

from ..core.errors import InputError
from ..core.files import read_bytes
from ..core.language import tr
from ..core.progress import Progress
from .delimited import read_delimited
from .grid import Grid
from .series import ReadOptions
from .workbook import is_workbook, read_workbook

MAX_BYTES = 200 * 2**20


class Pasted(NamedTuple):
    text: str

    @property
    def name(self) -> str:
        return tr("the pasted table")

    @property
    def stem(self) -> str:
        return tr("Sales")


Source = Path | Pasted


def read_grid(source: Source, options: ReadOptions, progress: Progress) -> Grid:
    if isinstance(source, Pasted):
        content, encoding = source.text[: MAX_BYTES + 1].encode(errors="replace"), "utf-8"
        if len(content) > MAX_BYTES:
            raise InputError(
                "file", tr("The pasted table is larger than the limit of {max_bytes} MB.", max_bytes=MAX_BYTES // 2**20)
            )
    else:
        content, encoding = read_bytes(source, MAX_BYTES), options.encoding or ""
    if is_workbook(content):
        grid = read_workbook(source.name, content, options.sheet, progress)
    elif options.sheet:
        raise InputError("sheet", tr("{name} is not a workbook, so it has no sheets.", name=source.name))
    else:
        grid = read_delimited(source.name, content, encoding, progress)
    if not len(grid.numbers):
        raise InputError("file", tr("{name} is empty.", name=source.name))
    return grid

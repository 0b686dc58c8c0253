"""From a text file to rows of cells."""

import csv
import io
import itertools
import re
import unicodedata
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from ..errors import InputError
from ..files import read_bytes
from ..progress import Progress
from .decoding import decode, decode_any

MAX_BYTES = 200 * 2**20
MAX_CELLS = 30_000_000
_SEPARATORS = "\t;|,"  # on a tie the comma loses, because it may be a decimal mark
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


class Row(NamedTuple):
    number: int
    cells: list[str]


class Grid(NamedTuple):
    """The rows that are not empty. Cells are trimmed, and empty cells at a row's end are dropped."""

    rows: list[Row]
    separator: str
    notes: list[str]


def read_grid(path: Path, encoding: str | None, progress: Progress) -> Grid:
    content = read_bytes(path, MAX_BYTES)
    if content.startswith(_WORKBOOKS):
        raise InputError("file", f"{path.name} is a workbook or an archive. Save the sheet as CSV, and open that.")
    text, notes = (decode(content, encoding), []) if encoding else decode_any(content)
    text = unicodedata.normalize("NFC", text.rstrip("\x1a\x00"))
    if re.search("[\x00-\x08]", text[:10_000]):
        raise InputError("file", f"{path.name} is not a text table. Open a CSV file.")
    if declared := re.match(r'"?sep=(.)"?(?=[\r\n])', text):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = _separator(text[:200_000])
    if text.count(separator) + max(text.count("\n"), text.count("\r")) > MAX_CELLS:
        raise InputError("file", f"{path.name} has more than the limit of {MAX_CELLS:,} cells.")

    stream = io.StringIO(text, newline="")
    reader = csv.reader(stream, delimiter=separator, skipinitialspace=True)
    rows: list[Row] = []
    line = 0
    try:
        for record in reader:
            if not len(rows) % 2048:
                progress(stream.tell() / len(text))
            if reader.line_num - line > 2 and any(cell.count(separator) > 2 and "\n" in cell for cell in record):
                raise csv.Error("it swallows the rows after it")
            cells = [cell.strip() for cell in record]
            while cells and not cells[-1]:
                cells.pop()
            if cells:
                rows.append(Row(line + 1, cells))
            line = reader.line_num
    except csv.Error as error:
        raise InputError("file", f"Row {line + 1} cannot be read ({error}). Look for an unclosed quote.") from None
    if not rows:
        raise InputError("file", f"{path.name} is empty.")
    return Grid(rows, separator, notes)


def _separator(text: str) -> str:
    """The one that cuts the most rows into the same number of cells."""
    lines = list(itertools.islice(filter(str.strip, text.splitlines()), 300))
    if len(lines) > 1 and "," not in lines[0] and all(re.fullmatch(r"-?[\d.]+(,\d+)?", x) for x in lines[1:]):
        return ";"  # one column with decimal commas

    def agreement(separator: str) -> int:
        widths = [re.sub(r'"[^"]*"', "", line).count(separator) for line in lines]
        cut = Counter(width for width in widths if width)
        return sum(cut.values()) + max(cut.values(), default=0)

    best = max(_SEPARATORS, key=agreement)
    return best if agreement(best) else ","

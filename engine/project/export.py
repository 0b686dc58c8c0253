"""Tables for spreadsheets. Text stays text: a name such as =1+1 never becomes a formula."""

import csv
import io
import re
from collections.abc import Sequence
from pathlib import Path

from ..errors import InputError
from ..files import write_bytes

Cell = str | float | None
SUFFIXES = (".csv", ".xlsx")
_RUNS = re.compile(r"[=+@\t\r]|-(?![\d.,]+%?$)")


def check_suffix(path: Path) -> None:
    if path.suffix.lower() not in SUFFIXES:
        raise InputError("output", f"Name a file that ends in {' or '.join(SUFFIXES)}.")


def write_table(path: Path, rows: Sequence[Sequence[Cell]]) -> None:
    """The first row is the header."""
    check_suffix(path)
    write_bytes(path, _workbook(rows) if path.suffix.lower() == ".xlsx" else as_text(rows).encode("utf-8-sig"))


def as_text(rows: Sequence[Sequence[Cell]], separator: str = ",") -> str:
    """Delimited text. An apostrophe goes before text that a spreadsheet would run."""
    stream = io.StringIO()
    csv.writer(stream, delimiter=separator).writerows(
        [f"'{cell}" if isinstance(cell, str) and _RUNS.match(cell) else cell for cell in row] for row in rows
    )
    return stream.getvalue()


def _workbook(rows: Sequence[Sequence[Cell]]) -> bytes:
    import xlsxwriter  # slow to import, and seldom needed

    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        sheet.set_row(0, None, book.add_format({"bold": True}))
        sheet.freeze_panes(1, 1)
        for place, row in enumerate(rows):
            for column, cell in enumerate(row):
                if isinstance(cell, str):
                    sheet.write_string(place, column, cell)
                elif cell is not None:
                    sheet.write_number(place, column, cell)
        sheet.autofit()
    return stream.getvalue()

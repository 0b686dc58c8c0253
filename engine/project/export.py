"""Tables for spreadsheets. Text stays text: a name such as =1+1 never becomes a formula."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from itertools import count
from pathlib import Path

from ..core.document import Cell, Exact, Heading, Lead, Money, Part, Poster, Price, Share, Table
from ..core.errors import InputError
from ..core.files import write_bytes
from ..core.language import tr
from ..core.progress import Progress, silent

_FORMATS = ("#,##0", "#,##0.00", "0.00#######", "0.0%", "0.0########%")
SUFFIXES = (".csv", ".xlsx")
_RUNS = re.compile(r"[=+@\t\r]|-(?![\d.,]+%?$)")


def check_suffix(path: Path, suffixes: Sequence[str] = SUFFIXES) -> None:
    if path.suffix.lower() not in suffixes:
        raise InputError("output", tr("Name a file that ends in {suffixes}.", suffixes=tr(" or ").join(suffixes)))


def write_table(path: Path, rows: Sequence[Sequence[Cell]], progress: Progress = silent, mark: str = ".") -> None:
    """Write rows to a workbook or a CSV file. The first row is the header.

    Where the decimal `mark` is a comma, a CSV file has semicolons between its cells, as spreadsheets there expect.
    """
    check_suffix(path)
    if path.suffix.lower() == ".xlsx":
        table = Table("", list(map(str, rows[0])), rows[1:])
        write_bytes(path, workbook([(tr("Plan"), [table])], frozen=True, progress=progress))
    else:
        content = as_text(rows, ";" if mark == "," else ",", mark).encode("utf-8-sig", errors="replace")
        progress(1)
        write_bytes(path, content)


def as_text(rows: Sequence[Sequence[Cell]], separator: str = ",", mark: str = ".") -> str:
    """Return rows as delimited text. An apostrophe goes before text that a spreadsheet would run."""

    def written(cell: Cell) -> Cell:
        if isinstance(cell, str):
            return f"'{cell}" if _RUNS.match(cell) else cell
        return str(float(cell)).replace(".", mark).removesuffix(",0") if isinstance(cell, float) else cell

    stream = io.StringIO()
    csv.writer(stream, delimiter=separator).writerows(map(written, row) for row in rows)
    return stream.getvalue()


def workbook(sheets: Sequence[tuple[str, Sequence[Part]]], frozen: bool = False, progress: Progress = silent) -> bytes:
    """Each sheet is a name and the parts of a document, which go one under another. Charts are left out."""
    import xlsxwriter  # slow to import, and seldom needed

    stream, taken = io.BytesIO(), {"history"}  # Excel keeps that name for itself
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        bold = book.add_format({"bold": True})
        formats = {code: book.add_format({"num_format": code}) for code in _FORMATS}
        for done, (name, parts) in enumerate(sheets):
            sheet, widths = book.add_worksheet(_sheet_name(name, taken)), dict[int, int]()
            for index, (row, heads) in enumerate(_lines(parts)):
                progress(done / len(sheets))
                for column, cell in enumerate(row):
                    if isinstance(cell, str):
                        sheet.write_string(index, column, _writable(cell), bold if heads else None)
                    elif cell is not None:
                        sheet.write_number(index, column, cell, formats[_format_of(cell)])
                    if len(row) > 1:
                        widths[column] = max(widths.get(column, 12), len(cell) + 2 if isinstance(cell, str) else 0)
            for column, width in widths.items():
                sheet.set_column(column, column, min(width, 60))
            sheet.freeze_panes(int(frozen), int(frozen))
    progress(1)
    return stream.getvalue()


def _lines(parts: Sequence[Part]) -> Iterator[tuple[Sequence[Cell], bool]]:
    """Yield each row, and whether it is a heading."""
    for part in parts:
        if isinstance(part, Table):
            yield from [([], False), ([part.title], True)] if part.title else []
            yield part.header, True
            yield from ((row, False) for row in part.rows)
        elif isinstance(part, Heading | Lead):
            if isinstance(part, Heading):
                yield [], False
            yield [part.text], True
        elif isinstance(part, Poster):
            yield from _lines([Heading(part.title), *part.parts])
        elif isinstance(part, str):
            yield [part], False


def _format_of(value: float) -> str:
    small = 0 < abs(value) < (1e-3 if isinstance(value, Share) else 0.1)
    small |= isinstance(value, Exact | Price) and round(value, 2) != value
    if isinstance(value, Share):
        return "0.0########%" if small else "0.0%"
    return "0.00#######" if small else "#,##0" if value == round(value) and not isinstance(value, Money) else "#,##0.00"


def _writable(text: str) -> str:
    """Return text that is safe for the library, which takes text between <r> and </r> for its own markup."""
    text = text[:32_000].encode(errors="replace").decode()
    return f"{text} " if text.startswith("<r>") and text.endswith("</r>") else text


def _sheet_name(name: str, taken: set[str]) -> str:
    plain = re.sub(r"[\[\]:*?/\\\x00-\x1f]", " ", _writable(name))[:26].strip(" '") or tr("Scenario")
    unique = next(each for at in count(1) if (each := f"{plain} {at}" if at > 1 else plain).lower() not in taken)
    taken.add(unique.lower())
    return unique

"""From a text file to rows of cells."""

import csv
import io
import itertools
import re
from collections import Counter, deque
from collections.abc import Iterator
from functools import cache

from ..core.errors import InputError
from ..core.language import phrase, tr
from ..core.progress import Progress
from .code_pages import spellings
from .cutting import cut_quickly
from .decoding import decode, decode_any, marked_encoding
from .grid import Grid, build_grid, refuse_if_too_large
from .markup import read_markup

_SEPARATORS = "\t;|,"  # on a tie the comma loses, because it may be a decimal mark
_PIECE = 200_000  # characters that are cut up at a time
_LINE_END = re.compile(r"\r*\n|\r")
_OTHER_KINDS = {
    rb"%PDF": phrase("a PDF document"),
    rb"\x89PNG|\xff\xd8\xff|GIF8": phrase("a picture"),
    rb"\x1f\x8b|7z\xbc|Rar!": phrase("an archive"),
    rb"(?i)(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table)": phrase("a web page or XML"),
    rb'(\xef\xbb\xbf)?\s*(\[\s*)?\{\s*"': phrase("JSON"),
}


def read_delimited(name: str, content: bytes, encoding: str, progress: Progress) -> Grid:
    if re.match(rb"(?i)(\xef\xbb\xbf|\xff\xfe)?\s*<[?!a-z]", content[:200].replace(b"\0", b"")) and (
        grid := read_markup(content, encoding, progress)
    ):
        return grid
    for start, kind in _OTHER_KINDS.items():
        if re.match(start, content[:200]):
            raise InputError(
                "file", tr("{name} is {kind}, not a table. Open a CSV file or a workbook.", name=name, kind=tr(kind))
            )
    if re.search(b"[\x01-\x08]", content[:2_000]) and not encoding and not marked_encoding(content):
        raise InputError("file", tr("{name} is not a text table. Open a CSV file or a workbook.", name=name))
    text, notes = (decode(content, encoding), []) if encoding else decode_any(content)
    text = text.rstrip("\x1a\x00")
    if re.search("[\x00-\x08]", text[:10_000]):
        raise InputError("file", tr("{name} is not a text table. Open a CSV file or a workbook.", name=name))
    if declared := re.match(r'"?sep=(.)"?(?=[\r\n])', text):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = _separator(text[:200_000])
    as_it_came = not (notes or encoding or declared or marked_encoding(content) or content[-1:] in b"\x1a\x00")
    if not (grid := cut_quickly(content if as_it_came else text.encode(errors="replace"), separator, progress)):
        rows = text.count("\n") or text.count("\r")
        refuse_if_too_large(rows, rows + text.count(separator))
        grid = build_grid(_records(text, separator, progress))
    grid.usual_mark, grid.notes = "," if separator == ";" else ".", notes
    grid.spellings = spellings(content) if notes or encoding else {}
    return grid


def _records(text: str, separator: str, progress: Progress) -> Iterator[list[list[str]]]:
    def pieces() -> Iterator[io.StringIO]:
        start = 0
        while start < len(text):
            progress(start / len(text))
            end = found.end() if (found := _LINE_END.search(text, start + _PIECE)) else len(text)
            yield io.StringIO(text[start:end].replace("\r\r\n", "\n"), newline="")
            start = end

    reader = csv.reader(itertools.chain.from_iterable(pieces()), delimiter=separator, skipinitialspace=True)
    done = 0

    @cache
    def quotes_pair_up() -> bool:
        lines = itertools.chain.from_iterable(pieces())
        try:
            deque(csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True), maxlen=0)
        except csv.Error:
            return False
        return True

    while True:
        rows: list[list[str]] = []
        line = reader.line_num
        try:
            rows.extend(itertools.islice(reader, 500))  # few enough to die young, which spares the collector
            for index, row in enumerate(rows) if reader.line_num - line > len(rows) else ():
                if any(_holds_rows(cell, separator, len(row)) for cell in row) and not quotes_pair_up():
                    del rows[index:]
                    raise csv.Error(tr("it swallows the rows after it"))
        except csv.Error as error:
            problem = tr(
                "Row {done} cannot be read ({error}). Look for an unclosed quote.",
                done=done + len(rows) + 1,
                error=error,
            )
            raise InputError("file", problem) from None
        if not rows:
            return
        done += len(rows)
        yield rows


def _holds_rows(cell: str, separator: str, width: int) -> bool:
    """Return whether a cell goes on for lines that have as many cells as a row."""
    lines = _LINE_END.split(cell)
    return len(lines) > 2 and sum(line.count(separator) >= max(width - 1, 1) for line in lines) > 1


def _separator(text: str) -> str:
    """Return the delimiter that cuts the most rows into the same number of cells."""
    text = re.sub(
        r'(?m)(?:^|(?<=[,;|\t]))"[^"]*(?:""[^"]*)*"(?=[,;|\t\r\n])', lambda cell: re.sub(r"[\r\n]", " ", cell[0]), text
    )
    lines = list(itertools.islice(filter(str.strip, text.splitlines()), 300))
    if len(lines) > 1 and "," not in lines[0] and all(re.fullmatch(r"-?[\d.]+(,\d+)?", x) for x in lines[1:]):
        return ";"  # one column with decimal commas

    def agreement(separator: str) -> int:
        widths = [re.sub(r'"[^"]*"', "", line).count(separator) for line in lines]
        cut = Counter(width for width in widths if width)
        return sum(cut.values()) + max(cut.values(), default=0)

    best = max(_SEPARATORS, key=agreement)
    return best if agreement(best) else ","

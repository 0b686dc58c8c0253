"""From a web page or an XML spreadsheet, which many systems save as .xls, to rows of cells."""

import re
from html.parser import HTMLParser

from ..core.progress import Progress
from .decoding import decode, decode_any
from .grid import Grid, build_grid, refuse_if_too_large

_PIECE = 200_000  # characters that are parsed at a time
_WIDEST_SPAN = 1_000


def read_markup(content: bytes, encoding: str, progress: Progress) -> Grid | None:
    """Return the largest table of a page, or None if it has none."""
    text, notes = (decode(content, encoding), []) if encoding else decode_any(content)
    parser = _Tables()
    for start in range(0, len(text), _PIECE):
        progress(start / len(text))
        parser.feed(text[start : start + _PIECE])
    parser.close()
    rows = max(parser.tables, key=lambda table: sum(map(len, table)), default=[])
    if len(rows) < 2:
        return None
    grid = build_grid([rows])
    grid.notes = notes
    return grid


class _Tables(HTMLParser):
    """Collects the text of each table's cells. A merged cell's text goes in its first place."""

    def __init__(self) -> None:
        super().__init__()
        self.tables: list[list[list[str | float]]] = []
        self._open: list[list[list[str | float]]] = []
        self._text: list[str] | None = None
        self._span, self._count, self._is_number = 1, 0, False
        self._taken: dict[int, int] = {}
        """For each column that a cell from above reaches into, the number of rows at which that cell ends."""

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        tag, given = tag.rpartition(":")[2], {key.rpartition(":")[2]: value or "" for key, value in attrs}
        if tag in ("table", "tr", "row", "td", "th", "cell"):
            self._end_cell()
        if tag == "table":
            self.tables.append([])
            self._open.append(self.tables[-1])
            self._taken = {}
        elif tag in ("tr", "row") and self._open:
            self._open[-1].append([])
        elif tag in ("td", "th", "cell") and self._open and self._open[-1]:
            self._start_cell(self._open[-1], given)
        elif tag == "data":
            self._is_number = given.get("type") == "Number"
        elif tag == "br":
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        tag = tag.rpartition(":")[2]
        if tag in ("table", "tr", "row", "td", "th", "cell", "data"):
            self._end_cell()
        if tag == "table" and self._open:
            self._open.pop()

    def handle_data(self, data: str) -> None:
        if self._text is not None:
            self._text.append(data)

    def _start_cell(self, table: list[list[str | float]], given: dict[str, str]) -> None:
        def number(key: str, default: int) -> int:
            return min(int(given[key]), _WIDEST_SPAN) if re.fullmatch("[0-9]{1,9}", given.get(key, "")) else default

        row = table[-1]
        while len(row) < number("index", 0) - 1 or self._taken.get(len(row), 0) >= len(table):
            row.append("")
            self._count += 1
        self._text, self._span, self._is_number = [], number("colspan", 1 + number("mergeacross", 0)), False
        if (down := number("rowspan", 1)) > 1:
            self._taken |= dict.fromkeys(range(len(row), len(row) + self._span), len(table) + down - 1)
        self._count += self._span
        refuse_if_too_large(len(table), self._count)

    def _end_cell(self) -> None:
        if self._text is not None:
            text = " ".join("".join(self._text).split())
            is_number = self._is_number and re.fullmatch(r"-?[0-9]{1,15}(\.[0-9]+)?", text)
            self._open[-1][-1] += [float(text) if is_number else text, *[""] * (self._span - 1)]
            self._text = None

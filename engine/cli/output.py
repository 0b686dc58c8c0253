"""What the commands print."""

import json
import sys
import unicodedata
from collections.abc import Iterable, Sequence
from typing import Any

from ..core.language import tr


def print_json(document: Any) -> None:
    print(json.dumps(document, allow_nan=False))


def print_table(rows: Sequence[Sequence[str]]) -> None:
    rows = [[_printable(cell) for cell in row] for row in rows]
    widths = [max(map(_width, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        padded = (cell + " " * (width - _width(cell)) for cell, width in zip(row, widths, strict=True))
        print("  ".join(padded).rstrip())


def print_notes(notes: Iterable[str], problem: bool = False) -> None:
    for note in notes:
        print(
            tr("Error: {message}" if problem else "Note: {message}", message=_printable(note)),
            file=sys.stderr if problem else sys.stdout,
        )


def _printable(text: str) -> str:
    """Return text without control characters, which would break the table or steer the terminal."""
    return "".join(" " if unicodedata.category(letter) == "Cc" else letter for letter in text)


def _width(text: str) -> int:
    return sum(2 if unicodedata.east_asian_width(letter) in "WF" else 1 for letter in text)

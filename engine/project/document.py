"""Something to print, apart from how it is laid out."""

from collections.abc import Sequence
from typing import NamedTuple


class TextTable(NamedTuple):
    """The first column names the rows."""

    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[str]]


class Document(NamedTuple):
    title: str
    parts: Sequence[str | TextTable]

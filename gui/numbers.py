"""Between typed text and the values that inputs take. Text that is no number passes through, to be refused."""

import re
import unicodedata
from typing import Any

import numpy as np
from PySide6.QtCore import QLocale

from engine.data.numbers import parse_number


def decimal_mark() -> str:
    return "," if QLocale().decimalPoint() == "," else "."


def from_text(text: str) -> float | str | None:
    """Read a typed number. The other decimal mark than the locale's is taken where only it makes a number."""
    if not text.strip():
        return None
    readings = (parse_number(text, mark) for mark in (decimal_mark(), ".", ","))
    return next((value for value in readings if value is not None), text.strip())


def to_text(value: Any) -> str:
    if isinstance(value, float):
        return np.format_float_positional(value, 15, unique=True, fractional=False, trim="-").replace(
            ".", decimal_mark()
        )
    return "" if value is None else str(value)


def list_from_text(text: str) -> list[float | str | None] | None:
    """Read typed numbers. Semicolons or spaces part them, and so do commas where neither is used."""
    text = unicodedata.normalize("NFKC", text).replace("、", ", ").strip()
    parts = [part for part in re.split(r",?\s+|;", text) if part]
    marked = re.search(r";|(?<![,\s])\s", text)
    return [
        from_text(piece)
        for part in parts
        for piece in ([part] if _is_one_number(part, bool(marked)) else filter(None, part.split(",")))
    ] or None


def _is_one_number(text: str, parted_otherwise: bool) -> bool:
    """Whether the commas of a text are the marks of one number, as in 1,200 or 250,000, but not in 100,200,300."""
    if not isinstance(from_text(text), float):
        return False
    if parted_otherwise or re.search(r",0\d", text):
        return True
    if text.count(",") > 1:
        return "." in text
    return decimal_mark() == "," or bool(re.fullmatch(r"\D*(0,\d+|\d\d?,\d{3}|\d{1,3},\d{3}\.\d*)\D*", text))


def list_to_text(value: Any) -> str:
    return "; ".join(map(to_text, value)) if isinstance(value, list | tuple) else to_text(value)


def local(text: str) -> str:
    """Return text from the engine with the locale's marks in its numbers."""
    return text if decimal_mark() == "." else re.sub(r"(?<=\d)[.,](?=\d)", lambda m: ".,"[m[0] == "."], text)

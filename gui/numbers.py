"""Between typed text and the values that inputs take. Text that is no number passes through, to be refused."""

import re
from typing import Any

import numpy as np
from PySide6.QtCore import QLocale

from engine.data.numbers import parse_number


def _mark() -> str:
    return "," if QLocale().decimalPoint() == "," else "."


def from_text(text: str) -> float | str | None:
    """Read a typed number. The other decimal mark than the locale's is taken where only it makes a number."""
    if not text.strip():
        return None
    readings = (parse_number(text, mark) for mark in (_mark(), ".", ","))
    return next((value for value in readings if value is not None), text.strip())


def to_text(value: Any) -> str:
    if isinstance(value, float):
        return np.format_float_positional(value, 15, unique=True, fractional=False, trim="-").replace(".", _mark())
    return "" if value is None else str(value)


def list_from_text(text: str) -> list[float | str | None] | None:
    return [from_text(part) for part in re.split(r",?\s+|;", text) if part] or None


def list_to_text(value: Any) -> str:
    return "; ".join(map(to_text, value)) if isinstance(value, list | tuple) else to_text(value)


def local(text: str) -> str:
    """Return text from the engine with the locale's marks in its numbers."""
    return text if _mark() == "." else re.sub(r"(?<=\d)[.,](?=\d)", lambda m: ".,"[m[0] == "."], text)

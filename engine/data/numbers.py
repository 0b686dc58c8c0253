"""Numbers as people write them."""

import math
import re
import unicodedata
from collections.abc import Iterable

_MISSING = {"", "-", "--", "–", "—", "−", "ー", "?", ".", "...", "na", "n/a", "n.a.", "nan", "null", "none",
            "nil", "missing", "k.a.", "n.d.", "..", "欠測", "#name?",
            "#num!", "\\n", "#n/a", "#na", "#nv", "#value!", "#div/0!", "#ref!"}  # fmt: skip
_DOLLARS, _CODES = "R|US|[AC]|NT|HK", "USD|EUR|GBP|JPY|CHF|CAD|AUD|INR|BRL|PLN|SEK"
_SIGNS = "€£¥₹₩₺₽₱฿"
_DECORATION = re.compile(
    r"^(?:R|Rs\.?|RM|S/\.?) ?(?=\d[\d., ]*[.,]\d\d$)"
    rf"|^(?:{_DOLLARS})\$|^(?:Rp|kr)\.? ?"
    r"|(?<=[\d ])(?:zł|kr|Kč|Ft|TL)$"
    rf"|[${_SIGNS}\\円元個]|\b(?:{_CODES})\b|^'|^=(?=\")|\""
    r"|(?<=[\d ])(?i:pcs?|pieces?|units?|ea|stk|kg|kwh|m3|本|枚|台|点|箱)\.?$"
)
_CURRENCY = re.compile(rf"(?:\b(?:{_DOLLARS}))?\$|[{_SIGNS}円]|\b(?:{_CODES}|zł|kr)\b")
_PLAIN = re.compile(r"-?\d{1,18}(?:([.,])(?:\d\d?|\d{4,20}))?", re.ASCII)
_SHAPES = {
    decimal: re.compile(
        rf"(\d*|[1-9]\d{{0,2}}(?:[ '’{group}]\d{{2,3}})*[ '’{group}]\d{{3}})(?:[{decimal}](\d*))?([eE][-+]?\d+)?",
        re.ASCII,
    )
    for decimal, group in (".,", ",.")
}


def is_missing(cell: str) -> bool:
    return cell.lower() in _MISSING


def currency_in(texts: Iterable[str]) -> str:
    """Return the currency that some headers and cells name, or nothing unless they name exactly one."""
    found = {each for text in texts for each in _CURRENCY.findall(unicodedata.normalize("NFKC", text))}
    return found.pop() if len(found) == 1 else ""


def parse_number(text: str, decimal: str) -> float | None:
    """Return the value, or None unless the text is a finite number with this decimal mark.

    Thousands marks, currency signs, full-width digits and accountants' minus signs are understood.
    """
    text = _DECORATION.sub("", unicodedata.normalize("NFKC", text)).strip()
    negative = re.fullmatch(r"[-−–▲△] ?(.+)|(.+)-|\((.+)\)", text)
    digits = next(filter(None, negative.groups())) if negative else text.removeprefix("+")
    found = _SHAPES[decimal].fullmatch(digits.strip())
    if not found or not (found[1] or found[2]):
        return None
    value = float(f"{re.sub(r'[^0-9]', '', found[1])}.{found[2] or 0}{found[3] or ''}")
    return (-value if negative else value) if math.isfinite(value) else None


def is_number(cell: str) -> bool:
    return parse_number(cell, ".") is not None or parse_number(cell, ",") is not None


def both_readings(cell: str) -> tuple[float | None, float | None]:
    """Return a text's value as read with a decimal point, and with a decimal comma."""
    if plain := _PLAIN.fullmatch(cell):
        value = float(cell.replace(",", "."))
        return None if plain[1] == "," else value, None if plain[1] == "." else value
    return parse_number(cell, "."), parse_number(cell, ",")
